"""The two doors give the same answers."""

import json
from datetime import timedelta
from pathlib import Path

import eligo
import pandas as pd
import pytest
from eligo._keywords import SolveKeywords

PRESSES = "configs/presses/config.yaml"
MOULDING = "configs/moulding/config.yaml"
THIRDS = {
    "machines": 2,
    "jobs": [{"id": i, "duration": timedelta(seconds=20 + i % 2), "setup": 1} for i in range(5)],
    "start": "2026-03-02 06:00",
}


def without_timings(document):
    return {key: value for key, value in document.items() if key != "timings"}


@pytest.mark.parametrize(
    ("name", "solver"),
    [("wafer_test", "mffh"), ("moulding", "atc"), ("surgery_week", "atc"), ("test_floor", "atc")],
)
def test_a_config_gives_the_commands_plan(command, name, solver):
    config = f"configs/{name}/config.yaml"
    printed = command("run", config, f"--solver={solver}", "--format=json", "-o", "theirs.csv")
    theirs = json.loads(printed.stdout)
    plan = eligo.solve(Path(config), solver=solver, output="ours.csv")
    assert without_timings(plan.to_dict()) == without_timings(theirs)
    assert Path("ours.csv").read_bytes() == Path("theirs.csv").read_bytes()
    assert [(one.job, one.machine, pytest.approx(one.end)) for one in plan.assignments] == [
        (one["job"], one["machine"], one["end"]) for one in theirs["assignments"]
    ]
    assert [(one.job, one.reason) for one in plan.unplaced] == [
        (one["job"], one["reason"]) for one in theirs.get("unplaced", [])
    ]


def test_frames_give_the_plan_of_their_files():
    frames = {
        "machines": pd.read_csv("configs/moulding/presses.csv"),
        "jobs": pd.read_csv("configs/moulding/orders.csv"),
    }
    from_files = eligo.solve(MOULDING, solver="atc")
    assert eligo.solve(MOULDING, solver="atc", **frames).assignments == from_files.assignments


def test_every_key_of_the_config_is_a_typed_keyword(root):
    schema = json.loads((root / "framework_stub/config/config.schema.json").read_text())
    assert set(schema["properties"]) <= set(SolveKeywords.__annotations__)


def test_the_model_is_version_2_unless_a_config_says_otherwise():
    assert eligo.solve(**THIRDS).to_dict()["version"] == 2
    with pytest.warns(eligo.InputWarning, match="'lpt' has no parameter 'ties'"):
        old = eligo.solve(PRESSES, solver="lpt")
    assert old.to_dict()["version"] == 1
    assert old.goals == [eligo.Goal(name="makespan", value=26.75, lower_bound=22.25)]
    assert eligo.solve(PRESSES, goal="makespan").to_dict()["version"] == 2
    with pytest.raises(eligo.InputError, match="'downtime' belongs to version 2"):
        eligo.solve(PRESSES, downtime=[{"from": 1, "to": 2}])


def test_a_keyword_completes_a_config():
    Path("shop.yaml").write_text(
        "version: 2\ncalendars: {day: [Mon-Fri 08:00-16:00]}\nmachines: [{id: M, calendar: day}]"
    )
    plan = eligo.solve("shop.yaml", jobs=[{"id": "A", "duration": 5}], start="2026-03-02 06:00")
    assert plan.makespan == 125


def test_the_configs_outputs_are_written_unless_replaced():
    Path("shop.yaml").write_text("machines: 1\njobs: [{id: A, duration: 1}]\noutputs: [a.csv]")
    eligo.solve("shop.yaml", outputs=[])
    assert not Path("a.csv").exists()
    eligo.solve("shop.yaml")
    assert Path("a.csv").read_text() == "job,machine,start,end\nA,M1,0,1\n"


@pytest.mark.parametrize(
    ("jobs", "solver", "error"),
    [
        ("A,-5,M1\nA,1,M22", "auto", eligo.InputError),
        ("A,5,M2", "auto", eligo.Unschedulable),
        ("A,5,M1", "nothing_like_it", eligo.PluginError),
    ],
)
def test_errors_have_the_commands_messages(command, jobs, solver, error):
    Path("jobs.csv").write_text("id,duration,machines\n" + jobs)
    Path("shop.yaml").write_text(
        f"machines: [M1, {{id: M2, status: down}}]\njobs: jobs.csv\nsolver: {solver}"
    )
    with pytest.raises(error) as raised:
        eligo.solve("shop.yaml")
    assert command("run", "shop.yaml").stderr.replace("error: ", "") == f"{raised.value}\n"


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"time_limt": 1}, "unknown key 'time_limt'; did you mean 'time_limit'"),
        ({"time_limit": -1}, "'time_limit' must be a number of seconds, not '-1'"),
        ({"threads": 1.5}, "'threads' must be a whole number from 1"),
        ({"goals": ["makespam"]}, "did you mean 'makespan'"),
        ({"goal": "makespan", "goals": "makespan"}, "give one"),
        ({"params": {"efort": 2}}, "did you mean 'effort'"),
        ({"machines": 0}, "0 machines can do no work"),
        ({"jobs": None}, "no jobs are given"),
        ({"jobs": {"A": 5}}, "give a list of dicts"),
        ({"jobs": "absent.csv"}, "absent.csv"),
        ({"now": 5}, "name the plan to go on from"),
        ({"plan": "plan.csv"}, "'plan' must be"),
        ({"output": "absent/plan.csv"}, "its folder is missing"),
    ],
)
def test_bad_keywords(keywords, message):
    with pytest.raises(eligo.InputError, match=message):
        eligo.solve(**THIRDS | keywords)


def test_a_warning_points_to_the_caller():
    with pytest.warns(eligo.InputWarning, match="jobs: no effect on the plan: 'dew'") as caught:
        eligo.solve(machines=1, jobs=[{"id": "A", "duration": 1, "dew": 5}])
    assert [warning.filename for warning in caught] == [__file__]


def test_the_fallback_runs_with_a_warning():
    with pytest.warns(eligo.InputWarning, match="falling back on 'atc'"):
        assert eligo.solve(MOULDING, solver="mffh", fallback="atc").solver == "atc"


@pytest.mark.parametrize(
    "form",
    [lambda plan: plan, eligo.Plan.to_pandas, eligo.Plan.to_polars, lambda plan: plan.assignments],
)
def test_each_form_of_a_plan_is_verified_and_replanned_from(form):
    plan = eligo.solve(**THIRDS, solver="atc")
    verdict = eligo.verify(form(plan), **THIRDS)
    assert (bool(verdict), verdict.makespan) == (True, plan.makespan)
    later = eligo.solve(**THIRDS, from_=form(plan), now=timedelta(minutes=1), freeze="1h")
    assert later.assignments == plan.assignments


def test_a_plan_keeps_its_time_unit():
    shop = {"machines": 1, "jobs": [{"id": job, "duration": "90 min"} for job in "AB"]}
    assert eligo.verify(eligo.solve(**shop, time_unit="hours"), **shop).makespan == 180


def test_verify_lists_violations(command):
    mine = eligo.solve(PRESSES).to_pandas()[["job", "machine"]].iloc[1:]
    mine.iloc[2, 1] = "P99"
    mine.to_csv("mine.csv", index=False)
    verdict = eligo.verify(PRESSES, mine)
    assert not verdict
    assert {(one.kind, one.line) for one in verdict.violations} == {
        ("unknown_machine", 3),
        ("missing", None),
    }
    assert f"{eligo.verify(PRESSES, 'mine.csv')}\n" == command("verify", PRESSES, "mine.csv").stdout


def test_the_configs_plan_key_says_how_to_read_a_plan():
    mine = [{"Order": i, "Press": "M2"} for i in range(5)]
    layout = {"columns": {"job": "Order", "machine": "Press"}}
    assert eligo.verify({"file": mine, **layout}, **THIRDS)
    assert eligo.solve(**THIRDS, from_=mine, plan=layout, goals="moves").goals[0].value == 0


def test_explain():
    jobs = [{"id": "A", "duration": 9, "due": 5}, {"id": "B", "duration": 1, "due": 20}]
    explanation = eligo.explain(machines=1, jobs=jobs, job="B")
    assert explanation.plan.goals[0].value == 4
    assert explanation.summary.split()[0] in str(explanation)
    assert "B" in [account["job"] for account in explanation.to_dict()["accounts"]]
    assert explanation._repr_html_().startswith("<iframe")
    with pytest.raises(eligo.InputError, match="'C'"):
        eligo.explain(machines=1, jobs=jobs, job=["A", "C"])


def test_every_solver_runs():
    solvers = {solver.name: solver for solver in eligo.solvers()}
    assert {"auto", "mffh", "lpt", "atc", "milp"} <= set(solvers)
    assert "ties" in solvers["mffh"].parameters
    jobs = [{"id": i, "duration": length} for i, length in enumerate([3, 3, 2, 2, 2])]
    for name in solvers:
        plan = eligo.solve(machines=2, jobs=jobs, solver=name)
        assert plan.solver == name
        assert plan.makespan == 6 or name not in ("auto", "milp")
