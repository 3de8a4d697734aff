"""`eligo init` on exports of several trades, and their plans. Usage: init_test.py ELIGO"""

import json
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

import yaml
from workbook import write_workbook

ELIGO = Path(sys.argv[1]).resolve()
START = ("--start", "2026-03-02 06:00")  # A Monday.
TABLES = ("--jobs", "a.csv", "--machines", "b.csv")


class Init(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def eligo(self, *words: str, exit_code: int = 0) -> subprocess.CompletedProcess[str]:
        run = subprocess.run([ELIGO, *words], cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(run.returncode, exit_code, run.stderr)
        return run

    def write(self, name: str, text: str) -> None:
        (self.folder / name).write_text("\n".join(line.strip() for line in text.splitlines()))

    def init(self, *words: str) -> None:
        run = self.eligo("init", *words)
        self.text, self.warnings = run.stdout, run.stderr
        self.config = yaml.safe_load(self.text)
        (self.folder / "shop.yaml").write_text(self.text)

    def init_tables(self, jobs: str, machines: str = "Machine\nP1\nP2", *words: str) -> None:
        self.write("a.csv", jobs)
        self.write("b.csv", machines)
        self.init(*TABLES, *START, *words)

    def init_workbook(self, **sheets: str) -> None:
        write_workbook(self.folder / "book.xlsx", sheets)
        self.init("book.xlsx", *START)

    def plan(self) -> dict[str, Any]:
        """The config runs unedited, and leaves nothing to warn of."""
        run = self.eligo("run", "shop.yaml", "--format", "json", "--solver", "atc")
        self.assertEqual(run.stderr, "")
        return {row["job"]: row for row in json.loads(run.stdout)["assignments"]}

    def assert_run(self, row: dict[str, Any], machine: str, minutes: float) -> None:
        self.assertEqual(row["machine"], machine)
        self.assertAlmostEqual(row["end"] - row["start"], minutes)

    def assert_columns(self, table: str, **columns: str) -> None:
        self.assertEqual(self.config[table]["columns"], columns)

    def assert_doubts(self, *headers: str) -> None:
        """Just these columns are doubted, on standard error and in the config."""
        warned = re.findall(r", column '(.*?)': ", self.warnings)
        self.assertCountEqual(warned, headers, self.warnings)
        for header in headers:
            lines = [line for line in self.text.splitlines() if header in line.split("#")[0]]
            self.assertTrue(any("CHECK" in line for line in lines), header)

    def test_plain_headers_run_unedited(self) -> None:
        self.init_tables(
            """Order No,Customer,Part,Qty,Cycle Time (s),Setup (min),Due Date,Mold,Work Center
            1001,Acme,cap,600,6,30,2026-03-03,M-7,Small
            1002,Birk,lid,300,12,45,2026-03-04,M-8,Large""",
            "Machine,Work Center,Maker\nP1,Large,Engel\nP2,Small,Arburg\nP3,Tiny,Arburg",
        )
        self.assert_columns(
            "jobs",
            id="Order No",
            quantity="Qty",
            per_unit="Cycle Time (s)",
            setup="Setup (min)",
            due="Due Date",
            requires="Work Center",
            tools="Mold",
            family="Mold",
        )
        self.assertEqual(self.config["jobs"]["unused_columns"], ["Customer", "Part"])
        self.assertRegex(self.text, r"per_unit: Cycle Time \(s\) +# 6; in seconds")
        self.assertEqual(self.warnings, "")
        plan = self.plan()
        self.assert_run(plan["1001"], "P2", 60)
        self.assertEqual((plan["1002"]["machine"], plan["1002"]["start"]), ("P1", 45))

    def test_a_work_center_may_be_one_machine_or_have_a_number(self) -> None:
        jobs = "WO,Run Hrs,Work Center\nA,1,{}\nB,2,{}"
        self.init_tables(jobs.format("P2", "P1"), "Work Center,Description\nP1,old\nP2,new")
        self.assert_run(self.plan()["A"], "P2", 60)
        self.init_tables(jobs.format(4200, 4100), "Asset,Work Ctr\nX,4100\nY,4100\nZ,4200")
        self.assert_run(self.plan()["A"], "Z", 60)

    def test_a_group_without_machines_keeps_the_config_from_running(self) -> None:
        self.init_tables(
            "Job,Hours,Machine Type\nA,1,mill\nB,1,lathe\nC,1,saw", "Machine,Type\nX,mill\nY,mill"
        )
        self.assertIn("does not run until", self.warnings)
        self.assertIn("lathe", self.warnings)

    def test_a_german_export_with_a_title_and_totals(self) -> None:
        self.init_tables(
            """Offene Aufträge;;;;;
            Stand: 01.03.2026;;;;;

            Auftrag;Menge;Zykluszeit [s];Rüstzeit [min];Liefertermin;Maschinengruppe
            0471;1.200;4,5;30;03.03.2026;G1
            0472;2.400;3;30;06.03.2026;G2
            Summe;3.600;;;;""",
            "Maschine;Maschinengruppe;Schicht\nS1;G2;Mo-Fr 06:00-22:00\nS2;G1;Mo-Fr 06:00-22:00",
        )
        self.assertEqual(self.config["date_order"], "dmy")
        self.assertIn("day first", self.warnings)
        run = self.eligo("run", "shop.yaml", "--format", "json", "--solver", "atc")
        plan = {row["job"]: row for row in json.loads(run.stdout)["assignments"]}
        self.assert_run(plan["0471"], "S2", 90)
        self.assertEqual(plan["0471"]["due"], 42 * 60)

    def test_dates_that_could_be_either_are_left_to_the_user(self) -> None:
        self.init_tables("Job,Hours,Due\nA,1,05/06/2026\nB,1,06/05/2026")
        self.assertNotIn("date_order", self.config)
        self.assertIn("--date-order", self.warnings)

    def test_a_list_of_operations(self) -> None:
        self.init_tables(
            """Case ID,Patient,Procedure,Specialty,Surgeon,Est. Duration (min),Turnover (min)
            C1,p1,Total knee,Ortho,Dr Ode,300,20
            C2,p2,Hip,Ortho,Dr Ode,200,20
            C3,p3,Cataract,Eye,Dr Rao,30,10""",
            """Room,Specialties,Days,Opens,Closes
            OR 1,Ortho; General,Mon-Fri,08:00,16:00
            OR 2,Eye,Wed,1:00 PM,5:00 PM""",
        )
        self.assertEqual(self.config["jobs"]["columns"]["tools"], "Surgeon")
        self.assertEqual(self.config["breaks"], "avoid")
        plan = self.plan()
        self.assertEqual(plan["C3"]["start_time"], "2026-03-04 13:10:00")
        self.assertEqual(
            {plan[case]["setup_start_time"] for case in ("C1", "C2")},
            {"2026-03-02 08:00:00", "2026-03-03 08:00:00"},
        )

    def test_jobs_pause_only_if_they_must(self) -> None:
        self.init_tables("Job,Hours\nA,10", "Machine,Shift\nP1,Mon-Fri 06:00-14:00")
        self.assertIn("pause", self.warnings)
        self.assertEqual(self.plan()["A"]["end_time"], "2026-03-03 08:00:00")

    def test_a_test_floor_in_one_workbook(self) -> None:
        self.init_workbook(
            Notes="Exported by the night shift",
            WIP="""Lot report
                Tester:,all

                LOT_ID,DEVICE,PROGRAM,WAFERS,PROBE_CARD,DUE_DTTM,STATUS
                L1,d1,rf,10,PC1,2026-03-02 20:00,WAIT
                L2,d2,mem,5,PC2,2026-03-02 21:00,HOLD""",
            Testers="EQP_ID,STATE,Current Program\nT1,IDLE,mem\nT2,PM,rf\nT3,RUNNING,rf",
            Changeovers="From (min),rf,mem\nrf,0,40\nmem,25,0",
            TestTimes="Program (min),T1,T2,T3\nrf,6,1,\nmem,,1,4",
            ProbeCards="Card,Vendor,On Hand\nPC1,x,2\nPC2,y,1",
            Maintenance="Tester,Start,End,Why\nT3,2026-03-02 06:00,2026-03-02 08:00,lamp",
        )
        self.assert_columns("tools", id="Card", count="On Hand")
        self.assert_doubts("STATUS")
        self.assertIn("Notes", self.warnings)
        plan = self.plan()
        self.assert_run(plan["L1"], "T1", 60)
        self.assert_run(plan["L2"], "T3", 20)
        self.assertEqual((plan["L1"]["start"], plan["L2"]["start"]), (25, 160))

    def test_sheets_without_telling_names_and_a_percentage(self) -> None:
        self.init_workbook(
            Sheet1="Press,Efficiency (%)\nP1,80%",
            Sheet2="Order #,Quantity,Run time (min/pc),Promise Date\nA,10,2,2026-03-03",
        )
        self.assert_run(self.plan()["A"], "P1", 25)

    def test_more_tables_come_as_files_that_are_named_like_them(self) -> None:
        self.write("shifts.csv", "Shift,Days,Start,End\nlate,Mon-Fri,14:00,22:00")
        self.write("holidays.csv", "Date,Name\n2026-03-02,Founders' day")
        self.write("quals.csv", "Recipe,P1,P2\nhot,,x\ncold,x,x")
        self.init_tables(
            "Lot,Recipe,Time (h)\nA,hot,1",
            "Machine,Shift\nP1,\nP2,late",
            *("shifts.csv", "holidays.csv", "quals.csv"),
        )
        row = self.plan()["A"]
        self.assertEqual((row["machine"], row["start_time"]), ("P2", "2026-03-03 14:00:00"))

    def test_sessions_are_the_calendars_of_their_rooms(self) -> None:
        self.init_workbook(
            Cases="Case #,Sched Duration,Clean-up (min),Equipment,Must Be Done By\n"
            "1,1:30,20,C-arm,2026-03-04",
            ORs="OR,Equipment\nOR1,Pump\nOR2,C-arm",
            Sessions="OR,Date,Start,End\nOR1,2026-03-02,08:00,16:00\nOR2,2026-03-03,08:00,13:00",
        )
        self.assertEqual(self.config["jobs"]["columns"]["deadline"], "Must Be Done By")
        row = self.plan()["1"]
        self.assertEqual((row["machine"], row["start_time"]), ("OR2", "2026-03-03 08:20:00"))

    def test_the_jobs_may_have_a_time_for_each_machine(self) -> None:
        self.init_tables(
            "Task,P1 (h),P2 (h),Due (h)\nA,1,3,9\nB,,2,9", "Machine,Active\nP1,N\nP2,Y"
        )
        self.assert_doubts()
        self.assert_run(self.plan()["A"], "P2", 180)

    def test_a_unit_is_found_anywhere_in_a_header(self) -> None:
        for header, minutes in {"Time (s) per piece": 2, "Cycle s/pc": 2, "Std Cycle": 120}.items():
            self.init_tables(f"Job,Qty,{header}\nA,10,12", "Machine,Shift\nP,24/7")
            self.assert_run(self.plan()["A"], "P", minutes)

    def test_in_a_fab_a_tool_is_a_machine(self) -> None:
        self.init_tables("Lot,Tool,Reticle,Minutes\nA,P2,R1,5\nB,P1|P2,R1,5")
        self.assert_columns("jobs", id="Lot", duration="Minutes", machines="Tool", tools="Reticle")

    def test_the_time_of_a_piece_is_told_from_that_of_all(self) -> None:
        self.init_tables("Lot,Qty,Test Time (s)\nA,1200,2.5", "Tester\nT")
        self.assert_doubts("Test Time (s)")
        self.assert_run(self.plan()["A"], "T", 50)
        self.init_tables("Lot,Qty,Cycle Time (s),Run Hours\nA,1200,12,4", "Tester\nT")
        self.assert_doubts("Cycle Time (s)")
        self.assert_run(self.plan()["A"], "T", 240)

    def test_what_might_matter_is_not_left_out_in_silence(self) -> None:
        self.init_tables(
            """Order,Qty,Cycle Time,Cavities,Min Tonnage,Priority,Weight (g),Mold,Fixture,Customer
            A,10,2,4,250,High,12,M1,F1,Acme""",
            "Press,Tonnage,Shift,Speed,Count,Maker\nP1,100,two shifts,1200,2,Engel",
        )
        self.assert_doubts(
            *("Cycle Time", "Cavities", "Min Tonnage", "Priority", "Weight (g)", "Fixture"),
            *("Shift", "Speed", "Count"),
        )
        self.assert_run(self.plan()["A"], "P1", 20)

    def test_conditions_keep_the_machines_numbers(self) -> None:
        self.init_tables("Job,Hours,Needs\nA,1,tonnage>=250", "Press,Tonnage\nP1,100\nP2,300")
        self.assert_run(self.plan()["A"], "P2", 60)

    def test_what_is_needed_and_not_found_is_named(self) -> None:
        self.init_tables("Order,Qty,Rate (pcs/h)\nA,10,5")
        self.assertIn("# duration: HEADER", self.text)
        self.assertIn("does not run until", self.warnings)

    def test_headers_and_cells_stay_text(self) -> None:
        self.init_tables('Job,"Time\n(h)","a: ""b"" #c",no\nA,1,"x\nplugins: [y]",\x1b[2J')
        self.assertNotIn("plugins", self.config)
        self.assertNotIn("\x1b", self.text)
        self.assertEqual(self.config["jobs"]["unused_columns"], ['a: "b" #c', "no"])
        self.assertEqual(self.plan()["A"]["end"], 60)

    def test_the_start_of_an_old_export_is_its_first_day(self) -> None:
        self.write("a.csv", "Job,Hours,Release,Due\nA,1,2020-05-04 09:00,2020-05-06")
        self.init("--jobs", "a.csv", "--machines", "2")
        self.assertEqual((self.config["start"], self.config["machines"]), ("2020-05-04 00:00", 2))
        self.assertIn("--start", self.warnings)

    def test_the_output_finds_its_tables_and_overwrites_nothing(self) -> None:
        self.init_tables("Job,Hours\nA,1")
        (self.folder / "sub").mkdir()
        self.eligo("init", *TABLES, "--output", "sub/new.yaml")
        self.eligo("check", "sub/new.yaml")
        for name in ("sub/new.yaml", "a.csv"):
            before = (self.folder / name).read_bytes()
            run = self.eligo("init", *TABLES, *START, "--output", name, exit_code=2)
            self.assertIn("overwrites nothing", run.stderr)
            self.assertEqual((self.folder / name).read_bytes(), before)

    def test_mistakes_are_named(self) -> None:
        self.write("a.csv", "Job,Hours\nA,1")
        self.write("empty.csv", "")
        for words, phrase in {
            (): "--jobs FILE",
            ("a.csv",): "--machines",
            ("a.csv", "--machines", "none.csv"): "none.csv",
            ("a.csv", "--machines", "empty.csv"): "empty",
            ("a.csv", "--machines", "2", "--start", "soon"): "'soon'",
        }.items():
            self.assertIn(phrase, self.eligo("init", *words, exit_code=2).stderr)


if __name__ == "__main__":
    unittest.main(argv=[sys.argv[0], *sys.argv[2:]])
