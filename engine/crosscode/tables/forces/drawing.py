"""Draws diagrams between a table's stations: as they likely are, and as full as they may be."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array, Indices, Mask, picked
from crosscode.language.functions import NAMED_STATIONS
from crosscode.member.loads.concentrated import SHEAR_STEPS, STATION_PLACES, STEP_DISTANCES
from crosscode.member.loads.tabulated import SHEARS, peak, with_stations
from crosscode.member.practice import practice
from crosscode.messages import Message
from crosscode.tables.forces.between import Bending, Located, Tangents
from crosscode.tables.forces.force_diagrams import (
    SAME_POINT,
    GivenDiagrams,
    locate,
    straight_at,
)
from crosscode.tables.rows import TableRows

_QUARTERS = np.array(list(NAMED_STATIONS.values())[1:-1])[:, None]
_SIXTEENTHS = np.array([at / 16 for at in range(16) if at % 4])[:, None]
_NOWHERE = np.zeros((0, 1))
_AT_ONCE = 16_384  # diagrams, so that they stay in the processor's cache
_BENT_WITH = {"Mx": ("Mx", "Mx_nt"), "My": ("My",)}  # a load on the span causes no sway
_BOUNDED = Message(
    "a load acts between the ends, where the table has no station, so the moment there is an "
    "upper bound"
)
_RAISED = Message(
    "a shear is too small for the change of its moment, so the moment's slope is taken"
)
ON_STATIONS = (_RAISED, _BOUNDED)
# What is in doubt about a diagram. Of several, the last stands for all.
DOUBTS = ("", "My_quarter", "My_mid", "Mx_quarter", "Mx_mid", "few_stations", "out_of_balance")


class _Bend(NamedTuple):
    """Says how a moment leaves the straight lines between its stations."""

    places: Array  # at which it is wanted, besides the quarters and the table's own stations
    rise: Callable[[Located], Array]


class Drawing:
    """Draws some diagrams. `are_added` says that they are load cases, to be added by station."""

    def __init__(self, given: GivenDiagrams, are_signed: bool, are_added: bool = False) -> None:
        self.given, self._are_signed, self._are_added = given, are_signed, are_added
        varying = (name for name in SHEARS if len(given.values.get(name, ())) > 1)
        self._bendings = {name: Bending(given, name, are_signed) for name in varying}
        # Each entry keeps its places alive, so that no others can take their id.
        self._known_places: dict[tuple[int, int], tuple[Array, Located]] = {}

    def only(self, chosen: Mask) -> "Drawing":
        return self if chosen.all() else self._part(np.flatnonzero(chosen))

    def by_curvature(self, rows: TableRows) -> list["Drawing"]:
        """Parts the members whose shears show a load between the stations of Mx from the others.

        Only the first are drawn finely, and the buckling analysis rounds the others off. Drawn
        together, a member's result would depend on its neighbours.
        """
        if self.given.positions is None or self.has_ends_only or "Mx" not in self._bendings:
            return [self]
        members = rows.members_of(self.given.rows)
        is_curved = (np.bincount(members, self._bendings["Mx"].shows_load) > 0)[members]
        return [self.only(chosen) for chosen in (is_curved, ~is_curved) if chosen.any()]

    def likely(self, is_envelope: bool = False) -> dict[str, Array]:
        """Returns the diagrams that are checked. An envelope's shears do not tell its shape."""
        bent = self._likely_bends if self.has_ends_only or not is_envelope else {}
        return (
            self._drawn(bent, {**(self._likely_moments if bent else {}), **self._implied_shears()})
            | self._point_loads()
            | self._places("Mx" in bent)
        )

    def fullest(self) -> dict[str, Array]:
        """Returns the diagrams with the greatest moments that the table leaves possible."""
        every = np.arange(len(self.given.rows))
        if len(every) > _AT_ONCE and all(map(_has_one_shear, self._bendings.values())):
            cuts = range(_AT_ONCE, len(every), _AT_ONCE)
            return _side_by_side([self._part(some).fullest() for some in np.split(every, cuts)])
        bent = {name: self._fullest_bend(bending) for name, bending in self._bendings.items()}
        return self._drawn(bent, self._implied_shears(is_fullest=True))

    def remarks(self) -> Iterator[tuple[Indices, str]]:
        """Yields the rows whose shears and moments say more than was given, with what they say."""
        for name, bending in self._bendings.items():
            if bending.is_too_steep.any():
                yield self.given.rows[bending.is_too_steep & (bending.largest_shear > 0)], _RAISED
            if len(bending.moments) == 2 and bending.shows_load.any():
                rise = np.abs(bending.tangents.start + bending.tangents.end)[0] / 4
                rows = self.given.rows[rise > practice("span_load")["share"] * bending.largest]
                even = Message(
                    "{shear} shows a load between the ends; give {moment}_mid",
                    shear=SHEARS[name],
                    moment=name,
                )
                yield rows, _BOUNDED if self.has_ends_only else even

    def doubts(self) -> Indices:
        """Returns for each diagram its place in `DOUBTS`, or 0 if it can be no fuller."""
        found = np.zeros(len(self.given.rows), np.intp)
        for name, bending in self._bendings.items():
            if _has_one_shear(bending):
                if (shows := _one_shear_shows_load(bending)).any():
                    found = np.maximum(found, shows * DOUBTS.index(f"{name}_mid"))
            elif (chosen := _may_be_fuller(bending)).any():
                taken = self._likely_moments[name]
                taken = taken if chosen.all() else taken.compress(chosen, axis=1)
                doubts = self.only(chosen)._doubts_about(name, taken)
                found[chosen] = np.maximum(found[chosen], doubts)
        return found

    @property
    def has_ends_only(self) -> bool:
        return self.given.positions is not None and len(self.given.positions) == 2

    @cached_property
    def _likely_bends(self) -> Mapping[str, _Bend]:
        loaded = {name: each for name, each in self._bendings.items() if each.shows_load.any()}
        return {name: _Bend(_SIXTEENTHS, self._likely_rise(each)) for name, each in loaded.items()}

    @cached_property
    def _likely_moments(self) -> Mapping[str, Array]:
        return {name: self._diagram(name, self._likely_bends.get(name)) for name in self._bendings}

    def _part(self, chosen: Indices) -> "Drawing":
        return Drawing(self.given.only(chosen), self._are_signed, self._are_added)

    def _likely_rise(self, bending: Bending) -> Callable[[Located], Array]:
        has_ends_only = self.has_ends_only  # with `self`, the kept bends would make a cycle

        def rise(located: Located) -> Array:
            if has_ends_only:
                return bending.tangents.any_point_load(located)
            found = bending.tangents.spread_load(located) * bending.shows_load
            if not bending.fits_either_sign.any():
                return np.asarray(found)
            # Where the sign is in doubt, a curve must not make the member look better.
            is_no_worse = peak([straight_at(bending.moments, located) + found]) <= bending.largest
            return np.where(bending.fits_either_sign & is_no_worse, 0.0, found)

        return rise

    def _doubts_about(self, name: str, taken: Array) -> Indices:
        bending = self._bendings[name]
        fullest, named = self._diagram(name, self._fullest_bend(bending)), len(NAMED_STATIONS)
        gains = np.abs(fullest[:named]) - np.abs(with_stations(taken[:named], named))
        highest, lowest = taken.max(axis=0), taken.min(axis=0)
        gain = np.maximum(fullest.max(axis=0) - highest, lowest - fullest.min(axis=0))
        gain = np.maximum(gain, gains.max(axis=0))
        is_open = gain > practice("span_load")["fuller"] * np.maximum(highest, -lowest)
        if self.given.positions is None and len(bending.moments) <= 3:
            wanted = f"{name}_mid" if len(bending.moments) == 2 else f"{name}_quarter"
            return np.where(is_open, DOUBTS.index(wanted), 0)
        found = np.where(is_open, DOUBTS.index("few_stations"), 0)
        is_unbalanced = is_open & bending.unbalanced.any(axis=0)
        return np.where(is_unbalanced, DOUBTS.index("out_of_balance"), found)

    def _fullest_bend(self, bending: Bending) -> _Bend:
        is_single = _has_one_shear(bending)
        others = [_under_one_shear(bending)] if is_single else bending.other_tangents()

        def rise(located: Located) -> Array:
            chord, (before, share) = straight_at(bending.moments, located), located
            found = np.zeros_like(chord)
            for other in (each.point_load(located) for each in others):
                found = np.where(np.abs(chord + other) > np.abs(chord + found), other, found)
            if not bending.unbalanced.any():
                return found
            hidden = picked(bending.unbalanced, before) * (share > 0)
            return np.asarray(found + np.where(chord + found < 0, -hidden, hidden))

        if self._are_added:
            return _Bend(_SIXTEENTHS, rise)
        stations = self.given.stations_of(bending.moments)
        apexes = [stations[:-1] + np.diff(stations, axis=0) * each.apex for each in others]
        return _Bend(np.vstack(apexes), rise)

    def _drawn(self, bent: Mapping[str, _Bend], done: Mapping[str, Array]) -> dict[str, Array]:
        """Lays all the forces out at one number of stations, but for those that are uniform."""
        bends = {part: bend for name, bend in bent.items() for part in _BENT_WITH[name]}
        if "Mx" in bent:
            bends["Mx_lt"] = _Bend(bent["Mx"].places, lambda _: np.zeros((1, 1)))
        names = {**self.given.values, **done}
        found = {n: done[n] if n in done else self._diagram(n, bends.get(n)) for n in names}
        count = max(map(len, found.values()))
        return {n: d if len(d) == 1 else with_stations(d, count) for n, d in found.items()}

    def _implied_shears(self, is_fullest: bool = False) -> dict[str, Array]:
        """Draws the shears that some moments' slopes take the place of."""
        found = {}
        for name, bending in self._bendings.items():
            if bending.is_too_steep.any():
                after, *before = bending.implied_shears(is_fullest)
                drawn = self._diagram(SHEARS[name], None, after)
                count = max(len(drawn), len(NAMED_STATIONS))
                found[SHEARS[name]] = (
                    np.vstack([with_stations(drawn, count), *before]) if before else drawn
                )
        return found

    def _diagram(self, name: str, bend: _Bend | None, values: Array | None = None) -> Array:
        values = self.given.values[name] if values is None else values
        if bend is None and len(values) <= 2:
            return values
        if not name.startswith(tuple(_BENT_WITH)) and (values == values[0]).all():
            return values[:1]
        if len(values) == 1:  # a uniform part of a moment that is not
            values = np.broadcast_to(values, self.given.values["Mx"].shape)
        located = self._located(values, bend.places if bend else _NOWHERE)
        inner = straight_at(values, located)
        inner += bend.rise(located) if bend else 0.0
        own = values[1:-1] if self.given.positions is not None else values[:0]
        return np.vstack([values[0], inner[:3], values[-1], own, inner[3:]])

    def _located(self, values: Array, extra: Array) -> Located:
        """Locates the quarters and other places, once for all the forces that want the same."""
        if (key := (len(values), id(extra))) not in self._known_places:
            places = np.vstack([np.broadcast_to(_QUARTERS, (3, extra.shape[1])), extra])
            self._known_places[key] = extra, locate(self.given.stations_of(values), places)
        return self._known_places[key][1]

    def _places(self, is_bent: bool) -> dict[str, Array]:
        """Says where each value of Mx stands, unless it is merely read from a straight line."""
        positions = self.given.positions
        if positions is None or len(positions) < 3 or len(self.given.values.get("Mx", ())) < 3:
            return {}
        quarters, extra = (_QUARTERS, _SIXTEENTHS) if is_bent else (_QUARTERS * np.nan, _NOWHERE)
        parts = (positions[:1], quarters, positions[-1:], positions[1:-1], extra)
        filled = [np.broadcast_to(part, (len(part), positions.shape[1])) for part in parts]
        return {STATION_PLACES: np.vstack(filled)}

    def _point_loads(self) -> dict[str, Array]:
        """Finds the jumps of Vy, where a station stands twice."""
        positions, shears = self.given.positions, self.given.values.get("Vy")
        if positions is None or shears is None or len(shears) <= 2:
            return {}
        is_point = np.diff(positions, axis=0) <= SAME_POINT
        distances = np.minimum(positions[1:], 1 - positions[1:]) * self.given.spans
        return {SHEAR_STEPS: np.diff(shears, axis=0) * is_point, STEP_DISTANCES: distances}


def _side_by_side(parts: list[dict[str, Array]]) -> dict[str, Array]:
    """Joins the forces of parts, in some of which a force may be uniform."""
    counts = {name: max(len(part[name]) for part in parts) for name in parts[0]}
    return {n: np.hstack([with_stations(part[n], counts[n]) for part in parts]) for n in counts}


def _may_be_fuller(bending: Bending) -> Mask:
    is_bent = np.logical_or.reduce([each.is_bent for each in bending.other_tangents()])
    return np.asarray((is_bent | (bending.unbalanced > 0)).any(axis=0))


def _has_one_shear(bending: Bending) -> bool:
    return len(bending.moments) == 2 and len(bending.shears) == 1


def _one_shear_shows_load(bending: Bending) -> Mask:
    """Marks the diagrams to which the even load that a lone shear shows would add noticeably."""
    tolerance = practice("equilibrium")["tolerance"]
    # The moment changes by at most twice its greatest value, so no lesser shear can do it.
    shows = bending.largest_shear > (1 + tolerance) * bending.steepest
    if (chosen := np.flatnonzero(shows)).size:
        largest = peak([bending.moments.take(chosen, axis=1)])
        shows[chosen] = _excess(bending, chosen) / 4 > tolerance * largest
    return shows


def _excess(bending: Bending, chosen: Indices | slice = slice(None)) -> Array:
    """Returns by how much one shear, times the span, is more than the change of the moment."""
    return (bending.largest_shear[chosen] - bending.steepest[chosen]) * bending.widths[0, chosen]


def _under_one_shear(bending: Bending) -> Tangents:
    """Finds the load that a lone shear shows, if that is the greatest and more than the slope.

    It sags, unless both the shear and the end moments are negative. It is a point load, unless an
    even one would leave the greatest moment at an end, so that the table has what governs.
    """
    excess, mean = np.maximum(_excess(bending), 0), bending.moments.mean(axis=0)
    sign = np.where((bending.shears[0] < 0) & (mean < 0), -1, 1)
    is_governed_by_ends = np.abs(mean + sign * excess / 4) <= bending.largest
    change = np.abs(bending.slopes) * bending.widths
    towards = sign * bending.slopes * bending.widths
    start, end = (excess + change - towards) * (excess > 0), (excess + change + towards)
    even = np.broadcast_to(excess * 3 / 4, start.shape)  # which meets the parabola at the quarters
    return Tangents(*(sign * np.where(is_governed_by_ends, even, each) for each in (start, end)))
