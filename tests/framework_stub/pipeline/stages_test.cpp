#include <algorithm>
#include <atomic>
#include <csignal>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include <boost/test/unit_test.hpp>

#include "framework_stub/pipeline/no_plan.hpp"
#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/pipeline/rule_names.hpp"
#include "plugin/sdk/conformance/referee.hpp"
#include "tests/framework_stub/schedule/shops.hpp"
#include "tests/support/bundled.hpp"
#include "tests/support/trials.hpp"

namespace eligo::host {

namespace {

/// Returns the optimum with its values as bounds, after `twist` has had its way with it.
class BruteSolver final : public Solver {
 public:
  using Twist = std::function<void(Solution&, const Options&)>;
  explicit BruteSolver(Twist twist) : twist_(std::move(twist)) {}

  [[nodiscard]] SolverInfo info() const override {
    return {.name = "brute", .blocks = version_2_blocks()};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& options) const override {
    Solution solution{Assignment(problem.job_count(), no_machine)};
    if (const auto best = testing::best_plan({problem.with_blocks({}), rules_of(problem)})) {
      solution.bookings = best->bookings;
      for (const Booking& booking : best->bookings)
        solution.machine_of[booking.job] = booking.machine;
      for (const auto value : best->values)
        solution.goal_bounds.push_back(static_cast<Ticks>(value));
    }
    if (twist_) twist_(solution, options);
    return solution;
  }

 private:
  Twist twist_;
};

Method method_of(const std::shared_ptr<const Solver>& solver) {
  return {{solver->info(), "library.so", solver}, {}};
}

Method brute(BruteSolver::Twist twist = {}) {
  return method_of(std::make_shared<BruteSolver>(std::move(twist)));
}

Shop version_2(const std::string& yaml) { return shop_from("version: 2\n" + yaml); }

/// Takes the machine out of every job's set, unless that would strand a job.
bool take_down(testing::TinyShop& tiny, Machine down) {
  const Problem& core = tiny.core;
  MachineSets sets;
  std::vector<SetId> job_sets;
  for (Job job = 0; job < core.job_count(); ++job) {
    std::vector<Machine> machines(core.eligible(job).begin(), core.eligible(job).end());
    std::erase(machines, down);
    if (machines.empty()) return false;
    job_sets.push_back(sets.add_machines(machines));
  }
  tiny.core = Problem({core.durations().begin(), core.durations().end()}, job_sets, sets,
                      {core.available_from().begin(), core.available_from().end()});
  return true;
}

std::string keys_of_rules(const std::string& yaml) {
  std::string keys;
  for (const RuleName& rule : rules_in(prepare(version_2(yaml)))) keys.append(rule.key).append(" ");
  return keys;
}

std::string order_on_first_machine(const std::string& yaml, const Method& method) {
  const Shop shop = version_2(yaml);
  const Solved solved = solve_shop(shop, method);
  std::string order;
  for (const Booking& booking : solved.schedule.on(0)) order += shop.jobs.ids[booking.job];
  return order;
}

const char* const two_jobs_with_setups =
    "goals: [tardiness]\nmachines: [{id: M}, {id: N}]\n"
    "jobs: [{id: a, duration: 4, setup: 1, due: 3, machines: [M]},\n"
    "       {id: b, duration: 4, setup: 1, due: 20, machines: [M]}]";

}  // namespace

BOOST_AUTO_TEST_SUITE(stages)

BOOST_AUTO_TEST_CASE(the_optimum_of_the_reduced_problem_is_that_of_the_shop) {
  int solved_shops = 0;
  for (int seed = 0; seed < testing::trials(1000); ++seed) {
    testing::Rng rng(seed);
    testing::ShopShape shape{3 + static_cast<Job>(seed % 2), 3 - static_cast<Machine>(seed % 2)};
    std::erase_if(shape.sometimes,
                  [&](const BlockKind&) { return seed % 3 == 0 && rng() % 2 == 0; });
    testing::TinyShop tiny = testing::random_shop(rng, shape);
    std::ranges::fill(tiny.rules.optional, 1);
    Shop shop = shop_from(tiny);
    if (const auto row = static_cast<Machine>(rng() % 4);
        row < shape.machines && take_down(tiny, row)) {
      shop.machines[row].up = false;
    }
    for (Job job = 0; job < shape.jobs; ++job) shop.jobs.priorities.push_back(draw(rng, 0U, 2U));
    const auto best = testing::best_plan(tiny);
    BOOST_TEST_INFO_SCOPE("seed " << seed << "\n" << testing::spelled_out(tiny));
    if (!best) {
      BOOST_CHECK_THROW(solve_shop(shop, brute()), CannotSchedule);
      continue;
    }
    const Solved solved = solve_shop(shop, brute());
    testing::GoalValues values;
    for (const GoalStanding& goal : solved.standing.goals) values.push_back(goal.value);
    BOOST_TEST_REQUIRE(testing::fault_in(tiny, solved.schedule.bookings()) == "");
    BOOST_TEST_REQUIRE((values == best->values));
    BOOST_TEST_REQUIRE(solved.standing.optimal());
    ++solved_shops;
  }
  BOOST_TEST(solved_shops > testing::trials(400));
}

BOOST_AUTO_TEST_CASE(a_rule_that_cannot_matter_is_dropped) {
  const std::string machines = "machines: [{id: M}, {id: N}]\n";
  const auto jobs = [](const std::string& fields) {
    return fmt::format("jobs: [{{id: a, duration: 6, {0}}}, {{id: b, duration: 4, {0}}}]\n",
                       fields);
  };
  const std::string calendar = "start: 2026-03-02 06:00\nmachines: [{id: M, calendar: c}]\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {machines + jobs("family: x, weight: 2, release: 0, setup: 0"), ""},
      {machines + jobs("family: x") + "setups: [{from: x, to: y, duration: 5}]", ""},
      {machines + jobs("setup: 1"), "setups "},
      {machines + jobs("due: 1") + "goals: [makespan]", ""},
      {machines + jobs("due: 1, weight: 0"), ""},
      {machines + jobs("due: 1, weight: 2.5"), "due goals "},
      {machines + jobs("") + "goals: [setup_time, late_jobs, makespan]", ""},
      {machines + jobs("prefers: [M, N]"), ""},
      {machines + jobs("prefers: [M]"), "prefers goals "},
      {machines + jobs("tools: [t]") + "tools: [{id: t, count: 2}]", ""},
      {machines + jobs("tools: [t]"), "tools "},
      {machines + jobs("") + "horizon: 10\nunplaced: allow", ""},
      {machines + jobs("") + "horizon: 9", "horizon "},
      {machines + "jobs: [{id: a}]\ntimes: [{job: a, M: 3, N: 3}]", ""},
      {machines + "jobs: [{id: a}]\ntimes: [{job: a, M: 3, N: 4}]", "times "},
      {"machines: [{id: M, speed: 2}, {id: N, speed: 3, status: down}]\n" + jobs(""), ""},
      {"machines: [{id: M, speed: 2}, {id: N}]\n" + jobs(""), "speed "},
      {calendar + jobs("") + "calendars: {c: [Mon-Sun 00:00-24:00]}", ""},
      {calendar + jobs("") + "calendars: {c: [Mon 06:00-14:00]}\nbreaks: pause", "calendars "},
      {calendar + jobs("") + "calendars: {c: [Mon 06:00-14:00]}", "calendars breaks "},
      {machines +
           "unplaced: allow\njobs: [{id: a, duration: 1}, {id: b, duration: 5, deadline: 4}]",
       ""}};
  for (const auto& [yaml, keys] : cases) BOOST_TEST(keys_of_rules(yaml) == keys, yaml);
}

BOOST_AUTO_TEST_CASE(priority_orders_jobs_where_that_costs_no_goal) {
  const auto shop = [](const std::string& a, const std::string& b, const std::string& c) {
    return fmt::format(
        "machines: [{{id: M}}]\njobs: [{{id: a, duration: 2, setup: 1, priority: 3, {}}},"
        "{{id: b, duration: 3, setup: 1, priority: 2, {}}},"
        "{{id: c, duration: 4, setup: 1, priority: 1, {}}}]",
        a, b, c);
  };
  for (const Method& method : {brute(), method_of(testing::bundled_solver("classic", "atc"))}) {
    BOOST_TEST(order_on_first_machine(shop("", "", ""), method) == "cba");
    BOOST_TEST(order_on_first_machine(shop("due: 3", "", ""), method) == "acb");
    BOOST_TEST(order_on_first_machine(shop("deadline: 8", "", ""), method) == "cab");
    BOOST_TEST(order_on_first_machine(shop("family: x", "family: y", "family: x"), method) ==
               "cab");
    BOOST_TEST(order_on_first_machine(shop("", "", "") + "\ngoals: [flow_time]", method) == "abc");
  }
}

BOOST_AUTO_TEST_CASE(a_solver_that_lies_is_found_out) {
  using Lie = std::function<void(Solution&)>;
  const std::vector<std::pair<Lie, std::string>> lies{
      {[](Solution& s) { --s.bookings[0].end; }, "but takes 4 minutes"},
      {[](Solution& s) { s.bookings[1].setup_start = s.bookings[1].start; },
       "its setup there takes"},
      {[](Solution& s) { std::swap(s.bookings[0], s.bookings[1]); }, "runs until"},
      {[](Solution& s) {
         s.bookings[1] = {1, 0, never - 5, never - 4, never};
       },
       "the horizon"},
      {[](Solution& s) { s.bookings[0].setup_start = -never - 1; }, "is set up from"},
      {[](Solution& s) { s.bookings[1] = s.bookings[0]; }, "twice"},
      {[](Solution& s) { s.bookings[1].job = 7; }, "does not exist"},
      {[](Solution& s) { s.bookings[1].machine = 7; }, "do not match"},
      {[](Solution& s) { s.bookings.pop_back(); }, "do not match"},
      {[](Solution& s) { s.bookings[1].machine = s.machine_of[1] = 1; }, "not eligible"},
      {[](Solution& s) { ++s.goal_bounds[0]; }, "above the tardiness"},
      {[](Solution& s) { s.lower_bound = 1000; }, "above the makespan"},
      {[](Solution& s) {
         s.conflict = {0, 1};
       },
       "conflict"},
      {[](Solution& s) { s.conflict = {9}; }, "conflict"}};
  for (const auto& lie : lies) {
    const Method liar = brute([&](Solution& solution, const Options&) { lie.first(solution); });
    BOOST_TEST_INFO(lie.second);
    BOOST_CHECK_EXCEPTION(solve_shop(version_2(two_jobs_with_setups), liar), PluginError,
                          [&](const PluginError& error) {
                            return std::string(error.what()).find(lie.second) != std::string::npos;
                          });
  }
}

BOOST_AUTO_TEST_CASE(no_plan_is_proved_only_by_a_conflict) {
  for (const bool proved : {false, true}) {
    const Method method = brute([&](Solution& solution, const Options&) {
      solution = {Assignment(2, no_machine)};
      if (proved) solution.conflict = {1, 0};
    });
    const std::string words = proved ? "no plan exists: jobs 'b', 'a'" : "no plan was found";
    BOOST_CHECK_EXCEPTION(
        solve_shop(version_2(two_jobs_with_setups), method), NoPlan, [&](const NoPlan& error) {
          return error.proved == proved && std::string(error.what()).starts_with(words);
        });
  }
}

BOOST_AUTO_TEST_CASE(an_answer_without_bookings_is_laid_out) {
  const Method method =
      brute([](Solution& solution, const Options&) { solution.bookings.clear(); });
  BOOST_TEST(solve_shop(version_2(two_jobs_with_setups), method).standing.makespan == 10);
}

BOOST_AUTO_TEST_CASE(threads_share_an_instance_and_each_has_its_own_callbacks) {
  struct sigaction before {};
  sigaction(SIGINT, nullptr, &before);
  const Instance instance = prepare(version_2(two_jobs_with_setups));
  const Method method = brute([](Solution& solution, const Options& options) {
    options.progress(10, 0);
    if (options.should_stop()) solution.stop_reason = StopReason::interrupted;
  });
  std::atomic<int> right = 0;
  const auto work = [&](bool stop) {
    Ticks seen = 0;
    const Monitor monitor{[&] { return stop; }, [&](Ticks makespan, Ticks) { seen = makespan; }};
    const Standing standing = solve(instance, method, monitor).standing;
    if (seen == 10 && (standing.stop_reason == StopReason::interrupted) == stop) ++right;
  };
  std::vector<std::thread> threads;
  for (const bool stop : {true, false, true, false}) threads.emplace_back(work, stop);
  for (std::thread& thread : threads) thread.join();
  BOOST_TEST(right == 4);

  const Monitor failing{.progress = [](Ticks, Ticks) { throw std::domain_error("the caller's"); }};
  BOOST_CHECK_THROW(solve(instance, method, failing), std::domain_error);
  struct sigaction after {};
  sigaction(SIGINT, nullptr, &after);
  BOOST_TEST((after.sa_handler == before.sa_handler));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::host
