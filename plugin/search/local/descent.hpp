#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include <eligo/problem.hpp>

#include "plugin/search/local/exchange_search.hpp"
#include "plugin/search/worker.hpp"

namespace eligo::search {

/// Aims the exchange search ever lower: in long strides while they succeed, then tick by tick.
class Descent final : public Worker {
 public:
  /// Its share starts at `promise`, and falls while it finds nothing.
  Descent(Problem problem, const Temper& temper, double promise, std::uint64_t seed)
      : problem_(std::move(problem)), temper_(temper), promise_(promise), seed_(seed) {}

  Findings advance(const Record& record, Meter& meter) override;
  [[nodiscard]] double share() const override;

 private:
  void aim(const Record& record, Meter& meter);

  Problem problem_;
  Temper temper_;
  double promise_;
  std::uint64_t seed_;
  std::optional<ExchangeSearch> search_;
  Ticks own_makespan_ = 0;
  Ticks stride_ = max_ticks;
  Ticks deadline_ = max_ticks;
  Work spent_ = 0;
  Work aimed_at_ = 0;
  Work improved_at_ = 0;
};

}  // namespace eligo::search
