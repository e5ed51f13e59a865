"""Works out what a table's shears and moments say of each other between the stations.

Between two stations, loads of one direction keep the moment between its chord and its tangents.
An even load gives a curve inside that triangle, and one point load its two other sides.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from crosscode.arrays import Array, Indices, Mask, picked
from crosscode.language.functions import OF_DIAGRAMS
from crosscode.member.loads.tabulated import SHEARS, drop_noise
from crosscode.member.mechanics.rounding import LEAST_STATIONS, curvatures_of, kinks_of
from crosscode.member.practice import practice
from crosscode.tables.forces.force_diagrams import SAME_POINT, GivenDiagrams

Located = tuple[Indices, Array]
_peak = OF_DIAGRAMS["peak"]


@dataclass(frozen=True)
class Tangents:
    """Holds how far each interval's tangents rise above its chord, over the whole interval."""

    start: Array  # by interval, then by diagram
    end: Array

    @cached_property
    def is_bent(self) -> Mask:
        return np.asarray(self.start * self.end > 0)

    @cached_property
    def misfit(self) -> Array:
        """Returns the moment by which the chord lies outside the tangents."""
        return np.where(self.is_bent, 0.0, np.minimum(np.abs(self.start), np.abs(self.end)))

    @property
    def apex(self) -> Array:
        """Returns how far along each interval the tangents meet."""
        total = np.where(self.is_bent, self.start + self.end, 1.0)
        return np.where(self.is_bent, self.end / total, 0.5)

    def point_load(self, located: Located) -> Array:
        """Returns the rise over the chord if one point load makes the change in shear."""
        return np.copysign(self._height(located), picked(self.start, located[0]))

    def spread_load(self, located: Located) -> Array:
        """Returns the rise under a load that is even, or that varies evenly."""
        (before, share), most = located, self._height(located)
        mean = picked(self.start, before) * (1 - share) + picked(self.end, before) * share
        return np.clip(mean * share * (1 - share), -most, most)

    def any_point_load(self, located: Located) -> Array:
        """Returns the most that a point load anywhere could give: twice what an even load does."""
        before, share = located
        return np.asarray(picked(self.start + self.end, before) * share * (1 - share))

    def _height(self, located: Located) -> Array:
        """Returns how far the tangents stand off the chord."""
        before, share = located
        start, end = (picked(abs(each) * self.is_bent, before) for each in (self.start, self.end))
        return np.asarray(np.minimum(start * share, end * (1 - share)))


@dataclass(frozen=True)
class Bending:
    """Holds one moment of some diagrams, with its shear if that is given."""

    given: GivenDiagrams
    name: str
    is_signed: bool  # the layout says that the shears are the slopes, and not minus the slopes

    @property
    def moments(self) -> Array:
        return self.given.values[self.name]

    @property
    def shears(self) -> Array:
        shears = self.given.values.get(SHEARS[self.name])
        return np.zeros((1, len(self.given.rows))) if shears is None else shears

    @cached_property
    def largest(self) -> Array:
        return _peak(self.moments)

    @cached_property
    def widths(self) -> Array:
        if len(self.moments) == 2:
            return self.given.spans[None]
        shares = np.diff(self.given.stations_of(self.moments), axis=0)
        return np.asarray(np.where(shares > SAME_POINT, shares, 0.0) * self.given.spans)

    @cached_property
    def slopes(self) -> Array:
        changes, widths = np.diff(self.moments, axis=0), self.widths
        changes /= widths if widths.min() > 0 else np.where(widths > 0, widths, np.inf)
        return changes

    @cached_property
    def steepest(self) -> Array:
        return _peak(self.slopes)

    @cached_property
    def largest_shear(self) -> Array:
        return _peak(self.shears)

    @cached_property
    def is_too_steep(self) -> Mask:
        """Marks the diagrams whose moment changes faster than their shear allows."""
        most = (1 + practice("equilibrium")["tolerance"]) * self.largest_shear
        return np.asarray(self.steepest > most)

    @cached_property
    def has_shears(self) -> Mask:
        """Marks the diagrams whose shears, at both ends at least, can tell their shape."""
        return ~self.is_too_steep & self.shears.any(axis=0) & (len(self.shears) > 1)

    @cached_property
    def shows_load(self) -> Mask:
        """Marks the diagrams whose shears change along the member, and can tell their shape."""
        changes = (self.shears[1:] != self.shears[0]).any(axis=0)
        return np.asarray(changes & self.has_shears if changes.any() else changes)

    @cached_property
    def tangents(self) -> Tangents:
        """Returns them for whichever sign of the shears fits the moments."""
        as_given, most = self._as_given, self._as_given.misfit.sum(axis=0) - self._slack
        if not (most > 0).any():
            return as_given
        is_reversed = (reversed_ := self._reversed).misfit.sum(axis=0) < most
        return Tangents(
            np.where(is_reversed, reversed_.start, as_given.start),
            np.where(is_reversed, reversed_.end, as_given.end),
        )

    @cached_property
    def fits_either_sign(self) -> Mask:
        if self.is_signed:
            return np.zeros(len(self.given.rows), bool)
        gap = self._reversed.misfit.sum(axis=0) - self._as_given.misfit.sum(axis=0)
        return np.asarray((np.abs(gap) <= self._slack) & self.has_shears)

    @cached_property
    def unbalanced(self) -> Array:
        """Returns by interval the moment that the shears call for and the moments do not show."""
        if len(self.shears) < len(self.moments):
            return np.zeros_like(self.slopes)
        shears, misfit = np.abs(self._at_stations(self.shears)), self.tangents.misfit
        is_steeper = np.minimum(shears[:-1], shears[1:]) > np.abs(self.slopes)
        is_felt = misfit > practice("equilibrium")["tolerance"] * self.largest
        return np.where(is_steeper & is_felt & self.has_shears, misfit, 0.0)

    def other_tangents(self) -> list[Tangents]:
        """Lists those of the other loads that could give what the table has."""
        found = [self.tangents]
        if self.fits_either_sign.any():
            other, fits = self._reversed, self.fits_either_sign
            found.append(Tangents(other.start * fits, other.end * fits))
        return found

    def implied_shears(self, is_fullest: bool) -> list[Array]:
        """Returns the shears, with the moment's slope for those that are absent or too small.

        The slope is that just after each station. If the moment curves, that before it follows.
        Few stations do not show whether the load is spread, so only the fullest diagram's is.
        Each of their ends curves as the nearest kink does, as in a file's `even_load_gain`.
        """
        slopes = self.slopes.take(steep := np.flatnonzero(self.is_too_steep), axis=1)
        sides = [slopes]
        if len(slopes) > 1:
            widths = self.widths.take(steep, axis=1)
            chords = np.where(widths > 0, slopes, np.nan)
            curvatures = curvatures_of(chords, widths)
            if len(self.moments) < LEAST_STATIONS:
                curvatures[[0, -1]] = np.nan_to_num(kinks_of(chords, widths)[[0, -1]])
            gains = curvatures * widths * (is_fullest or len(self.moments) >= LEAST_STATIONS)
            after, before = slopes + gains, slopes - gains
            sides = [np.vstack([after, before[-1]]), np.vstack([after[0], before])]
            sides = sides if gains.any() else sides[:1]
        return [self._with_slopes(each, steep) for each in sides]

    def _with_slopes(self, slopes: Array, steep: Indices) -> Array:
        if 1 < len(slopes) != len(self.shears) > 1:  # at other stations, so the greatest stands
            slopes = _peak(slopes)[None]
        shears = self.shears.repeat(max(len(slopes) // len(self.shears), 1), axis=0)
        shears[:, steep] = drop_noise(slopes, "kN")
        return shears

    @property
    def _slack(self) -> Array:
        return practice("span_load")["share"] * self.largest

    @cached_property
    def _as_given(self) -> Tangents:
        return self._tangents(1)

    @cached_property
    def _reversed(self) -> Tangents:
        return self._tangents(-1)

    def _tangents(self, sign: int) -> Tangents:
        shears, noise = self._smooth_slopes(), practice("span_load")["rounding"] * self.largest
        if len(self.shears) > 1:
            stated = self._at_stations(self.shears)
            step = (len(shears) - 1) // (len(stated) - 1)
            np.copyto(shears[::step], sign * stated, where=self.has_shears)
        rises = (shears[:-1] - self.slopes) * self.widths, (self.slopes - shears[1:]) * self.widths
        return Tangents(*(each * (np.abs(each) > noise) for each in rises))

    def _at_stations(self, shears: Array) -> Array:
        """Leaves out the shears that stand where no moment does."""
        return shears[:: max((len(shears) - 1) // (len(self.moments) - 1), 1)]

    def _smooth_slopes(self) -> Array:
        """Returns the slope at each station of a parabola through it and its neighbours."""
        slopes, widths = self.slopes, self.widths
        if len(slopes) == 1:
            return np.vstack([slopes, slopes])
        before, after = widths[:-1], widths[1:]
        share = np.where(before * after > 0, before, after) / np.maximum(before + after, SAME_POINT)
        inner = slopes[:-1] + (slopes[1:] - slopes[:-1]) * share
        return np.vstack([2 * slopes[0] - inner[0], inner, 2 * slopes[-1] - inner[-1]])
