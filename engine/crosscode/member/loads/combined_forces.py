"""Adds up the forces of load cases: exactly for a member file, and by station for a table.

Either way the result has a row for each description and, within that, for each combination.
"""

from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from itertools import pairwise
from math import prod

import numpy as np

from crosscode import limits
from crosscode.arrays import Array, Indices
from crosscode.errors import InputError, Place
from crosscode.language.functions import NAMED_STATIONS
from crosscode.language.vocabulary import vocabulary
from crosscode.member.loads.arrangements import Scales, factors_on_parts, parts_of
from crosscode.member.loads.combination import Combination
from crosscode.member.loads.concentrated import (
    REACTION_DISTANCES,
    REACTIONS,
    SHEAR_STEPS,
    STATION_PLACES,
    STEP_DISTANCES,
)
from crosscode.member.loads.storey import STOREY_FORCES
from crosscode.member.loads.tabulated import drop_noise, force_units
from crosscode.member.mechanics.curve import Curve
from crosscode.member.mechanics.diagrams import (
    CombinedForces,
    Polynomials,
    edges_of,
    named_positions,
    nearest_edge,
    stations_of,
)
from crosscode.member.mechanics.statics import ENDS, SupportedBeam
from crosscode.member.model import Member

# From these the buckling analysis makes the whole diagram, on the rows that need it.
PART_FACTORS = "Mx_factors"  # on each part of the loads
SEGMENT = "segment"  # the row's, by its number
_WHOLE = ".whole"  # after the name of a diagram, that diagram along the whole member
_DEFLECTIONS = ("EI_deflection_y", "EI_deflection_x")
_NO_CURVE = Curve()


def combine_stations(by_case: Mapping[str, Array], factors: Array) -> dict[str, Array]:
    """Combines tabulated forces. `factors` has a row for each combination."""
    combined, units = {}, force_units()
    for name, diagram in by_case.items():
        if name in (STEP_DISTANCES, STATION_PLACES):  # the same in each load case
            combined[name] = np.repeat(diagram[:, :: factors.shape[1]], len(factors), axis=1)
            continue
        sums = diagram.reshape(-1, factors.shape[1]) @ factors.T
        combined[name] = drop_noise(sums.reshape(len(diagram), -1), units.get(name, "kN"))
    return combined


class _RowOrder:
    """Puts values on the rows, which are by variant, by segment and by combination."""

    def __init__(self, variants: int, segments: int, factors: Array) -> None:
        _, weighed, combinations = factors.shape  # variants that weigh the same share a column
        shape, self._width = (variants, segments, combinations), weighed * combinations
        variant, self.segment, self._column = np.unravel_index(np.arange(prod(shape)), shape)
        if weighed > 1:
            self._column = self._column + variant * combinations

    def spread(self, values: Array) -> Array:
        """Returns values of the whole member, whose last axis is by column of factors."""
        return values if len(self._column) == self._width else values.take(self._column, axis=-1)

    def picked(self, values: Array, places: Indices) -> Array:
        """Returns values by force, place and column, at places that are by station and segment."""
        if places.shape[1] == 1:
            return self.spread(values.take(places[:, 0], axis=1))
        picks = places.take(self.segment, axis=1) * self._width + self._column
        return np.asarray(values.reshape(len(values), -1).take(picks, axis=1))


class MemberDiagrams:
    """Holds what all codes share of a member file's forces, along each of its segments."""

    def __init__(self, member: Member, segments: Sequence[tuple[float, float]]) -> None:
        self._member, self._parts = member, [part.forces for _, part in parts_of(member)]
        length = segments[-1][1]
        beam = member.layout.about_x if member.layout else SupportedBeam(length, ENDS["simple"])
        marks = [mark for each in (*segments, (0.0, length)) for mark in named_positions(*each)]
        named = [(name, curve) for forces in self._parts for name, curve in forces.items()]
        self._edges = edges_of([curve for _, curve in named], marks, length)
        edges, acting = self._edges.tolist(), {name for name, curve in named if curve}
        self._uniform = ["N", *(n for n in STOREY_FORCES if any(n in f for f in self._parts))]
        diagrams = _diagram_names()[0]
        self._names = [name for name in (*diagrams, *self._uniform) if name in acting] or ["N"]
        self._deflections = [name for name in _DEFLECTIONS if name in acting]
        self._is_straight = all(
            start == 0 and power < 2
            for name, curve in named
            if name in diagrams
            for _, start, power in curve.brackets
        )
        picks = [stations_of(edges, *each, self._is_straight) for each in segments]
        most = max(map(len, picks))
        self._stations = np.array([each + each[2:3] * (most - len(each)) for each in picks]).T
        is_divided = any(each != (0, length) for each in segments)
        self._whole = stations_of(edges, 0, length, self._is_straight) if is_divided else []

        bays, self._supports = beam.bays, [nearest_edge(edges, at) for at in beam.supports]
        self._first_of_bays = [nearest_edge(edges, bay.start) for bay in bays]
        self._bay_of = np.array([[bays.index(beam.bay_at(*each)) for each in segments]])
        self._reactions = np.array([reactions_of(forces, beam) for forces in self._parts]).T
        self._support_distances = np.array([[min(at, length - at)] for at in beam.supports])
        shears = (bracket for name, curve in named if name == "Vy" for bracket in curve.brackets)
        steps = {nearest_edge(edges, at) for _, at, power in shears if not power}
        self._may_step = "Vy" in acting and bool({*steps, len(edges) - 1} - {*self._supports})

    def combined(
        self, combinations: Sequence[Combination], scales: Scales, variants: int
    ) -> dict[str, Array]:
        """Combines the diagrams, for each of the member's variants and each segment."""
        if self._stations.size * variants * len(combinations) > limits.DIAGRAM_VALUES:
            first, most = self._member.cases[0].place, limits.DIAGRAM_VALUES
            cause = f"stations, segments and combinations pass the limit of {most} values"
            raise InputError(Place(first.file, first.line, "loads"), cause)
        factors = factors_on_parts(self._member, combinations, scales)
        columns = factors.reshape(len(factors), -1)
        rows = _RowOrder(variants, self._stations.shape[1], factors)
        forces, count = CombinedForces(self._polynomials, columns), len(rows.segment)
        values = forces.values(len(self._names), self._is_straight)

        none = np.zeros((len(self._stations), count))
        found = dict.fromkeys(_diagram_names()[0], none)
        found.update(zip(self._names, rows.picked(values, self._stations), strict=True))
        found |= dict.fromkeys([*_DEFLECTIONS, SHEAR_STEPS, STEP_DISTANCES], none[:1])
        found |= {name: found.get(name, none)[:1] for name in self._uniform}
        found[SEGMENT], found[PART_FACTORS] = rows.segment[None].astype(float), rows.spread(columns)
        found[REACTIONS] = rows.spread(self._reactions @ columns)
        found[REACTION_DISTANCES] = self._support_distances.repeat(count, axis=1)
        if self._may_step:
            found |= self._steps(forces, rows)
        if self._whole:
            found |= self._wholes(values, rows)
        if self._deflections:
            largest = forces.largest(len(self._names))
            by_bay = np.maximum.reduceat(largest, self._first_of_bays, axis=1)
            found.update(zip(self._deflections, rows.picked(by_bay, self._bay_of), strict=True))
        return found

    def _steps(self, forces: CombinedForces, rows: _RowOrder) -> dict[str, Array]:
        """Returns the jumps of the shear, which are point loads."""
        steps = forces.jumps(self._names.index("Vy"))
        steps[self._supports] = 0  # those are reactions
        is_kept = np.logical_or.reduce(steps, axis=1)
        is_kept[0] = True
        distances = np.minimum(self._edges, self._edges[-1] - self._edges)[is_kept, None]
        found = {
            SHEAR_STEPS: rows.spread(steps[is_kept]),
            STEP_DISTANCES: distances.repeat(len(rows.segment), axis=1),
        }
        if len(self._first_of_bays) > 1:
            sizes, ends = np.abs(steps), pairwise([*self._first_of_bays, len(steps)])
            within = np.array([[sizes[first : last + 1].max(axis=0) for first, last in ends]])
            (found["point.excess_elsewhere"],) = rows.picked(
                sizes.max(axis=0) - within, self._bay_of
            )
        return found

    def _wholes(self, values: Array, rows: _RowOrder) -> dict[str, Array]:
        """Returns diagrams along the whole member: their named stations, and their extremes."""
        whole = values.take(self._whole, axis=1)
        extremes = whole.max(axis=1, keepdims=True), whole.min(axis=1, keepdims=True)
        kept = rows.spread(np.concatenate([whole[:, : len(NAMED_STATIONS)], *extremes], axis=1))
        by_name, none = dict(zip(self._names, kept, strict=True)), np.zeros(kept.shape[1:])
        return {name: by_name.get(name.removesuffix(_WHOLE), none) for name in _diagram_names()[1]}

    @cached_property
    def _polynomials(self) -> Polynomials:
        names = (*self._names, *self._deflections)
        curves = [[forces.get(name, _NO_CURVE) for forces in self._parts] for name in names]
        return Polynomials(curves, self._edges)


def reactions_of(forces: Mapping[str, Curve], beam: SupportedBeam) -> list[float]:
    """Returns the reactions along y, positive upwards."""
    return beam.reactions(forces.get("Vy", Curve()), forces.get("load_shear_y", Curve()))


@cache
def _diagram_names() -> tuple[list[str], list[str]]:
    """Lists the diagrams of a segment, and those of the whole member."""
    names = [name for name, entry in vocabulary().inputs.items() if entry.is_diagram]
    return [n for n in names if not n.endswith(_WHOLE)], [n for n in names if n.endswith(_WHOLE)]
