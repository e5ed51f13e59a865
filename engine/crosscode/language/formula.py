"""Parses a formula and rebuilds it from a whitelist, as a tree that is safe to run on arrays."""

import ast
import re
import warnings
from dataclasses import field
from functools import cached_property, lru_cache
from itertools import pairwise
from operator import itemgetter
from typing import cast

import numpy as np

from crosscode import limits
from crosscode.errors import InputError, Place, quote, suggest
from crosscode.frozen import frozen
from crosscode.language.bytecode import Compiled, bytecode_of, function_of
from crosscode.language.functions import (
    ANALYSES,
    CALLABLE,
    OF_SEVERAL,
    PARAMETERS,
    choice_code,
    function_symbol,
    given_symbol,
)
from crosscode.language.printer import printed
from crosscode.read.tree import Node, as_text

# A name with a point, such as storey.drift, is one that no released rule set can have.
NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*)?")
_FOREIGN_CHARACTER = re.compile(r"""[^A-Za-z0-9_ +\-*/^().,<>=!"']""")
_POINT_IN_NAME = re.compile(r"\.\s*[A-Za-z_]")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d")
# What a page of a standard or a spreadsheet suggests, and how a formula says it.
_ADVICE = {
    r"^=": "leave out the = at the start",
    r"<>|≠|≤|≥|=<|=>": "compare with <=, >= or !=",
    r"(?<![<>=!])=(?!=)": "to compare write ==, and leave the rule's own name out of its formula",
    r"[×·⋅]": "multiply with *",
    r"[²³⁴]": "write a power as x^2",
    r"√": "write sqrt(x)",
    r"[−–]": "type a plain hyphen for minus",
    r"[\u0370-\u03ff]": "spell a Greek letter out, as in phi_b",
    r";": "separate values with a comma",
    r"[][]": "only round brackets group",
    r"[{}]": "a {variable} needs a `for` that names it",
    r"\|": "write abs(x)",
    r"\b(AND|OR|NOT|True|False|TRUE|FALSE)\b": "write and, or, not, true and false in lower case",
    r"\b(if|IF|If)\b": "write a choice between formulas as `cases`",
    r"\blambda\b": "'lambda' alone is reserved; add a suffix",
    r"\bln\b": "log is the natural logarithm",
    r"\bin ?\(": 'list the words of a choice as name in ("one", "other")',
    r"\bin\b": "the unit is inch",
    r"(?<![\w.])[\d.]++(?![eE][-+]?\d) ?(?!(and|or)\b)[A-Za-z(]|\) ?(?!(and|or)\b)[\w(]": (
        "write every product with *, also before a unit: 250 * MPa"
    ),
}
_COMPARISONS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq)
_TRUTH = {"true": np.True_, "false": np.False_}
_Trees = tuple[ast.expr, ast.expr]
_Compiled = tuple[_Trees, tuple[str, ...], tuple[str, ...], int]


@frozen
class Formula:
    """Holds one formula: its text, its trees, and the names that it needs."""

    text: str
    names: tuple[str, ...]
    given: tuple[str, ...]  # the inputs that given() asks about
    size: int
    place: Place
    trees: _Trees | None = None  # only of a piece of a formula; a whole one's come from its text
    bytecode: bytes = field(default=b"", init=False, repr=False, compare=False)  # set by `trust`

    def trust(self) -> None:
        """Lets a formula of a sealed rule set run as bytecode."""
        if not (self.bytecode or self.analysis):
            object.__setattr__(self, "bytecode", bytecode_of(self.program))

    @cached_property
    def compiled(self) -> Compiled | None:
        """Returns the formula as a function, if it is trusted or a bare name."""
        if self.bytecode:
            return function_of(self.bytecode)
        return itemgetter(self.text) if self.names == (self.text,) else None

    @cached_property
    def quotient(self) -> tuple["Formula", "Formula"] | None:
        """Returns the dividend and the divisor, if the formula is a division."""
        if not (isinstance(self.tree, ast.BinOp) and isinstance(self.tree.op, ast.Div)):
            return None
        sides = part_of(self, self.tree.left), part_of(self, self.tree.right)
        for side in sides if self.bytecode else ():
            side.trust()
        return sides

    @cached_property
    def tree(self) -> ast.expr:
        """Returns the formula as written."""
        return (self.trees or _compile(self.text)[0])[0]

    @cached_property
    def program(self) -> ast.expr:
        """Returns the formula as it is run."""
        return (self.trees or _compile(self.text)[0])[1]

    def __reduce__(self) -> tuple[object, ...]:
        """Leaves the trees out of a pickle, since a run needs few and they are slow to load."""
        given = self.text, self.names, self.given, self.size, self.place, self.trees
        return Formula, given, {"bytecode": self.bytecode, "analysis": self.analysis}

    @cached_property
    def analysis(self) -> tuple[str, tuple[str, ...]] | None:
        """Returns the function and the names of its arguments, if the formula runs an analysis."""
        match self.tree:
            case ast.Call(ast.Name(id=name), arguments) if name in ANALYSES:
                return name, tuple(cast(ast.Name, each).id for each in arguments)
        return None

    def error(self, cause: str) -> InputError:
        return InputError(self.place, cause)


def is_truth(node: ast.expr) -> bool:
    """Says whether a node is `true` or `false`."""
    return isinstance(node, ast.Name) and node.id in _TRUTH


def as_formula(node: Node) -> Formula:
    """Parses the formula in a YAML value."""
    return parse_formula(as_text(node), node.place)


def parse_formula(text: str, place: Place) -> Formula:
    """Parses a formula, or raises InputError with advice on the likely slip."""
    if len(text) > limits.FORMULA_LENGTH:
        raise InputError(place, f"is longer than the limit of {limits.FORMULA_LENGTH} characters")
    text = " ".join(text.split())
    try:
        return Formula(text, *_compile(text)[1:], place)
    except ValueError as error:
        advice = next((f"; {a}" for slip, a in _ADVICE.items() if re.search(slip, text)), "")
        raise InputError(place, f"in {quote(text)}: {error}{advice}") from None


def part_of(whole: Formula, node: ast.expr) -> Formula:
    """Returns one node of a formula's tree as a formula, to be run alone."""
    return _part_at(whole.place, node)


@lru_cache(maxsize=8192)
def _part_at(place: Place, node: ast.expr) -> Formula:
    trees, names, given, size = _built(node)
    return Formula(printed(node), names, given, size, place, trees)


def spelt_out(node: ast.expr) -> ast.expr:
    """Turns `in` into the `or` of `==` that it stands for, and `not in` into the `and` of `!=`."""
    match node:
        case ast.Compare(ast.Name() as name, [ast.In() | ast.NotIn() as test], [listed]):
            words = listed.elts if isinstance(listed, ast.Tuple) else [listed]
            if words and all(isinstance(w, ast.Constant) and type(w.value) is str for w in words):
                is_in = isinstance(test, ast.In)
                each, joint = (ast.Eq(), ast.Or()) if is_in else (ast.NotEq(), ast.And())
                links: list[ast.expr] = [ast.Compare(name, [each], [word]) for word in words]
                return ast.BoolOp(joint, links) if len(links) > 1 else links[0]
        case ast.BoolOp(connective, parts):
            links = []
            for part in parts:  # a chain joins the one around it, as if it were typed out
                chain = spelt_out(part) if isinstance(part, ast.Compare) else None
                if isinstance(chain, ast.BoolOp) and type(chain.op) is type(connective):
                    links += chain.values
                else:
                    links.append(part)
            return ast.BoolOp(connective, links)
    return node


@lru_cache(maxsize=16384)
def _compile(text: str) -> _Compiled:
    if found := _FOREIGN_CHARACTER.search(text):
        raise ValueError(f"the character {found[0]!r} is not allowed")
    if _DECIMAL_COMMA.search(text):
        raise ValueError("use a decimal point in numbers, and a space after a comma")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text.replace("^", "**"), mode="eval").body
        if _POINT_IN_NAME.search(text):
            tree = _DottedNames().visit(tree)
    except (SyntaxError, RecursionError, MemoryError):
        hint = "" if text.count("(") == text.count(")") else "; its brackets do not pair"
        raise ValueError(f"not a valid formula{hint}") from None
    return _built(tree)


class _DottedNames(ast.NodeTransformer):
    """Reads `storey.drift` as one name, so that no attribute is ever looked up."""

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        is_name = isinstance(node.value, ast.Name)
        return ast.Name(ast.unparse(node), ast.Load()) if is_name else node


def _built(tree: ast.expr) -> _Compiled:
    builder = _ProgramBuilder()
    program = builder.build(tree, 0)
    return (tree, program), tuple(sorted(builder.names)), tuple(sorted(builder.given)), builder.size


class _ProgramBuilder:
    """Makes every node anew, so that nothing unlisted can reach the interpreter."""

    def __init__(self) -> None:
        self.names: set[str] = set()
        self.given: set[str] = set()
        self.size = 0

    def build(self, node: ast.expr, depth: int) -> ast.expr:
        if depth > limits.FORMULA_DEPTH:
            raise ValueError(f"nested deeper than the limit of {limits.FORMULA_DEPTH}")
        self.size += 1
        if self.size > 2 * limits.FORMULA_LENGTH:  # only nested chains of comparisons get here
            raise ValueError("too many chained comparisons")

        def built(*children: ast.expr) -> list[ast.expr]:
            return [self.build(child, depth + 1) for child in children]

        match spelt_out(node):
            case ast.Constant(value=str(word)):
                return _constant(choice_code(word))
            case ast.Constant(value=int(number) | float(number)) if type(number) is not bool:
                return _constant(number)
            case ast.Name(id=name) if name in _TRUTH:
                return ast.Constant(cast(bool, _TRUTH[name]))
            case ast.Name(id=name) if NAME.fullmatch(name):
                self.names.add(name)
                return ast.Name(name, ast.Load())
            case ast.BinOp(left, ast.Pow() as power, right):
                return _operate(power, built(left, right))
            case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult() | ast.Div() as sign, right):
                first, second = built(left, right)
                return ast.BinOp(first, sign, second)
            case ast.UnaryOp(ast.Not() as negation, operand):
                return _operate(negation, built(operand))
            case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand):
                return ast.UnaryOp(sign, *built(operand))
            case ast.BoolOp(connective, conditions):
                return _operate(connective, built(*conditions))
            case ast.Compare(left, tests, rest) if all(isinstance(t, _COMPARISONS) for t in tests):
                # Each side is built once per use, so that `size` counts the work really done.
                pairs = zip(tests, pairwise([left, *rest]), strict=True)
                links = [_operate(test, built(*pair)) for test, pair in pairs]
                return _operate(ast.And(), links) if len(links) > 1 else links[0]
            case ast.Call(ast.Name(id="given"), [ast.Name(id=name)], []):
                self.given.add(name)
                return ast.Name(given_symbol(name), ast.Load())
            case ast.Call(ast.Name(id=name), arguments, []) if name in ANALYSES:
                kinds = {type(each) for each in (*arguments, *built(*arguments))}
                if depth or len(arguments) != 2 or kinds != {ast.Name}:
                    raise ValueError(f"{name}() takes two names, and is a whole formula")
                self.names.update(PARAMETERS)
                return ast.Constant(np.float64("nan"))  # the evaluator makes the call itself
            case ast.Call(ast.Name(id=name), arguments, []):
                _check_call(name, len(arguments))
                return _call(name, built(*arguments))
        raise ValueError(f"{quote(ast.unparse(node))} is not allowed")


def _check_call(name: str, count: int) -> None:
    if name == "given":
        raise ValueError("given() takes the name of one input")
    if name not in CALLABLE:
        raise ValueError(f"unknown function {quote(name)}{suggest(name, [*CALLABLE, 'given'])}")
    if name in OF_SEVERAL and count < 2:
        raise ValueError(f"{name}() takes two or more values")
    if name not in OF_SEVERAL and count != 1:
        raise ValueError(f"{name}() takes one value")


def _constant(number: float) -> ast.expr:
    if abs(number) > limits.MAGNITUDE:
        raise ValueError("a number is too large")
    # NumPy's float never raises and never grows without bound, as Python's int does.
    return ast.Constant(np.float64(number))


def _operate(operator: ast.AST, operands: list[ast.expr]) -> ast.expr:
    return _call(type(operator).__name__, operands)


def _call(name: str, arguments: list[ast.expr]) -> ast.expr:
    return ast.Call(ast.Name(function_symbol(name), ast.Load()), arguments, [])
