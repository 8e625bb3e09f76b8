"""The two ways to a map."""

import operator
import os
import sys
from collections.abc import Iterable
from functools import partial
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from dartmap import _native
from dartmap._axes import pick
from dartmap._errors import InputError
from dartmap._labels import as_array, as_labels, unused_label
from dartmap._placement import placed
from dartmap._progress import dask_bar


def extract(
    array: ArrayLike,
    spacing: Iterable[float] | None = None,
    outside: SupportsIndex | None = None,
    *,
    keep_surfels: bool | None = None,
    threads: int | None = None,
    affine: Any = None,
    crs: Any = None,
    grow: float | None = None,
    background: SupportsIndex = 0,
    grow_periodic: str | SupportsIndex | Iterable[str | SupportsIndex] | None = None,
    round: bool = False,
    nan_as: SupportsIndex | None = None,
    channel: int | None = None,
    frame: int | None = None,
    axes: str | None = None,
    memory_limit: int | str | None = None,
    progress: bool = False,
) -> _native.Map:
    """The map of a label image with two or more axes, or of a 2D or 3D Dask array.

    An array of integers is read where it lies, with the GIL released: do not change it meanwhile.

    Args:
        array: Integers, booleans, or floats that are whole numbers. The masked pixels of a masked
            array get a label of their own, which tables, polygons and exports leave out.
        spacing: The size of a pixel along each axis, in array order.
        outside: A label that frames the image. Its pixels that reach the frame join region 0.
        keep_surfels: Whether a 3D map keeps the geometry that painting, meshes and `region_at`
            need. By default it does, except for a Dask array.
        threads: For the map and its tables. The default is one for each core. Dask's own
            scheduler runs the chunks.
        affine: A transform of rasterio, or the matrix that takes `(x, y, 1)` or `(x, y, z, 1)` to
            the world. x is the array's last axis, and (0, 0) the first pixel's corner.
        crs: The world's reference system: an EPSG code, a PROJ string, or a CRS object.
        grow: First gives each `background` pixel within this distance of a label the nearest one.
        background: The label that gives way to `grow`.
        grow_periodic: The axes across whose ends labels grow, such as `"xy"`.
        round: Whether to round values that are not whole numbers, and not refuse them.
        nan_as: The label that NaN and masked pixels stand for.
        channel: The channel or layer to take, from 0.
        frame: The time point to take, from 0.
        axes: The names of the array's axes, slowest first, from the letters `tczyx`.
        memory_limit: The bytes that this call may take, and then each of the map's methods: a
            number, or a text such as `"4G"`. The default is what is available. Beyond it comes a
            `TooLargeError`.
        progress: Whether this call and the map's methods show a bar while they take long.
    """
    if isinstance(array, str | os.PathLike):
        raise TypeError("extract() takes an array: give a file's name to dartmap.read()")
    # An array can be Dask's only if Dask has been imported, which takes long.
    dask_array = sys.modules.get("dask.array")
    is_chunked = dask_array is not None and isinstance(array, dask_array.Array)
    keep = not is_chunked if keep_surfels is None else keep_surfels
    image = pick(array if is_chunked else as_array(array), axes, channel, frame)
    label = None if nan_as is None else operator.index(nan_as)
    masked = unused_label(image) if label is None and np.ma.is_masked(image) else None
    options = _native.Options(
        steps_of(spacing),
        outside,
        keep,
        threads,
        grow=grow,
        background=background,
        periodic=grow_periodic,
        placed=placed(affine, crs, masked, image.ndim),
        masked=masked,
        memory_limit=memory_limit,
        progress=progress,
    )
    if not is_chunked:
        labels = as_labels(image, round=round, nan_as=label if masked is None else masked)
        return _native.extract(labels, options)
    if grow is not None:
        raise InputError("the labels of a Dask array cannot grow: call compute() first")

    from dartmap._dask import extract_chunked
    from dartmap._dask_tables import ChunkedLabels

    convert = partial(as_labels, round=round, nan_as=label)
    with dask_bar(progress):
        found = extract_chunked(image, options, outside, keep, convert)
    _native.keep_chunks(found, ChunkedLabels(image, convert))
    return found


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
    axes: str | None = None,
    dataset: str | None = None,
    grow: float | None = None,
    background: SupportsIndex = 0,
    grow_periodic: str | SupportsIndex | Iterable[str | SupportsIndex] | None = None,
    memory_limit: int | str | None = None,
    progress: bool = False,
) -> _native.Map:
    """The map of a label file or a `.dmap` archive, placed in space as the file says.

    The arguments that `extract` also has mean the same. `spacing` replaces the file's. Where the
    file may not mean what it says, a `DartmapWarning` tells how it was read.

    Args:
        dataset: The array to read inside a container, such as an HDF5 file or a Zarr folder.
    """
    steps = steps_of(spacing)
    options = _native.Options(
        steps,
        outside,
        keep_surfels,
        threads,
        grow=grow,
        background=background,
        periodic=grow_periodic,
        memory_limit=memory_limit,
        progress=progress,
    )
    return _native.read(path, options, round, nan_as, channel, frame, axes, dataset)


def steps_of(spacing: Iterable[float] | None) -> list[float] | None:
    if isinstance(spacing, int | float):
        raise TypeError("spacing takes one step for each axis, in array order, such as (2, 1, 1)")
    return None if spacing is None else list(spacing)
