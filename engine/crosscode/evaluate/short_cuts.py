"""Spares the plain evaluator the formulas that a condition settles. It changes no value."""

import ast
from functools import lru_cache
from typing import cast

from crosscode.arrays import Mask, Numbers
from crosscode.evaluate.values import Values
from crosscode.language.formula import Formula, part_of
from crosscode.language.functions import OPERATORS, SETTLED_BY, collapsed
from crosscode.language.model import Rule


class FastValues(Values):
    """Keeps one entry of a condition that is the same everywhere, and skips what that settles."""

    def _gaps_in(self, given: Numbers) -> Mask:
        return cast(Mask, collapsed(super()._gaps_in(given)))

    def _apply(self, rule: Rule) -> Numbers:
        return collapsed(super()._apply(rule))

    def _work_out(self, formula: Formula, per_row: bool) -> Numbers:
        if opening := _opening(formula):
            first, settling = opening
            if self.result(first, per_row=False) is settling:
                return settling
        return collapsed(super()._work_out(formula, per_row))


@lru_cache(maxsize=8192)
def _opening(formula: Formula) -> tuple[Formula, Mask] | None:
    """Returns the first side of an `and` or an `or`, and the value that settles the whole."""
    if not isinstance(tree := formula.tree, ast.BoolOp):
        return None
    return part_of(formula, tree.values[0]), SETTLED_BY[OPERATORS[type(tree.op).__name__]]
