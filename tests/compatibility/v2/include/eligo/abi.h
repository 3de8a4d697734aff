/* The binary contract between a host and a solver plugin, version 1. C99 and C++.
 *
 * Growth     Every struct starts with its own size and grows only at the end. Touch a field that a
 *            later release added only if struct_size covers it. Lists of structs are arrays of
 *            pointers, so that their items can grow too. Ignore flags that you do not know.
 * Arrays     An array with no items may be null.
 * Ownership  Nobody frees what the other side allocated. What a plugin describes lives until it is
 *            unloaded; what a host passes to solve lives until solve returns.
 * Threads    Any number of threads may call the entry point and solve at once.
 * Text       UTF-8, ended by a zero byte.
 * Time       Ticks: non-negative integers in a unit that only the host knows.
 */
#ifndef ELIGO_ABI_H
#define ELIGO_ABI_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ELIGO_ABI_VERSION 1U
#define ELIGO_ENTRY_SYMBOL "eligo_plugin_entry"
#define ELIGO_EXPORT __attribute__((visibility("default")))

/* The sum of all durations and the latest available_from is at most this. */
#define ELIGO_MAX_TICKS INT64_C(1000000000000000000)
#define ELIGO_NO_MACHINE UINT32_MAX

/* What solve returns. Every value but ELIGO_OK comes with a message. */
#define ELIGO_OK 0U
#define ELIGO_UNSUITABLE 1U /* a valid problem that this solver cannot take */
#define ELIGO_INVALID 2U    /* the problem or the options break this contract */
#define ELIGO_FAILED 3U

/* Why a solver ended. Whether its schedule is optimal is a matter of its lower bound alone. */
#define ELIGO_STOP_FINISHED 0U
#define ELIGO_STOP_TIME_LIMIT 1U
#define ELIGO_STOP_WORK_LIMIT 2U
#define ELIGO_STOP_INTERRUPTED 3U

#define ELIGO_PARAMETER_INTEGER 0U
#define ELIGO_PARAMETER_REAL 1U
#define ELIGO_PARAMETER_BOOLEAN 2U /* "true" or "false" */
#define ELIGO_PARAMETER_CHOICE 3U
#define ELIGO_PARAMETER_TEXT 4U

/* Flag of a solver: it takes only problems whose machines have a consecutive order. It finds that
 * order itself, and returns ELIGO_UNSUITABLE if there is none. */
#define ELIGO_NEEDS_CONSECUTIVE 1U

/* Flag of a block: a constraint. A host does not give it to a solver that does not list it, and
 * such a solver, given it all the same, returns ELIGO_UNSUITABLE with the block's name. */
#define ELIGO_BLOCK_REQUIRED 1U

/* A hint, version 1: uint32_t[job_count], a machine or ELIGO_NO_MACHINE for each job. */
#define ELIGO_BLOCK_START "eligo.start"

/* A result has room for the bounds of this many goals. */
#define ELIGO_MAX_GOALS 16U

/* Whatever goes beyond the core problem. The name and version fix the layout of the data.
 * eligo/rules.h has the blocks of shifts, setups, dates and tools. */
typedef struct eligo_block {
  uint32_t struct_size;
  uint32_t version;
  const char* name;
  uint64_t flags;
  uint64_t data_size; /* in bytes */
  const void* data;   /* flat: holds no pointers */
} eligo_block;

/* Jobs point to shared sets of machines. Set s is the union of the runs r from set_offsets[s] up
 * to set_offsets[s + 1]; run r is the machines from run_begins[r] up to, but without, run_ends[r].
 * A set's runs ascend and do not overlap. Machines may be numbered in any order. */
typedef struct eligo_problem {
  uint32_t struct_size;
  uint32_t job_count;
  uint32_t machine_count;
  uint32_t set_count;
  const int64_t* durations;      /* [job_count] */
  const uint32_t* job_sets;      /* [job_count]; no job's set is empty */
  const uint32_t* set_offsets;   /* [set_count + 1], from 0 */
  const uint32_t* run_begins;    /* [set_offsets[set_count]] */
  const uint32_t* run_ends;      /* [set_offsets[set_count]] */
  const int64_t* available_from; /* [machine_count] */
  uint64_t block_count;
  const eligo_block* const* blocks;
} eligo_problem;

/* Either callback may be null. They are called from any thread, but one call at a time, and never
 * after solve has returned. With ELIGO_BLOCK_GOALS, progress is that of the first goal. */
typedef struct eligo_options {
  uint32_t struct_size;
  uint32_t threads;  /* 0 counts as 1 */
  double time_limit; /* seconds from the call; negative for none */
  uint64_t seed;
  uint64_t parameter_count; /* a parameter that is left out has its default */
  const char* const* parameter_names;
  const char* const* parameter_values;
  void* context;
  void (*progress)(void* context, int64_t makespan, int64_t lower_bound);
  int32_t (*should_stop)(void* context); /* not 0: return the best schedule so far */
} eligo_options;

/* When a job occupies a machine. This struct never grows. */
typedef struct eligo_booking {
  uint32_t job;
  uint32_t machine;
  int64_t setup_start;
  int64_t start;
  int64_t end;
} eligo_booking;

/* The host sets the size and the buffers, and zeroes the rest. With ELIGO_OK every job has a
 * machine, however early the solver was stopped. A message is cut to fit, with its zero byte.
 *
 * Only under the blocks of eligo/rules.h may a job have ELIGO_NO_MACHINE. Unless that job is
 * optional, the result then says that the solver found no plan. */
typedef struct eligo_result {
  uint32_t struct_size;
  uint32_t stop_reason;
  int64_t lower_bound;  /* proved: no schedule ends earlier. 0 claims nothing */
  uint32_t* machine_of; /* [job_count] */
  char* message;        /* [message_capacity] */
  uint64_t message_capacity;

  /* A host that gives a block of eligo/rules.h provides the rest. Others may not. */

  /* One for each job that has a machine, each machine's in the order in which it runs them. With
   * none, the host runs each machine's jobs as early as it can, in an order of its own. */
  uint64_t booking_count;
  eligo_booking* bookings; /* [job_count] */
  /* [ELIGO_MAX_GOALS], in the order of the goals. Proved for the plans that are at least as good as
   * this one on the earlier goals. 0 claims nothing. */
  int64_t* goal_bounds;
  /* Proved: no plan places all of these jobs, none of which is optional. */
  uint64_t conflict_count;
  uint32_t* conflict; /* [job_count] */
} eligo_result;

typedef struct eligo_parameter {
  uint32_t struct_size;
  uint32_t type;
  const char* name;
  const char* help;
  const char* default_value;
  double minimum; /* of a number, inclusive */
  double maximum;
  uint64_t choice_count;
  const char* const* choices;
} eligo_parameter;

typedef struct eligo_solver {
  uint32_t struct_size;
  uint32_t flags;
  const char* name;
  const char* summary;
  const char* guarantee;
  uint64_t parameter_count;
  const eligo_parameter* const* parameters;
  uint64_t block_count; /* the blocks that it understands */
  const char* const* block_names;
  const uint32_t* block_versions;
  const void* state; /* the plugin's own; passed back to solve */
  uint32_t (*solve)(const void* state, const eligo_problem* problem, const eligo_options* options,
                    eligo_result* result);
} eligo_solver;

/* The first two fields are the same in every version of the ABI. */
typedef struct eligo_plugin {
  uint32_t struct_size;
  uint32_t abi_version;
  uint64_t solver_count;
  const eligo_solver* const* solvers;
} eligo_plugin;

/* The one symbol that a plugin exports. It is told the newest ABI that the host speaks, and returns
 * null if it cannot start. */
ELIGO_EXPORT const eligo_plugin* eligo_plugin_entry(uint32_t host_abi_version);
typedef const eligo_plugin* (*eligo_entry_function)(uint32_t host_abi_version);

#ifdef __cplusplus
}
#endif

#endif
