"""The package as a guest in a process: callbacks, signals, threads and streams."""

import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import eligo
import pytest


def python(script):
    return subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )


def test_progress_ends_with_the_plan():
    seen = []
    jobs = [{"id": i, "duration": 1.5, "due": 0, "weight": 2.5} for i in range(3)]
    plan = eligo.solve(machines=1, jobs=jobs, progress=seen.append)
    last = seen[-1]
    assert (last.solver, last.goal, last.value) == ("auto", "tardiness", 22.5)
    assert (last.value, last.lower_bound) == (plan.goals[0].value, plan.goals[0].lower_bound)


def test_progress_stops_the_search(hard_shop):
    seen = []

    def watch(now):
        assert threading.current_thread() is threading.main_thread()
        if now.value is not None:
            seen.append(now)
            raise StopIteration

    plan = eligo.solve(**hard_shop, progress=watch)
    assert plan.stop_reason == "interrupted"
    (first,) = seen
    assert first.lower_bound <= plan.goals[0].value <= first.value


def test_an_error_in_progress_reaches_the_caller(hard_shop):
    with pytest.raises(ZeroDivisionError):
        eligo.solve(**hard_shop, progress=lambda now: 1 / 0)


@pytest.mark.parametrize("command", [eligo.solve, eligo.explain])
def test_ctrl_c_raises_with_the_best_plan(hard_shop, command):
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt) as raised:
        command(**hard_shop, output="plan.csv")
    signal.signal(signal.SIGINT, earlier)
    assert raised.value.plan.stop_reason == "interrupted"
    assert len(raised.value.plan.assignments) == len(hard_shop["jobs"])
    assert not Path("plan.csv").exists()


def test_two_solvers_run_at_once(hard_shop):
    both_solving = threading.Barrier(2, timeout=30)

    def meet(now):
        both_solving.wait()
        raise StopIteration

    with ThreadPoolExecutor(2) as pool:
        plans = [pool.submit(eligo.solve, **hard_shop, progress=meet) for _ in range(2)]
    assert [plan.result().stop_reason for plan in plans] == ["interrupted"] * 2


def test_threads_do_not_mix_their_shops():
    def makespan(factor):
        jobs = [{"id": i, "duration": factor * length} for i, length in enumerate([3, 3, 2, 2, 2])]
        return eligo.solve(machines=2, jobs=jobs, solver=("auto", "milp")[factor % 2]).makespan

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(makespan, range(1, 25))) == [6 * factor for factor in range(1, 25)]


def test_signals_streams_and_imports_are_left_as_they_were():
    done = python("""
import os, sys
def state():
    masks = [line for line in open("/proc/self/status") if line.startswith(("SigIgn", "SigCgt"))]
    signals = [int(line.split()[1], 16) % 2**31 for line in masks]  # the rest are glibc's own
    return signals, {fd: os.fstat(fd).st_ino for fd in range(3)}, os.listdir("/proc/self/fd")
before = state()
import eligo
jobs = [{"id": i, "duration": length} for i, length in enumerate([3, 3, 2, 2, 2])]
for solver in ("auto", "milp"):
    plan = eligo.solve(machines=2, jobs=jobs, solver=solver, output="plan.xlsx")
assert state() == before
assert not {"numpy", "pandas", "polars", "matplotlib"} & set(sys.modules)
print(len(plan.assignments))
""")
    assert (done.stdout, done.stderr) == ("5\n", "")


def test_no_file_is_written():
    done = python("""
import resource, eligo
resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))
shop = {"machines": 1, "jobs": [{"id": "A", "duration": 3}]}
plan = eligo.solve(**shop, from_=eligo.solve(**shop))
print(plan.to_dict()["makespan"], plan._repr_html_()[:7])
""")
    assert done.stdout == "3 <iframe\n"
