// "Can every job end by this deadline?" as bin packing, and what remains of it after some choices.
//
// Jobs of one recipe and set are copies of an item, and machines that nothing tells apart are
// copies of a bin, so a search never tries two arrangements that differ only in names.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "plugin/eligibility/wide.hpp"
#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search {

/// Items are numbered from the longest.
using Item = std::uint32_t;

/// Ascending, once for each copy.
using Items = std::vector<Item>;

struct Bin {
  std::uint32_t family = 0;  ///< The bin of the first packing that it was split from.
  std::vector<Machine> machines;
  Ticks room = 0;                ///< Negative while its machines are not free yet.
  Items placed;                  ///< Only a bin of one machine has any.
  Items allowed;                 ///< Each once.
  std::span<const Ticks> sizes;  ///< Of each item that it was ever allowed.
  Price price = 1;

  [[nodiscard]] Wide cost(Ticks time) const { return Wide{price} * time; }
};

class Packing {
 public:
  /// Nothing if the problem has more than `most_kinds` items and bins, or four times as many
  /// machines. Durations must be positive.
  static std::optional<Packing> of(const LoadProblem& problem, std::size_t most_kinds,
                                   Meter& meter);

  /// Only for the packing that `of` gave.
  [[nodiscard]] Packing with_deadline(Ticks deadline) const;

  void move_deadline(Ticks by);

  [[nodiscard]] Item item_count() const { return static_cast<Item>(left_.size()); }
  [[nodiscard]] bool has_equal_sizes() const { return catalogue_->problem.has_equal_times(); }

  /// The least of its sizes at their bins' prices.
  [[nodiscard]] Wide worth(Item item) const { return catalogue_->worths[item]; }
  [[nodiscard]] std::span<const Job> jobs(Item item) const { return catalogue_->jobs[item]; }
  [[nodiscard]] std::uint32_t left(Item item) const { return left_[item]; }
  [[nodiscard]] std::span<const Bin> bins() const { return bins_; }
  [[nodiscard]] bool is_complete() const;

  [[nodiscard]] bool can_place(Item item, std::size_t bin) const;

  /// Puts a copy on one machine of the bin, and returns the bin that this machine is from now on.
  std::size_t place(Item item, std::size_t bin);

  /// No further copy may go on any machine of the bin.
  void forbid(Item item, std::size_t bin);

  /// Makes the choices that are forced or cannot hurt. False if that shows there is no packing.
  bool simplify(Meter& meter);

  /// Jobs that are not placed yet have no_machine.
  [[nodiscard]] Assignment assignment() const;

 private:
  struct Catalogue {
    LoadProblem problem;
    std::vector<std::vector<Job>> jobs{};
    std::vector<std::vector<Ticks>> sizes{};  // for each family, or once if they are equal
    std::vector<Wide> worths{};
  };

  Packing() = default;
  bool make_bins(Catalogue& catalogue, std::size_t most_bins, Meter& meter);
  bool fill_if_all_fit(std::size_t bin);
  bool forbid_the_wasteful(Meter& meter);

  std::shared_ptr<const Catalogue> catalogue_;
  std::vector<std::uint32_t> left_;
  std::vector<Bin> bins_;
  Ticks deadline_ = 0;
};

}  // namespace eligo::search
