"""A shop of shops.py as PyJobShop states it, solved by CP-SAT."""

from itertools import permutations
from math import ceil
from typing import Any, NamedTuple

from shop_plans import Placed, Plan
from shops import Shop

OBJECTIVES = {
    "makespan": "weight_makespan",
    "tardiness": "weight_total_tardiness",
    "flow_time": "weight_total_flow_time",
}


class Search(NamedTuple):
    plans: list[tuple[float, Plan]]  # each better than the last, with the seconds to find it
    bound: int  # among the plans that end within the horizon


def problem_data(shop: Shop, horizon: int) -> Any:
    """Machines are the first resources, and job j has task j."""
    from pyjobshop import Model

    model = Model()
    machines = [model.add_machine(shop.closed(i, horizon)) for i in range(shop.machine_count)]
    tools = [model.add_machine() if n == 1 else model.add_renewable(n) for n in shop.tool_counts]
    tasks = []
    for job in shop.jobs:
        latest = min(horizon, job.deadline or horizon)
        order = model.add_job(job.weight, job.release, latest, job.due)
        pauses = shop.breaks == "pause"
        tasks.append(model.add_task(order, job.release, latest_end=latest, allow_breaks=pauses))
        held = [] if job.tool is None else [job.tool]
        demands = [0, *(int(shop.tool_counts[tool] > 1) for tool in held)]
        for machine, time in job.times.items():
            model.add_mode(tasks[-1], [machines[machine], *(tools[t] for t in held)], time, demands)
    for (a, first), (b, second) in permutations(zip(shop.jobs, tasks, strict=True), 2):
        if setup := shop.changeovers.get((a.family, b.family)):
            for machine in a.times.keys() & b.times.keys():
                model.add_setup_time(machines[machine], first, second, setup)
    model.set_objective(**{OBJECTIVES[shop.goal]: 1})
    return model.data()


def search(shop: Shop, horizon: int, limit: float, workers: int) -> Search:
    """Building the model is not timed. PyJobShop's own solve would not tell of each plan."""
    from ortools.sat.python import cp_model
    from pyjobshop.solvers.ortools import CPModel

    data = problem_data(shop, horizon)
    built = CPModel(data)
    plans: list[tuple[float, Plan]] = []

    class Recorder(cp_model.CpSolverSolutionCallback):  # type: ignore[misc]
        def on_solution_callback(self) -> None:
            modes = zip(data.modes, built.variables.mode_vars, strict=True)
            machine = {mode.task: mode.resources[0] for mode, used in modes if self.value(used)}
            tasks = enumerate(built.variables.task_vars)
            plan = [Placed(machine[j], self.value(t.start), self.value(t.end)) for j, t in tasks]
            plans.append((self.wall_time, plan))

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = limit
    solver.parameters.num_workers = workers
    status = solver.solve(built.model, Recorder())
    if status in (cp_model.INFEASIBLE, cp_model.MODEL_INVALID):
        raise RuntimeError(f"the peer's model is {solver.status_name(status)}, yet atc has a plan")
    return Search(plans, ceil(solver.best_objective_bound - 1e-6))
