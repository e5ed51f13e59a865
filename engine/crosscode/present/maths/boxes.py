"""Describes mathematics as nested boxes, before any format's notation."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

from crosscode.frozen import frozen


@frozen
class Atom:
    """Holds one piece of text. Only a variable is slanted, and a unit follows a thin space."""

    kind: Literal["variable", "word", "number", "operator", "unit"]
    text: str


@frozen
class Row:
    """Holds boxes side by side."""

    items: tuple["Box", ...]


@frozen
class Fraction:
    """Holds one box over another, or in line with a slash between them."""

    above: "Box"
    below: "Box"
    is_in_line: bool = False

    @property
    def slashed(self) -> "Row":
        return row(self.above, Atom("number", "/"), self.below)


@frozen
class Root:
    """Holds a box under a square root."""

    body: "Box"


@frozen
class Bar:
    """Holds a box with a bar over it."""

    body: "Box"


@frozen
class Script:
    """Holds a box with a subscript, a superscript or both."""

    base: "Box"
    below: "Box | None" = None
    above: "Box | None" = None


@frozen
class Fenced:
    """Holds a box in brackets, or between the bars of an absolute value."""

    fences: Literal["()", "||"]
    body: "Box"


@frozen
class Stack:
    """Holds the candidates of a min or a max, one under another behind a brace."""

    rows: tuple["Box", ...]


Box: TypeAlias = Atom | Row | Fraction | Root | Bar | Script | Fenced | Stack

_WIDEST = 84  # characters that fit across a page's column of equations
_SCRIPT_SIZE = 0.7
_SPACING = 1 / 1.5  # of a character, beside an operator or a unit
_BREAKS_BEFORE = "+−=<>≤≥≠·⇒/"


def row(*items: Box) -> Row:
    """Puts boxes side by side, with no row inside the row."""
    return Row(tuple(part for item in items for part in _parts(item)))


def width(box: Box | None) -> float:
    """Estimates a box's width in characters."""
    match box:
        case Atom(kind, text):
            return len(text) + (_SPACING if kind in ("operator", "unit") and text != "·" else 0)
        case Row(items):
            return sum(map(width, items))
        case Fraction(is_in_line=True):
            return width(box.slashed)
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.5
        case Root(body) | Fenced(_, body):
            return width(body) + 2
        case Bar(body):
            return width(body)
        case Script(base, below, above):
            return width(base) + _SCRIPT_SIZE * max(width(below), width(above))
        case Stack(rows):
            return max(map(width, rows)) + 2
    return 0


def pieces(parts: Sequence[Box], longest: float) -> list[Box]:
    """Cuts each long part before its operators, so that a line can break between the pieces."""
    found: list[Box] = []
    for part in parts:
        first, *others = _terms(part)
        found.append(first)
        for term in others:
            if width(found[-1]) + width(term) <= longest:
                found[-1] = row(found[-1], term)
            else:
                found.append(term)
    if found[1:] and width(found[0]) < longest / 4:  # a symbol never stands alone on its line
        found[:2] = [row(*found[:2])]
    return found


def _terms(box: Box) -> list[Row]:
    terms: list[list[Box]] = []
    for item in _opened(box):
        if not terms or _allows_a_break(item):
            terms.append([])
        terms[-1].append(item)
    return [row(*term) for term in terms]


def _opened(box: Box) -> list[Box]:
    """Spells out what is too wide for a page, so that a line can break inside it."""
    if isinstance(box, Row):
        return [part for item in box.items for part in _opened(item)]
    start, end = Atom("number", "("), Atom("number", ")")
    match box if width(box) > _WIDEST else None:
        case Root(body):
            return [start, *_opened(body), Script(end, above=Atom("number", "1/2"))]
        case Fenced("()", body):
            return [start, *_opened(body), end]
        case Stack(rows):
            listed = [part for each in rows for part in (Atom("operator", ";"), *_opened(each))]
            return [start, *listed[1:], end]
        case Fraction(above, below, is_in_line):
            over, under = (b if is_in_line else row(start, b, end) for b in (above, below))
            return [*_opened(over), Atom("operator", "/"), *_opened(under)]
    return [box]


def _allows_a_break(box: Box) -> bool:
    if not (isinstance(box, Atom) and box.kind == "operator"):
        return False
    return box.text in _BREAKS_BEFORE or box.text.isalpha()


def _parts(box: Box) -> tuple[Box, ...]:
    return box.items if isinstance(box, Row) else (box,)
