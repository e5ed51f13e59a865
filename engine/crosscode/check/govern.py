"""Says which verdict governs, for one member, a range of sections and a whole table alike."""

from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array, Indices, Mask, greatest_of_each


class Standings(NamedTuple):
    """Holds all that decides between verdicts, with an entry for each verdict."""

    is_refused: Mask  # by the rule set's scope
    statuses: Indices
    utilizations: Array  # NaN where there is none
    checks: Indices  # the check's position in the rule set
    totals: Array  # the sum over all the checks of its row

    def only(self, entries: Indices | slice) -> "Standings":
        return Standings._make(column[entries] for column in self)

    def gravest_of_each(self, groups: Indices) -> Indices:
        """Returns the entry that governs each group, in the order of the groups."""
        return greatest_of_each(groups, self._keys())

    def gravest_first(self) -> Indices:
        """Returns all the entries, from the one that governs to the mildest."""
        return np.lexsort(-np.array(self._keys()[::-1], np.float64))

    def _keys(self) -> tuple[Array | Indices | Mask, ...]:
        """Lists the criteria in order. Of verdicts that are level in all, the first governs."""
        # Among verdicts of one status, one without a number is the worst.
        severities = np.where(np.isnan(self.utilizations), np.inf, self.utilizations)
        return self.is_refused, self.statuses, severities, -self.checks, self.totals
