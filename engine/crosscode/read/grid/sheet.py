"""Describes a sheet: as a grid that is held whole, and as a stream of chunks of columns."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import field
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Indices
from crosscode.errors import Place
from crosscode.frozen import frozen
from crosscode.read.grid.cells import CellRow, Cells, text_of

HEAD_ROWS = 2_000  # enough to show which decimal mark a file uses


class Area(NamedTuple):
    """Marks out a rectangle of cells. Rows and columns count from 0."""

    rows: range
    columns: range

    def fill(self, grid: list[CellRow], value: object) -> None:
        for row in grid[self.rows.start : self.rows.stop]:
            for column in range(self.columns.start, min(self.columns.stop, len(row))):
                row[column] = value


@frozen
class Body:
    """Says which cells of a sheet to read. Rows and columns count from 0."""

    first_row: int
    width: int  # how many cells a row must have
    numeric: Collection[int]
    textual: Collection[int]
    decimal: str | None  # None if nothing shows the mark

    @property
    def columns(self) -> list[int]:
        return sorted({*self.numeric, *self.textual})


@frozen
class Chunk:
    """Holds some of a sheet's rows, column by column."""

    columns: Mapping[int, Cells]
    rows: Indices  # as a spreadsheet numbers them
    progress: float  # how much of the sheet has been read
    ragged: Mapping[int, str] = field(default_factory=dict)  # by row, why its cells do not fit


@frozen
class Sheet:
    """Shows the first rows of a table of any length, and streams it in chunks."""

    place: Place
    head: list[CellRow]
    chunks: Callable[[Body], Iterator[Chunk]]
    usual_decimal: str | None = None  # the mark to take if no cell shows one
    encoding: str = ""
    has_errors: bool = False

    def texts_in(self, column: int, start: int = 0, end: int | None = None) -> set[str]:
        """Returns the texts that some of the first rows have in a column."""
        return {text_of(row[column]) for row in self.head[start:end] if column < len(row)}


@frozen
class Grid:
    """Holds all the cells of a sheet."""

    place: Place
    rows: list[CellRow]
    first: int = 1  # the number of the first row
    ragged: Mapping[int, str] = field(default_factory=dict)
    merged: Sequence[Area] = ()
    is_hidden: bool = False
    has_errors: bool = False
    usual_decimal: str | None = None
    encoding: str = ""

    def unmerged(self, start: int) -> list[CellRow]:
        """Returns the rows from `start` on, with a merged cell's value in all that it covers.

        A title that is merged above them stays as it is.
        """
        areas = [area for area in self.merged if start <= area.rows.start < len(self.rows)]
        rows = [list(row) for row in self.rows] if areas else self.rows
        for area in areas:
            if area.columns.start < len(top := rows[area.rows.start]):
                area.fill(rows, top[area.columns.start])
        return rows[start:]

    def as_sheet(self) -> Sheet:
        def chunks(body: Body) -> Iterator[Chunk]:
            numbers = np.arange(body.first_row, len(self.rows)) + self.first
            yield Chunk(columns_of(self.unmerged(body.first_row), body), numbers, 1.0, self.ragged)

        head = self.rows[:HEAD_ROWS]
        return Sheet(self.place, head, chunks, self.usual_decimal, has_errors=self.has_errors)


def columns_of(rows: Sequence[Sequence[object]], body: Body) -> dict[int, Cells]:
    """Turns rows into columns. One of nothing but numbers becomes an array of them."""
    columns: dict[int, Cells] = {}
    for index in body.columns:
        cells = [row[index] if index < len(row) else "" for row in rows]
        is_plain = index in body.numeric and set(map(type, cells)) <= {float, int}
        if not is_plain:  # hashing cannot tell True from 1
            cells = [str(cell) if isinstance(cell, bool) else cell for cell in cells]
        columns[index] = np.array(cells, np.float64 if is_plain else object)
    return columns


def row_width(titles: Sequence[object], rows: Sequence[Sequence[object]]) -> int:
    """Returns how many cells the rows under a header should have.

    Some programs end the header with a delimiter, and some every row but the header.
    """
    named = max(index for index, title in enumerate(titles) if text_of(title)) + 1
    usual = Counter(map(len, rows)).most_common(1)[0][0] if rows else len(titles)
    beyond = (cell for row in rows if len(row) == usual for cell in row[len(titles) :])
    return usual if usual >= named and not any(map(text_of, beyond)) else len(titles)
