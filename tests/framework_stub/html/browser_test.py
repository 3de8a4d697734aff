"""Opens reports in headless Chromium and checks what it shows against the JSON schedule.

Usage: browser_test.py ELIGO CHROMIUM
"""

import csv
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any
from urllib.parse import unquote

HERE = Path(__file__).parent
PIXEL = 1.1
Json = dict[str, Any]

AWKWARD_SHOP = """
start: 2026-03-02 22:00
machines:
  - {id: "테스터 1", capabilities: [a, c, "<i>rf"]}
  - {id: "</script>", capabilities: [a, b], available_from: 10}
  - {id: "'M3\\"", capabilities: [b, c]}
  - {id: "<!--", status: down}
jobs:
  - {id: "</script><script>console.error(1)</script>", duration: 40, requires: "<i>rf"}
  - {id: "<!-- &amp; \\\\u003c", duration: 50.5, requires: "<i>rf", customer: "<b>한빛</b>"}
  - {id: "로트-7", duration: 30, requires: a}
  - {id: "\\"B\\" 'b'", duration: 35, requires: b}
  - {id: "@DATA@ $& {}", duration: 20, requires: c}
"""

FULL_SHOP = """
version: 2
start: 2026-03-02 06:00
breaks: pause
unplaced: allow
calendars: {days: [Mon-Fri 06:00-14:00]}
machines: [{id: P1, calendar: days}, {id: P2, calendar: days}]
jobs:
  - {id: first, machines: P1, duration: 6h, tools: "<b>M7", due: 2026-03-02 12:00, weight: 9}
  - {id: second, machines: P2, duration: 4h, setup: 1h, tools: "<b>M7", due: 2026-03-02}
  - {id: hopeless, duration: 3h, deadline: 2026-03-02 07:00}
downtime: [{machine: P1, from: 2026-03-03 06:00, to: 2026-03-03 08:00}]
"""


class ReportTest(unittest.TestCase):
    eligo: str
    chromium: str

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.report = self.folder / "report.html"

    def publish(self, command: str, *arguments: str | Path) -> Json:
        call = [self.eligo, command, *arguments, "--format", "json", "--output", self.report]
        result: Json = json.loads(subprocess.run(call, stdout=subprocess.PIPE, check=True).stdout)
        self.assertLess(self.report.stat().st_size, 5_000_000)
        return result

    def browse(self, *searches: str) -> Json:
        """What probe.js sees. Anything on the console fails, a blocked download too."""
        probe = (HERE / "probe.js").read_text("utf-8")
        given = json.dumps(searches).replace("<", "\\u003c")
        with self.report.open("a", encoding="utf-8") as page:
            page.write(f"<script>const SEARCHES = {given};\n{probe}</script>")
        flags = [
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-background-networking",
            "--enable-logging=stderr",
            "--window-size=1400,900",
            f"--user-data-dir={self.folder / 'profile'}",
        ]
        browser = subprocess.run(
            [self.chromium, *flags, "--dump-dom", self.report.as_uri()],
            env=os.environ | {"TZ": "Asia/Seoul"},  # The reader's zone must not shift clock times.
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            check=True,
            timeout=120,
        )
        self.assertEqual([line for line in browser.stderr.splitlines() if ":CONSOLE" in line], [])
        found = re.search(r'<pre id="seen">(.*?)</pre>', browser.stdout)
        assert found, browser.stderr
        seen: Json = json.loads(unquote(found[1]))
        return seen

    def awkward_shop(self) -> Path:
        config = self.folder / "shop.yaml"
        config.write_text(AWKWARD_SHOP, "utf-8")
        return config

    def large_shop(self, jobs: int, machines: int, job_prefix: str = "J") -> list[str]:
        """Machines in a shuffled order, of which each job takes a range of sizes."""
        machine_rows = [(f"M{i}", i * 7919 % machines) for i in range(machines)]
        job_rows = [
            (f"{job_prefix}{i}", 1 + i * 31 % 97, f"size>={i % 10 * (machines // 12)}")
            for i in range(jobs)
        ]
        tables: dict[str, list[tuple[object, ...]]] = {
            "machines": [("id", "size"), *machine_rows],
            "jobs": [("id", "duration", "requires"), *job_rows],
        }
        for name, rows in tables.items():
            with (self.folder / f"{name}.csv").open("w", newline="") as file:
                csv.writer(file).writerows(rows)
        return ["--solver=lpt", *(f"--{name}={self.folder / name}.csv" for name in tables)]

    def check_bars(self, seen: Json, result: Json) -> None:
        """The bound's line gives the scale."""
        scale = seen["boundAt"] / result["lower_bound"]
        self.assertGreater(scale * result["makespan"], 800)
        for lane in seen["lanes"]:
            jobs = [job for job in result["assignments"] if job["machine"] == lane["name"]]
            for bar, job in zip(lane["bars"], jobs, strict=True):
                self.assertAlmostEqual(bar["left"], job["start"] * scale, delta=PIXEL)
                self.assertAlmostEqual(bar["right"], job["end"] * scale, delta=PIXEL)
        drawn = sum(len(lane["bars"]) for lane in seen["lanes"])
        self.assertEqual(drawn, len(result["assignments"]))

    def test_a_small_shop_with_awkward_names(self) -> None:
        result = self.publish("run", self.awkward_shop())
        seen = self.browse("로트-7", "한빛", "<I>RF", "no such job", "테스터")
        self.check_bars(seen, result)
        self.assertEqual(seen["figures"], ["90.5 minutes", "90.5 minutes", "0%", "auto"])

        lanes = seen["lanes"]
        self.assertEqual([x["name"] for x in lanes], ["테스터 1", "</script>", "'M3\"", "<!--"])
        self.assertEqual([x["bottleneck"] for x in lanes], [True, False, False, False])
        self.assertEqual([x["down"] for x in lanes], [False, False, False, True])
        late = lanes[1]
        self.assertAlmostEqual(late["away"][0]["right"], late["bars"][0]["left"], delta=PIXEL)
        self.assertEqual((len(seen["obstruction"]), seen["obstructionLanes"]), (3, 3))

        jobs = [(job["job"], job["machine"]) for job in result["assignments"]]
        self.assertCountEqual([(tip["title"], tip["Machine"]) for tip in seen["hovered"]], jobs)
        second = seen["hovered"][1]
        self.assertEqual(
            (second["Start"], second["End"]), ("Mon 2 Mar 22:40", "Mon 2 Mar 23:30:30")
        )
        self.assertEqual(seen["keyed"], [tip["title"] for tip in seen["hovered"][:2]])

        by_name, by_column, by_need, missing, machine = seen["searches"]
        self.assertEqual((by_name["title"], by_name["marked"]), ("로트-7", 1))
        self.assertEqual(by_column["customer"], "<b>한빛</b>")
        self.assertEqual((by_need["marked"], by_need["status"]), (2, "1 of 2"))
        self.assertEqual(missing, {"marked": 0, "status": "No match"})
        self.assertEqual(machine["title"], "테스터 1")
        self.assertIn("2 jobs can run only on 테스터 1", seen["text"])
        self.assertNotIn("What would shorten it", seen["text"])

    def test_a_report_from_explain_has_the_advice(self) -> None:
        explanation = self.publish("explain", self.awkward_shop())
        text = self.browse()["text"]
        self.assertTrue(explanation["changes"])
        for change in explanation["changes"]:
            self.assertIn(change["description"], text)
        self.assertIn("What losing a machine would cost", text)

    def test_a_full_shop_shows_its_rules_and_why_a_job_is_late(self) -> None:
        config, plan = self.folder / "shop.yaml", self.folder / "plan.csv"
        config.write_text(FULL_SHOP, "utf-8")
        self.publish("run", config, "--output", plan)
        self.publish("run", config, "--from", plan, "--now", "07:00")
        seen = self.browse()
        parts = {lane["name"]: lane["parts"] for lane in seen["lanes"]}
        drawn = {name: {part for part, count in parts[name].items() if count} for name in parts}
        self.assertEqual(drawn["P1"], {"closed", "downtime"})
        self.assertEqual(drawn["P2"], {"closed", "setup", "pause", "late"})
        self.assertEqual(parts["<b>M7"]["hold"], 2)
        self.assertEqual(seen["days"], ["Mon 2 Mar", "Tue 3 Mar"])
        self.assertEqual(seen["flags"], ["now, Mon 2 Mar 07:00"])
        self.assertRegex(seen["text"], r"(?s)Left out.*hopeless.*Late jobs.*second")
        self.assertRegex(seen["account"], r"(?s)second is 9 h late.*5 h\s+.*<b>M7[^\n]*first")
        self.assertEqual(seen["awaited"], 1)

    def test_5000_jobs_are_each_drawn_and_found(self) -> None:
        result = self.publish("run", *self.large_shop(5000, 40))
        seen = self.browse("J49")
        self.check_bars(seen, result)
        self.assertEqual(
            (seen["searches"][0]["title"], seen["searches"][0]["marked"]), ("J49", 111)
        )
        self.assertEqual(seen["columns"], result["machine_order"])
        self.assertEqual(seen["runs"], [1] * 10)

    def test_many_jobs_are_grouped(self) -> None:
        result = self.publish("run", *self.large_shop(60_000, 30))
        seen = self.browse()
        ends = {job["machine"]: job["end"] for job in result["assignments"]}
        scale = seen["boundAt"] / result["lower_bound"]
        self.assertEqual(len(seen["lanes"]), 30)
        for lane in seen["lanes"]:
            self.assertLess(len(lane["bars"]), 100)
            right = lane["bars"][-1]["right"]
            self.assertAlmostEqual(right, ends[lane["name"]] * scale, delta=PIXEL)

    def test_many_machines_are_grouped(self) -> None:
        self.publish("run", *self.large_shop(30_000, 20_000))
        seen = self.browse()
        self.assertEqual(len(seen["lanes"]), 100)
        self.assertIn("Each row stands for up to 200 machines", seen["text"])

    def test_long_names_do_not_break_the_size_limit(self) -> None:
        self.publish("run", *self.large_shop(8000, 10, job_prefix="<" * 190))


if __name__ == "__main__":
    ReportTest.eligo, ReportTest.chromium = sys.argv[1:3]
    unittest.main(argv=[sys.argv[0], *sys.argv[3:]])
