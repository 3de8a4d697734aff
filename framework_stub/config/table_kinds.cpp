#include "framework_stub/config/table_kinds.hpp"

#include <algorithm>
#include <initializer_list>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

using Aliases = std::vector<std::string_view>;

Aliases joined(Aliases first, const Aliases& then) {
  first.insert(first.end(), then.begin(), then.end());
  return first;
}

// An alias takes effect without a word, so it must hardly ever mean something else.
Aliases job_aliases() {
  return {"jobid",   "job",     "lotid",       "lot",       "jobno", "lotno",
          "orderid", "orderno", "ordernumber", "workorder", "order"};
}
Aliases machine_aliases() {
  return {"machineid", "machine", "machines", "resource", "workcenter", "workcentre", "equipment"};
}
Aliases family_aliases() { return {"productfamily", "setupfamily", "setupgroup", "product"}; }

void add_version_2_fields(TableKind& kind, std::initializer_list<Field> fields) {
  for (const Field& field : fields) kind.fields.emplace_back(field).may_be_declined = true;
}

}  // namespace

TableKind machine_table(int version) {
  TableKind kind{.name = "machines",
                 .sheet_names = {"machines", "resources"},
                 .fields = {{"id", true, {"machineid", "machine", "resource", "name"}},
                            {"capabilities", false, {"capability"}},
                            {"available_from"},
                            {"status"}},
                 .most_rows = limits::machines};
  if (version == 1) return kind;
  kind.fields[0].aliases = joined(kind.fields[0].aliases, machine_aliases());
  add_version_2_fields(kind, {{"speed", false, {"speedfactor", "efficiency"}},
                              {"family", false, {"currentfamily", "initialfamily", "setupfamily"}},
                              {"calendar", false, {"shift", "shifts", "shiftpattern"}},
                              {"breaks"},
                              {"available_until", false, {"availableto"}}});
  return kind;
}

TableKind job_table(int version) {
  TableKind kind{.name = "jobs",
                 .sheet_names = {"jobs", "lots"},
                 .fields = {{"id", true, {"jobid", "job", "lotid", "lot"}},
                            {"duration", true},
                            {"requires"},
                            {"machines"},
                            {"priority"}},
                 .most_rows = limits::jobs};
  if (version == 1) return kind;
  kind.sheet_names.emplace_back("orders");
  kind.fields[0].aliases = job_aliases();
  kind.fields[1] = {"duration", false, {"processingtime"}};
  add_version_2_fields(
      kind,
      {{"quantity", false, {"qty", "orderquantity", "orderqty", "pieces", "수량"}},
       {"per_unit", false, {"timeperunit", "timeperpiece", "perpiece", "unittime", "cycletime"}},
       {"release",
        false,
        {"releasedate", "releasetime", "earlieststart", "arrival", "arrivaltime", "arrivaldate"}},
       {"deadline", false, {"latestend", "latestfinish"}},
       {"due", false, {"duedate", "dueby", "duetime", "납기"}},
       {"fixed_start"},
       {"weight"},
       {"family", false, family_aliases()},
       {"setup", false, {"setuptime", "changeovertime", "changeover"}},
       {"tools", false, {"tool", "tooling"}},
       {"prefers", false, {"preferredmachines", "preferredmachine", "preferred"}}});
  return kind;
}

TableKind qualification_table() {
  return {
      .name = "qualifications",
      .sheet_names = {"qualifications", "matrix"},
      .fields = {{"machine", true, {"machineid", "resource", "tester", "tool", "equipment", "id"}},
                 {"capability", true, {"capabilities", "skill", "qualification", "recipe"}},
                 {"qualified", false, {"status", "active", "enabled"}}},
      .most_rows = limits::jobs,
      .may_be_matrix = true};
}

TableKind plan_table() {
  return {.name = "plan",
          .sheet_names = {"assignments", "schedule", "dispatch", "dispatchlist", "plan"},
          .fields = {{"job", true, joined({"jobid", "lotid", "lot", "lotno", "id"}, job_aliases())},
                     {"machine",
                      true,
                      {"machineid", "resource", "tester", "tool", "equipment", "press", "room",
                       "workcenter", "workcentre"}},
                     {"setup_start", false, {"setupstarttime"}},
                     {"start", false, {"starttime"}},
                     {"end", false, {"endtime", "finish"}}},
          .most_rows = limits::jobs,
          .may_be_ours = true};
}

TableKind time_table() {
  return {.name = "times",
          .sheet_names = {"times", "runtimes", "processingtimes"},
          .fields = {{"job", false, joined(job_aliases(), {"id"})},
                     {"family", false, family_aliases()},
                     {"machine", false, machine_aliases()},
                     {"duration", false, {"time", "processingtime", "runtime", "cycletime"}}},
          .most_rows = limits::entries};
}

TableKind setup_table() {
  return {
      .name = "setups",
      .sheet_names = {"setups", "changeovers", "setuptimes", "setupmatrix"},
      .fields = {{"from", true, {"fromfamily", "fromproduct", "fromsetup"}},
                 {"to", true, {"tofamily", "toproduct", "tosetup"}},
                 {"duration", true, {"setup", "setuptime", "changeovertime", "changeover", "time"}},
                 {"machine", false, machine_aliases()}},
      .most_rows = limits::entries,
      .may_be_matrix = true};
}

TableKind downtime_table() {
  return {.name = "downtime",
          .sheet_names = {"downtime", "downtimes", "maintenance"},
          .fields = {{"from", true, {"start", "begin", "starttime", "startdate"}},
                     {"to", true, {"until", "end", "endtime", "enddate"}},
                     {"machine", false, machine_aliases()}},
          .most_rows = limits::entries};
}

TableKind tool_table() {
  return {.name = "tools",
          .sheet_names = {"tools", "tooling"},
          .fields = {{"id", true, {"toolid", "tool", "name"}},
                     {"count", false, {"copies", "quantity", "qty"}}},
          .most_rows = limits::entries};
}

std::string_view field_of_header(const TableKind& kind, std::string_view header) {
  for (const std::string& key : {header_key(header), split_note(header).name_key}) {
    for (const Field& field : kind.fields) {
      if (key == header_key(field.name) || std::ranges::count(field.aliases, key) > 0)
        return field.name;
    }
  }
  return {};
}

}  // namespace eligo::host
