"""Looks over a table's sheets before any row is read: their layout, and which hold what."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from crosscode.errors import FaultKind, InputError, Place, quote, suggest
from crosscode.messages import Message
from crosscode.read.encodings import encoding_note
from crosscode.read.grid.files import Source, place_of, sheets_of
from crosscode.read.grid.headings import folded
from crosscode.read.grid.sheet import Sheet
from crosscode.tables.layout.file_units import stated_units, with_units
from crosscode.tables.layout.header import Header, Sheets
from crosscode.tables.layout.joints import read_connectivity
from crosscode.tables.layout.keys import is_like
from crosscode.tables.layout.mapping import Layout, load_layout, shipped_layouts
from crosscode.tables.layout.of_forces import force_tables, with_implied_labels
from crosscode.tables.layout.of_members import (
    has_bracing,
    may_hold_forces,
    member_tables,
    model_tables,
)
from crosscode.tables.layout.unknown import with_account
from crosscode.tables.model.loose_ends import LooseEnd
from crosscode.tables.model.whole import WholeModel, read_model
from crosscode.tables.options import TableOptions


@dataclass(frozen=True, slots=True)
class Survey:
    """Holds a table's layout, and the headers of its sheets by what they hold."""

    layout: Layout
    forces: list[Header]
    members: list[Header]  # a later one overrides an earlier one
    sections: list[Header]  # in these, the column `member` names a section
    overwrites: list[Header]  # a program's factors on lengths
    materials: list[Header]  # in these, the column `member` names a material
    idle_sheets: list[str]
    ignored: Sequence[str]
    doubts: set[str]  # about what was left out
    model: WholeModel | None = None
    is_encoding_stated: bool = False
    loose_ends: Sequence[LooseEnd] = ()

    @property
    def notes(self) -> list[str]:
        titles = [title for header in (*self.forces, *self.members) for title, _ in header.unknown]
        notes = list(self.model.notes) if self.model else []
        if titles:
            names = ", ".join(dict.fromkeys(titles))
            notes.append(Message("Columns left out: {names}.", names=names))
        if self.idle_sheets:
            notes.append(Message("Sheets left out: {names}.", names=", ".join(self.idle_sheets)))
        if self.ignored:
            notes.append(
                Message("Columns left out as asked: {names}.", names=", ".join(self.ignored))
            )
        read = {h.sheet.place.file: h.sheet.encoding for h in (*self.forces, *self.members)}
        said = (encoding_note(*each, self.is_encoding_stated) for each in read.items())
        return [*notes, *filter(None, said)]


def survey(source: Source, options: TableOptions) -> Survey:
    """Opens a table, and its table of members if there is one, and reads their headers."""
    place, every = place_of(source, "table"), sheets_of(source, "table", options.encoding)
    sheets = _chosen(every, options.sheets)
    ignored = set(map(folded, options.ignore))
    layouts = [load_layout(options.mapping)] if options.mapping else shipped_layouts().values()
    if whole := read_model(place, every, layouts, options):
        layout, forces = whole.layout, [whole.forces]
        sheets = [ways for ways in sheets if ways[0].place in whole.other_sheets]
    else:
        of_tables = [layout for layout in layouts if layout.model is None]
        try:
            layout, forces = force_tables(place, sheets, of_tables, ignored)
        except InputError as error:
            if options.mapping or error.kind is FaultKind.UNKNOWN_KEY:  # a slip in a known layout
                raise
            file = str(source) if isinstance(source, Path) else ""
            raise with_account(error, sheets, file) from None
    units = stated_units((ways[0] for ways in sheets), layout)
    forces = with_implied_labels([with_units(header, units) for header in forces])
    sheets = _besides(sheets, forces)
    members = member_tables(sheets, layout, ignored, is_users=layout.is_plain)
    members = [with_units(header, units) for header in members]
    sections, overwrites, materials = model_tables(sheets, layout, ignored, units)
    named = [ways[0].place.field for ways in sheets]
    sheets, members, loose_ends = _with_joints(sheets, members, layout, units, options)
    sheets = _besides(sheets, members + sections + overwrites + materials)
    idle = [ways[0].place.field for ways in sheets]
    is_open = {
        "unread_forces": not options.sheets and may_hold_forces(sheets, members, layout, ignored),
        "unread_bracing": options.members is None and has_bracing(sheets, members, layout, ignored),
    }
    if options.members is not None:
        offered: Sheets = sheets_of(options.members, "members", options.encoding)
        units = stated_units((ways[0] for ways in offered), layout)
        titled = [ways for ways in offered if _has_title(ways[0])]
        model = model_tables(titled, layout, ignored, units)
        for own, more in zip((sections, overwrites, materials), model, strict=True):
            own += more
        offered = _besides(offered, [header for more in model for header in more])
        joined = [with_units(h, units) for h in member_tables(offered, layout, ignored, True)]
        named += [ways[0].place.field for ways in offered]
        offered, joined, more_ends = _with_joints(offered, joined, layout, units, options)
        loose_ends = more_ends or loose_ends
        idle += [ways[0].place.field for ways in _besides(offered, joined)]
        if not (joined or any(model)):
            cause = "has no header with `member` and a setting such as section, fy or length"
            raise InputError(place_of(options.members, "members"), cause)
        members += joined
    doubts = {name for name, holds in is_open.items() if holds}
    # An overwrite is a factor on the length, and would not follow a longer one.
    if overwrites or any(is_like(name, *layout.joint_sheets) for name in named):
        layout = replace(layout, has_end_offsets=True)
    if whole:
        members, doubts = [*whole.members, *members], doubts.union(whole.doubts)
    return Survey(
        layout,
        forces,
        members,
        sections,
        overwrites,
        materials,
        idle,
        options.ignore,
        doubts,
        whole,
        bool(options.encoding),
        whole.loose_ends if whole else loose_ends,
    )


def _chosen(sheets: Sheets, wanted: Sequence[str]) -> Sheets:
    known = {ways[0].place.field: ways for ways in sheets}
    for name in wanted:
        if name not in known:
            hint = suggest(name, known) if any(known) else "; only a workbook has sheets"
            raise InputError(Place("sheet"), f"no sheet {quote(name)}{hint}")
    return [known[name] for name in dict.fromkeys(wanted)] or sheets


def _besides(sheets: Sheets, headers: Iterable[Header]) -> Sheets:
    taken = {header.sheet.place for header in headers}
    return [ways for ways in sheets if ways[0].place not in taken]


def _with_joints(
    sheets: Sheets,
    members: list[Header],
    layout: Layout,
    units: tuple[str, ...],
    options: TableOptions,
) -> tuple[Sheets, list[Header], Sequence[LooseEnd]]:
    """Puts the lengths between the joints before tables that state none, and drops their sheets.

    Also returns the ends that nothing holds.
    """
    every = [way for ways in sheets for way in ways]
    if not (found := read_connectivity(every, layout, units, options.decimal_mark)):
        return sheets, members, ()
    if found.lengths and not any("length" in header.columns for header in members):
        members = [found.lengths, *members]
    return [w for w in sheets if w[0].place not in found.sheets], members, found.loose_ends


def _has_title(sheet: Sheet) -> bool:
    """Tells whether a sheet starts as a program's own tables do."""
    return any(text.casefold().startswith("table") for text in sheet.texts_in(0, end=1))
