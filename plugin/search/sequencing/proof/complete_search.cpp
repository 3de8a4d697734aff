#include "plugin/search/sequencing/proof/complete_search.hpp"

#include <algorithm>
#include <optional>

#include "plugin/search/sequencing/proof/conflict_trial.hpp"
#include "plugin/search/sequencing/proof/outlook.hpp"

namespace eligo::search::sequencing::proof {

namespace {

class CompleteSearch final : public Prover {
 public:
  explicit CompleteSearch(const Model& model) : model_(model) {}

  void advance(Record& record, Meter& meter) override {
    if (!trial_) search(record, meter);
    if (trial_) trial_->advance(record, meter);
  }

  [[nodiscard]] double share(const Record& record) const override {
    const std::size_t jobs = model_.job_count();
    if (jobs > Enumeration::most_jobs || jobs * model_.machine_count() > 4096) return 0;
    if (jobs <= 10 || trial_) return 0.8;
    if (spent_ < 20 * millisecond) return jobs <= 20 ? 0.3 : 0.05;
    // Later branches are much smaller, since they meet states that are known.
    const double seconds = static_cast<double>(spent_) / 1e9 / (enumeration_->progress() + 1e-30);
    if (seconds < 30) return 0.5;
    if (seconds < 3000 || !record.has_plan()) return 0.1;
    return jobs <= 20 ? 0.03 : 0;
  }

 private:
  void search(Record& record, Meter& meter) {
    if (!enumeration_) enumeration_.emplace(model_);
    const Work before = meter.spent();
    const bool is_over = enumeration_->advance(record, meter);
    spent_ += meter.spent() - before;
    if (!is_over || record.is_closed()) return;
    if (record.has_plan()) {
      record.bounds = record.score.values;
      return;
    }
    std::vector<Job> required;
    for (Job job = 0; job < model_.job_count(); ++job) {
      if (!model_.is_optional(job)) required.push_back(job);
    }
    setups_ = least_setups(model_);
    trial_.emplace(model_, setups_, std::move(required), true);
  }

  const Model& model_;
  std::optional<Enumeration> enumeration_;
  std::vector<LeastSetup> setups_;
  std::optional<ConflictTrial> trial_;
  Work spent_ = 0;
};

class ConflictSearch final : public Prover {
 public:
  explicit ConflictSearch(const Model& model) : model_(model), tried_(model.job_count()) {}

  void advance(Record& record, Meter& meter) override {
    if (!outlook_) {
      outlook_.emplace(model_, Record(model_));
      setups_ = least_setups(model_);
      meter.charge(500 * std::size_t{model_.job_count()});
    }
    while (!record.has_plan() && !record.is_closed() && !meter.exhausted()) {
      if (!trial_) {
        meter.charge(30 * std::size_t{model_.job_count()});
        const auto job = untried(record);
        if (!job) return void(exhausted_for_ = record.score);
        tried_[*job] = true;
        trial_.emplace(model_, setups_, with_rivals(*job), false);
      }
      if (trial_->advance(record, meter)) trial_.reset();
    }
  }

  [[nodiscard]] double share(const Record& record) const override {
    const bool is_idle = record.has_plan() || record.score == exhausted_for_;
    return is_idle || model_.job_count() <= group ? 0 : 0.1;
  }

 private:
  static constexpr std::size_t group = 8;

  [[nodiscard]] std::optional<Job> untried(const Record& record) const {
    std::vector<bool> done = tried_;
    for (const Booking& booking : record.bookings) done[booking.job] = true;
    for (Job job = 0; job < model_.job_count(); ++job) {
      if (!done[job] && !model_.is_optional(job)) return job;
    }
    return std::nullopt;
  }

  /// The work that the other job would put in the job's window if it were spread evenly over its
  /// own window and machines.
  [[nodiscard]] double pressure(Job job, Job other) const {
    const Prospect& a = (*outlook_)[job];
    const Prospect& b = (*outlook_)[other];
    const Ticks overlap = std::min(a.latest, b.latest) - std::max(a.begin, b.begin);
    if (!a.is_possible() || !b.is_possible() || !b.required || overlap < 0) return 0;
    double shared = 0;
    for (const Machine m : model_.eligible(other))
      shared += model_.eligible(job).contains(m) ? 1 : 0;
    shared /= model_.eligible(other).size();
    for (const auto& use : model_.tools(job)) {
      shared += static_cast<double>(
          std::ranges::count(model_.tools(other), use.tool, &Rules::ToolUse::tool));
    }
    return shared * static_cast<double>(overlap + 1) * static_cast<double>(b.work + 1) /
           static_cast<double>(b.latest - b.begin + 1);
  }

  [[nodiscard]] std::vector<Job> with_rivals(Job job) const {
    std::vector<std::pair<double, Job>> rivals;
    for (Job other = 0; other < model_.job_count(); ++other) {
      const double force = other == job ? 0 : pressure(job, other);
      if (force > 0) rivals.emplace_back(-force, other);
    }
    const auto count = static_cast<std::ptrdiff_t>(std::min(rivals.size(), group - 1));
    std::partial_sort(rivals.begin(), rivals.begin() + count, rivals.end());
    std::vector<Job> jobs{job};
    for (std::ptrdiff_t i = 0; i < count; ++i) jobs.push_back(rivals[i].second);
    std::ranges::sort(jobs);
    return jobs;
  }

  const Model& model_;
  std::optional<Outlook> outlook_;
  std::vector<LeastSetup> setups_;
  std::vector<bool> tried_;
  std::optional<ConflictTrial> trial_;
  Score exhausted_for_;
};

}  // namespace

std::unique_ptr<Prover> complete_search(const Model& model) {
  return std::make_unique<CompleteSearch>(model);
}

std::unique_ptr<Prover> conflict_search(const Model& model) {
  return std::make_unique<ConflictSearch>(model);
}

}  // namespace eligo::search::sequencing::proof
