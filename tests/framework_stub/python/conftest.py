"""These test the installed package: `./dev pytest`."""

import os
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

os.environ["MPLBACKEND"] = "agg"


@pytest.fixture
def root():
    return Path(__file__).parents[3]


@pytest.fixture(autouse=True)
def in_a_folder_with_the_examples(root, tmp_path, monkeypatch):
    shutil.copytree(root / "configs", tmp_path / "configs")
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def command():
    def run(*arguments):
        words = [sys.executable, "-m", "eligo", *arguments]
        return subprocess.run(words, capture_output=True, encoding="utf-8", check=False)

    return run


@pytest.fixture
def hard_shop():
    """One that `auto` searches for as long as it may."""
    draw = random.Random(1).randint
    jobs = [
        {"id": i, "duration": draw(5, 99), "due": draw(0, 600), "family": draw(1, 9), "setup": 17}
        for i in range(120)
    ]
    return {"machines": 5, "jobs": jobs, "time_limit": 60}
