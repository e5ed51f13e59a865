"""Recognises a model, and presents it as a table of forces and a table of members."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from crosscode.arrays import Indices
from crosscode.errors import InputError, Place, quote
from crosscode.messages import Message
from crosscode.read.grid.cells import Cells
from crosscode.read.grid.headings import folded
from crosscode.read.grid.sheet import Chunk, Sheet
from crosscode.read.units import parse_unit
from crosscode.tables.layout.header import Column, Header
from crosscode.tables.layout.keys import is_like, keys
from crosscode.tables.layout.mapping import Layout, shipped_layouts
from crosscode.tables.layout.titles import is_among, names_of
from crosscode.tables.model.loads import choose_loads
from crosscode.tables.model.loose_ends import LooseEnd
from crosscode.tables.model.members import ModelMembers, read_members
from crosscode.tables.model.results import ModelResults
from crosscode.tables.model.sheets import ModelPart, ModelSheets, header_of, patterns
from crosscode.tables.options import TableOptions
from crosscode.tables.rows import TableRows

_Ways = Sequence[Sheet]  # in which one sheet may be read
T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class WholeModel:
    """Holds what a model's sheets come to."""

    layout: Layout
    forces: Header
    members: list[Header]
    other_sheets: Collection[Place]  # which a user may have added
    notes: Sequence[str]
    doubts: Collection[str]
    member_doubts: Mapping[str, Collection[str]]  # each with the names that it is about
    absent_cases: Collection[str]  # which --load may name, though they have no rows
    loose_ends: Sequence[LooseEnd]

    def with_rows(self, by_case: Mapping[str, T]) -> dict[str, T]:
        """Drops what is said of the load cases that have no results."""
        absent = set(map(str.casefold, self.absent_cases))
        return {name: said for name, said in by_case.items() if name.casefold() not in absent}

    def with_doubts(self, rows: TableRows, number_of: Callable[[str], int]) -> TableRows:
        """Marks the members of which the model leaves something open."""
        for doubt, names in self.member_doubts.items():
            rows = rows.with_doubt(doubt, np.isin(rows.members, list(map(number_of, names))))
        return rows


def read_model(
    place: Place, sheets: Sequence[_Ways], layouts: Iterable[Layout], options: TableOptions
) -> WholeModel | None:
    """Reads the sheets as a model, if they are one in any of the layouts."""
    for layout in layouts:
        if (model := layout.model) is None:
            continue
        titles = {key: origin.headers[0] for key, origin in layout.columns.items()}
        own = model.section("results").section("columns")
        marks = {key: titles[key] for key in ("member", "station")}
        marks |= {key: own.text(key) for key in ("kind",) if key in own}
        every = [way for ways in sheets for way in ways]
        found = ModelSheets(every, model, options.decimal_mark)
        results = [s for s in every if header_of(s, marks)[1][0].keys() == marks.keys()]
        results += [s for s in found.named("results") if s.place not in [r.place for r in results]]
        chosen = [s for s in results if not options.sheets or s.place.field in options.sheets]
        if chosen and len(listing := found.read(chosen, "results", titles)):
            names, taken = patterns(model, "own_sheets"), {sheet.place for sheet in results}
            others = {s.place for s in every if not is_like(s.place.field, *names)} - taken
            return _whole(found, listing, layout, others, options)
        is_asked = options.mapping is not None
        if is_asked or (not options.sheets and (results or found.named("members"))):
            name = quote(model.section("results").text("sheet"))
            cause = f"is a {layout.name} model with no results: it has no rows on a sheet {name}"
            raise InputError(
                place, f"{cause}; run the analysis, and export the internal forces too"
            )
    return None


def _whole(
    sheets: ModelSheets,
    listing: ModelPart,
    layout: Layout,
    others: Collection[Place],
    options: TableOptions,
) -> WholeModel:
    options = replace(
        options,
        loads=dict.fromkeys([*layout.loads, *options.loads], ""),
        settings=dict.fromkeys([*layout.settings, *options.settings], ""),
    )  # only their names count here
    results, place = ModelResults(listing, layout), Place(listing.place.file)
    names = results.names(False), results.names(True)
    loads = choose_loads(sheets, *names, layout.case_types["service"], options, place)
    members = read_members(sheets, results.reaches(), options)
    marked = members.marked
    forces = results.columns(loads, marked["turned"], marked["upside_down"])
    is_signed = all(
        layout.columns["Mx"] is not s.columns.get("Mx") for s in shipped_layouts().values()
    )
    doubts = {
        "not_prismatic": marked["not_prismatic"],
        "which_way_up": set() if is_signed else marked["which_way_up"],
    }
    notes = [*loads.notes, *members.notes]
    if "step_number" in forces.cells:
        text = Message("Where a combination repeats its stations, each run is checked as a step.")
        notes.append(text)
    titles = {
        key: listing.titles[key]
        for key in forces.cells
        if key in layout.columns.keys() & listing.titles
    }
    ignored, cells = set(map(folded, options.ignore)), dict(forces.cells)
    if "T" in titles and (is_among("T", ignored) or is_among(titles["T"], ignored)):
        del cells["T"]
    return WholeModel(
        layout,
        _header(listing.place, cells, titles, forces.rows, forces.faults),
        _member_headers(members),
        others,
        notes,
        loads.doubts,
        {doubt: names for doubt, names in doubts.items() if names},
        loads.absent,
        members.loose_ends,
    )


def _member_headers(members: ModelMembers) -> list[Header]:
    given = dict.fromkeys(key for cells in members.cells for key in cells)
    columns: dict[str, Cells] = {}
    for key in dict.fromkeys(["member", "length", *given]):
        is_text = keys()[key].unit is None
        cells = [each.get(key, "" if is_text else np.nan) for each in members.cells]
        columns[key] = np.array(cells, object if is_text else np.float64)
    listing = members.listing
    return [_header(listing.place, columns, {}, listing.rows, members.faults)] if given else []


def _header(
    place: Place,
    cells: Mapping[str, Cells],
    titles: Mapping[str, str],
    rows: Indices,
    faults: Mapping[int, str],
) -> Header:
    """Makes a sheet of columns in N and mm, whose rows keep their numbers in the workbook."""
    columns = {}
    for index, name in enumerate(cells):
        unit = parse_unit(keys()[name].unit or "").dimension.base_unit
        columns[name] = Column(index, titles.get(name, name), keys()[name], unit)
    chunk = Chunk(dict(enumerate(cells.values())), rows, 1.0, faults)
    head: list[object] = [f"[{name}]" for name in columns]
    sheet = Sheet(place, [head], lambda body: iter([chunk]), usual_decimal=".", has_errors=True)
    return Header(sheet, 0, False, columns, (), (), names_of({}, own_keys=False), {})
