#include "plugin/search/assignment/exact/basis_inverse.hpp"

#include <algorithm>
#include <cmath>

#include "plugin/eligibility/wide.hpp"
#include "plugin/search/assignment/exact/vectorised.hpp"

namespace eligo::search {

namespace {

constexpr std::size_t line = 8;  // numbers in a cache line
constexpr double negligible = 1e-11;

double cleaned(double number) { return std::abs(number) > negligible ? number : 0; }

// One pass over the matrix does both jobs, and two rows share each load of the other operands.
ELIGO_VECTORISED void eliminate(double* __restrict first, double first_factor,
                                double* __restrict second, double second_factor,
                                const double* __restrict pivot_row, double* __restrict overlaps,
                                std::size_t lines) {
  for (std::size_t i = 0; i < lines * line; ++i) {
    overlaps[i] += first_factor * first[i] + second_factor * second[i];
    first[i] -= first_factor * pivot_row[i];
    second[i] -= second_factor * pivot_row[i];
  }
}

}  // namespace

// An odd number of lines to a row spreads a column over the whole cache.
BasisInverse::BasisInverse(std::size_t size, Meter& meter)
    : stride_((divide_up(size, line) | 1) * line),
      entries_(size * stride_),
      pivot_row_(stride_),
      overlaps_(stride_),
      direction_(size),
      support_(size + 1) {
  for (std::size_t row = 0; row < size; ++row) entries_[row * stride_ + row] = 1;
  meter.charge(entries_.size() / 2);
}

double BasisInverse::find_direction(std::span<const Row> rows, double sign, Meter& meter) {
  meter.charge((1 + rows.size()) * direction_.size() * 2 / 3);
  double length = 0;
  const double* entries = entries_.data();
  for (double& entry : direction_) {
    double sum = 0;
    for (const Row row : rows) sum += entries[row];
    entry = sign * sum;
    length += sum * sum;
    entries += stride_;
  }
  return length;
}

void BasisInverse::replace(Row position, Meter& meter) {
  const auto row = [this](Row index) { return &entries_[index * stride_]; };
  const double reciprocal = 1 / direction_[position];
  std::transform(row(position), row(position) + stride_, pivot_row_.begin(),
                 [reciprocal](double entry) { return cleaned(entry * reciprocal); });
  std::ranges::fill(overlaps_, 0);

  std::size_t count = 0;
  for (std::size_t index = 0; index < direction_.size(); ++index) {
    support_[count] = static_cast<Row>(index);
    const bool is_needed = std::abs(direction_[index]) > negligible;
    count += is_needed && index != position ? 1 : 0;
  }
  // The pivot's own row comes last, and pairs with any row that is left over.
  if (count % 2 == 1) {
    support_[count++] = position;
  } else {
    const double pivot = direction_[position];
    std::transform(row(position), row(position) + stride_, overlaps_.begin(),
                   [pivot](double entry) { return pivot * entry; });
  }
  for (std::size_t i = 0; i < count; i += 2) {
    const Row first = support_[i];
    const Row second = support_[i + 1];
    eliminate(row(first), direction_[first], row(second), direction_[second], pivot_row_.data(),
              overlaps_.data(), stride_ / line);
  }
  std::ranges::copy(pivot_row_, row(position));
  meter.charge(3 * stride_ + count * (5 + stride_ / 3));
}

}  // namespace eligo::search
