"""Reads units as engineers spell them, and converts them to newtons and millimetres."""

import math
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache

from crosscode.errors import quote, suggest
from crosscode.frozen import frozen


@frozen
class Dimension:
    """Holds the powers of force and length; fractions arise under a square root."""

    force: Fraction | int = 0
    length: Fraction | int = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(self.force + other.force, self.length + other.length)

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(self.force * power, self.length * power)

    @property
    @lru_cache(maxsize=512)  # noqa: B019 (dimensions are few and small)
    def base_unit(self) -> str:
        powers = (("N", self.force), ("mm", self.length))
        above, below = (
            "*".join(
                n if p * side == 1 else f"{n}^{float(p * side):g}"
                for n, p in powers
                if p * side > 0
            )
            for side in (1, -1)
        )
        return f"{above or 1}/{below}" if below else above

    def __str__(self) -> str:
        return _DIMENSION_NAMES.get(self) or f"a quantity in {self.base_unit}"


@frozen
class Unit:
    """Says what a unit measures, and how much it is in N and mm."""

    factor: float
    dimension: Dimension


NUMBER = Dimension()
FORCE = Dimension(1, 0)
LENGTH = Dimension(0, 1)
STRESS = Dimension(1, -2)
MOMENT = Dimension(1, 1)
OF_LOADS = (FORCE, MOMENT, FORCE * LENGTH**-1)  # the last is that of a line load

_DIMENSION_NAMES = {
    NUMBER: "a pure number",
    FORCE: "a force",
    LENGTH: "a length",
    STRESS: "a stress",
    MOMENT: "a moment",
    Dimension(1, -1): "a force per length",
    Dimension(0, 2): "an area",
    **{Dimension(0, power): f"a length to the power {power}" for power in (3, 4, 6)},
}

_KILOGRAM_FORCE = 9.80665
_POUND_FORCE = 0.45359237 * _KILOGRAM_FORCE
_INCH = 25.4
_FOOT = 12 * _INCH

_FORCES = {
    "N": 1.0,
    "daN": 10.0,
    "kN": 1e3,
    "MN": 1e6,
    "kgf": _KILOGRAM_FORCE,
    **dict.fromkeys(("tf", "tonf"), 1e3 * _KILOGRAM_FORCE),
    **dict.fromkeys(("lbf", "lb", "lbs"), _POUND_FORCE),
    **dict.fromkeys(("kip", "kips", "k"), 1e3 * _POUND_FORCE),
}
_LENGTHS = {
    "mm": 1.0,
    "cm": 10.0,
    "dm": 100.0,
    "m": 1e3,
    **dict.fromkeys(("in", "inch", "inches"), _INCH),
    **dict.fromkeys(("ft", "foot", "feet"), _FOOT),
}
_STRESSES = {
    "Pa": 1e-6,
    "kPa": 1e-3,
    "MPa": 1.0,
    "GPa": 1e3,
    "psi": _POUND_FORCE / _INCH**2,
    "ksi": 1e3 * _POUND_FORCE / _INCH**2,
}
_LINE_LOADS = {"plf": _POUND_FORCE / _FOOT, "klf": 1e3 * _POUND_FORCE / _FOOT}
_RUN_TOGETHER_MOMENTS = {
    force + length: _FORCES[force] * _LENGTHS[length]
    for forces, lengths in (
        (("N", "daN", "kN", "MN", "kgf", "tf"), ("mm", "cm", "m")),
        (("kip", "lb", "lbf"), ("in", "ft")),
    )
    for force in forces
    for length in lengths
}
_SPELLINGS = {
    name: Unit(factor, dimension)
    for table, dimension in (
        (_FORCES, FORCE),
        (_LENGTHS, LENGTH),
        (_STRESSES, STRESS),
        (_LINE_LOADS, Dimension(1, -1)),
        (_RUN_TOGETHER_MOMENTS, MOMENT),
        (dict.fromkeys(("deg", "degrees"), math.pi / 180), NUMBER),
    )
    for name, factor in table.items()
}
_ANY_CASE = {name.casefold(): unit for name, unit in _SPELLINGS.items()}
_MASSES = {"kg": "kgf", "t": "tf", "ton": "tf or kip"}

_PRODUCT_SIGN = re.compile(r"[*.·⋅•×\-\s]+")
_FACTOR = re.compile(r"([A-Za-z]+)\^?(1[0-9]|[1-9])?")


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """Reads a unit, or raises ValueError with the cause. All after the one slash divides."""
    plain = unicodedata.normalize("NFKC", text).replace("**", "^").strip()
    if not plain:
        return Unit(1.0, NUMBER)
    numerator, slash, denominator = plain.partition("/")
    factor, dimension = 1.0, NUMBER
    sides = [(numerator, 1), (denominator, -1)] if slash else [(numerator, 1)]
    if slash and numerator == "1":
        del sides[0]
    for side, sign in sides:
        for part in _PRODUCT_SIGN.split(side.strip().removesuffix(".")):
            match = _FACTOR.fullmatch(part)
            if not match:
                raise ValueError(f"unknown unit {quote(text)}")
            unit, power = _look_up(match[1]), sign * int(match[2] or 1)
            factor *= unit.factor**power
            dimension *= unit.dimension**power
    return Unit(factor, dimension)


@lru_cache(maxsize=512)
def dimension_of(unit: str) -> Dimension | None:
    """Returns what a unit measures, or None if it is unknown."""
    try:
        return parse_unit(unit).dimension
    except ValueError:
        return None


def _look_up(name: str) -> Unit:
    folded = name.casefold()
    if folded in _MASSES:
        raise ValueError(f"{quote(name)} is a mass; for a force write {_MASSES[folded]}")
    # Letter case is forgiven, except where it would turn milli into mega.
    if folded in _ANY_CASE and not name.startswith(("mN", "mP")):
        return _ANY_CASE[folded]
    raise ValueError(f"unknown unit {quote(name)}{suggest(name, _SPELLINGS)}")
