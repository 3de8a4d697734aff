#!/usr/bin/env python3
"""Seeded full shops, named KIND-JOBS-MACHINES-SEED, as a config with CSV tables.

Times are minutes from a Monday at midnight.
"""

import argparse
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

DAY = 24 * 60
Span = tuple[int, int]


@dataclass
class Job:
    times: dict[int, int]  # by eligible machine
    family: int | None = None
    setup: int = 0
    tool: int | None = None
    release: int = 0
    due: int | None = None
    deadline: int | None = None
    weight: int = 1


@dataclass
class Shop:
    goal: str
    machine_count: int
    jobs: list[Job]
    changeovers: dict[tuple[int | None, int | None], int] = field(default_factory=dict)
    tool_counts: list[int] = field(default_factory=list)
    hours: Span | None = None  # every machine is open between these hours, Monday to Friday
    breaks: str = "avoid"
    downtime: dict[int, Span] = field(default_factory=dict)

    def closed(self, machine: int, until: int) -> list[Span]:
        """Ascending. No shop has both hours and downtime."""
        if self.hours is None:
            return [self.downtime[machine]] if machine in self.downtime else []
        days = [day for day in range(until // DAY + 4) if day % 7 < 5]
        opens, closes = ([day * DAY + 60 * hour for day in days] for hour in self.hours)
        return list(zip([0, *closes], opens, strict=False))


def weekday(number: int) -> int:
    """Midnight before that working day."""
    return (number // 5 * 7 + number % 5) * DAY


def fillers(random: Random, n: int, m: int) -> Shop:
    """Filling lines with a rate for each product, rinses that depend on the order, due dates."""
    products = max(3, n // 5)
    rates = [
        {line: random.uniform(0.8, 1.4) for line in random.sample(range(m), min(m, 3))}
        for _ in range(products)
    ]
    span = 90 * n // m
    jobs = []
    for _ in range(n):
        product, litres = random.randrange(products), random.randint(30, 140)
        release = random.randrange(span // 3 + 1)
        times = {line: round(litres / rate) for line, rate in sorted(rates[product].items())}
        due = release + litres + random.randrange(span // 2 + 1)
        jobs.append(Job(times, product, release=release, due=due, weight=random.randint(1, 4)))
    colours = [random.randrange(50) for _ in range(products)]
    shop = Shop("tardiness", m, jobs)
    for a, before in enumerate(colours):  # a lighter product needs a longer rinse
        for b, after in enumerate(colours):
            if a != b:
                shop.changeovers[a, b] = 10 + max(0, before - after)
    return shop


def presses(random: Random, n: int, m: int) -> Shop:
    """One of each mould, which fits a few presses side by side. Orders pause overnight."""
    moulds = max(2, n // 3)
    fits = []
    for _ in range(moulds):
        middle = random.randrange(m)
        fits.append(range(max(0, middle - random.randint(1, 2)), min(m, middle + 3)))
    days = 1 + 300 * n // m // (16 * 60)
    jobs = []
    for _ in range(n):
        mould = random.randrange(moulds)
        times = dict.fromkeys(fits[mould], 10 * random.randint(5, 55))
        due = weekday(random.randrange(days)) + 14 * 60
        jobs.append(Job(times, tool=mould, due=due, weight=random.randint(1, 4)))
    return Shop("tardiness", m, jobs, tool_counts=[1] * moulds, hours=(6, 22), breaks="pause")


def moulding(random: Random, n: int, m: int) -> Shop:
    """The presses, where it takes time to mount a mould."""
    shop = presses(random, n, m)
    mounting = [random.randint(25, 110) for _ in shop.tool_counts]
    for job in shop.jobs:
        job.family, job.setup = job.tool, mounting[job.tool or 0]
    return shop


def scanners(random: Random, n: int, m: int) -> Shop:
    """Examinations that need a specialist and end by closing time. Patients should wait little."""
    specialists = m + m // 2
    days = 1 + 100 * n // m // (10 * 60)
    jobs = []
    for _ in range(n):
        rooms = sorted(random.sample(range(m), (m + 1) // 2))
        day, urgent = random.randrange(days), random.random() < 0.1
        job = Job(dict.fromkeys(rooms, 5 * random.randint(6, 34)), release=weekday(day) + 7 * 60)
        job.tool, job.weight = random.randrange(specialists), 5 if urgent else 1
        job.deadline = weekday(day + 1) + 17 * 60 if urgent else None
        jobs.append(job)
    return Shop("flow_time", m, jobs, tool_counts=[1] * specialists, hours=(7, 17))


def rigs(random: Random, n: int, m: int) -> Shop:
    """Test rigs with a time for each test, scarce fixtures, and a stop for calibration."""
    fixtures = [random.randint(1, 2) for _ in range(m)]
    jobs = []
    for _ in range(n):
        usual = random.randint(20, 120)
        able = sorted(random.sample(range(m), min(m, 4)))
        jobs.append(Job({rig: usual + random.randrange(usual) for rig in able}))
        if random.random() < 0.7:
            jobs[-1].tool = random.choices(range(m), fixtures)[0]
    stops = {rig: random.randrange(70 * n // m + 1) for rig in range(0, m, 2)}
    downtime = {rig: (stop, stop + 90) for rig, stop in stops.items()}
    return Shop("makespan", m, jobs, tool_counts=fixtures, downtime=downtime)


KINDS: dict[str, Callable[[Random, int, int], Shop]] = {
    kind.__name__: kind for kind in (fillers, presses, moulding, scanners, rigs)
}


def generate(name: str) -> Shop:
    parts = re.fullmatch(rf"({'|'.join(KINDS)})-([1-9]\d*)-([1-9]\d*)-\d+", name)
    if parts is None:
        raise ValueError(f"'{name}' is not KIND-JOBS-MACHINES-SEED; kinds: {', '.join(KINDS)}")
    return KINDS[parts[1]](Random(name), int(parts[2]), int(parts[3]))


def write(shop: Shop, folder: Path) -> Path:
    """Writes config.yaml, whose path it returns, and its tables. Job j is Jj, machine i is Mi."""
    folder.mkdir(parents=True, exist_ok=True)
    config = f"version: 2\nstart: 2026-01-05 00:00\ngoals: [{shop.goal}]\nbreaks: {shop.breaks}\n"
    if shop.hours:
        config += "calendars: {{week: [Mon-Fri {:02}:00-{:02}:00]}}\n".format(*shop.hours)

    def named(prefix: str, number: int | None) -> str | None:
        return None if number is None else f"{prefix}{number}"

    def job_row(number: int, job: Job) -> Sequence[object]:
        uniform = len(set(job.times.values())) == 1
        duration = max(job.times.values()) if uniform else None
        machines = "|".join(f"M{machine}" for machine in job.times) if uniform else None
        needs = named("F", job.family), job.setup or None, named("T", job.tool)
        dates = job.release or None, job.due, job.deadline
        return f"J{number}", duration, machines, *needs, *dates, job.weight

    tables: dict[str, tuple[str, Iterable[Sequence[object]]]] = {
        "machines": (
            "id,calendar",
            ((f"M{i}", shop.hours and "week") for i in range(shop.machine_count)),
        ),
        "jobs": (
            "id,duration,machines,family,setup,tools,release,due,deadline,weight",
            (job_row(*entry) for entry in enumerate(shop.jobs)),
        ),
        "times": (
            "job,machine,duration",
            (
                (f"J{number}", f"M{machine}", time)
                for number, job in enumerate(shop.jobs)
                if len(set(job.times.values())) > 1
                for machine, time in job.times.items()
            ),
        ),
        "setups": (
            "from,to,duration",
            ((f"F{a}", f"F{b}", time) for (a, b), time in shop.changeovers.items()),
        ),
        "tools": ("id,count", ((f"T{tool}", n) for tool, n in enumerate(shop.tool_counts))),
        "downtime": ("machine,from,to", ((f"M{i}", *span) for i, span in shop.downtime.items())),
    }
    for name, (header, rows) in tables.items():
        lines = [",".join("" if cell is None else str(cell) for cell in row) for row in rows]
        if lines:
            (folder / f"{name}.csv").write_text("\n".join([header, *lines, ""]))
            config += f"{name}: {name}.csv\n"
    (folder / "config.yaml").write_text(config)
    return folder / "config.yaml"


def write_named(name: str, folder: Path) -> Path:
    return write(generate(name), folder)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, epilog="kinds: " + ", ".join(KINDS))
    parser.add_argument("name", help="such as presses-60-6-1")
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    try:
        print(write_named(arguments.name, arguments.folder))
    except ValueError as error:
        parser.error(str(error))
