"""The table of scikit-image's `regionprops_table`, in its conventions."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from dartmap import _native
from dartmap._build import extract
from dartmap._errors import InputError

Values = NDArray[Any]


def regionprops_table(
    label_image: ArrayLike,
    intensity_image: ArrayLike | None = None,
    properties: Iterable[str] = ("label", "bbox"),
    *,
    cache: bool = True,
    separator: str = "-",
    extra_properties: Iterable[Callable[..., Any]] | None = None,
    spacing: float | Iterable[float] | None = None,
) -> dict[str, Values]:
    """What `skimage.measure.regionprops_table` gives: a row for each label above 0.

    The properties are `label`, `area`, `bbox`, `centroid`, `centroid_weighted`,
    `equivalent_diameter_area`, `extent`, `euler_number`, `inertia_tensor`,
    `inertia_tensor_eigvals`, `axis_major_length`, `axis_minor_length`, `eccentricity`,
    `orientation`, `intensity_mean`, `intensity_min`, `intensity_max` and `intensity_std`. Any other
    raises `InputError`, and so do `extra_properties`. `cache` has no effect.
    """
    names = [properties] if isinstance(properties, str) else list(properties)
    if list(extra_properties or ()):
        raise InputError("dartmap takes no extra_properties\nhint: leave those to scikit-image")
    unknown = [name for name in names if _OLDER_NAMES.get(name, name) not in _PROPERTIES]
    if unknown:
        raise InputError(
            f"dartmap does not give the property {unknown[0]!r}\n"
            f"hint: it gives {', '.join(_PROPERTIES)}"
        )
    labels = _Labels(np.asarray(label_image), intensity_image, spacing)
    table = {}
    for name in names:
        values = _PROPERTIES[_OLDER_NAMES.get(name, name)](labels)[labels.is_positive]
        for index in np.ndindex(values.shape[1:]):
            table[separator.join(map(str, (name, *index)))] = values[(slice(None), *index)]
    return table


class _Labels:
    """What the map knows of every label. Each group of facts is worked out on first use."""

    def __init__(self, labels: Values, intensity: ArrayLike | None, spacing: Any) -> None:
        if labels.ndim not in (2, 3) or labels.dtype.kind not in "iu":
            raise TypeError(f"labels are 2D or 3D integers, not {labels.ndim}D {labels.dtype}")
        self.ndim = labels.ndim
        steps = np.asarray(1 if spacing is None else spacing, float)
        self.spacing = np.full(self.ndim, steps) if steps.ndim == 0 else steps
        self.intensity = None if intensity is None else np.asarray(intensity)
        source = extract(labels, self.spacing.tolist())

        @cache
        def facts(group: str) -> dict[str, Values]:
            image = self.intensity if group in ("statistics", "weighted") else None
            return _native.label_facts(source, group, image)

        self.facts = facts
        self.is_positive = facts("counts")["label"] > 0

    def spread(self, name: str, axes: int = 1) -> Values:
        return self.facts("spread")[name].reshape(-1, *[self.ndim] * axes)

    def flat(self, name: str) -> Values:
        if self.ndim != 2:
            raise InputError(f"the property {name!r} is for 2D images only")
        return self.spread(name, 0)

    def of_intensity(self, group: str, name: str, *axes: int) -> Values:
        if self.intensity is None:
            raise InputError("a property of intensities needs an intensity_image")
        channels = self.intensity.shape[self.ndim :]
        return self.facts(group)[name].reshape(len(self.is_positive), *axes, *channels)

    def area(self) -> Values:
        area: Values = self.facts("counts")["size"] * self.spacing.prod()
        return area

    def inertia_tensor(self) -> Values:
        covariance = self.spread("covariance", 2) * np.outer(self.spacing, self.spacing)
        trace = np.trace(covariance, 0, 1, 2)[:, None, None]
        tensor: Values = trace * np.eye(self.ndim) - covariance
        return tensor

    def inertia_tensor_eigvals(self) -> Values:
        # The moment about an axis is the variance along the others.
        variances = self.spread("axes")[:, ::-1] ** 2 / (4 * (self.ndim + 2))
        moments: Values = variances @ (1 - np.eye(self.ndim))
        return moments

    def centroid_weighted(self) -> Values:
        centroid = self.of_intensity("weighted", "centroid", self.ndim)
        scaled: Values = centroid * self.spacing.reshape(-1, *[1] * (centroid.ndim - 2))
        return scaled


_PROPERTIES: dict[str, Callable[[_Labels], Values]] = {
    "label": lambda of: of.facts("counts")["label"],
    "area": _Labels.area,
    "bbox": lambda of: np.hstack([of.spread("start"), of.spread("end")]).astype(np.int64),
    "centroid": lambda of: (of.spread("centroid") - 0.5) * of.spacing,
    "centroid_weighted": _Labels.centroid_weighted,
    "equivalent_diameter_area": lambda of: (2 * of.ndim * of.area() / np.pi) ** (1 / of.ndim),
    "extent": lambda of: (
        of.facts("counts")["size"] / (of.spread("end") - of.spread("start")).prod(1)
    ),
    "euler_number": lambda of: of.facts("euler")["euler"].astype(np.int64),
    "inertia_tensor": _Labels.inertia_tensor,
    "inertia_tensor_eigvals": _Labels.inertia_tensor_eigvals,
    "axis_major_length": lambda of: of.spread("axes")[:, 0],
    "axis_minor_length": lambda of: of.spread("axes")[:, -1],
    "eccentricity": lambda of: of.flat("eccentricity"),
    "orientation": lambda of: of.flat("orientation"),
    "intensity_mean": lambda of: of.of_intensity("statistics", "mean"),
    "intensity_min": lambda of: of.of_intensity("statistics", "min"),
    "intensity_max": lambda of: of.of_intensity("statistics", "max"),
    "intensity_std": lambda of: of.of_intensity("statistics", "std"),
}

# scikit-image still takes these, and names the columns as it was asked.
_OLDER_NAMES = {
    "weighted_centroid": "centroid_weighted",
    "equivalent_diameter": "equivalent_diameter_area",
    "major_axis_length": "axis_major_length",
    "minor_axis_length": "axis_minor_length",
    "mean_intensity": "intensity_mean",
    "min_intensity": "intensity_min",
    "max_intensity": "intensity_max",
    "std_intensity": "intensity_std",
}
