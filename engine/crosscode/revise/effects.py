"""Finds what a revision does to a member, and which change does it, by undoing each in turn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf, isclose

from crosscode import limits
from crosscode.check.assess import check_steps, loading_steps, result_of
from crosscode.check.results import CheckResult, CodeResult
from crosscode.check.run import Run, run
from crosscode.errors import InputError
from crosscode.language.faults import Faults
from crosscode.language.graph import check_graph, same_rules
from crosscode.language.model import Outcome, RuleSet
from crosscode.member.model import Member
from crosscode.revise.changes import Change

SAME_WITHIN = 1e-9


@dataclass(frozen=True, slots=True)
class Cause:
    """Says what one change does to a check, alone and when undone."""

    change: Change
    alone: CheckResult | None  # the check under the old rule set with only this change
    undone: CheckResult | None  # and under the new one with only this change undone


@dataclass(frozen=True, slots=True)
class Effect:
    """Holds a member's results before and after a revision, and the changes behind the move."""

    member: str
    before: CodeResult
    after: CodeResult
    moved: tuple[str, ...]  # the checks whose result differs; the causes are those of the first
    causes: tuple[Cause, ...]  # the most responsible first

    @property
    def flips(self) -> bool:
        return self.before.status != self.after.status


def effect_on(
    member: Member,
    old: RuleSet,
    new: RuleSet,
    changes: Sequence[Change],
) -> Effect:
    """Checks a member under both rule sets, and ranks the changes by their part in the move."""
    runs = run(member, old), run(member, new)
    before, after = result_of(runs[0], old, member), result_of(runs[1], new, member)
    distances = {name: _distance(before.checks[name], after.checks[name]) for name in after.checks}
    governing = [result.governing.check for result in (after, before) if result.governing]
    moved = sorted(
        (name for name, distance in distances.items() if distance),
        key=lambda name: ((*governing, name).index(name), -distances[name]),
    )
    if not moved:
        return Effect(member.name, before, after, (), ())
    check = moved[0]
    involved = {entry for ran in runs for entry in _entries_used(ran, check, changes)}
    suspects = [change for change in changes if _may_matter(change, involved)]
    causes = []
    for change in suspects[: limits.SUSPECTS]:
        hybrids = _with_entry_of(new, old, change), _with_entry_of(old, new, change)
        alone, undone = (_check_under(h, member, check) if h else None for h in hybrids)
        if _distance(alone, before.checks[check]) or _distance(undone, after.checks[check]):
            causes.append(Cause(change, alone, undone))
    causes.sort(key=lambda cause: -_share(cause, before.checks[check], after.checks[check]))
    return Effect(member.name, before, after, tuple(moved), tuple(causes))


def _check_under(rule_set: RuleSet, member: Member, check: str) -> CheckResult:
    ran = run(member, rule_set)
    return result_of(ran, rule_set, member, with_conditions=False, is_whole=False).checks[check]


def _share(cause: Cause, before: CheckResult, after: CheckResult) -> float:
    """Returns a change's part of the move: the mean of making it first, and of making it last."""

    def progress(check: CheckResult | None, if_unknown: float) -> float:
        if check is None:
            return if_unknown
        start, here, end = before.utilization, check.utilization, after.utilization
        if start is None or here is None or end is None or start == end:
            return float(_distance(check, before) > 0)
        return (here - start) / (end - start)

    return (progress(cause.alone, 0.0) + 1 - progress(cause.undone, 1.0)) / 2


def _distance(first: CheckResult | None, second: CheckResult) -> float:
    if first is None:
        return 0.0
    if first.utilization is None or second.utilization is None:
        return (
            0.0 if (first.status, first.utilization) == (second.status, second.utilization) else inf
        )
    same = isclose(first.utilization, second.utilization, rel_tol=SAME_WITHIN)
    return 0.0 if same else abs(first.utilization - second.utilization)


def _entries_used(
    ran: Run | Outcome, check: str, changes: Sequence[Change]
) -> Iterator[tuple[str, str]]:
    """Yields the section and name of each entry behind a check. Any may be behind a refusal."""
    if isinstance(ran, Outcome):
        yield from ((c.section, c.name) for c in changes)
        return
    row = ran.worst_rows[check]
    yield "checks", check
    yield "combinations", ran.combination(row).rule
    for step in check_steps(ran, check, row) + loading_steps(ran):
        yield "rules", step.rule.name


def _may_matter(change: Change, involved: set[tuple[str, str]]) -> bool:
    """Rules out a rule that came or went, which acts only through a changed one that uses it."""
    kinds = ("changed",) if change.section == "rules" else ("changed", "added", "removed")
    return change.kind in kinds and (change.section, change.name) in involved


def _with_entry_of(donor: RuleSet, base: RuleSet, change: Change) -> RuleSet | None:
    """Returns the base with one entry of the donor, or None if that does not fit its rules."""
    if change.section == "header":
        return replace(base, **{change.name: getattr(donor, change.name)})
    contents = replace(base.contents, rules={**donor.contents.rules, **base.contents.rules})
    entries = dict(getattr(contents, change.section))
    entries.pop(change.name, None)
    if (entry := getattr(donor.contents, change.section).get(change.name)) is not None:
        entries[change.name] = entry
    contents = replace(contents, **{change.section: entries})
    try:
        same = same_rules(contents, base.contents)
        graph = check_graph(contents, Faults(), earlier=base.graph, same=same)
    except InputError:
        return None
    return replace(base, contents=contents, graph=graph)
