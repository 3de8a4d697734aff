#include "plugin/search/sequencing/local/prices.hpp"

#include <algorithm>
#include <array>

namespace eligo::search::sequencing {

namespace {

/// How many usual jobs' worth of a later goal cannot buy one unit of an earlier one.
constexpr double precedence = 1000;

double usual_weight(const Model& model) {
  double sum = 0;
  for (Job job = 0; job < model.job_count(); ++job) sum += static_cast<double>(model.weight(job));
  return std::max(1.0, sum / model.job_count());
}

double scale_of(const Tables& tables, Goal goal) {
  const double length = tables.usual_length();
  switch (goal) {
    case Goal::makespan: return length;
    case Goal::tardiness:
    case Goal::flow_time: return length * usual_weight(tables.model());
    case Goal::unplaced:
    case Goal::late_jobs: return usual_weight(tables.model());
    case Goal::setup_time: return std::max(1.0, tables.usual_setup());
    default: return 1;
  }
}

}  // namespace

Prices::Prices(const Tables& tables, const Record& record, std::size_t goal) {
  const Model& model = tables.model();
  const Rules& rules = model.rules();
  const double length = scale_of(tables, Goal::makespan);
  std::array<double, ELIGO_MAX_GOALS> by_goal{};
  const auto price = [&](Goal one) -> double& { return by_goal[static_cast<std::size_t>(one)]; };

  scale = length;
  if (record.has_plan()) {
    aim = model.goals()[goal];
    scale = scale_of(tables, *aim);
    for (std::size_t i = goal + 1; i-- > 0;) {
      const Goal one = model.goals()[i];
      price(one) = overdue;
      if (one == Goal::makespan) target = static_cast<Ticks>(record.score.values[i]);
      // A makespan that is settled is a wall, which needs no room above it.
      if (one != Goal::makespan || i == goal) overdue *= precedence * scale_of(tables, one);
    }
    past_target = aim == Goal::makespan ? 1 : overdue;
  }
  guide = (aim == Goal::makespan ? 2.5 : 0.025) * scale / length;
  setup = price(Goal::setup_time);
  unpreferred = price(Goal::preference);
  moved = price(Goal::moves);

  for (Job job = 0; job < model.job_count(); ++job) {
    const auto weight = static_cast<double>(model.weight(job));
    const bool is_fixed = model.fixed_start(job) != never;
    jobs.push_back({.ready = model.ready(job),
                    .limit = is_fixed ? -1 : std::min(model.deadline(job), max_ticks),
                    .due = std::min(model.due(job), max_ticks),
                    .tardy = weight * price(Goal::tardiness),
                    .late = weight * price(Goal::late_jobs),
                    .flow = weight * price(Goal::flow_time),
                    .left_out = model.is_optional(job) ? weight * price(Goal::unplaced)
                                                       : 100 * length * overdue});
  }
  const bool has_limits = !rules.deadlines.empty() || !rules.available_until.empty();
  const double by_end = price(Goal::late_jobs) + price(Goal::flow_time);
  only_tardy = by_end + setup + unpreferred + moved == 0;
  ends_matter = has_limits || by_end + price(Goal::tardiness) > 0;
  rigid = rules.releases.empty() && rules.fixed_starts.empty() && rules.downtime.empty() &&
          rules.machine_calendars.empty() && rules.tool_uses.empty() && rules.optional.empty() &&
          price(Goal::late_jobs) == 0;
}

}  // namespace eligo::search::sequencing
