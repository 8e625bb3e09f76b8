"""The Dask graph that every job on chunks shares: scans, and a tree of merges.

A scan needs a margin of one pixel before its box. A chunk that waited for its neighbours to give
it one would stay in memory, with many others. So each chunk is read by one task, which scans its
*core*: all but its first slices, which serve as the margin. Those slices, its *skin*, are scanned
later, beside the last slices of the chunks before it.
"""

import itertools
import math
import operator
import uuid
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import dask.array as da
import numpy as np
from dask.base import optimize
from dask.delayed import Delayed
from dask.highlevelgraph import HighLevelGraph
from numpy.typing import NDArray

from dartmap._errors import InputError

Index = tuple[int, ...]
Span = tuple[int, int]
Box = list[Span]
# For each axis, a slice across it of each array.
Slices = list[list[NDArray[Any]]]
# Takes a step's number or `None` for a skin, a box, and that box of each array with its margin.
Scan = Callable[..., bytes]
# Takes a step's number, and the results of its parts followed by those of their skins.
Merge = Callable[[int, list[bytes]], bytes]

# A box of up to this many chunks is merged at once, which saves tasks and files. A larger one is
# made of two halves, so that few of its seams are in one process together.
MOST_PARTS = 8


@dataclass(frozen=True)
class Step:
    """The merge of some parts, or else the scan of a chunk's core."""

    number: int
    parts: tuple["Step", ...] = ()
    chunk: Index = ()
    # A chunk that is one pixel thick may be all skin.
    has_result: bool = True

    def walk(self) -> Iterator["Step"]:
        """Itself and all steps before it, each before its parts."""
        yield self
        for part in self.parts:
            yield from part.walk()


def spare_axes(shape: Index) -> Index:
    """The axes of length one that an array of over three has beside those of its image."""
    if len(shape) <= 3:
        return ()
    spare = [axis for axis, length in enumerate(shape) if length == 1]
    leading = [axis for axis in spare if axis < len(shape) - 2]
    return tuple(leading if len(shape) - len(leading) <= 3 else spare)


def as_image(array: Any) -> Any:
    """The same pixels with two or three axes, and without chunks that are empty."""
    if any(math.isnan(length) for length in array.shape):
        raise InputError("the sizes of the chunks are unknown: call compute_chunk_sizes() first")
    image = array.squeeze(spare) if (spare := spare_axes(array.shape)) else array
    if image.ndim not in (2, 3):
        raise InputError(
            f"a Dask array must have 2 or 3 axes beside those of length one, not {image.ndim}\n"
            "hint: pick a time point or a channel (frame=..., channel=..., axes=...)"
        )
    if image.size == 0:
        return da.zeros(image.shape, dtype=image.dtype, chunks=-1)
    return image.rechunk(tuple(tuple(filter(None, lengths)) for lengths in image.chunks))


def plan(image: Any) -> Step:
    """The last step, which has the number 0."""
    numbers = itertools.count()

    def step_for(box: list[range]) -> Step:
        number, count = next(numbers), math.prod(map(len, box))
        if count == 1:
            chunk = tuple(along[0] for along in box)
            lengths = (along[k] for along, k in zip(image.chunks, chunk, strict=True) if k)
            return Step(number, chunk=chunk, has_result=1 not in lengths)
        if count <= MOST_PARTS:
            boxes = [[range(k, k + 1) for k in index] for index in itertools.product(*box)]
        else:
            # The cut across the longest axis is the smallest.
            cuttable = (axis for axis, along in enumerate(box) if len(along) > 1)
            axis = max(cuttable, key=lambda k: sum(image.chunks[k][box[k].start : box[k].stop]))
            halves = (box[axis][: len(box[axis]) // 2], box[axis][len(box[axis]) // 2 :])
            boxes = [[*box[:axis], half, *box[axis + 1 :]] for half in halves]
        return Step(number, tuple(map(step_for, boxes)))

    return step_for([range(count) for count in image.numblocks])


def scan_and_merge(last: Step, arrays: Sequence[Any], scan: Scan, merge: Merge) -> bytes:
    """The result of the last step. The first array is the image. The others have its chunks, and
    may have one more axis of one chunk."""
    image, *_ = arrays = optimize(*arrays)
    core, ends, done = (unique_name(kind) for kind in ("core", "ends", "step"))
    spans = [list(itertools.pairwise([0, *itertools.accumulate(along)])) for along in image.chunks]
    tasks: dict[Any, Any] = {}
    for step in last.walk():
        if step.parts:
            parts = [(done, part.number) for part in step.parts]
            tasks[done, step.number] = (partial(_merge, merge, step.number), parts)
            continue
        index = step.chunk
        box = [along[k] for along, k in zip(spans, index, strict=True)]
        chunks = [(one.name, *index, *[0] * (one.ndim - image.ndim)) for one in arrays]
        before = [(ends, *map(operator.sub, index, back)) for back in _ways_back(box)]
        tasks[core, step.number] = (partial(_scan_core, scan, step, box), chunks)
        tasks[(ends, *index)] = (operator.attrgetter("last_slices"), (core, step.number))
        tasks[done, step.number] = (partial(_scan_skin, scan, box), (core, step.number), before)
    whole: _Results = compute(tasks, (done, last.number), arrays)
    return whole.own[0]


def unique_name(kind: str) -> str:
    """A name for tasks that must run, even if Dask has seen the like of them."""
    return f"dartmap-{kind}-{uuid.uuid4().hex}"


def compute(tasks: dict[Any, Any], key: Any, arrays: Sequence[Any] = ()) -> Any:
    """The result of one of some tasks, which may read the arrays' chunks."""
    layer = unique_name("tasks")
    graph = HighLevelGraph.from_collections(layer, tasks, dependencies=arrays)
    return Delayed(key, graph, layer=layer).compute()


@dataclass
class _Results:
    """What a step gives to the merge after it."""

    own: list[bytes]
    of_skin: list[bytes]

    def __sizeof__(self) -> int:
        """Dask goes by this when it spills to disk."""
        return sum(map(len, self.own + self.of_skin))


@dataclass
class _ScannedCore:
    result: list[bytes]
    first_slices: Slices
    last_slices: Slices

    def __sizeof__(self) -> int:
        slices = itertools.chain(*self.first_slices, *self.last_slices)
        return sum(map(len, self.result)) + sum(one.nbytes for one in slices)


def _merge(merge: Merge, number: int, parts: list[_Results]) -> _Results:
    results = [part.own for part in parts] + [part.of_skin for part in parts]
    return _Results([merge(number, list(itertools.chain(*results)))], [])


def _core_of(box: Box) -> Box:
    return [(start + min(start, 1), end) for start, end in box]


def _ways_back(box: Box) -> list[Index]:
    """How far back along each axis the chunks lie that have a part of a box's margin."""
    return list(itertools.product(*[(0, 1) if start else (0,) for start, _ in box]))[1:]


def _scan_core(scan: Scan, step: Step, box: Box, chunks: list[Any]) -> _ScannedCore:
    arrays, lengths = list(map(np.asanyarray, chunks)), tuple(end - start for start, end in box)
    for array in arrays:
        if array.shape[: len(box)] != lengths:
            raise InputError(f"a chunk has the shape {array.shape}, but its array says {lengths}")

    def copies(end: slice) -> Slices:
        return [[_along(one, axis, end).copy() for one in arrays] for axis in range(len(box))]

    result = [scan(step.number, _core_of(box), *arrays)] if step.has_result else []
    return _ScannedCore(result, copies(slice(1)), copies(slice(-1, None)))


def _scan_skin(scan: Scan, box: Box, core: _ScannedCore, before: list[Slices]) -> _Results:
    """Scans a sheet across each axis, without what the sheets across earlier axes have."""
    results, last_slices = [], dict(zip(_ways_back(box), before, strict=True))
    for axis, (start, _) in enumerate(box):
        sheet = [*_core_of(box)[:axis], (start, start + 1), *box[axis + 1 :]]
        if start == 0 or any(first == end for first, end in sheet):
            continue
        arrays = []
        for k, own in enumerate(core.first_slices[axis]):
            parts = {(0,) * len(box): own}
            for back, slices in last_slices.items():
                if not any(back[:axis]):
                    corner = tuple(slice(-1, None) if way else slice(None) for way in back)
                    parts[back] = _along(slices[back.index(1)][k][corner], axis, slice(1))
            arrays.append(_joined(parts))
        results.append(scan(None, sheet, *arrays))
    return _Results(core.result, results)


def _along(array: NDArray[Any], axis: int, span: slice) -> NDArray[Any]:
    return array[(*[slice(None)] * axis, span)]


def _joined(parts: dict[Index, NDArray[Any]], axis: int = 0) -> NDArray[Any]:
    """One array of some, each of which lies 0 or 1 back along each axis."""
    if len(parts) == 1:
        return next(iter(parts.values()))
    halves = ({back: one for back, one in parts.items() if back[axis] == way} for way in (1, 0))
    arrays = [_joined(half, axis + 1) for half in halves if half]
    join = np.ma.concatenate if any(map(np.ma.is_masked, arrays)) else np.concatenate
    joined: NDArray[Any] = join(arrays, axis)
    return joined
