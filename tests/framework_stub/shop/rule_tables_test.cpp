// The tables of version 2, and its calendars.
#include <random>

#include <fmt/core.h>

#include "tests/framework_stub/shop/full_plant.hpp"
#include "tests/support/bundled.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

Plant with_table(const std::string& key, const std::string& table, const std::string& jobs) {
  const bool is_inline = table.starts_with("\n") || table.starts_with(" [");
  return is_inline ? full_plant(jobs, key + ":" + table)
                   : full_plant(jobs, "", "id\nA\nB\n", {{key, table}});
}

Plant with_setups(const std::string& table) {
  return with_table("setups", table, "id,duration,family,setup\nw,1,white,7\nr,1,red,\n");
}

/// White to white and red, then red to both, on each machine.
std::string setup_times(const std::string& table) {
  const host::Shop shop = with_setups(table).read();
  const host::EmptyShop empty(shop);
  std::vector<Ticks> times;
  for (const Machine machine : {0, 1}) {
    for (const Job last : {0, 1}) {
      for (const Job next : {0, 1})
        times.push_back(empty.model().setup_time(next, machine, empty.model().family(last)));
    }
  }
  return in_units(shop, times);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(rule_tables)

BOOST_AUTO_TEST_CASE(times_in_every_shape) {
  const std::string jobs = "id,duration,family,quantity\nx,5,steel,2.5\ny,,steel,3\nz,9,tin,4\n";
  for (const char* table :
       {"job|family|A|B\n|steel||30\ny||60|90\n|gold|1|1\n",
        "Job No;Product;Note;b (h);A\n;Steel;hard;0,5;-\ny;steel;;1:30;1h\n",
        "family,job,Work Center,Time (h)\nsteel,,B,0.5\n,y,B,1.5\n,y,A,1\n,y,A,1\nTotal,,,4\n",
        " [{family: steel, B: 30}, {job: y, A: 60, B: 90}]",
        R"([{"family": "steel", "B": 30}, {"job": "y", "A": 60, "B": 90}])"}) {
    BOOST_TEST(run_times(with_table("times", table, jobs)) == "x B=75; y A=60 B=90; z A=9 B=9; ",
               table);
  }
  BOOST_TEST(run_times(with_table("times", "job (s),A,B\nx,30,45\n", "id,machines\nx,B\n")) ==
             "x B=0.75; ");
  BOOST_TEST(run_times(full_plant("id\nx\n", "times: [{job: x, machine: A..B, duration: 8}]",
                                  "id,speed\nA,2\nB,1\nC,1\n")) == "x A=8 B=8; ");
}

BOOST_AUTO_TEST_CASE(mistakes_in_times) {
  const auto plant = [](const char* table) { return with_table("times", table, "id\nx\n"); };
  BOOST_TEST(mentions(plant("job,A,C\nx,1,2\n").errors(), "times:1, column 'C': unknown machine"));
  BOOST_TEST(mentions(plant("job,A\nx,1\nx,2\n").errors(),
                      "times:3: the time of 'x' on 'A' is also in row 2"));
  BOOST_TEST(mentions(plant("job,A\ny,1\n").errors(), "neither it nor its family is in `times`"));
  BOOST_TEST(mentions(plant("part,A\nx,1\n").errors(), "need a column `job` or `family`"));
  BOOST_TEST(mentions(plant("job,duration\nx,1\n").errors(), "both `machine` and `duration`"));
  BOOST_TEST(mentions(plant("job,A\nx,1\ngone,2\n").warnings(), "times:3: the times of 'gone'"));
  BOOST_TEST(mentions(plant("job,A,B\nx,0,2\n").warnings(), "leave the cell empty"));
  const host::Shop shop = plant("job,A,B\nx,,2\n").read();
  BOOST_TEST(why_ineligible(shop, 0, 0) == "the job has no time on it in `times`");
  BOOST_TEST(summary(shop) == "x 0 B; ");
}

BOOST_AUTO_TEST_CASE(setups_in_every_shape) {
  for (const char* table :
       {"from,to,duration\nwhite,red,30\nred,red,1.5\nred,blue,4\n",
        "Title\n\nFrom Product;To Product;Setup Time (h)\nred;red;90 s\nwhite;red;0,5\n",
        ",WHITE,Red,blue,Remark\nwhite,x,30,1,new\nred,-,1.5,,\nblue,2,2,2,\n",
        "From \\ To (s),red,white\nwhite,1800,\nred,90,\n",
        " [{from: white, red: 30}, {red: 1.5, from: red}]"}) {
    BOOST_TEST(setup_times(table) == "0 30 7 1.5 0 30 7 1.5 ", table);
  }
  for (const char* table : {"from,to,machine,duration\nred,white,B,20\nred,white,,10\n",
                            "machine,,white\n,red,10\nB,red,20\n"}) {
    BOOST_TEST(setup_times(table) == "0 0 10 0 0 0 20 0 ", table);
  }
}

BOOST_AUTO_TEST_CASE(mistakes_in_setups) {
  const std::string errors =
      with_setups("from,to,duration,machine\nred,white,1,\nred,white,2,\n*,red,1,\nwhite,red,,C\n")
          .errors();
  for (const char* part :
       {"setups:3: the setup from 'red' to 'white' is also in row 2",
        "setups:4, column 'from': name one family", "has no duration", "unknown machine 'C'"})
    BOOST_TEST(mentions(errors, part));
  BOOST_TEST(mentions(with_setups("from,to,minutes\n1,2,30\n").errors(),
                      "need the columns from, to and duration"));
  BOOST_TEST(mentions(with_setups("from,to,duration\nwhite,redd,1\n").warnings(),
                      "do not name the family 'red' (it has 'redd')"));
  const Plant mounted = full_plant("id,duration,family\nr,1,red\n", "", "id,family\nA,whyte\n",
                                   {{"setups", "from,to,duration\nwhite,red,1\n"}});
  BOOST_TEST(mentions(mounted.warnings(), "do not name the family 'whyte' (it has 'white')"));
}

BOOST_AUTO_TEST_CASE(tools_and_downtime) {
  const host::Shop shop =
      full_plant(
          "id,duration,tools\nJ,1,\"b|A, b\"\n", "", "id\nA\nB\n",
          {{"tools", "Tool,Qty\na,2\nb,\nspare,0\n"},
           {"downtime", "Machine,Start,End\nA..B,-30,08:00\n,2026-03-01,2026-03-01\n,3h,4h\n"}})
          .read();
  BOOST_TEST(shop.rules.tool_counts == (std::vector<std::int64_t>{2, 1, 0}));
  BOOST_TEST(shop.rules.tool_uses.size() == 2U);
  std::string spans;
  for (const auto& [machine, begin, end] : shop.rules.downtime)
    spans += fmt::format("{}:{}-{} ", machine, begin, end);
  BOOST_TEST(spans == "0:0-120 1:0-120 -1:180-240 ");
  BOOST_TEST((shop.rules.breaks == std::vector{Breaks::avoid, Breaks::avoid}));

  const std::string errors =
      full_plant("id,duration\n", "", "id\nA\n",
                 {{"tools", "id,count\na,1.5\nA,1\n"}, {"downtime", "from,to\n90,30\n5,\n"}})
          .errors();
  for (const char* part : {"'1.5' is not a count", "the id 'A' is repeated",
                           "ends at '30', before it begins at '90'", "downtime:3, column 'to'"})
    BOOST_TEST(mentions(errors, part));
}

BOOST_AUTO_TEST_CASE(a_calendar_is_open_when_the_wall_clock_says_so) {
  const std::array days{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
  std::mt19937 random(1);
  const auto below = [&](int end) { return static_cast<int>(random() % end); };
  for (int trial = 0; trial < trials(100); ++trial) {
    const int start = below(7 * 24);  // Hours since Monday, 2 March began.
    const int first = below(7), last = below(7), opens = below(24), closes = below(24);
    const int date = below(9);
    const std::string config = fmt::format(
        "version: 2\ntime_unit: hours\nstart: 2026-03-{:02} {:02}:00\ncalendars:\n"
        "  c: [{}-{} {:02}:00-{:02}:00, 2026-03-{:02} 20:00-02:00]",
        2 + start / 24, start % 24, days[first], days[last], opens, closes, 2 + date);
    const host::Shop shop = Plant{"id,duration\n", "id,calendar\nA,C\n", config}.read();
    const host::EmptyShop empty(shop);
    const Calendar& calendar = empty.model().calendar(0);
    std::string found, expected;
    for (int hour = start; hour < start + 20 * 24; ++hour) {
      const int since = hour + 7 * 24 - opens;
      const bool in_shift = (since / 24 - first + 7) % 7 <= (last - first + 7) % 7 &&
                            since % 24 <= (closes - opens + 23) % 24;
      expected += in_shift || (hour >= date * 24 + 20 && hour < date * 24 + 26) ? '#' : '.';
      found +=
          calendar.open_before(hour - start + 1) > calendar.open_before(hour - start) ? '#' : '.';
    }
    BOOST_TEST_REQUIRE(found == expected, config);
  }
}

BOOST_AUTO_TEST_CASE(mistakes_in_calendars) {
  const auto errors = [](const char* config) {
    return full_plant("id,duration\n", config).errors();
  };
  BOOST_TEST(mentions(errors("calendars: {c: [Mon, Wed 06:00-14:00]}"), "put quotes around"));
  BOOST_TEST(mentions(errors("calendars: {c: [Mon 06:00-12:00, 13:00-17:00]}"), "has no days"));
  BOOST_TEST(mentions(errors("calendars: {c: []}"), "is never open"));
  BOOST_TEST(mentions(Plant{.config = "version: 2\ncalendars: {c: Mon 06:00-14:00}"}.errors(),
                      "add `start:"));
  BOOST_TEST(mentions(
      Plant{.config = "version: 2\nstart: 06:00\ncalendars: {c: Mon 06:00-14:00}"}.errors(),
      "must have a date"));
  BOOST_TEST(mentions(full_plant("id,duration\n", "calendars: {c: Mon 06:00-14:00}").warnings(),
                      "no machine has a `calendar`"));
}

BOOST_AUTO_TEST_CASE(one_workbook_holds_every_table) {
  const std::string book =
      (source_dir() / "tests/framework_stub/shop/data/full_shop.xlsx").string();
  const auto plant = [&](std::initializer_list<const char*> keys) {
    std::string config;
    for (const char* key : keys) config += fmt::format("{}: {}\n", key, book);
    return full_plant("", config, "");
  };
  const Plant whole = plant({"machines", "jobs", "times", "setups", "downtime", "tools"});
  BOOST_TEST(run_times(whole) == "A1 P1=50 P2=75; A2 P1=90 P2=112.5; ");
  const host::Shop shop = whole.read();
  BOOST_TEST(in_units(shop, shop.rules.dues) == "2520 1080 ");
  BOOST_TEST(in_units(shop, {shop.rules.changeovers.at(0).setup, shop.rules.downtime.at(0).end}) ==
             "20 360 ");
  BOOST_TEST(shop.rules.tool_counts == std::vector<std::int64_t>{2});
  BOOST_TEST(whole.warnings() == "");
  BOOST_TEST(mentions(plant({"machines", "jobs", "times"}).warnings(),
                      "sheet 'Changeovers': no effect on the plan"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
