"""Finds what a member file says that is used as it stands, but is likely a slip."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from crosscode.errors import InputError, quote
from crosscode.member.consistency import Inconsistency
from crosscode.member.materials import GradeMatch, strengths_in
from crosscode.member.model import Caveat, Setting
from crosscode.member.sections.catalogue import Catalogue
from crosscode.member.sections.section import Section, section_of
from crosscode.member.settings import as_block, fields_of
from crosscode.messages import Message
from crosscode.read.encodings import looks_garbled
from crosscode.read.tree import Fields, Node, Text
from crosscode.read.units import OF_LOADS, dimension_of

_ROUNDING = 0.03  # by which two tables may differ on one size or strength
# As a decimal, the last zero would be idle.
_LIKE_THOUSANDS = re.compile(r"[-+−]?([1-9][0-9]{0,2})\.([0-9]{2}0) ?([^\W\d].*)")


def if_above_its_plates(unlikely: Sequence[Inconsistency], section: Node) -> Iterator[Caveat]:
    """Warns of the first property that the file itself states above that of its plates."""
    stated = as_block(section, "name")
    if excess := next((each.causes[0] for each in unlikely if each.entry.name in stated), ""):
        text = Message(
            "the stated properties are used, though {excess}; if a dimension was changed, leave "
            "them out to have them derived",
            excess=excess,
        )
        yield Caveat("section", None, "", text)


def if_mislabelled(section: Section, node: Node, catalogue: Catalogue) -> Iterator[Caveat]:
    """Warns of a name beside a `shape`, if a catalogue gives that name other dimensions."""
    block = as_block(node, "name")
    if "shape" not in block or not isinstance(name := block.get("name"), Text):
        return
    with suppress(InputError):  # as a label need be no section's name
        if not (found := catalogue.find(name, name.place)):
            return
        listed = section_of(found[0]).settings
        sizes = (entry.name for entry in fields_of("section").values() if entry.required)
        if any(_differ(section.settings.get(size), listed.get(size)) for size in sizes):
            text = Message(
                "{name} is only a label, and the dimensions that are used are not its own; to "
                "check that section, give its name alone",
                name=quote(name),
            )
            yield Caveat("section", None, "", text)


def if_above_its_grade(
    matches: Sequence[GradeMatch], stated: Mapping[str, Setting]
) -> Iterator[Caveat]:
    """Warns of a yield strength that is stated beside a grade, and is greater than the grade's."""
    for grade, row, _ in matches:
        own, listed = float(stated.get("fy", 0.0)), strengths_in(row)["fy"]
        if own > listed * (1 + _ROUNDING):
            text = Message(
                "the stated fy is used, though it is {ratio:.2f} times that of {grade}; leave it "
                "out to take the grade's",
                ratio=own / listed,
                grade=grade.name,
            )
            yield Caveat("material", None, "", text)


def if_like_thousands(document: Fields, blocks: Sequence[str]) -> Iterator[Caveat]:
    """Warns of the first load, or length in mm, whose point may be meant to group thousands."""
    for typed in (text for block in blocks for text in _texts_in(document.get(block))):
        found = _LIKE_THOUSANDS.fullmatch(typed)
        if found and (found[3] == "mm" or dimension_of(found[3]) in OF_LOADS):
            text = Message(
                "the point in {typed} is read as a decimal point; if it groups thousands, write "
                "{digits}",
                typed=quote(typed),
                digits=found[1] + found[2],
            )
            yield Caveat("numbers", None, "", text)
            return


def if_garbled(document: Fields, keys: Sequence[str]) -> Iterator[Caveat]:
    """Warns of the first name that seems to have been saved in a code page that is not Western."""
    labels = (document.get(key) for key in keys)
    names = [*(each for each in labels if isinstance(each, Text)), *document.section("loads")]
    if garbled := next(filter(looks_garbled, names), ""):
        text = Message(
            "{name} looks garbled; if the file is in a code page other than Windows-1252, save it "
            "as UTF-8",
            name=quote(garbled),
        )
        yield Caveat("name", None, "", text)


def _differ(own: Setting | None, listed: Setting | None) -> bool:
    if isinstance(own, float) and isinstance(listed, float):
        return abs(own - listed) > _ROUNDING * listed
    return False


def _texts_in(node: object) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    elif isinstance(node, dict | list):
        for each in node.values() if isinstance(node, dict) else node:
            yield from _texts_in(each)
