"""Rounds off a diagram that is given at stations, where those show a spread load.

An interval takes the lesser of the kinks at its two ends as its curvature, and none if they differ
in sign. So a uniform load gives its parabola, and a point load at a station stays sharp.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from crosscode.arrays import Array, picked, shared
from crosscode.member.mechanics.curve import SAME_POINT, Bracket, Curve

BULGE = "Mx_bulge"  # among a load case's curves, what only the buckling analysis adds to Mx
LEAST_STATIONS = 5
_AT_ONCE = 512  # diagrams, so that they stay in the processor's cache


def bulges(stations: Array) -> Array:
    """Returns b for each equal interval: the curve is b t (1 - t) above the chord, t along it."""
    kinks = -np.diff(stations, 2, axis=0) / 2
    inner = _lesser(kinks[:-1], kinks[1:])
    return np.concatenate([inner[:1], inner, inner[-1:]])


def bulge_curve(stations: Sequence[float], length: float) -> Curve:
    """Returns what rounding off adds to the straight lines between the stations."""
    if len(stations) < LEAST_STATIONS:
        return Curve()
    step, brackets = length / (len(stations) - 1), []
    for at, bulge in enumerate(bulges(np.array(stations)).tolist()):
        for start, sign in ((at * step, -1), ((at + 1) * step, 1)):
            brackets += [Bracket(bulge / step, start, 1), Bracket(sign * bulge / step**2, start, 2)]
    return Curve(tuple(bracket for bracket in brackets if bracket.coefficient))


def even_load_gain(stations: Sequence[float]) -> float:
    """Returns an even load's shear over the steepest chord, of stations too few to round off."""
    if not 2 < len(stations) < LEAST_STATIONS or len(set(stations)) == 1:
        return 1.0
    chords = [after - before for before, after in pairwise(stations)]
    at_ends = (3 * chords[0] - chords[1]) / 2, (3 * chords[-1] - chords[-2]) / 2
    return max(map(abs, at_ends)) / max(map(abs, chords))


def rounded_at(wanted: Array, values: Array, places: Array) -> Array:
    """Returns many diagrams at places that rise, from stations in any order between 0 and 1.

    A station without a place is left out. One that stands twice marks a point load.
    """
    parts = (slice(at, at + _AT_ONCE) for at in range(0, values.shape[1], _AT_ONCE))
    return np.hstack([_rounded(wanted, values[:, at], shared(places[:, at])) for at in parts])


def kinks_of(slopes: Array, widths: Array) -> Array:
    """Returns for each inner station the c of the parabola through it and its neighbours."""
    return np.asarray(-np.diff(slopes, axis=0) / (widths[:-1] + widths[1:]))


def curvatures_of(slopes: Array, widths: Array) -> Array:
    """Returns c for each interval: at s along it, the curve is c s (width - s) above the chord.

    An interval without a width has NaN for its slope.
    """
    kinks = kinks_of(slopes, widths)
    own = np.full((len(slopes) + 2, slopes.shape[1]), np.nan)
    own[2:-2] = _lesser(kinks[:-1], kinks[1:])
    return _or_else(own[1:-1], _or_else(_or_else(own[:-2], own[2:]), 0.0))


def _rounded(wanted: Array, values: Array, places: Array) -> Array:
    count, order = places.shape[1], places.argsort(axis=0, kind="stable")
    x, y = picked(places, order), picked(values, order)
    widths = np.diff(x, axis=0)
    slopes = np.diff(y, axis=0) / np.where(widths > SAME_POINT, widths, np.nan)
    curvatures = curvatures_of(slopes, widths)
    last = np.count_nonzero(~np.isnan(x), axis=0) - 2
    reached = np.searchsorted(wanted, x[1:-1]) * count + np.arange(count)
    passed = np.bincount(reached.ravel(), minlength=(len(wanted) + 1) * count)
    at = np.minimum(passed.reshape(-1, count)[:-1].cumsum(axis=0), last)
    into = wanted[:, None] - picked(x, at)
    rise = picked(_or_else(slopes, 0.0), at) + picked(curvatures, at) * (picked(widths, at) - into)
    return np.asarray(picked(y, at) + rise * into)


def _or_else(values: Array, others: Array | float) -> Array:
    return np.where(np.isnan(values), others, values)


def _lesser(first: Array, second: Array) -> Array:
    """Returns whichever is nearer to zero, or zero if their signs differ."""
    return np.asarray(np.minimum(np.maximum(first, np.minimum(second, 0)), np.maximum(second, 0)))
