"""Times saving and opening `.dmap` archives, against mapping the labels.

    python benches/archive.py target/release/dartmap FILE.npy... [--threads 1] [--repeats 5]

Each is a whole process, and counts its least time. `info` maps the labels, and opens the archive.
Saving is what `export` takes beyond mapping.
"""

import argparse
import subprocess
import tempfile
import time
from pathlib import Path


def seconds(*command: str | Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--threads", default="1")
    parser.add_argument("--repeats", type=int, default=5)
    arguments = parser.parse_args()

    print("| Image | Bytes | Mapping | Saving / mapping | Opening / mapping |")
    print("|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        archive = Path(folder) / "saved.dmap"
        for file in arguments.files:
            jobs = [["info", file], ["export", file, "-o", archive], ["info", archive]]
            rounds = [
                [seconds(arguments.binary, *job, "--threads", arguments.threads) for job in jobs]
                for _ in range(arguments.repeats)
            ]
            mapping, exporting, opening = map(min, zip(*rounds, strict=True))
            ratios = f"{exporting / mapping - 1:.2f} | {opening / mapping:.2f}"
            print(f"| {file.stem} | {archive.stat().st_size:,} | {mapping:.3f} s | {ratios} |")


if __name__ == "__main__":
    main()
