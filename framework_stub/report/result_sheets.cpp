#include "framework_stub/report/result_sheets.hpp"

#include <string>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/report/dispatch_list.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/explain/prose.hpp"

namespace eligo::host {

namespace {

class PlannerSheets {
 public:
  PlannerSheets(WorkbookWriter& book, const Result& result) : book_(book), result_(result) {}

  void write() {
    operators();
    if (columns_.due) late();
    if (columns_.reason) unplaced();
    goals();
  }

 private:
  void operators() {
    const bool tools = !shop_.rules.tool_uses.empty();
    std::vector<std::string> headers{"machine", "step", "job"};
    if (columns_.family) headers.emplace_back("family");
    if (tools) headers.emplace_back("tools");
    headers.insert(headers.end(), {"setup", moment_header("set up at"), moment_header("start"),
                                   moment_header("end"), length_header("run")});
    if (columns_.due) headers.insert(headers.end(), {moment_header("due"), "late"});
    add_carried_headers(shop_, headers);
    headers.emplace_back("done");
    book_.begin_sheet("Operators", headers);
    for (MachineRow row = 0; row < shop_.machines.size(); ++row) {
      Rules::Index family = rules_.first_family(row);
      std::size_t step = 0;
      for (const Booking& booking : result_.schedule.on(row)) {
        if (step == 0) book_.begin_page();
        book_.text(shop_.machines[row].id);
        book_.integer(++step);
        job_and_family(booking.job);
        if (tools) book_.text(tools_text(rules_, booking.job));
        book_.text(setup_text(booking, family));
        moment(booking.setup_start < booking.start ? booking.setup_start : never);
        moment(booking.start);
        moment(booking.end);
        length(rules_.run_in(booking));
        if (columns_.due) {
          moment(rules_.due(booking.job));
          book_.text(rules_.late_by(booking) > 0 ? "LATE" : "");
        }
        end_row(booking.job);
        family = rules_.family(booking.job);
      }
    }
    book_.end_sheet();
  }

  void goals() {
    book_.begin_sheet("Goals",
                      std::vector<std::string>{"goal", "value", "lower_bound", "unit", "status"});
    for (const GoalStanding& one : result_.standing.goals) {
      book_.text(goal_name(one.goal));
      book_.real(std::stod(goal_number(shop_, one.goal, one.value)));
      book_.real(std::stod(goal_number(shop_, one.goal, one.lower_bound)));
      book_.text(is_timed(one.goal) ? unit_name(shop_.scale.unit) : "");
      book_.text(one.optimal() ? "meets its bound" : "");
      book_.end_row();
    }
    book_.end_sheet();
  }

  void late() {
    begin_job_sheet("Late jobs", {"machine", moment_header("due"), moment_header("end"),
                                  length_header("late by"), "main cause"});
    const Ledger ledger(result_);
    for (const auto& [booking, due, late_by] : late_jobs(result_)) {
      job_and_family(booking.job);
      book_.text(shop_.machines[booking.machine].id);
      moment(due);
      moment(booking.end);
      length(late_by);
      book_.text(main_cause_in_words(ledger, booking.job));
      weight_and_end_row(booking.job);
    }
    book_.end_sheet();
  }

  void unplaced() {
    begin_job_sheet("Unplaced jobs", {"reason"});
    for (const Job job : left_out_jobs(result_, rules_)) {
      job_and_family(job);
      book_.text(unplaced_reason(result_, rules_, job));
      weight_and_end_row(job);
    }
    book_.end_sheet();
  }

  void begin_job_sheet(const char* name, std::vector<std::string> headers) {
    if (columns_.family) headers.insert(headers.begin(), "family");
    headers.insert(headers.begin(), "job");
    headers.emplace_back("weight");
    add_carried_headers(shop_, headers);
    book_.begin_sheet(name, headers);
  }

  void job_and_family(Job job) {
    book_.text(shop_.jobs.ids[job]);
    if (columns_.family) book_.text(shop_.families[rules_.family(job)]);
  }

  void weight_and_end_row(Job job) {
    book_.real(static_cast<double>(rules_.weight(job)) / static_cast<double>(shop_.weight_scale));
    end_row(job);
  }

  void end_row(Job job) {
    for (const CarriedColumn& column : shop_.jobs.carried) book_.text(column.cells[job]);
    book_.end_row();
  }

  [[nodiscard]] std::string moment_header(const char* name) const {
    return shop_.start ? name : in_unit(shop_, name);
  }

  /// Minutes would be too coarse for a plan that ends within the hour.
  [[nodiscard]] bool counts_hours() const {
    return shop_.start && shop_.start->after(result_.standing.makespan, shop_.scale).seconds -
                                  shop_.start->seconds >
                              seconds_in(TimeUnit::hours);
  }

  [[nodiscard]] std::string length_header(const char* name) const {
    return counts_hours() ? fmt::format("{} (h:mm)", name) : in_unit(shop_, name);
  }

  void length(Ticks ticks) { counts_hours() ? book_.hours(ticks) : book_.time(ticks); }

  void moment(Ticks time) {
    if (time == never) return book_.text({});
    if (const auto clock = clock_at(shop_, time)) return book_.weekday_and_clock(*clock);
    shop_.start ? book_.text(moment_text(shop_, time)) : book_.time(time);
  }

  [[nodiscard]] std::string setup_text(const Booking& booking, Rules::Index from) const {
    if (booking.setup_start == booking.start) return "";
    std::string text = length_in_words(shop_, rules_.setup_in(booking));
    if (columns_.family && from != Rules::none)
      text += ", from " + shorten(shop_.families[from], 60);
    return text;
  }

  WorkbookWriter& book_;
  const Result& result_;
  const Shop& shop_ = result_.instance.shop;
  Rulebook rules_ = result_.instance.rulebook();
  DispatchColumns columns_{shop_, false};
};

}  // namespace

void write_planner_sheets(WorkbookWriter& book, const Result& result) {
  PlannerSheets(book, result).write();
}

}  // namespace eligo::host
