"""What can be done with a plan."""

import gc
import html
import pickle
import re
from pathlib import Path

import eligo
import pandas as pd
import polars as pl
import pytest

ODD = '"><script>alert(1)</script> $\\frac$'
SHOP = {
    "machines": ["$\\frac$", {"id": "idle", "status": "down"}],
    "jobs": [
        {"id": ODD, "duration": 600, "setup": 5, "due": 30, "priority": 1, "note": "007"},
        {"id": "too long", "duration": 9000},
    ],
    "start": "2026-03-02 06:00",
    "horizon": "2026-03-02",
    "unplaced": "allow",
    "unused_columns": "note",
}


@pytest.fixture
def plan():
    return eligo.solve(**SHOP)


@pytest.mark.parametrize("storage", ["python", "pyarrow"])
def test_pandas_has_the_csv_with_types(plan, storage):
    plan.write("plan.csv")
    with pd.option_context("mode.string_storage", storage):
        frame = plan.to_pandas()
        clock = ["setup_start_time", "start_time", "end_time"]
        csv = pd.read_csv("plan.csv", dtype={"note": str, "priority": "Int64"}, parse_dates=clock)
    pd.testing.assert_frame_equal(frame, csv)


def test_polars_has_the_same(plan):
    assert plan.to_polars().equals(pl.from_pandas(plan.to_pandas()))


def test_a_frame_outlives_its_plan_and_is_its_own():
    plan = eligo.solve(**SHOP)
    changed = plan.to_pandas()
    changed.loc[0, "end"] = 1
    frames = plan.to_pandas(), plan.to_polars()
    del plan
    gc.collect()
    eligo.solve(**SHOP | {"time_unit": "seconds"}).to_polars()
    assert [(frame["job"][0], frame["end"][0]) for frame in frames] == [(ODD, 605)] * 2


def test_records(plan):
    assert [(one.job, one.setup_start, one.start, one.late_by) for one in plan.assignments] == [
        (ODD, 0, 5, 575)
    ]
    assert [one.job for one in plan.unplaced] == ["too long"]
    assert repr(plan) == "<eligo.Plan: optimal, unplaced 1, tardiness 575, makespan 605>"
    records = plan.assignments, plan.unplaced, plan.goals
    assert pickle.loads(pickle.dumps(records)) == records


def test_a_carried_column_is_not_taken_for_ours():
    jobs = [{"id": "A", "duration": 1, "late_by": "x", "start_time": "y"}]
    plan = eligo.solve(machines=1, jobs=jobs, unused_columns=["late_by", "start_time"])
    assert (plan.assignments[0].late_by, plan.assignments[0].start_time) == (0, None)
    assert list(plan.to_pandas()["late_by"]) == ["x"]


def test_a_start_without_a_date():
    plan = eligo.solve(machines=1, jobs=[{"id": "A", "duration": "1d"}], start="06:00")
    assert plan.assignments[0].end_time is None
    assert plan.to_polars()["end_time"][0] == "06:00:00 +1d"


def test_write_gives_files_that_verify(plan):
    files = ["plan.json", Path("plan.csv"), "plan.xlsx"]
    plan.write(*files)
    assert all(eligo.verify(file, **SHOP) for file in files)


def test_write_replaces_no_input_and_is_all_or_nothing(monkeypatch):
    plan = eligo.solve("configs/moulding/config.yaml", solver="atc")
    monkeypatch.chdir("configs")
    with pytest.raises(eligo.InputError, match="it would overwrite the input"):
        plan.write("moulding/orders.csv")
    with pytest.raises(eligo.InputError, match="must end in one of"):
        plan.write("plan.csv", "plan.pdf")
    assert not Path("plan.csv").exists()


def test_a_notebook_shows_the_report(plan):
    plan.write("plan.html")
    (page,) = re.fullmatch(
        r'<iframe [^<>]* srcdoc="([^"<>]*)"></iframe>', plan._repr_html_()
    ).groups()
    assert html.unescape(page) == Path("plan.html").read_text()
    assert ODD not in html.unescape(page)


def test_plot(plan):
    axes = plan.plot()
    axes.figure.savefig("plan.png")
    assert [label.get_text() for label in axes.get_yticklabels()] == ["$\\frac$", "idle"]
    assert [text.get_text() for text in axes.texts] == [ODD]
    minutes = {
        bars.get_label(): round(bars.get_paths()[0].get_extents().width * 24 * 60)
        for bars in axes.collections
    }
    assert minutes == {"late": 600, "setup": 5}
    assert plan.plot(axes) is axes
