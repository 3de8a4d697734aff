"""A planner's script, as of version 2. It runs in a copy of shop/, and fails if anything differs."""

import json
import warnings
from datetime import date, datetime, timedelta
from pathlib import Path

import eligo
import pandas as pd

frozen = json.loads(Path("inline.json").read_text())
plan = eligo.solve("inline.yaml", solver="auto", time_limit=60, threads=1, seed=0)
assert isinstance(plan, eligo.Plan)
assert (plan.status, plan.stop_reason, plan.solver) == ("optimal", "finished", "auto")
assert plan.time_unit == "seconds" and plan.lower_bound <= plan.makespan == frozen["makespan"]
assert plan.goals == [eligo.Goal(**goal) for goal in frozen["goals"]]
assert all(isinstance(one, eligo.Unplaced) and one.reason for one in plan.unplaced)
assert "G" in [one.job for one in plan.unplaced]
assert plan.to_dict()["version"] == 2 and str(plan)
assert plan.plot(ax=None).figure and plan._repr_html_()
plan.write("today.xlsx", Path("today.json"))
assert eligo.verify("inline.yaml", "today.xlsx").valid

shop = {
    "machines": [{"id": "P1", "calendar": "day"}],
    "jobs": pd.DataFrame(
        {
            "id": ["007", "008"],
            "duration": [timedelta(hours=2), timedelta(minutes=30)],
            "setup": [15, None],
            "due": [datetime(2026, 3, 2, 10), date(2026, 3, 2)],
        }
    ),
    "start": datetime(2026, 3, 2, 6),
    "calendars": {"day": ["Mon-Fri 08:00-16:00"]},
    "goals": ["tardiness", "makespan"],
}
seen = []
plan = eligo.solve(**shop, progress=seen.append, params={"effort": 1}, outputs=["today.csv"])
first = plan.assignments[0]
assert isinstance(first, eligo.Assignment) and (first.job, first.machine) == ("007", "P1")
assert (first.setup_start, first.start, first.end, first.late_by) == (120, 135, 255, 15)
assert first.setup_start_time == datetime(2026, 3, 2, 8)
assert first.end_time - first.start_time == timedelta(hours=2)
assert list(plan.to_pandas()["end"]) == list(plan.to_polars()["end"]) == [255, 285]
assert isinstance(seen[-1], eligo.Progress) and seen[-1].seconds >= 0
assert (seen[-1].solver, seen[-1].goal) == ("auto", "tardiness")
assert seen[-1].lower_bound <= 15 <= seen[-1].value

verdict = eligo.verify(plan, **shop)
assert isinstance(verdict, eligo.Verdict) and verdict and verdict.makespan == 285
assert [(goal.name, goal.value) for goal in verdict.goals] == [("tardiness", 15), ("makespan", 285)]
verdict = eligo.verify(plan=[{"job": "007", "machine": "P1"}, {"job": "008", "machine": "P9"}], **shop)
(violation,) = verdict.violations
assert isinstance(violation, eligo.Violation) and violation.message and not verdict
assert (violation.kind, violation.job, violation.machine, violation.line) == (
    "unknown_machine",
    "008",
    "P9",
    2,
)

later = eligo.solve(**shop, from_=plan, now=datetime(2026, 3, 2, 9), freeze=timedelta(minutes=5))
assert later.to_dict()["kept"] == ["007"]

explanation = eligo.explain(**shop, job="008")
assert isinstance(explanation, eligo.Explanation) and explanation.summary and str(explanation)
assert explanation.plan.goals == plan.goals and explanation.to_dict()["version"] == 2

mffh = next(solver for solver in eligo.solvers(plugins=[]) if solver.name == "mffh")
assert isinstance(mffh, eligo.Solver) and mffh.needs_consecutive and "ties" in mffh.parameters
assert mffh.library and mffh.summary and mffh.guarantee and eligo.__version__

with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    assert eligo.solve(**shop, solver="mffh", fallback="atc").solver == "atc"
assert [warning.category for warning in caught] == [eligo.InputWarning]

for mistake, expected in [
    ({"horizon": "never"}, eligo.InputError),
    ({"horizon": 60}, eligo.Unschedulable),
    ({"plugins": "absent.so"}, eligo.PluginError),
]:
    try:
        eligo.solve(**shop, **mistake)
    except eligo.Error as error:
        assert isinstance(error, expected)
    else:
        raise AssertionError(mistake)
