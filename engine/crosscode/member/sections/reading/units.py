"""Reads the units of a catalogue's columns, which publishers scale by powers of ten."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import field
from typing import NamedTuple

from crosscode.errors import InputError, Place, quote, suggest
from crosscode.frozen import frozen
from crosscode.member.settings import fields_of
from crosscode.read.units import LENGTH, dimension_of, parse_unit

KG_PER_METRE = {"kg/m": 1.0, "lb/ft": 0.45359237 / 0.3048}
# Mills print the clear depth as h, and the depth between fillets, which the codes mean, as d'.
FLAT_DEPTH = "d'"
HOW_TO_STATE = "or give --catalogue-units, which in a member file is `units` under `catalogue`"
# A raised exponent often comes down to the line, so that 10⁶ is saved as 106.
_POWER_OF_TEN = re.compile(r"[x×*·/]? ?(?<![0-9])(?:10(?:\^|\*\*)?|1?[eE]\+?)(-?1?[0-9])(?![0-9])")
_TIMES_TEN = re.compile(r"[x×] ?10(?![-0-9^*])")
_LOOSE_POWER = re.compile(r"(?<=[mn])[. ]+(?=[2346]$)")
_NUMBER = re.compile(r"[0-9.,]+([eE][-+]?[0-9]+)?")
_IN_POUNDS = ("in", "ft")


class ColumnUnit(NamedTuple):
    """Holds a unit, and the power of ten by which a column's numbers are multiplied."""

    name: str
    scale: float = 1.0


@frozen
class StatedUnits:
    """Holds the units for columns that have none: by key, and by the power of length."""

    by_key: Mapping[str, str] = field(default_factory=dict)
    by_power: Mapping[object, str] = field(default_factory=dict)

    def of(self, key: str) -> str:
        """Returns the unit of a key, or nothing. That of length stands for its powers too."""
        length = self.by_power.get(1, "")
        if key in self.by_key or not has_unit(key):
            return self.by_key.get(key, "")
        if key == "mass":
            return length and ("lb/ft" if length.startswith(_IN_POUNDS) else "kg/m")
        power = parse_unit(usual_unit(key)).dimension.length
        return self.by_power.get(power) or (length and f"{length}{power}")


def stated_units(text: str, place: Place) -> StatedUnits:
    """Reads a list such as `mm, cm2, 10^6 mm4, rx=cm, kg/m`."""
    by_key: dict[str, str] = {}
    by_power: dict[object, str] = {}
    for item in filter(None, map(str.strip, text.split(","))):
        key, _, unit = map(str.strip, item.rpartition("="))
        if key or _as_mass(unit) in KG_PER_METRE:
            known = [each for each in ("mass", *fields_of("section")) if has_unit(each)]
            if (key := key or "mass") not in known:
                raise InputError(place, f"unknown key {quote(key)}{suggest(key, known)}")
            checked_unit(key, unit, place)
            by_key[key] = unit
            continue
        dimension = dimension_of(_parted(unit).name)
        if not dimension or dimension.force or dimension.length < 1:
            example = "mm, or as 'mm, cm2, cm3, cm4, cm6, rx=cm, ry=cm'"
            raise InputError(place, f"{quote(unit)} is no unit of a section; give it as {example}")
        if dimension.length in by_power:
            cause = f"has two units for {dimension}; give one by its key, as in rx=cm"
            raise InputError(place, cause)
        by_power[dimension.length] = unit
    return StatedUnits(by_key, by_power)


def usual_unit(key: str) -> str:
    """Returns the unit in which a section's key is shown, if it has one."""
    entry = fields_of("section").get("h" if key == FLAT_DEPTH else key)
    return entry.unit if entry else ""


def has_unit(key: str) -> bool:
    """Tells whether the numbers of a key need a unit."""
    return key == "mass" or bool(usual_unit(key))


def is_unit(text: str) -> bool:
    """Tells whether a text is a unit of a section's figures, a power of ten, or both."""
    if _NUMBER.fullmatch(text):
        return False
    name, scale = _parted(text)
    if not name:
        return scale != 1
    dimension = dimension_of(name)
    is_size = dimension is not None and dimension == LENGTH**dimension.length
    return is_size or _as_mass(name) in KG_PER_METRE


def is_scale(text: str) -> bool:
    """Tells whether a text is a power of ten and nothing else."""
    return is_unit(text) and not _parted(text).name


def checked_unit(key: str, text: str, place: Place) -> ColumnUnit:
    """Reads the unit of a key's column, and refuses one that does not fit it."""
    if key == "mass":
        if (mass := _as_mass(text)) not in KG_PER_METRE:
            cause = f"needs its unit in the header: {' or '.join(KG_PER_METRE)}"
            raise InputError(place, cause if text else f"{cause}; {HOW_TO_STATE}")
        return ColumnUnit(mass)
    if not (usual := usual_unit(key)):
        return ColumnUnit("")
    unit = _parted(text)
    try:
        dimension = parse_unit(unit.name).dimension
    except ValueError as error:
        raise InputError(place, str(error)) from None
    if dimension != parse_unit(usual).dimension:
        cause = f"needs a fitting unit in the header, such as [{usual}]"
        raise InputError(place, cause if text else f"{cause}; {HOW_TO_STATE}")
    return unit


def _as_mass(text: str) -> str:
    return re.sub(r"[_ /]+", "/", text.casefold()).replace("lbs", "lb")


def _parted(text: str) -> ColumnUnit:
    """Parts a power of ten from the unit beside it."""
    plain = unicodedata.normalize("NFKC", text).replace("−", "-")
    plain = _TIMES_TEN.sub("x10^1", plain)
    power = _POWER_OF_TEN.search(plain)
    rest = plain.replace(power[0], " ", 1) if power else plain
    name = _LOOSE_POWER.sub("", rest.strip("[]() x×*·"))
    return ColumnUnit(name, 10.0 ** int(power[1]) if power else 1.0)
