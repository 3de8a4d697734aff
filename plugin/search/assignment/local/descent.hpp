#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/local/local_search.hpp"
#include "plugin/search/assignment/worker.hpp"

namespace eligo::search {

/// Aims the local search ever lower: in long strides while they succeed, then tick by tick.
/// When even that fails for long, it backs off a little and comes down another way.
class Descent final : public Worker {
 public:
  /// Its share starts at `promise`, and falls while it finds nothing.
  Descent(LoadProblem problem, const Temper& temper, double promise, std::uint64_t seed)
      : problem_(std::move(problem)), temper_(temper), promise_(promise), seed_(seed) {}

  Findings advance(const Record& record, Meter& meter) override;
  [[nodiscard]] double share() const override;

 private:
  void adopt(const Record& record, Meter& meter);
  void aim(const Record& record, Meter& meter);
  void retreat(const Record& record, Meter& meter);
  [[nodiscard]] Work stamina() const;

  LoadProblem problem_;
  Temper temper_;
  double promise_;
  std::uint64_t seed_;
  std::optional<LocalSearch> search_;
  Ticks best_known_ = 0;
  Ticks foothold_ = 0;  // the makespan that the next stride starts from
  Work retreats_ = 0;
  Ticks stride_ = max_ticks;
  Ticks deadline_ = never;
  Work spent_ = 0;
  Work aimed_at_ = 0;
  Work improved_at_ = 0;
};

}  // namespace eligo::search
