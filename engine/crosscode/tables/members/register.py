"""Numbers a table's members, and finds the rows that contradict them or have lost their name."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import compress

import numpy as np
import pandas as pd

from crosscode import limits
from crosscode.arrays import Array, Indices, Mask
from crosscode.errors import InputError, Place
from crosscode.messages import Message
from crosscode.read.grid.cells import Words
from crosscode.tables.findings import Findings, row_number
from crosscode.tables.grouping import are_blank, are_same, are_unlike, group_rows, grown, last_where
from crosscode.tables.layout.keys import keys

SUSPECT = "may be a row of this member, but its name cannot be read"
_TOLD_APART = 200  # kinds of unnamed row; with more, every member is taken to fit one
NAMELESS = ""  # rows without a name are gathered under this one
_DIFFERS = "differs from row {} of the same member; give each member its own name"
_NO_NAME = "has no member name; if names carry down, say so with carry_down in a mapping"


@dataclass(frozen=True, slots=True)
class _Unnamed:
    """Holds the unnamed rows of one chunk."""

    ids: Indices
    above: Indices  # the member of the nearest sound row; -1 if none
    settings: Mapping[str, Array]  # those that are the same on all of a member's rows
    is_blank: Mask  # in every setting, as a row that continues a member is


class UnnamedRows:
    """Holds the rows whose member cannot be told. No member that they may belong to can pass."""

    def __init__(self) -> None:
        self.take_turns = False  # the members do, so that a row's place says nothing
        self._found: list[_Unnamed] = []
        self._last_ids = np.zeros(0, np.intp)  # by member
        self._last_member = -1

    def record(
        self, members: Indices, ids: Indices, settings: Mapping[str, Array], is_unnamed: Mask
    ) -> None:
        if is_unnamed.any():
            above = np.append(members, self._last_member)[last_where(~is_unnamed)[is_unnamed]]
            fixed = {
                k: values[is_unnamed] for k, values in settings.items() if not keys()[k].may_vary
            }
            is_blank = are_blank(settings.values(), len(ids))[is_unnamed] & bool(settings)
            self._found.append(_Unnamed(ids[is_unnamed], above, fixed, is_blank))
        self._last_ids = grown(self._last_ids, members.max() + 1, -1)
        sound = members[~is_unnamed]
        changes = sound[np.diff(sound, prepend=self._last_member) != 0]
        if (self._last_ids[changes] >= 0).any() or np.bincount(changes).max(initial=0) > 1:
            self.take_turns = True
        self._last_ids[sound] = ids[~is_unnamed]
        self._last_member = int(sound[-1]) if len(sound) else self._last_member

    def blame(self, first_ids: Indices, latest: Mapping[str, Array], findings: Findings) -> None:
        """Faults each member whose settings fit: a neighbour, or any if members take turns."""
        for found in self._found:
            if self.take_turns:
                self._blame_any(found, latest, findings)
                continue
            for members in self._neighbours(found, first_ids):
                fits = (members >= 0) & _fit(found.settings, latest, members)
                findings.fault(members[fits], found.ids[fits], "member", SUSPECT)

    def _neighbours(self, found: _Unnamed, first_ids: Indices) -> tuple[Indices, Indices]:
        order = np.argsort(first_ids)
        below = np.append(order, -1)[np.searchsorted(first_ids[order], found.ids, side="right")]
        is_within = (found.above >= 0) & (self._last_ids[found.above] > found.ids)
        return found.above, np.where(is_within | found.is_blank, -1, below)

    def _blame_any(self, found: _Unnamed, latest: Mapping[str, Array], findings: Findings) -> None:
        members = np.flatnonzero(self._last_ids >= 0)
        members = members[findings.are_sound(members)]
        _, kinds = group_rows(found.settings.values(), len(found.ids))
        for count, row in enumerate(kinds[: _TOLD_APART + 1]):
            stated = {key: values[row] for key, values in found.settings.items()}
            fits = _fit(stated if count < _TOLD_APART else {}, latest, members)
            findings.fault(members[fits], np.full(fits.sum(), found.ids[row]), "member", SUSPECT)
            members = members[~fits]


def _fit(stated: Mapping[str, Array], latest: Mapping[str, Array], members: Indices) -> Mask:
    fits = np.ones(len(members), bool)
    for key, values in stated.items():
        fits &= np.isnan(values) | are_same(values, latest[key][members])
    return fits


class MemberRegister:
    """Holds each member's number, first row and latest settings."""

    def __init__(self, place: Place, findings: Findings) -> None:
        self.numbers: dict[str, int] = {}
        self.first_ids = np.zeros(0, np.intp)  # by member; -1 until a row of forces is met
        self._place = place
        self._findings = findings
        self._latest: dict[str, Array] = {}
        self._wholes: dict[int, int] = {}  # by element, the member that it is part of
        self.unnamed_rows = UnnamedRows()

    def number_of(self, name: str) -> int:
        """Returns a member's number, or -1 until it has been met."""
        return self.numbers.get(name, -1)

    def members_with_forces(self) -> dict[str, int]:
        """Returns their numbers by name, in the order of the table."""
        names, order = list(self.numbers), np.argsort(self.first_ids, kind="stable")
        found = order[self.first_ids[order] >= 0].tolist()
        wholes = [self._wholes.get(n, n) for n in found] if self._wholes else found
        return {names[number]: number for number in wholes}

    def idle_members(self) -> list[str]:
        """Lists those that are described but have no row of forces."""
        is_idle = self.first_ids < 0
        is_idle[list(self._wholes.values())] = False
        return list(filter(None, compress(self.numbers, is_idle)))

    def join(self, elements: Indices, wholes: Indices) -> None:
        """Puts whole members in the place of their elements."""
        self._wholes |= zip(elements.tolist(), wholes.tolist(), strict=True)

    def pass_on_faults(self) -> None:
        """Gives each whole member the faults of its elements."""
        faults = self._findings.faults
        for element in [number for number in faults if number in self._wholes]:
            own = faults.setdefault(self._wholes[element], [])
            own += [fault for fault in faults[element] if fault not in own]
            del own[limits.FAULTS_OF_MEMBER :]

    def add_names(self, names: Words) -> Indices:
        """Numbers the names that are new, and returns the member of each row."""
        used = np.bincount(names.codes, minlength=len(names.texts)).astype(bool).tolist()
        known = self.numbers
        pairs = zip(names.texts, used, strict=True)
        found = [known.setdefault(name, len(known)) if is_used else -1 for name, is_used in pairs]
        if len(known) > limits.TABLE_MEMBERS:
            cause = f"has more than the limit of {limits.TABLE_MEMBERS} members; split it"
            raise InputError(self._place, cause)
        self.first_ids = grown(self.first_ids, len(known), -1)
        return np.asarray(names.spread(found, np.intp))

    def record(
        self, members: Indices, ids: Indices, settings: Mapping[str, Array], in_doubt: Mask
    ) -> Mapping[str, Array]:
        """Completes the settings of rows that state none, and faults those that contradict."""
        nameless = members == self.number_of(NAMELESS)
        self._findings.fault(members[nameless], ids[nameless], "member", _NO_NAME)
        self.unnamed_rows.record(members, ids, settings, nameless | in_doubt)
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

    def blame_for_unnamed_rows(self) -> None:
        self.unnamed_rows.blame(self.first_ids, self._latest, self._findings)
        self.pass_on_faults()

    def _continued(self, members: Indices, settings: Mapping[str, Array]) -> Mapping[str, Array]:
        blank = are_blank(settings.values(), len(members))
        if not (settings and blank.any()):
            return settings
        self._findings.note(
            Message("Rows with every setting blank took those of their member's row above.")
        )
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
            causes = [
                _DIFFERS.format(row_number(first))
                for first in self.first_ids[members[differs]].tolist()
            ]
            self._findings.fault(members[differs], ids[differs], key, causes)
