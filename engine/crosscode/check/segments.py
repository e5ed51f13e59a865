"""Describes a member file once for each of its unbraced segments."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array
from crosscode.check.flanges import segment_inputs
from crosscode.check.stretches import Stretches
from crosscode.member.block import Block
from crosscode.member.bracing import Bracing, Segment
from crosscode.member.loads.combined_forces import MemberDiagrams
from crosscode.member.mechanics.statics import FREE
from crosscode.member.model import Member
from crosscode.member.practice import practice


class Divided(NamedTuple):
    """Holds a member file as its braces divide it."""

    segments: Sequence[Segment]
    stretches: Stretches
    diagrams: MemberDiagrams
    inputs: Mapping[str, Array]  # by variant, and within that by segment


def by_segment(block: Block, member: Member, bracing: Bracing) -> Divided:
    """Divides a member file. No code bears on that, so it is done once, unless it has variants."""
    if len(block.members) > 1:
        return _divided(block, member, bracing)
    key = (bracing, *block.inputs, *(values.tobytes() for values in block.inputs.values()))
    return member.once(key, partial(_divided, block, member, bracing))


def _divided(block: Block, member: Member, bracing: Bracing) -> Divided:
    segments, stretches = bracing.segments(), Stretches(block, bracing)
    inputs = {name: values.repeat(len(segments)) for name, values in block.inputs.items()}
    inputs |= segment_inputs(block, bracing, member.settings.get("supports") == "cantilever")
    inputs |= _span_inputs(member, bracing, inputs)
    inputs |= stretches.inputs(inputs)
    ends = tuple(each[:2] for each in segments)
    diagrams = member.once((MemberDiagrams, ends), partial(MemberDiagrams, member, ends))
    return Divided(segments, stretches, diagrams, inputs)


def _span_inputs(member: Member, bracing: Bracing, inputs: Mapping[str, Array]) -> dict[str, Array]:
    """Gives each segment of a continuous beam the inputs of its span or overhang."""
    if member.layout is None or not (beam := member.layout.about_x).props:
        return {}
    segments, count = bracing.segments(), len(inputs["length"])
    bays = [beam.bay_at(each.start, each.end) for each in segments]
    spans = np.resize([bay.length for bay in bays], count)
    is_overhang = np.resize([bay.is_overhang for bay in bays], count)
    found = {"span.length": spans, "span.is_overhang": is_overhang.astype(float)}
    if "deflection.ratio" in member.settings:
        limits = inputs["deflection_limit"]
        is_pinned = limits != member.settings["deflection_limit"]
        found["deflection_limit"] = np.where(is_pinned, limits, limits * spans / spans.max())

    ends = zip(beam.ends, (0.0, beam.length), strict=True)
    tips = [at for kind, at in ends if kind == FREE and not bracing.is_section_held_at(at)]
    is_free = np.resize([each.start in tips or each.end in tips for each in segments], count)
    found["free_end"] = np.where(is_free, 1.0, np.nan)
    extents, factor = inputs["diagram_length"], practice("overhang")["unbraced_factor"]
    for name in {"Lb", "bracing.other_Lb"} & inputs.keys():
        unbraced = np.where(np.isnan(inputs[name]), extents, inputs[name])
        found[name] = np.where(is_free & (unbraced >= extents), factor * extents, unbraced)
    return found
