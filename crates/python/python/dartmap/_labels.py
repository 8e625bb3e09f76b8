"""Arrays as the native module takes them."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from dartmap._errors import InputError


def as_labels(array: ArrayLike, origin: Sequence[int] | None = None) -> NDArray[Any]:
    """The same labels as aligned integers in native byte order, copied only if they are not.

    `origin` is the index of the first pixel in the whole image, for messages.
    """
    if np.ma.is_masked(array):
        raise InputError("some pixels are masked: give them a label with array.filled(label)")
    labels = np.asarray(array)
    check_type(labels.dtype)
    if labels.ndim < 2:
        raise InputError(f"a label image has two or more axes, but this has {labels.ndim}")
    if labels.dtype.kind == "b":
        return labels.view(np.uint8)
    if labels.dtype.kind == "f":
        if isinstance(array, list | tuple):
            _check_exact(labels)
        return _whole_numbers(labels, origin or [0] * labels.ndim)
    return np.require(labels, labels.dtype.newbyteorder("="), "A")


def check_type(dtype: np.dtype[Any]) -> None:
    if dtype.kind not in "biuf":
        raise TypeError(f"labels are integers of up to 64 bits, but these have type {dtype}")


def _check_exact(values: NDArray[Any]) -> None:
    """NumPy turns a list of integers that no one type holds into floats, which merges labels."""
    if np.any(np.isfinite(values) & (np.abs(values) >= 2.0**53)):
        raise InputError("the list's large labels became floats: pass an array of integers")


def _whole_numbers(values: NDArray[Any], origin: Sequence[int]) -> NDArray[np.int64]:
    with np.errstate(invalid="ignore", over="ignore"):
        labels = values.astype(np.int64)
        wrong = (labels != values) | (values >= 2.0**63) | ~np.isfinite(values)
    if wrong.any():
        at = np.unravel_index(wrong.argmax(), wrong.shape)
        index = [int(k) + start for k, start in zip(at, origin, strict=True)]
        raise InputError(
            f"the pixel at {index} holds {values[at]}, which is not a label\n"
            "hint: round the array, or give such pixels a label, and convert it to integers"
        )
    return labels
