"""Lays each layer's entries over those before it, and expands `for` templates."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from pathlib import Path

from crosscode import data, limits
from crosscode.errors import InputError, quote, suggest
from crosscode.language.faults import Faults
from crosscode.language.files import SECTIONS, Layer
from crosscode.language.model import EVIDENCE
from crosscode.messages import Message, TemplateWord
from crosscode.read.document import read_document
from crosscode.read.tree import Fields, Items, Node, Text, as_fields, as_text, new_fields, new_items

_Blanks = dict[str, TemplateWord]
FORMULA_KEYS = ("value", "cases", "by")
WRITTEN_AT = "written at"  # a key that no file can hold, for the entry that has the formulas
COPIED_FROM = "copied_from"  # marks an entry whose citation was written for it
# A new formula stays the same quantity under the same clause, but brings its own evidence.
_KEPT_BY_NEW_FORMULA = ("title", "unit", "choices", "clause", "unbounded", "role", "kind")


@dataclass
class Entries:
    """Holds a rule set's YAML entries, by section and name, with every layer applied."""

    header: Fields
    sections: dict[str, dict[str, Node]]
    added_by_overlay: list[str] = field(default_factory=list)  # the last layer's new rules
    # By section and name, each form that a rule or combination has had, the oldest first.
    versions: dict[tuple[str, str], list[Fields]] = field(default_factory=dict)
    # By section and name, the lineages that have changed an entry and are not overruled.
    authors: dict[tuple[str, str], list[frozenset[Path]]] = field(default_factory=dict)

    def note_change(self, section: str, name: str, layer: Layer) -> None:
        """Records that a layer changes an entry, which overrules only the layer's own ancestors."""
        rivals = [each for each in self.authors.get((section, name), []) if each - layer.lineage]
        self.authors[section, name] = [*rivals, layer.lineage]


def merge(layers: Sequence[Layer], faults: Faults, onto: Entries | None = None) -> Entries:
    """Applies each layer in turn: its header, what it removes, then its entries.

    `onto` holds what the layers before these came to, and stays as it is.
    """
    entries = Entries(new_fields(layers[-1].documents[0].place), {name: {} for name in SECTIONS})
    if onto:
        entries.header.update(onto.header)
        entries.sections = {section: dict(known) for section, known in onto.sections.items()}
        entries.versions = {key: list(versions) for key, versions in onto.versions.items()}
        entries.authors = dict(onto.authors)
    for layer in layers:
        entries.added_by_overlay = []
        if layer.header is not None:
            entries.header.update(layer.header)
            for key in sorted(layer.header.keys() & {"material", "basis"}):
                entries.note_change("header", key, layer)
            _cite_anew(entries, layer.header.section("inherited"), faults)
            _remove(entries, layer.header.section("remove"), layer, faults)
        for section in SECTIONS:
            _lay_over(entries, section, layer, faults)
    for (section, name), authors in entries.authors.items():
        if len(authors) > 1:
            cause = f"two of these each change {quote(name)} ({section}), so state it here"
            faults.add(InputError(entries.header["extends"].place, cause))
    return entries


def _cite_anew(entries: Entries, inherited: Fields, faults: Faults) -> None:
    """Gives all that is inherited an edition's own clause numbers, and caps its evidence."""
    if not inherited:
        return
    numbers, best = inherited.section("clauses"), inherited.text("evidence_at_most", EVIDENCE[0])
    met: set[str] = set()

    def cited(entry: Fields) -> Fields:
        new = _fields(entry, entry)
        if "clause" in entry:
            met.update(clauses := entry.text("clause").split(", "))
            renumbered = dict.fromkeys(numbers.text(each, each) for each in clauses)
            new["clause"] = Text.at(", ".join(renumbered), entry["clause"].place)
        if entry.text("evidence") in EVIDENCE[: EVIDENCE.index(best)]:
            new["evidence"] = inherited["evidence_at_most"]
        if "cases" in entry:
            cases = new["cases"] = new_items(entry["cases"].place)
            cases.extend(cited(as_fields(case)) for case in entry.listed("cases"))
        return new

    def anew(entry: Fields) -> Fields:
        new = cited(entry)
        return entry if new == entry else _fields(entry, {WRITTEN_AT: entry} | new)

    for (section, name), versions in entries.versions.items():
        versions[:] = map(anew, versions)
        if name in entries.sections[section]:
            entries.sections[section][name] = versions[-1]
    for clause in (each for each in numbers if each not in met):
        cause = f"nothing inherited has the clause {quote(clause)}{suggest(clause, sorted(met))}"
        faults.add(InputError(numbers[clause].place, cause))


def _remove(entries: Entries, removals: Fields, layer: Layer, faults: Faults) -> None:
    for section in removals:
        known = entries.sections[section]
        for name in map(as_text, removals.listed(section)):
            entries.note_change(section, name, layer)
            if known.pop(name, None) is None:
                cause = f"no {quote(name)} to remove{suggest(name, known)}"
                faults.add(InputError(name.place, cause))


def _lay_over(entries: Entries, section: str, layer: Layer, faults: Faults) -> None:
    """Adds a layer's entries of one section to those known, replacing any of the same name."""
    known = entries.sections[section]
    is_overlay = layer.header is not None and "extends" in layer.header
    here: dict[str, Node] = {}
    for document in layer.documents:
        for name, entry in expand_templates(document.section(section)):
            if name in here:
                first = here[name].place
                cause = f"{quote(name)} is already defined in {first.file}, line {first.line}"
                if first == entry.place:
                    cause = "`for` makes this name twice; put each {variable} in the name"
                faults.add(InputError(entry.place, cause))
            here[name] = entry
            entries.note_change(section, name, layer)
            if section in ("rules", "defaults", "combinations"):
                entry = _inherit(known.get(name), as_fields(entry), document)
                entries.versions.setdefault((section, name), []).append(entry)
            elif section == "conditions" and name in known and "when" not in as_fields(entry):
                entry = _fields(known[name], as_fields(known[name]) | as_fields(entry))
            if name not in known and is_overlay and section == "rules":
                entries.added_by_overlay.append(name)
            known[name] = entry
            if len(known) > (
                most := limits.CONDITIONS if section == "conditions" else limits.RULES
            ):
                raise InputError(entry.place, f"is past the limit of {most} {section}")


def _inherit(old: Node | None, new: Fields, document: Fields) -> Fields:
    """Completes an entry from the one that it replaces, and from the top of its file."""
    if not isinstance(old, Fields) or new.keys() & {*FORMULA_KEYS, "terms"}:
        kept = _only(old, _KEPT_BY_NEW_FORMULA) if isinstance(old, Fields) else {}
        return _fields(new, kept | _lent_by(document, new) | new)
    merged = _fields(new, {WRITTEN_AT: old} | old | new)
    if "cases" in old:  # cited anew, they must not keep the old edition's citations
        stale = {"clause", "evidence", "cite"} & new.keys()
        cases = merged["cases"] = new_items(old["cases"].place)
        for case in map(as_fields, old.listed("cases")):
            cases.append(_fields(case, _only(case, case.keys() - stale)))
    return merged


def _lent_by(document: Fields, entry: Fields) -> dict[str, Node]:
    """Returns the file's evidence, and its cite if that would go with no other evidence."""
    evidence, parts = document.text("evidence"), map(as_fields, [entry, *entry.listed("cases")])
    fits = all("cite" in part or part.text("evidence", evidence) == evidence for part in parts)
    return _only(document, ["evidence", "cite"] if fits else ["evidence"])


def _only(entry: Fields, keys: Collection[str]) -> dict[str, Node]:
    return {key: node for key, node in entry.items() if key in keys}


def _fields(at: Node, contents: dict[str, Node]) -> Fields:
    fields = new_fields(at.place)
    fields.update(contents)
    return fields


def expand_templates(section: Fields) -> Iterator[tuple[str, Node]]:
    """Yields each name and entry of a section, once for each choice of words in its `for`."""
    for name, entry in section.items():
        if not isinstance(entry, Fields) or "for" not in entry:
            yield name, entry
            continue
        lists = entry.section("for")
        for words in product(*map(lists.listed, lists)):
            blanks: _Blanks = {}
            for variable, word in zip(lists, map(str, words), strict=True):
                phrase = _phrases().text(word, word.replace("_", " "))
                blanks[variable] = TemplateWord(word)
                blanks[f"{variable} words"] = TemplateWord(phrase)
            yield str(Message(name, **blanks)), _fill(entry, blanks)


class _Filled(Text):
    """Holds a text that `for` has filled in, with what it was made from."""

    message: Message


def wording(node: Node) -> Message:
    """Returns a rule set's text for people, as a Message that keeps its `for` template."""
    text = as_text(node)
    return text.message if isinstance(text, _Filled) else Message(str(text))


@cache
def _phrases() -> Fields:
    return read_document(data.RULES / "vocabulary" / "template-words.yaml")


def _fill(node: Node, blanks: _Blanks) -> Node:
    """Copies a node with the words of a `for` put into its texts and keys."""
    if isinstance(node, Text):
        if "{" not in node:
            return node
        text = _Filled(message := Message(str(node), **blanks))
        text.place, text.message = node.place, message
        return text
    if isinstance(node, Items):
        items = new_items(node.place)
        items.extend(_fill(item, blanks) for item in node)
        return items
    fields = new_fields(node.place)
    for key, item in node.items():
        if (filled := str(Message(key, **blanks))) in fields:
            raise InputError(item.place, f"`for` makes the key {quote(filled)} twice")
        if key != "for":
            fields[filled] = _fill(item, blanks)
    return fields
