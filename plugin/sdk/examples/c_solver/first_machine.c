#include <stdio.h>

#include <eligo/abi.h>

static uint32_t solve(const void* state, const eligo_problem* problem, const eligo_options* options,
                      eligo_result* result) {
  (void)state;
  (void)options;
  for (uint64_t i = 0; i < problem->block_count; ++i) {
    const eligo_block* block = problem->blocks[i];
    if (block->flags & ELIGO_BLOCK_REQUIRED) {
      snprintf(result->message, result->message_capacity, "unknown block '%s'", block->name);
      return ELIGO_UNSUITABLE;
    }
  }
  for (uint32_t job = 0; job < problem->job_count; ++job) {
    const uint32_t first_run = problem->set_offsets[problem->job_sets[job]];
    result->machine_of[job] = problem->run_begins[first_run];
  }
  return ELIGO_OK;
}

static const eligo_solver solver = {.struct_size = sizeof(eligo_solver),
                                    .name = "first_machine",
                                    .summary = "Puts each job on its first eligible machine",
                                    .solve = solve};
static const eligo_solver* const solvers[] = {&solver};
static const eligo_plugin plugin = {.struct_size = sizeof(eligo_plugin),
                                    .abi_version = ELIGO_ABI_VERSION,
                                    .solver_count = 1,
                                    .solvers = solvers};

const eligo_plugin* eligo_plugin_entry(uint32_t host_abi_version) {
  (void)host_abi_version;
  return &plugin;
}
