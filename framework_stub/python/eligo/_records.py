"""Plain values. Times are numbers in the plan's `time_unit`, counted from its start.

Their fields are keyword-only, so that a later release can add one anywhere.
"""

from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True, slots=True, kw_only=True)
class Assignment:
    """Where and when a job runs. The clock times are None unless `start` has a date."""

    job: str
    machine: str
    setup_start: float
    start: float
    end: float
    late_by: float
    setup_start_time: datetime | None
    start_time: datetime | None
    end_time: datetime | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Unplaced:
    """A job that the plan leaves out."""

    job: str
    reason: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Goal:
    """No plan that is as good on the earlier goals is below the bound. `verify` gives no bound."""

    name: str
    value: float
    lower_bound: float | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Violation:
    """A rule that a plan breaks. `line` is a file's line, or a row of a table, from 1."""

    kind: str
    job: str
    machine: str | None
    line: int | None
    message: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Progress:
    """How the first goal that depends on the plan stands. `value` is None until there is a plan."""

    solver: str
    goal: str
    value: float | None
    lower_bound: float
    seconds: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Solver:
    """`parameters` has the default of each, as text."""

    name: str
    library: str
    summary: str
    guarantee: str
    needs_consecutive: bool
    parameters: dict[str, str]
