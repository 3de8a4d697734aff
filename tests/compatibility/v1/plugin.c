/* A version 1 plugin: list scheduling that can keep a starting schedule. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <eligo/abi.h>

static int keeps_start(const eligo_options* options) {
  for (uint64_t i = 0; i < options->parameter_count; ++i) {
    if (strcmp(options->parameter_names[i], "start") == 0) {
      return strcmp(options->parameter_values[i], "keep") == 0;
    }
  }
  return 1;
}

static uint32_t choose(const eligo_problem* problem, uint32_t job, const int64_t* ends,
                       uint32_t wanted) {
  const uint32_t set = problem->job_sets[job];
  uint32_t best = ELIGO_NO_MACHINE;
  for (uint32_t run = problem->set_offsets[set]; run < problem->set_offsets[set + 1]; ++run) {
    for (uint32_t machine = problem->run_begins[run]; machine < problem->run_ends[run]; ++machine) {
      if (machine == wanted) return machine;
      if (best == ELIGO_NO_MACHINE || ends[machine] < ends[best]) best = machine;
    }
  }
  return best;
}

static uint32_t solve(const void* state, const eligo_problem* problem, const eligo_options* options,
                      eligo_result* result) {
  const uint32_t* start = NULL;
  for (uint64_t i = 0; i < problem->block_count; ++i) {
    const eligo_block* block = problem->blocks[i];
    if (strcmp(block->name, ELIGO_BLOCK_START) == 0 && block->version == 1) {
      if (block->data_size == problem->job_count * sizeof *start && keeps_start(options)) {
        start = block->data;
      }
    } else if (block->flags & ELIGO_BLOCK_REQUIRED) {
      snprintf(result->message, result->message_capacity, "%s lacks %s", (const char*)state,
               block->name);
      return ELIGO_UNSUITABLE;
    }
  }

  int64_t* ends = calloc((size_t)problem->machine_count + 1, sizeof *ends);
  if (!ends) return ELIGO_FAILED;
  for (uint32_t i = 0; i < problem->machine_count; ++i) ends[i] = problem->available_from[i];
  int64_t makespan = 0;
  for (uint32_t job = 0; job < problem->job_count; ++job) {
    const int64_t duration = problem->durations[job];
    const uint32_t machine = choose(problem, job, ends, start ? start[job] : ELIGO_NO_MACHINE);
    result->machine_of[job] = machine;
    ends[machine] += duration;
    if (ends[machine] > makespan) makespan = ends[machine];
    if (duration > result->lower_bound) result->lower_bound = duration;
  }
  free(ends);

  if (options->progress) options->progress(options->context, makespan, result->lower_bound);
  if (options->should_stop && options->should_stop(options->context)) {
    result->stop_reason = ELIGO_STOP_INTERRUPTED;
  }
  return ELIGO_OK;
}

static const char* const choices[] = {"keep", "drop"};
static const eligo_parameter parameter = {
    sizeof parameter, ELIGO_PARAMETER_CHOICE, "start", "What to do with a start", "keep", 0, 0, 2,
    choices};
static const eligo_parameter* const parameters[] = {&parameter};
static const char* const block_names[] = {ELIGO_BLOCK_START};
static const uint32_t block_versions[] = {1};
static const eligo_solver solver = {
    sizeof solver, 0, "frozen", "List scheduling, as of version 1", "None", 1, parameters, 1,
    block_names, block_versions, "frozen", solve};
static const eligo_solver* const solvers[] = {&solver};
static const eligo_plugin plugin = {sizeof plugin, ELIGO_ABI_VERSION, 1, solvers};

const eligo_plugin* eligo_plugin_entry(uint32_t host_abi_version) {
  return host_abi_version >= 1 ? &plugin : NULL;
}
