"""What the commands return: views of the core's values that work out only what is asked for."""

import dataclasses
import html
import json
import os
from collections.abc import Mapping
from datetime import UTC, datetime, timedelta, timezone
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeVar

from eligo._cells import cell
from eligo._core import Column, Outcome, Table, Type
from eligo._frames import pandas_frame, polars_frame
from eligo._records import Assignment, Goal, Unplaced, Violation

if TYPE_CHECKING:
    import pandas
    import polars
    from matplotlib.axes import Axes

Record = TypeVar("Record")


def record(kind: type[Record], members: Mapping[str, Any]) -> Record:
    fields = dataclasses.fields(kind)  # type: ignore[arg-type]
    return kind(**{field.name: members.get(field.name) for field in fields})


def goals_in(document: Mapping[str, Any]) -> list[Goal]:
    """Version 1 lists no goals, since it has only one."""
    makespan = {**document, "name": "makespan", "value": document["makespan"]}
    return [record(Goal, goal) for goal in document.get("goals", [makespan])]


def values_of(column: Column) -> list[Any]:
    values = column.to_list()
    if column.type is not Type.clock:
        return values
    epoch = datetime(1970, 1, 1)
    if column.utc_offset is not None:
        epoch = epoch.replace(tzinfo=UTC).astimezone(timezone(timedelta(seconds=column.utc_offset)))
    return [None if value is None else epoch + timedelta(microseconds=value) for value in values]


def assignment_of(row: Mapping[str, Any]) -> Assignment:
    """Version 1 has no setups, and a start without a date gives no datetime."""
    clock = row if isinstance(row.get("start_time"), datetime) else {}
    return Assignment(
        job=row["job"],
        machine=row["machine"],
        setup_start=row.get("setup_start", row["start"]),
        start=row["start"],
        end=row["end"],
        late_by=row.get("late_by") or 0.0,
        setup_start_time=clock.get("setup_start_time", clock.get("start_time")),
        start_time=clock.get("start_time"),
        end_time=clock.get("end_time"),
    )


def in_notebook(page: bytes) -> str:
    """In a frame of its own, so that its styles and ids keep out of the notebook's."""
    return (
        '<iframe sandbox="allow-scripts" style="width: 100%; height: 720px; border: 0" '
        f'title="Schedule" srcdoc="{html.escape(page.decode())}"></iframe>'
    )


class Report:
    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    def __str__(self) -> str:
        """What the command prints."""
        return self._outcome.text().decode(errors="replace").rstrip("\n")

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        return dict(json.loads(self._outcome.json()))

    def write(self, file: str | os.PathLike[str], *more: str | os.PathLike[str]) -> None:
        """Each in the format that its name ends in. If one cannot be written, none is replaced."""
        self._outcome.write([file, *more])


class Plan(Report):
    """A schedule that eligo has checked against every rule. Times are numbers in `time_unit`."""

    status: Literal["optimal", "feasible"]
    stop_reason: Literal["finished", "time_limit", "work_limit", "interrupted"]
    solver: str
    time_unit: str
    makespan: float
    lower_bound: float
    goals: list[Goal]

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome)
        summary = json.loads(outcome.summary())
        for name in ("status", "stop_reason", "solver", "time_unit", "makespan", "lower_bound"):
            setattr(self, name, summary[name])
        self.goals = goals_in(summary)

    def __repr__(self) -> str:
        goals = ", ".join(f"{goal.name} {goal.value}" for goal in self.goals)
        return f"<eligo.Plan: {self.status}, {goals}>"

    def _repr_html_(self) -> str:
        return in_notebook(self._outcome.html())

    @cached_property
    def assignments(self) -> list[Assignment]:
        """Machine by machine, and each machine's in order."""
        cells = self._cells(*(field.name for field in dataclasses.fields(Assignment)))
        rows = (dict(zip(cells, row, strict=True)) for row in zip(*cells.values(), strict=True))
        return [assignment_of(row) for row in rows if row["machine"] is not None]

    @cached_property
    def unplaced(self) -> list[Unplaced]:
        cells = self._cells("job", "machine", "reason")
        rows = zip(cells["job"], cells["machine"], cells.get("reason", ()), strict=False)
        return [Unplaced(job=job, reason=reason) for job, machine, reason in rows if not machine]

    def to_pandas(self) -> "pandas.DataFrame":
        """The rows and columns of the CSV. A job that is left out has no machine."""
        return pandas_frame(self._outcome.columns())

    def to_polars(self) -> "polars.DataFrame":
        """The rows and columns of the CSV. A job that is left out has no machine."""
        return polars_frame(self._outcome.columns())

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draws the Gantt chart with Matplotlib, on `ax` or on a new figure."""
        from eligo._plot import draw_gantt

        machines = [load["machine"] for load in self.to_dict()["loads"]]
        return draw_gantt(self.assignments, machines, self.time_unit, ax)

    def _to_table(self, name: str) -> Table:
        """To verify or to replan from."""
        table = Table(name, self.time_unit)
        wanted = "job", "machine", "setup_start", "start", "end", "start_time"
        for header, values in self._cells(*wanted).items():
            table.add_objects(header, values, cell)
        return table

    def _cells(self, *headers: str) -> dict[str, list[Any]]:
        """Those of our own columns that the plan has. A job table's may have the same header."""
        return {
            column.header: values_of(column)
            for column in self._outcome.columns()
            if column.header in headers and column.is_ours
        }


class Verdict(Report):
    """What `verify` found. It is true if the plan is valid."""

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome)
        document = self.to_dict()
        self.valid: bool = document["valid"]
        self.violations = [record(Violation, one) for one in document["violations"]]
        self.makespan: float = document["makespan"]
        self.goals = goals_in({**document, "lower_bound": None})

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return f"<eligo.Verdict: valid={self.valid}, violations={len(self.violations)}>"


class Explanation(Report):
    """What `explain` found. Print it to read all, or take `to_dict()` for its figures."""

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome)
        self.plan = Plan(outcome.plan())
        self.summary: str = self.to_dict()["summary"]

    def __repr__(self) -> str:
        return f"<eligo.Explanation: {self.summary}>"

    def _repr_html_(self) -> str:
        return in_notebook(self._outcome.html())
