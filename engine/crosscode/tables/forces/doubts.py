"""Marks the members whose rows leave something open that no other forces could bound."""

from collections import Counter
from dataclasses import replace
from functools import reduce

import numpy as np
import pandas as pd

from crosscode.arrays import Indices
from crosscode.language.functions import choice_code
from crosscode.language.model import OF_TABLE
from crosscode.member.model import TORQUE
from crosscode.member.practice import practice
from crosscode.messages import Message
from crosscode.read.grid.cells import Words
from crosscode.tables.findings import Findings
from crosscode.tables.grouping import run_starts
from crosscode.tables.rows import TableRows

_TUBES = ("box", "pipe")  # whose torsion a code either checks or makes a condition


def with_torque(rows: TableRows) -> TableRows:
    """Makes a force of the column T, unless it is all zeros beside other forces."""
    others = {key: values for key, values in rows.numbers.items() if key != "T"}
    if "T" not in rows.numbers or (others.keys() - {"station"} and not rows.numbers["T"].any()):
        return rows
    return replace(rows, numbers=others | {TORQUE: rows.numbers["T"]})


def with_torsion(rows: TableRows, findings: Findings) -> TableRows:
    """Gives each description its largest torsion, and marks it if that rivals the moments."""
    if TORQUE not in (rows := with_torque(rows)).numbers:
        return rows
    moments = [np.abs(v) for key, v in rows.numbers.items() if key.startswith(("Mx", "My"))]
    figures, torsion = practice("torsion"), np.zeros(len(rows.members))
    largest = np.full(len(rows.members), figures["least"] / figures["share"])
    if moments:
        np.fmax.at(largest, rows.owners, reduce(np.maximum, moments))
    np.fmax.at(torsion, rows.owners, np.abs(rows.numbers[TORQUE]))
    twists = torsion > figures["share"] * largest
    is_tube = np.isin(rows.settings.get("shape", np.nan), [choice_code(word) for word in _TUBES])
    findings.remark(
        rows.members[twists & ~is_tube], Message("torsion is not negligible, and is not checked")
    )
    settings = {**rows.settings, f"{OF_TABLE}torsion": np.where(torsion > 0, torsion, np.nan)}
    return replace(rows, settings=settings).with_doubt("twists", twists)


class UsualLoads:
    """Counts the members that have each combination or case, over all the parts of a table."""

    def __init__(self) -> None:
        self._holders: Counter[str] = Counter()
        self._members = 0

    def add(self, rows: TableRows) -> None:
        members, names = _loads_of_members(rows)
        self._members += len(pd.unique(members))
        holders = np.bincount(names.codes, minlength=len(names.texts)).tolist()
        self._holders.update(dict(zip(names.texts, holders, strict=True)))

    def with_lacking(self, rows: TableRows, findings: Findings) -> TableRows:
        """Marks a member of an export that lacks a combination or case which most others have."""
        usual = {name for name, n in self._holders.items() if n > 1 and 2 * n >= self._members}
        lacks = np.zeros(len(rows.members), bool)
        if any(self._holders[name] < self._members for name in usual):
            members, names = _loads_of_members(rows)
            held = np.bincount(members, names.where(usual.__contains__), rows.members.max() + 1)
            lacks = (held[rows.members] < len(usual)) & np.isin(rows.members, members)
        findings.remark(
            rows.members[lacks], Message("it lacks rows for loads that most other members have")
        )
        return rows.with_doubt("lacks_loads", lacks)


def _loads_of_members(rows: TableRows) -> tuple[Indices, Words]:
    """Lists each pair of a member and a name once."""
    names = rows.words("name")
    starts = run_starts([rows.owners, names.codes], len(rows))
    pairs = pd.unique(rows.members_of(starts) * len(names.texts) + names.codes[starts])
    members, codes = np.divmod(pairs, len(names.texts))
    return members, Words(codes, names.texts)
