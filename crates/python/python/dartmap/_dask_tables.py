"""Drives the tasks that make tables of a Dask array without its whole map."""

import operator
import os
import shutil
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import dask.array as da
import numpy as np
from numpy.typing import ArrayLike

from dartmap import _native
from dartmap._chunks import (
    Box,
    Index,
    Step,
    as_image,
    compute,
    plan,
    scan_and_merge,
    spare_axes,
    unique_name,
)
from dartmap._dask import Convert, labels_of_box
from dartmap._errors import InputError
from dartmap._intensities import as_source, listed
from dartmap._labels import check_type


class ChunkedLabels:
    """A Dask array of labels, from which tables are made in one pass each."""

    def __init__(self, array: Any, convert: Convert) -> None:
        check_type(array.dtype)
        self.given_shape, self.image, self.convert = array.shape, as_image(array), convert

    def write_tables(
        self, folder: str | os.PathLike[str], spacing: Any, outside: int | None, placed: Any
    ) -> None:
        is_unsigned = (self.image.dtype.str[1:] == "u8" and (outside or 0) >= 0) or (
            (outside or 0) >= 2**63
        )
        writer = partial(_writer, self.image.shape, spacing, outside, placed, is_unsigned)
        # This refuses bad options before the folder is touched.
        writer(Path())
        draft, last = _native.ShardWriter.create(folder), plan(self.image)
        tasks = _ShardTasks(partial(writer, draft), self.convert)
        try:
            scan_and_merge(last, [self.image], tasks.scan, tasks.merge)
            # In a graph of their own, these are all that the loss of a worker can have run again.
            compute(*_resolving_tasks(last, tasks))
            writer(draft).complete()
        except BaseException:
            shutil.rmtree(draft, ignore_errors=True)
            raise

    def sum_by_label(self, of_objects: bool, intensity: Any) -> bytes:
        """The last merge's result, for the table of objects or else of contacts."""
        images = [self._chunked_alike(one) for one in listed(intensity, self.image.ndim)]
        scan = partial(_scan_table, of_objects, self.image.shape, self.convert)
        return scan_and_merge(plan(self.image), [self.image, *images], scan, _merge_tables)

    def sum_for_map(self, of_objects: bool, intensity: Any, has_geometry: bool) -> bytes | None:
        """The same, or `None` if the array's map had better answer."""
        images = listed(intensity, self.image.ndim)
        if any(isinstance(one, str | os.PathLike) for one in images):
            return None
        suits_map = (
            not isinstance(one, da.Array) and np.shape(one)[: self.image.ndim] == self.image.shape
            for one in images
        )
        needs_geometry = of_objects or bool(images)
        if all(suits_map) and (has_geometry or not needs_geometry):
            return None
        return self.sum_by_label(of_objects, images)

    def _chunked_alike(self, given: Any) -> Any:
        """Intensities with the labels' chunks, and with their channels in one."""
        if isinstance(given, str | os.PathLike):
            raise InputError(f"{given}: the intensities of a Dask array are arrays, and not files")
        values, shape = given if hasattr(given, "shape") else np.asarray(given), self.image.shape
        as_source(np.empty(0, values.dtype))
        if not isinstance(values, da.Array):
            values = da.from_array(values, name=False)
        for whole in (self.given_shape, shape):
            if values.shape[: len(whole)] == whole and values.ndim <= len(whole) + 1:
                values = values.squeeze(spare) if (spare := spare_axes(whole)) else values
                return values.rechunk((*self.image.chunks, -1)[: values.ndim])
        if tuple(np.delete(values.shape, spare_axes(values.shape))) == shape:
            return as_image(values).rechunk(self.image.chunks)
        raise InputError(
            f"the intensities have the shape {list(values.shape)}, but the labels {list(shape)}"
        )


def _writer(
    shape: Index, spacing: Any, outside: int | None, placed: Any, is_unsigned: bool, draft: Path
) -> _native.ShardWriter:
    options = _native.Options(spacing, outside, False, 1, placed=placed)
    return _native.ShardWriter(draft, shape, options, is_unsigned)


@dataclass(frozen=True)
class _ShardTasks:
    """A writer does not pickle, so each task makes its own."""

    writer: partial[_native.ShardWriter]
    convert: Convert

    def scan(self, step: int | None, box: Box, chunk: ArrayLike) -> bytes:
        return self.writer().scan(step, labels_of_box(self.convert, box, chunk), box)

    def merge(self, step: int, parts: list[bytes]) -> bytes:
        return self.writer().merge(step, parts)

    def resolve(self, step: int, place: int, of_parts: list[bytes] | None = None) -> list[bytes]:
        return self.writer().resolve(step, None if of_parts is None else of_parts[place])


def _resolving_tasks(last: Step, shards: _ShardTasks) -> tuple[dict[Any, Any], Any]:
    """Tasks that hand the first pixels of regions down the steps, and one that waits for all."""
    resolve, wait = unique_name("resolve"), unique_name("wait")
    tasks: dict[Any, Any] = {(resolve, last.number): (partial(shards.resolve, last.number, 0),)}
    for step in last.walk():
        parts = list(filter(operator.attrgetter("has_result"), step.parts))
        for place, part in enumerate(parts):
            task = partial(shards.resolve, part.number, place)
            tasks[resolve, part.number] = (task, (resolve, step.number))
        below = [(wait if part.parts else resolve, part.number) for part in parts]
        tasks[wait, step.number] = (len, below or [(resolve, step.number)])
    return tasks, (wait, last.number)


def _scan_table(
    of_objects: bool,
    shape: Index,
    convert: Convert,
    _step: int | None,
    box: Box,
    chunk: ArrayLike,
    *intensities: ArrayLike,
) -> bytes:
    labels = labels_of_box(convert, box, chunk)
    return _native.scan_table(of_objects, labels, shape, box, intensities)


def _merge_tables(_step: int, parts: list[bytes]) -> bytes:
    return _native.merge_tables(parts)
