"""Turns the tree that was evaluated into mathematics, with its names or with their values."""

import ast
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from crosscode.analysis.working import Figure
from crosscode.frozen import frozen
from crosscode.language.formula import is_truth
from crosscode.language.printer import Binding, Piece, printed
from crosscode.language.vocabulary import vocabulary
from crosscode.present.cells import yes_or_no
from crosscode.present.document import UNBROKEN_SPACE, Maths
from crosscode.present.maths.boxes import (
    Atom,
    Box,
    Fenced,
    Fraction,
    Root,
    Script,
    Stack,
    row,
    width,
)
from crosscode.present.maths.symbols import plain_symbol, symbol
from crosscode.present.numbers import Units, spelled
from crosscode.present.translation import Language

_DIGITS, _PLAIN_DIGITS = 4, 5
_Piece = tuple[Box, Binding]
_TESTS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_TESTS |= {ast.In: "∈", ast.NotIn: "∉"}
_STATIONS = {"start": "0", "quarter": "ℓ/4", "middle": "ℓ/2", "three_quarter": "3ℓ/4", "end": "ℓ"}
_UNIT_NAMES = {"metre": "m", "inch": "in", "newton": "N"}
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_WHOLE_POWER = re.compile(r"\^(\d+)(?![\d.])")
_LONGEST_IN_LINE = 60  # characters; longer candidates of a min or a max are stacked


def operator(sign: str) -> Atom:
    """Returns a sign, or a word that is spaced as one."""
    return Atom("operator", sign)


def words(text: str) -> Maths:
    """Returns words that stand upright in a formula."""
    return Maths(text, Atom("word", text))


def usual_symbol(name: str, say: Language) -> Maths:
    """Returns the symbol that a name has where no standard gives it another."""
    return Maths(plain_symbol(name, say), symbol(name, say))


def chained(parts: Sequence[Maths | str]) -> Maths:
    """Joins expressions by the signs between them."""
    texts = (part if isinstance(part, str) else part.text for part in parts)
    boxes = (operator(part) if isinstance(part, str) else part.box for part in parts)
    return Maths(" ".join(texts), row(*boxes))


def unit_name(like: str, units: Units) -> str:
    """Returns the unit to show for the dimension of `like`, with its powers raised."""
    return _WHOLE_POWER.sub(lambda power: raised(power[1]), units.name(like).replace("*", "·"))


def raised(digits: str) -> str:
    """Returns digits as superscripts."""
    return digits.translate(_SUPERSCRIPTS)


def quantity(figure: Figure, units: Units) -> Maths:
    """Returns a value with its unit, or a choice or a condition in words."""
    return Maths(_quantity_text(figure, units), _quantity(figure, units)[0])


def _quantity_text(figure: Figure, units: Units) -> str:
    if figure.value is None:
        return units.language("unknown")
    if isinstance(figure.value, str):
        return f'"{units.language(figure.value)}"'
    return spelled(figure.value, figure.unit, units, _PLAIN_DIGITS).replace(" ", UNBROKEN_SPACE)


def plain_value(text: str) -> Piece:
    """Returns a value's text with how tightly it holds together inside a plain formula."""
    if UNBROKEN_SPACE in text:
        return text, Binding.PRODUCT
    return text, Binding.SIGN if text.startswith("-") else Binding.ATOM


@frozen
class Typesetter:
    """Sets a node that has a figure as that figure, and any other name as `named` says."""

    units: Units
    figures: Mapping[ast.expr, Figure]
    named: Callable[[str], Maths]
    stacks: bool = True  # a fraction may stand one part over the other, as none does in another
    is_verbatim: bool = False  # its text names the readings of a diagram as the rule set does

    def maths(self, tree: ast.expr) -> Maths:
        """Returns the formula both as plain text and as boxes."""
        return Maths(self._text(tree), self.box(tree))

    def _plain(self, node: ast.expr) -> Piece | None:
        """Returns the text of a node that does not read as the rule set wrote it."""
        if node in self.figures:
            return plain_value(_quantity_text(self.figures[node], self.units))
        match node:
            case ast.Name(id=name) if not (name in vocabulary().constants or is_truth(node)):
                return self.named(name).text, Binding.ATOM
            case ast.Constant(value=str(word)):
                return f'"{self.units.language(word)}"', Binding.ATOM
            case ast.Constant():
                return self.units.language.decimal(printed(node)), Binding.ATOM
            case ast.Call(ast.Name(id="peak"), [diagram]) if not self.is_verbatim:
                most = "" if self._has_figures(diagram) else self.units.language("max")
                return f"{most}|{self._text(diagram)}|", Binding.ATOM
            case ast.Call(ast.Name(id=name), [diagram]) if name in _STATIONS:
                text = self._text(diagram)
                text = text if isinstance(diagram, ast.Name) else f"({text})"
                return None if self.is_verbatim else (f"{text}({_STATIONS[name]})", Binding.ATOM)
        return None

    def _text(self, tree: ast.expr) -> str:
        return printed(tree, self._plain, self.units.language.separator)

    def _has_figures(self, tree: ast.expr) -> bool:
        return any(part in self.figures for part in ast.walk(tree))

    def box(self, node: ast.expr, least: int = 0) -> Box:
        """Returns a node as boxes, in brackets if it holds together less tightly than `least`."""
        box, binding = self._piece(node)
        return box if binding >= least else Fenced("()", box)

    def _piece(self, node: ast.expr) -> _Piece:
        say = self.units.language
        if node in self.figures:
            return _quantity(self.figures[node], self.units)
        match node:
            case ast.Name(id=name):
                return self._name(name), Binding.ATOM
            case ast.Constant(value=str(word)):
                return Atom("word", say(word)), Binding.ATOM
            case ast.Constant():
                return _number(say.decimal(printed(node)))
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.UnaryOp(ast.Not(), operand):
                return row(operator(say("not")), self.box(operand, Binding.SUM)), Binding.NOT
            case ast.UnaryOp(sign, operand):
                minus = Atom("number", "−" if isinstance(sign, ast.USub) else "+")
                return row(minus, self.box(operand, Binding.POWER)), Binding.SIGN
            case ast.BoolOp(joint, parts):
                binding = Binding.AND if isinstance(joint, ast.And) else Binding.OR
                between = operator(say("and") if binding is Binding.AND else say("or"))
                return _joined([self.box(part, Binding.NOT) for part in parts], between), binding
            case ast.Compare(left, tests, sides):
                boxes = [self.box(left, Binding.SUM)]
                for test, side in zip(tests, sides, strict=True):
                    boxes += [operator(_TESTS[type(test)]), self.box(side, Binding.SUM)]
                return row(*boxes), Binding.COMPARISON
            case ast.Tuple(words):
                listed = _joined(list(map(self.box, words)), operator(say.separator.strip()))
                return Fenced("()", listed), Binding.ATOM
        assert isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
        if node.func.id == "peak":
            bars = Fenced("||", self.box(node.args[0]))
            most = Script(bars, Atom("word", say("max")))
            return (bars if self._has_figures(node.args[0]) else most), Binding.ATOM
        if node.func.id in _STATIONS:
            place = Fenced("()", Atom("word", _STATIONS[node.func.id]))
            return row(self.box(node.args[0], Binding.ATOM), place), Binding.ATOM
        inner = self if node.func.id == "sqrt" else self._in_line
        return self._call(node.func.id, [inner.box(argument) for argument in node.args])

    def _name(self, name: str) -> Box:
        if name in ("true", "false"):
            return _quantity(Figure(name == "true", ""), self.units)[0]
        if name == "pi":
            return Atom("variable", "π")
        return Atom("word", _UNIT_NAMES.get(name, name)) if _is_unit(name) else self.named(name).box

    def _arithmetic(self, node: ast.BinOp) -> _Piece:
        left, right = node.left, node.right
        if isinstance(node.op, ast.Div):
            return self._fraction(left, right)
        if isinstance(node.op, ast.Pow):
            base, power = self._in_line.box(left, Binding.ATOM), self._in_line.box(right)
            if isinstance(base, Script):
                return Script(base.base, base.below, power), Binding.POWER
            return Script(base, above=power), Binding.POWER
        match node:
            case ast.BinOp(ast.Constant(), ast.Mult(), ast.Name(id=name)) if _is_unit(name):
                return row(
                    self.box(left), Atom("unit", _UNIT_NAMES.get(name, name))
                ), Binding.PRODUCT
        binding = Binding.PRODUCT if isinstance(node.op, ast.Mult) else Binding.SUM
        sign = {ast.Mult: "·", ast.Add: "+", ast.Sub: "−"}[type(node.op)]
        second, holds = self._piece(right)
        if holds < binding + (sign == "−") or _is_negative(second):
            second = Fenced("()", second)
        first = self.box(left, binding)
        if sign == "·":  # so that no factor seems to stand under a slash
            first, second = (Fenced("()", b) if _is_slashed(b) else b for b in (first, second))
        return row(first, operator(sign), second), binding

    @property
    def _in_line(self) -> "Typesetter":
        return replace(self, stacks=False) if self.stacks else self

    def _fraction(self, above: ast.expr, below: ast.expr) -> _Piece:
        """Sets a quotient in line if its divisor is one symbol, figure or root, to save room."""
        flat = self._in_line
        is_one = below in self.figures or isinstance(below, ast.Name | ast.Constant)
        is_root = isinstance(below, ast.Call) and printed(below.func) == "sqrt"
        is_short = not any(
            isinstance(part, ast.Add | ast.Sub | ast.Div) for part in ast.walk(above)
        )
        if self.stacks and not ((is_one or is_root) and is_short):
            return Fraction(flat.box(above), flat.box(below)), Binding.POWER
        divisor = flat.box(below, Binding.PRODUCT if is_one else Binding.POWER)
        if _is_negative(divisor) or (is_one and len(row(divisor).items) > 2):
            divisor = Fenced("()", divisor)
        return Fraction(flat.box(above, Binding.PRODUCT), divisor, is_in_line=True), Binding.PRODUCT

    def _call(self, name: str, arguments: list[Box]) -> _Piece:
        say = self.units.language
        if name == "sqrt":
            return Root(arguments[0]), Binding.POWER
        if name == "abs":
            return Fenced("||", arguments[0]), Binding.ATOM
        name = {"highest": "max", "lowest": "min"}.get(name, name)
        word = Atom("word", "ln" if name == "log" else say(name.replace("_", " ")))
        if arguments[1:] and sum(map(width, arguments)) > _LONGEST_IN_LINE:
            return row(word, Stack(tuple(arguments))), Binding.OR  # it is open on its right
        listed = _joined(arguments, operator(say.separator.strip()))
        return row(word, Fenced("()", listed)), Binding.POWER


def _is_unit(name: str) -> bool:
    return name in vocabulary().constants and name != "pi"


def _is_slashed(box: Box) -> bool:
    return isinstance(box, Fraction) and box.is_in_line


def _is_negative(box: Box) -> bool:
    first = row(box.above if isinstance(box, Fraction) and box.is_in_line else box).items[0]
    return isinstance(first, Atom) and first.text.startswith("−")


def _joined(boxes: list[Box], joint: Atom) -> Box:
    return row(*[part for box in boxes for part in (joint, box)][1:])


def _number(text: str) -> _Piece:
    figures, _, exponent = text.partition("e")
    boxes: list[Box] = [Atom("number", figures.replace("-", "−"))]
    if exponent:
        power = Atom("number", str(int(exponent)).replace("-", "−"))
        boxes += [operator("×"), Script(Atom("number", "10"), above=power)]
    is_plain = not (exponent or text.startswith("-"))
    return (boxes[0], Binding.ATOM) if is_plain else (row(*boxes), Binding.PRODUCT)


def _quantity(figure: Figure, units: Units) -> _Piece:
    say, value = units.language, figure.value
    if isinstance(value, bool):
        return Atom("word", yes_or_no(value, say)), Binding.ATOM
    if value is None or isinstance(value, str):
        return Atom("word", say(value or "unknown")), Binding.ATOM
    if math.isinf(value):
        return Atom("number", "∞"), Binding.ATOM
    # Data such as G = 78925 MPa are exact in one more digit, and are not rounded.
    shown = units.convert(value, figure.unit)
    digits = _DIGITS + math.isclose(float(f"{shown:.{_DIGITS + 1}g}"), shown, rel_tol=1e-12)
    box, binding = _number(units.number(value, figure.unit, digits))
    if not figure.unit:
        return box, binding
    return row(box, Atom("unit", unit_name(figure.unit, units))), Binding.PRODUCT
