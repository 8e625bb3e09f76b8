"""The volumes that mesh readers are given."""

from pathlib import Path

from harness import Harness

MIRRORED = """NRRD0004
type: uint8
dimension: 3
sizes: {2} {1} {0}
encoding: raw
space: right-anterior-superior
space directions: (0,0.5,0) (1.5,0,0.25) (0,0,2)
space origin: (-12.5,7,30)

"""


def volumes(harness: Harness) -> list[Path]:
    """The harness's own, and its noise again under an affine that mirrors and shears."""
    images = harness.images(3)
    noise = next(image.labels for image in images if image.path.name.startswith("two-label"))
    mirrored = harness.folder / "mirrored.nrrd"
    mirrored.write_bytes(MIRRORED.format(*noise.shape).encode() + noise.astype("uint8").tobytes())
    return [mirrored, *(image.path for image in images)]
