"""Finds what the nodes show of the members: lengths, bends, connections and which way is up."""

from dataclasses import dataclass

import numpy as np

from crosscode.arrays import Array
from crosscode.tables.layout.keys import is_like
from crosscode.tables.model.loose_ends import ModelBar
from crosscode.tables.model.sheets import ModelPart, ModelSheets, meaning, parts_of, patterns

_STRAIGHT_WITHIN = 1e-3  # of the length
_LEVEL = 0.01  # an axis that rises or falls by less is horizontal


@dataclass(frozen=True, slots=True)
class MemberLine:
    """Holds what the nodes show of one member."""

    bar: ModelBar
    length: float  # NaN if they do not show it
    is_straight: bool
    points_down: bool  # the axis that runs up its section does


def member_lines(sheets: ModelSheets, members: ModelPart) -> list[MemberLine]:
    """Returns a line for each row of the members."""
    nodes, records = sheets.listing("nodes"), members.records()
    coordinates = _vectors(nodes)
    places = {name: coordinates[at] for name, at in nodes.positions().items()}
    unknown = np.full(3, np.nan)
    paths = [
        np.array([places.get(node, unknown) for node in parts_of(record["nodes"])] or [unknown])
        for record in records
    ]
    chords = np.array([path[-1] - path[0] for path in paths]).reshape(-1, 3)
    lengths = np.linalg.norm(chords, axis=1)
    lengths[lengths == 0] = np.nan
    directions = chords / lengths[:, None]
    down = _pointing_down(sheets, members, directions, np.array([p[0] for p in paths]))
    lines = []
    for at, record in enumerate(records):
        offsets = np.linalg.norm(np.cross(paths[at] - paths[at][0], directions[at]), axis=1)
        segments = parts_of(record["segments"])
        is_straight = all(
            is_like(word, *patterns(members.entry, "straight"))
            for word in filter(None, [*segments, record["line"]])
        )
        if len(segments) > 1 or len(offsets) > 2:
            is_straight &= bool((offsets <= _STRAIGHT_WITHIN * lengths[at]).all())
        own = parts_of(record["nodes"])
        every = {*own, *parts_of(record["inner_nodes"])}
        bar = ModelBar(record["name"], [*own[:1], *own[-1:]], every, directions[at])
        lines.append(MemberLine(bar, float(lengths[at]), is_straight, down[at]))
    return lines


def _vectors(listing: ModelPart) -> Array:
    return np.column_stack([listing.numbers(axis, "length").values for axis in "xyz"])


def _pointing_down(
    sheets: ModelSheets, members: ModelPart, directions: Array, starts: Array
) -> list[bool]:
    """Marks the members whose local z axis points downwards, after its rotation."""
    axis = meaning(sheets.model.section("settings"), "up", sheets.settings.get("up", "")) or "z"
    up = np.eye(3)["xyz".index(axis[-1])] * (-1 if axis.startswith("-") else 1)
    angles, vectors = np.nan_to_num(members.numbers("rotation", "angle").values), _vectors(members)
    words, found = members.words("axes"), []
    for at, x in enumerate(directions):
        kind = meaning(members.entry, "axes", words.at(at))
        given = vectors[at] - starts[at] if kind.endswith("point") else vectors[at] if kind else up
        z = np.cross(x, given) if kind.startswith("y") else given - (given @ x) * x
        z = z * np.cos(angles[at]) + np.cross(x, z) * np.sin(angles[at])
        found.append(bool(z @ up < -_LEVEL * np.linalg.norm(z)))
    return found
