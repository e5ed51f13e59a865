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
        self._at_start = ["N", *(n for n in STOREY_FORCES if any(n in f for f in self._parts))]
        diagrams = _diagram_names()[0]
        self._names = [name for name in (*diagrams, *self._at_start) if name in acting] or ["N"]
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

        self._bays = beam.bays
        self._first_of_bays = [nearest_edge(edges, bay.start) for bay in self._bays]
        self._bay_of = np.array([self._bays.index(beam.bay_at(*each)) for each in segments])
        self._supports = [nearest_edge(edges, at) for at in beam.supports]
        self._reactions = np.array([reactions_of(forces, beam) for forces in self._parts]).T
        self._support_distances = np.array([[min(at, length - at)] for at in beam.supports])
        self._edge_distances = np.minimum(self._edges, length - self._edges)[:, None]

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
        # By row, its segment and its column of factors. Variants that weigh the same share those.
        shape, width = (variants, len(self._bay_of), len(combinations)), columns.shape[1]
        variant, segment, column = np.unravel_index(np.arange(prod(shape)), shape)
        if factors.shape[1] > 1:
            column = column + variant * len(combinations)

        forces = CombinedForces(self._of_forces, columns)
        values = forces.values(self._is_straight)
        picks = self._stations.take(segment, axis=1) * width + column
        drawn = dict(zip(self._names, values.reshape(len(values), -1).take(picks, 1), strict=True))
        steps = np.zeros((len(self._edges), width))
        if "Vy" in drawn:
            steps = forces.jumps(self._names.index("Vy"))
            steps[self._supports] = 0  # those are reactions
        is_kept = np.logical_or.reduce(steps, axis=1)
        is_kept[0] = True
        none = np.zeros(picks.shape)
        found = {name: drawn.get(name, none) for name in _diagram_names()[0]}
        found |= {
            SHEAR_STEPS: steps[is_kept].take(column, axis=1),
            STEP_DISTANCES: self._edge_distances[is_kept].repeat(len(column), axis=1),
            REACTIONS: (self._reactions @ columns).take(column, axis=1),
            REACTION_DISTANCES: self._support_distances.repeat(len(column), axis=1),
            PART_FACTORS: columns.take(column, axis=1),
            SEGMENT: segment[None].astype(float),
        }
        at_start = dict(zip(self._names, values[:, :1].take(column, axis=2), strict=True))
        found |= {name: at_start.get(name, none[:1]) for name in self._at_start}
        if self._whole:
            found |= self._wholes(values, column)
        in_bays = self._bay_of[segment] * width + column
        found |= dict.fromkeys(_DEFLECTIONS, none[:1])
        if self._deflections:
            largest = CombinedForces(self._of_deflections, columns).largest()
            by_bay = np.maximum.reduceat(largest, self._first_of_bays, axis=1)
            on_rows = by_bay.reshape(len(by_bay), 1, -1).take(in_bays, axis=2)
            found |= zip(self._deflections, on_rows, strict=True)
        if len(self._bays) > 1:
            sizes, ends = np.abs(steps), pairwise([*self._first_of_bays, len(steps)])
            within = np.array([sizes[first : last + 1].max(axis=0) for first, last in ends])
            found["point.excess_elsewhere"] = (sizes.max(axis=0) - within).take(in_bays)[None]
        return found

    def _wholes(self, values: Array, column: Indices) -> dict[str, Array]:
        """Returns diagrams along the whole member: their named stations, and their extremes."""
        whole = values.take(self._whole, axis=1)
        extremes = whole.max(axis=1, keepdims=True), whole.min(axis=1, keepdims=True)
        kept = np.concatenate([whole[:, : len(NAMED_STATIONS)], *extremes], axis=1)
        by_name, none = dict(zip(self._names, kept, strict=True)), np.zeros(kept.shape[1:])
        wholes = _diagram_names()[1]
        return {n: by_name.get(n.removesuffix(_WHOLE), none).take(column, axis=1) for n in wholes}

    @cached_property
    def _of_forces(self) -> Polynomials:
        return self._polynomials(self._names)

    @cached_property
    def _of_deflections(self) -> Polynomials:
        return self._polynomials(self._deflections)

    def _polynomials(self, names: Sequence[str]) -> Polynomials:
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
