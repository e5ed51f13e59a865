"""Turns a column into numbers in N and mm. A cell that could mean two things is a fault."""

import math
import re
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from crosscode import limits
from crosscode.arrays import Array, Indices
from crosscode.errors import quote
from crosscode.read.grid.cells import CellRow, Cells, factorized, is_numeric, text_of
from crosscode.read.quantity import parse_quantity
from crosscode.read.units import parse_unit

MARKS = {"point": ".", "comma": ","}

_PLAIN = re.compile(r"[-+]?[0-9]+([.,][0-9]+)?([eE][-+]?[0-9]{1,2})?")
_BARE = re.compile(r"\s*[0-9][0-9.,]*\s*")
_DECIMAL_OR_THOUSANDS = re.compile(
    r"(?<![0-9.,])(?<![0-9] )[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,eE])"
)
_LAST_MARK = re.compile(r"[-+−]? ?[0-9 ]*(?:([.,])[0-9]{3})*?(?!\1)([.,])[0-9]+(?![0-9.,])")
_OWN_UNIT = re.compile(r"[0-9] ?(?![eE][-+]?[0-9])([A-Za-z].*)")


class DecimalMark(NamedTuple):
    """Says which decimal mark a table has, and how surely."""

    mark: str | None  # None if nothing shows which it is
    is_stated: bool = False  # by the user, so that the other mark can only group thousands


class Numbers(NamedTuple):
    """Holds a column of numbers, and the rows that could not be read with the cause of each."""

    values: Array  # NaN where a cell is blank or faulty
    faulty: Indices
    causes: list[str]


def numbers_of(cells: Cells, unit: str, example_unit: str, decimal: DecimalMark) -> Numbers:
    """Reads a column. `unit` is that of the header, if any, and `example_unit` one that fits."""
    if is_numeric(cells) and (unit or not example_unit):
        with np.errstate(over="ignore"):
            values = np.multiply(np.asarray(cells), parse_unit(unit).factor, dtype=np.float64)
        if max(np.fmax.reduce(values), -np.fmin.reduce(values), 0) <= limits.MAGNITUDE:
            return Numbers(values, np.zeros(0, np.intp), [])
    codes, distinct = factorized(cells)
    values, causes = np.full(len(distinct) + 1, np.nan), {}  # the last is for missing cells
    for code, cell in enumerate(distinct):
        try:
            values[code] = _number(cell, unit, example_unit, decimal)
        except ValueError as error:
            causes[code] = str(error)
    faulty = np.flatnonzero(np.isin(codes, list(causes)))
    return Numbers(values.take(codes), faulty, [causes[code] for code in codes[faulty].tolist()])


def decimal_marks(cells: Iterable[object]) -> list[str]:
    """Returns the marks that some cell shows beyond doubt, as 0,5 does and 1,250 does not."""
    texts = [cell for cell in cells if isinstance(cell, str)]

    def shows(text: str, mark: str) -> bool:
        found = _LAST_MARK.match(text)
        return bool(found and found[2] == mark and not _DECIMAL_OR_THOUSANDS.search(text))

    return [mark for mark in ",." if any(shows(t.strip(), mark) for t in texts if mark in t)]


def with_marks_settled(rows: list[CellRow]) -> list[CellRow]:
    """Settles 1,250 and 1.250 in a sheet whose numbers typed as text show one decimal mark."""
    texts = {cell for row in rows for cell in row if isinstance(cell, str)}
    numbers = set(filter(_BARE.fullmatch, texts))
    settled: dict[object, str] = {}
    if len(marks := decimal_marks(numbers)) == 1:
        decimal = DecimalMark(marks[0], is_stated=True)
        settled = {number: _settled(number, decimal) for number in numbers}
    return [[settled.get(cell, cell) for cell in row] for row in rows]


def unit_after_number(cell: object) -> str:
    """Returns the unit that a cell has after its number, if any."""
    found = isinstance(cell, str) and _OWN_UNIT.search(cell)
    return found[1] if found else ""


def _number(cell: object, unit: str, example_unit: str, decimal: DecimalMark) -> float:
    if isinstance(cell, float | Decimal):
        text = repr(float(cell))
    elif not (text := _settled(text_of(cell), decimal)):
        return math.nan
    if _PLAIN.fullmatch(text) and (unit or not example_unit):
        value = float(text.replace(",", ".")) * parse_unit(unit).factor
        if abs(value) <= limits.MAGNITUDE:
            return value
    whole = text if unit_after_number(text) else f"{text} {unit}".strip()
    try:
        return parse_quantity(whole, parse_unit(example_unit).dimension, example_unit)
    except ValueError:
        if unit_after_number(text) or _PLAIN.fullmatch(text):
            raise
        raise ValueError(f"{quote(text)} is not a number") from None


def _settled(text: str, decimal: DecimalMark) -> str:
    """Returns the text with no mark left in doubt, or raises ValueError."""
    if not (found := _DECIMAL_OR_THOUSANDS.search(text)):
        return text
    as_decimal, as_thousands = found[0].replace(",", "."), found[0].replace(found[1], "")
    if found[1] == decimal.mark or decimal.is_stated:
        return text.replace(found[0], as_decimal if found[1] == decimal.mark else as_thousands, 1)
    cause = f"{quote(found[0])} could be {as_decimal} or {as_thousands}"
    if decimal.mark:
        cause = f"the file has decimal {'commas' if decimal.mark == ',' else 'points'}, so {cause}"
    raise ValueError(f"{cause}; give --decimal point or --decimal comma")
