"""Reads what a program's design overwrites say of its members."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.language.model import OF_TABLE
from crosscode.messages import Message
from crosscode.read.grid.cells import Cells, is_numeric, words_of
from crosscode.read.grid.numbers import DecimalMark, numbers_of
from crosscode.tables.findings import Findings
from crosscode.tables.grouping import are_blank, grown
from crosscode.tables.layout.header import Header, body_of
from crosscode.tables.layout.keys import Role, is_like, keys
from crosscode.tables.layout.mapping import Layout
from crosscode.tables.members.register import MemberRegister
from crosscode.tables.rows import TableRows

LENGTHS = ("Lx", "Ly", "Lz", "Lb")
FACTORS = ("Kx", "Ky", "Kz")
MODEL_FY = f"{OF_TABLE}model_fy"  # among the settings, until the resolver has weighed it
_TAKEN = Message("its buckling lengths are from the design overwrites")


class Overwrites:
    """Holds each member's overwrites. Where the program is left to choose, there is none."""

    def __init__(self, layout: Layout, register: MemberRegister, findings: Findings) -> None:
        self._layout, self._register, self._findings = layout, register, findings
        self._values: dict[str, Array] = {}  # by title, then by the member's number

    def read(self, header: Header, decimal: str | None) -> None:
        body, columns = body_of(header, decimal), header.of_role(Role.FORCE)
        titles = {key: column.title for key, column in header.columns.items()}
        first_id = self._findings.open_sheet(header.sheet.place, titles)
        mark = DecimalMark(body.decimal, is_stated=decimal is not None)
        for chunk in header.sheet.chunks(body):
            names = words_of(chunk.columns[header.columns["member"].index])
            members, ids = self._register.add_names(names), chunk.rows + first_id
            ragged = np.isin(chunk.rows, list(chunk.ragged))
            causes = [chunk.ragged[row] for row in chunk.rows[ragged].tolist()]
            self._findings.fault(members[ragged], ids[ragged], "", causes)
            for key, column in columns.items():
                cells = self._without_defaults(chunk.columns[column.index])
                values, faulty, causes = numbers_of(cells, column.unit, column.key.unit or "", mark)
                self._findings.fault(members[faulty], ids[faulty], key, causes)
                kept = grown(self._values.get(key, values[:0]), len(self._register.numbers), np.nan)
                # The program writes 0 for its own default. Of two tables, the graver holds.
                graver = np.fmin if column.key.unit else np.fmax
                graver.at(kept, members, np.where(values > 0, values, np.nan))
                self._values[key] = kept

    def applied(self, rows: TableRows, whole_lengths: Array) -> TableRows:
        """Fills in what the members do not state. An element keeps its whole member's length."""
        if not self._values:
            return rows
        settings, blank = dict(rows.settings), np.full(len(rows.members), np.nan)
        size = rows.members.max() + 1
        given = {t: grown(v, size, np.nan)[rows.members] for t, v in self._values.items()}
        shares = self._shares(given, blank)
        is_braced = ~are_blank(shares.values(), len(blank)) & np.isnan(whole_lengths)
        is_braced &= _states_no_bracing(rows)
        for key in (*LENGTHS, *FACTORS):
            factors = self._lengthening(key, given, blank)
            is_taken = factors > 1
            if key in LENGTHS:
                # Each length is then stated, lest a default follow one that was shortened.
                factors = np.where(is_taken, factors, np.fmin(shares.get(key, blank), 1.0))
                factors = np.fmax(factors * settings.get("length", blank), whole_lengths)
                is_taken |= is_braced
            stated = settings.get(key, blank)
            if (is_taken := is_taken & np.isnan(stated)).any():
                settings[key] = np.where(is_taken, factors, stated)
                self._findings.remark(rows.members[is_taken], _TAKEN)
        for title in given.keys() & self._layout.overwrites.get("fy", ()):
            settings[MODEL_FY] = np.fmin(settings.get(MODEL_FY, blank), given[title])
        return replace(rows, settings=settings).with_doubt(
            "unread_overwrites", self._has_unread(rows.members, given)
        )

    def _without_defaults(self, cells: Cells) -> Cells:
        if is_numeric(cells):
            return cells
        is_default = words_of(cells).where(lambda text: is_like(text, *self._layout.left_open))
        return np.where(is_default, "", np.asarray(cells, object))

    def _lengthening(self, key: str, given: Mapping[str, Array], blank: Array) -> Array:
        """Returns the greatest of a key's products, in which no factor counts as less than 1."""
        found = np.ones(len(blank))
        for product in self._layout.overwrites.get(key, ()):
            factors = [np.fmax(given.get(title, blank), 1.0) for title in product.split(" * ")]
            found = np.maximum(found, np.prod(factors, axis=0))
        return found

    def _shares(self, given: Mapping[str, Array], blank: Array) -> dict[str, Array]:
        """Returns by key the share of the length, where all of its columns give one below 1."""
        found = {}
        for key, titles in self._layout.shortening.items():
            greatest = np.max([given.get(title, blank) for title in titles], axis=0)
            found[key] = np.where(greatest < 1, greatest, np.nan)
        return found

    def _has_unread(self, members: Indices, given: Mapping[str, Array]) -> Mask:
        found = np.zeros(len(members), bool)
        for title, values in given.items():
            if (harmless := self._layout.harmless_value(title)) is not None:
                is_set = ~np.isnan(values) & (values != harmless)
                text = Message("its design overwrite {title} is not read", title=title)
                self._findings.remark(members[is_set], text)
                found |= is_set
        return found


def _states_no_bracing(rows: TableRows) -> Mask:
    fields = {key: e.field for key in rows.settings if key in keys() and (e := keys()[key].entry)}
    bracing = [rows.settings[key] for key, field in fields.items() if field.startswith("bracing.")]
    return are_blank(bracing, len(rows.members))
