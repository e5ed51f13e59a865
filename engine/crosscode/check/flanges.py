"""Describes a member once for each flange, and keeps each row on the flanges that it compresses.

A rule set therefore needs to know only `Lb`: that of the flange which the row is about.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.check.readings import without_forces
from crosscode.language.functions import choice_code
from crosscode.language.model import RuleSet
from crosscode.member.block import Block
from crosscode.member.bracing import BOTH, FLANGES, Bracing, Segment
from crosscode.member.mechanics.curve import SAME_POINT, Curve
from crosscode.member.mechanics.diagrams import named_positions
from crosscode.member.model import Member
from crosscode.member.practice import practice

_NOT_GIVEN = np.full(1, np.nan)


def with_columns_marked(block: Block) -> Block:
    """Says which members are columns, whose braces could as well be on either flange."""
    member, inputs = block.member_file, block.inputs
    is_braced = "Lb" in inputs or "bracing.has_lateral_braces" in inputs
    if not is_braced or "bracing.is_column" in inputs or (member and "supports" in inputs):
        return block
    forces, owners = block.forces, block.owners
    if member:
        forces = {name: _at_quarter_points(member, name) for name in ("N", "Mx")}
        owners = np.zeros(len(member.cases), np.intp)
    if not {"N", "Mx"} <= forces.keys():
        return block
    compression, moment = np.zeros((2, 1 if member else len(block.members)))
    np.maximum.at(compression, owners, -forces["N"].min(axis=0))
    np.maximum.at(moment, owners, np.abs(forces["Mx"]).max(axis=0))
    is_column = (compression * inputs["length"] > moment) & np.isnan(inputs.get("supports", np.nan))
    return replace(block, inputs={**inputs, "bracing.is_column": is_column.astype(float)})


def freed_flanges(block: Block, rule_set: RuleSet) -> dict[str, Mask]:
    """Returns, for each flange that a reading frees, the descriptions in which it does."""
    if rule_set.contents.conditions.keys().isdisjoint(block.inputs):
        return {}
    evaluation = without_forces(block, rule_set)
    found = {f: evaluation.on_rows(f"bracing.{f}_is_missed").numbers == 1 for f in FLANGES}
    return {flange: is_freed for flange, is_freed in found.items() if is_freed.any()}


def alike_in_bracing(
    block: Block, stated: Bracing, rule_set: RuleSet
) -> Iterator[tuple[Block, Bracing]]:
    """Groups the variants of a member file whose readings leave them the same restraints."""
    groups: dict[Bracing, Mask] = {}
    freed, count = freed_flanges(block, rule_set), len(block.members)
    if not freed:
        yield block, stated
        return
    for at in range(count):
        bracing = stated.with_free([f for f in freed if freed[f][at]])
        groups.setdefault(bracing, np.zeros(count, bool))[at] = True
    yield from ((block.where(is_in), bracing) for bracing, is_in in groups.items())


def segment_inputs(block: Block, bracing: Bracing, is_cantilever: bool) -> dict[str, Array]:
    """Returns the inputs that differ between segments, for each variant and within it each one."""
    segments, count = bracing.segments(), len(block.members)
    if bracing == Bracing(bracing.length):
        return {}
    stated = np.broadcast_to(block.inputs.get("Lb", _NOT_GIVEN), count)
    unbraced = np.array([_unbraced(each, bracing, stated) for each in segments])
    found = {
        "Lb": unbraced,
        "diagram_length": np.array([[each.end - each.start] for each in segments]),
    }
    if segments[0].flange != BOTH:
        lengths = np.where(np.isnan(unbraced), bracing.length, unbraced)
        found["bracing.other_Lb"] = np.array([lengths[at].max(axis=0) for at in _facing(segments)])
        found["bracing.flange"] = np.array([[choice_code(each.flange)] for each in segments])
    if is_cantilever:
        has_free_tip = not bracing.is_section_held_at(bracing.length)
        found["free_end"] = np.array([[has_free_tip and s.end == bracing.length] for s in segments])
    shape = (len(segments), count)
    return {name: np.broadcast_to(v, shape).T.ravel().astype(float) for name, v in found.items()}


def rows_of_segments(
    block: Block, segments: Sequence[Segment], bracing: Bracing, stated: Bracing, combinations: int
) -> Indices:
    """Returns the rows to keep, of those of each variant, segment and combination in turn."""
    shape, is_top = (-1, len(segments), combinations), [[s.flange == "top"] for s in segments]
    top, bottom = (_compresses(block, flange).reshape(shape) for flange in FLANGES)
    # Where a reading frees one flange the other keeps every row, so that no reading looks better.
    top |= bracing.bottom != stated.bottom
    bottom |= bracing.top != stated.top
    is_kept = np.where(is_top, top, bottom)
    # Where neither flange is compressed, the other forces must still be checked.
    is_kept |= np.logical_and(is_top, _facing(segments) @ ~is_kept)
    return np.flatnonzero(is_kept)


def by_flange(block: Block, freed: Mapping[str, Mask]) -> tuple[Block, Indices, Indices] | None:
    """Describes a table's member twice if its flanges are held differently.

    Also returns where each description and each row came from. Returns None if nothing changes.
    """
    if not (freed or any(f"bracing.{flange}" in block.inputs for flange in FLANGES)):
        return None
    count, length = len(block.members), block.inputs["length"]
    top, bottom = (_spacing(block, flange, freed.get(flange)) for flange in FLANGES)
    of_top, of_bottom = (np.where(np.isnan(each), length, each) for each in (top, bottom))
    differs = of_top != of_bottom
    twice = np.flatnonzero(differs)
    descriptions = np.concatenate([np.arange(count), twice])
    inputs = {name: v if len(v) == 1 else v[descriptions] for name, v in block.inputs.items()}
    inputs["Lb"] = np.concatenate([top, bottom[twice]])
    inputs["bracing.other_Lb"] = np.concatenate([of_bottom, of_top[twice]])
    first = np.where(differs, choice_code("top"), choice_code(BOTH))
    inputs["bracing.flange"] = np.concatenate([first, np.full(len(twice), choice_code("bottom"))])

    keeps_top, keeps_bottom = (freed.get(f, np.zeros(count, bool)) for f in reversed(FLANGES))
    on_bottom = differs[block.owners] & (_compresses(block, "bottom") | keeps_bottom[block.owners])
    on_top = ~on_bottom | _compresses(block, "top") | keeps_top[block.owners]
    second = count + np.cumsum(differs) - 1
    rows = np.concatenate([np.flatnonzero(on_top), np.flatnonzero(on_bottom)])
    owners = np.concatenate([block.owners[on_top], second[block.owners[on_bottom]]])
    described = replace(block, members=block.members[descriptions], inputs=inputs)
    return replace(with_rows(described, rows), owners=owners), descriptions, rows


def with_rows(block: Block, rows: Indices) -> Block:
    """Returns those rows with all the descriptions, even one that is left without any."""
    forces = {name: diagram.take(rows, axis=1) for name, diagram in block.forces.items()}
    return replace(block, owners=block.owners[rows], forces=forces, labels=block.labels[rows])


def _at_quarter_points(member: Member, force: str) -> Array:
    """Returns a force of a member file, by station and then by load case."""
    curves = [case.forces.get(force, Curve()) for case in member.cases]
    return np.array([[c.at(x) for c in curves] for x in named_positions(0, member.bracing.length)])


def _unbraced(segment: Segment, bracing: Bracing, stated: Array) -> Array:
    """Returns a segment's Lb in each variant, or NaN to leave it to the default."""
    own, extent = bracing.stated(segment.flange), segment.end - segment.start
    if own is not None:
        return np.full(len(stated), 0.0 if own.is_continuous else extent)
    return np.fmin(stated, extent) if bracing.hold(segment.flange).points else stated


def _facing(segments: Sequence[Segment]) -> Mask:
    """Tells, for each segment, which of the other flange's segments it overlaps."""
    starts, ends, flanges = map(np.array, zip(*segments, strict=True))
    overlaps = np.minimum.outer(ends, ends) - np.maximum.outer(starts, starts)
    return np.asarray((overlaps > SAME_POINT * ends.max()) & (flanges[:, None] != flanges))


def _spacing(block: Block, flange: str, is_freed: Mask | None) -> Array:
    """Returns a flange's Lb in each description of a table, or NaN to leave it to the default."""
    own = block.inputs.get(f"bracing.{flange}", _NOT_GIVEN)
    spacing = np.where(np.isnan(own), block.inputs.get("Lb", _NOT_GIVEN), own)
    is_free = np.isinf(spacing) if is_freed is None else np.isinf(spacing) | is_freed
    return np.broadcast_to(np.where(is_free, block.inputs["length"], spacing), len(block.members))


def _compresses(block: Block, flange: str) -> Mask:
    """Tells which rows compress a flange, or may do so once their sway moment is amplified."""
    share, found = practice("compressed_flange")["share"], np.zeros(len(block.owners), bool)
    if (total := block.forces.get("Mx")) is None:
        return found
    least = share * np.abs(total).max(axis=0)
    for moment in (block.forces[name] for name in ("Mx", "Mx_lt") if name in block.forces):
        found |= (moment.max(axis=0) if flange == "top" else -moment.min(axis=0)) > least
    return found
