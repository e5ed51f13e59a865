"""Holds forces at a table's own stations, and lays them out as `language.functions` takes them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np

from crosscode.arrays import Array, Indices, picked, shared
from crosscode.member.loads.tabulated import SWAY_SPLIT, force_units
from crosscode.tables.layout.keys import STATION_SUFFIXES
from crosscode.tables.rows import TableRows

SAME_POINT = 1e-6  # of the length
_ENDS, _HALVES = ("_a", "_b"), ("_a", "_mid", "_b")


@dataclass(frozen=True, slots=True)
class GivenDiagrams:
    """Holds diagrams as the table gives them, each made of one or more rows."""

    rows: Indices  # for each, one of those
    values: Mapping[str, Array]  # by station, then by diagram
    spans: Array  # from the first station to the last
    positions: Array | None = None  # as fractions of the span; None for columns such as Mx_mid

    def only(self, chosen: Indices) -> "GivenDiagrams":
        return replace(
            self,
            rows=self.rows[chosen],
            values={name: values.take(chosen, axis=1) for name, values in self.values.items()},
            spans=self.spans[chosen],
            positions=None if self.positions is None else self.positions.take(chosen, axis=1),
        )

    def stations_of(self, values: Array) -> Array:
        """Returns where some values stand. Columns are evenly spaced."""
        return _evenly(len(values)) if self.positions is None else shared(self.positions)


def station_columns(name: str, present: Collection[str]) -> list[str]:
    """Lists a force's keys in order along the member. Raises ValueError with the cause."""
    suffixes = tuple(suffix for suffix in ("", *STATION_SUFFIXES) if name + suffix in present)
    if suffixes not in ((), ("",), _ENDS, _HALVES, STATION_SUFFIXES):
        raise ValueError(
            f"give {name} alone, or {name}_a and {name}_b; with those may come {name}_mid, and "
            f"with that both {name}_quarter and {name}_three_quarter"
        )
    return [name + suffix for suffix in suffixes]


def from_columns(rows: TableRows) -> GivenDiagrams:
    """Makes a diagram of each row's columns, such as Mx_a and Mx_b."""
    values = {}
    for name in force_units():
        if columns := [rows.numbers[key] for key in station_columns(name, rows.numbers)]:
            values[name] = np.stack(columns) if columns[1:] else columns[0][None]
    parts = {name: values[name] for name in SWAY_SPLIT if name in values}
    most = max(map(len, parts.values()), default=0)
    for name, part in parts.items():  # so that they can be added up
        if 1 < len(part) < most:
            values[name] = straight_at(part, locate(_evenly(len(part)), _evenly(most)))
    return GivenDiagrams(np.arange(len(rows)), values, rows.lengths)


def locate(stations: Array, places: Array) -> tuple[Indices, Array]:
    """Returns the interval that each place is in, and how far along it, from 0 to 1."""
    if len(stations) == 2:
        return np.zeros((1, 1), np.intp), places
    # Where the diagrams agree on the intervals, as they mostly do, one column stands for all.
    inner, reach = stations[1:-1], places + SAME_POINT
    before = _passed(inner.max(axis=1, keepdims=True), reach.min(axis=1, keepdims=True))
    if (
        before != _passed(inner.min(axis=1, keepdims=True), reach.max(axis=1, keepdims=True))
    ).any():
        before = _passed(inner, reach)
    left, right = picked(stations, before), picked(stations, before + 1)
    return before, np.clip((places - left) / np.maximum(right - left, SAME_POINT), 0, 1)


def straight_at(values: Array, located: tuple[Indices, Array]) -> Array:
    """Returns the values at located places, on straight lines between the stations."""
    before, share = located
    return np.asarray(picked(values, before) + picked(np.diff(values, axis=0), before) * share)


def _passed(stations: Array, places: Array) -> Indices:
    """Counts the stations at or before each place."""
    count = np.zeros((len(places), max(stations.shape[1], places.shape[1])), np.int32)
    for station in stations:
        count += station <= places
    return count.astype(np.intp)


def _evenly(count: int) -> Array:
    return np.linspace(0.0, 1.0, count)[:, None]
