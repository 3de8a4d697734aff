#include "framework_stub/tables/xml_archive.hpp"

#include <charconv>
#include <exception>
#include <set>
#include <vector>

#include <expat.h>
#include <fmt/core.h>
#include <zip.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"

namespace eligo::host {
namespace {

std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

/// A part's name is a URI whose case does not matter. Some programs write it as a Windows path.
std::string part_key(std::string_view name) {
  std::string key;
  for (std::size_t i = 0; i < name.size(); ++i) {
    std::uint8_t byte = name[i];
    const char* const digits = name.data() + i + 1;
    if (byte == '%' && i + 2 < name.size() &&
        std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2)
      i += 2;
    key += byte == '\\' ? '/' : static_cast<char>(byte);
  }
  return fold(key.substr(key.starts_with('/') ? 1 : 0));
}

/// Expat is C, so an exception waits outside it until it has returned.
class XmlStream {
 public:
  XmlStream(const XmlHandlers& handlers, const Location& file) : handlers_(handlers), file_(file) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), &call<&XmlStream::open>, &call<&XmlStream::close>);
    XML_SetCharacterDataHandler(parser_.get(), &call<&XmlStream::append>);
    XML_SetStartDoctypeDeclHandler(parser_.get(), &call<&XmlStream::refuse_doctype>);
  }

  /// An empty chunk ends the document. Returns the fault, if there is one.
  const char* feed(std::string_view chunk) {
    // Expat keeps an unfinished tag or comment, and scans it again with each chunk.
    unreported_bytes_ += chunk.size();
    check(unreported_bytes_, 2 * limits::cell_bytes, "bytes in an XML tag");
    const auto status = XML_Parse(parser_.get(), chunk.data(), static_cast<int>(chunk.size()),
                                  chunk.empty() ? 1 : 0);
    if (thrown_) std::rethrow_exception(thrown_);
    return status == XML_STATUS_OK ? nullptr : XML_ErrorString(XML_GetErrorCode(parser_.get()));
  }

 private:
  template <auto method, class... Arguments>
  static void call(void* data, Arguments... arguments) {
    auto& stream = *static_cast<XmlStream*>(data);
    stream.unreported_bytes_ = 0;
    try {
      if (!stream.thrown_) (stream.*method)(arguments...);
    } catch (...) {
      stream.thrown_ = std::current_exception();
      XML_StopParser(stream.parser_.get(), XML_FALSE);
    }
  }

  void check(std::size_t count, std::size_t limit, std::string_view what) const {
    if (count > limit) throw BadInput(located(file_, limits::past(limit, what)));
  }

  void open(const char* name, const char** attributes) {
    check(++depth_, limits::nesting, "levels of nesting");
    text_.clear();
    const XmlTag tag{local_name(name), attributes};
    if (depth_ == 1) {
      for (std::string_view prefixes = tag["Ignorable"]; !prefixes.empty();
           take_prefix(prefixes, " "))
        ignorable_.emplace(take_while(prefixes, [](char c) { return c != ' '; }));
    }
    if (skipped_depth_ == 0 && is_extension(name)) skipped_depth_ = depth_;
    if (skipped_depth_ == 0) handlers_.open(tag);
  }

  void close(const char* name) {
    if (skipped_depth_ == 0) handlers_.close(local_name(name), text_);
    if (skipped_depth_ == depth_--) skipped_depth_ = 0;
    text_.clear();
  }

  [[nodiscard]] bool is_extension(std::string_view name) const {
    const std::size_t colon = name.find(':');
    return is_one_of(local_name(name), {"Choice", "extLst"}) ||
           (colon != name.npos && ignorable_.contains(name.substr(0, colon)));
  }

  void append(const char* text, int length) {
    text_.append(text, length);
    check(text_.size(), limits::cell_bytes, "bytes in a cell");
  }

  void refuse_doctype(const char* /*name*/, const char* /*system*/, const char* /*id*/,
                      int /*subset*/) {
    throw BadInput(located(file_, "the workbook has a DOCTYPE, which no spreadsheet writes"));
  }

  const XmlHandlers& handlers_;
  const Location& file_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate(nullptr),
                                                                  &XML_ParserFree};
  std::string text_;
  std::set<std::string, std::less<>> ignorable_;  ///< Prefixes.
  std::size_t depth_ = 0;
  std::size_t skipped_depth_ = 0;  ///< Of the extension that is open, if any.
  std::size_t unreported_bytes_ = 0;
  std::exception_ptr thrown_;
};

}  // namespace

std::string_view XmlTag::operator[](std::string_view attribute) const {
  std::string_view prefixed;
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    const std::string_view written = pair[0];
    if (written == attribute) return pair[1];
    if (local_name(written) == attribute && !written.starts_with("xmlns:")) prefixed = pair[1];
  }
  return prefixed;
}

XmlArchive::XmlArchive(std::string_view bytes, Location file)
    : file_(std::move(file)), zip_(nullptr, &zip_discard) {
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  if (source == nullptr) throw std::bad_alloc();
  zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
  if (!zip_) {
    zip_source_free(source);
    refuse_damaged("it cannot be unpacked");
  }
  const zip_int64_t count = zip_get_num_entries(zip_.get(), 0);
  for (zip_int64_t index = 0; index < count; ++index) {
    if (const char* name = zip_get_name(zip_.get(), index, 0))
      parts_.emplace(part_key(name), index);
  }
}

bool XmlArchive::has(const std::string& part) const { return parts_.contains(part_key(part)); }

void XmlArchive::parse(const std::string& part, const XmlHandlers& handlers) const {
  const auto found = parts_.find(part_key(part));
  zip_stat_t stated;
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> packed(
      found == parts_.end() ? nullptr : zip_fopen_index(zip_.get(), found->second, 0), &zip_fclose);
  if (!packed || zip_stat_index(zip_.get(), found->second, 0, &stated) != 0) {
    refuse_damaged(fmt::format("its part {} cannot be opened", quote(part)));
  }
  if (stated.size > limits::unpacked_workbook_bytes) {
    throw BadInput(located(file_, limits::past(limits::unpacked_workbook_bytes / limits::mebibyte,
                                               "MiB for an unpacked sheet; save it as CSV")));
  }
  XmlStream stream(handlers, file_);
  std::vector<char> chunk(1 << 18);
  for (zip_uint64_t unpacked = 0;;) {
    const zip_int64_t count = zip_fread(packed.get(), chunk.data(), chunk.size());
    unpacked += count;
    if (count < 0 || unpacked > stated.size) refuse_damaged("it cannot be unpacked");
    if (const char* fault = stream.feed({chunk.data(), static_cast<std::size_t>(count)})) {
      refuse_damaged(fmt::format("{} in {}", fault, quote(part)));
    }
    if (count == 0) return;
  }
}

void XmlArchive::refuse_damaged(std::string_view fault) const {
  throw BadInput(located(
      file_,
      fmt::format("this is no .xlsx workbook, or a damaged one: {}; save it again as .xlsx or CSV",
                  fault)));
}

}  // namespace eligo::host
