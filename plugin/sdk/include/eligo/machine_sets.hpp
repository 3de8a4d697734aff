#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>
#include <vector>

#include <eligo/abi.h>
#include <eligo/errors.hpp>

namespace eligo {

using Machine = std::uint32_t;
using SetId = std::uint32_t;

inline constexpr Machine no_machine = ELIGO_NO_MACHINE;

/// The machines from `begin` up to, but without, `end`.
struct Run {
  Machine begin = 0;
  Machine end = 0;

  friend bool operator==(const Run&, const Run&) = default;
};

/// A view of ascending runs with gaps between them. Iterating gives the machines one by one.
class MachineSet {
 public:
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = Machine;
    using difference_type = std::ptrdiff_t;
    using pointer = const Machine*;
    using reference = Machine;

    Iterator() = default;
    explicit Iterator(const Run* run) : run_(run) {}

    Machine operator*() const { return run_->begin + offset_; }
    Iterator& operator++() {
      if (run_->begin + ++offset_ == run_->end) {
        ++run_;
        offset_ = 0;
      }
      return *this;
    }
    Iterator operator++(int) {
      const Iterator before = *this;
      ++*this;
      return before;
    }
    friend bool operator==(const Iterator&, const Iterator&) = default;

   private:
    const Run* run_ = nullptr;
    Machine offset_ = 0;
  };

  MachineSet() = default;
  explicit MachineSet(std::span<const Run> runs) : runs_(runs) {}

  [[nodiscard]] std::span<const Run> runs() const { return runs_; }
  [[nodiscard]] Iterator begin() const { return Iterator(runs_.data()); }
  [[nodiscard]] Iterator end() const { return Iterator(runs_.data() + runs_.size()); }
  [[nodiscard]] bool empty() const { return runs_.empty(); }

  [[nodiscard]] std::uint32_t size() const {
    std::uint32_t count = 0;
    for (const Run run : runs_) count += run.end - run.begin;
    return count;
  }

  [[nodiscard]] bool contains(Machine machine) const {
    const auto run = std::partition_point(runs_.begin(), runs_.end(),
                                          [machine](Run other) { return other.end <= machine; });
    return run != runs_.end() && run->begin <= machine;
  }

 private:
  std::span<const Run> runs_;
};

/// A numbered list of machine sets in one block of memory. Adding a set invalidates the views.
class MachineSets {
 public:
  /// Adds the union of `runs`, which must ascend and not overlap. Runs that touch are joined.
  SetId add(std::span<const Run> runs) {
    for (std::size_t i = 0; i < runs.size(); ++i) {
      if (runs[i].begin >= runs[i].end || (i > 0 && runs[i].begin < runs[i - 1].end)) {
        throw InvalidArgument("the runs of a set must ascend, and neither overlap nor be empty");
      }
    }
    for (const Run run : runs) append(run);
    return close();
  }

  SetId add(Run run) { return add(std::span(&run, 1)); }

  /// Adds a set of machines given in any order.
  SetId add_machines(std::vector<Machine> machines) {
    std::sort(machines.begin(), machines.end());
    machines.erase(std::unique(machines.begin(), machines.end()), machines.end());
    if (!machines.empty() && machines.back() == no_machine) {
      throw InvalidArgument("a set cannot hold no_machine");
    }
    for (const Machine machine : machines) append({machine, machine + 1});
    return close();
  }

  [[nodiscard]] SetId size() const { return static_cast<SetId>(offsets_.size() - 1); }
  [[nodiscard]] std::size_t run_count() const { return runs_.size(); }

  MachineSet operator[](SetId set) const {
    return MachineSet({runs_.data() + offsets_[set], runs_.data() + offsets_[set + 1]});
  }

 private:
  void append(Run run) {
    if (runs_.size() > offsets_.back() && runs_.back().end == run.begin) {
      runs_.back().end = run.end;
    } else {
      runs_.push_back(run);
    }
  }

  SetId close() {
    if (runs_.size() > UINT32_MAX) throw InvalidArgument("the sets have too many runs");
    offsets_.push_back(static_cast<std::uint32_t>(runs_.size()));
    return size() - 1;
  }

  std::vector<std::uint32_t> offsets_{0};
  std::vector<Run> runs_;
};

}  // namespace eligo
