#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/mffh/full_stretches.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace eligo {

/// Finds the first machine with room for a job: a tree of maxima with 16 children to a node.
///
/// Keys are capped at the longest duration, since more room than that makes no difference. So they
/// usually fit 32 bits, a node is one cache line, and most jobs change no key at all. Most need no
/// search either, since they fit on the first machine that has room for the shortest job.
template <class Key>
class RoomTree {
 public:
  RoomTree(std::vector<Ticks> rooms, Key shortest, Key longest)
      : shortest_(shortest),
        longest_(longest),
        room_(std::move(rooms)),
        full_(static_cast<Machine>(room_.size())) {
    for (std::size_t keys = room_.size(); levels_.empty() || keys > 1;) {
      keys = keys / width + 1;  // a spare key ends every search to the right
      levels_.emplace_back(keys);
    }
    for (Machine machine = 0; machine < room_.size(); ++machine) update(machine);
    room_.push_back(no_room);  // for when all are full
  }

  [[nodiscard]] Ticks room(Machine machine) const { return room_[machine]; }

  /// The lowest machine from `first` on with room for `duration`, or no_machine.
  [[nodiscard]] Machine first_fit(Machine first, Key duration) const {
    const Machine guess = full_.skip(first);
    return room_[guess] >= duration ? guess : search(guess, duration);
  }

  void take(Machine machine, Key duration) {
    room_[machine] -= duration;
    if (room_[machine] < longest_) update(machine);
  }

 private:
  static constexpr std::size_t width = 16;
  static constexpr Key no_room = -1;

  struct alignas(64) Node {
    std::array<Key, width> keys;

    Node() { keys.fill(no_room); }

    /// One bit for each key.
    [[nodiscard]] unsigned at_least(Key bar) const {
#ifdef __SSE2__  // part of every x86-64 processor, so there is nothing to choose at run time
      if constexpr (std::is_same_v<Key, std::int32_t>) {
        const auto* quads = reinterpret_cast<const __m128i*>(keys.data());
        const auto above = [below = _mm_set1_epi32(bar - 1), quads](int quad) {
          return _mm_cmpgt_epi32(_mm_load_si128(quads + quad), below);
        };
        return _mm_movemask_epi8(_mm_packs_epi16(_mm_packs_epi32(above(0), above(1)),
                                                 _mm_packs_epi32(above(2), above(3))));
      }
#endif
      unsigned bits = 0;
      for (std::size_t i = 0; i < width; ++i) bits |= unsigned{keys[i] >= bar} << i;
      return bits;
    }
  };

  [[nodiscard]] Machine search(Machine first, Key duration) const {
    std::size_t level = 0;
    std::size_t at = first;
    unsigned fits = 0;
    while ((fits = levels_[level][at / width].at_least(duration) >> at % width) == 0) {
      at = at / width + 1;
      if (++level == levels_.size()) return no_machine;
    }
    at += std::countr_zero(fits);
    while (level-- > 0) at = at * width + std::countr_zero(levels_[level][at].at_least(duration));
    return static_cast<Machine>(at);
  }

  void update(Machine machine) {
    if (room_[machine] < shortest_) full_.fill(machine);
    std::size_t at = machine;
    auto key = static_cast<Key>(std::clamp<Ticks>(room_[at], no_room, longest_));
    for (std::vector<Node>& level : levels_) {
      auto& keys = level[at / width].keys;
      if (keys[at % width] == key) return;
      keys[at % width] = key;
      key = std::ranges::max(keys);
      at /= width;
    }
  }

  Key shortest_;
  Key longest_;
  std::vector<Ticks> room_;
  FullStretches full_;
  std::vector<std::vector<Node>> levels_;
};

}  // namespace eligo
