"""Finds the layout of a table, and the sheets that hold its forces."""

from dataclasses import replace
from itertools import chain

from crosscode import limits
from crosscode.errors import FaultKind, InputError, Place, quote
from crosscode.read.grid.headings import folded
from crosscode.tables.layout.compound import with_columns_split
from crosscode.tables.layout.header import Header, Sheets, headers_in, without_objection
from crosscode.tables.layout.mapping import Layout
from crosscode.tables.layout.of_members import section_tables
from crosscode.tables.layout.titles import names_in


def force_tables(
    place: Place, sheets: Sheets, layouts: list[Layout], ignored: set[str]
) -> tuple[Layout, list[Header]]:
    """Finds the first layout in which some sheets are tables of forces, and their headers."""
    misses = []
    for layout in layouts:
        names = names_in(layout, layout.columns, layout.is_plain)
        split = [[with_columns_split(way, layout.split) for way in ways] for ways in sheets]
        is_same = all(a is b for a, b in zip(chain(*split), chain(*sheets), strict=True))
        if layout.split and layouts[1:] and is_same:  # by which alone such a layout is known
            continue
        found = headers_in(split, names, ignored)
        if forces := [header for header in found if not _lacking(header, layout, ignored)]:
            for header in found:
                # Left out as just another sheet, half a table would take its rows with it.
                is_half = header.has_forces and len(_lacking(header, layout, ignored)) in (1, 2)
                if is_half and not layout.is_plain:
                    raise _lacks(header, layout, ignored)
            return layout, [without_objection(header, names) for header in forces]
        misses += [(header, layout) for header in found]
    _refuse_bare_model(place, sheets, layouts, [header for header, _ in misses])
    if misses:
        header, layout = max(reversed(misses), key=lambda miss: len(miss[0].columns))
        raise _lacks(header, layout, ignored)
    member = quote(layouts[-1].columns["member"].headers[0])
    cause = f"has no header with a {member} column in its first {limits.TABLE_HEADER_ROW} rows"
    cause += "; for another layout give --mapping" if layouts[1:] else ""
    raise InputError(place, cause, FaultKind.MISSING)


def with_implied_labels(forces: list[Header]) -> list[Header]:
    """Lets a table of design forces, all of them combined, stand beside those of the analysis."""
    titles = [h.columns["combination"].title if "combination" in h.columns else "" for h in forces]
    typed = {t for t, header in zip(titles, forces, strict=True) if "case_type" in header.columns}
    return [
        replace(h, implied={"case_type": "combination", "step_number": h.sheet.place.field})
        if typed and title and title not in typed
        else h
        for title, h in zip(titles, forces, strict=True)
    ]


def _refuse_bare_model(
    place: Place, sheets: Sheets, layouts: list[Layout], headers: list[Header]
) -> None:
    """Refuses a program's model that was exported without its results."""
    if any(header.has_forces for header in headers):
        return
    for layout in layouts:
        if section_tables(sheets, layout):
            cause = (
                f"holds a model of {layout.name} but no table of forces; export its element forces "
                "too, or give this file as --member-table beside them"
            )
            raise InputError(place, cause)


def _lacking(header: Header, layout: Layout, ignored: set[str]) -> list[str]:
    """Lists the titles that a header would need for a table of forces in this layout."""
    lacking = [
        origin.headers[0]
        for name, origin in layout.columns.items()
        if not (layout.is_plain or origin.is_optional or name in header.columns)
        and ignored.isdisjoint(map(folded, origin.headers))
    ]
    return lacking or ([] if header.has_forces else ["a force, such as 'N [kN]' or 'Mx_a [kN*m]'"])


def _lacks(header: Header, layout: Layout, ignored: set[str]) -> InputError:
    lacking = ", ".join(_lacking(header, layout, ignored))
    others = ", ".join(title for title, _ in header.unknown[:8])
    cause = f"read in the layout of {layout.name}, the header lacks {lacking}"
    return InputError(header.sheet.place, f"{cause}; it has {others}" if others else cause)
