/* A version 2 plugin for tiny shops. It puts each job, the most urgent first, where it ends
 * soonest, and finds that by trying one tick after another.
 *
 * With `echo=true` it gives its plan's own goals as their bounds. The host then says "optimal"
 * exactly if the two have read the blocks alike.
 */
#include <stdio.h>
#include <string.h>

#include <eligo/rules.h>

enum { MOST_JOBS = 64, LAST_TICK = 5000 };

typedef struct {
  const int64_t* words;
  int64_t count;
} Array;

typedef struct {
  const eligo_problem* problem;
  Array goals, least_makespan, releases, deadlines, fixed_starts, dues, weights, optional, until;
  Array speeds, time_uses, times, job_setups, first_families, changeovers;
  Array calendars, periods, weekly, once, down, breaks;
  Array tool_counts, tool_uses, tools_held, preferences, earlier, start_order;
  eligo_booking* placed;
  uint64_t placed_count;
} Shop;

/* Fills the arrays, whose items are `widths` words. False unless they make up the whole block. */
static int read_arrays(const eligo_block* block, Array* arrays, const char* widths) {
  const int64_t* word = block->data;
  const int64_t* const end = word + block->data_size / sizeof *word;
  for (; *widths && word < end; ++widths, ++arrays) {
    arrays->count = *word++;
    arrays->words = word;
    word += arrays->count * (*widths - '0');
  }
  return block->version == 1 && !*widths && word == end;
}

static const char* const block_names[] = {ELIGO_BLOCK_GOALS,         ELIGO_BLOCK_RELEASES,
                                          ELIGO_BLOCK_DEADLINES,     ELIGO_BLOCK_FIXED_STARTS,
                                          ELIGO_BLOCK_DUES,          ELIGO_BLOCK_WEIGHTS,
                                          ELIGO_BLOCK_OPTIONAL_JOBS, ELIGO_BLOCK_AVAILABLE_UNTIL,
                                          ELIGO_BLOCK_SPEEDS,        ELIGO_BLOCK_TIMES,
                                          ELIGO_BLOCK_SETUPS,        ELIGO_BLOCK_CALENDARS,
                                          ELIGO_BLOCK_BREAKS,        ELIGO_BLOCK_TOOLS,
                                          ELIGO_BLOCK_PREFERENCES,   ELIGO_BLOCK_EARLIER,
                                          ELIGO_BLOCK_START_ORDER};
static const char* const block_widths[] = {"11", "1",   "1",     "1", "1",   "1", "1", "1", "3",
                                           "23", "214", "11333", "1", "123", "3", "1", "1"};
static const uint32_t block_versions[] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
enum { BLOCKS = sizeof block_names / sizeof *block_names };

static int read_block(Shop* shop, const eligo_block* block) {
  Array* const arrays[] = {
      &shop->goals,        &shop->least_makespan, &shop->releases,    &shop->deadlines,
      &shop->fixed_starts, &shop->dues,           &shop->weights,     &shop->optional,
      &shop->until,        &shop->speeds,         &shop->time_uses,   &shop->times,
      &shop->job_setups,   &shop->first_families, &shop->changeovers, &shop->calendars,
      &shop->periods,      &shop->weekly,         &shop->once,        &shop->down,
      &shop->breaks,       &shop->tool_counts,    &shop->tool_uses,   &shop->tools_held,
      &shop->preferences,  &shop->earlier,        &shop->start_order};
  size_t first = 0;
  for (int kind = 0; kind < BLOCKS; first += strlen(block_widths[kind++])) {
    Array read[5];
    if (strcmp(block->name, block_names[kind]) != 0) continue;
    if (!read_arrays(block, read, block_widths[kind])) return 0;
    for (size_t i = 0; block_widths[kind][i]; ++i) *arrays[first + i] = read[i];
    return 1;
  }
  return !(block->flags & ELIGO_BLOCK_REQUIRED);
}

static int64_t at(Array array, int64_t index, int64_t otherwise) {
  return array.count > 0 ? array.words[index] : otherwise;
}

/* How many of the {owner, begin, end} hold the tick. */
static int spans_at(Array spans, int64_t owner, int64_t tick) {
  int count = 0;
  for (const int64_t* span = spans.words; spans.count-- > 0; span += 3) {
    count += (span[0] == owner || span[0] == ELIGO_NONE) && span[1] <= tick && tick < span[2];
  }
  return count;
}

static int is_open(const Shop* shop, uint32_t machine, int64_t tick) {
  const int64_t calendar = at(shop->calendars, machine, ELIGO_NONE);
  if (spans_at(shop->down, machine, tick)) return 0;
  if (calendar == ELIGO_NONE || spans_at(shop->once, calendar, tick)) return 1;
  const int64_t period = shop->periods.words[calendar];
  return period > 0 && spans_at(shop->weekly, calendar, tick % period);
}

static int64_t run_time(const Shop* shop, uint32_t job, uint32_t machine) {
  const int64_t row = at(shop->time_uses, 2 * job, ELIGO_NONE);
  for (int64_t i = 0; row != ELIGO_NONE && i < shop->times.count; ++i) {
    const int64_t* time = shop->times.words + 3 * i;
    if (time[0] == row && time[1] == machine) return shop->time_uses.words[2 * job + 1] * time[2];
  }
  const int64_t step = at(shop->speeds, 3 * machine + 2, 1);
  const int64_t work = shop->problem->durations[job] * at(shop->speeds, 3 * machine + 1, 1);
  const int64_t per_step = at(shop->speeds, 3 * machine, 1) * step;
  return (work + per_step - 1) / per_step * step;
}

static int64_t setup_time(const Shop* shop, const eligo_booking* before, uint32_t job,
                          uint32_t machine) {
  if (shop->job_setups.count == 0) return 0;
  const int64_t* const jobs = shop->job_setups.words;
  const int64_t from =
      before ? jobs[2 * before->job] : at(shop->first_families, machine, ELIGO_NONE);
  int64_t setup = from == jobs[2 * job] ? 0 : jobs[2 * job + 1];
  for (int64_t i = 0; i < shop->changeovers.count; ++i) {
    const int64_t* entry = shop->changeovers.words + 4 * i;
    if (entry[0] != from || entry[1] != jobs[2 * job]) continue;
    if (entry[2] == machine || entry[2] == ELIGO_NONE) setup = entry[3];
  }
  return setup;
}

static int uses(const Shop* shop, uint32_t job, int64_t tool) {
  for (int64_t i = 0; i < shop->tool_uses.count; ++i) {
    if (shop->tool_uses.words[2 * i] == job && shop->tool_uses.words[2 * i + 1] == tool) return 1;
  }
  return 0;
}

static int has_its_tools(const Shop* shop, const eligo_booking* booking) {
  for (int64_t tool = 0; tool < shop->tool_counts.count; ++tool) {
    if (!uses(shop, booking->job, tool)) continue;
    for (int64_t tick = booking->setup_start; tick < booking->end; ++tick) {
      int64_t held = spans_at(shop->tools_held, tool, tick);
      for (const eligo_booking* one = shop->placed; one < shop->placed + shop->placed_count;
           ++one) {
        held += one->setup_start <= tick && tick < one->end && uses(shop, one->job, tool);
      }
      if (held >= shop->tool_counts.words[tool]) return 0;
    }
  }
  return 1;
}

/* Gives the booking its start and end. False if the machine's hours forbid its setup_start. */
static int work_through(const Shop* shop, eligo_booking* booking, int64_t setup, int64_t run) {
  const int64_t breaks = at(shop->breaks, booking->machine, ELIGO_BREAKS_PAUSE);
  int64_t tick = booking->setup_start;
  for (int64_t done = 0; done < setup + run; ++tick) {
    const int goes_on = breaks == ELIGO_BREAKS_UNATTENDED && done > setup
                            ? !spans_at(shop->down, booking->machine, tick)
                            : is_open(shop, booking->machine, tick);
    if (!goes_on && (done == 0 || breaks != ELIGO_BREAKS_PAUSE || tick > LAST_TICK)) return 0;
    if (goes_on && done++ == setup) booking->start = tick;
  }
  booking->end = tick;
  return run > 0;
}

static const eligo_booking* last_on(const Shop* shop, uint32_t machine, uint64_t among) {
  while (among-- > 0) {
    if (shop->placed[among].machine == machine) return &shop->placed[among];
  }
  return NULL;
}

/* Replaces `best` if the job can end sooner on this machine. */
static void try_machine(const Shop* shop, uint32_t job, uint32_t machine, eligo_booking* best) {
  const eligo_booking* const before = last_on(shop, machine, shop->placed_count);
  const int64_t setup = setup_time(shop, before, job, machine);
  const int64_t run = run_time(shop, job, machine);
  const int64_t fixed = at(shop->fixed_starts, job, ELIGO_NEVER);
  eligo_booking next = {job, machine, before ? before->end : shop->problem->available_from[machine],
                        0, 0};
  for (; next.setup_start < LAST_TICK; ++next.setup_start) {
    if (!work_through(shop, &next, setup, run)) continue;
    if (next.end >= best->end || next.end > at(shop->deadlines, job, ELIGO_NEVER) ||
        next.end > at(shop->until, machine, ELIGO_NEVER))
      return;
    if (next.start < at(shop->releases, job, 0) || (fixed != ELIGO_NEVER && next.start != fixed))
      continue;
    if (has_its_tools(shop, &next)) *best = next;
  }
}

static int64_t urgency(const Shop* shop, uint32_t job) {
  const int64_t fixed = at(shop->fixed_starts, job, ELIGO_NEVER);
  return fixed != ELIGO_NEVER ? fixed : at(shop->deadlines, job, ELIGO_NEVER);
}

static int is_outside_preference(const Shop* shop, const eligo_booking* booking) {
  int has_runs = 0;
  for (int64_t i = 0; i < shop->preferences.count; ++i) {
    has_runs |= shop->preferences.words[3 * i] == booking->job;
  }
  return has_runs && !spans_at(shop->preferences, booking->job, booking->machine);
}

static int64_t share_in(const Shop* shop, int64_t goal, uint64_t place) {
  const eligo_booking* const one = &shop->placed[place];
  const int64_t weight = at(shop->weights, one->job, 1);
  const int64_t due = at(shop->dues, one->job, ELIGO_NEVER);
  const int64_t earlier = at(shop->earlier, one->job, ELIGO_NONE);
  switch (goal) {
    case ELIGO_GOAL_UNPLACED: return -weight;
    case ELIGO_GOAL_TARDINESS: return one->end > due ? weight * (one->end - due) : 0;
    case ELIGO_GOAL_LATE_JOBS: return one->end > due ? weight : 0;
    case ELIGO_GOAL_FLOW_TIME: return weight * (one->end - at(shop->releases, one->job, 0));
    case ELIGO_GOAL_SETUP_TIME:
      return setup_time(shop, last_on(shop, one->machine, place), one->job, one->machine);
    case ELIGO_GOAL_PREFERENCE: return is_outside_preference(shop, one);
    case ELIGO_GOAL_MOVES: return earlier != ELIGO_NONE && earlier != one->machine;
    default: return one->end;
  }
}

static int64_t value_of(const Shop* shop, int64_t goal) {
  int64_t value = goal == ELIGO_GOAL_MAKESPAN ? at(shop->least_makespan, 0, 0) : 0;
  for (uint32_t job = 0; goal == ELIGO_GOAL_UNPLACED && job < shop->problem->job_count; ++job) {
    value += at(shop->weights, job, 1);
  }
  for (uint64_t place = 0; place < shop->placed_count; ++place) {
    const int64_t share = share_in(shop, goal, place);
    value = goal != ELIGO_GOAL_MAKESPAN ? value + share : share > value ? share : value;
  }
  return value;
}

static uint32_t refuse(eligo_result* result, const char* what) {
  snprintf(result->message, result->message_capacity, "it cannot take %s", what);
  return ELIGO_UNSUITABLE;
}

static uint32_t solve(const void* state, const eligo_problem* problem, const eligo_options* options,
                      eligo_result* result) {
  Shop shop = {.problem = problem};
  (void)state;
  for (uint64_t i = 0; i < problem->block_count; ++i) {
    if (!read_block(&shop, problem->blocks[i])) return refuse(result, problem->blocks[i]->name);
  }
  if (problem->job_count > MOST_JOBS) return refuse(result, "so many jobs");
  if (result->struct_size < sizeof *result || !result->bookings)
    return refuse(result, "a plain shop");
  shop.placed = result->bookings;

  char tried[MOST_JOBS] = {0};
  for (uint32_t round = 0; round < problem->job_count; ++round) {
    uint32_t job = problem->job_count;
    for (uint32_t other = 0; other < problem->job_count; ++other) {
      if (tried[other]) continue;
      if (job == problem->job_count || urgency(&shop, other) < urgency(&shop, job)) job = other;
    }
    tried[job] = 1;
    eligo_booking best = {job, ELIGO_NO_MACHINE, 0, 0, ELIGO_NEVER};
    const uint32_t set = problem->job_sets[job];
    for (uint32_t run = problem->set_offsets[set]; run < problem->set_offsets[set + 1]; ++run) {
      for (uint32_t machine = problem->run_begins[run]; machine < problem->run_ends[run]; ++machine)
        try_machine(&shop, job, machine, &best);
    }
    result->machine_of[job] = best.machine;
    if (best.machine != ELIGO_NO_MACHINE) {
      shop.placed[shop.placed_count++] = best;
    } else if (!at(shop.optional, job, 0)) {
      return refuse(result, "a shop that is so tight");
    }
  }
  result->booking_count = shop.placed_count;

  if (options->parameter_count == 1 && strcmp(options->parameter_values[0], "true") == 0) {
    for (int64_t i = 0; i < shop.goals.count; ++i) {
      result->goal_bounds[i] = value_of(&shop, shop.goals.words[i]);
    }
  }
  return ELIGO_OK;
}

static const eligo_parameter echo = {
    sizeof echo, ELIGO_PARAMETER_BOOLEAN, "echo", "Give the goals as bounds", "false", 0, 0, 0,
    NULL};
static const eligo_parameter* const parameters[] = {&echo};
static const eligo_solver solver = {sizeof solver, 0,
                                    "frozen_2",    "List scheduling, as of version 2",
                                    "None",        1,
                                    parameters,    BLOCKS,
                                    block_names,   block_versions,
                                    NULL,          solve};
static const eligo_solver* const solvers[] = {&solver};
static const eligo_plugin plugin = {sizeof plugin, ELIGO_ABI_VERSION, 1, solvers};

const eligo_plugin* eligo_plugin_entry(uint32_t host_abi_version) {
  return host_abi_version >= 1 ? &plugin : NULL;
}
