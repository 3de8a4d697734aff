"""The wheel, and its page of the manual."""

import doctest
import re
import runpy
import shutil
import subprocess
import sys
from importlib.metadata import distribution
from pathlib import Path

import eligo


def test_each_example_prints_what_the_manual_says(root, capsys):
    page = (root / "docs/python.md").read_text()
    examples = re.findall(r"```python\n(.*?)```\n(?:\n```text\n(.*?)```)?", page, re.DOTALL)
    assert len(examples) == page.count("```py") > 0
    names = {}
    for code, printed in examples:
        exec(code, names)
        assert capsys.readouterr().out == printed


def test_the_docstring():
    assert doctest.testmod(eligo)[:] == (0, 2)


def test_the_command_is_installed():
    program = Path(sys.executable).with_name("eligo")
    assert (
        subprocess.check_output([program, "--version"], text=True).split()[1] == eligo.__version__
    )
    assert distribution("eligo").version == eligo.__version__
    assert subprocess.run([program, "run"], capture_output=True, check=False).returncode == 2


def test_only_what_every_linux_has_comes_from_outside_the_wheel():
    folder = Path(eligo.__file__).parent
    binaries = [folder / "bin/eligo", *folder.rglob("*.so")]
    listing = subprocess.check_output(["ldd", *binaries], text=True)
    found = re.findall(r"(lib[\w+-]+)\.so\S* => (\S+)", listing)
    outside = {name for name, path in found if "eligo.libs" not in path}
    assert "libc" in outside
    assert outside <= {"libc", "libm", "libpthread", "libstdc++", "libgcc_s", "libz", "libexpat"}


def test_the_libraries_come_with_their_notices():
    notices = {file.name for file in distribution("eligo").files if "licenses" in file.parts}
    assert {"libfmt9.txt", "coinor-libcbc3.txt", "nanobind.txt", "Apache-2.0"} <= notices


def test_the_frozen_script_of_version_2_still_runs(root):
    frozen = root / "tests/compatibility/v2"
    shutil.copytree(frozen / "shop", ".", dirs_exist_ok=True)
    runpy.run_path(frozen / "script.py")
