// The tables that eligo reads, and the headers that it knows without `columns:`.
#pragma once

#include "framework_stub/base/limits.hpp"
#include "framework_stub/config/table_kinds.hpp"

namespace eligo::host {

inline TableKind plan_table() {
  return {.name = "plan",
          .sheet_names = {"assignments", "schedule", "dispatch", "dispatchlist", "plan"},
          .fields = {{"job", true, {"jobid", "lotid", "lot", "lotno", "id"}},
                     {"machine", true, {"machineid", "resource", "tester", "tool", "equipment"}},
                     {"setup_start", false, {"setupstarttime"}},
                     {"start", false, {"starttime"}},
                     {"end", false, {"endtime", "finish"}}},
          .most_rows = limits::jobs,
          .may_be_ours = true};
}

}  // namespace eligo::host
