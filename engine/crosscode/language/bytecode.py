"""Turns a shipped formula into Python's own bytecode, which runs several times as fast as a tree.

Only the formulas of a sealed rule set come here. Any other is walked by asteval. Most values of a
member are the same on every row, so here a number that is so is a scalar and not an array, and a
condition that is so is always EVERYWHERE or NOWHERE itself.
"""

import ast
import marshal
from collections.abc import Callable, Mapping
from functools import cache, reduce
from math import isclose, isnan
from types import FunctionType
from typing import Any, TypeAlias

import numpy as np

from crosscode.arrays import Numbers, telling_sum
from crosscode.language.functions import (
    BY_SYMBOL,
    EQUAL_WITHIN,
    EVERYWHERE,
    NOWHERE,
    READING_BY_SYMBOL,
    SETTLED_BY,
    TESTS,
    collapsed,
    function_symbol,
    given_name,
)

Operand: TypeAlias = Numbers | np.float64
# Besides a name, a key may be "given NAME", or a reading of a diagram such as "peak NAME".
Operands: TypeAlias = Mapping[str, Operand]
Compiled: TypeAlias = Callable[[Operands], Operand]  # it looks up only those that it needs

_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.USub: "-", ast.UAdd: "+"}
_Scalar = np.float64
NO_SCALAR = _Scalar("nan")  # NO_VALUE, as a scalar


@cache
def bytecode_of(program: ast.expr) -> bytes:
    """Compiles a formula's program, to a form that can be kept between runs."""
    source = _Source()
    body = source.of(program)
    parameters = ", ".join(["value", *(f"number{at}" for at in range(len(source.numbers)))])
    (function, *_) = compile(f"lambda {parameters}: {body}", "formula", "eval").co_consts
    return marshal.dumps((function, tuple(source.numbers)))


@cache
def function_of(bytecode: bytes) -> Compiled:
    """Returns the function that some bytecode stands for."""
    code, numbers = marshal.loads(bytecode)
    return FunctionType(code, _GLOBALS, argdefs=tuple(map(_Scalar, numbers)))


class _Source:
    """Writes a program in Python, and lists its numbers apart so that they stay NumPy's."""

    def __init__(self) -> None:
        self.numbers: list[float] = []
        self._sides = 0

    def of(self, node: ast.expr) -> str:
        match node:
            case ast.Name(id=symbol):
                name = given_name(symbol)
                return f"value[{f'given {name}' if name else symbol!r}]"
            case ast.Constant(value=constant) if isinstance(constant, np.bool_):
                return "EVERYWHERE" if constant else "NOWHERE"
            case ast.Constant(value=float(number)):
                self.numbers.append(float(number))
                return f"number{len(self.numbers) - 1}"
            case ast.BinOp(left, sign, right):
                return f"({self.of(left)} {_SIGNS[type(sign)]} {self.of(right)})"
            case ast.UnaryOp(sign, operand):
                return f"({_SIGNS[type(sign)]}{self.of(operand)})"
            case ast.Call(ast.Name(id=symbol), [ast.Name(id=name)]) if symbol in READING_BY_SYMBOL:
                return f"value[{f'{READING_BY_SYMBOL[symbol]} {name}'!r}]"
            case ast.Call(ast.Name(id=function), arguments) if BY_SYMBOL[function] in SETTLED_BY:
                return self._joined(function, arguments)
            case ast.Call(ast.Name(id=function), arguments):
                return _folded(function, list(map(self.of, arguments)))
        raise AssertionError(node)

    def _joined(self, function: str, conditions: list[ast.expr]) -> str:
        """Writes an `and` or an `or` that stops at the first side which settles it."""
        is_or = SETTLED_BY[BY_SYMBOL[function]] is EVERYWHERE
        settling, idle = ("EVERYWHERE", "NOWHERE") if is_or else ("NOWHERE", "EVERYWHERE")
        sides = {f"side{self._sides + at}": each for at, each in enumerate(conditions)}
        self._sides += len(sides)
        tests = (f"({side} := {self.of(each)}) is {settling}" for side, each in sides.items())
        return (
            f"({settling} if {' or '.join(tests)} else {idle} if {' is '.join(sides)} is {idle}"
            f" else collapsed({_folded(function, list(sides))}))"
        )


def _folded(function: str, arguments: list[str]) -> str:
    if len(arguments) == 1:
        return f"{function}({arguments[0]})"
    return reduce(lambda left, right: f"{function}({left}, {right})", arguments)


def _comparison(name: str, test: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Operand]:
    on_arrays, of_known = BY_SYMBOL[function_symbol(name)], TESTS[name]

    def compare(a: Any, b: Any) -> Operand:
        if type(a) is _Scalar is type(b):
            if isnan(a) or isnan(b):
                return NO_SCALAR
            return EVERYWHERE if test(a, b) else NOWHERE
        if type(b) is _Scalar and a.ndim == 1 and not isnan(telling_sum(a) + b):
            return collapsed(of_known(a, b))
        return collapsed(on_arrays(a, b))

    return compare


def _least(a: Any, b: Any) -> Any:
    if type(a) is _Scalar is type(b):
        return a if a < b or a != a else b
    return np.minimum(a, b)


def _greatest(a: Any, b: Any) -> Any:
    if type(a) is _Scalar is type(b):
        return a if a > b or a != a else b
    return np.maximum(a, b)


def _power(base: Any, exponent: Any) -> Any:
    """Raises a scalar as an array is raised, since the last bit may differ otherwise."""
    if type(exponent) is _Scalar and exponent == 2:
        return base * base
    powers = BY_SYMBOL[function_symbol("Pow")](np.atleast_1d(base), exponent)
    return powers[0] if powers.shape == (1,) else powers


_TESTS = TESTS | {
    "Eq": lambda a, b: isclose(a, b, rel_tol=EQUAL_WITHIN),
    "NotEq": lambda a, b: not isclose(a, b, rel_tol=EQUAL_WITHIN),
}
_ON_SCALARS: dict[str, object] = {"min": _least, "max": _greatest, "abs": abs, "Pow": _power}
_ON_SCALARS |= {name: _comparison(name, test) for name, test in _TESTS.items()}
_GLOBALS = {"__builtins__": {}, "EVERYWHERE": EVERYWHERE, "NOWHERE": NOWHERE}
_GLOBALS |= {"collapsed": collapsed, **BY_SYMBOL}
_GLOBALS |= {function_symbol(name): function for name, function in _ON_SCALARS.items()}
