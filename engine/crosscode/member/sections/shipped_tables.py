"""Reads the shipped tables of sections, a row at a time.

A tool writes them, so they need none of the care with which a user's table is read.
"""

import re
from functools import cache, lru_cache

from crosscode.errors import Place
from crosscode.member.sections.catalogue_table import CatalogueRow, row_of
from crosscode.member.sections.families import FOLDER, families, shipped_families
from crosscode.member.sections.names import name_key, prefix_of
from crosscode.member.sections.reading.line import Line
from crosscode.member.sections.reading.units import ColumnUnit

_FIRST_SIZE = re.compile("[0-9]+|$")


def shipped_rows(family: str) -> tuple[CatalogueRow, ...]:
    """Returns the rows of a shipped family."""
    return tuple(_row(family, at) for at in range(len(_lines(family))))


@cache
def shipped_by_key(prefix: str) -> dict[str, CatalogueRow]:
    """Returns the rows whose names start with a prefix, under the key of each name."""
    rows = (row for family in _families_with(prefix) for row in shipped_rows(family))
    return {name_key(name): row for row in rows for name in row.names}


@lru_cache(maxsize=8192)
def shipped_row(key: str) -> CatalogueRow | None:
    """Finds the row of a name's key. It first tries those whose names show its first size."""
    prefix, size = prefix_of(key), _FIRST_SIZE.findall(key)[0]
    for family in reversed(_families_with(prefix)):
        for at, name in reversed(_names_by_first_size(family).get(size, [])):
            if name_key(name) == key:
                return _row(family, at)
    return shipped_by_key(prefix).get(key)


@cache
def _names_by_first_size(family: str) -> dict[str, list[tuple[int, str]]]:
    found: dict[str, list[tuple[int, str]]] = {}
    for at, line in enumerate(_lines(family)):
        for name in filter(None, (line.given["name"], line.given.get("us name"))):
            found.setdefault(_FIRST_SIZE.findall(name)[0], []).append((at, name))
    return found


@cache
def _families_with(prefix: str) -> list[str]:
    return [f.name for f in shipped_families() if f.name.upper().partition("-")[0] == prefix]


@cache
def _row(family: str, at: int) -> CatalogueRow:
    entry = families()[family]
    usual = entry.usual | ({"wall_share": entry.wall_share} if entry.wall_share else {})
    return row_of(_lines(family)[at], entry.table, lambda _: usual)


@cache
def _lines(family: str) -> list[Line]:
    path = FOLDER / f"{family}.csv"
    header, *rows = (text.split(",") for text in path.read_text("utf-8").splitlines())
    titles = (title.replace("US name", "us name").rstrip("]").partition(" [") for title in header)
    units, file = {key: ColumnUnit(unit) for key, _, unit in titles}, str(path)
    given = ({k: text for k, text in zip(units, cells, strict=True) if text} for cells in rows)
    return [Line(Place(file, at), texts, units) for at, texts in enumerate(given, 2)]
