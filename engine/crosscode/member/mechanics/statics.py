"""Solves a beam. Loads and deflections are positive downwards, and moments when sagging."""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array
from crosscode.frozen import frozen
from crosscode.member.mechanics.curve import SAME_POINT, Bracket, Curve

FIXED, PINNED, FREE = "fixed", "pinned", "free"
# How each word of `supports` holds the start and the end.
ENDS = {
    "simple": (PINNED, PINNED),
    "continuous": (PINNED, PINNED),
    "cantilever": (FIXED, FREE),
    "propped": (FIXED, PINNED),
    "fixed": (FIXED, FIXED),
}
_CONSTANT = Curve((Bracket(1.0, 0.0, 0),))
_RAMP = _CONSTANT.integral()


def point_load(force: float, at: float) -> Curve:
    """Returns the moment that the load adds to its right, which is how a beam takes it."""
    return Curve((Bracket(-force, at, 1),))


def uniform_load(intensity: float, start: float, end: float) -> Curve:
    """Returns the moment that a load between two points adds to the right of its start."""
    return Curve((Bracket(-intensity / 2, start, 2), Bracket(intensity / 2, end, 2)))


class Bay(NamedTuple):
    """Names a span between two supports, or an overhang."""

    start: float
    end: float
    is_overhang: bool = False

    @property
    def length(self) -> float:
        return self.end - self.start


@frozen
class SupportedBeam:
    """Holds how a beam of one section is supported in one plane. No support settles."""

    length: float
    ends: tuple[str, str]
    props: tuple[float, ...] = ()  # the supports between the ends, in order

    @property
    def supports(self) -> list[float]:
        """Returns the position of every support."""
        start, end = self.ends
        return [0.0, *self.props, self.length][start == FREE : -1 if end == FREE else None]

    @property
    def bays(self) -> list[Bay]:
        held = self.supports
        return [
            Bay(start, end, bool(self.props) and not (start in held and end in held))
            for start, end in pairwise([0.0, *self.props, self.length])
        ]

    def bay_at(self, start: float, end: float) -> Bay:
        """Returns the span or overhang in which a stretch lies."""
        return next(bay for bay in self.bays if (start + end) / 2 <= bay.end)

    def moment(self, loads: Curve, end_moments: tuple[float, float] = (0.0, 0.0)) -> Curve:
        """Returns the moment along the beam, with the reactions that the supports call for."""
        start, end = self.ends
        known = loads if start == FIXED else loads + _CONSTANT * end_moments[0]
        if not (known or end_moments[1]):
            return Curve()
        moments, effects = _unknowns(self)
        lacking = -np.array(self.residuals(known, _sag(known)))
        lacking[0] += 0.0 if end == FIXED else end_moments[1]
        sizes = np.linalg.solve(effects, lacking).tolist()
        return sum((each * size for each, size in zip(moments, sizes, strict=False)), known)

    def deflection(self, moment: Curve) -> Curve:
        """Returns the deflection times EI, from bending alone, measured from the supports."""
        if not moment:
            return moment
        sag, held = _sag(moment), self.supports
        if len(held) == 1:
            return sag
        sags = [(at, sag.at(at)) for at in held]
        slopes = [(last - first) / (end - start) for (start, first), (end, last) in pairwise(sags)]
        chords = [(slopes[0], 0.0, 1), (sags[0][1] - slopes[0] * held[0], 0.0, 0)]
        chords += [(b - a, at, 1) for (a, b), at in zip(pairwise(slopes), held[1:], strict=False)]
        return sag + Curve(tuple(Bracket(-c, at, power) for c, at, power in chords if c))

    def reactions(self, shear: Curve, load_shear: Curve) -> list[float]:
        """Returns the upward force of each support, with any load that stands right over it."""
        steps = [bracket for bracket in (shear - load_shear).brackets if bracket.power == 0]
        return [
            -shear.at(at)
            if at == self.length
            else sum(c for c, start, _ in steps if abs(start - at) <= SAME_POINT * self.length)
            for at in self.supports
        ]

    def residuals(self, moment: Curve, deflection: Curve) -> list[float]:
        """Returns what the end and the supports hold at zero, each as a moment."""
        length, end = self.length, self.ends[1]
        found = [deflection.derivative().at(length) / length if end == FIXED else moment.at(length)]
        if end == FREE:
            found.append(moment.derivative().at(length) * length)
        return found + [deflection.at(at) / length**2 for at in self.supports if at > 0]


@lru_cache(maxsize=2)  # a member's two planes, for all its loads
def _unknowns(beam: SupportedBeam) -> tuple[list[Curve], Array]:
    """Returns the moments of the unknown reactions, and the residuals of each unknown."""
    # Each unknown adds a moment, or moves the whole beam. All are scaled to be of one size.
    length, start = beam.length, beam.ends[0]
    moments = [point_load(-1 / length, at) for at in beam.supports if at < length]
    moments += [_CONSTANT] if start == FIXED else []
    movements = {FIXED: [], PINNED: [_RAMP * length]}.get(
        start, [_RAMP * length, _CONSTANT * length**2]
    )
    effects = [beam.residuals(each, _sag(each)) for each in moments]
    effects += [beam.residuals(Curve(), each) for each in movements]
    return moments, np.array(effects).T


def _sag(moment: Curve) -> Curve:
    """Returns the deflection times EI of a beam that starts level."""
    return Curve(
        tuple([Bracket(-c / (n + 1) / (n + 2), a, n + 2) for c, a, n in moment.brackets if c])
    )
