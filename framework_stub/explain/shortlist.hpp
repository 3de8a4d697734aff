#pragma once

#include <cstddef>
#include <vector>

#include "framework_stub/explain/change.hpp"
#include "framework_stub/explain/diagnosis.hpp"

namespace eligo::host {

/// A change, and a makespan that was reached after making it to each one of its machines.
struct Improvement {
  Change change;
  Span after;
};

/// The best changes so far. Those that differ only in their machine, and do equally well, share a
/// line.
class Shortlist {
 public:
  explicit Shortlist(std::size_t length) : length_(length) {}

  void add(const Change& change, Span after);

  /// Whether a change that ends at `makespan` would get a line, or join one.
  [[nodiscard]] bool has_room_for(const Change& change, Ticks makespan) const;

  /// Whether the same change to another machine is listed with this lower bound.
  [[nodiscard]] bool has_like(const Change& change, Ticks lower_bound) const;

  /// Best first; of equals, the least costly action first.
  [[nodiscard]] std::vector<Improvement> lines() const;

 private:
  std::vector<Improvement>::iterator find(const Change& change, Ticks makespan);
  void drop_needless_naming(Ticks makespan);

  std::size_t length_;
  std::vector<Improvement> lines_;
};

}  // namespace eligo::host
