// Source for version 1's C++ SDK must go on compiling, also where it uses names that later headers
// took. The guides' solver and host are such source too. Built as a plugin, and never run.
#include <eligo/host.hpp>
#include <eligo/plugin.hpp>

using namespace eligo;

// Each would be ambiguous below if those two headers declared it.
struct Booking {};
struct Breaks {};
struct Calendar {};
struct Family {};
struct Goal {};
struct Model {};
struct Rules {};
struct Span {};
struct Timetable {};
struct Timing {};
struct ToolUse {};
constexpr Ticks never = -1;

struct Plant : Booking, Breaks, Calendar, Family, Goal, Model, Rules, Span, Timetable, Timing {
  ToolUse tools;
  Ticks closes = never;
};

class Relay final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {"relay", "Asks the first solver of a plugin", "none", false, {}, {start_block()}};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& options) const override {
    const Problem hinted = problem.with_block({{"plant.hint", 1}, false, {}})
                               .with_start(problem.start().value_or(Assignment{}));
    const Solution answer = import_solvers(&eligo_plugin_entry).front()->solve(hinted, options);
    options.progress(makespan(problem, answer.machine_of), answer.lower_bound);
    if (const auto reason = StopWatch(options).reason()) return {answer.machine_of, 0, *reason};
    return {.machine_of = answer.machine_of, .lower_bound = answer.lower_bound};
  }
};

ELIGO_REGISTER_SOLVER(Relay);
