#include "plugin/search/sequencing/proof/job_pricing.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "plugin/search/sequencing/proof/price_ascent.hpp"
#include "plugin/search/sequencing/proof/resource.hpp"

namespace eligo::search::sequencing::proof {

namespace {

// A node is a job in a cell of a bank.
constexpr Wide first_nodes = 100'000;
constexpr Wide most_nodes = 4'000'000;
constexpr std::size_t most_pairs = 100'000;
constexpr Job most_priced_jobs = 1000;
constexpr std::size_t most_waiting_terms = 500'000;
constexpr Work most_for_branches = 5000 * millisecond;

/// Longer jobs have dearer and looser prices.
Dilation fresh_dilation(const Outlook& outlook) {
  std::vector<double> reach;
  for (Job job = 0; job < outlook.model().job_count(); ++job) {
    const Ticks work = outlook[job].is_possible() ? outlook[job].work : 0;
    reach.push_back(
        std::sqrt(0.1 + static_cast<double>(work) / static_cast<double>(outlook.mean_work() + 1)));
  }
  return Dilation(reach);
}

/// The work on one goal.
class Pricing {
 public:
  Pricing(const Model& model, const Record& record)
      : outlook_(model, record),
        banks_(banks_of(outlook_)),
        index_(record.open_goal()),
        grid_{model.goals()[index_], record.score.values[index_], 0, 1} {
    grid_.horizon = horizon(record);
    finest_ = step_for(most_nodes);
    const Ticks mean = outlook_.mean_work();
    if (finest_ > std::max<Ticks>(mean / 4, 1) || grid_.most > most_cost / Grid::full_price) return;
    grid_.step = std::max(std::min(step_for(first_nodes), mean / 8), finest_);
    begin_grid({first_terms(), record.bounds[index_]}, fresh_dilation(outlook_));
  }

  /// A much better record rules out more, and is a better scale for the steps.
  [[nodiscard]] bool suits(const Record& record) const {
    return index_ == record.open_goal() && record.score.values[index_] >= grid_.most / 3 * 2;
  }
  [[nodiscard]] bool is_done() const { return !ascent_; }

  void advance(Record& record, Meter& meter) {
    while (ascent_ && record.open_goal() == index_) {
      const Work before = meter.spent();
      const bool is_over = ascent_->advance(record.score.values[index_], meter);
      if (learnt_) spent_on_branches_ += meter.spent() - before;
      const Cost bound = ascent_->branch().bound;
      record.raise_bound(index_,
                         waiting_.empty() ? bound : std::min(bound, waiting_.begin()->first));
      if (!is_over) return;
      if (grid_.step == finest_) {
        next_branch(record.score.values[index_]);
      } else {
        grid_.step = std::max(grid_.step / 3, finest_);
        grid_.horizon = std::min(grid_.horizon, horizon(record));
        begin_grid(ascent_->branch(), ascent_->dilation());
      }
    }
  }

 private:
  [[nodiscard]] bool grows_with_time() const {
    return grid_.goal == Goal::tardiness || grid_.goal == Goal::flow_time;
  }

  /// One long job beyond the record's plan. Where that would cost nothing, the last date if near.
  [[nodiscard]] Ticks horizon(const Record& record) const {
    if (grid_.goal == Goal::makespan) return static_cast<Ticks>(record.score.values[index_]) - 1;
    Ticks end = 0;
    for (const Booking& booking : record.bookings) end = std::max(end, booking.end);
    Ticks latest = 0;
    Ticks longest = 0;
    for (Job job = 0; job < outlook_.model().job_count(); ++job) {
      if (!outlook_[job].is_possible()) continue;
      latest = std::max(latest, outlook_[job].latest);
      longest = std::max(longest, outlook_[job].work);
    }
    const Calendar& clock = working_time(outlook_.model());
    const Ticks beyond = std::min(clock.reach(clock.open_before(end) + longest), max_ticks);
    return !grows_with_time() && latest <= 4 * beyond ? latest : std::min(latest, beyond);
  }

  [[nodiscard]] Ticks step_for(Wide nodes) const {
    Wide at_step_one = 0;
    for (const Bank& bank : banks_) {
      const Run run{bank.machine, bank.machine + 1};
      const Resource machine(outlook_.model(), MachineSet({&run, 1}), {});
      at_step_one += machine.room(grid_.horizon) * (bank.jobs.size() + 16);
    }
    return static_cast<Ticks>(std::clamp<Wide>(divide_up(at_step_one, nodes), 1, max_ticks));
  }

  /// To rule out a makespan, the jobs are priced by their work. Other prices begin at nothing.
  [[nodiscard]] std::vector<Terms> first_terms() const {
    std::vector<Terms> terms(outlook_.model().job_count());
    const Wide total = Wide{outlook_.mean_work() + 1} * std::ssize(terms);
    for (Job job = 0; job < terms.size() && grid_.goal == Goal::makespan; ++job) {
      if (!outlook_[job].is_possible()) continue;
      terms[job].price = static_cast<Price>(Wide{Grid::full_price} * outlook_[job].work / total);
    }
    return terms;
  }

  void begin_grid(Branch root, Dilation dilation) {
    relaxation_.emplace(outlook_, grid_, banks_);
    ascent_.emplace(*relaxation_, std::move(root), std::move(dilation), 0.1,
                    grid_.step == finest_ ? 1e-4 : 5e-3);
  }

  void next_branch(Cost best) {
    auto halves = ascent_->split();
    const bool is_settled = ascent_->branch().bound >= best;
    if (!learnt_) learnt_ = ascent_->dilation();
    ascent_.reset();
    if (!is_settled) {
      if (!grows_with_time() || halves.empty())
        waiting_.clear();
      else
        for (Branch& half : halves) waiting_.emplace(half.bound, std::move(half));
    }
    if (waiting_.empty() || spent_on_branches_ > most_for_branches ||
        waiting_.size() * outlook_.model().job_count() > most_waiting_terms) {
      waiting_.clear();
      return relaxation_.reset();
    }
    Branch branch = std::move(waiting_.extract(waiting_.begin()).mapped());
    const double gap = static_cast<double>(best - branch.bound) / static_cast<double>(grid_.most);
    ascent_.emplace(*relaxation_, std::move(branch), *learnt_, gap, gap / 20);
  }

  Outlook outlook_;
  std::vector<Bank> banks_;
  std::size_t index_;
  Grid grid_;
  Ticks finest_ = 1;

  std::optional<Relaxation> relaxation_;
  std::optional<PriceAscent> ascent_;
  std::optional<Dilation> learnt_;  // at the root, which spares each branch most of its steps
  std::multimap<Cost, Branch> waiting_;
  Work spent_on_branches_ = 0;
};

class JobPricing final : public Prover {
 public:
  explicit JobPricing(const Model& model) : model_(model) {
    if (model.job_count() > most_priced_jobs) return;
    for (Job job = 0; job < model.job_count(); ++job) pairs_ += model.eligible(job).size();
  }

  void advance(Record& record, Meter& meter) override {
    if (share(record) == 0) return;
    if (!pricing_ || !pricing_->suits(record)) {
      pricing_.emplace(model_, record);
      meter.charge(200 * pairs_ + 30 * model_.rules().changeovers.size());
    }
    pricing_->advance(record, meter);
  }

  [[nodiscard]] double share(const Record& record) const override {
    if (!record.has_plan() || record.is_closed() || pairs_ == 0 || pairs_ > most_pairs) return 0;
    const std::size_t goal = record.open_goal();
    if (pricing_ && pricing_->suits(record) && pricing_->is_done()) return 0;
    if (model_.job_count() <= 10) return 0.05;  // The complete search will settle it.
    const Cost gap = record.score.values[goal] - record.bounds[goal];
    return gap <= 1 + record.score.values[goal] / 12 ? 0.3 : 0.12;
  }

 private:
  const Model& model_;
  std::size_t pairs_ = 0;
  std::optional<Pricing> pricing_;
};

}  // namespace

std::unique_ptr<Prover> job_pricing(const Model& model) {
  return std::make_unique<JobPricing>(model);
}

}  // namespace eligo::search::sequencing::proof
