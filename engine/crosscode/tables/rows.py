"""Holds the rows that have been read, before they are sorted into diagrams and load cases."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from crosscode.arrays import Array, Indices, Mask
from crosscode.language.model import OF_TABLE
from crosscode.read.grid.cells import Cells, Words, words_of
from crosscode.tables.grouping import as_slice, group_rows
from crosscode.tables.layout.keys import keys


@dataclass(frozen=True, slots=True)
class TableRows:
    """Holds forces and labels by row, and settings by description.

    A description is one set of a member's settings. Rows that share it have it as their owner.
    """

    ids: Indices  # each tells the row's sheet and number
    owners: Indices
    numbers: Mapping[str, Array]  # by key, in N and mm
    labels: Mapping[str, Cells]  # by key, unread: few of them are ever looked at

    members: Indices  # this and the rest by description
    described_at: Indices  # the id of the row that states it
    settings: Mapping[str, Array]

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def lengths(self) -> Array:
        """Returns the length of each row's member."""
        return self.settings.get("length", np.full(len(self.members), np.nan)).take(self.owners)

    def with_doubt(self, name: str, holds: Mask | bool = True) -> "TableRows":
        """Marks the descriptions that a doubt is about, by its name in rules/vocabulary."""
        if not np.any(holds):
            return self
        values = np.resize(np.where(holds, 1.0, np.nan), len(self.members))
        return replace(self, settings={**self.settings, OF_TABLE + name: values})

    def members_of(self, rows: Indices | Mask) -> Indices:
        return self.members[self.owners[rows]]

    def words(self, key: str) -> Words:
        """Returns a column of labels, all blank if there is no such column."""
        if key in self.labels:
            return words_of(self.labels[key])
        return Words(np.zeros(len(self), np.intp), [""])

    def of_descriptions(self, is_wanted: Mask) -> "TableRows":
        """Returns the wanted descriptions, with all their rows."""
        if is_wanted.all():
            return self
        rows = self.only(is_wanted[self.owners])
        return replace(
            rows,
            owners=(np.cumsum(is_wanted) - 1)[rows.owners],
            members=self.members[is_wanted],
            described_at=self.described_at[is_wanted],
            settings={key: values[is_wanted] for key, values in self.settings.items()},
        )

    def only(self, chosen: Indices | Mask) -> "TableRows":
        rows = as_slice(chosen)
        return replace(
            self,
            ids=self.ids[rows],
            owners=self.owners[rows],
            numbers={key: values[rows] for key, values in self.numbers.items()},
            labels={key: cells[rows] for key, cells in self.labels.items()},
        )


def with_distinct_descriptions(rows: TableRows) -> TableRows:
    """Merges the descriptions of a member that say the same."""
    varying = [v for k, v in rows.settings.items() if k.startswith(OF_TABLE) or keys()[k].may_vary]
    groups, first = group_rows([rows.members, *varying], len(rows.members))
    if len(first) == len(groups):
        return rows
    return replace(
        rows,
        owners=groups[rows.owners],
        members=rows.members[first],
        described_at=rows.described_at[first],
        settings={key: values[first] for key, values in rows.settings.items()},
    )


def joined_rows(parts: Sequence[TableRows]) -> TableRows:
    """Joins parts with the same keys of settings. A lacking label is blank, and a force zero."""

    def label(part: TableRows, key: str) -> NDArray[Any]:
        return (
            np.asarray(part.labels[key]) if key in part.labels else np.full(len(part), "", object)
        )

    def force(part: TableRows, key: str) -> Array:
        return part.numbers[key] if key in part.numbers else np.zeros(len(part))

    forces = dict.fromkeys(key for part in parts for key in part.numbers)
    offsets = np.cumsum([0, *(len(part.members) for part in parts)])
    labels = {key for part in parts for key in part.labels}
    return TableRows(
        ids=np.concatenate([part.ids for part in parts]),
        owners=np.concatenate([part.owners + offsets[i] for i, part in enumerate(parts)]),
        numbers={k: np.concatenate([force(part, k) for part in parts]) for k in forces},
        labels={k: np.concatenate([label(part, k) for part in parts]) for k in labels},
        members=np.concatenate([part.members for part in parts]),
        described_at=np.concatenate([part.described_at for part in parts]),
        settings={k: np.concatenate([p.settings[k] for p in parts]) for k in parts[0].settings},
    )
