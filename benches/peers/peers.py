"""Times one peer once, and prints the result as JSON: `cc3d NPY`, or `rasterio TIFF GEOJSON`."""

import gc
import json
import sys
import warnings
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


if __name__ == "__main__":
    if sys.argv[1] == "cc3d":
        run_cc3d(*sys.argv[2:])
    else:
        run_rasterio(*sys.argv[2:])
