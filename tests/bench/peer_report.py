"""The table, the verdicts and the plot of peers.py."""

from math import inf
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

PEERS = ("CP-SAT", "HiGHS")
SPEEDUP_TARGET = 100

# Colours from Okabe and Ito's palette, and a shape each, for colour-blind readers.
STYLES = {
    "mffh": ("#999999", "v"),
    "auto": ("#0072B2", "o"),
    "milp": ("#CC79A7", "D"),
    "CP-SAT": ("#E69F00", "s"),
    "HiGHS": ("#009E73", "^"),
}


class Outcome(NamedTuple):
    makespan: int | None  # None if there is no schedule
    bound: int
    seconds: float | None  # None if the solver cannot take the input

    @property
    def length(self) -> float:
        return inf if self.makespan is None else self.makespan

    @property
    def proof_seconds(self) -> float | None:
        return self.seconds if self.makespan == self.bound else None

    def rank(self) -> tuple[float, float]:
        return self.length, self.proof_seconds or inf


Results = dict[str, dict[str, Outcome]]  # by instance, then by solver


def label(solver: str, limits: dict[str, float]) -> str:
    return f"{solver}, {limits[solver]:g} s" if solver in limits else solver


def cell(outcome: Outcome) -> str:
    if outcome.makespan is None:
        return "n/a" if outcome.seconds is None else "none"
    if (seconds := outcome.proof_seconds) is None:
        return str(outcome.makespan)
    time = f"{seconds:.2f} s" if seconds >= 0.1 else f"{seconds * 1000:.2f} ms"
    return f"**{outcome.makespan}** in {time}"


def markdown(rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def table(results: Results, limits: dict[str, float]) -> str:
    rows = [["instance", *(label(solver, limits) for solver in STYLES)], ["---"]]
    rows[1] += ["---:"] * len(STYLES)
    rows += [[name, *(cell(row[solver]) for solver in STYLES)] for name, row in results.items()]
    key = "Bold is proved optimal, with the time taken; none: no schedule; n/a: input refused."
    return markdown(rows) + f"\n{key}\n"


def verdicts(results: Results) -> tuple[list[str], bool]:
    """Lines of a list, and whether every target is met."""
    targets: dict[str, bool] = {}
    losses = []
    for peer in PEERS:
        speedups = []
        worse = 0
        for name, row in results.items():
            ours, theirs = row["auto"], row[peer]
            worse += ours.length > theirs.length
            if ours.proof_seconds and theirs.proof_seconds:
                speedups.append(theirs.proof_seconds / ours.proof_seconds)
            if ours.rank() > theirs.rank():
                losses.append(f"- Lost on {name}: auto {cell(ours)}, {peer} {cell(theirs)}.")
        targets[f"auto is worse than {peer} on {worse} of {len(results)} (target 0)"] = worse == 0
        if speedups:
            mean = geometric_mean(speedups)
            claim = f"On the {len(speedups)} that both prove, auto is {mean:.0f} times faster than"
            targets[f"{claim} {peer} (geometric mean; target {SPEEDUP_TARGET})"] = (
                mean >= SPEEDUP_TARGET
            )
        else:
            targets[f"No instance is proved by both auto and {peer}"] = False
    lines = [f"- {claim}: {'met' if met else 'MISSED'}." for claim, met in targets.items()]
    no_loss = "- No peer has a shorter schedule, a proof that auto lacks, or a quicker proof."
    return lines + (losses or [no_loss]), all(targets.values())


def plot(results: Results, limits: dict[str, float], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10, 1.6 + 0.36 * len(results)), layout="constrained")
    excess_axes, proof_axes = figure.subplots(1, 2, sharey=True)
    for slot, (solver, (colour, marker)) in enumerate(STYLES.items()):
        excesses, proofs = [], []
        for row in results.values():
            best = min(outcome.length for outcome in row.values())
            excesses.append(100 * (row[solver].length / best - 1))
            proofs.append(row[solver].proof_seconds or inf)  # what is not finite is not drawn
        heights = [line + 0.15 * (slot - 2) for line in range(len(results))]
        excess_axes.plot(excesses, heights, marker, color=colour, label=label(solver, limits))
        proof_axes.plot(proofs, heights, marker, color=colour)
    excess_axes.set_xscale("symlog", linthresh=0.1)
    excess_axes.set_xlim(left=-0.02)
    excess_axes.xaxis.set_major_formatter("{x:g}%")
    excess_axes.set_xlabel("makespan above the best found")
    excess_axes.set_yticks(range(len(results)), list(results))
    excess_axes.set_ylim(len(results) - 0.5, -0.5)
    proof_axes.set_xscale("log")
    proof_axes.xaxis.set_major_formatter("{x:g}")
    proof_axes.set_xlabel("seconds to prove the optimum (no mark: not proved)")
    for axes in (excess_axes, proof_axes):
        axes.grid(axis="x", color="#dddddd")
        for line in range(0, len(results), 2):
            axes.axhspan(line - 0.5, line + 0.5, color="#f4f4f4", zorder=0)
    figure.legend(loc="outside upper center", ncols=len(STYLES), frameon=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path)
