#include "plugin/search/assignment/exact/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace eligo::search {

namespace {

constexpr double least_pivot = 1e-7;

}  // namespace

Simplex::Simplex(std::span<const double> limits, std::span<std::pair<Column, double>> point,
                 Meter& meter)
    : rows_(static_cast<Row>(limits.size())),
      inverse_(rows_, meter),
      levels_(limits.begin(), limits.end()),
      effects_(rows_ + 1) {
  candidates_.reserve(6 * rows_);
  edges_.reserve(6 * rows_);
  for (Row row = 0; row < rows_; ++row) {
    append({{row}}, 0, 1);
    edges_.back().sign = 0;
    candidates_.back().position = row;
    basis_.push_back(row);
  }
  meter.charge(100 * rows_);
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
    if (const auto position = leaving()) exchange(edges_.size() - 1, *position, level, meter);
  }
}

double Simplex::gain(const Column& column) const {
  double price = 0;
  for (const Row row : column.rows) price += dual(row);
  return column.value - column.sign * price;
}

void Simplex::add(Column column, Meter& meter) {
  meter.charge(100);
  const double steepness = find_direction(column, meter);
  const double column_gain = gain(column);
  append(std::move(column), column_gain, steepness);
}

void Simplex::append(Column column, double column_gain, double steepness) {
  Edge edge{.gain = column_gain, .steepness = steepness};
  edge.rows.fill(rows_);
  std::copy_n(column.rows.begin(), std::min(column.rows.size(), edge.rows.size()),
              edge.rows.begin());
  edge.sign = static_cast<std::int16_t>(column.sign);
  edge.has_more_rows = column.rows.size() > edge.rows.size();
  edges_.push_back(edge);
  candidates_.push_back({std::move(column)});
}

double Simplex::find_direction(const Column& column, Meter& meter) {
  return 1 + inverse_.find_direction({column.rows.data(), column.rows.size()}, column.sign, meter);
}

bool Simplex::pivot(Meter& meter) {
  const auto chosen = entering();
  if (!chosen) return false;
  edges_[*chosen].steepness = find_direction(candidates_[*chosen].column, meter);
  if (const auto position = leaving()) {
    exchange(*chosen, *position, 0, meter);
  } else {
    edges_[*chosen].gain = 0;  // the program is bounded, so the gain was rounding noise
  }
  return true;
}

// The chosen column, whose direction has just been found, enters the basis from `level`.
void Simplex::exchange(std::size_t chosen, Row position, double level, Meter& meter) {
  meter.charge(8 * rows_ + 7 * edges_.size());
  const auto direction = inverse_.direction();
  const double pivot = direction[position];
  const double step = std::max(0.0, levels_[position]) / pivot;
  for (std::size_t row = 0; row < rows_; ++row) levels_[row] -= step * direction[row];
  levels_[position] = level + step;
  inverse_.replace(position, meter);

  const Edge entered = edges_[chosen];
  objective_ += step * entered.gain;
  edges_[chosen].gain = 0;
  edges_[chosen].sign = 0;
  candidates_[chosen].position = position;
  update_edges(entered);

  const std::size_t left = std::exchange(basis_[position], chosen);
  candidates_[left].position.reset();
  edges_[left].gain = -entered.gain / pivot;
  edges_[left].steepness = entered.steepness / (pivot * pivot);
  edges_[left].sign = static_cast<std::int16_t>(candidates_[left].column.sign);
}

void Simplex::update_edges(Edge entered) {
  for (Row row = 0; row < rows_; ++row) {
    effects_[row] = Effect{inverse_.pivot_row(row), inverse_.overlap(row)};
  }
  const Effect* const effects = effects_.data();
  for (Edge& edge : edges_) {
    const auto pair = [&](std::size_t i) {
      return effects[edge.rows[i]] + effects[edge.rows[i + 1]];
    };
    Effect sum = pair(0) + pair(2) + pair(4);
    if (edge.has_more_rows) {
      const auto& rows = candidates_[static_cast<std::size_t>(&edge - edges_.data())].column.rows;
      for (std::size_t i = edge.rows.size(); i < rows.size(); ++i) sum += effects[rows[i]];
    }
    const double ratio = sum[0];
    edge.gain -= edge.sign * entered.gain * ratio;
    const double change = ratio * (ratio * entered.steepness - 2 * sum[1]);
    edge.steepness = std::max(edge.steepness + change, 1 + ratio * ratio);
  }
}

std::optional<std::size_t> Simplex::entering() const {
  std::optional<std::size_t> best;
  double best_score = 0;
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    // Negative for a column that does not improve, so that one rare branch decides.
    const double square = (edges_[i].gain - tolerance) * std::abs(edges_[i].gain);
    if (square <= best_score * edges_[i].steepness) continue;
    best_score = square / edges_[i].steepness;
    best = i;
  }
  return best;
}

// Harris's (1973) ratio test: the largest pivot among the rows that block almost first.
std::optional<Simplex::Row> Simplex::leaving() const {
  const auto direction = inverse_.direction();
  double longest_step = 1e100;
  for (Row row = 0; row < rows_; ++row) {
    const double room = std::max(0.0, levels_[row]) + 1e-10;
    if (room < longest_step * direction[row] && direction[row] > least_pivot) {
      longest_step = room / direction[row];
    }
  }
  std::optional<Row> best;
  double largest = least_pivot;
  for (Row row = 0; row < rows_; ++row) {
    if (levels_[row] <= longest_step * direction[row] && direction[row] > largest) {
      largest = direction[row];
      best = row;
    }
  }
  return best;
}

void Simplex::prune(std::size_t keep) {
  const auto is_spare = [this](std::size_t i) {
    return !candidates_[i].position && candidates_[i].column.tag != no_tag;
  };
  std::vector<double> gains;
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    if (is_spare(i)) gains.push_back(edges_[i].gain);
  }
  if (gains.size() <= 2 * keep) return;
  const auto cut = gains.begin() + static_cast<std::ptrdiff_t>(keep);
  std::ranges::nth_element(gains, cut, std::greater());

  std::size_t kept = 0;
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    if (is_spare(i) && edges_[i].gain <= *cut) continue;
    if (const auto position = candidates_[i].position) basis_[*position] = kept;
    edges_[kept] = edges_[i];
    std::swap(candidates_[kept++], candidates_[i]);
  }
  edges_.resize(kept);
  candidates_.resize(kept);
}

}  // namespace eligo::search
