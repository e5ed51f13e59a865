"""Finds and reads the files of a rule set, and keeps a stranger's rule set out of other files."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from math import prod
from pathlib import Path
from typing import Any

from crosscode import data, limits
from crosscode.errors import InputError, Place, quote, suggest
from crosscode.language.faults import Faults
from crosscode.language.schema import schema_faults
from crosscode.read.document import parse_document, read_document
from crosscode.read.text import read_text
from crosscode.read.tree import Fields, Items, Node, Text, as_text, check_format

FORMAT = 1
HEADER_FILE = "ruleset.yaml"
SECTIONS = ("defaults", "rules", "scope", "combinations", "checks", "summary")
_HEADER_KEYS = (
    "id",
    "revision",
    "title",
    "material",
    "basis",
    "sources",
    "extends",
    "uses",
    "include",
    "remove",
)
_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True, slots=True)
class Layer:
    """Documents that may redefine what came before them, but not each other."""

    documents: tuple[Fields, ...]
    header: Fields | None = None
    path: Path | None = None


def shipped() -> dict[str, Path]:
    """The header file of each shipped rule set. codes/NAME/EDITION has the id NAME:EDITION."""
    headers = sorted(data.CODES.glob(f"*/*/{HEADER_FILE}"))
    return {f"{path.parent.parent.name}:{path.parent.name}": path for path in headers}


def shipped_for(material: str) -> list[Path]:
    """Reads only the headers, so that the codes for other materials cost no time."""

    def material_of(path: Path) -> str:
        headers = (header for _, header in _ancestry(path, Reader(None)))
        return next(header.text("material") for header in headers if "material" in header)

    return [path for path in shipped().values() if material_of(path) == material]


def locate(reference: str, folder: Path, place: Place) -> Path:
    """The header file for an id, or for a path to a file or folder relative to `folder`."""
    known = shipped()
    if reference.casefold() in known:
        return known[reference.casefold()]
    path = folder / reference
    try:
        if path.is_dir():
            path /= HEADER_FILE
        if path.is_file():
            return path
    except (OSError, ValueError):
        pass  # not a usable path, so reported as unknown
    cause = f"{quote(reference)} is neither a shipped code nor a rule set's file or folder"
    raise InputError(place, cause + suggest(reference, known))


def reference_to(header: Path, folder: Path) -> str:
    """What `locate` finds the header by, from that folder."""
    ids = {path: code for code, path in shipped().items()}
    return ids.get(header) or relative_path(header, folder)


def relative_path(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.resolve().as_posix()


def read_layers(header_path: Path, reader: "Reader") -> list[Layer]:
    """The common defaults, then each ancestor from the oldest, each after the mechanics it uses."""
    layers, used = [common_layer(reader)], set[str]()
    for path, header in reversed(list(_ancestry(header_path, reader))):
        for name in map(as_text, header.listed("uses")):
            if name not in used:
                used.add(name)
                layers.append(Layer((reader.part(_mechanics_path(name)),)))
        files = sum(len(layer.documents) for layer in layers) + len(header.listed("include"))
        if files > limits.RULE_SET_FILES:
            raise InputError(header.place, f"has over the limit of {limits.RULE_SET_FILES} files")
        parts = [reader.part(_included(path.parent, n)) for n in header.listed("include")]
        layers.append(Layer((header, *parts), header, path))
    return layers


def common_layer(reader: "Reader", *extra_files: str) -> Layer:
    defaults = sorted((data.RULES / "defaults").rglob("*.yaml"))
    paths = [*defaults, *(data.RULES / file for file in extra_files)]
    return Layer(tuple(map(reader.part, paths)))


def _ancestry(path: Path, reader: "Reader") -> Iterator[tuple[Path, Fields]]:
    seen: list[Path] = []
    while True:
        seen.append(path.resolve())
        header = reader.file(path)
        header.require("id")
        header.require("revision")
        yield path, header
        if "extends" not in header:
            return
        reference = header["extends"]
        path = _parent_path(path.parent, reference)
        if path.resolve() in seen:
            raise InputError(reference.place, "the rule sets extend each other in a circle")
        if len(seen) > limits.EXTENDS_DEPTH:
            raise InputError(reference.place, f"is past the limit of {limits.EXTENDS_DEPTH} levels")


def _parent_path(folder: Path, node: Node) -> Path:
    reference = as_text(node)
    if Path(reference).anchor:
        raise InputError(node.place, "must be a code's id or a path relative to this file")
    path = locate(reference, folder, node.place)
    if path.suffix not in _SUFFIXES or not _declares_rule_set(path):
        # Nothing of an arbitrary file may show in the message.
        raise InputError(
            node.place, f"{quote(reference)} is not a readable rule set with an id and a revision"
        )
    return path


def _declares_rule_set(path: Path) -> bool:
    try:
        return {"id", "revision"} <= read_document(path).keys()
    except InputError:
        return False


def _mechanics_path(name: Node) -> Path:
    folder = data.RULES / "mechanics"
    known = {path.stem: path for path in sorted(folder.glob("*.yaml"))}
    typed = as_text(name)
    if typed not in known:
        raise InputError(name.place, f"unknown shared file {quote(typed)}{suggest(typed, known)}")
    return known[typed]


def is_inside(path: Path, folder: Path) -> bool:
    """Whether it is a file under the folder, with links followed."""
    try:
        return path.resolve().is_relative_to(folder.resolve()) and path.is_file()
    except (OSError, RuntimeError):
        return False


def _included(folder: Path, node: Node) -> Path:
    name = as_text(node)
    path = folder / name
    if not is_inside(path, folder) or path.resolve().suffix not in _SUFFIXES:
        raise InputError(node.place, f"{quote(name)} is not a YAML file in this rule set's folder")
    return path


@dataclass
class Reader:
    """Reads the files of one rule set, and adds up the size of those that are not shipped."""

    faults: Faults | None  # None to check nothing, since the files may be sealed
    values: int = 0
    texts: list[str] = field(default_factory=list)

    def part(self, path: Path) -> Fields:
        document = self.file(path)
        for key, node in document.items():
            if self.faults and key in _HEADER_KEYS:
                self.faults.add(InputError(node.place, "belongs in the rule set's header file"))
        return document

    def file(self, path: Path) -> Fields:
        text, file = read_text(path), str(path)
        self.texts.append(text)
        if self.faults is None:
            return _parsed(text, file)
        if not (path.is_relative_to(data.RULES) or path.is_relative_to(data.CODES)):
            self.values += _values_in_file(text, file)
        if self.values > limits.RULE_SET_VALUES:
            cause = f"takes the rule set past the limit of {limits.RULE_SET_VALUES} values"
            raise InputError(Place(file, 1), f"{cause}, with aliases and `for` expanded")
        found = _schema_faults(text, file)
        document = parse_document(text, file) if found else _parsed(text, file)  # to cut down
        for keys, error in found:
            self.faults.add(error)
            if keys[0] not in SECTIONS or len(keys) == 1:
                document.pop(keys[0], None)
            elif isinstance(section := document.get(keys[0]), Fields):
                section.pop(keys[1], None)
                self.faults.broken.add(keys[1])
        return document


@lru_cache(maxsize=512)
def _parsed(text: str, file: str) -> Fields:
    """Cached by content, so that an edited file is always read anew."""
    document = parse_document(text, file)
    check_format(document, FORMAT)
    return document


@lru_cache(maxsize=512)
def _schema_faults(text: str, file: str) -> list[tuple[list[Any], InputError]]:
    return list(islice(schema_faults(_parsed(text, file), "ruleset"), limits.FAULTS + 1))


@lru_cache(maxsize=512)
def _values_in_file(text: str, file: str) -> int:
    return _values_in(_parsed(text, file))


def _values_in(node: Node) -> int:
    if isinstance(node, Text):
        return 1 + len(node) // limits.CHARACTERS_PER_VALUE
    if isinstance(node, Items):
        return 1 + sum(map(_values_in, node))
    template = node.get("for")
    lists = template.values() if isinstance(template, Fields) else ()
    copies = prod(len(words) or 1 for words in lists if isinstance(words, Items))
    keys = sum(map(len, node)) // limits.CHARACTERS_PER_VALUE
    return copies * (1 + keys + sum(map(_values_in, node.values())))
