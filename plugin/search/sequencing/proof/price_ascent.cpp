#include "plugin/search/sequencing/proof/price_ascent.hpp"

#include <algorithm>
#include <utility>

#include "plugin/eligibility/open_time.hpp"

namespace eligo::search::sequencing::proof {

PriceAscent::PriceAscent(Relaxation& relaxation, Branch branch, Dilation dilation, double stride,
                         double tolerance)
    : relaxation_(relaxation),
      best_(std::move(branch)),
      first_bound_(best_.bound),
      tolerance_(tolerance * Grid::full_price),
      dilation_(std::move(dilation)),
      terms_(best_.terms),
      visits_(terms_.size()) {
  std::vector<double> start;
  for (Job job = 0; job < terms_.size(); ++job) {
    start.push_back(static_cast<double>(std::min(terms_[job].price, relaxation.ceiling(job))));
  }
  dilation_.begin(std::move(start), stride * Grid::full_price);
  take_prices();
}

/// With setups most solves are guesses, and now and then a good one is done again exactly.
bool PriceAscent::advance(Cost best, Meter& meter) {
  while (best_.bound < best) {
    if (meter.exhausted() || !relaxation_.solve(terms_, is_exact_, meter)) return false;
    meter.charge(200 + 60 * terms_.size());
    const Price value =
        relaxation_.grid().goal == Goal::makespan ? weigh_time(best) : weigh_sum(best);
    // Until the bound has moved, it may only have failed to find its way.
    const double tolerance = best_.bound > first_bound_ ? tolerance_ : tolerance_ / 10;
    const bool has_converged =
        dilation_.promise() < tolerance || ++steps_ > 500 + 50 * std::ssize(terms_);
    if (is_exact_ && has_converged) break;
    guesses_ = is_exact_ ? 0 : guesses_ + 1;
    const int patience = std::min(steps_ / 4, 20);
    is_exact_ = !relaxation_.has_setups() || has_converged || guesses_ >= 3 * patience ||
                (guesses_ >= patience && value > best_value_);
    if (!is_exact_ || guesses_ == 0) step(meter);
  }
  return true;
}

void PriceAscent::step(Meter& meter) {
  for (Job job = 0; job < terms_.size(); ++job) {
    const bool is_above_ceiling =
        dilation_.point()[job] > static_cast<double>(terms_[job].price + 1);
    if (is_above_ceiling) slopes_[job] = std::min(slopes_[job], 0.0) - 1;
  }
  dilation_.step(slopes_, meter);
  take_prices();
}

void PriceAscent::take_prices() {
  for (Job job = 0; job < terms_.size(); ++job) {
    const auto ceiling = static_cast<double>(relaxation_.ceiling(job));
    terms_[job].price = static_cast<Price>(
        std::clamp<double>(dilation_.point()[job], -4 * Grid::full_price, ceiling));
  }
}

Price PriceAscent::weigh_sum(Cost best) {
  const Grid& grid = relaxation_.grid();
  const Outlook& outlook = relaxation_.outlook();
  const Price value = relaxation_.value(terms_, grid.horizon, slopes_);
  if (is_exact_ && value > best_value_) {
    const Cost bound = divide_up<Cost>(std::clamp<Price>(value, 0, Grid::full_price) * grid.most,
                                       Grid::full_price);
    best_ = {terms_, std::clamp(outlook.round_up(grid.goal, bound), best_.bound, best)};
    best_value_ = value;
  }
  constexpr double fading = 0.97;
  for (Visits& v : visits_) v = {v.count * fading, v.cost * fading, v.square * fading};
  relaxation_.for_each_job(grid.horizon, [&](Job job, Ticks end) {
    const double cost = cost_at(job, end);
    Visits& v = visits_[job];
    v = {v.count + 1, v.cost + cost, v.square + cost * cost};
  });
  return value;
}

/// Works on the first time that is not ruled out.
Price PriceAscent::weigh_time(Cost best) {
  const auto is_open = [&](Ticks time) { return relaxation_.value(terms_, time, slopes_) <= 0; };
  const Ticks limit = std::min(static_cast<Ticks>(best), relaxation_.grid().horizon + 1);
  if (is_exact_ && !is_open(static_cast<Ticks>(best_.bound))) {
    best_ = {terms_, std::max<Cost>(best_.bound, first_deadline(limit, is_open))};
  }
  best_value_ = 0;
  return relaxation_.value(terms_, std::min(static_cast<Ticks>(best_.bound), limit - 1), slopes_);
}

std::vector<Branch> PriceAscent::split() const {
  std::vector<Branch> halves;
  double widest = 0;
  for (Job job = 0; job < visits_.size(); ++job) {
    const Visits& visits = visits_[job];
    if (visits.count < 1) continue;
    const double mean = visits.cost / visits.count;
    const double spread = visits.square / visits.count - mean * mean;
    if (spread <= widest) continue;
    const Ticks middle = first_deadline(relaxation_.grid().horizon,
                                        [&](Ticks end) { return cost_at(job, end + 1) > mean; });
    if (middle < terms_[job].from || middle >= terms_[job].until) continue;
    widest = spread;
    halves.assign(2, best_);
    halves[0].terms[job].until = middle;
    halves[1].terms[job].from = middle + 1;
  }
  return halves;
}

double PriceAscent::cost_at(Job job, Ticks end) const {
  return static_cast<double>(
      job_cost(relaxation_.outlook().model(), relaxation_.grid().goal, job, 0, 0, end));
}

}  // namespace eligo::search::sequencing::proof
