"""Reads the rows of one sheet, a chunk at a time."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from crosscode.arrays import MANY, Array, Indices, Mask
from crosscode.errors import InputError
from crosscode.member.loads.tabulated import drop_noise
from crosscode.read.grid.cells import (
    ERROR_CELL,
    HOLDS_ERROR,
    Cells,
    Words,
    factorized,
    is_numeric,
    words_of,
)
from crosscode.read.grid.delimited import DELIMITERS
from crosscode.read.grid.headings import names_unit, starts_as_number
from crosscode.read.grid.numbers import DecimalMark, decimal_marks, numbers_of
from crosscode.read.grid.sheet import Body, Chunk
from crosscode.read.text import reading
from crosscode.tables.findings import Findings
from crosscode.tables.grouping import alike_within, first_rows, last_where, run_starts
from crosscode.tables.layout.header import Column, Header, body_of
from crosscode.tables.layout.keys import Role
from crosscode.tables.members.durations import with_blanks_marked
from crosscode.tables.members.register import MemberRegister
from crosscode.tables.members.setting_cells import Wording, read_setting_cells
from crosscode.tables.rows import TableRows

_SECOND_HEADER = "is a second header, with other columns or units; check each part as its own table"


class _Runs(NamedTuple):
    """Marks out the runs of rows with the same member and settings."""

    starts: Indices
    names: Words


class SheetReader:
    """Turns the cells under one header into rows of numbers, and records their faults."""

    def __init__(
        self,
        header: Header,
        register: MemberRegister,
        wording: Wording,
        findings: Findings,
        decimal: str | None,
        carry_down: Collection[str] = (),
    ) -> None:
        self.progress = 0.0
        self.unnamed_row: int | None = None  # in a table of members, the first with no sure name
        self._header, self._register = header, register
        self._wording, self._findings = wording, findings
        self._body = body_of(header, decimal)
        self._decimal = DecimalMark(self._body.decimal, is_stated=decimal is not None)
        self._above = {header.columns[key].index: "" for key in carry_down if key in header.columns}
        titles = {key: column.title for key, column in header.columns.items()}
        self._first_id = findings.open_sheet(header.sheet.place, titles)
        self._member = header.columns["member"]
        self._repeated_at: list[int] = []  # the rows that repeat the header

    def read(self, setting_keys: Collection[str], are_forces: bool) -> Iterator[TableRows]:
        """Yields the rows of each chunk. Without `are_forces` they only describe members."""
        with reading(self._header.sheet.place):
            for chunk in self._header.sheet.chunks(self._body):
                self.progress = chunk.progress
                runs = self._runs(chunk)
                if (tidied := self._tidied(chunk, runs)) is not chunk:
                    chunk, runs = tidied, self._runs(tidied)
                if len(chunk.rows):
                    yield self._rows(chunk, runs, setting_keys, are_forces)
            if self._repeated_at:
                _check_other_titles(self._header, self._body, self._repeated_at)

    def _rows(
        self, chunk: Chunk, runs: _Runs, keys: Collection[str], are_forces: bool
    ) -> TableRows:
        self._heed_decimal_marks(chunk)
        starts, owners, names = self._descriptions(chunk, runs)
        rows = self._described(chunk, starts, owners, self._register.add_names(names), keys)
        in_doubt = self._names_in_doubt(chunk, starts, names)
        if self._header.sheet.has_errors:
            self._fault_error_cells(chunk, rows)
            in_doubt |= names.where(lambda text: text == ERROR_CELL)
        whole = rows.settings
        if are_forces:
            whole = self._register.record(rows.members, rows.described_at, rows.settings, in_doubt)
        elif self.unnamed_row is None:
            self.unnamed_row = next(
                iter(rows.described_at[in_doubt | ~names.where(bool)].tolist()), None
            )
        forces = self._header.of_role(Role.FORCE)
        rows = replace(rows, numbers={k: self._force(chunk, c, rows) for k, c in forces.items()})
        return with_blanks_marked(rows, whole) if are_forces else rows

    def _setting_cells(self, chunk: Chunk) -> list[Cells]:
        return [chunk.columns[c.index] for c in self._header.of_role(Role.SETTING).values()]

    def _runs(self, chunk: Chunk) -> _Runs:
        """Finds the runs of a chunk. A ragged row is a run by itself."""
        names, count = chunk.columns[self._member.index], len(chunk.rows)
        starts = run_starts([names, *self._setting_cells(chunk)], count)
        if chunk.ragged:
            ragged = np.flatnonzero(np.isin(chunk.rows, list(chunk.ragged)))
            starts = np.union1d(starts, np.append(ragged, ragged[ragged < count - 1] + 1))
        return _Runs(starts, words_of(names if len(starts) == count else names[starts]))

    def _descriptions(self, chunk: Chunk, runs: _Runs) -> tuple[Indices, Indices, Words]:
        """Returns the row that states each description, that of each row, and each one's member.

        Each run has its own, unless the members take turns and each always says the same.
        """
        (starts, names), count = runs, len(chunk.rows)
        if len(starts) == count > MANY and not chunk.ragged and not names.holds(""):
            owners, first = names.codes, first_rows(names.codes)
            if alike_within(owners, first, self._setting_cells(chunk)):
                self._register.unnamed_rows.take_turns |= len(first) < count
                return first, owners, Words(names.codes[first], names.texts)
        return starts, np.repeat(np.arange(len(starts)), np.diff(starts, append=count)), names

    def _tidied(self, chunk: Chunk, runs: _Runs) -> Chunk:
        """Drops blank rows and repeats of the header, and carries labels down into blanks."""
        chunk, repeated_at = _without_idle_rows(chunk, self._header, *runs)
        self._repeated_at += repeated_at
        if self._above and len(chunk.rows):
            carried = {index: self._carried(index, chunk.columns[index]) for index in self._above}
            chunk = replace(chunk, columns={**chunk.columns, **carried})
        return chunk

    def _carried(self, index: int, cells: Cells) -> Cells:
        words = words_of(cells)
        texts = np.append(words.spread(words.texts, object), self._above[index])
        carried = texts[last_where(words.where(bool))]
        self._above[index] = str(carried[-1])
        return carried

    def _described(
        self,
        chunk: Chunk,
        starts: Indices,
        owners: Indices,
        members: Indices,
        setting_keys: Collection[str],
    ) -> TableRows:
        """Reads the settings of each description, and keeps the labels of each row."""
        ids = chunk.rows + self._first_id if self._first_id else chunk.rows
        ragged = np.isin(chunk.rows[starts], list(chunk.ragged))
        causes = [chunk.ragged[number] for number in chunk.rows[starts[ragged]].tolist()]
        self._findings.fault(members[ragged], ids[starts[ragged]], "", causes)
        settings = {key: np.full(len(starts), np.nan) for key in setting_keys}
        for key, column in self._header.of_role(Role.SETTING).items():
            cells = chunk.columns[column.index][starts]
            found = read_setting_cells(cells, column.key, column.unit, self._decimal, self._wording)
            self._findings.fault(
                members[found.faulty], ids[starts[found.faulty]], key, found.causes
            )
            settings[key] = np.where(ragged, np.nan, found.values)
        labels = {k: chunk.columns[c.index] for k, c in self._header.of_role(Role.LABEL).items()}
        labels |= {k: np.full(len(ids), text, object) for k, text in self._header.implied.items()}
        return TableRows(ids, owners, {}, labels, members, ids[starts], settings)

    def _names_in_doubt(self, chunk: Chunk, starts: Indices, names: Words) -> Mask:
        """Marks the names that slipped cells may have moved or run into."""
        ragged = np.isin(chunk.rows[starts], list(chunk.ragged))
        if ragged.any() and self._member.index == 0:
            ragged &= names.where(set(DELIMITERS).intersection)
        return ragged

    def _fault_error_cells(self, chunk: Chunk, rows: TableRows) -> None:
        """Faults an error among the names and labels, where any other text would do."""
        for key, cells in {"member": chunk.columns[self._member.index], **rows.labels}.items():
            faulty = words_of(cells).where(lambda text: text == ERROR_CELL)
            self._findings.fault(rows.members_of(faulty), rows.ids[faulty], key, HOLDS_ERROR)

    def _heed_decimal_marks(self, chunk: Chunk) -> None:
        """Puts every column in doubt on meeting a mark that the first rows did not show."""
        if self._decimal.mark and not self._decimal.is_stated:
            columns = (chunk.columns[column.index] for column in self._header.of_numbers)
            texts = (text for c in columns if not is_numeric(c) for text in factorized(c)[1])
            if set(decimal_marks(texts)) - {self._decimal.mark}:
                self._decimal = DecimalMark(None)

    def _force(self, chunk: Chunk, column: Column, rows: TableRows) -> Array:
        key, cells = column.key, chunk.columns[column.index]
        values, faulty, causes = numbers_of(cells, column.unit, key.unit or "", self._decimal)
        self._findings.fault(rows.members_of(faulty), rows.ids[faulty], key.name, causes)
        if np.isnan(values.max()):
            blank = np.isnan(values)
            cause = (
                "is blank"
                if key.name == "station"
                else "is blank; where there is no force, write 0"
            )
            self._findings.fault(rows.members_of(blank), rows.ids[blank], key.name, cause)
        return drop_noise(values if column.sign > 0 else -values, key.unit or "")


def _without_idle_rows(
    chunk: Chunk, header: Header, starts: Indices, names: Words
) -> tuple[Chunk, list[int]]:
    """Drops blank rows and repeats of the header, and says where those were. Refuses another."""
    member = header.columns["member"].index
    # A header would have left text in every column of numbers.
    has_text = not any(is_numeric(chunk.columns[c.index]) for c in header.of_numbers)
    is_odd = _repeats(names, header, member, header.first_row)
    if has_text:
        is_odd |= names.where(header.names.names_member)
    elif not is_odd.any():
        return chunk, []
    is_odd = np.repeat(is_odd, np.diff(starts, append=len(chunk.rows)))
    if has_text and header.of_numbers:
        first = words_of(chunk.columns[header.of_numbers[0].index])
        is_odd |= first.where(partial(_names_column, header))
    if not len(odd := np.flatnonzero(is_odd)):
        return chunk, []
    cells = {c.index: words_of(chunk.columns[c.index][odd]) for c in header.columns.values()}
    is_title = _repeats(cells[member], header, member, header.row) & cells[member].where(bool)
    idle = is_title | ~np.isin(chunk.rows[odd], list(chunk.ragged))
    for index, words in cells.items():
        idle &= _repeats(words, header, index, header.first_row)
    if len(others := odd[~idle & _look_like_headers(header, cells, len(odd))]):
        raise InputError(header.sheet.place, f"row {chunk.rows[others[0]]} {_SECOND_HEADER}")
    kept = np.delete(np.arange(len(chunk.rows)), odd[idle])
    columns = {index: cells[kept] for index, cells in chunk.columns.items()}
    repeats = odd[idle & cells[member].where(header.names.names_member)]
    return replace(chunk, columns=columns, rows=chunk.rows[kept]), chunk.rows[repeats].tolist()


def _check_other_titles(header: Header, body: Body, repeated_at: list[int]) -> None:
    """Refuses a repeat of the header that names something to be read in a column left out."""
    others = [index for index in range(body.width) if index not in body.columns]
    for chunk in header.sheet.chunks(replace(body, numeric=[], textual=others)) if others else ():
        repeats = np.flatnonzero(np.isin(chunk.rows, repeated_at))
        for index in others:
            titles = words_of(chunk.columns[index][repeats])
            is_new = ~_repeats(titles, header, index, header.first_row)
            if len(found := repeats[is_new & titles.where(partial(_counts, header))]):
                raise InputError(header.sheet.place, f"row {chunk.rows[found[0]]} {_SECOND_HEADER}")


def _counts(header: Header, title: str) -> bool:
    meanings, unit = header.names.read(title)
    return bool(meanings or header.names.objection(title, unit, header.columns))


def _names_column(header: Header, text: str) -> bool:
    return not starts_as_number(text) and bool(header.names.read(text)[0])


def _repeats(words: Words, header: Header, column: int, end: int) -> Mask:
    """Marks the cells that are blank, or repeat what their column has above the row `end`."""
    above = {"", *map(str.casefold, header.sheet.texts_in(column, end=end))}
    return words.spread(map(above.__contains__, map(str.casefold, words.texts)), bool)


def _look_like_headers(header: Header, cells: dict[int, Words], count: int) -> Mask:
    """Marks the rows that have no number where numbers belong, but a unit or a column's name."""
    has_heading, has_number = np.zeros(count, bool), np.zeros(count, bool)
    for words in (cells[column.index] for column in header.of_numbers):
        has_number |= words.where(starts_as_number)
        has_heading |= words.where(lambda text: names_unit(text) or _names_column(header, text))
    return has_heading & ~has_number
