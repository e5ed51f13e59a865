"""The members met so far and what was last said of each, so that rows may come in any order."""

from collections.abc import Callable, Mapping

import numpy as np
import pandas as pd

from crosscode import limits
from crosscode.errors import InputError, Place
from crosscode.language.functions import Array, Indices, Mask
from crosscode.tables.cells import Words, are_blank, are_same, are_unlike, grown
from crosscode.tables.findings import Findings
from crosscode.tables.keys import keys
from crosscode.tables.strays import Strays

NAMELESS = ""  # rows without a name are gathered under this one
_NO_NAME = "has no member name; if names carry down, say so with carry_down in a mapping"


class Roster:
    def __init__(self, place: Place, findings: Findings) -> None:
        self.numbers: dict[str, int] = {}
        self.first_ids = np.zeros(0, np.intp)  # by member; -1 until a row of forces is met
        self._place = place
        self._findings = findings
        self._latest: dict[str, Array] = {}
        self.strays = Strays()

    def enrol(self, names: Words) -> Indices:
        used = np.bincount(names.codes, minlength=len(names.texts)).astype(bool).tolist()
        known = self.numbers
        pairs = zip(names.texts, used, strict=True)
        found = [known.setdefault(name, len(known)) if is_used else -1 for name, is_used in pairs]
        if len(known) > limits.TABLE_MEMBERS:
            cause = f"has more than the limit of {limits.TABLE_MEMBERS} members; split it"
            raise InputError(self._place, cause)
        self.first_ids = grown(self.first_ids, len(known), -1)
        return np.asarray(names.spread(found, np.intp))

    def hear(
        self, members: Indices, ids: Indices, settings: Mapping[str, Array], in_doubt: Mask
    ) -> Mapping[str, Array]:
        """Completes the settings of rows that state none, and faults those that contradict."""
        nameless = members == self.numbers.get(NAMELESS, -1)
        self._findings.fault(members[nameless], ids[nameless], "member", _NO_NAME)
        self.strays.hear(members, ids, settings, nameless | in_doubt)
        for key in settings:
            self._latest[key] = grown(self._latest.get(key, np.zeros(0)), len(self.numbers), np.nan)
        settings = self._continued(members, settings)
        new = np.flatnonzero(self.first_ids[members] < 0)[::-1]  # so that the first is set last
        self.first_ids[members[new]] = ids[new]
        sound = self._findings.are_sound(members)  # a cell that was not read agrees with none
        for key, values in settings.items():
            self._latest[key][members[new]] = values[new]
            if (is_unlike := are_unlike(values, self._latest[key].take(members))).any():
                odd = is_unlike & sound
                self._check_agreement(key, members[odd], ids[odd], values[odd])
                self._latest[key][members] = values
        return settings

    def blame_for_strays(self) -> None:
        self.strays.blame(self.first_ids, self._latest, self._findings)

    def _continued(self, members: Indices, settings: Mapping[str, Array]) -> Mapping[str, Array]:
        blank = are_blank(settings.values(), len(members))
        if not (settings and blank.any()):
            return settings
        self._findings.note("Rows with every setting blank took those of their member's row above.")
        stated = pd.Series(np.where(blank, np.nan, np.arange(len(members))))
        above = np.asarray(stated.groupby(members).ffill().fillna(-1), np.intp)
        return {
            key: np.where(above < 0, self._latest[key][members], values[above])
            for key, values in settings.items()
        }

    def _check_agreement(self, key: str, members: Indices, ids: Indices, values: Array) -> None:
        earlier = self._latest[key][members]
        half_given = np.isnan(values) != np.isnan(earlier)
        cause = "is given in some rows of this member and blank in others; fill in all of them"
        self._findings.fault(members[half_given], ids[half_given], key, cause)
        if not keys()[key].may_vary:
            differs = ~(are_same(values, earlier) | np.isnan(values) | half_given)
            self._findings.fault(members[differs], ids[differs], key, self._clash(members[differs]))

    def _clash(self, members: Indices) -> Callable[[int], str]:
        def cause(index: int) -> str:
            first = self._findings.row_number(self.first_ids[members[index]])
            return f"differs from row {first} of the same member; give each member its own name"

        return cause
