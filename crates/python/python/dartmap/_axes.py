"""Axes that are named by letters."""

import operator
from collections.abc import Iterable
from typing import Any, SupportsIndex

import numpy as np

from dartmap._errors import InputError


def array_axes(given: str | SupportsIndex | Iterable[str | SupportsIndex], count: int) -> list[int]:
    """The array axes that `given` names: by letters such as `"xy"`, by their numbers, or by a
    boolean for each."""
    if isinstance(given, bool):
        return list(range(count)) if given else []
    if isinstance(given, str):
        given = given.replace(",", "")
    letters, axes = "xyzt"[:count], []
    names = list(given) if isinstance(given, Iterable) else [given]
    if any(isinstance(name, bool | np.bool_) for name in names):
        if len(names) != count or not all(isinstance(name, bool | np.bool_) for name in names):
            raise InputError(f"a {count}D image takes {count} booleans, one for each axis")
        return [axis for axis, wraps in enumerate(names) if wraps]
    for name in names:
        if isinstance(name, str) and len(name) == 1 and name in letters:
            axes.append(count - 1 - letters.index(name))
        elif not isinstance(name, str) and -count <= operator.index(name) < count:
            axes.append(operator.index(name) % count)
        else:
            raise InputError(f"a {count}D image has no axis {name!r}")
    return axes


def pick(array: Any, axes: str | None, channel: int | None, frame: int | None) -> Any:
    """One channel and one frame of an array, with its axes in the order t, z, y, x. No pixel is
    copied."""
    if axes is None:
        if channel:
            raise InputError("the array's axes have no names: say which holds channels (axes=...)")
        is_series = frame is not None and array.ndim > 2
        _check_index("frame", frame or 0, len(array) if is_series else 1)
        return array[frame] if is_series else array

    names = axes.lower()
    if len(names) != array.ndim or len(set(names) & set("tczyx")) != array.ndim:
        raise InputError(f"axes={axes!r} must name each of {array.ndim} axes once, from tczyx")
    lengths = dict(zip(names, array.shape, strict=True))
    if channel is None and lengths.get("c", 1) > 1:
        raise InputError(f"the array holds {lengths['c']} channels: pick one (channel=...)")
    chosen = {"c": channel or 0} | ({} if frame is None else {"t": frame})
    for name, index in chosen.items():
        _check_index("channel" if name == "c" else "frame", index, lengths.get(name, 1))
    kept = [name for name in "tzyx" if name in names and name not in chosen]
    chosen |= {name: 0 for name in kept[:-2] if lengths[name] == 1}
    left = [name for name in names if name not in chosen]
    picked = array[tuple(chosen.get(name, slice(None)) for name in names)]
    return picked.transpose([left.index(name) for name in kept if name in left])


def _check_index(noun: str, index: int, length: int) -> None:
    if not 0 <= index < length:
        raise InputError(f"there is no {noun} {index}: the array holds {length}")
