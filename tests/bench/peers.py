"""Runs mffh, auto and milp beside CP-SAT and HiGHS, and checks every schedule.

Prints Markdown. Exits with 1 if a target is missed. For full shops, see ./dev bench shops --help.
"""

import argparse
import json
import multiprocessing
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import instances
import peer_models
from instances import Instance
from peer_models import Answer
from peer_report import Outcome, Results, plot, table, verdicts

ROOT = Path(__file__).resolve().parents[2]
CANNOT_TAKE_THE_INPUT = 3

# Every family, at sizes that a peer may prove and at sizes that it will not.
DEFAULT_INSTANCES = """
    chunky-50-20-1 classic-20-8-1 graded-30-10-1 narrow-100-20-1 planted-45-15-1 precise-40-10-1
    recipes-40-10-1 uniform-60-10-1 narrow-2000-200-1 chunky-250-100-1 classic-100-40-1
    graded-1000-50-1 planted-2000-200-1 recipes-2000-100-1
""".split()  # noqa: SIM905


def checked(instance: Instance, answer: Answer | None) -> Outcome:
    """Works out the makespan anew from the assignment alone."""
    if answer is None:
        return Outcome(None, 0, None)
    if answer.machine_of is None:
        return Outcome(None, answer.bound, answer.seconds)
    loads = [0] * instance.machine_count
    for job, machine in zip(instance.jobs, answer.machine_of, strict=True):
        if machine not in job.machines:
            raise RuntimeError(f"{instance.name}: a job is on an ineligible machine")
        loads[machine] += job.duration
    return Outcome(max(loads), answer.bound, answer.seconds)


def eligo_result(eligo: Path, config: Path, solver: str, *flags: str) -> Any:
    """Its JSON, or None."""
    command = [str(eligo), "run", str(config), "--format", "json", "--solver", solver, *flags]
    run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode == CANNOT_TAKE_THE_INPUT:
        return None
    if run.returncode != 0:
        raise RuntimeError(f"{solver} exited with {run.returncode}: {run.stderr}")
    return json.loads(run.stdout)


def run_eligo(eligo: Path, config: Path, solver: str, *flags: str) -> Answer | None:
    result = eligo_result(eligo, config, solver, *flags)
    if result is None:
        return None
    pairs = sorted((int(row["job"][1:]), int(row["machine"][1:])) for row in result["assignments"])
    if [job for job, _ in pairs] != list(range(len(pairs))):
        raise RuntimeError(f"{solver} left out or repeated a job")
    machine_of = [machine for _, machine in pairs]
    return Answer(machine_of, result["lower_bound"], result["timings"]["solve"])


def run_peer(
    peer: Callable[[Instance, float, int], Answer], instance: Instance, limit: float, threads: int
) -> Outcome:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return checked(instance, process.submit(peer, instance, limit, threads).result())


def run_all(instance: Instance, settings: argparse.Namespace) -> dict[str, Outcome]:
    """One solver at a time, so that each has the whole machine."""
    limit = settings.peer_limit
    flags = {
        "mffh": [],
        "auto": [f"--time-limit={settings.auto_limit}", f"--threads={settings.auto_threads}"],
        "milp": [f"--time-limit={limit}"],
    }
    with tempfile.TemporaryDirectory() as folder:
        config = instances.write(instance, Path(folder))
        row = {
            solver: checked(instance, run_eligo(settings.eligo, config, solver, *flags[solver]))
            for solver in flags
        }
    both = [run_peer(peer_models.cp_sat, instance, limit, workers) for workers in (2, 8)]
    row["CP-SAT"] = min(both, key=Outcome.rank)
    row["HiGHS"] = run_peer(peer_models.highs, instance, limit, len(os.sched_getaffinity(0)))

    best = min(outcome.length for outcome in row.values())
    for solver, outcome in row.items():
        if outcome.bound > best:
            raise RuntimeError(f"{instance.name}: {solver} claims {outcome.bound}, above {best}")
    return row


def main() -> int:
    parser = argparse.ArgumentParser(
        "./dev bench", description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter
    )
    add = parser.add_argument
    add("names", nargs="*", default=DEFAULT_INSTANCES, help="each FAMILY-JOBS-MACHINES-SEED")
    add("--auto-limit", type=float, default=1, help="seconds for auto")
    add("--auto-threads", type=int, default=1, help="threads for auto")
    add("--peer-limit", type=float, default=10, help="seconds for milp and for each peer")
    add("--plot", type=Path, default=ROOT / "build/peers.svg", help="the picture to write")
    add("--eligo", type=Path, default=ROOT / "build/bin/eligo", help="the program")
    settings = parser.parse_args()
    try:
        chosen = [instances.generate(name) for name in settings.names]
    except ValueError as error:
        parser.error(str(error))

    results: Results = {}
    for number, instance in enumerate(chosen, 1):
        print(f"[{number}/{len(chosen)}] {instance.name}", file=sys.stderr)
        results[instance.name] = run_all(instance, settings)

    limits = {"auto": settings.auto_limit}
    limits |= dict.fromkeys(("milp", "CP-SAT", "HiGHS"), settings.peer_limit)
    lines, all_met = verdicts(results)
    print(table(results, limits), *lines, sep="\n")
    plot(results, limits, settings.plot)
    print(f"wrote {settings.plot}", file=sys.stderr)
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
