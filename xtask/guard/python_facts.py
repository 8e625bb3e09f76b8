"""Prints what a program may rely on in the installed Python package, one fact a line.

Usage: python_facts.py, from the root of the checkout.

A fact stays true when something is added, so a release's facts are among those of every later one.
"""

import inspect
from collections.abc import Callable, Iterator
from contextlib import suppress

import dartmap

# Saved pickles call these by name.
UNPICKLERS = ["from_archive", "from_labels", "from_partial"]
IMAGES = ["landcover.tif", "grains.npy", "series.npy"]
# Python's own bookkeeping, which differs between its versions.
NOT_BEHAVIOUR = {"__doc__", "__module__", "__weakref__", "__firstlineno__", "__static_attributes__"}


def calls(name: str, function: Callable[..., object]) -> Iterator[str]:
    """The ways to call a function: each run of positional arguments, and each keyword."""
    signature = inspect.signature(function)
    parameters = list(signature.parameters.values())
    for count in range(len(parameters) + 1):
        with suppress(TypeError):
            signature.bind(*range(count))
            yield f"{name}({', '.join(parameter.name for parameter in parameters[:count])})"
    for parameter in parameters:
        if parameter.kind in (parameter.POSITIONAL_OR_KEYWORD, parameter.KEYWORD_ONLY):
            yield f"{name}: takes the keyword {parameter.name}"
        if parameter.default is not parameter.empty:
            yield f"{name}: {parameter.name} is {parameter.default!r} by default"


def members(name: str, owner: type) -> Iterator[str]:
    yield from (f"{name}: is a {base.__name__}" for base in owner.__mro__[1:])
    own = [base for base in owner.__mro__ if base.__module__.startswith("dartmap")]
    for attribute in {attribute for base in own for attribute in vars(base)} - NOT_BEHAVIOUR:
        member, path = getattr(owner, attribute), f"{name}.{attribute}"
        if not attribute.startswith("_"):
            yield from calls(path, member) if callable(member) else [f"{path}: is a property"]
        elif attribute.endswith("_") and member is not None:
            yield path


def names() -> Iterator[str]:
    for name in [*dartmap.__all__, "__version__"]:
        if not hasattr(dartmap, name):
            continue
        value, path = getattr(dartmap, name), f"dartmap.{name}"
        yield path
        if isinstance(value, type):
            yield from members(path, value)
        elif callable(value):
            yield from calls(path, value)
    for name in UNPICKLERS:
        if function := getattr(dartmap._native, name, None):
            yield from calls(f"dartmap._native.{name}", function)


def results(image: str) -> Iterator[str]:
    map = dartmap.read(f"testdata/{image}")
    yield from (f"summary() has {key}" for key in map.summary())
    for table in ["regions", "frontiers"] + ["junctions"] * (len(map.shape) < 4):
        for name, column in getattr(map, table)().items():
            yield f"{table}() has {name}, of {column.dtype}"
    graph = map.to_networkx()
    for kind, cells in [("node", graph.nodes), ("edge", graph.edges)]:
        for *_, attributes in cells(data=True):
            yield from (f"to_networkx() has {kind} {key}" for key in attributes)
    if len(map.shape) == 2:
        feature = map.polygons().__geo_interface__["features"][0]
        yield from (f"polygons() has {key}" for key in feature["properties"])


def main() -> None:
    # The names come first, so that one that is lost is reported even if `results` trips on it.
    print(*sorted(set(names())), sep="\n", flush=True)
    for image in IMAGES:
        print(*sorted({f"{image}: {fact}" for fact in results(image)}), sep="\n")


if __name__ == "__main__":
    main()
