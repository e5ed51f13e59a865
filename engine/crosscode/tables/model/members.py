"""Describes a model's members as a table of members would."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from crosscode.errors import InputError, Place, quote
from crosscode.member.model import Setting
from crosscode.member.sections.catalogue import Catalogue
from crosscode.messages import Message
from crosscode.tables.findings import some_of
from crosscode.tables.model.geometry import MemberLine, member_lines
from crosscode.tables.model.loose_ends import LooseEnd, loose_ends
from crosscode.tables.model.materials import material_cells
from crosscode.tables.model.sections import ModelSection, read_sections
from crosscode.tables.model.sheets import ModelPart, ModelSheets
from crosscode.tables.options import TableOptions

_SAME_LENGTH = 0.01


@dataclass(frozen=True, slots=True)
class ModelMembers:
    """Holds the settings of a model's members, and the names of those that need more."""

    listing: ModelPart
    cells: list[dict[str, Setting]] = field(default_factory=list)  # by row
    faults: dict[int, str] = field(default_factory=dict)  # by the row's number
    notes: list[str] = field(default_factory=list)
    loose_ends: list[LooseEnd] = field(default_factory=list)
    marked: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))


def read_members(
    sheets: ModelSheets, reaches: Mapping[str, float], options: TableOptions
) -> ModelMembers:
    """Reads the members. `reaches` has the last station of each one that has results."""
    listing, materials = sheets.listing("members"), _ModelMaterials(sheets)
    found, sections = ModelMembers(listing), read_sections(sheets, Catalogue(options.catalogue))
    lengths, lines = listing.numbers("length", "length"), member_lines(sheets, listing)
    found.loose_ends.extend(loose_ends(sheets, [line.bar for line in lines]))
    unread = dict(zip(lengths.faulty.tolist(), lengths.causes, strict=True))
    used: dict[str, ModelSection] = {}
    gaps: list[str] = []
    for at, record in enumerate(listing.records()):
        name, row, line = record["name"], int(listing.rows[at]), lines[at]
        cells: dict[str, Setting] = {"member": name}
        found.cells.append(cells)
        if name not in reaches:
            continue
        section = sections.get(record["section"], ModelSection(fault="the workbook lacks it"))
        used[record["section"]] = section
        _mark(found, record, section, line)
        try:
            if at in unread:
                raise InputError(Place(""), f"its length: {unread[at]}")
            cells["length"] = _length(float(lengths.values[at]), line, reaches[name])
            material = materials.cells(record["section"], section)
        except InputError as error:
            found.faults[row] = error.cause
            continue
        cells |= {**section.cells, **material}
        gap, given = _gap(record["section"], section, material)
        if gap and options.members is None and given.isdisjoint(options.settings):
            found.faults[row] = gap
        elif gap:
            gaps.append(name)
    if gaps:
        text = Message(
            "The workbook's section or strength could not be read, so yours holds: {names}.",
            names=some_of(gaps),
        )
        found.notes.append(text)
    if odd := [name for name, section in used.items() if section.has_other_area]:
        text = Message(
            "The workbook's area is not that of the section, and is not used: {names}.",
            names=some_of(odd),
        )
        found.notes.append(text)
    if turned := sorted(found.marked["turned"]):
        text = Message(
            "The section lies on its side, so the two moments change places: {names}.",
            names=some_of(turned),
        )
        found.notes.append(text)
    return found


class _ModelMaterials:
    """Reads the material of each section once."""

    def __init__(self, sheets: ModelSheets) -> None:
        self._listing = sheets.listing("materials")
        self._records = self._listing.by_name()
        self._read: dict[str, dict[str, Setting]] = {}

    def cells(self, name: str, section: ModelSection) -> dict[str, Setting]:
        if name not in self._read and (record := self._records.get(section.material)):
            self._read[name] = material_cells(self._listing, record, section.settings)
        return self._read.get(name, {})


def _mark(
    found: ModelMembers, record: Mapping[str, str], section: ModelSection, line: MemberLine
) -> None:
    marks = {
        "not_prismatic": bool(record["varying"]) or not line.is_straight,
        "turned": section.is_turned,
        "upside_down": section.is_upside_down,
        "which_way_up": line.points_down or not section.is_top_known,
    }
    for mark in filter(marks.get, marks):
        found.marked[mark].add(record["name"])


def _length(stated: float, line: MemberLine, reach: float) -> float:
    """Returns the length along a member. That of a curved one is only in its stations."""
    if not line.is_straight:
        return reach
    if abs(stated - line.length) > _SAME_LENGTH * line.length:
        cause = f"its length is {stated / 1000:.4g} m, but its nodes are {line.length / 1000:.4g} m"
        raise InputError(Place(""), f"{cause} apart")
    return line.length if np.isnan(stated) else stated


def _gap(name: str, section: ModelSection, material: Mapping[str, Setting]) -> tuple[str, set[str]]:
    """Says what the model lacks that a user can give, and by which settings."""
    if section.fault:
        hint = "give the member's section in a table of --members"
        return f"section {quote(name)}: {section.fault}; {hint}", {"section", "shape"}
    if not material.keys() - {"material", "fu"}:
        hint = "give a grade or strengths with --set or in a table of --members"
        cause = f"the material {quote(section.material)} has no strength and no known grade"
        return f"{cause}; {hint}", {"grade", "material", "fy", "strength_class", "fc0k", "fc0m"}
    return "", set()
