#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "framework_stub/shop/set_finder.hpp"

namespace eligo::host {

/// "T1, T2 and 9 more", safe to print.
std::string machine_names(const Shop& shop, std::span<const Run> runs);

/// For a requirement that no machine meets: the part of it that rules out the last machines.
class StrandedReasons {
 public:
  explicit StrandedReasons(const Shop& shop);

  const std::string& of(RequirementId id);

 private:
  const Shop& shop_;
  std::vector<MachineRow> rows_;
  SetFinder finder_;
  std::map<RequirementId, std::string> reasons_;
};

/// A line for each requirement that no machine meets: its jobs, and the reason.
std::string describe_stranded(const Shop& shop, std::span<const Job> stranded);

}  // namespace eligo::host
