"""Sums a table up in a few rows, so that each of its parts can be treated as the whole would be."""

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from crosscode import limits
from crosscode.arrays import Array, Indices
from crosscode.tables.grouping import group_rows
from crosscode.tables.rows import TableRows

_MEMBER = limits.TABLE_MEMBERS  # a number that no real member has
_OF_ONE_MEMBER = {"node"}  # labels that play no part in choosing rows


class Specimens:
    """Keeps each distinct set of labels, with the signs that each of its forces takes.

    What is done with a row depends on the other rows, such as whether any is of a combination, or
    whether a load case is ever negative. The labels here are codes, of which 0 is a blank.
    """

    def __init__(self, label_keys: Iterable[str]) -> None:
        self._labels = {k: np.zeros(0, np.int32) for k in label_keys if k not in _OF_ONE_MEMBER}
        self._signs: dict[str, Array] = {}  # by key: -1 or 0 for each, then 1 or 0
        self._counts = np.zeros(0, np.intp)  # of the table's rows with each set of labels

    def __len__(self) -> int:
        return len(self._counts)

    def add(self, rows: TableRows) -> None:
        known = len(self)
        both = {k: np.append(v, np.asarray(rows.labels[k])) for k, v in self._labels.items()}
        groups, first = group_rows(both.values(), known + len(rows))
        self._labels = {key: codes[first] for key, codes in both.items()}
        new = (0, len(first) - known)
        counts = np.bincount(groups := groups[known:], minlength=len(first))
        self._counts = np.pad(self._counts, new) + counts
        for key in dict.fromkeys([*self._signs, *rows.numbers]):
            found = np.pad(self._signs.get(key, np.zeros((2, known))), ((0, 0), new))
            for signs, sign, has_sign in zip(found, (-1, 1), (np.less, np.greater), strict=True):
                if key in rows.numbers and not signs[counts > 0].all():
                    signs[groups[has_sign(rows.numbers[key], 0)]] = sign
            self._signs[key] = found

    def before(self, pieces: list[TableRows]) -> list[TableRows]:
        """Puts the specimens before the pieces of a part, as the rows of a member of their own."""
        blank = np.zeros(2 * len(self), np.int32)
        labels = {key: np.tile(codes, 2) for key, codes in self._labels.items()}
        specimens = TableRows(
            ids=blank.astype(np.intp),
            owners=blank.astype(np.intp),
            numbers={key: values.ravel() for key, values in self._signs.items()},
            labels={key: labels.get(key, blank) for key in pieces[0].labels},
            members=np.array([_MEMBER]),
            described_at=np.zeros(1, np.intp),
            settings={key: np.full(1, np.nan) for key in pieces[0].settings},
        )
        return [specimens, *pieces]

    def counts_in(self, part: TableRows) -> Indices:
        """Returns how many of the table's rows each row of a part with specimens counts for."""
        counts = np.zeros(len(part), np.intp)
        counts[: len(self)] = self._counts
        return counts


def with_described(part: TableRows, describe: Callable[[TableRows], TableRows]) -> TableRows:
    """Describes the real members of a part anew, without a copy of their forces."""
    real = describe(without_specimens(part))
    return replace(
        part,
        owners=np.pad(real.owners + 1, (len(part) - len(real), 0)),
        members=np.append(_MEMBER, real.members),
        described_at=np.append(0, real.described_at),
        settings={key: np.append(np.nan, values) for key, values in real.settings.items()},
    )


def without_specimens(rows: TableRows) -> TableRows:
    """Returns the rows of the real members."""
    return rows.of_descriptions(rows.members != _MEMBER)
