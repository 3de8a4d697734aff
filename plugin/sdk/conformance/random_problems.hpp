// Problems for tests: written out, or drawn from a seed.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include <eligo/problem.hpp>

namespace eligo::testing {

using Rng = std::mt19937_64;

/// Uniform from `low` to `high`, and the same with every standard library.
template <class Integer>
Integer draw(Rng& rng, Integer low, Integer high) {
  return low + static_cast<Integer>(rng() % (static_cast<std::uint64_t>(high - low) + 1));
}

struct JobSpec {
  Ticks duration = 0;
  std::vector<Machine> machines;
};

Problem make_problem(const std::vector<JobSpec>& jobs, std::vector<Ticks> available_from);
Problem make_problem(const std::vector<JobSpec>& jobs, Machine machine_count);

enum class Sets { everywhere, intervals, shuffled_intervals, any };

struct Shape {
  Job jobs = 0;
  Machine machines = 1;
  Sets sets = Sets::any;
  Ticks shortest = 1;
  Ticks longest = 100;
  Ticks latest_free = 0;  ///< About half of the machines are free only at some time up to this.
};

Problem random_problem(Rng& rng, const Shape& shape);

/// Up to `jobs` on up to `machines`, mixing late machines and zero, equal and huge durations.
Problem awkward_problem(Rng& rng, Job jobs, Machine machines, Sets sets);

}  // namespace eligo::testing
