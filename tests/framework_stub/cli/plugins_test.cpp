#include <filesystem>
#include <string>
#include <utility>

#include "tests/framework_stub/cli/workshop.hpp"
#include "tests/support/bundled.hpp"

namespace eligo::testing {

namespace {

using Faults = std::vector<std::pair<std::string, std::string>>;

/// Puts the libraries that cannot be loaded into broken/. Returns each one's name and fault.
Faults install_broken(const Workshop& shop) {
  Faults faults{{"no_entry", "eligo_plugin_entry"},
                {"no_start", "could not start"},
                {"other_abi", "ABI version 99"},
                {"repeated_name", "two solvers named 'twin'"},
                {"missing_symbol", "defined_nowhere"}};
  for (const auto& [name, fault] : faults) shop.install(name, "broken/" + name + ".so");
  shop.write("broken/text.so", std::string(100, 't'));
  shop.write("broken/half.so", file_bytes(bundled_library("mffh")).substr(0, 5000));
  faults.insert(faults.end(), {{"text", "ELF"}, {"half", "cut short"}});
  return faults;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(plugins, Workshop)

BOOST_AUTO_TEST_CASE(a_named_library_that_cannot_be_loaded_is_exit_4) {
  Faults faults = install_broken(*this);
  faults.emplace_back("absent", "no such file");
  for (const auto& [name, fault] : faults) {
    const std::string file = "broken/" + name + ".so";
    BOOST_TEST(refused(eligo("run shop.yaml --plugin " + file), 4, {file, fault}));
  }
  configure("plugins: [broken/other_abi.so]\n");
  BOOST_TEST(refused(eligo("run shop.yaml"), 4, {"other_abi.so"}));
}

BOOST_AUTO_TEST_CASE(on_the_search_path_it_is_only_a_warning) {
  const Faults faults = install_broken(*this);
  install("unruly", "broken/working.so");
  const Finished run = eligo("run shop.yaml --solver first_machine",
                             {.environment = {{"ELIGO_PLUGIN_PATH", "absent::broken"}}});
  BOOST_TEST(run.exit_code == 0);
  for (const auto& [name, fault] : faults) {
    BOOST_TEST(holds(run.err, {"warning: cannot load plugin broken/" + name + ".so", fault}));
  }
}

BOOST_AUTO_TEST_CASE(a_solver_at_fault_is_exit_4_and_replaces_nothing) {
  install("unruly", "unruly.so");
  write("plan.csv", "earlier");
  for (const auto& [solver, fault] : Faults{{"ineligible", "which is not eligible"},
                                            {"incomplete", "job 'd' has no machine"},
                                            {"out_of_range", "does not exist"},
                                            {"boasts", "above the makespan"},
                                            {"fails", "not today\\x1b"},
                                            {"throws", "out of ideas"},
                                            {"throws_int", "threw"},
                                            {"crashes", "crashed"},
                                            {"overflows", "crashed"},
                                            {"exits", "ended the program"}}) {
    BOOST_TEST(refused(eligo("run shop.yaml -o plan.csv --plugin unruly.so --solver " + solver), 4,
                       {"unruly.so", solver, fault}));
  }
  BOOST_TEST(read("plan.csv") == "earlier");
}

BOOST_AUTO_TEST_CASE(a_solver_that_no_library_offers_is_exit_4) {
  BOOST_TEST(refused(eligo("run shop.yaml --solver genetic"), 4, {"'genetic'", "lpt", "--plugin"}));
}

BOOST_AUTO_TEST_CASE(named_libraries_must_not_share_a_name) {
  install("sound", "one.so");
  install("sound", "two.so");
  BOOST_TEST(refused(eligo("run shop.yaml --plugin one.so --plugin two.so"), 4,
                     {"'twin'", "one.so", "two.so"}));
  BOOST_TEST(eligo("run shop.yaml --plugin one.so --plugin ./one.so").exit_code == 0);
}

BOOST_AUTO_TEST_CASE(named_comes_before_the_path_and_that_before_bundled) {
  write("named.so", file_bytes(bundled_library("mffh")));
  write("path/found.so", file_bytes(bundled_library("mffh")));
  const Launch launch{.environment = {{"ELIGO_PLUGIN_PATH", "path"}}};
  const Finished named = eligo("solvers --plugin named.so --format csv", launch);
  BOOST_TEST(holds(named.out, {"\nmffh,named.so,"}));
  BOOST_TEST(holds(named.err, {"path/found.so is hidden by that of named.so"}));
  BOOST_TEST(holds(eligo("solvers --format csv", launch).out, {"\nmffh,path/found.so,"}));
}

BOOST_AUTO_TEST_CASE(a_moved_program_finds_its_plugins_through_a_link) {
  namespace fs = std::filesystem;
  write("moved/lib/eligo/libeligo_mffh.so", file_bytes(bundled_library("mffh")));
  fs::create_directory(path() / "moved/bin");
  fs::copy_file(host_program(), path() / "moved/bin/eligo");
  fs::create_symlink("moved/bin/eligo", path() / "link");
  BOOST_TEST(
      holds(run_program({path() / "link", "solvers"}).out, {"moved/lib/eligo/libeligo_mffh"}));
}

BOOST_AUTO_TEST_CASE(a_third_party_solver_gets_a_gap_and_cannot_spoil_the_output) {
  install("unruly", "unruly.so");
  write("jobs.csv", "id,duration\na,5\nb,5\nc,5\n");
  const Json result = json("run shop.yaml --plugin unruly.so --solver chatters");
  BOOST_TEST(result["makespan"] == 15);
  BOOST_TEST(result["lower_bound"] == 5);
  BOOST_TEST(result["gap"] == 2);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
