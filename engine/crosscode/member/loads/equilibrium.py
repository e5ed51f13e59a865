"""Makes a given moment and its shear agree, where one says more than the other."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np

from crosscode.member.loads.tabulated import SHEARS
from crosscode.member.mechanics.curve import Curve
from crosscode.member.mechanics.rounding import bulge_curve
from crosscode.member.model import Assumption
from crosscode.member.practice import practice
from crosscode.messages import Message

_PLACES = np.linspace(0, 1, 41)
# With the total, these take a load on the span, which causes no sway.
_PARTS = {"Mx": ("Mx", "Mx_nt", "Mx_unsplit"), "My": ("My",)}


def in_equilibrium(
    stations: Mapping[str, Sequence[float]], length: float
) -> tuple[dict[str, Curve], list[Assumption]]:
    """Draws the given diagrams, completes each from the other, and says what it changed."""
    forces = {name: Curve.through(values, length) for name, values in stations.items()}
    found = []
    for moment, shear in SHEARS.items():
        if len(stations.get(moment, ())) > 1:
            notes = _complete(forces, stations, moment, shear, length)
            found += [Assumption(name, None, "", text) for name, text in notes]
    return forces, found


def _complete(
    forces: dict[str, Curve],
    stations: Mapping[str, Sequence[float]],
    moment: str,
    shear: str,
    length: float,
) -> Iterator[tuple[str, Message]]:
    # Under a spread load the chords are less steep than the moment is at its ends.
    slope = (forces[moment] + bulge_curve(stations[moment], length)).derivative()
    names = {"moment": moment, "shear": shear}
    if shear not in stations:
        if slope:
            forces[shear] = slope
            yield shear, Message("not given, so the slope of {moment}", moment=moment)
        return
    values, tolerance = stations[moment], practice("equilibrium")["tolerance"]
    step, greatest = length / (len(values) - 1), max(map(abs, stations[shear]))
    integral = forces[shear].integral()
    area = [integral.at(step * at) for at in range(len(values))]
    rises = [(b - a, d - c) for (a, c), (b, d) in pairwise(zip(values, area, strict=True))]
    steepest = max(abs(rise) for rise, _ in rises)
    slack = tolerance * max(steepest, greatest * step)
    # Programs differ on the sign of a shear, so either may be the one that fits.
    signs = [s for s in (1, -1) if all(abs(rise - s * own) <= slack for rise, own in rises)]
    bulge = integral - Curve.through(area, length)

    def peak(curve: Curve) -> float:
        return float(np.abs(curve.sampled(_PLACES * length)).max())

    shows_load = peak(bulge) > practice("span_load")["share"] * peak(forces[moment])
    if shows_load and (signs or len(values) == 2):
        options = [bulge * sign for sign in signs[:1] or (1, -1)]
        added = max(options, key=lambda option: peak(forces[moment] + option))
        # Where the sign is in doubt, a curve must not make the member look better.
        if len(signs) == 1 or peak(forces[moment] + added) > peak(forces[moment]):
            for name in forces.keys() & set(_PARTS[moment]):
                forces[name] += added
            yield moment, Message("curved between its stations, as {shear} shows", shear=shear)
    if signs:
        return
    if steepest > (1 + tolerance) * greatest * step:
        forces[shear] = slope
        yield shear, Message("too small for {moment}, so its slope is taken", moment=moment)
    elif len(stations[shear]) > 1:
        yield shear, Message("{shear} is not the slope of {moment}; check both", **names)
