"""Times edits from Python, each beside something else from the same run.

    python benches/peers/edits.py [LABELS...]

It needs the package dartmap, and for the sieve of a 2D image also rasterio. With no file, it takes
a generated image. Times are those of the processor, the least of three.
"""

import sys
from collections.abc import Callable
from time import process_time
from typing import Any

import numpy as np
from numpy.typing import NDArray

import dartmap

MERGES = 1000
SIEVE = 10
ROUNDS = 3


def seconds(work: Callable[[], object]) -> float:
    start = process_time()
    work()
    return process_time() - start


def least(work: Callable[[], object]) -> float:
    return min(seconds(work) for _ in range(ROUNDS))


def report(what: str, ours: float, beside: str, theirs: float) -> None:
    print(f"  {what}: {ours * 1e3:.1f} ms, {ours / theirs:.3f} of {beside} ({theirs * 1e3:.0f} ms)")


def merge_smallest(cells: dartmap.Map, smallest: list[int]) -> None:
    """Makes an editor, and merges each region into the neighbour with which it shares most."""
    editor = cells.edit()
    for region in map(editor.find, smallest):
        contacts = editor.contacts(region)
        contacts.pop(0, None)
        if contacts:
            editor.merge(region, max(contacts, key=contacts.__getitem__))


def time_merges(labels: NDArray[Any]) -> None:
    sizes = dartmap.extract(labels).regions()["size"]
    smallest = (np.argsort(sizes, kind="stable")[:MERGES] + 1).tolist()

    def on_a_new_map() -> float:
        """So the index of neighbours is built in the time that counts."""
        cells = dartmap.extract(labels)
        return seconds(lambda: merge_smallest(cells, smallest))

    ours = min(on_a_new_map() for _ in range(ROUNDS))
    extraction = least(lambda: dartmap.extract(labels, threads=1))
    report(f"an editor and {len(smallest)} merges", ours, "an extraction", extraction)


def time_sieve(labels: NDArray[Any]) -> None:
    from rasterio.features import sieve

    ours = least(lambda: dartmap.extract(labels, threads=1).merge(smaller_than=SIEVE).paint())
    report("a sieve, from array to array", ours, "GDAL's", least(lambda: sieve(labels, SIEVE)))


def time_vast_region(by: str) -> None:
    """Four times the neighbours would take 16 times as long if the hierarchy were quadratic."""

    def hierarchy(rows: int) -> float:
        labels = np.zeros((2 * rows + 1, 501), np.uint32)
        labels[1::2, 1::2] = np.arange(1, 250 * rows + 1).reshape(rows, 250)
        specks = dartmap.extract(labels)
        grey = None if by == "size" else np.random.default_rng(0).random(labels.shape)
        return least(lambda: specks.hierarchy(grey, by=by))

    report(f"by {by}, 50,000 neighbours", hierarchy(200), "12,500", hierarchy(50))


def generated() -> NDArray[Any]:
    """Squares of six classes, with specks."""
    random = np.random.default_rng(0)
    labels = random.integers(6, size=(100, 100), dtype=np.uint8).repeat(30, 0).repeat(30, 1)
    labels[random.random(labels.shape) < 0.005] = 6
    return labels


def main(paths: list[str]) -> None:
    for name in paths or ["generated"]:
        labels = dartmap.read(name).paint() if paths else generated()
        print(name)
        time_merges(labels)
        if labels.ndim == 2:
            time_sieve(labels)
    print("the hierarchy of one vast region")
    for by in ["contact", "mean", "size"]:
        time_vast_region(by)


if __name__ == "__main__":
    main(sys.argv[1:])
