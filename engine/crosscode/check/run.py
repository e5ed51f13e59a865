"""Runs a rule set on rows, and gives each row a verdict under each check."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Indices, greatest_of_each
from crosscode.check.govern import Standings
from crosscode.check.readings import budget_of
from crosscode.check.rows import Rows, SetAside, rows_under
from crosscode.errors import InputError
from crosscode.evaluate.checks import Verdicts, judge
from crosscode.evaluate.evaluation import Evaluation, status_of
from crosscode.evaluate.plan import ManyRows
from crosscode.evaluate.screening import Screening
from crosscode.evaluate.trace import Refusal, Step, trace
from crosscode.frozen import frozen
from crosscode.language.formula import Formula
from crosscode.language.functions import EVERYWHERE, anywhere
from crosscode.language.model import STRENGTH, Outcome, RuleSet, Status
from crosscode.member.block import Block
from crosscode.member.loads.combination import Combination
from crosscode.member.loads.combiner import Combiner
from crosscode.member.model import Member, Setting, as_arrays
from crosscode.member.pins import pinned_values
from crosscode.messages import Message

NO_CHECK = Outcome(Status.NOT_APPLICABLE, Message("no check applies"))


class Governing(NamedTuple):
    """Says what governs each member of some judged rows."""

    members: Indices
    rows: Indices
    standings: Standings  # whose check is -1 if the member is refused or no check applies
    reasons: Indices  # for `Evaluation.outcome`; 0 where there is a utilization
    limit_states: Indices


@frozen
class JudgedRows:
    """Judges some rows of any number of members. Each verdict is worked out when first needed."""

    rule_set: RuleSet
    rows: Rows
    chosen: Indices  # those of them that the evaluation holds
    evaluation: Evaluation

    @cached_property
    def verdicts(self) -> Mapping[str, Verdicts]:
        return judge(self.evaluation, self.rule_set.contents.checks)

    @cached_property
    def outside_scope(self) -> Indices:
        """Returns for each row why the rule set does not cover it, or 0 if it does."""
        evaluation = self.evaluation
        reasons = np.zeros(evaluation.rows, np.intp)
        for _, requirement in sorted(self.rule_set.contents.scope.items(), reverse=True):
            if evaluation.result(requirement.requires) is EVERYWHERE:
                continue
            holds = evaluation.formula_on_rows(requirement.requires)
            if holds.reasons is not None:
                reasons = np.maximum(reasons, holds.reasons)
            unmet = evaluation.code_for(Outcome(Status.NOT_COVERED, requirement.reason))
            reasons = np.where(holds.numbers == 0, unmet, reasons)
        return reasons

    @cached_property
    def standings(self) -> Standings:
        """Lists the verdicts of each check in turn, with an entry for each row."""
        return self._standings_under(np.arange(len(self.verdicts)), list(self.verdicts.values()))

    def _standings_under(self, checks: Indices, verdicts: Sequence[Verdicts]) -> Standings:
        utilizations = np.array([each.utilizations for each in verdicts])
        totals = np.add.accumulate(np.fmax(utilizations, 0.0))[-1:]
        return Standings(
            is_refused=np.zeros(utilizations.size, bool),
            statuses=np.concatenate([each.statuses for each in verdicts]),
            utilizations=utilizations.ravel(),
            checks=checks.repeat(self.evaluation.rows),
            totals=totals.repeat(len(verdicts), axis=0).ravel(),
        )

    def all_pass(self) -> bool:
        """Tells whether every row is within the scope, and passes each check that applies."""
        statuses = np.array([each.statuses for each in self.verdicts.values()])
        return statuses.max() <= int(Status.PASS) and not anywhere(self.outside_scope)

    def governing(self) -> Governing:
        """Finds each member's governing check and row, unless the scope leaves the member out."""
        members = self.rows.block.members[self.evaluation.batch.owners]
        unmet = self.outside_scope[greatest_of_each(members, [self.outside_scope])]
        every = list(self.verdicts.values())
        applying = [at for at, each in enumerate(every) if anywhere(each.statuses)] or [0]
        verdicts = [every[at] for at in applying]
        listed = self._standings_under(np.array(applying), verdicts)
        entries = listed.gravest_of_each(np.tile(members, len(verdicts)))
        found, rows = listed.only(entries), entries % self.evaluation.rows
        has_check = (unmet == 0) & (found.statuses != int(Status.NOT_APPLICABLE))
        reasons = np.concatenate([each.reasons for each in verdicts])[entries]
        states = np.concatenate([each.limit_states for each in verdicts])[entries]
        why_none = np.where(unmet > 0, unmet, self.evaluation.code_for(NO_CHECK))
        standings = Standings(
            is_refused=unmet > 0,
            statuses=np.where(has_check, found.statuses, status_of(why_none)),
            utilizations=np.where(has_check, found.utilizations, np.nan),
            checks=np.where(has_check, found.checks, -1),
            totals=found.totals,
        )
        return Governing(
            members[rows], rows, standings, np.where(has_check, reasons, why_none), states
        )

    def combination(self, row: int) -> Combination:
        numbers = self.rows.numbers
        return self.rows.combinations[0 if numbers is None else numbers[self.chosen[row]]]

    def label(self, row: int) -> str:
        """Returns the name of a row's combination."""
        label: str = self.rows.labels(self.chosen[[row]])[0]
        return label

    def segment(self, row: int) -> tuple[float, float] | None:
        """Returns where a row's unbraced segment lies, or None unless braces divide the member."""
        segments, owner = self.rows.segments, self.evaluation.batch.owners[row]
        if len(segments) < 2:
            return None
        start, end, _ = segments[owner % len(segments)]
        return (start, end) if end - start < segments[-1].end else None


@frozen
class Run(JudgedRows):
    """Judges all the rows of one member, so that its result can be traced to the rules."""

    member: Member
    pins: Mapping[str, Setting]

    @property
    def combiner(self) -> Combiner | None:
        return self.rows.combiner

    @property
    def combinations(self) -> Sequence[Combination]:
        return self.rows.combinations

    @property
    def combinations_checked(self) -> int:
        """Counts those for strength. Where a table gives them, each row is one."""
        if self.rows.numbers is None:
            return self.evaluation.rows
        return sum(each.kind == STRENGTH for each in self.combinations)

    @cached_property
    def worst_rows(self) -> Mapping[str, int]:
        """Returns the row that is worst for each check."""
        return dict(zip(self.verdicts, self._ranks.argmin(axis=1).tolist(), strict=True))

    @cached_property
    def ranked_checks(self) -> Sequence[str]:
        """Returns the checks that apply, the governing one first."""
        ranks = dict(zip(self.verdicts, self._ranks.min(axis=1).tolist(), strict=True))
        statuses = {n: self.verdicts[n].statuses.item(row) for n, row in self.worst_rows.items()}
        applying = (name for name, status in statuses.items() if status != Status.NOT_APPLICABLE)
        return sorted(applying, key=ranks.__getitem__)

    @cached_property
    def reporting_row(self) -> int:
        """Returns the governing row among those for strength, under which values are given."""
        ranked = (self.worst_rows[name] for name in self.ranked_checks)
        return next((row for row in ranked if self.combination(row).kind == STRENGTH), 0)

    @cached_property
    def _ranks(self) -> Indices:
        """Returns by check and row how many verdicts are graver."""
        return self.standings.gravest_first().argsort().reshape(len(self.verdicts), -1)


def evaluation_of(
    rows: Rows, rule_set: RuleSet, chosen: Indices | slice = slice(None)
) -> Evaluation:
    """Sets the rule set up on the chosen rows."""
    batch, budget = rows.batch(chosen), budget_of(rows.source)
    return Evaluation(rule_set.contents.rules, rule_set.graph, batch, budget)


def judged_in_chunks(
    rows: Rows,
    rule_set: RuleSet,
    earlier: Evaluation | None = None,
    is_copy: bool = False,
    least: float = 0.0,
) -> Iterator[JudgedRows]:
    """Judges all the rows of a member file, or those of a table that can govern.

    `earlier` has checked the same file, so the values that cannot differ are taken from it. A
    table's rows that pass are left out, unless their utilization is at `least` that.
    """
    if rows.source.member_file:
        evaluation = evaluation_of(rows, rule_set)
        if earlier:
            evaluation.take_over(earlier, is_copy)
        yield JudgedRows(rule_set, rows, np.arange(len(rows.block.owners)), evaluation)
    else:
        yield from judged_after(screening_of(rows, rule_set, least=least), rows, rule_set)


def screening_of(
    rows: Rows, rule_set: RuleSet, tests: Sequence[Formula] = (), least: float = 0.0
) -> Screening:
    """Goes through all the rows of a table."""
    home = evaluation_of(rows, rule_set, np.arange(1))
    every = ManyRows(home, rows.inputs(), rows.block.owners, rows.batch)
    return Screening(every, rule_set.contents, tests, least)


def judged_after(screening: Screening, rows: Rows, rule_set: RuleSet) -> Iterator[JudgedRows]:
    """Judges the rows that a screening has left."""
    for chosen, evaluation in screening.rows_that_may_govern():
        yield JudgedRows(rule_set, rows, chosen, evaluation)


def member_runs(
    member: Member,
    rule_set: RuleSet,
    imposed: Sequence[Combination] = (),
    variants: Sequence[Mapping[str, Setting]] = (),
) -> Iterator[Run | SetAside]:
    """Checks a member as a table of one, or as a table of its variants, numbered from 0.

    `imposed` replaces the combinations for strength. Each variant replaces the member's settings.
    """
    # Under another material's code, a pin's name may well mean something else.
    is_meant = member.settings["material"] == rule_set.material
    pins = pinned_values(member.pins, rule_set) if is_meant else {}
    block = member.from_table
    if block is None:
        settings = [{**variant, **pins} for variant in variants or [member.settings]]
        numbers, cases = np.arange(len(settings)), () if member.is_combined else member.cases
        no_labels = np.full(len(numbers), None)
        block = Block(numbers, as_arrays(*settings), numbers, {}, no_labels, cases, member)
    for rows in rows_under(rule_set, block, imposed):
        if isinstance(rows, SetAside):
            yield rows
        else:
            every = np.arange(len(rows.block.owners))
            yield Run(rule_set, rows, every, evaluation_of(rows, rule_set), member, pins)


def run(member: Member, rule_set: RuleSet, imposed: Sequence[Combination] = ()) -> Run | Outcome:
    """Checks one member, or gives the answer that the rule set has before any check."""
    try:
        return run_or_refuse(member, rule_set, imposed)
    except Refusal as refusal:
        return refusal.outcome


def run_with_verdict(member: Member, rule_set: RuleSet) -> Run | None:
    """Checks one member, but returns None unless the code says `pass` or `fail` of it."""
    try:
        ran = run_or_refuse(member, rule_set)
        return ran if ran.standings.statuses.max() in (Status.PASS, Status.FAIL) else None
    except (Refusal, InputError):  # such as more combinations than the limit
        return None


def run_or_refuse(member: Member, rule_set: RuleSet, imposed: Sequence[Combination] = ()) -> Run:
    """Checks one member, or raises a Refusal that carries the rules behind it."""
    ran = next(member_runs(member, rule_set, imposed))  # any refusal comes first
    if isinstance(ran, SetAside):
        raise ran.refusal
    if reason := int(ran.outside_scope.max()):
        raise Refusal(ran.evaluation.outcome(reason), _unmet_scope(ran))
    return ran


def _unmet_scope(ran: Run) -> list[Step]:
    steps = []
    for requirement in ran.rule_set.contents.scope.values():
        holds = ran.evaluation.formula_on_rows(requirement.requires).numbers == 1
        if not holds.all():
            steps += trace(ran.evaluation, [requirement.requires], int(holds.argmin()))
    return steps
