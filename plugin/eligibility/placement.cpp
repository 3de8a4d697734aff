#include "plugin/eligibility/placement.hpp"

namespace eligo {

Placement::Placement(std::span<const Machine> order) {
  std::vector<std::uint64_t> positions(order.size());
  for (Machine position = 0; position < order.size(); ++position) {
    positions[order[position]] = position;
  }
  for (const std::uint64_t position : positions) {
    sums_.push_back(sums_.back() + position);
    square_sums_.push_back(square_sums_.back() + Wide{position} * position);
  }
}

std::optional<Run> Placement::as_run(MachineSet set) const {
  Machine size = 0;
  std::uint64_t sum = 0;
  Wide square_sum = 0;
  for (const Run run : set.runs()) {
    size += run.end - run.begin;
    sum += sums_[run.end] - sums_[run.begin];
    square_sum += square_sums_[run.end] - square_sums_[run.begin];
  }
  const Wide size_squared = Wide{size} * size;
  if (12 * (size * square_sum - Wide{sum} * sum) != size_squared * (size_squared - 1)) {
    return std::nullopt;
  }
  const auto first = static_cast<Machine>(sum / size - (size - 1) / 2);
  return Run{first, first + size};
}

}  // namespace eligo
