"""Tells quickly which rows of a table are alike, and groups them."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from crosscode.arrays import MANY, Array, Indices, Mask, shared
from crosscode.read.grid.cells import Cells, Words

_SAME_WITHIN = 1e-9


def run_starts(columns: Iterable[Cells], rows: int) -> Indices:
    """Finds the rows that may differ from the one above. Comparing is far quicker than hashing."""
    starts = np.zeros(rows, bool)
    starts[:1] = True
    for cells in columns:
        starts[1:] |= _differ(cells[1:], cells[:-1])
        if starts.all():
            break
    return np.flatnonzero(starts)


def alike_within(groups: Indices, first: Indices, columns: Iterable[Cells]) -> bool:
    """Tells whether every row surely has the same cells as the first of its group."""
    return not any(np.any(_differ(cells, cells[first].take(groups))) for cells in columns)


def group_rows(columns: Iterable[Cells], rows: int) -> tuple[Indices, Indices]:
    """Returns the group of each row, and the first row of each group, in order of appearance."""
    columns = list(columns)
    if rows > MANY and len(run_starts((cells[:MANY] for cells in columns), MANY)) < MANY / 2:
        starts = run_starts(columns, rows)
        groups, first = _hashed([cells[starts] for cells in columns], len(starts))
        return groups.repeat(np.diff(starts, append=rows)), starts[first]
    return _hashed(columns, rows)


def _hashed(columns: Iterable[Cells], rows: int) -> tuple[Indices, Indices]:
    groups = np.zeros(rows, np.intp)
    for cells in columns:
        codes, distinct = pd.factorize(cells, use_na_sentinel=False)  # type: ignore[arg-type]
        if len(distinct) > 1:
            groups = pd.factorize(groups * len(distinct) + codes)[0] if groups.any() else codes
    return groups, first_rows(groups)


def first_rows(groups: Indices) -> Indices:
    """Returns the first row of each group, of groups that are numbered in order of appearance."""
    return np.flatnonzero(np.diff(np.maximum.accumulate(groups), prepend=-1))


def as_slice(chosen: Indices | Mask) -> Indices | Mask | slice:
    """Turns a mask of rows that stand together into a slice, by which they need not be copied."""
    if chosen.dtype != bool:
        return chosen
    if not chosen.any():  # an empty slice would keep all the rows in memory
        return np.zeros(0, np.intp)
    start = int(chosen.argmax())
    found = slice(start, start + np.count_nonzero(chosen))
    return found if chosen[found].all() else chosen


def as_labels(words: Words) -> Cells:
    """Makes a column that is quick to read as words again. The texts may repeat."""
    codes, texts = pd.factorize(np.array(words.texts, object))
    return pd.Categorical.from_codes(codes, pd.Index(texts, dtype=object))[words.codes]


def without_repeats(columns: Mapping[str, Array]) -> dict[str, Array]:
    """Keeps one entry of a column that is the same throughout, which saves the evaluator work."""
    return {name: shared(values) for name, values in columns.items()}


def last_where(holds: Mask) -> Indices:
    """Finds for each row the nearest, at or above it, where a condition holds; else -1."""
    return np.maximum.accumulate(np.where(holds, np.arange(len(holds)), -1))


def are_unlike(first: Array, second: Array) -> Mask:
    """Marks the numbers that differ in their bits, so that a blank equals a blank."""
    return np.asarray(first.view(np.int64) != second.view(np.int64))


def are_same(first: Array, second: Array) -> Mask:
    """Marks the numbers that are equal but for rounding."""
    return np.abs(first - second) <= _SAME_WITHIN * np.minimum(np.abs(first), 1e6)


def are_blank(columns: Collection[Array], rows: int) -> Mask:
    """Marks the rows that are blank in all of the columns."""
    blank = np.ones(rows, bool)
    for values in columns:
        blank &= np.isnan(values)
    return blank


def grown(values: NDArray[Any], size: int, filler: float) -> NDArray[Any]:
    """Pads an array to at least that size."""
    return np.append(values, np.full(max(size - len(values), 0), filler, values.dtype))


def _differ(first: Cells, second: Cells) -> Mask | bool:
    if isinstance(first, pd.Categorical) and isinstance(second, pd.Categorical):
        first, second = first.codes, second.codes
    elif first.dtype == np.float64:
        return are_unlike(np.asarray(first), np.asarray(second))
    try:
        return np.asarray(first != second, bool)
    except (TypeError, ValueError):  # pandas' NA is neither equal nor unequal
        return True
