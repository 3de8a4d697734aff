// Replans of small random shops, against a search of every plan that the model allows.
#include <algorithm>
#include <array>
#include <optional>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "tests/framework_stub/cli/workshop.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {

namespace {

/// The tardiness, the makespan and the moves.
using DayGoals = std::array<int, 3>;

/// Two machines that start as family 0, a plan with gaps, and a rush order, which comes last.
class RandomDay {
 public:
  struct Order {
    int duration, family, setup, release, due;
    int machine = -1, setup_start = 0, start = 0;  ///< In the earlier plan.
    bool kept = false;
  };

  explicit RandomDay(unsigned seed) : rng_(seed) {
    for (auto& from : changeovers_) {
      for (int& setup : from) setup = draw(2) == 0 ? -1 : draw(3);
    }
    std::array<int, 2> free_at{};
    std::array<int, 2> family{};
    for (Order& order : orders) {
      order = {1 + draw(5), draw(3), draw(3), draw(2) * draw(10), draw(25)};
      if (&order == &orders.back()) break;
      const int machine = order.machine = draw(2);
      const int setup = setup_time(order, std::exchange(family[machine], order.family));
      order.start = std::max(order.release, free_at[machine] + draw(2) * draw(9) + setup);
      order.setup_start = order.start - setup;
      free_at[machine] = order.start + order.duration;
      const bool has_ended = order.setup_start < now && free_at[machine] <= now;
      order.kept = order.setup_start < now + freeze && (machine < machines_up_ || has_ended);
    }
  }

  void write_into(const Workshop& shop) const {
    std::ostringstream jobs;
    std::ostringstream plan;
    std::ostringstream setups;
    for (std::size_t i = 0; i < orders.size(); ++i) {
      const Order& o = orders[i];
      jobs << i << ',' << o.duration << ",F" << o.family << ',' << o.setup << ',' << o.release
           << ',' << o.due << '\n';
      if (o.machine >= 0) plan << i << ",M" << o.machine << ',' << o.start << '\n';
    }
    for (int pair = 0; pair < 9; ++pair) {
      if (const int setup = changeovers_[pair / 3][pair % 3]; setup >= 0)
        setups << 'F' << pair / 3 << ",F" << pair % 3 << ',' << setup << '\n';
    }
    shop.write("jobs.csv", "id,duration,family,setup,release,due\n" + jobs.str());
    shop.write("old.csv", "job,machine,start\n" + plan.str());
    shop.write("setups.csv", "from,to,duration\nF8,F9,1\n" + setups.str());
    shop.write("machines.csv", std::string("id,family,status\nM0,F0,up\nM1,F0,") +
                                   (machines_up_ == 2 ? "up\n" : "down\n"));
    shop.configure("version: 2\nsetups: setups.csv\n");
  }

  /// Tries each order of the jobs, cut in two for the machines.
  [[nodiscard]] DayGoals best() const {
    std::vector<int> jobs{-1, 0, 1, 2, 3, 4, 5};
    DayGoals least{1000};
    do {
      least = std::min(least, goals_of(jobs).value_or(least));
    } while (std::ranges::next_permutation(jobs).found);
    return least;
  }

 private:
  int draw(int bound) { return static_cast<int>(rng_() % bound); }

  [[nodiscard]] int setup_time(const Order& order, int last) const {
    const int entry = changeovers_[last][order.family];
    return entry >= 0 ? entry : last == order.family ? 0 : order.setup;
  }

  [[nodiscard]] std::optional<DayGoals> goals_of(const std::vector<int>& jobs) const {
    DayGoals goals{};
    int machine = 0;
    int free_at = 0;
    int family = 0;
    for (const int job : jobs) {
      if (job < 0) {
        machine = 1;
        free_at = family = 0;
        continue;
      }
      const Order& o = orders[job];
      const int setup = setup_time(o, std::exchange(family, o.family));
      const bool stays =
          machine == o.machine && free_at <= o.setup_start && setup == o.start - o.setup_start;
      if (o.kept ? !stays : machine >= machines_up_) return std::nullopt;
      free_at =
          (o.kept ? o.start : std::max(std::max(free_at, now) + setup, o.release)) + o.duration;
      goals = {goals[0] + std::max(0, free_at - o.due), std::max(goals[1], free_at),
               goals[2] + (o.machine >= 0 && o.machine != machine ? 1 : 0)};
    }
    return goals;
  }

  std::mt19937 rng_;
  std::array<std::array<int, 3>, 3> changeovers_{};  ///< -1 is no entry.
  int machines_up_ = draw(4) == 0 ? 1 : 2;

 public:
  int now = draw(10);
  int freeze = draw(3) * draw(12);
  std::array<Order, 6> orders{};
};

}  // namespace

BOOST_FIXTURE_TEST_CASE(a_replan_is_the_best_that_keeps_the_past_and_the_frozen_jobs, Workshop) {
  for (int seed = 0; seed < trials(40); ++seed) {
    const RandomDay day(seed);
    day.write_into(*this);
    const std::string flags = " --from old.csv --now " + std::to_string(day.now) + " --freeze " +
                              std::to_string(day.freeze);
    const std::string command = "run shop.yaml -o new.csv" + flags;
    BOOST_TEST_INFO_SCOPE("seed " << seed << ": " << command << '\n'
                                  << read("jobs.csv") << read("old.csv") << read("setups.csv"));
    const DayGoals best = day.best();
    for (const std::string solver : {"auto", "atc"}) {
      const Json result = json(fmt::format("{} --solver {}", command, solver));
      for (const Json& one : result["assignments"]) {
        const RandomDay::Order& order = day.orders[std::stoi(one["job"].get<std::string>())];
        if (order.kept) {
          BOOST_TEST(one["machine"] == "M" + std::to_string(order.machine));
          BOOST_TEST(one["setup_start"] == order.setup_start);
          BOOST_TEST(one["start"] == order.start);
        } else {
          BOOST_TEST(one["setup_start"] >= day.now);
        }
      }
      DayGoals values{};
      for (std::size_t i = 0; i < values.size(); ++i) values[i] = result["goals"][i]["value"];
      BOOST_TEST(result["goals"][0]["lower_bound"] <= best[0]);
      BOOST_TEST(result["moved"].size() == values[2]);
      if (solver == "auto") BOOST_TEST(result["status"] == "optimal");
      BOOST_TEST((result["status"] == "optimal" ? values == best : values >= best));
      BOOST_TEST(json("verify shop.yaml new.csv" + flags)["goals"][2]["value"] == values[2]);
    }
  }
}

}  // namespace eligo::testing
