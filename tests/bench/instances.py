#!/usr/bin/env python3
"""Seeded instances, named FAMILY-JOBS-MACHINES-SEED, as a config with CSV tables."""

import argparse
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from random import Random
from typing import NamedTuple

# From this many jobs on, intervals are written as ranges and not as capabilities.
MANY_JOBS = 100_000


class Job(NamedTuple):
    duration: int
    machines: Sequence[int]  # ascending; a range or a tuple, so that it can be a key


@dataclass(frozen=True)
class Instance:
    name: str
    machine_count: int
    jobs: list[Job]


@dataclass
class Shop:
    """Draws the jobs of each family."""

    random: Random
    job_count: int
    machine_count: int

    def draw(self, shortest: int, longest: int, where: Callable[[], Sequence[int]]) -> list[Job]:
        return [Job(self.random.randint(shortest, longest), where()) for _ in range(self.job_count)]

    def clipped(self, first: int, last: int) -> range:
        return range(max(first, 0), min(last + 1, self.machine_count))

    def neighbours(self, fewest: int, most: int) -> range:
        """May hang over either end, so that every machine is equally likely to be in it."""
        count = self.random.randint(fewest, max(fewest, most))
        last = self.random.randrange(self.machine_count + count - 1)
        return self.clipped(last - count + 1, last)

    def two_machines(self) -> list[int]:
        return sorted(self.random.choices(range(self.machine_count), k=2))

    def uniform(self) -> list[Job]:
        """Short jobs between any two machines."""
        return self.draw(1, 100, lambda: self.clipped(*self.two_machines()))

    def narrow(self) -> list[Job]:
        """Few machines a job, so that load must travel from neighbour to neighbour."""
        return self.draw(10, 500, lambda: self.neighbours(2, 5))

    def graded(self) -> list[Job]:
        """Nested sets: machine 0 is the best, and can run anything."""
        return self.draw(50, 1000, lambda: self.clipped(0, self.two_machines()[1]))

    def chunky(self) -> list[Job]:
        """Long jobs of much the same length, which pack badly."""
        return self.draw(200, 600, lambda: self.neighbours(3, self.machine_count // 2))

    def precise(self) -> list[Job]:
        """Ten minutes to a day, in seconds."""
        return self.draw(600, 86_400, lambda: self.neighbours(2, self.machine_count // 2))

    def classic(self) -> list[Job]:
        """No restrictions."""
        return self.draw(1, 10_000, lambda: range(self.machine_count))

    def recipes(self) -> list[Job]:
        """Two recipes a machine, each qualified on up to six anywhere: not consecutive."""
        machines = range(self.machine_count)
        sizes = [min(self.random.randint(2, 6), len(machines)) for _ in range(2 * len(machines))]
        qualified = [tuple(sorted(self.random.sample(machines, size))) for size in sizes]
        return self.draw(20, 480, lambda: self.random.choice(qualified))

    def planted(self) -> list[Job]:
        """A schedule with no idle time, cut into jobs. Its length is the optimum."""
        length = 100 * max(1, self.job_count // self.machine_count)
        jobs = []
        for machine in range(self.machine_count):
            share = len(range(machine, self.job_count, self.machine_count))
            starts = [0, *self.random.sample(range(1, length), share - 1)] if share else []
            for start, end in pairwise([*sorted(starts), length]):
                below, above = self.random.choices(range(5), k=2)
                jobs.append(Job(end - start, self.clipped(machine - below, machine + above)))
        self.random.shuffle(jobs)
        return jobs


FAMILIES: dict[str, Callable[[Shop], list[Job]]] = {
    "chunky": Shop.chunky,
    "classic": Shop.classic,
    "graded": Shop.graded,
    "narrow": Shop.narrow,
    "planted": Shop.planted,
    "precise": Shop.precise,
    "recipes": Shop.recipes,
    "uniform": Shop.uniform,
}


def generate(name: str) -> Instance:
    """The same name always gives the same instance. Raises ValueError for a bad one."""
    match name.split("-"):
        case [family, jobs, machines, _] if family in FAMILIES and int(machines) > 0:
            shop = Shop(Random(name), int(jobs), int(machines))
            return Instance(name, shop.machine_count, FAMILIES[family](shop))
    raise ValueError(f"'{name}' is not FAMILY-JOBS-MACHINES-SEED; families: {', '.join(FAMILIES)}")


def _tables_with_ranges(instance: Instance) -> tuple[list[str], Iterator[str]]:
    return (
        ["id", *(f"M{machine}" for machine in range(instance.machine_count))],
        (f"M{job.machines[0]}..M{job.machines[-1]}" for job in instance.jobs),
    )


def _tables_with_capabilities(instance: Instance) -> tuple[list[str], Iterator[str]]:
    distinct = dict.fromkeys(job.machines for job in instance.jobs)
    capability = {machines: f"r{number}" for number, machines in enumerate(distinct)}
    offered: list[list[str]] = [[] for _ in range(instance.machine_count)]
    for machines, name in capability.items():
        for machine in machines:
            offered[machine].append(name)
    rows = [f"M{machine},{'|'.join(names)}" for machine, names in enumerate(offered)]
    Random(instance.name).shuffle(rows)  # eligo has to find the consecutive order itself
    return ["id,capabilities", *rows], (capability[job.machines] for job in instance.jobs)


def write(instance: Instance, folder: Path) -> Path:
    """Writes config.yaml, whose path it returns, and its tables. Job j is Jj, machine i is Mi."""
    if len(instance.jobs) >= MANY_JOBS and isinstance(instance.jobs[0].machines, range):
        column, (machine_rows, cells) = "machines", _tables_with_ranges(instance)
    else:
        column, (machine_rows, cells) = "requires", _tables_with_capabilities(instance)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "machines.csv").write_text("\n".join(machine_rows) + "\n")
    with (folder / "jobs.csv").open("w") as table:
        table.write(f"id,duration,{column}\n")
        for number, (job, cell) in enumerate(zip(instance.jobs, cells, strict=True)):
            table.write(f"J{number},{job.duration},{cell}\n")
    config = folder / "config.yaml"
    config.write_text(f"# {instance.name}\njobs: jobs.csv\nmachines: machines.csv\n")
    return config


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="families: " + ", ".join(FAMILIES))
    parser.add_argument("name", help="such as narrow-100-20-1")
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    try:
        print(write(generate(arguments.name), arguments.folder))
    except ValueError as error:
        parser.error(str(error))


if __name__ == "__main__":
    main()
