"""Finds a workbook's cells that hold an error, or a formula that was never worked out.

calamine gives those as blanks, for which a default would then stand in.
"""

import io
import re
from collections.abc import Iterator
from functools import reduce
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, fromstring, iterparse
from zipfile import ZipFile, is_zipfile

_XLSX_BOOK, _XLSX_LINKS, _ODS_CONTENT = (
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
    "content.xml",
)
# Most sheets have none of these, and need no second parsing.
_XLSX_SIGNS = re.compile(rb"""t=["']e["']|[<:]f[\s/>]""")
_ODS_SIGNS = re.compile(rb"""value-type=["']error|:formula=""")
_XLSB_ERRORS = (3, 11)  # the records of an error, and of a formula that gives one
_CELL_NAME = re.compile(r"([A-Z]+)([0-9]+)")


class Broken(NamedTuple):
    """Rows and columns count from 0."""

    sheet: str
    rows: range
    columns: range


def broken_cells(path: Path) -> Iterator[Broken]:
    """Raises ValueError if it cannot tell."""
    if not is_zipfile(path):
        yield from _in_xls(path)
        return
    with ZipFile(path) as archive:
        parts = set(archive.namelist())
        try:
            if parts >= {_XLSX_BOOK, _XLSX_LINKS}:
                yield from _in_xlsx(archive)
            elif _ODS_CONTENT in parts:
                yield from _in_ods(archive.read(_ODS_CONTENT))
            else:
                _refuse_errors_in_xlsb(archive)
        except ParseError as error:
            raise ValueError(error) from None


def _cell(sheet: str, row: int, column: int) -> Broken:
    return Broken(sheet, range(row, row + 1), range(column, column + 1))


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {_local(name): value for name, value in element.items()}


def _in_xlsx(archive: ZipFile) -> Iterator[Broken]:
    links = fromstring(archive.read(_XLSX_LINKS))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    parts = {name.casefold(): name for name in archive.namelist()}
    for sheet in map(_attributes, fromstring(archive.read(_XLSX_BOOK)).iterfind(".//{*}sheet")):
        target = targets.get(sheet.get("id"), "").removeprefix("/").removeprefix("xl/")
        part = parts.get(f"xl/{target}".casefold())
        if part and _XLSX_SIGNS.search(xml := archive.read(part)):
            yield from (_cell(sheet.get("name", ""), *at) for at in _in_xlsx_sheet(xml))


def _in_xlsx_sheet(xml: bytes) -> Iterator[tuple[int, int]]:
    """A row or cell that does not state its place follows the one before."""
    row = 0
    for _, element in iterparse(io.BytesIO(xml)):
        if _local(element.tag) != "row":
            continue
        row, column = int(element.get("r", row + 1)), 0
        for cell in element:
            column += 1
            if named := _CELL_NAME.fullmatch(cell.get("r", "")):
                column = reduce(lambda total, sign: 26 * total + ord(sign) - 64, named[1], 0)
                row = int(named[2])
            held = {_local(child.tag): child.text for child in cell}
            is_uncalculated = "f" in held and not held.get("v") and cell.get("t") != "str"
            if cell.get("t") == "e" or (is_uncalculated and "is" not in held):
                yield row - 1, column - 1
        element.clear()


def _in_ods(xml: bytes) -> Iterator[Broken]:
    if not _ODS_SIGNS.search(xml):
        return
    sheet, rows = "", range(0)
    for event, element in iterparse(io.BytesIO(xml), ("start", "end")):
        if (event, _local(element.tag)) == ("start", "table"):
            sheet, rows = _attributes(element).get("name", ""), range(0)
        elif (event, _local(element.tag)) == ("end", "table-row"):
            rows, columns = _following(rows, element, "rows"), range(0)
            for cell in element:
                columns = _following(columns, cell, "columns")
                types = [value for name, value in cell.items() if _local(name) == "value-type"]
                if "error" in types or (
                    "formula" in _attributes(cell) and not (types or len(cell))
                ):
                    yield Broken(sheet, rows, columns)
            element.clear()


def _following(before: range, element: Element, what: str) -> range:
    count = int(_attributes(element).get(f"number-{what}-repeated", 1))
    return range(before.stop, before.stop + count)


def _in_xls(path: Path) -> Iterator[Broken]:
    import xlrd

    try:
        book = xlrd.open_workbook(
            str(path), logfile=io.StringIO(), ragged_rows=True, ignore_workbook_corruption=True
        )
    except Exception as error:  # xlrd lets any kind through from a damaged file
        raise ValueError(f"{error}; save it as XLSX") from None
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    yield _cell(sheet.name, row, column)


def _refuse_errors_in_xlsb(archive: ZipFile) -> None:
    """Each record is its type, its size and its content, the first two in groups of 7 bits."""
    for part in archive.namelist():
        if re.fullmatch(r"xl/worksheets/[^/]+\.bin", part):
            records = io.BytesIO(archive.read(part))
            while (kind := _seven_bit_number(records)) is not None:
                if kind in _XLSB_ERRORS:
                    raise ValueError("a cell holds an error; save it as XLSX to be told which")
                records.seek(_seven_bit_number(records) or 0, io.SEEK_CUR)


def _seven_bit_number(stream: io.BytesIO) -> int | None:
    number = 0
    for shift in range(0, 28, 7):
        if not (byte := stream.read(1)):
            return None
        number |= (byte[0] & 0x7F) << shift
        if byte[0] < 0x80:
            break
    return number
