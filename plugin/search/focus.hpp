#pragma once

#include <cstdint>
#include <eligo/problem.hpp>
#include <optional>
#include <vector>

#include "plugin/search/local/exchange_search.hpp"
#include "plugin/search/part.hpp"
#include "plugin/search/portfolio.hpp"
#include "plugin/search/worker.hpp"

namespace eligo::search {

class Focus final : public Worker {
 public:
  Focus(Problem problem, std::uint64_t seed);

  Findings advance(const Record& record, Meter& meter) override;
  [[nodiscard]] double share() const override;

 private:
  enum class Stage { scout, choose, solve };

  Findings scout(const Record& record, Meter& meter);
  void choose(const Record& record, Meter& meter);
  Findings solve(const Record& record, Meter& meter);
  void begin_scouting(const Assignment& machine_of, Ticks deadline);

  Problem problem_;
  Random random_;
  Stage stage_ = Stage::choose;
  Work stage_left_ = 0;
  int sweeps_ = 0;
  int idle_sweeps_ = 0;

  std::optional<ExchangeSearch> scout_;
  Ticks deadline_ = 0;
  std::vector<Machine> ranking_;
  std::size_t size_ = 0;

  std::optional<Part> core_;
  std::optional<Portfolio> team_;
  Work core_spent_ = 0;
};

}  // namespace eligo::search
