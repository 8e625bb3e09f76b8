"""Writes Rust that uses every public item of some crates, so that the compiler holds them to it.

Usage: rust_items.py OUTPUT_FOLDER RUSTDOC_JSON...

Each line compiles for as long as a user's code would: it calls a function with the released
signature, takes a type apart, or implements a trait. So an item is free to move to another crate.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from rust_paths import Crate, Json, PublicPaths, variant
from rust_syntax import Generics, Syntax, Unnameable, angled

HEADER = "// Written by `cargo xtask record`. Never edit it: users' programs rely on each line.\n"
ROOT = "#![allow(warnings)]\n\nfn any<T>() -> T { loop {} }\n\n"
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}
# Names for what the source leaves unnamed.
BORROW, HEADER_LIFETIME, IMPLEMENTOR = "'borrow", "'any", "This"


def check(generics: Generics, signature: str, body: str, prefix: str = "") -> str:
    function = f"{prefix}fn f{generics.declared}{signature}{generics.where}"
    return f"const _: () = {{ {function} {{ {body} }} }};"


def imports(paths: PublicPaths, crate: Crate) -> Iterator[str]:
    for path, _ in paths.of_crate[crate.name]:
        yield f"use {path} as _;"


def call(syntax: Syntax, outer: Generics, callee: str, function: Json) -> str:
    """Calls a function from one that has its released signature."""
    inputs, output = function["sig"]["inputs"], function["sig"]["output"]
    own = syntax.generics(function["generics"])
    # A method's elided lifetimes follow `&self`, which a free function has to spell out.
    borrowing = replace(syntax, elided=BORROW)
    returns = borrowing.returns(output)
    borrows = BORROW in returns
    has_receiver = bool(inputs) and inputs[0][0] == "self" and "borrowed_ref" in inputs[0][1]
    names = [f"a{place}" for place in range(len(inputs))]
    types = [
        (borrowing if borrows and (place == 0 or not has_receiver) else syntax).type(input)
        for place, (_, input) in enumerate(inputs)
    ]
    arguments = ", ".join(f"{name}: {type}" for name, type in zip(names, types, strict=True))
    turbofish = angled(name for name in own.names if name[0] != "'")
    body = f"{callee}{turbofish and '::' + turbofish}({', '.join(names)})"
    generics = (outer + own).and_parameter(BORROW) if borrows else outer + own
    prefix = "const " * function["header"]["is_const"]
    return check(generics, f"({arguments}){returns}", body, prefix)


def members(syntax: Syntax, generics: Generics, owner: str, ids: list[int]) -> Iterator[str]:
    """Uses the functions and the constants of an `impl` block or a trait."""
    for item in map(syntax.crate.items.get, ids):
        path = f"{owner}::{item['name']}"
        match variant(item["inner"]):
            case "function", function:
                yield call(syntax, generics, path, function)
            case "assoc_const", constant:
                type = replace(syntax, elided="'static").type(constant["type"])
                yield check(generics, f"() -> {type}", path, "const ")
            case "assoc_type", {"bounds": [_, *_] as bounds}:
                yield check(generics, f"(x: {path}) -> impl {syntax.bounds(bounds)}", "x")


def arm(syntax: Syntax, path: str, item: Json) -> str:
    """A match arm that names each public field of a struct or a variant, with its type."""
    kind, content = variant(variant(item["inner"])[1]["kind"])
    is_open = "non_exhaustive" in item["attrs"]
    if content is None and not is_open:
        return f"{path} => {{}}"
    if isinstance(content, dict):
        ids, is_open = content["fields"], is_open or content["has_stripped_fields"]
    else:
        ids = [id for id in content or [] if id is not None]
        is_open = is_open or None in (content or [])
    fields = [syntax.crate.items[id] for id in ids]
    names = [f"f{place}" for place in range(len(fields))]
    if kind == "tuple" and not is_open:
        pattern = f"{path}({', '.join(names)})"
    else:
        named = [f"{field['name']}: {name}" for field, name in zip(fields, names, strict=True)]
        pattern = f"{path} {{ {', '.join(named + ['..'] * is_open)} }}"
    types = (syntax.type(field["inner"]["struct_field"]) for field in fields)
    checks = (f"let _: *const {type} = {name}; " for type, name in zip(types, names, strict=True))
    return f"{pattern} => {{ {''.join(checks)}}}"


def data_type(syntax: Syntax, path: str, item: Json) -> Iterator[str]:
    kind, content = variant(item["inner"])
    generics = syntax.generics(content["generics"])
    full = path + angled(generics.names)
    syntax = replace(syntax, self_type=full)
    if kind == "type_alias":
        yield check(generics, f"(x: {syntax.type(content['type'])}) -> {full}", "x")
    elif kind == "struct":
        yield check(generics, f"(x: &{full})", f"match x {{ {arm(syntax, path, item)} }}")
    else:
        variants = [syntax.crate.items[id] for id in content["variants"]]
        arms = [arm(syntax, f"{path}::{one['name']}", one) for one in variants]
        arms += ["_ => {}"] * ("non_exhaustive" in item["attrs"])
        lines = "".join(f"\n    {line}" for line in arms)
        yield check(generics, f"(x: &{full})", f"match {'x' if arms else '*x'} {{{lines}\n}}")
    definition = syntax.crate.definition(item["id"])
    for found in syntax.paths.of_crate.values():
        for other in (other for other, target in found if target == definition and other != path):
            yield check(generics, f"(x: {other}{angled(generics.names)}) -> {full}", "x")
    # A default argument may be left out.
    parameters = [(one["name"], variant(one["kind"])[1]) for one in content["generics"]["params"]]
    needed = [name for name, details in parameters if not details.get("default")]
    if len(needed) < len(parameters):
        yield f"const _: () = {{ type Short{angled(needed)} = {path}{angled(needed)}; }};"


def trait(syntax: Syntax, path: str, content: Json) -> Iterator[str]:
    generics = syntax.generics(content["generics"])
    full = path + angled(generics.names)
    user = replace(syntax, self_type=IMPLEMENTOR)
    yield from members(
        user,
        generics.and_parameter(IMPLEMENTOR, full),
        f"<{IMPLEMENTOR} as {full}>",
        content["items"],
    )
    for bound in content["bounds"]:
        with suppress(Unnameable):
            signature = f"(x: {IMPLEMENTOR}) -> impl {user.bound(bound)}"
            yield check(generics.and_parameter(IMPLEMENTOR, full), signature, "x")
    items = [syntax.crate.items[id] for id in content["items"]]
    if content["is_dyn_compatible"] and not any("assoc_type" in item["inner"] for item in items):
        yield check(generics, f"(x: &dyn {full})", "")
    # Users cannot implement a trait that every fitting type has, nor one that is sealed.
    blocks = (syntax.crate.items[id]["inner"]["impl"] for id in content["implementations"])
    if any("generic" in block["for"] for block in blocks):
        return
    with suppress(Unnameable):
        required = [item for item in items if not variant(item["inner"])[1].get("has_body")]
        for chosen in [required] if required == items else [required, items]:
            yield implementation(syntax, generics, full, syntax.bounds(content["bounds"]), chosen)


def implementation(
    syntax: Syntax, generics: Generics, trait: str, supertraits: str, items: list[Json]
) -> str:
    lines = []
    for item in items:
        name, (kind, content) = item["name"], variant(item["inner"])
        if kind == "assoc_type":
            generics = generics.and_parameter(f"Any{name}", syntax.bounds(content["bounds"]))
            lines.append(f"type {name} = Any{name};")
        elif kind == "assoc_const":
            lines.append(f"const {name}: {syntax.type(content['type'])} = panic!();")
        else:
            own, output = syntax.generics(content["generics"]), content["sig"]["output"]
            arguments = ", ".join(
                f"{argument if argument == 'self' else '_'}: {syntax.type(type)}"
                for argument, type in content["sig"]["inputs"]
            )
            value = replace(syntax, is_concrete=True).type(output) if output else "()"
            signature = f"fn {name}{own.declared}({arguments}){syntax.returns(output)}{own.where}"
            lines.append(f"{signature} {{ crate::any::<{value}>() }}")
    # The supertraits are assumed, and not implemented: one more of them does not compile.
    generics = generics.and_parameter(IMPLEMENTOR)
    generics += Generics(predicates=(f"Self: {supertraits}",) if supertraits else ())
    mine = "Mine" + angled(generics.names)
    declaration = f"struct {mine}({', '.join(generics.names)});"
    header = f"impl{generics.declared} {trait} for {mine}{generics.where}"
    body = "".join(f"\n    {line}" for line in lines)
    return f"const _: () = {{ {declaration} {header} {{{body}\n}} }};"


def impl_blocks(syntax: Syntax) -> Iterator[str]:
    """Uses every inherent item, and asks each type for its traits, automatic ones too."""
    traits: dict[tuple[Generics, str], list[str]] = defaultdict(list)
    for item in syntax.crate.items.values():
        block = item["inner"].get("impl")
        if not block or item["crate_id"] or block["blanket_impl"] or block["is_negative"]:
            continue
        header = replace(syntax, elided=HEADER_LIFETIME)
        try:
            target = header.type(block["for"])
            header = replace(header, self_type=target)
            generics = header.generics(block["generics"])
            bound = block["trait"] and header.path(block["trait"], associated(header, block))
        except Unnameable:
            continue
        if block["is_synthetic"]:
            # Rustdoc leaves the type's own bounds out of its automatic traits.
            _, definition = variant(
                syntax.crate.items[block["for"]["resolved_path"]["id"]]["inner"]
            )
            generics = header.generics(definition["generics"]).bounded_by(generics)
        if HEADER_LIFETIME in f"{target}{bound}":
            generics = generics.and_parameter(HEADER_LIFETIME)
        if not bound:
            inside = replace(syntax, self_type=target)
            yield from members(inside, generics, f"<{target}>", block["items"])
        elif bound.rpartition("::")[2] not in UNSTABLE_TRAITS:
            traits[generics, target].append(bound)
    for (generics, target), bounds in traits.items():
        signature = f"(x: Box<{target}>) -> Box<impl ?Sized + {' + '.join(sorted(bounds))}>"
        yield check(generics, signature, "x")


def associated(syntax: Syntax, block: Json) -> Iterator[str]:
    for item in filter(None, map(syntax.crate.items.get, block["items"])):
        if alias := item["inner"].get("assoc_type"):
            yield f"{item['name']} = {syntax.type(alias['type'])}"


def definitions(syntax: Syntax) -> Iterator[str]:
    for id, item in syntax.crate.items.items():
        path = None if item["crate_id"] else syntax.paths.name(syntax.crate.definition(id))
        match variant(item["inner"]) if path else None:
            case "function", function:
                yield call(syntax, Generics(), path, function)
            case "struct" | "enum" | "type_alias", _:
                yield from data_type(syntax, path, item)
            case "trait", content:
                yield from trait(syntax, path, content)
            case "constant" | "static", content:
                yield f"const _: &{syntax.type(content['type'])} = &{path};"


def shortened(source: str) -> str:
    """Leaves out the paths of what the prelude has."""
    prelude = (
        "Option Result Vec String Box Clone Copy Send Sync Sized Unpin Default PartialEq Eq "
        "PartialOrd Ord From Into TryFrom AsRef Iterator IntoIterator ExactSizeIterator "
        "DoubleEndedIterator FromIterator Extend Fn FnMut FnOnce"
    )
    return re.sub(rf"\bstd::(?!io|fmt)\w+::({prelude.replace(' ', '|')})\b", r"\1", source)


def main() -> None:
    folder, *files = map(Path, sys.argv[1:])
    paths = PublicPaths([Crate(file) for file in sorted(files)])
    for name, crate in paths.crates.items():
        syntax = Syntax(paths, crate)
        parts = imports(paths, crate), definitions(syntax), impl_blocks(syntax)
        source = "\n\n".join("\n".join(sorted(set(part))) for part in parts)
        (folder / f"{name}.rs").write_text(f"{HEADER}\n{shortened(source)}\n", encoding="utf-8")
    modules = "".join(f"mod {name};\n" for name in paths.crates)
    (folder / "lib.rs").write_text(HEADER + ROOT + modules, encoding="utf-8")


if __name__ == "__main__":
    main()
