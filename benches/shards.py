"""Measures how the memory of `write_tables` grows with the volume.

It maps a generated cube, and then a bar and a cube that are ten times as large, each on a fresh
local cluster whose workers have a memory limit. Their whole maps are over four times that limit.
Run it, on Linux or macOS, with a Python that has dartmap, `dask[distributed]` and pyarrow:

    python benches/shards.py
"""

import argparse
import os
import resource
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from typing import Any

import dask.array as da
import numpy as np
from distributed import Client, LocalCluster
from numpy.typing import NDArray

import dartmap

# Cells are small, so that a large map takes few voxels.
CELL_SIDE = 6
SAMPLE_SIDE = 120
MEGABYTE = 10**6


def scrambled(numbers: NDArray[np.uint32]) -> NDArray[np.uint32]:
    product = numbers * np.uint32(2654435761)
    return (product ^ product >> 15) * np.uint32(2246822519) >> 16


def bricks(side: int, block_info: Any) -> NDArray[np.uint32]:
    """A chunk of a wall of cubic cells, whose layers and rows are shifted at random. A quarter of
    the cells are background, which reaches through the whole volume."""
    z, y, x = (np.arange(*span, dtype=np.uint32) for span in block_info[None]["array-location"])
    per_axis = side // CELL_SIDE + 2
    layer = z[:, None, None] // CELL_SIDE
    row = layer * per_axis + (y[:, None] + scrambled(layer) % CELL_SIDE) // CELL_SIDE
    cell = row * per_axis + (x + scrambled(row) % CELL_SIDE) // CELL_SIDE
    return np.where(scrambled(cell) % 4 == 0, np.uint32(0), cell + 1)


def volume(depth: int, side: int, chunk: int) -> Any:
    chunks = da.core.normalize_chunks(chunk, (depth, side, side))
    return da.map_blocks(partial(bricks, side), chunks=chunks, meta=np.empty((0, 0, 0), np.uint32))


def usage() -> tuple[int, int, float]:
    """This process's id, its peak in bytes, and its processor time."""
    used = resource.getrusage(resource.RUSAGE_SELF)
    peak = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return os.getpid(), peak, used.ru_utime + used.ru_stime


def run(depth: int, side: int, folder: Path, options: argparse.Namespace) -> dict[str, float]:
    with (
        LocalCluster(
            n_workers=options.workers,
            threads_per_worker=1,
            memory_limit=options.limit * MEGABYTE,
            host="127.0.0.1",
            dashboard_address="127.0.0.1:0",
            worker_dashboard_address="127.0.0.1:0",
        ) as cluster,
        Client(cluster) as client,
    ):
        # The workers import what they need.
        dartmap.write_tables(volume(8, 8, 2), folder)
        before, start = sorted(client.run(usage).values()), time.perf_counter()
        dartmap.write_tables(volume(depth, side, options.chunk), folder)
        seconds, after = time.perf_counter() - start, sorted(client.run(usage).values())
    if [one[0] for one in before] != [one[0] for one in after]:
        sys.exit("a worker was restarted, so its peak is unknown")
    return {
        "idle": max(one[1] for one in before),
        "peak": max(one[1] for one in after),
        "cpu": sum(one[2] for one in after) - sum(one[2] for one in before),
        "seconds": seconds,
    }


def row_count(table: Path) -> int:
    import pyarrow.parquet as pq

    return sum(pq.read_metadata(shard).num_rows for shard in table.iterdir())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--side", type=int, default=720, help="of the larger cube, in voxels")
    parser.add_argument("--chunk", type=int, default=90, help="the side of a chunk")
    parser.add_argument("--limit", type=int, default=400, help="of each worker, in MB")
    parser.add_argument("--workers", type=int, default=2)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        small = round(options.side / 10 ** (1 / 3))
        shapes = [(small, small), (10 * small, small), (options.side, options.side)]
        folders = [Path(scratch, str(depth)) for depth, _ in shapes]
        # A worker would inherit this process's peak, so all else comes after the runs.
        runs = [run(*shape, folder, options) for shape, folder in zip(shapes, folders, strict=True)]
        sample = dartmap.extract(volume(*[SAMPLE_SIDE] * 3).compute(), keep_surfels=False)
        bytes_each = sample.summary()["bytes"] / len(sample.frontiers()["size"])
        print("| Size | Regions | Frontiers | Whole map | Parquet | Time | CPU | Idle | Peak |")
        print("| --- |" + " --: |" * 8)
        for (depth, side), folder, figures in zip(shapes, folders, runs, strict=True):
            regions, frontiers = (row_count(folder / name) for name in ("regions", "frontiers"))
            written = sum(shard.stat().st_size for shard in folder.glob("*/*"))
            sizes = (frontiers * bytes_each, written, figures["idle"], figures["peak"])
            whole, parquet, idle, peak = (f"{size / MEGABYTE:,.0f} MB" for size in sizes)
            times = f"{figures['seconds']:.1f} s | {figures['cpu']:.1f} s"
            counts = f"{regions:,} | {frontiers:,}"
            size = f"{side}² by {depth}"
            print(f"| {size} | {counts} | {whole} | {parquet} | {times} | {idle} | {peak} |")
    print(f"\nThe last map is {sizes[0] / MEGABYTE / options.limit:.1f} times the limit.")
    bar, cube = (one["peak"] / runs[0]["peak"] for one in runs[1:])
    print(f"The peak grew {bar:.2f} times for the bar, and {cube:.2f} times for the cube.")


if __name__ == "__main__":
    main()
