"""Follows one row of an evaluation back through the branches that it took."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from crosscode.evaluate.evaluation import Evaluation
from crosscode.evaluate.values import GIVEN, NO_CASE
from crosscode.language.formula import Formula
from crosscode.language.functions import choice_code
from crosscode.language.kinds import Choice, Condition
from crosscode.language.model import Case, Mark, Outcome, Rule


class Step(NamedTuple):
    """Holds how one rule came by its value on one row."""

    rule: Rule
    case: Case | None  # None if it was given or no case applied
    value: float | bool | str | None
    is_given: bool  # by the member file, as an input or a pin
    failed: tuple[Case, ...]  # the cases whose conditions did not hold
    load: int | None  # the load case, if the value is one of a load case

    @property
    def formulas(self) -> list[Formula]:
        """Returns the conditions that were tested, and the formulas of the case taken."""
        tested = [case.when for case in self.failed if case.when]
        return tested + (self.case.formulas if self.case else [])


class Refusal(Exception):
    """Carries a rule set's answer for the whole member, given before any check."""

    def __init__(self, outcome: Outcome, steps: Sequence[Step] = ()) -> None:
        self.outcome = outcome
        self.steps = steps  # the rules that led to it


def trace(
    evaluation: Evaluation, formulas: Iterable[Formula], row: int, load: int | None = None
) -> list[Step]:
    """Returns a step for each rule that bore on the formulas, after those that it used."""
    return _followed(evaluation, formulas, row, load, set(evaluation.rules.keys()), None)


def marked_steps(
    evaluation: Evaluation, mark: Mark, traced: Iterable[tuple[Iterable[Formula], int]]
) -> list[Step]:
    """Returns those steps behind some formulas, each on its row, whose case has a mark.

    A step that is the same on all of a member's rows comes only once.
    """
    marked, steps = evaluation.graph.resting_on_mark[mark], list[Step]()
    varying, left_of = marked & evaluation.graph.varying, dict[int, set[str]]()
    for formulas, row in traced:
        left = left_of.setdefault(evaluation.batch.owners[row], set(marked))
        left |= varying
        steps += _followed(evaluation, formulas, row, None, left, mark)
    return steps


def _followed(
    evaluation: Evaluation,
    formulas: Iterable[Formula],
    row: int,
    load: int | None,
    left: set[str],
    mark: Mark | None,
) -> list[Step]:
    """Follows the rules that are left, and crosses each off."""
    rule_named, only_cases, steps = evaluation.rules.get, evaluation.only_cases, list[Step]()

    def follow(names: Iterable[str]) -> None:
        for name in names:
            if name not in left or (rule := rule_named(name)) is None:
                continue
            left.remove(name)
            index = only_cases[name] if name in only_cases else evaluation.case_on_row(name, row)
            if rule.over_loads:
                used = _step(evaluation, rule, index, row, load).formulas
                for inner, case, inner_row in load_rows(evaluation, row):
                    every = inner.graph.resting_on_mark[mark] if mark else inner.rules.keys()
                    steps.extend(_followed(inner, used, inner_row, case, set(every), mark))
            elif index != GIVEN:
                follow(rule.names_behind[index] if index >= 0 else rule.names_tested)
            if not mark or (index >= 0 and getattr(rule.cases[index], mark)):
                steps.append(_step(evaluation, rule, index, row, load))

    follow(name for formula in formulas for name in formula.names)
    return steps


def load_rows(evaluation: Evaluation, row: int) -> list[tuple[Evaluation, int, int]]:
    """Returns the evaluation, the index and the row of each load case in a row's combination."""
    loads, inner = evaluation.batch.loads, evaluation.of_load_cases
    if loads is None or inner is None:
        return []
    first = int(evaluation.batch.owners[row]) * loads.present.shape[1]
    return [(inner, int(case), first + int(case)) for case in np.flatnonzero(loads.present[row])]


def step_at(evaluation: Evaluation, name: str, row: int, load: int | None = None) -> Step | None:
    """Returns a rule's step on one row, or None if the name is not a rule's or a default's."""
    if name not in evaluation.rules:
        return None
    return _step(evaluation, evaluation.rules[name], evaluation.case_on_row(name, row), row, load)


def _step(evaluation: Evaluation, rule: Rule, index: int, row: int, load: int | None) -> Step:
    return Step(
        rule=rule,
        case=rule.cases[index] if index >= 0 else None,
        value=value_at(evaluation, rule.name, row),
        is_given=index == GIVEN,
        failed=rule.cases if index == NO_CASE else rule.cases[: max(index, 0)],
        load=load,
    )


def value_at(evaluation: Evaluation, name: str, row: int) -> float | bool | str | None:
    """Returns the value on one row of any name but a diagram's, or None if it has none."""
    kind, numbers = evaluation.graph.kinds[name], evaluation.operand(name)
    if not isinstance(numbers, float):
        index = row if evaluation.varies(name) else evaluation.batch.owners[row]
        numbers = numbers[index if numbers.size > 1 else 0]
    number = float(numbers)
    if math.isnan(number):
        return None
    if isinstance(kind, Choice):
        return next(option for option in kind.options if choice_code(option) == number)
    return bool(number) if isinstance(kind, Condition) else number
