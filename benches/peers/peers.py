"""Times one program, and prints the result as JSON.

Its arguments are `cc3d NPY`, `rasterio TIFF GEOJSON` or `in-memory NPY ROUNDS`.
"""

import gc
import json
import sys
import warnings
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from time import perf_counter


def report(package: str, regions: int, start: float, first: float) -> None:
    times = {"first_seconds": first - start, "seconds": perf_counter() - start}
    print(json.dumps({"version": version(package), "regions": regions, **times}))


def run_cc3d(path: str) -> None:
    import cc3d
    import numpy as np

    start = perf_counter()
    labels = np.load(path)
    faces = 4 if labels.ndim == 2 else 6
    regions, count = cc3d.connected_components(labels, connectivity=faces, return_N=True)
    labelled = perf_counter()
    cc3d.contacts(regions, connectivity=faces)
    report("connected-components-3d", int(count), start, labelled)


def run_rasterio(path: str, output: str) -> None:
    import rasterio
    from rasterio.errors import NotGeoreferencedWarning
    from rasterio.features import shapes

    warnings.simplefilter("ignore", NotGeoreferencedWarning)
    # The collector would walk the millions of coordinate tuples again and again.
    gc.disable()
    start = perf_counter()
    with rasterio.open(path) as raster:
        found = shapes(raster.read(1), connectivity=4, transform=raster.transform)
        features = [
            {"type": "Feature", "properties": {"label": int(label)}, "geometry": geometry}
            for geometry, label in found
        ]
    traced = perf_counter()
    collection = {"type": "FeatureCollection", "features": features}
    Path(output).write_text(json.dumps(collection, separators=(",", ":"), check_circular=False))
    report("rasterio", len(features), start, traced)


def run_in_memory(path: str, rounds: str) -> None:
    """Times the Python packages turn by turn on one array, and keeps each one's fastest round."""
    import bioimage_cpp
    import cc3d
    import numpy as np

    import dartmap

    labels = np.load(path)
    faces = 2 * labels.ndim

    def by_cc3d() -> int:
        regions, count = cc3d.connected_components(labels, connectivity=faces, return_N=True)
        cc3d.contacts(regions, connectivity=faces)
        return int(count)

    def by_bioimage_cpp() -> int:
        regions = bioimage_cpp.segmentation.label(labels, connectivity=1)
        graph = bioimage_cpp.graph.region_adjacency_graph(regions, number_of_threads=1)
        return int(graph.number_of_nodes) - 1

    def by_dartmap(threads: int) -> int:
        whole = dartmap.extract(labels, threads=threads)
        regions, _ = whole.regions(), whole.frontiers()
        return len(regions["region"])

    programs: dict[str, Callable[[], int]] = {
        "cc3d": by_cc3d,
        "bioimage_cpp": by_bioimage_cpp,
        "one_thread": lambda: by_dartmap(1),
        "two_threads": lambda: by_dartmap(2),
    }
    seconds = dict.fromkeys(programs, float("inf"))
    counts = {}
    for _ in range(int(rounds)):
        for name, program in programs.items():
            start = perf_counter()
            counts[name] = program()
            seconds[name] = min(seconds[name], perf_counter() - start)
    if len(set(counts.values())) > 1:
        sys.exit(f"the numbers of regions differ: {counts}")
    versions = [version("connected-components-3d"), version("bioimage-cpp")]
    print(json.dumps({"versions": versions, "regions": counts["cc3d"], **seconds}))


if __name__ == "__main__":
    jobs = {"cc3d": run_cc3d, "rasterio": run_rasterio, "in-memory": run_in_memory}
    jobs[sys.argv[1]](*sys.argv[2:])
