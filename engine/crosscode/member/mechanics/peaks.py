"""Draws the diagrams that a moment of one value may be the peak of."""

import numpy as np

from crosscode.arrays import Array
from crosscode.member.mechanics.twist_modes import NODES, Ends

# Where a point load is tried beside braces on one flange, since one of those may stand under it.
BESIDE_BRACES = tuple(at / 16 for at in range(3, 14))
BESIDE_SPACING = (3 / 16, 3 / 8, 1 / 2)  # braces without places are put on either side of it


def diagram_of(load: str, ends: Ends, share: float, place: float | None = None) -> Array:
    """Returns by node the moment over its peak, under a point load or an evenly spread one.

    Without a place the point load is at a free tip, or else at mid-span. A length between forks is
    the middle `share` of a simple span.
    """
    if ends is not Ends.FORKS:
        return (1 - NODES) ** 2 if load == "spread" else np.maximum(1 - NODES / (place or 1), 0)
    place = place or 0.5
    away = np.maximum(1 - NODES / place, 1 - (1 - NODES) / (1 - place))
    return np.asarray(1 - (share * away) ** (2 if load == "spread" else 1))
