// The index of the ATCS rule (Lee, Bhaskaran and Pinedo, 1997), as its logarithm:
//
//     worth - max(0, slack) / look_ahead - lost time / thrift
//
// For tardiness a job's worth is log(weight / run time), and its slack the time that it can still
// wait. Other goals change those two. Lost time is a setup, a wait, or a run on a slower machine.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <eligo/model.hpp>

namespace eligo {

class Urgency {
 public:
  Urgency(const Model& model, Goal goal);

  /// An index is the level, plus rise(now) while the job has slack: up to its last start. So jobs
  /// with slack keep their order as time passes, and so do those without.
  [[nodiscard]] double level(Job job, Ticks now) const {
    const Terms& terms = terms_[job];
    if (now <= terms.last_start) return terms.worth - rise(terms.last_start);
    return terms.expires ? worthless : terms.worth;
  }
  [[nodiscard]] Ticks last_start(Job job) const { return terms_[job].last_start; }
  [[nodiscard]] double rise(Ticks now) const { return static_cast<double>(now) / look_ahead_; }
  [[nodiscard]] double index(Job job, Ticks now) const {
    return level(job, now) + (now <= last_start(job) ? rise(now) : 0);
  }
  [[nodiscard]] double penalty(Ticks lost) const { return static_cast<double>(lost) / thrift_; }

  /// On the quickest of its first few machines.
  [[nodiscard]] Ticks run_time(Job job) const { return terms_[job].run_time; }
  [[nodiscard]] Ticks mean_setup() const { return mean_setup_; }

  /// Of a job that holds any: the one with the most work for each copy.
  [[nodiscard]] Rules::Index scarcest_tool(Job job) const;

 private:
  static constexpr double worthless = -1e6;

  struct Terms {
    Ticks run_time = 0;
    double worth = 0;
    Ticks last_start = -1;
    bool expires = false;  // once it is late, it may as well be later
  };

  void measure_shop();
  void weigh(Job job, Goal goal, Ticks horizon);

  const Model& model_;
  std::vector<Terms> terms_;
  std::vector<double> tool_loads_;
  double machine_load_ = 1;
  double mean_run_ = 1;
  double mean_weight_ = 1;
  Ticks mean_setup_ = 0;
  double look_ahead_ = 1;
  double thrift_ = 1;
};

}  // namespace eligo
