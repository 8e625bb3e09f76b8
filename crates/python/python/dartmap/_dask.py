"""Drives the block scan over a Dask array: a task for each chunk, and a tree of merges."""

import itertools
import math
import operator
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any, SupportsIndex

import dask.array as da
import numpy as np
from dask.base import optimize, tokenize
from dask.delayed import Delayed
from dask.highlevelgraph import HighLevelGraph
from numpy.typing import ArrayLike, NDArray

from dartmap import _native
from dartmap._dask_plane import extract_plane
from dartmap._errors import InputError
from dartmap._labels import check_type

Index = tuple[int, ...]
Span = tuple[int, int]
# Takes a chunk, and the index of its first pixel, to labels.
Convert = Callable[[ArrayLike, list[int]], NDArray[Any]]


def extract_chunked(
    array: Any,
    options: _native.Options,
    outside: SupportsIndex | None,
    keep_surfels: bool,
    convert: Convert,
) -> _native.Map:
    if array.ndim not in (2, 3):
        raise InputError(f"a Dask array needs 2 or 3 axes, not {array.ndim}: call compute() first")
    if any(math.isnan(length) for length in array.shape):
        raise InputError("the sizes of the chunks are unknown: call compute_chunk_sizes() first")
    check_type(array.dtype)
    if array.ndim == 2:
        return extract_plane(array, options, convert)
    # Mapping an empty volume refuses a bad spacing before any work is done.
    shape = array.shape if array.size == 0 else (0, 0, 0)
    empty = _native.extract(np.zeros(shape, np.uint8), options)
    if array.size == 0:
        return empty
    label = None if outside is None else operator.index(outside)
    return _native.finish(_partial_map(array, label, keep_surfels, convert).compute(), options)


def _partial_map(array: Any, outside: int | None, keep_surfels: bool, convert: Convert) -> Delayed:
    """The lazy result of scanning the whole volume."""
    chunks = tuple(tuple(length for length in lengths if length) for lengths in array.chunks)
    margin = dict.fromkeys(range(3), (1, 0))
    blocks = da.overlap.overlap(array.rechunk(chunks), margin, "none", allow_rechunk=False)
    (blocks,) = optimize(blocks)

    token = tokenize(blocks.name, outside, keep_surfels, convert)
    spans = [list(itertools.pairwise([0, *itertools.accumulate(lengths)])) for lengths in chunks]
    tasks: dict[Any, Any] = {}
    keys: dict[Index, Any] = {}
    for index in np.ndindex(blocks.numblocks):
        box = [along[k] for along, k in zip(spans, index, strict=True)]
        scan = partial(_scan, array.shape, box, outside, keep_surfels, convert)
        keys[index] = (f"dartmap-scan-{token}", *index)
        tasks[keys[index]] = (scan, (blocks.name, *index))

    # Boxes of 2 by 2 by 2 neighbours merge, so that the seams between them close early.
    for depth in itertools.count():
        if len(keys) == 1:
            break
        groups = defaultdict(list)
        for index, key in keys.items():
            groups[tuple(k // 2 for k in index)].append(key)
        keys = {index: (f"dartmap-merge-{token}", depth, *index) for index in groups}
        tasks.update({keys[index]: (_merge, *parts) for index, parts in groups.items()})

    layer = f"dartmap-{token}"
    graph = HighLevelGraph.from_collections(layer, tasks, dependencies=[blocks])
    return Delayed(keys[0, 0, 0], graph, layer=layer)


def _scan(
    shape: Index,
    box: list[Span],
    outside: int | None,
    keep_surfels: bool,
    convert: Convert,
    chunk: ArrayLike,
) -> bytes:
    labels = convert(chunk, [max(start - 1, 0) for start, _ in box])
    options = _native.Options(None, outside, keep_surfels, 1)
    return _native.scan(labels, shape, box, options)


def _merge(first: bytes, *others: bytes) -> bytes:
    return _native.merge(first, others) if others else first
