"""Finds a sheet's header under any title, and what each of its columns holds."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from crosscode import limits
from crosscode.errors import FaultKind, InputError, Place, quote
from crosscode.read.grid.cells import text_of
from crosscode.read.grid.headings import are_kinds, are_units, starts_as_number, unit_in
from crosscode.read.grid.numbers import decimal_marks, unit_after_number
from crosscode.read.grid.sheet import Body, Sheet, row_width
from crosscode.read.units import NUMBER, dimension_of, parse_unit
from crosscode.tables.layout.keys import Key, Role, gives_force
from crosscode.tables.layout.titles import Meaning, Names, has_unit_of_load, is_among

_UNNAMED = re.compile(r"Unnamed: \d+")  # what pandas makes of a blank title
Sheets = Sequence[Sequence[Sheet]]  # each in the ways in which it may be read


@dataclass(frozen=True, slots=True)
class Column:
    """Says where a sheet has one key, and in which unit and with which sign."""

    index: int
    title: str  # as written
    key: Key
    unit: str
    sign: float = 1.0


@dataclass(frozen=True, slots=True)
class Header:
    """Holds what a sheet's header says of its columns."""

    sheet: Sheet
    row: int  # from 0
    has_units_row: bool
    columns: Mapping[str, Column]  # by key
    unknown: tuple[tuple[str, str], ...]  # the title and unit of each other column
    repeated: tuple[tuple[Column, Column], ...]
    names: Names
    spills: Mapping[str, str]  # the untitled among the unknown that follow a column of numbers
    implied: Mapping[str, str] = field(default_factory=dict)  # labels that all its rows have

    @property
    def first_row(self) -> int:
        return self.row + 1 + self.has_units_row

    @property
    def of_numbers(self) -> list[Column]:
        return [column for column in self.columns.values() if column.key.unit is not None]

    @property
    def has_forces(self) -> bool:
        return any(map(gives_force, self.columns))

    def of_role(self, role: Role) -> dict[str, Column]:
        return {name: column for name, column in self.columns.items() if column.key.role is role}

    def narrowed(self, keys: Collection[str]) -> "Header":
        columns = {name: column for name, column in self.columns.items() if name in keys}
        repeated = tuple(pair for pair in self.repeated if pair[0].key.name in keys)
        return replace(self, columns=columns, repeated=repeated)

    def error(self, title: str, cause: str, kind: FaultKind = FaultKind.OTHER) -> InputError:
        place = Place(self.sheet.place.file, None, self.sheet.place.field)
        return InputError(place, f"column {quote(title)}: {cause}", kind)


def headers_in(sheets: Sheets, names: Names, ignored: Collection[str]) -> list[Header]:
    """Finds each sheet's header, in the way of reading it that shows the most columns."""
    found = ([h for way in ways if (h := find_header(way, names, ignored))] for ways in sheets)
    best = (max(headers, key=lambda h: len(h.columns)) for headers in found if headers)
    return [header for header in best if "member" in header.columns]


def find_header(sheet: Sheet, names: Names, ignored: Collection[str]) -> Header | None:
    """Finds the row that names the member and the most other keys, with no table above it."""
    best: Header | None = None
    has_rows = False
    for row, cells in enumerate(sheet.head[: limits.TABLE_HEADER_ROW]):
        if len(cells) > limits.TABLE_COLUMNS and any(cells[limits.TABLE_COLUMNS :]):
            cause = f"has more than the limit of {limits.TABLE_COLUMNS} columns"
            raise InputError(sheet.place, cause)
        below = [cells[c.index] for c in best.of_numbers if cells[c.index :]] if best else []
        has_rows = has_rows or any(starts_as_number(text_of(cell)) for cell in below)
        if any(isinstance(cell, str) and names.names_member(text_of(cell)) for cell in cells):
            header = _header(sheet, row, names, ignored)
            is_second = best and has_rows and best.has_forces >= header.has_forces
            if best is None or (len(header.columns) > len(best.columns) and not is_second):
                best, has_rows = header, False
    return best


def without_objection(header: Header, names: Names) -> Header:
    """Refuses an unknown column that may have been meant to count, since a default could pass."""
    for title, unit in header.unknown:
        left = header.spills.get(title)
        merged = left and f"a title merged with {quote(left)}? Give each column its own."
        if objection := merged or names.objection(title, unit, header.columns):
            kind = FaultKind.OTHER if objection in names.foreign else FaultKind.UNKNOWN_KEY
            cause = f"is unknown: {objection} To leave it out, give --ignore"
            raise header.error(title, cause, kind)
    return header


def body_of(header: Header, decimal: str | None) -> Body:
    """Says which cells to read under a header, and refuses a column that cannot be read."""
    for first, second in header.repeated:
        raise header.error(second.title, f"repeats {quote(first.title)}; keep one of them")
    start, numeric = header.first_row, header.of_numbers
    rows = [row for row in header.sheet.head[start:] if any(map(text_of, row))]
    samples = [[row[c.index] for row in rows if c.index < len(row)] for c in numeric]
    for column, cells in zip(numeric, samples, strict=True):
        _check_unit(header, column, cells)
    if decimal is None:
        marks = decimal_marks(cell for cells in samples for cell in cells)
        decimal = header.sheet.usual_decimal if not marks else None if marks[1:] else marks[0]
    textual = [column.index for column in header.columns.values() if column.key.unit is None]
    width = row_width(header.sheet.head[header.row], rows)
    return Body(start, width, [column.index for column in numeric], textual, decimal)


def _header(sheet: Sheet, row: int, names: Names, ignored: Collection[str]) -> Header:
    """Reads a row as a header, with the row under it if that holds units."""
    titles = [text_of(cell) for cell in sheet.head[row]]
    below = [names.unit(text_of(cell)) for cells in sheet.head[row + 1 : row + 2] for cell in cells]
    read = [names.read(title) for title in titles]
    under = zip(below, read, strict=False)
    has_units_row = are_kinds(list(filter(None, below))) or are_units(
        c for c, (found, _) in under if found and found[0].key.unit is not None
    )
    units = [unit_in(cell) for cell in below] if has_units_row else []
    has_cases = any(meaning.key.name == "load" for meanings, _ in read for meaning in meanings)
    found: list[tuple[int, Column]] = []
    unknown, spills = [], {}
    for index, (title, unit_below) in enumerate(zip_longest(titles, units[: len(titles)])):
        meanings, unit = read[index]
        if is_among(title, ignored):
            continue
        if not title or _UNNAMED.fullmatch(title):
            title = f"untitled {index + 1}"
            if is_among(title, ignored) or not any(sheet.texts_in(index, row + 1 + has_units_row)):
                continue
            left = found[-1][1] if found else None
            if left and left.index == index - 1 and left.key.unit is not None:
                spills[title] = left.title
        if unit and unit_below and unit != unit_below and meanings:
            unit = _same_unit(unit, unit_below)
        unit = unit or unit_below or ""
        if not meanings:
            unknown.append((title, unit or _unit_in_cells(sheet, index, row)))
            continue
        key, origin, rank = _likeliest(meanings, title, unit, has_cases)
        found.append((rank, Column(index, title, key, unit or origin.unit, origin.sign)))
    columns: dict[str, Column] = {}  # of two with one key, that with the surer spelling
    repeated = []
    surest: dict[str, int] = {}
    for rank, column in sorted(found, key=lambda pair: pair[0]):
        first = columns.setdefault(column.key.name, column)
        is_weaker = rank > surest.setdefault(column.key.name, rank)
        if is_weaker and column.key.role is Role.MEMBER:
            unknown.append((column.title, ""))
        elif first is not column:
            repeated.append((first, column))
    return Header(
        sheet, row, has_units_row, columns, tuple(unknown), tuple(repeated), names, spills
    )


def _same_unit(above: str, below: str) -> str:
    """Joins a title's unit with the one under it. Two that differ make one that is refused."""
    known = dimension_of(above) and dimension_of(below)
    return above if known and parse_unit(above) == parse_unit(below) else f"{above}, or {below}?"


def _likeliest(meanings: list[Meaning], title: str, unit: str, has_cases: bool) -> Meaning:
    """Tells the thickness t from the torque T, and Fy from fy: by the unit, or else the case."""

    def misfit(meaning: Meaning) -> tuple[bool, bool, bool]:
        key = meaning.key
        is_idle = key.role is Role.LABEL and not has_cases
        is_other = dimension_of(key.unit or "") != dimension_of(unit or meaning.origin.unit)
        return is_other, is_idle, not title.startswith((key.name, *meaning.origin.headers))

    return min(meanings, key=misfit)


def _check_unit(header: Header, column: Column, cells: list[object]) -> None:
    example = column.key.unit or ""
    wanted = parse_unit(example).dimension
    if not column.unit:
        if column.key.entry and column.key.entry.words:  # a word, such as `top`, needs none
            cells = [cell for cell in cells if any(map(str.isdigit, text_of(cell)))]
        if wanted != NUMBER and any(map(text_of, cells)) and not any(map(unit_after_number, cells)):
            cause = f"has no unit; write it in the header, as in '{column.title} [{example}]'"
            raise header.error(column.title, cause)
        return
    try:
        found = parse_unit(column.unit).dimension
    except ValueError as error:
        raise header.error(column.title, str(error)) from None
    if found != wanted:
        raise header.error(column.title, f"its unit makes it {found}; expected {wanted}")


def _unit_in_cells(sheet: Sheet, column: int, header_row: int) -> str:
    """Returns the unit of a load that a column's first cells carry, as in `900 kN*m`, if any."""
    texts = sorted(sheet.texts_in(column, header_row + 1))
    units = map(unit_after_number, filter(starts_as_number, texts))
    return next((unit for unit in units if has_unit_of_load("", unit)), "")
