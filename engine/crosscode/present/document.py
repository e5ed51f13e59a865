"""Describes a document as blocks of plain text and mathematics, before any format's layout."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from crosscode.check.results import CodeResult
from crosscode.frozen import frozen
from crosscode.present.maths.boxes import Atom, Box, pieces, row
from crosscode.present.translation import ENGLISH, Language

UNBROKEN_SPACE = "\u00a0"  # between a number and its unit; a plain space once laid out
GOVERNS = "◄"
_RESULT_SIGNS = {"pass": f"✓{UNBROKEN_SPACE}", "fail": f"✗{UNBROKEN_SPACE}"}
_LONGEST_WORD = 24


class FigureOrigin(NamedTuple):
    """Names the calculation behind a figure in a table."""

    code: str
    kind: str  # check, value or resistance
    name: str


@frozen
class Cell:
    """Holds a cell's text, with what a richer format can add to it."""

    text: str
    value: float | None = None  # unrounded, in the unit that is shown
    source: FigureOrigin | None = None
    status: str = ""
    governs: bool = False
    symbol: Box | None = None  # set in the place of the text where the format can

    @property
    def marked(self) -> str:
        """Returns the text with a true minus, or with a sign that says what its colour says."""
        if self.value is not None:
            return self.text.replace("-", "−")
        if self.source or any(sign.isdigit() for sign in self.text):
            return self.text
        return _RESULT_SIGNS.get(self.status, "") + self.text

    @property
    def is_unbreakable(self) -> bool:
        """Tells a number, or a word such as a code's id that would break at its hyphen."""
        is_word = " " not in self.text and len(self.text) <= _LONGEST_WORD
        return self.value is not None or (is_word and "-" in self.text[1:])


@frozen
class Table:
    """Holds rows of cells under their headers. A plain text stands for a cell with nothing more."""

    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Cell | str]]
    numeric: frozenset[int] = frozenset()  # the columns to align on the right
    wrap_first: frozenset[int] = frozenset()  # the columns to narrow before any other

    def __bool__(self) -> bool:
        return bool(self.rows)

    @property
    def cells(self) -> list[list[Cell]]:
        return [[c if isinstance(c, Cell) else Cell(c) for c in cells] for cells in self.rows]

    @property
    def texts(self) -> list[list[str]]:
        return [[cell.text for cell in cells] for cells in self.cells]


@frozen
class Notes:
    """Holds a list of remarks."""

    title: str
    items: Sequence[str]
    is_fine_print: bool = False

    def __bool__(self) -> bool:
        return bool(self.items)


@frozen
class Preformatted:
    """Holds text whose line breaks and indents matter."""

    title: str
    lines: Sequence[str]

    def __bool__(self) -> bool:
        return bool(self.lines)


@frozen
class Paragraph:
    """Holds running text."""

    text: str


@frozen
class Picture:
    """Holds a drawing or a plot. A format that cannot show one leaves it out."""

    title: str
    caption: str
    drawing: str  # as SVG, or for LaTeX as TikZ


@frozen
class Maths:
    """Holds one expression both as a plain formula and as boxes to typeset."""

    text: str = field(compare=False)  # it has more digits than the boxes
    box: Box


@frozen
class StepLine:
    """Holds one line of a step: words, then the sides of an equation, then words again."""

    lead: str = ""
    sides: tuple[Maths, ...] = ()
    tail: str = ""
    joint: str = "="  # between two sides; with none, they are a list

    def pieces(self, longest: float) -> list[Box]:
        """Returns the stretches of mathematics between which the line may break."""
        return pieces(self.parts, longest) if self.joint else self.parts

    @property
    def parts(self) -> list[Box]:
        """Returns each different side as boxes, all but the first behind the joint."""
        sides = list(dict.fromkeys(row(side.box) for side in self.sides))
        if not self.joint:
            return [*sides]
        return [*sides[:1], *(row(Atom("operator", self.joint), side) for side in sides[1:])]


@frozen
class CalculationStep:
    """Holds one step of a calculation."""

    title: str
    citation: str
    lines: tuple[StepLine, ...]
    uses: tuple[str, ...] = ()  # the anchors of the steps that it rests on
    rule: str = ""  # its name for `explain --value` and for pins
    anchor: str = ""
    table: Table | None = None
    status: str = ""  # if it concludes a check


@dataclass(slots=True)
class Chapter:
    """Holds blocks under a heading, and drops those that are empty."""

    title: str
    blocks: Sequence["Element"]
    anchor: str = ""  # for links to it

    def __post_init__(self) -> None:
        self.blocks = [block for block in self.blocks if block]

    def __bool__(self) -> bool:
        return bool(self.blocks)


Element: TypeAlias = Paragraph | Table | Notes | Preformatted | Picture | CalculationStep | Chapter


@dataclass(slots=True)
class Document:
    """Holds what any format can write, from one table to a report, and drops empty blocks."""

    title: str
    blocks: Sequence[Element]
    footer: str = ""
    language: Language = ENGLISH
    subtitle: str = ""
    anchors: Mapping[FigureOrigin, str] = field(default_factory=dict)  # of each figure's step
    title_block: Sequence[tuple[str, str]] = ()  # each entry's label and text, which may be empty
    results: Sequence[CodeResult] = ()  # that a report is about

    def __post_init__(self) -> None:
        self.blocks = [block for block in self.blocks if block]

    def walk(self) -> Iterator[Element]:
        """Yields every block in reading order, those inside chapters too."""
        ahead = list(reversed(self.blocks))
        while ahead:
            yield (block := ahead.pop())
            if isinstance(block, Chapter):
                ahead += reversed(block.blocks)

    def heading(self, table: Table) -> str:
        """Returns a table's title, or nothing where a chapter's title already says it."""
        chapters = (block.title for block in self.blocks if isinstance(block, Chapter))
        return "" if table.title in chapters else table.title
