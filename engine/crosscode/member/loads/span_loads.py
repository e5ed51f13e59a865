"""Reads the loads on a span, and works out the forces that they cause."""

import math
from collections.abc import Iterator, Mapping

from crosscode import limits
from crosscode.errors import InputError, quote
from crosscode.frozen import frozen
from crosscode.member.mechanics.curve import Bracket, Curve
from crosscode.member.mechanics.statics import FIXED, Bay, SupportedBeam, point_load, uniform_load
from crosscode.member.model import LoadPart
from crosscode.member.spans import SpanLayout, read_position
from crosscode.read.quantity import as_quantity, is_quantity
from crosscode.read.tree import Fields, Node, Text, as_fields, as_text

SPAN_KEYS = ("uniform", "point", "end_moments", "uniform_x", "point_x", "end_moments_x")
_NO_MOMENTS = (0.0, 0.0)


@frozen
class SpanLoads:
    """Holds a case's uniform and point loads, each as the moment that it adds to its right."""

    layout: SpanLayout
    down: Curve
    across: Curve
    is_gravity: bool  # so `down` is vertical, and not along the section's y

    @classmethod
    def read(cls, node: Fields, layout: SpanLayout, is_gravity: bool) -> "SpanLoads":
        length = layout.about_x.length
        down, across = (sum(_loads(node, suffix, length), Curve()) for suffix in ("", "_x"))
        return cls(layout, down, across, is_gravity)

    @property
    def along_y(self) -> Curve:
        # Rounded, so that a section on its side has no moment about x.
        return self.down * round(math.cos(self.layout.slope), 12) if self.is_gravity else self.down

    @property
    def down_the_slope(self) -> Curve:
        return self.down * math.sin(self.layout.slope) if self.is_gravity else Curve()

    @property
    def has_points(self) -> bool:
        """Tells whether any is a point load, in either direction."""
        return any(each.power == 1 for each in (*self.down.brackets, *self.across.brackets))

    @property
    def lifts_alone(self) -> bool:
        """Tells whether there are loads along y, and all of them point up."""
        return _lifts(self.down) and not _lifts(self.down * -1)

    def forces(self, node: Fields | None = None) -> dict[str, Curve]:
        """Returns the forces of the loads, and of any end moments in `node`."""
        about_x, about_y = self.layout.about_x, self.layout.about_y
        strong = about_x.moment(self.along_y, _end_moments(node, "end_moments", about_x))
        along_x = self.across + self.down_the_slope
        weak = about_y.moment(along_x, _end_moments(node, "end_moments_x", about_y))
        return {
            **_effects(about_x, "Mx", "y", strong),
            **_effects(about_y, "My", "x", weak),
            "Mx_unsplit": strong,
            "load_shear_y": self.along_y.derivative(),
        }

    def parts(self, height: float | None) -> Iterator[LoadPart]:
        """Yields the share of each span, and what may twist the section."""
        bays = self.layout.about_x.bays
        yield from self._twist(height)
        for number, bay in enumerate(bays if len(bays) > 1 else ()):
            down, across = _within(self.down, bay), _within(self.across, bay)
            if down or across:
                own = SpanLoads(self.layout, down, across, self.is_gravity)
                yield LoadPart(own.forces(), bay=number, lifts=_lifts(down) or _lifts(across))
                yield from own._twist(height, number)

    def _twist(self, height: float | None, bay: int | None = None) -> Iterator[LoadPart]:
        """Yields the loads along x that miss the shear centre. By default only gravity does."""
        loads = self.down_the_slope + self.across if height else self.down_the_slope
        if loads and height != 0:
            moment = self.layout.about_y.moment(loads)
            yield LoadPart({"My": moment, "Vx": moment.derivative()}, scale="twist", bay=bay)


def with_given(
    forces: Mapping[str, Curve], given: Mapping[str, Curve], layout: SpanLayout
) -> dict[str, Curve]:
    """Adds the given forces to those of the span loads. A given moment deflects the span too."""
    added = {
        **given,
        "EI_deflection_y": layout.about_x.deflection(given.get("Mx", Curve())),
        "EI_deflection_x": layout.about_y.deflection(given.get("My", Curve())),
    }
    return {
        name: forces.get(name, Curve()) + added.get(name, Curve()) for name in {**added, **forces}
    }


def unit_weight_forces(layout: SpanLayout) -> dict[str, Curve]:
    """Returns the forces under 1 N/mm, for each section to scale by its own weight."""
    weight = uniform_load(1.0, 0.0, layout.about_x.length)
    return SpanLoads(layout, weight, Curve(), is_gravity=True).forces()


def _effects(beam: SupportedBeam, name: str, direction: str, moment: Curve) -> dict[str, Curve]:
    return {
        name: moment,
        f"V{direction}": moment.derivative(),
        f"EI_deflection_{direction}": beam.deflection(moment),
    }


def _within(loads: Curve, bay: Bay) -> Curve:
    """Returns the loads on one bay. One right over a support counts in the bay before it."""
    points = [
        each
        for each in loads.brackets
        if each.power == 1 and (bay.start < each.start <= bay.end or each.start == bay.start == 0)
    ]
    spread = [each for each in loads.brackets if each.power == 2]
    found = Curve(tuple(points))
    for (half, start, _), (_, end, _) in zip(spread[::2], spread[1::2], strict=True):
        if (start := max(start, bay.start)) < (end := min(end, bay.end)):
            found += uniform_load(-2 * half, start, end)
    return found


def _lifts(loads: Curve) -> bool:
    """Tells whether any load is negative. A uniform one has two brackets, of which one ends it."""
    spread: list[Bracket] = [each for each in loads.brackets if each.power == 2]
    points = [each for each in loads.brackets if each.power == 1]
    return any(each.coefficient > 0 for each in (*points, *spread[::2]))


def _loads(node: Fields, suffix: str, length: float) -> Iterator[Curve]:
    """Yields each load that is not zero."""
    yield from (_uniform(each, length) * 1 for each in _listed(node, f"uniform{suffix}"))
    yield from (_point(each, length) * 1 for each in _listed(node, f"point{suffix}"))


def _listed(node: Fields, key: str) -> list[Node]:
    items = node.listed(key)
    if key in node and not 0 < len(items) <= limits.SPAN_LOADS:
        cause = f"has {len(items)} loads; give 1 to {limits.SPAN_LOADS}"
        raise InputError(node[key].place, cause)
    return items


def _uniform(node: Node, length: float) -> Curve:
    if isinstance(node, Text):
        return uniform_load(_line_load(node), 0.0, length)
    load = as_fields(node).allow_only(["w", "from", "to"])
    start = read_position(load["from"], length) if "from" in load else 0.0
    end = read_position(load["to"], length) if "to" in load else length
    if start >= end:
        raise InputError(load.place, "`from` must lie before `to`")
    return uniform_load(_line_load(load.require("w")), start, end)


def _line_load(node: Node) -> float:
    try:
        return as_quantity(node, "kN/m")
    except InputError:
        if not is_quantity(node, "kN/m2"):
            raise
        cause = "is a load on an area; multiply it by the width that the beam carries, in kN/m"
        raise InputError(node.place, f"{quote(as_text(node))} {cause}") from None


def _point(node: Node, length: float) -> Curve:
    load = as_fields(node).allow_only(["P", "at"])
    force = as_quantity(load.require("P"), "kN")
    return point_load(force, read_position(load.require("at"), length))


def _end_moments(node: Fields | None, key: str, beam: SupportedBeam) -> tuple[float, float]:
    if node is None or key not in node:
        return _NO_MOMENTS
    ends = node.listed(key)
    if len(ends) != 2:
        raise InputError(node[key].place, "takes two moments: at the start and at the end")
    start, end = (as_quantity(moment, "kN*m") for moment in ends)
    for given, value, kind in zip(ends, (start, end), beam.ends, strict=True):
        if value and kind == FIXED:
            raise InputError(given.place, "this end is fixed, so its moment follows from the loads")
    return start, end
