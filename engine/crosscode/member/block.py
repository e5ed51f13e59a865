"""Holds members with their forces, in the one form in which they pass from reading to checking."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.frozen import frozen

if TYPE_CHECKING:
    from crosscode.member.model import LoadCase, Member
    from crosscode.read.grid.cells import Cells


@frozen
class Block:
    """Holds descriptions of members, and rows of forces that each belong to one description.

    A description is one set of a member's inputs. A member has several if its bracing differs
    between rows. With `cases`, each description in turn has a row for each load case. Without, a
    row is one combination.
    """

    members: Indices  # by description, the member's number
    inputs: Mapping[str, Array]  # by description, or one entry for all
    owners: Indices  # by row, its description
    forces: Mapping[str, Array]  # by station, then by row
    labels: "Cells"  # by row, the name of its combination
    cases: "tuple[LoadCase, ...]" = ()
    member_file: "Member | None" = None  # whose exact diagrams stand in for `forces`

    def only(self, rows: Indices | Mask) -> "Block":
        """Returns those rows, with the descriptions that they need."""
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        owners = self.owners[rows]
        is_used = np.bincount(owners, minlength=len(self.members)) > 0
        return replace(
            self,
            members=self.members[is_used],
            inputs={n: v if len(v) == 1 else v[is_used] for n, v in self.inputs.items()},
            owners=(np.cumsum(is_used) - 1)[owners],
            forces={name: diagram.take(rows, axis=1) for name, diagram in self.forces.items()},
            labels=self.labels[rows],
        )

    def where(self, is_wanted: Mask) -> "Block":
        """Returns the wanted descriptions, with all their rows."""
        return self if is_wanted.all() else self.only(np.flatnonzero(is_wanted[self.owners]))

    def repeated(self, times: int) -> "Block":
        """Returns copies of the whole, one after another. Each description keeps its member."""
        count, every = len(self.members), np.arange(times * len(self.owners))
        copy, rows = np.divmod(every, len(self.owners))
        again = np.arange(times * count) % count
        return replace(
            self,
            members=self.members[again],
            inputs={n: v[again] if len(v) == count else v for n, v in self.inputs.items()},
            owners=self.owners[rows] + copy * count,
            forces={name: diagram.take(rows, axis=1) for name, diagram in self.forces.items()},
            labels=self.labels[rows],
        )

    def split(self, descriptions: int) -> Iterator["Block"]:
        """Yields blocks of at most so many descriptions."""
        if len(self.members) > descriptions:
            order = np.argsort(self.owners, kind="stable")
            cuts = np.searchsorted(self.owners[order], range(0, len(self.members), descriptions))
            yield from (self.only(rows) for rows in np.split(order, cuts) if len(rows))
        elif len(self.owners):
            yield self
