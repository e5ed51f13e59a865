"""Builds the rows that a rule set checks, from a member file or a table's block alike.

A row is one unbraced segment of one member under one of the code's combinations.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array, Indices, Mask, Texts
from crosscode.check.buckling import BucklingAnalysis
from crosscode.check.flanges import (
    alike_in_bracing,
    by_flange,
    freed_flanges,
    rows_of_segments,
    with_columns_marked,
    with_rows,
)
from crosscode.check.loading import scales_of
from crosscode.check.readings import cautiously, without_forces
from crosscode.check.segments import by_segment
from crosscode.check.stretches import Stretches
from crosscode.evaluate.batch import Batch, Loads
from crosscode.evaluate.trace import Refusal
from crosscode.frozen import frozen
from crosscode.language.functions import anywhere, choice_code
from crosscode.language.model import STRENGTH, Level, Outcome, RuleSet, Status
from crosscode.language.vocabulary import vocabulary
from crosscode.member.block import Block
from crosscode.member.bracing import Segment
from crosscode.member.loads.arrangements import arranged
from crosscode.member.loads.combination import Combination
from crosscode.member.loads.combined_forces import combine_stations
from crosscode.member.loads.combiner import Combiner, combinations_of
from crosscode.member.loads.concentrated import concentrated_forces
from crosscode.member.model import GIVEN_FORCES, as_arrays
from crosscode.messages import Message, translatable

_AS_GIVEN = (Combination((1.0,)),)
_ALL = slice(None)
_NO_FORCE = np.zeros((1, 1))
_VALUES_AT_ONCE = 4_000_000  # stations times rows, of each combined force of a table


class SetAside(NamedTuple):
    """Names members that get an answer before any check, such as those of another material."""

    members: Indices
    refusal: Refusal


@frozen
class Rows:
    """Holds combined forces, and remembers the combinations and load cases that made them."""

    block: Block  # with one combination and one N to each row
    source: Block  # the members as they were before combining
    imposed: Sequence[Combination] = ()
    combinations: Sequence[Combination] = _AS_GIVEN
    numbers: Indices | None = None  # by row, its combination; None if a table gives them
    combiner: Combiner | None = None
    by_case: Block | None = None  # the same descriptions, if a rule reads single load cases
    segments: Sequence[Segment] = ()  # of a member file, whose descriptions take each in turn
    stretches: Stretches | None = None  # likewise

    def batch(self, rows: Indices | slice = _ALL) -> Batch:
        """Hands those rows to the evaluator, with all the descriptions."""
        forces = self._forces(rows)
        loads = None
        if self.by_case and self.numbers is not None:
            loads = Loads(self._load_case_batch, self._is_in_combination[self.numbers[rows]])
        inputs = {**self.block.inputs, **_row_inputs(forces)}
        analysis = BucklingAnalysis(forces, self.stretches)
        return Batch(inputs, len(self.block.members), self.block.owners[rows], loads, analysis)

    def inputs(self) -> dict[str, Array]:
        """Returns the inputs of all the rows, and of all the descriptions."""
        return {**self.block.inputs, **_row_inputs(self._forces(_ALL))}

    def copied(self, times: int, inputs: Mapping[str, Array]) -> "Rows":
        """Returns copies of these rows with more inputs, and numbers the members anew from 0.

        The inputs are by copy and member, and must be such as cannot change a row.
        """
        numbers = np.cumsum(np.bincount(self.block.members) > 0)
        at = (np.arange(times)[:, None] * numbers[-1] + (numbers[self.block.members] - 1)).ravel()
        alike = {name: values for name, values in self.block.inputs.items() if len(values) == 1}
        added = alike | {name: values[at] for name, values in inputs.items()}

        def copies_of(block: Block) -> Block:
            block = block.repeated(times) if times > 1 else block
            return replace(block, members=at, inputs={**block.inputs, **added})

        return replace(
            self,
            block=copies_of(self.block),
            numbers=None if self.numbers is None else np.concatenate([self.numbers] * times),
            by_case=self.by_case and copies_of(self.by_case),
        )

    def labels(self, rows: Indices) -> Texts:
        """Returns the name of each row's combination."""
        if self.numbers is not None:
            return np.array([self._label(at) for at in self.numbers[rows].tolist()], object)
        from crosscode.read.grid.cells import words_of  # late: a member file needs no pandas

        words = words_of(self.block.labels[rows])
        return np.asarray(words.spread((text or GIVEN_FORCES for text in words.texts), object))

    def _label(self, number: int) -> str:
        if number not in self._labels:
            names = [case.name for case in self.source.cases]
            self._labels[number] = self.combinations[number].label(names) if names else GIVEN_FORCES
        return self._labels[number]

    @cached_property
    def _labels(self) -> dict[int, str]:
        """Holds the names of the combinations so far, as most are never asked for."""
        return {}

    def _forces(self, rows: Indices | slice) -> dict[str, Array]:
        forces = dict(self.block.forces)
        if not isinstance(rows, slice):
            forces = {name: diagram.take(rows, axis=1) for name, diagram in forces.items()}
        elif rows != _ALL:
            forces = {name: diagram[:, rows] for name, diagram in forces.items()}
        depths = self.block.inputs.get("d", _NO_FORCE[0])
        return forces | concentrated_forces(forces, depths, self.block.owners[rows])

    @cached_property
    def _is_in_combination(self) -> Mask:
        return np.array([[factor != 0 for factor in each.factors] for each in self.combinations])

    @cached_property
    def _load_case_batch(self) -> Batch:
        assert self.by_case is not None
        block, count = self.by_case, len(self.by_case.members)
        settings = as_arrays(*(case.settings for case in block.cases))
        inputs = {name: np.tile(values, count) for name, values in settings.items()}
        for name in ("Mx", "My"):
            inputs[f"case_{name}"] = np.abs(block.forces.get(name, _NO_FORCE)).max(axis=0)
        axial = block.forces.get("N", _NO_FORCE)
        inputs["case_N"] = np.take_along_axis(axial, np.abs(axial).argmax(axis=0)[None], axis=0)[0]
        if self.combiner:
            for name in ("case_N", "case_Mx", "case_My"):
                inputs[name] = inputs[name] * np.tile(self.combiner.to_service, count)
        return Batch({**block.inputs, **inputs}, count, block.owners)


def rows_under(
    rule_set: RuleSet, block: Block, imposed: Sequence[Combination] = ()
) -> Iterator[Rows | SetAside]:
    """Yields the rows of a block's members, or why a member has none.

    `imposed` replaces the code's own combinations for strength.
    """
    block = with_columns_marked(block)
    if rule_set.is_cautious:
        block = cautiously(block, rule_set)
    if out_of_reach := list(_out_of_reach(block, rule_set)):
        is_left = np.ones(len(block.members), bool)
        for is_other, outcome in out_of_reach:
            if (is_other := is_other & is_left).any():
                yield SetAside(block.members[is_other], Refusal(outcome))
                is_left &= ~is_other
        if not is_left.any():
            return
        block = block.where(is_left)
    for alike in _alike_in_factors(block, rule_set) if len(block.members) else ():
        try:
            yield from _combined(alike, rule_set, imposed)
        except Refusal as refusal:
            yield SetAside(alike.members, refusal)


def _out_of_reach(block: Block, rule_set: RuleSet) -> Iterator[tuple[Mask, Outcome]]:
    """Finds the members of another material, and forces that were combined on another basis."""

    def others(name: str, own: str) -> list[tuple[str, Mask]]:
        if name in block.inputs and not anywhere(block.inputs[name] != choice_code(own)):
            return []
        stated = without_forces(block, rule_set).numbers(name)
        words = vocabulary().inputs[name].choices
        return [(w, (stated == choice_code(w)) | np.isnan(stated)) for w in words if w != own]

    for word, found in others("material", rule_set.material):
        reason = Message(
            "the code is for {wanted} and the member is of {given}",
            wanted=translatable(rule_set.material),
            given=translatable(word),
        )
        yield found, Outcome(Status.NOT_APPLICABLE, reason)
    if block.cases:
        return
    for word, found in others("basis", rule_set.basis):
        reason = Message(
            "needs `loads`, or {wanted} forces: forces.basis is {given}",
            wanted=translatable(rule_set.basis),
            given=word,
        )
        yield found, Outcome(Status.MISSING_INPUT, reason)


def _alike_in_factors(block: Block, rule_set: RuleSet) -> list[Block]:
    """Groups the members for which the code lists the same combinations."""
    if not block.cases or len(block.members) == 1:
        return [block]
    behind = sorted(rule_set.graph.behind_factors & block.inputs.keys())
    varying = [block.inputs[name] for name in behind if len(block.inputs[name]) > 1]
    if not varying:
        return [block]
    # As bits, one blank equals another.
    _, groups = np.unique(np.array(varying).view(np.int64), axis=1, return_inverse=True)
    return [block.where(groups.ravel() == group) for group in range(groups.max() + 1)]


def _combined(block: Block, rule_set: RuleSet, imposed: Sequence[Combination]) -> Iterator[Rows]:
    member = block.member_file
    if not (member or block.cases):
        yield _on_flanges(Rows(_with_uniform_axial(block)[0], block), rule_set)
        return
    combiner, combinations = _combinations(block, rule_set, imposed)
    rules, count = rule_set.contents.rules, len(block.cases)
    reads_cases = count > 0 and any(rules[name].over_loads for name in rule_set.graph.special)
    if not member:
        factors = np.array([each.factors for each in combinations])
        values_per_member = max(map(len, block.forces.values())) * len(combinations)
        for part in block.split(max(_VALUES_AT_ONCE // values_per_member, 1)):
            forces = combine_stations(part.forces, factors)
            whole, numbers = _under_each(part.members, part.inputs, forces, len(combinations))
            whole, sources = _with_uniform_axial(whole)
            by_case = part if reads_cases else None
            rows = Rows(whole, part, imposed, combinations, numbers[sources], combiner, by_case)
            yield _on_flanges(rows, rule_set)
        return
    scales = scales_of(block, rule_set)
    if combiner:
        combinations = arranged(member, combinations, combiner.patterned(), scales)
    kinds = np.array([[choice_code(each.kind) for each in combinations]])
    for alike, bracing in alike_in_bracing(block, member.bracing, rule_set):
        segments, stretches, diagrams, inputs = by_segment(alike, member, bracing)
        own, variants = scales if alike is block else scales_of(alike, rule_set), len(alike.members)
        members = alike.members.repeat(len(segments))
        forces = diagrams.combined(combinations, own, variants)
        forces["combination"] = kinds.repeat(len(members), axis=0).reshape(1, -1)
        whole, numbers = _under_each(members, inputs, forces, len(combinations))
        if bracing.top != bracing.bottom:
            wanted = rows_of_segments(whole, segments, bracing, member.bracing, len(combinations))
            whole, numbers = with_rows(whole, wanted), numbers[wanted]
        whole, sources = _with_uniform_axial(whole)
        by_case = None
        if reads_cases:
            alone = diagrams.combined([Combination(tuple(r)) for r in np.eye(count)], own, variants)
            by_case = replace(_under_each(members, inputs, alone, count)[0], cases=block.cases)
        numbers = numbers[sources]
        yield Rows(
            whole, alike, imposed, combinations, numbers, combiner, by_case, segments, stretches
        )


def _under_each(
    members: Indices, inputs: Mapping[str, Array], forces: Mapping[str, Array], count: int
) -> tuple[Block, Indices]:
    """Gives each description so many rows. Also returns each row's number among those."""
    owners, numbers = np.divmod(np.arange(len(members) * count), count)
    return Block(members, inputs, owners, forces, np.empty(len(owners), object)), numbers


def _on_flanges(rows: Rows, rule_set: RuleSet) -> Rows:
    """Puts each row of a table on the flanges that it compresses."""
    found = by_flange(rows.block, freed_flanges(rows.source, rule_set))
    if found is None:
        return rows
    block, descriptions, sources = found
    if by_case := rows.by_case:
        cases = len(by_case.cases)
        repeated = with_rows(by_case, (descriptions[:, None] * cases + np.arange(cases)).ravel())
        owners = np.repeat(np.arange(len(descriptions)), cases)
        by_case = replace(repeated, members=block.members, inputs=block.inputs, owners=owners)
    numbers = None if rows.numbers is None else rows.numbers[sources]
    return replace(rows, block=block, numbers=numbers, by_case=by_case)


def _combinations(
    block: Block, rule_set: RuleSet, imposed: Sequence[Combination]
) -> tuple[Combiner | None, Sequence[Combination]]:
    can_deflect = block.member_file is not None and "supports" in block.member_file.settings
    if not block.cases:
        return None, _AS_GIVEN
    if imposed and not can_deflect:
        return None, imposed
    return combinations_of(rule_set, block.cases, block.inputs, imposed, can_deflect)


def _with_uniform_axial(block: Block) -> tuple[Block, Indices | slice]:
    """Gives each row its greatest N, and twice if N changes sign. Also returns their sources."""
    sources: Indices | slice = slice(None)
    if len(axial := block.forces.get("N", _NO_FORCE)) > 1:
        highest, lowest = axial.max(axis=0), axial.min(axis=0)
        both = np.flatnonzero((highest > 0) & (lowest < 0))
        uniform = np.concatenate([np.where(lowest < 0, lowest, highest), highest[both]])
        if len(both):
            block = with_rows(block, sources := np.concatenate([np.arange(len(highest)), both]))
        block = replace(block, forces={**block.forces, "N": uniform[None]})
    # Or `take` would copy the whole of each diagram for every chunk of rows.
    if all(diagram.flags.c_contiguous for diagram in block.forces.values()):
        return block, sources
    forces = {name: np.ascontiguousarray(diagram) for name, diagram in block.forces.items()}
    return replace(block, forces=forces), sources


def _row_inputs(given: Mapping[str, Array]) -> dict[str, Array]:
    """Completes the forces to all the inputs that a row has. One that is not given is zero."""
    inputs = dict(_without_any_force())
    if "Mx" in given and not ("Mx_nt" in given or "Mx_lt" in given):
        inputs["Mx_unsplit"] = given["Mx"]
    for name in inputs.keys() & given.keys():
        inputs[name] = given[name] if inputs[name].ndim == 2 else given[name][0]
    return inputs


@cache
def _without_any_force() -> Mapping[str, Array]:
    entries = (entry for entry in vocabulary().inputs.values() if entry.level is Level.FORCES)
    zeros = {entry.name: _NO_FORCE if entry.is_diagram else _NO_FORCE[0] for entry in entries}
    return zeros | {"combination": np.array([choice_code(STRENGTH)])}
