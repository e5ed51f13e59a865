"""Says what was understood of a table in an unknown layout, and drafts a mapping for it."""

import json
from typing import NamedTuple

from crosscode import limits
from crosscode.errors import FaultKind, InputError, Place, quote, shorten
from crosscode.read.grid.cells import text_of
from crosscode.read.grid.headings import are_units, names_unit, splits, starts_as_number, unit_in
from crosscode.read.grid.numbers import unit_after_number
from crosscode.read.grid.sheet import Sheet
from crosscode.read.units import dimension_of
from crosscode.tables.layout.header import Sheets
from crosscode.tables.layout.keys import gives_force
from crosscode.tables.layout.mapping import PLAIN, shipped_layouts
from crosscode.tables.layout.titles import names_of

_USUAL = {
    "member": "the member's name; required",
    "combination": "a combination's name, where the forces are factored",
    "load": "or else a load case's name",
    "station": "the distance from the member's start",
    "N": "axial force; sign: 1 if the table has tension positive, and -1 if compression",
    "Mx": "moment about the strong axis; sign: 1 if a positive one compresses the top",
    "My": "moment about the weak axis",
    "Vy": "shear along the web, which goes with Mx",
    "Vx": "shear along the flanges, which goes with My",
    "T": "torsion",
}
_DRAFT = """\
# A mapping for a table of forces. Give each key its column's title, and remove the # before it.
# Programs differ on signs and axes, so every force is left for you to confirm.
# Where the table states no unit, add one: {from: P, sign: 1, unit: kN}.
format: 1
columns:
"""


class _Title(NamedTuple):
    """Holds one title of a header, and the key that the plain layout would take it for."""

    written: str
    name: str  # without its unit
    key: str
    is_force: bool  # in any shipped layout
    has_unit: bool  # in the title, under it or in its cells


def with_account(error: InputError, sheets: Sheets, file: str) -> InputError:
    """Adds to a refusal which columns were understood, and how to get a mapping for a file."""
    if not (titles := _titles(sheets)):
        return error
    known = ", ".join(f"{quote(t.written)} as {t.key}" for t in titles if t.key) or "no column"
    cause = f"{error.cause}. Understood: {shorten(known, 400)}."
    forces = [title for title in titles if title.is_force]
    if forces and error.kind is FaultKind.MISSING and not any(t.has_unit for t in forces):
        names = shorten(", ".join(quote(title.written) for title in forces), 200)
        lacks = f"its forces have no units ({names}); write them in the header, as in 'P [kN]'"
        cause = f"{lacks}, or in a mapping. Besides, it {cause}"
    if others := [title.written for title in titles if not title.key]:
        cause += f" Not understood: {shorten(', '.join(others), 400)}."
    if file:
        cause += f" To write a mapping to start from, run: crosscode init mapping {_quoted(file)}"
    return InputError(error.args[0], cause)


def draft_mapping(sheets: Sheets, place: Place) -> str:
    """Returns the text of a mapping with the columns that were understood, and the rest to fill."""
    if not (titles := _titles(sheets)):
        raise InputError(place, f"has no row of titles in its first {limits.TABLE_HEADER_ROW} rows")
    known = {title.key: title.name for title in reversed(titles) if title.key}
    lines = []
    for key in dict.fromkeys([*_USUAL, *reversed(known)]):
        is_force, title = gives_force(key), _quoted(known.get(key, ""))
        entry = f"{key}: {{from: {title}, sign: 1}}" if is_force else f"{key}: {title}"
        mark = "" if key in known and not is_force else "# "
        lines.append(f"  {mark}{entry}  # {_USUAL[key]}" if key in _USUAL else f"  {mark}{entry}")
    lines += [f"# Not understood: {_quoted(title.written)}" for title in titles if not title.key]
    return _DRAFT + "\n".join(lines) + "\n"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _titles(sheets: Sheets) -> list[_Title]:
    """Reads the first row with the most words and no number, of a sheet with forces if any has."""
    found = [_titles_of(way) for ways in sheets for way in ways]
    return max(found, key=lambda each: (any(t.is_force for t in each), len(each)), default=[])


def _titles_of(sheet: Sheet) -> list[_Title]:
    best: list[str] = []
    below: list[str] = []
    top = sheet.head[: limits.TABLE_HEADER_ROW]
    rows = [[*map(text_of, row[: limits.TABLE_COLUMNS])] for row in top]
    for cells, under in zip(rows, [*rows[1:], []], strict=False):
        if _count(cells) > max(_count(best), 1) and not any(map(starts_as_number, cells)):
            best, below = cells, under
    layouts, found = shipped_layouts(), []
    names = names_of(layouts[PLAIN].columns, own_keys=True)
    of_programs = [names_of(layout.columns, layout.is_plain) for layout in layouts.values()]
    for index, written in enumerate(best):
        (meanings, unit), cell = names.read(written), "".join(below[index : index + 1])
        unit = unit or (unit_in(cell) if are_units(below) else "")
        key = next((m.key.name for m in meanings if not unit or _fits(m.key.unit or "", unit)), "")
        name = next((name for name, own in splits(written) if own), written)
        is_force = any(gives_force(m.key.name) for n in of_programs for m in n.read(written)[0])
        if written:
            has_unit = bool(names_unit(unit) or unit_after_number(cell))
            found.append(_Title(written, name, key, is_force, has_unit))
    return found


def _count(cells: list[str]) -> int:
    return len(set(cells) - {""})


def _fits(wanted: str, unit: str) -> bool:
    return dimension_of(unit) in (None, dimension_of(wanted))
