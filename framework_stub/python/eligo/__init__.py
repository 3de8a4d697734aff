"""Schedules jobs on parallel machines.

>>> import eligo
>>> eligo.solve(machines=2, jobs=[{"id": "A", "duration": 30}, {"id": "B", "duration": 45}])
<eligo.Plan: optimal, makespan 45>
"""

from eligo._commands import explain, solve, solvers, verify
from eligo._core import version as __version__
from eligo._errors import Error, InputError, InputWarning, PluginError, Unschedulable
from eligo._records import Assignment, Goal, Progress, Solver, Unplaced, Violation
from eligo._results import Explanation, Plan, Verdict

__all__ = [
    "Assignment",
    "Error",
    "Explanation",
    "Goal",
    "InputError",
    "InputWarning",
    "Plan",
    "PluginError",
    "Progress",
    "Solver",
    "Unplaced",
    "Unschedulable",
    "Verdict",
    "Violation",
    "__version__",
    "explain",
    "solve",
    "solvers",
    "verify",
]

# Tracebacks and pickles then give the public names.
for _name in __all__:
    if callable(globals()[_name]):
        globals()[_name].__module__ = __name__
