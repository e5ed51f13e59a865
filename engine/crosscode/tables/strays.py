"""Rows whose member cannot be told. No member that they may belong to is allowed to pass."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from crosscode.language.functions import Array, Indices, Mask
from crosscode.tables.cells import are_blank, are_same, group_rows, grown, last_where
from crosscode.tables.findings import Findings
from crosscode.tables.keys import keys

SUSPECT = "may be a row of this member, but its name cannot be read"
_TOLD_APART = 200  # kinds of stray row; with more, every member is taken to fit one


@dataclass(frozen=True, slots=True)
class _Found:
    ids: Indices
    above: Indices  # the member of the nearest sound row; -1 if none
    settings: Mapping[str, Array]  # those that are the same on all of a member's rows
    is_blank: Mask  # in every setting, as a row that continues a member is


class Strays:
    def __init__(self) -> None:
        self.take_turns = False  # the members do, so that a row's place says nothing
        self._found: list[_Found] = []
        self._last_ids = np.zeros(0, np.intp)  # by member
        self._last_member = -1

    def hear(
        self, members: Indices, ids: Indices, settings: Mapping[str, Array], is_stray: Mask
    ) -> None:
        if is_stray.any():
            above = np.append(members, self._last_member)[last_where(~is_stray)[is_stray]]
            fixed = {
                k: values[is_stray] for k, values in settings.items() if not keys()[k].may_vary
            }
            is_blank = are_blank(settings.values(), len(ids))[is_stray] & bool(settings)
            self._found.append(_Found(ids[is_stray], above, fixed, is_blank))
        self._last_ids = grown(self._last_ids, members.max() + 1, -1)
        sound = members[~is_stray]
        changes = sound[np.diff(sound, prepend=self._last_member) != 0]
        if (self._last_ids[changes] >= 0).any() or np.bincount(changes).max(initial=0) > 1:
            self.take_turns = True
        self._last_ids[sound] = ids[~is_stray]
        self._last_member = int(sound[-1]) if len(sound) else self._last_member

    def blame(self, first_ids: Indices, latest: Mapping[str, Array], findings: Findings) -> None:
        """Each member whose settings fit, if the members take turns, and else only a neighbour."""
        for found in self._found:
            if self.take_turns:
                self._blame_any(found, latest, findings)
                continue
            for members in self._neighbours(found, first_ids):
                fits = (members >= 0) & _fit(found.settings, latest, members)
                findings.fault(members[fits], found.ids[fits], "member", SUSPECT)

    def _neighbours(self, found: _Found, first_ids: Indices) -> tuple[Indices, Indices]:
        order = np.argsort(first_ids)
        below = np.append(order, -1)[np.searchsorted(first_ids[order], found.ids, side="right")]
        is_within = (found.above >= 0) & (self._last_ids[found.above] > found.ids)
        return found.above, np.where(is_within | found.is_blank, -1, below)

    def _blame_any(self, found: _Found, latest: Mapping[str, Array], findings: Findings) -> None:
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
