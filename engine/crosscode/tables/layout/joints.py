"""Works out the lengths of an export's members from its tables of joints and connectivity."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from crosscode.read.grid.cells import CellRow, words_of
from crosscode.read.grid.numbers import DecimalMark, numbers_of
from crosscode.read.grid.sheet import Grid, Sheet
from crosscode.tables.layout.file_units import with_units
from crosscode.tables.layout.header import Header, body_of, find_header
from crosscode.tables.layout.mapping import Layout, Origin
from crosscode.tables.layout.titles import names_in, names_of

_NOWHERE = (math.nan,) * 3


def lengths_between_joints(
    sheets: Sequence[Sheet], layout: Layout, units: tuple[str, ...], decimal: str | None
) -> tuple[Header, Header] | None:
    """Returns a table of members with their lengths, and that of the joints, if there are such.

    A member with a joint that cannot be placed is left out, and so its length stays in doubt.
    """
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
    places = {name: np.array(at) for name, *at in records(points, ("member", *joints.coordinates))}
    rows: list[CellRow] = [["member", "length [mm]"]]
    for name, *ends in records(frames, ("member", *joints.ends)):
        length = math.dist(*(places.get(end, _NOWHERE) for end in ends))
        rows += [[name, length]] if name and length > 0 else []
    sheet = Grid(frames.sheet.place, rows).as_sheet()
    header = find_header(sheet, names_of({}, own_keys=True), ())
    return (header, points) if header and rows[1:] else None
