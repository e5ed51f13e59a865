"""Turns a model's results into the columns of a table of forces."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from crosscode.arrays import Array, Indices, Mask, Texts
from crosscode.errors import InputError, quote
from crosscode.read.grid.cells import ERROR_CELL, HOLDS_ERROR, Cells, words_of
from crosscode.tables.grouping import group_rows
from crosscode.tables.layout.keys import Role, keys
from crosscode.tables.layout.mapping import Layout
from crosscode.tables.model.loads import ChosenLoads
from crosscode.tables.model.runs import part_runs
from crosscode.tables.model.sheets import ModelPart, meaning

_MEASURES = {"station": "length", "N": "force", "Vx": "force", "Vy": "force"}
_TURNED = {"Mx": "My", "My": "Mx", "Vx": "Vy", "Vy": "Vx"}


@dataclass(frozen=True, slots=True)
class ForceColumns:
    """Holds the rows to check."""

    cells: Mapping[str, Cells]  # by key, in N and mm
    rows: Indices
    faults: Mapping[int, str]  # by the row's number


class ModelResults:
    """Holds the results of a model: whose each row is, and under which load."""

    def __init__(self, listing: ModelPart, layout: Layout) -> None:
        self.listing, self._faults = listing, dict(listing.ragged)
        members, ribs = (_texts(listing, key) for key in ("member", "rib"))
        is_rib = (members == "") & (ribs != "")
        self._fault(is_rib, "is a rib, which acts with its slab and is not checked")
        has_slipped = np.isin(listing.rows, list(listing.ragged))  # so that no name is sure
        self._members = words_of(np.where(has_slipped, "", np.where(is_rib, ribs, members)))
        cases, combinations = (_texts(listing, key) for key in ("load", "combination"))
        kinds = listing.words("kind")
        kind = kinds.spread((meaning(listing.entry, "kinds", t) for t in kinds.texts), object)
        self._is_case = np.where(kind == "", combinations == "", kind == "load")
        self._names = words_of(np.where(self._is_case, cases, combinations))
        self._is_lost = self._names.where(lambda name: name in ("", ERROR_CELL)) | has_slipped
        self._fault(self._names.where(lambda name: name == ERROR_CELL), HOLDS_ERROR)
        self._fault(self._is_lost, "names no load case or combination")
        self._numbers: dict[str, Array] = {}
        for key, origin in layout.columns.items():
            if keys()[key].role is Role.FORCE:
                if key not in listing.cells and not origin.is_optional:
                    raise InputError(listing.place, f"the header lacks {quote(origin.headers[0])}")
                values, faulty, causes = listing.numbers(key, _MEASURES.get(key, "moment"))
                for row, cause in zip(listing.rows[faulty].tolist(), causes, strict=True):
                    self._faults.setdefault(row, f"column {quote(listing.titles[key])}: {cause}")
                self._numbers[key] = (
                    origin.sign * values if key in listing.cells else np.zeros(len(listing))
                )

    def names(self, of_cases: bool) -> dict[str, bool]:
        """Tells of each load case, or else combination, with results whether any is not zero."""
        rows = (self._is_case == of_cases) & ~self._is_lost
        acts = np.any([v != 0 for key, v in self._numbers.items() if key != "station"], axis=0)
        acting, codes = set(self._names.codes[rows & acts]), np.unique(self._names.codes[rows])
        return {self._names.texts[code]: code in acting for code in codes}

    def reaches(self) -> dict[str, float]:
        """Returns each member's last station."""
        last = np.zeros(len(self._members.texts))
        np.fmax.at(last, self._members.codes, self._numbers["station"])
        return dict(zip(self._members.texts, last.tolist(), strict=True))

    def columns(
        self, chosen: ChosenLoads, turned: Collection[str], upside_down: Collection[str]
    ) -> ForceColumns:
        """Returns the chosen rows, about the axes of each member's section."""
        members, names = self._members, self._names
        is_chosen = np.where(
            self._is_case,
            names.where(chosen.cases.__contains__),
            names.where(chosen.combinations.__contains__),
        )
        is_left = ~np.isin(members.codes, members.codes[is_chosen])
        self._fault(is_left, "this member has no results under the loads that are checked")
        left = np.flatnonzero(is_left)[np.unique(members.codes[is_left], return_index=True)[1]]
        rows = np.union1d(np.flatnonzero(is_chosen | self._is_lost), left)
        is_turned = members.where(turned.__contains__)[rows]
        numbers = {
            key: np.where(is_turned, self._numbers[_TURNED.get(key, key)][rows], values[rows])
            for key, values in self._numbers.items()
        }
        for key in ("Mx", "Vy"):
            numbers[key] *= np.where(members.where(upside_down.__contains__)[rows], -1, 1)
        groups, _ = group_rows(
            [members.codes[rows], names.codes[rows], self._is_case[rows]], len(rows)
        )
        indices = self.listing.numbers("order", "number").values[rows]
        runs = part_runs(groups, indices, numbers, words_of(_texts(self.listing, "key")[rows]))
        rows, numbers = rows[runs.order], {key: v[runs.order] for key, v in numbers.items()}
        labels = {"step": runs.steps, "step_number": runs.variants, **self._labels(chosen, rows)}
        cells: dict[str, Cells] = {
            "member": members.spread(members.texts, object)[rows],
            "load" if chosen.are_cases else "combination": names.spread(names.texts, object)[rows],
            **numbers,
            **{key: texts for key, texts in labels.items() if (texts != "").any()},
        }
        numbered = self.listing.rows[rows]
        faults = {row: self._faults[row] for row in self._faults.keys() & set(numbered.tolist())}
        return ForceColumns(cells, numbered, faults)

    def _labels(self, chosen: ChosenLoads, rows: Indices) -> dict[str, Texts]:
        """Spreads what is known of each load over its rows."""
        known, names = {**chosen.cases, **chosen.combinations}, self._names
        labels = {}
        for key in dict.fromkeys(key for cells in known.values() for key in cells):
            blank = "factored" if key == "basis" else ""
            texts = (known.get(name, {}).get(key, blank) for name in names.texts)
            labels[key] = names.spread(texts, object)[rows]
        return labels

    def _fault(self, where: Mask, cause: str) -> None:
        for row in self.listing.rows[where].tolist():
            self._faults.setdefault(row, cause)


def _texts(listing: ModelPart, key: str) -> Texts:
    words = listing.words(key)
    return words.spread(words.texts, object)
