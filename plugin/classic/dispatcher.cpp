#include "plugin/classic/dispatcher.hpp"

#include <algorithm>
#include <compare>
#include <cstdint>
#include <limits>
#include <optional>
#include <queue>
#include <set>
#include <utility>
#include <vector>

#include "plugin/classic/job_queues.hpp"

namespace eligo {

namespace {

class Dispatcher {
 public:
  Dispatcher(const Urgency& urgency, Reservations& reservations)
      : model_(reservations.model()),
        urgency_(urgency),
        reservations_(reservations),
        floor_(model_),
        queues_(model_, urgency),
        states_(model_.job_count(), State::coming),
        turns_(model_.machine_count(), never),
        tools_(model_.rules().tool_counts.size()) {
    for (const Booking& booking : reservations.all()) {
      states_[booking.job] = State::done;
      events_.push({booking.setup_start, Kind::reservation, booking.machine});
    }
    for (Job job = 0; job < model_.job_count(); ++job) {
      if (states_[job] == State::done) continue;
      const Ticks arrival = model_.ready(job) - urgency.mean_setup();
      if (arrival > 0) {
        events_.push({arrival, Kind::arrival, job});
      } else {
        enqueue(job);
      }
    }
    for (Machine machine = 0; machine < model_.machine_count(); ++machine) give_turn(machine);
  }

  ShopFloor run(const std::function<bool()>& should_stop) && {
    bool stopped = false;
    for (std::uint32_t count = 1; !events_.empty(); ++count) {
      const auto [time, kind, subject] = events_.top();
      events_.pop();
      now_ = time;
      stopped = stopped || (count % 1024 == 0 && should_stop());
      if (kind == Kind::reservation) place(reservations_.redeem(subject, timetable()));
      if (stopped) continue;
      if (kind == Kind::arrival) enqueue(subject);
      if (kind == Kind::tool && tools_[subject].call_at == now_) call_waiting(tools_[subject]);
      if (kind == Kind::turn && turns_[subject] == now_) take_turn(subject);
    }
    return std::move(floor_);
  }

 private:
  enum class State : std::uint8_t { coming, queued, at_tool, done };
  enum class Kind : std::uint8_t { reservation, arrival, tool, turn };

  struct Event {
    Ticks time;
    Kind kind;
    std::uint32_t subject;

    auto operator<=>(const Event&) const = default;
  };

  struct Tool {
    UrgencyQueue waiting;
    Ticks call_at = never;
  };

  struct Choice {
    std::optional<Booking> booking;
    double index = -std::numeric_limits<double>::infinity();
  };

  [[nodiscard]] const Timetable& timetable() const { return floor_.timetable(); }

  void give_turn(Machine machine) {
    const Calendar& calendar = model_.calendar(machine);
    const Ticks free_at = std::max(now_, timetable().free_at(machine));
    asleep_.erase(machine);
    turns_[machine] = calendar.resume_after(calendar.open_before(free_at));
    if (turns_[machine] < model_.available_until(machine)) {
      events_.push({turns_[machine], Kind::turn, machine});
    }
  }

  void enqueue(Job job) {
    states_[job] = State::queued;
    queues_.offer(job, now_);
    if (asleep_.empty()) return;
    queues_.any_run(job, [&](Run run) {
      const auto sleeper = asleep_.lower_bound(run.begin);
      if (sleeper == asleep_.end() || *sleeper >= run.end) return false;
      give_turn(*sleeper);
      return true;
    });
  }

  void take_turn(Machine machine) {
    Choice choice;
    queues_.open_family(timetable().family(machine));
    weigh_queue(machine, choice, true);
    queues_.open_machine(machine);
    weigh_queue(machine, choice, false);
    if (choice.booking) {
      const Booking best = on_its_best_machine(*choice.booking);
      place(best);
      if (best.machine != machine) give_turn(machine);
    } else {
      turns_[machine] = never;
      asleep_.insert(machine);
    }
    for (const Job job : taken_) {
      if (states_[job] != State::done) queues_.offer(job, now_);
    }
    taken_.clear();
  }

  Booking on_its_best_machine(Booking best) {
    const Machine machine = best.machine;
    for (const Machine other : floor_.likely_machines(best.job)) {
      if (other == machine) continue;
      const auto booking = floor_.next(best.job, other);
      if (booking && floor_.is_better(*booking, best) && reservations_.leaves_room(*booking)) {
        best = *booking;
      }
    }
    return best;
  }

  // A job that waits at a tool keeps its place with its family, which saves setups.
  void weigh_queue(Machine machine, Choice& choice, bool of_family) {
    for (const std::size_t most = taken_.size() + breadth(model_); taken_.size() < most;) {
      const auto job = queues_.take(choice.index, now_);
      if (!job) break;
      const auto stays = [&] {
        return states_[*job] == State::queued || (of_family && states_[*job] == State::at_tool);
      };
      if (stays() && (!of_family || model_.eligible(*job).contains(machine)))
        weigh(*job, machine, choice);
      if (stays()) taken_.push_back(*job);
    }
  }

  void weigh(Job job, Machine machine, Choice& choice) {
    if (joins_a_crowd(job)) return;
    auto booking = floor_.next(job, machine);
    if (!booking) booking = on_another_idle_machine(job);
    if (!booking) return;
    machine = booking->machine;
    const Calendar& calendar = model_.calendar(machine);
    const Ticks setup = model_.setup_time(job, machine, timetable().family(machine));
    const Ticks run = model_.run_time(job, machine);
    Ticks idle = 0;
    if (booking->setup_start > now_) {
      const auto without_tools = calendar.fit(model_.breaks(machine), timetable().free_at(machine),
                                              model_.ready(job), setup, run);
      if (without_tools && without_tools->setup_start < booking->setup_start) {
        wait_at_tool(job, booking->setup_start);
        return;
      }
      idle = calendar.open_before(booking->setup_start) - calendar.open_before(now_);
    }
    const Ticks lost = idle + setup + std::max<Ticks>(0, run - urgency_.run_time(job));
    const double index = urgency_.index(job, now_) - urgency_.penalty(lost);
    if (index > choice.index && reservations_.leaves_room(*booking)) choice = {booking, index};
  }

  /// Gives the job up if it fits nowhere.
  std::optional<Booking> on_another_idle_machine(Job job) {
    bool fits = false;
    for (const Machine other : floor_.likely_machines(job)) {
      const auto booking = floor_.next(job, other);
      if (booking && asleep_.contains(other)) return booking;
      fits = fits || booking;
    }
    if (!fits) retire(job, now_);
    return std::nullopt;
  }

  // Where so many wait already, a gap is unlikely, and looking for one may pass every reservation.
  bool joins_a_crowd(Job job) {
    if (reservations_.all().empty() || model_.tools(job).empty()) return false;
    const Tool& tool = tools_[urgency_.scarcest_tool(job)];
    if (tool.call_at == never || tool.waiting.size() < breadth(model_)) return false;
    wait_at_tool(job, tool.call_at);
    return true;
  }

  void wait_at_tool(Job job, Ticks until) {
    const Rules::Index tool = urgency_.scarcest_tool(job);
    if (states_[job] == State::queued) tools_[tool].waiting.push({job, 0}, 0, urgency_, now_);
    states_[job] = State::at_tool;
    call_at(tool, until);
  }

  void call_at(Rules::Index tool, Ticks time) {
    if (time >= tools_[tool].call_at || tools_[tool].waiting.empty()) return;
    tools_[tool].call_at = time;
    events_.push({time, Kind::tool, static_cast<std::uint32_t>(tool)});
  }

  // Only a few, or a tool that all jobs share would cost jobs squared. Each calls again as it goes.
  void call_waiting(Tool& tool) {
    tool.call_at = never;
    for (std::uint32_t called = 0; called < breadth(model_) / 4 && !tool.waiting.empty();) {
      const Job job = tool.waiting.pop(urgency_, now_).job;
      if (states_[job] != State::at_tool) continue;
      enqueue(job);
      ++called;
    }
  }

  void retire(Job job, Ticks end) {
    states_[job] = State::done;
    for (const auto& use : model_.tools(job)) {
      call_at(use.tool, model_.rules().tool_counts[use.tool] > 1 ? now_ : std::max(now_, end));
    }
  }

  void place(const Booking& booking) {
    floor_.place(booking);
    retire(booking.job, booking.end);
    give_turn(booking.machine);
  }

  const Model& model_;
  const Urgency& urgency_;
  Reservations& reservations_;
  ShopFloor floor_;
  JobQueues queues_;
  std::vector<State> states_;
  std::vector<Ticks> turns_;  // an event at any other time is out of date
  std::vector<Tool> tools_;
  std::set<Machine> asleep_;
  std::priority_queue<Event, std::vector<Event>, std::greater<>> events_;
  std::vector<Job> taken_;  // from the queues in this turn, to be put back
  Ticks now_ = 0;
};

}  // namespace

ShopFloor dispatch_by_index(const Urgency& urgency, Reservations& reservations,
                            const std::function<bool()>& should_stop) {
  return Dispatcher(urgency, reservations).run(should_stop);
}

}  // namespace eligo
