"""Follows the README and each page of the manual in a new folder, as a reader would.

A code block after <!-- file: NAME --> is saved, and must pass `eligo check` if it is a config. In a
console block, each command must print what stands below it, where a line of ... is any lines.

Its argument is the eligo program.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^(?:<!-- file: (\S+) -->\n)?```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)
PROGRAMS = Path(sys.argv[1]).parent


def without_seconds(text: str) -> str:
    return re.sub(r" *<?\d+\.\d{3} s\b", " _ s", text)


def pattern_of(shown: str) -> str:
    lines = without_seconds(shown).splitlines(keepends=True)
    return "".join(r"(?:.*\n)*?" if line == "...\n" else re.escape(line) for line in lines)


def shell(command: str, folder: Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        ["bash", "-c", command],
        cwd=folder,
        env=os.environ | {"PATH": f"{PROGRAMS}:{os.environ['PATH']}"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Manual(unittest.TestCase):
    def follow(self, page: Path, folder: Path) -> int:
        """Returns how many commands it ran."""
        commands = 0
        for name, language, text in BLOCK.findall(page.read_text()):
            if name:
                (folder / name).write_text(text)
            if name.endswith(".yaml"):
                checked = shell(f"eligo check {name}", folder)
                self.assertEqual(checked.returncode, 0, checked.stdout)
            for step in re.split(r"(?m)^\$ ", text)[1:] if language == "console" else []:
                command, shown = step.split("\n", 1)
                printed = shell(command, folder).stdout
                is_true = re.fullmatch(pattern_of(shown), without_seconds(printed))
                self.assertTrue(is_true, f"$ {command}\n{printed}")
                commands += 1
        return commands

    def test_commands_print_what_is_shown(self) -> None:
        commands = 0
        for page in PAGES:
            with self.subTest(page.name), tempfile.TemporaryDirectory() as folder:
                shutil.copytree(ROOT / "configs", Path(folder, "configs"))
                commands += self.follow(page, Path(folder))
        self.assertGreater(commands, 10)

    def test_links_lead_somewhere(self) -> None:
        for page in PAGES:
            prose = BLOCK.sub("", page.read_text())
            for file, anchor in re.findall(r"\]\((?!https?:)([^#)]*)#?([^)]*)\)", prose):
                with self.subTest(f"{page.name}: {file}#{anchor}"):
                    target = page.parent / file if file else page
                    self.assertTrue(target.exists())
                    self.assertTrue(not anchor or anchor in anchors_of(target))


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
