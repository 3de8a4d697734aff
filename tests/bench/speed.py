#!/usr/bin/env python3
"""Measures the whole eligo process against its targets, on instances that it makes itself.

Commands that are compared take turns, and each one's best run counts. Exits 1 if a target is
missed. Peak memory cannot read lower than that of this script, about 20 MB.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import growth
import instances
import shops

MILLION = "uniform-1000000-1000-1"
TEN_MILLION = "uniform-10000000-1000-1"
SHUFFLED = "uniform-5000-1000-1"
MILLION_RECIPES = "recipes-1000000-1000-1"
RECIPES = "recipes-100000-500-1"
MOULDING = "moulding-200000-1000-1"
TENTH_OF_MOULDING = "moulding-20000-1000-1"
MOULDING_TO_IMPROVE = "moulding-20000-200-1"
MILLION_SETUPS = "fillers-5005-20-1"  # 1,001 products
PROOF_SIZES = ("60-20", "100-20", "120-40", "250-100", "1000-50", "2000-200")

# Ten times the input, with room for a logarithm and for falling out of the processor's cache.
IN_STEP = 15

Command = Sequence[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Figure(NamedTuple):
    name: str
    value: float
    at_most: float
    detail: str = ""


def ratio(name: str, top: float, bottom: float, at_most: float, unit: str = "s") -> Figure:
    return Figure(name, top / bottom, at_most, f"{top:.4g} {unit} / {bottom:.4g} {unit}")


def write_named(name: str, folder: Path) -> Path:
    return instances.write(instances.generate(name), folder)


@dataclass
class Bench:
    eligo: Path
    folder: Path
    repeats: int
    processor_time: bool

    def make(self, *writers: Callable[[Path], Path]) -> list[Path]:
        """Other processes do the writing, since a child's peak memory starts at its parent's."""
        with ProcessPoolExecutor(2) as pool:
            folders = [Path(tempfile.mkdtemp(dir=self.folder)) for _ in writers]
            jobs = [pool.submit(write, at) for write, at in zip(writers, folders, strict=True)]
            return [job.result() for job in jobs]

    def once(self, command: Command) -> Cost:
        with (self.folder / "stdout").open("w") as out:
            started = time.perf_counter()
            process = subprocess.Popen(command, stdout=out, env={**os.environ, "LC_ALL": "C"})
            _, status, usage = os.wait4(process.pid, 0)
            elapsed = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            raise subprocess.CalledProcessError(process.returncode, command)
        seconds = usage.ru_utime + usage.ru_stime if self.processor_time else elapsed
        return Cost(seconds, usage.ru_maxrss * 1024 / 1e6)

    def best(self, *commands: Command) -> list[Cost]:
        rounds = [[self.once(command) for command in commands] for _ in range(self.repeats)]
        return [min(costs) for costs in zip(*rounds, strict=True)]

    def to_csv(self, config: Path, solver: str) -> Command:
        return [self.eligo, "run", config, "--solver", solver, "-o", config.with_name("plan.csv")]

    def summary(self, *arguments: str | Path) -> tuple[Any, Cost]:
        """The JSON result without its assignments, which stand one a line."""
        cost = self.once([self.eligo, *arguments, "--format", "json"])
        with (self.folder / "stdout").open() as lines:
            return json.loads("".join(x for x in lines if not x.startswith('    {"job"'))), cost


def whole_process(bench: Bench) -> Iterator[Figure]:
    large, usual, recipes = bench.make(
        *(partial(write_named, name) for name in (TEN_MILLION, MILLION, MILLION_RECIPES))
    )
    sort, mffh, lpt, tenfold = bench.best(
        ["sort", "--parallel=1", "-t,", "-k2,2n", usual.with_name("jobs.csv")],
        bench.to_csv(usual, "mffh"),
        bench.to_csv(recipes, "lpt"),
        bench.to_csv(large, "mffh"),
    )
    yield ratio(f"mffh on {MILLION} / sort", mffh.seconds, sort.seconds, 1)
    yield Figure("  its memory, MB", mffh.megabytes, 250)
    yield ratio("  ten times the jobs: time", tenfold.seconds, mffh.seconds, 12)
    yield ratio("  ten times the jobs: memory", tenfold.megabytes, mffh.megabytes, 12, "MB")
    yield ratio(f"lpt on {MILLION_RECIPES} / that mffh run", lpt.seconds, mffh.seconds, 2)


def finding_the_order(bench: Bench) -> Iterator[Figure]:
    (config,) = bench.make(partial(write_named, SHUFFLED))
    runs = [bench.summary("check", config)[0]["timings"] for _ in range(bench.repeats)]
    order, read = (min(timings[stage] for timings in runs) for stage in ("order", "read"))
    yield ratio(f"finding the order of {SHUFFLED} / reading", order, read, 2)


def auto_at_scale(bench: Bench) -> Iterator[Figure]:
    names = (MILLION, RECIPES)
    configs = bench.make(*(partial(write_named, name) for name in names))
    for name, config in zip(names, configs, strict=True):
        result, cost = bench.summary("run", config, "--solver", "auto")
        detail = f"makespan {result['makespan']}, bound {result['lower_bound']}"
        yield Figure(f"auto on {name}: gap, %", 100 * result["gap"], 0.01, detail)
        yield Figure("  its time, s", cost.seconds, 5)
        yield Figure("  its memory, MB", cost.megabytes, 1000)


def proofs_in_a_second(bench: Bench) -> Iterator[Figure]:
    names = [f"{f}-{size}-{s}" for f in instances.FAMILIES for size in PROOF_SIZES for s in (7, 8)]
    configs = bench.make(*(partial(write_named, name) for name in names))
    results = [bench.summary("run", config, "--time-limit=1")[0] for config in configs]
    gaps = {name: 100 * r["gap"] for name, r in zip(names, results, strict=True) if r["gap"] > 0}
    detail = ", ".join(f"{name} (gap {gap:.2g}%)" for name, gap in gaps.items())
    yield Figure(f"auto at 1 s: not proved, of {len(names)}", len(gaps), len(names) // 9, detail)


def tenfold_growth(bench: Bench) -> Iterator[Figure]:
    for case in growth.CASES:
        configs = bench.make(partial(case.write, case.size), partial(case.write, 10 * case.size))
        commands: list[Command] = [[bench.eligo, *case.arguments, config] for config in configs]
        usual, large = bench.best(*commands)
        name = f"{case.name}, {10 * case.size:,} / {case.size:,}"
        yield ratio(f"{name}: time", large.seconds, usual.seconds, IN_STEP)
        yield ratio("  memory", large.megabytes, usual.megabytes, IN_STEP, "MB")


def full_shops(bench: Bench) -> Iterator[Figure]:
    names = (MOULDING, TENTH_OF_MOULDING, MILLION_SETUPS)
    plain, large, tenth, setups = bench.make(
        partial(write_named, MILLION), *(partial(shops.write_named, name) for name in names)
    )
    mffh, atc, small, reading = bench.best(
        bench.to_csv(plain, "mffh"),
        bench.to_csv(large, "atc"),
        bench.to_csv(tenth, "atc"),
        [bench.eligo, "check", setups],
    )
    yield ratio(f"atc on {MOULDING} / mffh on a million", atc.seconds, mffh.seconds, 3)
    yield Figure("  its memory, MB", atc.megabytes, 500)
    yield ratio("  its time / that of a tenth of the jobs", atc.seconds, small.seconds, IN_STEP)
    yield ratio("checking a million setups / that mffh run", reading.seconds, mffh.seconds, 1)


def auto_on_a_full_shop(bench: Bench) -> Iterator[Figure]:
    (config,) = bench.make(partial(shops.write_named, MOULDING_TO_IMPROVE))
    atc, _ = bench.summary("run", config, "--solver", "atc")
    auto, cost = bench.summary("run", config, "--time-limit=10")
    ours, first = (result["goals"][0]["value"] for result in (auto, atc))
    yield ratio(f"auto at 10 s on {MOULDING_TO_IMPROVE} / atc", ours, first, 0.999, "minutes")
    yield Figure("  its time to solve, s", auto["timings"]["solve"], 10.55)
    yield Figure("  its memory, MB", cost.megabytes, 1000)


GROUPS = {
    "process": whole_process,
    "order": finding_the_order,
    "auto": auto_at_scale,
    "proofs": proofs_in_a_second,
    "growth": tenfold_growth,
    "shops": full_shops,
    "improve": auto_on_a_full_shop,
}


def measure(
    groups: Sequence[Callable[[Bench], Iterator[Figure]]], eligo: Path, flags: argparse.Namespace
) -> int:
    """Prints the figures, and returns the exit code."""
    missed = False
    print(f"{'':58} {'measured':>8} {'at most':>8}")
    for group in groups:
        with tempfile.TemporaryDirectory() as folder:
            bench = Bench(eligo, Path(folder), flags.repeats, flags.cpu)
            for name, value, at_most, detail in group(bench):
                missed |= value > at_most
                verdict = "MISSED" if value > at_most else "ok"
                print(f"{name:58} {value:8.3g} {at_most:8g}  {verdict:6}  {detail}", flush=True)
    return int(missed)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--eligo", type=Path, default=Path(__file__).parents[2] / "build/bin/eligo")
    parser.add_argument("--only", choices=GROUPS, action="append", help="repeatable")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--cpu", action="store_true", help="processor time, for a busy computer")
    arguments = parser.parse_args()
    return measure([GROUPS[name] for name in arguments.only or GROUPS], arguments.eligo, arguments)


if __name__ == "__main__":
    sys.exit(main())
