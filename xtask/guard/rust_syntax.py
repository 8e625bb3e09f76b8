"""Writes the types, bounds and generics of rustdoc's JSON as Rust that compiles in any crate."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from rust_paths import Crate, Json, PublicPaths, variant


class Unnameable(Exception):
    """An item has no public path, like the supertrait of a sealed trait."""


def angled(parts: Iterable[str]) -> str:
    joined = ", ".join(parts)
    return f"<{joined}>" if joined else ""


@dataclass(frozen=True)
class Syntax:
    paths: PublicPaths
    crate: Crate
    self_type: str = "Self"
    # What to write for a lifetime that the source leaves out.
    elided: str = "'_"
    # Whether to write a real type for each `impl Iterator`.
    is_concrete: bool = False

    def type(self, tagged: Json) -> str:
        match variant(tagged):
            case "generic", "Self":
                return self.self_type
            case "generic" | "primitive", name:
                return "!" if name == "never" else name
            case "resolved_path", path:
                return self.path(path)
            case "tuple", [only]:
                return f"({self.type(only)},)"
            case "tuple", members:
                return f"({', '.join(map(self.type, members))})"
            case "slice", element:
                return f"[{self.type(element)}]"
            case "array", array:
                return f"[{self.type(array['type'])}; {array['len']}]"
            case "borrowed_ref", reference:
                lifetime = f"&{self.lifetime(reference['lifetime'])} ".replace("&'_ ", "&")
                target = self.type(reference["type"])
                is_sum = target.startswith(("dyn ", "impl ")) and " + " in target
                mutable = "mut " * reference["is_mutable"]
                return lifetime + mutable + (f"({target})" if is_sum else target)
            case "dyn_trait", dynamic:
                bounds = [self.trait_bound(bound) for bound in dynamic["traits"]]
                lifetimes = [self.lifetime(dynamic["lifetime"])] if dynamic["lifetime"] else []
                return "dyn " + " + ".join(bounds + lifetimes)
            case "impl_trait", bounds if self.is_concrete:
                (item,) = bounds[0]["trait_bound"]["trait"]["args"]["angle_bracketed"][
                    "constraints"
                ]
                return f"std::iter::Empty<{self.type(item['binding']['equality']['type'])}>"
            case "impl_trait", bounds:
                return f"impl {self.bounds(bounds)}"
            case "function_pointer", pointer:
                inputs = [input for _, input in pointer["sig"]["inputs"]]
                return "fn" + self.call_shape(inputs, pointer["sig"]["output"])
            case "qualified_path", member:
                owner = self.type(member["self_type"])
                # The source wrote `T::Name`, and rustdoc then leaves out the trait's arguments.
                if not member["trait"]["path"] and owner.isidentifier():
                    return f"{owner}::{member['name']}"
                return f"<{owner} as {self.path(member['trait'])}>::{member['name']}"
        raise SystemExit(f"this kind of type cannot be written yet: {tagged}")

    def lifetime(self, name: str | None) -> str:
        return self.elided if name in (None, "'_") else name

    def name(self, id: int) -> str:
        name = self.paths.name(self.crate.definition(id))
        if name is None:
            raise Unnameable(self.crate.definition(id))
        return name

    def path(self, path: Json, constraints: Iterable[str] = ()) -> str:
        name, arguments = self.name(path["id"]), []
        match variant(path["args"] or "none"):
            case "parenthesized", call:
                return name + self.call_shape(call["inputs"], call["output"])
            case "angle_bracketed", given:
                arguments = [*map(self.argument, given["args"])]
                arguments += map(self.constraint, given["constraints"])
        return name + angled([*arguments, *constraints])

    def call_shape(self, inputs: list[Json], output: Json) -> str:
        # A callable elides lifetimes of its own.
        inner = replace(self, elided="'_")
        return f"({', '.join(map(inner.type, inputs))}){inner.returns(output)}"

    def returns(self, output: Json) -> str:
        return f" -> {self.type(output)}" if output else ""

    def argument(self, tagged: Json) -> str:
        match variant(tagged):
            case "lifetime", name:
                return self.lifetime(name)
            case "const", constant:
                return constant["expr"]
            case _, content:
                return self.type(content)

    def constraint(self, constraint: Json) -> str:
        match variant(constraint["binding"]):
            case "equality", term:
                return f"{constraint['name']} = {self.argument(term)}"
            case _, bounds:
                return f"{constraint['name']}: {self.bounds(bounds)}"

    def trait_bound(self, bound: Json) -> str:
        binder = angled(parameter["name"] for parameter in bound["generic_params"])
        maybe = "?" * (bound.get("modifier") == "maybe")
        return (binder and f"for{binder} ") + maybe + self.path(bound["trait"])

    def bound(self, tagged: Json) -> str:
        match variant(tagged):
            case "trait_bound", bound:
                return self.trait_bound(bound)
            case "outlives", lifetime:
                return self.lifetime(lifetime)
            case _, captured:
                names = (variant(capture)[1] for capture in captured)
                return f"use<{', '.join(map(self.lifetime, names))}>"

    def bounds(self, bounds: list[Json]) -> str:
        return " + ".join(map(self.bound, bounds))

    def generics(self, generics: Json) -> "Generics":
        parameters, predicates = [], []
        for parameter in generics["params"]:
            name, (kind, content) = parameter["name"], variant(parameter["kind"])
            if kind == "const":
                parameters.append((name, f"const {name}: {self.type(content['type'])}"))
            # Rustdoc also lists each `impl Trait` argument as a parameter.
            elif not content.get("is_synthetic") and name != "'_":
                is_lifetime = kind == "lifetime"
                bounds = content["outlives"] if is_lifetime else map(self.bound, content["bounds"])
                parameters.append((name, f"{name}: {' + '.join(bounds)}".removesuffix(": ")))
        for kind, content in map(variant, generics["where_predicates"]):
            if kind == "lifetime_predicate":
                predicates.append(f"{content['lifetime']}: {' + '.join(content['outlives'])}")
            else:
                binder = angled(parameter["name"] for parameter in content["generic_params"])
                bounded = (binder and f"for{binder} ") + self.type(content["type"])
                predicates.append(f"{bounded}: {self.bounds(content['bounds'])}")
        return Generics(tuple(parameters), tuple(predicates))


@dataclass(frozen=True)
class Generics:
    # Each parameter's name and its declaration.
    parameters: tuple[tuple[str, str], ...] = ()
    predicates: tuple[str, ...] = ()

    def __add__(self, other: "Generics") -> "Generics":
        return Generics(self.parameters + other.parameters, self.predicates + other.predicates)

    def and_parameter(self, name: str, bounds: str = "") -> "Generics":
        return self + Generics(((name, f"{name}: {bounds}" if bounds else name),))

    def bounded_by(self, other: "Generics") -> "Generics":
        """Adds the bounds that another list puts on the same parameters."""
        inline = (line for name, line in other.parameters if line.startswith(f"{name}:"))
        # `?Sized` may be said only once.
        lines = (re.sub(r"( \+|:) \?\S+$", "", line) for line in (*inline, *other.predicates))
        return self + Generics(predicates=tuple(line for line in lines if ": " in line))

    @property
    def names(self) -> list[str]:
        return [name for name, _ in self.parameters]

    @property
    def declared(self) -> str:
        lifetimes_first = sorted(self.parameters, key=lambda parameter: parameter[0][0] != "'")
        return angled(declaration for _, declaration in lifetimes_first)

    @property
    def where(self) -> str:
        return f" where {', '.join(self.predicates)}" if self.predicates else ""
