"""Finds which defaults a member leaves open, and takes their unfavourable readings."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from crosscode import limits
from crosscode.arrays import Array, Mask, for_each
from crosscode.evaluate.batch import Batch
from crosscode.evaluate.evaluation import Evaluation
from crosscode.language.functions import NOWHERE, anywhere
from crosscode.language.graph import resting_on
from crosscode.language.model import OF_TABLE, RuleSet
from crosscode.member.block import Block
from crosscode.member.loads.joined import joined_blocks


def budget_of(block: Block) -> int:
    """Returns how many member files' worth of operations an evaluation of a block may take."""
    return len(block.members) if block.member_file else limits.MEMBERS_WORTH_IN_A_BLOCK


def without_forces(block: Block, rule_set: RuleSet) -> Evaluation:
    """Sets a rule set up on a block's descriptions alone, one to a row."""
    count = len(block.members)
    batch = Batch(block.inputs, count, np.arange(count))
    return Evaluation(rule_set.contents.rules, rule_set.graph, batch, budget_of(block))


def left_open(block: Block, rule_set: RuleSet) -> dict[str, Mask]:
    """Returns, for each reading that some rule heeds, the descriptions that leave it open.

    One that is pinned or already taken is not open. One whose `when` is unknown is.
    """
    evaluation, found = without_forces(block, rule_set), {}
    for name, default in rule_set.contents.conditions.items():
        if name not in rule_set.graph.used or name in block.inputs:
            continue
        when = evaluation.result(default.when)
        if when is not NOWHERE and anywhere(is_open := when != 0):
            found[name] = for_each(is_open, evaluation.rows)
    return found


def with_readings(block: Block, rule_set: RuleSet, readings: Mapping[str, Array]) -> Block:
    """Takes readings, each with a value by description that is NaN where it is not taken."""
    block = replace(block, inputs={**block.inputs, **readings})
    for name, default in rule_set.contents.conditions.items():
        if name not in readings or not (default.reserve or default.forces or default.length):
            continue
        is_taken = np.broadcast_to(~np.isnan(block.inputs[name]), len(block.members))
        if default.length and is_taken.any():
            other = without_forces(block, rule_set).raw(default.length)
            lengths = np.where(is_taken, other, block.inputs["length"])
            block = replace(block, inputs={**block.inputs, "length": lengths})
        if default.reserve and is_taken.any():
            block = _with_reserve(block, is_taken)
        elif default.forces and is_taken.any():
            block = _with_changed_copies(block, is_taken, default.forces)
    return block


def cautiously(block: Block, rule_set: RuleSet) -> Block:
    """Takes the unfavourable reading of every default that is left open."""
    conditions, opened = rule_set.contents.conditions, left_open(block, rule_set).items()
    taken = {name: np.where(at, conditions[name].worst, np.nan) for name, at in opened}
    return with_readings(block, rule_set, taken)


def moved_by(names: Collection[str], rule_set: RuleSet) -> RuleSet:
    """Leaves out the checks and requirements that rest on none of the names."""
    contents, moved = rule_set.contents, resting_on(rule_set.graph, names)
    checks = {name: each for name, each in contents.checks.items() if each.names & moved}
    scope = {
        name: each
        for name, each in contents.scope.items()
        if not moved.isdisjoint(each.requires.names + each.requires.given)
    }
    return replace(
        rule_set, contents=replace(contents, checks=checks or contents.checks, scope=scope)
    )


def _with_reserve(block: Block, is_taken: Mask) -> Block:
    """Gives descriptions that have no forces of their own those that are held for them."""
    taken = block.where(is_taken)
    held = {n.removeprefix(OF_TABLE): d for n, d in taken.forces.items() if n.startswith(OF_TABLE)}
    woken = replace(taken, forces=held)
    return woken if is_taken.all() else joined_blocks([block.where(~is_taken), woken])


def _with_changed_copies(
    block: Block, is_taken: Mask, changes: Mapping[str, tuple[int, str]]
) -> Block:
    """Describes members again under other forces. The first stay, so that none looks better."""
    copies = block.where(is_taken)
    kept = {name: diagram for name, diagram in copies.forces.items() if name not in changes}
    changed = {
        name: sign * copies.forces[source]
        for name, (sign, source) in changes.items()
        if source in copies.forces
    }
    return joined_blocks([block, replace(copies, forces=kept | changed)])
