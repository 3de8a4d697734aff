/* The blocks that carry shifts, setups, dates, tools and goals. C99 and C++.
 *
 * Each is version 1 and, but for the last, required. Its data is int64_t words: the arrays that
 * stand beside its name, in that order, each after a word that counts its items. An item in braces
 * is that many words. docs/model.md says what the rules mean.
 *
 * A span runs from `begin` up to, but without, `end`. No job ends after ELIGO_MAX_TICKS.
 */
#ifndef ELIGO_RULES_H
#define ELIGO_RULES_H

#include <eligo/abi.h>

#define ELIGO_NEVER INT64_MAX /* in place of a time */
#define ELIGO_NONE (-1)       /* in place of an index */

#define ELIGO_GOAL_UNPLACED 0
#define ELIGO_GOAL_MAKESPAN 1
#define ELIGO_GOAL_TARDINESS 2
#define ELIGO_GOAL_LATE_JOBS 3
#define ELIGO_GOAL_FLOW_TIME 4
#define ELIGO_GOAL_SETUP_TIME 5
#define ELIGO_GOAL_PREFERENCE 6
#define ELIGO_GOAL_MOVES 7

#define ELIGO_BREAKS_PAUSE 0
#define ELIGO_BREAKS_AVOID 1
#define ELIGO_BREAKS_UNATTENDED 2

/* goals[], without repeats, the first deciding; least_makespan[0 or 1], the end of work that is
 * settled and so not in the problem. Without this block, the goal is the makespan. */
#define ELIGO_BLOCK_GOALS "eligo.goals"

/* Each one array [job_count]. A time may be negative, and all but a release may be ELIGO_NEVER. */
#define ELIGO_BLOCK_RELEASES "eligo.releases"
#define ELIGO_BLOCK_DEADLINES "eligo.deadlines"
#define ELIGO_BLOCK_FIXED_STARTS "eligo.fixed_starts"
#define ELIGO_BLOCK_DUES "eligo.dues"
#define ELIGO_BLOCK_WEIGHTS "eligo.weights"        /* 1 without the block */
#define ELIGO_BLOCK_OPTIONAL_JOBS "eligo.optional" /* 1 if the job may be left out, otherwise 0 */

/* [machine_count]: no job on the machine ends later. May be ELIGO_NEVER. */
#define ELIGO_BLOCK_AVAILABLE_UNTIL "eligo.available_until"

/* {numerator, denominator, step}[machine_count]. A job runs for its duration divided by that
 * fraction, rounded up to a multiple of step. */
#define ELIGO_BLOCK_SPEEDS "eligo.speeds"

/* {row, quantity}[job_count]; {row, machine, time}[], ascending. A job whose row is not ELIGO_NONE
 * runs for quantity times its row's time, whatever its duration and the speed. Its row has a time
 * for each machine of its set. Rows are below job_count. */
#define ELIGO_BLOCK_TIMES "eligo.times"

/* {family, setup}[job_count]; family[machine_count], which may be ELIGO_NONE;
 * {from, to, machine, setup}[], ascending, where the machine ELIGO_NONE is any. Families are below
 * job_count + machine_count. */
#define ELIGO_BLOCK_SETUPS "eligo.setups"

/* calendar[machine_count], where ELIGO_NONE is always open; period[] of each calendar;
 * {calendar, begin, end}[] open in every period, between 0 and the period;
 * {calendar, begin, end}[] open once; {machine, begin, end}[] down, where ELIGO_NONE is all.
 * Spans come in any order and may overlap. Without the next block, work pauses when closed. */
#define ELIGO_BLOCK_CALENDARS "eligo.calendars"

/* [machine_count], each one of ELIGO_BREAKS_*. */
#define ELIGO_BLOCK_BREAKS "eligo.breaks"

/* count[] of each tool; {job, tool}[], ascending; {tool, begin, end}[], in which work outside the
 * problem holds one. */
#define ELIGO_BLOCK_TOOLS "eligo.tools"

/* {job, begin, end}[], ascending: runs of the machines that a job prefers. A run may be empty. A
 * job with no run prefers all. */
#define ELIGO_BLOCK_PREFERENCES "eligo.preferences"

/* [job_count]: its machine in the earlier plan, machine_count if that is not in the problem, or
 * ELIGO_NONE for a new job. */
#define ELIGO_BLOCK_EARLIER "eligo.earlier"

/* A hint that goes with ELIGO_BLOCK_START: jobs[], without repeats, in the order of their starts.
 */
#define ELIGO_BLOCK_START_ORDER "eligo.start_order"

#endif
