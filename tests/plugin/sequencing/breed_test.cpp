// Which plans the population keeps, and what its children are made of.
#include "plugin/search/sequencing/local/breed.hpp"

#include <set>

#include <boost/test/unit_test.hpp>

namespace eligo::search::sequencing {
namespace {

constexpr Job bred_jobs = 20;

/// On one machine, whose number marks the plan. Job `stride * i` comes i-th.
Plan strided(Machine mark, Job stride, double price) {
  Plan plan{price};
  for (Job i = 0; i < bred_jobs; ++i)
    plan.bookings.push_back({i * stride % bred_jobs, mark, i, i, i + 1});
  return plan;
}

std::set<Machine> marks_in_children(const Breed& breed) {
  Random random(1);
  std::set<Machine> marks;
  for (int trial = 0; trial < 200; ++trial) {
    const auto child = breed.child(random);
    std::set<Job> jobs;
    for (const Booking& booking : child) jobs.insert(booking.job), marks.insert(booking.machine);
    BOOST_TEST((child.size() == bred_jobs && jobs.size() == bred_jobs));
  }
  return marks;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_plan_replaces_its_like_or_else_the_worst) {
  Breed breed(bred_jobs, 2);
  breed.admit(strided(0, 1, 10));
  breed.admit(strided(1, 1, 9));
  BOOST_TEST(!breed.is_full());
  breed.admit(strided(2, 3, 20));
  breed.admit(strided(3, 7, 30));
  BOOST_TEST((marks_in_children(breed) == std::set<Machine>{1, 2}));
  breed.admit(strided(4, 7, 15));
  breed.admit(strided(5, 1, 12));
  BOOST_TEST((marks_in_children(breed) == std::set<Machine>{1, 4}));
}

}  // namespace eligo::search::sequencing
