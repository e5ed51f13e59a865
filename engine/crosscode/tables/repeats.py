"""Blank rows, and the headers that stand among the rows where pages or exports were joined."""

from dataclasses import replace

import numpy as np

from crosscode.errors import InputError
from crosscode.language.functions import Indices, Mask
from crosscode.tables.cells import Words, is_numeric, text_of, words_of
from crosscode.tables.header import Header, starts_as_number
from crosscode.tables.names import dimension_of, unit_in
from crosscode.tables.sheet import Chunk


def without_idle_rows(chunk: Chunk, header: Header, starts: Indices, names: Words) -> Chunk:
    """`names` are by run. Raises InputError at a second header that is unlike the first."""
    member = header.columns["member"].index
    # A header would have left text in every column of numbers.
    has_text = not any(is_numeric(chunk.columns[c.index]) for c in header.of_numbers)
    no_names = _above_rows(header, member)
    is_odd = names.spread(
        [
            n.casefold() in no_names or (has_text and header.names.names_member(n))
            for n in names.texts
        ],
        bool,
    )
    if not (is_odd.any() or has_text):
        return chunk
    is_odd = np.repeat(is_odd, np.diff(starts, append=len(chunk.rows)))
    for column in header.of_numbers[:1] if has_text else ():
        words = words_of(chunk.columns[column.index])
        is_odd |= words.spread((_names_column(header, text) for text in words.texts), bool)
    if not len(odd := np.flatnonzero(is_odd)):
        return chunk
    cells = {c.index: words_of(chunk.columns[c.index][odd]) for c in header.columns.values()}
    titles = _above_rows(header, member, end=header.row) - {""}
    is_title = cells[member].spread(
        (text.casefold() in titles for text in cells[member].texts), bool
    )
    idle = is_title | ~np.isin(chunk.rows[odd], list(chunk.ragged))
    for index, words in cells.items():
        fillers = _above_rows(header, index)
        idle &= words.spread((text.casefold() in fillers for text in words.texts), bool)
    if len(others := np.flatnonzero(~idle & _look_like_headers(header, cells))):
        cause = "is a second header, with other columns or units; check each part as its own table"
        raise InputError(header.sheet.place, f"row {chunk.rows[odd[others[0]]]} {cause}")
    kept = np.delete(np.arange(len(chunk.rows)), odd[idle])
    columns = {index: cells[kept] for index, cells in chunk.columns.items()}
    return replace(chunk, columns=columns, rows=chunk.rows[kept])


def _names_column(header: Header, text: str) -> bool:
    return not starts_as_number(text) and bool(header.names.read(text)[0])


def _above_rows(header: Header, column: int, end: int | None = None) -> set[str]:
    top = header.sheet.head[: header.first_row if end is None else end]
    return {"", *(text_of(row[column]).casefold() for row in top if column < len(row))}


def _look_like_headers(header: Header, cells: dict[int, Words]) -> Mask:
    """Where numbers belong there is none, but there is a unit or the name of a column."""

    def is_heading(text: str) -> bool:
        if starts_as_number(text):
            return False
        unit = unit_in(text)
        return bool(unit and dimension_of(unit)) or _names_column(header, text)

    has_heading, has_number = np.zeros((2, len(next(iter(cells.values())).codes)), bool)
    for column in header.of_numbers:
        words = cells[column.index]
        has_number |= words.spread(map(starts_as_number, words.texts), bool)
        has_heading |= words.spread(map(is_heading, words.texts), bool)
    return np.asarray(has_heading & ~has_number)
