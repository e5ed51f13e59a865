"""Prints a formula from the tree that is evaluated, with only the brackets that it needs."""

import ast
import math
from collections.abc import Callable
from enum import IntEnum


class Binding(IntEnum):
    """Ranks how tightly a piece of a formula holds together."""

    OR = 1
    AND = 2
    NOT = 3
    COMPARISON = 4
    SUM = 5
    PRODUCT = 6
    SIGN = 7
    POWER = 8
    ATOM = 9


Piece = tuple[str, Binding]

_BINARY: dict[type, Piece] = {
    ast.Add: (" + ", Binding.SUM),
    ast.Sub: (" - ", Binding.SUM),
    ast.Mult: (" * ", Binding.PRODUCT),
    ast.Div: (" / ", Binding.PRODUCT),
}
_TESTS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_TESTS |= {ast.In: "in", ast.NotIn: "not in"}


def printed(
    tree: ast.expr,
    substitute: Callable[[ast.expr], Piece | None] = lambda _: None,
    separator: str = ", ",
) -> str:
    """Returns a tree as text. `substitute` may give that of any node, such as a name's value."""

    def within(node: ast.expr, least: int) -> str:
        text, binding = substitute(node) or piece(node)
        return text if binding >= least else f"({text})"

    def piece(node: ast.expr) -> Piece:
        match node:
            case ast.Name(id=name):
                return name, Binding.ATOM
            case ast.Constant(value=str(word)):
                return f'"{word}"', Binding.ATOM
            case ast.Constant(value=int(number) | float(number)) if math.isfinite(number):
                return repr(number), Binding.ATOM
            case ast.BinOp(left, ast.Pow(), right):
                return f"{within(left, Binding.ATOM)}^{within(right, Binding.ATOM)}", Binding.POWER
            case ast.BinOp(left, operator, right):
                sign, binding = _BINARY[type(operator)]
                second, holds = substitute(right) or piece(right)
                least = binding if isinstance(operator, ast.Mult) else binding + 1
                is_compound = isinstance(right, ast.BinOp) and not isinstance(right.op, ast.Pow)
                if second.startswith("-") or (binding is Binding.PRODUCT and is_compound):
                    least = Binding.ATOM
                second = second if holds >= least else f"({second})"
                return within(left, binding) + sign + second, binding
            case ast.UnaryOp(ast.Not(), operand):
                return f"not {within(operand, Binding.SUM)}", Binding.NOT
            case ast.UnaryOp(operator, operand):
                sign = "-" if isinstance(operator, ast.USub) else "+"
                return sign + within(operand, Binding.POWER), Binding.SIGN
            case ast.BoolOp(operator, parts):
                binding = Binding.AND if isinstance(operator, ast.And) else Binding.OR
                word = f" {binding.name.lower()} "
                return word.join(within(part, Binding.NOT) for part in parts), binding
            case ast.Compare(left, tests, rest):
                text = within(left, Binding.SUM)
                for test, side in zip(tests, rest, strict=True):
                    text += f" {_TESTS[type(test)]} {within(side, Binding.SUM)}"
                return text, Binding.COMPARISON
            case ast.Call(ast.Name(id=name), arguments):
                return name + within(ast.Tuple(arguments), 0), Binding.ATOM
            case ast.Tuple(items):
                return f"({separator.join(within(each, 0) for each in items)})", Binding.ATOM
        return ast.unparse(node), Binding.ATOM

    return within(tree, 0)
