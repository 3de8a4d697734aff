#include "plugin/search/sequencing/local/cooling.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace eligo::search::sequencing {

namespace {

/// The weight that a free tick could bring in: that of the jobs left out, over their length.
double worth_of_a_tick(const Tables& tables, const Record& record) {
  const Model& model = tables.model();
  std::vector<bool> is_booked(model.job_count());
  for (const Booking& booking : record.bookings) is_booked[booking.job] = true;
  Random random(0);
  double weight = 0;
  double length = 1;
  for (Job job = 0; job < model.job_count(); ++job) {
    if (is_booked[job]) continue;
    weight += static_cast<double>(model.weight(job));
    length += static_cast<double>(tables.run(job, tables.pick_machine(job, random))) +
              tables.usual_setup();
  }
  return weight / length;
}

}  // namespace

Cooling::Cooling(const Lanes& lanes, const Record& record, std::size_t goal, Work budget)
    : least_guide_(lanes.prices().guide) {
  const Tables& tables = lanes.tables();
  const Prices& prices = lanes.prices();
  const double jobs = tables.model().job_count();
  double value = prices.aim ? static_cast<double>(record.score.values[goal]) : lanes.job_prices();
  if (prices.aim == Goal::makespan) value *= tables.model().machine_count();
  const double usual = std::sqrt(prices.scale * std::max(value / jobs, 0.02 * prices.scale));

  hot_ = 0.4 * usual;
  cold_ = 0.04 * usual;
  if (prices.aim == Goal::makespan) {
    hot_ = 0.5 * usual;
    cold_ = 0.17 * usual;
  } else if (prices.aim == Goal::tardiness || prices.aim == Goal::flow_time) {
    // A setup delays all the jobs after it, so it is the higher barrier.
    const double setups = tables.usual_setup() / tables.usual_length();
    const double barrier = std::min(1.0, 0.2 + 6 * setups);
    hot_ = 1.5 * barrier * usual;
    cold_ = 0.12 * barrier * barrier * usual;
  }

  // A night or a busy tool turns a small delay into a large one, and sets more slowly.
  const bool is_rugged = !prices.rigid && prices.aim != Goal::unplaced;
  if (is_rugged) hot_ *= 2.5;

  // With too few moves for each job, what melts would not set again.
  const double shortfall =
      std::min(1.0, static_cast<double>(budget) / jobs / (is_rugged ? 2e6 : 1e6));
  hot_ *= shortfall;
  cold_ *= std::pow(shortfall, 0.25);

  if (prices.aim == Goal::unplaced) {
    const double of_usual_job = prices.scale / tables.usual_length();
    most_added_ = std::min(0.6 * worth_of_a_tick(tables, record), 0.4 * of_usual_job);
    thrift_ = most_added_ / cold_;
  } else if (prices.aim != Goal::makespan) {
    thrift_ = 0.5 / std::max({1.0, tables.usual_setup(), tables.usual_run() / 8});
  }
}

double Cooling::temperature(double progress, double heat) const {
  constexpr double quench = 0.08;
  const double past = progress - (1 - quench);
  const double hot = heat * hot_;
  const double cold = std::min(cold_, hot / 3);
  if (past > 0) return cold * std::pow(0.03, past / quench);
  return hot * std::pow(cold / hot, progress / (1 - quench));
}

}  // namespace eligo::search::sequencing
