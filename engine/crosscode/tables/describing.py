"""From what a table states of its members to their inputs, with a member file's checks."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from crosscode.errors import Place
from crosscode.language.functions import Array, Mask, choice_code
from crosscode.language.vocabulary import vocabulary
from crosscode.member.consistency import inconsistencies
from crosscode.member.grades import STRENGTHS, split_grade, with_strengths
from crosscode.member.model import Setting, as_settings
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Text
from crosscode.tables.cells import group_rows, without_repeats
from crosscode.tables.findings import Findings
from crosscode.tables.inputs import Inputs
from crosscode.tables.keys import keys
from crosscode.tables.rows import Rows
from crosscode.tables.sections import Sections
from crosscode.tables.statements import Lexicon

_NOWHERE = Place("")  # the row and column are added to any fault
_GRADED = "steel"  # the material that catalogues and grades are for
_GRADE_RESTS_ON = ("shape", "d", "b", "t", "tf", "tw", "tf_bottom")
_SAME_SIZE_WITHIN = 0.01
_SAME_STRENGTH = 0.99  # 50 ksi is usually written as 345 MPa


def with_distinct_descriptions(rows: Rows) -> Rows:
    varying = [values for key, values in rows.settings.items() if keys()[key].may_vary]
    groups, first = group_rows([rows.members, *varying], len(rows.members))
    if len(first) == len(groups):
        return rows
    return replace(
        rows,
        owners=groups[rows.owners],
        members=rows.members[first],
        described_at=rows.described_at[first],
        settings={key: values[first] for key, values in rows.settings.items()},
    )


class Describer:
    """Each distinct name is looked up once; all else is done on whole arrays."""

    def __init__(
        self, sections: Sections, for_all: Mapping[str, float], lexicon: Lexicon, findings: Findings
    ) -> None:
        self._sections, self._lexicon, self._findings = sections, lexicon, findings
        self._for_all = {e.name: value for k, value in for_all.items() if (e := keys()[k].entry)}

    def resolved(self, rows: Rows, is_capped: Mask) -> Rows:
        """Its settings become inputs. Where it is capped, no strength may pass its grade's."""
        inputs = Inputs(rows, self._findings)
        self._add_section(inputs)
        self._add_material(inputs, is_capped)
        for name, value in self._for_all.items():
            inputs.fill(name, value)
        _infer_material(inputs)
        inputs.check_presence()
        values = {n: v for n, v in inputs.values.items() if not np.isnan(v).all()}
        for entry, found, causes in inconsistencies(without_repeats(values), len(rows.members)):
            inputs.fault(found, entry.name, causes)
        return replace(rows, settings=values)

    def _add_section(self, inputs: Inputs) -> None:
        """As in a member file, a name beside a `shape` is only a label."""
        names = np.where(inputs.has("shape"), np.nan, inputs.stated("section"))
        named = inputs.looked_up([names], "section", lambda row: self._section(names[row]))
        for name, values in named.items():
            if vocabulary().inputs[name].required:
                differs = np.abs(inputs[name] - values) > _SAME_SIZE_WITHIN * values
                inputs.fault(differs, name, "differs from the named section; give `shape` as well")
            inputs.fill(name, values)
        if (walls := inputs.is_one_of("shape", ["box"]) & inputs.has("t")).any():
            inputs.fault(walls & (inputs.has("tf") | inputs.has("tw")), "t", "give it or tf and tw")
            for name in ("tf", "tw"):
                inputs.fill(name, np.where(walls, inputs["t"], np.nan))
            inputs.values["t"] = np.where(walls, np.nan, inputs["t"])

    def _section(self, number: float) -> Mapping[str, Setting]:
        return self._sections.find(self._lexicon.names[int(number)])

    def _add_material(self, inputs: Inputs, is_capped: Mask) -> None:
        words = inputs.stated("material")

        def kind_named(row: int) -> dict[str, Setting]:
            kind = self._lexicon.material_kind(self._lexicon.names[int(words[row])])
            return {"material": kind} if kind else {"grade": words[row]}

        named = inputs.looked_up([words], "material", kind_named)
        inputs.fill("material", named.get("material", np.nan))
        grades = inputs.stated("grade")
        grades = np.where(np.isnan(grades), named.get("grade", np.nan), grades)
        inputs.fill("material", np.where(np.isnan(grades), np.nan, choice_code(_GRADED)))
        is_other = inputs.has("material") & ~inputs.is_one_of("material", [_GRADED])
        inputs.fault(is_other & ~np.isnan(grades), "grade", f"applies only to {_GRADED}")
        self._add_strengths(
            inputs, np.where(inputs.has("shape") & inputs.has("d"), grades, np.nan), is_capped
        )

    def _add_strengths(self, inputs: Inputs, grades: Array, is_capped: Mask) -> None:
        sizes = {name: inputs[name] for name in _GRADE_RESTS_ON}
        has_yield = inputs.has("fy")

        def strengths(row: int) -> dict[str, Setting]:
            material, grade = split_grade(Text.at(self._lexicon.names[int(grades[row])], _NOWHERE))
            section = as_settings(sizes, row)
            if has_yield[row] and grade and not grade.row_for(section):
                return {}
            filled, _ = with_strengths(material, grade, section)
            return {name: as_quantity(filled[name], "MPa") for name in STRENGTHS}

        key = "grade" if not np.isnan(inputs.stated("grade")).all() else "material"
        found = inputs.looked_up([grades, has_yield, *sizes.values()], key, strengths)
        for name, values in found.items():
            is_lower = is_capped & (values < _SAME_STRENGTH * inputs[name])
            if is_lower.any():
                self._findings.note(f"Where another table names a weaker grade, its {name} holds.")
            inputs.values[name] = np.where(is_lower, np.nan, inputs[name])
            inputs.fill(name, values)


def _infer_material(inputs: Inputs) -> None:
    """Where no column names the kind, the strengths that are given tell it."""
    for name in list(inputs.values):
        if len(only := vocabulary().inputs[name].applies.get("material", ())) == 1:
            inputs.fill("material", np.where(inputs.has(name), choice_code(only[0]), np.nan))
    is_other = inputs.has("material") & ~inputs.is_one_of("material", [_GRADED])
    is_listed = np.isnan(inputs.stated("shape")) & inputs.has("shape")
    inputs.fault(is_other & is_listed, "section", f"is of {_GRADED}, but the member is not")
