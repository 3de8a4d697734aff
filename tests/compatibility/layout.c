/* Prints all that each version fixed. It is built against the frozen headers and today's. */
#include <stddef.h>
#include <stdio.h>

#include <eligo/abi.h>
#if __has_include(<eligo/rules.h>)
#include <eligo/rules.h>
#endif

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

static void print_version_2(void) {
#ifdef ELIGO_RULES_H
  puts("GOALS " ELIGO_BLOCK_GOALS);
  puts("RELEASES " ELIGO_BLOCK_RELEASES);
  puts("DEADLINES " ELIGO_BLOCK_DEADLINES);
  puts("FIXED_STARTS " ELIGO_BLOCK_FIXED_STARTS);
  puts("DUES " ELIGO_BLOCK_DUES);
  puts("WEIGHTS " ELIGO_BLOCK_WEIGHTS);
  puts("OPTIONAL_JOBS " ELIGO_BLOCK_OPTIONAL_JOBS);
  puts("AVAILABLE_UNTIL " ELIGO_BLOCK_AVAILABLE_UNTIL);
  puts("SPEEDS " ELIGO_BLOCK_SPEEDS);
  puts("TIMES " ELIGO_BLOCK_TIMES);
  puts("SETUPS " ELIGO_BLOCK_SETUPS);
  puts("CALENDARS " ELIGO_BLOCK_CALENDARS);
  puts("BREAKS " ELIGO_BLOCK_BREAKS);
  puts("TOOLS " ELIGO_BLOCK_TOOLS);
  puts("PREFERENCES " ELIGO_BLOCK_PREFERENCES);
  puts("EARLIER " ELIGO_BLOCK_EARLIER);
  puts("START_ORDER " ELIGO_BLOCK_START_ORDER);
  CONSTANT(MAX_GOALS);
  CONSTANT(NEVER);
  CONSTANT(NONE);
  CONSTANT(GOAL_UNPLACED);
  CONSTANT(GOAL_MAKESPAN);
  CONSTANT(GOAL_TARDINESS);
  CONSTANT(GOAL_LATE_JOBS);
  CONSTANT(GOAL_FLOW_TIME);
  CONSTANT(GOAL_SETUP_TIME);
  CONSTANT(GOAL_PREFERENCE);
  CONSTANT(GOAL_MOVES);
  CONSTANT(BREAKS_PAUSE);
  CONSTANT(BREAKS_AVOID);
  CONSTANT(BREAKS_UNATTENDED);
  printf("booking size %zu\n", sizeof(eligo_booking));
  FIELD(booking, job);
  FIELD(booking, machine);
  FIELD(booking, setup_start);
  FIELD(booking, start);
  FIELD(booking, end);
  FIELD(result, booking_count);
  FIELD(result, bookings);
  FIELD(result, goal_bounds);
  FIELD(result, conflict_count);
  FIELD(result, conflict);
#endif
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
  print_version_2();
  return 0;
}
