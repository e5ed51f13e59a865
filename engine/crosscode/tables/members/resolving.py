"""Resolves the settings of a table's members. A fault marks the member, and the others go on."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple, TypeVar

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.errors import InputError, quote
from crosscode.language.functions import choice_code
from crosscode.language.vocabulary import vocabulary
from crosscode.member.materials import (
    OF_OTHER_SHAPES,
    STRENGTHS,
    names_a_grade,
    of_other_shapes,
    strengths_in,
)
from crosscode.member.model import Setting, as_arrays
from crosscode.member.practice import listed_material
from crosscode.member.resolver import Resolver
from crosscode.messages import Message
from crosscode.read.tree import MISSING
from crosscode.tables.findings import Findings
from crosscode.tables.grouping import group_rows, without_repeats
from crosscode.tables.layout.keys import MODEL_MATERIAL, Role, keys
from crosscode.tables.members.model_materials import ModelMaterial
from crosscode.tables.members.named_sections import NamedSections
from crosscode.tables.members.overwrites import MODEL_FY
from crosscode.tables.members.setting_cells import Wording
from crosscode.tables.rows import TableRows

_ELSEWHERE = "in a column, a table of --members or --set"
_MISSING = {  # by input: the column to blame, and the cause
    "material": ("fy", f"is missing; give fy, a grade or the timber's strength {_ELSEWHERE}"),
    "shape": ("section", f"is missing; give its name, or `shape` and dimensions, {_ELSEWHERE}"),
    "length": ("length", f"is missing; give it {_ELSEWHERE}"),
}
_SAME_STRENGTH = 0.99  # 50 ksi is usually written as 345 MPa
_ALSO_OF_CONCRETE = ("rectangle", "round", "tee")
T = TypeVar("T")


class _Model(NamedTuple):
    """Holds the materials that an export gives some members."""

    materials: list[ModelMaterial]
    groups: Indices  # this and the rest by member
    fy: Array
    fu: Array

    def of(self, member: int | np.intp) -> ModelMaterial:
        return self.materials[int(self.groups[member])]

    def where(self, test: Callable[[ModelMaterial], object]) -> Mask:
        return np.array([bool(test(each)) for each in self.materials])[self.groups]


class TableResolver(Resolver):
    """Turns the settings of some rows, by key, into the inputs of their members."""

    size_tolerance = 0.01  # an export may list rounded dimensions beside the name

    def __init__(self, rows: TableRows, wording: Wording, findings: Findings) -> None:
        super().__init__(_by_input(rows.settings), len(rows.members))
        self._rows, self._wording, self._findings = rows, wording, findings
        self._is_defined = np.zeros(len(rows.members), bool)  # its section is the export's own

    def refuse(self, members: Indices, name: str, cause: str | list[str]) -> None:
        rows = self._rows
        self._findings.fault(rows.members[members], rows.described_at[members], name, cause)

    def refuse_missing(self, members: Indices, name: str) -> None:
        self.refuse(members, *_MISSING.get(name, (name, MISSING)))

    def resolved(
        self, sections: NamedSections, common: Mapping[str, float], is_capped: Mask
    ) -> TableRows:
        """Returns the rows with their inputs. A capped member's strength is at most its grade's."""
        has_shape = self.has("shape")  # beside which a name is only a label
        self.add_section(
            self._named(np.where(has_shape, np.nan, self._stated("section")), sections)
        )
        model = self._model_materials(sections)
        is_own = self.has("fy") & (self["fy"] != common.get("fy", np.nan))
        self._add_material(is_capped, model)
        if self.has(OF_OTHER_SHAPES).any():
            self._findings.note(Message("In some rows, {warning}.", warning=of_other_shapes()))
        if (~is_own & (common.get("fy", np.inf) < _SAME_STRENGTH * self["fy"])).any():
            text = Message("A member with a grade takes its fy, not the lower one that was set.")
            self._findings.note(text)
        for name, value in _by_input(common).items():
            self.fill(name, np.where(self._is_for_shape(name), value, np.nan))
        self._infer_material()
        self._heed_model(model, is_own, has_shape)
        self.check_listed(self.has("shape") & ~has_shape)
        self.check_presence(k.entry for k in keys().values() if k.role is Role.SETTING and k.entry)
        given = {name: v for name, v in self.values.items() if not np.isnan(v).all()}
        self.check_consistency(without_repeats(given))
        return replace(self._rows, settings=given)

    def _is_for_shape(self, name: str) -> Mask | bool:
        """Tells which members take a setting for all: a finish is only for those that are tubes."""
        shapes = vocabulary().inputs[name].applies.get("shape")
        return self.is_one_of("shape", shapes) if shapes else True

    def _stated(self, key: str) -> Array:
        return self._rows.settings.get(key, self.blank)

    def _named(self, numbers: Array, sections: NamedSections) -> dict[str, Array]:
        """Looks up each distinct section once."""
        if np.isnan(numbers).all():
            return {}
        groups, first = group_rows([numbers], len(numbers))
        found: list[Mapping[str, Setting]] = [{}] * len(first)
        causes = {}
        for group in np.flatnonzero(~np.isnan(numbers[first])).tolist():
            try:
                found[group] = sections.find(self._wording.names[int(numbers[first[group]])])
            except InputError as error:
                causes[group] = str(error) if error.file else error.cause
        self._is_defined = np.array([sections.defines(each) for each in found])[groups]
        faulty = np.flatnonzero(np.isin(groups, list(causes)))
        self.refuse(faulty, "section", [causes[group] for group in groups[faulty].tolist()])
        return {name: values[groups] for name, values in as_arrays(*found).items()}

    def _model_materials(self, sections: NamedSections) -> _Model:
        """Finds the material that the export gives each member, by itself or by its section."""
        numbers = [self._stated("section"), self._stated(MODEL_MATERIAL)]
        fy = self.values.pop(MODEL_FY, self.blank)
        if not sections.has_materials:
            return _Model([ModelMaterial()], np.zeros(len(fy), np.intp), fy, self.blank)
        groups, first = group_rows(numbers, len(fy))
        names = self._wording.names
        found = [
            sections.material_of(*("" if np.isnan(n[row]) else names[int(n[row])] for n in numbers))
            for row in first
        ]
        own = np.array([[each.fy, each.fu] for each in found])[groups].T
        return _Model(found, groups, np.fmin(own[0], fy), own[1])

    def _take_model(self, model: _Model, is_open: Mask) -> Array:
        """Gives the export's strengths to the open members, and returns the grades it names."""
        faulty = np.flatnonzero(is_open & model.where(lambda each: each.fault))
        causes = [f"its material cannot be read: {model.of(at).fault}" for at in faulty]
        self.refuse(faulty, "section", causes)
        for name in STRENGTHS:
            self.fill(name, np.where(is_open, getattr(model, name), np.nan))
        number = self._wording.number
        grades = [number(m.name) if names_a_grade(m.name) else np.nan for m in model.materials]
        return np.where(is_open, np.array(grades)[model.groups], np.nan)

    def _heed_model(self, model: _Model, is_own: Mask, has_shape: Mask) -> None:
        """Lowers strengths to the export's, and refuses steel where it may mean another."""
        is_steel = self.is_one_of("material", [listed_material()])
        for name in STRENGTHS:
            strength = getattr(model, name)
            if (is_lower := is_steel & ~is_own & (strength < _SAME_STRENGTH * self[name])).any():
                text = Message("Where the model's material is weaker, its {key} holds.", key=name)
                self._findings.note(text)
                self.values[name] = np.where(is_lower, strength, self[name])
        is_unsure = self.is_one_of("shape", _ALSO_OF_CONCRETE) & self._is_defined
        is_other = model.where(lambda each: each.is_other)
        is_other |= is_unsure & ~model.where(lambda each: each.is_listed)
        faulty = np.flatnonzero(is_other & ~has_shape & (is_steel | ~self.has("material")))
        self.refuse(faulty, "section", [_not_steel(model.of(at)) for at in faulty])

    def _add_material(self, is_capped: Mask, model: _Model) -> None:
        kinds, grades = self._wording.kinds_and_grades(self._rows.settings, self.blank)
        self.fill("material", kinds)
        if not np.isnan(model.fy).all() or any(each.name for each in model.materials):
            is_open = np.isnan(grades) & ~self.has("fy") & ~model.where(lambda each: each.is_other)
            self._infer_material()
            named = self._take_model(model, is_open & ~self._is_other_material())
            grades, is_capped = np.fmax(grades, named), is_capped | ~np.isnan(named)
        column = "material" if np.isnan(self._stated("grade")).all() else "grade"
        for _, row, members in self.add_grades(grades, self._wording.names, column):
            for name, strength in strengths_in(row).items():
                if (
                    is_lower := members & is_capped & (strength < _SAME_STRENGTH * self[name])
                ).any():
                    self._findings.note(
                        Message(
                            "Where another table names a weaker grade, its {key} holds.", key=name
                        )
                    )
                    self.values[name] = np.where(is_lower, strength, self[name])

    def _infer_material(self) -> None:
        """Tells the kind of material from the strengths, where no column names it."""
        for name in list(self.values):
            if len(only := vocabulary().inputs[name].applies.get("material", ())) == 1:
                self.fill("material", np.where(self.has(name), choice_code(only[0]), np.nan))


def _by_input(by_key: Mapping[str, T]) -> dict[str, T]:
    found = {key: value for key, value in by_key.items() if key not in keys()}  # the reader's own
    entries = ((keys()[key].entry, value) for key, value in by_key.items() if key not in found)
    return found | {entry.name: value for entry, value in entries if entry}


def _not_steel(material: ModelMaterial) -> str:
    kind = listed_material()
    if material.is_other:
        return (
            f"is of {quote(material.name)}, which the export defines as {material.kind}, not {kind}"
        )
    return (
        f"may not be of {kind}, as nothing says what its material is; export the tables of "
        "materials too, or give its `shape` and dimensions in a table of members"
    )
