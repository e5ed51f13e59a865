"""Finds sections by name or by family. A shipped table is read when it is first needed."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from crosscode.errors import InputError, Place, quote, suggest
from crosscode.member.materials import grade_named
from crosscode.member.sections.catalogue_table import CatalogueRow, read_rows, without_namesakes
from crosscode.member.sections.families import Family, families, family_with, shipped_families
from crosscode.member.sections.names import PAIR, name_key, nearest_names, prefix_of, sizes_in
from crosscode.member.sections.pairs import named_pair, pair_name, pairs_of
from crosscode.member.sections.reading.units import KG_PER_METRE
from crosscode.member.sections.shipped_tables import shipped_by_key, shipped_row, shipped_rows
from crosscode.member.sections.tubes import same_tube_but_for_rounding
from crosscode.member.settings import fields_of
from crosscode.read.tree import Fields

if TYPE_CHECKING:
    from crosscode.member.sections.reading.source import CatalogueFile

# Mills round the mass in a name differently, but other sections exist only 1 kg/m away.
_SAME_MASS_WITHIN = 0.61  # kg/m
_SAME_MASS_SHARE = 0.025


class Catalogue:
    """Looks sections up in the shipped tables, behind a user's own if there is one."""

    def __init__(self, file: "CatalogueFile | None" = None) -> None:
        self.path = file.path if file else None
        rows = read_rows(file, _usual_for) if file else []
        self.own = list(without_namesakes(rows))
        self._nameless = [row for row in self.own if not row.name]

    @classmethod
    def of_member(cls, document: Fields, folder: Path) -> "Catalogue":
        if "catalogue" not in document:
            return cls()
        from crosscode.member.sections.reading.source import catalogue_in  # late, as few have one

        return cls(catalogue_in(document["catalogue"], folder))

    def has_own(self, name: str) -> bool:
        return name_key(name) in self._own_by_key

    def find(self, name: str, place: Place) -> tuple[CatalogueRow, bool] | None:
        """Returns the row, and whether the name is its own and not another rounding of it."""
        key = name_key(name)
        if own := self._own_by_key.get(key):
            if own[1:]:
                first = own[0].place.line
                raise InputError(own[1].place, f"{quote(name)} is also on line {first}")
            return own[0], True
        if pair := pair_name(key):
            one = self.find(pair.single, place)
            return (named_pair(one[0], pair, place), one[1]) if one else None
        # The row that has lost its name may be this section, with other figures than ours.
        if self._nameless:
            raise self._nameless[0].fault
        if row := _same_but_for_rounding(key, self.own):
            return row, False
        if row := shipped_row(key):
            return row, True
        rows = {row.name: row for row in shipped_by_key(prefix_of(key)).values()}.values()
        row = _same_but_for_rounding(key, rows) or same_tube_but_for_rounding(key, rows)
        return (row, False) if row else None

    def unknown(self, name: str) -> str:
        """Words the fault of a name that is in no table, with what might be given instead."""
        key = name_key(name)
        prefix = prefix_of(key)
        family = family_with(prefix)
        if prefix == PAIR:
            rows = [row for f in families().values() if f.pairs_of for row in self.family(f.name)]
        elif family:
            rows = [row for row in self.own if prefix_of(name_key(row.name)) == prefix]
            rows += shipped_by_key(prefix).values()
        else:
            rows = [*self.own, *(row for f in shipped_families() for row in shipped_rows(f.name))]
        names = [each for row in rows for each in row.names]
        near = nearest_names(name, names, is_loose=not (family and family.hint))
        hints = [f"the nearest are {', '.join(near)}"] if near else []
        if family and not (family.table or family.pairs_of):
            hints.append(_how_to_give(family))
        elif family and family.hint and not near:
            shorter = (each for each in names if key.startswith(f"{name_key(each)}X"))
            hints += [*(f"the nearest is {each}" for each in shorter), family.hint]
        hint = "; ".join(hints) or "`crosscode sections` lists them"
        return f"no section {quote(name)} in the catalogues; {hint}"

    def family(self, name: str, finish: str = "") -> Sequence[CatalogueRow]:
        """Returns a family's rows, if any. A user's family hides the shipped one of its name."""
        wanted = name_key(name)
        if own := [row for row in self.own if row.name and name_key(row.family) == wanted]:
            return own
        known = {name_key(each): family for each, family in families().items()}
        if not (family := known.get(wanted + finish.upper()) or known.get(wanted)):
            return []
        if family.pairs_of:
            return list(pairs_of(self.family(family.pairs_of)))
        return shipped_rows(family.name) if family.table else []

    def rows_in(self, names: Iterable[str], place: Place, finish: str = "") -> list[CatalogueRow]:
        """Returns the families' rows, and any row that may be one of them but has lost its name."""
        rows: dict[tuple[Place, str], CatalogueRow] = {}
        for name in names:
            if not (found := self.family(name, finish)):
                raise InputError(place, self._no_family(name))
            rows |= {(row.place, row.name): row for row in (*found, *self._nameless)}
        return list(rows.values())

    def family_names(self) -> list[str]:
        own = [row.family for row in self.own if row.name]
        listed = (name for name, family in families().items() if family.table or family.pairs_of)
        return list(dict.fromkeys([*own, *listed]))

    def namesakes(self, names: Iterable[str], section: str, grade: str) -> dict[str, str]:
        """Finds, for each family, another of that word that a member's section or grade is of."""
        row = shipped_row(name_key(section))
        steel, found = grade_named(grade), {}

        def is_own(family: Family) -> bool:
            is_graded = steel and family.grades and steel.standard.startswith(family.grades)
            return bool(is_graded or (row and row.family == family.name))

        firsts = [rows[0] for rows in map(self.family, names) if rows]
        tried = {first.table for first in firsts}
        for first in firsts:
            word = first.family.partition("-")[0]
            alike = [f for f in shipped_families() if f.name.partition("-")[0] == word]
            own = [family for family in alike if is_own(family)]
            if first not in self.own and own and own[-1].table not in tried:
                found[first.family] = own[-1].name
        return found

    def _no_family(self, name: str) -> str:
        if family := family_with(name_key(name)):
            return f"the family {family.name} is not shipped; give its table with --catalogue"
        return f"no family {quote(name)}{suggest(name, self.family_names(), 40)}"

    @cached_property
    def _own_by_key(self) -> dict[str, list[CatalogueRow]]:
        rows: dict[str, list[CatalogueRow]] = {}
        for row in self.own:
            for key in set(map(name_key, filter(None, row.names))):
                rows.setdefault(key, []).append(row)
        return rows


def _how_to_give(family: Family) -> str:
    """Says how to give a section of a family that is known but not shipped."""
    start = f"the family {family.name} is not shipped"
    if family.shape == "I" and family.fabrication == "welded":
        way = "give it by its plates, d x bf x tf x tw in mm, as in 'I 500x250x16x6.3'"
    elif family.shape:
        required = (key for key, e in fields_of("section").items() if e.required and e.unit)
        keys = [k for k in required if fields_of("section")[k].applies_to({"shape": family.shape})]
        way = f"give `shape: {family.shape}` with fabrication, {', '.join(keys)}"
    else:
        return f"{start}, since {family.hint}"
    said = f"{start}, so {way}, or list it in your own `catalogue`"
    return f"{said}; {family.hint}" if family.hint else said


def _usual_for(name: str) -> dict[str, str]:
    """Returns the family, shape and fabrication that a name implies."""
    prefix = prefix_of(name_key(name))
    family = family_with(prefix)
    return family.usual if family and family.shape else {"family": prefix or "other"}


def _same_but_for_rounding(key: str, rows: Iterable[CatalogueRow]) -> CatalogueRow | None:
    """Finds the section whose name ends in nearly the same kg/m, if no other comes near."""
    stem, _, last = key.rpartition("X")
    sizes, family = sizes_in(key), family_with(prefix_of(key))
    # The third number of an angle or a tube is its thickness.
    counts = (2, 3) if family and family.shape == "I" else (2,)
    if len(sizes) not in counts or last != f"{sizes[-1]:.12g}":
        return None
    slack = min(_SAME_MASS_WITHIN, _SAME_MASS_SHARE * sizes[-1])
    gaps = [
        (min(abs(mass - sizes[-1]) for mass in masses), row)
        for row in rows
        if (masses := _masses_in_names(row, stem))
    ]
    near = [(gap, row) for gap, row in gaps if gap <= 2 * slack]
    return near[0][1] if len(near) == 1 and near[0][0] <= slack else None


def _masses_in_names(row: CatalogueRow, stem: str) -> list[float]:
    """Returns the kg/m that may follow the stem in a name of the row.

    Some handbooks convert W12X79 to W310X118, not W310X117. A name of three numbers has a whole
    one for the mass.
    """
    key = name_key(row.name)
    if not row.mass or key.rpartition("X")[0] != stem or not (sizes := sizes_in(key)):
        return []
    if sizes[2:] and abs(sizes[-1] - row.mass) <= _SAME_MASS_SHARE * row.mass:
        return [sizes[-1], row.mass]
    pounds = sizes_in(name_key(row.us_name))[-1:]
    is_in_name = key == f"{stem}X{row.mass:.12g}"
    return [row.mass, *(p * KG_PER_METRE["lb/ft"] for p in pounds)] if is_in_name else []
