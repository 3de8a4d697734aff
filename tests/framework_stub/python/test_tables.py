"""What a Python user's values and tables mean."""

import enum
import re
import uuid
from collections import namedtuple
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import eligo
import numpy as np
import pandas as pd
import polars as pl
import pytest

START = datetime(2026, 3, 2, 6)
Colour = enum.Enum("Colour", {"RED": "red"})


def only(job, machines=1, start=START, **keywords):
    jobs = [{"id": "A", "duration": 60, **job}]
    return eligo.solve(machines=machines, jobs=jobs, start=start, **keywords).assignments[0]


def in_pandas(rows, storage):
    with pd.option_context("mode.string_storage", storage):
        return pd.DataFrame(rows)


@pytest.fixture(
    params=[
        list,
        iter,
        lambda rows: in_pandas(rows, "python"),
        lambda rows: in_pandas(rows, "pyarrow"),
        lambda rows: pd.DataFrame(rows).convert_dtypes(),
        lambda rows: pd.DataFrame(rows).convert_dtypes(dtype_backend="pyarrow"),
        lambda rows: pd.DataFrame([*rows[:1], *rows]).iloc[1:],
        lambda rows: pd.DataFrame(rows).set_index("id"),
        pl.DataFrame,
        pl.LazyFrame,
        lambda rows: pl.concat([pl.DataFrame(rows)] * 2, rechunk=False).slice(1, len(rows)),
    ]
)
def table(request):
    return request.param


def test_every_kind_of_table_means_the_same(table):
    long_id = "Zürich 주문 with more than twelve bytes"
    jobs = [
        {"id": "007", "duration": timedelta(hours=1), "machines": ["M2"], "weight": 2},
        {"id": long_id, "duration": timedelta(seconds=90), "machines": ["M1"], "family": "x"},
        {"id": "NA", "duration": timedelta(1), "release": datetime(2026, 3, 3), "machines": ["M3"]},
    ]
    plan = eligo.solve(machines=3, jobs=table(jobs), start=START)
    assert [(one.job, one.machine, one.start, one.end) for one in plan.assignments] == [
        (long_id, "M1", 0, 1.5),
        ("007", "M2", 0, 60),
        ("NA", "M3", 18 * 60, 42 * 60),
    ]


def test_a_missing_column_is_named_once(table):
    with pytest.raises(
        eligo.InputError, match=r"\Adowntime: no column 'to' among id, from; [^\n]*\Z"
    ):
        only({}, downtime=table([{"id": "x", "from": 1}, {"id": "y", "from": 2}]))


@pytest.mark.parametrize(
    ("value", "minutes"),
    [
        (1.25, 1.25),
        (1.125, 1.125),
        (0.1 + 0.2, 0.3),
        (1e5, 100_000),
        (-0.0, 0),
        ("1h 30m", 90),
        (Decimal("1E+2"), 100),
        (Fraction(3, 2), 1.5),
        (np.uint8(7), 7),
        (np.float32(0.1), 0.1),
        (timedelta(days=2, seconds=30), 2880.5),
        (timedelta(microseconds=600_000), 0.01),
        (timedelta(0), 0),
        (pd.Timedelta("90s"), 1.5),
        (np.timedelta64(2, "h"), 120),
        (np.timedelta64(60 * 10**9, "ns"), 1),
    ],
)
def test_durations(value, minutes):
    assert only({"duration": value}, decimal_mark="comma").end == minutes


@pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame])
def test_a_column_of_float32_keeps_its_decimals(frame):
    jobs = frame({"id": ["A"], "duration": np.array([0.1], dtype="float32")})
    assert eligo.solve(machines=1, jobs=jobs).makespan == 0.1


@pytest.mark.parametrize(
    "value",
    [True, -1, timedelta(-1), np.inf, np.timedelta64(1, "M"), np.timedelta64(5), START, {}, b"5"],
)
def test_what_is_no_duration(value):
    with pytest.raises(eligo.InputError, match=r"^jobs, row 1, column 'duration': "):
        only({"duration": value})


@pytest.mark.parametrize(
    ("due", "late_by"),
    [
        (date(2026, 3, 2), 0),
        (np.datetime64("2026-03-02"), 0),
        (datetime(2026, 3, 2), 7 * 60),
        (pd.Timestamp("2026-03-02 06:30"), 30),
        (np.datetime64("2026-03-02T06:30", "ns"), 30),
        (time(6, 45), 15),
        (timedelta(minutes=-10), 70),
        *((missing, 0) for missing in (None, np.nan, pd.NA, pd.NaT, np.datetime64("NaT", "s"))),
    ],
)
def test_times(due, late_by):
    assert only({"due": due}).late_by == late_by


def test_time_zones():
    start = START.replace(tzinfo=timezone(timedelta(hours=9)))
    release = datetime(2026, 3, 1, 22, tzinfo=UTC)
    jobs = [{"id": "A", "duration": 1, "release": release}]
    plan = eligo.solve(machines=1, jobs=jobs, start=start)
    assert plan.assignments[0].start_time.isoformat() == "2026-03-02T07:00:00+09:00"
    assert plan.to_pandas()["start_time"][0].isoformat() == "2026-03-02T07:00:00+09:00"
    assert plan.to_polars()["start_time"][0] == release
    assert eligo.verify(plan, machines=1, jobs=jobs, start=start)
    with pytest.raises(eligo.InputError, match="has a time zone"):
        only({"release": release})


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("007", "007"),
        ("Total", "Total"),
        ("=1+1", "=1+1"),
        (7.0, "7"),
        (4e9, "4000000000"),
        (10**30 + 1, str(10**30 + 1)),
        (np.int64(2**62 + 1), str(2**62 + 1)),
        (np.str_("a"), "a"),
        (Colour.RED, "red"),
        (uuid.UUID(int=1), "00000000-0000-0000-0000-000000000001"),
    ],
)
def test_ids_stay_text(value, text):
    assert only({"id": value}).job == text


@pytest.mark.parametrize("make", [list, tuple, set, np.array])
def test_lists(make):
    machines = [{"id": "a, b", "available_from": 5}, {"id": "c", "available_from": 9}, "d"]
    assert only({"machines": make(["c", "a, b"])}, machines).machine == "a, b"


@pytest.mark.parametrize("value", [[None], [["M1"]], {"M1": 1}])
def test_a_list_that_is_not_one_of_values_is_not_taken_for_empty(value):
    with pytest.raises(eligo.InputError, match="neither a value nor a list of values"):
        only({"machines": value})


@pytest.mark.parametrize("text", ["a\0b", "\udc80"])
def test_bad_text_is_refused_with_its_place(text):
    with pytest.raises(eligo.InputError, match="jobs, row 1, column 'id': the text"):
        only({"id": text})


def test_rows_may_be_records():
    @dataclass
    class Order:
        id: str
        duration: int

    jobs = [Order("A", 2), namedtuple("Lot", "id duration")("B", 3)]
    assert eligo.solve(machines=range(1), jobs=jobs).makespan == 5


@pytest.mark.parametrize("families", [["white", "black"], [0, 1]])
def test_a_frame_is_a_matrix_of_setups(families):
    setups = pd.DataFrame([[0, 10], [90, 0]], index=families, columns=families)
    jobs = [{"id": f"J{one}", "duration": 1, "family": one} for one in families]
    assert eligo.solve(machines=1, jobs=jobs, setups=setups).makespan == 12


def test_a_frame_is_a_matrix_of_qualifications():
    matrix = pd.DataFrame({"M1": [False, True], "M2": [True, True]}, index=["rf", "hot"])
    assert only({"requires": "rf"}, 2, qualifications=matrix).machine == "M2"


@pytest.mark.parametrize("jobs", [[], pd.DataFrame(columns=["id", "duration"]), pl.DataFrame()])
def test_no_jobs(jobs):
    plan = eligo.solve(machines=1, jobs=jobs)
    assert (plan.makespan, plan.assignments, plan.unplaced) == (0, [], [])
    assert len(plan.to_pandas()) == len(plan.to_polars()) == 0
    assert plan.plot().get_xlabel() == "minutes"


def test_columns_are_renamed_by_the_keyword_or_by_the_config():
    lots = pd.DataFrame({"Lot Name": ["A"], "Test Time": [5]})
    columns = {"id": "Lot Name", "duration": "Test Time"}
    assert eligo.solve(machines=1, jobs={"file": lots, "columns": columns}).makespan == 5
    Path("shop.yaml").write_text(f"machines: 1\njobs: {{file: absent.csv, columns: {columns}}}")
    assert eligo.solve("shop.yaml", jobs=lots).makespan == 5
    assert eligo.solve("shop.yaml", jobs=[{"id": "A", "duration": 6}]).makespan == 6


def test_all_mistakes_come_at_once():
    jobs = [{"id": "A", "duration": "soon"}, {"id": "B"}, {"id": "A", "duration": 1}]
    with pytest.raises(eligo.InputError) as raised:
        eligo.solve(machines=1, jobs=jobs)
    assert re.findall(r"(?m)^jobs, row (\d)", str(raised.value)) == ["1", "2", "3"]
