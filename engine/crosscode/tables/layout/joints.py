"""Works out lengths and loose ends from an export's tables of joints and connectivity."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from crosscode.arrays import Array
from crosscode.errors import Place
from crosscode.read.grid.cells import CellRow, words_of
from crosscode.read.grid.numbers import DecimalMark, numbers_of
from crosscode.read.grid.sheet import Grid, Sheet
from crosscode.tables.layout.file_units import with_units
from crosscode.tables.layout.header import Header, body_of, find_header
from crosscode.tables.layout.mapping import Layout, Origin
from crosscode.tables.layout.titles import names_in, names_of
from crosscode.tables.model.loose_ends import LooseEnd, ModelBar, is_in_line, loose_ends
from crosscode.tables.model.sheets import ModelSheets

_ON_LINE_WITHIN = 1e-3  # of the length


@dataclass(frozen=True, slots=True)
class Connectivity:
    """Holds what an export's joints show. A member with one that cannot be placed is left out."""

    lengths: Header | None  # a table of members
    loose_ends: Sequence[LooseEnd]
    sheets: Sequence[Place]  # all that were read, but for that of the members


def read_connectivity(
    sheets: Sequence[Sheet], layout: Layout, units: tuple[str, ...], decimal: str | None
) -> Connectivity | None:
    """Reads the tables of members and of joints, if there are both."""
    if (joints := layout.joints) is None:
        return None
    usual = dict.fromkeys(joints.only_if)

    def table(name: Origin, wanted: dict[str, str | None]) -> Header | None:
        names = names_in(layout, {"member": name}).with_numbers(wanted | usual)
        for header in filter(None, (find_header(sheet, names, ()) for sheet in sheets)):
            if header.columns.keys() >= {"member", *wanted}:
                return with_units(header.narrowed({"member", *wanted, *usual}), units)
        return None

    def records(header: Header, keys: Sequence[str]) -> Iterator[CellRow]:
        body = body_of(header, decimal)
        mark = DecimalMark(body.decimal, is_stated=decimal is not None)
        for chunk in header.sheet.chunks(body):
            is_sound, found = ~np.isin(chunk.rows, list(chunk.ragged)), {}
            for key, column in header.columns.items():
                cells = chunk.columns[column.index]
                if column.key.unit:
                    found[key] = numbers_of(cells, column.unit, column.key.unit, mark).values
                    continue
                words = words_of(cells)
                found[key] = words.spread(words.texts, object)
                if key in usual:
                    wanted = joints.only_if[key].casefold()
                    is_sound &= words.spread((t.casefold() == wanted for t in words.texts), bool)
            yield from map(list, zip(*(found[key][is_sound] for key in keys), strict=True))

    frames = table(layout.columns["member"], dict.fromkeys(joints.ends))
    points = frames and table(Origin(joints.name), dict.fromkeys(joints.coordinates, "m"))
    if not (frames and points and all(column.unit for column in points.of_numbers)):
        return None
    listed = records(points, ("member", *joints.coordinates))
    places = {str(name): np.array(at) for name, *at in listed}
    rows: list[CellRow] = [["member", "length [mm]"]]
    bars = []
    for name, start, end in (map(str, each) for each in records(frames, ("member", *joints.ends))):
        is_placed = name and start in places and end in places
        if is_placed and (length := math.dist(places[start], places[end])) > 0:
            rows.append([name, length])
            ends = start, end
            bars.append(ModelBar(name, ends, ends, (places[end] - places[start]) / length))
    sheet = Grid(frames.sheet.place, rows).as_sheet()
    lengths = find_header(sheet, names_of({}, own_keys=True), ()) if bars else None
    holding = ModelSheets(sheets, joints.holding, decimal)
    read = [points.sheet, *holding.named("supports"), *holding.named("holders")]
    loose = list(loose_ends(holding, bars, _crossing_test(bars, places))) if bars else []
    return Connectivity(lengths, loose, [each.place for each in read])


def _crossing_test(
    bars: Sequence[ModelBar], places: Mapping[str, Array]
) -> Callable[[ModelBar, str], bool]:
    """Returns a test of whether an end lies on a member between its joints, as on a girder."""
    starts, stops = np.array([[places[node] for node in bar.ends] for bar in bars]).swapaxes(0, 1)
    lengths = np.linalg.norm(stops - starts, axis=1)
    slack, directions = _ON_LINE_WITHIN * lengths, np.array([bar.direction for bar in bars])
    lowest, highest = np.minimum(starts, stops).T - slack, np.maximum(starts, stops).T + slack

    def is_met(bar: ModelBar, node: str) -> bool:
        at = places[node]
        near = ((lowest <= at[:, None]) & (at[:, None] <= highest)).all(axis=0).nonzero()[0]
        near = near[~is_in_line(directions[near], bar.direction)]
        along = ((at - starts[near]) * directions[near]).sum(axis=1)
        offsets = np.linalg.norm(np.cross(at - starts[near], directions[near]), axis=1)
        is_inside = np.minimum(along, lengths[near] - along) > slack[near]
        return bool((is_inside & (offsets <= slack[near])).any())

    return is_met
