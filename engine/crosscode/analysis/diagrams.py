"""Follows the forces along a member, to draw them and to show where a design force comes from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import isclose

import numpy as np

from crosscode.arrays import Array
from crosscode.check.loading import scales_of
from crosscode.check.run import Run
from crosscode.language.model import STRENGTH
from crosscode.member.loads.arrangements import factors_on_parts, parts_of
from crosscode.member.loads.combination import Combination
from crosscode.member.mechanics.curve import SAME_POINT, Curve
from crosscode.member.mechanics.diagrams import edges_of
from crosscode.member.model import Member

DEFLECTIONS = {"EI_deflection_y": "Ix", "EI_deflection_x": "Iy"}
_MODULI = ("E_service", "E")
_TO_FIND_A_PEAK = 2001  # points, which miss a smooth peak by less than a millionth


@dataclass(frozen=True, slots=True)
class Superposition:
    """Holds a force at one place as the sum of its load cases, each times its factor."""

    at: float
    terms: tuple[tuple[float, float], ...]
    loads: tuple[str, ...]  # the name of each term's load case


def places_along(member: Member, count: int) -> Array:
    """Returns equally spaced places, and one on each side of every jump or kink."""
    length = float(member.settings["length"])
    curves = [curve for _, part in parts_of(member) for curve in part.forces.values()]
    edges, hair = edges_of(curves, member.braces, length), 2 * SAME_POINT * length
    every = np.concatenate([np.linspace(0, length, count), edges - hair, edges + hair])
    return np.unique(np.clip(every, hair, length - hair))


def forces_along(ran: Run, name: str, combinations: Sequence[Combination], places: Array) -> Array:
    """Returns a force by combination and by place."""
    scales = scales_of(ran.rows.source, ran.rule_set)
    factors = factors_on_parts(ran.member, combinations, scales)[:, 0]
    curves = (part.forces.get(name, Curve()) for _, part in parts_of(ran.member))
    return np.asarray(factors.T @ np.array([curve.sampled(places) for curve in curves]))


def envelope(ran: Run, name: str, places: Array) -> Array:
    """Returns the least and the greatest of a force over the combinations for strength."""
    strong = [each for each in ran.combinations if each.kind == STRENGTH]
    if not strong:
        return np.zeros((2, len(places)))
    values = forces_along(ran, name, strong, places)
    return np.array([values.min(axis=0, initial=0), values.max(axis=0, initial=0)])


def deflected(ran: Run, name: str, places: Array) -> Array | None:
    """Returns a deflection under the worst combination in service, if the code makes one."""
    checks, evaluation = ran.rule_set.contents.checks, ran.evaluation
    row = next(ran.worst_rows[check] for check in checks if checks[check].in_service)
    if ran.combination(row).kind == STRENGTH:
        return None
    modulus = next(each for each in _MODULI if each in evaluation.graph.kinds)
    stiffness = np.prod([evaluation.on_rows(n).numbers[row] for n in (modulus, DEFLECTIONS[name])])
    if not stiffness > 0:
        return None
    return np.asarray(forces_along(ran, name, [ran.combination(row)], places)[0] / stiffness)


def superposition(ran: Run, name: str, row: int, size: float) -> Superposition | None:
    """Finds where a force reaches that size on a row, and what each load case gives there."""
    member, whole = ran.member, ran.combination(row)
    acting = [case for case, factor in enumerate(whole.factors) if factor]
    alone = [
        replace(whole, factors=tuple(f if at == case else 0 for at, f in enumerate(whole.factors)))
        for case in acting
    ]
    start, end = ran.segment(row) or (0, np.inf)
    if name in DEFLECTIONS and member.layout and np.isfinite(end):
        start, end, _ = member.layout.about_x.bay_at(start, end)
    places = places_along(member, _TO_FIND_A_PEAK)
    places = places[(places >= start) & (places <= end)]
    if member.is_combined or not (acting and places.size):
        return None
    shares = forces_along(ran, name, alone, places)
    peak = int(np.abs(shares.sum(axis=0)).argmax())
    if not isclose(abs(shares[:, peak].sum()), abs(size), rel_tol=1e-4):
        return None
    factors = [whole.factors[case] for case in acting]
    terms = zip(acting, factors, shares[:, peak].tolist(), strict=True)
    kept = {
        member.case_names[case]: (factor, share / factor)
        for case, factor, share in terms
        if abs(share) > 1e-6 * abs(size)
    }
    return Superposition(round(float(places[peak]), 2), tuple(kept.values()), tuple(kept))
