"""Label files, opened by the libraries of their fields: the labels, their place, and all else."""

import json
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import nibabel
import nrrd
import numpy as np
import rasterio
import rasterio.warp
import SimpleITK as sitk
import tifffile
import zarr
from harness import Harness, Labels, require
from PIL import Image
from rasterio.control import GroundControlPoint

LABELS = np.random.default_rng(1988).integers(0, 4, (3, 5, 6, 7)).astype(np.uint8)
PLANE, VOLUME = LABELS[0, 0], LABELS[0]
NORTH_UP = rasterio.Affine(30, 0, 500000, 0, -30, 4000000)
COLOURS = np.array([[0, 0, 0, 0], [200, 0, 9, 255], [0, 128, 0, 90], [7, 7, 7, 255]], np.uint8)


def from_itk(path: Path) -> Labels:
    return np.asarray(sitk.GetArrayFromImage(sitk.ReadImage(str(path))))


def from_nibabel(path: Path) -> Labels:
    image: Any = nibabel.load(path)
    return np.asarray(image.dataobj).T


def from_zarr(path: Path) -> Labels:
    return np.asarray(zarr.open_array(path / "0", mode="r")[:])


READERS: dict[str, list[Callable[[Path], Any]]] = {
    ".nii.gz": [from_nibabel, from_itk],
    ".nrrd": [from_itk, lambda path: nrrd.read(str(path), index_order="C")[0]],
    ".mha": [from_itk],
    ".mhd": [from_itk],
    ".mgz": [from_nibabel],
    ".tif": [tifffile.imread],
    ".ome.tif": [tifffile.imread],
    ".ome.zarr": [from_zarr],
}


def run(harness: Harness) -> None:
    warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
    for check in [values, places, microscopy, nifti_headers, pictures, rasters, reference_systems]:
        check(harness)


def rewritten(harness: Harness, source: Path) -> Path:
    return harness.export(source, source.suffix, *["--labels"] * (source.suffix == ".png"))


def same(found: Any, wanted: Any, what: str) -> None:
    close = np.shape(found) == np.shape(wanted) and np.allclose(found, wanted, atol=1e-5)
    require(close, f"the {what}: {found}, not {wanted}")


def values(harness: Harness) -> None:
    wide = np.arange(1100 * 130).reshape(130, 1100) // 9
    arrays = [PLANE, VOLUME.astype(np.int8) - 1, LABELS * np.int64(70000), wide]
    for labels in arrays:
        source = harness.save("values", labels).path
        for extension, readers in READERS.items():
            with harness.check(f"{labels.dtype} {labels.shape} as {extension}"):
                output = harness.export(source, extension)
                for read in [*readers, lambda path: np.load(harness.export(path, ".npy"))]:
                    require(np.array_equal(np.squeeze(read(output)), labels), "the labels differ")


def places(harness: Harness) -> None:
    """ITK finds each image where it put it, after every change of format."""
    turns = [
        np.array([[0.6, -0.8], [0.8, 0.6]]),
        np.array([[0, 0.6, 0.8], [0, 0.8, -0.6], [-1, 0, 0]]),
    ]
    cases = [(PLANE, turns[0]), (VOLUME, turns[1]), (VOLUME, -turns[1]), (VOLUME[:1], turns[1])]
    for labels, turn in [*cases, (LABELS, np.eye(4))]:
        image = sitk.GetImageFromArray(labels, isVector=False)
        image.SetSpacing([0.5, 0.6, 2, 3][: labels.ndim])
        image.SetOrigin([10, 20, 30, 0][: labels.ndim])
        image.SetDirection(turn.ravel().tolist())
        sitk.WriteImage(image, str(source := harness.folder / "placed.nrrd"))
        for route in [[".nrrd"], [".mha"], [".nii"], [".mha", ".nrrd"], [".mgz", ".nrrd"]]:
            if route[0] == ".mgz" and labels.ndim != 3:
                continue
            with harness.check(f"the place of {labels.shape} through {' '.join(route)}"):
                path = source
                for extension in route:
                    path = harness.export(path, extension)
                found = sitk.ReadImage(str(path))
                for index in ([0, 0, 0, 0], [3, 2, 0, 1], [1, 4, labels.ndim - 2, 0]):
                    there, here = (
                        each.TransformIndexToPhysicalPoint(index[: each.GetDimension()])
                        for each in (image, found)
                    )
                    shared = min(len(here), len(there))
                    same(here[:shared], there[:shared], "position")
        with harness.check(f"the affine of {labels.shape} in MGZ and in both NIfTI forms"):
            nifti: Any = nibabel.load(harness.export(source, ".nii"))
            mgh: Any = nibabel.load(harness.export(source, ".mgz"))
            same(nifti.get_qform(), nifti.get_sform(), "qform")
            same(mgh.affine, nifti.affine, "affine")


def microscopy(harness: Harness) -> None:
    source = harness.folder / "series.tif"
    facts = {"axes": "TYX", "unit": "um", "finterval": 4}
    tifffile.imwrite(source, VOLUME, imagej=True, resolution=(2, 4), metadata=facts)
    with harness.check("a series as ImageJ and OME-TIFF"):
        for extension in [".tif", ".ome.tif"]:
            with tifffile.TiffFile(harness.export(source, extension)) as file:
                require(file.series[0].axes == "TYX", f"the axes are {file.series[0].axes}")
                described = file.ome_metadata
        pixels = tifffile.xml2dict(str(described))["OME"]["Image"]["Pixels"]
        same([pixels[f"PhysicalSize{axis}"] for axis in "XY"], [0.5, 0.25], "steps")
        require(pixels["PhysicalSizeXUnit"] == "µm", "the unit differs")
    with harness.check("a series as OME-Zarr"):
        group = json.loads((harness.export(source, ".ome.zarr") / "zarr.json").read_text())
        scales = group["attributes"]["ome"]["multiscales"][0]
        require([axis["name"] for axis in scales["axes"]] == list("tyx"), "the axes differ")
        same(
            scales["datasets"][0]["coordinateTransformations"][0]["scale"], [4, 0.25, 0.5], "scale"
        )
    with harness.check("small labels of 64 bits get a type that ImageJ has"):
        output = harness.export(harness.save("long", PLANE.astype(np.int64)).path, ".tif")
        require(tifffile.imread(output).dtype == np.uint8, "the type is wider")


def nifti_headers(harness: Harness) -> None:
    rigid = np.diag([0.5, 0.6, 2, 1])
    sheared = rigid + np.eye(4, k=1) * 0.2
    for kind in [nibabel.Nifti1Image, nibabel.Nifti2Image]:
        image: Any = kind(LABELS[:, :1].T.astype(np.int16), None)
        image.set_qform(rigid, 1)
        image.set_sform(sheared, 4)
        image.header["descrip"] = b"an atlas"
        image.header.extensions.append(nibabel.nifti1.Nifti1Extension("comment", b"1 cortex"))
        nibabel.save(image, source := harness.folder / "header.nii")
        with harness.check(f"the header of a {kind.__name__}"):
            output = rewritten(harness, source)
            require(output.read_bytes() == source.read_bytes(), "the files differ")
    with harness.check("ITK opens a sheared NIfTI that had no qform"):
        output = harness.export(harness.export(source, ".nrrd"), ".nii")
        require(np.array_equal(from_itk(output), LABELS[:, :1]), "the labels differ")


def pictures(harness: Harness) -> None:
    indexed = Image.fromarray(PLANE).convert("P")
    indexed.putpalette(COLOURS.ravel().tolist(), "RGBA")
    opaque = Image.fromarray(COLOURS[PLANE][..., :3])
    others = [Image.fromarray(COLOURS[PLANE][..., ::3]), Image.fromarray(PLANE > 1)]
    for picture in [
        indexed,
        opaque,
        opaque.convert("RGBA"),
        Image.fromarray(COLOURS[PLANE]),
        *others,
    ]:
        for extension in [".png", ".tif"]:
            picture.save(source := harness.folder / f"picture{extension}")
            with harness.check(f"the colours of mode {picture.mode} in {extension}"):
                before, after = (Image.open(path) for path in (source, rewritten(harness, source)))
                require(before.mode == after.mode, f"the mode is {after.mode}")
                same(np.array(after.convert("RGBA")), np.array(before.convert("RGBA")), "colours")


def raster(path: Path, then: Callable[[Any], object] = id, **options: Any) -> Path:
    options = {"driver": "GTiff", "crs": "EPSG:32633", "transform": NORTH_UP} | options
    with rasterio.open(path, "w", width=7, height=6, count=1, dtype="uint8", **options) as out:
        out.write(PLANE, 1)
        then(out)
    return path


def gdal_facts(path: Path) -> dict[str, Any]:
    with rasterio.open(path) as found:
        points, system = found.gcps
        return {
            "labels": found.read().tolist(),
            "transform": found.transform,
            "system": found.crs or system,
            "control points": [(point.row, point.col, point.x, point.y) for point in points],
            "mask": found.read_masks().tolist(),
            "nodata": found.nodata,
            "palette": found.colorinterp[0].name == "palette" and found.colormap(1),
            "raster type": found.tags().get("AREA_OR_POINT", "Area"),
            "description": found.descriptions,
        }


def rasters(harness: Harness) -> None:
    def points(bend: float) -> list[GroundControlPoint]:
        corners = [(y, x) for y in (0, 6) for x in (0, 7)]
        return [GroundControlPoint(y, x, 30 * x + bend * x * y, -30 * y) for y, x in corners]

    cases: dict[str, dict[str, Any]] = {
        "mask.tif": {"then": lambda out: out.write_mask(PLANE > 0)},
        "palette.tif": {
            "then": lambda out: out.write_colormap(1, dict(enumerate(COLOURS.tolist())))
        },
        "points.tif": {"then": lambda out: out.update_tags(AREA_OR_POINT="Point"), "nodata": 3},
        "named.tif": {"then": lambda out: out.set_band_description(1, "cover")},
        "mollweide.tif": {"crs": "ESRI:54009"},
        "heights.tif": {"crs": "EPSG:32633+5773"},
        "tied.tif": {"transform": None, "gcps": points(0)},
        "warped.tif": {"transform": None, "gcps": points(5)},
        "world.tif": {"profile": "BASELINE", "tfw": "YES"},
        "world-mollweide.tif": {"profile": "BASELINE", "crs": "ESRI:54009"},
        "world.png": {"driver": "PNG", "transform": NORTH_UP * rasterio.Affine.rotation(90)},
    }
    for name, options in cases.items():
        source = raster(harness.folder / name, **options)
        with harness.check(f"{name} written back"):
            before, after = gdal_facts(source), gdal_facts(rewritten(harness, source))
            for fact, value in before.items():
                require(after[fact] == value, f"the {fact}: {after[fact]}, not {value}")
    for sidecar in ["exported.pgw", "exported.png.aux.xml"]:
        (harness.folder / sidecar).unlink(missing_ok=True)


def reference_systems(harness: Harness) -> None:
    """The PROJ string for a system without a code puts points where GDAL does."""
    systems = [
        "merc +lat_ts=40",
        "merc +k=0.99",
        "stere +lat_0=90 +lat_ts=70",
        "stere +lat_0=-90 +lat_ts=-71",
        "stere +lat_0=90 +k=0.994",
        "stere +lat_0=40",
        "sterea +lat_0=52 +k=0.9999",
        "eqc +lat_ts=30",
        "eqdc +lat_0=30 +lat_1=43 +lat_2=62",
        "cass +lat_0=52",
        "gnom +lat_0=40",
        "ortho +lat_0=40",
        "poly +lat_0=5",
        "robin",
        "moll",
        "eck4",
        "aea +lat_0=20 +lat_1=25 +lat_2=41",
        "lcc +lat_0=31 +lat_1=33 +lat_2=44 +units=us-ft",
        "tmerc +lat_0=3 +k=0.9991",
    ]
    in_text = ["robin", "moll", "eck4", "aea", "lcc", "tmerc"]
    for system in systems:
        crs = f"+proj={system} +lon_0=7 +x_0=900 +datum=WGS84"
        for driver, name in [("GTiff", "system.tif"), ("PNG", "system.png")][
            : 1 + (system.split()[0] in in_text)
        ]:
            source = raster(harness.folder / name, driver=driver, crs=crs)
            with harness.check(f"{system} in {name}"):
                found = json.loads(harness.run("info", "--json", source)).get("proj")
                require(found, "no system was found")
                there, here = (
                    rasterio.warp.transform(each, "EPSG:4326", [5e4], [3e5])
                    for each in (crs, found)
                )
                same(here, there, "position")
