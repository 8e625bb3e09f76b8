"""Has other people's programs open what `dartmap export` writes. Run by `cargo xtask readers`."""

import argparse
import importlib
import sys
import tempfile
from pathlib import Path

from harness import Harness

# Each reader is a module `check_NAME` with a function `run(harness)`.
READERS = sorted(
    path.stem.removeprefix("check_") for path in Path(__file__).parent.glob("check_*.py")
)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("files", type=Path, nargs="*")
    parser.add_argument("--only", action="append", choices=READERS)
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        harness = Harness(arguments.binary, Path(folder), arguments.files)
        for reader in arguments.only or READERS:
            print(reader, flush=True)
            before = harness.checks
            importlib.import_module(f"check_{reader}").run(harness)
            if harness.checks == before:
                sys.exit(f"{reader} checked nothing")
    print(f"{harness.checks} checks, {harness.failures} failed")
    return 1 if harness.failures else 0


if __name__ == "__main__":
    sys.exit(main())
