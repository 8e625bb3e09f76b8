"""The two ways to a map."""

import os
import sys
from collections.abc import Iterable
from typing import SupportsIndex

from numpy.typing import ArrayLike

from dartmap import _native
from dartmap._labels import as_labels


def extract(
    array: ArrayLike,
    spacing: Iterable[float] | None = None,
    outside: SupportsIndex | None = None,
    *,
    keep_surfels: bool | None = None,
    threads: int | None = None,
) -> _native.Map:
    """The map of a label image with two or more axes, or of a 3D Dask array.

    An array of integers is read where it lies, with the GIL released: do not change it meanwhile.

    Args:
        array: Integers, booleans, or floats that are whole numbers.
        spacing: The size of a pixel along each axis, in array order.
        outside: A label that frames the image. Its pixels that reach the frame join region 0.
        keep_surfels: Whether a 3D map keeps the geometry that painting, meshes and `region_at`
            need. By default it does, except for a Dask array.
        threads: The default is one for each core. Dask's own scheduler runs the chunks.
    """
    if isinstance(array, str | os.PathLike):
        raise TypeError("extract() takes an array: give a file's name to dartmap.read()")
    # An array can be Dask's only if Dask has been imported, which takes long.
    dask_array = sys.modules.get("dask.array")
    is_chunked = dask_array is not None and isinstance(array, dask_array.Array)
    keep = not is_chunked if keep_surfels is None else keep_surfels
    options = _native.Options(_steps(spacing), outside, keep, threads)
    if not is_chunked:
        return _native.extract(as_labels(array), options)

    from dartmap._dask import extract_chunked

    return extract_chunked(array, options, outside, keep)


def read(
    path: str | os.PathLike[str],
    *,
    spacing: Iterable[float] | None = None,
    outside: SupportsIndex | None = None,
    keep_surfels: bool = True,
    threads: int | None = None,
    round: bool = False,
    nan_as: SupportsIndex | None = None,
    channel: int | None = None,
    frame: int | None = None,
) -> _native.Map:
    """The map of a label file or a `.dmap` archive, placed in space as the file says.

    The arguments that `extract` also has mean the same. `spacing` replaces the file's. Where the
    file may not mean what it says, a `DartmapWarning` tells how it was read.

    Args:
        round: Whether to round values that are not whole numbers, and not refuse them.
        nan_as: The label that NaN stands for.
        channel: The channel or layer to read, from 0.
        frame: The time point to read, from 0.
    """
    options = _native.Options(_steps(spacing), outside, keep_surfels, threads)
    return _native.read(path, options, round, nan_as, channel, frame)


def _steps(spacing: Iterable[float] | None) -> list[float] | None:
    if isinstance(spacing, int | float):
        raise TypeError("spacing takes one step for each axis, in array order, such as (2, 1, 1)")
    return None if spacing is None else list(spacing)
