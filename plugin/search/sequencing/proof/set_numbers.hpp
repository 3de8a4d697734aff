#pragma once

#include <map>
#include <span>
#include <utility>
#include <vector>

#include <eligo/machine_sets.hpp>

namespace eligo::search::sequencing::proof {

/// Gives equal sets of machines one number.
class SetNumbers {
 public:
  SetId operator()(std::span<const Run> runs) {
    std::vector<Machine> key;
    for (const Run run : runs) key.insert(key.end(), {run.begin, run.end});
    const auto [known, is_new] = numbers_.emplace(std::move(key), sets_.size());
    if (is_new) sets_.add(runs);
    return known->second;
  }

  [[nodiscard]] const MachineSets& sets() const { return sets_; }

 private:
  MachineSets sets_;
  std::map<std::vector<Machine>, SetId> numbers_;
};

}  // namespace eligo::search::sequencing::proof
