"""Works out rules on demand, as bare arrays. This is the whole evaluator in its plain form.

An array has an entry for each member or each row, or one entry if all are alike. NaN means that
there is no value. `few_rows` and `plan` are faster, and `evaluation` says why a value is lacking.
"""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple, Self, cast

import numpy as np
from numpy.typing import NDArray

from crosscode import limits
from crosscode.arrays import Array, ByMember, ByRow, Entry, Indices, Mask, Numbers, for_each
from crosscode.errors import InputError
from crosscode.evaluate.batch import Batch
from crosscode.evaluate.interpreter import Interpreter
from crosscode.language.formula import Formula
from crosscode.language.functions import (
    EVERYWHERE,
    NO_VALUE,
    Request,
    anywhere,
    as_condition,
    both_hold,
    given_symbol,
    is_known,
)
from crosscode.language.kinds import Condition
from crosscode.language.model import Graph, Level, Outcome, Rule
from crosscode.language.vocabulary import vocabulary

GIVEN = -1  # the branch of a value that came with the member
NO_CASE = -2

_CONVERGED_WITHIN = 1e-12
_OPERATIONS_PER_ANALYSIS = 500  # for each row
_OVERHEAD_PER_TERM = 3_000  # about what one NumPy call costs, counted in array elements


class Branch(NamedTuple):
    """Says where a rule takes one of its cases."""

    case: int  # its index, GIVEN or NO_CASE
    where: Mask
    is_unknown: bool = False  # the case's condition has no value there


class Values:
    """Works out each rule and formula when it is first asked for, and keeps the result."""

    def __init__(
        self,
        rules: Mapping[str, Rule],
        graph: Graph,
        batch: Batch,
        budget: int = 1,
        home: Self | None = None,
    ) -> None:
        """Starts an evaluation that may take `budget` members' worth of operations.

        `home` has the same members, and keeps the values that do not vary from row to row.
        """
        self.rules = rules
        self.graph = graph
        self.batch = batch
        self.rows = len(batch.owners)
        self._budget = budget
        self._operations_left = limits.OPERATIONS * budget
        self._elsewhere = home
        self._varying = graph.varying
        self._named: dict[str, Numbers] = {}
        self._results: dict[str, tuple[Formula, Numbers]] = {}  # by the formula's text
        self._on_rows: dict[str, Numbers] = {}  # members' values, spread over their rows
        self._cases_on_rows: dict[str, Indices] = {}

    @property
    def _home(self) -> Self:
        """Returns the keeper of members' values. As an attribute, it could make a cycle."""
        return self._elsewhere or self

    @cached_property
    def _interpreter(self) -> Interpreter:
        return self._elsewhere._interpreter if self._elsewhere else Interpreter()

    def with_rows(self, batch: Batch) -> Self:
        """Returns an evaluation of other rows of the same members, sharing the members' values."""
        return type(self)(self.rules, self.graph, batch, self._budget, self._home)

    @cached_property
    def of_load_cases(self) -> Self | None:
        """Returns the evaluation of the load cases behind these rows, if they have any."""
        return self.with_rows(self.batch.loads.cases) if self.batch.loads else None

    def varies(self, name: str) -> bool:
        """Tells whether a name has a value for each row, and not one for each member."""
        return name in self._varying

    def formula_varies(self, formula: Formula) -> bool:
        """Tells whether any name in a formula varies."""
        return not self._varying.isdisjoint(formula.names + formula.given)

    def numbers(self, name: str) -> Numbers:
        """Returns an input's or a rule's value: by row if it varies, and else by member."""
        keeper = self._keeper(name)
        if name not in keeper._named:
            rule = self.rules.get(name)
            if rule is None:
                keeper._named[name] = keeper._given(name)
            elif rule.iterate_from:
                keeper._named[name] = keeper._iterate(rule, rule.iterate_from)
            else:
                keeper._named[name] = keeper._apply(rule)
        return keeper._named[name]

    def result(self, formula: Formula, per_row: bool = True) -> Numbers:
        """Returns a formula's value, finite or not: by row if it varies or `per_row` asks so."""
        varies = self.formula_varies(formula)
        keeper = self if varies else self._home
        if formula.text not in keeper._results:
            if formula.analysis:
                keeper._results[formula.text] = formula, keeper._analysed(formula, EVERYWHERE)
            else:
                keeper._results[formula.text] = formula, keeper._work_out(formula, varies)
        _, numbers = keeper._results[formula.text]
        return self._spread_once(formula.text, numbers) if per_row and not varies else numbers

    def request(self, formula: Formula) -> Request:
        """Returns all that a formula hands to the analysis that it calls."""
        assert formula.analysis is not None
        return Request(*formula.analysis, self._operands(formula, per_row=True))

    def spread(self, by_member: ByMember[Entry]) -> ByRow[Entry]:
        """Gives each row the value of its member."""
        on_rows = by_member if by_member.size == 1 else by_member.take(self.batch.owners)
        return cast("ByRow[Entry]", on_rows)

    def branches(self, rule: Rule) -> Iterable[Branch]:
        """Yields where a rule takes each case. Branches do not overlap, and leave nothing out."""
        per_row = self.varies(rule.name)
        left = EVERYWHERE
        if rule.name in self.batch.inputs:
            left = self.is_absent(rule.name)
            yield Branch(GIVEN, ~left)
        for index, case in enumerate(rule.cases):
            if not anywhere(left):
                return
            if case.when is None:
                yield Branch(index, left)
                return
            test = self.result(case.when, per_row)
            if is_known(test):
                holds, fails = test, ~test
            else:
                holds, fails = test == 1, test == 0
                if anywhere(unknown := both_hold(left, np.isnan(test))):
                    yield Branch(index, unknown, is_unknown=True)
            if anywhere(taken := both_hold(left, holds)):
                yield Branch(index, taken)
            left = both_hold(left, fails)
        if anywhere(left):
            yield Branch(NO_CASE, left)

    def branches_on_rows(self, name: str) -> Indices:
        """Returns each row's case, taken or with an unknown condition; or GIVEN or NO_CASE."""
        if name not in self._cases_on_rows:
            cases: Indices = np.zeros(1, np.intp)
            for branch in self._keeper(name).branches(self.rules[name]):
                cases = np.where(branch.where, branch.case, cases)
            on_rows = cases if self.varies(name) else self.spread(cases)
            self._cases_on_rows[name] = for_each(on_rows, self.rows)
        return self._cases_on_rows[name]

    def is_absent(self, name: str) -> Mask:
        """Returns where the batch gives no value for a name."""
        if (key := f"{name} is absent") not in self._named:
            self._named[key] = self._gaps_in(self._given(name))
        return cast(Mask, self._named[key])

    def by_load_case(self, values: ByRow[Entry]) -> NDArray[Entry]:
        """Turns the rows of `of_load_cases` into these rows, with a column for each load case."""
        assert self.of_load_cases is not None
        whole = for_each(values, self.of_load_cases.rows)
        return whole.reshape(self.batch.members, -1)[self.batch.owners]

    def _keeper(self, name: str) -> Self:
        """Returns the evaluation that holds a name's value."""
        return self if name in self._varying else self._home

    def _given(self, name: str) -> Numbers:
        if name not in self.batch.inputs:
            return NO_VALUE
        given: Numbers = self.batch.inputs[name]
        if isinstance(self.graph.kinds[name], Condition):
            given = as_condition(given)
        # What a member gives or pins holds on each row of a rule that depends on the forces.
        entry = vocabulary().inputs.get(name)
        is_by_member = entry is None or entry.level is Level.MEMBER
        return self.spread(given) if is_by_member and self.varies(name) else given

    def _gaps_in(self, given: Numbers) -> Mask:
        return np.isnan(given[0] if given.ndim == 2 else given)

    def _apply(self, rule: Rule) -> Numbers:
        """Joins the values of a rule's branches."""
        numbers = None
        for branch in self.branches(rule):
            value = (
                NO_VALUE if branch.is_unknown else self._value_of(rule, branch.case, branch.where)
            )
            numbers = value if numbers is None else np.where(branch.where, value, numbers)
        assert numbers is not None
        return self._usable(rule, numbers)

    def _usable(self, rule: Rule, numbers: Numbers) -> Numbers:
        """Makes an infinity no value, unless the rule declares it."""
        if self._is_condition(rule):
            return as_condition(numbers)
        unusable = numbers == -np.inf if rule.unbounded else np.isinf(numbers)
        return np.where(unusable, np.nan, numbers) if anywhere(unusable) else numbers

    def _is_condition(self, rule: Rule) -> bool:
        return isinstance(self.graph.kinds[rule.name], Condition)

    def _value_of(self, rule: Rule, case: int, where: Mask) -> Numbers:
        if case == GIVEN:
            return self._given(rule.name)
        if case == NO_CASE:
            return NO_VALUE
        if isinstance(result := rule.cases[case].result, Outcome):
            return NO_VALUE
        if result.analysis:
            return self._analysed(result, where)
        if not rule.over_loads:
            return self.result(result, self.varies(rule.name))
        if self.of_load_cases is None or self.batch.loads is None:
            return NO_VALUE
        by_case = self.by_load_case(self.of_load_cases.result(result).astype(np.float64))
        combine, nothing = (np.sum, 0.0) if rule.over_loads == "sum" else (np.max, -np.inf)
        combined: Array = combine(np.where(self.batch.loads.present, by_case, nothing), axis=1)
        return combined

    def _iterate(self, rule: Rule, start: Formula) -> Numbers:
        """Applies a rule to its own result until that settles. Where it does not, it is NaN."""
        guess = self.result(start, self.varies(rule.name))
        for _ in range(limits.ITERATIONS):
            self._restart_loop(rule, guess)
            result = self._apply_in_loop(rule)
            with np.errstate(invalid="ignore"):
                unsettled = np.abs(np.subtract(result, guess)) > _CONVERGED_WITHIN * np.abs(result)
            guess = result
            if not unsettled.any():
                break
        guess = np.where(unsettled, np.nan, guess)
        self._restart_loop(rule, guess)
        return guess

    def _apply_in_loop(self, rule: Rule) -> Numbers:
        """Takes one round of an iteration."""
        return self._apply(rule)

    def _restart_loop(self, rule: Rule, guess: Numbers) -> None:
        """Forgets all that rests on the last guess."""
        loop = self.graph.loops[rule.name] | {rule.name}
        for name in loop:
            self._named.pop(name, None)
        for text, (formula, _) in list(self._results.items()):
            if not loop.isdisjoint(formula.names):
                del self._results[text]
        self._named[rule.name] = guess

    def _spread_once(self, key: str, by_member: Numbers) -> Numbers:
        if key not in self._on_rows:
            self._on_rows[key] = self.spread(by_member)
        return self._on_rows[key]

    def _work_out(self, formula: Formula, per_row: bool) -> Numbers:
        return self._run(formula, self._operands(formula, per_row))

    def _analysed(self, formula: Formula, where: Mask) -> Numbers:
        """Runs an analysis on those rows alone, as it costs far more than any formula."""
        if self.batch.analysis is None:
            return NO_VALUE
        request = self.request(formula)
        rows, found = np.flatnonzero(for_each(where, self.rows)), np.full(self.rows, np.nan)
        self._spend(formula, _OPERATIONS_PER_ANALYSIS * len(rows))
        found[rows] = self.batch.analysis(request, rows)
        return found

    def _operands(self, formula: Formula, per_row: bool) -> dict[str, Numbers]:
        """Returns the value of each name in a formula's program."""
        constants, operands = vocabulary().constants, dict[str, Numbers]()
        for name in formula.names:
            if name in constants:
                operands[name] = cast(Array, constants[name][0])
            elif per_row and not self.varies(name):
                operands[name] = self._spread_once(name, self.numbers(name))
            else:
                operands[name] = self.numbers(name)
        for name in formula.given:
            given = ~self.is_absent(name)
            needs_spreading = per_row and not self.varies(name)
            operands[given_symbol(name)] = self.spread(given) if needs_spreading else given
        return operands

    def _run(self, formula: Formula, operands: Mapping[str, Numbers]) -> Numbers:
        """Runs a formula, unless that would take the evaluation past its budget."""
        elements = max([1, *[operand.size for operand in operands.values()]])
        self._spend(formula, formula.size * (elements + _OVERHEAD_PER_TERM))
        return self._interpreter.run(formula, operands)

    def _spend(self, formula: Formula, operations: int) -> None:
        self._operations_left -= operations
        if self._operations_left < 0:
            cause = f"evaluation passes the limit of {limits.OPERATIONS} operations"
            raise InputError(formula.place, cause)
