"""Splits a formula so that nothing is worked out more often than it can change.

In a formula that varies from row to row, a part that only depends on the member is worked out once
for each member. A reading of a diagram, or a test such as N > 0, is worked out once for all the
formulas that take it.
"""

import ast
from collections.abc import Mapping
from dataclasses import dataclass

from crosscode.evaluate.straight import vanishes_on
from crosscode.language.formula import Formula, function_symbol, given_symbol
from crosscode.language.functions import COMPARISONS, OF_DIAGRAMS
from crosscode.language.model import Graph, Level

_READINGS = {function_symbol(name) for name in OF_DIAGRAMS}
_TESTS = {function_symbol(name) for name in COMPARISONS}


@dataclass(frozen=True, slots=True)
class Plan:
    key: str  # equal for plans that give the same values
    program: ast.expr
    per_row: bool
    names: tuple[str, ...]
    given: tuple[str, ...]
    parts: Mapping[str, "Plan"]  # by the symbol that stands for each in the program
    rests_on: frozenset[str]  # its names and those of its parts
    formula: Formula
    zero_if_straight: str | None  # a diagram


def plan_for(formula: Formula, graph: Graph, split: bool) -> Plan:
    """Splitting only pays where there are many members."""
    key = (formula.text, split)
    if key not in graph.plans:
        graph.plans[key] = _plan(formula.program, formula.text, formula, graph, split)
    plan: Plan = graph.plans[key]
    return plan


def _plan(program: ast.expr, key: str, formula: Formula, graph: Graph, split: bool) -> Plan:
    inputs = {**{n: n for n in formula.names}, **{given_symbol(n): n for n in formula.given}}

    def symbols(node: ast.AST) -> set[str]:
        return {each.id for each in ast.walk(node) if isinstance(each, ast.Name)} & inputs.keys()

    def varies(found: set[str]) -> bool:
        return any(graph.levels[inputs[symbol]] is not Level.MEMBER for symbol in found)

    parts: dict[str, Plan] = {}

    def rebuilt(node: ast.expr) -> ast.expr:
        if isinstance(node, ast.Name | ast.Constant):
            return node
        is_apart = _is_shared(node) or vanishes_on(node) or not varies(symbols(node))
        if node is not program and is_apart:
            parts[symbol := f"_part{len(parts)}"] = _plan(
                node, ast.dump(node), formula, graph, False
            )
            return ast.Name(symbol, ast.Load())
        if isinstance(node, ast.BinOp):
            return ast.BinOp(rebuilt(node.left), node.op, rebuilt(node.right))
        if isinstance(node, ast.UnaryOp):
            return ast.UnaryOp(node.op, rebuilt(node.operand))
        assert isinstance(node, ast.Call)
        return ast.Call(node.func, [rebuilt(argument) for argument in node.args], [])

    every = set(inputs) if program is formula.program else symbols(program)
    left, per_row = every, varies(every)
    vanishes = vanishes_on(program) if split or program is not formula.program else None
    if split and per_row:
        key = ast.dump(program) if _is_shared(program) else key
        program = rebuilt(program)
        left = symbols(program)
    return Plan(
        key=key,
        program=program,
        per_row=per_row,
        names=tuple(name for name in formula.names if name in left),
        given=tuple(name for name in formula.given if given_symbol(name) in left),
        parts=parts,
        rests_on=frozenset(every),
        formula=formula,
        zero_if_straight=vanishes,
    )


def _is_shared(node: ast.expr) -> bool:
    match node:
        case ast.Call(ast.Name(id=name), [ast.Name(), ast.Constant()]):
            return name in _TESTS
        case ast.Call(ast.Name(id=name)):
            return name in _READINGS
    return False
