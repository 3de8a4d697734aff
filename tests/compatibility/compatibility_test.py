"""Today's build against what version 1 released, and what its libraries show to a loader.

Runs in the folder where the fixtures were built. Its argument is the top of the build.
"""

import re
import subprocess
import sys
import unittest
from pathlib import Path

BUILD = Path(sys.argv[1])
PLUGINS = BUILD / "lib/eligo"


def output_of(*command: str | Path) -> str:
    return subprocess.check_output(command, encoding="utf-8-sig")


class Binaries(unittest.TestCase):
    def setUp(self) -> None:
        self.libraries = sorted(PLUGINS.glob("*.so"))
        self.assertIn(PLUGINS / "libeligo_mffh.so", self.libraries)

    def test_no_field_or_constant_has_changed(self) -> None:
        self.assertEqual(output_of("./todays_layout"), output_of("./v1_layout"))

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


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
