"""Loads and checks a rule set."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, lru_cache, partial
from pathlib import Path

from crosscode import data, limits
from crosscode.errors import InputError, quote, suggest
from crosscode.language.entries import parse_contents, title_of
from crosscode.language.faults import Faults
from crosscode.language.files import Layer, Reader, common_layer, read_layers, shipped
from crosscode.language.fingerprint import fingerprint
from crosscode.language.graph import check_graph, unused
from crosscode.language.model import Contents, Graph, RuleSet
from crosscode.language.overlay import Entries, merge
from crosscode.language.seals import digest, sealed_hash
from crosscode.language.vocabulary import vocabulary
from crosscode.read.tree import Fields, as_choice, new_fields


def load_rule_set(header_path: Path, faults: Faults | None = None) -> RuleSet:
    """With `faults`, no seal counts. If they collect, it can be run only if none was found."""
    if faults is not None:
        return _build(read_layers(header_path, Reader(faults)), faults)
    if header_path.is_relative_to(data.CODES):
        layers, sealed = _read(partial(read_layers, header_path))
        return _built_once(_Unedited(layers), sealed)
    return _built_once(_Unedited(read_layers(header_path, Reader(Faults()))), None)


def _read(layers_from: Callable[[Reader], list[Layer]]) -> tuple[list[Layer], str | None]:
    """Also the hash of the rules, if their files are sealed."""
    with suppress(InputError):  # worded better by the reading that checks
        layers = layers_from(reader := Reader(None))
        if (sealed := sealed_hash(reader.texts)) is not None:
            return layers, sealed
    return layers_from(Reader(Faults())), None


def seals() -> dict[str, dict[str, str]]:
    """What rules/seals.json should hold. Raises InputError unless everything passes its checks."""
    layers = _member_layers(reader := Reader(Faults()))
    _member_rules(layers, is_sealed=False)
    found = {"member": {"files": digest(reader.texts), "hash": ""}}
    for code, path in shipped().items():
        rule_set = _build(read_layers(path, reader := Reader(Faults())), Faults())
        found[code] = {"files": digest(reader.texts), "hash": rule_set.hash}
    return found


class _Unedited:
    """Equal for as long as every file has the same text, since parsing is cached by content."""

    def __init__(self, layers: list[Layer]) -> None:
        self.layers = layers
        self._documents = tuple(id(document) for layer in layers for document in layer.documents)

    def __hash__(self) -> int:
        return hash(self._documents)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Unedited) and self._documents == other._documents


@lru_cache(maxsize=limits.CODES)
def _built_once(files: _Unedited, sealed: str | None) -> RuleSet:
    return _build(files.layers, Faults(), sealed)


def _build(layers: list[Layer], faults: Faults, sealed: str | None = None) -> RuleSet:
    own = layers[-1].documents[0]
    entries = merge(layers, faults)
    header = new_fields(own.place)
    header.update(entries.header)
    material, basis = (_chosen(header, key, faults) for key in ("material", "basis"))
    contents = parse_contents(entries, faults)
    graph = check_graph(contents, faults, trusted=bool(sealed))
    if not (sealed or faults.collects):  # lint has its own word for an unused rule
        _refuse_idle_additions(entries, contents)
    return RuleSet(
        id=own.text("id"),
        title=title_of(own.get("title")) or own.text("id"),
        revision=int(own.text("revision")),
        hash=sealed or fingerprint(contents, material, basis),
        material=material,
        basis=basis,
        contents=contents,
        graph=graph,
        lineage=tuple(layer.path for layer in reversed(layers) if layer.path),
        files=tuple(document.place.file for document in layers[-1].documents),
    )


def _chosen(header: Fields, key: str, faults: Faults) -> str:
    with faults.catching():
        return as_choice(header.require(key), vocabulary().inputs[key].choices)
    return ""


@cache
def member_rules() -> tuple[Contents, Graph]:
    """The common defaults, with the requirements that any member must meet."""
    layers, sealed = _read(_member_layers)
    return _member_rules(layers, sealed is not None)


def _member_layers(reader: Reader) -> list[Layer]:
    return [common_layer(reader, "consistency.yaml")]


def _member_rules(layers: list[Layer], is_sealed: bool) -> tuple[Contents, Graph]:
    contents = parse_contents(merge(layers, Faults()), Faults())
    return contents, check_graph(contents, Faults(), trusted=is_sealed)


def _refuse_idle_additions(entries: Entries, contents: Contents) -> None:
    """A misspelt name in an overlay would otherwise leave the old rule quietly in force."""
    idle = list(unused(contents, entries.added_by_overlay))
    # A template is in use if any rule that it makes is.
    in_use = {contents.rules[name].place for name in {*entries.added_by_overlay} - {*idle}}
    for name in idle:
        if contents.rules[name].place in in_use:
            continue
        inherited = [other for other in contents.rules if other not in entries.added_by_overlay]
        cause = f"{quote(name)} replaces no rule and nothing uses it{suggest(name, inherited)}"
        raise InputError(contents.rules[name].place, cause)
