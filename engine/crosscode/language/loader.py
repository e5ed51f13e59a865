"""Loads and checks a rule set, unless a seal shows that its files have passed already.

Checking the shipped rule sets on each run would take longer than the run itself. Any edit to one
of their files, to the vocabulary or to the schema breaks the seal, and all is checked again.
A rule set takes from a sealed parent each entry that it leaves as it is.
"""

import hashlib
import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import field, replace
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Self

from crosscode import data, limits
from crosscode.errors import InputError, quote, suggest
from crosscode.frozen import frozen
from crosscode.language.citations import without_stale_citations
from crosscode.language.entries import Inherited, in_languages, parse_contents, title_of
from crosscode.language.faults import Faults
from crosscode.language.files import Layer, RuleReader, common_layer, read_layers, shipped
from crosscode.language.fingerprint import fingerprint, plain_rules
from crosscode.language.graph import check_graph, formulas_of, same_rules, unused_entries
from crosscode.language.model import Contents, Graph, RuleSet
from crosscode.language.overlay import Entries, merge
from crosscode.language.vocabulary import vocabulary
from crosscode.read.kept import Packed, Shared, can_keep, kept, looking_once
from crosscode.read.text import read_text
from crosscode.read.tree import Fields, as_choice

SEALS = data.RULES / "seals.json"


def load_rule_set(header_path: Path, faults: Faults | None = None) -> RuleSet:
    """Loads the rule set of a header file. With `faults`, no seal counts.

    If the faults are collected, the rule set can be run only if none was found.
    """
    if faults is not None:
        return _build(read_layers(header_path, RuleReader(faults)), faults)
    with looking_once():
        if rule_set := _kept_rule_set(header_path):
            return rule_set
        return _built_once(_Unedited.of(read_layers(header_path, RuleReader(Faults()))))


@cache
def member_rules() -> tuple[Contents, Graph]:
    """Returns the common defaults, with the requirements that any member must meet as scope."""
    sealed = _kept_member_rules()
    return sealed or _member_rules(_member_layers(RuleReader(Faults())), is_sealed=False)


def seals() -> dict[str, dict[str, str]]:
    """Returns what rules/seals.json should hold, or raises InputError if any check fails."""
    _member_rules(_member_layers(reader := RuleReader(Faults())), is_sealed=False)
    found = {"member": {"files": _digest(reader.texts), "hash": ""}}
    for code, path in shipped().items():
        rule_set = _build(read_layers(path, reader := RuleReader(Faults())), Faults())
        found[code] = {"files": _digest(reader.texts), "hash": rule_set.hash}
    return found


def _kept_rule_set(header_path: Path) -> RuleSet | None:
    def if_sealed() -> RuleSet | None:
        sealed = _sealed(partial(read_layers, header_path))
        return sealed and _build(sealed[0], Faults(), sealed[1], _sealed_start(sealed[0]))

    if not header_path.is_relative_to(data.CODES):
        return None
    return kept("-".join(header_path.relative_to(data.CODES).parts), if_sealed)


def _kept_member_rules() -> tuple[Contents, Graph] | None:
    def if_sealed() -> tuple[Contents, Graph] | None:
        sealed = _sealed(_member_layers)
        return sealed and _member_rules(sealed[0], is_sealed=True)

    return kept("member-rules", if_sealed)


def _sealed(layers_from: Callable[[RuleReader], list[Layer]]) -> tuple[list[Layer], str] | None:
    """Returns the layers and the hash of their rules, if the files are sealed."""
    with suppress(InputError):  # worded better by the reading that checks
        layers = layers_from(reader := RuleReader(None))
        if (sealed := _sealed_hashes().get(_digest(reader.texts))) is not None:
            return layers, sealed
    return None


def _digest(texts: list[str]) -> str:
    """Hashes the texts of files, blind to line endings, which git may have changed."""
    whole = "\0".join([*_vocabulary_and_schemas(), *texts]).replace("\r\n", "\n")
    return hashlib.sha256(whole.encode()).hexdigest()


@cache
def _vocabulary_and_schemas() -> list[str]:
    paths = [*(data.RULES / "vocabulary").rglob("*.yaml"), *(data.RULES / "schema").glob("*.json")]
    return [read_text(path) for path in sorted(paths, key=lambda path: path.parts)]


@cache
def _sealed_hashes() -> dict[str, str]:
    try:
        return {seal["files"]: seal["hash"] for seal in json.loads(SEALS.read_bytes()).values()}
    except (OSError, ValueError):  # such as the marks of a merge conflict
        return {}


@frozen
class _Unedited:
    """Stays equal while every file has the same text, since parsing is cached by content."""

    document_ids: tuple[int, ...]
    layers: list[Layer] = field(compare=False)

    @classmethod
    def of(cls, layers: list[Layer]) -> Self:
        return cls(tuple(id(each) for layer in layers for each in layer.documents), layers)


@lru_cache(maxsize=limits.CODES)
def _built_once(files: _Unedited) -> RuleSet:
    return _build(files.layers, Faults(), parent=_sealed_start(files.layers))


@lru_cache(maxsize=limits.CODES)
def _merged_once(files: _Unedited) -> Entries:
    return merge(files.layers, Faults())


def _sealed_start(layers: list[Layer]) -> Inherited | None:
    """Finds the sealed rule set that the layers start with, or else the sealed defaults."""

    def inherited(count: int, name: str, contents: Contents, graph: Graph) -> Inherited:
        entries = _merged_once(_Unedited.of(layers[:count]))
        return Inherited(count, entries, contents, graph, name.replace(":", "-"))

    for count in range(len(layers) - 1, 1, -1):
        lineage = tuple(layer.path for layer in reversed(layers[:count]) if layer.path)
        parent = layers[count - 1].path and _kept_rule_set(lineage[0])
        if parent and parent.lineage == lineage:
            return inherited(count, parent.id, parent.contents, parent.graph)
    common = _kept_member_rules()  # whose scope is not that of a rule set
    return common and inherited(1, "member-rules", replace(common[0], scope={}), common[1])


def _build(
    layers: list[Layer], faults: Faults, sealed: str | None = None, parent: Inherited | None = None
) -> RuleSet:
    own = layers[-1].documents[0]
    entries = merge(layers[parent.layers if parent else 0 :], faults, parent and parent.entries)
    material, basis = (_chosen(entries.header, key, faults) for key in ("material", "basis"))
    contents = without_stale_citations(parse_contents(entries, faults, parent), entries)
    same = same_rules(contents, parent.contents) if parent else set()
    graph = check_graph(contents, faults, bool(sealed), parent and parent.graph, same)
    plain: dict[str, object] = {}
    if parent and not sealed:
        known = kept(f"{parent.name}-plain", partial(plain_rules, parent.contents))
        plain = {name: known[name] for name in same}
    if sealed:
        contents = _trusted(contents)
    elif not faults.collects:  # lint has its own word for an unused rule
        _refuse_unused(entries.added_by_overlay, contents)
    return RuleSet(
        id=own.text("id"),
        title=title_of(own) or own.text("id"),
        revision=int(own.text("revision")),
        hash=sealed or fingerprint(contents, plain, material, basis),
        material=material,
        basis=basis,
        contents=contents,
        graph=graph,
        lineage=tuple(layer.path for layer in reversed(layers) if layer.path),
        files=tuple(document.place.file for document in layers[-1].documents),
        sources=_sources(layers),
        symbols={
            str(name): in_languages(symbol)
            for layer in layers
            for document in layer.documents
            for name, symbol in document.section("symbols").items()
        },
    )


def _sources(layers: list[Layer]) -> dict[str, str]:
    """Returns each listed source by its key. One that is listed without a key is its own."""
    found: dict[str, str] = {}
    for document in (each for layer in layers for each in layer.documents if "sources" in each):
        if isinstance(keyed := document["sources"], Fields):
            found |= {key: keyed.text(key) for key in keyed}
        else:
            found |= {str(text): str(text) for text in document.listed("sources")}
    return found


def _chosen(header: Fields, key: str, faults: Faults) -> str:
    with faults.catching():
        return as_choice(header.require(key), vocabulary().inputs[key].choices)
    return ""


def _member_layers(reader: RuleReader) -> list[Layer]:
    return [common_layer(reader, data.RULES / "consistency.yaml")]


def _member_rules(layers: list[Layer], is_sealed: bool) -> tuple[Contents, Graph]:
    contents = parse_contents(merge(layers, Faults()), Faults())
    graph = check_graph(contents, Faults(), trusted=is_sealed)
    return _trusted(contents) if is_sealed else contents, graph


def _trusted(contents: Contents) -> Contents:
    """Readies sealed rules to be kept, and to run as bytecode. That only pays if they are kept."""
    if not can_keep():
        return contents
    for formula in formulas_of(contents):
        formula.trust()
    scope, conditions = Shared(contents.scope), Shared(contents.conditions)
    return replace(contents, rules=Packed.of(contents.rules), scope=scope, conditions=conditions)


def _refuse_unused(added: list[str], contents: Contents) -> None:
    """Refuses a misspelt name in an overlay, which would leave the old rule quietly in force."""
    for name in unused_entries(contents, added):
        inherited = [other for other in contents.rules if other not in added]
        cause = f"{quote(name)} replaces no rule and nothing uses it{suggest(name, inherited)}"
        raise InputError(contents.rules[name].place, cause)
