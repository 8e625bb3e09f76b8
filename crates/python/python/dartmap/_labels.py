"""Arrays as the native module takes them."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from dartmap._errors import InputError


def as_labels(
    array: ArrayLike,
    origin: Sequence[int] | None = None,
    *,
    round: bool = False,
    nan_as: int | None = None,
) -> NDArray[Any]:
    """The same labels as aligned integers in native byte order, copied only if they are not.

    NaN and masked pixels take the label `nan_as`. `origin` is the index of the first pixel in the
    whole image, for messages.
    """
    if np.ma.is_masked(array) and nan_as is None:
        raise InputError("some pixels are masked: give them a label (nan_as=...)")
    labels = np.asarray(array)
    check_type(labels.dtype)
    if labels.ndim < 2:
        raise InputError(f"a label image has two or more axes, but this has {labels.ndim}")
    missing = np.ma.getmask(array)
    if labels.dtype.kind == "b":
        labels = labels.view(np.uint8)
    elif labels.dtype.kind == "f":
        if nan_as is not None:
            missing = missing | np.isnan(labels)
            labels = np.where(missing, 0, labels)
        labels = _whole_numbers(np.rint(labels) if round else labels, origin or [0] * labels.ndim)
    labels = np.require(labels, labels.dtype.newbyteorder("="), "A")
    return labels if nan_as is None or not missing.any() else _filled(labels, missing, nan_as)


def as_array(array: ArrayLike) -> NDArray[Any]:
    """An array, which stays masked if it is."""
    values = array if isinstance(array, np.ma.MaskedArray) else np.asarray(array)
    if isinstance(array, list | tuple) and values.dtype.kind == "f":
        _check_exact(values)
    return values


def unused_label(array: Any) -> int:
    """A label for the masked pixels that no other has: the array's fill value, if that will do."""
    check_type(array.dtype)
    used = array.compressed()
    used = np.rint(used[np.isfinite(used)]) if used.dtype.kind == "f" else used
    fill = array.fill_value.item()
    if abs(fill) < 2**31 and fill == int(fill) and not (used == fill).any():
        return int(fill)
    return int(used.max(initial=0)) + 1


def _filled(labels: NDArray[Any], missing: Any, label: int) -> NDArray[Any]:
    for dtype in (labels.dtype, np.dtype(np.int64), np.dtype(np.uint64)):
        least, most = np.iinfo(dtype).min, np.iinfo(dtype).max
        if least <= min(label, int(labels.min())) and max(label, int(labels.max())) <= most:
            return np.where(missing, np.array(label, dtype), labels.astype(dtype, copy=False))
    raise InputError(f"no 64-bit type holds the label {label} together with the array's others")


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
            "hint: round the values (round=True), or give NaN a label (nan_as=...)"
        )
    return labels
