// The tables that eligo reads, and the headers that it knows without `columns:`.
#pragma once

#include "framework_stub/base/limits.hpp"
#include "framework_stub/tables/table_kind.hpp"

namespace eligo::host {

inline TableKind machine_table() {
  return {.name = "machines",
          .sheet_names = {"machines", "resources"},
          .fields = {{"id", true, {"machineid", "machine", "resource", "name"}},
                     {"capabilities", false, {"capability"}},
                     {"available_from"},
                     {"status"}},
          .most_rows = limits::machines};
}

inline TableKind job_table() {
  return {.name = "jobs",
          .sheet_names = {"jobs", "lots"},
          .fields = {{"id", true, {"jobid", "job", "lotid", "lot"}},
                     {"duration", true},
                     {"requires"},
                     {"machines"},
                     {"priority"}},
          .most_rows = limits::jobs};
}

inline TableKind qualification_table() {
  return {
      .name = "qualifications",
      .sheet_names = {"qualifications", "matrix"},
      .fields = {{"machine", true, {"machineid", "resource", "tester", "tool", "equipment", "id"}},
                 {"capability", true, {"capabilities", "skill", "qualification", "recipe"}},
                 {"qualified", false, {"status", "active", "enabled"}}},
      .most_rows = limits::jobs,
      .may_be_matrix = true};
}

inline TableKind plan_table() {
  return {.name = "schedule",
          .sheet_names = {"schedule", "dispatch", "dispatchlist", "plan"},
          .fields = {{"job", true, {"jobid", "lotid", "lot", "lotno", "id"}},
                     {"machine", true, {"machineid", "resource", "tester", "tool", "equipment"}},
                     {"start", false, {"starttime"}},
                     {"end", false, {"endtime", "finish"}}},
          .most_rows = limits::jobs,
          .may_be_ours = true};
}

}  // namespace eligo::host
