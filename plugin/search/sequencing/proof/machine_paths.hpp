// The cheapest way for one machine to spend its time, if each job that it runs earns a price: a
// shortest path through (time, last job), in which a job may come twice but not twice in a row
// (Christofides, Mingozzi and Toth, 1981).
//
// Time is the machine's working time, in cells of `step` ticks. Lengths are rounded down and a job
// costs the least that it can in its cell, so every true sequence is a path that costs no more.
// Cost: O(cells * jobs) for each look at a family that could come before; most looks are spared.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "plugin/search/meter.hpp"
#include "plugin/search/sequencing/proof/outlook.hpp"

namespace eligo::search::sequencing::proof {

/// A cost in the units of a Grid.
using Price = std::int64_t;

struct Grid {
  static constexpr Price full_price = Price{1} << 28;

  Goal goal;      ///< With the makespan, nothing costs anything.
  Cost most;      ///< The cost that has the full price. No job may cost more.
  Ticks horizon;  ///< No job of a path ends later.
  Ticks step;

  /// Rounded down. Just above the full price for any cost above `most`.
  [[nodiscard]] Price price(Cost cost) const {
    if (goal == Goal::makespan) return 0;
    return cost > most ? full_price + 1 : static_cast<Price>(cost * full_price / most);
  }
};

/// A job's price, and the times at which it may end.
struct Terms {
  Price price = 0;
  Ticks from = 0;
  Ticks until = max_ticks;
};

class MachinePaths {
 public:
  /// Of these jobs, each at least one step long. Unless they are `all` that it can run, the order
  /// of the rest says nothing about their setups. The outlook must outlive it.
  MachinePaths(const Outlook& outlook, const Grid& grid, Machine machine, std::vector<Job> jobs,
               bool all);

  /// This and `solve` go on where they paused, and are true when done.
  bool build(Meter& meter);

  /// Unless it `is_exact`, it drops paths that fall further behind than the best ones lately have.
  /// That is several times quicker, and gives good paths but no bound.
  bool solve(std::span<const Terms> terms, bool is_exact, Meter& meter);

  /// The least cost, less prices, of a path that ends by then.
  [[nodiscard]] Price least(Ticks time) const { return best_[cell_at(time)].value; }

  /// Calls visit(job, end) for that path.
  template <class Visit>
  void for_each_job(Ticks time, const Visit& visit) const {
    for (std::int32_t i = best_[cell_at(time)].trail; i != none; i = trails_[i].before) {
      visit(trails_[i].job, clock_->reach(origin_ + trails_[i].cell * grid_.step));
    }
  }

 private:
  static constexpr std::int32_t none = -1;
  static constexpr std::int32_t barred = std::numeric_limits<std::int32_t>::max();
  static constexpr Price unreached = Price{1} << 60;

  struct Label {
    Price value = unreached;
    std::int32_t bars = none;  // the task that cannot come next
    std::int32_t trail = none;
  };

  /// The best path, and the best that bars another task.
  struct Labels {
    Label first, second;

    [[nodiscard]] const Label& for_task(std::int32_t task) const {
      return first.bars == task ? second : first;
    }
    void add(const Label& label);
  };

  struct Arc {
    std::int32_t slot;
    std::int32_t length;
    Price cost;
  };

  struct Task {
    Job job;
    std::int32_t slot = 0;  // of its family; slot 0 has the paths of all families
    std::int32_t first_cell = 0, last_cell = 0;
    Arc first{};
    std::vector<Arc> arcs{};  // shortest first
  };

  struct Glance {
    Price price;
    std::int32_t shortest;
    std::int32_t slot;
  };

  struct Trail {
    Job job;
    std::int32_t cell;
    std::int32_t before;
    float lag;  // behind the best path of the cell before
  };

  [[nodiscard]] std::int32_t cell_at(Ticks time) const;
  void add_costs(std::size_t task, Meter& meter);
  void add_arcs(Task& task, Meter& meter);
  std::size_t fill_cell(Price cutoff);
  std::size_t extend(std::int32_t task, Price cost, Price useful);
  Labels* row(std::int32_t cell) { return &labels_[(cell & ring_mask_) * families_.size()]; }

  const Outlook* outlook_;
  Grid grid_;
  Machine machine_;
  const Calendar* clock_;
  Ticks origin_;
  std::int32_t cells_;
  bool knows_setups_;

  std::vector<Task> tasks_;
  std::vector<Glance> glances_;
  std::vector<Family> families_;       // of each slot
  std::vector<std::int32_t> members_;  // of each slot, its only task or none
  std::vector<std::int32_t> costs_;    // by cell and task
  std::size_t built_ = 0;

  std::vector<Labels> labels_;  // by cell, as far back as an arc reaches, and slot
  std::int32_t ring_mask_ = 0;
  std::vector<Label> best_;
  std::vector<Price> floors_;  // the best values, after as many zeros
  std::vector<Trail> trails_;
  std::int32_t cell_ = 0;
  float lag_ = 0;
};

}  // namespace eligo::search::sequencing::proof
