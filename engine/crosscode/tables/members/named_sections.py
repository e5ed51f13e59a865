"""Finds a section by its name: in the catalogues, or among those that an export defines."""

from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from math import isclose, isnan
from typing import NamedTuple

from crosscode.errors import InputError, Place, quote
from crosscode.member.model import Setting, as_settings
from crosscode.member.sections.catalogue import Catalogue
from crosscode.member.sections.names import name_key
from crosscode.member.sections.section import read_section
from crosscode.member.sections.shipped_tables import shipped_row
from crosscode.member.settings import fields_of, read_setting
from crosscode.read.tree import Text
from crosscode.tables.findings import Findings
from crosscode.tables.layout.header import Header
from crosscode.tables.layout.keys import Role, is_like
from crosscode.tables.layout.mapping import Layout
from crosscode.tables.members.model_materials import ModelMaterial
from crosscode.tables.members.register import MemberRegister
from crosscode.tables.members.setting_cells import Wording
from crosscode.tables.reader import SheetReader

_BOTTOM_FLANGE = {"bf_bottom": "bf", "tf_bottom": "tf"}
_ALSO_LISTED_AS = {"bf": ("b",), "tf": ("t",), "tw": ("t",)}
_GAP = "section.gap"
_SAME_SIZE_WITHIN = 0.02
_SAME_AREA_WITHIN = 0.1  # a program may leave the fillets out


class _Defined(NamedTuple):
    """Holds a section as an export defines it."""

    plates: Mapping[str, Setting]  # empty unless they make a whole section
    sizes: Mapping[str, Setting]
    material: str = ""
    fault: str = ""  # why it has no plates


class NamedSections:
    """Holds the sections that a table's members can name."""

    def __init__(
        self,
        catalogue: Catalogue,
        headers: Iterable[Header],
        layout: Layout,
        decimal: str | None,
        materials: Mapping[str, ModelMaterial],
    ) -> None:
        self._catalogue, self._materials, self._left_open = catalogue, materials, layout.left_open
        self._defined = {
            n: s for header in headers for n, s in _defined(header, layout.words, decimal).items()
        }
        self.has_materials = bool(materials or self._defined)

    def material_of(self, section: str, assigned: str) -> ModelMaterial:
        """Returns the export's material for a member: its own, or else its section's."""
        if not assigned or is_like(assigned, *self._left_open):
            assigned = self._defined[section].material if section in self._defined else ""
        return self._materials.get(assigned.casefold(), ModelMaterial(assigned))

    def defines(self, settings: Mapping[str, Setting]) -> bool:
        """Tells whether what `find` returned is the export's own section, and no catalogue's."""
        return any(settings is each.plates for each in self._defined.values())

    def knows(self, name: str) -> bool:
        try:
            return bool(self.find(name))
        except InputError:
            return False

    def find(self, name: str) -> Mapping[str, Setting]:
        """Returns a section's settings: the catalogue's, with fillets, where the plates agree.

        Raises InputError, with no place unless a catalogue is at fault.
        """
        plates, stated, _, fault = self._defined.get(name, _Defined({}, {}))
        try:
            listed = _listed(name, self._catalogue if self._catalogue.own else None)
        except InputError as error:
            if plates:
                return plates
            if fault and not error.file:
                cause = (
                    f"the export defines {quote(name)} by no shape and plates that can be checked "
                    f"({fault}); give its `shape` and dimensions in a table of members"
                )
                raise InputError(Place(""), cause) from None
            raise
        if not plates:
            _check_sizes(name, stated, listed)
        elif plates["shape"] not in ("I", "I_mono") and plates["shape"] == listed["shape"]:
            # The program may hold a tube's nominal wall, so only a smaller section is another.
            return plates if _smaller(plates, listed) else listed
        elif plates["shape"] not in ("I", "I_mono"):
            return plates
        sizes = ((float(v), float(listed.get(k, 0))) for k, v in plates.items() if k != "shape")
        agree = all(isclose(*pair, rel_tol=_SAME_SIZE_WITHIN) for pair in sizes)
        return listed if agree else plates


@lru_cache(maxsize=4096)
def _listed(name: str, catalogue: Catalogue | None) -> Mapping[str, Setting]:
    """Returns the settings that `read_section` gives, in a third of the time for a shipped row.

    Such a row has no fault to find, and only the walls of a box are left to fill in.
    """
    row = None if catalogue else shipped_row(name_key(name))
    if row and row.fields.text("shape") != "box":
        entries = fields_of("section")
        return {entries[k].name: read_setting(node, entries[k]) for k, node in row.fields.items()}
    return read_section(Text.at(name, Place("")), catalogue).settings


def _defined(header: Header, words: Mapping[str, str], decimal: str | None) -> dict[str, _Defined]:
    """Reads an export's sections. One that is faulty keeps what sizes can be read."""
    findings, keys, wording = Findings(), header.of_role(Role.SETTING), Wording(words)
    register = MemberRegister(header.sheet.place, findings)
    found: dict[int, dict[str, Setting]] = {}
    materials: dict[int, str] = {}
    for rows in SheetReader(header, register, wording, findings, decimal).read(keys, True):
        settings = dict(rows.settings)
        named = settings.pop("material", None)
        for index, number in enumerate(rows.members.tolist()):
            found[number] = as_settings(settings, index)
            if named is not None and not isnan(named[index]):
                materials[number] = wording.names[int(named[index])]

    def defined(number: int) -> _Defined:
        sizes = {key: float(value) for key, value in found[number].items() if key != "shape"}
        shape = str(found[number].get("shape", "" if "shape" in keys else "I"))
        fault = next((each.told() for each in findings.faults.get(number, ())), "")
        plates = {} if fault else _plates(shape, sizes, keys)
        return _Defined(plates, sizes, materials.get(number, ""), fault or "it lacks a dimension")

    return {name: defined(number) for name, number in register.numbers.items() if number in found}


def _plates(shape: str, sizes: Mapping[str, float], columns: Collection[str]) -> dict[str, Setting]:
    """Returns a shape's dimensions from the columns of an I's, or nothing if any is lacking."""
    if not shape:
        return {}
    if shape == "I":
        wanted = ["d", "bf", "tf", "tw", *(key for key in _BOTTOM_FLANGE if key in columns)]
        return _with_shape({k: sizes[k] for k in wanted}) if sizes.keys() >= set(wanted) else {}
    known = dict(sizes)
    if walls := [sizes[key] for key in ("tf", "tw") if key in sizes]:
        known.setdefault("t", min(walls))
    if "bf" in sizes:  # of a pair, that is the width over both and their gap
        is_pair = shape == "double_angle"
        known.setdefault("b", (sizes["bf"] - sizes.get(_GAP, 0.0)) / 2 if is_pair else sizes["bf"])
    own = (e for e in fields_of("section").values() if shape in e.applies.get("shape", (shape,)))
    wanted = [e.name for e in own if e.name != "shape" and (e.required or e.name == _GAP)]
    return {"shape": shape, **{k: known[k] for k in wanted}} if known.keys() >= set(wanted) else {}


def _check_sizes(name: str, sizes: Mapping[str, Setting], listed: Mapping[str, Setting]) -> None:
    """Refuses a catalogue's section where the export has a smaller one of the same name."""
    if key := _smaller(sizes, listed):
        cause = (
            f"the workbook defines {quote(name)} with a smaller {key} than the catalogue's; "
            "give its `shape` and dimensions in a table of members"
        )
        raise InputError(Place(""), cause)


def _smaller(sizes: Mapping[str, Setting], listed: Mapping[str, Setting]) -> str:
    """Returns the first size that is less than the catalogue's, if any is."""
    for key in (key for key in sizes if key != "shape"):
        names = (key, *_ALSO_LISTED_AS.get(key, ()))
        own = next((float(listed[each]) for each in names if each in listed), 0.0)
        if float(sizes[key]) < own * (1 - (_SAME_AREA_WITHIN if key == "A" else _SAME_SIZE_WITHIN)):
            return key
    return ""


def _with_shape(plates: Mapping[str, Setting]) -> dict[str, Setting]:
    if all(plates.get(bottom) in (None, plates.get(top)) for bottom, top in _BOTTOM_FLANGE.items()):
        return {"shape": "I", **{k: v for k, v in plates.items() if k not in _BOTTOM_FLANGE}}
    return {"shape": "I_mono", **plates}
