/* Solvers with one fault each, which the conformance suite has to find. */
#include <stdio.h>
#include <string.h>

#include <eligo/abi.h>

static int is(const void* fault, const char* name) { return strcmp(fault, name) == 0; }

static uint32_t solve(const void* fault, const eligo_problem* problem, const eligo_options* options,
                      eligo_result* result) {
  if (is(fault, "refuses_all")) return ELIGO_UNSUITABLE;
  if (is(fault, "exact_size") && problem->struct_size != sizeof *problem) return ELIGO_INVALID;
  if (is(fault, "prints")) puts("solving");
  if (is(fault, "false_progress") && options->progress) options->progress(options->context, 0, 0);
  for (uint64_t i = 0; i < problem->block_count && !is(fault, "ignores_blocks"); ++i) {
    if (problem->blocks[i]->flags & ELIGO_BLOCK_REQUIRED) {
      const char* name = is(fault, "names_no_block") ? "a block" : problem->blocks[i]->name;
      snprintf(result->message, result->message_capacity, "%s", name);
      return ELIGO_UNSUITABLE;
    }
  }
  for (uint32_t job = 0; job < problem->job_count; ++job) {
    const uint32_t machine = problem->run_begins[problem->set_offsets[problem->job_sets[job]]];
    result->machine_of[job] = is(fault, "ineligible") ? 0 : machine;
    /* No more than its own makespan, so that only the optimum shows it to be false. */
    if (is(fault, "false_bound") && machine == 0) result->lower_bound += problem->durations[job];
  }
  return ELIGO_OK;
}

#define SOLVER(fault)                                                                          \
  &(const eligo_solver) {                                                                      \
    .struct_size = sizeof(eligo_solver), .name = #fault, .summary = "Faulty", .state = #fault, \
    .solve = solve                                                                             \
  }

static const eligo_solver* const solvers[] = {
    SOLVER(refuses_all),    SOLVER(exact_size),     SOLVER(prints),     SOLVER(false_progress),
    SOLVER(ignores_blocks), SOLVER(names_no_block), SOLVER(ineligible), SOLVER(false_bound)};

const eligo_plugin* eligo_plugin_entry(uint32_t host_abi_version) {
  static const eligo_plugin plugin = {sizeof plugin, ELIGO_ABI_VERSION,
                                      sizeof solvers / sizeof(void*), solvers};
  (void)host_abi_version;
  return &plugin;
}
