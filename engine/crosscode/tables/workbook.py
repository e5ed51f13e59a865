"""Reads the sheets of a workbook."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile, is_zipfile

from python_calamine import CalamineError, CalamineWorkbook

from crosscode import limits
from crosscode.errors import InputError, Place
from crosscode.tables.broken_cells import Broken, broken_cells
from crosscode.tables.sheet import Sheet, grid_sheet

_BROKEN = "#ERROR"


def workbook_sheets(path: Path, place: Place) -> list[Sheet]:
    try:
        _check_size(path, place)
        grids = dict(_grids(path, place))
        for broken in broken_cells(path):
            _mark(grids.get(broken.sheet, []), broken)
    except InputError:
        raise
    except (CalamineError, BadZipFile, ValueError) as error:
        raise InputError(place, f"cannot be read as a workbook: {error}") from None
    return [grid_sheet(place.child(name), rows) for name, rows in grids.items()]


def _check_size(path: Path, place: Place) -> None:
    size = path.stat().st_size
    if is_zipfile(path):
        with ZipFile(path) as archive:
            size = sum(part.file_size for part in archive.infolist())
    if size > limits.WORKBOOK_BYTES:
        most = limits.WORKBOOK_BYTES // 2**20
        raise InputError(place, f"unpacked, it is over the limit of {most} MiB; save it as CSV")


def _grids(path: Path, place: Place) -> Iterator[tuple[str, list[list[Any]]]]:
    cells = 0
    with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as book:
        for name in book.sheet_names:
            sheet = book.get_sheet_by_name(name)
            if sheet.end is None:
                continue
            cells += (sheet.end[0] + 1) * (sheet.end[1] + 1)
            if cells > limits.WORKBOOK_CELLS:
                cause = f"has over the limit of {limits.WORKBOOK_CELLS} cells; save it as CSV"
                raise InputError(place, cause)
            yield name, sheet.to_python(skip_empty_area=False)


def _mark(rows: list[list[Any]], broken: Broken) -> None:
    for row in rows[broken.rows.start : broken.rows.stop]:
        for column in range(broken.columns.start, min(broken.columns.stop, len(row))):
            row[column] = _BROKEN
