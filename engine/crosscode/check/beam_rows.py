"""Turns rows, with what the rules `buckling.*` say of them, into beams for the analysis."""

from collections.abc import Iterator, Mapping
from functools import cached_property, reduce
from typing import NamedTuple, cast

import numpy as np

from crosscode.arrays import Array, Indices, Mask, Numbers, for_each
from crosscode.check.stretches import Stretch, Stretches
from crosscode.language.functions import (
    NAMED_STATIONS,
    OF_DIAGRAMS,
    Request,
    anywhere,
    choice_code,
)
from crosscode.member.bracing import FLANGES
from crosscode.member.loads.combined_forces import PART_FACTORS, SEGMENT
from crosscode.member.loads.concentrated import STATION_PLACES
from crosscode.member.loads.tabulated import with_stations
from crosscode.member.mechanics.buckling import Beams, Stiffness, factors_under_end_moments
from crosscode.member.mechanics.curve import SAME_POINT
from crosscode.member.mechanics.node_loading import NodeLoading, from_stations, spread_evenly
from crosscode.member.mechanics.peaks import diagram_of
from crosscode.member.mechanics.rounding import bulges, rounded_at
from crosscode.member.mechanics.twist_modes import NODES, Ends, Restraints

_ROWS_AT_ONCE = 16_384
_STRAIGHT_WITHIN = 1e-9
_NAMED = len(NAMED_STATIONS)
_ALONG = np.array(list(NAMED_STATIONS.values()))[:, None]
_NONE = np.zeros((1, 1))
# For each word of `buckling.ends`: how the ends are held, and whether the tip is at the start.
_ENDS = {
    choice_code("forks"): (Ends.FORKS, False),
    choice_code("cantilever"): (Ends.BUILT_IN, False),
    choice_code("cantilever_reversed"): (Ends.BUILT_IN, True),
    choice_code("overhang"): (Ends.OVERHANG, False),
    choice_code("overhang_reversed"): (Ends.OVERHANG, True),
}


class BeamModel(NamedTuple):
    """Holds rows that are held alike, as the analysis takes them."""

    rows: Indices
    beams: Beams
    layout: Restraints
    is_reversed: bool  # the beams run from the member's end to its start
    moments: Array  # the greatest moment at a factor of 1
    stretch: Stretch | None  # of a member file


class BeamRows:
    """Reads what a request says of some rows, whatever the heights of their loads."""

    def __init__(
        self,
        forces: Mapping[str, Array],
        stretches: Stretches | None,
        values: Mapping[str, Numbers],
        rows: Indices,
        is_peak: bool,
    ) -> None:
        self._forces, self._stretches = forces, stretches
        self._values, self._rows, self._is_peak = values, rows, is_peak
        self._taken = {name: self._own(each) for name, each in values.items()}

    def __getitem__(self, name: str) -> Array:
        """Returns a value on each row, or one scalar for all."""
        return self._taken[name]

    def heights(self, request: Request) -> list[Array]:
        """Returns the heights of the loads that state none: the downward and the upward ones."""
        return [self._own(request.values[name]) for name in request.arguments]

    def _own(self, numbers: Numbers) -> Array:
        values = np.asarray(numbers, np.float64)
        if values.shape == (1,):  # arithmetic on a scalar takes a tenth of the time
            return cast(Array, values[0])
        return values if values.shape[-1] in (1, len(self._rows)) else values.take(self._rows, -1)

    @cached_property
    def stiffness(self) -> Stiffness:
        return Stiffness(*(self[f"buckling.{name}"] for name in ("length", "EIy", "GJ", "ECw")))

    @cached_property
    def peak(self) -> Array:
        return OF_DIAGRAMS["peak"](self["Mx"])

    @cached_property
    def is_sound(self) -> Mask:
        """Tells which rows have a moment, and a number for all that the analysis reads."""
        unit, others = self.stiffness.moment_unit, (v for n, v in self._taken.items() if n != "Mx")
        is_stiff = (unit > 0) & (self["buckling.GJ"] >= 0) & (self["buckling.ECw"] >= 0)
        is_known = np.isfinite(sum(others, unit) + self.peak)
        return for_each(is_known & is_stiff & (self.peak > 0), len(self._rows))

    @cached_property
    def stretch_numbers(self) -> Indices:
        """Returns each row's stretch or, in a table, 1 where its stations have places."""
        if self._stretches is None:
            if len(places := self._forces.get(STATION_PLACES, _NONE)) < _NAMED:
                return np.zeros(len(self._rows), np.intp)
            return np.asarray(places[_NAMED - 1, self._rows] > 0, np.intp)
        segments = self._forces[SEGMENT][0].take(self._rows).astype(np.intp)
        return np.asarray(self._stretches.of_segments[segments])

    @cached_property
    def needs_analysis(self) -> Mask:
        return np.isnan(self.under_end_moments) & self.is_sound

    def groups(self, wanted: Mask) -> Iterator[tuple[Indices, tuple[Ends, bool]]]:
        """Yields the wanted rows that have one stretch and one kind of ends, with those ends."""
        stated = self["buckling.ends"]
        for code in _ENDS.keys() & set(stated.ravel().tolist()):
            at = (wanted if stated.size == 1 else wanted & (stated == code)).nonzero()[0]
            numbers = self.stretch_numbers[at]
            for number in set(numbers.tolist()):
                alike = at[numbers == number]
                for first in range(0, len(alike), _ROWS_AT_ONCE):
                    yield alike[first : first + _ROWS_AT_ONCE], _ENDS[code]

    def differs_from_last(self, request: Request) -> Mask:
        """Tells which peaks are not the row before over again. Their size does not matter."""
        is_new: Mask = np.arange(len(self._rows)) == 0
        others = (values for name, values in self._taken.items() if name != "Mx")
        for values in (np.sign(OF_DIAGRAMS["middle"](self["Mx"])), *others, *self.heights(request)):
            if values.size > 1:
                is_new[1:] |= values[1:] != values[:-1]
        return is_new

    @cached_property
    def under_end_moments(self) -> Array:
        """Returns the critical moments of plain beams with a straight diagram, or else NaN."""
        diagram, none = self["Mx"], np.full(len(self._rows), np.nan)
        start, end = OF_DIAGRAMS["start"](diagram), OF_DIAGRAMS["end"](diagram)
        is_plain = self.is_sound
        if len(diagram) > 2:
            sag = np.abs(diagram[:_NAMED] - (start + _ALONG * (end - start))).max(axis=0)
            sag = np.maximum(sag, self.peak - np.maximum(np.abs(start), np.abs(end)))
            is_plain = is_plain & (sag <= _STRAIGHT_WITHIN * self.peak)
        if self._is_peak or not anywhere(is_plain):
            return none
        is_plain = is_plain & (
            (self["buckling.wagner"] == 0)
            & (self["buckling.ends"] == choice_code("forks"))
            & (self["buckling.held_flange"] == choice_code("neither"))
        )
        if self._stretches:
            is_free = np.array([not (each.top or each.bottom) for each in self._stretches.listed])
            is_plain &= is_free[self.stretch_numbers]
        if not anywhere(is_plain):
            return none
        ratios = np.minimum(np.maximum(start * end / self.peak**2, -1.0), 1.0)
        ratios, own = np.where(self["buckling.is_placed"], ratios, 1.0), self.stiffness
        both = (np.where(is_plain, each, 0.0) for each in (ratios, own.warping_share))
        return np.where(is_plain, factors_under_end_moments(*both) * own.moment_unit, none)

    def models(
        self, request: Request, rows: Indices, ends: Ends, is_reversed: bool, place: float | None
    ) -> Iterator[BeamModel]:
        """Yields these rows, of one stretch and kind of ends. `place` is a peak's point load's."""
        stretch = self._stretches.listed[self.stretch_numbers[0]] if self._stretches else None
        loading, greatest = self._loading
        if is_reversed:
            loading = loading.reversed()
        if load := request.load_behind_peak:
            loading, beams = self._behind_peak(request, load, place, loading, ends)
        else:
            beams = self._beams(request, loading)
        units = for_each(self.stiffness.moment_unit * greatest, len(rows))
        is_placed = for_each(self["buckling.is_placed"] == 1, len(rows))
        if len(at := is_placed.nonzero()[0]):
            held = (stretch.top, stretch.bottom) if stretch else ((), ())
            places = ([1 - x if is_reversed else x for x in each] for each in held)
            layout = Restraints(
                ends, *(tuple(x for x in each if x > SAME_POINT) for each in places)
            )
            yield BeamModel(rows[at], beams.only(at), layout, is_reversed, units[at], stretch)
        if len(at) < len(rows):
            own = self._without_places(beams, loading, ends).only(at := np.flatnonzero(~is_placed))
            yield BeamModel(rows[at], own, Restraints(ends), is_reversed, units[at], stretch)

    @cached_property
    def _loading(self) -> tuple[NodeLoading, Array | float]:
        """Returns the loads, scaled to a peak of about 1, and the greatest moment in that scale."""
        number, greatest = self.stretch_numbers[0], 1.0
        if self._stretches:
            shapes, stretch = self._stretches.moments[number], self._stretches.listed[number]
            heights, peak = self._stretches.heights, self.peak
            factors = self._forces[PART_FACTORS].take(self._rows, axis=1)
            if stretch.top or stretch.bottom:  # the row's segment is only a part of it
                peak = np.maximum(peak, np.abs(shapes @ factors).max(axis=0))
            return NodeLoading(shapes, factors / peak, heights), greatest
        diagram = np.broadcast_to(self["Mx"] / self.peak, (len(self["Mx"]), len(self._rows)))
        if self._is_peak:
            signs = np.sign(OF_DIAGRAMS["middle"](diagram))[None]
            return NodeLoading(np.ones((len(NODES), 1)), signs, np.full(1, np.nan)), greatest
        if number:
            places = self._forces[STATION_PLACES].take(self._rows, axis=1)
            places[1:][places[1:] == 0] = np.nan  # which fills up the rows with fewer stations
            at_nodes = rounded_at(NODES, diagram[: len(places)], places)
            return NodeLoading(None, at_nodes, np.full(len(NODES), np.nan)), greatest
        named = with_stations(diagram, max(len(diagram), _NAMED))[:_NAMED]
        shapes, factors = from_stations(), np.vstack([named, bulges(named)])
        if len(diagram) > _NAMED:  # where these miss the peak, the diagram is raised to it
            greatest = np.clip(np.abs(shapes @ factors).max(axis=0), SAME_POINT, 1)
        return NodeLoading(shapes, factors, np.full(len(factors), np.nan)), greatest

    def _behind_peak(
        self, request: Request, load: str, place: float | None, loading: NodeLoading, ends: Ends
    ) -> tuple[NodeLoading, Beams]:
        """Gives each moment of one value the diagram of a load, which peaks at that value."""
        assert loading.shapes is not None
        known, number = self._stretches, self.stretch_numbers[0]
        is_peak = known.is_uniform if known else np.ones(1, bool)
        shape = diagram_of(load, ends, known.share_of_span(number) if known else 1.0, place)
        peaks = (loading.shapes[0] * is_peak) @ loading.factors
        loading = loading._replace(shapes=loading.shapes * np.where(is_peak, shape[:, None], 1))
        beams = self._beams(request, loading)
        # A peak that reads as uplift may be a bare magnitude, or the moment over a support.
        lifts = (peaks < 0 if ends is Ends.FORKS else peaks > 0) & np.isnan(beams.axis)
        if lifts.any() and not (known and known.is_simply_supported):
            turned = np.where(np.outer(is_peak, lifts), -loading.factors, loading.factors)
            pressing = self._beams(request, loading._replace(factors=turned))
            beams = beams._replace(levers=np.maximum(beams.levers, pressing.levers))
        return loading, beams

    @cached_property
    def _sections(self) -> tuple[Array, Array, Array, Array]:
        """Returns all of the beams that is not their loading."""
        numbers, held = np.empty((5, len(self._rows))), self["buckling.held_flange"]
        for at, name in enumerate(("buckling.top", "buckling.bottom", "buckling.wagner")):
            numbers[at] = self[name]
        numbers[:3] /= self.stiffness.height_unit
        numbers[3], numbers[4] = self.stiffness.warping_share, np.nan
        for at, flange in enumerate(FLANGES):
            if anywhere(is_held := held == choice_code(flange)):
                np.copyto(numbers[4], numbers[at], where=is_held)
        return numbers[3], numbers[2], numbers[:2], numbers[4]

    def _beams(self, request: Request, loading: NodeLoading) -> Beams:
        unit, (down, up) = self.stiffness.height_unit, self.heights(request)
        terms, unplaced = [], loading.factors
        if request.keeps_heights and anywhere(is_stated := ~np.isnan(loading.heights)[:, None]):
            stated, (top, bottom) = loading.heights[:, None], self._sections[2]
            heights = np.where(np.isinf(stated), np.where(stated > 0, top, bottom), stated / unit)
            terms.append(loading.loads(np.where(is_stated, unplaced * heights, 0.0)))
            unplaced = unplaced * ~is_stated
        if anywhere(down) or anywhere(up):
            loads = loading.loads(unplaced)
            loads *= (
                np.where(loads < 0, up / unit, down / unit) if anywhere(down != up) else down / unit
            )
            terms.append(loads)
        levers = reduce(np.add, terms) if terms else np.zeros((1, len(self._rows)))
        return Beams(loading.moments, levers, *self._sections)

    def _without_places(self, beams: Beams, loading: NodeLoading, ends: Ends) -> Beams:
        """Returns the worst that a length Lb can carry, if it may lie anywhere on the beam."""
        share, moments = np.minimum(self["buckling.share"], 1), beams.moments
        if ends is not Ends.FORKS:
            # A last brace is no built-in root: the length behind it up to doubles the warping.
            give = np.minimum(1 / share - 1, 1) * beams.warping_share * (ends is Ends.BUILT_IN)
            levers = beams.levers + give * np.maximum(beams.levers, 0)
            return beams._replace(levers=levers * share)
        # The moment is taken as uniform, and of the sign that does the more harm.
        has_weak_side = (moments.min(axis=0) * moments.max(axis=0) < 0) & (beams.wagner != 0)
        hogs = np.where(has_weak_side, beams.wagner > 0, moments.sum(axis=0) < 0)
        hogs = np.where(np.isnan(beams.axis), hogs, beams.axis == beams.flanges[0])
        about_axis = beams.levers - np.nan_to_num(beams.axis) * loading.loads(loading.factors)
        uniform = np.broadcast_to(np.where(hogs, -1.0, 1.0), moments.shape)
        return beams._replace(moments=uniform, levers=spread_evenly(about_axis, share))
