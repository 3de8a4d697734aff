#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "framework_stub/base/terminal.hpp"

namespace eligo::host {

/// Of the names that it is offered, keeps the one that a mistyped name most likely meant.
class NearestName {
 public:
  explicit NearestName(std::string_view typed);

  void offer(std::string_view name);

  /// Nothing if no name was near.
  [[nodiscard]] const std::optional<std::string>& best() const { return best_; }

 private:
  std::string typed_;
  std::size_t edits_to_beat_;
  std::optional<std::string> best_;
};

template <class Names>
std::optional<std::string> nearest_name(std::string_view typed, const Names& names) {
  NearestName nearest(typed);
  for (const auto& name : names) nearest.offer(name);
  return nearest.best();
}

/// "; did you mean 'NAME'?" to end a message with, or nothing if no name is near.
template <class Names>
std::string did_you_mean(std::string_view typed, const Names& names) {
  const auto nearest = nearest_name(typed, names);
  return nearest ? "; did you mean " + quote(*nearest) + "?" : "";
}

}  // namespace eligo::host
