"""A value for each region, as an image."""

import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dartmap._errors import DartmapWarning, InputError
from dartmap._native import Map, region_labels


def paint(source: Map, numbers: NDArray[Any], values: Any, fill: Any) -> NDArray[Any]:
    """The image of `values`, from that of the regions' numbers."""
    labels = region_labels(source)
    if isinstance(values, str):
        rows, column = _column(source, values, labels)
    elif getattr(getattr(values, "index", None), "name", None) == "label":
        rows, column = _rows(labels, values.index.tolist()), np.asarray(values)
    elif isinstance(values, Mapping):
        rows, column = _rows(labels, list(values)), np.array(list(values.values()))
    else:
        rows, column = np.arange(len(labels)), np.asarray(values)
        if column.shape[:1] != rows.shape:
            raise InputError(
                f"the map has {len(labels)} regions, but the values have shape {column.shape}\n"
                "hint: give a value for each label as a dict"
            )
    if fill is None:
        fill = np.array(np.nan if column.dtype.kind == "f" else 0).astype(column.dtype)
    # The row after the last is that of the pixels without a value.
    column = np.concatenate([column, np.broadcast_to(fill, (1, *column.shape[1:]))])
    image: NDArray[Any] = column[np.r_[-1, rows]][numbers]
    return image


def _column(source: Map, name: str, labels: list[int]) -> tuple[NDArray[Any], NDArray[Any]]:
    """The row of each region, or -1, and the values of those rows."""
    with warnings.catch_warnings():
        # A note on the units is of no use where no measure is painted.
        warnings.simplefilter("default" if "measure" in name else "ignore", DartmapWarning)
        regions = source.regions()
        if name in regions:
            return _rows(range(1, len(labels) + 1), regions["region"].tolist()), regions[name]
        objects = source.objects()
    if name not in objects:
        raise InputError(f"there is no column {name!r}: they are {', '.join(regions | objects)}")
    return _rows(labels, objects["label"].tolist()), objects[name]


def _rows(wanted: range | list[int], keys: list[int]) -> NDArray[np.intp]:
    row_of = {key: row for row, key in enumerate(keys)}
    return np.array([row_of.get(key, -1) for key in wanted], np.intp)
