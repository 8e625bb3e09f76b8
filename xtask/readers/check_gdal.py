"""GDAL, through pyogrio and rasterio: it finds the raster's place, and burns its pixels back."""

from pathlib import Path

import numpy as np
import pyogrio.raw
import rasterio
import rasterio.features
import rasterio.warp
import shapely
from harness import Harness, Image, Labels, require
from rasterio import Affine
from rasterio.crs import CRS

NORTH_UP = Affine(30.5, 0, 301903.25, 0, -29.5, 4154086.5)
PLACES = {
    "utm": (NORTH_UP, "EPSG:26912"),
    "degrees": (Affine(1 / 3600, 0, 7.1, 0, -1 / 3600, 46.9), "EPSG:4326"),
    "rotated": (NORTH_UP * Affine.rotation(17), "EPSG:32633"),
    # These have no EPSG code.
    "albers": (NORTH_UP, "+proj=aea +lat_0=20 +lon_0=-90 +lat_1=25 +lat_2=41 +datum=NAD83"),
    "azimuthal": (NORTH_UP, "+proj=laea +lat_0=12 +lon_0=7 +x_0=9 +ellps=GRS80"),
    "cone": (NORTH_UP, "+proj=lcc +lat_0=31 +lon_0=9 +lat_1=33 +lat_2=44 +x_0=7e5 +units=us-ft"),
    "cylinder": (NORTH_UP, "+proj=cea +lat_ts=9 +lon_0=120 +ellps=WGS84"),
    "equidistant": (NORTH_UP, "+proj=aeqd +lat_0=-8 +lon_0=33 +datum=WGS84"),
    "shifted": (NORTH_UP, "+proj=tmerc +lon_0=5 +k=0.9991 +ellps=bessel +towgs84=600,20,400"),
    "sinusoidal": (NORTH_UP, "+proj=sinu +lon_0=3 +R=6371007.181"),
    "southern": (NORTH_UP, "+proj=utm +zone=21 +south +ellps=intl"),
    "tangent-cone": (NORTH_UP, "+proj=lcc +lat_0=40 +lat_1=40 +lon_0=2 +k_0=0.9998 +datum=WGS84"),
}


def run(harness: Harness) -> None:
    images = harness.images(2)
    grains = next(image.labels for image in images if image.path.name.startswith("grains"))
    images += [geotiff(harness.folder / f"{name}.tif", grains, *at) for name, at in PLACES.items()]
    for image in images:
        for extension in [".geojson", ".topojson"]:
            with harness.check(f"{image.path.name} as {extension}"):
                check(image, harness.export(image.path, extension))


def geotiff(path: Path, labels: Labels, transform: Affine, crs: str) -> Image:
    height, width = labels.shape
    with rasterio.open(path, "w", "GTiff", width, height, 1, crs, transform, "int32") as raster:
        raster.write(labels.astype("int32"), 1)
    return Image(path, labels)


def check(image: Image, exported: Path) -> None:
    layer, _, geometries, columns = pyogrio.raw.read(exported)
    fields, polygons = (
        dict(zip(layer["fields"], columns, strict=True)),
        shapely.from_wkb(geometries),
    )
    require(
        np.array_equal(fields["region"], np.arange(1, len(polygons) + 1)), "regions are missing"
    )

    labels, transform = image.labels, unplaced_transform(polygons.tolist(), image.labels)
    if image.path.suffix.lower() in {".tif", ".tiff"}:
        with rasterio.open(image.path) as raster:
            if raster.crs:
                labels, transform = raster.read(1), raster.transform
                require(layer["crs"], "no CRS was found")
                check_same_place(raster.crs, CRS.from_user_input(layer["crs"]), transform)

    shapes = zip(polygons, fields["region"], strict=True)
    regions = rasterio.features.rasterize(shapes, labels.shape, transform=transform, dtype="int32")
    require(regions.all(), "some pixels are in no polygon")
    wrong = np.count_nonzero(fields["label"][regions - 1] != labels)
    require(wrong == 0, f"{wrong} pixels burn back with another label")


def unplaced_transform(polygons: list[shapely.Polygon], labels: Labels) -> Affine:
    """An image with no place on Earth starts at the origin, and may have a spacing."""
    _, _, right, bottom = shapely.total_bounds(polygons)
    return Affine.scale(right / labels.shape[1], bottom / labels.shape[0])


def check_same_place(expected: CRS, found: CRS, transform: Affine) -> None:
    """Two descriptions of one system can differ in their names, but not in where a point lies."""
    xs, ys = zip(*[transform * corner for corner in [(0, 0), (50, 0), (0, 50)]], strict=True)
    there, here = (rasterio.warp.transform(crs, "EPSG:4326", xs, ys) for crs in (expected, found))
    require(np.allclose(there, here, rtol=0, atol=1e-8), f"{found} puts {there} at {here}")
