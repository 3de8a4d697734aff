#include "plugin/search/exact/simplex.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

#include "plugin/eligibility/wide.hpp"
#include "plugin/search/exact/vectorised.hpp"

namespace eligo::search {

namespace {

constexpr std::size_t lanes = 16;
constexpr double negligible = 1e-11;
constexpr double least_pivot = 1e-7;

ELIGO_VECTORISED void add_multiple(double* __restrict to, const double* __restrict from,
                                   double factor, std::size_t size) {
  for (std::size_t i = 0; i < size; ++i) to[i] += factor * from[i];
}

// The compiler may not reorder one running sum, so there are several. `size` is a multiple of them.
ELIGO_VECTORISED double dot(const double* a, const double* b, std::size_t size) {
  std::array<double, lanes> sums{};
  for (std::size_t i = 0; i < size; i += lanes) {
    for (std::size_t lane = 0; lane < lanes; ++lane) sums[lane] += a[i + lane] * b[i + lane];
  }
  for (std::size_t half = lanes / 2; half > 0; half /= 2) {
    for (std::size_t lane = 0; lane < half; ++lane) sums[lane] += sums[lane + half];
  }
  return sums[0];
}

double times(const Simplex::Column& column, const std::vector<double>& vector) {
  double sum = 0;
  for (const Simplex::Row row : column.rows) sum += vector[row];
  return column.sign * sum;
}

}  // namespace

Simplex::Simplex(std::span<const double> limits, std::span<std::pair<Column, double>> point,
                 Meter& meter)
    : rows_(limits.size()),
      stride_(divide_up(rows_, lanes) * lanes),
      inverse_(rows_ * stride_),
      levels_(limits.begin(), limits.end()),
      direction_(stride_),
      pivot_row_(rows_),
      overlaps_(rows_) {
  for (Row row = 0; row < rows_; ++row) {
    inverse_[row * stride_ + row] = 1;
    candidates_.push_back({.column = {{row}, 1, 0, no_tag}, .is_basic = true, .position = row});
  }
  meter.charge(inverse_.size() / 2 + 400 * rows_);
  for (auto& [column, level] : point) {
    for (const Row row : column.rows) {
      // Leaving a sliver of each limit keeps the start from being degenerate.
      const auto entry = static_cast<double>(std::ranges::equal_range(column.rows, row).size());
      level = std::min(level, 0.9999 * levels_[row] / entry);
    }
    if (level < 1e-5) level = 0;
    for (const Row row : column.rows) levels_[row] -= level;
    objective_ += level * column.value;
  }
  for (auto& [column, level] : point) {
    if (meter.stopped()) return;
    add(std::move(column), meter);
    if (level == 0) continue;
    if (const auto position = leaving()) exchange(candidates_.back(), *position, level, meter);
  }
}

double Simplex::gain(const Column& column) const {
  double price = 0;
  for (const Row row : column.rows) price += dual(row);
  return column.value - column.sign * price;
}

void Simplex::add(Column column, Meter& meter) {
  meter.charge(200 + (2 + column.rows.size()) * stride_ / 3);
  const double steepness = find_direction(column);
  const double column_gain = gain(column);
  candidates_.push_back({std::move(column), column_gain, steepness});
}

bool Simplex::pivot(Meter& meter) {
  Candidate* const chosen = entering();
  if (chosen == nullptr) return false;
  chosen->steepness = find_direction(chosen->column);
  if (const auto position = leaving()) {
    exchange(*chosen, *position, 0, meter);
  } else {
    chosen->gain = 0;  // the program is bounded, so the gain was rounding noise
  }
  return true;
}

// The chosen column, whose direction has just been found, enters the basis from `level`.
void Simplex::exchange(Candidate& chosen, Row position, double level, Meter& meter) {
  meter.charge(20 * rows_ + 12 * candidates_.size());
  const double steepness = chosen.steepness;
  const double pivot = direction_[position];
  const double step = std::max(0.0, levels_[position]) / pivot;
  add_multiple(levels_.data(), direction_.data(), -step, rows_);
  levels_[position] = level + step;
  const double gain = chosen.gain;
  objective_ += step * gain;
  update_inverse(position, meter);

  for (Candidate& candidate : candidates_) {
    if (candidate.is_basic) {
      if (candidate.position != position) continue;
      candidate.is_basic = false;
      candidate.gain = -gain / pivot;
      candidate.steepness = steepness / (pivot * pivot);
    } else if (const double ratio = times(candidate.column, pivot_row_); ratio != 0) {
      candidate.gain -= ratio * gain;
      const double change = ratio * (ratio * steepness - 2 * times(candidate.column, overlaps_));
      candidate.steepness = std::max(candidate.steepness + change, 1 + ratio * ratio);
    }
  }
  chosen.is_basic = true;
  chosen.position = position;
}

Simplex::Candidate* Simplex::entering() {
  Candidate* best = nullptr;
  double best_score = 0;
  for (Candidate& candidate : candidates_) {
    if (candidate.is_basic || candidate.gain <= tolerance) continue;
    if (candidate.gain * candidate.gain <= best_score * candidate.steepness) continue;
    best_score = candidate.gain * candidate.gain / candidate.steepness;
    best = &candidate;
  }
  return best;
}

// Harris's (1973) ratio test: the largest pivot among the rows that block almost first.
std::optional<Simplex::Row> Simplex::leaving() const {
  double longest_step = HUGE_VAL;
  for (Row row = 0; row < rows_; ++row) {
    if (direction_[row] <= least_pivot) continue;
    longest_step = std::min(longest_step, (std::max(0.0, levels_[row]) + 1e-10) / direction_[row]);
  }
  std::optional<Row> best;
  for (Row row = 0; row < rows_; ++row) {
    if (direction_[row] <= least_pivot || levels_[row] > longest_step * direction_[row]) continue;
    if (!best || direction_[row] > direction_[*best]) best = row;
  }
  return best;
}

double Simplex::find_direction(const Column& column) {
  std::ranges::fill(direction_, 0);
  for (const Row row : column.rows) {
    add_multiple(direction_.data(), &inverse_[row * stride_], column.sign, stride_);
  }
  return 1 + dot(direction_.data(), direction_.data(), stride_);
}

void Simplex::update_inverse(Row position, Meter& meter) {
  std::vector<Row> support;
  for (Row row = 0; row < rows_; ++row) {
    if (std::abs(direction_[row]) > negligible) support.push_back(row);
  }
  const bool is_sparse = support.size() * 8 < rows_;
  const std::size_t pass = is_sparse ? 2 + support.size() : 12 + stride_ / 6;
  std::size_t passes = rows_;
  const double reciprocal = 1 / direction_[position];
  for (Row row = 0; row < rows_; ++row) {
    double* const column = &inverse_[row * stride_];
    const double ratio = column[position] * reciprocal;
    pivot_row_[row] = std::abs(ratio) > negligible ? ratio : 0;
    overlaps_[row] = is_sparse ? 0 : dot(column, direction_.data(), stride_);
    if (is_sparse) {
      for (const Row i : support) overlaps_[row] += column[i] * direction_[i];
    }
    if (pivot_row_[row] != 0) {
      ++passes;
      if (is_sparse) {
        for (const Row i : support) column[i] -= ratio * direction_[i];
      } else {
        add_multiple(column, direction_.data(), -ratio, stride_);
      }
    }
    column[position] = pivot_row_[row];
  }
  meter.charge(passes * pass);
}

void Simplex::prune(std::size_t keep) {
  const auto is_spare = [](const Candidate& candidate) {
    return !candidate.is_basic && candidate.column.tag != no_tag;
  };
  std::vector<double> gains;
  for (const Candidate& candidate : candidates_) {
    if (is_spare(candidate)) gains.push_back(candidate.gain);
  }
  if (gains.size() <= 2 * keep) return;
  const auto cut = gains.begin() + static_cast<std::ptrdiff_t>(keep);
  std::ranges::nth_element(gains, cut, std::greater());
  std::erase_if(candidates_, [&](const Candidate& c) { return is_spare(c) && c.gain <= *cut; });
}

}  // namespace eligo::search
