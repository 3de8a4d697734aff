#include "framework_stub/base/diagnostics.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/limits.hpp"

namespace eligo::host {

void Diagnostics::warn(const Location& where, std::string_view message) {
  if (warnings_.size() > limits::messages) return;
  const bool one_too_many = warnings_.size() == limits::messages;
  const std::string text = one_too_many ? "more warnings are left out" : located(where, message);
  if (std::ranges::count(warnings_, text) > 0) return;
  warnings_.push_back(text);
  if (sink_) sink_(text);
}

void Diagnostics::error(const Location& where, std::string_view message) {
  if (errors_.size() == limits::messages) {
    throw BadInput(take_errors() + "\nthere are more errors; mend these first");
  }
  errors_.push_back({std::string(message), where});
}

void Diagnostics::fail(const Location& where, std::string_view message) {
  errors_.push_back({std::string(message), where});
  throw BadInput(take_errors());
}

void Diagnostics::throw_if_errors() {
  if (!errors_.empty()) throw BadInput(take_errors());
}

std::string Diagnostics::take_errors() {
  auto errors = std::exchange(errors_, {});
  std::map<std::string, std::size_t> file_order;
  const auto position = [&](const Located<std::string>& error) {
    const auto file = file_order.emplace(to_string(error.where.at(0)), file_order.size()).first;
    return std::pair(file->second, error.where.line);
  };
  std::ranges::for_each(errors, position);
  std::ranges::stable_sort(errors, {}, position);
  std::string text;
  for (const auto& error : errors) {
    text += (text.empty() ? "" : "\n") + located(error.where, error.value);
  }
  return text;
}

}  // namespace eligo::host
