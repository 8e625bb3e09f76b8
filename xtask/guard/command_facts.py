"""Prints what a script may rely on in a dartmap binary, one fact a line.

Usage: command_facts.py BINARY, from the root of the checkout.

A fact stays true when something is added, so a release's facts are among those of every later one.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

PLANE, VOLUME, SERIES = "landcover.tif", "grains.npy", "series.npy"
LABEL_FORMATS = "dmap npy npy.gz nii nii.gz tif"
FORMATS = {
    PLANE: f"geojson json topojson svg png graphml xml {LABEL_FORMATS}",
    VOLUME: f"svg png ply obj stl vtp graphml xml {LABEL_FORMATS}",
}
# Each flag at work, and each kind of failure. OUT is a file in a temporary folder.
CALLS = """
--version
info cells.txt --outside -1 --spacing 0.5,2 --threads 2 --level 1
info cells.txt --round --nan-as -1
info series.npy --frame 1
info landcover.tif --channel 0
info version-1-2d.dmap
info version-1-3d.dmap
check grains.npy --level 3 --method removal
dump cells.txt --level 0
export cells.txt -o OUT.geojson --skip 0,-1 --skip 2 --simplify 1.5
export cells.txt -o OUT.svg --region 2
export row.txt -o OUT.svg --darts 2
export cells.txt --output OUT.png --labels
export grains.npy -o OUT.png --slice y=2
export grains.npy -o OUT.png --slice x
export grains.npy -o OUT{region}.ply
merge cells.txt --smaller-than 3 -o OUT.npy
info missing.npy
info cells.txt --no-such-flag
info
"""
FLAG = re.compile(r"^ +(?:(-\w), )?(--[\w-]+)( <\S+>)?(.*(?:\n {8,}[^- ].*)*)", re.MULTILINE)


class Dartmap:
    def __init__(self, binary: Path, folder: Path) -> None:
        self.binary, self.folder = binary, folder

    def run(self, call: str) -> subprocess.CompletedProcess[str]:
        words = [word.replace("OUT", str(self.folder / "out")) for word in call.split()]
        command = [self.binary, *words]
        return subprocess.run(command, cwd="testdata", capture_output=True, encoding="utf-8")

    def output(self, call: str) -> str:
        return self.run(call).stdout


def flags(dartmap: Dartmap) -> Iterator[str]:
    listing = dartmap.output("--help").partition("Commands:\n")[2].partition("\n\n")[0]
    for command in ["", *re.findall(r"^  (\w[\w-]*)", listing, re.MULTILINE)]:
        for short, long, value, text in FLAG.findall(dartmap.output(f"{command} -h")):
            for flag in filter(None, [short, long]):
                yield f"{command} {flag}: takes {'a' if value else 'no'} value".strip()
            for values in re.findall(r"\[possible values: (.*?)\]", " ".join(text.split())):
                yield from (f"{command} {long}: takes {one}" for one in values.split(", "))


def json_fields(value: object, path: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        for key, member in value.items():
            yield from json_fields(member, f"{path}.{key}")
    elif isinstance(value, list):
        for member in value:
            yield from json_fields(member, f"{path}[]")
    else:
        kind = "number" if type(value) in (int, float) else "string" if value else None
        yield f"{path}, a {kind}" if kind else path


def file_fields(extension: str, content: bytes) -> Iterator[str]:
    text = content.decode("latin-1")
    if extension.endswith("json"):
        yield from json_fields(json.loads(content))
    elif extension == "graphml":
        yield from map(" ".join, re.findall(r'<key .*for="(\w+)" attr.name="(\w+)"', text))
    elif extension == "vtp":
        yield from re.findall(r'<DataArray Name="(\w+)"', text)
    elif extension == "ply":
        yield from re.findall(r"^property .* (\w+)$", text.split("end_header")[0], re.MULTILINE)


def printed_fields(dartmap: Dartmap) -> Iterator[str]:
    for image in (PLANE, VOLUME, SERIES):
        call = f"info --json {image}"
        fields = json_fields(json.loads(dartmap.output(call) or "{}"))
        yield from (f"{call}: has {field}" for field in fields)
        for call in (f"{table} {image}" for table in ("regions", "frontiers", "junctions")):
            for header in dartmap.output(call).splitlines()[:1]:
                yield from (f"{call}: has {column}" for column in header.split(","))
        for line in dartmap.output(f"dump {image}").splitlines():
            title, _, rest = line.partition(" ")
            columns = re.findall(r"\b[a-z]\w*", rest)
            yield from (f"dump {image}: has {title} {column}" for column in columns)


def exported_fields(dartmap: Dartmap) -> Iterator[str]:
    for image, extensions in FORMATS.items():
        for extension in extensions.split():
            call, file = f"export {image} -o OUT.{extension}", dartmap.folder / f"out.{extension}"
            file.unlink(missing_ok=True)
            if dartmap.run(call).returncode == 0:
                yield f"{call}: writes the file"
                yield from (
                    f"{call}: has {one}" for one in file_fields(extension, file.read_bytes())
                )


def statuses(dartmap: Dartmap) -> Iterator[str]:
    for call in CALLS.strip().splitlines():
        yield f"{call}: exits with {dartmap.run(call).returncode}"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        dartmap = Dartmap(Path(sys.argv[1]).resolve(), Path(folder))
        kinds = flags, printed_fields, exported_fields, statuses
        print(*sorted({fact for kind in kinds for fact in kind(dartmap)}), sep="\n")


if __name__ == "__main__":
    main()
