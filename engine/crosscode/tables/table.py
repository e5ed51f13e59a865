"""Takes one table from its source to the blocks that are checked."""

from collections import deque
from collections.abc import Callable, Collection, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

import numpy as np
import pandas as pd

from crosscode.errors import InputError, Place
from crosscode.member.block import Block
from crosscode.member.sections.catalogue import Catalogue
from crosscode.messages import Message
from crosscode.read.grid.cells import text_of
from crosscode.read.grid.files import Source, place_of
from crosscode.read.grid.frames import with_index
from crosscode.read.tree import Node, Text
from crosscode.tables.exports.elements import Elements, whole_lengths
from crosscode.tables.exports.lengths import with_lengths
from crosscode.tables.findings import Fault, Findings, some_of
from crosscode.tables.forces.assembly import Assembler
from crosscode.tables.forces.doubts import with_torsion
from crosscode.tables.forces.gathering import Gathering
from crosscode.tables.forces.load_cases import read_types
from crosscode.tables.forces.several_sheets import ForcesBySheet, check_sheets, notes_on_sheets
from crosscode.tables.layout.columns import (
    check_columns,
    doubts_in,
    has_max_and_min,
    materials_in,
    notes_on_columns,
)
from crosscode.tables.layout.header import Header
from crosscode.tables.layout.keys import WHOLE, Role, keys
from crosscode.tables.layout.survey import survey
from crosscode.tables.members.durations import marked_by_combination
from crosscode.tables.members.joining import MemberTables
from crosscode.tables.members.model_materials import model_materials
from crosscode.tables.members.named_sections import NamedSections
from crosscode.tables.members.overwrites import Overwrites
from crosscode.tables.members.register import MemberRegister
from crosscode.tables.members.resolving import TableResolver
from crosscode.tables.members.setting_cells import Wording, read_common_settings
from crosscode.tables.model.loose_ends import with_loose_ends
from crosscode.tables.options import TableOptions
from crosscode.tables.parts import TableParts
from crosscode.tables.reader import SheetReader
from crosscode.tables.rows import TableRows, joined_rows, with_distinct_descriptions
from crosscode.tables.shelf import Shelf

BLOCK_MEMBERS = 20_000
_DRAWN_AHEAD = 2  # blocks, on a thread, while an earlier one is checked
_GATHERED = {"station", "load", "step", "step_number", "case_type"}  # they tie rows together
_SHEAR_SIGN = "shear_sign"  # a doubt that bears on the diagrams, and has no reading of its own
T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class TableContents:
    """Holds what is known of a table only after its last row. Members go by their numbers."""

    members: dict[str, int]  # those with a row of forces, in the table's order
    names_as_given: list[object]  # of those; numbers stay numbers, so that frames can be merged
    idle_members: list[str]  # described, but with no row of forces
    rows_read: int
    notes: list[str]
    remarks: Mapping[str, Collection[int]]  # each with the members that it is about
    faults: list[Fault]  # by sheet and row
    reasons: Mapping[int, str]  # each faulty member's faults; an earlier block may yet hold it


class ForceTable:
    """Opens a table of forces and checks its headers and options. `read` then reads the rows."""

    def __init__(self, source: Source, options: TableOptions) -> None:
        self.place, self.options = place_of(source, "table"), options
        self.frame = source if isinstance(source, pd.DataFrame) else None
        self.survey = found = survey(source, options)
        layout, mark = found.layout, options.decimal_mark
        check_sheets(found.forces)
        check_columns(found.forces, layout)
        self.wording = Wording(layout.words)
        self.load_types = read_types(_nodes(layout.loads, options.loads, "--load"), self.wording)
        if found.model:
            self.load_types = found.model.with_rows(self.load_types)
        typed = _nodes(layout.settings, options.settings, "--set")
        self.common = read_common_settings(typed, self.wording, mark)
        defined = model_materials(found.materials, layout.words, mark)
        self.sections = NamedSections(
            Catalogue(options.catalogue), found.sections, layout, mark, defined
        )
        given = {*self.common, *(k for h in (*found.forces, *found.members) for k in h.columns)}
        self.joins_elements = WHOLE in given
        self.materials = materials_in({*given, *(k for h in found.materials for k in h.columns)})
        settings = (keys()[name] for name in given if keys()[name].role is Role.SETTING)
        self.given_inputs = {k.entry.name for k in settings if k.entry}
        self.doubts = doubts_in(found.forces, layout) | found.doubts
        self.header_notes = (
            *notes_on_columns(given, layout),
            *notes_on_sheets(found.forces),
            *found.notes,
        )

    def read(
        self,
        use: Callable[[Iterator[Block]], T],
        show_progress: Callable[[float], None] = lambda share: None,
        only: Collection[str] | None = None,
    ) -> tuple[T, TableContents]:
        """Streams the blocks, or `only` those members, to `use`, and returns what that returns.

        The contents come with it. They are of the whole table, even if `use` stops early.
        """
        reading = _TableReading(self)
        blocks = reading.blocks(show_progress, only)
        result = use(blocks)
        deque(blocks, maxlen=0)
        return result, reading.contents()


class _TableReading:
    """Makes one pass over a table's rows, and owns all that changes on the way."""

    def __init__(self, table: ForceTable) -> None:
        self._table, self._headers, self._layout = table, table.survey.forces, table.survey.layout
        self._rows_read, self._share_checked = 0, 1.0
        self._findings = findings = Findings(table.header_notes)
        self._register = MemberRegister(table.place, findings)
        self._readers = [self._reader(header, self._layout.carry_down) for header in self._headers]
        self._joined = MemberTables(findings, table.common, table.wording, table.sections)
        self._overwrites = Overwrites(self._layout, self._register, findings)
        self._elements = Elements(self._register, self._joined, table.wording, findings)
        self._assembler = Assembler(self._layout, findings, _SHEAR_SIGN not in table.doubts)

    def blocks(
        self, show_progress: Callable[[float], None], only: Collection[str] | None
    ) -> Iterator[Block]:
        table = self._table
        if table.frame is not None and not len(table.frame):  # as a filter may well leave it
            return
        for header in table.survey.members:
            self._join(header)
        for header in table.survey.overwrites:
            self._overwrites.read(header, table.options.decimal_mark)
        for block in self._gathered() if self._rows_belong_together() else self._streamed():
            is_wanted = self._findings.are_sound(block.members)
            if only is not None:
                is_wanted &= np.isin(block.members, [self._register.number_of(n) for n in only])
            for part in block.where(is_wanted).split(BLOCK_MEMBERS):
                yield part
                show_progress(
                    self._share_checked * float(np.mean([each.progress for each in self._readers]))
                )
        self._require_rows()

    def contents(self) -> TableContents:
        """Finds the faults that only the whole table shows, and sums up."""
        findings, register = self._findings, self._register
        members, idle = register.members_with_forces(), register.idle_members()
        register.blame_for_unnamed_rows()
        if idle:
            findings.note(
                Message("Described, but with no row of forces: {names}.", names=some_of(idle))
            )
            self._joined.blame_near_misses(idle, members, register.first_ids)
        faulty = [number for number in members.values() if number in findings.faults]
        faults = [fault for number in faulty for fault in findings.faults[number]]
        return TableContents(
            members=members,
            names_as_given=self._as_given(members),
            idle_members=idle,
            rows_read=self._rows_read,
            notes=findings.notes,
            remarks={text: about for text, about in findings.remarks.items() if about},
            faults=sorted(faults, key=lambda f: (f.sheet.file, f.sheet.field, f.row)),
            reasons={number: findings.reason(number, self._table.place.file) for number in faulty},
        )

    def _as_given(self, names: Collection[str]) -> list[object]:
        if (frame := self._table.frame) is not None:
            column = with_index(frame).iloc[:, self._headers[0].columns["member"].index]
            if not pd.api.types.is_string_dtype(column.dtype):
                given = {text_of(cell): cell for cell in column.drop_duplicates()}
                return [given.get(name, name) for name in names]
        return list(names)

    def _rows_belong_together(self) -> bool:
        if self._table.load_types or self._table.options.combinations or self._layout.end_forces:
            return True
        if self._table.joins_elements:
            return True
        has_ties = any(_GATHERED & header.columns.keys() for header in self._headers)
        return has_ties or has_max_and_min(self._headers, self._layout)

    def _streamed(self) -> Iterator[Block]:
        for rows in self._chunks():
            yield from self._assembler.single_rows(
                with_torsion(self._resolved(rows), self._findings)
            )

    def _gathered(self) -> Iterator[Block]:
        with Shelf(self._table.place) as shelf, ThreadPoolExecutor(1) as thread:
            draw = partial(thread.submit, next, self._gathering(shelf).blocks(), None)
            waiting = deque(draw() for _ in range(_DRAWN_AHEAD))
            while drawn := waiting.popleft().result():
                waiting.append(draw())
                self._share_checked, block = drawn
                yield block

    def _gathering(self, shelf: Shelf) -> Gathering:
        table = self._table
        label_keys = {k for h in self._headers for k in (*h.of_role(Role.LABEL), *h.implied)}
        parts = TableParts(shelf, table.place, sorted(label_keys), table.joins_elements)
        for rows in self._chunks():
            parts.add(rows)
        self._require_rows()
        gathering = Gathering(self._assembler, shelf, table.place)
        has_cases = bool(table.load_types) or "load" in label_keys
        are_cases = has_cases and not table.options.combinations

        def resolved(rows: TableRows) -> TableRows:
            marked = marked_by_combination(rows, are_cases)
            return self._resolved(marked, are_cases, parts.has_late_start)

        for rows, counts in parts.cut(self._register.first_ids, resolved):
            gathering.add(rows, counts, table.load_types, table.options.combinations, table.wording)
        return gathering

    def _reader(self, header: Header, carry_down: Collection[str] = ()) -> SheetReader:
        wording, mark = self._table.wording, self._table.options.decimal_mark
        return SheetReader(header, self._register, wording, self._findings, mark, carry_down)

    def _join(self, header: Header) -> None:
        reader = self._reader(header)
        if parts := list(reader.read(header.of_role(Role.SETTING), are_forces=False)):
            self._joined.add(joined_rows(parts), header.sheet.place, reader.unnamed_row)

    def _chunks(self) -> Iterator[TableRows]:
        keys = [key for header in self._headers for key in header.of_role(Role.SETTING)]
        sheets = ForcesBySheet(self._headers, self._findings)
        for number, reader in enumerate(self._readers):
            for rows in reader.read(keys, are_forces=True):
                sheets.record(number, rows)
                self._rows_read += len(rows)
                yield rows

    def _resolved(
        self, rows: TableRows, are_cases: bool = False, has_late_start: bool = False
    ) -> TableRows:
        rows, is_capped = self._joined.completed(with_distinct_descriptions(rows))
        rows = with_lengths(rows, self._layout, has_late_start, self._findings)
        rows = self._overwrites.applied(rows, whole_lengths(rows))
        if model := self._table.survey.model:
            rows = model.with_doubts(rows, self._register.number_of)
        loose_ends = self._table.survey.loose_ends
        rows = with_loose_ends(rows, loose_ends, self._register.number_of, are_cases)
        rows, is_capped = self._elements.joined(rows, is_capped, self._layout)
        resolver = TableResolver(rows, self._table.wording, self._findings)
        rows = resolver.resolved(self._table.sections, self._table.common, is_capped)
        for doubt in self._table.doubts - {_SHEAR_SIGN}:
            rows = rows.with_doubt(doubt)
        return rows

    def _require_rows(self) -> None:
        if not self._rows_read:
            raise InputError(self._table.place, "has a header but no rows")


def _nodes(mapped: Mapping[str, Node], typed: Mapping[str, str], option: str) -> dict[str, Node]:
    """Joins a mapping's entries to those of an option, which override them."""
    return {**mapped, **{k: Text.at(str(v), Place(option, None, k)) for k, v in typed.items()}}
