"""Reads a member file."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np

from crosscode import limits
from crosscode.errors import FaultKind, InputError, quote
from crosscode.evaluate.few_rows import quietly
from crosscode.language.vocabulary import vocabulary
from crosscode.member import caveats
from crosscode.member.bracing import BRACE_KEYS, bracing_settings, read_bracing
from crosscode.member.loads.cases import (
    case_flags,
    force_keys,
    read_combined_forces,
    read_load_cases,
)
from crosscode.member.loads.storey import storey_flags
from crosscode.member.materials import OF_OTHER_SHAPES, of_other_shapes, strengths_in
from crosscode.member.mechanics.effective_length import RESTRAINTS, solve_restraints
from crosscode.member.model import Assumption, Caveat, LoadCase, Member, Setting, as_arrays
from crosscode.member.pins import Pin, read_pins
from crosscode.member.resolver import FileResolver, load_flags
from crosscode.member.sections.catalogue import Catalogue
from crosscode.member.sections.section import Section, read_section
from crosscode.member.settings import as_block, as_signed, check_range, fields_of, read_setting
from crosscode.member.spans import LAYOUT_KEYS, SpanLayout, lacks_supports, read_layout
from crosscode.read.tree import Fields, Node, Text, as_text, check_format

FORMAT = 1
TITLE_BLOCK = ("project", "author", "checker", "date", "revision")
_OWN_KEYS = ("format", "name", *TITLE_BLOCK, "codes", "pins", "catalogue", *LAYOUT_KEYS)
_OWN_BLOCKS = ("material", "section", "bracing", "loads", "forces", "deflection")
_FRACTION_OF_SPAN = re.compile(r"\s*[Ll]\s*/(.*)")


@quietly()
def read_member(document: Fields, folder: Path, fallback_name: str) -> Member:
    """Reads a member file's tree. Raises InputError at the first fault."""
    check_format(document, FORMAT)
    plain_blocks = _plain_blocks()
    resolver, bracing = FileResolver(), document.section("bracing")
    resolver.read(document, "", [*_OWN_KEYS, *_OWN_BLOCKS, *plain_blocks])
    node, catalogue = document.require("section"), Catalogue.of_member(document, folder)
    section = read_section(node, catalogue)
    from_grade = _read_material(document, section, resolver)
    resolver.read(bracing, "bracing", [*RESTRAINTS, *BRACE_KEYS, "sag_rods"])
    resolver.read(document.section("deflection"), "deflection", ["limit"])
    resolver.read(document.section("forces"), "forces", force_keys())
    for block in plain_blocks:
        resolver.read(document.section(block), block)
    settings = resolver.settings()
    length, layout = float(settings["length"]), read_layout(document, settings)
    settings |= layout.settings() if layout else {}
    settings |= _deflection_limit(document.section("deflection"), layout)
    restraints = read_bracing(bracing, length, layout.about_x.props if layout else ())
    settings |= bracing_settings(restraints)
    cases = _read_actions(document, length, layout)
    sways = any(case.forces.get("Mx_lt") for case in cases)
    settings |= load_flags(sways, "loads" in document, bool(document.section("deflection")))
    settings |= case_flags(cases)
    from_loads = dict.fromkeys(each for case in cases for each in case.assumptions)
    unlikely = resolver.check_consistency(as_arrays(settings))
    settings |= storey_flags(cases, settings)
    solved = solve_restraints(bracing, settings)
    slips = [
        *caveats.if_above_its_plates(unlikely, node),
        *caveats.if_mislabelled(section, node, catalogue),
        *caveats.if_like_thousands(document, ("loads", "forces", "bracing")),
        *caveats.if_garbled(document, ("name", *TITLE_BLOCK)),
    ]
    if OF_OTHER_SHAPES in settings:
        slips.append(Caveat("material", None, "", of_other_shapes()))
    return Member(
        name=fallback_name if document.get("name") == "" else document.text("name", fallback_name),
        settings=settings,
        cases=cases,
        is_combined="forces" in document,
        bracing=restraints,
        layout=layout,
        pins=_read_pins(document.section("pins")),
        assumptions=(*section.assumptions, *from_grade, *solved, *from_loads, *slips),
        codes=tuple((str(as_text(code)), code.place) for code in document.listed("codes")),
        folder=folder,
        document=document,
        section=section.source,
        title_block={key: _line(document[key]) for key in TITLE_BLOCK if key in document},
    )


@cache
def _plain_blocks() -> Sequence[str]:
    """Lists the blocks that the vocabulary adds, which need no code of their own."""
    return [block for block in vocabulary().blocks if block not in _OWN_BLOCKS]


def _line(node: Node) -> str:
    """Reads a text for the title block, which may be left empty to be filled in by hand."""
    if isinstance(node, Text) and len(node) > limits.TITLE_BLOCK_TEXT:
        cause = f"is longer than the limit of {limits.TITLE_BLOCK_TEXT} characters"
        raise InputError(node.place, cause)
    return " ".join(as_text(node).split()) if node != "" else ""


def _read_material(document: Fields, section: Section, resolver: FileResolver) -> list[Assumption]:
    """Gives the resolver the section and the material, and returns what a grade supplied."""
    resolver.state(section.settings)
    resolver.blocks["section"] = section.fields
    resolver.places["section"] = document["section"].place
    material, matches = as_block(document.require("material"), "grade"), []
    resolver.take(material, "material", ["grade"])
    if "grade" in material:
        resolver.places["grade"] = material["grade"].place
        matches = resolver.add_grades(np.zeros(1), [material.text("grade")])
    resolver.check_listed(np.array([bool(section.source and section.source.table)]))
    resolver.check("material")
    resolver.check_presence(fields_of("section").values())  # some may rest on the material
    supplied = [
        Assumption(key, strength, "MPa", grade.origin_of(row))
        for grade, row, _ in matches
        for key, strength in strengths_in(row).items()
        if key not in resolver.stated
    ]
    return [*supplied, *caveats.if_above_its_grade(matches, resolver.stated)]


def _read_actions(
    document: Fields, length: float, layout: SpanLayout | None
) -> tuple[LoadCase, ...]:
    if "loads" in document and "forces" in document:
        cause = "give either `loads` or `forces`, not both"
        raise InputError(document["forces"].place, cause, FaultKind.CONFLICT, ["loads"])
    if "loads" in document:
        return read_load_cases(document.section("loads"), length, layout)
    if "forces" not in document:
        cause = "is required, or `forces` in its place"
        raise InputError(document.place.child("loads"), cause, FaultKind.MISSING, ["forces"])
    return (read_combined_forces(document.section("forces"), length, layout),)


def _read_pins(block: Fields) -> tuple[Pin, ...]:
    """Reads the pins. An input that is pinned must still be one that the file could give."""
    pins, inputs = read_pins(block), vocabulary().inputs
    for pin in pins:
        if (entry := inputs.get(pin.name)) and entry.field:
            check_range(pin.text, read_setting(pin.text, entry), entry.sign, entry)
    return pins


def _deflection_limit(block: Fields, layout: SpanLayout | None) -> dict[str, Setting]:
    if block and layout is None:
        raise lacks_supports(block, "can only be checked on a member with `supports`")
    if layout is None or "limit" not in block:
        return {}
    text, length = as_text(block["limit"]), max(bay.length for bay in layout.about_x.bays)
    found: dict[str, Setting] = {}
    if fraction := _FRACTION_OF_SPAN.fullmatch(text):
        found["deflection.ratio"] = ratio = as_signed(Text.at(fraction[1], text.place), "")
        limit = length / ratio
    elif text.strip().isdigit():
        cause = f"{quote(text)} has no unit; write L/{text.strip()}, or a length such as 20 mm"
        raise InputError(text.place, cause)
    else:
        limit = as_signed(text, "mm")
    if limit > length / 10:
        raise InputError(text.place, "is over a tenth of the span; check it and its unit")
    return {"deflection_limit": limit, **found}
