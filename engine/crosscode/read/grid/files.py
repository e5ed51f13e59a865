"""Opens a table's file by what it holds, whatever its name says.

The readers of frames and of workbooks are imported late, so that a catalogue in CSV opens fast.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias, Union

from crosscode import limits
from crosscode.errors import InputError, Place
from crosscode.read.grid.cells import CellRow
from crosscode.read.grid.delimited import first_lines, readings, whole_grid
from crosscode.read.grid.keyed import is_keyed, keyed_grids
from crosscode.read.grid.printed import is_printed, printed_grids
from crosscode.read.grid.sheet import Grid, Sheet
from crosscode.read.text import check_file, encoding_of, read_text, reading

if TYPE_CHECKING:
    from pandas import DataFrame

Source: TypeAlias = Union[Path, "DataFrame"]

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_PARQUET_MARK = b"PAR1"
_TOP_ROWS = 5


def as_source(given: object, name: str) -> Source:
    """Refuses an argument that is neither a path nor a frame."""
    if isinstance(given, str | PathLike):
        return Path(given)
    from pandas import DataFrame

    if isinstance(given, DataFrame):
        return given
    raise InputError(Place(name), f"expected a pandas frame or a path, not {type(given).__name__}")


def place_of(source: Source, name: str) -> Place:
    """Returns the place that messages give: a file's path, or `name` for a frame."""
    return Place(str(source) if isinstance(source, Path) else name)


def sheets_of(source: Source, name: str, encoding: str) -> list[list[Sheet]]:
    """Opens a table of any length, and returns for each sheet the ways in which it may be read.

    Hidden sheets come first, so that none overrides one that is shown.
    """
    from crosscode.read.grid.frames import frame_sheet, parquet_sheet

    place = place_of(source, name)
    if not isinstance(source, Path):
        return [[frame_sheet(source, place)]]
    with reading(place):
        if (mark := _mark_of(source)) == _PARQUET_MARK:
            return [[parquet_sheet(source, place)]]
        encoding = "" if mark in _WORKBOOK_MARKS else encoding_of(source, encoding)
        if mark in _WORKBOOK_MARKS:
            grids = sorted(_workbook(source, limits.WORKBOOK_CELLS), key=lambda g: not g.is_hidden)
        elif is_keyed(lines := first_lines(source, encoding)):
            grids = keyed_grids(read_text(source, limits.PRINTED_BYTES, encoding), place.file)
        elif is_printed(lines):
            grids = printed_grids(read_text(source, limits.PRINTED_BYTES, encoding), place.file)
        else:
            return [list(readings(source, encoding, lines).values())]
    return [[replace(grid.as_sheet(), encoding=encoding)] for grid in grids]


def grids_of(
    path: Path, has_header: Callable[[Sequence[CellRow]], bool], encoding: str
) -> list[Grid]:
    """Reads a small table whole. A text file has the delimiter with which it shows a header."""
    with reading(Place(str(path))):
        if _mark_of(path, limits.CATALOGUE_BYTES) in _WORKBOOK_MARKS:
            return _workbook(path, limits.CATALOGUE_CELLS)
        encoding = encoding_of(path, encoding)
        ways = readings(path, encoding, first_lines(path, encoding))
        # Failing that, the one that parts its first rows into the most cells shows what it holds.
        widest = max(ways, key=lambda each: sum(map(len, ways[each].head[:_TOP_ROWS])))
        delimiter = next((each for each in ways if has_header(ways[each].head)), widest)
        return [whole_grid(path, ways[delimiter], delimiter)] if ways[delimiter].head else []


def _mark_of(path: Path, limit: int | None = None) -> bytes:
    """Returns the first bytes of a file, which tell its format."""
    check_file(path, limit)
    with path.open("rb") as file:
        if mark := file.read(4):
            return mark
    raise InputError(Place(str(path)), "the file is empty")


def _workbook(path: Path, most_cells: int) -> list[Grid]:
    from crosscode.read.grid.workbook import workbook_grids

    return workbook_grids(path, most_cells)
