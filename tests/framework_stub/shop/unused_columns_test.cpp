#include <boost/test/unit_test.hpp>

#include "framework_stub/base/text.hpp"
#include "tests/framework_stub/shop/plant.hpp"

namespace eligo::testing {
namespace {

/// "TABLE: HEADER, HEADER; " for each table that has any.
std::string unused_in(const Plant& plant) {
  std::string text;
  for (const auto& [table, headers] : plant.read().unused_columns) {
    if (!headers.empty()) text += table + ": " + host::list_of(headers) + "; ";
  }
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(unused_columns)

BOOST_AUTO_TEST_CASE(each_table_has_one_line_that_names_them_all) {
  const Plant plant{"id,duration,colour,Crew\nA,1,red,2\n", "id,bay\nM,3\n", "",
                    "machine,capability,expires\nM,rf,never\n"};
  BOOST_TEST(unused_in(plant) == "qualifications: expires; machines: bay; jobs: colour, Crew; ");
  BOOST_TEST(std::ranges::count(plant.warnings(), '\n') == 3);
  BOOST_TEST(mentions(plant.warnings(), "jobs:1: no effect on the plan: 'colour', 'Crew';"));
}

BOOST_AUTO_TEST_CASE(a_column_that_a_condition_reads_had_an_effect) {
  const Plant plant{"id,duration,requires\nA,1,force>=5\n", "id,Force (t),width\nM,9,2\n"};
  BOOST_TEST(unused_in(plant) == "machines: width; ");
}

BOOST_AUTO_TEST_CASE(the_known_ones_are_quiet_and_are_still_carried) {
  Plant plant{"id,duration,Part No,colour\nA,1,7,red\n", "id,bay\nM,3\n",
              "unused_columns: [part_no, bay]"};
  BOOST_TEST(unused_in(plant) == "jobs: colour; ");
  plant.config = "unused_columns: [part_no, bay, colour]";
  BOOST_TEST(plant.warnings().empty());
  BOOST_TEST(plant.read().jobs.carried.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_header_that_suggests_more_gets_a_hint) {
  const std::string warnings =
      Plant{"id,Duration (s),Recipe,Tester,Unit,On Hold\nA,1:30,rf,M,h,x\n", "id,count\nM,2\n"}
          .warnings();
  for (const char* part :
       {"'Recipe' (not read as `requires`)", "'Tester' (not read as `machines`)",
        "'Unit' (a unit goes in the header", "'On Hold' (every row is scheduled)",
        "'count' (each machine needs its own row)", "'1:30' is read as hours and minutes"}) {
    BOOST_TEST(mentions(warnings, part));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
