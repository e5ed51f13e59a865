"""Finds, among many rows, the few that can govern, so that only those are judged in full."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial, reduce
from typing import cast

import numpy as np

from crosscode.arrays import MANY, Array, Indices, distinct, for_each, greatest_of_each
from crosscode.evaluate.checks import demand_ratio, design_resistance
from crosscode.evaluate.evaluation import Evaluation
from crosscode.evaluate.few_rows import quietly
from crosscode.evaluate.plan import ZERO, ManyRows, Plan, finite
from crosscode.evaluate.steps import ArrayStep, Program, Strip, Term, is_zero
from crosscode.language.formula import Formula
from crosscode.language.functions import COMPARISONS, NO_VALUE, NOWHERE, anywhere, choice_code
from crosscode.language.model import STRENGTH, Check, Contents, Status

PLANNED_FROM_ROWS = MANY  # fewer are judged in less time than a plan takes
STRIP_ROWS = 96_000  # fewer cost more in calls, and more fall out of the processor's cache
SORTED_FROM_ROWS = 100_000  # for fewer, the extra plans cost more than sorting saves
SAMPLE_ROWS = 400
_ROUNDS = 3  # each plans for the strays of the last
_VALUES_AT_ONCE = 50_000_000  # steps times rows, which bounds the memory
_GOLDEN = 0.6180339887  # steps of this share fall in with no pattern of a table's rows
_UNBOUNDED = np.full(1, np.inf)


class Screening:
    """Goes once through the rows of a block, for their utilizations and for some `tests`.

    A row is regular if each check gives a plain number on it. Only `judge` can tell what any other
    means. A regular row is left out unless its utilization is at least `least`.
    """

    def __init__(
        self, every: ManyRows, contents: Contents, tests: Sequence[Formula] = (), least: float = 0.0
    ) -> None:
        self._every, self._contents, self._tests = every, contents, tests
        members = every.home.batch.members
        # For each test, the members on some row of which it is not false.
        self.may_hold = {test.text: np.zeros(members, bool) for test in tests}
        self._greatest = np.full(members, least)
        self._leading: list[tuple[Indices, Array, Array]] = []  # rows, utilizations and totals
        self._irregular: list[Indices] = []
        for rows in _by_axial_sign(every):
            self._screen(rows)

    def rows_that_may_govern(self) -> Iterator[tuple[Indices, Evaluation]]:
        """Yields each irregular row and each member's worst regular one, in chunks."""
        found = self._irregular
        if self._leading:
            rows, worst, totals = map(np.concatenate, zip(*self._leading, strict=True))
            owners = self._every.owners[rows]
            at = np.flatnonzero(worst == self._greatest[owners])
            found = [*found, rows[at[greatest_of_each(owners[at], (totals[at], -rows[at]))]]]
        for chunk in self._chunks(distinct(np.concatenate(found))):
            yield chunk, self._every.evaluation(chunk)

    def _screen(self, rows: Indices) -> None:
        """Runs a plan on the rows, and another on its strays. Those left over are irregular."""
        with suppress(RecursionError):  # the evaluator goes less deep into a long chain of rules
            for _ in range(_ROUNDS):
                if len(rows) >= PLANNED_FROM_ROWS:
                    program = self._program(rows)
                    strips = map(self._every.strip, self._chunks(rows, len(program.instructions)))
                    rows = np.concatenate([self._run(program, strip) for strip in strips])
        self._irregular.append(rows)
        for chunk in self._chunks(rows) if self._tests else ():
            for test in self._tests:
                holds = self._every.evaluation(chunk).raw(test) != 0
                self.may_hold[test.text][self._every.owners[chunk[holds]]] = True

    def _program(self, rows: Indices) -> Program:
        """Plans for the tests, the greatest utilization, and that of each check."""
        places = np.arange(SAMPLE_ROWS) * _GOLDEN % 1 * len(rows)
        for_strength = not anywhere(self._every.inputs["combination"] != choice_code(STRENGTH))
        with quietly():
            plan = Plan(self._every, rows[distinct(places.astype(np.intp))])
            ratios = [r for r in _ratios(plan, self._contents, for_strength) if not is_zero(r)]
            worst = reduce(partial(plan.apply, np.maximum), ratios or [ZERO])
            return plan.program([*map(plan.result, self._tests), worst, *ratios])

    def _run(self, program: Program, strip: Strip) -> Indices:
        """Notes the tests and the worst rows of a strip, and returns its strays."""
        results, is_stray = program.run(strip)
        for test, holds in zip(self._tests, results, strict=False):
            if anywhere(holds := holds != 0):
                self.may_hold[test.text][strip.owners[np.flatnonzero(holds & ~is_stray)]] = True
        numbers = cast(list[Array], results[len(self._tests) :])
        worst, *ratios = (for_each(each, len(is_stray)) for each in numbers)
        if not worst.max() < np.inf:
            is_irregular = ~(worst < np.inf)
            self._irregular.append(strip.rows[is_irregular & ~is_stray])
            worst = np.where(is_irregular, -np.inf, worst)
        if len(strays := np.flatnonzero(is_stray)):
            worst = np.where(is_stray, -np.inf, worst)
        strip.raise_to(self._greatest, worst)
        at = np.flatnonzero(worst == strip.spread(self._greatest))
        totals = sum((ratio[at] for ratio in ratios), np.zeros(len(at)))  # which settle ties
        self._leading.append((strip.rows[at], worst[at], totals))
        return strip.rows[strays]

    def _chunks(self, rows: Indices, steps: int = 0) -> list[Indices]:
        stations = max(len(values) for values in self._every.inputs.values() if values.ndim == 2)
        size = min(STRIP_ROWS // max(stations // 5, 1), _VALUES_AT_ONCE // (steps + 1))
        return np.array_split(rows, math.ceil(len(rows) / max(size, 1))) if len(rows) else []


def _by_axial_sign(every: ManyRows) -> Iterator[Indices]:
    """Groups rows by the sign of N, as a group takes few checks and cases and skips the rest."""
    if len(axial := every.inputs["N"]) < SORTED_FROM_ROWS:
        yield np.arange(len(every.owners))
    else:
        is_pushed, is_pulled = axial < 0, axial > 0
        yield from map(np.flatnonzero, (is_pushed, is_pulled, is_pushed == is_pulled))


def _ratios(plan: Plan, contents: Contents, for_strength: bool) -> Iterator[Term]:
    """Yields each check's utilization: 0 where it does not apply, and not finite if irregular."""
    for requirement in contents.scope.values():
        yield plan.select(plan.result(requirement.requires), ZERO, NO_VALUE)
    for check in contents.checks.values():
        if (is_needed := plan.result(check.when)) is NOWHERE:
            continue
        ratio: Term = NO_VALUE
        if check.outcome and check.outcome.status is Status.NOT_APPLICABLE:
            ratio = ZERO
        elif for_strength and not (check.outcome or check.in_service):
            ratio = _ratio(plan, check)
        yield plan.select(is_needed, ratio, ZERO)


def _ratio(plan: Plan, check: Check) -> Term:
    """Returns the utilization of a check's worst limit state."""
    ratios = []
    for formula in check.utilizations:
        found = _limit_state(plan, formula, if_inapplicable=ZERO)
        ratios.append(plan.select(plan.call(COMPARISONS["GtE"], found, ZERO), found, NO_VALUE))
    if check.resistances and check.demand:
        states = [_limit_state(plan, formula, _UNBOUNDED) for formula in check.resistances]
        states.sort(key=lambda state: isinstance(state, ArrayStep))  # a member's own come first
        factors = [_finite(plan, plan.result(check.factor))] if check.factor else []
        least = reduce(partial(plan.apply, np.minimum), states)
        resistance = plan.apply(design_resistance, least, *factors)
        ratios.append(plan.apply(demand_ratio, plan.result(check.demand), resistance))
    # No utilization is negative, so one that is zero on every row adds nothing.
    return reduce(partial(plan.apply, np.maximum), [r for r in ratios if not is_zero(r)] or ratios)


def _limit_state(plan: Plan, formula: Formula, if_inapplicable: Array) -> Term:
    numbers = plan.numbers(formula.text)
    if (usable := _finite(plan, numbers)) is numbers or formula.text not in plan.rules:
        return usable
    return plan.select(plan.inapplicable(formula.text), if_inapplicable, usable)


def _finite(plan: Plan, term: Term) -> Term:
    return term if plan.guess_finite(term) else plan.apply(finite, term)
