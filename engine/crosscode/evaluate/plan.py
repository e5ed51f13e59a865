"""Turns rules into the steps that work them out on many rows, leaving out cases that none takes.

The steps give what `values` gives, except that the sag of a straight diagram is zero and not
rounding.
"""

import ast
from collections.abc import Callable, Hashable, Mapping
from functools import cached_property
from typing import cast

import numpy as np

from crosscode.arrays import Array, Indices, Numbers
from crosscode.evaluate.batch import Batch
from crosscode.evaluate.evaluation import Evaluation, waives
from crosscode.evaluate.sags import sag_of
from crosscode.evaluate.steps import (
    ArrayStep,
    Recorder,
    Strip,
    Term,
    as_run,
    is_finite,
    is_zero,
    simplest,
)
from crosscode.language.formula import Formula
from crosscode.language.functions import (
    ARITHMETIC,
    BY_SYMBOL,
    COMPARISONS,
    EVERYWHERE,
    NAMED_STATIONS,
    NO_VALUE,
    NOWHERE,
    OF_DIAGRAMS,
    OPERATORS,
    READING_BY_SYMBOL,
    SETTLED_BY,
    TESTS,
    Function,
    as_condition,
    given_name,
    is_known,
)
from crosscode.language.kinds import Condition
from crosscode.language.model import Level, Rule
from crosscode.language.vocabulary import vocabulary

_LONG_RUN = 16  # rows of one member
ZERO = np.zeros(1)
_AND, _NOT = OPERATORS["And"], OPERATORS["Not"]
# What each comparison comes to if no value is lacking, and if the right side is zero as well.
_OF_FINITE: dict[Function, Function] = {
    COMPARISONS["Lt"]: np.less,
    COMPARISONS["LtE"]: np.less_equal,
    COMPARISONS["Gt"]: np.greater,
    COMPARISONS["GtE"]: np.greater_equal,
    COMPARISONS["Eq"]: TESTS["Eq"],
}
_WITH_ZERO: dict[Function, Function] = {
    **_OF_FINITE,
    COMPARISONS["Eq"]: np.equal,
    COMPARISONS["NotEq"]: np.not_equal,
}
_EXTREMES: dict[str, Function] = {"peak": np.maximum, "highest": np.maximum, "lowest": np.minimum}


class ManyRows:
    """Holds all the rows of a block, with what any plan for some of them may share."""

    def __init__(
        self,
        home: Evaluation,
        inputs: Mapping[str, Array],
        owners: Indices,
        batch_of: Callable[[Indices | slice], Batch],
    ) -> None:
        self.home, self.inputs, self.owners = home, inputs, owners
        self.columns: dict[Hashable, Numbers] = {}  # functions of inputs, on all the rows
        self._batch_of = batch_of
        self._last: tuple[Indices, Evaluation] | None = None

    def strip(self, rows: Indices) -> Strip:
        return Strip(rows, self.owners, self._run_starts)

    @cached_property
    def _run_starts(self) -> Indices | None:
        is_new = self.owners[1:] != self.owners[:-1]
        are_long = np.count_nonzero(is_new) * _LONG_RUN < len(is_new)
        return np.flatnonzero(is_new) + 1 if are_long else None

    def evaluation(self, rows: Indices) -> Evaluation:
        """Returns the ordinary evaluation of some rows. The last is kept, as several steps ask."""
        if self._last is None or self._last[0] is not rows:
            self._last = None  # so that the next takes over its memory
            self._last = rows, self.home.with_rows(self._batch_of(as_run(rows)))
        return self._last[1]


class Plan(Recorder):
    """Records the steps of each rule and formula when it is first asked for."""

    def __init__(self, every: ManyRows, sample: Indices) -> None:
        super().__init__(every.strip(sample))
        self._every, self._home, self.rules = every, every.home, every.home.rules
        self._named: dict[str, Term] = {}

    def result(self, formula: Formula) -> Term:
        """Returns a formula's value, finite or not."""
        if not self._home.formula_varies(formula):
            return simplest(self._home.result(formula, per_row=False))
        if formula.analysis:
            return self._left_to_evaluator(formula.text, lambda rows: rows.result(formula))
        return self._term(formula.program)

    def numbers(self, name: str) -> Term:
        """Returns the value of a name in a program."""
        if name not in self._named:
            self._named[name] = self._numbers(name)
        return self._named[name]

    def inapplicable(self, name: str) -> Term:
        """Returns where a rule is `not_applicable`."""
        if not self._home.varies(name):
            return simplest(self._home.inapplicable(name))
        if name in self._home.graph.special:
            return self._left_to_evaluator((name,), lambda rows: rows.inapplicable(name))
        rule = self.rules[name]
        found = self._by_case(rule, lambda case: _truth(case is not None and waives(rule, case)))
        return self.apply(np.equal, found, EVERYWHERE)

    def call(self, function: Function, *terms: Term) -> Term:
        """Applies a function of the language. A comparison of finite values needs no care."""
        if (settling := SETTLED_BY.get(function)) is not None:
            for term, other in (terms, reversed(terms)):
                if term is EVERYWHERE or term is NOWHERE:
                    return term if term is settling else other
        elif function in _WITH_ZERO and ArrayStep in map(type, terms):
            bare = _WITH_ZERO if is_zero(terms[1]) else _OF_FINITE
            function = bare.get(function, function) if all(map(is_finite, terms)) else function
        return self.apply(function, *terms)

    def select(self, test: Term, first: Term, second: Term) -> Term:
        """Returns the first where a test holds, the second where it fails, and else no value."""
        if test is EVERYWHERE or test is NOWHERE:
            return first if test is EVERYWHERE else second
        return self.apply(_select, test, first, second)

    def _numbers(self, name: str) -> Term:
        home = self._home
        if asked := given_name(name):
            return self._is_given(asked)
        if constant := vocabulary().constants.get(name):
            return simplest(np.asarray(constant[0]))
        if not home.varies(name):
            return simplest(home.numbers(name))
        if (rule := self.rules.get(name)) is None:
            return self._given(name)
        if name in home.graph.special:
            found = self._left_to_evaluator(name, lambda rows: rows.numbers(name))
        else:
            found = self._by_case(rule, lambda case: self._value_of(rule, case))
        if isinstance(home.graph.kinds[name], Condition):
            return self.apply(as_condition, found)
        if self.guess_finite(found):
            return found
        return self.apply(_bounded_below if rule.unbounded else finite, found)

    def _by_case(self, rule: Rule, value_of: Callable[[int | None], Term]) -> Term:
        """Joins the values of the cases that some row takes. None stands for a given value."""
        taken: list[tuple[Term, Term]] = []
        left: Term = EVERYWHERE
        given = [None] if rule.name in self._every.inputs else []
        for case in (*given, *range(len(rule.cases))):
            if case is None:
                test = self._is_given(rule.name)
            else:
                test = self.result(when) if (when := rule.cases[case].when) else EVERYWHERE
            if self.call(_AND, left, test) is not NOWHERE:
                taken.append((test, value_of(case)))
                if (left := self.call(_AND, left, self.call(_NOT, test))) is NOWHERE:
                    break
        found = taken.pop()[1] if left is NOWHERE else NO_VALUE
        for test, value in reversed(taken):
            found = self.select(test, value, found)
        return found

    def _value_of(self, rule: Rule, case: int | None) -> Term:
        if case is None:
            return self._given(rule.name)
        result = rule.cases[case].result
        return self.result(result) if isinstance(result, Formula) else NO_VALUE

    def _given(self, name: str) -> Term:
        is_condition = isinstance(self._home.graph.kinds[name], Condition)
        return self._from_input(name, as_condition if is_condition else np.asarray)

    def _is_given(self, name: str) -> Term:
        return self._from_input(name, _has_value)

    def _from_input(self, name: str, function: Function) -> Term:
        """Returns a function of an input, worked out once for the whole block."""
        given, entry = self._every.inputs.get(name, NO_VALUE), vocabulary().inputs.get(name)
        if entry is None or entry.level is Level.MEMBER or given.shape[-1] == 1:
            return simplest(function(given))
        if (key := (name, function)) not in self._every.columns:
            self._every.columns[key] = function(given)
        values = self._every.columns[key]
        found = self.read(key, lambda strip: strip.of(values), is_finite=False)
        self.guess_finite(found)
        return self.guessed(found)

    def _left_to_evaluator(self, key: Hashable, ask: Callable[[Evaluation], Numbers]) -> Term:
        """Returns what is no mere formula: an iteration, an analysis or a sum over load cases."""
        every = self._every  # with `self`, a cycle would keep the block in memory

        def reader(strip: Strip) -> Numbers:
            with np.errstate(all="ignore"):
                found = ask(every.evaluation(strip.rows))
            return np.broadcast_to(found, (*found.shape[:-1], len(strip.rows)))

        return self.guessed(self.read(key, reader, is_finite=False))

    def _term(self, node: ast.expr) -> Term:
        match node:
            case ast.Name(id=name):
                return self.numbers(name)
            case ast.Constant(value=constant):
                return simplest(np.asarray(constant))
            case ast.UnaryOp(sign, operand):
                return self.apply(ARITHMETIC[type(sign)], self._term(operand))
            case ast.BinOp(left, sign, right):
                if (diagram := sag_of(node)) and self._is_straight(diagram):
                    return ZERO
                return self.apply(ARITHMETIC[type(sign)], self._term(left), self._term(right))
        assert isinstance(node, ast.Call)
        symbol, (first, *others) = cast(ast.Name, node.func).id, node.args
        function = BY_SYMBOL[symbol]
        reading = READING_BY_SYMBOL.get(symbol)
        if reading and isinstance(first, ast.Name) and first.id not in self.rules:
            if (key := f"{reading} {first.id}") not in self._named:
                self._named[key] = self._reading(reading, first.id)
            return self._named[key]
        found = self._term(first)
        for other in others:
            if found is not SETTLED_BY.get(function):
                found = self.call(function, found, self._term(other))
        return found if others else self.call(function, found)

    def _reading(self, reading: str, name: str) -> Term:
        """Reads an input's diagram. A straight one takes steps that its readings can share."""
        stations = len(self._every.inputs[name])
        if stations > 2 and reading == "peak":
            extremes = (self._reading(each, name) for each in ("highest", "lowest"))
            return self.apply(np.maximum, *(self.apply(np.abs, each) for each in extremes))
        if stations > 2 or reading not in (*NAMED_STATIONS, *_EXTREMES):
            return self._from_input(name, OF_DIAGRAMS[reading])
        ends = [self._from_input(name, OF_DIAGRAMS[at]) for at in ("start", "end")[:stations]]
        if reading in _EXTREMES:
            sizes = [self.apply(np.abs, each) for each in ends] if reading == "peak" else ends
            return self.apply(_EXTREMES[reading], *sizes) if stations == 2 else sizes[0]
        if stations == 1 or (place := NAMED_STATIONS[reading]) in (0, 1):
            return ends[-1 if reading == "end" else 0]
        rise = self.apply(np.multiply, self.apply(np.subtract, *ends[::-1]), np.full(1, place))
        return self.apply(np.add, rise, ends[0])

    def _is_straight(self, name: str) -> bool:
        is_given = name not in self.rules and len(self._every.inputs.get(name, ())) in (1, 2)
        return is_given and all(is_finite(self._reading(at, name)) for at in ("start", "end"))


def finite(numbers: Numbers) -> Array:
    """Makes an infinity no value."""
    return np.where(np.isinf(numbers), np.nan, numbers)


def _truth(holds: bool) -> Numbers:
    return EVERYWHERE if holds else NOWHERE


def _bounded_below(numbers: Numbers) -> Array:
    return np.where(numbers == -np.inf, np.nan, numbers)


def _has_value(given: Numbers) -> Numbers:
    return ~np.isnan(given[0] if given.ndim == 2 else given)


def _select(test: Numbers, first: Numbers, second: Numbers) -> Numbers:
    if is_known(test):
        return np.where(test, first, second)
    return np.where(test == 1, first, np.where(test == 0, second, np.nan))
