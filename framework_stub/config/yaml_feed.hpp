#pragma once

#include <cstddef>
#include <functional>
#include <sstream>
#include <string>
#include <utility>

#include "framework_stub/base/limits.hpp"

namespace eligo::host {

/// The text that yaml-cpp reads. A bracket that begins a line may turn out to be a key, so the
/// parser keeps all that is in it, at up to 200 times its size, before it reports any of it. This
/// calls `overrun`, which must throw, when the parser reads too far without reporting.
class YamlFeed final : public std::stringbuf {
 public:
  YamlFeed(std::string text, std::function<void()> overrun)
      : std::stringbuf(std::move(text), std::ios::in), overrun_(std::move(overrun)) {}

  void note_progress() { unreported_ = 0; }

 private:
  std::streamsize xsgetn(char* bytes, std::streamsize count) override {
    unreported_ += static_cast<std::size_t>(count);
    if (unreported_ > limits::yaml_read_ahead_bytes) overrun_();
    return std::stringbuf::xsgetn(bytes, count);
  }

  std::function<void()> overrun_;
  std::size_t unreported_ = 0;
};

}  // namespace eligo::host
