"""Today's build against what versions 1 and 2 released, and what its libraries show to a loader.

Runs in the folder where the fixtures were built. Its argument is the top of the build.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Iterator
from pathlib import Path
from typing import Any

BUILD = Path(sys.argv[1])
PLUGINS = BUILD / "lib/eligo"


def output_of(*command: str | Path) -> str:
    return subprocess.check_output(command, encoding="utf-8-sig")


def answer_of(*arguments: str | Path) -> Any:
    return json.loads(output_of(BUILD / "bin/eligo", *arguments, "--format", "json"))


def fields(value: Any, path: str = "") -> Iterator[str]:
    """Every path into a JSON value, with the kind of thing that it leads to."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from fields(item, f"{path}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from fields(item, f"{path}[]")
    else:
        yield f"{path}: {'float' if type(value) is int else type(value).__name__}"


def steady_fields(value: Any, path: str = "") -> set[str]:
    """The paths that do not hang on the plan: in a list, those that every item has."""
    paths: set[str] = set()
    if isinstance(value, dict):
        for key, item in value.items():
            paths |= {f"{path}.{key}"} | steady_fields(item, f"{path}.{key}")
    elif isinstance(value, list) and value:
        paths = set.intersection(*(steady_fields(item, f"{path}[]") for item in value))
    return paths


def goal_values(result: Any) -> list[tuple[str, float | None]]:
    return [(goal["name"], goal.get("value")) for goal in result["goals"]]


class Binaries(unittest.TestCase):
    def setUp(self) -> None:
        self.libraries = sorted(PLUGINS.glob("*.so"))
        self.assertIn(PLUGINS / "libeligo_mffh.so", self.libraries)

    def test_no_field_or_constant_has_changed(self) -> None:
        today, first = output_of("./todays_layout"), output_of("./v1_layout")
        self.assertEqual(today[: len(first)], first)
        self.assertEqual(today, output_of("./v2_layout"))

    def test_a_version_1_host_runs_every_solver(self) -> None:
        for library in self.libraries:
            with self.subTest(library.name):
                self.assertRegex(output_of("./v1_host", library), r"\A(\w+ 0 101\n)+\Z")

    def test_each_plugin_exports_only_its_entry_symbol(self) -> None:
        for library in self.libraries:
            with self.subTest(library.name):
                symbols = output_of("nm", "--dynamic", "--defined-only", "--just-symbols", library)
                self.assertEqual(symbols.split(), ["eligo_plugin_entry"])

    def test_mffh_needs_only_the_cpp_runtime(self) -> None:
        headers = output_of("objdump", "--private-headers", PLUGINS / "libeligo_mffh.so")
        needed = set(re.findall(r"NEEDED\s+(lib[\w+-]+)\.so", headers))
        self.assertIn("libstdc++", needed)
        self.assertLessEqual(needed, {"libstdc++", "libgcc_s", "libm", "libc"})


class Samples(unittest.TestCase):
    FOLDER: str
    CONFIGS = ("tables", "inline")

    def setUp(self) -> None:
        # A copy, since a config may name outputs.
        self.shop = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copytree(Path(__file__).parent / self.FOLDER, self.shop, dirs_exist_ok=True)

    def frozen(self, name: str) -> Any:
        return json.loads((self.shop / name).read_text(encoding="utf-8"))


class Version1(Samples):
    FOLDER = "v1/shop"

    def assert_keeps_fields(self, today: Any, name: str) -> None:
        self.assertEqual(set(fields(self.frozen(name))) - set(fields(today)), set())

    def test_configs_mean_the_same_and_results_keep_their_fields(self) -> None:
        for name in self.CONFIGS:
            with self.subTest(name):
                today = answer_of("run", self.shop / f"{name}.yaml")
                self.assert_keeps_fields(today, f"{name}.json")
                frozen = self.frozen(f"{name}.json")
                for key in ("version", "makespan", "status", "machine_order"):
                    self.assertEqual(today[key], frozen[key])
                for key in frozen["bottleneck"]:
                    self.assertEqual(today["bottleneck"][key], frozen["bottleneck"][key])

    def test_the_other_commands_keep_their_fields(self) -> None:
        config, schedule = self.shop / "tables.yaml", self.shop / "tables.csv"
        self.assert_keeps_fields(answer_of("check", config), "tables.check.json")
        self.assert_keeps_fields(answer_of("verify", config, schedule), "tables.verify.json")
        self.assert_keeps_fields(answer_of("explain", config), "tables.explain.json")

    def test_the_csv_keeps_its_columns(self) -> None:
        answer_of("run", self.shop / "tables.yaml")
        today, frozen = (
            (self.shop / name).read_text(encoding="utf-8-sig").splitlines()[0]
            for name in ("today.csv", "tables.csv")
        )
        self.assertEqual(today, frozen)

    def test_schedules_are_read_back_and_reach_a_version_1_plugin(self) -> None:
        def placed(result: Any) -> dict[str, str]:
            return {row["job"]: row["machine"] for row in result["assignments"]}

        for name in self.CONFIGS:
            config, frozen = self.shop / f"{name}.yaml", self.frozen(f"{name}.json")
            for suffix in (".json", ".csv", ".xlsx"):
                with self.subTest(name + suffix):
                    schedule = config.with_suffix(suffix)
                    audit = answer_of("verify", config, schedule)
                    self.assertEqual(audit["makespan"], frozen["makespan"])
                    flags = ["--plugin", "libv1_plugin.so", "--solver", "frozen"]
                    replanned = answer_of("run", config, "--from", schedule, *flags)
                    self.assertEqual(placed(replanned), placed(frozen))


class Version2(Samples):
    """The frozen plans are optimal, so their goals' values hold whichever plan is found today."""

    FOLDER = "v2/shop"
    REPLAN = ("--now", "50", "--freeze", "100")

    def assert_same_answer(self, today: Any, name: str) -> None:
        frozen = self.frozen(name)
        self.assertEqual(steady_fields(frozen) - steady_fields(today), set())
        self.assertEqual(today["version"], 2)
        if "goals" in frozen:
            self.assertEqual(goal_values(today), goal_values(frozen))

    def test_configs_mean_the_same_and_results_keep_their_fields(self) -> None:
        for name in self.CONFIGS:
            with self.subTest(name):
                csv = self.shop / "today.csv"
                today = answer_of("run", self.shop / f"{name}.yaml", "--output", csv)
                self.assert_same_answer(today, f"{name}.json")
                header = (self.shop / f"{name}.csv").read_text().splitlines()[0]
                self.assertEqual(csv.read_text().splitlines()[0], header)

    def test_the_other_commands_keep_their_fields(self) -> None:
        config = self.shop / "tables.yaml"
        self.assert_same_answer(answer_of("check", config), "tables.check.json")
        # What the lists of an explanation hold depends on the plan, and on the advice.
        today, frozen = (
            answer_of("explain", config, "--job=001"),
            self.frozen("tables.explain.json"),
        )
        self.assertLessEqual(set(frozen), set(today))
        for key in ("goals", "accounts", "machines", "tools"):
            self.assertEqual(steady_fields(frozen[key]) - steady_fields(today[key]), set())

    def test_plans_are_read_back(self) -> None:
        for name in self.CONFIGS:
            config = self.shop / f"{name}.yaml"
            for plan in map(config.with_suffix, (".json", ".csv", ".xlsx")):
                with self.subTest(plan.name):
                    self.assert_same_answer(
                        answer_of("verify", config, plan), f"{name}.verify.json"
                    )
                    replanned = answer_of("run", config, "--from", plan, *self.REPLAN)
                    self.assert_same_answer(replanned, f"{name}.replan.json")
                    kept = self.frozen(f"{name}.replan.json")["kept"]
                    self.assertCountEqual(replanned["kept"], kept)

    def test_a_version_2_plugin_reads_each_block_as_the_host_means_it(self) -> None:
        run = ("run", self.shop / "inline.yaml", "--plugin=libv2_plugin.so", "--solver=frozen_2")
        self.assertEqual(answer_of(*run, "--param=echo=true")["status"], "optimal")
        for moment in ((), self.REPLAN):
            replanned = answer_of(*run, "--from", self.shop / "inline.json", *moment)
            self.assertEqual(replanned["solver"], "frozen_2")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
