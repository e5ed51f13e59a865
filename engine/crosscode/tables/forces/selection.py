"""Sorts an export's rows: combinations, load cases, envelopes, and what is no load at all."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Indices, Mask
from crosscode.errors import InputError, Place, quote, shorten
from crosscode.messages import Message
from crosscode.read.grid.cells import Words
from crosscode.tables.exports.marks import with_marks
from crosscode.tables.findings import Findings
from crosscode.tables.grouping import as_labels, group_rows
from crosscode.tables.layout.keys import has_word_like, is_like, words_in
from crosscode.tables.layout.mapping import Layout
from crosscode.tables.rows import TableRows

_FACTOR = re.compile(r"[0-9][.,][0-9]")
_LOAD_HINT = "--load NAME=TYPE for each, such as --load Dead=dead, or NAME=skip"


class Selection(NamedTuple):
    """Holds the rows to check."""

    rows: TableRows
    are_cases: bool
    unchecked: TableRows  # load cases that nobody asked to leave out, beside the combinations


def matches(words: Words, patterns: Collection[str]) -> Mask:
    """Tells which rows have a text like any of the patterns."""
    found = (is_like(text, *patterns) for text in words.texts)
    return np.asarray(words.spread(found, bool))


def with_names(rows: TableRows, layout: Layout) -> TableRows:
    """Adds `name`, that of the load or combination, and `step` where a name ends in Max or Min."""
    if "name" in rows.labels:
        return rows
    rows = with_marks(rows, layout)
    names = rows.words("load" if "load" in rows.labels else "combination")
    labels = {**rows.labels, "name": as_labels(names)}
    if "step" not in labels and "station" in rows.numbers:
        stems, steps = zip(*(text.rpartition(" ")[::2] for text in names.texts), strict=True)
        is_step = matches(Words(names.codes, list(steps)), ["max", "min"])
        if is_step.any() and not layout.is_plain:
            labels["name"] = np.where(
                is_step, names.spread(stems, object), np.asarray(labels["name"])
            )
            labels["step"] = np.where(is_step, names.spread(steps, object), "")
    return replace(rows, labels=labels)


def select(
    rows: TableRows,
    counts: Indices,
    layout: Layout,
    typed: Collection[str],
    wanted: Sequence[str],
    place: Place,
    findings: Findings,
) -> Selection:
    """Chooses the rows to check. `typed` are the load cases that have a given type.

    `counts` says how many of the table's rows each stands for.
    """
    names, kinds = rows.words("name"), rows.words("case_type")
    is_mode = matches(kinds, layout.case_types["skip"])
    is_mode |= matches(rows.words("step"), layout.steps["skip"])
    is_combination = matches(kinds, layout.case_types["combination"])
    if "case_type" not in rows.labels:
        is_combination[:] = "load" not in rows.labels and not typed
    are_cases = bool(typed) or "load" in rows.labels
    if wanted:
        if typed:
            raise InputError(place, "give either --combinations or the types of load cases")
        kept, are_cases = matches(names, wanted) & ~is_mode, False
        _refuse_idle_patterns(names, wanted, place)
    else:
        kept = (~is_combination if are_cases else is_combination) & ~is_mode
    _fault_lost_rows(rows, ~kept & ~is_mode, kept, by_type=not wanted, findings=findings)
    if is_mode.any():
        findings.note(
            Message(
                "Mode shapes are not loads, so {count} rows were left out.",
                count=counts[is_mode].sum(),
            )
        )
    others = listed(names, ~kept & ~is_mode)
    if not kept.any() and others and not are_cases:
        raise InputError(place, f"has load cases but no combination: {others}; give {_LOAD_HINT}")
    if others:
        findings.note(Message("Left out, with their rows: {names}.", names=others))
    is_unchecked = ~kept & ~is_mode & (not (wanted or are_cases))
    return Selection(keep(rows, kept, findings), are_cases, rows.only(is_unchecked))


def _fault_lost_rows(
    rows: TableRows, lost: Mask, kept: Mask, by_type: bool, findings: Findings
) -> None:
    """Faults the rows that would be left out for a slip in one of their labels."""
    if not lost.any():
        return
    names = rows.words("name")
    tests = [(matches(names, [""]), "load" if "load" in rows.labels else "combination", "is blank")]
    if by_type and "case_type" in rows.labels:
        cause = "differs from that of other rows of the same name"
        tests.append((matches(rows.words("case_type"), [""]), "case_type", "is blank"))
        tests.append((np.isin(names.codes, names.codes[kept]), "case_type", cause))
    for is_odd, key, cause in tests:
        findings.fault(rows.members_of(lost & is_odd), rows.ids[lost & is_odd], key, cause)


def look_unfactored(names: Collection[str], layout: Layout) -> bool:
    """Tells whether every name is like that of one load case, or of a combination for service."""

    def is_unfactored(name: str) -> bool:
        if has_word_like(name, layout.case_types["service"]):
            return True
        words, has_factor = words_in(name), _FACTOR.search(name) is not None
        is_of_loads = all(is_like(word, *layout.case_types["single_load"]) for word in words)
        return bool(words) and is_of_loads and not has_factor

    return bool(names) and all(map(is_unfactored, names))


def untyped(names: Words, where: Mask, place: Place) -> InputError:
    """Makes the error for load cases that have no type."""
    return InputError(
        place,
        f"these load cases have no type: {listed(names, where)}; add a `type` column or give "
        f"{_LOAD_HINT}; if they are already combined, give --combinations '*'",
    )


def keep(rows: TableRows, kept: Mask, findings: Findings) -> TableRows:
    """Returns the kept rows, and faults a member that loses all, lest it vanish unnoticed."""
    if kept.all():
        return rows
    lost = np.flatnonzero(~np.isin(rows.members, rows.members_of(kept)))
    cause = "every row of this member was left out, so nothing is checked"
    findings.fault(rows.members[lost], rows.described_at[lost], "", cause)
    return rows.only(kept)


def with_step_labels(rows: TableRows) -> TableRows:
    """Adds `label`: the steps of one load case are alternatives, each with a label of its own."""
    names, steps = rows.words("name"), rows.words("step_number")
    if not any(steps.texts):
        return replace(rows, labels={**rows.labels, "label": as_labels(names)})
    groups, first = group_rows([names.codes, steps.codes], len(rows))
    texts = [f"{names.at(r)} (step {steps.at(r)})" if steps.at(r) else names.at(r) for r in first]
    return replace(rows, labels={**rows.labels, "label": as_labels(Words(groups, texts))})


def listed(names: Words, where: Mask) -> str:
    """Lists the distinct names of some rows, for a message."""
    found = [names.texts[code] for code in np.unique(names.codes[where])]
    return shorten(", ".join(found), 300)


def _refuse_idle_patterns(names: Words, patterns: Sequence[str], place: Place) -> None:
    for pattern in patterns:
        if not matches(names, [pattern]).any():
            everything = listed(names, np.ones(len(names.codes), bool))
            raise InputError(place, f"no combination is named like {quote(pattern)}: {everything}")
