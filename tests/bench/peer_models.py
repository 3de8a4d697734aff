"""The paper's integer program on CP-SAT and on HiGHS.

Each imports its package only when called, in a process of its own: both bring a copy of HiGHS.
"""

import time
from collections import defaultdict
from math import ceil
from typing import Any, NamedTuple

from instances import Instance


class Answer(NamedTuple):
    machine_of: list[int] | None  # None if no schedule was found
    bound: int
    seconds: float  # of solving alone, without reading the input or building the model


def simple_bounds(instance: Instance) -> tuple[int, int]:
    durations = [job.duration for job in instance.jobs]
    average_load = -(-sum(durations) // instance.machine_count)
    return max(average_load, *durations), sum(durations)


def cp_sat(instance: Instance, time_limit: float, workers: int) -> Answer:
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    makespan = model.new_int_var(*simple_bounds(instance), "makespan")
    choices = [{i: model.new_bool_var("") for i in job.machines} for job in instance.jobs]
    work: dict[int, list[Any]] = defaultdict(list)
    for job, choice in zip(instance.jobs, choices, strict=True):
        model.add_exactly_one(choice.values())
        for machine, chosen in choice.items():
            work[machine].append(job.duration * chosen)
    for terms in work.values():
        model.add(cp_model.LinearExpr.sum(terms) <= makespan)
    model.minimize(makespan)

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = time_limit
    solver.parameters.num_workers = workers
    solver.parameters.absolute_gap_limit = 0
    solver.parameters.relative_gap_limit = 0
    started = time.perf_counter()
    status = solver.solve(model)
    seconds = time.perf_counter() - started
    if status == cp_model.UNKNOWN:
        return Answer(None, 0, seconds)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise RuntimeError(f"CP-SAT ended with {solver.status_name(status)}")
    machine_of = [next(i for i, x in choice.items() if solver.value(x)) for choice in choices]
    return Answer(machine_of, round(solver.best_objective_bound), seconds)


def highs(instance: Instance, time_limit: float, threads: int) -> Answer:
    import highspy

    solver = highspy.Highs()
    settings: dict[str, bool | int | float] = {
        "output_flag": False,
        "time_limit": float(time_limit),
        "threads": threads,
        "mip_rel_gap": 0.0,
        "mip_abs_gap": 0.0,
    }
    for name, value in settings.items():
        if solver.setOptionValue(name, value) != highspy.HighsStatus.kOk:
            raise RuntimeError(f"HiGHS does not take {name} = {value}")

    # The rows are the machines, then the jobs. The columns are the pairs, then the makespan.
    machines, jobs = instance.machine_count, len(instance.jobs)
    pairs = [(j, i) for j, job in enumerate(instance.jobs) for i in job.machines]
    lowest, highest = simple_bounds(instance)
    model: Any = highspy.HighsLp()
    model.num_row_, model.num_col_ = machines + jobs, len(pairs) + 1
    model.row_lower_ = [-highspy.kHighsInf] * machines + [1] * jobs
    model.row_upper_ = [0] * machines + [1] * jobs
    model.col_lower_ = [0] * len(pairs) + [lowest]
    model.col_upper_ = [1] * len(pairs) + [highest]
    model.col_cost_ = [0] * len(pairs) + [1]
    model.integrality_ = [highspy.HighsVarType.kInteger] * model.num_col_
    matrix = model.a_matrix_
    matrix.start_ = [*range(0, 2 * len(pairs) + 1, 2), 2 * len(pairs) + machines]
    matrix.index_ = [row for j, i in pairs for row in (i, machines + j)] + [*range(machines)]
    matrix.value_ = [x for j, _ in pairs for x in (instance.jobs[j].duration, 1)] + [-1] * machines
    if solver.passModel(model) != highspy.HighsStatus.kOk:
        raise RuntimeError("HiGHS does not take the model")

    started = time.perf_counter()
    solver.run()
    seconds = time.perf_counter() - started
    solution = solver.getSolution()
    if not solution.value_valid:
        return Answer(None, 0, seconds)
    values = solution.col_value[:-1]
    machine_of = [i for (_, i), x in zip(pairs, values, strict=True) if x > 0.5]
    # An optimum that HiGHS claims counts as proved, although it holds within a tolerance only.
    if solver.getModelStatus() == highspy.HighsModelStatus.kOptimal:
        return Answer(machine_of, round(solver.getInfo().objective_function_value), seconds)
    return Answer(machine_of, ceil(max(solver.getInfo().mip_dual_bound, 0) - 1e-3), seconds)
