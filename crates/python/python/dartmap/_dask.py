"""Drives the block scan over a Dask array, up to its whole map."""

import operator
from collections.abc import Callable
from functools import partial
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

from dartmap import _native
from dartmap._chunks import Box, Index, as_image, plan, scan_and_merge
from dartmap._dask_plane import extract_plane
from dartmap._labels import check_type

# Takes a chunk, and the index of its first pixel, to labels.
Convert = Callable[[ArrayLike, list[int]], NDArray[Any]]


def extract_chunked(
    array: Any,
    options: _native.Options,
    outside: SupportsIndex | None,
    keep_surfels: bool,
    convert: Convert,
) -> _native.Map:
    image = as_image(array)
    check_type(image.dtype)
    if image.ndim == 2:
        return extract_plane(image, options, convert)
    # Mapping an empty volume refuses a bad spacing before any work is done.
    shape = image.shape if image.size == 0 else (0, 0, 0)
    empty = _native.extract(np.zeros(shape, np.uint8), options)
    if image.size == 0:
        return empty
    label = None if outside is None else operator.index(outside)
    scan = partial(_scan, image.shape, label, keep_surfels, convert)
    return _native.finish(scan_and_merge(plan(image), [image], scan, _merge), options)


def labels_of_box(convert: Convert, box: Box, with_margin: ArrayLike) -> NDArray[Any]:
    return convert(with_margin, [max(start - 1, 0) for start, _ in box])


def _scan(
    shape: Index,
    outside: int | None,
    keep_surfels: bool,
    convert: Convert,
    _step: int | None,
    box: Box,
    chunk: ArrayLike,
) -> bytes:
    options = _native.Options(None, outside, keep_surfels, 1)
    return _native.scan(labels_of_box(convert, box, chunk), shape, box, options)


def _merge(_step: int, parts: list[bytes]) -> bytes:
    return _native.merge(parts[0], parts[1:])
