"""Finds the ends of members that nothing in a model holds sideways, and marks their rows."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array, Mask
from crosscode.tables.layout.keys import WHOLE, force_of, is_like
from crosscode.tables.model.sheets import ModelSheets, parts_of, patterns
from crosscode.tables.rows import TableRows

_SMALL_ANGLE = np.radians(10)  # within which a neighbour or a support hardly holds a member
_NEGLIGIBLE = 0.01  # of the moment, for the axial force times the length
_AXES = ("x", "y", "z")


class ModelBar(NamedTuple):
    """Holds a member as the model connects it."""

    name: str
    ends: Sequence[str]
    nodes: Collection[str]  # all at which others may meet it
    direction: Array  # NaN if its nodes do not show it


class LooseEnd(NamedTuple):
    """Stands for an end that is free, or where only members in line or dangling ones go on."""

    bar: ModelBar
    neighbours: Sequence[str]


def loose_ends(
    sheets: ModelSheets,
    bars: Sequence[ModelBar],
    is_met: Callable[[ModelBar, str], bool] = lambda bar, node: False,
) -> Iterator[LooseEnd]:
    """Yields those that neither a member nor any of the `supports` and `holders` holds.

    `is_met` tells whether an end meets another member where that has no node.
    """
    supports, held = _free_axes(sheets), set[str]()
    for listing in (sheets.read([sheet], "holders") for sheet in sheets.named("holders")):
        held |= {n for key in listing.cells for t in listing.words(key).texts for n in parts_of(t)}
    meeting = defaultdict[str, set[int]](set)
    for number, bar in enumerate(bars):
        for node in bar.nodes:
            meeting[node].add(number)

    def is_anchored(bar: ModelBar, node: str) -> bool:
        return node in held or node in supports or is_met(bar, node)

    # Without the supports, any end may have one.
    dangling = _dangling(bars, meeting, is_anchored) if supports else set()
    for number, bar in enumerate(bars):
        for node in (node for node in bar.ends if node not in held):
            if not ((others := meeting[node] - {number}) or supports):
                continue
            is_supported = node in supports and not _can_sway(bar.direction, supports[node])
            are_in_line = (is_in_line(bars[o].direction, bar.direction) for o in others - dangling)
            if not is_supported and all(are_in_line) and not is_met(bar, node):
                yield LooseEnd(bar, [bars[other].name for other in others])


def _dangling(
    bars: Sequence[ModelBar],
    meeting: Mapping[str, set[int]],
    is_anchored: Callable[[ModelBar, str], bool],
) -> set[int]:
    """Numbers the members that hang from one node, as an arm or a hanger does, and so hold none."""
    found, waiting = set[int](), list(range(len(bars)))
    while waiting:
        if (number := waiting.pop()) in found:
            continue
        bar = bars[number]
        others = {node: meeting[node] - found - {number} for node in bar.nodes}
        if sum(bool(met) or is_anchored(bar, node) for node, met in others.items()) < 2:
            found.add(number)
            waiting += set[int]().union(*others.values())
    return found


def is_in_line(others: Array, direction: Array) -> Mask:
    """Tells whether directions are so near to one that their members do not hold it sideways."""
    return np.asarray(np.abs(others @ direction) > np.cos(_SMALL_ANGLE))


def with_loose_ends(
    rows: TableRows, ends: Sequence[LooseEnd], number_of: Callable[[str], int], are_cases: bool
) -> TableRows:
    """Marks the members with such an end that are compressed, and those that are bent about x.

    An end between two elements that are joined into one member does not count.
    """
    if not ends:
        return rows
    wholes = dict(zip(rows.members.tolist(), rows.settings.get(WHOLE, ()), strict=False))

    def whole(name: str) -> float:
        return float(wholes.get(number_of(name), np.nan))

    outer = (e for e in ends if not any(whole(n) == whole(e.bar.name) for n in e.neighbours))
    is_loose = np.isin(rows.members, [number_of(end.bar.name) for end in outer])
    pushes, moments = np.zeros((2, len(rows.members)))
    for key, values in rows.numbers.items():
        if force_of(key) == "N":
            axial = np.abs(values) if are_cases else -values  # a load case may reverse
            np.fmax.at(pushes, rows.owners, axial * rows.lengths)
        elif force_of(key) == "Mx":
            np.fmax.at(moments, rows.owners, np.abs(values))
    rows = rows.with_doubt("loose_strut", is_loose & (pushes > _NEGLIGIBLE * moments))
    return rows.with_doubt("loose_beam", is_loose & (moments > 1))


def _free_axes(sheets: ModelSheets) -> dict[str, Mask]:
    """Returns for each supported node the axes along which it may move.

    An axis that no support holds is out of a plane model, and so counts as held.
    """
    found: dict[str, Mask] = {}
    for listing in (sheets.read([sheet], "supports") for sheet in sheets.named("supports")):
        free = patterns(listing.entry, "free")
        for record in listing.records():
            is_free = np.array([is_like(record[axis], *free) for axis in _AXES])
            for node in parts_of(record["node"]) or [""]:
                found[node] = is_free & found.get(node, True)
    is_in_model = ~np.all(list(found.values()), axis=0)
    return {node: is_free & is_in_model for node, is_free in found.items()}


def _can_sway(direction: Array, is_free: Mask) -> bool:
    """Tells whether an end can move along the free axes and not stretch its member."""
    along = np.abs(direction[is_free])
    return len(along) > 1 or bool((along < np.sin(_SMALL_ANGLE)).any())
