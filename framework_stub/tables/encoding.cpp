#include "framework_stub/tables/encoding.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

#include <fmt/core.h>
#include <iconv.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/base/utf8.hpp"
#include "framework_stub/tables/code_pages.hpp"

namespace eligo::host {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view byte_order_mark = "\uFEFF";
constexpr std::string_view encoding_advice =
    "save the file as UTF-8, or set `encoding:` (--encoding) to windows-1252, cp949 or another "
    "name";

using Converter = std::unique_ptr<void, int (*)(iconv_t)>;

Converter open_converter(const std::string& encoding) {
  // A slash would ask iconv to skip or replace what it cannot read.
  if (encoding.empty() || encoding.find('/') != std::string::npos) return {nullptr, &iconv_close};
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  return {reinterpret_cast<std::intptr_t>(converter) == -1 ? nullptr : converter, &iconv_close};
}

std::string marked_encoding(std::string_view bytes) {
  if (bytes.starts_with(byte_order_mark)) return "UTF-8";
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32";
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return "UTF-16";
  std::array<std::size_t, 2> zeros{};
  const std::size_t sample = std::min<std::size_t>(bytes.size(), 4096);
  for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (zeros[1] > sample / 16 + 4 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > sample / 16 + 4 * zeros[1]) return "UTF-16BE";
  return "";
}

std::uint32_t line_after(std::string_view text) {
  const auto ends = std::max(std::ranges::count(text, '\n'), std::ranges::count(text, '\r'));
  return static_cast<std::uint32_t>(ends + 1);
}

std::size_t ascii_length(std::string_view text) {
  return take_while(text, [](char c) { return (c & 0x80) == 0; }).size();
}

/// The cell or word around a place in the text.
std::string quote_around(std::string_view text, std::size_t place) {
  const std::size_t begin = text.find_last_of(",;\t\r\n\"", place) + 1;
  return quote(text.substr(begin, text.find_first_of(",;\t\r\n\"", place) - begin));
}

class Decoder {
 public:
  Decoder(std::string bytes, const Location& file, Diagnostics& diagnostics)
      : bytes_(std::move(bytes)), file_(file), diagnostics_(diagnostics) {}

  std::string decode(const std::string& setting) {
    const std::string marked = marked_encoding(bytes_);
    if (!marked.empty() && marked != "UTF-8") return convert_or_fail(marked);
    if (setting.empty()) refuse_binary();
    const std::size_t valid = valid_utf8_length(bytes_);
    if (valid == bytes_.size()) {
      const bool settled = setting.empty() || !marked.empty();
      return settled ? std::move(bytes_) : convert_despite_utf8(setting);
    }
    if (!marked.empty()) return convert_or_fail(marked);
    return setting.empty() ? guess(valid) : convert_or_fail(setting);
  }

 private:
  void refuse_binary() {
    const std::size_t zero = bytes_.find('\0');
    if (zero == std::string::npos) return;
    diagnostics_.fail(file_.at(line_after(std::string_view(bytes_).substr(0, zero))),
                      "this is not a text file: it holds a zero byte");
  }

  /// On failure, `text` is what came before the fault.
  bool convert(const std::string& encoding, std::string& text) {
    const Converter converter = open_converter(encoding);
    if (!converter) {
      diagnostics_.fail(file_,
                        fmt::format("unknown encoding {}; {}", quote(encoding), encoding_advice));
    }
    char* in = bytes_.data();
    std::array<char, 1 << 16> chunk;
    std::size_t unread = bytes_.size();
    // A last call without input gives up the letter that was held back in case an accent followed.
    for (bool flushed = false; !flushed;) {
      flushed = unread == 0;
      char* out = chunk.data();
      std::size_t room = chunk.size();
      const bool failed =
          iconv(converter.get(), flushed ? nullptr : &in, &unread, &out, &room) == SIZE_MAX &&
          errno != E2BIG;
      if (text.size() + chunk.size() > limits::table_bytes / 2) {
        diagnostics_.fail(
            file_, fmt::format("the file is past the limit of {} MiB for text that is not in UTF-8",
                               limits::table_bytes / 2 / limits::mebibyte));
      }
      text.append(chunk.data(), out);
      if (failed) return false;
    }
    return true;
  }

  std::string convert_or_fail(const std::string& encoding) {
    std::string text;
    if (convert(encoding, text) && valid_utf8_length(text) == text.size()) return text;
    diagnostics_.fail(
        file_.at(line_after(text)),
        fmt::format("this is not valid {}; {}", printable(encoding), encoding_advice));
  }

  /// One setting may cover several files, not all of which need it.
  std::string convert_despite_utf8(const std::string& setting) {
    std::string text;
    if (!convert(setting, text) || valid_utf8_length(text) < text.size()) return std::move(bytes_);
    if (text != bytes_) {
      diagnostics_.warn(file_,
                        fmt::format("read as {}, as set, but the file looks like UTF-8: check {}",
                                    printable(setting), quote_around(text, ascii_length(text))));
    }
    return text;
  }

  std::string guess(std::size_t first_invalid) {
    const Location where = file_.at(line_after(std::string_view(bytes_).substr(0, first_invalid)));
    const bool western = reads_as_western(bytes_);
    const std::string encoding = western ? "windows-1252" : "cp949";
    std::string text;
    if (western == reads_as_korean(bytes_) || !convert(encoding, text)) {
      diagnostics_.fail(where, fmt::format("{} is not UTF-8, and its encoding cannot be told; {}",
                                           quote_around(bytes_, first_invalid), encoding_advice));
    }
    diagnostics_.warn(where,
                      fmt::format("not UTF-8, so read as {0}, as in {1}; set `encoding: {0}` "
                                  "(--encoding) to confirm it, or name another",
                                  encoding, quote_around(text, ascii_length(text))));
    return text;
  }

  std::string bytes_;
  const Location& file_;
  Diagnostics& diagnostics_;
};

}  // namespace

std::string decode_text(std::string bytes, const std::string& encoding, const Location& file,
                        Diagnostics& diagnostics) {
  std::string text = Decoder(std::move(bytes), file, diagnostics).decode(encoding);
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  if (text.ends_with('\x1A')) text.pop_back();  // How DOS programs end a file.
  if (text.find('\0') != std::string::npos) {
    diagnostics.fail(file, "this is not a text file: it holds a zero character");
  }
  return text;
}

bool is_known_encoding(const std::string& name) { return open_converter(name) != nullptr; }

}  // namespace eligo::host
