"""Makes blocks of a table whose rows belong together, a part at a time but as if it were whole."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from crosscode.arrays import Indices
from crosscode.errors import Place
from crosscode.member.block import Block
from crosscode.messages import Message
from crosscode.read.grid.cells import Words
from crosscode.read.tree import Fields
from crosscode.tables.exports.spectra import as_alternatives, as_envelopes, with_reversals
from crosscode.tables.forces.assembly import Assembler
from crosscode.tables.forces.doubts import UsualLoads, with_torque, with_torsion
from crosscode.tables.forces.load_cases import with_cases
from crosscode.tables.forces.selection import look_unfactored, select, with_names, with_step_labels
from crosscode.tables.members.setting_cells import Wording
from crosscode.tables.rows import TableRows
from crosscode.tables.shelf import Shelf, Shelved
from crosscode.tables.specimens import without_specimens


class Gathering:
    """Chooses the rows of every part, and only then makes blocks, which depend on all of them."""

    def __init__(self, assembler: Assembler, shelf: Shelf, place: Place) -> None:
        self._assembler, self._shelf, self._place = assembler, shelf, place
        self._layout, self._findings = assembler.layout, assembler.findings
        self._chosen: list[Shelved] = []
        self._unchecked: list[Shelved] = []
        self._usual = UsualLoads()
        self._steps: dict[str, None] = {}
        self._names: dict[str, None] = {}  # of combinations that have no step
        self._unasked: dict[str, None] = {}  # the names of rows taken as factored by default

    def add(
        self,
        rows: TableRows,
        counts: Indices,
        types: Mapping[str, Fields | None],
        wanted: Sequence[str],
        wording: Wording,
    ) -> None:
        """Takes in a part with resolved settings. The arguments are those of `select`."""
        layout, place, findings = self._layout, self._place, self._findings
        rows = with_names(rows, layout)
        rows, are_cases, unchecked = select(rows, counts, layout, types, wanted, place, findings)
        rows = with_step_labels(rows)
        if are_cases:
            rows = as_alternatives(rows, layout, findings)
            rows, cases = with_cases(rows, types, wording, place, findings)
            cases = with_reversals(rows, cases)
            self._assembler = replace(self._assembler, cases=cases)  # the same for every part
            findings.note(Message("Each code combined the load cases by its own rules."))
        else:
            rows, unchecked = as_envelopes(rows, layout), as_envelopes(unchecked, layout)
        rows = self._sound(without_specimens(rows))
        if not layout.is_plain:  # in which a member may well have only the rows that govern it
            self._usual.add(rows)
        names = {} if are_cases else _texts_in(rows.words("name"))
        if "step" in rows.labels:
            self._steps |= _texts_in(rows.words("step"))
        else:
            self._names |= names
        if not (wanted or layout.is_plain or layout.model):
            self._unasked |= names
        self._chosen.append(self._shelf.put(rows))
        unchecked = without_specimens(unchecked)
        self._unchecked.append(self._shelf.put(with_step_labels(with_torque(unchecked))))

    def blocks(self) -> Iterator[tuple[float, Block]]:
        """Yields each block, with the share of the parts that is done with it."""
        self._assembler.note_steps(_as_words(self._steps), _as_words(self._names))
        for done, unchecked in enumerate(self._unchecked, 1):
            share = done / len(self._unchecked)
            yield from ((share, block) for block in self._assembler.gathered_rows(self._next()))
            if len(rows := self._sound(unchecked())):
                yield from ((share, block) for block in self._assembler.unchecked_cases(rows))

    def _next(self) -> TableRows:
        """Hands over the next part with its doubts, so that it is freed once it is drawn."""
        rows = with_torsion(self._chosen.pop(0)(), self._findings)
        rows = rows.with_doubt("unfactored", look_unfactored(self._unasked, self._layout))
        return rows if self._layout.is_plain else self._usual.with_lacking(rows, self._findings)

    def _sound(self, rows: TableRows) -> TableRows:
        return rows.only(self._findings.are_sound(rows.members)[rows.owners])


def _texts_in(words: Words) -> dict[str, None]:
    return dict.fromkeys(words.texts[code] for code in np.flatnonzero(np.bincount(words.codes)))


def _as_words(texts: Mapping[str, None]) -> Words:
    return Words(np.arange(len(texts)), list(texts))
