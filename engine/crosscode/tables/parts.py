"""Cuts a table whose rows belong together into parts, each with all the rows of its members."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from crosscode import limits
from crosscode.arrays import Indices
from crosscode.errors import InputError, Place
from crosscode.tables.grouping import grown
from crosscode.tables.rows import TableRows, joined_rows, with_distinct_descriptions
from crosscode.tables.shelf import Shelf, Shelved
from crosscode.tables.specimens import Specimens, with_described

PART_ROWS = 500_000  # fewer cost more in calls, and more in memory


class TableParts:
    """Takes in a table's chunks in any order of rows, and gives them back by whole members.

    With `is_whole` there is one part, as when it is not yet known which rows form a member.
    """

    def __init__(
        self, shelf: Shelf, place: Place, label_keys: Sequence[str], is_whole: bool
    ) -> None:
        self._shelf, self._place, self._is_whole = shelf, place, is_whole
        self._chunks: list[tuple[Shelved, Indices]] = []  # each with its members
        self._rows_of_member = np.zeros(0, np.intp)
        self._first_stations = np.zeros(0)  # by member
        self._codes: dict[str, dict[str, int]] = {key: {"": 0} for key in label_keys}
        self._specimens = Specimens(label_keys)

    @property
    def has_late_start(self) -> bool:
        """Tells whether the stations of any member start beyond its end."""
        return bool((self._first_stations > 0).any())

    def add(self, rows: TableRows) -> None:
        labels = {key: self._coded(rows, key) for key in self._codes}
        rows = replace(with_distinct_descriptions(rows), labels=labels)
        self._rows_of_member = grown(self._rows_of_member, rows.members.max() + 1, 0)
        np.add.at(self._rows_of_member, rows.members, np.bincount(rows.owners))
        if "station" in rows.numbers:
            self._first_stations = grown(self._first_stations, rows.members.max() + 1, np.nan)
            np.fmin.at(self._first_stations, rows.members[rows.owners], rows.numbers["station"])
        self._specimens.add(rows)
        self._check_size()
        self._chunks.append((self._shelf.put(rows), rows.members))

    def cut(
        self, first_ids: Indices, resolved: Callable[[TableRows], TableRows]
    ) -> Iterator[tuple[TableRows, Indices]]:
        """Yields the parts, with their rows in the table's order. `first_ids` is by member.

        Unless a part is the whole, it starts with the specimens. With it comes how many of the
        table's rows each row counts for.
        """
        pieces = self._pieces(self._parts_of_members(first_ids))
        is_whole = len(pieces) == 1
        for number in sorted(pieces):
            if is_whole:
                rows = resolved(self._joined([fetch() for fetch in pieces.pop(number)]))
                yield rows, np.ones(len(rows), np.intp)
            else:
                rows = self._joined(self._specimens.before([each() for each in pieces.pop(number)]))
                yield with_described(rows, resolved), self._specimens.counts_in(rows)

    def _joined(self, pieces: Sequence[TableRows]) -> TableRows:
        """Joins some rows, and turns the codes of their labels back into texts."""
        rows = joined_rows(pieces)
        labels = {
            k: pd.Categorical.from_codes(np.asarray(rows.labels[k]), pd.Index([*v], dtype=object))
            for k, v in self._codes.items()
        }
        return replace(rows, labels=labels)

    def _check_size(self) -> None:
        sizes = {
            "rows of one member": self._rows_of_member.max(),
            "rows, and elements to join": self._rows_of_member.sum() * self._is_whole,
            "names of loads and steps": len(self._specimens),
        }
        for what, size in sizes.items():
            if size > limits.TABLE_ROWS_HELD:
                raise InputError(self._place, f"has over {limits.TABLE_ROWS_HELD} {what}; split it")

    def _coded(self, rows: TableRows, key: str) -> Indices:
        words, known = rows.words(key), self._codes[key]
        return words.spread((known.setdefault(text, len(known)) for text in words.texts), np.int32)

    def _parts_of_members(self, first_ids: Indices) -> Indices:
        """Fills the parts evenly, in the order of the table, so that few chunks have to be cut."""
        order = np.argsort(first_ids[: len(self._rows_of_member)], kind="stable")
        rows, found = self._rows_of_member[order], np.zeros(len(order), np.intp)
        if not self._is_whole:
            count = math.ceil(rows.sum() / max(PART_ROWS, 2 * len(self._specimens)))
            found[order] = (np.cumsum(rows) - rows) * count // rows.sum()
        return found

    def _pieces(self, part_of: Indices) -> dict[int, list[Shelved]]:
        pieces: dict[int, list[Shelved]] = {}
        while self._chunks:
            fetch, members = self._chunks.pop(0)
            parts = part_of[members]
            rows = fetch() if len(numbers := np.unique(parts).tolist()) > 1 else None
            for number in numbers:
                own = self._shelf.put(rows.of_descriptions(parts == number)) if rows else fetch
                pieces.setdefault(number, []).append(own)
        return pieces
