#include "plugin/search/sequencing/local/annealer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include <eligo/timetable.hpp>

namespace eligo::search::sequencing {

namespace {

/// Draws from the exponential distribution, without a logarithm for each move.
double exponential(Random& random) {
  static const auto table = [] {
    std::array<float, 4096> values{};
    for (std::size_t i = 0; i < values.size(); ++i) {
      values[i] = static_cast<float>(-std::log((static_cast<double>(i) + 0.5) / values.size()));
    }
    return values;
  }();
  return table[random.next() % table.size()];
}

std::optional<ToolQueues> queues_if_needed(Lanes& lanes) {
  if (lanes.tables().model().rules().tool_uses.empty()) return std::nullopt;
  return std::optional<ToolQueues>(std::in_place, lanes);
}

}  // namespace

Annealer::Annealer(const Tables& tables, const Record& record, std::size_t goal, Work budget,
                   std::uint64_t seed)
    : random_(seed),
      lanes_(tables, Prices(tables, record, goal), record.bookings),
      tools_(queues_if_needed(lanes_)),
      proposer_(lanes_, tools_ ? &*tools_ : nullptr, random_),
      cooling_(lanes_, record, goal, budget) {
  note_if_best();
}

void Annealer::advance(double progress, Meter& meter) {
  const double temperature = cooling_.temperature(progress);
  lanes_.recount();
  while (!meter.exhausted()) attempt(temperature, meter);
}

inline void Annealer::attempt(double temperature, Meter& meter) {
  const double before = lanes_.price();
  bool is_made = false;
  if (const Move* const move = proposer_.next()) {
    const double allowance = temperature * exponential(random_);
    if (proposer_.is_for_tools() || lanes_.change(*move, allowance) != too_dear) {
      is_made = tools_ ? tools_->attempt(*move, allowance) : lanes_.apply(*move);
    }
  }
  const Work work = proposer_.take_work() + lanes_.take_work() + (tools_ ? tools_->take_work() : 0);
  meter.charge(work);
  worked_ += work;
  proposer_.learn(work, is_made ? std::min(std::abs(lanes_.price() - before), 5 * temperature) : 0);
  if (is_made) note_if_best();
  if (worked_ >= next_leaning_) {
    if (lanes_.prices().aim == Goal::makespan) lanes_.lean_on_late_lanes();
    next_leaning_ = worked_ + microsecond * lanes_.tables().model().job_count();
  }
  if (worked_ >= next_reweighing_) {
    proposer_.reweigh();
    next_reweighing_ = worked_ + millisecond;
  }
}

void Annealer::note_if_best() {
  constexpr double less_than_a_unit = 0.5;
  const Prices& prices = lanes_.prices();
  const bool shortens = prices.aim == Goal::makespan;
  const bool meets_target = lanes_.ticks_past_target() < less_than_a_unit;
  const double gain = best_price_ - lanes_.job_prices();
  const bool is_best = shortens
                           ? gain > less_than_a_unit || (meets_target && gain > -less_than_a_unit)
                           : gain > less_than_a_unit && meets_target;
  // A large plan improves with nearly every move, and copying it must not take all the time.
  const Job jobs = lanes_.tables().model().job_count();
  if (!is_best || worked_ < next_copy_) return;
  next_copy_ = worked_ + 50 * (static_cast<Work>(jobs) - 1000);
  best_price_ = lanes_.job_prices();
  best_.clear();
  for (Machine lane = 0; lane < lanes_.pool(); ++lane) {
    for (const Visit& visit : lanes_[lane]) {
      if (visit.is_placed) best_.push_back({visit.job, lane, visit.begin, visit.begin, visit.end});
    }
  }
  if (shortens) lanes_.set_target(lanes_.makespan() - 1);
}

Work Annealer::report(Record& record) {
  if (best_.empty()) return 0;
  const Model& model = lanes_.tables().model();
  std::ranges::stable_sort(best_, {}, &Booking::setup_start);
  Timetable timetable(model);
  for (const Booking& one : best_) {
    if (const auto booking = timetable.next(one.job, one.machine)) timetable.place(*booking);
  }
  record.offer(model, timetable.solution().bookings);
  best_.clear();
  return 300 * static_cast<Work>(model.job_count());
}

}  // namespace eligo::search::sequencing
