// Shortens the makespan where the tools set it and machines are plenty.
//
// It leaves the machines aside, and anneals one order of the jobs that hold a tool of which there
// is one. A step takes a job out and, from the longest paths before and after each place, draws its
// new place among all of them at once (Dauzère-Pérès and Paulli, 1997), in time linear in the
// holds. Each better order gets machines, and the other jobs fill the gaps.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "plugin/search/random.hpp"
#include "plugin/search/sequencing/proof/provers.hpp"

namespace eligo::search::sequencing {

class ToolOrder final : public Prover {
 public:
  ToolOrder(const Model& model, std::uint64_t seed);

  /// Whether the model is near enough to what this sees of it.
  static bool suits(const Model& model);

  void advance(Record& record, Meter& meter) override;
  [[nodiscard]] double share(const Record& record) const override;

 private:
  struct Holder {
    Job job;
    std::uint32_t first_tool, last_tool;  // in tools_
    Ticks length;
    Ticks head = 0;  // the longest path before it
    Ticks tail = 0;  // the longest path from its beginning on
    bool is_rival = false;
  };

  Ticks find_paths();
  Ticks reinsert(std::size_t position, double temperature);
  void shuffle_concurrent(Ticks makespan);

  const Model& model_;
  Random random_;
  std::vector<Holder> order_;
  std::vector<std::uint32_t> tools_;
  std::vector<Ticks> reach_;  // by tool
  std::vector<char> is_wanted_;
  std::vector<Ticks> after_;
  double usual_length_ = 0;

  Ticks best_ = never;
  std::int64_t step_ = 0;
  std::int64_t steps_ = 0;  // of this run
  int idle_runs_ = 0;
};

}  // namespace eligo::search::sequencing
