"""Finds the lightest sections that pass."""

import math
from dataclasses import dataclass, field
from typing import Any, Unpack

from crosscode.analysis.size import CodeSizing, size_under
from crosscode.api.arguments import (
    Codes,
    MemberSource,
    PathText,
    Words,
    guarded,
    rule_sets_for,
    split_at_commas,
    unread_member,
)
from crosscode.api.result import Display, ResultByCode, Saving, at_least_one
from crosscode.errors import InputError, Place
from crosscode.member.model import Member
from crosscode.member.sections.candidates import (
    candidates_from,
    check_can_be_sized,
    kept_in_sizing,
    left_to_default,
    read_variants,
)
from crosscode.member.sections.catalogue import Catalogue
from crosscode.member.sections.reading.source import catalogue_of
from crosscode.member.settings import SHORTHANDS, as_signed
from crosscode.present.document import Document
from crosscode.present.numbers import Units
from crosscode.present.pages.sizing import LeftOpen, sizing_page, sizing_record, sizing_rows
from crosscode.read.tree import Fields, Text


@dataclass(frozen=True, repr=False, eq=False)
class Sizing(ResultByCode[CodeSizing]):
    """Holds the sections chosen. Iterate over it, or index it by position or by a code's id.

    Attributes:
        member: The member's name.
        results: For each code its `lightest` section, the next few as `sections`, all that were
            `tried`, and their `counts` by status.
        errors: The fault of each row of your own catalogue that was left out.
    """

    errors: tuple[InputError, ...] = field(compare=False)
    _member: Member
    _open: LeftOpen

    def _page(self, units: Units) -> Document:
        return sizing_page(self._member, self.results, self._open, self.errors, units)

    def _record(self) -> dict[str, Any]:
        return sizing_record(self._member, self.results, self._open, self.errors)

    def _rows(self) -> list[list[object]]:
        return sizing_rows(self._member, self.results)


@guarded
def size(
    member: MemberSource,
    family: Words = (),
    *,
    codes: Codes | None = None,
    catalogue: PathText | None = None,
    catalogue_units: str | None = None,
    catalogue_mapping: PathText | None = None,
    encoding: str | None = None,
    max_depth: str | None = None,
    max_width: str | None = None,
    top: int = 3,
    cautious: bool = False,
    units: str = "si",
    lang: str = "en",
    **saving: Unpack[Saving],
) -> Sizing:
    """Finds the lightest sections that pass under each code.

    A section that a code does not cover is never chosen.

    Args:
        member: A member, as for `compare`. It needs no section.
        family: Families to choose from, such as "W" or ["HEA", "HEB"]. By default the whole of
            your own catalogue.
        codes: As for `compare`.
        catalogue: Your own table of sections. By default the one that the member names.
        catalogue_units: The units of its columns that state none, such as "mm" or "mm, cm2, cm4".
        catalogue_mapping: Its layout: a mapping file, or the name of a shipped one.
        encoding: The code page of its text, such as "cp1250".
        max_depth: The greatest depth, with its unit, such as "400 mm".
        max_width: The greatest width, with its unit.
        top: How many sections to give for each code.
        cautious: Take the unfavourable reading of each open default, leaving no condition.
        units: How the result is shown: "si", "kn-cm" or "us". Its figures are in mm and kg/m.
        lang: The language in which it is shown, such as "pt".
        saving: `output`, `format` and `bom` also save the result, as its `save` does.

    Raises:
        InputError: If no section is left to try, or an argument cannot be used.
    """
    document, folder, name = unread_member(member)
    check_can_be_sized(document)
    file = catalogue_of(catalogue, catalogue_units, catalogue_mapping, encoding)
    tables = Catalogue(file) if file else Catalogue.of_member(document, folder)
    kept = kept_in_sizing(document)
    finish = str(kept.get("finish", ""))
    rows = tables.rows_in(split_at_commas(family), Place("--family"), finish) or tables.own
    if not rows:
        raise InputError(Place("--family"), f"give one of {', '.join(tables.family_names())}")
    depth, width = _limit(max_depth, "--max-depth"), _limit(max_width, "--max-width")
    every, faults = candidates_from(rows, kept)
    candidates = [each for each in every if each.depth <= depth and each.width <= width]
    if not candidates:
        option = "--max-depth" if all(each.depth > depth for each in every) else "--max-width"
        raise InputError(Place(option), f"leaves none of the {len(every)} sections")
    base, variants = read_variants(document, folder, name, candidates)
    results = tuple(
        size_under(rule_set, base, candidates, variants, at_least_one(top, "top"))
        for rule_set in rule_sets_for(base, codes, cautious)
    )
    own = (_named(document, block) for block in ("section", "material"))
    left = LeftOpen(left_to_default(candidates), tables.namesakes(split_at_commas(family), *own))
    sizing = Sizing(base.name, results, faults, base, left)
    return sizing._delivered(
        Display(units, lang, **saving), document.place.file, tables.path, catalogue_mapping
    )


def _named(document: Fields, block: str) -> str:
    """Returns the name of the member's own section or grade, if it gives one."""
    node = document.get(block)
    name = node.get(SHORTHANDS[block]) if isinstance(node, Fields) else node
    return name if isinstance(name, Text) else ""


def _limit(text: str | None, option: str) -> float:
    return math.inf if text is None else as_signed(Text.at(str(text), Place(option)), "mm")
