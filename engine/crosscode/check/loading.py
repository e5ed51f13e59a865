"""Asks a rule set for what shapes a member file's loads: its weight, and their twist."""

import numpy as np

from crosscode.arrays import Array, shared
from crosscode.check.readings import without_forces
from crosscode.evaluate.trace import Refusal, trace
from crosscode.language.formula import parse_formula
from crosscode.language.model import RuleSet
from crosscode.member.block import Block
from crosscode.member.loads.arrangements import Scales, parts_of
from crosscode.member.model import Member

_RULES = {
    "weight": "weight_per_length",
    "omitted_weight": "self_weight.added",
    "twist": "slope.twist",
}


def scale_rules(member: Member) -> dict[str, str]:
    """Returns the rule behind each scale that the member's loads need."""
    return {part.scale: _RULES[part.scale] for _, part in parts_of(member) if part.scale}


def scales_of(block: Block, rule_set: RuleSet) -> Scales:
    """Returns those scales for each variant of a member file, or raises a Refusal."""
    scales: dict[str, Array] = {"": np.ones(1)}
    if (member := block.member_file) is None or not (rules := scale_rules(member)):
        return scales
    evaluation = without_forces(block, rule_set)
    for scale, name in rules.items():
        value = evaluation.on_rows(name)
        if value.reasons is not None:
            row, formula = int(value.reasons.argmax()), parse_formula(name, member.document.place)
            outcome = evaluation.outcome(int(value.reasons[row]))
            raise Refusal(outcome, trace(evaluation, [formula], row))
        scales[scale] = shared(value.numbers)
    return scales
