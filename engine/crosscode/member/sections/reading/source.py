"""Opens a catalogue's file, and reads each sheet in the layout that its header shows."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import field
from pathlib import Path

from crosscode.errors import InputError, Place
from crosscode.frozen import frozen
from crosscode.member.practice import practice
from crosscode.member.sections.reading.header import StackedHeader, stacked_headers
from crosscode.member.sections.reading.layout import (
    CatalogueLayout,
    load_catalogue_layout,
    shipped_catalogue_layouts,
)
from crosscode.member.sections.reading.line import Line
from crosscode.member.sections.reading.mapped import MappedSheet, misfits
from crosscode.member.sections.reading.plain import has_plain_header, plain_lines
from crosscode.member.sections.reading.units import StatedUnits, stated_units
from crosscode.member.sections.reading.unknown import unknown_layout
from crosscode.member.settings import as_block
from crosscode.messages import Message
from crosscode.read.encodings import checked_encoding, encoding_note
from crosscode.read.grid.cells import CellRow
from crosscode.read.grid.files import grids_of
from crosscode.read.grid.sheet import Grid
from crosscode.read.tree import Node, Text, as_text

PLAIN = "plain"
_THICKNESSES = {"tf", "t", "shape"}  # a solid bar has none, but its shape must be stated
# Any slip between mm, cm and inches moves an area by more than this, and no fillet or alloy does.
_MASS_AGREES_WITHIN = 4


@frozen
class CatalogueFile:
    """Holds the path of a table of sections, and what the user says about reading it."""

    path: Path
    units: StatedUnits = field(default_factory=StatedUnits)
    layout: CatalogueLayout | None = None
    is_plain: bool = False
    encoding: str = ""


def catalogue_in(node: Node, folder: Path) -> CatalogueFile:
    """Reads the key `catalogue` of a member file: a path, or a block with `file`."""
    block = as_block(node, "file").allow_only(("file", "units", "mapping", "encoding"))
    path = folder / as_text(block.require("file"))
    stated = {key: as_text(each) for key, each in block.items() if key != "file"}
    return _described(path, folder, stated)


def catalogue_of(
    path: object, units: str | None, mapping: object, encoding: str | None
) -> CatalogueFile | None:
    """Reads the options that name a catalogue and say how to read it."""
    given = {"units": units, "mapping": mapping}
    stated = {k: Text.at(str(v), Place(f"--catalogue-{k}")) for k, v in given.items() if v}
    if not path:
        for text in stated.values():
            raise InputError(text.place, "needs --catalogue")
        return None
    if encoding:
        stated["encoding"] = Text.at(encoding, Place("--encoding"))
    return _described(Path(str(path)), Path(), stated)


def _described(path: Path, folder: Path, stated: dict[str, Text]) -> CatalogueFile:
    units, mapping, encoding = map(stated.get, ("units", "mapping", "encoding"))
    is_plain = str(mapping).casefold() == PLAIN
    return CatalogueFile(
        path,
        stated_units(units, units.place) if units else StatedUnits(),
        load_catalogue_layout(mapping, folder, mapping.place) if mapping and not is_plain else None,
        is_plain,
        checked_encoding(encoding, encoding.place) if encoding else "",
    )


def lines_of(file: CatalogueFile) -> list[Line]:
    """Reads every sheet that has a header."""
    grids, lines = catalogue_grids(file), []
    for grid in grids:
        found = _sheet_lines(grid, grid.place if grids[1:] else Place(str(file.path)), file)
        if note := encoding_note(str(file.path), grid.encoding, bool(file.encoding)):
            found = [line._replace(note=_both(line.note, note)) for line in found]
        lines += found
    if not any(line.misfit or not _THICKNESSES.isdisjoint(line.given) for line in lines):
        raise unknown_layout(file.path, grids, file.layout)
    return lines


def catalogue_grids(file: CatalogueFile) -> list[Grid]:
    """Reads the cells of each sheet."""

    def has_header(rows: Sequence[CellRow]) -> bool:
        return has_plain_header(rows) or any(_fitting(rows, file))

    return grids_of(file.path, has_header, file.encoding)


def _both(first: str, second: str) -> str:
    return Message("{origin}; {note}", origin=first, note=second) if first else second


def _fitting(
    rows: Sequence[CellRow], file: CatalogueFile
) -> Iterator[tuple[StackedHeader, CatalogueLayout]]:
    if not file.is_plain:
        layouts = [file.layout] if file.layout else shipped_catalogue_layouts().values()
        for header in stacked_headers(rows):
            yield from ((header, layout) for layout in layouts if not any(misfits(layout, header)))


def _sheet_lines(grid: Grid, place: Place, file: CatalogueFile) -> list[Line]:
    """Takes the units of a layout that nobody named only if the sheet's masses bear them out."""
    fitting = list(_fitting(grid.rows, file))
    for header, layout in fitting:
        sheet = MappedSheet(place, header, layout, file.units, layout.units)
        lines = list(sheet.lines(grid))
        # A table in the plain layout may have a publisher's titles by chance.
        if not file.layout and all(line.misfit for line in lines) and has_plain_header(grid.rows):
            fitting = []
            break
        agrees = _masses_agree(lines)
        if agrees or (agrees is None and (file.layout or not sheet.takes_usual_units)):
            return lines
    if fitting:
        header, layout = fitting[0]
        if not file.layout:
            lines = list(MappedSheet(place, header, layout, file.units, StatedUnits()).lines(grid))
    elif file.layout:
        return []
    else:
        lines = list(plain_lines(grid, place, file.units))
    if (fitting or file.units != StatedUnits()) and _masses_agree(lines) is False:
        cause = "its masses disagree with its areas in the units that were taken; check the units"
        raise InputError(place, cause)
    return lines


def _masses_agree(lines: list[Line]) -> bool | None:
    """Tells whether most areas weigh about what is listed, if both are there."""
    ratios = []
    for line in lines:
        with suppress(InputError):
            if (area := line.size("A", "mm2")) and (mass := line.mass()):
                ratios.append(area * practice("listed_material")["density"] / 1e6 / mass)
    if not ratios:
        return None
    return 1 / _MASS_AGREES_WITHIN < sorted(ratios)[len(ratios) // 2] < _MASS_AGREES_WITHIN
