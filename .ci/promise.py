"""Writes tests/api.rs, a program that uses the whole public Rust API, so that later changes must keep it compiling.

Run it at a release and at no other time: `python3 .ci/promise.py`. It reads rustdoc's JSON, whose format is not stable;
that is why the program is kept, and not made anew by each check. An argument names a folder that has the JSON already.
"""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
# A crate whose front page has these words is not promised, but for what another crate re-exports of it.
INTERNAL = "inner part of Klauzula"
# The compiler implements these, and a stable program cannot name them.
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "UnsafeUnpin"}
PRELUDE = {
    "AsRef", "Box", "Clone", "Copy", "Default", "DoubleEndedIterator", "Eq", "ExactSizeIterator", "Fn", "FnMut", "FnOnce",
    "From", "Into", "IntoIterator", "Iterator", "Option", "Ord", "PartialEq", "PartialOrd", "Result", "Send", "String",
    "Sync", "TryFrom", "Unpin", "Vec",
}
# Where another project's items can be named, if not at the top of the crate that defines them.
EXPORTED_AT = {"serde_core": "serde", "jiff": "jiff::civil"}
HEAD = """\
// Written by .ci/promise.py at the release of {version}. Do not edit it.
//! The public Rust API of the last release. Each path, signature, field, variant and trait here must keep compiling.
#![allow(warnings, clippy::all, reason = "it is compiled, and never run")]
#![cfg_attr(rustfmt, rustfmt::skip)]

fn main() {{}}
"""

Json = dict[str, Any]
Definition = tuple[str, ...]


@dataclass
class Item:
    """An item, with the JSON of the crate that defines it."""

    crate: Json
    json: Json

    def child(self, number: int) -> "Item":
        return Item(self.crate, self.crate["index"][str(number)])


def variant_of(tagged: Json | str) -> tuple[str, Any]:
    """The name and the content of a Rust enum's value, as serde writes it."""
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


def definition(crate: Json, number: int) -> Definition:
    """What an item is known by in the JSON of every crate."""
    summary = crate["paths"][str(number)]
    return (summary["kind"], *summary["path"])


def angled(parts: list[str]) -> str:
    return f"<{', '.join(parts)}>" if parts else ""


class Api:
    """Every promised item with its public paths. A re-export is followed into the crate that defines the item."""

    def __init__(self, crates: dict[str, Json]) -> None:
        self.items = {
            definition(crate, item["id"]): Item(crate, item)
            for crate in crates.values()
            for number, item in crate["index"].items()
            if item["crate_id"] == 0 and number in crate["paths"]
        }
        self.paths: dict[Definition, list[str]] = {}
        for name, crate in crates.items():
            root = Item(crate, {}).child(crate["root"])
            if INTERNAL not in root.json["docs"]:
                self.add_module(root, name)
        for defined, paths in self.paths.items():
            paths.sort(key=lambda path: (not path.startswith(f"{defined[1]}::"), path))

    def add_module(self, module: Item, path: str) -> None:
        for member in map(module.child, module.json["inner"]["module"]["items"]):
            kind, inner = variant_of(member.json["inner"])
            named = inner if kind == "use" else member.json
            defined = definition(module.crate, named["id"])
            if kind == "use" and inner["is_glob"]:
                raise NotImplementedError(f"a glob in {path}")
            if defined[0] == "module":
                self.add_module(self.items[defined], f"{path}::{named['name']}")
            # An item of ours that its own crate's JSON lacks is hidden.
            elif defined in self.items or not defined[1].startswith("klauzula"):
                self.paths.setdefault(defined, []).append(f"{path}::{named['name']}")


class NotPromised(Exception):
    """A type is ours, and has no promised path."""


@dataclass
class Writer:
    """Writes types and signatures as Rust."""

    api: Api
    crate: Json
    self_type: str = "Self"
    # What an elided lifetime stands for.
    elided: str = "'_"

    def path(self, path: Json) -> str:
        defined = definition(self.crate, path["id"])
        _, crate, *modules, name = defined
        if crate.startswith("klauzula") and defined not in self.api.paths:
            raise NotPromised("::".join(defined[1:]))
        if crate.startswith("klauzula"):
            name = self.api.paths[defined][0]
        elif crate not in ("core", "alloc", "std"):
            name = f"{'jiff' if defined[1:] == ('jiff', 'error', 'Error') else EXPORTED_AT.get(crate, crate)}::{name}"
        elif name not in PRELUDE or modules[0] in ("fmt", "io"):
            name = f"std::{modules[0]}::{name}"
        return name + self.arguments(path["args"])

    def arguments(self, arguments: Json | None) -> str:
        if arguments is None:
            return ""
        kind, inner = variant_of(arguments)
        if kind == "parenthesized":
            return f"({', '.join(map(self.type, inner['inputs']))}){self.output(inner['output'])}"
        given = [self.type(it["type"]) if "type" in it else self.lifetime(it["lifetime"]) for it in inner["args"]]
        bound = [f"{it['name']} = {self.type(it['binding']['equality']['type'])}" for it in inner["constraints"]]
        return angled(given + bound)

    def output(self, output: Json | None) -> str:
        return f" -> {self.type(output)}" if output else ""

    def lifetime(self, name: str | None) -> str:
        return self.elided if name in (None, "'_") else str(name)

    def bounds(self, bounds: list[Json]) -> str:
        written = []
        for kind, inner in map(variant_of, bounds):
            if kind == "trait_bound":
                written.append("?Sized" if inner["modifier"] == "maybe" else self.path(inner["trait"]))
            elif kind == "use":
                written.append(f"use<{', '.join(variant_of(it)[1] for it in inner)}>")
            else:
                written.append(inner)
        return " + ".join(written)

    def type(self, tagged: Json) -> str:
        kind, inner = variant_of(tagged)
        match kind:
            case "resolved_path":
                return self.path(inner)
            case "primitive" | "generic":
                return self.self_type if inner == "Self" else str(inner)
            case "borrowed_ref":
                lifetime = f"{self.lifetime(inner['lifetime'])} ".removeprefix("'_ ")
                return f"&{lifetime}{'mut ' * inner['is_mutable']}{self.type(inner['type'])}"
            case "tuple":
                return f"({', '.join(map(self.type, inner))}{',' * (len(inner) == 1)})"
            case "slice":
                return f"[{self.type(inner)}]"
            case "array":
                return f"[{self.type(inner['type'])}; {inner['len']}]"
            case "impl_trait":
                return f"impl {self.bounds(inner)}"
            case "dyn_trait":
                return f"(dyn {' + '.join(self.path(it['trait']) for it in inner['traits'])})"
        raise NotImplementedError(kind)

    def parameters(self, generics: Json) -> list[str]:
        if generics["where_predicates"]:
            raise NotImplementedError("a where clause")
        written = []
        for parameter in generics["params"]:
            kind, inner = variant_of(parameter["kind"])
            if kind == "lifetime":
                written.append(parameter["name"])
            elif not inner["is_synthetic"]:
                written.append(f"{parameter['name']}: {self.bounds(inner['bounds'])}")
        return written

    def function(self, item: Json, path: str, outer: list[str]) -> str:
        """A function of the same signature, which calls it."""
        function = item["inner"]["function"]
        inputs, header = function["sig"]["inputs"], function["header"]
        parameters = outer + self.parameters(function["generics"])
        types, result = [self.type(it) for _, it in inputs], self
        if inputs and inputs[0][0] == "self" and types[0].startswith("&") and not types[0].startswith("&'"):
            parameters, types[0] = ["'this", *parameters], f"&'this {types[0][1:]}"
            result = Writer(self.api, self.crate, self.self_type, "'this")
        names = ["this" if name == "self" else name if name.isidentifier() and name != "_" else "it" for name, _ in inputs]
        return (
            f"{'const ' * header['is_const']}{'async ' * header['is_async']}fn {item['name']}{angled(parameters)}"
            f"({', '.join(map(': '.join, zip(names, types)))}){result.output(function['sig']['output'])}"
            f" {{ {path}({', '.join(names)}){'.await' * header['is_async']} }}"
        )

    def pattern(self, item: Item, path: str, shape: Json | str, member: Json) -> str:
        """A match arm for a struct or a variant, which states the type of each field."""
        kind, inner = variant_of(shape)
        numbers = inner if kind == "tuple" else inner["fields"] if inner else []
        fields = [item.child(number).json for number in numbers if number is not None]
        is_open = "non_exhaustive" in member["attrs"] or None in numbers
        is_open = is_open or (isinstance(inner, dict) and inner["has_stripped_fields"])
        bindings = [f"{field['name']}: f{place}" for place, field in enumerate(fields)] + [".."] * is_open
        # A pointer, since a reference would be coerced to another type.
        types = "".join(
            f"\n            let _: *const {self.type(field['inner']['struct_field'])} = f{place};"
            for place, field in enumerate(fields)
        )
        return f"        {path} {{ {', '.join(bindings)} }} => {{{types}{chr(10) + ' ' * 8 if types else ''}}}"


def shape_of(item: Item, writer: Writer, lifetimes: str) -> Iterator[str]:
    kind, inner = variant_of(item.json["inner"])
    yield f"fn _shape{lifetimes}(this: &{writer.self_type}) {{ match this {{"
    if kind == "struct":
        yield writer.pattern(item, "This", inner["kind"], item.json)[4:]
    else:
        for variant in (item.child(number).json for number in inner["variants"]):
            yield writer.pattern(item, f"This::{variant['name']}", variant["inner"]["variant"]["kind"], variant)[4:]
        if "non_exhaustive" in item.json["attrs"] or inner["has_stripped_variants"]:
            yield "    _ => {}"
    yield "} }"
    if kind == "enum":
        # A pattern in braces fits any variant, so these say that each can still be made in its own way.
        for variant in (item.child(number).json for number in inner["variants"]):
            shape, fields = variant_of(variant["inner"]["variant"]["kind"])
            if shape != "struct" and "non_exhaustive" not in variant["attrs"]:
                arguments = f"({', '.join('loop {}' for _ in fields)})" if shape == "tuple" else ""
                yield f"fn _make_{variant['name']}() {{ This::{variant['name']}{arguments}; }}"


def members_of(api: Api, item: Item) -> Iterator[str]:
    """The methods, constants and traits of a type."""
    traits: dict[tuple[str, str], list[str]] = {}
    for number in variant_of(item.json["inner"])[1]["impls"]:
        block = item.child(number).json["inner"]["impl"]
        if block["blanket_impl"] or block["is_negative"]:
            continue
        writer = Writer(api, item.crate, elided="'static" if block["trait"] else "'_")
        members = [item.child(number).json for number in block["items"]]
        if block["trait"] is None:
            parameters = writer.parameters(block["generics"])
            writer.self_type = "This" + writer.arguments(block["for"]["resolved_path"]["args"])
            if "'_" in writer.self_type:
                parameters, writer.self_type = ["'own", *parameters], writer.self_type.replace("'_", "'own")
            for member in members:
                if constant := member["inner"].get("assoc_const"):
                    yield f"const {member['name']}: {writer.type(constant['type'])} = This::{member['name']};"
                else:
                    yield writer.function(member, f"This::{member['name']}", parameters)
        elif definition(item.crate, block["trait"]["id"])[-1] not in UNSTABLE_TRAITS:
            try:
                writer.self_type = writer.type(block["for"])
                bound = writer.path(block["trait"])
                for member in members:
                    if associated := member["inner"].get("assoc_type"):
                        opening = f"{bound[:-1]}, " if bound.endswith(">") else f"{bound}<"
                        bound = f"{opening}{member['name']} = {writer.type(associated['type'])}>"
            except NotPromised:
                continue
            parameters = [it for it in writer.parameters(block["generics"]) if it != "'de"]
            bounds = traits.setdefault((angled(parameters), writer.self_type), [])
            bounds.append(f"for<'de> {bound}" if "'de" in bound else bound)
    for place, ((lifetimes, subject), bounds) in enumerate(traits.items()):
        yield f"fn _traits{place}{lifetimes}(this: {subject}) -> impl {' + '.join(sorted(bounds))} {{ this }}"


def uses_of(api: Api, defined: Definition, paths: list[str]) -> Iterator[str]:
    if defined not in api.items:
        # Another project's type. It must stay that type.
        _, crate, *_, name = defined
        for place, path in enumerate(paths):
            yield f"fn _path{place}(this: {path}) -> {EXPORTED_AT.get(crate, crate)}::{name} {{ this }}"
        return
    item = api.items[defined]
    kind, inner = variant_of(item.json["inner"])
    writer = Writer(api, item.crate)
    if kind == "function":
        for place, path in enumerate(paths):
            yield writer.function({**item.json, "name": f"path{place}"}, path, [])
    elif kind in ("constant", "static"):
        for place, path in enumerate(paths):
            yield f"fn path{place}() {{ let _: *const {writer.type(inner['type'])} = &{path}; }}"
    elif kind in ("struct", "enum", "type_alias"):
        lifetimes = angled(writer.parameters(inner["generics"]))
        writer.self_type = f"This{lifetimes}"
        yield f"use {paths[0]} as This;"
        others = [path + lifetimes for path in paths[1:]] + ([writer.type(inner["type"])] if "type" in inner else [])
        for place, other in enumerate(others):
            yield f"fn _same{place}{lifetimes}(this: {other}) -> This{lifetimes} {{ this }}"
        if kind != "type_alias":
            yield from shape_of(item, writer, lifetimes)
            yield from members_of(api, item)
    else:
        raise NotImplementedError(f"{paths[0]} is a {kind}")


def documented() -> Path:
    """Has rustdoc write its JSON, in a build folder of its own, since the setting would make the usual one stale."""
    folder = ROOT / "target" / "promise"
    settings = {"RUSTC_BOOTSTRAP": "1", "RUSTDOCFLAGS": "-Zunstable-options --output-format json"}
    command = ["cargo", "doc", "--workspace", "--no-deps", "--locked", "--target-dir", str(folder)]
    subprocess.run(command, check=True, cwd=ROOT, env={**os.environ, **settings})
    return folder / "doc"


def main(arguments: list[str]) -> None:
    folder = Path(arguments[0]) if arguments else documented()
    crates = {file.stem: json.loads(file.read_bytes()) for file in sorted(folder.glob("klauzula*.json"))}
    api = Api(crates)
    program = HEAD.format(version=crates["klauzula"]["crate_version"])
    for defined, paths in sorted(api.paths.items(), key=lambda entry: entry[1]):
        lines = "".join(f"    {line}\n" for line in uses_of(api, defined, paths))
        program += f"\nmod {paths[0].replace('::', '_')} {{\n{lines}}}\n"
    (ROOT / "tests" / "api.rs").write_text(program, "utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
