// The host's side of the SDK, facing a plugin that was written without it.
#include <array>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <boost/test/unit_test.hpp>

#include <eligo/host.hpp>

#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/sdk/conformance/raw_call.hpp"

namespace eligo::testing {

namespace {

/// A valid plugin that checks nothing, for a test to alter.
struct BarePlugin {
  static std::uint32_t solve(const void* /*state*/, const eligo_problem* /*problem*/,
                             const eligo_options* options, eligo_result* result) {
    options->progress(options->context, 1, 0);
    current->told_to_stop = options->should_stop(options->context) != 0;
    ++current->calls;
    result->stop_reason = 99;
    return current->status;
  }

  BarePlugin() {
    parameter.struct_size = sizeof parameter;
    parameter.type = ELIGO_PARAMETER_INTEGER;
    parameter.name = "depth";
    parameter.default_value = "1";
    parameter.maximum = 5;
    solver.struct_size = sizeof solver;
    solver.name = "bare";
    solver.parameter_count = 1;
    solver.parameters = parameters.data();
    solver.solve = solve;
  }

  std::shared_ptr<const Solver> load(const std::shared_ptr<const void>& library = nullptr) {
    current = this;
    return import_solvers([](std::uint32_t) { return current->described; }, library).at(0);
  }

  static inline BarePlugin* current = nullptr;
  eligo_parameter parameter{};
  std::array<const eligo_parameter*, 2> parameters{&parameter, &parameter};
  eligo_solver solver{};
  std::array<const eligo_solver*, 2> solvers{&solver, &solver};
  eligo_plugin plugin{sizeof(eligo_plugin), ELIGO_ABI_VERSION, 1, solvers.data()};
  const eligo_plugin* described = &plugin;
  Problem problem = make_problem({{1, {0}}}, 1);
  std::uint32_t status = ELIGO_OK;
  int calls = 0;
  bool told_to_stop = false;
};

auto says(std::string words) {
  return [words = std::move(words)](const std::exception& error) {
    return std::string(error.what()).find(words) != std::string::npos;
  };
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(importing, BarePlugin)

BOOST_AUTO_TEST_CASE(a_malformed_plugin_is_refused_with_the_reason) {
  const std::vector<std::pair<std::string, void (*)(BarePlugin&)>> faults{
      {"could not start", [](BarePlugin& p) { p.described = nullptr; }},
      {"ABI version 2", [](BarePlugin& p) { p.plugin.abi_version = 2; }},
      {"the plugin has a struct_size", [](BarePlugin& p) { --p.plugin.struct_size; }},
      {"a solver has a struct_size", [](BarePlugin& p) { --p.solver.struct_size; }},
      {"a parameter has a struct_size", [](BarePlugin& p) { --p.parameter.struct_size; }},
      {"solvers is null", [](BarePlugin& p) { p.plugin.solvers = nullptr; }},
      {"a solver is null", [](BarePlugin& p) { p.solvers[0] = nullptr; }},
      {"a solver has no name", [](BarePlugin& p) { p.solver.name = nullptr; }},
      {"no solve function", [](BarePlugin& p) { p.solver.solve = nullptr; }},
      {"block_names is null", [](BarePlugin& p) { p.solver.block_count = 1; }},
      {"two solvers named 'bare'", [](BarePlugin& p) { p.plugin.solver_count = 2; }},
      {"two parameters named 'depth'", [](BarePlugin& p) { p.solver.parameter_count = 2; }},
      {"a parameter has no name", [](BarePlugin& p) { p.parameter.name = ""; }},
      {"a whole number from 0 to 5", [](BarePlugin& p) { p.parameter.default_value = "6"; }}};
  for (const auto& [words, spoil] : faults) {
    BOOST_TEST_INFO_SCOPE(words);
    BarePlugin faulty;
    spoil(faulty);
    BOOST_CHECK_EXCEPTION(faulty.load(), PluginFailure, says(words));
  }
  BOOST_CHECK_EXCEPTION(import_solvers(nullptr), PluginFailure, says(ELIGO_ENTRY_SYMBOL));
}

BOOST_AUTO_TEST_CASE(a_later_plugin_is_understood) {
  parameter.type = 99;
  const Grown later_parameter(parameter);
  parameters[0] = &later_parameter.known;
  solver.flags = 1U << 20;
  const Grown later_solver(solver);
  solvers[0] = &later_solver.known;
  const Grown later_plugin(plugin);
  described = &later_plugin.known;

  const auto loaded = load();
  BOOST_TEST(!loaded->info().needs_consecutive);
  BOOST_TEST((loaded->info().parameters.at(0).type == ParameterType::text));
  BOOST_TEST((loaded->solve(problem, {}).stop_reason == StopReason::finished));
}

BOOST_AUTO_TEST_CASE(what_a_solver_did_not_declare_never_reaches_it) {
  const auto loaded = load();
  BOOST_CHECK_EXCEPTION((void)loaded->solve(problem.with_block({{"setups", 1}, true, {}}), {}),
                        Unsuitable, says("required block 'setups'"));
  BOOST_CHECK_EXCEPTION((void)loaded->solve(problem, {.parameters = {{"depth", "2.5"}}}),
                        InvalidArgument, says("'depth' is '2.5'"));
  BOOST_TEST(calls == 0);
  (void)loaded->solve(problem.with_block({{"setups", 1}, false, {}}), {});
  BOOST_TEST(calls == 1);
}

BOOST_AUTO_TEST_CASE(each_status_has_its_exception) {
  const auto loaded = load();
  status = ELIGO_UNSUITABLE;
  BOOST_CHECK_THROW((void)loaded->solve(problem, {}), Unsuitable);
  status = ELIGO_INVALID;
  BOOST_CHECK_THROW((void)loaded->solve(problem, {}), InvalidArgument);
  status = 99;
  BOOST_CHECK_EXCEPTION((void)loaded->solve(problem, {}), PluginFailure, says("no reason given"));
}

BOOST_AUTO_TEST_CASE(a_callback_that_throws_stops_the_solver) {
  const Options options{.progress = [](Ticks, Ticks) { throw std::range_error("mine"); }};
  BOOST_CHECK_THROW((void)load()->solve(problem, options), std::range_error);
  BOOST_TEST(told_to_stop);
}

BOOST_AUTO_TEST_CASE(a_solver_keeps_its_library_loaded) {
  const auto library = std::make_shared<int>();
  auto loaded = load(library);
  BOOST_TEST(library.use_count() > 1);
  loaded.reset();
  BOOST_TEST(library.use_count() == 1);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
