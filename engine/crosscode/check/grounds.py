"""Lists what a result rests on: its assumptions, its pins and the rules that are only recalled."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from crosscode.check.results import PinnedValue
from crosscode.check.run import Run, run
from crosscode.evaluate.checks import shared_formulas
from crosscode.evaluate.trace import Step, names_in, steps_behind
from crosscode.language.formula import Formula
from crosscode.language.model import Graph, Level, Outcome, RuleSet
from crosscode.language.vocabulary import vocabulary
from crosscode.member.model import Assumption, Member
from crosscode.member.settings import as_block, fields_of
from crosscode.messages import Message, translatable
from crosscode.read.units import parse_unit


def assumptions_of(ran: Run, steps: Iterable[Step]) -> tuple[Assumption, ...]:
    """Returns those of the member, of how it was checked, and of the steps."""
    return (
        *ran.member.assumptions,
        *_cases_left_out(ran),
        *_cautious_readings(ran),
        *_assumptions_in(steps, ran.member, ran.rule_set.graph),
    )


def pinned_in(ran: Run) -> tuple[PinnedValue, ...]:
    """Returns each pinned value, and whether it changes a check."""
    rules = ran.rule_set.contents.rules
    return tuple(
        PinnedValue(name, value, base_unit(name, rules[name].unit), _changes_a_check(ran, name))
        for name, value in ran.pins.items()
    )


def _changes_a_check(ran: Run, pinned: str) -> bool:
    others = tuple(pin for pin in ran.member.pins if pin.rule_in(ran.rule_set) != pinned)
    imposed = [each for each in ran.combinations if not each.rule]
    without = run(replace(ran.member, pins=others), ran.rule_set, imposed)
    return isinstance(without, Outcome) or not all(
        np.array_equal(verdict.utilizations, without.verdicts[name].utilizations, equal_nan=True)
        for name, verdict in ran.verdicts.items()
    )


def _cases_left_out(ran: Run) -> Iterator[Assumption]:
    imposed, names = ran.rows.imposed, enumerate(ran.member.case_names)
    left_out = [name for at, name in names if not any(each.factors[at] for each in imposed)]
    if imposed and left_out:
        text = Message("the one imposed leaves out {cases}", cases=", ".join(left_out))
        yield Assumption("combination", None, "", text)


def _cautious_readings(ran: Run) -> Iterator[Assumption]:
    for name, default in ran.rule_set.contents.conditions.items():
        if name in ran.rows.source.inputs and name not in ran.pins:
            assumed = translatable(default.assumed)
            text = Message("to be cautious, it is not assumed that {assumed}", assumed=assumed)
            if default.tried_over:
                text = Message(
                    "to be cautious, {value} is taken as {worst:g}",
                    value=assumed,
                    worst=default.worst,
                )
            yield Assumption(default.input, None, "", text)


def _assumptions_in(steps: Iterable[Step], member: Member, graph: Graph) -> list[Assumption]:
    """Lists one assumption for each rule and reason, with the value that it was first met with."""
    found: dict[tuple[str, str], Assumption] = {}
    for step in steps:
        if not (step.case and step.case.assume):
            continue
        if step.value is None and isinstance(step.case.result, Formula):  # so nothing rests on it
            continue
        entry = vocabulary().inputs.get(step.rule.name)
        if entry and not entry.applies_to(member.settings):  # a test for another shape read it
            continue
        name = step.rule.name
        if entry and entry.field and ("." not in name or entry.level is Level.LOAD_CASE):
            name = entry.field.rpartition(".")[2]
        if step.load is not None and graph.levels[step.rule.name] is Level.LOAD_CASE:
            case = member.cases[step.load]
            if entry and not entry.applies_to(case.settings):
                continue
            name = f"{case.name}.{name}"
        value = None if isinstance(step.value, float) and math.isinf(step.value) else step.value
        assumption = Assumption(
            name, value, base_unit(step.rule.name, step.rule.unit), step.case.assume, step.rule.name
        )
        found.setdefault((name, assumption.text), assumption)
    return list(found.values())


def unread_in(ran: Run) -> tuple[str, ...]:
    """Lists the keys of the member that no rule reads."""
    member = ran.member
    given = {*member.settings, *(name for case in member.cases for name in case.settings)}
    given -= {each.name for each in member.assumptions}  # such as the strengths of a grade
    if "section" in member.document:
        typed = as_block(member.document["section"], "name")
        given -= {entry.name for key, entry in fields_of("section").items() if key not in typed}
    return unread_keys(given, ran.rule_set)


def unread_keys(given: set[str], rule_set: RuleSet) -> tuple[str, ...]:
    """Lists the given inputs that the rule set never reads, a section's properties aside."""
    if not (unread := given - rule_set.graph.used):
        return ()
    entries = (entry for name, entry in vocabulary().inputs.items() if name in unread)
    return tuple(
        entry.field
        for entry in entries
        if entry.field and not (entry.engine_reads or entry.required or entry.agrees)
    )


def recalled_behind(ran: Run, name: str, state: Formula | None, row: int) -> tuple[str, ...]:
    """Lists the recalled rules behind one limit state of a check on a row."""
    contents, combination = ran.rule_set.contents, ran.combination(row)
    used = names_in(filter(None, [*shared_formulas(contents.checks[name]), state]))
    names = _recalled_in(steps_behind(ran.evaluation, [(used, row)], "is_recalled"))
    if ran.combiner and combination.rule:
        names += _recalled_in(ran.combiner.steps(combination, "is_recalled"))
        if contents.combinations[combination.rule].citation.evidence == "recalled":
            names.append(f"combination {combination.rule}")
    return tuple(dict.fromkeys(names))


def _recalled_in(steps: Iterable[Step]) -> list[str]:
    return [s.rule.name for s in steps if s.case and s.case.is_recalled]


def base_unit(name: str, declared: str | None) -> str:
    """Returns the unit, in N and mm, of an input or of a rule with the declared unit."""
    entry = vocabulary().inputs.get(name)
    return parse_unit(entry.unit if entry else declared or "").dimension.base_unit
