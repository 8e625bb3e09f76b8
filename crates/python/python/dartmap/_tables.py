"""Tables of an array that is too large for its map to be held."""

import operator
import os
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any, SupportsIndex

from numpy.typing import ArrayLike, NDArray

from dartmap import _native
from dartmap._axes import pick
from dartmap._build import steps_of
from dartmap._errors import InputError
from dartmap._labels import as_labels
from dartmap._placement import placed
from dartmap._progress import dask_bar

if TYPE_CHECKING:
    from dartmap._dask_tables import ChunkedLabels


def write_tables(
    array: ArrayLike,
    folder: str | os.PathLike[str],
    *,
    spacing: Iterable[float] | None = None,
    outside: SupportsIndex | None = None,
    affine: Any = None,
    round: bool = False,
    nan_as: SupportsIndex | None = None,
    channel: int | None = None,
    frame: int | None = None,
    axes: str | None = None,
    progress: bool = False,
) -> None:
    """Writes the regions and frontiers of a 2D or 3D Dask array as the Parquet files of `regions/`
    and `frontiers/` in a folder, which every worker must see. No process holds the whole map.

    A region is known by `first_pixel`, the index of its first pixel in scan order. The file
    `_SUCCESS` comes last, and until then any earlier tables stay as they were. The keywords are
    those of `extract`.
    """
    if "://" in str(folder):
        raise InputError(f"{folder}: tables are written to a file system, and not to a URL")
    labels = _chunked(array, round, nan_as, channel, frame, axes)
    label = None if outside is None else operator.index(outside)
    place = placed(affine, None, None, labels.image.ndim)
    with dask_bar(progress):
        labels.write_tables(folder, steps_of(spacing), label, place)


def objects(
    array: ArrayLike,
    *,
    intensity: Any = None,
    skip: SupportsIndex | Iterable[SupportsIndex] | None = None,
    output: str | os.PathLike[str] | None = None,
    spacing: Iterable[float] | None = None,
    affine: Any = None,
    round: bool = False,
    nan_as: SupportsIndex | None = None,
    channel: int | None = None,
    frame: int | None = None,
    axes: str | None = None,
    progress: bool = False,
) -> dict[str, NDArray[Any]]:
    """`Map.objects` by label for a 2D or 3D Dask array, in one pass and without its whole map.

    The intensities are Dask arrays too, or any other arrays. The other keywords are those of
    `Map.objects` and of `extract`.
    """
    labels = _chunked(array, round, nan_as, channel, frame, axes)
    with dask_bar(progress):
        return _by_label(True, labels, intensity, skip, output, spacing, affine)


def contacts(
    array: ArrayLike,
    *,
    intensity: Any = None,
    skip: SupportsIndex | Iterable[SupportsIndex] | None = None,
    output: str | os.PathLike[str] | None = None,
    spacing: Iterable[float] | None = None,
    affine: Any = None,
    round: bool = False,
    nan_as: SupportsIndex | None = None,
    channel: int | None = None,
    frame: int | None = None,
    axes: str | None = None,
    progress: bool = False,
) -> dict[str, NDArray[Any]]:
    """`Map.contacts` for a 2D or 3D Dask array, with the keywords of `objects`."""
    labels = _chunked(array, round, nan_as, channel, frame, axes)
    with dask_bar(progress):
        return _by_label(False, labels, intensity, skip, output, spacing, affine)


def _by_label(
    of_objects: bool,
    labels: "ChunkedLabels",
    intensity: Any,
    skip: Any,
    output: str | os.PathLike[str] | None,
    spacing: Iterable[float] | None,
    affine: Any,
) -> dict[str, NDArray[Any]]:
    dimension = labels.image.ndim
    place = placed(affine, None, None, dimension)
    options = _native.Options(steps_of(spacing), None, False, None, placed=place)
    # The request refuses bad options before any work is done.
    request = _native.TableRequest(dimension, options, skip, output)
    return request.finish(labels.sum_by_label(of_objects, intensity))


def _chunked(
    array: Any,
    round: bool,
    nan_as: SupportsIndex | None,
    channel: int | None,
    frame: int | None,
    axes: str | None,
) -> "ChunkedLabels":
    if isinstance(array, str | os.PathLike):
        raise TypeError("this takes an array: open the file as one, as dask.array.from_zarr does")
    # Dask is optional, and takes long to import.
    import dask.array as da

    from dartmap._dask_tables import ChunkedLabels

    label = None if nan_as is None else operator.index(nan_as)
    image = pick(da.asanyarray(array), axes, channel, frame)
    return ChunkedLabels(image, partial(as_labels, round=round, nan_as=label))
