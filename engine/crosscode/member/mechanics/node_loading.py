"""Describes the moments and loads of beams at the nodes of the buckling analysis."""

from functools import cache
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array
from crosscode.member.mechanics.twist_modes import INTERVALS, NODES


class NodeLoading(NamedTuple):
    """Holds moments as a sum of shapes, each with the height of the loads that cause it."""

    shapes: Array | None  # by node and part; None if each part is the moment at one node
    factors: Array  # by part and row
    heights: Array  # by part; NaN if it is not stated

    @property
    def moments(self) -> Array:
        return self.factors if self.shapes is None else self.shapes @ self.factors

    def loads(self, factors: Array) -> Array:
        """Returns the downward load at each node, times the length. The last is on a free tip."""
        moments = factors if self.shapes is None else self.shapes
        loads = np.zeros(moments.shape)
        np.subtract(moments[1:], moments[:-1], out=loads[1:])
        loads[1:-1] -= loads[2:]
        loads *= INTERVALS
        return loads if self.shapes is None else loads @ factors

    def reversed(self) -> "NodeLoading":
        if self.shapes is None:
            return self._replace(factors=self.factors[::-1])
        return self._replace(shapes=self.shapes[::-1])


def spread_evenly(levers: Array, share: Array) -> Array:
    """Returns a uniform load that harms a length as much as the worst such share of the beam can.

    A load harms by the square of the twist under it, which is half a sine wave. That weighs no more
    than counting in full all the loads within half of the length, and no others.
    """
    totals = np.vstack([np.zeros_like(levers[:1]), np.cumsum(levers[1:-1], axis=0)])
    width = np.broadcast_to(np.maximum(share * INTERVALS / 2, 2), totals.shape[1])
    first = np.arange(len(totals))[:, None] + width.astype(np.intp)
    near, far = (
        np.take_along_axis(totals, np.minimum(at, len(totals) - 1), 0) for at in (first, first + 1)
    )
    worst = (near + (far - near) * (width % 1) - totals).max(axis=0)
    return np.broadcast_to(2 * worst * share / INTERVALS, levers.shape)


@cache
def from_stations() -> Array:
    """Returns the weights by which each node follows from five stations and their four bulges."""
    along = 4 * NODES[:, None] - np.arange(5)
    return np.hstack([np.maximum(1 - np.abs(along), 0), np.maximum(along * (1 - along), 0)[:, :4]])
