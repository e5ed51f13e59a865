"""Writes a table's results as CSV, XLSX or Parquet. A user's text never becomes a formula."""

import csv
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from crosscode.check.tables.whole_table import CheckedTable
from crosscode.errors import InputError, Place, missing_extra
from crosscode.present.formats.output import check_writable, replacing
from crosscode.present.formats.records import as_spreadsheet_text
from crosscode.read.grid.cells import factorized
from crosscode.read.grid.frames import cells_of

SHEET_ROWS = 1_048_575  # under the header
_SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")
_WIDTHS = (18, 20, 14, 11, 26, 14, 28, 80, 80)


def check_output(path: Path) -> None:
    """Refuses a file that cannot be written before a long run, rather than after it."""
    place = Place(str(path))
    if path.suffix and path.suffix.lower() not in _SUFFIXES:  # a device or a pipe has none
        raise InputError(place, f"must end in one of {', '.join(_SUFFIXES)}")
    if path.suffix.lower() == ".parquet" and not find_spec("pyarrow"):
        raise missing_extra(place, "Parquet", "parquet")
    if not path.parent.is_dir():
        raise InputError(place, "cannot be written: its folder does not exist")
    check_writable(path)


def write_results(checked: CheckedTable, path: Path, bom: bool = False) -> None:
    """Writes the results in the format that the file's suffix picks."""
    suffix, frame = path.suffix.lower(), checked.frame
    with replacing(path) as draft:
        if suffix == ".xlsx":
            _write_workbook(checked, draft)
        elif suffix == ".parquet":
            texts = frame.columns.drop("utilization")
            frame.astype(dict.fromkeys(texts, "string")).to_parquet(draft, index=False)
        else:
            _write_text(frame, draft, "\t" if suffix == ".tsv" else ",", bom)


def _write_text(frame: pd.DataFrame, path: Path, delimiter: str, bom: bool) -> None:
    def cells(name: str) -> NDArray[Any]:
        codes, distinct = factorized(cells_of(frame[name]))
        written = "{:.12g}".format if name == "utilization" else as_spreadsheet_text
        return np.array([*map(written, distinct), ""], object)[codes]

    with path.open("w", encoding="utf-8-sig" if bom else "utf-8", newline="") as file:
        writer = csv.writer(file, delimiter=delimiter, lineterminator="\n")
        writer.writerow(frame.columns)
        writer.writerows(zip(*map(cells, frame.columns), strict=True))


def _write_workbook(checked: CheckedTable, path: Path) -> None:
    """Goes on in another sheet where one cannot hold all the rows."""
    from xlsxwriter import Workbook

    with path.open("wb") as file, Workbook(file, {"constant_memory": True}) as book:
        bold, figure = book.add_format({"bold": True}), book.add_format({"num_format": "0.000"})
        for number, start in enumerate(range(0, max(len(checked.frame), 1), SHEET_ROWS), 1):
            frame = checked.frame.iloc[start : start + SHEET_ROWS]
            sheet = book.add_worksheet(f"Results {number}" if start else "Results")
            for column, (name, width) in enumerate(zip(frame.columns, _WIDTHS, strict=True)):
                sheet.set_column(column, column, width)
                sheet.write_string(0, column, name, bold)
            for row, cells in enumerate(frame.itertuples(index=False), 1):
                for column, cell in enumerate(cells):
                    if isinstance(cell, str):
                        sheet.write_string(row, column, cell)
                    elif not pd.isna(cell):
                        sheet.write_number(row, column, cell, figure)
            sheet.freeze_panes(1, 1)
            sheet.autofilter(0, 0, len(frame), len(frame.columns) - 1)
        notes = book.add_worksheet("Notes")
        for row, note in enumerate(checked.notes):
            notes.write_string(row, 0, note)
