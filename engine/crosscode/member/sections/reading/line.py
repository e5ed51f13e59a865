"""Holds one row of a catalogue as its layout has read it, and turns its cells into quantities."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from crosscode.errors import InputError, Place
from crosscode.member.sections.reading.units import KG_PER_METRE, ColumnUnit
from crosscode.member.settings import as_signed
from crosscode.read.grid.cells import ERROR_TEXTS
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Text

OWN_COLUMNS = ("name", "us name", "family", "mass")
BLANKS = ("", "-", "–", "—", "n/a", "N/A")
TOO_LONG = "has more cells than the header; quote any cell with a comma"
_ROUNDING = 1.03
_OWN_UNIT = re.compile(r"(?<=[0-9 ])(?:mm|cm|m|in)\^?[2346]?$")


class Line(NamedTuple):
    """Holds the cells of one section that are read and not blank, and their units, by key."""

    place: Place
    given: dict[str, str]
    units: Mapping[str, ColumnUnit]
    misfit: str = ""  # why it cannot be read, as when its cells may have slipped
    is_too_long: bool = False  # so that even its name may be cut in two
    titles: Mapping[str, str] = {}  # of the columns that do not go by their key
    note: str = ""  # on how its layout was read

    @property
    def names(self) -> tuple[str, str]:
        """Returns its name and its US name, of which either may be empty."""
        return self.given.get("name", ""), self.given.get("us name", "")

    def place_of(self, key: str) -> Place:
        return self.place.child(self.titles.get(key, key))

    def node(self, key: str, text: str) -> Text:
        """Returns a cell with its unit, as a member file would give it."""
        plain, place = unicodedata.normalize("NFKC", text), self.place_of(key)
        if key not in self.units or _OWN_UNIT.search(plain):
            return Text.at(plain, place)
        unit, scale = self.units[key]
        if scale != 1:
            plain = f"{as_quantity(Text.at(plain, place), '') * scale:.12g}"
        return Text.at(f"{plain} {unit}".rstrip(), place)

    def size(self, key: str, unit: str) -> float | None:
        """Returns a figure in mm, unless it is absent or faulty."""
        try:
            return as_quantity(self.node(key, self.given[key]), unit)
        except (KeyError, InputError):
            return None

    def mass(self) -> float | None:
        """Returns the mass in kg/m, if it is listed. Raises InputError."""
        if "mass" not in self.given:
            return None
        unit = self.units["mass"].name
        number = unicodedata.normalize("NFKC", self.given["mass"]).removesuffix(unit)
        return as_signed(Text.at(number, self.place_of("mass")), "") * KG_PER_METRE[unit]

    def without_doubtful_moduli(self, titles: Mapping[str, str]) -> "Line":
        """Leaves out a lone S or Z unless its I shows it elastic, since either may be plastic."""
        given = dict(self.given)
        for axis, width in (("x", "d"), ("y", "bf" if "bf" in given else "b")):
            is_lettered = titles.get(f"W{axis}", "").upper().startswith(("S", "Z"))
            if (
                is_lettered
                and f"Z{axis}" not in given
                and (modulus := self.size(f"W{axis}", "mm3"))
            ):
                inertia, size = self.size(f"I{axis}", "mm4"), self.size(width, "mm")
                if not (inertia and size) or modulus * size / 2 > _ROUNDING * inertia:
                    del given[f"W{axis}"]
        return self._replace(given=given)


def is_total(cells: list[str]) -> bool:
    """Tells whether a row sums up those above it."""
    first = next((cell for cell in cells if cell and cell not in ERROR_TEXTS), "")
    return first.casefold().rstrip(":") == "total"
