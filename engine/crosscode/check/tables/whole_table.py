"""Checks a whole table under several codes, or picks members out of it to be checked alone."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from crosscode.arrays import Indices, Texts
from crosscode.check.conditions import as_conditions
from crosscode.check.grounds import unread_keys
from crosscode.check.results import conditions_text
from crosscode.check.tables.blocks import ResultColumns, check_block, gravest, unchecked
from crosscode.errors import InputError, quote, suggest
from crosscode.frozen import frozen
from crosscode.language.model import Outcome, RuleSet, Status
from crosscode.language.vocabulary import vocabulary
from crosscode.member.block import Block
from crosscode.member.bracing import Bracing
from crosscode.member.loads.joined import joined_blocks
from crosscode.member.model import Assumption, Member, as_settings
from crosscode.messages import Message
from crosscode.read.tree import new_fields
from crosscode.tables.findings import Fault, some_of
from crosscode.tables.table import ForceTable, TableContents

ERROR = "error"  # the status of a member with a row that cannot be read
_NO_VERDICT = {Status.MISSING_INPUT.word, Status.NOT_COVERED.word}
_REUSED_BYTES = 32_000_000
_NO_ROWS = Outcome(Status.NOT_COVERED, Message("no row of it could be checked"))

# Gives, for each block in turn, its results under each rule set.
Runner: TypeAlias = Callable[[Iterable[Block], Sequence[RuleSet]], Iterator[list[ResultColumns]]]


@frozen
class CheckedTable:
    """Holds the results of a whole table, and what was found while reading it."""

    frame: pd.DataFrame  # a row for each member, and within that for each code
    codes: list[str]
    rows_read: int
    notes: list[str]
    faults: list[Fault]
    wordings: Collection[str] = ()  # the parts of its reasons and conditions, to be translated

    def by_member(self, column: str) -> NDArray[Any]:
        """Returns a column of the frame with a row for each member and a column for each code."""
        return self.frame[column].to_numpy().reshape(-1, len(self.codes))


def run_here(
    blocks: Iterable[Block], rule_sets: Sequence[RuleSet]
) -> Iterator[list[ResultColumns]]:
    """Checks the blocks one after another, in this process."""
    return ([check_block(block, rule_set) for rule_set in rule_sets] for block in blocks)


def check_blocks(
    table: ForceTable,
    rule_sets: Sequence[RuleSet],
    runner: Runner = run_here,
    show_progress: Callable[[float], None] = lambda share: None,
    optional: Collection[str] = (),
) -> CheckedTable:
    """Reads the table block by block, and keeps what governs each member under each code.

    An `optional` code is left out unless it gives a verdict on every member that is for it.
    """
    # glibc then reuses what is freed of arrays up to this size, and asks the system for less.
    np.empty(_REUSED_BYTES, np.uint8)
    held: list[list[ResultColumns]] = [[] for _ in rule_sets]

    def check(blocks: Iterable[Block]) -> None:
        for found in runner(blocks, rule_sets):
            for parts, results in zip(held, found, strict=True):
                parts.append(results)
                if sum(len(part.members) for part in parts) > 3 * len(parts[0].members):
                    parts[:] = [gravest(parts)]  # memory follows the members, not the rows

    _, contents = table.read(check, show_progress)
    numbers = np.fromiter(contents.members.values(), np.intp, len(contents.members))
    wordings = set(contents.remarks)
    by_code = [
        _columns(contents, numbers, *pair, wordings) for pair in zip(rule_sets, held, strict=True)
    ]
    lacking = [
        rule_set.id
        for rule_set, found in zip(rule_sets, by_code, strict=True)
        if rule_set.id in optional and not _NO_VERDICT.isdisjoint(found["status"])
    ]
    by_code = [own for each, own in zip(rule_sets, by_code, strict=True) if each.id not in lacking]
    rule_sets = [each for each in rule_sets if each.id not in lacking]
    columns = {n: np.stack([each[n] for each in by_code], axis=1).ravel() for n in by_code[0]}
    names = pd.Index(contents.names_as_given).repeat(len(rule_sets))
    frame = pd.DataFrame({"member": names, **columns})
    notes = [*contents.notes, *_unread(table, rule_sets), *_remarks(contents)]
    if lacking:
        ids = ", ".join(lacking)
        notes.append(Message("Left out, as some member gets no verdict: {codes}.", codes=ids))
    frame.attrs["notes"] = list(map(str, notes))
    codes = [rule_set.id for rule_set in rule_sets]
    return CheckedTable(frame, codes, contents.rows_read, notes, contents.faults, wordings)


def pick_members(table: ForceTable, names: Collection[str]) -> list[Member]:
    """Reads some members of a table, which then serve as those of member files do."""
    blocks, contents = table.read(list, only=names)
    known, picked = contents.members, []
    for name in dict.fromkeys(names):
        if name in contents.idle_members:
            raise InputError(table.place, f"describes {quote(name)}, but has no forces for it")
        if name not in known:
            raise InputError(table.place, f"has no member {quote(name)}{suggest(name, known)}")
        if (number := known[name]) in contents.reasons:
            raise InputError(table.place, contents.reasons[number])
        block = joined_blocks([b.where(b.members == number) for b in blocks if number in b.members])
        remarks = (text for text, members in contents.remarks.items() if number in members)
        picked.append(
            Member(
                bracing=Bracing(0.0),
                name=name,
                settings=as_settings(block.inputs, 0),
                cases=block.cases,
                is_combined=not block.cases,
                assumptions=tuple(Assumption("forces", None, "", text) for text in remarks),
                folder=Path(),
                document=new_fields(table.place),
                from_table=block,
            )
        )
    return picked


def _columns(
    contents: TableContents,
    numbers: Indices,
    rule_set: RuleSet,
    parts: list[ResultColumns],
    wordings: set[str],
) -> dict[str, Texts]:
    """Lays out one code's results. A member that no block held can only be an error.

    The frame holds plain texts, so the messages that they are made of are added to `wordings`.
    """
    has_no_rows = ~np.isin(numbers, np.concatenate([numbers[:0], *(p.members for p in parts)]))
    found = gravest([*parts, unchecked(numbers[has_no_rows], _NO_ROWS)])
    found = found.only(np.searchsorted(found.members, numbers))
    standings, (clauses, labels, reasons) = found.standings, found.texts
    has_reason = pd.notna(reasons)
    wordings.update(reasons[has_reason])
    reasons[has_reason] = list(map(str, reasons[has_reason]))
    is_faulty = np.isin(numbers, list(contents.reasons))
    for text, members in contents.remarks.items():
        for row in np.flatnonzero(np.isin(numbers, list(members))):
            reasons[row] = f"{reasons[row]}; {text}" if reasons[row] else str(text)
    for row in np.flatnonzero(is_faulty):
        reasons[row] = contents.reasons[numbers[row]]
    words = np.array([status.word for status in Status], object)
    checks = np.array([*rule_set.contents.checks, None], object)
    is_error, nothing = is_faulty | has_no_rows, np.array(None)
    conditions = np.full(len(numbers), None)
    is_plain = is_error | (standings.statuses != Status.PASS)
    for row in np.flatnonzero(np.isin(numbers, list(found.overturned)) & ~is_plain):
        listed = as_conditions(found.overturned[numbers[row]], rule_set)
        wordings.update(each.assumed for each in listed)
        conditions[row] = conditions_text(listed)
    return {
        "code": np.full(len(numbers), rule_set.id, object),
        "status": np.where(is_error, ERROR, words[standings.statuses]),
        "utilization": np.where(is_error, np.nan, standings.utilizations),
        "check": np.where(is_error, nothing, checks[standings.checks]),
        "clause": np.where(is_error, nothing, clauses),
        "combination": np.where(is_error, nothing, labels),
        "reason": reasons,
        "conditions": conditions,
    }


def _unread(table: ForceTable, rule_sets: Sequence[RuleSet]) -> Iterator[str]:
    """Names the settings that the table gives and no rule of some code reads."""
    codes: dict[tuple[str, ...], list[str]] = {}
    for rule_set in rule_sets:
        inputs = vocabulary().inputs
        own = {
            n for n in table.given_inputs if inputs[n].applies_to({"material": rule_set.material})
        }
        if rule_set.material in table.materials and (unread := unread_keys(own, rule_set)):
            codes.setdefault(unread, []).append(rule_set.id)
    for unread, ids in codes.items():
        yield Message(
            "Given, but read by no rule of {codes}: {keys}.",
            codes=", ".join(ids),
            keys=", ".join(unread),
        )


def _remarks(contents: TableContents) -> Iterator[str]:
    for text, numbers in contents.remarks.items():
        names = [name for name, number in contents.members.items() if number in numbers]
        yield Message("For {members}: {remark}.", members=some_of(names), remark=text)
