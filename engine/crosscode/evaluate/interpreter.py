"""Runs one formula with asteval, cut down to arithmetic on the names that it is handed."""

import ast
import sys
from collections.abc import Mapping
from functools import reduce
from typing import Any, cast

import numpy as np

from crosscode.arrays import Numbers
from crosscode.language.formula import Formula
from crosscode.language.functions import ARITHMETIC, BY_SYMBOL

_LEFT_TO_ASTEVAL = ("constant", "name", "unaryop")


class Interpreter:
    """Runs formulas on arrays. It holds state while it runs, so each evaluation has its own."""

    def __init__(self) -> None:
        import asteval  # late: a member under sealed rule sets may need none

        self._asteval = asteval.Interpreter(symtable={}, minimal=True)
        # A second fence, behind the whitelist that built the program.
        handlers = {node: self._asteval.node_handlers[node] for node in _LEFT_TO_ASTEVAL}
        self._asteval.node_handlers = handlers | {"binop": self._binop, "call": self._call}

    def run(self, formula: Formula, symbols: Mapping[str, Numbers]) -> Numbers:
        """Returns the formula's value, given that of each name in its program."""
        self._asteval.symtable = symbols
        self._asteval.code_text.clear()
        try:
            with np.errstate(all="ignore"):
                # Without `expr`, asteval swallows an exception and returns None.
                result: Numbers = self._asteval.run(formula.program, expr=formula.text)
        except BaseException as error:
            self._asteval.error.clear()  # or every later run would return None
            caught = error
        else:
            return result if result.ndim else result.reshape(1)
        finally:
            self._asteval.symtable = {}  # or large arrays would outlive their evaluation
        raise _interrupt_behind(caught) or caught

    def _operand(self, node: ast.expr) -> Any:
        """Reads a name or a number itself, as most nodes are these and a visit is slow."""
        if type(node) is ast.Name:
            return self._asteval.symtable[node.id]
        return node.value if type(node) is ast.Constant else self._asteval.run(node)

    def _binop(self, node: ast.BinOp) -> Numbers:
        return ARITHMETIC[type(node.op)](self._operand(node.left), self._operand(node.right))

    def _call(self, node: ast.Call) -> Numbers:
        first, *others = map(self._operand, node.args)
        function = BY_SYMBOL[cast(ast.Name, node.func).id]
        return reduce(function, others, first) if others else function(first)


def _interrupt_behind(error: BaseException | None) -> BaseException | None:
    """Finds the Ctrl-C or exit that asteval turned into an ordinary exception, if there was one."""
    interrupt = None
    while error is not None and error is not sys.exception():  # that one is the caller's own
        if not isinstance(error, Exception):
            interrupt = error
        error = error.__context__
    return interrupt
