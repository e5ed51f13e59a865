"""Follows one row of an evaluation back through the branches that it took."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from crosscode.evaluate.evaluation import Evaluation
from crosscode.evaluate.values import GIVEN, NO_CASE
from crosscode.language.formula import Formula
from crosscode.language.kinds import Choice, Condition
from crosscode.language.model import Case, Citation, Mark, Outcome, Rule


class Step(NamedTuple):
    """Holds how one rule came by its value on one row."""

    rule: Rule
    case: Case | None  # None if it was given or no case applied
    value: float | bool | str | None
    is_given: bool  # by the member file, as an input or a pin
    failed: tuple[Case, ...]  # the cases whose conditions did not hold
    load: int | None  # the load case, if the value is one of a load case

    @property
    def citation(self) -> Citation:
        return self.case.citation if self.case else self.rule.citation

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
    return _Trail(evaluation, row, load, None, set()).follow(names_in(formulas))


def names_in(formulas: Iterable[Formula]) -> list[str]:
    """Lists the names that the formulas read, in their order."""
    return [name for formula in formulas for name in formula.names]


def steps_behind(
    evaluation: Evaluation, traced: Iterable[tuple[Sequence[str], int]], mark: Mark | None
) -> list[Step]:
    """Returns the steps behind some names, each on its row: with a mark, only those that have it.

    A step that is the same on all of a member's rows comes only once.
    """
    steps, seen_of = list[Step](), dict[int, set[str]]()
    for names, row in traced:
        owner = evaluation.batch.owners.item(row)
        seen = seen_of[owner] = seen_of.get(owner, set()) - evaluation.graph.varying
        steps += _Trail(evaluation, row, None, mark, seen).follow(names)
    return steps


class _Trail:
    """Collects the steps on one row, of the rules not yet seen that can lead to the mark."""

    def __init__(
        self, evaluation: Evaluation, row: int, load: int | None, mark: Mark | None, seen: set[str]
    ) -> None:
        self._evaluation, self._row, self._load, self._mark = evaluation, row, load, mark
        self._wanted = evaluation.graph.resting_on_mark[mark] if mark else evaluation.rules.keys()
        self._rule_named, self._only_cases = evaluation.rules.get, evaluation.only_cases
        self._seen, self._steps = seen, list[Step]()

    def follow(self, names: Sequence[str]) -> list[Step]:
        """Adds the steps behind the names, and returns all so far."""
        for name in names:
            if name in self._seen or name not in self._wanted:
                continue
            if (rule := self._rule_named(name)) is None:
                continue
            self._seen.add(name)
            if (index := self._only_cases.get(name)) is None:
                index = self._evaluation.case_on_row(name, self._row)
            if rule.over_loads:
                self._follow_each_load(self._step(rule, index))
            elif index != GIVEN:
                self.follow(rule.names_behind[index] if index >= 0 else rule.names_tested)
            if not self._mark or (index >= 0 and getattr(rule.cases[index], self._mark)):
                self._steps.append(self._step(rule, index))
        return self._steps

    def _follow_each_load(self, step: Step) -> None:
        for inner, case, row in load_rows(self._evaluation, self._row):
            trail = _Trail(inner, row, case, self._mark, set())
            self._steps += trail.follow(names_in(step.formulas))

    def _step(self, rule: Rule, index: int) -> Step:
        return _step(self._evaluation, rule, index, self._row, self._load)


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
        return kind.words[number]
    return bool(number) if isinstance(kind, Condition) else number
