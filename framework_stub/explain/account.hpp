// What a job waited for, and how long.
//
// Each moment from the start of the plan to the job's end goes to the first that applies: the job
// is not ready; its machine is closed, or at work; a tool of its own is all taken; the gap is too
// short for it; or the machine is idle. So the parts add up to its end.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "framework_stub/explain/ledger.hpp"

namespace eligo::host {

/// In the order in which an account lists them.
enum class Reason {
  release,
  fixed_start,
  now,
  unavailable,
  other_jobs,
  other_setups,
  closed,
  downtime,
  tool,
  short_gaps,
  idle,
  setup,
  run,
  pause
};

struct Part {
  Reason reason = Reason::run;
  Ticks length = 0;
  Tool tool = 0;               ///< For Reason::tool,
  std::vector<Job> holders{};  ///< and who had it, the last first.
};

/// While a job waited: which of its other machines had most free time, and which of its tools
/// least.
struct Elsewhere {
  std::size_t machines = 0;
  MachineRow freest = 0;
  Ticks free = 0;
  Tool tool = 0;
  Ticks tool_taken = 0;
};

struct Account {
  Job job = 0;
  /// For a job that is left out, this is empty and lies at the last moment that the job could have
  /// ended, on the machine with most room. Nothing if the job fits not even into an empty shop.
  std::optional<Booking> booking{};
  bool placed = false;
  Ticks ready = 0;                   ///< From then on, it waits for others.
  std::vector<Part> parts{};         ///< None is of no length.
  std::span<const Booking> ahead{};  ///< What its machine worked on while it waited.
  std::optional<Booking> alone{};    ///< Its best in an empty shop, if that is late too.
  std::optional<Elsewhere> elsewhere{};
};

/// It refers to the ledger. Only the last hundred gaps and shortages before a job are looked into,
/// and earlier ones count as idle, so that the cost is O(log n), plus a pass over the job's
/// machines if it is late or left out.
Account account_of(const Ledger& ledger, Job job);

/// Fills in `elsewhere`, if the job waits at all. Takes a pass over its machines and tools.
void look_elsewhere(const Ledger& ledger, Account& account);

/// Those that took a part's time, the last first.
std::vector<Job> jobs_in(const Account& account, const Part& part);

/// For each tool, how long machines stood free because their next job waited for it.
std::vector<Wide> waits_for_tools(const Ledger& ledger);

}  // namespace eligo::host
