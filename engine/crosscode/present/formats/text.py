"""Lays a document out as terminal text or as Markdown. Users' text stays text in each."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from urllib.parse import quote

from crosscode.present.document import (
    UNBROKEN_SPACE,
    CalculationStep,
    Chapter,
    Document,
    Element,
    Notes,
    Paragraph,
    Picture,
    Preformatted,
    StepLine,
    Table,
)
from crosscode.present.formats.svg import lean_svg

WIDTH = 100
_COLUMN_GAP = 2
_HEADER_PADDING = 2  # tabulate keeps this much room beside a header
_NARROWEST_COLUMN = 8
_PROSE_WIDTH = 14
_WORD = re.compile(f"[\\S{UNBROKEN_SPACE}]+")
_EQUATION_START = re.compile(r"[ \w]{1,40} = ")
# An underscore inside a word is not emphasis, and a lone > or & is not markup.
_MARKDOWN_SIGNS = re.compile(r"[\\`*\[\]<|#$~]|(?<![^\W_])_|_(?![^\W_])|&(?=\S)|^[>+-](?!\d|$)")


def as_text(document: Document) -> str:
    """Returns the document as plain text that fits a terminal."""
    title, subtitle, footer = map(_wrap, (document.title, document.subtitle, document.footer))
    return _paragraphs([title, subtitle, *_text(document, document.blocks), footer]) + "\n"


def as_markdown(document: Document) -> str:
    """Returns the document as Markdown, with its calculations as plain formulas."""
    parts = [_heading(document.title, 1), _escape(document.subtitle)]
    if document.title_block:
        labels, texts = zip(*document.title_block, strict=True)
        parts += _markdown(document, [Table("", labels, [texts])], 2)
    parts += [*_markdown(document, document.blocks, 2), _escape(document.footer)]
    # The pictures stand last, so that the text above reads well as it is.
    for number, picture in enumerate(_pictures(document), 1):
        parts.append(f"[figure-{number}]: data:image/svg+xml,{quote(lean_svg(picture.drawing))}")
    return _paragraphs(parts) + "\n"


def preformatted(lines: Sequence[str]) -> str:
    """Wraps long lines with a hanging indent, which in an equation clears its equals sign."""
    wrapped = []
    for line in lines:
        start = _EQUATION_START.match(line)
        hanging = " " * (start.end() if start else len(line) - len(line.lstrip(" ")) + 4)
        pieces = textwrap.wrap(line, WIDTH, subsequent_indent=hanging, break_on_hyphens=False)
        wrapped += pieces or [""]
    return "\n".join(wrapped).replace(UNBROKEN_SPACE, " ")


def _text(document: Document, blocks: Sequence[Element]) -> Iterator[str]:
    for block in _with_plain_steps(blocks):
        match block:
            case Chapter(title, inner):
                yield _titled(title, _paragraphs(list(_text(document, inner))))
            case Paragraph(text):
                yield _wrap(text)
            case Table():
                yield _titled(document.heading(block), _text_table(block))
            case Preformatted(title, lines):
                yield _titled(title, preformatted(lines))
            case Notes(title, items):
                yield _titled(title, "\n".join(f"- {_wrap(i, WIDTH - 2, '  ')}" for i in items))


def _markdown(document: Document, blocks: Sequence[Element], level: int) -> Iterator[str]:
    for block in _with_plain_steps(blocks):
        match block:
            case Chapter(title, inner):
                yield _heading(title, level)
                yield from _markdown(document, inner, level + 1)
            case Paragraph(text):
                yield _escape(text)
            case Table():
                rows = [list(map(_escape, row)) for row in [block.headers, *block.texts]]
                yield _heading(document.heading(block), level)
                yield _tabulate(block, rows, "pipe")
            case Preformatted(title, lines):
                body = preformatted(lines)
                fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", body))])
                yield _heading(title, level)
                yield f"{fence}text\n{body}\n{fence}"
            case Notes(title, items):
                yield _heading(title, level)
                yield "\n".join(f"- {_escape(item)}" for item in items)
            case Picture(title, caption):
                yield f"![{_escape(title)}][figure-{_pictures(document).index(block) + 1}]"
                yield _escape(caption)


def _pictures(document: Document) -> list[Picture]:
    return [block for block in document.walk() if isinstance(block, Picture)]


def _with_plain_steps(blocks: Sequence[Element]) -> Iterator[Element]:
    """Yields the blocks, with each run of calculation steps as one block of plain lines."""
    for _, run in groupby(blocks, type):
        lines: list[str] = []
        for block in run:
            if isinstance(block, CalculationStep):
                lines += ["", *_step_lines(block)]
            else:
                yield block
        if lines:
            yield Preformatted("", lines[1:])


def _step_lines(step: CalculationStep) -> Iterator[str]:
    yield step.title
    if step.citation:
        yield f"  {step.citation}"
    if step.table:
        yield from _text_table(step.table).splitlines()
    for line in step.lines:
        yield from _plain_line(line)


def _plain_line(line: StepLine) -> list[str]:
    """Returns one line of text, or one for each side of an equation that is too long."""
    sides = list(dict.fromkeys(side.text for side in line.sides))
    joint = " = " if line.joint == "=" else f", {line.joint} " if line.joint else "; "
    maths = ", ".join(filter(None, [joint.join(sides), line.tail]))
    whole = "  " + f"{line.lead} {maths}".strip()
    if len(whole) <= WIDTH or line.lead or line.tail or line.joint != "=" or not sides[1:]:
        return [whole]
    name, first, *others = sides
    return [f"  {name} = {first}", *(f"  {' ' * len(name)} = {side}" for side in others)]


def _paragraphs(parts: list[str]) -> str:
    return "\n\n".join(filter(None, parts))


def _titled(title: str, body: str) -> str:
    return f"{_wrap(title)}\n{body}".lstrip("\n")


def _wrap(text: str, width: int = WIDTH, indent: str = "") -> str:
    text = " ".join(_words(text))
    lines = [text] if len(text) <= width else textwrap.wrap(text, width, break_on_hyphens=False)
    return f"\n{indent}".join(lines).replace(UNBROKEN_SPACE, " ")


def _words(text: str) -> list[str]:
    return _WORD.findall(text)


def _text_table(table: Table) -> str:
    widths = _column_widths(table)
    headers = [_wrap(h, w - _HEADER_PADDING) for h, w in zip(table.headers, widths, strict=True)]
    rows = [[_wrap(cell, w) for cell, w in zip(row, widths, strict=True)] for row in table.texts]
    return _tabulate(table, [headers, *rows], "simple")


def _column_widths(table: Table) -> list[int]:
    """Narrows columns until they fit: first by wrapping headers, then cells, then inside words."""
    columns = list(zip(*table.texts, strict=True))
    header_words = [max(map(len, h.split() or [""])) + _HEADER_PADDING for h in table.headers]
    whole_cells = [min(max(map(len, column)), WIDTH) for column in columns]
    cell_words = [max(len(word) for cell in c for word in _words(cell) or [""]) for c in columns]
    whole_headers = [len(header) + _HEADER_PADDING for header in table.headers]
    widths = list(map(max, whole_headers, whole_cells))
    prose_wrapped = [
        min(w, _PROSE_WIDTH) if i in table.wrap_first else w for i, w in enumerate(whole_cells)
    ]
    room = WIDTH - _COLUMN_GAP * (len(widths) - 1)
    for floors in (
        list(map(max, whole_headers, prose_wrapped)),
        list(map(max, map(_on_two_lines, table.headers), prose_wrapped)),
        list(map(max, header_words, prose_wrapped)),
        list(map(max, header_words, cell_words)),
        [_NARROWEST_COLUMN] * len(widths),
    ):
        while sum(widths) > room and (loose := [i for i, w in enumerate(widths) if w > floors[i]]):
            widths[max(loose, key=widths.__getitem__)] -= 1
    return widths


def _on_two_lines(header: str) -> int:
    """Returns the least width of a column whose header takes two lines at most."""
    words = header.split()
    halves = ((" ".join(words[:at]), " ".join(words[at:])) for at in range(len(words) + 1))
    return min(max(map(len, pair)) for pair in halves) + _HEADER_PADDING


def _tabulate(table: Table, rows: list[list[str]], style: str) -> str:
    from tabulate import tabulate  # late: JSON and CSV do without

    align = ["right" if index in table.numeric else "left" for index in range(len(table.headers))]
    laid_out = tabulate(rows[1:], rows[0], tablefmt=style, colalign=align, disable_numparse=True)
    return "\n".join(line.rstrip() for line in laid_out.splitlines())


def _heading(title: str, level: int) -> str:
    return f"{'#' * level} {_escape(title)}" if title else ""


def _escape(text: str) -> str:
    return _MARKDOWN_SIGNS.sub(r"\\\g<0>", " ".join(text.split()))
