#pragma once

#include <cstddef>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/core.h>

namespace eligo::host {

/// Buffered output to a file descriptor or a string. A write that fails throws std::system_error.
class Sink {
 public:
  explicit Sink(int descriptor) : descriptor_(descriptor) {}
  explicit Sink(std::string& text) : text_(&text) {}

  [[nodiscard]] bool is_terminal() const;

  void write(std::string_view bytes) {
    if (bytes.size() > buffer_.size() - used_) return write_through(bytes);
    if (!bytes.empty()) std::memcpy(buffer_.data() + used_, bytes.data(), bytes.size());
    used_ += bytes.size();
  }

  void put(char byte) {
    if (used_ == buffer_.size()) flush();
    buffer_[used_++] = byte;
  }

  template <class... Values>
  void print(fmt::format_string<Values...> pattern, Values&&... values) {
    write(fmt::format(pattern, std::forward<Values>(values)...));
  }

  /// What is not flushed is lost.
  void flush() { write_through({}); }

 private:
  void write_through(std::string_view bytes);

  int descriptor_ = -1;
  std::string* text_ = nullptr;
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
  std::size_t used_ = 0;
};

}  // namespace eligo::host
