"""Reads the rows of one sheet, a chunk at a time."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from crosscode.language.functions import MANY, Array, Indices
from crosscode.tables.cells import (
    Cells,
    Words,
    alike_within,
    group_rows,
    last_where,
    run_starts,
    text_of,
    words_of,
)
from crosscode.tables.files import reading
from crosscode.tables.findings import Findings
from crosscode.tables.forces import drop_noise
from crosscode.tables.header import Column, Header, body_of
from crosscode.tables.keys import Role
from crosscode.tables.numbers import Decimal, numbers_of
from crosscode.tables.roster import Roster
from crosscode.tables.rows import Rows
from crosscode.tables.sheet import Chunk
from crosscode.tables.statements import Lexicon, read_setting


class _Runs(NamedTuple):
    """Of rows with the same member and settings."""

    starts: Indices
    names: Words


class SheetReader:
    def __init__(
        self,
        header: Header,
        roster: Roster,
        lexicon: Lexicon,
        findings: Findings,
        decimal: str | None,
        carry_down: Collection[str] = (),
    ) -> None:
        self.progress = 0.0
        self._header, self._roster = header, roster
        self._lexicon, self._findings = lexicon, findings
        self._body = body_of(header, decimal)
        self._decimal = Decimal(self._body.decimal, is_stated=decimal is not None)
        self._above = {header.columns[key].index: "" for key in carry_down if key in header.columns}
        titles = {key: column.title for key, column in header.columns.items()}
        self._first_id = findings.open_sheet(header.sheet.place, titles)
        self._member = header.columns["member"]

    def read(self, setting_keys: Collection[str], are_forces: bool) -> Iterator[Rows]:
        with reading(self._header.sheet.place):
            for chunk in self._header.sheet.chunks(self._body):
                self.progress = chunk.progress
                runs = self._runs(chunk)
                if (tidied := self._tidied(chunk, runs)) is not chunk:
                    chunk, runs = tidied, self._runs(tidied)
                if len(chunk.rows):
                    starts, owners, names = self._descriptions(chunk, runs)
                    members = self._roster.enrol(names)
                    rows = self._described(chunk, starts, owners, members, setting_keys)
                    if are_forces:
                        rows = self._tell_roster(chunk, starts, rows)
                    yield self._with_forces(chunk, rows)

    def _setting_cells(self, chunk: Chunk) -> list[Cells]:
        return [chunk.columns[c.index] for c in self._header.of_role(Role.SETTING).values()]

    def _runs(self, chunk: Chunk) -> _Runs:
        """A ragged row is a run by itself."""
        names, count = chunk.columns[self._member.index], len(chunk.rows)
        starts = run_starts([names, *self._setting_cells(chunk)], count)
        if chunk.ragged:
            ragged = np.flatnonzero(np.isin(chunk.rows, list(chunk.ragged)))
            starts = np.union1d(starts, np.append(ragged, ragged[ragged < count - 1] + 1))
        return _Runs(starts, words_of(names if len(starts) == count else names[starts]))

    def _descriptions(self, chunk: Chunk, runs: _Runs) -> tuple[Indices, Indices, Words]:
        """The row that states each, the one of each row, and the member of each.

        Each run has its own, unless the members take turns and each always says the same.
        """
        (starts, names), count = runs, len(chunk.rows)
        if len(starts) == count > MANY and not chunk.ragged and not names.holds(""):
            owners, first = group_rows([names.codes], count)
            if alike_within(owners, first, self._setting_cells(chunk)):
                # The roster needs the last row too: a stray row after it may be of its member.
                starts, owners[-1] = np.union1d(first, count - 1), np.searchsorted(first, count - 1)
                return starts, owners, Words(names.codes[starts], names.texts)
        return starts, np.repeat(np.arange(len(starts)), np.diff(starts, append=count)), names

    def _tidied(self, chunk: Chunk, runs: _Runs) -> Chunk:
        """Without blank rows and repeats of the header, and with blank labels carried down."""
        (starts, names), no_names = runs, ("", self._member.title)
        is_odd = names.spread([name in no_names for name in names.texts], bool)
        if is_odd.any():
            odd = np.flatnonzero(np.repeat(is_odd, np.diff(starts, append=len(chunk.rows))))
            idle = ~np.isin(chunk.rows[odd], list(chunk.ragged))
            for column in self._header.columns.values():
                words, fillers = words_of(chunk.columns[column.index][odd]), self._fillers(column)
                idle &= words.spread((text in fillers for text in words.texts), bool)
            kept = np.delete(np.arange(len(chunk.rows)), odd[idle])
            columns = {index: cells[kept] for index, cells in chunk.columns.items()}
            chunk = replace(chunk, columns=columns, rows=chunk.rows[kept])
        if self._above and len(chunk.rows):
            carried = {index: self._carried(index, chunk.columns[index]) for index in self._above}
            chunk = replace(chunk, columns={**chunk.columns, **carried})
        return chunk

    def _fillers(self, column: Column) -> set[str]:
        top = self._header.sheet.head[self._header.row : self._body.first_row]
        return {"", *(text_of(row[column.index]) for row in top if column.index < len(row))}

    def _carried(self, index: int, cells: Cells) -> Cells:
        words = words_of(cells)
        texts = np.append(words.spread(words.texts, object), self._above[index])
        carried = texts[last_where(words.spread(map(bool, words.texts), bool))]
        self._above[index] = carried[-1]
        return carried

    def _described(
        self,
        chunk: Chunk,
        starts: Indices,
        owners: Indices,
        members: Indices,
        setting_keys: Collection[str],
    ) -> Rows:
        ids = chunk.rows + self._first_id
        ragged = np.isin(chunk.rows[starts], list(chunk.ragged))
        causes = [chunk.ragged[number] for number in chunk.rows[starts[ragged]].tolist()]
        self._findings.fault(members[ragged], ids[starts[ragged]], "", causes)
        settings = {key: np.full(len(starts), np.nan) for key in setting_keys}
        for key, column in self._header.of_role(Role.SETTING).items():
            cells = chunk.columns[column.index][starts]
            found = read_setting(cells, column.key, column.unit, self._decimal, self._lexicon)
            self._findings.fault(
                members[found.faulty], ids[starts[found.faulty]], key, found.causes
            )
            settings[key] = np.where(ragged, np.nan, found.values)
        labels = {k: chunk.columns[c.index] for k, c in self._header.of_role(Role.LABEL).items()}
        return Rows(ids, owners, {}, labels, members, ids[starts], settings)

    def _tell_roster(self, chunk: Chunk, starts: Indices, rows: Rows) -> Rows:
        """Cells that have slipped may have taken the name with them, unless it comes first."""
        in_doubt = np.isin(chunk.rows[starts], list(chunk.ragged)) & (self._member.index > 0)
        completed = self._roster.hear(rows.members, rows.described_at, rows.settings, in_doubt)
        return replace(rows, settings=completed)

    def _with_forces(self, chunk: Chunk, rows: Rows) -> Rows:
        forces = self._header.of_role(Role.FORCE)
        return replace(rows, numbers={k: self._force(chunk, c, rows) for k, c in forces.items()})

    def _force(self, chunk: Chunk, column: Column, rows: Rows) -> Array:
        key, cells = column.key, chunk.columns[column.index]
        values, faulty, causes = numbers_of(cells, column.unit, key.unit or "", self._decimal)
        self._findings.fault(rows.members_of(faulty), rows.ids[faulty], key.name, causes)
        if np.isnan(values.max()):
            blank = np.isnan(values)
            cause = "is blank" + "; where there is no force, write 0" * (key.name != "station")
            self._findings.fault(rows.members_of(blank), rows.ids[blank], key.name, cause)
        return drop_noise(values if column.sign > 0 else -values, key.unit or "")
