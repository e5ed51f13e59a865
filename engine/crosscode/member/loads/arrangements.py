"""Tries each combination with its variable loads span by span, and with a weight left out."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial
from itertools import product

import numpy as np

from crosscode import limits
from crosscode.arrays import Array
from crosscode.errors import InputError, Place
from crosscode.member.loads.combination import Combination, Pattern
from crosscode.member.mechanics.curve import Curve
from crosscode.member.mechanics.statics import Bay
from crosscode.member.model import LoadPart, Member

Scales = Mapping[str, Array]  # by a part's `scale`, its multiplier in each variant of the member


def arranged(
    member: Member, combinations: Sequence[Combination], patterned: Collection[int], scales: Scales
) -> list[Combination]:
    """Lists every arrangement of the combinations. `patterned` numbers the cases that can move."""
    plain = dict.fromkeys(c.arranged() for c in combinations)
    weighed = [at for at, part in parts_of(member) if part.scale == "omitted_weight"]
    is_tried = bool(weighed) and scales["omitted_weight"].any()
    if not (patterned or is_tried):
        return list(plain)
    found = []
    for combination in plain:
        moving = tuple(at for at in patterned if combination.factors[at])
        for pattern in member.once((_patterns, moving), partial(_patterns, member, moving)):
            found.append(combination.arranged(pattern))
            # The weight may also relieve the member, so the combination without it stays.
            if is_tried and combination.factors[weighed[0]]:
                found.append(combination.arranged(pattern, adds_weight=True))
        if len(found) > max(limits.COMBINATIONS, 2 * len(plain)):
            first = member.cases[0].place
            cause = (
                f"span by span, these make more than the limit of {limits.COMBINATIONS} "
                "combinations; merge cases that act together, or give some `patterned: false`"
            )
            raise InputError(Place(first.file, first.line, "loads"), cause)
    return found


def parts_of(member: Member) -> Sequence[tuple[int, LoadPart]]:
    """Returns all that a combination adds up, each with the number of its load case."""
    return member.once(_parts, partial(_parts, member))


def _parts(member: Member) -> list[tuple[int, LoadPart]]:
    found = [(at, LoadPart(case.forces)) for at, case in enumerate(member.cases)]
    for at, case in enumerate(member.cases):
        if case.per_unit_weight:
            found.append((at, LoadPart(case.per_unit_weight, scale="weight")))
        found += [(at, part) for part in case.parts]
    return found


def factors_on_parts(member: Member, combinations: Sequence[Combination], scales: Scales) -> Array:
    """Returns the factor on each part, by variant (one, if all are alike) and by combination."""
    parts = parts_of(member)
    shares = np.array([_shares(combinations, at, part) for at, part in parts], float)
    factors = shares[:, None].repeat(max(map(len, scales.values()), default=1), axis=1)
    for at, (_, part) in enumerate(parts):
        if part.scale and part.scale in scales:
            factors[at] *= scales[part.scale][:, None]
    return factors


def force_under(member: Member, name: str, combination: Combination, scales: Scales) -> Curve:
    """Returns a force along the member's first variant under one combination."""
    factors = factors_on_parts(member, [combination], scales)[:, 0, 0].tolist()
    curves = (part.forces.get(name, Curve()) for _, part in parts_of(member))
    return sum((curve * by for curve, by in zip(curves, factors, strict=True)), Curve())


def _shares(combinations: Sequence[Combination], case: int, part: LoadPart) -> list[float]:
    """Returns a part's factors. A span's loads are in the case already, so they are taken off."""
    if part.bay is not None:
        return [
            -each.factors[case]
            if each.pattern and case in each.pattern.cases and part.bay not in each.pattern.bays
            else 0
            for each in combinations
        ]
    is_omitted = part.scale == "omitted_weight"
    return [
        each.factors[case] if each.adds_weight or not is_omitted else 0 for each in combinations
    ]


def _patterns(member: Member, cases: Sequence[int]) -> list[Pattern | None]:
    """Lists None for the loads in full, then each pattern that differs from it."""
    parts = [(at, part) for at in cases for part in member.cases[at].parts if part.bay is not None]
    loaded = {part.bay for _, part in parts}
    if member.layout is None or len(loaded) < 2:
        return [None]
    bays, moved = member.layout.about_x.bays, tuple(sorted({at for at, _ in parts}))
    is_mixed = any(part.lifts for _, part in parts)
    options = product((True, False), repeat=len(bays)) if is_mixed else _alternating(len(bays))
    chosen = {tuple(at for at, is_on in enumerate(o) if is_on and at in loaded) for o in options}
    partly = sorted(each for each in chosen if 0 < len(each) < len(loaded))
    patterns = (Pattern(moved, own, ", ".join(_name(at, bays) for at in own)) for own in partly)
    return [None, *patterns]


def _alternating(count: int) -> Iterator[list[bool]]:
    """Yields the patterns among which each effect is worst, if all the loads press one way.

    The spans on either side reach a bay only through the moment at its support, and each has the
    sign opposite to its neighbour's. So either side alternates, starting loaded or not.
    """
    for own, (left, middle, right) in product(range(count), product((0, 1), repeat=3)):
        yield [
            bool(middle if at == own else (at + (left if at < own else right)) % 2)
            for at in range(count)
        ]


def _name(at: int, bays: Sequence[Bay]) -> str:
    """Numbers the spans from 1. An overhang is named by the side that it is on."""
    if bays[at].is_overhang:
        return "right" if at else "left"
    return str(at if bays[0].is_overhang else at + 1)
