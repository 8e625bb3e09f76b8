"""Intensity images as the native module takes them."""

import os
from typing import Any

import numpy as np
from numpy.typing import NDArray

Source = NDArray[Any] | str | os.PathLike[str]


def as_sources(given: Any, dimension: int) -> list[Source]:
    """The arrays and files that the keyword `intensity` gives, for labels with this many axes."""
    return [as_source(one) for one in listed(given, dimension)]


def listed(given: Any, dimension: int) -> list[Any]:
    """The same, each as it was given."""
    if given is None:
        return []
    is_several = isinstance(given, list | tuple) and all(_is_image(one, dimension) for one in given)
    return list(given) if is_several else [given]


def _is_image(given: Any, dimension: int) -> bool:
    return isinstance(given, str | os.PathLike) or getattr(given, "ndim", 0) >= dimension


def as_source(given: Any) -> Source:
    if isinstance(given, str | os.PathLike):
        return given
    values: NDArray[Any] = np.asarray(given)
    if values.dtype.kind not in "biuf":
        raise TypeError(f"intensities are real numbers, but these have type {values.dtype}")
    if np.ma.is_masked(given):
        return np.where(np.ma.getmaskarray(given), np.nan, values.astype(np.float64))
    if values.dtype.kind == "b":
        return values.astype(np.uint8)
    if values.dtype.kind == "f" and values.itemsize not in (4, 8):
        return values.astype(np.float32 if values.itemsize < 4 else np.float64)
    return np.require(values, values.dtype.newbyteorder("="), "A")
