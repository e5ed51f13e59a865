"""A merged cell holds its value in its first place alone, but says it of all that it covers."""

from collections.abc import Iterable
from typing import Any, NamedTuple


class Area(NamedTuple):
    """Rows and columns count from 0."""

    sheet: str
    rows: range
    columns: range


def fill(grid: list[list[Any]], area: Area, value: object) -> None:
    for row in grid[area.rows.start : area.rows.stop]:
        for column in range(area.columns.start, min(area.columns.stop, len(row))):
            row[column] = value


def unmerged(grid: list[list[Any]], merged: Iterable[Area], first_row: int) -> list[list[Any]]:
    """A copy, if anything is merged from that row on. A merged title stays as it is."""
    if areas := [area for area in merged if first_row <= area.rows.start < len(grid)]:
        grid = [list(row) for row in grid]
    for area in areas:
        for value in grid[area.rows.start][area.columns.start :][:1]:
            fill(grid, area, value)
    return grid
