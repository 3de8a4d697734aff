"""Packs a finished build into a wheel that needs none of Debian's packages. `./dev wheel` runs it.

`pip wheel` would compile everything again, and leave out the libraries and their notices.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from importlib.metadata import distribution
from pathlib import Path

from scikit_build_core.build import build_wheel

# Compiled in, so no shared library shows them.
HEADER_PACKAGES = ["libboost1.74-dev", "libcli11-dev", "rapidjson-dev"]


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def unpacked(wheel: Path) -> Path:
    run(sys.executable, "-m", "wheel", "unpack", wheel, "--dest", wheel.parent / "unpacked")
    return next((wheel.parent / "unpacked").iterdir())


def packed(tree: Path, folder: Path) -> Path:
    folder.mkdir(exist_ok=True)
    run(sys.executable, "-m", "wheel", "pack", tree, "--dest-dir", folder)
    return next(folder.glob("eligo-*.whl"))


def carried_packages(tree: Path) -> set[str]:
    """The Debian packages whose libraries auditwheel has copied.

    Its own list misses those that dpkg knows under /lib rather than /usr/lib.
    """
    packages: set[str] = set()
    for library in (tree / "eligo.libs").iterdir():
        name = re.sub(r"-[0-9a-f]{8}(?=\.so)", "", library.name)
        owners = subprocess.run(["dpkg", "-S", f"*/{name}"], capture_output=True, check=False)
        if owners.returncode != 0:
            sys.exit(f"{name} is from no Debian package, so the wheel would lack its notice")
        packages |= {line.partition(":")[0] for line in owners.stdout.decode().splitlines()}
    return packages


def add_notices(tree: Path) -> None:
    folder = next(tree.glob("*.dist-info")) / "licenses"
    (folder / "common-licenses").mkdir(parents=True)
    for package in {*carried_packages(tree), *HEADER_PACKAGES}:
        notice = Path("/usr/share/doc", package, "copyright").read_bytes()
        (folder / f"{package}.txt").write_bytes(notice)
        # Debian's notices point to the usual licences instead of holding them.
        for licence in Path("/usr/share/common-licenses").iterdir():
            if re.search(rf"common-licenses/{re.escape(licence.name)}(?![\w-])".encode(), notice):
                shutil.copy(licence, folder / "common-licenses")
    nanobind = distribution("nanobind")  # which holds robin-map
    (folder / "nanobind.txt").write_text(nanobind.read_text("licenses/LICENSE") or "")
    header = Path(str(nanobind.locate_file("nanobind/ext/robin_map/include/tsl/robin_map.h")))
    (folder / "robin-map.txt").write_text(header.read_text().partition("*/")[0] + "*/\n")


def main(build: Path, dist: Path) -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        only_metadata = {"wheel.cmake": "false", "wheel.platlib": "true"}
        tree = unpacked(scratch / build_wheel(name, only_metadata))
        run("cmake", "--install", build, "--component=python", "--strip", "--prefix", tree)
        bare = packed(tree, scratch / "bare")
        run(sys.executable, "-m", "auditwheel", "repair", "-z1", "-w", scratch / "repaired", bare)
        tree = unpacked(next((scratch / "repaired").iterdir()))
        add_notices(tree)
        for earlier in dist.glob("eligo-*.whl"):
            earlier.unlink()
        print(packed(tree, dist))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
