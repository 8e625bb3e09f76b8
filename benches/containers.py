"""Times `dartmap info` on a tissue in Zarr and HDF5, against zarr-python and h5py reading it.

    python benches/containers.py target/release/dartmap FOLDER [--side 1000] [--repeats 3]

It needs h5py and zarr. The volumes are written into FOLDER on the first run, and kept.
"""

import argparse
import os
import subprocess
import sys
import time
from pathlib import Path

FORMS = {
    "zstd.zarr": "Zarr 3, zstd, 64³",
    "shards.zarr": "Zarr 3, zstd, 64³ in shards of 256³",
    "blosc.zarr": "Zarr 2, Blosc LZ4, 128³",
    "gzip.h5": "HDF5, gzip, 64³",
    "lzf.h5": "HDF5, LZF, 64³",
}
# These print the seconds that reading takes, without those of starting Python.
READERS = {
    ".zarr": "import zarr; a = zarr.open_array(sys.argv[1], mode='r')",
    ".h5": "import h5py; a = h5py.File(sys.argv[1])['labels']",
}
TIMED = "import sys, time; {}; t = time.perf_counter(); a[:]; print(time.perf_counter() - t)"


def write(folder: Path, side: int) -> None:
    # A child starts with its parent's peak memory, so the process that measures imports none.
    import h5py
    import numcodecs
    import numpy as np
    import zarr

    paths = [folder / name for name in FORMS]
    cube = {"shape": (side,) * 3, "dtype": "u4", "chunks": (64,) * 3}
    blosc = cube | {"chunks": (128,) * 3, "compressors": numcodecs.Blosc(), "zarr_format": 2}
    cells = str(round(3000 * (side / 1000) ** 3))
    example = ["cargo", "run", "-q", "-p", "dartmap-benches", "--example", "tissue_samples"]
    with (
        h5py.File(paths[3], "w") as gzip,
        h5py.File(paths[4], "w") as lzf,
        subprocess.Popen([*example, str(side), cells], stdout=subprocess.PIPE) as tissue,
    ):
        arrays = [
            zarr.create_array(paths[0], **cube),
            zarr.create_array(paths[1], shards=(256,) * 3, **cube),
            zarr.create_array(paths[2], **blosc),
            gzip.create_dataset("labels", compression="gzip", **cube),
            lzf.create_dataset("labels", compression="lzf", **cube),
        ]
        for z in range(0, side, 256):
            slab = np.frombuffer(tissue.stdout.read(4 * 256 * side * side), "u4")
            for array in arrays:
                array[z : z + 256] = slab.reshape(-1, side, side)


def measure(command: list[str]) -> tuple[float, float, float, bytes]:
    """The wall and processor seconds of a process, its peak in MB, and what it printed."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.PIPE)
    printed = child.stdout.read()
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"failed: {command}")
    wall = time.perf_counter() - start
    return wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6, printed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("binary")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--side", type=int, default=1000)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only-write", action="store_true")
    args = parser.parse_args()
    if args.only_write:
        args.folder.mkdir(parents=True, exist_ok=True)
        write(args.folder, args.side)
        return
    if not all((args.folder / name).exists() for name in FORMS):
        subprocess.run([sys.executable, *sys.argv, "--only-write"], check=True)

    print("| Chunks | Mapping | Processor | Peak | Peer reading | Processor | Peak | Ratio |")
    print("|---|" + "--:|" * 7)
    answers = set()
    for name, title in FORMS.items():
        path = args.folder / name
        ours = [args.binary, "info", "--json", str(path)]
        theirs = [sys.executable, "-c", TIMED.format(READERS[path.suffix]), str(path)]
        runs = [(measure(ours), measure(theirs)) for _ in range(args.repeats)]
        wall, cpu, peak, answer = min(run for run, _ in runs)
        read, peer_cpu, peer_peak = min((float(run[3]), run[1], run[2]) for _, run in runs)
        answers.add(answer.replace(os.fsencode(path), b""))
        cells = f"{wall:.2f} s | {cpu:.2f} s | {peak:.0f} MB"
        peer_cells = f"{read:.2f} s | {peer_cpu:.2f} s | {peer_peak:.0f} MB"
        print(f"| {title} | {cells} | {peer_cells} | {wall / read:.2f} |", flush=True)
    if len(answers) > 1:
        sys.exit("the forms gave different maps")


if __name__ == "__main__":
    main()
