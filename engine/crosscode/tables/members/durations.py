"""Marks the combinations that have a load duration only because another one states it."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from crosscode.arrays import Array
from crosscode.language.model import OF_TABLE
from crosscode.tables.grouping import group_rows
from crosscode.tables.rows import TableRows

_KEY, _CARRIED = "load_duration", f"{OF_TABLE}carried_duration"


def with_blanks_marked(rows: TableRows, completed: Mapping[str, Array]) -> TableRows:
    """Gives rows their completed settings, and marks those whose duration came from above."""
    if _KEY in completed:
        is_carried = np.isnan(rows.settings[_KEY]) & ~np.isnan(completed[_KEY])
        completed = {**completed, _CARRIED: np.where(is_carried, 1.0, np.nan)}
    return replace(rows, settings=completed)


def marked_by_combination(rows: TableRows, are_cases: bool) -> TableRows:
    """Unmarks the combinations that state a duration in any of their rows, which are all at hand.

    Among load cases the duration is the member's, so none stays marked.
    """
    if _CARRIED not in rows.settings or np.isnan(marks := rows.settings[_CARRIED]).all():
        return rows
    names = [] if are_cases else [rows.words(key).codes for key in ("combination", "load")]
    groups, _ = group_rows([rows.members[rows.owners], *names], len(rows))
    is_carried = (np.bincount(groups, np.isnan(marks)[rows.owners]) == 0)[groups]
    owners, first = group_rows([rows.owners, is_carried], len(rows))
    kept = rows.owners[first]
    settings = {key: values[kept] for key, values in rows.settings.items()}
    return replace(
        rows,
        owners=owners,
        members=rows.members[kept],
        described_at=rows.described_at[kept],
        settings=settings | {_CARRIED: np.where(is_carried[first], 1.0, np.nan)},
    )
