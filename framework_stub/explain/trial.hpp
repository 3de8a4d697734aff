// Tries remedies, and tells their savings from the search's own noise.
//
// 1. The unchanged shop is solved with two seeds, and each changed shop with one: all from the same
//    plan, and with the same effort.
// 2. The best changed shops, first the best of each kind, go on from their plans. So do the two
//    unchanged ones.
// 3. Each of those remedies is taken back: the unchanged shop is solved from the changed one's
//    plan, and so inherits any luck that the search had there.
//
// A remedy is credited if it beats a proved bound of the unchanged shop, or else beats that shop's
// best plan by more than the two seeds differ.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "framework_stub/base/deadline.hpp"
#include "framework_stub/explain/remedy.hpp"

namespace eligo::host {

struct Saving {
  Remedy remedy;
  std::vector<GoalStanding> after;
  std::size_t goal = 0;  ///< The first that it improves.
  bool proved = false;   ///< No plan of the unchanged shop is as good.
};

struct RemedyTrial {
  std::string solver{};
  std::vector<GoalStanding> before{};  ///< The unchanged shop's best. It may beat the plan's.
  std::vector<Saving> savings{};       ///< Best first.
  std::size_t tried = 0;
  std::size_t undecided = 0;  ///< Of those: better than `before`, but not beyond doubt.
  std::size_t untried = 0;
  StopReason stop_reason = StopReason::finished;
};

/// One solve's part of the effort that the whole trial may take.
struct Attempt {
  double share = 0;
  std::uint64_t seed = 0;
  std::size_t number = 0;   ///< From 1,
  std::size_t planned = 0;  ///< of about so many.
};

/// Solves a shop from a plan, and checks the schedule. May throw CannotSchedule.
using SolveShop = std::function<Solved(Shop, const Schedule& from, const Attempt&)>;

RemedyTrial try_remedies(const Shop& shop, const Solved& plan, const std::vector<Remedy>& remedies,
                         const SolveShop& solve, const Deadline& deadline);

}  // namespace eligo::host
