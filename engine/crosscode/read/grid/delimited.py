"""Streams CSV and its kin: tidy blocks through pandas' parser, others through the csv module."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

import numpy as np

from crosscode import limits
from crosscode.errors import InputError, Place
from crosscode.read.grid.cells import ERROR_TEXTS, CellRow
from crosscode.read.grid.sheet import HEAD_ROWS, Body, Chunk, Grid, Sheet, columns_of
from crosscode.read.text import DOS_END_OF_FILE, read_text

DELIMITERS = "\t;|,"
BLOCK_CHARACTERS = 8 * 1024 * 1024
_HEAD_CHARACTERS = 1024 * 1024
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\s*$', re.IGNORECASE | re.MULTILINE)

_reader = partial(csv.reader, skipinitialspace=True)


def first_lines(path: Path, encoding: str) -> list[str]:
    """Reads enough whole lines of a file to tell its form and find its header."""
    with path.open(encoding=encoding, newline="") as file:
        text = file.read(_HEAD_CHARACTERS)
    lines = _split_lines(text, Place(str(path)))
    return lines[: -1 if len(text) == _HEAD_CHARACTERS else None][:HEAD_ROWS]


def readings(path: Path, encoding: str, lines: list[str]) -> dict[str, Sheet]:
    """Opens a file with each delimiter that it may have. Its header will tell which is right."""
    declared = _DECLARED_DELIMITER.match("".join(lines[:1]))
    top = "".join(islice(filter(str.strip, lines), limits.TABLE_HEADER_ROW))
    sheets = {}
    for delimiter in declared[1] if declared else [d for d in DELIMITERS if d in top] or ",":
        head: list[CellRow] = []
        with suppress(csv.Error):  # reported with its row, when that is read
            head.extend(map(list, _reader(lines, delimiter=delimiter)))
        chunks = partial(_chunks, path, encoding, delimiter)
        usual_decimal = "." if delimiter == "," else None
        sheets[delimiter] = Sheet(Place(str(path)), head, chunks, usual_decimal, encoding)
    return sheets


def whole_grid(path: Path, sheet: Sheet, delimiter: str) -> Grid:
    """Reads all the rows of a small file as text, without pandas."""
    lines = _split_lines(read_text(path, limits.CATALOGUE_BYTES, sheet.encoding), sheet.place)
    rows = _rows(lines, io.StringIO(), delimiter, max(map(len, sheet.head)), Place(str(path), 1))
    return Grid(sheet.place, list(map(list, rows)), encoding=sheet.encoding)


def _chunks(path: Path, encoding: str, delimiter: str, body: Body) -> Iterator[Chunk]:
    from crosscode.read.grid.tidy import TidyParser  # late: a catalogue is read without pandas

    place, size, done = Place(str(path)), path.stat().st_size, body.first_row
    with (
        path.open("rb") as raw,
        io.TextIOWrapper(raw, encoding, newline="") as file,
        TidyParser(delimiter, body) as parser,
    ):
        list(islice(_reader(_lines(file), delimiter=delimiter), done))
        blocks = iter(
            lambda: file.read(BLOCK_CHARACTERS) + file.readline(limits.TABLE_LINE + 1), ""
        )
        for text, columns in parser.parsed(blocks):
            ragged: dict[int, str] = {}
            if columns:
                count = len(columns[body.columns[0]])
            else:
                lines = _split_lines(text, place)
                rows = _rows(lines, file, delimiter, body.width, Place(place.file, done + 1))
                count, columns = len(rows), columns_of(rows, body)
                ragged = _ragged(rows, done + 1, body.width)
            yield Chunk(columns, np.arange(count) + done + 1, raw.tell() / size, ragged)
            done += count


def _lines(file: TextIO) -> Iterator[str]:
    return iter(partial(file.readline, limits.TABLE_LINE), "")


def _split_lines(text: str, place: Place) -> list[str]:
    lines = io.StringIO(text.rstrip(DOS_END_OF_FILE), newline="").readlines()
    if max(map(len, lines), default=0) > limits.TABLE_LINE:
        cause = f"has a line longer than the limit of {limits.TABLE_LINE} characters"
        raise InputError(place, cause)
    return lines


def _rows(
    lines: list[str], rest: TextIO, delimiter: str, width: int, start: Place
) -> list[list[str]]:
    """Parses lines into rows. A quoted cell may run on past the last of them, into the rest."""
    reader = _reader(chain(lines, _lines(rest)), delimiter=delimiter)
    rows: list[list[str]] = []
    try:
        while (before := reader.line_num) < len(lines):
            row = next(reader)
            if reader.line_num > before + 1 and _holds_rows(row, delimiter, width):
                raise csv.Error("a quotation mark opens here and swallows the rows below")
            is_comment = len(row) == 1 and row[0].startswith("#") and row[0] not in ERROR_TEXTS
            rows.append([] if is_comment else row)
    except csv.Error as error:
        raise InputError(Place(start.file, (start.line or 1) + len(rows)), str(error)) from None
    return rows


def _holds_rows(row: list[str], delimiter: str, width: int) -> bool:
    """Tells a row that has swallowed others from one with a remark of several lines."""
    if len(row) == width and "".join(row).count(delimiter) < width - 1:
        return False
    return any(line.count(delimiter) > 2 for cell in row for line in cell.splitlines()[1:])


def _ragged(rows: list[list[str]], first: int, width: int) -> dict[int, str]:
    """Says of each row with too few or too many cells, by its number, what is wrong."""
    return {
        number: f"has {len(row)} cells where the header has {width}"
        + ("; is a decimal comma splitting one?" if len(row) > width else "")
        for number, row in enumerate(rows, first)
        if len(row) != width and "".join(row).strip()
    }
