#include "plugin/search/sequencing/proof/dilation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace eligo::search::sequencing::proof {

namespace {

double dot(std::span<const double> a, std::span<const double> b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void add_multiple(std::span<double> to, double factor, std::span<const double> from) {
  for (std::size_t i = 0; i < to.size(); ++i) to[i] += factor * from[i];
}

}  // namespace

Dilation::Dilation(std::span<const double> reach)
    : metric_(reach.size() * reach.size()), slopes_(reach.size()), direction_(reach.size()) {
  for (std::size_t i = 0; i < reach.size(); ++i)
    metric_[i * reach.size() + i] = reach[i] * reach[i];
}

void Dilation::begin(std::vector<double> start, double promise) {
  point_ = std::move(start);
  promise_ = promise;
  std::ranges::fill(direction_, 0);
  turns_ = 0;
}

void Dilation::step(std::span<const double> slopes, Meter& meter) {
  if (dot(direction_, slopes) <= 0) {
    turn(slopes);
    meter.charge(metric_.size() / 2);
  }
  if (!(steepness_ > 0)) return void(promise_ = 0);
  if (++steps_ % 3 == 0) stride_ *= 1.2;
  add_multiple(point_, stride_ / steepness_, direction_);
}

void Dilation::turn(std::span<const double> slopes) {
  constexpr double shrinkage = 1 - 1.0 / 9;  // to a third
  const std::size_t n = point_.size();
  const auto row = [&](std::size_t i) { return std::span(metric_).subspan(i * n, n); };
  std::vector<double> change(slopes.begin(), slopes.end());
  add_multiple(change, -1, slopes_);
  std::vector<double> across(n);
  std::ranges::fill(direction_, 0);
  for (std::size_t i = 0; i < n; ++i) {
    if (change[i] != 0) add_multiple(across, change[i], row(i));
    if (slopes[i] != 0) add_multiple(direction_, slopes[i], row(i));
  }
  if (const double length = dot(across, change); turns_ > 0 && length > 0) {
    for (std::size_t i = 0; i < n; ++i)
      add_multiple(row(i), -shrinkage * across[i] / length, across);
    add_multiple(direction_, -shrinkage * dot(across, slopes) / length, across);
  }
  slopes_.assign(slopes.begin(), slopes.end());
  steepness_ = std::sqrt(std::max(dot(direction_, slopes), 0.0));
  if (turns_++ > 0)
    promise_ += (steepness_ * stride_ * steps_ - promise_) / 10;
  else
    stride_ = promise_ / steepness_;
  steps_ = 0;
}

}  // namespace eligo::search::sequencing::proof
