#include "framework_stub/base/string_index.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <functional>
#include <numeric>
#include <span>

namespace eligo::host {
namespace {

// An entry holds a string's hash above its place plus one, so 0 is a free slot.
using Entry = std::uint64_t;

template <class Word>
std::uint64_t load(const char* bytes) {
  Word word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

/// Most ids fit two words, which may overlap. They are mixed here, without a call.
std::uint32_t hash_of(std::string_view text) {
  const std::size_t size = text.size();
  if (size < 4 || size > 16) return static_cast<std::uint32_t>(std::hash<std::string_view>()(text));
  const char* const begin = text.data();
  const auto [head, tail] =
      size < 8 ? std::pair(load<std::uint32_t>(begin), load<std::uint32_t>(begin + size - 4))
               : std::pair(load<std::uint64_t>(begin), load<std::uint64_t>(begin + size - 8));
  const auto mix = [](std::uint64_t word) { return (word ^ word >> 32) * 0x9E3779B97F4A7C15; };
  return static_cast<std::uint32_t>(mix(mix(mix(head) + size) ^ tail) >> 32);
}

Entry make_entry(std::uint32_t hash, std::size_t place) { return Entry{hash} << 32 | (place + 1); }
std::uint32_t hash_in(Entry entry) { return static_cast<std::uint32_t>(entry >> 32); }
std::uint32_t place_in(Entry entry) { return static_cast<std::uint32_t>(entry) - 1; }

/// The slot of the entry with this hash whose place passes the test, or else a free one.
template <class Test>
std::size_t probe(std::span<const Entry> slots, std::uint32_t hash, Test is_wanted) {
  for (std::size_t slot = hash;; ++slot) {
    slot &= slots.size() - 1;
    const Entry entry = slots[slot];
    if (entry == 0 || (hash_in(entry) == hash && is_wanted(place_in(entry)))) return slot;
  }
}

/// Keeps the table, which holds `count` entries, at most half full. A small one is kept emptier:
/// memory costs little there, and each collision costs a mispredicted branch.
void make_room(std::vector<Entry>& slots, std::size_t count) {
  if (count * (slots.size() < 16384 ? 8 : 2) < slots.size()) return;
  std::vector<Entry> larger(2 * slots.size());
  for (const Entry entry : slots) {
    if (entry != 0) larger[probe(larger, hash_in(entry), [](auto) { return false; })] = entry;
  }
  slots = std::move(larger);
}

/// Sets first[place] for each entry that repeats an earlier one, by `same(earlier, place)`.
template <class Same>
void link_repeats(std::span<const Entry> entries, std::vector<Entry>& slots,
                  std::vector<std::uint32_t>& first, Same same) {
  std::ranges::fill(slots, 0);
  std::size_t count = 0;
  for (const Entry entry : entries) {
    const std::uint32_t place = place_in(entry);
    Entry& slot = slots[probe(slots, hash_in(entry), [&](auto old) { return same(old, place); })];
    if (slot != 0) {
      first[place] = place_in(slot);
    } else {
      slot = entry;
      make_room(slots, ++count);
    }
  }
}

/// Links each string to the first with the same hash. The top bits of the hash split the strings
/// into groups whose tables fit the cache.
std::vector<std::uint32_t> first_with_same_hash(const StringColumn& strings) {
  const auto bits = std::min(11, static_cast<int>(std::bit_width(strings.size() / 4096)));
  const auto group_of = [bits](Entry hash) { return hash >> (32 - bits); };
  std::vector<std::uint32_t> first(strings.size());  // Holds the hashes until they are grouped.
  std::vector<std::size_t> next((std::size_t{1} << bits) + 1);
  for (std::size_t i = 0; i < strings.size(); ++i) {
    first[i] = hash_of(strings[i]);
    ++next[group_of(first[i]) + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Entry> entries(strings.size());
  for (std::size_t i = 0; i < strings.size(); ++i) {
    entries[next[group_of(first[i])]++] = make_entry(first[i], i);
  }
  std::iota(first.begin(), first.end(), 0);
  std::vector<Entry> slots(16);
  std::size_t begin = 0;
  for (const std::size_t end : next) {
    link_repeats(std::span(entries).subspan(begin, end - begin), slots, first,
                 [](auto, auto) { return true; });
    begin = end;
  }
  return first;
}

}  // namespace

StringIndex::StringIndex(const StringColumn& strings) {
  for (const std::string_view text : strings) add(text);
}

std::uint32_t StringIndex::add(std::string_view text) {
  const std::uint32_t hash = hash_of(text);
  Entry& slot = slots_[probe(slots_, hash, [&](auto place) { return strings_[place] == text; })];
  if (slot != 0) return place_in(slot);
  slot = make_entry(hash, size());
  strings_.push_back(text);
  make_room(slots_, size());
  return static_cast<std::uint32_t>(size() - 1);
}

std::optional<std::uint32_t> StringIndex::find(std::string_view text) const {
  const Entry entry =
      slots_[probe(slots_, hash_of(text), [&](auto place) { return strings_[place] == text; })];
  return entry == 0 ? std::nullopt : std::optional(place_in(entry));
}

std::vector<std::uint32_t> first_occurrences(const StringColumn& strings) {
  std::vector<std::uint32_t> first = first_with_same_hash(strings);
  // The few strings that only share a hash with their link are told apart by their text.
  const auto same = [&](std::size_t a, std::size_t b) { return strings[a] == strings[b]; };
  constexpr std::size_t look_ahead = 16;  // Links lead anywhere in memory.
  std::vector<Entry> collided;
  for (std::uint32_t i = 0; i < first.size(); ++i) {
    if (i + look_ahead < first.size()) __builtin_prefetch(strings[first[i + look_ahead]].data());
    if (first[i] == i || same(first[i], i)) continue;
    first[i] = i;
    collided.push_back(make_entry(hash_of(strings[i]), i));
  }
  std::vector<Entry> slots(16);
  link_repeats(collided, slots, first, same);
  return first;
}

}  // namespace eligo::host
