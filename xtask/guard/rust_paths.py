"""The public paths of a set of crates, from rustdoc's JSON, with re-exports followed."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = Any
# Where an item is defined, which is often a private module. It is the same seen from every crate.
Definition = tuple[str, ...]

FORMAT_VERSION = 57
STANDARD = ("core", "alloc", "std")


def variant(tagged: Json) -> tuple[str, Json]:
    """The name and the content of one of rustdoc's enum values."""
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


class Crate:
    def __init__(self, file: Path) -> None:
        document = json.loads(file.read_text(encoding="utf-8"))
        if (found := document["format_version"]) != FORMAT_VERSION:
            raise SystemExit(f"{file} has rustdoc's format {found}, and not {FORMAT_VERSION}")
        self.name = file.stem
        self.items: dict[int, Json] = {int(id): item for id, item in document["index"].items()}
        self.root = self.items[document["root"]]
        self._paths = document["paths"]

    def definition(self, id: int) -> Definition | None:
        entry = self._paths.get(str(id))
        # A macro may have the name of a module or a function.
        return entry and (*entry["path"], entry["kind"])


class PublicPaths:
    def __init__(self, crates: list[Crate]) -> None:
        self.crates = {crate.name: crate for crate in crates}
        self._modules = {
            crate.definition(id): (crate, item)
            for crate in crates
            for id, item in crate.items.items()
            if "module" in item["inner"]
        }
        self.of_crate = {crate.name: list(self._walk(crate)) for crate in crates}
        self._best: dict[Definition, str] = {}
        for crate in crates:
            for path, definition in sorted(self.of_crate[crate.name], key=lambda at: len(at[0])):
                if definition[0] == crate.name:
                    self._best.setdefault(definition, path)

    def name(self, definition: Definition | None) -> str | None:
        """The path by which a user writes an item, or `None` if there is none."""
        if definition is None or definition[0] in self.crates:
            return self._best.get(definition or ())
        crate, *modules, name, _ = definition
        if crate in STANDARD:
            depth = 2 if modules[1:] in (["atomic"], ["mpsc"]) else 1
            return "::".join(["std", *modules[:depth], name])
        if crate == "ndarray":
            return f"dartmap::ndarray::{name}"
        if modules == ["graph_impl"]:
            return f"petgraph::graph::{name}"
        return f"{crate.removesuffix('_core')}::{name}"

    def _walk(self, start: Crate) -> Iterator[tuple[str, Definition]]:
        """Every path into a crate. It enters the crates that this re-exports, but not theirs."""
        pending = [(start.name, start, start.root)]
        while pending:
            prefix, crate, module = pending.pop(0)
            for name, definition in self._members(crate, module):
                yield f"{prefix}::{name}", definition
                if definition in self._modules:
                    owner, inner = self._modules[definition]
                    if crate in (start, owner):
                        pending.append((f"{prefix}::{name}", owner, inner))

    def _members(self, crate: Crate, module: Json) -> Iterator[tuple[str, Definition]]:
        for id in module["inner"]["module"]["items"]:
            name, (kind, content) = crate.items[id]["name"], variant(crate.items[id]["inner"])
            if kind == "use":
                name, id = content["name"], content["id"]
            definition = crate.definition(id)
            if definition is None:
                raise SystemExit(f"rustdoc does not say what {crate.name}'s `{name}` is")
            if kind == "use" and content["is_glob"]:
                yield from self._members(*self._modules[definition])
            else:
                yield name, definition
