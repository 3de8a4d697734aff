#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

namespace eligo {

/// Items grouped by a small integer key, in one block of memory: a stable counting sort.
template <class Item>
class Buckets {
 public:
  /// `produce(put)` is called twice, and must call `put(key, item)` in the same way both times.
  template <class Produce>
  Buckets(std::size_t key_count, Produce produce) : starts_(key_count + 2) {
    produce([this](std::size_t key, const Item&) { ++starts_[key + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    produce([this](std::size_t key, const Item& item) { items_[starts_[key + 1]++] = item; });
  }

  std::span<Item> operator[](std::size_t key) {
    return all().subspan(starts_[key], starts_[key + 1] - starts_[key]);
  }
  std::span<const Item> operator[](std::size_t key) const {
    return all().subspan(starts_[key], starts_[key + 1] - starts_[key]);
  }

  [[nodiscard]] std::span<Item> all() { return items_; }
  [[nodiscard]] std::span<const Item> all() const { return items_; }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Item> items_;
};

/// 0, 1, ..., count - 1.
template <class Index>
std::vector<Index> indices(Index count) {
  std::vector<Index> all(count);
  std::iota(all.begin(), all.end(), Index{0});
  return all;
}

}  // namespace eligo
