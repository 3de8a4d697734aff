// The model laid out for the innermost loop. A table is dense where that is small, and otherwise
// the model is asked. All threads share one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <eligo/model.hpp>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/search/random.hpp"
#include "plugin/search/sequencing/local/open_hours.hpp"

namespace eligo::search::sequencing {

/// The families are renumbered from 1 without gaps. 0 is none.
using Kind = std::uint32_t;

class Tables {
  struct JobFacts {
    Kind kind;
    std::uint32_t column;  // jobs of one kind and one setup share it
    Ticks setup;
  };

 public:
  /// Jobs that end after `until` are only slower to time.
  Tables(const Model& model, Ticks until);

  static constexpr Ticks ineligible = -1;

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] Kind kind(Job job) const { return jobs_[job].kind; }
  [[nodiscard]] Kind first_kind(Machine machine) const { return first_kinds_[machine]; }
  [[nodiscard]] std::span<const Job> jobs_of(Kind kind) const { return by_kind_[kind]; }

  /// Null if the machine is always open.
  [[nodiscard]] const OpenHours* hours(Machine machine) const { return hours_of_[machine]; }

  [[nodiscard]] Ticks run(Job job, Machine machine) const {
    if (runs_.empty()) return asked_run(job, machine);
    return runs_[std::size_t{job} * model_.machine_count() + machine];
  }

  [[nodiscard]] Ticks setup(Job job, Machine machine, Kind last) const {
    const JobFacts& facts = jobs_[job];
    if (!setups_.empty())
      return setups_[machine * machine_stride_ + last * columns_ + facts.column];
    if (has_changeovers_) return model_.setup_time(job, machine, families_[last]);
    return last == facts.kind ? 0 : facts.setup;
  }

  /// One machine's setups with no branch, for scans. Only if they are tabulated.
  class Changeovers {
   public:
    Changeovers(const Tables& tables, Machine machine)
        : table_(&tables.setups_[machine * tables.machine_stride_]),
          columns_(tables.columns_),
          jobs_(tables.jobs_.data()) {}

    [[nodiscard]] Ticks operator()(Kind last, Job job) const {
      return table_[last * columns_ + jobs_[job].column];
    }

   private:
    const std::int32_t* table_;
    std::size_t columns_;
    const JobFacts* jobs_;
  };
  [[nodiscard]] bool tabulates_setups() const { return !setups_.empty(); }

  /// An eligible machine. Where times differ, the quicker ones are likelier.
  [[nodiscard]] Machine pick_machine(Job job, Random& random) const;

  /// Means over the jobs, on their quickest machines. They set the scale of temperatures.
  [[nodiscard]] double usual_run() const { return usual_run_; }
  [[nodiscard]] double usual_setup() const { return usual_setup_; }
  [[nodiscard]] double usual_length() const { return std::max(1.0, usual_run_ + usual_setup_); }

 private:
  [[nodiscard]] Ticks asked_run(Job job, Machine machine) const;
  void number_kinds();
  void tabulate_setups();
  void tabulate_runs();
  void unroll_calendars(Ticks until);
  void measure();

  const Model& model_;
  std::vector<JobFacts> jobs_;
  std::vector<Kind> first_kinds_;
  std::vector<Family> families_;
  Buckets<Job> by_kind_{0, [](const auto&) {}};

  bool has_changeovers_;
  std::vector<std::int32_t> setups_;
  std::size_t columns_ = 0;
  std::size_t machine_stride_ = 0;

  std::vector<Ticks> runs_;
  std::vector<std::vector<Machine>> quickest_first_;

  std::vector<OpenHours> hours_;
  std::vector<const OpenHours*> hours_of_;
  double usual_run_ = 0;
  double usual_setup_ = 0;
};

}  // namespace eligo::search::sequencing
