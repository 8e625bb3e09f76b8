"""GDAL, through pyogrio and rasterio: it finds the raster's place, and burns its pixels back."""

import warnings
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio.raw
import rasterio
import rasterio.features
import rasterio.warp
import shapely
from harness import Harness, Image, Labels, require
from numpy.typing import NDArray
from rasterio import Affine
from rasterio.crs import CRS

NORTH_UP = Affine(30.5, 0, 301903.25, 0, -29.5, 4154086.5)
PLACES = {
    "utm": (NORTH_UP, "EPSG:26912"),
    "degrees": (Affine(1 / 3600, 0, 7.1, 0, -1 / 3600, 46.9), "EPSG:4326"),
    "rotated": (NORTH_UP * Affine.rotation(17), "EPSG:32633"),
    # These have no EPSG code.
    "albers": (
        NORTH_UP,
        "+proj=aea +lat_0=20 +lon_0=-90 +lat_1=25 +lat_2=41 +datum=NAD83",
    ),
    "azimuthal": (NORTH_UP, "+proj=laea +lat_0=12 +lon_0=7 +x_0=9 +ellps=GRS80"),
    "cone": (
        NORTH_UP,
        "+proj=lcc +lat_0=31 +lon_0=9 +lat_1=33 +lat_2=44 +x_0=7e5 +units=us-ft",
    ),
    "cylinder": (NORTH_UP, "+proj=cea +lat_ts=9 +lon_0=120 +ellps=WGS84"),
    "equidistant": (NORTH_UP, "+proj=aeqd +lat_0=-8 +lon_0=33 +datum=WGS84"),
    "shifted": (
        NORTH_UP,
        "+proj=tmerc +lon_0=5 +k=0.9991 +ellps=bessel +towgs84=600,20,400",
    ),
    "sinusoidal": (NORTH_UP, "+proj=sinu +lon_0=3 +R=6371007.181"),
    "southern": (NORTH_UP, "+proj=utm +zone=21 +south +ellps=intl"),
    "own-sphere": (Affine(0.01, 0, 7.1, 0, -0.01, 46.9), "+proj=longlat +R=6371000"),
    "mollweide": (NORTH_UP, "ESRI:54009"),
    "robinson": (NORTH_UP, "ESRI:54030"),
    "polar": (NORTH_UP, "+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-40 +datum=WGS84"),
    "tangent-cone": (
        NORTH_UP,
        "+proj=lcc +lat_0=40 +lat_1=40 +lon_0=2 +k_0=0.9998 +datum=WGS84",
    ),
}


def run(harness: Harness) -> None:
    images = harness.images(2)
    grains = next(image.labels for image in images if image.path.name.startswith("grains"))
    images += [geotiff(harness.folder / f"{name}.tif", grains, *at) for name, at in PLACES.items()]
    for image in images:
        for extension in [".geojson", ".topojson", ".gpkg"]:
            for flags in [[], ["--smooth"]]:
                with harness.check(" ".join([image.path.name, "as", extension, *flags])):
                    exported = harness.export(image.path, extension, *flags)
                    check(image, exported)
                    check_columns(exported, harness.table("regions", image.path))
        with harness.check(f"{image.path.name} has a spatial index"):
            check_index(harness.export(image.path, ".gpkg"))
    with harness.check("labels of 64 bits in a GeoPackage"):
        labels = np.array([[2**64 - 1, 2**53 + 1]], np.uint64)
        found = read(harness.export(harness.save("huge", labels).path, ".gpkg"))[1]["label"]
        require([int(label) for label in found] == labels[0].tolist(), f"they are {found}")


def geotiff(path: Path, labels: Labels, transform: Affine, crs: str) -> Image:
    height, width = labels.shape
    with rasterio.open(path, "w", "GTiff", width, height, 1, crs, transform, "int32") as raster:
        raster.write(labels.astype("int32"), 1)
    return Image(path, labels)


def read(path: Path, **options: Any) -> tuple[str | None, dict[str, NDArray[Any]], NDArray[Any]]:
    """The reference system, the fields and the polygons. GDAL must have nothing to warn of."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RuntimeWarning)
        layer, _, geometries, columns = pyogrio.raw.read(path, **options)
    require(not caught, f"GDAL warns: {[str(warning.message) for warning in caught]}")
    fields = dict(zip(layer["fields"], columns, strict=True))
    return layer["crs"], fields, shapely.from_wkb(geometries)


def check(image: Image, exported: Path) -> None:
    crs, fields, polygons = read(exported)
    require(
        np.array_equal(fields["region"], np.arange(1, len(polygons) + 1)),
        "regions are missing",
    )

    labels, transform = (
        image.labels,
        unplaced_transform(polygons.tolist(), image.labels),
    )
    if image.path.suffix.lower() in {".tif", ".tiff"}:
        with rasterio.open(image.path) as raster:
            if raster.crs:
                labels, transform = raster.read(1), raster.transform
                require(crs, "no CRS was found")
                check_same_place(raster.crs, CRS.from_user_input(crs), transform)

    shapes = zip(polygons, fields["region"], strict=True)
    regions = rasterio.features.rasterize(shapes, labels.shape, transform=transform, dtype="int32")
    require(regions.all(), "some pixels are in no polygon")
    wrong = np.count_nonzero(fields["label"][regions - 1] != labels)
    require(wrong == 0, f"{wrong} pixels burn back with another label")


def check_columns(exported: Path, rows: list[dict[str, str]]) -> None:
    _, fields, _ = read(exported)
    # GDAL gives every TopoJSON layer this field.
    fields.pop("id", None)
    require(list(fields)[:2] == ["region", "label"], f"the fields are {list(fields)}")
    require(fields["measure"].dtype == float, "measures are not read as reals")
    for name in rows[0]:
        expected = [float(row[name] or "nan") for row in rows]
        same = name in fields and np.array_equal(fields[name], expected, equal_nan=True)
        require(same, f"{name} is not the column of `dartmap regions`")


def check_index(exported: Path) -> None:
    """A window gives the polygons that reach into it, and GDAL can keep the index up to date."""
    facts = pyogrio.read_info(exported)
    require(facts["capabilities"]["fast_spatial_filter"], "GDAL finds no index")
    crs, fields, polygons = read(exported)
    left, bottom, right, top = shapely.total_bounds(polygons)
    require(facts["total_bounds"] == (left, bottom, right, top), "the extent is wrong")
    window = (
        left,
        bottom,
        left + 0.377 * (right - left),
        bottom + 0.611 * (top - bottom),
    )
    expected = fields["region"][shapely.intersects(polygons, shapely.box(*window))]
    found = read(exported, bbox=window)[1]["region"]
    require(sorted(found) == sorted(expected), "a window gives other polygons")

    added = shapely.to_wkb([shapely.box(*window)])
    layer = {"layer": "regions", "geometry_type": "Polygon", "crs": crs, "append": True}
    with warnings.catch_warnings(action="ignore"):
        pyogrio.raw.write(exported, added, [np.array([0])], ["region"], **layer)
    require(0 in read(exported, bbox=window)[1]["region"], "an added polygon is not indexed")


def unplaced_transform(polygons: list[shapely.Polygon], labels: Labels) -> Affine:
    """An image with no place on Earth starts at the origin, and may have a spacing."""
    _, _, right, bottom = shapely.total_bounds(polygons)
    return Affine.scale(right / labels.shape[1], bottom / labels.shape[0])


def check_same_place(expected: CRS, found: CRS, transform: Affine) -> None:
    """Two descriptions of one system can differ in their names, but not in where a point lies."""
    xs, ys = zip(*[transform * corner for corner in [(0, 0), (50, 0), (0, 50)]], strict=True)
    there, here = (rasterio.warp.transform(crs, "EPSG:4326", xs, ys) for crs in (expected, found))
    require(np.allclose(there, here, rtol=0, atol=1e-8), f"{found} puts {there} at {here}")
