"""Reads the text of one header cell: which key it names, and in which unit."""

import re
from collections.abc import Collection, Mapping
from copy import copy
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from crosscode.read.grid.cells import ERROR_TEXTS, HOLDS_ERROR
from crosscode.read.grid.headings import LONGEST_TITLE, folded, splits
from crosscode.read.units import LENGTH, OF_LOADS, dimension_of
from crosscode.tables.layout.keys import Key, Role, is_like, keys
from crosscode.tables.layout.mapping import PLAIN, Layout, Origin, shipped_layouts

_IN_BRACKETS = re.compile(r"[\[({]([^\[\](){}]*)")
_NUMBERED = re.compile(r"(.+)\.\d+")  # what pandas makes of a repeated title
_TONNE = re.compile(r"^t(on)?\b", re.IGNORECASE)
_NEAR = 0.8
_LETTERS = re.compile(r"[A-Za-z]+")
_UnitNames = tuple[tuple[str, str], ...]


class Meaning(NamedTuple):
    """Holds one key that a header may stand for."""

    key: Key
    origin: Origin
    rank: int  # of the spelling: the lowest is the surest


class Names:
    """Knows the headers of one layout."""

    def __init__(self, origins: Mapping[str, Origin], plain: Layout, own_keys: bool) -> None:
        """Lets settings go by their plain names too, and with `own_keys` every key."""
        self._meanings: dict[str, list[Meaning]] = {}
        self.foreign = set(plain.foreign.values())  # the objections that a mapping may settle
        refused = {**plain.foreign, **plain.refused}
        self._refused = {folded(t): reason for t, reason in refused.items() if "*" not in t}
        self._patterns = {t: reason for t, reason in refused.items() if "*" in t}
        self._unit_names: _UnitNames = ()
        self._spelt: dict[str, str] = {}
        for name, origin in origins.items():
            self._add(keys()[name], origin, origin.headers)
        for name, key in keys().items():
            if own_keys or key.role is Role.SETTING:
                synonyms = plain.columns[name].headers if name in plain.columns else ()
                self._add(key, Origin(()), (name, *key.spellings, *synonyms))

    def read(self, header: str) -> tuple[list[Meaning], str]:
        """Returns what a header may name, and its unit if it states one."""
        ways = list(splits(header, lambda text: dimension_of(self.unit(text))))
        for name, unit in ways:
            if found := self._meanings.get(folded(name)):
                return found, self.unit(unit)
        return [], next((self.unit(unit) for _, unit in ways if unit), "")

    def unit(self, text: str) -> str:
        """Returns a unit with the usual names in the place of the program's own."""
        return with_unit_names(text, self._unit_names)

    def with_units(self, unit_names: _UnitNames) -> "Names":
        more = copy(self)
        more._unit_names = unit_names
        return more

    def with_numbers(self, units: Mapping[str, str | None]) -> "Names":
        """Returns these names and more, each of a column in a unit like the given, or of words."""
        more = copy(self)
        keyed = {
            folded(h): [Meaning(Key(h, Role.FORCE, u), Origin(()), 0)] for h, u in units.items()
        }
        more._meanings = self._meanings | keyed
        return more

    def names_member(self, header: str) -> bool:
        return any(m.key.role is Role.MEMBER for m in self._meanings.get(folded(header), ()))

    def objection(self, header: str, unit: str, present: Collection[str]) -> str:
        """Says why an unknown column cannot simply be left out, if so."""
        if header in ERROR_TEXTS:
            return f"its title {HOLDS_ERROR}."
        names = [folded(name) for name, _ in splits(header)]
        for name in names:
            if name in self._refused:
                return self._refused[name]
        words = " ".join(re.findall(r"[^\W_]+", header[:LONGEST_TITLE]))
        if dimension_of(unit) == LENGTH:
            words += " [length]"
        if (again := _NUMBERED.fullmatch(header)) and self.read(again[1])[0]:
            return f"does it repeat {again[1]!r}?"
        for pattern, reason in self._patterns.items():
            if is_like(words, pattern):
                return reason
        near = [n for name in names for n in get_close_matches(name, self._spelt, cutoff=_NEAR)]
        first_word = folded(re.split(r"[\W_]", header)[0])
        for name in [*near, first_word]:
            if name in self._spelt and self._meanings[name][0].key.name not in present:
                return f"did you mean {self._spelt[name]!r}?"
        return "it has the unit of a load." if has_unit_of_load(header, unit) else ""

    def _add(self, key: Key, origin: Origin, spellings: tuple[str, ...]) -> None:
        for rank, spelling in enumerate(spellings):
            self._meanings.setdefault(folded(spelling), []).append(Meaning(key, origin, rank))
            if key.role in (Role.FORCE, Role.SETTING) and "." not in spelling:
                self._spelt.setdefault(folded(spelling), spelling)


def names_of(origins: Mapping[str, Origin], own_keys: bool) -> Names:
    """Returns the headers that a layout's columns go by."""
    return _cached_names(tuple(origins.items()), own_keys)


def names_in(layout: Layout, origins: Mapping[str, Origin], own_keys: bool = False) -> Names:
    """Returns those headers, with the layout's own names for units."""
    return names_of(origins, own_keys).with_units(layout.unit_names)


@cache
def _cached_names(origins: tuple[tuple[str, Origin], ...], own_keys: bool) -> Names:
    return Names(dict(origins), shipped_layouts()[PLAIN], own_keys)


def with_unit_names(text: str, unit_names: _UnitNames) -> str:
    """Replaces each word of a unit that is among a program's own names for units."""
    usual = {own.casefold(): name for own, name in unit_names}
    return _LETTERS.sub(lambda word: usual.get(word[0].casefold(), word[0]), text)


def has_unit_of_load(header: str, unit: str) -> bool:
    """Tells whether a column is in the unit of a force, a moment or a line load."""
    units = (_TONNE.sub("tf", text) for text in (unit, *_IN_BRACKETS.findall(header)))
    return any(dimension_of(text) in OF_LOADS for text in units)


def is_among(header: str, names: Collection[str]) -> bool:
    """Tells whether a header, with or without its unit, is one of some folded names."""
    return bool(names) and any(folded(name) in names for name, _ in splits(header))
