"""CGAL: the darts load as a valid combinatorial map with the cells that the map should have."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from harness import Harness, require

SOURCE = Path(__file__).with_name("cgal.cpp")
# Beside the Python packages, so that it is kept between runs.
PROGRAM = Path(sys.prefix) / "cgal"


def run(harness: Harness) -> None:
    if not PROGRAM.exists() or PROGRAM.stat().st_mtime < SOURCE.stat().st_mtime:
        build()
    for dimension in [2, 3]:
        for image in harness.images(dimension):
            with harness.check(f"{image.path.name} as .xml"):
                check(harness, image.path, dimension)


def build() -> None:
    compiler = os.environ.get("CXX", "c++")
    if shutil.which("apt-get") and not (
        shutil.which(compiler) and Path("/usr/include/CGAL").exists()
    ):
        apt = ["apt-get"] if os.geteuid() == 0 else ["sudo", "apt-get"]
        subprocess.run([*apt, "update"], check=True)
        subprocess.run(
            [*apt, "install", "-y", "--no-install-recommends", "g++", "libcgal-dev"], check=True
        )
    subprocess.run([compiler, "-std=c++17", SOURCE, "-o", PROGRAM], check=True)


def check(harness: Harness, path: Path, dimension: int) -> None:
    command: list[str | Path] = [PROGRAM, str(dimension), harness.export(path, ".xml")]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    require(done.returncode == 0 and not done.stderr, f"CGAL says: {done.stderr.strip()}")
    is_valid, is_closed, darts, *cells, pieces = map(int, done.stdout.split())
    require(is_valid and is_closed, "the map is not valid, or has free darts")

    info = json.loads(harness.run("info", "--json", path))
    # CGAL counts boundaries: one around each region, and one around each connected piece.
    require(cells[-1] == info["regions"] + pieces, f"there are {cells[-1]} boundaries")
    require(cells[-2] == info["frontiers"], f"there are {cells[-2]} frontiers")
    if dimension == 2:
        vertices = info["vertices"] + info["closed_edges"]
        require((darts, cells[0]) == (info["darts"], vertices), f"there are {cells[0]} vertices")
    else:
        edges = info["edges"] + sum(map(fictive_edges, harness.table("frontiers", path)))
        require(cells[1] == edges, f"there are {cells[1]} edges, and not {edges}")


def fictive_edges(face: dict[str, str]) -> int:
    borders, genus = int(face["borders"]), int(face["genus"])
    return 1 if borders == genus == 0 else max(borders - 1, 0) + 2 * genus
