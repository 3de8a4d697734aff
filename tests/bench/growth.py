"""Inputs that are large in one way each, for speed.py. Every writer returns the config's path."""

from collections.abc import Callable, Iterable
from pathlib import Path
from random import Random
from typing import NamedTuple


def _write(folder: Path, machines: Iterable[str], jobs: Iterable[str], more: str = "") -> Path:
    """`machines` are capabilities cells, and `jobs` are a requires and a machines cell."""
    machine_rows = (f"M{number},{cell}\n" for number, cell in enumerate(machines))
    job_rows = (f"J{number},{1 + number * 37 % 100},{cells}\n" for number, cells in enumerate(jobs))
    (folder / "machines.csv").write_text("id,capabilities\n" + "".join(machine_rows))
    (folder / "jobs.csv").write_text("id,duration,requires,machines\n" + "".join(job_rows))
    config = folder / "config.yaml"
    config.write_text("machines: machines.csv\njobs: jobs.csv\n" + more)
    return config


def capability_chain(size: int, folder: Path) -> Path:
    """Each capability implies the next, and one job requires each."""
    chain = "".join(f"  c{link}: [c{link + 1}]\n" for link in range(size))
    machines = (f"c{machine * size // 100}" for machine in range(100))
    return _write(
        folder, machines, (f"c{link}," for link in range(size)), f"capabilities:\n{chain}"
    )


def distinct_sets(size: int, folder: Path) -> Path:
    """Each job names its own four of 1,000 machines."""
    random = Random(size)
    names = [f"M{machine}" for machine in range(1000)]
    return _write(
        folder, [""] * 1000, ("," + "|".join(random.sample(names, 4)) for _ in range(size))
    )


def _neighbours(size: int) -> list[str]:
    """Shuffled machines, of which capability c is on three that belong side by side."""
    machines = [f"c{place}|c{place + 1}|c{place + 2}" for place in range(size)]
    Random(size).shuffle(machines)
    return machines


def many_machines(size: int, folder: Path) -> Path:
    random = Random(size)
    jobs = (f"c{random.randrange(2, size)}," for _ in range(5 * size))
    return _write(folder, _neighbours(size), jobs)


def inline_jobs(size: int, folder: Path) -> Path:
    machines = "".join(f"  - {{id: M{number}}}\n" for number in range(100))
    jobs = "".join(
        f"  - {{id: J{job}, duration: {1 + job % 97}, machines: M{job % 90}..M{job % 90 + 9}}}\n"
        for job in range(size)
    )
    config = folder / "config.yaml"
    config.write_text(f"machines:\n{machines}jobs:\n{jobs}")
    return config


def hidden_obstruction(size: int, folder: Path) -> Path:
    """A long row of machines, and one job in their midst that needs a machine as a side branch."""
    machines = [*_neighbours(size), "branch"]
    machines[0] += "|branch"
    return _write(folder, machines, [*(f"c{place}," for place in range(2, size)), "branch,"])


def ring_obstruction(size: int, folder: Path) -> Path:
    """The obstruction is the whole shop."""
    jobs = [f",M{machine}|M{(machine + 1) % size}" for machine in range(size)]
    Random(size).shuffle(jobs)
    return _write(folder, [""] * size, jobs)


class Case(NamedTuple):
    name: str
    write: Callable[[int, Path], Path]
    size: int
    arguments: tuple[str, ...]


CASES = (
    Case("capability chain", capability_chain, 20_000, ("run", "--solver", "mffh")),
    Case("distinct sets", distinct_sets, 50_000, ("run", "--solver", "lpt")),
    Case("machines", many_machines, 10_000, ("run", "--solver", "mffh")),
    Case("inline YAML jobs", inline_jobs, 20_000, ("run", "--solver", "mffh")),
    Case("machines around an obstruction", hidden_obstruction, 10_000, ("check",)),
    Case("machines in an obstruction", ring_obstruction, 10_000, ("check",)),
)
