#!/usr/bin/env python3
"""Measures the installed Python package against the program that it carries.

They take turns, and each one's best run counts. Exits 1 if a target is missed. The program reads
and writes CSV under version 1, its quickest way. Python has its default, version 2.
"""

import argparse
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import eligo
import pandas
import polars
from speed import MILLION, Bench, Figure, measure, ratio, write_named

TEN_JOBS = "uniform-10-3-1"


def best(bench: Bench, config: Path, solver: str, call: Callable[[], object]) -> list[float]:
    """The seconds of the call, and of the program."""
    clock = time.process_time if bench.processor_time else time.perf_counter
    rounds = []
    for _ in range(bench.repeats):
        started = clock()
        result = call()
        rounds.append((clock() - started, bench.once(bench.to_csv(config, solver)).seconds))
        del result
    return [min(seconds) for seconds in zip(*rounds, strict=True)]


def tables_of(config: Path, read: Callable[[Path], Any]) -> dict[str, Any]:
    return {name: read(config.with_name(f"{name}.csv")) for name in ("machines", "jobs")}


def a_million_jobs(bench: Bench) -> Iterator[Figure]:
    (config,) = bench.make(partial(write_named, MILLION))

    def figure(name: str, read: Callable[[Path], Any], give: Callable[[eligo.Plan], Any]) -> Figure:
        tables = tables_of(config, read)
        ours, program = best(
            bench, config, "mffh", lambda: give(eligo.solve(**tables, solver="mffh"))
        )
        return ratio(f"a million jobs, {name} / the program", ours, program, 1)

    yield figure("polars", polars.read_csv, eligo.Plan.to_polars)
    for storage in ("pyarrow", "python"):
        with pandas.option_context("mode.string_storage", storage):
            yield figure(f"pandas with {storage} text", pandas.read_csv, eligo.Plan.to_pandas)


def ten_jobs(bench: Bench) -> Iterator[Figure]:
    (config,) = bench.make(partial(write_named, TEN_JOBS))
    tables = tables_of(config, lambda file: polars.read_csv(file).to_dicts())
    ours, program = best(bench, config, "auto", lambda: eligo.solve(**tables).assignments)
    yield ratio("ten jobs, a list to assignments / the program", ours, program, 1)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument("--cpu", action="store_true", help="processor time, for a busy computer")
    program = Path(eligo.__file__).with_name("bin") / "eligo"
    return measure([a_million_jobs, ten_jobs], program, parser.parse_args())


if __name__ == "__main__":
    sys.exit(main())
