#include "framework_stub/base/suggestion.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "framework_stub/base/text.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t longest_compared = 64;

/// Insertions, deletions, replacements and swaps of neighbours; `enough` if there are that many.
std::size_t edit_distance(std::string_view a, std::string_view b, std::size_t enough) {
  std::array<std::array<std::size_t, longest_compared + 1>, 3> rows;
  std::iota(rows[0].begin(), rows[0].begin() + b.size() + 1, 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i - 1) % 3];
    std::size_t least = row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] != b[j - 1])});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], rows[(i - 2) % 3][j - 2] + 1);
      }
      least = std::min(least, row[j]);
    }
    if (least >= enough) return enough;
  }
  return rows[a.size() % 3][b.size()];
}

}  // namespace

NearestName::NearestName(std::string_view typed)
    : typed_(fold(typed)), edits_to_beat_(std::max<std::size_t>(1, (typed_.size() + 1) / 3) + 1) {}

void NearestName::offer(std::string_view name) {
  if (typed_.empty() || std::max(typed_.size(), name.size()) > longest_compared) return;
  const std::string folded = fold(name).substr(0, longest_compared);
  std::size_t edits = edit_distance(typed_, folded, edits_to_beat_);
  const bool cut_short = std::min(typed_.size(), folded.size()) >= 4 &&
                         (folded.starts_with(typed_) || typed_.starts_with(folded));
  if (cut_short && !best_) edits = std::min(edits, edits_to_beat_ - 1);
  if (edits < edits_to_beat_ && edits < std::max(typed_.size(), folded.size())) {
    edits_to_beat_ = edits;
    best_ = name;
  }
}

}  // namespace eligo::host
