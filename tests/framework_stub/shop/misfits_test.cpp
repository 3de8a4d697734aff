#include "framework_stub/shop/misfits.hpp"

#include <random>

#include <fmt/core.h>

#include "plugin/sdk/conformance/referee.hpp"
#include "tests/framework_stub/shop/full_plant.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

std::string contradictions(const Plant& plant) {
  const host::Shop shop = plant.read();
  return refusal<host::CannotSchedule>([&] { refuse_contradictions(shop); });
}

/// Of the only job, in a shop that is open for 270 and 210 minutes on Mondays.
std::string reason_for(const std::string& job, const std::string& config = "",
                       const std::string& machine = "") {
  const std::string blocks =
      "calendars: {c: [Mon 08:00-12:30, Mon 13:30-17:00], once: 2026-03-02 06:00-07:00}\n";
  const auto misfits =
      find_misfits(full_plant("",
                              blocks + "jobs: [{id: J, " + job + "}]\nmachines: [{id: A, " +
                                  (machine.empty() ? "calendar: c" : machine) + "}]\n" + config,
                              "")
                       .read());
  return misfits.empty() ? "fits" : misfits.front().reason;
}

Plant random_tight_plant(std::mt19937& random, int jobs) {
  const auto below = [&](unsigned end) { return random() % end; };
  const auto perhaps = [&](unsigned end) {
    return below(2) == 0 ? std::to_string(below(end)) : "";
  };
  std::string table = "id,duration,setup,family,release,deadline,fixed_start,tools,machines\n";
  for (int job = 0; job < jobs; ++job) {
    table += fmt::format("J{},{},{},f{},{},{},{},{},{}\n", job, below(5), perhaps(4), below(3),
                         perhaps(3), below(4) == 0 ? perhaps(16) : "", perhaps(10), perhaps(2),
                         perhaps(2));
  }
  const std::array breaks{"avoid", "pause", "unattended"};
  return full_plant(
      table,
      fmt::format("horizon: 20\nbreaks: {}\ncalendars: {{c: [2026-03-02 06:00-06:06, 2026-03-02 "
                  "06:08-06:{}]}}",
                  breaks[below(3)], 10 + below(9)),
      fmt::format("id,calendar,family,available_from\n0,c,f0,\n1,,,{}\n", below(8)),
      {{"setups", fmt::format("from,to,machine,duration\nf0,f1,{},{}\nf2,f1,,{}\nf1,f1,0,{}\n",
                              perhaps(2), below(5), below(5), below(3))}});
}

/// Whether the brute force finds a plan with the job in it, or with all.
bool has_plan(const host::Shop& shop, std::optional<Job> only) {
  TinyShop tiny{derive_eligibility(shop).problem, shop.rules};
  tiny.rules.available_until.assign(shop.machines.size(), *shop.horizon);
  tiny.rules.optional.assign(shop.jobs.size(), only ? 1 : 0);
  if (only) tiny.rules.optional[*only] = 0;
  return best_plan(tiny).has_value();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(misfits)

BOOST_AUTO_TEST_CASE(each_obstacle_has_its_words) {
  BOOST_TEST(reason_for("duration: 270") == "fits");
  BOOST_TEST(reason_for("duration: 425") == "needs 425 minutes; the longest open span is 270");
  BOOST_TEST(reason_for("duration: 425", "breaks: pause") == "fits");
  BOOST_TEST(reason_for("duration: 270, setup: 1") ==
             "needs 271 minutes with its setup; the longest open span is 270");
  BOOST_TEST(reason_for("duration: 90", "breaks: pause", "calendar: once") ==
             "needs 90 minutes; the open time that is left is 60");
  BOOST_TEST(reason_for("duration: 1, release: 70", "", "calendar: once") ==
             "finds its machines closed from 2026-03-02 07:10 on");
  BOOST_TEST(reason_for("duration: 1, release: 60, deadline: 30") ==
             "is released at 2026-03-02 07:00, after its deadline at 2026-03-02 06:30");
  BOOST_TEST(reason_for("duration: 60, deadline: 150") ==
             "cannot end before 2026-03-02 09:00, on A; its deadline is at 2026-03-02 08:30");
  BOOST_TEST(
      mentions(reason_for("duration: 60", "horizon: 150"), "the horizon is at 2026-03-02 08:30"));
  BOOST_TEST(mentions(reason_for("duration: 60", "", "available_until: 59"),
                      "available until 2026-03-02 06:59"));
  BOOST_TEST(
      reason_for("duration: 1, fixed_start: 0") ==
      "has a fixed start at 2026-03-02 06:00, but cannot start before 2026-03-02 08:00, on A");
  BOOST_TEST(mentions(reason_for("duration: 1, fixed_start: -5"), "05:55, before the plan begins"));
  BOOST_TEST(reason_for("duration: 1, tools: t", "tools: [{id: t, count: 0}]") ==
             "needs the tool 't', and there is none");
  BOOST_TEST(reason_for("duration: 1", "", "status: down") ==
             "no machine can take it: only A could, and it is down");
  BOOST_TEST(reason_for("family: f", "times: [{family: f}]") ==
             "no machine can take it: its row in `times` is empty");
  BOOST_TEST(mentions(reason_for("duration: 1e16", "", "speed: 0.001"), "past the limit"));
}

BOOST_AUTO_TEST_CASE(contradictions_name_their_rows_unless_jobs_may_be_left_out) {
  const std::string jobs =
      "id,duration,fixed_start,machines,tools,requires\na,60,0,A,,\nb,60,59,A,,\nc,60,100,,t,\n"
      "d,60,110,,t,\nlong,500,,B,,\nodd,1,,,,laser\n";
  const std::string config = "calendars: {c: daily 06:00-14:00}\n";
  const std::string machines = "id,calendar\nA,\nB,c\n";
  const std::string text = contradictions(full_plant(jobs, config, machines));
  for (const char* part : {"jobs:3: job 'b' collides with 'a' (row 2) at 2026-03-02 06:59",
                           "can run only on A", "jobs:5: job 'd' collides with 'c' (row 4)",
                           "hold the tool 't'", "jobs:6: job 'long' needs 500 minutes",
                           "`breaks: pause`", "jobs:7: no machine can take job 'odd'"})
    BOOST_TEST(mentions(text, part));
  BOOST_TEST(contradictions(full_plant(jobs, config + "unplaced: allow", machines)) ==
             "(nothing was refused)");
  BOOST_TEST(mentions(contradictions(full_plant("id,duration,fixed_start\na,9,0\nb,9,1\nc,9,2\n")),
                      "all have a fixed start, and can run only on A, B"));
}

BOOST_AUTO_TEST_CASE(what_is_refused_has_no_plan_and_a_lone_job_is_judged_exactly) {
  std::mt19937 random(2);
  int misfits = 0;
  int collisions = 0;
  for (int trial = 0; trial < trials(600); ++trial) {
    const Plant plant = random_tight_plant(random, 1 + trial % 4);
    BOOST_TEST_INFO_SCOPE(plant.jobs + plant.machines + plant.config + "\n" +
                          plant.tables.at("setups"));
    const host::Shop shop = plant.read();
    for (const auto& [job, reason] : find_misfits(shop)) {
      ++misfits;
      BOOST_TEST_REQUIRE(!has_plan(shop, job), reason);
    }
    const std::string text = refusal<host::CannotSchedule>([&] { refuse_contradictions(shop); });
    const bool refused = !text.starts_with('(');
    collisions += text.find("collides") != text.npos ? 1 : 0;
    if (refused || shop.jobs.size() == 1) BOOST_TEST_REQUIRE(has_plan(shop, {}) == !refused, text);
  }
  BOOST_TEST((misfits > 0 && collisions > 0));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
