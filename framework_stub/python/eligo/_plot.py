"""The Gantt chart in Matplotlib."""

from collections.abc import Sequence
from typing import Any

from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from eligo._records import Assignment

COLOURS = {"run": "#3b6fb6", "late": "#c4452d", "setup": "#b9bec6"}
MOST_LABELLED_MACHINES = 60
MOST_OUTLINED_JOBS = 2000

Bar = tuple[int, float, float]  # row, begin, end


def draw_gantt(
    jobs: Sequence[Assignment], machines: Sequence[str], time_unit: str, ax: Axes | None
) -> Axes:
    if ax is None:
        from matplotlib import pyplot

        height = 1.4 + 0.35 * min(len(machines), MOST_LABELLED_MACHINES)
        ax = pyplot.subplots(figsize=(11, height), layout="constrained")[1]
    rows = {machine: row for row, machine in enumerate(machines)}
    bars: dict[str, list[Bar]] = {kind: [] for kind in COLOURS}
    runs = []
    for job in jobs:
        setup_start, start, end = places_of(job)
        runs.append((rows[job.machine], start, end))
        bars["late" if job.late_by else "run"].append(runs[-1])
        if setup_start < start:
            bars["setup"].append((rows[job.machine], setup_start, start))
    for kind, some in bars.items():
        if some:
            ax.add_collection(collection_of(some, kind, len(jobs) <= MOST_OUTLINED_JOBS))
    ax.margins(x=0)
    ax.autoscale_view()
    label_axes(ax, machines, time_unit, jobs[0].start_time if jobs else None)
    if bars["late"] or bars["setup"]:
        ax.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=len(bars), frameon=False)
    if len(machines) <= MOST_LABELLED_MACHINES:
        label_jobs(ax, [job.job for job in jobs], runs)
    return ax


def places_of(job: Assignment) -> list[float]:
    if job.start_time is None:
        return [job.setup_start, job.start, job.end]
    return [dates.date2num(time) for time in (job.setup_start_time, job.start_time, job.end_time)]


def collection_of(bars: Sequence[Bar], kind: str, outlined: bool) -> PolyCollection:
    corners = [
        [(begin, row - 0.4), (end, row - 0.4), (end, row + 0.4), (begin, row + 0.4)]
        for row, begin, end in bars
    ]
    return PolyCollection(
        corners, facecolor=COLOURS[kind], edgecolor="white", linewidth=0.6 * outlined, label=kind
    )


def label_axes(ax: Axes, machines: Sequence[str], time_unit: str, a_clock_time: Any) -> None:
    step = 1 + len(machines) // (MOST_LABELLED_MACHINES + 1)
    ax.set_yticks(range(0, len(machines), step), machines[::step], parse_math=False)
    ax.set_ylim(max(len(machines), 1) - 0.5, -0.5)
    if a_clock_time is None:
        ax.set_xlabel(time_unit)
        ax.set_xlim(left=0)
        return
    zone = a_clock_time.tzinfo or "UTC"
    locator = dates.AutoDateLocator(tz=zone)
    ax.xaxis.set_major_locator(locator)
    ax.xaxis.set_major_formatter(dates.ConciseDateFormatter(locator, tz=zone))


def label_jobs(ax: Axes, ids: Sequence[str], runs: Sequence[Bar]) -> None:
    """Where the id fits into its bar."""
    size = 8
    left, right = ax.get_xlim()
    letters_across = ax.bbox.width / ax.figure.dpi * 72 / (0.65 * size)
    for name, (row, begin, end) in zip(ids, runs, strict=True):
        if len(name) < letters_across * (end - begin) / (right - left):
            style = {"color": "white", "size": size, "clip_on": True, "parse_math": False}
            ax.text((begin + end) / 2, row, name, ha="center", va="center", **style)
