// The configuration LP (Gilmore and Gomory, 1961): can the items be covered by fractions of whole
// loads, with no more of these than each bin has machines? Solved by column generation.
//
// Its duals are prizes for the items. Rounded to integers they refute the packing if the items are
// worth more than the best loads of all machines together. That test is exact, so floating point
// can make the search slower, but never wrong.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "plugin/eligibility/wide.hpp"
#include "plugin/search/assignment/exact/hints.hpp"
#include "plugin/search/assignment/exact/knapsack.hpp"
#include "plugin/search/assignment/exact/packing.hpp"
#include "plugin/search/assignment/exact/simplex.hpp"
#include "plugin/search/meter.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

class ConfigurationLp {
 public:
  enum class Verdict { refuted, not_refuted };

  /// The packing must be simplified and not complete.
  ConfigurationLp(Packing packing, std::shared_ptr<const Hints> hints, Random& random);

  /// Nothing if the meter ran out; a later call goes on from there.
  std::optional<Verdict> solve(Knapsack& knapsack, Meter& meter);

  /// Solving goes on with all that it has found, so once it has begun the deadline may only rise.
  /// It may never pass that of the packing given at first.
  void move_deadline(Ticks by);

  [[nodiscard]] const Packing& packing() const { return packing_; }

  /// The patterns in use.
  [[nodiscard]] std::vector<Pattern> solution() const;

  [[nodiscard]] std::shared_ptr<const Hints> hints() const;

 private:
  /// A row for each bin and item that is still open, and the objective: the size that is covered.
  struct Layout {
    Layout(const Packing& packing, Random& random);

    std::vector<Simplex::Row> bin_rows;
    std::vector<Simplex::Row> item_rows;
    std::vector<double> limits;
    std::vector<double> item_values;
    double full_cover = 0;
    std::size_t open_machines = 0;
  };

  /// A round of knapsacks, one for each bin, which can pause between them.
  struct Pricing {
    std::vector<double> real_prizes;
    std::vector<Prize> prizes;
    bool is_of_centre = false;
    Wide demand = 0;
    Wide supply = 0;
    std::size_t next_bin = 0;
    std::size_t fresh_columns = 0;
  };

  static constexpr double most_smoothing = 0.8;

  [[nodiscard]] Simplex::Column column_of(const Pattern& pattern) const;
  void add(Pattern pattern, Meter& meter);
  void warm_start(Meter& meter);

  [[nodiscard]] std::vector<double> smoothed_prizes() const;
  void begin_pricing(std::vector<double> real_prizes, bool is_of_centre);
  void price_next_bin(Knapsack& knapsack, Meter& meter);
  std::optional<Verdict> end_pricing(Meter& meter);

  Packing packing_;
  std::shared_ptr<const Hints> hints_;
  Layout layout_;
  std::optional<Simplex> simplex_;
  std::vector<Pattern> patterns_;  // by tag
  Work steps_left_ = 0;
  std::optional<Pricing> pricing_;

  std::vector<double> centre_;  // the prizes that came nearest to a refutation
  double centre_ratio_ = 0;
  double smoothing_ = most_smoothing;
};

}  // namespace eligo::search
