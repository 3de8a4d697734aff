// Accounts and usage, against a count of the plan hour by hour.
#include <algorithm>
#include <map>

#include <boost/test/unit_test.hpp>

#include "framework_stub/report/explain/prose.hpp"
#include "tests/framework_stub/explain/full_shop.hpp"
#include "tests/support/trials.hpp"

namespace eligo::host {
namespace {

bool occupies(const Booking& booking, Ticks time) {
  return booking.setup_start <= time && time < booking.end;
}

bool uses_tool(const Rulebook& rules, Job job, Rules::Index tool) {
  return std::ranges::count(rules.tools(job), tool, &Rules::ToolUse::tool) > 0;
}

bool lacks_a_tool(const Result& result, const Rulebook& rules, Job job, Ticks time) {
  return std::ranges::any_of(rules.tools(job), [&](const Rules::ToolUse& use) {
    return std::ranges::count_if(result.schedule.bookings(), [&](const Booking& other) {
             return occupies(other, time) && uses_tool(rules, other.job, use.tool);
           }) >= rules.shop().rules.tool_counts[use.tool];
  });
}

/// What the machine does in the hour that begins at `time`. Reason::idle stands for any free time.
Reason state_of(const Result& result, const Rulebook& rules, MachineRow row, Ticks time) {
  const OpenHours* const hours = rules.open_hours(row);
  const bool is_open = hours == nullptr || hours->between(time, time + 1) == 1;
  const bool is_up = hours == nullptr || rules.uptime(row).between(time, time + 1) == 1;
  const Reason shut = is_up ? Reason::closed : Reason::downtime;
  for (const Booking& booking : result.schedule.on(row)) {
    if (!occupies(booking, time)) continue;
    if (!is_open && rules.breaks(row) == Breaks::pause) return shut;
    return time < booking.start ? Reason::other_setups : Reason::other_jobs;
  }
  if (time < rules.shop().machines[row].available_from || time >= rules.available_until(row)) {
    return Reason::unavailable;
  }
  return is_open ? Reason::idle : shut;
}

void check_account(const Result& result, const Ledger& ledger, const Account& account) {
  const Rulebook& rules = ledger.rules;
  const Booking& booking = *account.booking;
  std::map<Reason, Ticks> told;
  Ticks sum = 0;
  for (const Part& part : account.parts) {
    BOOST_TEST(part.length > 0);
    sum += part.length;
    told[part.reason] += part.length;
    BOOST_TEST(part.holders.empty() == (part.reason != Reason::tool));
    for (const Job holder : part.holders) {
      BOOST_TEST((holder != account.job && uses_tool(rules, holder, part.tool)));
    }
  }
  BOOST_TEST(sum == booking.end);
  if (account.placed) {
    BOOST_TEST(told[Reason::run] == *rules.run_time(account.job, booking.machine));
    BOOST_TEST(told[Reason::setup] == rules.setup_in(booking));
    BOOST_TEST(told[Reason::release] == std::min(rules.release(account.job), booking.setup_start));
  }

  std::map<Reason, Ticks> counted;
  Ticks without_tool = 0;
  const Ticks hour = rules.shop().scale.ticks_per_unit;
  for (Ticks time = account.ready; time < booking.setup_start; time += hour) {
    const Reason state = state_of(result, rules, booking.machine, time);
    counted[state] += hour;
    without_tool +=
        state == Reason::idle && lacks_a_tool(result, rules, account.job, time) ? hour : 0;
  }
  for (const Reason reason : {Reason::unavailable, Reason::other_jobs, Reason::other_setups,
                              Reason::closed, Reason::downtime}) {
    BOOST_TEST(told[reason] == counted[reason]);
  }
  BOOST_TEST(told[Reason::tool] >= without_tool);
}

void check_usage(const Result& result, const Review& found) {
  const Rulebook& rules = found.ledger->rules;
  const Ticks hour = rules.shop().scale.ticks_per_unit;
  const auto total = [](const Usage& one) {
    return one.running + one.setting_up + one.closed + one.waiting + one.idle;
  };
  for (MachineRow row = 0; row < found.machines.size(); ++row) {
    std::map<Reason, Ticks> counted;
    for (Ticks time = 0; time < result.standing.makespan; time += hour) {
      counted[state_of(result, rules, row, time)] += hour;
    }
    const Usage& usage = found.machines[row];
    BOOST_TEST((total(usage) == result.standing.makespan));
    BOOST_TEST((usage.running == counted[Reason::other_jobs]));
    BOOST_TEST((usage.setting_up == counted[Reason::other_setups]));
    BOOST_TEST((usage.waiting + usage.idle == counted[Reason::idle]));
  }
  for (const auto& [tool, usage, waited_for] : found.tools) {
    Ticks running = 0;
    for (const Booking& booking : result.schedule.bookings()) {
      running += uses_tool(rules, booking.job, tool) ? rules.run_in(booking) : 0;
    }
    const auto copies = std::ssize(found.ledger->tools[tool].copies);
    BOOST_TEST(copies <= rules.shop().rules.tool_counts[tool]);
    BOOST_TEST((usage.running == running && total(usage) == copies * result.standing.makespan));
  }
}

/// The account of job X, a line a part.
std::string account_of_x(const std::string& yaml) {
  const PlannedShop shop("version: 2\nstart: 2026-03-02 08:00\ntime_unit: hours\n" + yaml);
  const Section section = accounts_section(shop.result, review(shop.result, std::vector<Job>{0}));
  std::string text = std::get<std::string>(section.blocks[0]) + "\n";
  for (const auto& row : std::get<ProseTable>(section.blocks[1]).rows) {
    text += row[0] + ": " + row[1] + "\n";
  }
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(accounts)

BOOST_AUTO_TEST_CASE(the_parts_add_up_to_the_end_and_match_the_plan) {
  std::map<Reason, int> met;
  for (int seed = 0; seed < testing::trials(150); ++seed) {
    testing::Rng rng(seed);
    const std::string yaml = random_full_shop(rng);
    BOOST_TEST_CONTEXT(yaml) {
      const PlannedShop shop(yaml);
      const Review found = review(shop.result);
      check_usage(shop.result, found);
      for (Job job = 0; job < shop.instance.shop.jobs.size(); ++job) {
        const Account account = account_of(*found.ledger, job);
        BOOST_TEST((account.booking || !account.placed));
        if (account.booking) check_account(shop.result, *found.ledger, account);
        for (const Part& part : account.parts) ++met[part.reason];
      }
    }
  }
  BOOST_TEST(met.size() == 13);  // all but Reason::now
}

BOOST_AUTO_TEST_CASE(a_tool_is_named_with_its_holder) {
  BOOST_TEST(
      account_of_x(R"(
machines: [{id: P1}, {id: P2}]
jobs:
- {id: X, duration: 2, setup: 0.5, release: 1, due: 5, tools: mould, machines: P1}
- {id: A, duration: 4, fixed_start: 0, tools: mould, machines: P2}
)") ==
      R"(X ends at 2026-03-02 14:30 on P1, 1 h 30 min late: it is due at 2026-03-02 13:00. No other machine can take it.
1 h: waiting for its release
3 h: waiting for mould, held by A
30 min: its own setup
2 h: its own run
6 h 30 min: in all, from the start of the plan to its end
)");
}

BOOST_AUTO_TEST_CASE(a_job_that_misses_the_day_waits_for_the_next) {
  BOOST_TEST(
      account_of_x(R"(
calendars: {days: [Mon-Fri 08:00-16:00]}
machines: [{id: P1, calendar: days}]
jobs:
- {id: X, duration: 5, due: 4}
- {id: A, duration: 6, fixed_start: 0}
)") ==
      R"(X ends at 2026-03-03 13:00 on P1, 25 h late: it is due at 2026-03-02 12:00. Even in an empty shop it would be 1 h late, on P1. No other machine can take it.
6 h: P1 runs A
16 h: P1 is closed
2 h: P1 is free, but in gaps too short for it
5 h: its own run
29 h: in all, from the start of the plan to its end
)");
}

BOOST_AUTO_TEST_CASE(in_an_empty_shop_no_other_job_spares_the_setup) {
  const std::string text = account_of_x(R"(
machines: [{id: P1}]
jobs:
- {id: X, family: red, setup: 2, duration: 3, due: 4}
- {id: A, family: red, setup: 2, duration: 1, release: 9}
)");
  BOOST_TEST(text.find("Even in an empty shop it would be 1 h late") != std::string::npos, text);
}

BOOST_AUTO_TEST_CASE(a_free_machine_is_of_no_use_without_the_tool) {
  const std::string text = account_of_x(R"(
machines: [{id: P1}, {id: P2, speed: 0.1}]
jobs:
- {id: X, duration: 2, tools: die}
- {id: A, duration: 4, tools: die, fixed_start: 0, machines: P1}
)");
  BOOST_TEST(text.find("is free for 4 h meanwhile. But die is taken for 4 h of the wait.") !=
                 std::string::npos,
             text);
}

BOOST_AUTO_TEST_CASE(a_job_that_is_left_out_has_an_account_up_to_its_deadline) {
  const std::string text = account_of_x(R"(
unplaced: allow
machines: [{id: P1}]
jobs:
- {id: X, duration: 5, deadline: 8}
- {id: A, duration: 6, fixed_start: 0, weight: 9}
)");
  BOOST_TEST(text.starts_with("X is left out"), text);
  BOOST_TEST(text.ends_with("6 h: P1 runs A\n2 h: P1 is free, but in gaps too short for it\n"
                            "8 h: in all, from the start of the plan\n"),
             text);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::host
