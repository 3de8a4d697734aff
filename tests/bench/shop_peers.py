"""Runs atc and auto beside PyJobShop on CP-SAT, on full shops, and checks every plan.

The peer runs with 2 and with 8 workers, and the better counts. Its horizon is the end of atc's
plan and a quarter more, which leaves it room for a first plan. Prints Markdown. Exits with 1 if
auto is worse on any shop.
"""

import argparse
import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import shop_model
import shops
from peers import ROOT, eligo_result
from shop_plans import Placed, Plan, checked_value, is_common_ground
from shop_report import PEER, Curve, Row, plot, table, verdict
from shops import Shop

DEFAULT_SHOPS = ["fillers-30-4-1", "presses-60-6-1", "scanners-120-8-1", "rigs-240-12-1"]

# For the plot, auto also runs with these shares of its time.
SHARES = (0.01, 0.1, 1)


def run_eligo(eligo: Path, shop: Shop, config: Path, *runs: list[str]) -> tuple[Curve, Plan]:
    """A point for each list of a solver and its flags, with the bound and plan of the last."""
    points = []
    for flags in runs:
        result = eligo_result(eligo, config, *flags)
        if result is None:
            raise RuntimeError(f"{flags[0]} finds no plan")
        rows = sorted(result["assignments"], key=lambda row: int(row["job"][1:]))
        plan = [Placed(int(row["machine"][1:]), row["start"], row["end"]) for row in rows]
        points.append((result["timings"]["solve"], checked_value(shop, plan)))
        if points[-1][1] != result["goals"][0]["value"]:
            raise RuntimeError(f"{flags[0]} misstates the value of its plan")
    return Curve(points, result["goals"][0]["lower_bound"]), plan


def run_peer(shop: Shop, horizon: int, limit: float) -> dict[str, Any]:
    """As it is saved."""
    runs: list[dict[str, Any]] = []
    for workers in (2, 8):
        plans, bound = shop_model.search(shop, horizon, limit, workers)
        curve = Curve([(seconds, checked_value(shop, plan)) for seconds, plan in plans], bound)
        plan = plans[-1][1] if plans else None
        runs.append({"workers": workers, "horizon": horizon, "curve": curve, "plan": plan})
    return min(runs, key=lambda run: (run["curve"].value, -run["curve"].bound))


def compare(name: str, shop: Shop, settings: argparse.Namespace, saved: dict[str, Any]) -> Row:
    """One solver at a time, so that each has the whole machine."""
    threads = f"--threads={settings.auto_threads}"
    limits = (["auto", f"--time-limit={share * settings.auto_limit}", threads] for share in SHARES)
    with tempfile.TemporaryDirectory() as folder:
        config = shops.write(shop, Path(folder))
        atc, first_plan = run_eligo(settings.eligo, shop, config, ["atc"])
        auto, auto_plan = run_eligo(settings.eligo, shop, config, *limits)

    key = f"{name}, {settings.peer_limit:g} s"
    if key not in saved:
        end = max(placed.end for placed in first_plan)
        saved[key] = run_peer(shop, end + end // 4, settings.peer_limit)
    run = saved[key]
    peer = Curve(*run["curve"])
    if run["plan"] and checked_value(shop, [Placed(*p) for p in run["plan"]]) != peer.value:
        raise RuntimeError(f"the saved result is for another shop than {name}")

    beyond = max(placed.end for placed in auto_plan) > run["horizon"]
    if auto.bound > min(atc.value, peer.value) or (peer.bound > auto.value and not beyond):
        raise RuntimeError(f"{name}: a plan beats a bound")
    return Row(name, shop.goal, {"atc": atc, "auto": auto, PEER: peer}, beyond)


def main() -> int:
    parser = argparse.ArgumentParser(
        "./dev bench shops",
        description=__doc__,
        formatter_class=argparse.ArgumentDefaultsHelpFormatter,
    )
    add = parser.add_argument
    add("names", nargs="*", default=DEFAULT_SHOPS, help="each KIND-JOBS-MACHINES-SEED")
    add("--auto-limit", type=float, default=1, help="seconds for auto")
    add("--auto-threads", type=int, default=1, help="threads for auto")
    add("--peer-limit", type=float, default=60, help="seconds for each of the peer's two runs")
    add("--saved", type=Path, help="a JSON file that keeps the peer's results for the next time")
    add("--plot", type=Path, default=ROOT / "build/shops.svg", help="the picture to write")
    add("--eligo", type=Path, default=ROOT / "build/bin/eligo", help="the program")
    settings = parser.parse_args()
    try:
        chosen = {name: shops.generate(name) for name in settings.names}
    except ValueError as error:
        parser.error(str(error))
    for name, shop in chosen.items():
        if not is_common_ground(shop):
            parser.error(f"{PEER} cannot state the setups of {name} exactly")

    is_saved = settings.saved and settings.saved.exists()
    saved = json.loads(settings.saved.read_text()) if is_saved else {}
    rows = []
    for number, (name, shop) in enumerate(chosen.items(), 1):
        print(f"[{number}/{len(chosen)}] {name}", file=sys.stderr)
        rows.append(compare(name, shop, settings, saved))
        if settings.saved:
            settings.saved.write_text(json.dumps(saved))

    labels = {"atc": "atc", "auto": f"auto, {settings.auto_limit:g} s"}
    lines, met = verdict(rows)
    print(table(rows, labels | {PEER: f"{PEER}, {settings.peer_limit:g} s"}), *lines, sep="\n")
    plot(rows, settings.peer_limit, settings.plot)
    print(f"wrote {settings.plot}", file=sys.stderr)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
