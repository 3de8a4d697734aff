// The plugin's side of the SDK, facing a host that was written without it.
#include <array>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <boost/test/unit_test.hpp>

#include <eligo/detail/exported_solver.hpp>

#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/sdk/conformance/raw_call.hpp"

namespace eligo::testing {

namespace {

/// Does what its parameter says. Its bound is the number of blocks that reached it.
class Obedient final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = "obedient",
            .parameters = {{.name = "act",
                            .type = ParameterType::choice,
                            .default_value = "solve",
                            .choices = {"solve", "refuse", "throw_number", "forget"}}},
            .blocks = {{"speeds", 2}}};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& options) const override {
    if (options.text("act") == "refuse") throw Unsuitable("너무 크다");
    if (options.text("act") == "throw_number") throw 7;
    if (options.text("act") == "forget") return {};
    return {Assignment(problem.job_count(), 1), std::ssize(problem.blocks()),
            StopReason::work_limit};
  }
};

Problem two_jobs() { return make_problem({{3, {0, 1}}, {4, {1}}}, 2); }

std::uint32_t send(RawCall& call) {
  static const detail::ExportedSolver exported(std::make_unique<Obedient>());
  return call.send_to(*exported.get());
}

void check_reply(RawCall& call, std::uint32_t status, const std::string& words) {
  BOOST_TEST(send(call) == status, words);
  const std::string message = call.message.data();
  BOOST_TEST(message.find(words) != std::string::npos, "'" << message << "' lacks " << words);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(exporting)

BOOST_AUTO_TEST_CASE(a_solution_crosses_whole) {
  RawCall call(two_jobs().with_block({{"speeds", 2}, true, {}}));
  BOOST_TEST(send(call) == ELIGO_OK);
  BOOST_TEST(call.machine_of == Assignment({1, 1}));
  BOOST_TEST(call.result.lower_bound == 1);
  BOOST_TEST(call.result.stop_reason == ELIGO_STOP_WORK_LIMIT);
}

BOOST_AUTO_TEST_CASE(a_malformed_call_is_refused_with_the_reason) {
  static constexpr std::array<Ticks, 2> negative{1, -1};
  static constexpr std::array<Ticks, 2> too_long{max_ticks, 1};
  static constexpr std::array<std::uint32_t, 2> too_high{2, 3};
  static constexpr std::array<std::uint32_t, 3> descending{0, 2, 1};
  static constexpr std::array<std::uint32_t, 3> from_one{1, 1, 2};
  static constexpr std::array<std::uint32_t, 3> second_empty{0, 1, 1};
  static constexpr std::array<const eligo_block*, 1> null_block{};
  const std::vector<std::pair<std::string, void (*)(RawCall&)>> faults{
      {"the problem has a struct_size", [](RawCall& c) { --c.problem.struct_size; }},
      {"the options has a struct_size", [](RawCall& c) { --c.options.struct_size; }},
      {"durations is null", [](RawCall& c) { c.problem.durations = nullptr; }},
      {"machine_of is null", [](RawCall& c) { c.result.machine_of = nullptr; }},
      {"job 1 has a negative", [](RawCall& c) { c.problem.durations = negative.data(); }},
      {"past 10^18", [](RawCall& c) { c.problem.durations = too_long.data(); }},
      {"machine 1 is available", [](RawCall& c) { c.problem.available_from = negative.data(); }},
      {"job 0 names a set", [](RawCall& c) { c.problem.job_sets = too_high.data(); }},
      {"set 1 names a machine", [](RawCall& c) { c.problem.run_ends = too_high.data(); }},
      {"nor be empty", [](RawCall& c) { c.problem.run_begins = too_high.data(); }},
      {"must ascend", [](RawCall& c) { c.problem.set_offsets = descending.data(); }},
      {"ascend from 0", [](RawCall& c) { c.problem.set_offsets = from_one.data(); }},
      {"job 1 has no eligible", [](RawCall& c) { c.problem.set_offsets = second_empty.data(); }},
      {"a block is null", [](RawCall& c) {
         c.problem.block_count = 1;
         c.problem.blocks = null_block.data();
       }}};
  for (const auto& [words, spoil] : faults) {
    RawCall call(two_jobs());
    spoil(call);
    check_reply(call, ELIGO_INVALID, words);
  }
}

BOOST_AUTO_TEST_CASE(a_short_result_is_not_touched) {
  RawCall call(two_jobs());
  call.result.struct_size = offsetof(eligo_result, booking_count) - 1;
  BOOST_TEST(send(call) == ELIGO_INVALID);
  BOOST_TEST(call.machine_of == Assignment(2, no_machine));
}

BOOST_AUTO_TEST_CASE(a_required_block_is_refused_by_name_and_version) {
  RawCall call(two_jobs().with_block({{"speeds", 3}, true, {}}));
  check_reply(call, ELIGO_UNSUITABLE, "'speeds', version 3");
}

BOOST_AUTO_TEST_CASE(parameters_are_held_to_their_declaration) {
  RawCall unknown(two_jobs(), {.parameters = {{"acts", "solve"}}});
  check_reply(unknown, ELIGO_INVALID, "no parameter 'acts'");
  RawCall wrong(two_jobs(), {.parameters = {{"act", "dance"}}});
  check_reply(wrong, ELIGO_INVALID, "must be solve or refuse");

  const std::array names{"act", "act"};
  const std::array values{"solve", "refuse"};
  RawCall twice(two_jobs());
  twice.options.parameter_count = 2;
  twice.options.parameter_names = names.data();
  twice.options.parameter_values = values.data();
  check_reply(twice, ELIGO_INVALID, "'act' is given twice");
}

BOOST_AUTO_TEST_CASE(no_failure_escapes) {
  RawCall thrown(two_jobs(), {.parameters = {{"act", "throw_number"}}});
  check_reply(thrown, ELIGO_FAILED, "other than a std::exception");
  RawCall forgotten(two_jobs(), {.parameters = {{"act", "forget"}}});
  check_reply(forgotten, ELIGO_FAILED, "0 jobs, not 2");
}

BOOST_AUTO_TEST_CASE(a_message_is_cut_between_characters) {
  RawCall call(two_jobs(), {.parameters = {{"act", "refuse"}}});
  call.result.message_capacity = 6;
  BOOST_TEST(send(call) == ELIGO_UNSUITABLE);
  BOOST_TEST(std::string(call.message.data()) == "너");
  call.result.message = nullptr;
  BOOST_TEST(send(call) == ELIGO_UNSUITABLE);
}

BOOST_AUTO_TEST_CASE(no_machine_is_in_no_set) {
  BOOST_CHECK_THROW(MachineSets().add_machines({0, no_machine}), InvalidArgument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
