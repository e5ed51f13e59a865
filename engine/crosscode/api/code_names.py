"""Finds the rule sets that an everyday name stands for, from codes/index.yaml."""

import re
from collections.abc import Collection
from functools import cache
from pathlib import Path

from crosscode.errors import InputError, Place
from crosscode.language.files import always, code_index, locate, shipped, shipped_for
from crosscode.language.vocabulary import vocabulary

GROUPS = ("current", "all")


def headers_named(
    word: str, folder: Path, place: Place, materials: Collection[str] = ()
) -> list[Path]:
    """Returns the header of one code, or those of a group that are for the materials."""
    try:
        return [header_named(word, folder, place)]
    except InputError:
        if word.casefold() not in GROUPS:
            raise
    return _group(word, materials)


def shipped_headers_named(word: str, materials: Collection[str]) -> list[Path] | None:
    """Returns what `headers_named` does for the shipped codes, but takes no word for a path."""
    if word.casefold() in GROUPS:
        return _group(word, materials)
    known = shipped()
    header = known.get(word.casefold()) or known.get(id_named(word) or "")
    return [header] if header else None


def _group(word: str, materials: Collection[str]) -> list[Path]:
    every = headers_for(materials or vocabulary().inputs["material"].choices)
    if word.casefold() == "all":
        return every
    known = shipped()
    current = (known[str(code)] for code in code_index().listed("current"))
    return [path for path in current if path in every]


def headers_for(materials: Collection[str]) -> list[Path]:
    """Returns the headers of the codes that are compared when none is named."""
    known = shipped()
    first = {known[code] for code in always()}
    every = (path for material in materials for path in shipped_for(material))
    return sorted(every, key=lambda path: path not in first)


def header_named(word: str, folder: Path, place: Place) -> Path:
    """Returns the header of a code by its id, its path or, failing those, its everyday name."""
    try:
        return locate(word, folder, place)
    except InputError as error:
        if code := id_named(word):
            return shipped()[code]
        cause = error.cause
        if word.casefold() in GROUPS:
            cause = f"`{word}` stands for several codes, and one is needed here"
        raise InputError(place, f"{cause} (`crosscode codes` lists them)") from None


def id_named(word: str) -> str | None:
    """Returns the id that an everyday name stands for, if it is one."""
    return _ids_by_spelling().get(_plain(word))


def everyday_names() -> dict[str, list[str]]:
    """Returns the short names of each standard's newest edition, by its id."""
    newest = {code.partition(":")[0]: code for code in shipped()}  # which sorts the editions
    names = code_index().section("names")
    return {code: [*map(str, names.listed(name)), name] for name, code in newest.items()}


@cache
def _ids_by_spelling() -> dict[str, str]:
    """Maps each name to the newest edition, and each name with a year to that edition."""
    found: dict[str, str] = {}
    ids = list(shipped())
    for newest, names in everyday_names().items():
        standard = newest.partition(":")[0]
        editions = {code: code.partition(":")[2] for code in ids if code.startswith(f"{standard}:")}
        for name in names:
            for code, year in editions.items():
                found |= dict.fromkeys(_dated(name, year), code)
            found[_plain(name)] = newest
    return found


def _dated(name: str, year: str) -> list[str]:
    """Spells a name with the year, or its last two figures, after any of its words."""
    words = name.split()
    return [
        _plain("".join([*words[:count], figures, *words[count:]]))
        for count in range(1, len(words) + 1)
        for figures in (year, year[-2:])
    ]


def _plain(name: str) -> str:
    return re.sub(r"[\s.:-]", "", name.casefold())
