// The configuration LP (Gilmore and Gomory, 1961): can the items be covered by fractions of whole
// loads, with no more of these than each bin has machines? Solved by column generation.
//
// Its duals are prizes for the items. Rounded to integers they refute the packing if the items are
// worth more than the best loads of all machines together. That test is exact, so floating point
// can make the search slower, but never wrong.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "plugin/search/exact/knapsack.hpp"
#include "plugin/search/exact/packing.hpp"
#include "plugin/search/exact/simplex.hpp"
#include "plugin/search/meter.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

/// A machine's whole load, placed items included. It outlives the packing that it was found for.
struct Hint {
  std::uint32_t family;
  Items load;
  double level;
};

/// Items for one machine of a bin, and on how many machines the LP puts them.
struct Pattern {
  std::size_t bin = 0;
  Items items;
  double level = 0;
};

class ConfigurationLp {
 public:
  enum class Verdict { refuted, not_refuted };

  /// The packing must be simplified and not complete.
  ConfigurationLp(Packing packing, std::span<const Hint> hints, Random& random, Meter& meter);

  /// Nothing if the meter ran out; a later call goes on from there.
  std::optional<Verdict> solve(Knapsack& knapsack, Meter& meter);

  [[nodiscard]] const Packing& packing() const { return packing_; }

  /// The patterns in use.
  [[nodiscard]] std::vector<Pattern> solution() const;

  /// Loads from which a similar program should start.
  [[nodiscard]] std::vector<Hint> hints() const;

  [[nodiscard]] std::span<const double> prizes() const { return centre_; }

 private:
  [[nodiscard]] std::vector<double> lay_out_rows(Random& random);
  [[nodiscard]] Simplex::Column column_of(std::size_t bin, const Items& items) const;
  void add(std::size_t bin, Items items, Meter& meter);
  void add_hints(std::span<const Hint> hints, Meter& meter);
  std::optional<Verdict> price(double smoothing, Knapsack& knapsack, Meter& meter);

  Packing packing_;
  std::vector<Simplex::Row> item_rows_;
  std::vector<Simplex::Row> bin_rows_;
  std::vector<double> values_;
  double full_cover_ = 0;
  Simplex simplex_;
  std::vector<Pattern> patterns_;  // by tag

  std::vector<double> centre_;  // the prizes that came nearest to a refutation
  double centre_ratio_ = 0;
  Work pivots_left_;
};

}  // namespace eligo::search
