"""Checks a plan for a shop of shops.py, whoever made it."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from shops import Shop


class Placed(NamedTuple):
    machine: int
    start: int
    end: int


Plan = Sequence[Placed]  # by job


def is_common_ground(shop: Shop) -> bool:
    """PyJobShop's setup is a gap between two jobs: it holds no tool and ignores closed hours."""
    if any(job.setup for job in shop.jobs):
        return False
    return not shop.changeovers or not (shop.tool_counts or shop.hours or shop.downtime)


def require(condition: bool, fault: str) -> None:
    if not condition:
        raise RuntimeError(f"invalid plan: {fault}")


def checked_value(shop: Shop, plan: Plan) -> int:
    """The goal's value, for a shop on common ground. Raises RuntimeError if a rule is broken."""
    pairs = list(zip(shop.jobs, plan, strict=True))
    for number, (job, (machine, start, end)) in enumerate(pairs):
        require(machine in job.times, f"J{number} is on an ineligible machine")
        require(job.release <= start and end <= (job.deadline or end), f"J{number} is out of time")
        paused = sum(max(0, min(end, b) - max(start, a)) for a, b in shop.closed(machine, end))
        require(paused == 0 or shop.breaks == "pause", f"J{number} runs in closed time")
        require(end - start - paused == job.times[machine], f"J{number} has the wrong length")
    for (a, first), (b, second) in pairwise(sorted(pairs, key=lambda pair: pair[1])):
        free = first.end + shop.changeovers.get((a.family, b.family), 0)
        require(first.machine != second.machine or free <= second.start, f"{second} is too early")
    for tool, count in enumerate(shop.tool_counts):
        holds = [placed for job, placed in pairs if job.tool == tool]
        steps = sorted([(p.start, 1) for p in holds] + [(p.end, -1) for p in holds])
        require(all(n <= count for n in accumulate(s for _, s in steps)), f"T{tool} is overbooked")
    if shop.goal == "makespan":
        return max(placed.end for placed in plan)
    if shop.goal == "flow_time":
        return sum(job.weight * (placed.end - job.release) for job, placed in pairs)
    return sum(job.weight * max(0, placed.end - (job.due or placed.end)) for job, placed in pairs)
