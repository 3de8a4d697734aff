#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace eligo::host {

/// A subset of 0 to n - 1 whose members stand in an array. Every operation takes constant time.
class IndexSet {
 public:
  explicit IndexSet(std::size_t n) : slot_(n, absent) {}

  [[nodiscard]] std::span<const std::uint32_t> members() const { return members_; }
  [[nodiscard]] std::size_t size() const { return members_.size(); }
  [[nodiscard]] bool empty() const { return members_.empty(); }
  [[nodiscard]] bool contains(std::uint32_t index) const { return slot_[index] != absent; }

  void set(std::uint32_t index, bool member) {
    if (member == contains(index)) return;
    if (member) {
      slot_[index] = static_cast<std::uint32_t>(members_.size());
      members_.push_back(index);
      return;
    }
    slot_[members_.back()] = slot_[index];
    members_[slot_[index]] = members_.back();
    members_.pop_back();
    slot_[index] = absent;
  }

 private:
  static constexpr std::uint32_t absent = UINT32_MAX;

  std::vector<std::uint32_t> slot_;
  std::vector<std::uint32_t> members_;
};

}  // namespace eligo::host
