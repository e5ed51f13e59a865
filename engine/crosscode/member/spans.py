"""Reads how a member file's beam is supported: its spans and overhangs, its slope and sag rods."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import accumulate

import numpy as np

from crosscode import limits
from crosscode.errors import FaultKind, InputError, quote
from crosscode.frozen import frozen
from crosscode.member.mechanics.curve import SAME_POINT
from crosscode.member.mechanics.statics import ENDS, FREE, Bay, SupportedBeam
from crosscode.member.model import Setting
from crosscode.member.settings import as_signed
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Fields, Items, Node, Text, as_text

LAYOUT_KEYS = ("spans", "overhangs", "slope")
_SIDES = (("left", "start"), ("right", "end"))
_SHORTEST = 1e-3  # of the length; also by how much the spans may miss it, for rounding


@frozen
class SpanLayout:
    """Holds the beam in each plane of bending, and the tilt of its section in radians."""

    about_x: SupportedBeam
    about_y: SupportedBeam  # which sag rods hold too
    slope: float = 0.0

    @property
    def sag_rods(self) -> list[float]:
        """Returns the places that are propped about y alone."""
        return [at for at in self.about_y.props if at not in self.about_x.props]

    def settings(self) -> dict[str, Setting]:
        """Returns the inputs that tell a rule of the layout."""
        if not self.about_x.props:
            return {}
        return {"span.buckling_length": _buckling_length(self.about_x.bays)}


def lacks_supports(node: Node, cause: str) -> InputError:
    """Returns the fault of a key that only a member with `supports` can have."""
    return InputError(node.place, cause, FaultKind.NEEDS_KEY, ["supports"])


def read_layout(document: Fields, settings: Mapping[str, Setting]) -> SpanLayout | None:
    """Reads the layout of a member with `supports`. Any other has none."""
    bracing = document.section("bracing")
    if "supports" not in settings:
        stated = [document[key] for key in LAYOUT_KEYS if key in document]
        for node in [*stated, *([bracing["sag_rods"]] if "sag_rods" in bracing else [])]:
            raise lacks_supports(node, "describes the span, so the member needs `supports`")
        return None
    beam = _beam(document, str(settings["supports"]), float(settings["length"]))
    rods = _sag_rods(bracing["sag_rods"], beam) if "sag_rods" in bracing else []
    return SpanLayout(
        beam, replace(beam, props=tuple(sorted([*beam.props, *rods]))), _slope(document)
    )


def read_position(node: Node, length: float) -> float:
    """Reads a distance from the start of the member."""
    position = as_signed(node, "m", "non_negative")
    if position > length * (1 + SAME_POINT):
        raise InputError(node.place, "lies beyond the end of the member")
    return min(position, length)


def overhang_nodes(document: Fields) -> list[Node | None]:
    """Returns what the file gives for the overhang at the start, and for that at the end."""
    if (node := document.get("overhangs")) is None:
        return [None, None]
    if isinstance(node, Items) and len(node) == 2:
        return list(node)
    if not isinstance(node, Fields):
        raise InputError(node.place, "takes two lengths, at the start and the end: [0 m, 1.5 m]")
    node.allow_only([key for side in _SIDES for key in side])
    for key, other in _SIDES:
        if key in node and other in node:
            raise InputError(node[other].place, f"means the same as `{key}`; give one of them")
    return [node.get(key, node.get(other)) for key, other in _SIDES]


def _beam(document: Fields, supports: str, length: float) -> SupportedBeam:
    if supports not in ("simple", "continuous"):
        for node in (document[key] for key in ("spans", "overhangs") if key in document):
            cause = "applies only where supports is simple or continuous"
            raise InputError(node.place, cause, FaultKind.CONFLICT, ["supports"])
        return SupportedBeam(length, ENDS[supports])
    left, right = (_part(node, length, "non_negative") for node in overhang_nodes(document))
    spans = _spans(document, supports, length, left + right)
    # Dropping the last bits puts a load that is typed at a support right over it.
    points = [float(f"{at:.14g}") for at in accumulate([left, *spans])]
    start, end = ENDS[supports]
    ends = (FREE if left else start, FREE if right else end)
    return SupportedBeam(length, ends, tuple(points[0 if left else 1 : None if right else -1]))


def _spans(document: Fields, supports: str, length: float, overhangs: float) -> list[float]:
    if supports == "simple" and "spans" not in document:
        if length - overhangs < _SHORTEST * length:
            cause = "leave no span; `length` is that of the whole member, overhangs included"
            raise InputError(document["overhangs"].place, cause, FaultKind.CONFLICT, ["length"])
        return [length - overhangs]
    place, nodes = document.require("spans").place, document.listed("spans")
    if supports == "simple" and len(nodes) != 1:
        cause = "a simple beam has one span; write `supports: continuous`"
        raise InputError(place, cause, FaultKind.CONFLICT, ["supports"])
    if not 0 < len(nodes) <= limits.SPANS:
        raise InputError(place, f"has {len(nodes)} spans; give 1 to {limits.SPANS}")
    spans = [_part(node, length, "positive") for node in nodes]
    if abs((total := sum(spans) + overhangs) - length) > _SHORTEST * length / 2:
        cause = f"add up to {total / 1000:g} m with any overhangs"
        cause += f", but `length` is {length / 1000:g} m"
        raise InputError(place, cause, FaultKind.CONFLICT, ["length", "overhangs"])
    return spans


def _part(node: Node | None, length: float, sign: str) -> float:
    part = 0.0 if node is None else as_signed(node, "m", sign)
    if node is not None and 0 < part < _SHORTEST * length:
        raise InputError(node.place, "is under a thousandth of the length; check the unit")
    return part


def _sag_rods(node: Node, beam: SupportedBeam) -> list[float]:
    """Reads a count of rods, equally spaced in each span, or their positions."""
    if isinstance(node, Items):
        if len(node) > limits.SAG_RODS * limits.SPANS:
            cause = f"has {len(node)} rods; the limit is {limits.SAG_RODS * limits.SPANS}"
            raise InputError(node.place, cause)
        rods = [read_position(each, beam.length) for each in node]
        if np.diff(sorted([0, *beam.props, *rods, beam.length])).min() < _SHORTEST * beam.length:
            raise InputError(node.place, "a rod stands at an end, at a support or at another rod")
        return rods
    if (text := as_text(node).strip()) not in map(str, range(limits.SAG_RODS + 1)):
        forms = f"a count from 0 to {limits.SAG_RODS} for each span, nor positions such as [3 m]"
        raise InputError(node.place, f"{quote(text)} is neither {forms}")
    shares = np.linspace(0, 1, int(text) + 2)[1:-1].tolist()
    spans = (bay for bay in beam.bays if not bay.is_overhang)
    return [bay.start + share * bay.length for bay in spans for share in shares]


def _slope(document: Fields) -> float:
    if "slope" not in document:
        return 0.0
    text = as_text(document["slope"])
    if "forces" in document:
        cause = "needs `loads`, whose types tell gravity from wind"
        raise InputError(text.place, cause, FaultKind.NEEDS_KEY, ["loads"])
    typed = text.strip().replace("°", " deg")
    if typed.endswith("%"):
        slope = math.atan(as_quantity(Text.at(typed[:-1], text.place), "") / 100)
    else:
        slope = as_quantity(Text.at(typed, text.place), "")
        if slope and not typed[-1].isalpha():
            raise InputError(text.place, f"{quote(text)} has no unit; write it in deg or %")
    if not 0 <= slope <= math.pi / 2 * (1 + SAME_POINT):
        raise InputError(text.place, f"{quote(text)} is outside 0 to 90 deg")
    return slope


def _buckling_length(bays: list[Bay]) -> float:
    """Bounds the effective length: a span with two equal overhangs buckles as one pinned bar."""
    return max(
        bay.length
        + 2 * max(each.length * each.is_overhang for each in bays[max(at - 1, 0) : at + 2])
        for at, bay in enumerate(bays)
        if not bay.is_overhang
    )
