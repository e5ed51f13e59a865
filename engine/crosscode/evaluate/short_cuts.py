"""Makes the plain evaluator faster on many rows. docs/speed.md says what each short cut buys.

No short cut changes a value, except that the sag of a straight diagram is zero and not rounding.
"""

import ast
from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeAlias, TypeVar, cast

import numpy as np

from crosscode.arrays import MANY, Array, ByMember, ByRow, Entry, Indices, Mask, Numbers
from crosscode.evaluate.interpreter import Interpreter
from crosscode.evaluate.values import Values
from crosscode.language.formula import Formula
from crosscode.language.functions import (
    COMPARISONS,
    EVERYWHERE,
    NAMED_STATIONS,
    NOWHERE,
    OF_DIAGRAMS,
    anywhere,
    collapsed,
    function_symbol,
    given_symbol,
)
from crosscode.language.model import Rule

Forecast: TypeAlias = list[dict[str, int]]  # for each store of values, how often each is used
_Kept = TypeVar("_Kept")

_ZERO = np.zeros(1)
_LONG_RUN = 16  # rows
_READINGS = {function_symbol(name) for name in OF_DIAGRAMS}
_TESTS = {function_symbol(name) for name in COMPARISONS}
_POSITIONS = {function_symbol(name): Fraction(at) for name, at in NAMED_STATIONS.items()}
_SETTLING = {function_symbol("And"): NOWHERE, function_symbol("Or"): EVERYWHERE}
_IDLE_ON_LEFT: dict[np.ufunc, float] = {np.add: 0, np.multiply: 1}
_IDLE_ON_RIGHT: dict[np.ufunc, float] = {np.add: 0, np.subtract: 0, np.multiply: 1, np.divide: 1}


class _ThriftyInterpreter(Interpreter):
    """Skips idle steps, such as adding a force that no row has, and makes few new arrays.

    A step's result is used only once, so the next step writes over it while it is in the cache.
    """

    def run(self, formula: Formula, symbols: Mapping[str, Numbers]) -> Numbers:
        self._named = set(map(id, symbols.values()))  # the arrays that belong to someone else
        return super().run(formula, symbols)

    def operate(self, operation: np.ufunc, *operands: Numbers) -> Numbers:
        left, right, spare = operands[0], operands[-1], None
        if left.size > 1 or right.size > 1:
            if _is_idle(right, _IDLE_ON_RIGHT.get(operation), beside=left):
                return left
            if _is_idle(left, _IDLE_ON_LEFT.get(operation), beside=right):
                return right
            spare = self._spare(left, right)
        result: Numbers = operation(*operands, out=spare)
        return result

    def _spare(self, left: Numbers, right: Numbers) -> Numbers | None:
        """Returns an operand that nothing else holds and that the result fits into, if any."""
        for array, other in ((left, right), (right, left)):
            is_free = array.size >= MANY and array.base is None and id(array) not in self._named
            if is_free and array.dtype == np.float64 and other.shape in (array.shape, (), (1,)):
                return array
        return None


def _is_idle(operand: Numbers, idle: float | None, beside: Numbers) -> bool:
    fits = operand.size == 1 < beside.size and operand.ndim <= beside.ndim
    return fits and operand.item() == idle


class _RowsOfOneMember(NamedTuple):
    """Holds the stretches of rows that belong to one member."""

    owners: Indices
    starts: Indices
    lengths: Indices


class FastValues(Values):
    """Gives what `Values` gives, by the short cuts of this module."""

    interpreter_type = _ThriftyInterpreter

    def drop_when_spent(self, forecast: Forecast | None) -> Forecast:
        """Drops each value after its last use, so that the rest stay in the processor's cache.

        The chunks of one table ask for their values alike, so the counts that this returns, which
        grow as the evaluation runs, are the forecast for the next chunk.
        """
        # The current guess of an iteration could not be worked out again.
        if not forecast or any(map(self.varies, self.graph.loops)):
            forecast = [{}, {}, {}]
        self._named = named = _CountingStore[Numbers](forecast[0])
        self._results = results = _CountingStore[tuple[Formula, Numbers]](forecast[1])
        self._on_rows = on_rows = _CountingStore[Numbers](forecast[2])
        return [named.uses, results.uses, on_rows.uses]

    @cached_property
    def _runs(self) -> _RowsOfOneMember | None:
        """Finds the runs, if they are so long that repeating a value beats looking it up."""
        owners = self.batch.owners
        if len(owners) < MANY or not _in_long_runs(owners[:MANY]):
            return None
        starts = np.append(0, np.flatnonzero(owners[1:] != owners[:-1]) + 1)
        return _RowsOfOneMember(owners[starts], starts, np.diff(starts, append=len(owners)))

    def spread(self, by_member: ByMember[Entry]) -> ByRow[Entry]:
        if by_member.size > 1 and (runs := self._runs):
            return cast("ByRow[Entry]", by_member.take(runs.owners).repeat(runs.lengths))
        return super().spread(by_member)

    def greatest(self, by_row: ByRow[np.float64]) -> ByMember[np.float64]:
        """Returns the greatest value on each member's rows, passing over NaN."""
        greatest: Array = np.full(self.batch.members, -np.inf)
        owners = self.batch.owners
        if runs := self._runs:
            by_row, owners = np.fmax.reduceat(by_row, runs.starts), runs.owners
        np.fmax.at(greatest, owners, by_row)
        return greatest

    def _select(self, where: Mask, first: Numbers, second: Numbers) -> Numbers:
        """Selects on the bits, since np.where takes thrice as long if rows differ at random."""
        are_numbers = where.size >= MANY and first.dtype == second.dtype == np.float64
        if not are_numbers or _in_long_runs(where):
            return super()._select(where, first, second)
        kept = second.view(np.int64)
        bits = first.view(np.int64) ^ kept
        bits = np.multiply(bits, where, out=bits if bits.shape == where.shape else None)
        bits ^= kept
        return cast(Array, bits.view(np.float64))

    def _gaps_in(self, given: Numbers) -> Mask:
        return cast(Mask, collapsed(super()._gaps_in(given)))

    def _apply(self, rule: Rule) -> Numbers:
        return collapsed(super()._apply(rule))

    def _work_out(self, formula: Formula, per_row: bool) -> Numbers:
        if opening := _opening(formula.program):
            test = self.result(_piece(opening[0], formula), per_row=False)
            if test is opening[1]:
                return test
        if not per_row or self.batch.members == 1:  # splitting would cost more than it saves
            return collapsed(super()._work_out(formula, per_row))
        splits = self._home._splits
        if formula.text not in splits:
            varying = self._varying.intersection(formula.names + formula.given)
            splits[formula.text] = _split(formula, varying)
        rest, parts, zero_if_straight = splits[formula.text]
        if zero_if_straight and self._is_straight(zero_if_straight):
            return _ZERO
        operands = self._operands(rest, per_row)
        for symbol, part in parts.items():
            operands[symbol] = self.result(part)
        if isinstance(rest.program, ast.Name):
            return operands[rest.program.id]
        return collapsed(self._run(rest, operands))

    @cached_property
    def _splits(self) -> dict[str, "_Split"]:
        return {}

    def _is_straight(self, name: str) -> bool:
        diagram = self.numbers(name)
        return diagram.ndim == 2 and len(diagram) <= 2 and not anywhere(self.is_absent(name))


class _CountingStore(dict[str, _Kept]):
    """Counts the uses of each value, and lets go of it at the one that is forecast to be its last.

    A wrong forecast only costs time: the value is worked out again, and then kept.
    """

    def __init__(self, expected_uses: Mapping[str, int]) -> None:
        super().__init__()
        self.uses: dict[str, int] = {}
        self._expected_uses = expected_uses

    def __getitem__(self, key: str) -> _Kept:
        self.uses[key] = count = self.uses.get(key, 0) + 1
        return self.pop(key) if count == self._expected_uses.get(key) else super().__getitem__(key)


def _in_long_runs(values: Indices | Mask) -> bool:
    return bool(np.count_nonzero(values[1:] != values[:-1]) * _LONG_RUN < len(values))


def _opening(program: ast.expr) -> tuple[ast.expr, Mask] | None:
    """Returns the first side of an `and` or an `or`, and the value that settles the whole."""
    if isinstance(program, ast.Call):
        settling = _SETTLING.get(cast(ast.Name, program.func).id)
        return None if settling is None else (program.args[0], settling)
    return None


class _Split(NamedTuple):
    """Holds a formula with some parts taken out, to be worked out as formulas of their own."""

    rest: Formula
    parts: Mapping[str, Formula]  # by the symbol that stands for each in the rest
    zero_if_straight: str | None  # the diagram, if the formula is its sag


@lru_cache(maxsize=8192)
def _split(formula: Formula, varying: frozenset[str]) -> _Split:
    """Splits a formula so that nothing is worked out more often than it can change.

    A part that only depends on the member is worked out once for each member. A reading of a
    diagram, or a test such as N > 0, is worked out once for all the formulas that take it. A sag
    is not worked out at all on a straight diagram, nor an inner `and` that its first side settles.
    """
    parts: dict[str, Formula] = {}
    symbols = varying | set(map(given_symbol, varying))

    def rebuilt(node: ast.expr) -> ast.expr:
        if isinstance(node, ast.Name | ast.Constant):
            return node
        if symbols.isdisjoint(_terms(node)) or _is_shared(node) or _sag_of(node) or _opening(node):
            part = _piece(node, formula)
            if part.text != formula.text:
                parts[symbol := f"_part{len(parts)}"] = part
                return ast.Name(symbol, ast.Load())
        if isinstance(node, ast.BinOp):
            return ast.BinOp(rebuilt(node.left), node.op, rebuilt(node.right))
        if isinstance(node, ast.UnaryOp):
            return ast.UnaryOp(node.op, rebuilt(node.operand))
        assert isinstance(node, ast.Call)
        return ast.Call(node.func, [rebuilt(argument) for argument in node.args], [])

    return _Split(_piece(rebuilt(formula.program), formula), parts, _sag_of(formula.program))


@lru_cache(maxsize=8192)
def _piece(program: ast.expr, whole: Formula) -> Formula:
    """Wraps a piece of a program, under a text that equal pieces of other formulas have too."""
    terms = _terms(program)
    names = tuple(name for name in whole.names if name in terms)
    given = tuple(name for name in whole.given if given_symbol(name) in terms)
    text, size = f"piece: {' '.join(terms)}", min(len(terms), whole.size)
    return Formula(text, names, given, size, whole.place, (whole.tree, program))


def _terms(node: ast.expr) -> list[str]:
    """Lists a program's operators, names and numbers, each operator before its operands."""
    if isinstance(node, ast.Name):
        return [node.id]
    if isinstance(node, ast.Constant):
        return [f"#{node.value!r}"]
    if isinstance(node, ast.BinOp):
        return [f"#{type(node.op).__name__}", *_terms(node.left), *_terms(node.right)]
    if isinstance(node, ast.UnaryOp):
        return [f"#{type(node.op).__name__}", *_terms(node.operand)]
    assert isinstance(node, ast.Call)
    function = f"#{cast(ast.Name, node.func).id}/{len(node.args)}"
    return [function, *(term for argument in node.args for term in _terms(argument))]


def _is_shared(node: ast.expr) -> bool:
    """Tells whether a node is of a kind that many formulas hold."""
    match node:
        case ast.Call(ast.Name(id=name), [ast.Name(), ast.Constant()]):
            return name in _TESTS
        case ast.Call(ast.Name(id=name)):
            return name in _READINGS
    return False


class _Blend(NamedTuple):
    """Stands for so much of a straight diagram's first value, and so much of its last."""

    diagram: str
    of_start: Fraction
    of_end: Fraction

    def times(self, factor: Fraction | int) -> "_Blend":
        return _Blend(self.diagram, self.of_start * factor, self.of_end * factor)


def _sag_of(node: ast.expr) -> str | None:
    """Returns the diagram whose being straight makes a node zero, if there is one."""
    blend = _blend(node)
    return blend.diagram if blend and blend.of_start == blend.of_end == 0 else None


def _blend(node: ast.expr) -> _Blend | None:
    """Reads a node as a weighted sum of one diagram's stations, if it is one."""
    match node:
        case ast.Call(ast.Name(id=reading), [ast.Name(id=diagram)]) if reading in _POSITIONS:
            return _Blend(diagram, 1 - _POSITIONS[reading], _POSITIONS[reading])
        case ast.BinOp(ast.Constant(value=float(factor)), ast.Mult(), part):
            return (blend := _blend(part)) and blend.times(Fraction(factor))
        case ast.BinOp(part, ast.Div(), ast.Constant(value=float(divisor))) if divisor:
            return (blend := _blend(part)) and blend.times(1 / Fraction(divisor))
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            if (a := _blend(left)) and (b := _blend(right)) and a.diagram == b.diagram:
                b = b.times(-1 if isinstance(sign, ast.Sub) else 1)
                return _Blend(a.diagram, a.of_start + b.of_start, a.of_end + b.of_end)
    return None
