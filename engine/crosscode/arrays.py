"""Names the kinds of NumPy array that the engine passes around, and picks entries by group."""

from collections.abc import Iterable
from typing import Any, NewType, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]
Texts: TypeAlias = NDArray[np.object_]  # of str or None

Entry = TypeVar("Entry", bound=np.generic)
_Members = NewType("_Members", int)
_Rows = NewType("_Rows", int)
# mypy takes any array above for either of these, but never one of these for the other.
ByMember: TypeAlias = np.ndarray[tuple[_Members], np.dtype[Entry]]
ByRow: TypeAlias = np.ndarray[tuple[_Rows], np.dtype[Entry]]
Diagram: TypeAlias = np.ndarray[tuple[int, _Rows], np.dtype[np.float64]]  # by station, then by row
# A condition is boolean if it is known everywhere, and else 1, 0 or NaN for "unknown".
Truth: TypeAlias = NDArray[np.bool_ | np.float64]
Numbers: TypeAlias = Array | Truth  # a formula's value: a quantity, a diagram or a condition

MANY = 5_000  # rows; for fewer, a short cut costs more than it saves


def distinct(values: NDArray[Entry]) -> NDArray[Entry]:
    """Returns each value once, in order. Alone, np.unique would import NumPy's masked arrays."""
    return np.unique(values, return_counts=True)[0]


def for_each(values: NDArray[Entry], count: int) -> NDArray[Entry]:
    """Returns so many entries, of values that may have one for all. It is not to be written to."""
    if values.shape == (count,):
        return values
    return (
        values.repeat(count)
        if values.size == 1 and count < MANY
        else np.broadcast_to(values, count)
    )


def telling_sum(numbers: NDArray[Any]) -> float:
    """Returns a sum that is NaN if any entry is, and finite only if all are.

    BLAS is the quickest way, until it starts threads.
    """
    return float(numbers.dot(numbers) if len(numbers) < MANY else numbers.sum())


def greatest_of_each(groups: Indices, keys: Iterable[Array | Indices | Mask]) -> Indices:
    """Returns the position of each group's greatest entry, in the order of the groups.

    A later key settles a tie in the earlier ones. Of entries that are level in all, the first wins.
    """
    level, count = np.arange(len(groups)), groups.max(initial=0) + 1
    for key in keys:
        values, greatest = key[level].astype(np.float64), np.full(count, -np.inf)
        np.maximum.at(greatest, groups, values)
        is_level = values == greatest[groups]
        level, groups = level[is_level], groups[is_level]
    return level[np.unique(groups, return_index=True)[1]]


def picked(values: Array, stations: Indices) -> Array:
    """Returns each diagram's values at some stations, which may be the same for all."""
    if stations.shape[1] == 1:
        return values[stations[:, 0]]
    width = values.shape[1]
    return np.asarray(values.take(stations * width + np.arange(width)))


def shared(values: Array) -> Array:
    """Keeps one entry, or one diagram, if all have the same bits, so that it costs nothing.

    A blank is therefore the same as another blank.
    """
    first = values[..., :1]
    return first if (values.view(np.int64) == first.view(np.int64)).all() else values
