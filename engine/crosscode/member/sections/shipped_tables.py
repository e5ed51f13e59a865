"""Finds rows in the shipped tables of sections.

They are read as a user's table is. That takes longer than a check, so their cells are kept.
"""

from functools import cache, lru_cache, partial
from typing import NamedTuple

from crosscode.member.sections.catalogue_table import CatalogueRow, row_of
from crosscode.member.sections.families import FOLDER, families, shipped_families
from crosscode.member.sections.names import name_key, prefix_of
from crosscode.member.sections.reading.line import Line
from crosscode.read.kept import kept
from crosscode.read.kept_folders import ENGINE

_READ_WITH = (FOLDER, ENGINE / "read" / "grid", ENGINE / "member")


class _ShippedTable(NamedTuple):
    lines: list[Line]
    positions: dict[str, int]  # by the key of each name


def shipped_rows(family: str) -> tuple[CatalogueRow, ...]:
    """Returns the rows of a shipped family."""
    return tuple(_row(family, at) for at in range(len(_table(family).lines)))


@cache
def shipped_by_key(prefix: str) -> dict[str, CatalogueRow]:
    """Returns the rows whose names start with a prefix, under the key of each name."""
    return {
        key: _row(family, at)
        for family in _families_with(prefix)
        for key, at in _table(family).positions.items()
    }


@lru_cache(maxsize=8192)
def shipped_row(key: str) -> CatalogueRow | None:
    """Finds the row of a name's key, and reads no other."""
    for family in reversed(_families_with(prefix_of(key))):
        if (at := _table(family).positions.get(key)) is not None:
            return _row(family, at)
    return None


@cache
def _families_with(prefix: str) -> list[str]:
    return [f.name for f in shipped_families() if f.name.upper().partition("-")[0] == prefix]


@cache
def _row(family: str, at: int) -> CatalogueRow:
    entry = families()[family]
    usual = entry.usual | ({"wall_share": entry.wall_share} if entry.wall_share else {})
    return row_of(_table(family).lines[at], entry.table, lambda _: usual)


@cache
def _table(family: str) -> _ShippedTable:
    return kept(f"sections-{family}", partial(_read, family), _READ_WITH)


def _read(family: str) -> _ShippedTable:
    from crosscode.member.sections.reading.source import CatalogueFile, lines_of  # late: once only

    lines = lines_of(CatalogueFile(FOLDER / f"{family}.csv", is_plain=True))
    return _ShippedTable(
        lines, {name_key(name): at for at, line in enumerate(lines) for name in line.names if name}
    )
