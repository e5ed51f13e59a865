"""Gathers the rows of one member and load, in any order, into diagrams."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.member.loads.tabulated import force_units
from crosscode.member.practice import practice
from crosscode.tables.findings import Findings
from crosscode.tables.forces.force_diagrams import SAME_POINT, GivenDiagrams
from crosscode.tables.grouping import group_rows
from crosscode.tables.layout.mapping import Layout
from crosscode.tables.rows import TableRows

_AS_FAR = 0.98  # two diagrams cover the same length, but for rounding
_DIGITS = 14  # of a position, so that like stations of unlike members stand exactly alike
_AT_STATIONS = "is_end"  # a label of the rows that have been turned, as elements are before joining


def with_end_stations(rows: TableRows, layout: Layout, findings: Findings) -> TableRows:
    """Turns end forces, each start followed by its end, into internal forces at two stations."""
    if _AT_STATIONS in rows.labels:
        return rows
    groups, first = group_rows(_diagram_keys(rows), len(rows))
    is_end = np.ones(len(rows), bool)
    is_end[first] = False
    odd = first[np.bincount(groups) != 2]
    cause = "end forces need two rows for each member and load: the start, then the end"
    findings.fault(rows.members_of(odd), rows.ids[odd], "combination", cause)
    nodes = rows.words("node").codes[first]
    members, earliest = group_rows([rows.members_of(first)], len(first))
    turned = first[nodes != nodes[earliest][members]]
    cause = "this member starts at another node under another load; list the start node first"
    findings.fault(rows.members_of(turned), rows.ids[turned], "node", cause)
    is_reversed = is_end & (not layout.ends_are_internal)
    numbers = {key: np.where(is_reversed, -values, values) for key, values in rows.numbers.items()}
    numbers["station"] = is_end * rows.lengths
    return replace(rows, numbers=numbers, labels={**rows.labels, _AT_STATIONS: is_end})


def gather(rows: TableRows, findings: Findings) -> Iterator[GivenDiagrams]:
    """Yields the diagrams. Rows at one station keep their order, as the sides of a point load."""
    groups, _ = group_rows(_diagram_keys(rows), len(rows))
    order = _in_order(groups, rows.numbers["station"])
    counts = np.bincount(groups)
    starts = np.cumsum(counts) - counts
    _fault_short_diagrams(rows, order[starts], order[starts + counts - 1], findings)
    for count in np.flatnonzero(np.bincount(counts)):
        at = order.take(starts[counts == count] + np.arange(count)[:, None])  # by station, diagram
        stations = rows.numbers["station"].take(at)
        if not (sound := _are_sound(rows, at, stations, findings)).all():
            at, stations = at.compress(sound, axis=1), stations.compress(sound, axis=1)
        if not at.size:
            continue
        spans = stations[-1] - stations[0]
        positions = ((stations - stations[0]) / spans).round(_DIGITS)
        given = {n: rows.numbers[n].take(at) for n in force_units() if n in rows.numbers}
        yield GivenDiagrams(at[0], given, spans, positions)


def _in_order(groups: Indices, stations: Array) -> Indices:
    """Sorts the rows by diagram and station, unless they are so already, as in most exports."""
    steps = np.diff(groups)
    if ((steps > 0) | ((steps == 0) & (np.diff(stations) >= 0))).all():
        return np.arange(len(groups))
    return np.lexsort((stations, groups))


def _fault_short_diagrams(
    rows: TableRows, first: Indices, last: Indices, findings: Findings
) -> None:
    """Faults a diagram that a lost row has shortened. An end offset shortens all alike."""
    stations, members = rows.numbers["station"], rows.members_of(first)
    reach, longest = stations[last] - stations[first], np.zeros(members.max() + 1)
    np.fmax.at(longest, members, reach)
    short = last[reach < _AS_FAR * longest[members]]
    cause = "the stations cover less of this member than under another load; is a row missing?"
    findings.fault(rows.members_of(short), rows.ids[short], "station", cause)


def _diagram_keys(rows: TableRows) -> list[Indices]:
    labels = (rows.words(key).codes for key in ("label", "step") if key in rows.labels)
    return [rows.members.take(rows.owners), *labels]


def _are_sound(rows: TableRows, at: Indices, stations: Array, findings: Findings) -> Mask:
    owners, lengths = rows.owners.take(at), rows.lengths[at[0]]
    first, last, sound = stations[0], stations[-1], np.ones(at.shape[1], bool)

    def fault(where: Mask, key: str, cause: str) -> None:
        found = np.flatnonzero(where)
        sound[found] = False
        causes = [cause.format(*(mm[i] / 1000 for mm in (first, last, lengths))) for i in found]
        findings.fault(rows.members_of(at[-1, found]), rows.ids[at[-1, found]], key, causes)

    reach, allowed = (last - first) / lengths, practice("station_reach")
    fault(
        ~((reach >= allowed["least"]) & (reach <= allowed["greatest"])),
        "station",
        "the stations run from {:.4g} m to {:.4g} m, which cannot be a member {:.4g} m long; check "
        "the units, and that no row is missing",
    )
    fault((owners != owners[0]).any(axis=0), "", "the settings differ between its stations")
    if len(at) > 3:
        repeats = np.diff(stations, axis=0)[[0, -1]] <= SAME_POINT * lengths
        cause = "both end stations stand twice under one name; do two members or loads share it?"
        fault(repeats.all(axis=0), "station", cause)
    return sound
