"""Reads a header of one or several rows, and finds a column by the titles that stand over it."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, islice

from crosscode import limits
from crosscode.frozen import frozen
from crosscode.member.sections.reading.units import is_unit
from crosscode.read.grid.cells import ERROR_TEXTS, CellRow, text_of
from crosscode.read.grid.headings import LONGEST_TITLE, splits, starts_as_number

HEADER_WITHIN = 30  # rows that hold something
_AFTER = "after "
_OCCURRENCE = re.compile(r"(.+) \(([1-9])\)")
_REPEATED = re.compile(r"(.+)\.[1-9]")  # what pandas makes of a repeated title
_LONGEST_SYMBOL = 3  # in a symbol letter case counts, since Iy is not iy
_IDLE_SIGNS = re.compile(r"[\s_.,]")


@dataclass(slots=True)
class StackedColumn:
    """Holds what the rows of a header say of one column."""

    titles: list[str] = field(default_factory=list)  # from the top, without their units
    unit: str = ""
    row: int = 0  # of its lowest title, from 0

    def has(self, title: str) -> bool:
        wanted, own = _tidy(title), [_tidy(each) for each in self.titles]
        if len(wanted) > _LONGEST_SYMBOL:
            wanted, own = wanted.casefold(), [each.casefold() for each in own]
        if wanted.endswith("*"):
            return any(each.startswith(wanted[:-1]) for each in own)
        return wanted in own


@frozen
class StackedHeader:
    """Holds the rows of titles that stand over some rows of numbers."""

    rows: dict[int, list[str]]  # by their number, from 0
    above: list[str]  # the lines of one cell, such as the table's own title
    columns: list[StackedColumn]

    def find(self, reference: str) -> int | None:
        """Finds a column by `title`, `upper > lower`, `title (2)` or `after title`."""
        if reference.startswith(_AFTER):
            before = self.find(reference.removeprefix(_AFTER))
            return None if before is None or before + 1 == len(self.columns) else before + 1
        numbered = _OCCURRENCE.fullmatch(reference)
        titles = (numbered[1] if numbered else reference).split(" > ")
        found = (at for at, column in enumerate(self.columns) if all(map(column.has, titles)))
        return next(islice(found, int(numbered[2]) - 1 if numbered else 0, None), None)


def stacked_headers(rows: Sequence[CellRow]) -> Iterator[StackedHeader]:
    """Yields each run of rows without numbers near the top of a sheet."""
    texts = ((at, [*map(text_of, row[: limits.TABLE_COLUMNS])]) for at, row in enumerate(rows))
    filled = islice(((at, cells) for at, cells in texts if any(cells)), HEADER_WITHIN)
    above: list[str] = []
    for is_body, run in groupby(filled, lambda row: _has_numbers(row[1])):
        stack = {}
        for at, cells in () if is_body else run:
            first, *others = filter(None, cells)
            if others or is_unit(first):
                stack[at] = cells
            else:
                above.append(first)
        if stack:
            yield StackedHeader(stack, list(above), _columns(stack))


def _has_numbers(cells: list[str]) -> bool:
    """Tells a row of figures from one of titles, units or remarks."""
    return sum(c in ERROR_TEXTS or (starts_as_number(c) and not is_unit(c)) for c in cells) > 1


def _columns(stack: dict[int, list[str]]) -> list[StackedColumn]:
    width = max(map(len, stack.values()))
    rows = [cells + [""] * (width - len(cells)) for cells in stack.values()]
    columns = [StackedColumn() for _ in range(width)]
    for depth, (at, cells) in enumerate(zip(stack, rows, strict=True)):
        below = rows[depth + 1] if rows[depth + 1 :] else [""] * width
        spread = ""  # a title over a group is written once, above its first column
        for index, (column, cell) in enumerate(zip(columns, cells, strict=True)):
            is_new = cell or any(row[index] for row in rows[:depth])
            is_over_title = below[index] and not is_unit(below[index])
            text = cell if is_new or not is_over_title else spread
            spread = text if is_over_title else ""
            if text and depth and column.titles and is_unit(text.strip("[]()")):
                column.unit = f"{column.unit} {text.strip('[]()')}".strip()
            elif text.strip("-"):
                title, unit = _title_and_unit(text)
                column.titles.append(title)
                column.unit, column.row = unit or column.unit, at
    return columns


def _title_and_unit(text: str) -> tuple[str, str]:
    for title, unit in splits(text, is_unit):
        # `Area/m` is the surface of a metre.
        if unit and not text[len(title) :].lstrip().startswith("/"):
            return title, unit
    repeated = _REPEATED.fullmatch(text)
    return (repeated[1] if repeated else text[:LONGEST_TITLE]), ""


def _tidy(title: str) -> str:
    return _IDLE_SIGNS.sub("", unicodedata.normalize("NFKC", title))
