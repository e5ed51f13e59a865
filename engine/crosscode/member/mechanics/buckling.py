"""Finds the factor on its loads at which a thin-walled beam buckles sideways, for many at once.

docs/buckling.md gives the theory. The twist is a sum of modes, and the sideways bending that goes
with it is exact. A beam's length is 1, its heights are in `height_unit` and its moments in
`moment_unit`, so that with a uniform moment of 1 and forks at its ends it buckles at a factor of 1.
"""

import math
from functools import cache, reduce
from typing import NamedTuple

import numpy as np

from crosscode.arrays import MANY, Array, Indices, Mask
from crosscode.language.functions import anywhere
from crosscode.member.mechanics.least_root import Problems, diagonals, least_root
from crosscode.member.mechanics.twist_modes import (
    INTERVALS,
    NODES,
    Ends,
    Modes,
    Restraints,
    modes_of,
)

MODE_COUNTS = (6, 9, 14, 24)  # each is tried for the beams that the one before does not settle
_MODES_PER_RESTRAINT = 2
_SETTLED_BELOW = 3e-3  # the share of the strain energy in the last two modes
_MOST_RESTRAINTS = 20  # of a flange; of more, every second or third is counted
_STIFF_SPRING = 1e6  # against twist, over the stiffness of the whole beam
_SAME_WITHIN = 1e-10
_MIXER = 0x2545F4914F6CDD1D  # an odd number with scattered bits
_VALUES_AT_ONCE = 800_000  # of a stack of matrices; fewer cost more in calls
_IN_CACHE = 256  # beams
_RATIO_STEPS, _WARPING_STEPS = 64, 16
_TWO_ROWS = np.array([[0], [_RATIO_STEPS + 1]])


class Stiffness:
    """Holds the units that follow from the length of beams, and from E Iy, G J and E Cw."""

    def __init__(self, length: Array, bending: Array, torsion: Array, warping: Array) -> None:
        twisting = torsion + np.pi**2 * warping / length**2  # against a twist of one half wave
        self.warping_share: Array = 1 - torsion / twisting
        self.moment_unit: Array = np.pi / length * np.sqrt(bending * twisting)
        self.height_unit: Array = length * np.sqrt(twisting / bending)


class Beams(NamedTuple):
    """Holds beams of one layout, each along the last axis. Heights rise from the shear centre."""

    moments: Array  # by node, sagging positive, and at most about 1
    levers: Array  # by node, its downward load times the load's height; or one row of zeros
    warping_share: Array
    wagner: Array  # the constant of monosymmetry, positive if the top flange is the larger
    flanges: Array  # the heights at which the top and the bottom are held at points
    axis: Array  # the height that is held all along, or NaN

    def only(self, beams: Indices) -> "Beams":
        """Returns those beams, whose numbers must rise."""
        if len(beams) == len(self.axis):
            return self
        if beams[-1] - beams[0] == len(beams) - 1:
            run = slice(beams[0], beams[-1] + 1)
            return Beams._make([each[..., run] for each in self])
        return Beams._make([each.take(beams, axis=-1) for each in self])


class BuckledShape(NamedTuple):
    """Holds the twist and the sideways movement of the shear centre, by node."""

    twist: Array
    sideways: Array  # a point at the height z moves by this plus z times the twist


def buckling_factors(beams: Beams, layout: Restraints) -> Array:
    """Returns the least positive factor on each beam's loads at which it buckles."""
    layout, factors = _thinned(layout), np.zeros(len(beams.axis))
    distinct, copies = _distinct(beams)
    is_free = np.isnan(beams.axis[distinct])
    # With a flange held the buckle is short, and the fewest modes would only waste time.
    for left, counts in ((distinct[is_free], MODE_COUNTS), (distinct[~is_free], MODE_COUNTS[1:])):
        for count in counts:
            if not len(left):
                break
            modes, unsettled = _modes(layout, count), []
            step = math.ceil(len(left) / math.ceil(len(left) * len(modes.twists) / _VALUES_AT_ONCE))
            for part in (left[at : at + step] for at in range(0, len(left), step)):
                factors[part], _, is_settled = solved(beams.only(part), modes)
                unsettled.append(part[~is_settled])
            left = np.concatenate(unsettled)
    return factors[copies]


def factors_under_end_moments(ratios: Array, warping_shares: Array) -> Array:
    """Returns the factors of plain beams on forks with the end moments 1 and `ratios`.

    They depend on these two numbers alone, so they are read from a table that the analysis fills.
    """
    table = _end_moment_table()
    across, down = (ratios + 1) / 2 * _RATIO_STEPS, warping_shares ** (1 / 2) * _WARPING_STEPS
    column = np.minimum(across.astype(np.intp), _RATIO_STEPS - 1)
    row = np.minimum(down.astype(np.intp), _WARPING_STEPS - 1)
    first, across, down = row * (_RATIO_STEPS + 1) + column, across - column, down - row
    corners = first + _TWO_ROWS
    upper, lower = table.take(corners) * (1 - across) + table.take(corners + 1) * across
    return np.asarray(1 / (upper + (lower - upper) * down))


def buckled_shape(beam: Beams, layout: Restraints) -> BuckledShape:
    """Returns the shape in which one beam buckles, with a greatest twist of 1."""
    modes = _modes(layout := _thinned(layout), MODE_COUNTS[-1])
    factor, amounts, _ = solved(beam, modes)
    twist = modes.at_nodes @ amounts[:, 0]
    scale = twist[np.abs(twist).argmax()]
    if not np.isnan(beam.axis[0]):
        return BuckledShape(twist / scale, -beam.axis * twist / scale)
    moments = np.pi * factor * beam.moments[:, 0]
    pushed = (np.tensordot(beam.flanges[:, 0], modes.forced, 1) + modes.works @ moments) @ amounts
    sideways = _integral(_integral(pushed[:, 0] @ modes.pushes - moments * twist))
    held = [(1.0, 0.0)] if layout.ends is Ends.FORKS else []
    held += [
        (at, z) for places, z in zip(layout[1:], beam.flanges[:, 0], strict=True) for at in places
    ]
    if held and layout.ends is not Ends.BUILT_IN:
        place, height = held[0]
        sideways -= NODES / place * np.interp(place, NODES, sideways + height * twist)
    return BuckledShape(twist / scale, sideways / scale)


def solved(beams: Beams, modes: Modes) -> tuple[Array, Array, Mask]:
    """Returns the factors, the amount of each mode, and where more modes would change little.

    Either all the beams are held along a flange, or none is.
    """
    count, moments, axis = len(modes.curvatures), beams.moments, beams.axis
    shape, is_free = (count, count, len(axis)), math.isnan(axis[0])
    bending = beams.warping_share / np.pi**2
    own = (
        1
        - beams.warping_share
        + modes.curvatures[:, None] * (bending if is_free else bending + axis**2)
    )
    added, square, terms = None, None, list[Array]()
    if anywhere(beams.levers):
        terms.append((modes.twists @ beams.levers).reshape(shape))
    if is_unequal := anywhere(beams.wagner):
        terms.append((modes.slopes @ moments).reshape(shape) * -beams.wagner)
    if not is_free:
        terms.append((modes.bends @ moments).reshape(shape) * axis)
        if anywhere(modes.at_restraints):  # those on the other flange stop twist
            springs = _STIFF_SPRING * (beams.flanges != axis)
            added = (modes.at_restraints.T @ springs).reshape(shape)
    else:
        square = _squared(moments, modes.squares).reshape(shape)
        if len(modes.pushes):
            forced = np.einsum("fki,fr->kir", modes.forced, beams.flanges)
            works = modes.works @ moments
            added = np.einsum("kir,kjr->ijr", forced, forced)
            coupling = np.einsum("kir,kjr->ijr", forced, -works)
            terms.append(coupling + coupling.swapaxes(0, 1))
            square -= np.einsum("kir,kjr->ijr", works, works)
    if added is not None:
        diagonals(added)[:] += own
    linear = reduce(np.add, terms) if terms else None
    roots, amounts = least_root(Problems(own if added is None else added, linear, square))
    energies = own * amounts**2
    is_smooth = energies[-2] + energies[-1] < _SETTLED_BELOW * energies.sum(axis=0)
    # Where the moment would overcome the last modes' stiffness, a still shorter buckle may hide.
    softening = roots**2 / modes.curvatures[-1] if is_free else np.zeros(len(axis))
    if is_unequal or not is_free:
        arm = -beams.wagner if is_free else -2 * axis - beams.wagner
        softening += roots * np.maximum(arm * moments.max(axis=0), arm * moments.min(axis=0))
    return roots / np.pi, amounts, is_smooth & (softening < own[-3])


def _squared(moments: Array, weights: Array) -> Array:
    """Weighs the squares of the moments, and the products of neighbours."""
    found = np.empty((len(weights), moments.shape[1]))
    for first in range(0, moments.shape[1], _IN_CACHE):
        some = moments[:, first : first + _IN_CACHE]
        products = np.concatenate([some * some, some[1:] * some[:-1]])
        np.matmul(weights, products, out=found[:, first : first + _IN_CACHE])
    return found


def _modes(layout: Restraints, count: int) -> Modes:
    """Returns so many modes, and more for each restraint at a point."""
    more = _MODES_PER_RESTRAINT * (len(layout.top) + len(layout.bottom))
    return modes_of(layout, count + more, MODE_COUNTS[-1] + 2 * more)


def _thinned(layout: Restraints) -> Restraints:
    """Leaves out some of very many restraints, which can only lower the factor."""
    if max(len(layout.top), len(layout.bottom)) <= _MOST_RESTRAINTS:
        return layout
    top, bottom = (each[:: len(each) // (_MOST_RESTRAINTS + 1) + 1] for each in layout[1:])
    return Restraints(layout.ends, top, bottom)


def _distinct(beams: Beams) -> tuple[Indices, Indices]:
    """Returns one of each set of equal beams, and for each beam the one that stands for it.

    The combinations of one member often differ only in size. Two weighted sums tell beams apart.
    """
    if len(beams.axis) == 1:
        return np.zeros(1, np.intp), np.zeros(1, np.intp)
    of_moments, of_levers, of_others = _weights()
    axis = np.where(np.isnan(beams.axis), np.e, beams.axis)
    sums = of_others @ np.array([beams.warping_share, beams.wagner, *beams.flanges, axis])
    sums += of_moments @ beams.moments + of_levers[:, : len(beams.levers)] @ beams.levers
    first, second = np.rint(sums / _SAME_WITHIN).astype(np.int64)
    keys, firsts = first * _MIXER + second, dict[int, int]()  # which wraps round
    if len(keys) > MANY and np.diff(np.sort(keys)).all():
        return (every := np.arange(len(keys))), every
    copies = np.array(list(map(firsts.setdefault, keys.tolist(), range(len(keys)))))
    return np.array(list(firsts.values())), copies


@cache
def _weights() -> list[Array]:
    """Returns two rows of scattered weights for the moments, the levers and the other numbers."""
    counts = enumerate((len(NODES), len(NODES), 5))
    return [np.sin(np.outer([1 + at, 4.5 + at], np.arange(1, n + 1) ** 2)) for at, n in counts]


@cache
def _end_moment_table() -> Array:
    """Returns one over the factor, by the root of the warping share and then by the ratio."""
    ratios, roots = np.meshgrid(
        np.linspace(-1, 1, _RATIO_STEPS + 1), np.linspace(0, 1, _WARPING_STEPS + 1)
    )
    moments, none = 1 + np.outer(NODES, ratios.ravel() - 1), np.zeros(ratios.size)
    beams = Beams(
        moments, 0 * moments, roots.ravel() ** 2, none, np.stack([none] * 2), none + np.nan
    )
    return 1 / buckling_factors(beams, Restraints())


def _integral(values: Array) -> Array:
    return np.append(0, np.cumsum(values[1:] + values[:-1]) / (2 * INTERVALS))
