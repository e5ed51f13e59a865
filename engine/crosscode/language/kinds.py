"""Infers what a formula yields (a quantity, a condition or a choice) and checks its dimensions."""

import ast
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import cached_property, lru_cache

from crosscode.errors import quote, suggest
from crosscode.frozen import frozen
from crosscode.language.formula import Formula, is_truth, spelt_out
from crosscode.language.functions import (
    ANALYSES,
    ARGUMENT_UNIT,
    OF_DIAGRAMS,
    OF_PURE_NUMBERS,
    PARAMETERS,
    RESULT_UNIT,
    choice_code,
)
from crosscode.read.units import NUMBER, Dimension, parse_unit


@frozen
class Quantity:
    """Describes a number, or a diagram of numbers, by its dimension."""

    dimension: Dimension | None  # None for the literal 0, which fits any dimension
    diagram: bool = False

    def __str__(self) -> str:
        described = str(self.dimension or NUMBER)
        return f"a diagram of {described}" if self.diagram else described


@frozen
class Condition:
    """Describes a value that is true or false."""

    def __str__(self) -> str:
        return "a condition"


@frozen
class Choice:
    """Describes a value that is one of some words."""

    options: frozenset[str]

    @cached_property
    def words(self) -> Mapping[float, str]:
        """Returns each option by the number that stands for it."""
        return {choice_code(option): option for option in self.options}

    def __str__(self) -> str:
        return f"a choice of {', '.join(sorted(self.options))}"


Kind = Quantity | Condition | Choice


def kind_of(formula: Formula, known: Mapping[str, Kind]) -> Kind:
    """Infers what a formula yields, or raises InputError if its parts do not fit together."""
    try:
        return _inferred(formula.tree, formula.names, *map(known.__getitem__, formula.names))
    except ValueError as error:
        raise formula.error(str(error)) from None


@lru_cache(maxsize=16384)
def _inferred(tree: ast.expr, names: tuple[str, ...], *kinds: Kind) -> Kind:
    """Caches a kind, since rule sets share most formulas and their trees."""
    return _infer(tree, dict(zip(names, kinds, strict=True)))


def expect_kind(formula: Formula, wanted: Kind, known: Mapping[str, Kind], hint: str = "") -> None:
    """Raises InputError unless a formula yields the wanted kind."""
    found = kind_of(formula, known)
    if not _fits(found, wanted):
        if isinstance(found, Quantity) and found.diagram:
            hint = "; take its peak()"
        raise formula.error(f"{quote(formula.text)} is {found}, but must be {wanted}{hint}")


def _fits(found: Kind, wanted: Kind) -> bool:
    if isinstance(found, Choice) and isinstance(wanted, Choice):
        return found.options <= wanted.options
    return found == wanted or (found == Quantity(None) and isinstance(wanted, Quantity))


def _infer(node: ast.expr, known: Mapping[str, Kind]) -> Kind:
    match node := spelt_out(node):
        case ast.Constant(value=str(word)):
            return Choice(frozenset([word]))
        case ast.Constant(value=number):
            return Quantity(NUMBER if number else None)
        case ast.Name(id=name):
            return Condition() if is_truth(node) else known[name]
        case ast.UnaryOp(ast.Not(), operand):
            return _conditions([operand], known)
        case ast.UnaryOp(_, operand):
            return _quantity(operand, known)
        case ast.BoolOp(_, operands):
            return _conditions(operands, known)
        case ast.Compare():
            return _comparison(node, known)
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            return _alike([left, right], known)
        case ast.BinOp(left, ast.Pow(), right):
            return _raised(left, right, known)
        case ast.BinOp(left, operator, right):
            a, b = _quantity(left, known), _quantity(right, known)
            power = -1 if isinstance(operator, ast.Div) else 1
            _keep_linear(node, b.diagram and (a.diagram or power < 0))
            dimension = a.dimension * b.dimension**power if a.dimension and b.dimension else None
            return Quantity(dimension, a.diagram or b.diagram)
        case ast.Call(ast.Name(id=name), arguments):
            return _called(name, arguments, known)
    raise AssertionError("the whitelist lets no other node through")


def _source(node: ast.expr) -> str:
    return quote(ast.unparse(node).replace(" ** ", "^"))


def _quantity(node: ast.expr, known: Mapping[str, Kind]) -> Quantity:
    kind = _infer(node, known)
    if not isinstance(kind, Quantity):
        raise ValueError(f"{_source(node)} is {kind}, where a number is needed")
    return kind


def _pure_number(node: ast.expr, known: Mapping[str, Kind]) -> Quantity:
    kind = _quantity(node, known)
    if kind.dimension not in (NUMBER, None):
        raise ValueError(f"{_source(node)} is {kind}, where a pure number is needed")
    return replace(kind, dimension=NUMBER)


def _keep_linear(node: ast.expr, is_broken: bool) -> None:
    """Refuses what would move a diagram's extremes away from its stations."""
    if is_broken:
        cause = "a diagram can only be added or scaled; take its peak()"
        raise ValueError(f"in {_source(node)} {cause}")


def _conditions(nodes: list[ast.expr], known: Mapping[str, Kind]) -> Condition:
    for node in nodes:
        if not isinstance(kind := _infer(node, known), Condition):
            raise ValueError(f"{_source(node)} is {kind}, where a condition is needed")
    return Condition()


def _alike(nodes: list[ast.expr], known: Mapping[str, Kind]) -> Quantity:
    """Returns the one dimension that all the nodes must share."""
    kinds = [_quantity(node, known) for node in nodes]
    sized = [(node, kind) for node, kind in zip(nodes, kinds, strict=True) if kind.dimension]
    for node, kind in sized[1:]:
        first, wanted = sized[0]
        if kind.dimension != wanted.dimension:
            found = f"{_source(first)} is {wanted}, {_source(node)} is {kind}"
            raise ValueError(f"dimensions differ: {found}")
    return Quantity(sized[0][1].dimension if sized else None, any(k.diagram for k in kinds))


def _comparison(node: ast.Compare, known: Mapping[str, Kind]) -> Condition:
    left = _infer(node.left, known)
    if not isinstance(left, Choice):
        if _alike([node.left, *node.comparators], known).diagram:
            raise ValueError("a diagram cannot be compared; take its peak()")
        return Condition()
    right = _infer(node.comparators[0], known)
    is_equality = len(node.ops) == 1 and isinstance(node.ops[0], ast.Eq | ast.NotEq)
    if not is_equality or not isinstance(right, Choice):
        raise ValueError(f'{_source(node.left)} is a choice: compare it as name == "word"')
    if not left.options & right.options:
        word = min(right.options)
        hint = suggest(word, sorted(left.options))
        raise ValueError(f"{_source(node.left)} is never {quote(word)}{hint}")
    return Condition()


def _raised(base: ast.expr, exponent: ast.expr, known: Mapping[str, Kind]) -> Quantity:
    kind = _quantity(base, known)
    _keep_linear(base, _pure_number(exponent, known).diagram or kind.diagram)
    if kind.dimension is None or kind.dimension == NUMBER:
        return Quantity(NUMBER)
    power = _literal(exponent)
    if power is None:
        raise ValueError(f"{_source(base)} is {kind}, so its exponent must be a plain number")
    return Quantity(kind.dimension**power)


def _literal(node: ast.expr) -> Fraction | None:
    match node:
        case ast.Constant(value=int(number) | float(number)) if number <= 100:
            return Fraction(number).limit_denominator(1000)
        case ast.UnaryOp(ast.USub(), operand):
            value = _literal(operand)
            return None if value is None else -value
        case ast.BinOp(left, ast.Div(), right):
            top, bottom = _literal(left), _literal(right)
            return top / bottom if top is not None and bottom else None
    return None


def _analysed(function: str, arguments: list[ast.expr], known: Mapping[str, Kind]) -> Quantity:
    """Checks the dimension of all that an analysis reads."""
    for name, unit in [*((ast.unparse(a), ARGUMENT_UNIT) for a in arguments), *PARAMETERS.items()]:
        if unit is not None and known[name] != (wanted := Quantity(parse_unit(unit).dimension)):
            raise ValueError(f"{function}() needs {name} to be {wanted}, but it is {known[name]}")
    return Quantity(parse_unit(RESULT_UNIT).dimension)


def _called(name: str, arguments: list[ast.expr], known: Mapping[str, Kind]) -> Kind:
    if name == "given":
        return Condition()
    if name in ANALYSES:
        return _analysed(name, arguments, known)
    first = arguments[0]
    kind = _pure_number(first, known) if name in OF_PURE_NUMBERS else _alike(arguments, known)
    if name in OF_DIAGRAMS:
        if not kind.diagram:
            raise ValueError(f"{name}() needs a diagram, but {_source(first)} is {kind}")
        return replace(kind, diagram=False)
    _keep_linear(ast.Call(ast.Name(name), arguments, []), kind.diagram)
    if name == "sqrt" and kind.dimension:
        return replace(kind, dimension=kind.dimension ** Fraction(1, 2))
    return kind
