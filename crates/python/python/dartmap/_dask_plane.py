"""Maps a 2D Dask array. Each chunk is reduced to its runs, and only those come to the caller."""

import itertools
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from dask.base import compute
from dask.delayed import delayed
from numpy.typing import ArrayLike, NDArray

from dartmap import _native
from dartmap._errors import InputError

# Takes a chunk, and the index of its first pixel, to labels.
Convert = Callable[[ArrayLike, list[int]], NDArray[Any]]


class Runs(NamedTuple):
    """In scan order, the row of each run, where it ends, and its label."""

    rows: NDArray[np.uint32]
    ends: NDArray[np.uint32]
    labels: NDArray[Any]


def extract_plane(image: Any, options: _native.Options, convert: Convert) -> _native.Map:
    # Mapping no pixels refuses a bad spacing, or too long an axis, before any work is done.
    shape = image.shape if image.size == 0 else (0, max(image.shape))
    empty = _native.extract(np.zeros(shape, np.uint8), options)
    if image.size == 0:
        return empty
    image = image.rechunk(tuple(tuple(filter(None, lengths)) for lengths in image.chunks))
    tops, lefts = ([0, *itertools.accumulate(lengths[:-1])] for lengths in image.chunks)
    bands = []
    for top, chunks in zip(tops, image.to_delayed(), strict=True):
        placed = zip(chunks, lefts, strict=True)
        parts = [delayed(_runs_of)(convert, chunk, top, left) for chunk, left in placed]
        bands.append(delayed(_side_by_side)(*parts))
    ends, labels = zip(*compute(*bands), strict=True)
    return _native.extract_runs(image.shape, np.concatenate(ends), _joined(labels), options)


def _runs_of(convert: Convert, chunk: ArrayLike, top: int, left: int) -> Runs:
    labels = convert(chunk, [top, left])
    is_last = np.ones(labels.shape, bool)
    np.not_equal(labels[:, :-1], labels[:, 1:], out=is_last[:, :-1])
    rows, lasts = np.divmod(np.flatnonzero(is_last), labels.shape[1])
    return Runs(rows.astype(np.uint32), (left + lasts + 1).astype(np.uint32), labels[rows, lasts])


def _side_by_side(*parts: Runs) -> tuple[NDArray[np.uint32], NDArray[Any]]:
    """The ends and labels of the runs of a row of chunks, in scan order."""
    rows, ends, labels = zip(*parts, strict=True)
    order = np.argsort(np.concatenate(rows), kind="stable")
    return np.concatenate(ends)[order], _joined(labels)[order]


def _joined(labels: Sequence[NDArray[Any]]) -> NDArray[Any]:
    """`nan_as` may have widened some chunks, and NumPy would mix signs by way of floats."""
    if np.result_type(*{part.dtype for part in labels}).kind != "f":
        return np.concatenate(labels)
    if any(part.min() < 0 for part in labels):
        raise InputError("no 64-bit type holds the label of nan_as together with the others")
    return np.concatenate(labels, dtype=np.uint64, casting="unsafe")
