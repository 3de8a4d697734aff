#include "framework_stub/python/core/given_table.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include <nanobind/stl/pair.h>

#include "framework_stub/python/core/arrow.hpp"

namespace eligo::host::python {
namespace {

template <class Item>
const Item* items_of(const ArrowArray& array, int buffer) {
  return static_cast<const Item*>(array.buffers[buffer]);
}

bool is_null(const ArrowArray& array, std::int64_t i) {
  const auto* const valid = items_of<std::uint8_t>(array, 0);
  return valid != nullptr && (valid[i / 8] >> (i % 8) & 1) == 0;
}

/// Of the format "U": 64-bit offsets into one buffer.
std::string_view large_string(const ArrowArray& array, std::int64_t i) {
  const auto* const offsets = items_of<std::int64_t>(array, 1);
  return {items_of<char>(array, 2) + offsets[i], items_of<char>(array, 2) + offsets[i + 1]};
}

/// Of the format "vu": up to 12 bytes stand in the view itself, and more in one of the buffers.
std::string_view viewed_string(const ArrowArray& array, std::int64_t i) {
  struct View {
    std::uint32_t length;
    std::int32_t prefix;
    std::int32_t buffer;
    std::int32_t offset;
  };
  const View& view = items_of<View>(array, 1)[i];
  return {view.length <= 12 ? reinterpret_cast<const char*>(&view) + sizeof view.length
                            : items_of<char>(array, 2 + view.buffer) + view.offset,
          view.length};
}

}  // namespace

class GivenTable::Reader final : public RowReader {
 public:
  explicit Reader(const GivenTable& table) : columns_(table.columns_), end_(table.row_count()) {}

  bool next(Row& row) override {
    if (line_ == end_) return false;
    row.line = line_;
    row.cells.resize(columns_.size());
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      const CellKind kind = columns_[i].kinds[line_];
      row.cells[i] = {columns_[i].texts[line_], line_, kind,
                      kind == CellKind::unusable ? Flaw::nested : Flaw::none};
    }
    ++line_;
    return true;
  }

 private:
  const std::vector<Cells>& columns_;
  std::size_t end_;
  std::uint32_t line_ = 0;
};

GivenTable::GivenTable(std::string name, std::string_view time_unit)
    : where_{.sheet = std::move(name)}, time_unit_(parse_time_unit(time_unit)) {}

std::size_t GivenTable::row_count() const {
  return columns_.empty() ? 0 : columns_.front().kinds.size();
}

std::unique_ptr<RowReader> GivenTable::rows() const { return std::make_unique<Reader>(*this); }

void GivenTable::begin_column(std::string_view header, std::size_t rows) {
  Cells& cells = columns_.emplace_back();
  cells.texts.reserve(rows + 1);
  cells.kinds.reserve(rows + 1);
  cells.texts.push_back(header);
  cells.kinds.push_back(CellKind::text);
}

void GivenTable::add(std::string_view text, CellKind kind) {
  if (text.find('\0') != text.npos) refuse_cell("the text has a zero character; remove it");
  columns_.back().texts.push_back(text);
  columns_.back().kinds.push_back(kind);
}

void GivenTable::add_text(nb::handle text, CellKind kind) {
  Py_ssize_t size = 0;
  const char* const bytes = PyUnicode_AsUTF8AndSize(text.ptr(), &size);
  if (bytes != nullptr) return add({bytes, static_cast<std::size_t>(size)}, kind);
  PyErr_Clear();
  refuse_cell("the text is not valid Unicode; was it read in the wrong encoding?");
}

/// Without an exponent or a last ".0": pandas makes floats of a column of ids in which one lacks.
template <class Number>
void GivenTable::add_number(Number number) {
  std::array<char, 400>
      buffer;  // NOLINT(*-member-init): room for any double, and no time to clear it
  char* end = buffer.begin();
  if constexpr (std::is_integral_v<Number>) {
    end = std::to_chars(buffer.begin(), buffer.end(), number).ptr;
  } else if (!std::isnan(number)) {
    end = std::to_chars(buffer.begin(), buffer.end(), number + 0.0, std::chars_format::fixed).ptr;
  }
  add({buffer.begin(), end}, CellKind::number);
}

void GivenTable::refuse_cell(std::string_view fault) const {
  const StringColumn& texts = columns_.back().texts;
  throw BadInput(located(where_.at(static_cast<std::uint32_t>(texts.size()), texts[0]), fault));
}

void GivenTable::add_objects(std::string_view header, const nb::list& values,
                             const nb::callable& cell) {
  begin_column(header, values.size());
  for (const nb::handle value : values) {
    if (PyUnicode_CheckExact(value.ptr())) {
      add_text(value, CellKind::text);
    } else if (value.is_none()) {
      add({}, CellKind::text);
    } else if (PyFloat_Check(value.ptr())) {
      add_number(PyFloat_AsDouble(value.ptr()));
    } else if (std::int64_t whole = 0;
               PyLong_CheckExact(value.ptr()) && nb::try_cast(value, whole)) {
      add_number(whole);
    } else {
      const auto [text, kind] = nb::cast<std::pair<nb::str, CellKind>>(cell(value));
      add_text(text, kind);
    }
  }
}

void GivenTable::add_arrow(std::string_view header, const nb::capsule& capsule) {
  auto* const stream = static_cast<ArrowArrayStream*>(capsule.data("arrow_array_stream"));
  const auto require = [&](bool holds) {
    if (!holds) refuse_cell("the frame does not hand this column over as text or whole numbers");
  };
  begin_column(header, 0);
  ArrowOwner<ArrowSchema> schema;
  require(stream->get_schema(stream, &schema.held) == 0);
  const std::string_view format = schema.held.format;
  require(is_one_of(format, {"l", "U", "vu"}));
  const auto string_at = format == "U" ? large_string : viewed_string;
  const bool is_text = format != "l";
  while (true) {
    ArrowOwner<ArrowArray> chunk;
    require(stream->get_next(stream, &chunk.held) == 0);
    const ArrowArray& array = chunk.held;
    if (array.release == nullptr) return;
    if (columns_.back().kinds.size() == 1) columns_.back().texts.reserve(array.length + 1);
    for (std::int64_t i = array.offset; i < array.offset + array.length; ++i) {
      if (is_null(array, i)) {
        add({}, CellKind::text);
      } else if (is_text) {
        add(string_at(array, i), CellKind::text);
      } else {
        add_number(items_of<std::int64_t>(array, 1)[i]);
      }
    }
  }
}

}  // namespace eligo::host::python
