"""Reads a table of sections: a shipped one, or a user's own."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import field, replace
from typing import TYPE_CHECKING, TypeAlias

from crosscode.errors import InputError, Place, quote
from crosscode.frozen import frozen
from crosscode.member.sections.names import name_key
from crosscode.member.sections.reading.line import OWN_COLUMNS, Line
from crosscode.member.sections.reading.units import FLAT_DEPTH
from crosscode.member.settings import fields_of
from crosscode.read.grid.cells import ERROR_TEXTS, HOLDS_ERROR
from crosscode.read.tree import Fields, new_fields

if TYPE_CHECKING:
    from crosscode.member.sections.reading.source import CatalogueFile

_Usual: TypeAlias = Callable[[str], Mapping[str, str]]


@frozen
class CatalogueRow:
    """Holds one section of a table."""

    name: str  # empty if the row has lost it
    us_name: str  # empty if it has only one name
    family: str
    table: str
    mass: float | None  # kg/m
    place: Place
    _fields: Fields | InputError = field(repr=False)
    note: str = ""  # on how its table was read

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, self.us_name) if self.us_name else (self.name,)

    @property
    def fields(self) -> Fields:
        """Returns the section as a member file would give it. A faulty row spoils only itself."""
        if isinstance(self._fields, InputError):
            raise self._fields
        return self._fields

    @property
    def fault(self) -> InputError:
        """Returns what spoils a faulty row."""
        assert isinstance(self._fields, InputError)
        return self._fields


def read_rows(file: "CatalogueFile", usual: _Usual) -> list[CatalogueRow]:
    """Reads every sheet. `usual` gives the family, shape and fabrication that a name implies."""
    from crosscode.member.sections.reading.source import lines_of  # late: few members have a table

    rows = [row_of(line, file.path.name, usual) for line in lines_of(file)]
    if not any(row.name for row in rows):
        raise rows[0].fault
    return rows


def without_namesakes(rows: list[CatalogueRow]) -> Iterator[CatalogueRow]:
    """Spoils the rows that give one name to different sections, since either might be supplied."""
    by_name: dict[tuple[str, str, str], list[CatalogueRow]] = {}
    groups = []
    for row in rows:
        group = []
        if isinstance(row._fields, Fields):
            key = name_key(row.name), row.family, row.fields.text("finish")
            (group := by_name.setdefault(key, [])).append(row)
        groups.append(group)
    for row, group in zip(rows, groups, strict=True):
        other = next(
            (each for each in (*group[:2], *group[-1:]) if each.fields != row.fields), None
        )
        if other:
            cause = f"{quote(row.name)} is also on line {other.place.line}, with other figures"
            row = replace(row, _fields=InputError(row.place, cause))
        yield row


def row_of(line: Line, table: str, usual: _Usual) -> CatalogueRow:
    """Reads one row. Any fault is kept in it, to be raised when it is used."""
    names = line.names
    if line.is_too_long or not names[0] or not ERROR_TEXTS.isdisjoint(names):
        names = "", ""
    implied = usual(names[0])
    family = line.given.get("family", implied["family"])
    if family in ERROR_TEXTS:
        family = implied["family"]
    try:
        fields = _fields(line, implied)
        return CatalogueRow(*names, family, table, line.mass(), line.place, fields, line.note)
    except InputError as fault:
        return CatalogueRow(*names, family, table, None, line.place, fault)


def _fields(line: Line, implied: Mapping[str, str]) -> Fields:
    place, given = line.place, line.given
    errors = [key for key, text in given.items() if text in ERROR_TEXTS]
    if "name" in errors or (errors and not line.misfit):
        raise InputError(line.place_of("name" if "name" in errors else errors[0]), HOLDS_ERROR)
    if line.misfit:
        raise InputError(place, line.misfit)
    if "name" not in given:
        raise InputError(place.child("name"), "has no value")
    texts = {**implied, **given}
    if "shape" not in texts:
        cause = f"cannot be told from the name {quote(given['name'])}; add a column `shape`"
        raise InputError(place.child("shape"), cause)
    # In a stock list this column is as likely to tell of paint or zinc.
    finish = fields_of("section")["finish"]
    word = name_key(texts.pop("finish", "")).lower()
    if word in finish.choices and finish.applies_to(texts):
        texts["finish"] = word
    fields = new_fields(place)
    for key, text in texts.items():
        if key not in OWN_COLUMNS:
            fields[key] = line.node(key, text)
    if "b" in fields and "bf" not in fields and fields_of("section")["bf"].applies_to(texts):
        fields["bf"] = fields.pop("b")
    if FLAT_DEPTH in fields:
        fields["h"] = fields.pop(FLAT_DEPTH)
    return fields
