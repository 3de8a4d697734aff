#include "plugin/search/sequencing/local/annealer.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "plugin/search/sequencing/local/gap_filling.hpp"

namespace eligo::search::sequencing {

namespace {

constexpr double less_than_a_unit = 0.5;
constexpr Work work_of_a_step = 4;

std::optional<ToolQueues> queues_if_needed(Lanes& lanes) {
  if (lanes.tables().model().rules().tool_uses.empty()) return std::nullopt;
  return std::optional<ToolQueues>(std::in_place, lanes);
}

Work length_of_a_hop(const Lanes& lanes) {
  const double jobs = lanes.tables().model().job_count();
  const double effort = lanes.prices().rigid ? 1 : 3;
  return static_cast<Work>(std::min(effort * 600 * jobs * jobs + 1e5, 1e15));
}

}  // namespace

Annealer::Annealer(const Tables& tables, const Record& record, std::size_t goal, Work budget,
                   std::uint64_t seed)
    : random_(seed),
      lanes_(tables, Prices(tables, record, goal), record.bookings),
      tools_(queues_if_needed(lanes_)),
      proposer_(lanes_, tools_ ? &*tools_ : nullptr, random_),
      hop_length_(length_of_a_hop(lanes_)),
      hops_(static_cast<double>(budget) / static_cast<double>(hop_length_)),
      first_share_(lanes_.prices().aim == Goal::makespan ? 1 : std::clamp(100 / hops_, 0.03, 1.0)),
      cooling_(lanes_, record, goal, budget),
      breed_(tables.model().job_count(), static_cast<std::size_t>(0.5 * std::sqrt(hops_))) {
  // A run that can afford to forget its start should not be drawn back to it.
  first_share_ < 1 ? distort_weights() : note_if_best();
}

void Annealer::advance(double progress, Meter& meter) {
  constexpr double distorted_share = 0.4;
  if (!hop_begin_ && first_share_ < 1 && progress >= first_share_) hop();
  while (!meter.exhausted()) {
    if (hop_begin_ && worked_ >= *hop_begin_ + hop_length_) hop();
    const double share =
        hop_begin_ ? static_cast<double>(worked_ - *hop_begin_) / static_cast<double>(hop_length_)
                   : progress / first_share_;
    if (share > distorted_share && !true_prices_.empty()) {
      lanes_.set_job_prices(std::exchange(true_prices_, {}));
    }
    const double temperature = cooling_.temperature(share, heat_);
    lanes_.set_guide(cooling_.guide(temperature));
    for (const Work pause = worked_ + hop_length_ / 64; worked_ < pause && !meter.exhausted();) {
      meter.charge(burst(temperature));
    }
  }
}

void Annealer::hop() {
  breed_.admit(std::exchange(found_, {}));
  if (!breed_.is_empty()) {
    lanes_.load(breed_.child(random_));
    if (tools_) tools_.emplace(lanes_);
  }
  distort_weights();
  constexpr double least_heat = 0.025;
  constexpr double most_heat = 0.35;
  heat_ = breed_.is_full() ? least_heat * std::pow(most_heat / least_heat, random_.fraction()) : 1;
  hop_begin_ = worked_;
}

void Annealer::distort_weights() {
  constexpr double widest = 1.6;
  if (true_prices_.empty()) true_prices_ = lanes_.prices().jobs;
  std::vector<JobPrices> jobs = true_prices_;
  const double share = random_.fraction();
  const double spread = widest * share * share;
  for (JobPrices& job : jobs) {
    const double factor = std::exp(spread * (2 * random_.fraction() - 1));
    for (double* price : {&job.tardy, &job.late, &job.flow, &job.left_out}) *price *= factor;
  }
  lanes_.set_job_prices(std::move(jobs));
}

inline bool Annealer::attempt(double temperature) {
  const Move* const move = proposer_.next();
  if (move == nullptr) return false;
  const double allowance = temperature * random_.exponential();
  if (!proposer_.is_for_tools() && lanes_.change(*move, allowance) == too_dear) return false;
  return tools_ ? tools_->attempt(*move, allowance) : lanes_.apply(*move);
}

Work Annealer::burst(double temperature) {
  constexpr int moves = 16;
  proposer_.choose();
  double change = 0;
  for (int i = 0; i < moves; ++i) {
    const double before = lanes_.price();
    if (!attempt(temperature)) continue;
    change += std::min(std::abs(lanes_.price() - before), 5 * temperature);
    if (true_prices_.empty()) note_if_best();
  }
  const Work steps =
      proposer_.take_work() + lanes_.take_work() + (tools_ ? tools_->take_work() : 0);
  const Work work = steps * work_of_a_step;
  worked_ += work;
  proposer_.learn(steps, change);
  if (worked_ >= next_leaning_) {
    if (lanes_.prices().aim == Goal::makespan) lanes_.lean_on_late_lanes();
    next_leaning_ = worked_ + 4 * microsecond * lanes_.tables().model().job_count();
  }
  if (worked_ >= next_reweighing_) {
    proposer_.reweigh();
    next_reweighing_ = worked_ + 4 * millisecond;
  }
  return work;
}

void Annealer::note_if_best() {
  const bool shortens = lanes_.prices().aim == Goal::makespan;
  const bool meets_target = lanes_.ticks_past_target() < less_than_a_unit;
  const double gain = found_.price - lanes_.job_prices();
  const bool is_best = shortens
                           ? gain > less_than_a_unit || (meets_target && gain > -less_than_a_unit)
                           : gain > less_than_a_unit && meets_target;
  if (!is_best || worked_ < next_copy_) return;
  // A large plan improves with nearly every move, and copying it must not take all the time.
  next_copy_ = worked_ + 200 * (static_cast<Work>(lanes_.tables().model().job_count()) - 1000);
  found_.price = lanes_.job_prices();
  lanes_.save(found_.bookings);
  if (shortens || found_.price < best_.price) best_ = found_;
  if (shortens) lanes_.set_target(lanes_.makespan() - 1);
}

Work Annealer::report(Record& record) {
  if (best_.bookings.empty()) return 0;
  const Model& model = lanes_.tables().model();
  record.offer(model, replay(model, std::exchange(best_.bookings, {})));
  return 300 * static_cast<Work>(model.job_count());
}

}  // namespace eligo::search::sequencing
