"""Completes and checks the settings of members: of a member file, a table or a list of sections."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import reduce
from math import isnan
from typing import TypeVar

import numpy as np

from crosscode.arrays import Array, Indices, Mask, distinct, for_each
from crosscode.errors import FaultKind, InputError, Place
from crosscode.language.functions import anywhere, choice_code
from crosscode.language.vocabulary import Input, vocabulary
from crosscode.member.consistency import Inconsistency, inconsistencies
from crosscode.member.materials import (
    OF_OTHER_SHAPES,
    ROW_CHOICES,
    WEB_GAIN,
    GradeMatch,
    grade_named,
    matches_in,
    strengths_in,
    unknown_grade,
)
from crosscode.member.model import Setting, as_arrays, as_settings
from crosscode.member.practice import listed_material
from crosscode.member.settings import check_range, fields_of, read_setting
from crosscode.read.tree import MISSING, Fields

_WALLS = ("tf", "tw")  # a box may give both as `t`
_PLATES = ("t", "tf", "tw", "tf_bottom")
Flag = TypeVar("Flag", bool, Mask)


class Resolver:
    """Holds an array by member for each input, with NaN where it is not given.

    Its steps are `add_section`, `add_grades` and the checks. A file and a table differ only in
    `size_tolerance` and in what `refuse` does. This base class lets every fault pass.
    """

    # How far a dimension beside a section's name may be from the name's own. None allows none.
    size_tolerance: float | None = None

    def __init__(self, values: dict[str, Array], count: int) -> None:
        self.values, self.blank = values, np.full(count, np.nan)

    def refuse(self, members: Indices, name: str, cause: str | list[str]) -> None:
        """Reports a fault in an input, `section` or `grade`. A list has each member's cause."""

    def refuse_missing(self, members: Indices, name: str) -> None:
        self.refuse(members, name, MISSING)

    def refuse_conflict(
        self, members: Indices, name: str, cause: str | list[str], against: Iterable[str]
    ) -> None:
        """Reports an input that is at odds with others."""
        self.refuse(members, name, cause)

    def __getitem__(self, name: str) -> Array:
        return self.values.get(name, self.blank)

    def has(self, name: str) -> Mask:
        return ~np.isnan(self[name])

    def is_one_of(self, name: str, words: Iterable[str]) -> Mask:
        values = self[name]
        return np.asarray(reduce(np.logical_or, [values == choice_code(word) for word in words]))

    def fill(self, name: str, values: Array | float) -> None:
        """Gives the values to those members that lack the input."""
        self.values[name] = np.where(np.isnan(self[name]), values, self[name])

    def add_section(self, named: Mapping[str, Array]) -> None:
        """Fills in what the sections' names stand for, and the walls of a box from its `t`."""
        is_named = ~np.isnan(named.get("shape", self.blank))
        sizes = [entry.name for entry in fields_of("section").values() if entry.required]
        for name in (size for size in sizes if size in self.values):
            if self.size_tolerance is None:
                is_faulty = is_named & self.has(name)
                cause = "is fixed by the name; for another size give `shape` and every dimension"
            else:
                own = named.get(name, self.blank)
                is_faulty = np.abs(self[name] - own) > self.size_tolerance * own
                cause = "differs from the named section; give `shape` as well"
            self._refuse_where(is_faulty, name, cause)
        for name in named.keys() & self.values.keys():
            self.fill(name, named[name])
        self.values |= {name: values for name, values in named.items() if name not in self.values}
        if "t" not in self.values:
            return
        if anywhere(is_walled := self.is_one_of("shape", ["box"]) & self.has("t")):
            for name in _WALLS:
                self._refuse_where(is_walled & self.has(name), "t", "give it or tf and tw")
                self.fill(name, np.where(is_walled, self["t"], np.nan))
            self.values["t"] = np.where(is_walled, np.nan, self["t"])

    def add_grades(
        self, numbers: Array, names: Sequence[str], blamed: str = "grade"
    ) -> list[GradeMatch]:
        """Fills in the strengths from each member's grade, given by its number in `names`."""
        if not anywhere(is_graded := ~np.isnan(numbers)):
            return []
        kind = listed_material()
        self.fill("material", np.where(is_graded, choice_code(kind), np.nan))
        is_other = self._is_other_material()
        self._refuse_where(is_graded & is_other, "grade", f"applies only to {kind}")
        is_graded &= self.has("shape") & self.has("d")  # the others are refused for that
        found = []
        for number in np.bincount(numbers[is_graded].astype(np.intp)).nonzero()[0].tolist():
            found += self._add_grade(names[number], is_graded & (numbers == number), blamed)
        return found

    def check_listed(self, is_listed: Mask) -> None:
        """Refuses a section from a catalogue in a member of another material."""
        cause = f"is of {listed_material()}, but the member is not"
        self._refuse_where(is_listed & self._is_other_material(), "section", cause)

    def check_presence(self, entries: Iterable[Input]) -> None:
        """Refuses a required input that is missing, and a given one that does not apply."""
        sides: dict[object, list[Indices]] = {}  # many inputs apply under the same choices
        for entry in entries:
            is_stated = entry.name in self.values
            if not (entry.required or (entry.applies and is_stated)):
                continue
            if (choices := tuple(entry.applies.items())) not in sides:
                sides[choices] = self._applies_or_not(entry)
            applies, does_not = sides[choices]
            values = for_each(self[entry.name], len(self.blank))
            if is_stated and len(does_not) and len(unfit := does_not[~np.isnan(values[does_not])]):
                self.refuse_conflict(unfit, entry.name, _applies_only(entry), entry.applies)
            may_lack = entry.required and len(applies) and anywhere(is_blank := np.isnan(values))
            if may_lack and len(missing := applies[is_blank[applies]]):
                self.refuse_missing(missing, entry.name)

    def check_consistency(self, given: Mapping[str, Array]) -> list[Inconsistency]:
        """Refuses members whose figures cannot all be true, and returns those that are unlikely.

        `given` has no blank array.
        """
        unlikely = []
        for found in inconsistencies(given, len(self.blank)):
            if found.is_refused:
                self.refuse_conflict(found.members, found.entry.name, found.causes, found.against)
            else:
                unlikely.append(found)
        return unlikely

    def _applies_or_not(self, entry: Input) -> list[Indices]:
        """Finds where an input applies, and where not. Without its choices, it is neither."""
        applies = is_known = np.isnan(self.blank)
        for name, words in entry.applies.items():
            applies, is_known = applies & self.is_one_of(name, words), is_known & self.has(name)
        return [applies.nonzero()[0], (is_known ^ applies).nonzero()[0]]

    def _add_grade(self, name: str, members: Mask, blamed: str) -> list[GradeMatch]:
        shapes = {choice_code(shape): shape for shape in fields_of("section")["shape"].choices}
        if (grade := grade_named(name)) is None:
            for code in distinct(self["shape"][members]):
                cause = unknown_grade(name, shapes[code])
                self._refuse_where(members & (self["shape"] == code), blamed, cause)
            return []
        plate = reduce(np.fmax, (self[key] for key in _PLATES))
        thickness = np.where(np.isnan(plate), np.fmin(self["d"], self["b"]), plate)  # a solid bar
        choices, takes_fy = {key: self[key] for key in ROW_CHOICES}, members & ~self.has("fy")
        found = list(matches_in(grade, members, choices, thickness))
        for _, row, fits in found:
            self.fill("material.fy_is_graded", np.where(fits & takes_fy, 1.0, np.nan))
            for key, strength in strengths_in(row).items():
                self.fill(key, np.where(fits, strength, np.nan))
        if grade.shapes and (is_other := takes_fy & ~self.is_one_of("shape", grade.shapes)).any():
            self.fill(OF_OTHER_SHAPES, np.where(is_other, 1.0, np.nan))
        for _, row, fits in matches_in(grade, takes_fy, choices, self["tw"]):
            gains = strengths_in(row)["fy"] / self["fy"]
            if anywhere(is_stronger := fits & (gains > 1)):
                self.fill(WEB_GAIN, np.where(is_stronger, gains, np.nan))
        if len(unlisted := (members & np.isnan(self["fy"])).nonzero()[0]):
            causes = [
                f"no strength of {grade.name} is listed for the shape {shapes[self['shape'][at]]} "
                f"at a thickness of {thickness[at]:.4g} mm; give fy and fu"
                for at in unlisted
            ]
            self.refuse(unlisted, blamed, causes)
        return found

    def _is_other_material(self) -> Mask:
        return self.has("material") & ~self.is_one_of("material", [listed_material()])

    def _refuse_where(self, is_faulty: Mask, name: str, cause: str) -> None:
        if len(members := is_faulty.nonzero()[0]):
            self.refuse(members, name, cause)


class FileResolver(Resolver):
    """Resolves the one member of a file, block by block. A fault raises InputError at its line."""

    def __init__(self) -> None:
        super().__init__({}, 1)
        self.blocks: dict[str, Fields] = {}
        self.places: dict[str, Place] = {}  # of `section` and `grade`, which are no inputs
        self.stated: dict[str, Setting] = {}

    def refuse(self, members: Indices, name: str, cause: str | list[str]) -> None:
        self.refuse_conflict(members, name, cause, ())

    def refuse_conflict(
        self, members: Indices, name: str, cause: str | list[str], against: Iterable[str]
    ) -> None:
        inputs = vocabulary().inputs
        if not (place := self.places.get(name)):
            place = place_of_input(self.blocks[inputs[name].field.rpartition(".")[0]], inputs[name])
        others = (inputs[other].field for other in against if other in inputs and other != name)
        keys = dict.fromkeys(filter(None, others))
        kind = FaultKind.CONFLICT if keys else FaultKind.OTHER
        raise InputError(place, cause if isinstance(cause, str) else cause[0], kind, keys)

    def refuse_missing(self, members: Indices, name: str) -> None:
        block, _, key = vocabulary().inputs[name].field.rpartition(".")
        self.blocks[block].require(key)

    def take(self, node: Fields, block: str, other_keys: Collection[str] = ()) -> None:
        """Takes in what a block states, for the steps to complete before `check`."""
        self.blocks[block] = node.allow_only([*fields_of(block), *other_keys])
        # An input that has words as well as numbers is read apart.
        if stated := [(k, e) for k, e in fields_of(block).items() if k in node and not e.words]:
            self.state({entry.name: read_setting(node[key], entry) for key, entry in stated})

    def state(self, settings: Mapping[str, Setting]) -> None:
        """Takes in settings that have been read."""
        self.stated |= settings
        self.values |= as_arrays(settings)

    def check(self, block: str) -> None:
        """Checks presence before range: a key that does not apply has no range to speak of."""
        node, entries = self.blocks[block], fields_of(block)
        self.check_presence(entries.values())
        for key, entry in entries.items():
            if key in node and not entry.words:
                check_range(node[key], self.stated[entry.name], entry.sign, entry)

    def read(self, node: Fields, block: str, other_keys: Collection[str] = ()) -> None:
        """Takes in and checks a block that needs no completing."""
        self.take(node, block, other_keys)
        self.check(block)

    def settings(self) -> dict[str, Setting]:
        """Returns what is given, with each flag and choice as it was stated."""
        given = {name: values for name, values in self.values.items() if not isnan(values[0])}
        filled = as_settings({n: v for n, v in given.items() if n not in self.stated}, 0)
        return {name: self.stated[name] for name in given if name in self.stated} | filled


def read_case_settings(node: Fields, other_keys: Collection[str]) -> dict[str, Setting]:
    """Reads what describes a load case, such as its type."""
    resolver = FileResolver()
    resolver.read(node, "loads", other_keys)
    return resolver.stated


def place_of_input(block: Fields, entry: Input) -> Place:
    """Returns where a block of a file gives an input, or else the place of the block."""
    key = entry.field.rpartition(".")[2]
    return block.get("t" if key in _WALLS and key not in block else key, block).place


def load_flags(
    has_sway_moment: Flag, has_load_cases: bool, asks_for_deflection: bool = False
) -> dict[str, Flag | bool]:
    """Returns the inputs that tell a rule how a member's loads were given."""
    return {
        "has_Mx_lt": has_sway_moment,
        "has_load_cases": has_load_cases,
        "asks_for_deflection": asks_for_deflection,
    }


def _applies_only(entry: Input) -> str:
    inputs = vocabulary().inputs
    where = (f"{inputs[name].field} is {' or '.join(o)}" for name, o in entry.applies.items())
    return f"applies only where {' and '.join(where)}"
