"""GEOS, through shapely: the polygons are valid and tile the image, at any tolerance."""

import json
import math
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from harness import Harness, require
from numpy.typing import NDArray

TOLERANCES = ["0", "0.8", "3", "inf"]


def run(harness: Harness) -> None:
    for image in harness.images(2):
        frame = None
        for tolerance in TOLERANCES:
            with harness.check(f"{image.path.name}, simplified within {tolerance}"):
                polygons = read(harness.export(image.path, ".geojson", "--simplify", tolerance))
                regions = json.loads(harness.run("info", "--json", image.path))["regions"]
                require(len(polygons) == regions, f"{len(polygons)} polygons for {regions} regions")
                frame = frame or shapely.convex_hull(shapely.GeometryCollection(list(polygons)))
                check_tiling(polygons, frame)


def read(path: Path) -> NDArray[Any]:
    features = json.loads(path.read_text())["features"]
    return np.array([shapely.geometry.shape(feature["geometry"]) for feature in features])


def check_tiling(polygons: NDArray[Any], frame: shapely.Polygon) -> None:
    reasons = set(shapely.is_valid_reason(polygons)) - {"Valid Geometry"}
    require(not reasons, f"invalid polygons: {sorted(reasons)[:3]}")
    require(shapely.is_ccw(shapely.get_exterior_ring(polygons)).all(), "a shell runs clockwise")
    require(
        shapely.coverage_is_valid(polygons), "neighbours overlap, or do not share their vertices"
    )
    # A valid coverage may still have gaps.
    union = shapely.coverage_union_all(polygons)
    require(union.geom_type == "Polygon" and not union.interiors, "there is a gap")
    area = shapely.area(polygons).sum()
    require(math.isclose(area, frame.area), f"the areas sum to {area}, not {frame.area}")
