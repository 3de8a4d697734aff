// All that a solver for the whole model includes beside plugin.hpp: a plan that grows one job at a
// time, each as early as it can be. Some order of placing gives an optimum, whatever the goals.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <eligo/model.hpp>
#include <eligo/solution.hpp>
#include <eligo/timing/tool_use.hpp>

namespace eligo {

namespace detail {

inline std::optional<Booking> earliest_booking(const Model& model, std::span<const ToolUse> tools,
                                               Job job, Machine machine, Ticks free_at,
                                               Ticks setup) {
  const Ticks run = model.run_time(job, machine);
  for (Ticks from = free_at; from != never;) {
    const auto timing =
        model.calendar(machine).fit(model.breaks(machine), from, model.ready(job), setup, run);
    if (!timing) break;
    const auto [setup_start, start, end] = *timing;
    from = setup_start;
    for (const auto& use : model.tools(job)) {
      from = std::max(from, tools[use.tool].free_from({setup_start, end}));
    }
    if (from == setup_start) return Booking{job, machine, setup_start, start, end};
  }
  return std::nullopt;
}

/// With what work outside the problem holds.
inline std::vector<ToolUse> tools_of(const Model& model) {
  std::vector<ToolUse> tools(model.rules().tool_counts.begin(), model.rules().tool_counts.end());
  for (const auto& [tool, begin, end] : model.rules().tool_holds) tools[tool].hold({begin, end});
  return tools;
}

}  // namespace detail

/// The model must outlive it. A copy goes on by itself.
class Timetable {
 public:
  explicit Timetable(const Model& model)
      : model_(&model),
        tools_(detail::tools_of(model)),
        machine_of_(model.job_count(), no_machine) {
    for (Machine machine = 0; machine < model.machine_count(); ++machine) {
      machines_.push_back({model.available_from(machine), model.first_family(machine)});
    }
  }

  [[nodiscard]] Ticks free_at(Machine machine) const { return machines_[machine].free_at; }
  [[nodiscard]] Family family(Machine machine) const { return machines_[machine].family; }
  [[nodiscard]] bool is_placed(Job job) const { return machine_of_[job] != no_machine; }
  [[nodiscard]] std::span<const Booking> bookings() const { return bookings_; }

  /// The job next on an eligible machine, as early as every rule allows, if they allow it at all.
  /// It costs a step for each gap in its tools' use that it tries, which `not_before` can limit.
  [[nodiscard]] std::optional<Booking> next(Job job, Machine machine, Ticks not_before = 0) const {
    const auto booking = next_even_if_late(job, machine, not_before);
    return booking && model_->is_in_time(*booking) ? booking : std::nullopt;
  }

  /// Likewise, but it may fail Model::is_in_time.
  [[nodiscard]] std::optional<Booking> next_even_if_late(Job job, Machine machine,
                                                         Ticks not_before = 0) const {
    const Ticks setup = model_->setup_time(job, machine, family(machine));
    const Ticks from = std::max(free_at(machine), not_before);
    return detail::earliest_booking(*model_, tools_, job, machine, from, setup);
  }

  /// Takes what `next` gave since the last call of this.
  void place(const Booking& booking) {
    machines_[booking.machine] = {booking.end, model_->family(booking.job)};
    for (const auto& use : model_->tools(booking.job)) {
      tools_[use.tool].hold({booking.setup_start, booking.end});
    }
    machine_of_[booking.job] = booking.machine;
    bookings_.push_back(booking);
  }

  /// Jobs that were not placed are left out.
  [[nodiscard]] Solution solution() const {
    return {.machine_of = machine_of_, .bookings = bookings_};
  }

 private:
  struct MachineState {
    Ticks free_at;
    Family family;
  };

  const Model* model_;
  std::vector<MachineState> machines_;
  std::vector<ToolUse> tools_;
  Assignment machine_of_;
  std::vector<Booking> bookings_;
};

}  // namespace eligo
