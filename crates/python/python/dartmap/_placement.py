"""Where an array lies in the world, as the native module takes it."""

import re
from typing import Any

import numpy as np

from dartmap._errors import InputError


def placed(affine: Any, crs: Any, nodata: int | None, dimension: int) -> tuple[Any, ...]:
    """A spacing, an affine, a unit, an EPSG code, a PROJ string and a nodata label."""
    matrix = None if affine is None else _matrix(affine, dimension)
    unit = "degree" if getattr(crs, "is_geographic", False) else None
    return ([], matrix, unit, *_reference_system(crs), nodata)


def _matrix(affine: Any, dimension: int) -> Any:
    # The transforms of rasterio are the nine numbers of a matrix, or its first six.
    is_transform = all(hasattr(affine, name) for name in "abcdef")
    given = np.reshape(list(affine)[:6], (2, 3)) if is_transform else np.asarray(affine, float)
    axes = given.shape[-1] - 1 if given.ndim == 2 else 0
    if axes not in (min(dimension, 3), 3) or len(given) not in (axes, axes + 1):
        size = min(dimension, 3) + 1
        raise InputError(
            f"the affine of a {dimension}D image is {size} by {size}, but this has shape "
            f"{given.shape}\nhint: for GDAL's six numbers, use rasterio.Affine.from_gdal"
        )
    if len(given) > axes and given[-1].tolist() != [0] * axes + [1]:
        raise InputError(f"an affine's last row is 0, ..., 0, 1, but this is {given[-1].tolist()}")
    matrix = np.eye(3, 4)
    matrix[:axes, :axes], matrix[:axes, 3] = given[:axes, :axes], given[:axes, axes]
    return matrix.tolist()


def _reference_system(crs: Any) -> tuple[int | None, str | None]:
    if crs is None:
        return None, None
    if hasattr(crs, "to_epsg"):
        code = crs.to_epsg()
        return code, None if code else crs.to_proj4()
    text = str(crs).strip()
    if code := re.fullmatch(r"(?:EPSG:)?(\d{1,9})", text, re.IGNORECASE):
        return int(code[1]), None
    if text.startswith("+proj="):
        return None, text
    raise InputError(
        f"{text[:40]!r} names no reference system that dartmap knows\n"
        "hint: give an EPSG code, a PROJ string, or a CRS of rasterio or pyproj"
    )
