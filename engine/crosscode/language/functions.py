"""Defines everything that a formula can call, on arrays.

NaN means "no value" and survives every operation. A condition is boolean if it is known everywhere,
and else 1, 0 or NaN, so that a comparison with a missing value is never quietly false. An array of
one entry stands for all rows.
"""

import ast
import math
import operator
import zlib
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeAlias, TypeGuard

import numpy as np

from crosscode.arrays import MANY, Array, Diagram, Indices, Mask, Numbers, Truth

Function: TypeAlias = Callable[..., Numbers]  # one of two values is folded over any more
Reading: TypeAlias = Callable[[Diagram], Array]

# A diagram has these five stations first, then any other points inside the span. A straight
# diagram may hold its two ends alone, and a uniform one a single station.
NAMED_STATIONS = {"start": 0.0, "quarter": 0.25, "middle": 0.5, "three_quarter": 0.75, "end": 1.0}
END_STATIONS = [0, 4]
EVERYWHERE, NOWHERE = np.array([True]), np.array([False])
NO_VALUE: Array = np.full(1, np.nan)
EQUAL_WITHIN = 1e-9
_GIVEN = "_given_"


def choice_code(word: str) -> float:
    """Returns the number that stands for a word such as `welded` in an array."""
    return float(zlib.crc32(word.encode()))


def function_symbol(name: str) -> str:
    """Returns a function's name in a program, which no rule can have: it starts with _."""
    return f"_{name}"


def given_symbol(name: str) -> str:
    """Returns the name that stands for `given(name)` in a program."""
    return _GIVEN + name


def given_name(symbol: str) -> str | None:
    """Returns the name that a symbol of a program asks about, if it stands for `given(name)`."""
    return symbol.removeprefix(_GIVEN) if symbol.startswith(_GIVEN) else None


def is_known(values: Numbers) -> TypeGuard[Mask]:
    """Tells whether the values are those of a condition that is known everywhere."""
    return values.dtype.kind == "b"


def as_condition(values: Numbers) -> Truth:
    """Turns ones and zeros into booleans, unless any entry is unknown."""
    return values if is_known(values) or _has_gap(values) else np.not_equal(values, 0)


def anywhere(condition: Mask | Indices | Array) -> bool:
    """Tells whether a condition holds on any row. On few rows, `any` is the slowest way."""
    if (size := condition.size) == 1:
        return bool(condition)
    if size >= MANY:
        return bool(condition.any())
    return 1 in condition.tobytes() if condition.itemsize == 1 else len(condition.nonzero()[0]) > 0


def collapsed(numbers: Numbers) -> Numbers:
    """Cuts a condition that is the same everywhere to one entry, which then costs nothing."""
    if numbers is NOWHERE or numbers is EVERYWHERE or numbers.dtype.kind != "b":
        return numbers
    if 1 not in (bits := numbers.tobytes()):
        return NOWHERE
    return numbers if 0 in bits else EVERYWHERE


def both_hold(a: Mask, b: Mask) -> Mask:
    """Returns where two known conditions hold, as one entry if a side of one entry is false."""
    return _settled(a, b, by=False) if 1 in (a.size, b.size) else a & b


def _has_gap(values: Numbers) -> bool:
    if 1 < values.size < MANY:
        return bool(np.count_nonzero(np.isnan(values)))
    return math.isnan(values.item() if values.size == 1 else values.max())


def _station(name: str) -> Reading:
    index, position = list(NAMED_STATIONS).index(name), NAMED_STATIONS[name]

    def value_at(diagram: Diagram) -> Array:
        if len(diagram) > 2:
            return np.asarray(diagram[index])
        if len(diagram) == 1 or position in (0, 1):
            return np.asarray(diagram[-1 if position else 0])
        values = diagram[1] - diagram[0]
        values *= position
        values += diagram[0]
        return np.asarray(values)

    return value_at


def _peak(diagram: Diagram) -> Array:
    """Returns the greatest magnitude along a diagram."""
    values: Array = np.abs(diagram).max(axis=0) if len(diagram) > 2 else np.abs(diagram[0])
    return np.maximum(values, np.abs(diagram[1]), out=values) if len(diagram) == 2 else values


def _span_peak(diagram: Diagram) -> Array:
    """Returns the greatest magnitude at the stations between the ends."""
    if len(diagram) > 2:
        return _peak(np.delete(diagram, END_STATIONS, axis=0))
    return _peak(np.stack([_station(name)(diagram) for name in ("quarter", "three_quarter")]))


def _comparison(test: Callable[[Any, Any], Any]) -> Callable[[Array, Array], Truth]:
    """Makes a test answer "unknown" where either side has no value."""

    def compare(a: Array, b: Array) -> Truth:
        if a.size == 1 == b.size:  # as most are, and Python's floats are several times faster
            x, y = a.item(), b.item()
            if not (math.isnan(x) or math.isnan(y)):
                return EVERYWHERE if test(x, y) else NOWHERE
        holds: Mask = test(a, b)
        if _has_gap(a) or _has_gap(b):
            return np.where(np.isnan(a) | np.isnan(b), np.nan, holds)
        return holds

    return compare


def _equal(a: Any, b: Any) -> Any:
    """Returns where two values differ by no more than rounding. Only zero equals zero."""
    if isinstance(b, float) and b == 0:
        return a == b
    gap = abs(a - b)
    is_near = gap < EQUAL_WITHIN * abs(a)
    if isinstance(is_near, np.ndarray) and not anywhere(is_near):
        return a == b
    return (a == b) | (is_near & (gap < EQUAL_WITHIN * abs(b)))


def _power(base: Array, exponent: Array) -> Array:
    if exponent.size == 1 and abs(constant := exponent.item()) > 0:
        return base**constant
    # IEEE gives NaN ** 0 == 1 ** NaN == 1, which would hide a missing value.
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, np.power(base, exponent))


def _and(a: Truth, b: Truth) -> Truth:
    """Joins two conditions. A false side settles it, even if the other is unknown."""
    if a is EVERYWHERE:
        return b
    if is_known(a) and is_known(b):
        return both_hold(a, b)
    return as_condition(np.where(np.fmin(a, b) == 0, 0.0, np.multiply(a, b)))


def _or(a: Truth, b: Truth) -> Truth:
    """Joins two conditions. A true side settles it, even if the other is unknown."""
    if a is NOWHERE:
        return b
    if is_known(a) and is_known(b):
        return _settled(a, b, by=True) if 1 in (a.size, b.size) else a | b
    return as_condition(np.where(np.fmax(a, b) == 1, 1.0, np.add(a, b)))


def _settled(a: Mask, b: Mask, by: bool) -> Mask:
    """Joins two sides, of which one has a single entry and so settles the whole or drops out."""
    alike, other = (a, b) if a.size == 1 else (b, a)
    return alike if alike.item() == by else other


def _not(condition: Truth) -> Truth:
    if condition is EVERYWHERE or condition is NOWHERE:
        return NOWHERE if condition is EVERYWHERE else EVERYWHERE
    return ~condition if is_known(condition) else np.subtract(1.0, condition)


OF_PURE_NUMBERS: dict[str, Function] = {
    "exp": np.exp,
    "log": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
}
OF_SEVERAL: dict[str, Function] = {"min": np.minimum, "max": np.maximum}
OF_DIAGRAMS: dict[str, Reading] = {
    **{name: _station(name) for name in NAMED_STATIONS},
    "peak": _peak,
    "highest": lambda diagram: diagram.max(axis=0),
    "lowest": lambda diagram: diagram.min(axis=0),
    "span_peak": _span_peak,
}
CALLABLE: dict[str, Function] = {
    "sqrt": np.sqrt,
    "abs": np.abs,
    **OF_PURE_NUMBERS,
    **OF_SEVERAL,
    **OF_DIAGRAMS,
}

# Keyed by the name of the syntax node that each replaces.
TESTS: dict[str, Callable[[Any, Any], Any]] = {
    "Lt": operator.lt,
    "LtE": operator.le,
    "Gt": operator.gt,
    "GtE": operator.ge,
    "Eq": _equal,
    "NotEq": lambda a, b: _equal(a, b) ^ True,
}
COMPARISONS: dict[str, Function] = {name: _comparison(test) for name, test in TESTS.items()}
OPERATORS: dict[str, Function] = {
    **COMPARISONS,
    "Pow": _power,
    "And": _and,
    "Or": _or,
    "Not": _not,
}
BY_SYMBOL = {function_symbol(name): code for name, code in (CALLABLE | OPERATORS).items()}
READING_BY_SYMBOL = {function_symbol(name): name for name in OF_DIAGRAMS}
SETTLED_BY: dict[Function, Mask] = {_and: NOWHERE, _or: EVERYWHERE}  # whatever the other side is
ARITHMETIC: dict[type, Function] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.USub: np.negative,
    ast.UAdd: np.positive,
}

# These run the buckling analysis. By name, whether the loads that state their height keep it, and
# the load whose diagram takes the place of a moment of one value. Each takes the height of the
# other loads: of those that point down, and of those that point up.
ANALYSES = {
    "critical_moment": (True, None),
    "reference_moment": (False, None),
    "critical_moment_point": (True, "point"),
    "reference_moment_point": (False, "point"),
    "critical_moment_spread": (True, "spread"),
    "reference_moment_spread": (False, "spread"),
    "held_moment": (True, None),
    "held_moment_point": (True, "point"),
    "held_moment_spread": (True, "spread"),
}
ARGUMENT_UNIT, RESULT_UNIT = "mm", "N*mm"
# What a call reads besides its arguments, with the unit of each quantity.
PARAMETERS = {
    "Mx": None,
    "bracing.flange": None,
    "buckling.length": "mm",
    "buckling.share": "",
    "buckling.is_placed": None,
    "buckling.ends": None,
    "buckling.held_flange": None,
    "buckling.EIy": "N*mm2",
    "buckling.GJ": "N*mm2",
    "buckling.ECw": "N*mm4",
    "buckling.wagner": "mm",
    "buckling.top": "mm",
    "buckling.bottom": "mm",
}


class Request(NamedTuple):
    """Holds one call, with the value of each argument and parameter on every row of a batch."""

    function: str
    arguments: tuple[str, ...]
    values: Mapping[str, Numbers]

    @property
    def keeps_heights(self) -> bool:
        return ANALYSES[self.function][0]

    @property
    def load_behind_peak(self) -> str | None:
        return ANALYSES[self.function][1]


Analysis: TypeAlias = Callable[[Request, Indices], Array]  # answers for those rows alone
