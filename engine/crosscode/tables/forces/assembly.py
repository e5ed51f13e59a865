"""Puts rows together into blocks: one row at a time, or by stations, envelopes and load cases.

Besides the blocks that are checked come others, with forces held in reserve. Those count only under
the unfavourable reading of a doubt, which rules/defaults/table.yaml declares.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.language.model import OF_TABLE
from crosscode.member.block import Block
from crosscode.member.loads.cases import level_flags
from crosscode.member.loads.concentrated import BY_PLACE, SHEAR_STEPS
from crosscode.member.loads.storey import STOREY_LOAD, storey_load_faults, with_storey_forces
from crosscode.member.loads.tabulated import drop_noise, peak, sway_split, sway_split_fault
from crosscode.member.model import LoadCase
from crosscode.member.resolver import load_flags
from crosscode.messages import Message
from crosscode.read.grid.cells import Words
from crosscode.tables.findings import Findings
from crosscode.tables.forces.drawing import DOUBTS, ON_STATIONS, Drawing
from crosscode.tables.forces.envelopes import ON_ENVELOPES, Envelopes
from crosscode.tables.forces.force_diagrams import from_columns
from crosscode.tables.forces.load_cases import by_list_of_cases, check_members
from crosscode.tables.forces.selection import listed, matches
from crosscode.tables.forces.stations import gather, with_end_stations
from crosscode.tables.grouping import without_repeats
from crosscode.tables.layout.mapping import Layout
from crosscode.tables.rows import TableRows

_MAX_AND_MIN = Message(
    "If combinations named Max and Min are envelopes, say so in a `step` column."
)


@dataclass(frozen=True, slots=True)
class Assembler:
    """Makes the blocks of one table."""

    layout: Layout
    findings: Findings
    are_shears_signed: bool
    cases: Sequence[LoadCase] = ()

    def single_rows(self, rows: TableRows) -> Iterator[Block]:
        """Yields the blocks of rows that are each a combination by itself."""
        self._check_storey_loads(rows)
        labels = rows.labels.get("combination", np.broadcast_to(np.array("", object), len(rows)))
        for part in self._drawings(rows):
            yield _with_flags(
                Block(rows.members, rows.settings, rows.owners, part.likely(), labels)
            )
            yield from self._fuller(replace(rows, labels={"label": labels}), part)

    def gathered_rows(self, rows: TableRows) -> Iterator[Block]:
        """Yields the blocks of rows that have the labels which `selection` and `load_cases` add."""
        self._check_storey_loads(rows)
        for text in (*ON_ENVELOPES, *ON_STATIONS):  # in one order, whichever part first has each
            self.findings.remark(rows.members[:0], text)
        extremes, is_max, rows = self._by_step(rows)
        if self.cases:
            cause = "an envelope cannot be combined with other load cases"
            self.findings.fault(extremes.members[extremes.owners], extremes.ids, "step", cause)
        elif parts := self._drawings(extremes):
            envelopes = Envelopes(extremes, parts, extremes.words("label").codes)
            envelopes.report(is_max, self.findings)
            yield from self._blocks(extremes, *envelopes.pairings())
            yield from _in_reserve(
                self._blocks(extremes, *envelopes.hidden_pairings()), "few_stations"
            )
        parts = self._drawings(rows)
        if self.cases and parts:
            check_members(rows, [part.given for part in parts], self.findings)
        is_named = not self.cases and "step" not in rows.labels
        named = list(self._named_envelopes(rows)) if is_named else []
        rows = replace(rows, numbers={})  # these, and each part once it is drawn, can be freed
        while parts:
            part = parts.pop(0)
            yield from self._blocks(rows, part.given.rows, part.likely())
            yield from self._fuller(rows, part)
        yield from _in_reserve(named, "named_envelope")

    def unchecked_cases(self, rows: TableRows) -> Iterator[Block]:
        """Yields in reserve the load cases that were left out, each as if it were a combination."""
        quiet = replace(self, findings=self.findings.aside())
        extremes, _, rows = quiet._by_step(rows)
        found = [(rows, part.given.rows, part.likely()) for part in quiet._drawings(rows)]
        if parts := quiet._drawings(extremes):
            envelopes = Envelopes(extremes, parts, extremes.words("label").codes)
            found.append((extremes, *envelopes.pairings()))
        for each in found:
            yield from _in_reserve(self._blocks(*each), "unchecked_cases")

    def note_steps(self, steps: Words, names: Words) -> None:
        """Says how the steps and names of a whole table are taken."""
        is_envelope = matches(steps, [*self.layout.steps["max"], *self.layout.steps["min"]])
        if others := listed(steps, ~is_envelope & ~matches(steps, [""])):
            text = Message(
                "Steps not taken for an envelope, so their forces act together: {names}.",
                names=others,
            )
            self.findings.note(text)
        if all(matches(names, self.layout.steps[side]).any() for side in ("max", "min")):
            self.findings.note(_MAX_AND_MIN)

    def _check_storey_loads(self, rows: TableRows) -> None:
        if STOREY_LOAD not in rows.numbers:
            return
        types = np.array([case.settings.get("load_type", "") for case in self.cases] or [""])
        by_row = types[np.asarray(rows.labels["case"])] if self.cases else types
        for found, cause in storey_load_faults(rows.numbers, by_row):
            self.findings.fault(rows.members_of(found), rows.ids[found], STOREY_LOAD, cause)

    def _by_step(self, rows: TableRows) -> tuple[TableRows, Mask, TableRows]:
        """Returns the rows of envelopes, which of those are Max rows, and the other rows."""
        if self.layout.end_forces:
            rows = with_end_stations(rows, self.layout, self.findings)
        steps = rows.words("step")
        is_max = matches(steps, self.layout.steps["max"])
        is_envelope = is_max | matches(steps, self.layout.steps["min"])
        return rows.only(is_envelope), is_max[is_envelope], rows.only(~is_envelope)

    def _named_envelopes(self, rows: TableRows) -> Iterator[Block]:
        """Pairs each member's combinations that are named like the sides of an envelope."""
        names = rows.words("name")
        is_max, is_min = (matches(names, self.layout.steps[side]) for side in ("max", "min"))
        if not (is_max.any() and is_min.any()):
            return
        named = rows.only(is_max | is_min)
        if parts := replace(self, findings=self.findings.aside())._drawings(named):
            envelopes = Envelopes(named, parts, np.zeros(len(named), np.intp))
            are_whole = envelopes.are_whole(is_max[is_max | is_min])
            yield from self._blocks(named, *envelopes.pairings(are_whole))

    def _drawings(self, rows: TableRows) -> list[Drawing]:
        """Gathers the diagrams, and completes each from its other forces."""
        if not len(rows):
            return []
        findings, found = self.findings, []
        for given in gather(rows, findings) if "station" in rows.numbers else [from_columns(rows)]:
            lacking, disagrees = sway_split(given.values)
            odd = given.rows[np.flatnonzero(disagrees)]
            findings.fault(rows.members_of(odd), rows.ids[odd], "Mx", sway_split_fault())
            cleaned = {name: drop_noise(diagram, "N*mm") for name, diagram in lacking.items()}
            whole = replace(given, values={**given.values, **cleaned})
            drawing = Drawing(whole, self.are_shears_signed, are_added=bool(self.cases))
            found += drawing.by_curvature(rows)
        return found

    def _fuller(self, rows: TableRows, part: Drawing) -> Iterator[Block]:
        """Remarks on the diagrams that may be fuller than drawn, and yields them in reserve."""
        for sources, text in part.remarks():
            self.findings.remark(rows.members_of(sources), text)
        if not (doubts := part.doubts()).any():
            return
        if self.cases:  # a member needs all of its load cases
            owners, gravest = rows.owners[part.given.rows], np.zeros(len(rows.members), np.intp)
            np.maximum.at(gravest, owners, doubts)
            doubts = gravest[owners]
        for doubt in np.flatnonzero(np.bincount(doubts)[1:]) + 1:
            chosen = part.only(doubts == doubt)
            blocks = self._blocks(rows, chosen.given.rows, chosen.fullest())
            yield from _in_reserve(blocks, DOUBTS[doubt])

    def _blocks(
        self, rows: TableRows, sources: Indices, forces: Mapping[str, Array]
    ) -> Iterator[Block]:
        """Yields the blocks of diagrams, given a row of the table for each."""
        if not len(sources):
            return
        whole = Block(rows.members, rows.settings, rows.owners[sources], {}, sources)
        labels = rows.labels["label"][sources]
        block = replace(whole.only(np.arange(len(sources))), forces=forces, labels=labels)
        if self.cases:
            numbers = np.asarray(rows.labels["case"])[sources]
            yield from map(_with_flags, by_list_of_cases(block, numbers, self.cases))
        else:
            yield _with_flags(block)


def _in_reserve(blocks: Iterable[Block], doubt: str) -> Iterator[Block]:
    """Puts the forces where no rule reads them until the doubt's reading is taken."""
    for block in blocks:
        held = {OF_TABLE + n: diagram for n, diagram in block.forces.items() if n not in BY_PLACE}
        forces = {"N": np.zeros((1, len(block.owners))), **held}
        yield replace(block, inputs={**block.inputs, OF_TABLE + doubt: np.ones(1)}, forces=forces)


def _with_flags(block: Block) -> Block:
    """Adds the flags of the loads. A combined row stands alone, as a file's `forces` do."""
    block, sways = replace(block, inputs=without_repeats(block.inputs)), np.zeros(1, bool)
    if "Mx_lt" in block.forces:
        by_row = peak([block.forces["Mx_lt"]]) > 0
        if block.cases:
            sways = np.asarray(by_row.reshape(len(block.members), -1).any(axis=1))
        else:
            block, sways = _parted(block, by_row)
    flags = load_flags(sways, bool(block.cases)) | level_flags(block.cases)
    if SHEAR_STEPS in block.forces:
        is_loaded = peak([block.forces[SHEAR_STEPS]]) > 0
        flags["point.is_stated"] = np.bincount(block.owners, is_loaded, len(block.members)) > 0
    if (moments := block.forces.get("Mx")) is not None and len(moments) == 1:
        if "Vy" not in block.forces:
            flags["loads.peak_lacks_shear"] = True
        if "supports" in block.inputs:
            signs = (moments[0] > 0, moments[0] < 0)
            sags, hogs = (np.bincount(block.owners, on, len(block.members)) > 0 for on in signs)
            flags["loads.peak_is_positive"] = sags & ~hogs
    numbers = {name: np.array(flag, float, ndmin=1) for name, flag in flags.items()}
    return with_storey_forces(replace(block, inputs={**block.inputs, **numbers}))


def _parted(block: Block, sways: Mask) -> tuple[Block, Mask]:
    """Gives the rows that sway descriptions of their own, and tells which those are."""
    doubled = 2 * block.owners + sways
    is_used = np.bincount(doubled) > 0
    kinds, owners = np.flatnonzero(is_used), (np.cumsum(is_used) - 1)[doubled]
    inputs = {name: v if len(v) == 1 else v[kinds // 2] for name, v in block.inputs.items()}
    parted = replace(block, members=block.members[kinds // 2], inputs=inputs, owners=owners)
    return parted, kinds % 2 == 1
