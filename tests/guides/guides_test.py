"""The guides show the examples as they are, and what they really print.

Runs in the folder where the examples were built. Its argument is the eligo program.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "plugin/sdk/examples"
ELIGO = Path(sys.argv[1])


def marked_blocks(kind: str) -> dict[str, str]:
    """The code blocks that follow a comment <!-- KIND: NAME -->, by name."""
    text = "".join((ROOT / "docs" / page).read_text() for page in ("plugins.md", "embedding.md"))
    return dict(re.findall(rf"<!-- {kind}: (\S+) -->\n```\w*\n(.*?)```", text, re.DOTALL))


def output_of(*command: str | Path) -> str:
    return subprocess.check_output(command, encoding="utf-8-sig")


class Guides(unittest.TestCase):
    maxDiff = None

    def test_listings_are_the_files(self) -> None:
        listings = marked_blocks("listing")
        self.assertEqual(len(listings), 7)
        for name, listing in listings.items():
            with self.subTest(name):
                self.assertEqual(listing, (EXAMPLES / name).read_text())

    def test_the_host_runs_the_example_solver_from_either_compiler(self) -> None:
        for library in ("libscarce_first.so", "libbuilt_by_clang.so"):
            with self.subTest(library), tempfile.TemporaryDirectory() as folder:
                config = shutil.copy(EXAMPLES / "solver/config.yaml", folder)
                Path(folder, "build").mkdir()
                shutil.copy(library, Path(folder, "build/libscarce_first.so"))
                printed = output_of(ELIGO, "run", config, "--format", "csv")
                self.assertEqual(printed, marked_blocks("output")["scarce_first"])

    def test_both_foreign_hosts_print_the_schedule(self) -> None:
        for program in ("./mes_c", "./mes_cpp"):
            with self.subTest(program):
                self.assertEqual(output_of(program), marked_blocks("output")["mes"])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
