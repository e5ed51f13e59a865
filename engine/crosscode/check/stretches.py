"""Finds the stretches of a member file that buckle as one, and the loads along each.

A stretch runs between sections that are held against twist, so it may hold several segments.
A flange that is held all along may have a segment that passes such sections: that is a stretch too.
"""

from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from crosscode import limits
from crosscode.arrays import Array, Indices, Mask
from crosscode.language.functions import choice_code
from crosscode.member.block import Block
from crosscode.member.bracing import FLANGES, Bracing, Hold
from crosscode.member.loads.arrangements import parts_of
from crosscode.member.mechanics.curve import SAME_POINT, Curve
from crosscode.member.mechanics.diagrams import edges_of
from crosscode.member.mechanics.rounding import BULGE
from crosscode.member.mechanics.twist_modes import NODES

_OWN_WEIGHT = ("weight", "omitted_weight")


class Stretch(NamedTuple):
    """Holds a stretch's ends, and where only one flange is held, as fractions of its length."""

    start: float
    end: float
    top: tuple[float, ...]
    bottom: tuple[float, ...]


class Stretches:
    """Holds the stretches of a member file, and the moments of its loads' parts along them."""

    def __init__(self, block: Block, bracing: Bracing) -> None:
        assert block.member_file is not None
        self._member, self._bracing = block.member_file, bracing
        self._stated_lb = float(block.inputs["Lb"].max()) if "Lb" in block.inputs else np.nan
        self._has_one_span = "span.buckling_length" not in block.inputs
        self._is_cantilever = self._member.settings.get("supports") == "cantilever"

    @cached_property
    def listed(self) -> list[Stretch]:
        return self._divided[0]

    @cached_property
    def of_segments(self) -> Indices:
        """Returns the number of the stretch that each segment lies in."""
        return np.array(self._divided[1], np.intp)

    @cached_property
    def _divided(self) -> tuple[list[Stretch], list[int]]:
        bracing, throughout = self._bracing, Hold(is_continuous=True)
        if self._stated_lb == 0:  # which holds any flange that has no key of its own
            top, bottom = (bracing.stated(flange) or throughout for flange in FLANGES)
            bracing = replace(bracing, top=top, bottom=bottom)
        points = [bracing.hold(flange).points for flange in FLANGES]
        held = [at for each in points for at in each if bracing.is_section_held_at(at)]
        slack = SAME_POINT * bracing.length
        # Beside braces on one flange, the other must not count as free because Lb gives no places.
        if any(points) and slack < self._stated_lb < bracing.length:
            spacing = max(self._stated_lb, bracing.length / limits.BRACES)
            places = np.arange(spacing, bracing.length - slack, spacing)
            # The length at the free tip is the weakest, so it is a full one.
            if self._is_cantilever:
                places = bracing.length - places[::-1]
            spaced = tuple(places.tolist())
            points = [
                own or (spaced if bracing.stated(flange) is None else ())
                for flange, own in zip(FLANGES, points, strict=True)
            ]

        def stretch(start: float, end: float) -> Stretch:
            def is_within(at: float) -> bool:
                margin = -slack if at in held else slack
                return start - margin <= at <= end + margin

            top, bottom = (
                tuple((at - start) / (end - start) for at in own if is_within(at)) for own in points
            )
            return Stretch(start, end, top, bottom)

        edges = edges_of([], held, bracing.length).tolist()
        listed, numbers = [stretch(start, end) for start, end in pairwise(edges)], []
        for start, end, _ in self._bracing.segments():
            if any(start + slack < at < end - slack for at in edges):
                numbers.append(len(listed))
                listed.append(stretch(start, end))
            else:
                numbers.append(bisect_left(edges, (start + end) / 2) - 1)
        return listed, numbers

    @cached_property
    def heights(self) -> Array:
        """Returns the stated height of each part of the loads, or NaN."""
        if self._member.is_combined:  # its height is a setting, which the rules hand over
            return np.full(len(parts_of(self._member)), np.nan)
        cases, parts = self._member.cases, parts_of(self._member)
        return np.array(
            [0 if p.scale in _OWN_WEIGHT else cases[at].height for at, p in parts], float
        )

    @cached_property
    def moments(self) -> Array:
        """Returns Mx by stretch, node and part."""
        starts, ends = np.array([each[:2] for each in self.listed]).T[..., None]
        x = starts + (ends - starts) * NODES
        curves = (
            part.forces.get("Mx", Curve()) + part.forces.get(BULGE, Curve())
            for _, part in parts_of(self._member)
        )
        return np.stack([curve.sampled(x) for curve in curves], axis=-1)

    @cached_property
    def is_uniform(self) -> Mask:
        """Tells which parts of the loads have one moment from end to end."""
        return np.asarray(np.ptp(self.moments, axis=(0, 1)) == 0)

    @property
    def is_simply_supported(self) -> bool:
        return self._member.settings.get("supports") == "simple"

    def share_of_span(self, number: int) -> float:
        """Returns how much of its span a stretch is. Among several spans it counts as a whole."""
        stretch = self.listed[number]
        return (stretch.end - stretch.start) / self._bracing.length if self._has_one_span else 1.0

    def inputs(self, known: Mapping[str, Array]) -> dict[str, Array]:
        """Returns the inputs of each variant and segment that follow from its stretch."""
        segments, count, found = self._bracing.segments(), len(known["length"]), {}
        lengths = np.array([each.end - each.start for each in self.listed])[self.of_segments]
        if (extents := lengths / [each.end - each.start for each in segments]).max() > 1:
            found["buckling.extent"] = np.resize(extents, count)
        is_free = known.get("free_end", np.full(count, self._is_cantilever))[: len(segments)] == 1
        if is_free.any():
            tips = set(self.of_segments[is_free].tolist())
            ends = [choice_code(self._ends(at, at in tips)) for at in self.of_segments]
            found["buckling.ends"] = known.get("buckling.ends", np.resize(ends, count))
        return found

    def _ends(self, stretch: int, has_tip: bool) -> str:
        if not has_tip:
            return "forks"
        if self.listed[stretch].start > 0:
            return "overhang"
        return "cantilever" if self._is_cantilever else "overhang_reversed"
