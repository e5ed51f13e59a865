"""Checks one block under one code: screens every row, then judges the few that can govern."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Indices, Texts
from crosscode.check.assess import clause_of
from crosscode.check.conditions import Overturned, overturned_in
from crosscode.check.govern import Standings
from crosscode.check.readings import left_open
from crosscode.check.rows import Rows, SetAside, rows_under
from crosscode.check.run import NO_CHECK, Governing, JudgedRows, judged_after, screening_of
from crosscode.evaluate.checks import limit_states
from crosscode.language.formula import Formula
from crosscode.language.model import OF_TABLE, Outcome, RuleSet, Status
from crosscode.member.block import Block


class ResultColumns(NamedTuple):
    """Holds the results of many members under one code, with an entry for each."""

    members: Indices
    standings: Standings
    texts: Texts  # three rows: the clauses, the combinations and the reasons
    overturned: Mapping[int, list[Overturned]] = {}  # by member, if it passes on some condition

    def only(self, entries: Indices) -> "ResultColumns":
        standings = self.standings.only(entries)
        return ResultColumns(
            self.members[entries], standings, self.texts[:, entries], self.overturned
        )


def check_block(block: Block, rule_set: RuleSet) -> ResultColumns:
    """Returns the result of each of its members. This is all that runs on a cluster's workers."""
    parts = [
        unchecked(rows.members, rows.refusal.outcome)
        if isinstance(rows, SetAside)
        else _checked(rows, rule_set)
        for rows in rows_under(rule_set, block)
    ]
    return gravest(parts)


def gravest(parts: Sequence[ResultColumns]) -> ResultColumns:
    """Keeps the result that governs each member, in the order of the members' numbers."""
    members, standings, texts, _ = zip(*parts, strict=True)
    overturned: dict[int, list[Overturned]] = {}
    for part in parts:
        for member, found in part.overturned.items():
            overturned.setdefault(member, []).extend(found)
    joined = Standings._make(map(np.concatenate, zip(*standings, strict=True)))
    whole = ResultColumns(np.concatenate(members), joined, np.hstack(texts), overturned)
    is_done = (np.diff(whole.members) > 0).all()
    return whole if is_done else whole.only(joined.gravest_of_each(whole.members))


def unchecked(members: Indices, outcome: Outcome) -> ResultColumns:
    """Gives all the members one answer that no check made."""
    entry = (False, int(outcome.status), np.nan, -1, 0.0)
    standings = Standings._make(np.full(len(members), value) for value in entry)
    texts = np.array([[None], [None], [outcome.reason]], object)
    return ResultColumns(members, standings, np.tile(texts, len(members)))


def _checked(rows: Rows, rule_set: RuleSet) -> ResultColumns:
    opened = left_open(rows.source, rule_set)
    tests = [test for name in opened if (test := rule_set.contents.conditions[name].only_if)]
    # Forces in reserve call for no check, but a reading of them may overturn a pass.
    if any(name.startswith(OF_TABLE) for name in rows.block.forces):
        no_checks = replace(rule_set, contents=replace(rule_set.contents, checks={}, scope={}))
        screening = screening_of(rows, no_checks, tests, least=np.inf)
        found = unchecked(passing := np.unique(rows.block.members), NO_CHECK)
    else:
        screening = screening_of(rows, rule_set, tests)
        found = gravest(list(map(_results, judged_after(screening, rows, rule_set))))
        passing = found.members[found.standings.statuses == Status.PASS]

    def may_hold(test: Formula) -> Indices:
        return rows.block.members[screening.may_hold[test.text]]

    return found._replace(overturned=overturned_in(rows, rule_set, passing, opened, may_hold))


def _results(judged: JudgedRows) -> ResultColumns:
    found = judged.governing()
    labels = judged.rows.labels(judged.chosen[found.rows])
    labels[found.standings.checks < 0] = None
    texts = np.stack([_clauses(judged, found), labels, _reasons(judged, found)])
    return ResultColumns(found.members, found.standings, texts)


def _clauses(judged: JudgedRows, found: Governing) -> Texts:
    evaluation, rule_set = judged.evaluation, judged.rule_set
    clauses = np.full(len(found.rows), None)
    for position, check in enumerate(rule_set.contents.checks.values()):
        for state, formula in enumerate(limit_states(check)):
            at = (found.standings.checks == position) & (found.limit_states == state)
            if at.any() and (rule := evaluation.rules.get(formula.text)):
                # A negative branch is no case, and takes the rule's own clause from the end.
                cited = [*(case.citation for case in rule.cases), rule.citation, rule.citation]
                texts = np.array([clause_of(citation, rule_set) for citation in cited], object)
                clauses[at] = texts[evaluation.branches_on_rows(rule.name)[found.rows[at]]]
    return clauses


def _reasons(judged: JudgedRows, found: Governing) -> Texts:
    codes, positions = np.unique(found.reasons, return_inverse=True)
    texts = [judged.evaluation.outcome(c).reason if c else None for c in codes.tolist()]
    return np.array(texts, object)[positions]
