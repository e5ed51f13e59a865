"""Drops from a formula the terms that do nothing on one row, such as `+ 0`, `* 1` and `/ ∞`."""

import ast
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from crosscode.language.formula import is_truth
from crosscode.language.functions import OF_DIAGRAMS, OF_SEVERAL
from crosscode.language.printer import printed
from crosscode.language.vocabulary import vocabulary


@dataclass(frozen=True, slots=True)
class Folded:
    """Holds what is left of a formula, and what a reader must be shown for the rest."""

    tree: ast.expr
    fixed: float | None = None  # its value, if that is a plain number or no more than "no effect"
    grounds: tuple[str, ...] = ()  # the rules that show why a term is gone
    is_void: bool = False  # it rests on a buckling length of zero
    is_recalled: bool = False  # a recalled rule was looked through

    @property
    def is_infinite(self) -> bool:
        return self.fixed is not None and math.isinf(self.fixed)

    @property
    def is_bare(self) -> bool:
        return isinstance(self.tree, ast.Constant)

    def resting_on(self, others: Iterable["Folded"]) -> "Folded":
        """Returns the same, with what the others rest on as well."""
        grounds, is_void, is_recalled = self.grounds, self.is_void, self.is_recalled
        for each in others:
            grounds += each.grounds
            is_void, is_recalled = is_void or each.is_void, is_recalled or each.is_recalled
        unique = tuple(dict.fromkeys(grounds))
        return Folded(self.tree, self.fixed, unique, bool(is_void), bool(is_recalled))


def literal(number: float) -> Folded:
    """Returns a bare number."""
    return Folded(ast.Constant(int(number) if number in (0, 1) else number), number)


@dataclass(frozen=True, slots=True)
class Algebra:
    """Folds a tree from its leaves up. What is left has the value of the whole."""

    leaf: Callable[[ast.expr], Folded]  # for a name
    reading: Callable[[ast.expr, ast.expr], Folded]  # for one of a diagram: as written, and folded
    number: Callable[[ast.expr], float]
    drops_floors: bool  # a constant that lost in a min or a max is only a guard

    def fold(self, node: ast.expr) -> Folded:
        """Returns a node without its idle terms, unless that leaves a sum of bare numbers."""
        folded = self._shortened(node)
        match folded.tree:
            case ast.BinOp(op=ast.Add() | ast.Sub()) | ast.Call(args=[_, _, *_]):
                reads = any(isinstance(n, ast.Name) and n.id in OF_DIAGRAMS for n in ast.walk(node))
                names = [ast.Name(name) for name in names_in(node)]
                is_void = folded.is_void or any(self.leaf(name).is_infinite for name in names)
                if names and not (names_in(folded.tree) or is_void or reads):
                    return replace(folded, tree=node, fixed=None)
        return folded

    def _shortened(self, node: ast.expr) -> Folded:
        match node:
            case ast.Constant(value=int(number) | float(number)):
                return Folded(node, float(number))
            case ast.Name():
                return self.leaf(node)
            case ast.UnaryOp(ast.USub(), operand):
                return _negated(self.fold(operand))
            case ast.BinOp(left, _, right):
                return self._binary(node, self.fold(left), self.fold(right))
            case ast.Call(ast.Name(id=name), [argument]) if name in OF_DIAGRAMS:
                inner = self.fold(argument)
                found = self.reading(node, ast.Call(node.func, [inner.tree], []))
                return found.resting_on([inner])
            case ast.Call(ast.Name(id=name), arguments) if name in OF_SEVERAL:
                return self._extreme(node, [(each, self.fold(each)) for each in arguments])
            case ast.Call(ast.Name(id=name), [argument]) if name != "given":
                inner = self.fold(argument)
                match name, inner.tree:
                    case "sqrt", ast.BinOp(base, ast.Pow(), ast.Constant(2)) if not inner.fixed:
                        is_negative = self.number(base) < 0
                        size = ast.Call(ast.Name("abs"), [base], []) if is_negative else base
                        return replace(inner, tree=size)
                return self._joined(node, ast.Call(node.func, [inner.tree], []), [inner])
        return Folded(node)

    def _binary(self, node: ast.BinOp, a: Folded, b: Folded) -> Folded:
        match node.op, a.fixed, b.fixed:
            case ast.Mult() | ast.Div() | ast.Pow(), 0, None:
                return replace(a, tree=ast.Constant(0))
            case ast.Mult(), None, 0:
                return replace(b, tree=ast.Constant(0))
            case ast.Div(), None, float() if b.is_infinite:
                return literal(0).resting_on([b])
            case ast.Mult(), 1, _ if a.is_bare:
                return b.resting_on([a])
            case ast.Mult() | ast.Div() | ast.Pow(), _, 1 if b.is_bare:
                return a.resting_on([b])
            case ast.Add(), 0, _:
                return b.resting_on([a])
            case ast.Add() | ast.Sub(), _, 0:
                return a.resting_on([b])
            case ast.Sub(), 0, None:
                return _negated(b).resting_on([a])
            case ast.Sub(), None, None if printed(a.tree) == printed(b.tree):
                return literal(0)
            case ast.Add() | ast.Sub(), None, None if twice := _twice(a.tree, node.op, b.tree):
                return Folded(twice).resting_on([a, b])
            case ast.Div(), None, 0:
                return literal(math.inf).resting_on([b])
        match a.tree, node.op:
            case ast.BinOp(ast.Constant(2), ast.Mult(), half), ast.Div() if b.fixed == 2:
                return replace(a, tree=half, fixed=None)
            case _, ast.Div() if a.fixed is None and printed(a.tree) == printed(b.tree):
                return literal(1)
            case ast.BinOp(same, ast.Mult(), rest), ast.Div() if printed(same) == printed(b.tree):
                return replace(a, tree=rest, fixed=None)
            case ast.BinOp(above, ast.Div(), below), ast.Div() if a.fixed is None:
                divisor = ast.BinOp(below, ast.Mult(), b.tree)
                return self._joined(node, ast.BinOp(above, ast.Div(), divisor), [a, b])
        return self._joined(node, ast.BinOp(a.tree, node.op, b.tree), [a, b])

    def _extreme(self, node: ast.Call, entered: list[tuple[ast.expr, Folded]]) -> Folded:
        every = [each for _, each in entered]
        kept = list({printed(each.tree): each for each in every if not each.is_infinite}.values())
        if math.isinf(value := self.number(node)) or not kept:
            return literal(value).resting_on(every)
        if self.drops_floors or any(each.fixed == 0 for each in kept):
            floors = [
                folded
                for written, folded in entered
                if folded.fixed == 0 or (self.drops_floors and not names_in(written))
                if self.number(written) != value
            ]
            kept = [each for each in kept if each not in floors] or kept
        if not kept[1:]:
            return kept[0].resting_on(every)
        return self._joined(node, ast.Call(node.func, [each.tree for each in kept], []), every)

    def _joined(self, written: ast.expr, tree: ast.expr, parts: list[Folded]) -> Folded:
        """Returns the tree, or its value if that is all there is to say."""
        is_fixed = all(part.fixed is not None for part in parts)
        if not (is_fixed or any(part.is_infinite for part in parts)):
            return Folded(tree).resting_on(parts)
        value = self.number(written)
        is_number = not names_in(tree)
        if value == 0 or math.isinf(value) or (value == 1 and is_number):
            return literal(value).resting_on(parts)
        return Folded(tree, value if is_number else None).resting_on(parts)


def _twice(left: ast.expr, sign: ast.operator, term: ast.expr) -> ast.expr | None:
    """Joins a term with an equal one before it, as where two flanges are alike."""
    double = ast.BinOp(ast.Constant(2), ast.Mult(), term)
    if isinstance(sign, ast.Add) and printed(left) == printed(term):
        return double
    match left:
        case ast.BinOp(rest, first, other) if type(first) is type(sign):
            return ast.BinOp(rest, sign, double) if printed(other) == printed(term) else None
    return None


def _negated(inner: Folded) -> Folded:
    match inner.tree:
        case _ if inner.fixed == 0:
            return inner
        case ast.UnaryOp(ast.USub(), operand):
            tree = operand
        case _:
            tree = ast.UnaryOp(ast.USub(), inner.tree)
    return replace(inner, tree=tree, fixed=inner.fixed and -inner.fixed)


def names_in(tree: ast.AST) -> list[str]:
    """Returns the rules and inputs that a tree names, in reading order."""
    if isinstance(tree, ast.Name):
        return [] if tree.id in vocabulary().constants or is_truth(tree) else [tree.id]
    return list(_names_under(tree))


@lru_cache(maxsize=8192)
def _names_under(tree: ast.AST) -> dict[str, None]:
    match tree:
        case ast.Call(ast.Name(id="given")):
            return {}
    children = tree.args if isinstance(tree, ast.Call) else ast.iter_child_nodes(tree)
    return dict.fromkeys(name for child in children for name in names_in(child))
