"""asteval, cut down to arithmetic on the names that it is handed."""

import ast
from collections.abc import Callable, Mapping
from typing import Any

import asteval
import numpy as np

from crosscode.language.formula import function_symbol
from crosscode.language.functions import CALLABLE, MANY, OPERATORS

_NODES = ("constant", "name", "unaryop")
_FUNCTIONS = {function_symbol(name): code for name, code in (CALLABLE | OPERATORS).items()}
# Each with the operands that change nothing, on the left and on the right.
_ARITHMETIC: dict[type[ast.operator], tuple[np.ufunc, float | None, float]] = {
    ast.Add: (np.add, 0, 0),
    ast.Sub: (np.subtract, None, 0),
    ast.Mult: (np.multiply, 1, 1),
    ast.Div: (np.divide, None, 1),
}


class Interpreter:
    """Holds state while it runs, so each evaluation has its own."""

    def __init__(self) -> None:
        self._asteval = asteval.Interpreter(symtable={}, minimal=True)
        self._operations = operations = _Operations(self._asteval.run)
        # A second fence, behind the whitelist that built the program.
        handlers = {node: self._asteval.node_handlers[node] for node in _NODES}
        self._asteval.node_handlers = handlers | {
            "binop": operations.binop,
            "call": operations.call,
        }

    def run(self, program: ast.expr, text: str, symbols: Mapping[str, Any]) -> Any:
        self._asteval.symtable = symbols
        self._asteval.code_text.clear()
        self._operations.named = set(map(id, symbols.values()))
        try:
            with np.errstate(all="ignore"):
                # Without `expr`, asteval swallows an exception and returns None.
                result = self._asteval.run(program, expr=text)
        finally:
            self._asteval.symtable = {}  # or large arrays would outlive their evaluation
        return result if result.ndim else result.reshape(1)


class _Operations:
    """A step's result is used only once, so the next step writes over it while it is in cache."""

    def __init__(self, run: Callable[[ast.expr], Any]) -> None:
        self.named: set[int] = set()  # the arrays that belong to someone else
        self._run = run

    def binop(self, node: ast.BinOp) -> Any:
        """A force that no row has, or a factor that is 1 on all of them, costs nothing."""
        operation, idle_on_left, idle_on_right = _ARITHMETIC[type(node.op)]
        left, right = self._run(node.left), self._run(node.right)
        if _is_idle(right, idle_on_right, beside=left):
            return left
        if _is_idle(left, idle_on_left, beside=right):
            return right
        return self._of_two(operation, left, right)

    def call(self, node: Any) -> Any:
        first, *others = map(self._run, node.args)
        function = _FUNCTIONS[node.func.id]
        if not isinstance(function, np.ufunc):
            return function(first, *others)
        if not others:
            return function(first, out=first if self._is_spare(first, beside=first) else None)
        for other in others:
            first = self._of_two(function, first, other)
        return first

    def _of_two(self, operation: np.ufunc, left: Any, right: Any) -> Any:
        if self._is_spare(left, beside=right):
            return operation(left, right, out=left)
        return operation(left, right, out=right if self._is_spare(right, beside=left) else None)

    def _is_spare(self, array: Any, beside: Any) -> bool:
        return bool(
            array.size >= MANY
            and array.base is None
            and id(array) not in self.named
            and array.dtype == np.float64
            and (beside.shape == array.shape or beside.shape in ((), (1,)))
        )


def _is_idle(operand: Any, idle: float | None, beside: Any) -> bool:
    fits = operand.size == 1 < beside.size and operand.ndim <= beside.ndim
    return bool(fits and operand.item() == idle)
