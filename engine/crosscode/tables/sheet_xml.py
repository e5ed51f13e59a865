"""Walks a workbook's XML, for what calamine does not tell."""

import io
import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile, is_zipfile

from crosscode.tables.merged_cells import Area

ODS_CONTENT = "content.xml"
_SPANNED = re.compile(rb"number-(rows|columns)-spanned")


def local(name: str) -> str:
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.items()}


def ods_cells(path: Path, signs: re.Pattern[bytes]) -> Iterator[tuple[Area, Element]]:
    """None unless it is an ODS file that shows the signs. A cell may stand for many alike."""
    if not is_zipfile(path):
        return
    with ZipFile(path) as archive:
        xml = archive.read(ODS_CONTENT) if ODS_CONTENT in archive.namelist() else b""
    if not signs.search(xml):
        return
    sheet, rows = "", range(0)
    for event, element in iterparse(io.BytesIO(xml), ("start", "end")):
        if (event, local(element.tag)) == ("start", "table"):
            sheet, rows = attributes(element).get("name", ""), range(0)
        elif (event, local(element.tag)) == ("end", "table-row"):
            rows, columns = _stretch(rows.stop, element, "rows-repeated"), range(0)
            for cell in element:
                columns = _stretch(columns.stop, cell, "columns-repeated")
                yield Area(sheet, rows, columns), cell
            element.clear()


def merged_in_ods(path: Path) -> Iterator[Area]:
    for (sheet, rows, columns), cell in ods_cells(path, _SPANNED):
        down = _stretch(rows.start, cell, "rows-spanned")
        across = _stretch(columns.start, cell, "columns-spanned")
        if len(down) * len(across) > 1:
            yield Area(sheet, down, across)


def _stretch(start: int, element: Element, count: str) -> range:
    return range(start, start + int(attributes(element).get(f"number-{count}", 1)))
