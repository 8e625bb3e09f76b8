"""A reader of `.dmap` that follows docs/archive.md and shares no code with the product."""

import io
import json
import struct
import zlib

import numpy as np
from harness import Harness, Labels, require


def run(harness: Harness) -> None:
    for image in [*harness.images(2), *harness.images(3)]:
        with harness.check(f"{image.path.name} as .dmap"):
            labels = read(harness.export(image.path, ".dmap", "--outside", "0").read_bytes())
            require(labels.dtype == image.labels.dtype, f"the samples are {labels.dtype}")
            require(np.array_equal(labels, image.labels), "the labels differ")


def read(content: bytes) -> Labels:
    signature, version, length = struct.unpack_from("<8sIQ", content)
    require((signature, version) == (b"\x89DMAP\r\n\x1a", 1), "the file starts wrongly")
    require(zlib.crc32(content[:-4]).to_bytes(4, "little") == content[-4:], "the checksum differs")
    header = json.loads(content[20 : 20 + length])
    body = io.BytesIO(zlib.decompress(content[20 + length : -4], wbits=-15))

    labels = np.zeros(header["shape"], header["samples"])
    above: list[tuple[int, int]] = []
    for row in labels.reshape(-1, labels.shape[-1]):
        runs, start, last = [], 0, -1
        while start < len(row):
            if k := number(body):
                last, s = last + k, number(body)
                end, label = above[last]
                end += -(s + 1) // 2 if s % 2 else s // 2
            else:
                label = int.from_bytes(
                    body.read(row.itemsize), "little", signed=row.dtype.kind == "i"
                )
                end = start + number(body)
            row[start:end], start = label, end
            runs.append((end, label))
        above = runs
    require(not body.read(), "bytes follow the last row")
    return labels


def number(body: io.BytesIO) -> int:
    byte = body.read(1)[0]
    return byte if byte < 128 else byte - 128 + 128 * number(body)
