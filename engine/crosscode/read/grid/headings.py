"""Parts the name in a header cell from its unit, and recognises a row of units."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

from crosscode.read.units import dimension_of

LONGEST_TITLE = 100
_BRACKETED = re.compile(r"(.+?)\s*[\[({]([^\[\]{}]*)[\])}]")
_SEPARATOR = re.compile(r"[\s_,:/]+")
_KINDS = {"text", "unitless", "yesno"}
_NO_UNIT = {"", "1", *_KINDS}


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Strips a text of letter case, accents, spaces and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", text).casefold())


def splits(
    title: str, is_unit: Callable[[str], object] = dimension_of
) -> Iterator[tuple[str, str]]:
    """Yields the ways to part a name from a unit: `N [kN]`, `N (kN)`, `Mx kip-ft`, `N_kN`."""
    title = title[:LONGEST_TITLE]
    if bracketed := _BRACKETED.fullmatch(title.rstrip(":* ")):
        yield bracketed[1], unit_in(bracketed[2])
    yield title, ""
    for gap in _SEPARATOR.finditer(title):
        unit = title[gap.end() :].replace("_", " ")
        if unit and is_unit(unit):
            yield title[: gap.start()], unit


def unit_in(cell: str) -> str:
    """Returns what a cell of a row of units, or the brackets of a title, give as the unit."""
    unit = cell.strip("[](){} ")
    return "" if folded(unit) in _NO_UNIT else unit


def names_unit(cell: str) -> bool:
    """Tells whether a cell holds a known unit and nothing else."""
    return bool((unit := unit_in(cell)) and dimension_of(unit))


def starts_as_number(text: str) -> bool:
    """Tells whether a text starts with a digit, after any sign or decimal mark."""
    return text.lstrip("+-−.,")[:1].isdigit()


def are_kinds(cells: Sequence[str]) -> bool:
    """Tells whether a row only says that each column holds words, as `Text` under each title."""
    return len(cells) > 1 and all(folded(cell) in _KINDS for cell in cells)


def are_units(cells: Iterable[str]) -> bool:
    """Tells whether the cells that a row has in the columns of numbers make it a row of units."""
    units = [unit_in(cell) for cell in cells]
    return any(map(names_unit, units)) and not any(map(starts_as_number, units))
