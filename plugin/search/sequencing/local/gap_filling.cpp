#include "plugin/search/sequencing/local/gap_filling.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include <eligo/timetable.hpp>

namespace eligo::search::sequencing {

Ticks usual_hold(const Model& model, Job job, Machine machine) {
  return model.setup_time(job, machine, Rules::none) + model.run_time(job, machine);
}

std::vector<Booking> replay(const Model& model, std::vector<Booking> rough) {
  std::ranges::stable_sort(rough, {}, &Booking::setup_start);
  Timetable timetable(model);
  for (const Booking& one : rough) {
    if (const auto booking = timetable.next(one.job, one.machine)) timetable.place(*booking);
  }
  return timetable.solution().bookings;
}

std::vector<Booking> fill_gaps(const Model& model, std::span<const Wish> wishes, Meter& meter) {
  std::vector<Wish> all;
  std::vector<bool> is_wished(model.job_count());
  for (const Wish& wish : wishes) is_wished[wish.job] = true;
  for (Job job = 0; job < model.job_count(); ++job) {
    if (!is_wished[job]) all.push_back({job, model.ready(job)});
  }
  all.insert(all.begin(), wishes.begin(), wishes.end());
  std::ranges::stable_sort(all, {}, [&](const Wish& wish) {
    return std::tuple(!is_wished[wish.job], model.eligible(wish.job).size(),
                      -model.problem().duration(wish.job));
  });

  std::vector<ToolUse> machines(model.machine_count(), ToolUse(1));
  std::vector<Booking> rough;
  for (const auto& [job, wished] : all) {
    Booking best{job, no_machine, never, never, never};
    for (const Machine machine : model.eligible(job)) {
      const Ticks length = usual_hold(model, job, machine);
      Ticks begin = std::max(wished, model.available_from(machine));
      for (Ticks free = -1; begin < best.start && free != begin; meter.charge(15)) {
        free = std::exchange(begin, machines[machine].free_from({begin, begin + length}));
      }
      if (begin < best.start) best = {job, machine, begin, begin, begin + length};
    }
    machines[best.machine].hold({best.start, best.end});
    rough.push_back(best);
  }
  meter.charge(500 * rough.size());
  return replay(model, std::move(rough));
}

}  // namespace eligo::search::sequencing
