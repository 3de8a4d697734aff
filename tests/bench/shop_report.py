"""The table, the verdict and the plot of shop_peers.py."""

from math import inf
from pathlib import Path
from typing import NamedTuple

from peer_report import STYLES, markdown

PEER = "PyJobShop"
LOOKS = {"atc": STYLES["mffh"], "auto": STYLES["auto"], PEER: STYLES["CP-SAT"]}


class Curve(NamedTuple):
    points: list[tuple[float, int]]  # seconds and the goal's value; the last is the result
    bound: int

    @property
    def value(self) -> float:
        return self.points[-1][1] if self.points else inf


class Row(NamedTuple):
    name: str
    goal: str
    curves: dict[str, Curve]  # by solver
    beyond_horizon: bool  # auto's plan ends later than the peer's may


def cell(curve: Curve) -> str:
    if not curve.points:
        return "none"
    return f"**{curve.value}**" if curve.value == curve.bound else str(curve.value)


def table(rows: list[Row], labels: dict[str, str]) -> str:
    header = ["shop", "goal", *labels.values(), "bound of auto", f"bound of {PEER}"]
    lines = [header, ["---"] * 2 + ["---:"] * 5]
    for name, goal, curves, _ in rows:
        bounds = (str(curves[solver].bound) for solver in ("auto", PEER))
        lines.append([name, goal, *(cell(curves[solver]) for solver in labels), *bounds])
    return markdown(lines) + "\nBold is proved optimal; none: no plan in the time.\n"


def verdict(rows: list[Row]) -> tuple[list[str], bool]:
    """Lines of a list, and whether the target is met."""
    lost = [row for row in rows if row.curves["auto"].value > row.curves[PEER].value]
    claim = f"auto is worse than {PEER} on {len(lost)} of {len(rows)} (target 0)"
    lines = [f"- {claim}: {'MISSED' if lost else 'met'}."]
    for name, _, curves, _ in lost:
        lines.append(f"- Lost on {name}: auto {cell(curves['auto'])}, {PEER} {cell(curves[PEER])}.")
    for row in rows:
        if row.beyond_horizon:
            lines.append(f"- On {row.name}, auto's plan ends after the horizon that {PEER} had.")
    return lines, not lost


def plot(rows: list[Row], peer_limit: float, path: Path) -> None:
    from matplotlib.figure import Figure

    lines = (len(rows) + 1) // 2
    figure = Figure(figsize=(10, 0.6 + 2.8 * lines), layout="constrained")
    for number, (name, goal, curves, _) in enumerate(rows, 1):
        axes = figure.add_subplot(lines, 2, number)
        best = max(1, min(curve.value for curve in curves.values()))
        for solver, (colour, marker) in LOOKS.items():
            points = curves[solver].points
            if solver == PEER and points:
                points = [*points, (max(peer_limit, points[-1][0]), points[-1][1])]
            seconds = [max(time, 1e-3) for time, _ in points]
            excess = [100 * max(0, value / best - 1) for _, value in points]
            style = {"color": colour, "marker": marker, "markersize": 3 if solver == PEER else 6}
            axes.step(seconds, excess, where="post", label=solver, **style)
        axes.set(title=name, xscale="log", xlabel="seconds", ylabel=f"{goal} above the best")
        axes.set_yscale("symlog", linthresh=1)
        axes.set(xlim=(8e-4, 1.5 * max(peer_limit, 1)), ylim=(-0.1, 2 * max(axes.get_ylim()[1], 1)))
        axes.xaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_major_formatter("{x:g}%")
        axes.grid(color="#dddddd")
    handles = figure.axes[0].get_lines()
    figure.legend(handles=handles, loc="outside upper center", ncols=len(LOOKS), frameon=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path)
