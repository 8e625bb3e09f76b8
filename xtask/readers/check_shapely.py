"""GEOS, through shapely: the polygons are valid and tile the image, smooth or simplified."""

import json
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from harness import Harness, require
from numpy.typing import NDArray

SHAPINGS = [
    *(["--simplify", tolerance] for tolerance in ["0", "0.8", "3", "inf"]),
    *(["--smooth", "--simplify", tolerance] for tolerance in ["0", "0.2", "inf"]),
]
MOST_VERTICES = 20_000


def run(harness: Harness) -> None:
    for image in harness.images(2):
        frame = None
        for flags in SHAPINGS:
            with harness.check(" ".join([image.path.name, *flags])):
                polygons = read(harness.export(image.path, ".geojson", *flags))
                regions = json.loads(harness.run("info", "--json", image.path))["regions"]
                require(
                    len(polygons) == regions,
                    f"{len(polygons)} polygons for {regions} regions",
                )
                frame = frame or shapely.convex_hull(shapely.GeometryCollection(list(polygons)))
                check_tiling(polygons, frame)


def read(path: Path) -> NDArray[Any]:
    features = json.loads(path.read_text())["features"]
    return np.array([shapely.geometry.shape(feature["geometry"]) for feature in features])


def check_tiling(polygons: NDArray[Any], frame: shapely.Polygon) -> None:
    reasons = set(shapely.is_valid_reason(polygons)) - {"Valid Geometry"}
    require(not reasons, f"invalid polygons: {sorted(reasons)[:3]}")
    require(
        shapely.is_ccw(shapely.get_exterior_ring(polygons)).all(),
        "a shell runs clockwise",
    )
    require(
        all(shapely.coverage_is_valid(parts) for parts in windows(polygons, frame.bounds)),
        "neighbours overlap, or do not share their vertices",
    )
    # A valid coverage may still have gaps.
    union = shapely.coverage_union_all(polygons)
    require(union.geom_type == "Polygon" and not union.interiors, "there is a gap")
    area = shapely.area(polygons).sum()
    require(math.isclose(area, frame.area), f"the areas sum to {area}, not {frame.area}")


def windows(polygons: NDArray[Any], bounds: tuple[float, ...]) -> Iterator[NDArray[Any]]:
    """The polygons, cut into windows if they are large.

    GEOS goes over the whole of a polygon once for each of its neighbours.
    """
    if shapely.get_num_coordinates(polygons).sum() <= MOST_VERTICES:
        yield polygons
        return
    axis = int(bounds[3] - bounds[1] > bounds[2] - bounds[0])
    # An irrational share keeps the cut off the vertices.
    cut = bounds[axis] + (bounds[axis + 2] - bounds[axis]) / math.sqrt(4.1)
    boxes = shapely.bounds(polygons)
    crosses = (boxes[:, axis] < cut) & (boxes[:, axis + 2] > cut)
    for moved, whole in [
        (axis + 2, boxes[:, axis + 2] <= cut),
        (axis, boxes[:, axis] >= cut),
    ]:
        half = tuple(cut if k == moved else side for k, side in enumerate(bounds))
        # Only the new side cuts: the others stand well clear.
        clear = [side + (1e6 if k > 1 else -1e6) for k, side in enumerate(bounds)]
        clear[moved] = cut
        parts = shapely.get_parts(shapely.intersection(polygons[crosses], shapely.box(*clear)))
        yield from windows(np.concatenate([polygons[whole], parts]), half)
