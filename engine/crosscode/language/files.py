"""Finds and reads the files of a rule set, and keeps a stranger's rule set out of other files."""

import os
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import islice
from math import prod
from pathlib import Path

from crosscode import data, limits
from crosscode.errors import InputError, Place, quote, suggest
from crosscode.frozen import frozen
from crosscode.language.faults import Faults
from crosscode.read.document import parse_document, read_document
from crosscode.read.kept import kept, kept_document
from crosscode.read.schema import schema_faults
from crosscode.read.text import read_text
from crosscode.read.tree import Fields, Items, Node, Text, as_text, check_format

FORMAT = 1
HEADER_FILE = "ruleset.yaml"
SCOPE_FILE = data.RULES / "scope.yaml"
SECTIONS = ("defaults", "rules", "scope", "combinations", "checks", "summary", "conditions")
_HEADER_KEYS = {"id", "revision", "title", "material", "basis"}
_HEADER_KEYS |= {"extends", "uses", "include", "remove", "inherited"}
_SUFFIXES = (".yaml", ".yml")


@frozen
class Layer:
    """Holds documents that may redefine what came before them, but not each other."""

    documents: tuple[Fields, ...]
    header: Fields | None = None
    path: Path | None = None
    lineage: frozenset[Path] = frozenset()  # the rule set that brings it, and all that that extends


@frozen
class _Ancestor:
    """Holds the header of a rule set, with the resolved paths of itself and all that it extends."""

    path: Path
    header: Fields
    lineage: frozenset[Path]


def shipped() -> dict[str, Path]:
    """Returns each shipped rule set's header file. codes/NAME/EDITION has the id NAME:EDITION."""
    return dict(_headers_in(data.CODES))


@cache
def _headers_in(folder: Path) -> dict[str, Path]:
    return {_id_of(path): path for path in sorted(folder.glob(f"*/*/{HEADER_FILE}"))}


def _id_of(header: Path) -> str:
    return f"{header.parent.parent.name}:{header.parent.name}"


def code_index() -> Fields:
    """Returns codes/index.yaml, which says how the shipped rule sets are chosen and named."""
    return kept_document(data.CODES / "index.yaml")


def shipped_for(material: str) -> list[Path]:
    """Returns the header files of a material's codes, but for those that must be named."""
    materials = kept("materials", _shipped_materials)
    left_out = set(map(str, code_index().listed("only_when_named")))
    known = shipped()
    codes = (code for code in dict.fromkeys([*always(), *known]) if code not in left_out)
    return [known[code] for code in codes if materials[code] == material]


def _shipped_materials() -> dict[str, str]:
    def material_of(path: Path) -> str:
        headers = (each.header for each in reversed(_ancestry(path, RuleReader(None))))
        return next(str(header.text("material")) for header in headers if "material" in header)

    return {code: material_of(path) for code, path in shipped().items()}


def always() -> list[str]:
    """Returns the ids of the codes that are compared even where they can give no verdict."""
    return list(map(str, code_index().listed("always")))


def locate(reference: str, folder: Path, place: Place) -> Path:
    """Finds the header file for an id, or for a path to a file or folder relative to `folder`."""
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
    """Returns the id or path by which `locate` finds a header from a folder."""
    if header.name == HEADER_FILE and header.parents[2:3] == (data.CODES,):
        return _id_of(header)
    return relative_path(header, folder)


def relative_path(path: Path, folder: Path) -> str:
    """Returns a path as seen from a folder, with forward slashes."""
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.resolve().as_posix()


def read_layers(header_path: Path, reader: "RuleReader") -> list[Layer]:
    """Reads the common defaults, then each ancestor from the oldest, after what it `uses`."""
    layers, used, files = [common_layer(reader, SCOPE_FILE)], set[str](), 0
    for ancestor in _ancestry(header_path, reader):
        path, header, lineage = ancestor.path, ancestor.header, ancestor.lineage
        for name in map(as_text, header.listed("uses")):
            if name not in used:
                used.add(name)
                layers.append(
                    Layer(tuple(map(reader.part, _mechanics_paths(name))), lineage=lineage)
                )
        # The shipped files grow in number, so they must not count against a user's.
        files += 0 if path.is_relative_to(data.CODES) else 1 + len(header.listed("include"))
        if files > limits.RULE_SET_FILES:
            raise InputError(header.place, f"has over the limit of {limits.RULE_SET_FILES} files")
        parts = [reader.part(_included(path.parent, n)) for n in header.listed("include")]
        layers.append(Layer((header, *parts), header, path, lineage))
    return layers


def common_layer(reader: "RuleReader", scope_file: Path) -> Layer:
    """Reads the defaults that all codes share, with the file that gives their scope."""
    defaults = sorted((data.RULES / "defaults").rglob("*.yaml"))
    return Layer(tuple(map(reader.part, [*defaults, scope_file])))


def _ancestry(header_path: Path, reader: "RuleReader") -> list[_Ancestor]:
    """Lists a rule set and all that it extends, each once and after its own parents."""
    found: dict[Path, _Ancestor] = {}

    def visit(path: Path, heirs: tuple[Path, ...]) -> None:
        header, line = reader.file(path), (*heirs, path.resolve())
        header.require("id")
        header.require("revision")
        lineage = {line[-1]}
        for reference in header.listed("extends"):
            parent = _parent_path(path.parent, reference)
            if parent.resolve() in line:
                raise InputError(reference.place, "the rule sets extend each other in a circle")
            if parent.resolve() not in found:
                if len(line) + len(found) > limits.EXTENDS_DEPTH:
                    cause = f"is past the limit of {limits.EXTENDS_DEPTH} levels or parents"
                    raise InputError(reference.place, cause)
                visit(parent, line)
            lineage |= found[parent.resolve()].lineage
        found[line[-1]] = _Ancestor(path, header, frozenset(lineage))

    visit(header_path, ())
    return list(found.values())


def _parent_path(folder: Path, node: Node) -> Path:
    reference = as_text(node)
    if Path(reference).anchor:
        raise InputError(node.place, "must be a code's id or a path relative to this file")
    path = locate(reference, folder, node.place)
    if path.suffix not in _SUFFIXES or not _declares_rule_set(path):
        # Nothing of an arbitrary file may show in the message.
        cause = f"{quote(reference)} is not a readable rule set with an id and a revision"
        raise InputError(node.place, cause)
    return path


def _declares_rule_set(path: Path) -> bool:
    try:
        return {"id", "revision"} <= read_document(path).keys()
    except InputError:
        return False


def _mechanics_paths(name: Node) -> list[Path]:
    """Returns the shared file of that name, or the files of the folder."""
    folder = data.RULES / "mechanics"
    known = {path.stem: path for path in sorted(folder.iterdir())}
    typed = as_text(name)
    if typed not in known:
        raise InputError(name.place, f"unknown shared file {quote(typed)}{suggest(typed, known)}")
    return sorted(known[typed].glob("*.yaml")) or [known[typed]]


def is_inside(path: Path, folder: Path) -> bool:
    """Says whether a path is a file under the folder, with links followed."""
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
class RuleReader:
    """Reads the files of one rule set, and adds up the size of those that are not shipped."""

    faults: Faults | None  # None to check nothing, since the files may be sealed
    values: int = 0
    texts: list[str] = field(default_factory=list)

    def part(self, path: Path) -> Fields:
        """Reads a file that is not the header."""
        document = self.file(path)
        for key, node in document.items():
            if self.faults and key in _HEADER_KEYS:
                self.faults.add(InputError(node.place, "belongs in the rule set's header file"))
        return document

    def file(self, path: Path) -> Fields:
        """Reads a file, and drops each entry that breaks the schema."""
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
        if "cite" in document and "evidence" not in document:
            cause = "needs, beside it, the `evidence` that it supports"
            self.faults.add(InputError(document["cite"].place, cause))
        return document


@lru_cache(maxsize=512)
def _parsed(text: str, file: str) -> Fields:
    """Parses a file, cached by content so that an edited one is always read anew."""
    document = parse_document(text, file)
    check_format(document, FORMAT)
    return document


@lru_cache(maxsize=512)
def _schema_faults(text: str, file: str) -> list[tuple[list[str], InputError]]:
    return list(islice(schema_faults(_parsed(text, file), "ruleset"), limits.FAULTS + 1))


@lru_cache(maxsize=512)
def _values_in_file(text: str, file: str) -> int:
    return _values_in(_parsed(text, file))


def _values_in(node: Node) -> int:
    """Counts the values that a node grows to once `for` is expanded."""
    if isinstance(node, Text):
        return 1 + len(node) // limits.CHARACTERS_PER_VALUE
    if isinstance(node, Items):
        return 1 + sum(map(_values_in, node))
    template = node.get("for")
    lists = template.values() if isinstance(template, Fields) else ()
    copies = prod(len(words) or 1 for words in lists if isinstance(words, Items))
    keys = sum(map(len, node)) // limits.CHARACTERS_PER_VALUE
    return copies * (1 + keys + sum(map(_values_in, node.values())))
