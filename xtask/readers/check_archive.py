"""A reader of `.dmap` that follows docs/archive.md and shares no code with the product."""

import io
import itertools
import json
import struct
import zlib
from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from harness import Harness, Labels, require

TESTDATA = Path(__file__).parents[2] / "testdata"
MODULUS = 2**64


def run(harness: Harness) -> None:
    wide = harness.save("wide", np.add.outer(np.arange(5) ** 3, np.arange(4200)) // 900)
    for image in [*harness.images(2), *harness.images(3), wide]:
        with harness.check(f"{image.path.name} as .dmap"):
            labels = read(harness.export(image.path, ".dmap", "--outside", "0").read_bytes())
            require(labels.dtype == image.labels.dtype, f"the samples are {labels.dtype}")
            require(np.array_equal(labels, image.labels), "the labels differ")
    for path in sorted(TESTDATA.glob("version-*.dmap")):
        with harness.check(path.name):
            expected = np.load(harness.export(path, ".npy"))
            require(np.array_equal(read(path.read_bytes()), expected), "the labels differ")


def read(content: bytes) -> Labels:
    signature, version, length = struct.unpack_from("<8sIQ", content)
    require(signature == b"\x89DMAP\r\n\x1a" and version in (1, 2), "the file starts wrongly")
    require(zlib.crc32(content[:-4]).to_bytes(4, "little") == content[-4:], "the checksum differs")
    header, rest = json.loads(content[20 : 20 + length]), content[20 + length : -4]
    labels = np.zeros(header["shape"], header["samples"])
    body = io.BytesIO(zlib.decompress(rest, wbits=-15) if version == 1 else rest)
    (read_rows if version == 1 else read_blocks)(body, labels)
    require(not body.read(), "bytes follow the labels")
    return labels


def read_rows(body: io.BytesIO, labels: Labels) -> None:
    """Version 1."""
    above: list[tuple[int, int]] = []
    for row in labels.reshape(-1, labels.shape[-1]):
        runs, start, last = [], 0, -1
        while start < len(row):
            if k := number(body):
                last += k
                end, label = above[last]
                end += signed(number(body))
            else:
                label = int.from_bytes(
                    body.read(row.itemsize), "little", signed=row.dtype.kind == "i"
                )
                end = start + number(body)
            row[start:end], start = label, end
            runs.append((end, label))
        above = runs


def number(body: io.BytesIO) -> int:
    byte = body.read(1)[0]
    return byte if byte < 128 else byte - 128 + 128 * number(body)


def signed(s: int) -> int:
    return -(s + 1) // 2 if s % 2 else s // 2


def read_blocks(body: io.BytesIO, labels: Labels) -> None:
    """Version 2."""
    volume = labels if labels.ndim == 3 else labels[None]
    sides = zip(volume.shape, struct.unpack("<3I", body.read(12)), strict=True)
    cuts = [[slice(k, k + side) for k in range(0, length, side)] for length, side in sides]
    for box in itertools.product(*cuts):
        questions = Questions(body.read(int.from_bytes(body.read(4), "little")))
        rows = Block(questions).rows(*volume[box].shape)
        volume[box] = np.array(rows, np.uint64).astype(labels.dtype).reshape(volume[box].shape)
        require(questions.offset == 0 and not questions.body.read(), "a block ends wrongly")


class Questions:
    """The arithmetic decoder, and what it has learnt about each context."""

    def __init__(self, content: bytes) -> None:
        self.body = io.BytesIO(content)
        self.range, self.offset = MODULUS - 1, int.from_bytes(self.body.read(8), "big")
        self.learnt: dict[Hashable, tuple[int, int]] = {}

    def ask(self, *context: Hashable) -> bool:
        """With no context, nothing is learnt."""
        if self.range < 2**32:
            self.range *= 2**32
            self.offset = self.offset * 2**32 + struct.unpack(">I", self.body.read(4))[0]
        p, n = self.learnt.get(context, (32768, 0))
        share = self.range // 65536 * p
        if yes := self.offset < share:
            self.range = share
        else:
            self.offset, self.range = self.offset - share, self.range - share
        if context:
            step = ((65504 if yes else 32) - p) * (65536 // (2 * n + 3)) // 32768
            self.learnt[context] = p + step, min(n + 1, 63)
        return yes

    def number(self, *kind: Hashable) -> int:
        digits = 0
        while digits < 64 and self.ask("more", kind, digits):
            digits += 1
        value = min(digits, 1)
        for _ in range(digits - 1):
            digit = self.ask("digit", kind, digits, value) if value < 8 else self.ask()
            value = 2 * value + digit
        return value


@dataclass
class Row:
    labels: list[int]
    above: list[int]
    behind: list[int]

    def x_facet(self, x: int) -> bool:
        return 0 < x < len(self.labels) and self.labels[x] != self.labels[x - 1]

    def differs(self, other: list[int], x: int) -> bool:
        return x < len(other) and self.labels[x] != other[x]


def starts(references: list[Row], x: int) -> tuple[bool, ...]:
    return tuple(row.x_facet(x) for row in references)


def facets(references: list[Row], x: int) -> tuple[bool, ...]:
    across_y = (row.differs(row.above, x) for row in references)
    across_z = (row.differs(row.behind, x) for row in references[:2])
    return (*starts(references, x), *across_y, *across_z)


def stop_after(references: list[Row], x: int) -> int:
    width = len(references[0].labels)
    return next((k for k in range(x + 1, width) if any(starts(references, k))), width)


class Block:
    def __init__(self, questions: Questions) -> None:
        self.ask, self.number = questions.ask, questions.number
        self.successors: dict[int, list[int]] = defaultdict(lambda: [0] * 4)
        self.palette: list[int] = []

    def rows(self, depth: int, height: int, width: int) -> list[list[int]]:
        rows: list[Row] = []
        blank = [0] * width
        for z, y in itertools.product(range(depth), range(height)):
            if z == 0:
                references = [rows[-1] if rows else Row(blank, blank, blank)] * 3
            else:
                behind = rows[-height]
                below = rows[1 - height] if y + 1 < height else behind
                references = [rows[-1] if y else behind, behind, below]
            rows.append(Row(self.row(references), references[0].labels, references[1].labels))
        return [row.labels for row in rows]

    def row(self, references: list[Row]) -> list[int]:
        labels: list[int] = []
        label = references[0].labels[0]
        while (x := len(labels)) < len(references[0].labels):
            differing = tuple(row.labels[x] != label for row in references)
            if any(differing):
                near = starts(references, x - 1), facets(references, x), starts(references, x + 1)
                changes = self.ask("pixel", differing, near)
            else:
                stop = stop_after(references, x)
                labels += [label] * (self.change_within(references, x, stop) - x)
                if len(labels) == stop:
                    continue
                changes = True
            if changes:
                label = self.next_label(references, len(labels), label)
            labels.append(label)
        return labels

    def change_within(self, references: list[Row], x: int, stop: int) -> int:
        size = min((stop - x).bit_length(), 8)
        if not self.ask("stretch", size, facets(references, stop)):
            return stop
        if stop == x + 1:
            return x
        from_last = self.ask("side", size)
        distance = self.number("distance", size, from_last)
        return stop - 1 - distance if from_last else x + distance

    def next_label(self, references: list[Row], x: int, label: int) -> int:
        here, stop = [row.labels[x] for row in references], stop_after(references, x)
        upcoming = next((row.labels[stop] for row in references if row.x_facet(stop)), label)
        successors = self.successors[label * 0x9E3779B97F4A7C15 % MODULUS >> 54]
        differing, refused = tuple(other != label for other in here), {label}
        for place, offer in enumerate([*here, upcoming, *successors]):
            if offer in refused:
                continue
            support = offer == here[1], offer == here[2]
            if len(refused) == 1 and place < 4:
                if self.ask("first", differing, starts(references, x), support):
                    return offer
            elif self.ask("later", differing, place, support):
                break
            refused.add(offer)
        else:
            offer = self.spelled_label()
        successors.remove(offer) if offer in successors else successors.pop()
        successors.insert(0, offer)
        return offer

    def spelled_label(self) -> int:
        if self.ask("listed"):
            return self.palette[-1 - self.number("age")]
        last = self.palette[-1] if self.palette else 0
        self.palette.append((last + signed(self.number("step"))) % MODULUS)
        return self.palette[-1]
