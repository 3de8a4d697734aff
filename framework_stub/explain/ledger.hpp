// A schedule, indexed by what each machine and tool does at any time.
#pragma once

#include <cstddef>
#include <vector>

#include "framework_stub/explain/lane.hpp"
#include "framework_stub/pipeline/result.hpp"
#include "framework_stub/shop/empty_shop.hpp"

namespace eligo::host {

using Tool = std::uint32_t;

struct ToolRecord {
  std::vector<Lane> copies;    ///< As many as are ever in use at once.
  OpenHours::Spans shortages;  ///< When no copy is free, ascending. Each has one set of holders.
  bool contested = false;      ///< More jobs need it than there are copies.
};

/// It refers to the result's instance. Takes O(n log n) to make.
struct Ledger {
  explicit Ledger(const Result& result);
  Ledger(const Ledger&) = delete;

  const Shop& shop;
  Rulebook rules;
  EmptyShop empty_shop;
  Ticks makespan;
  std::vector<const Booking*> booking_of;  ///< Null for a job that is left out.
  std::vector<Lane> machines;              ///< By row.
  std::vector<ToolRecord> tools;
};

}  // namespace eligo::host
