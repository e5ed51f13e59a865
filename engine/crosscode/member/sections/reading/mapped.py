"""Reads the rows of a sheet through a publisher's layout."""

import math
import re
from collections.abc import Iterator, Mapping
from fnmatch import fnmatchcase
from functools import cache
from typing import NamedTuple

from crosscode.errors import InputError, Place, quote
from crosscode.member.sections.reading.header import StackedHeader
from crosscode.member.sections.reading.layout import CatalogueLayout, RowKind
from crosscode.member.sections.reading.line import BLANKS, TOO_LONG, Line, is_total
from crosscode.member.sections.reading.units import ColumnUnit, StatedUnits, checked_unit
from crosscode.member.settings import fields_of
from crosscode.messages import Message, translatable
from crosscode.read.grid.cells import ERROR_TEXTS, HOLDS_ERROR, text_of
from crosscode.read.grid.headings import starts_as_number
from crosscode.read.grid.numbers import with_marks_settled
from crosscode.read.grid.sheet import Grid, row_width
from crosscode.read.quantity import parse_quantity
from crosscode.read.units import NUMBER

# What a user may add to a publisher's table, under these titles.
_ADDED = ("shape", "fabrication", "family", "finish", "An", "Ct", "stiffener_spacing")
_OPERATOR = re.compile(" ([-+*/]) ")
_BLANK = re.compile(r"\{([^{}]+)\}")
_TIMES = re.compile(r"(?<=[0-9]) ?x ?(?=[0-9])")


class _MappedCell(NamedTuple):
    """Holds one way to find a key's value: a title, a formula, or a text with titles in braces."""

    text: str
    columns: dict[str, int]  # by the references in it


def misfits(layout: CatalogueLayout, header: StackedHeader) -> Iterator[str]:
    """Yields each reason why a header is not one of a layout."""
    for choice in layout.recognised_by:
        if not any(_source(text, header) for text in choice):
            yield f"lacks {quote(choice[0])}"
    yield from (f"has {quote(title)}" for title in layout.unless if header.find(title) is not None)


class MappedSheet:
    """Reads the sections under one header. `units` are the user's, and `usual` the layout's."""

    def __init__(
        self,
        place: Place,
        header: StackedHeader,
        layout: CatalogueLayout,
        units: StatedUnits,
        usual: StatedUnits,
    ) -> None:
        self.place, self.header, self.layout = place, header, layout
        self.takes_usual_units = False
        self._stated, self._usual = units, usual
        self._find = cache(header.find)
        self._source = cache(lambda text: _source(text, header))
        self._unit = cache(self._unit_of)
        self._note = Message("read in the layout of {layout}", layout=layout.name)
        if layout.convention:
            convention = translatable(layout.convention)
            self._note = Message("{layout}: {convention}", layout=self._note, convention=convention)

    def lines(self, grid: Grid) -> Iterator[Line]:
        """Yields a line for each row of figures."""
        for column, heading in enumerate(self.header.columns, 1):
            if not ERROR_TEXTS.isdisjoint(heading.titles):
                place = Place(self.place.file, heading.row + 1, self.place.field)
                raise InputError(place, f"the title of column {column} {HOLDS_ERROR}")
        start, width = max(self.header.rows) + 1, len(self.header.columns)
        body = [[*map(text_of, row)] for row in with_marks_settled(grid.unmerged(start))]
        rows = {at: cells for at, cells in enumerate(body, start) if self._is_section(cells)}
        least = row_width(max(self.header.rows.values(), key=len), list(rows.values()))
        carried = {at: "" for t in self.layout.carry_down if (at := self._find(t)) is not None}
        for at, written in rows.items():
            cells = ["" if cell in BLANKS else cell for cell in written]
            cells += [""] * (width - len(cells))
            for column, last in carried.items():
                cells[column] = carried[column] = cells[column] or last
            if line := self._line(Place(self.place.file, at + 1, self.place.field), cells):
                if any(written[width:]):
                    line = line._replace(misfit=TOO_LONG, is_too_long=True)
                elif not min(least, width) <= len(written) <= max(least, width):
                    misfit = f"has {len(written)} cells where the header has {width}"
                    line = line._replace(misfit=misfit)
                yield line

    def _is_section(self, cells: list[str]) -> bool:
        is_text = len(set(filter(None, cells))) < 2 or not any(map(starts_as_number, cells))
        is_remark = is_text and ERROR_TEXTS.isdisjoint(cells)
        return not (is_remark or is_total(cells) or cells in self.header.rows.values())

    def _line(self, place: Place, cells: list[str]) -> Line | None:
        name = self._cell(self.layout.columns.get("name", ()), cells)[0]
        kind = next((each for each in self.layout.rows if self._is_of(each, cells, name)), None)
        if kind is None:
            cause = f"is of no kind of section that the layout of {self.layout.name} has"
            return Line(place, {"name": name} if name else {}, {}, cause)
        if kind.is_skipped:
            return None
        given, units, titles = {**self.layout.settings, **kind.settings}, {}, {}
        columns = {key: (key,) for key in _ADDED} | {**self.layout.columns, **kind.columns}
        for key, texts in columns.items():
            value, source = self._cell(texts, cells)
            # A publisher's own column `Shape` may hold anything, such as the section's name.
            is_foreign = key == "shape" and texts == (key,)
            if value and not (is_foreign and value not in fields_of("section")[key].choices):
                given[key], units[key], titles[key] = value, self._unit(key, source), source
        if given.get("us name") == given.get("name"):
            given.pop("us name", None)
        line = Line(place, given, units, titles=titles | {"name": "name"}, note=self._note)
        return line.without_doubtful_moduli(titles)

    def _is_of(self, kind: RowKind, cells: list[str], name: str) -> bool:
        lines = [self.place.field, *self.header.above]
        if kind.under and not any(_is_like(line, kind.under) for line in lines):
            return False
        return all(
            _is_like(name if title == "name" else self._cell((title,), cells)[0], patterns)
            for title, patterns in kind.when.items()
        )

    def _cell(self, texts: tuple[str, ...], cells: list[str]) -> tuple[str, str]:
        """Returns the first value that a row has among some sources, and that source."""
        for text in texts:
            if source := self._source(text):
                values = {reference: cells[at] for reference, at in source.columns.items()}
                if all(values.values()):
                    return _value(text, values), text
        return "", ""

    def _unit_of(self, key: str, text: str) -> ColumnUnit:
        """Takes the file's unit, or else the user's for that key, the layout's or the user's."""
        source = self._source(text)
        assert source
        columns = [self.header.columns[at] for at in source.columns.values()]
        place = Place(self.place.file, columns[0].row + 1, self.place.field).child(text)
        first, *others = sorted({column.unit for column in columns} - {""}) or [""]
        if others and key != "name":
            raise InputError(place, f"joins columns in {quote(first)} and {quote(others[0])}")
        if not (unit := first or self._stated.by_key.get(key)):
            self.takes_usual_units |= bool(unit := self._usual.of(key))
        return checked_unit(key, unit or self._stated.of(key), place)


def _source(text: str, header: StackedHeader) -> _MappedCell | None:
    """Finds the columns that a text refers to, if the header has them all."""
    if (whole := header.find(text)) is not None:
        return _MappedCell(text, {text: whole})
    terms = [term for term in _OPERATOR.split(text)[::2] if not term.isdecimal()]
    found = {reference: header.find(reference) for reference in _BLANK.findall(text) or terms}
    columns = {reference: at for reference, at in found.items() if at is not None}
    return _MappedCell(text, columns) if found and len(columns) == len(found) else None


def _value(text: str, cells: Mapping[str, str]) -> str:
    """Works out a source from its cells. One that is at fault is returned, to be reported."""
    if text in cells:
        return cells[text]
    if error := ERROR_TEXTS.intersection(cells.values()):
        return error.pop()
    if _BLANK.search(text):
        return _TIMES.sub("x", _BLANK.sub(lambda blank: cells[blank[1]], text))
    parts, terms = ["+", *_OPERATOR.split(text)], []
    for sign, term in zip(parts[::2], parts[1::2], strict=True):
        try:
            number = parse_quantity(cells.get(term, term), NUMBER)
        except ValueError:
            return cells.get(term, term)
        if sign in "+-":
            terms.append(-number if sign == "-" else number)
        else:
            terms[-1] *= number if sign == "*" else 1 / number if number else math.inf
    return f"{sum(terms):.5e}"


def _is_like(text: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(text.casefold(), pattern.casefold()) for pattern in patterns)
