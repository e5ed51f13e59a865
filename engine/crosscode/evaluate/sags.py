"""Recognises the formulas that measure how far a diagram lies off the chord between its ends."""

import ast
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from crosscode.language.functions import NAMED_STATIONS, function_symbol

_POSITIONS = {function_symbol(name): Fraction(at) for name, at in NAMED_STATIONS.items()}


class _Blend(NamedTuple):
    """Stands for so much of a straight diagram's first value, and so much of its last."""

    diagram: str
    of_start: Fraction
    of_end: Fraction

    def times(self, factor: Fraction | int) -> "_Blend":
        return _Blend(self.diagram, self.of_start * factor, self.of_end * factor)


@lru_cache(maxsize=8192)
def sag_of(node: ast.expr) -> str | None:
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
