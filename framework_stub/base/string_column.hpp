#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/base/errors.hpp"

namespace eligo::host {

/// Many strings in one buffer, at four bytes each beyond their text. Adding invalidates the views.
class StringColumn {
 public:
  struct Iterator {
    const StringColumn* column;
    std::size_t index;

    std::string_view operator*() const { return (*column)[index]; }
    void operator++() { ++index; }
    friend bool operator==(const Iterator&, const Iterator&) = default;
  };

  /// With room for short strings, such as ids. Room that is not used is never touched.
  void reserve(std::size_t strings) {
    offsets_.reserve(strings + 1);
    bytes_.reserve(std::min<std::size_t>(strings * 12, std::size_t{1} << 27));
  }

  void push_back(std::string_view text) {
    if (bytes_.size() + text.size() > UINT32_MAX) throw BadInput("a column has over 4 GiB of text");
    if (!text.empty()) bytes_.append(text);
    offsets_.push_back(static_cast<std::uint32_t>(bytes_.size()));
  }

  [[nodiscard]] std::size_t size() const { return offsets_.size() - 1; }
  [[nodiscard]] bool empty() const { return size() == 0; }

  std::string_view operator[](std::size_t index) const {
    return {bytes_.data() + offsets_[index], offsets_[index + 1] - offsets_[index]};
  }

  [[nodiscard]] Iterator begin() const { return {this, 0}; }
  [[nodiscard]] Iterator end() const { return {this, size()}; }

 private:
  std::string bytes_;
  std::vector<std::uint32_t> offsets_{0};
};

}  // namespace eligo::host
