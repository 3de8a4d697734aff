// What a planner reads, on shops whose answers are worked out by hand.
#include <boost/test/unit_test.hpp>

#include "tests/framework_stub/explain/explained.hpp"

namespace eligo::host {
namespace {

void expect_words(const Explained& explained, std::initializer_list<const char*> phrases) {
  const std::string words = explained.words();
  for (const char* phrase : phrases) {
    BOOST_TEST((words.find(phrase) != std::string::npos), "no '" << phrase << "' in:\n" << words);
  }
}

const std::string rf_shop = R"(
machines:
- {id: T1, capabilities: rf}
- {id: T2, capabilities: rf, available_from: 10}
- {id: T3, capabilities: rf, available_from: 500}
- {id: T4, capabilities: digital}
- {id: T5, capabilities: digital}
- {id: T6, capabilities: rf, status: down}
jobs:
- {id: A, duration: 20, requires: rf}
- {id: B, duration: 20, requires: rf}
- {id: C, duration: 20, requires: rf}
- {id: D, duration: 20, requires: rf}
- {id: E, duration: 10, requires: digital}
)";

const std::string three_on_two = R"(
machines: [{id: M1}, {id: M2}]
jobs: [{id: A, duration: 6}, {id: B, duration: 7}, {id: C, duration: 7}]
)";

}  // namespace

BOOST_AUTO_TEST_SUITE(prose)

BOOST_AUTO_TEST_CASE(the_sum_counts_late_machines) {
  expect_words(
      Explained(rf_shop),
      {"4 jobs can run only on T1, T2 or T3", "rf | 4 | 80 minutes",
       "(waiting until T2 is free) |  | 10 minutes", "Total | 4 | 90 minutes",
       "1 of the machines is free too late", "90 / 2 = 45.00 minutes each",
       "a multiple of 10 minutes, so the last job ends at 50 minutes at best", "so it is optimal"});
}

BOOST_AUTO_TEST_CASE(equal_changes_share_a_line_and_the_cheapest_comes_first) {
  expect_words(Explained(rf_shop), {"1 | Bring T6 back up | 50 | 40 | 10 minutes",
                                    "2 | Qualify T4 or T5 for rf | 50 | 40 | 10 minutes",
                                    "3 | Add a machine like T1, T2 or T3 | 50 | 40 | 10 minutes",
                                    "T1 | 90 | 40 minutes", "T3, T4 or T5 | 50 | nothing"});
}

BOOST_AUTO_TEST_CASE(indivisible_jobs) {
  expect_words(Explained(three_on_two),
               {"20 / 2 = 10 minutes each.", "3 jobs of 6 minutes or more have to share M1 and M2",
                "7 + 6 = 13 minutes", "Add a machine like M1 or M2 | 13 | 7 | 6 minutes"});
}

BOOST_AUTO_TEST_CASE(whole_jobs_crowd_other_machines_than_the_busiest) {
  expect_words(
      Explained(R"(
machines: [{id: M1}, {id: M2}, {id: M3}]
jobs:
- {id: A, duration: 5, machines: M1}
- {id: B, duration: 5, machines: M1}
- {id: C, duration: 6, machines: M2..M3}
- {id: D, duration: 6, machines: M2..M3}
- {id: E, duration: 6, machines: M2..M3}
)"),
      {"before 12 minutes: jobs cannot be split, and 3 long ones have to share M2 and M3"});
}

BOOST_AUTO_TEST_CASE(whole_jobs_that_no_count_explains) {
  expect_words(
      Explained(R"(
machines: [{id: M1}, {id: M2}]
jobs: [{id: A, duration: 9}, {id: B, duration: 4}, {id: C, duration: 4}, {id: D, duration: 3}]
)"),
      {"another 1 minute because jobs cannot be split", "whole jobs takes at least 11 minutes"});
}

BOOST_AUTO_TEST_CASE(a_schedule_that_is_not_proved_optimal) {
  expect_words(Explained(three_on_two, {solving_with("lpt"), solving_with("lpt")}),
               {"It is not proved optimal", "| 13 | 7 |", "at most 3 minutes of a saving"});
}

BOOST_AUTO_TEST_CASE(a_better_solver_is_not_mistaken_for_a_change) {
  const Explained explained(R"(
machines: [{id: M1}, {id: M2}]
jobs: [{id: A, duration: 1}, {id: B, duration: 1}, {id: C, duration: 2}]
)",
                            {solving_with("list")});
  expect_words(explained,
               {"It is not optimal", "With no change to the shop, solver 'second' saves 1",
                "No single change helps: job C takes that long on any machine"});
}

BOOST_AUTO_TEST_CASE(a_long_job_that_waits_for_its_machine) {
  expect_words(Explained(R"(
machines: [{id: M1}, {id: M2, capabilities: big, available_from: 5}, {id: M3, capabilities: big, available_from: 6}]
jobs: [{id: A, duration: 30, requires: big}, {id: B, duration: 2}]
)"),
               {"job A alone takes until then", "5 minutes + 30 minutes = 35 minutes",
                "Qualify M1 for big | 35 | 30"});
}

BOOST_AUTO_TEST_CASE(bottlenecks_that_tie) {
  expect_words(Explained(R"(
machines: [{id: M1, capabilities: a}, {id: M2, capabilities: b}, {id: M3}]
jobs:
- {id: A1, duration: 5, requires: a}
- {id: A2, duration: 5, requires: a}
- {id: B1, duration: 4, requires: b}
- {id: B2, duration: 6, requires: b}
)"),
               {"2 jobs can run only on M1", "2 jobs can run only on M2", "Another bottleneck ties",
                "No single change helps", "ties with the one at M", "M1 | 10 |  | A1 and A2"});
}

BOOST_AUTO_TEST_CASE(a_new_machine_takes_pinned_jobs_only_if_the_advice_says_so) {
  expect_words(Explained(R"(
machines: [{id: M1}, {id: M2}]
jobs: [{id: A, duration: 5, machines: M1}, {id: B, duration: 5, machines: M1}]
)"),
               {"1 | Add a machine like M1, also for jobs that name it | 10 | 5"});
}

BOOST_AUTO_TEST_CASE(no_work) {
  for (const char* jobs : {"[]", "[{id: A, duration: 0}]"}) {
    expect_words(Explained(std::string("machines: [{id: M1}]\njobs: ") + jobs),
                 {"There is no work", "there is nothing to shorten"});
  }
}

BOOST_AUTO_TEST_CASE(an_interrupt_keeps_what_was_found_and_says_what_is_missing) {
  int solves = 0;
  const Solve counting = [&, solve = solving_with("auto")](const Problem& problem, double effort,
                                                           const Deadline& deadline) {
    ++solves;
    return solve(problem, effort, deadline);
  };
  const Explained explained(rf_shop,
                            {.advise = counting, .interrupted = [&] { return solves > 0; }});
  BOOST_TEST(explained.explanation.advice->ranking.improvements.size() == 1U);
  expect_words(explained, {"The search was interrupted with",
                           "untried, none of which can end before 30 minutes",
                           "interrupted before the loss of"});
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::host
