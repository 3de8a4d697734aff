// Solvers that load well and then misbehave, each in its own way. They use the bare ABI, since the
// SDK would stop some of these faults before the host saw them.
#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include <alloca.h>
#include <unistd.h>

#include <eligo/abi.h>

namespace {

using Twist = uint32_t (*)(const eligo_problem&, const eligo_options&, eligo_result&);

/// Puts every job on its first machine, then lets the twist spoil it.
template <Twist twist>
uint32_t solve(const void*, const eligo_problem* problem, const eligo_options* options,
               eligo_result* result) {
  for (uint32_t job = 0; job < problem->job_count; ++job) {
    result->machine_of[job] = problem->run_begins[problem->set_offsets[problem->job_sets[job]]];
  }
  return twist(*problem, *options, *result);
}

uint32_t first_machine(const eligo_problem&, const eligo_options&, eligo_result&) {
  return ELIGO_OK;
}

uint32_t ineligible(const eligo_problem& problem, const eligo_options&, eligo_result& result) {
  for (uint32_t job = 0; job < problem.job_count; ++job) result.machine_of[job] = 0;
  return ELIGO_OK;
}

uint32_t incomplete(const eligo_problem& problem, const eligo_options&, eligo_result& result) {
  result.machine_of[problem.job_count - 1] = ELIGO_NO_MACHINE;
  return ELIGO_OK;
}

uint32_t out_of_range(const eligo_problem& problem, const eligo_options&, eligo_result& result) {
  result.machine_of[0] = problem.machine_count;
  return ELIGO_OK;
}

uint32_t boasts(const eligo_problem&, const eligo_options&, eligo_result& result) {
  result.lower_bound = ELIGO_MAX_TICKS;
  return ELIGO_OK;
}

uint32_t claims_optimal(const eligo_problem& problem, const eligo_options&, eligo_result& result) {
  for (uint32_t job = 0; job < problem.job_count; ++job) {
    if (result.machine_of[job] == 0) result.lower_bound += problem.durations[job];
  }
  return ELIGO_OK;
}

template <uint32_t status>
uint32_t refuses(const eligo_problem&, const eligo_options&, eligo_result& result) {
  std::snprintf(result.message, result.message_capacity, "not today\x1b[2J");
  return status;
}

uint32_t throws(const eligo_problem&, const eligo_options&, eligo_result&) {
  throw std::logic_error("out of ideas");
}

uint32_t throws_int(const eligo_problem&, const eligo_options&, eligo_result&) { throw 7; }

uint32_t crashes(const eligo_problem&, const eligo_options&, eligo_result&) {
  return std::raise(SIGSEGV);
}

uint32_t overflows(const eligo_problem&, const eligo_options&, eligo_result&) {
  for (;;) *static_cast<volatile char*>(alloca(1024)) = 0;
}

uint32_t interrupts(const eligo_problem&, const eligo_options& options, eligo_result& result) {
  std::raise(SIGINT);
  if (options.should_stop(options.context) != 0) result.stop_reason = ELIGO_STOP_INTERRUPTED;
  return ELIGO_OK;
}

uint32_t exits(const eligo_problem&, const eligo_options&, eligo_result&) { std::exit(0); }

uint32_t chatters(const eligo_problem&, const eligo_options& options, eligo_result&) {
  std::printf("seed %d, threads %d, limit %g\n", static_cast<int>(options.seed),
              static_cast<int>(options.threads), options.time_limit);
  return ELIGO_OK;
}

uint32_t waits(const eligo_problem&, const eligo_options& options, eligo_result& result) {
  std::fputs("waiting\n", stderr);
  options.progress(options.context, 77, 0);
  while (options.should_stop(options.context) == 0) usleep(1000);
  result.stop_reason = ELIGO_STOP_INTERRUPTED;
  return ELIGO_OK;
}

uint32_t hangs(const eligo_problem& problem, const eligo_options& options, eligo_result& result) {
  waits(problem, options, result);
  std::fputs("hanging\n", stderr);
  sleep(60);
  return ELIGO_OK;
}

template <Twist twist>
const eligo_solver* solver(const char* name) {
  static eligo_solver described{};
  described.struct_size = sizeof described;
  described.name = name;
  described.solve = solve<twist>;
  return &described;
}

}  // namespace

const eligo_plugin* eligo_plugin_entry(uint32_t /*host_abi_version*/) {
  static const std::array solvers{solver<first_machine>("first_machine"),
                                  solver<ineligible>("ineligible"),
                                  solver<incomplete>("incomplete"),
                                  solver<out_of_range>("out_of_range"),
                                  solver<boasts>("boasts"),
                                  solver<claims_optimal>("claims_optimal"),
                                  solver<refuses<ELIGO_FAILED>>("fails"),
                                  solver<refuses<ELIGO_UNSUITABLE>>("declines"),
                                  solver<throws>("throws"),
                                  solver<throws_int>("throws_int"),
                                  solver<crashes>("crashes"),
                                  solver<overflows>("overflows"),
                                  solver<interrupts>("interrupts"),
                                  solver<exits>("exits"),
                                  solver<chatters>("chatters"),
                                  solver<waits>("waits"),
                                  solver<hangs>("hangs")};
  static const eligo_plugin plugin{sizeof plugin, ELIGO_ABI_VERSION, solvers.size(),
                                   solvers.data()};
  return &plugin;
}
