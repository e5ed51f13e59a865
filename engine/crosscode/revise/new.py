"""Starts an overlay: a file that an editor can complete and check against the schema."""

import json
import re
import textwrap
from collections.abc import Sequence
from pathlib import Path

from crosscode import data
from crosscode.errors import InputError, Place, quote, suggest
from crosscode.language.faults import Faults
from crosscode.language.files import RuleReader, read_layers, reference_to, shipped
from crosscode.language.model import RuleSet
from crosscode.language.overlay import COPIED_FROM, WRITTEN_AT, expand_templates, merge
from crosscode.read.text import create_file, read_text
from crosscode.read.tree import Fields, Items, Node, as_fields

SCHEMA = "ruleset.schema.json"
_PLAIN = re.compile(r"[\w(][-\w (),.;*/^+<>=!\"']*(?<! )")  # what YAML reads with no quotes
_ADVICE = """\
# State only what differs. A rule with a formula replaces the inherited rule of that name, and
# needs its own evidence. One without a formula only gives it a new clause. For example:
#
# rules:
#   phi_b: {value: 0.85, clause: "5.4", evidence: source, cite: The new edition}
#   Mcr: {clause: D.2}
"""
_ADVICE_ON_COPIES = """\
# Where you change a formula, say what the change rests on, in its evidence and cite.
# Until then, results show that rule with no clause and no source.
"""


def start_overlay(new_id: str, parent: RuleSet, folder: Path, copies: Sequence[str]) -> Path:
    """Writes an overlay of the parent, with copies of the named rules, and returns its path."""
    schema = (data.RULES / "schema" / SCHEMA).read_text("utf-8")
    rule = json.loads(schema)["properties"]["id"]
    if not re.fullmatch(rule["pattern"], new_id):
        raise InputError(Place("ID"), f"{quote(new_id)} is not {rule['title']}")
    if new_id.casefold() in shipped() or new_id == parent.id:
        cause = f"{quote(new_id)} is taken; give the overlay an id of its own"
        raise InputError(Place("ID"), cause)
    path = folder / f"{new_id.replace(':', '-')}.yaml"
    header = (
        f"id: {json.dumps(new_id)}\n"
        "revision: 1\n"
        f"title: {json.dumps(f'{parent.title}, amended', ensure_ascii=False)}\n"
        f"extends: {json.dumps(reference_to(parent.lineage[0], folder), ensure_ascii=False)}\n\n"
    )
    text = header + (_copied(parent, copies) if copies else _ADVICE)
    create_file(path, text, (SCHEMA, schema))
    return path


def _copied(parent: RuleSet, names: Sequence[str]) -> str:
    """Returns the YAML of some of the parent's rules, ready to edit."""
    rules, sections = parent.contents.rules, dict[str, dict[str, None]]()
    merged = merge(read_layers(parent.lineage[0], RuleReader(None)), Faults()).sections
    for name in names:
        if name not in rules:
            cause = f"{parent.id} has no rule {quote(name)}{suggest(name, sorted(rules))}"
            raise InputError(Place("copy"), cause)
        if name in parent.contents.conditions:
            cause = f"{quote(name)} is a reading and has no formula; replace it under `conditions`"
            raise InputError(Place("copy"), cause)
        section = "defaults" if rules[name].is_default else "rules"
        text = _text_of(name, section, merged[section])
        if COPIED_FROM not in as_fields(merged[section][name]):
            text = text.replace("\n", f"\n    {COPIED_FROM}: {json.dumps(parent.id)}\n", 1)
        sections.setdefault(section, {})[text] = None
    written = (f"{section}:\n" + "\n".join(entries) for section, entries in sections.items())
    return _ADVICE_ON_COPIES + "\n".join(written)


def _text_of(name: str, section: str, in_force: dict[str, Node]) -> str:
    """Returns a rule as its file has it, with the evidence and cite that the file lends it.

    One that was cited anew, or whose `for` also makes a rule since replaced, is written afresh.
    """
    entry = as_fields(in_force[name])
    written = RuleReader(None).file(Path(entry.place.file)).section(section)
    own = Fields({key: each for key, each in written.items() if each.place == entry.place})
    made = {other: as_fields(each) for other, each in expand_templates(own)}
    source = _source_of(entry.place)
    is_intact = all(other in in_force and in_force[other].place == entry.place for other in made)
    if WRITTEN_AT in entry or not is_intact or not re.match(r".*:\n {4}\w", source):
        return f"  {name}:{_as_yaml(entry, '    ')}\n"
    lent = [key for key in ("evidence", "cite") if key in entry and key not in made[name]]
    added = "".join(f"\n    {key}:{_as_yaml(entry[key], '')}" for key in lent)
    return source.replace("\n", added + "\n", 1)


def _as_yaml(node: Node, indent: str) -> str:
    """Writes what follows a key's colon."""
    deeper = indent + "  "
    if isinstance(node, Fields):
        keys = [key for key in node if key != WRITTEN_AT]
        return "".join(f"\n{indent}{key}:{_as_yaml(node[key], deeper)}" for key in keys)
    if isinstance(node, Items):
        return "".join(f"\n{indent}- {_as_yaml(item, deeper).lstrip()}" for item in node)
    return " " + (node if _PLAIN.fullmatch(node) else json.dumps(node, ensure_ascii=False))


def _source_of(place: Place) -> str:
    """Returns the lines of the entry that starts at a place, indented as in a section."""
    first, *rest = read_text(Path(place.file)).splitlines()[(place.line or 1) - 1 :]
    depth = len(first) - len(first.lstrip())
    lines = [first]
    for line in rest:
        if line.strip() and len(line) - len(line.lstrip()) <= depth:
            break
        lines.append(line)
    return textwrap.indent(textwrap.dedent("\n".join(lines)).strip(), "  ") + "\n"
