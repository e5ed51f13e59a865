"""Makes the evaluator faster on few rows, where the time goes into calls and not into arithmetic.

Nothing here changes a value. docs/speed.md says what it buys.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from math import isfinite, isinf, isnan
from typing import Any, Self, TypeVar
from weakref import proxy

import numpy as np

from crosscode.arrays import Array, Indices, Numbers, telling_sum
from crosscode.evaluate.batch import Batch
from crosscode.evaluate.short_cuts import FastValues
from crosscode.evaluate.values import GIVEN, NO_CASE, Branch
from crosscode.language.bytecode import NO_SCALAR, Operand
from crosscode.language.formula import Formula
from crosscode.language.functions import EVERYWHERE, NOWHERE, OF_DIAGRAMS, collapsed
from crosscode.language.graph import resting_on
from crosscode.language.kinds import Condition
from crosscode.language.model import Graph, Rule
from crosscode.language.vocabulary import vocabulary

_FEW = 50_000  # rows or members, which takes in the members of a block and their worst rows
_Scalar = np.float64
_Made = TypeVar("_Made")
_is_quiet = ContextVar("is_quiet", default=False)


@contextmanager
def quietly() -> Iterator[None]:
    """Switches NumPy's warnings off once for many formulas, as that takes longer than most do."""
    token = _is_quiet.set(True)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        _is_quiet.reset(token)


def with_room_for_calls(work: Callable[[], _Made]) -> _Made:
    """Does some work above a huge frame, for which CPython starts a block of 1 MB.

    Its usual blocks of frames hold 16 KB, and each is mapped and freed whenever rules recurse
    across its edge.
    """
    return work()


with_room_for_calls.__code__ = with_room_for_calls.__code__.replace(co_stacksize=2**16)


class LeanValues(FastValues):
    """Gives what `Values` gives with fewer calls, unless there are many rows.

    A shipped formula runs as bytecode, and a rule whose rows all take one case skips the masks.
    """

    def __init__(
        self,
        rules: Mapping[str, Rule],
        graph: Graph,
        batch: Batch,
        budget: int = 1,
        home: Self | None = None,
    ) -> None:
        super().__init__(rules, graph, batch, budget, home)
        self._is_lean = self.rows < _FEW > batch.members
        self.only_cases: dict[str, int] = {}  # of the rules so far whose rows all take the same
        self._branches_of: dict[str, list[Branch]] = {}  # of the others
        self._derived: dict[str, str] = {}  # the name in each symbol such as "peak Mx"
        self._by_member: _Operands = home._by_member if home else _Operands(self)
        are_alike = batch.members == 1 and home is None
        self._by_row = self._by_member if are_alike else _Operands(self, self._by_member)
        self._stores = (self._by_member,) if are_alike else (self._by_member, self._by_row)

    def take_over(self, earlier: Self, is_copy: bool = False) -> None:
        """Takes the values of an earlier evaluation that rest on no input which differs here.

        With `is_copy`, these rows repeat the earlier ones, once or more, and only add inputs.
        """
        old, new = earlier.batch.inputs, self.batch.inputs
        changed = (old.keys() ^ new.keys()) | self.graph.loops.keys()
        if not is_copy:
            changed |= self.graph.special  # which also rest on the loads behind the forces
            changed |= {name for name, values in new.items() if _differ(values, old.get(name))}
        stale = resting_on(self.graph, changed)
        has_same_owners = is_copy or not _differ(earlier.batch.owners, self.batch.owners)
        if not self._is_lean and has_same_owners and self.rows == earlier.rows:
            kept = earlier._named.keys() & self.rules.keys() - stale
            self._named = {name: earlier._named[name] for name in kept}
        self.only_cases |= earlier.only_cases
        self._derived |= earlier._derived
        self._by_member |= earlier._by_member
        if has_same_owners and len(self._stores) + len(earlier._stores) > 2:
            self._by_row |= earlier._by_row
        self._forget(stale if has_same_owners else stale | self._varying)
        if is_copy and (times := self.rows // earlier.rows) > 1:
            for operands in self._stores:
                for symbol, values in operands.items():
                    if type(values) is np.ndarray and values.shape[-1] > 1:
                        operands[symbol] = np.concatenate([values] * times, axis=-1)

    def operand(self, name: str) -> Operand:
        """Returns what `numbers` does, but as a scalar if it can."""
        if not self._is_lean:
            return super().numbers(name)
        operands = self._by_row if name in self._varying else self._by_member
        if name in operands or _is_quiet.get():
            return operands[name]
        with quietly():
            return operands[name]

    def numbers(self, name: str) -> Numbers:
        found = self.operand(name)
        return np.array([found]) if isinstance(found, float) else found

    def operand_of(self, formula: Formula, per_row: bool = True) -> Operand:
        """Returns what `result` does, but as a scalar if it can."""
        if not (self._is_lean and (compiled := formula.compiled)):
            return super().result(formula, per_row)
        operands = self._by_row if per_row or self.formula_varies(formula) else self._by_member
        if _is_quiet.get():
            return compiled(operands)
        with quietly():
            return compiled(operands)

    def result(self, formula: Formula, per_row: bool = True) -> Numbers:
        found = self.operand_of(formula, per_row)
        return found if type(found) is np.ndarray and found.ndim else np.array([found])

    def only_case(self, name: str) -> int | None:
        """Returns the case of a rule, or GIVEN or NO_CASE, if all rows are known to take it."""
        if (case := self.only_cases.get(name)) is not None:
            return case
        self.operand(name)
        return self._keeper(name).only_cases.get(name)

    def branches(self, rule: Rule) -> Iterable[Branch]:
        if (case := self.only_cases.get(rule.name)) is not None:
            return [Branch(case, EVERYWHERE)]
        if not self._is_lean:
            return super().branches(rule)
        if rule.name not in self._branches_of:
            self._branches_of[rule.name] = list(super().branches(rule))
        return self._branches_of[rule.name]

    def _in_full(self, name: str) -> Operand:
        """Works a name out as on many rows."""
        return _alike_as_one(super().numbers(name))

    def _restart_loop(self, rule: Rule, guess: Numbers) -> None:
        super()._restart_loop(rule, guess)
        self._forget(self.graph.loops[rule.name] | {rule.name})

    def _forget(self, names: set[str] | frozenset[str]) -> None:
        symbols = names.union([symbol for symbol, name in self._derived.items() if name in names])
        stores: list[dict[str, Any]] = [self.only_cases, self._branches_of, *self._stores]
        for kept in stores:
            for symbol in kept.keys() & symbols:
                del kept[symbol]


class _Operands(dict[str, Operand]):
    """Works out each value that bytecode looks up. Every rule of a member passes through here."""

    def __init__(self, values: LeanValues, by_member: "_Operands | None" = None) -> None:
        """Starts the values of members or, given those, the values of their rows."""
        self._values: LeanValues = proxy(values)  # which holds this, and is freed at once
        self._by_member = by_member
        self._rule_named, self._inputs = values.rules.get, values.batch.inputs
        self._graph, self._cases = values.graph, values.only_cases

    def __missing__(self, symbol: str) -> Any:
        if self._by_member is not None and symbol.rpartition(" ")[2] not in self._graph.varying:
            found: Any = self._by_member[symbol]
            self[symbol] = found = self._values.spread(found) if found.size > 1 else found
        elif (rule := self._rule_named(symbol)) is None:
            self[symbol] = found = self._without_rule(symbol)
        else:
            self[symbol] = found = self._by_rule(rule)
        return found

    def _without_rule(self, symbol: str) -> Operand:
        if symbol in self._inputs:
            return self._given(symbol)
        function, _, name = symbol.rpartition(" ")
        if not function:
            constant = vocabulary().constants.get(name)
            return constant[0] if constant else NO_SCALAR
        self._values._derived[symbol] = name
        if function == "given":
            return self._is_given(name)
        diagram: Any = self._values.numbers(name)
        return _alike_as_one(OF_DIAGRAMS[function](diagram))

    def _is_given(self, name: str) -> Numbers:
        if (given := self._inputs.get(name)) is None:
            return NOWHERE
        if given.size == 1:
            return NOWHERE if isnan(given.item()) else EVERYWHERE
        return collapsed(~self._values.is_absent(name))

    def _given(self, name: str) -> Operand:
        given = self._inputs[name]
        if given.shape != (1,):
            return _alike_as_one(self._values._given(name))
        if type(self._graph.kinds[name]) is Condition and not isnan(given[0]):
            return EVERYWHERE if given[0] else NOWHERE
        return _Scalar(given[0])

    def _by_rule(self, rule: Rule) -> Operand:
        """Takes the case that all rows take, or else joins the cases as on many rows."""
        name = rule.name
        if name in self._graph.special:
            return self._values._in_full(name)
        if name in self._inputs:
            if (is_given := self._is_given(name)) is EVERYWHERE:
                self._cases[name] = GIVEN
                return self._usable(rule, self._given(name))
            if is_given is not NOWHERE:
                return self._values._in_full(name)
        for index, case in enumerate(rule.cases):
            if when := case.when:
                holds = when.compiled(self) if when.compiled else self._walked(when, name)
                if holds is NOWHERE:
                    continue
                if holds is not EVERYWHERE:
                    return self._values._in_full(name)
            self._cases[name], result = index, case.result
            if type(result) is not Formula:
                return NO_SCALAR
            found = result.compiled(self) if result.compiled else self._walked(result, name)
            if (
                found is NOWHERE
                or found is EVERYWHERE
                or (type(found) is _Scalar and not isinf(found))
            ):
                return found
            return self._usable(rule, found)
        self._cases[name] = NO_CASE
        return NO_SCALAR

    def _walked(self, formula: Formula, name: str) -> Operand:
        return _alike_as_one(self._values.result(formula, per_row=name in self._graph.varying))

    def _usable(self, rule: Rule, found: Any) -> Operand:
        if type(found) is _Scalar and not isinf(found):
            return found
        if found.dtype.kind == "b" or (found.ndim == 1 and isfinite(telling_sum(found))):
            return _alike_as_one(found)
        return _alike_as_one(self._values._usable(rule, np.atleast_1d(found)))


def _alike_as_one(numbers: Numbers) -> Operand:
    """Cuts values that are the same on every row to one."""
    if numbers.dtype.kind == "b":
        return collapsed(numbers)
    bits = numbers.tobytes() if numbers.ndim == 1 else b""
    return numbers[0] if bits and bits[8:] == bits[:-8] else numbers


def _differ(a: Array | Indices, b: Array | Indices | None) -> bool:
    return a is not b and (b is None or a.shape != b.shape or a.tobytes() != b.tobytes())
