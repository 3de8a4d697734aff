// The plan as the local search holds it: a lane of jobs for each machine, each job as early as the
// one before it allows, and a last lane for the jobs that are left out.
//
// Each visit caches the sums up to it, so a move is priced from its first change on, and only until
// the times meet the old ones again or the price is out of reach. Where a delay passes unchanged
// along a lane, the tangent of the convex prices refuses most moves in constant time.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "plugin/search/meter.hpp"
#include "plugin/search/sequencing/local/move.hpp"
#include "plugin/search/sequencing/local/prices.hpp"
#include "plugin/search/sequencing/local/tables.hpp"

namespace eligo::search::sequencing {

inline constexpr double too_dear = std::numeric_limits<double>::infinity();

/// A job in a lane. An optional one that would be too late stays there unplaced, takes no time,
/// and comes back by itself when there is room.
struct Visit {
  Job job = 0;
  Kind kind = 0;  ///< What the machine is set up for afterwards.
  Ticks setup = 0;
  Ticks run = 0;
  Ticks gate = 0;  ///< When its tools are free, if it waits for them.
  Ticks begin = 0;
  Ticks end = 0;
  Ticks open = 0;  ///< The machine's open time before that.
  double price = 0;
  double prices = 0;  ///< Of the lane up to here.
  double slopes = 0;  ///< How fast those rise with a delay.
  bool is_placed = false;
};

/// Its first visit is no job, but the machine's state at the start.
using Lane = std::vector<Visit>;

class Lanes {
 public:
  struct Place {
    Machine lane = 0;
    Position position = 0;
  };

  Lanes(const Tables& tables, Prices prices, std::span<const Booking> bookings);

  /// Required jobs that the bookings lack go where they should start, however late that makes them.
  void load(std::span<const Booking> bookings);

  /// Roughly: `start` is not reckoned.
  void save(std::vector<Booking>& bookings) const;

  [[nodiscard]] const Tables& tables() const { return *tables_; }
  [[nodiscard]] const Prices& prices() const { return prices_; }
  [[nodiscard]] Machine pool() const { return static_cast<Machine>(lanes_.size() - 1); }
  [[nodiscard]] const Lane& operator[](Machine lane) const { return lanes_[lane]; }
  [[nodiscard]] Position end_of(Machine lane) const {
    return static_cast<Position>(lanes_[lane].size());
  }
  [[nodiscard]] Place place(Job job) const { return places_[job]; }
  [[nodiscard]] const Visit& visit(Job job) const {
    return lanes_[places_[job].lane][places_[job].position];
  }

  /// The sum over the jobs, the sum of the ticks past the target, and the price of everything.
  [[nodiscard]] double job_prices() const { return totals_.jobs; }
  [[nodiscard]] double ticks_past_target() const { return totals_.past_target; }
  [[nodiscard]] double price() const { return totals_.all; }

  [[nodiscard]] Ticks makespan() const;
  void set_target(Ticks target);
  void set_guide(double guide);
  void set_job_prices(std::vector<JobPrices> jobs);

  /// Makes the ticks past the target dearer on the lanes that have some, and cheaper elsewhere.
  void lean_on_late_lanes();

  /// Adds the totals up afresh, since rounding makes them drift.
  void recount();

  /// What the move adds to price(), or too_dear if that is more than `allowance` or a job is not
  /// eligible. Jobs that stay keep waiting for their tools as long as they did.
  [[nodiscard]] double change(const Move& move, double allowance) const;

  /// False, with nothing changed, if a job is not eligible.
  bool apply(const Move& move);

  /// The pool has no order, so a job leaves it from its end. Puts it there.
  Piece draw_from_pool(Position position);

  /// Times one job anew, given when its tools are free. The lane needs a `settle` afterwards.
  /// Returns whether the next job is affected.
  bool retime(Job job, Ticks gate);
  void settle(Machine lane, Position from);

  /// From there on, the lane gets back what it was: the visits of `tail`, the last first.
  void restore(Machine lane, Position from, const Lane& tail);

  /// Steps since the last call.
  Work take_work() { return std::exchange(work_, 0); }

 private:
  struct Totals {
    double jobs = 0;
    double past_target = 0;
    double all = 0;
  };

  /// What timing a job needs to know of its machine.
  struct Station {
    Machine machine;
    const OpenHours* hours;
    Breaks breaks;
    Ticks until;
    double past_target;

    [[nodiscard]] Ticks open_before(Ticks time) const {
      return hours == nullptr ? time : hours->open_before(time);
    }
  };

  struct Step {
    Ticks begin;
    Ticks end;
    Ticks open;
    double price;
    bool is_placed;
  };

  template <bool rigid>
  [[nodiscard]] Step step(const Station& station, Job job, Ticks free_at, Ticks open, Ticks gate,
                          Ticks setup, Ticks run) const;
  [[nodiscard]] Step exact_step(const Station& station, Job job, Ticks free_at, Ticks gate,
                                Ticks setup, Ticks run) const;
  [[nodiscard]] double job_price(Machine machine, Job job, Ticks setup, Ticks end) const;
  [[nodiscard]] double end_price(Machine lane, Ticks end, Ticks open, bool is_used) const;

  template <bool rigid, bool by_tangent>
  [[nodiscard]] double price_edit(const Edit& edit, Ticks not_before, double allowance) const;
  template <bool rigid, bool by_tangent>
  [[nodiscard]] double price_move(const Move& move, double allowance) const;

  void time_visit(Machine lane, const Visit& before, Visit& visit) const;
  void add_up(Machine lane, Position from);
  void count(Machine lane);

  const Tables* tables_;
  Prices prices_;
  std::vector<Station> stations_;
  std::vector<Lane> lanes_;
  std::vector<Place> places_;
  std::vector<Totals> lane_totals_;
  Totals totals_;
  std::array<Lane, 2> tails_;
  mutable Work work_ = 0;
};

}  // namespace eligo::search::sequencing
