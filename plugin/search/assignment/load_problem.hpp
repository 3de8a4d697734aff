// A problem in which only the machine of each job matters, not the order. A job's time may depend
// on its machine, a machine's load is the sum of its jobs' times, and a deadline gives it a room.
#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include <eligo/model.hpp>

#include "plugin/eligibility/open_time.hpp"

namespace eligo::search {

/// What a tick of a machine is worth, beside those of the others. From 1 to 2^30.
using Price = std::int64_t;

/// A job's cheapest machines, the best first. With fewer than that, the last is repeated.
using Shortlist = std::array<Machine, 4>;

struct Prices {
  std::vector<Price> of_machines;
  std::vector<Shortlist> shortlists{};  ///< For each job, or empty.
};

/// Where times are not equal, a duration says only roughly how long a job is. It is zero only for
/// a job that takes no time anywhere. Copies share their data.
class LoadProblem : public Problem {
 public:
  /// Jobs with equal recipes take equally long on every machine.
  struct Recipe {
    Rules::Index row = Rules::none;
    std::int64_t amount = 0;  ///< A quantity, to which the row's times are in proportion, or work.

    friend auto operator<=>(const Recipe&, const Recipe&) = default;
  };

  /// Reads the blocks of a problem in which only_machines_matter.
  LoadProblem(const Problem& problem);

  /// `core` holds these jobs and machines, with their times divided by `divisor`.
  [[nodiscard]] LoadProblem part(const Problem& core, std::span<const Job> jobs,
                                 std::span<const Machine> machines, Ticks divisor) const;

  /// That of the whole, or null if it has no rules.
  [[nodiscard]] const Model* model() const { return model_.get(); }

  /// Whether each job takes its duration on all its machines.
  [[nodiscard]] bool has_equal_times() const { return !times_; }

  /// On an eligible machine.
  [[nodiscard]] Ticks time(Job job, Machine machine) const {
    if (!times_) return duration(job);
    if (times_->table.empty()) return look_up(job, machine);
    return times_->table[machine * times_->jobs.size() + job];
  }

  [[nodiscard]] Recipe recipe(Job job) const;
  [[nodiscard]] double speed(Machine machine) const;

  [[nodiscard]] const OpenTime& open() const { return *open_; }

  /// In place of `never`: the end of a load for which the machine closes too soon.
  [[nodiscard]] Ticks too_late() const { return max_ticks / unit_ + 1; }

  [[nodiscard]] Ticks end(Machine machine, Ticks load) const {
    const Ticks end = open_->end(machine, load);
    return end == never ? too_late() : end;
  }

  [[nodiscard]] Ticks makespan(std::span<const Machine> machine_of) const;

  /// Any prices are valid, and good ones (prices.hpp) make a search quick. At first all are 1.
  [[nodiscard]] Price price(Machine machine) const {
    return prices_ ? prices_->of_machines[machine] : 1;
  }
  [[nodiscard]] bool needs_prices() const { return times_ && !prices_; }
  [[nodiscard]] const Shortlist* shortlist(Job job) const {
    return prices_ && !prices_->shortlists.empty() ? &prices_->shortlists[job] : nullptr;
  }
  void set_prices(Prices prices);

 private:
  struct Times {
    std::vector<Job> jobs;  // in the model
    std::vector<Machine> machines;
    std::vector<Ticks> table{};  // a row for each machine, or empty
  };

  LoadProblem(const Problem& problem, std::shared_ptr<const Model> model);
  [[nodiscard]] Ticks look_up(Job job, Machine machine) const;

  std::shared_ptr<const Model> model_;
  std::shared_ptr<const OpenTime> open_;
  std::shared_ptr<const Times> times_;
  std::shared_ptr<const Prices> prices_;
  Ticks unit_ = 1;  // in the model's ticks
};

/// How many pairs of a job and a machine may be stored: a few million, or in step with the input.
inline std::size_t most_stored_pairs(const Model& model) {
  return std::max(std::size_t{1} << 22, 2 * model.rules().times.size());
}

}  // namespace eligo::search
