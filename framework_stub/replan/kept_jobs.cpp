#include "framework_stub/replan/kept_jobs.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/schedule/checker.hpp"
#include "framework_stub/shop/shop_words.hpp"

namespace eligo::host {

namespace {

class Settler {
 public:
  explicit Settler(const Shop& shop) : shop_(shop), planned_(shop.kept) {
    std::ranges::stable_sort(planned_, {}, [&](const Booking& b) {
      return std::tuple(b.machine, !shop.had_begun(b), b.start, b.end, b.setup_start);
    });
  }

  std::pair<std::vector<Booking>, std::vector<KeptNote>> run() {
    drop_work_on_down_machines();
    // One frozen job's going may mend the next, so they go one to a machine, for a while.
    constexpr int careful_rounds = 20;
    for (int round = 0; unfreeze(round < careful_rounds); ++round) {
    }
    for (PlanRow row = 0; row < kept_.size(); ++row) note_new_times(planned_[row], kept_[row]);
    for (const auto& [row, fault] : faults_) {
      note(Kind::breaks_rule, kept_[row].job,
           fmt::format("{}; it had {}, so that stands", fault,
                       kept_[row].end <= now_ ? "ended" : "begun"));
    }
    std::ranges::stable_sort(notes_, {}, &KeptNote::kind);
    return {std::move(kept_), std::move(notes_)};
  }

 private:
  using Kind = KeptNote::Kind;

  void note(Kind kind, Job job, std::string message) {
    notes_.push_back({kind, job, std::move(message)});
  }
  [[nodiscard]] std::string name(Job job) const { return "job " + quote(shop_.jobs.ids[job]); }
  [[nodiscard]] std::string at(Ticks time) const { return moment_text(shop_, time); }

  void drop_work_on_down_machines() {
    std::erase_if(planned_, [&](const Booking& booking) {
      const ShopMachine& machine = shop_.machines[booking.machine];
      if (machine.up) return false;
      if (!shop_.had_begun(booking)) return true;
      if (booking.end <= now_) return false;
      note(Kind::restarted, booking.job,
           fmt::format("{} had begun on {}, which is down; all of it is planned again",
                       name(booking.job), quote(machine.id)));
      return true;
    });
  }

  /// Fits what has yet to happen to today's lengths.
  [[nodiscard]] Booking retimed(Booking booking, Rules::Index last_family) const {
    const auto [job, machine, setup_start, start, end] = booking;
    const bool had_begun = shop_.had_begun(booking);
    if (had_begun && end <= now_) return booking;
    const Ticks run = rules_.run_time(job, machine).value_or(rules_.run_in(booking));
    if (run != rules_.run_in(booking)) {
      const PlanTime done = run == 0 ? start : rules_.end_of_work(machine, start, run);
      if (done <= max_ticks) booking.end = std::llround(done);
    }
    const Ticks setup = rules_.setup_time(job, machine, last_family);
    if (!had_begun && setup != rules_.setup_in(booking)) {
      const PlanTime begin = setup == 0 ? start : rules_.begin_of_work(machine, start, setup);
      if (begin >= now_) booking.setup_start = std::llround(begin);
    }
    return booking;
  }

  void retime_and_check() {
    kept_.clear();
    for (const Booking& booking : planned_) {
      const bool is_first = kept_.empty() || kept_.back().machine != booking.machine;
      kept_.push_back(retimed(booking, is_first ? rules_.first_family(booking.machine)
                                                : rules_.family(kept_.back().job)));
    }
    faults_.clear();
    check_schedule(rules_, Schedule(shop_, kept_), [&](Violation violation) {
      if (violation.row) faults_.try_emplace(*violation.row, std::move(violation.message));
    });
  }

  /// Lets go of frozen jobs that break a rule, and returns whether there were any.
  bool unfreeze(bool one_to_a_machine) {
    retime_and_check();
    MachineRow last = no_machine;
    for (const auto& [row, fault] : faults_) {
      Booking& booking = planned_[row];
      if (shop_.had_begun(booking) || (one_to_a_machine && booking.machine == last)) continue;
      note(Kind::unfrozen, booking.job, fault + "; so it is not frozen, but planned again");
      last = std::exchange(booking.machine, no_machine);
    }
    return std::erase_if(planned_, [](const Booking& b) { return b.machine == no_machine; }) > 0;
  }

  void note_new_times(const Booking& planned, const Booking& kept) {
    const auto tell = [&](std::string_view what, Ticks Booking::*time, std::string_view why) {
      if (kept.*time == planned.*time) return;
      note(Kind::retimed, kept.job,
           fmt::format("{} keeps its start, but {} at {}, not {}, since {} has changed",
                       name(kept.job), what, at(kept.*time), at(planned.*time), why));
    };
    tell("its setup begins", &Booking::setup_start, "that setup");
    tell("ends", &Booking::end, "its run time or its machine's open time");
  }

  const Shop& shop_;
  Ticks now_ = shop_.now.value_or(0);
  Eligibility eligibility_ = derive_what_if(shop_, shop_.machines);
  Rulebook rules_{shop_, eligibility_};
  std::vector<Booking> planned_;
  std::vector<Booking> kept_;              ///< Each of planned_, with today's lengths.
  std::map<PlanRow, std::string> faults_;  ///< The first of each.
  std::vector<KeptNote> notes_;
};

}  // namespace

std::vector<KeptNote> settle_kept_jobs(Shop& shop) {
  if (shop.kept.empty()) return {};
  auto [kept, notes] = Settler(shop).run();
  shop.kept = std::move(kept);
  return std::move(notes);
}

void check_kept_jobs(const Shop& shop, std::span<const Booking> bookings,
                     const std::function<void(Job, std::string_view, std::string)>& report) {
  const auto place = [](const Booking& b) {
    return std::tie(b.machine, b.setup_start, b.start, b.end);
  };
  std::vector<const Booking*> of_job(shop.jobs.size());
  for (const Booking& booking : bookings) of_job[booking.job] = &booking;
  for (const Booking& kept : shop.kept) {
    const Booking* const booking = std::exchange(of_job[kept.job], nullptr);
    if (booking != nullptr && place(*booking) == place(kept)) continue;
    report(kept.job, "not_kept",
           fmt::format("job {} {}, so it must stay on {} from {} to {}",
                       quote(shop.jobs.ids[kept.job]),
                       shop.had_begun(kept) ? "had begun" : "is frozen",
                       quote(shop.machines[kept.machine].id), moment_text(shop, kept.setup_start),
                       moment_text(shop, kept.end)));
  }
  for (const Booking* const booking : of_job) {
    if (booking == nullptr || !shop.had_begun(*booking)) continue;
    report(booking->job, "before_now",
           fmt::format("job {} begins at {}, but is not one of those kept at {}",
                       quote(shop.jobs.ids[booking->job]), moment_text(shop, booking->setup_start),
                       moment_text(shop, *shop.now)));
  }
}

}  // namespace eligo::host
