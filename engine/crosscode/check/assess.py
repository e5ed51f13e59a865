"""Sums up a run as the result for one code."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import chain, groupby
from math import isfinite

import numpy as np

from crosscode.check.conditions import conditions_of
from crosscode.check.grounds import assumptions_of, pinned_in, recalled_behind, unread_in
from crosscode.check.loading import scale_rules
from crosscode.check.results import CheckResult, CodeResult, PassCondition
from crosscode.check.run import NO_CHECK, Run, run
from crosscode.evaluate.checks import NOT_NEEDED, least_resistance, limit_states, shared_formulas
from crosscode.evaluate.few_rows import quietly
from crosscode.evaluate.trace import Step, names_in, step_at, steps_behind, trace
from crosscode.language.formula import Formula
from crosscode.language.kinds import Quantity, kind_of
from crosscode.language.model import Citation, Mark, Outcome, RuleSet, Status
from crosscode.language.vocabulary import CheckKind, vocabulary
from crosscode.member.loads.combination import Combination
from crosscode.member.model import Member
from crosscode.read.units import parse_unit


@quietly()
def assess(member: Member, rule_set: RuleSet, imposed: Sequence[Combination] = ()) -> CodeResult:
    """Checks a member under one code, and sums the run up."""
    return result_of(run(member, rule_set, imposed), rule_set, member)


def result_of(
    ran: Run | Outcome,
    rule_set: RuleSet,
    member: Member | None = None,
    with_conditions: bool = True,
    is_whole: bool = True,
) -> CodeResult:
    """Gathers the governing check, the values under it and all that the result rests on.

    Where there was no run, `member` tells which checks the result lists. Unless it `is_whole`, it
    has no resistances, and only the values of the summary tables that bear on the member.
    """
    if isinstance(ran, Outcome):
        return _unchecked(rule_set, ran, member)
    rows, ranked = ran.worst_rows, ran.ranked_checks
    checks = {name: check_result(ran, name, rows[name]) for name in _listed_checks(ran.member)}
    row = ran.reporting_row
    steps = _assuming_steps(ran)
    steps += [step for name in rows if name not in ranked for step in _waivers(ran, name)]
    governing = checks[ranked[0]] if ranked else None
    status = governing.status if governing else NO_CHECK.status.word
    kinds = vocabulary().checks
    strength = next((checks[each] for each in ranked if not kinds[each].is_limit), None)
    is_only_strong = with_conditions and strength and strength.status == "pass" != status
    summaries = tuple(_summaries(ran))
    tables = (table for table in vocabulary().tables if is_whole or table.name in summaries)
    return CodeResult(
        code=rule_set.id,
        status=status,
        utilization=governing.utilization if governing else None,
        reason=governing.reason if governing else NO_CHECK.reason,
        governing=governing,
        resistances=_resistances(ran, row) if is_whole else {},
        checks=checks,
        values={name: _summary_value(ran, name, row) for table in tables for name in table.values},
        values_under=ran.label(row),
        combinations_checked=ran.combinations_checked,
        assumptions=assumptions_of(ran, [*steps, *loading_steps(ran, "assume")]),
        pinned=pinned_in(ran),
        unread=unread_in(ran),
        summaries=summaries,
        conditions=conditions_of(ran) if with_conditions and status == "pass" else (),
        strength=strength,
        strength_conditions=_conditions_of_strength(ran) if is_only_strong else (),
        recalled=_recalled(ran, ranked[0]) if ranked else (),
        title=rule_set.title,
        basis=rule_set.basis,
        revision=rule_set.revision,
        hash=rule_set.hash,
    )


def _recalled(ran: Run, name: str) -> tuple[str, ...]:
    row = ran.worst_rows[name]
    return recalled_behind(ran, name, controlling(ran, name, row), row)


def _conditions_of_strength(ran: Run) -> tuple[PassCondition, ...]:
    contents, kinds = ran.rule_set.contents, vocabulary().checks
    checks = {name: check for name, check in contents.checks.items() if not kinds[name].is_limit}
    narrowed = replace(ran.rule_set, contents=replace(contents, checks=checks))
    return conditions_of(replace(ran, rule_set=narrowed))


def controlling(ran: Run, name: str, row: int) -> Formula | None:
    """Returns the limit state that controls a check on a row."""
    index = int(ran.verdicts[name].limit_states[row])
    return limit_states(ran.rule_set.contents.checks[name])[index] if index >= 0 else None


def check_steps(ran: Run, name: str, row: int) -> list[Step]:
    """Returns the rules behind a check on a row."""
    check = ran.rule_set.contents.checks[name]
    return trace(ran.evaluation, shared_formulas(check) + limit_states(check), row)


def _assuming_steps(ran: Run) -> list[Step]:
    """Returns the rules that assume something behind each check, on its worst row."""
    checks, traced = ran.rule_set.contents.checks, []
    for row, names in groupby(ran.ranked_checks, ran.worst_rows.__getitem__):
        formulas = [shared_formulas(checks[name]) + limit_states(checks[name]) for name in names]
        traced.append((names_in(chain(*formulas)), row))
    return steps_behind(ran.evaluation, traced, "assume")


def loading_steps(ran: Run, mark: Mark | None = None) -> list[Step]:
    """Returns the rules that made the forces, before any check: at least those with a mark."""
    names = ["basis"] if ran.member.is_combined else []
    names += scale_rules(ran.member).values()
    of_factors = ran.combiner.steps(mark=mark) if ran.combiner else []
    return steps_behind(ran.evaluation, [(names, 0)], mark) + of_factors


def check_result(ran: Run, name: str, row: int) -> CheckResult:
    """Describes one check's verdict on one row, with the clause that controls it."""
    verdicts, outcome = ran.verdicts[name], ran.evaluation.outcome
    status, code = Status(verdicts.statuses.item(row)), verdicts.reasons.item(row)
    if status is Status.NOT_APPLICABLE:
        gravest = outcome(max(verdicts.reasons.tolist()))
        if gravest == NOT_NEEDED:
            return _not_needed(name)
        return CheckResult(check=name, status=status.word, reason=gravest.reason)
    utilization = _finite(verdicts.utilizations.item(row))
    found = partial(
        CheckResult,
        check=name,
        status=status.word,
        utilization=utilization,
        combination=ran.label(row),
        segment=None if ran.rule_set.contents.checks[name].in_service else ran.segment(row),
        reason=outcome(code).reason if code else None,
    )
    formula = controlling(ran, name, row)
    step = formula and step_at(ran.evaluation, formula.text, row)
    if not step:
        return found()
    citation = step.citation
    value, limit = _value_and_limit(ran, name, utilization, step, row)
    return found(
        value=value,
        limit=limit,
        clause=clause_of(citation, ran.rule_set),
        limit_state=step.rule.title or step.rule.name,
        evidence="pinned" if step.is_given else citation.evidence,
    )


@cache
def _not_needed(name: str) -> CheckResult:
    reason = vocabulary().checks[name].idle or NOT_NEEDED.reason
    return CheckResult(check=name, status=NOT_NEEDED.status.word, reason=reason)


def _value_and_limit(
    ran: Run, name: str, utilization: float | None, step: Step, row: int
) -> tuple[float | None, float | None]:
    """Returns a force and its resistance, or the two sides of a rule that divides by a limit."""
    check, kind = ran.rule_set.contents.checks[name], vocabulary().checks[name]
    if not utilization:
        return None, None
    if check.demand and ran.verdicts[name].limit_states[row] < len(check.resistances):
        if _has_unit(check.demand, kind.unit, ran):
            demand = abs(ran.evaluation.on_row(check.demand, row))
            return demand, demand / utilization
        return None, None
    formula = step.case.result if step.case else None
    sides = formula.quotient if kind.is_limit and isinstance(formula, Formula) else None
    if sides and _has_unit(sides[1], kind.unit, ran):
        value, limit = (_finite(ran.evaluation.on_row(side, row)) for side in sides)
        return value, limit
    return None, None


def _has_unit(formula: Formula, unit: str, ran: Run) -> bool:
    kind = kind_of(formula, ran.rule_set.graph.kinds)
    return isinstance(kind, Quantity) and kind.dimension in (None, parse_unit(unit).dimension)


def clause_of(citation: Citation, rule_set: RuleSet) -> str:
    """Returns the clause's number or, where that is unknown, the document that is cited."""
    return citation.clause or citation.cite or rule_set.title


def _waivers(ran: Run, name: str) -> list[Step]:
    """Returns the rules that waive a check which the member calls for, since they may assume."""
    verdicts = ran.verdicts[name]
    if max(verdicts.limit_states.tolist()) < 0:
        return []
    _, rows = np.unique(verdicts.reasons, return_index=True)
    formulas = ((controlling(ran, name, row), row) for row in map(int, rows))
    return [s for f, row in formulas if f and (s := step_at(ran.evaluation, f.text, row))]


def _listed_checks(member: Member | None) -> dict[str, CheckKind]:
    """Returns the checks that every result has, and those that go with a force of this member."""
    checks = vocabulary().checks.items()
    return {n: k for n, k in checks if not k.only_with or (member and member.has(k.only_with))}


def _unchecked(rule_set: RuleSet, outcome: Outcome, member: Member | None) -> CodeResult:
    checks, status = _listed_checks(member), outcome.status.word
    return CodeResult(
        code=rule_set.id,
        status=status,
        utilization=None,
        reason=outcome.reason,
        governing=None,
        resistances={k.resistance_key: None for k in checks.values() if k.resistance_key},
        checks={n: CheckResult(check=n, status=status, reason=outcome.reason) for n in checks},
        values=dict.fromkeys(vocabulary().summary),
        values_under=None,
        combinations_checked=0,
        assumptions=(),
        pinned=(),
        recalled=(),
        title=rule_set.title,
        basis=rule_set.basis,
        revision=rule_set.revision,
        hash=rule_set.hash,
    )


def _resistances(ran: Run, row: int) -> dict[str, float | None]:
    checks = ran.rule_set.contents.checks
    return {
        kind.resistance_key: _finite(least_resistance(ran.evaluation, checks[name])[row])
        for name, kind in _listed_checks(ran.member).items()
        if kind.resistance_key
    }


def _summary_value(ran: Run, name: str, row: int) -> float | None:
    formula = ran.rule_set.contents.summary.get(name)
    return _finite(ran.evaluation.on_row(formula, row)) if formula else None


def _summaries(ran: Run) -> Iterator[str]:
    for table in vocabulary().tables:
        if table.when is None or np.count_nonzero(ran.evaluation.result(table.when)):
            yield table.name


def _finite(number: float) -> float | None:
    return float(number) if isfinite(number) else None
