#include "framework_stub/python/core/plan_column.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <limits>

#include "framework_stub/base/text.hpp"
#include "framework_stub/python/core/arrow.hpp"
#include "framework_stub/report/dispatch_list.hpp"

namespace eligo::host::python {
namespace {

using Type = PlanColumn::Type;

/// Of one of our own columns. A clock time without a date can only be text.
Type type_of(std::string_view header, const Shop& shop) {
  if (is_one_of(header, {"setup_start", "start", "end", "due", "late_by"})) return Type::real;
  if (header.ends_with("_time") && shop.start && shop.start->has_date) return Type::clock;
  return header == "priority" ? Type::integer : Type::text;
}

/// Takes the cells of write_dispatch_rows.
class ColumnCells {
 public:
  ColumnCells(const Shop& shop, const DispatchColumns& list) : scale_(shop.scale) {
    const std::size_t own = list.headers.size() - shop.jobs.carried.size();
    for (const std::string& header : list.headers) {
      PlanColumn& column = *columns_.emplace_back(std::make_shared<PlanColumn>());
      column.header = header;
      column.is_ours = columns_.size() <= own;
      if (column.is_ours) column.type = type_of(header, shop);
      if (column.type == Type::clock) column.utc_offset = shop.start->utc_offset;
      column.valid.assign(shop.jobs.size() / 8 + 1, UINT8_MAX);
      column.words.reserve(shop.jobs.size() + 1);
      if (column.type == Type::text) {
        column.words.push_back(0);
        column.chars.reserve(std::size_t{12} * shop.jobs.size());
      }
    }
  }

  void text(std::string_view cell) {
    PlanColumn& column = *columns_[next_];
    if (cell.empty()) column.valid[row_ / 8] &= static_cast<std::uint8_t>(~(1U << row_ % 8));
    if (column.type == Type::real) return real(std::nan(""));
    if (column.type != Type::text) return word(std::numeric_limits<std::int64_t>::min());
    word(std::ssize(column.chars.append(cell)));
  }
  void time(Ticks ticks) { real(scale_.in_units(ticks)); }
  void clock(const ClockTime& time) {
    if (TimeBuffer buffer; !time.has_date) return text(time.format(buffer));
    word((time.seconds - time.utc_offset.value_or(0)) * 1'000'000);
  }
  void integer(std::int64_t value) { word(value); }
  void end_row() {
    next_ = 0;
    ++row_;
  }

  std::vector<std::shared_ptr<PlanColumn>> take() { return std::move(columns_); }

 private:
  void real(double value) { word(std::bit_cast<std::int64_t>(value)); }
  void word(std::int64_t value) { columns_[next_++]->words.push_back(value); }

  TimeScale scale_;
  std::vector<std::shared_ptr<PlanColumn>> columns_;
  std::size_t next_ = 0;
  std::size_t row_ = 0;
};

const char* arrow_format(const PlanColumn& column) {
  switch (column.type) {
    case Type::real: return "g";
    case Type::integer: return "l";
    case Type::clock: return column.utc_offset ? "tsu:UTC" : "tsu:";
    default: return "U";
  }
}

template <class Struct>
nb::capsule capsule_of(const Struct& made, const char* name) {
  return {new ArrowOwner<Struct>(made), name,
          [](void* owner) noexcept { delete static_cast<ArrowOwner<Struct>*>(owner); }};
}

}  // namespace

std::vector<std::shared_ptr<PlanColumn>> plan_columns(const Result& result) {
  const DispatchColumns list(result.instance.shop, result.changes.has_value());
  ColumnCells cells(result.instance.shop, list);
  write_dispatch_rows(result, list, cells);
  return cells.take();
}

nb::list to_list(const PlanColumn& column) {
  nb::list cells;
  nb::object text;
  std::string_view last;  // A machine's rows come together, and share one object.
  for (std::size_t row = 0; row < column.size(); ++row) {
    const std::int64_t word = column.words[row];
    if ((column.valid[row / 8] >> row % 8 & 1) == 0) {
      cells.append(nb::none());
    } else if (column.type == Type::real) {
      cells.append(std::bit_cast<double>(word));
    } else if (column.type != Type::text) {
      cells.append(word);
    } else {
      const std::string_view cell(column.chars.data() + word, column.words[row + 1] - word);
      if (cell != last) text = nb::str(cell.data(), cell.size());
      last = cell;
      cells.append(text);
    }
  }
  return cells;
}

nb::tuple to_arrow(const std::shared_ptr<const PlanColumn>& column) {
  struct Loan {
    std::shared_ptr<const PlanColumn> column;
    std::array<const void*, 3> buffers;
  };
  auto* const loan =
      new Loan{column, {column->valid.data(), column->words.data(), column->chars.data()}};
  auto nulls = static_cast<std::int64_t>(8 * column->valid.size());
  for (const std::uint8_t bits : column->valid) nulls -= std::popcount(bits);
  const ArrowArray array{.length = static_cast<std::int64_t>(column->size()),
                         .null_count = nulls,
                         .n_buffers = column->type == Type::text ? 3 : 2,
                         .buffers = loan->buffers.data(),
                         .release =
                             [](ArrowArray* self) {
                               delete static_cast<Loan*>(self->private_data);
                               self->release = nullptr;
                             },
                         .private_data = loan};
  const ArrowSchema schema{.format = arrow_format(*column),
                           .name = "",
                           .flags = ArrowSchema::nullable,
                           .release = [](ArrowSchema* self) { self->release = nullptr; }};
  return nb::make_tuple(capsule_of(schema, "arrow_schema"), capsule_of(array, "arrow_array"));
}

}  // namespace eligo::host::python
