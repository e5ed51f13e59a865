"""Gives one member each of many sections in turn, for sizing."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from crosscode.errors import InputError
from crosscode.frozen import frozen
from crosscode.member.consistency import evaluate_settings, inconsistencies
from crosscode.member.materials import OF_OTHER_SHAPES, STRENGTHS, WEB_GAIN, strength_class_named
from crosscode.member.mechanics.effective_length import solve_restraints
from crosscode.member.model import Member, Setting, as_arrays, as_settings
from crosscode.member.practice import listed_material, practice
from crosscode.member.reader import read_member
from crosscode.member.resolver import Resolver, place_of_input
from crosscode.member.sections.catalogue_table import CatalogueRow
from crosscode.member.sections.section import Section, mass_from, section_of
from crosscode.member.settings import as_block, fields_of, geometry_keys
from crosscode.read.tree import Fields, Node, as_choice, new_fields

# What a member may say of some shapes only, and a row may say for itself.
_OF_SOME_SHAPES = ("finish", "gap")


@frozen
class Candidate:
    """Holds a section with the figures by which it is ranked and filtered."""

    row: CatalogueRow
    section: Section
    mass: float  # kg/m
    depth: float
    width: float


class SoundRows(NamedTuple):
    """Holds the sound sections, lightest first, and the fault of each row that is left out."""

    candidates: list[Candidate]
    faults: tuple[InputError, ...]


def candidates_from(
    rows: Sequence[CatalogueRow], added: Mapping[str, Node] | None = None
) -> SoundRows:
    """Reads the rows. A faulty one is left out, unless all are faulty."""
    faults: list[InputError] = []
    read: list[tuple[CatalogueRow, Section]] = []
    for row in rows:
        try:
            read.append((row, section_of(row, _added_to(row, added or {}))))
        except InputError as fault:
            faults.append(fault)
    found = []
    for (row, section), figures in zip(read, _measured([s for _, s in read]), strict=True):
        if isinstance(figures, InputError):
            faults.append(figures)
        else:
            found.append(Candidate(row, section, *figures))
    once = sorted({str(fault): fault for fault in faults}.values(), key=lambda f: f.line or 0)
    if not found:
        raise once[0]
    return SoundRows(sorted(found, key=lambda each: (each.mass, each.depth)), tuple(once))


def left_to_default(candidates: Sequence[Candidate]) -> list[str]:
    """Lists the keys, such as a tube's finish, that the member could give to these and does not."""
    entries = {key: fields_of("section")[key] for key in _OF_SOME_SHAPES}
    every = [candidate.section.settings for candidate in candidates]
    return [
        key
        for key, entry in entries.items()
        if any(entry.applies_to(settings) and entry.name not in settings for settings in every)
    ]


def mass_of(section: Section) -> float:
    """Returns the mass in kg/m, as listed or else from the area."""
    if isinstance(figures := _measured([section])[0], InputError):
        raise figures
    return figures[0]


def check_can_be_sized(document: Fields) -> None:
    """Refuses a member of a material that no catalogue is of, and says what to do instead."""
    if "material" not in document:
        return
    material, kind = as_block(document["material"], "grade"), listed_material()
    kinds = fields_of("material")["kind"].choices
    is_other = "kind" in material and as_choice(material["kind"], kinds) != kind
    if is_other or strength_class_named(material.text("grade")):
        cause = (
            f"cannot be sized: the catalogues are of {kind}; to find a depth, use `sweep` on d, as "
            "in `crosscode sweep FILE --vary d=150mm:300mm`"
        )
        raise InputError(material.get("kind", material).place, cause)


def kept_in_sizing(document: Fields) -> dict[str, Node]:
    """Returns what the member's `section` says that holds for any section, such as Ct."""
    own = document.get("section")
    given = own if isinstance(own, Fields) else new_fields(document.place)
    given.allow_only([*fields_of("section"), "name"])
    if "An" in given:
        cause = "holds for one section only; to size, leave it out and allow for the holes in Ct"
        raise InputError(given["An"].place, cause)
    if document.section("pins"):
        cause = "may hold for one section only; to size, leave them out or use an overlay"
        raise InputError(document["pins"].place, cause)
    return {key: node for key, node in given.items() if key not in {"name", *geometry_keys()}}


def read_variants(
    document: Fields, folder: Path, fallback_name: str, candidates: Sequence[Candidate]
) -> tuple[Member, list[dict[str, Setting]]]:
    """Returns the member, and its settings with each candidate. Strengths and K follow suit."""
    material = as_block(document.require("material"), "grade")
    sections = [candidate.section for candidate in candidates]
    # Past a grade's last thickness fy stays unknown, so no check can pass.
    resolver = Resolver(as_arrays(*(section.settings for section in sections)), len(sections))
    if "grade" in material:
        resolver.add_grades(np.zeros(len(sections)), [material.text("grade")])
    first = sections[resolver.has("fy").argmax()]
    with_first = new_fields(document.place)
    with_first.update(document, section=first.fields)
    with_first.pop("catalogue", None)
    member = read_member(with_first, folder, fallback_name)
    from_grade = {key: resolver[key] for key in STRENGTHS if key not in material}
    if "fy" in from_grade:
        from_grade |= {name: resolver[name] for name in (WEB_GAIN, OF_OTHER_SHAPES)}
    varying = {*first.settings, *from_grade}
    shared = {name: value for name, value in member.settings.items() if name not in varying}
    variants = [
        shared | {**s.settings} | as_settings(from_grade, i) for i, s in enumerate(sections)
    ]
    for settings in variants:
        solve_restraints(document.section("bracing"), settings)
    return member, variants


def _added_to(row: CatalogueRow, added: Mapping[str, Node]) -> dict[str, Node]:
    """Returns what the member says of its section, less what is not for this row."""
    shape = {"shape": row.fields.text("shape")}
    return {
        key: node
        for key, node in added.items()
        if key not in _OF_SOME_SHAPES
        or (fields_of("section")[key].applies_to(shape) and key not in row.fields)
    }


def _measured(sections: Sequence[Section]) -> list[tuple[float, float, float] | InputError]:
    """Returns the mass, depth and width of each, or how it is at odds with its own dimensions."""
    if not (settings := [section.settings for section in sections]):
        return []
    faults: dict[int, InputError] = {}
    for entry, found, causes, _, is_refused in inconsistencies(as_arrays(*settings), len(settings)):
        for at, cause in zip(found.tolist(), causes, strict=True) if is_refused else ():
            faults.setdefault(at, InputError(place_of_input(sections[at].fields, entry), cause))
    evaluation = evaluate_settings(*settings)
    areas, depths, widths = (evaluation.on_rows(n).numbers.tolist() for n in ("A", "d", "width"))
    return [
        faults.get(at)
        or _fault_of_mass(section, areas[at])
        or (section.mass or round(mass_from(areas[at]), 2), depths[at], widths[at])
        for at, section in enumerate(sections)
    ]


def _fault_of_mass(section: Section, area: float) -> InputError | None:
    listed, from_area = section.mass, mass_from(area)
    ratio = practice("listed_mass")["ratio"]
    if not listed or 1 / ratio < listed / from_area < ratio:
        return None
    cause = f"is far from the {from_area:.4g} kg/m that the area gives; check it and its unit"
    return InputError(section.fields.place.child("mass"), cause)
