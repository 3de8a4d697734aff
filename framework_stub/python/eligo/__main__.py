"""The `eligo` command, which is the C++ program that the package carries."""

import os
import sys
from pathlib import Path


def main() -> None:
    os.execv(Path(__file__).with_name("bin") / "eligo", ["eligo", *sys.argv[1:]])


if __name__ == "__main__":
    main()
