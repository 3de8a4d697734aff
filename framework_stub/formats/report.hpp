#pragma once

#include <filesystem>
#include <functional>

#include "framework_stub/formats/sink.hpp"

namespace eligo::host {

enum class Format { text, json, csv, xlsx, html, dot };

/// One result in each format that it has. The writers refer to the result, which must outlive them.
struct Report {
  using Writer = std::function<void(Sink&)>;

  Writer text{};
  Writer json{};
  Writer csv{};
  Writer html{};
  Writer dot{};
  std::function<void(const std::filesystem::path&)> xlsx{};
};

}  // namespace eligo::host
