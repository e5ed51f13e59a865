"""Finds the grades of rules/grades.yaml by name."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from crosscode import data
from crosscode.arrays import Array, Mask
from crosscode.errors import quote, suggest
from crosscode.frozen import frozen
from crosscode.language.functions import choice_code
from crosscode.language.vocabulary import vocabulary
from crosscode.member.practice import listed_material
from crosscode.messages import Figures, Message
from crosscode.read.kept import kept_document
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Fields, as_fields, as_text

STRENGTHS = ("fy", "fu")
WEB_GAIN = "material.web_gain"
OF_OTHER_SHAPES = "material.is_of_other_shapes"
ROW_CHOICES = ("shape", "fabrication")  # by which a row may pick its sections
_FILLER = re.compile(r"GRADE|GRAU|GR|[\W_]")


@frozen
class Grade:
    """Holds a grade's names, and its rows, of which the first that fits holds."""

    name: str
    standard: str
    also: tuple[str, ...]
    rows: tuple[Fields, ...]
    must_be_stated: bool
    shapes: tuple[str, ...]  # that it is made in, unless it is made in any
    suggested_for: tuple[str, ...]  # names that may mean it, or may mean another steel

    @property
    def spellings(self) -> list[str]:
        """Lists each of its names, alone or after any run of the words of its standard."""
        words = self.standard.split()
        runs = (words[start:end] for start, end in combinations(range(len(words) + 1), 2))
        return [" ".join([*run, name]) for run in ([], *runs) for name in (self.name, *self.also)]

    def origin_of(self, row: Fields) -> Message:
        """Says where the strengths of one of its rows come from."""
        name = self.name
        if limit := Figures(row.text("up_to")):
            name = Message("{grade} up to {limit} thick", grade=name, limit=limit)
        return Message(
            "grade {grade}, recalled from {standard}", grade=name, standard=self.standard
        )


class GradeMatch(NamedTuple):
    """Holds a row of a grade, and the members that it is for."""

    grade: Grade
    row: Fields
    members: Mask


@cache
def grades() -> dict[str, Grade]:
    """Returns every grade by its own name."""
    entries = {name: as_fields(e) for name, e in kept_document(data.RULES / "grades.yaml").items()}
    return {
        name: Grade(
            name,
            entry.text("standard"),
            tuple(str(as_text(other)) for other in entry.listed("also")),
            tuple(map(as_fields, entry.listed("rows"))),
            entry.text("must_be_stated", "false") == "true",
            tuple(map(str, entry.listed("shapes"))),
            tuple(_key(str(other)) for other in entry.listed("suggested_for")),
        )
        for name, entry in entries.items()
    }


def grade_named(name: str) -> Grade | None:
    """Finds a grade by any of its spellings."""
    return _by_spelling().get(_key(name))


def names_a_grade(label: str) -> bool:
    """Tells whether a model's name for a material is read as a grade."""
    grade = grade_named(label)
    return grade is not None and not grade.must_be_stated


def strength_class_named(name: str) -> str | None:
    """Finds the class of timber that a name stands for, whatever its case and spaces."""
    classes = vocabulary().inputs["strength_class"].choices
    return next((each for each in classes if _key(each) == _key(name)), None)


def unknown_grade(name: str, shape: str) -> str:
    """Words the fault of a name that is no grade's, suggesting those made in the shape."""
    if known := strength_class_named(name):
        return (
            f"{quote(name)} is a strength class of timber; write `material: {{kind: timber, "
            f"strength_class: {known}}}` with its `service_class` or `moisture_class`, or give a "
            "table those columns"
        )
    made = [grade for grade in grades().values() if shape in (grade.shapes or [shape])]
    hint = suggest(name, (g.name for g in made)) or "; `crosscode sections grades` lists them"
    if meant := [f"{quote(g.name)} of {g.standard}" for g in made if _key(name) in g.suggested_for]:
        hint = f"; did you mean {' or '.join(meant)}?"
    return f"unknown {listed_material()} grade {quote(name)}{hint}"


def of_other_shapes() -> Message:
    """Warns of a grade that is taken for a shape that it is not made in."""
    return Message(
        "a grade of tubes is given to a section that is no tube, and its strengths may be too "
        "high; give the section's own grade, or fy and fu"
    )


def matches_in(
    grade: Grade, members: Mask, choices: Mapping[str, Array], thicknesses: Array
) -> Iterator[GradeMatch]:
    """Yields the rows that give the members their strengths, following those that name a grade."""
    for row in grade.rows:
        limit = as_quantity(row["up_to"], "mm") if "up_to" in row else np.inf
        fits = members & (thicknesses <= limit)
        for key in row.keys() & choices.keys():
            fits &= choices[key] == choice_code(row.text(key))
        if not fits.any():
            continue
        members = members & ~fits
        if "grade" in row:
            yield from matches_in(grades()[row.text("grade")], fits, choices, thicknesses)
        elif "fy" in row:
            yield GradeMatch(grade, row, fits)


def strengths_in(row: Fields) -> dict[str, float]:
    """Returns the strengths in a row of a grade, in MPa."""
    return {key: as_quantity(row[key], "MPa") for key in STRENGTHS}


@cache
def _by_spelling() -> dict[str, Grade]:
    return {_key(name): grade for grade in grades().values() for name in grade.spellings}


def _key(name: str) -> str:
    """Drops what does not tell grades apart. The zero of S355J0 is often typed as a letter."""
    return _FILLER.sub("", name.upper()).replace("JO", "J0")
