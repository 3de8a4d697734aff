"""The public functions, one for each command."""

import json
from collections.abc import Iterable
from typing import Any, Unpack, overload

from eligo._core import Command
from eligo._errors import InputError
from eligo._keywords import File, ShopKeywords, SolveKeywords, Table
from eligo._records import Solver
from eligo._results import Explanation, Plan, Verdict, record
from eligo._running import run


def solve(config: File | None = None, **keywords: Unpack[SolveKeywords]) -> Plan:
    """Makes a plan, as `eligo run` does.

    The keywords are the config's keys and the command's flags, and go over the config if there is
    one. A table is a file, a list of ids or dicts, or a pandas or polars frame. `from_` replans
    from an earlier plan. `progress` is called ten times a second, and may raise StopIteration to
    take the best plan so far. Ctrl-C raises KeyboardInterrupt, with that plan as its `plan`.

    Raises InputError, Unschedulable or PluginError.
    """
    return Plan(run(Command.solve, config, keywords))


@overload
def verify(plan: Table | Plan, **keywords: Unpack[ShopKeywords]) -> Verdict: ...
@overload
def verify(
    config: File | None, plan: Table | Plan, **keywords: Unpack[ShopKeywords]
) -> Verdict: ...
def verify(config: Any = None, plan: Any = None, **keywords: Any) -> Verdict:  # type: ignore[misc]
    """Checks a plan against a shop. A broken rule is part of the verdict, and no exception.

    The plan is one of ours, or any table with the columns `job` and `machine`.
    """
    if plan is None and "jobs" in keywords:
        config, plan = None, config
    if plan is None:
        raise InputError("name a shop and a plan: verify(CONFIG, PLAN) or verify(PLAN, jobs=...)")
    return Verdict(run(Command.verify, config, {**keywords, "plan": plan}))


def explain(
    config: File | None = None,
    *,
    job: str | int | Iterable[str | int] | None = None,
    **keywords: Unpack[SolveKeywords],
) -> Explanation:
    """Makes a plan as `solve` does, says why it is no better, and tries changes to the shop.

    `job` names jobs whose waiting to account for. A time limit holds for the whole call.
    """
    return Explanation(run(Command.explain, config, {**keywords, "job": job}))


def solvers(
    config: File | None = None, *, plugins: File | Iterable[File] | None = None
) -> list[Solver]:
    """The bundled solvers, and those of the config, of `plugins` and of ELIGO_PLUGIN_PATH."""
    found = json.loads(run(Command.solvers, config, {"plugins": plugins}).json())["solvers"]
    for solver in found:
        solver["parameters"] = {one["name"]: one["default"] for one in solver["parameters"]}
    return [record(Solver, solver) for solver in found]
