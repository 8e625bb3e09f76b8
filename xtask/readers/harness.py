"""What every reader's checks share: the images, the binary, and the count of failures."""

import csv
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Labels = NDArray[np.integer[Any]]


class CheckFailed(Exception):
    """A reader found something else than it should."""


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise CheckFailed(otherwise)


@dataclass(frozen=True)
class Image:
    path: Path
    labels: Labels


class Harness:
    def __init__(self, binary: Path, folder: Path, files: list[Path]) -> None:
        self.binary, self.folder, self.files = binary, folder, files
        self.checks = self.failures = 0

    def run(self, *arguments: str | Path) -> str:
        """What dartmap prints."""
        done = subprocess.run(
            [self.binary, *arguments], capture_output=True, text=True, check=False
        )
        require(done.returncode == 0, f"dartmap failed: {done.stderr.strip()}")
        return done.stdout

    def table(self, command: str, source: Path) -> list[dict[str, str]]:
        """The rows that `regions`, `frontiers` or `junctions` prints."""
        return list(csv.DictReader(self.run(command, source).splitlines()))

    def export(self, source: Path, extension: str, *flags: str) -> Path:
        """The exported file. The next one with this extension replaces it."""
        output = self.folder / f"exported{extension}"
        self.run("export", source, "-o", output, *flags)
        return output

    def save(self, name: str, labels: Labels) -> Image:
        path = self.folder / f"{name}.npy"
        np.save(path, labels)
        return Image(path, labels)

    def images(self, dimension: int) -> list[Image]:
        """The generated images of this dimension, and then the files that were given."""
        generated = [
            self.save(f"{name}-{dimension}d", labels) for name, labels in generate(dimension)
        ]
        return generated + [image for image in self.given if image.labels.ndim == dimension]

    @cached_property
    def given(self) -> list[Image]:
        return [Image(file, np.load(self.export(file, ".npy"))) for file in self.files]

    @contextmanager
    def check(self, name: str) -> Iterator[None]:
        """Reports one check, which passes unless a `require` inside it fails."""
        self.checks += 1
        try:
            yield
        except CheckFailed as failure:
            self.failures += 1
            print(f"  FAILED {name}: {failure}", flush=True)
        else:
            print(f"  ok     {name}", flush=True)


def generate(dimension: int) -> Iterator[tuple[str, Labels]]:
    """Seeded images in which regions touch at corners, nest, wind and meet in threes."""
    random = np.random.default_rng(2004)
    shape = (61, 83) if dimension == 2 else (9, 11, 13)
    at = np.moveaxis(np.indices(shape), 0, -1)
    yield "one-pixel", np.ones((1,) * dimension, np.int32)
    yield "checkerboard", at.sum(-1) % 2
    yield "two-label-noise", (random.random(shape) < 0.62).astype(np.uint8)
    yield "four-label-noise", random.integers(-1, 3, shape)
    yield "nested", np.minimum(at, np.array(shape) - 1 - at).min(-1) % 2
    seeds = random.random((25, dimension)) * shape
    yield "grains", ((at[..., None, :] - seeds) ** 2).sum(-1).argmin(-1)
    waves = np.sin(at @ random.uniform(-0.6, 0.6, (dimension, 5))).sum(-1)
    yield (
        "specked-blobs",
        np.where(random.random(shape) < 0.01, 9, np.digitize(waves, [-1, 0, 1.5])),
    )
