"""Reduces the name of a section to what matters in it: `W 310 x 21,0` is `W310X21`."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from crosscode.member.sections.families import FOLDER, families
from crosscode.read.kept import kept_document

PAIR, LONG_BACKS, SHORT_BACKS = "2L", "LLBB", "SLBB"
# What may follow the sizes, in this order.
_ENDINGS = ("MM", "IN", LONG_BACKS, SHORT_BACKS, "HOT", "COLD", "AU")
_LONGEST = 80
_OFFERED = 3  # names, in the place of an unknown one
_VULGAR_FRACTION = re.compile("([¼-¾⅐-⅞])")
_SIGNS = str.maketrans({"×": "X", "*": "X", ",": ".", "⁄": "/", "–": "-", "_": " "})
# Mills mark H shapes and sections rolled to order.
_REMARKS = re.compile(r"(\(H\)|KG/M|[*\s])+$")
# Of an inch, in lowest terms. Other slashes part sizes, as in SHS150/150/8, or mark a cut section.
_FRACTION = re.compile(
    r"(?<![0-9./])(?:([0-9]+)[- ]+)?([0-9]?[13579])/(2|4|8|16|32|64)(?![0-9/]|\.[0-9])"
)
_NUMBER = re.compile(r"[0-9]*\.?[0-9]+")
_SERIES_LAST = re.compile(r"^HE([0-9]+)([A-Z]+)$")

_PREFIX = re.compile(f"{PAIR}(?![A-Z])|[A-Z]*")
_PARTS = re.compile(
    r"(?P<twice>2X?(?=[A-WYZ]))?(?P<before>[A-Z]*)(?P<sizes>[0-9.]+(?:[X/][0-9.]+)*)"
    r"(?:(?P<after>[A-Z]+)(?P<mass>[0-9.]*))?"
)
_DECORATION = re.compile("[()Ø⌀∅]")


class _Spellings(NamedTuple):
    """Holds spellings.yaml, with every word that a name may have."""

    meanings: dict[str, list[str]]
    word: re.Pattern[str]
    equal_sides: list[str]
    slashes: list[str]


@lru_cache(maxsize=8192)
def name_key(name: str) -> str:
    """Returns the form that all the spellings of a name share."""
    spaced = _VULGAR_FRACTION.sub(r" \1", name[:_LONGEST])
    text = _REMARKS.sub("", unicodedata.normalize("NFKC", spaced).upper()).translate(_SIGNS)
    text = _FRACTION.sub(_as_decimal, text)
    text = _NUMBER.sub(lambda m: f"{float(m[0]):.12g}", text)
    key = _SERIES_LAST.sub(r"HE\2\1", re.sub(r"(?<![0-9])[-\s]+|[-\s]+(?![-\s0-9])", "", text))
    return _in_order(key) or "".join(_spellings().meanings.get(key, [key]))


def _in_order(key: str) -> str | None:
    """Writes a known family's name as its word, all of its sizes, and then any endings."""
    if not (parts := _PARTS.fullmatch(_DECORATION.sub("", key))):
        return None
    spellings = _spellings()
    texts = parts["before"], parts["after"] or ""
    typed = [word for text in texts for word in spellings.word.findall(text)]
    words = {meaning for word in typed for meaning in spellings.meanings[word]}
    if "".join(typed) != "".join(texts) or len(named := words.difference(_ENDINGS)) != 1:
        return None
    family = f"2{named.pop()}" if parts["twice"] else named.pop()
    if family not in spellings.meanings or (parts["mass"] and parts["before"]):
        return None
    sizes = parts["sizes"].replace("/", "X") if family in spellings.slashes else parts["sizes"]
    if parts["mass"]:  # as in 356x171 UB 51
        sizes += f"X{parts['mass']}"
    if family in spellings.equal_sides and sizes.count("X") == 1:
        sizes = f"{sizes.partition('X')[0]}X{sizes}"
    return family + sizes + "".join(ending for ending in _ENDINGS if ending in words)


@cache
def _spellings() -> _Spellings:
    document = kept_document(FOLDER / "spellings.yaml")
    others = document.section("words")
    meanings = {word.upper(): [word.upper()] for word in (*families(), *_ENDINGS)}
    meanings |= {word: others.text(word).split() for word in others}
    longest_first = sorted(meanings, key=len, reverse=True)
    lists = ([str(each) for each in document.listed(key)] for key in ("equal_sides", "slashes"))
    return _Spellings(meanings, re.compile("|".join(longest_first)), *lists)


def _as_decimal(fraction: re.Match[str]) -> str:
    part = int(fraction[2]) / int(fraction[3])
    return str(int(fraction[1] or 0) + part) if part < 1 else fraction[0]


def prefix_of(key: str) -> str:
    """Returns the letters that a name's key starts with, and the 2 of a double angle."""
    return next(_PREFIX.finditer(key))[0]


def sizes_in(key: str) -> list[float]:
    """Returns the numbers in a name's key."""
    return [float(number) for number in _NUMBER.findall(key)]


def nearest_names(typed: str, names: Iterable[str], is_loose: bool) -> list[str]:
    """Finds names that go on from the typed one, or else of the same pattern and a near size.

    Failing those, a loose search finds the names of bare sizes, or else like ones.
    """
    from difflib import get_close_matches  # late: only a fault needs it

    key, by_key = name_key(typed), {name_key(name): name for name in names}
    alike = [other for other in by_key if _NUMBER.sub("#", other) == _NUMBER.sub("#", key)]

    def distance(other: str) -> float:
        pairs = zip(sizes_in(key), sizes_in(other), strict=True)
        gaps = [abs(math.log1p(a) - math.log1p(b)) for a, b in pairs]
        return sum(gaps) + 2 * sum(gaps[:1])  # the depth matters most

    begun = sorted((other for other in by_key if other.startswith(f"{key}X")), key=sizes_in)
    near = begun or sorted(alike, key=distance)
    if is_loose and not near:
        same = [other for other in by_key if other.removeprefix(prefix_of(other)) == key]
        near = same or get_close_matches(key, by_key, _OFFERED)
    return [by_key[other] for other in near[:_OFFERED]]
