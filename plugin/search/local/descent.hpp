#pragma once

#include <cstdint>
#include <eligo/problem.hpp>
#include <optional>

#include "plugin/search/local/exchange_search.hpp"
#include "plugin/search/worker.hpp"

namespace eligo::search {

/// Aims the exchange search ever lower: in long strides while they succeed, then tick by tick.
class Descent final : public Worker {
 public:
  Descent(Problem problem, std::uint64_t seed) : problem_(std::move(problem)), seed_(seed) {}

  Findings advance(const Record& record, Meter& meter) override;
  [[nodiscard]] double share() const override;

 private:
  void aim(const Record& record, Meter& meter);

  Problem problem_;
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
