"""Splits the gap in utilization between two codes, by running each under changed conditions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from crosscode.analysis.steps.deciding import DecidingStep, Shown, deciding_steps
from crosscode.analysis.steps.folding import is_bookkeeping
from crosscode.check.assess import check_result
from crosscode.check.results import CheckResult
from crosscode.check.run import Run, run
from crosscode.errors import InputError, Place
from crosscode.language.model import STRENGTH, Outcome, RuleSet
from crosscode.language.vocabulary import english_title, vocabulary
from crosscode.member.loads.combination import Combination
from crosscode.member.model import Member

_LEVELS_NAMED = 3  # of the rules under a check's ratio, where the codes share no name for them


@dataclass(frozen=True, slots=True)
class Stage:
    """Describes one of the runs from which a gap is split."""

    code: str
    loads_of: str  # the code whose combinations it ran under
    nominal: bool  # with every resistance factor at 1
    utilization: float
    check: str
    combination: str
    limit_state: str
    clause: str


@dataclass(frozen=True, slots=True)
class RuleBehind:
    """Names a rule that decides a code's strength, under the same loads and without factors."""

    name: str
    title: str
    case: str  # the label of the one that was taken, if the rule has several
    clause: str
    value: float
    unit: str
    summary: str | None  # the id under which the codes share it, if they do


@dataclass(frozen=True)
class Split:
    """Holds three parts that add up to `gap`, the second code's utilization less the first's."""

    gap: float
    loads: float
    resistance_factors: float
    rest: float
    stages: tuple[Stage, ...]


@dataclass(frozen=True)
class Gap(Split):
    """Holds the split of the whole utilization, that of strength alone, and what is behind it."""

    codes: tuple[str, str]
    without_factors: tuple[str, ...]  # codes whose margin is not in separate factors
    strength: Split | None  # the same, unless deflection or slenderness governs some run
    factors: tuple[Mapping[str, float], ...]  # of each code, those in its check of strength
    rules: tuple[tuple[RuleBehind, ...], ...]  # of each code, those behind the rest


@dataclass(frozen=True, slots=True)
class _Trial:
    """Holds one of the runs, with what was changed for it."""

    ran: Run
    loads_of: str
    nominal: bool

    def gravest(self, of_strength: bool) -> CheckResult | None:
        kinds = vocabulary().checks
        names = [n for n in self.ran.ranked_checks if not (of_strength and kinds[n].is_limit)]
        return check_result(self.ran, names[0], self.ran.worst_rows[names[0]]) if names else None


def gap_between(
    member: Member, first: RuleSet, second: RuleSet, imposed: Sequence[Combination]
) -> Gap:
    """Runs the first code under the second's loads, then both with their factors at 1.

    Where a code has a utilization in strength alone, the whole gap is that in strength.
    """

    def trial(code: RuleSet, loads: Sequence[Combination], of: RuleSet, nominal: bool) -> _Trial:
        at_unity = dict.fromkeys(_factors(code), 1.0) if nominal else {}
        ran = run(replace(member, settings={**member.settings, **at_unity}), code, loads)
        if isinstance(ran, Outcome):
            raise _no_gap(code.id, of.id, ran.reason)
        return _Trial(ran, of.id, nominal)

    start, end = trial(first, imposed, first, False), trial(second, imposed, second, False)
    combinations = end.ran.combinations
    theirs = [replace(c, rule="", formulas=()) for c in combinations if c.kind == STRENGTH]
    nominal = trial(first, theirs, second, True), trial(second, imposed, second, True)
    trials = (start, trial(first, theirs, second, False), *nominal, end)
    factors = _factors_in(trials[1], nominal[0]), _factors_in(end, nominal[1])
    strength, whole = _split(trials, of_strength=True), _split(trials, of_strength=False)
    if strength and all(factors) and len({*factors[0].values(), *factors[1].values()}) == 1:
        # A factor that both have only enlarges the rest.
        alike = replace(strength, resistance_factors=0.0, rest=strength.gap - strength.loads)
        strength, whole = alike, alike if whole == strength else whole
    if (whole := whole or strength) is None:
        found = ((each, each.gravest(False)) for each in (start, end, *trials))
        lacking, check = next((t, c) for t, c in found if c is None or c.utilization is None)
        reason = check.reason if check else "no check applies"
        raise _no_gap(lacking.ran.rule_set.id, lacking.loads_of, reason)
    return Gap(
        **vars(whole),
        codes=(first.id, second.id),
        without_factors=tuple(code.id for code in (first, second) if not _factors(code)),
        strength=strength,
        factors=factors,
        rules=tuple(map(_rules_behind, nominal)),
    )


def _no_gap(code: str, loads_of: str, reason: str | None) -> InputError:
    under = "" if loads_of == code else f" under the combinations of {loads_of}"
    cause = f"{code} gives no utilization{under}, so there is no gap: {reason}"
    return InputError(Place("why"), cause)


def _split(trials: Sequence[_Trial], of_strength: bool) -> Split | None:
    stages = []
    for each in trials:
        if (check := each.gravest(of_strength)) is None or check.utilization is None:
            return None
        found = check.utilization, check.check, check.combination or ""
        rule = check.limit_state or "", check.clause or ""
        stages.append(Stage(each.ran.rule_set.id, each.loads_of, each.nominal, *found, *rule))
    start, same_loads, first, second, end = (stage.utilization for stage in stages)
    rest = second - first
    return Split(end - start, same_loads - start, end - same_loads - rest, rest, tuple(stages))


def _factors(rule_set: RuleSet) -> list[str]:
    return [n for n, rule in rule_set.contents.rules.items() if rule.role == "resistance_factor"]


def _factors_in(factored: _Trial, nominal: _Trial) -> dict[str, float]:
    """Returns the resistance factors of the checks that govern strength with and without them."""
    ran, factors, found = factored.ran, _factors(factored.ran.rule_set), {}
    gravest = (each.gravest(of_strength=True) for each in (factored, nominal))
    for check in dict.fromkeys(each.check for each in gravest if each) if factors else ():
        for step, _ in _in_formulas(ran, check):
            if step.step.rule.name in factors and isinstance(step.figure.value, float):
                found[step.step.rule.name] = step.figure.value
    return found


def _in_formulas(ran: Run, check: str) -> list[tuple[DecidingStep, int]]:
    """Returns the deciding steps whose values enter the ratio, each with its level under it."""
    decision = deciding_steps(Shown(ran), check, ran.worst_rows[check], only_controlling=True)
    levels = dict.fromkeys(decision.ratio.formula.names if decision.ratio else (), 1)
    for step in reversed(decision.steps):  # so that each comes after all that use it
        if step.working and (level := levels.get(step.step.rule.name)):
            for name in step.working.formula.names:
                levels[name] = min(levels.get(name, level + 1), level + 1)
    return [(s, levels[s.step.rule.name]) for s in decision.steps if s.step.rule.name in levels]


def _rules_behind(trial: _Trial) -> tuple[RuleBehind, ...]:
    """Lists the code's own rules that are near the ratio, or that other codes have too."""
    contents, found = trial.ran.rule_set.contents, []
    shared = {formula.text: key for key, formula in contents.summary.items()}
    check = trial.gravest(of_strength=True)
    for step, level in _in_formulas(trial.ran, check.check) if check else ():
        rule, case, value = step.step.rule, step.step.case, step.figure.value
        is_near = level <= _LEVELS_NAMED and not is_bookkeeping(step.citation)
        if rule.role or step.load or rule.name in _forces(trial.ran):
            continue
        if isinstance(value, float) and value != 1 and (is_near or rule.name in shared):
            found.append(
                RuleBehind(
                    name=rule.name,
                    title=english_title(rule.name, rule),
                    case=case.label if case and step.tests else "",
                    clause=step.citation.clause,
                    value=value,
                    unit=step.figure.unit,
                    summary=shared.get(rule.name),
                )
            )
    return tuple(found)


def _forces(ran: Run) -> set[str]:
    summary = ran.rule_set.contents.summary
    return {summary[key].text for key in vocabulary().tables[0].values if key in summary}
