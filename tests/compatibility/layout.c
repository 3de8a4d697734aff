/* Prints all that version 1 fixed. It is built against the frozen header and against today's. */
#include <stddef.h>
#include <stdio.h>

#include <eligo/abi.h>

#define CONSTANT(name) printf(#name " = %lld\n", (long long)ELIGO_##name)
#define FIELD(type, name)                                                     \
  printf(#type "." #name " at %zu, size %zu\n", offsetof(eligo_##type, name), \
         sizeof(__typeof__(((eligo_##type*)0)->name)))

static void print_constants(void) {
  puts(ELIGO_ENTRY_SYMBOL " " ELIGO_BLOCK_START);
  CONSTANT(ABI_VERSION);
  CONSTANT(MAX_TICKS);
  CONSTANT(NO_MACHINE);
  CONSTANT(OK);
  CONSTANT(UNSUITABLE);
  CONSTANT(INVALID);
  CONSTANT(FAILED);
  CONSTANT(STOP_FINISHED);
  CONSTANT(STOP_TIME_LIMIT);
  CONSTANT(STOP_WORK_LIMIT);
  CONSTANT(STOP_INTERRUPTED);
  CONSTANT(PARAMETER_INTEGER);
  CONSTANT(PARAMETER_REAL);
  CONSTANT(PARAMETER_BOOLEAN);
  CONSTANT(PARAMETER_CHOICE);
  CONSTANT(PARAMETER_TEXT);
  CONSTANT(NEEDS_CONSECUTIVE);
  CONSTANT(BLOCK_REQUIRED);
}

int main(void) {
  print_constants();
  FIELD(block, struct_size);
  FIELD(block, version);
  FIELD(block, name);
  FIELD(block, flags);
  FIELD(block, data_size);
  FIELD(block, data);
  FIELD(problem, struct_size);
  FIELD(problem, job_count);
  FIELD(problem, machine_count);
  FIELD(problem, set_count);
  FIELD(problem, durations);
  FIELD(problem, job_sets);
  FIELD(problem, set_offsets);
  FIELD(problem, run_begins);
  FIELD(problem, run_ends);
  FIELD(problem, available_from);
  FIELD(problem, block_count);
  FIELD(problem, blocks);
  FIELD(options, struct_size);
  FIELD(options, threads);
  FIELD(options, time_limit);
  FIELD(options, seed);
  FIELD(options, parameter_count);
  FIELD(options, parameter_names);
  FIELD(options, parameter_values);
  FIELD(options, context);
  FIELD(options, progress);
  FIELD(options, should_stop);
  FIELD(result, struct_size);
  FIELD(result, stop_reason);
  FIELD(result, lower_bound);
  FIELD(result, machine_of);
  FIELD(result, message);
  FIELD(result, message_capacity);
  FIELD(parameter, struct_size);
  FIELD(parameter, type);
  FIELD(parameter, name);
  FIELD(parameter, help);
  FIELD(parameter, default_value);
  FIELD(parameter, minimum);
  FIELD(parameter, maximum);
  FIELD(parameter, choice_count);
  FIELD(parameter, choices);
  FIELD(solver, struct_size);
  FIELD(solver, flags);
  FIELD(solver, name);
  FIELD(solver, summary);
  FIELD(solver, guarantee);
  FIELD(solver, parameter_count);
  FIELD(solver, parameters);
  FIELD(solver, block_count);
  FIELD(solver, block_names);
  FIELD(solver, block_versions);
  FIELD(solver, state);
  FIELD(solver, solve);
  FIELD(plugin, struct_size);
  FIELD(plugin, abi_version);
  FIELD(plugin, solver_count);
  FIELD(plugin, solvers);
  return 0;
}
