#include <map>
#include <string>

#include "tests/framework_stub/cli/workshop.hpp"

namespace eligo::testing {

BOOST_FIXTURE_TEST_SUITE(swapping, Workshop)

BOOST_AUTO_TEST_CASE(check_gives_the_order_and_the_graph) {
  const Json result = json("check shop.yaml --dot graph.dot");
  BOOST_TEST(result["consecutive"] == true);
  BOOST_TEST(result["machine_order"][1] == "M2");
  BOOST_TEST(!result.contains("obstruction"));
  BOOST_TEST(holds(read("graph.dot"), {"digraph", "logic", "M3"}));
  BOOST_TEST(eligo("check shop.yaml --dot -").out == read("graph.dot"));
}

BOOST_AUTO_TEST_CASE(check_gives_the_obstruction) {
  break_order();
  const Json result = json("check shop.yaml");
  BOOST_TEST(result["consecutive"] == false);
  BOOST_TEST(result["machine_order"].is_null());
  BOOST_TEST(result["obstruction"]["jobs"] == Json({"a", "b", "c"}));
  BOOST_TEST(result["obstruction"]["machines"] == Json({"M1", "M2", "M3"}));
  BOOST_TEST(holds(eligo("check shop.yaml").out, {"b needs flash: M1, M3"}));
  BOOST_TEST(holds(eligo("check shop.yaml --format csv").out, {"false,M3,b,flash\n"}));
}

BOOST_AUTO_TEST_CASE(mffh_without_an_order_names_the_obstruction_and_other_solvers) {
  break_order();
  BOOST_TEST(refused(eligo("run shop.yaml"), 3,
                     {"'mffh'", "a needs rf: M1, M2", "c needs logic: M2, M3\n", "lpt", "lst"}));
}

BOOST_AUTO_TEST_CASE(the_fallback_runs_only_when_needed_and_is_reported) {
  configure("solver: {name: mffh, params: {ties: longest_first}, fallback: lpt}\n");
  BOOST_TEST(!json("run shop.yaml").contains("fallback"));
  break_order();
  const Json result = json("run shop.yaml");
  BOOST_TEST(result["solver"] == "lpt");
  BOOST_TEST(result["fallback"]["from"] == "mffh");
  BOOST_TEST(result["machine_order"].is_null());
  BOOST_TEST(holds(eligo("run shop.yaml").out, {"lpt (the fallback for mffh)"}));
}

BOOST_AUTO_TEST_CASE(a_solvers_own_refusal_is_exit_3_but_a_failure_has_no_fallback) {
  install("unruly", "unruly.so");
  configure("plugins: [unruly.so]\nsolver: {name: declines, fallback: mffh}\n");
  BOOST_TEST(json("run shop.yaml")["solver"] == "mffh");
  BOOST_TEST(refused(eligo("run shop.yaml --solver fails"), 4, {"not today"}));
  break_order();
  BOOST_TEST(refused(eligo("run shop.yaml"), 3, {"not today", "'mffh' cannot take"}));
}

BOOST_AUTO_TEST_CASE(compare_has_a_row_for_every_solver) {
  break_order();
  std::map<std::string, Json> rows;
  const Json table = json("compare shop.yaml");
  for (const Json& row : table["results"]) rows[row["solver"]] = row;
  BOOST_TEST(rows.size() == json("solvers")["solvers"].size());
  BOOST_TEST(rows["mffh"]["status"] == "unsuitable");
  BOOST_TEST(holds(rows["mffh"]["reason"], {"consecutive"}));
  BOOST_TEST(rows["lpt"]["makespan"] == 10);
  BOOST_TEST(holds(eligo("compare shop.yaml --solver lpt,mffh --solver list --format csv").out,
                   {"\nlpt,optimal,finished,10,10,0,", "\nmffh,unsuitable,", "\nlist,"}));
  BOOST_TEST(refused(eligo("compare shop.yaml --param colour=red"), 2, {"'colour'"}));
}

BOOST_AUTO_TEST_CASE(compare_exposes_a_false_bound) {
  install("unruly", "unruly.so");
  write("jobs.csv", "id,duration\na,5\nb,5\n");
  const Json table = json("compare shop.yaml --plugin unruly.so --solver claims_optimal,lpt", 4);
  BOOST_TEST(table["results"][0]["status"] == "failed");
  BOOST_TEST(table["results"][1]["gap"] == 0);
}

BOOST_AUTO_TEST_CASE(solvers_lists_what_each_declares) {
  BOOST_TEST(holds(eligo("solvers").out,
                   {"mffh", "libeligo_mffh.so", "consecutive", "longest_first", "Guarantee"}));
  BOOST_TEST(holds(eligo("solvers --format csv").out, {"\nlpt,", "libeligo_classic.so"}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
