"""Finds the exact extremes of combined diagrams, for many combinations at once.

Between two edges every diagram is one polynomial, so combining load cases is a product of matrices
and each extreme is at an edge or where the polynomial is level.
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import pairwise
from math import comb

import numpy as np

from crosscode.arrays import Array
from crosscode.language.functions import NAMED_STATIONS, anywhere
from crosscode.member.mechanics.curve import SAME_POINT, Curve

_ROUNDING_NOISE = 1e-11
_NEWTON_STARTS = np.linspace(0, 1, 5)[:, None]
_NEWTON_STEPS = 6
_SETTLED = 1e-8  # a step, over the width; the value then moves by the square of that
_LEVEL_WITHIN = 1e-14
_TERMS_AT_ONCE = 50_000


def named_positions(start: float, end: float) -> list[float]:
    """Returns the ends and the quarter points of a segment."""
    return [start + (end - start) * part for part in NAMED_STATIONS.values()]


def edges_of(curves: Iterable[Curve], others: Iterable[float], length: float) -> Array:
    """Returns every point where a curve breaks, with the given ones, from 0 to the length."""
    points = {bracket.start for curve in curves for bracket in curve.brackets} | {0.0, *others}
    inside = sorted(point for point in points if point < length * (1 - SAME_POINT))
    apart = (b for a, b in pairwise([-length, *inside]) if b - a > SAME_POINT * length)
    return np.array([*apart, length], float)


def nearest_edge(edges: Sequence[float], at: float) -> int:
    """Returns the number of the edge that a place is on."""
    after = bisect_left(edges, at, 1, len(edges) - 1)
    return after - (at - edges[after - 1] <= edges[after] - at)


def stations_of(edges: Sequence[float], start: float, end: float, is_straight: bool) -> list[int]:
    """Picks a segment's diagram from `CombinedForces.values`.

    The named stations come first, and then all else that may be extreme.
    """
    *marks, last = (nearest_edge(edges, at) for at in named_positions(start, end))
    first, count = marks[0], len(edges) - 1
    named = [*(min(mark, count - 1) for mark in marks), count + last - 1]
    if is_straight:
        return named
    after, before = range(first + 1, last), range(count + first, count + last - 1)
    return [*named, *after, *before, *range(2 * count + first, 2 * count + last)]


class Polynomials:
    """Holds some forces, each a curve for each load, as polynomials between the edges."""

    def __init__(self, curves: Sequence[Sequence[Curve]], edges: Array) -> None:
        self.widths: Array = (edges[1:] - edges[:-1])[:, None]
        self.coefficients = _coefficients(curves, edges)  # by power, force, interval and load
        self.reach: Array = _evaluate(np.abs(self.coefficients), self.widths).max(axis=1)
        self.inside = [self.widths * share for share in (SAME_POINT, 0.5, 1 - SAME_POINT)]
        self.powers_of_widths = (
            self.widths ** np.arange(len(self.coefficients))[:, None, None, None]
        )


class CombinedForces:
    """Holds those forces under each combination, which is a column of `factors`.

    Its arrays are by force, then by interval or edge, and then by combination.
    """

    def __init__(self, loads: Polynomials, factors: Array) -> None:
        by_load, self._loads, self._widths = loads.coefficients, loads, loads.widths
        combined = by_load.reshape(-1, len(factors)) @ factors
        self._polynomials = combined.reshape(*by_load.shape[:-1], -1)
        self._ends = _evaluate(self._polynomials, self._widths)
        self._noise = _ROUNDING_NOISE * (loads.reach @ np.abs(factors))[:, None]

    def values(self, count: int, is_straight: bool) -> Array:
        """Returns the first forces at the intervals' starts, their ends, and where they are level.

        These must be parabolas at most.
        """
        parabolas = self._polynomials[:3, :count]
        level = [] if is_straight else [self._level_values(parabolas)]
        found = np.concatenate([parabolas[0], self._ends[:count], *level], axis=1)
        return _cleaned(found, self._noise[:count])

    def largest(self, first: int = 0) -> Array:
        """Returns the greatest magnitude in each interval, of the forces from `first` on."""
        scaled = self._polynomials[:, first:] * self._loads.powers_of_widths
        best = np.maximum(np.abs(scaled[0]), np.abs(self._ends[first:]))
        # A polynomial stays within its control points, and mostly those lie between its ends.
        controls = _to_control_points(len(scaled) - 1) @ scaled.reshape(len(scaled), -1)
        if anywhere(is_beyond := np.abs(controls) > best.ravel() * (1 + _LEVEL_WITHIN)):
            is_humped = is_beyond.any(axis=0).reshape(best.shape)
            best[is_humped] = _greatest_within(scaled[:, is_humped])
        return _cleaned(best, self._noise[first:])

    def jumps(self, force: int) -> Array:
        """Returns one force's jump at each edge. Beyond the ends the force is zero."""
        found = np.zeros((len(self._widths) + 1, self._ends.shape[-1]))
        found[:-1] = self._polynomials[0, force]
        found[1:] -= self._ends[force]
        return _cleaned(found, self._noise[force])

    def _level_values(self, parabolas: Array) -> Array:
        """Returns each parabola's vertex, or its middle if the vertex is outside the interval."""
        with np.errstate(all="ignore"):
            distance = parabolas[1] / (-2 * parabolas[2])
        near, middle, far = self._loads.inside
        return _evaluate(
            parabolas, np.where((distance > near) & (distance < far), distance, middle)
        )


def _cleaned(values: Array, noise: Array) -> Array:
    """Makes forces that cancel exactly zero, so that they call for no check."""
    return np.where(np.abs(values) > noise, values, 0.0)


def _coefficients(curves: Sequence[Sequence[Curve]], edges: Array) -> Array:
    """Expands all the brackets in powers of the distance into each interval."""
    starts, loads = edges[:-1], len(curves[0])
    terms = [
        (c, comb(n, power), a, n - power, power, force * len(starts) * loads + load)
        for force, by_load in enumerate(curves)
        for load, curve in enumerate(by_load)
        for c, a, n in curve.brackets
        for power in range(n + 1)
    ]
    degree = max(2, max((term[4] for term in terms), default=0))
    found = np.zeros((degree + 1, len(curves), len(starts), loads))
    step, along = _TERMS_AT_ONCE // len(starts) + 1, np.arange(len(starts)) * loads
    for first in range(0, len(terms), step):
        c, ways, a, exponent, power, place = np.array(terms[first : first + step]).T[..., None]
        distances, values = starts - a, (starts >= a - SAME_POINT * edges[-1]).astype(float)
        for times in range(degree):  # a power whose exponent varies is far slower
            np.multiply(values, distances, out=values, where=exponent > times)
        values *= c * ways
        places = (power * found[0].size + place).astype(np.intp) + along
        np.add.at(found.reshape(-1), places.ravel(), values.ravel())
    return found


@cache
def _to_control_points(degree: int) -> Array:
    """Returns the matrix that gives Bernstein's inner coefficients from those of the powers."""
    powers = range(degree + 1)
    return np.array([[comb(k, j) / comb(degree, j) for j in powers] for k in range(1, degree)])


def _greatest_within(polynomials: Array) -> Array:
    """Returns the greatest magnitude of each polynomial from 0 to 1, by Newton's method."""
    orders = np.zeros((len(polynomials), 3, 1, polynomials.shape[1]))  # with slope and curvature
    orders[:, 0, 0], powers = polynomials, np.arange(1.0, len(polynomials))[:, None, None]
    for order in (1, 2):
        orders[:-1, order] = orders[1:, order - 1] * powers
    distance = _NEWTON_STARTS
    values, slopes, curvatures = _evaluate(orders, distance)
    best = np.abs(values)
    with np.errstate(all="ignore"):
        for _ in range(_NEWTON_STEPS):
            distance, last = np.fmin(np.fmax(distance - slopes / curvatures, 0.0), 1.0), distance
            values, slopes, curvatures = _evaluate(orders, distance)
            best = np.maximum(best, np.abs(values))
            if not anywhere(np.abs(distance - last) > _SETTLED):
                break
    return np.asarray(best.max(axis=0))


def _evaluate(polynomials: Array, distance: Array) -> Array:
    total: Array = polynomials[-1] * distance
    for coefficient in polynomials[-2:0:-1]:
        total += coefficient
        total *= distance
    total += polynomials[0]
    return total
