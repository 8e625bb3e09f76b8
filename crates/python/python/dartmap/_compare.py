"""Two segmentations held against each other."""

import os
from collections.abc import Iterable
from typing import SupportsIndex, TypeAlias

from numpy.typing import ArrayLike

from dartmap._build import extract, read
from dartmap._errors import InputError
from dartmap._native import Comparison, Map

_Segmentation: TypeAlias = Map | ArrayLike | str | os.PathLike[str]


def compare(
    truth: _Segmentation,
    found: _Segmentation,
    *,
    connectivity: int | None = None,
    periodic: str | Iterable[int] | None = None,
    background: SupportsIndex = 0,
    skip: SupportsIndex | Iterable[SupportsIndex] | None = None,
    by_label: bool = False,
    min_size: int = 0,
    memory_limit: int | str | None = None,
    progress: bool = False,
) -> Comparison:
    """Compares a found segmentation with the true one, pixel for pixel.

    Each is a map, an array or the name of a file. Masked pixels are background.

    Args:
        connectivity: Makes objects the connected sets of a label, and not whole labels.
        periodic: The axes that wrap, as letters or array axes.
        background: The label that is no object.
        skip: More labels that count as background.
        by_label: Whether equal labels match, as for organs, and not objects that overlap.
        min_size: Objects of fewer pixels, and contacts of fewer facets, are ignored.
        memory_limit: As for `extract`. Of two maps, the default is the limit that they have.
        progress: Whether to show a bar while it takes long.
    """
    if min_size < 0:
        raise InputError(f"min_size is a number of pixels, from 0 up, but is {min_size}")
    first, second = (_as_map(labels, memory_limit, progress) for labels in (truth, found))
    return first._compare(
        second, connectivity, periodic, background, skip, by_label, min_size, memory_limit, progress
    )


def _as_map(labels: _Segmentation, memory_limit: int | str | None, progress: bool) -> Map:
    if isinstance(labels, Map):
        return labels
    if isinstance(labels, str | os.PathLike):
        return read(labels, memory_limit=memory_limit, progress=progress)
    return extract(labels, keep_surfels=True, memory_limit=memory_limit, progress=progress)
