"""Reads and bounds the value of one setting, as the vocabulary describes it."""

from collections.abc import Iterator
from functools import cache

from crosscode.arrays import Array, Mask
from crosscode.errors import InputError, quote
from crosscode.language.kinds import Condition
from crosscode.language.vocabulary import Input, vocabulary
from crosscode.member.model import Setting
from crosscode.read.quantity import as_quantity, parse_quantity
from crosscode.read.tree import (
    Fields,
    Node,
    Text,
    as_choice,
    as_fields,
    as_flag,
    as_text,
    new_fields,
)
from crosscode.read.units import parse_unit

SHORTHANDS = {"material": "grade", "section": "name"}  # the key that a text alone stands for


@cache
def fields_of(block: str) -> dict[str, Input]:
    """Returns a block's inputs by key, choices first since they decide which others apply."""
    found = {}
    for entry in sorted(vocabulary().inputs.values(), key=lambda entry: not entry.choices):
        parent, _, key = entry.field.rpartition(".")
        if key and parent == block:
            found[key] = entry
    return found


def geometry_keys() -> set[str]:
    """Returns the keys that a section's name stands for. The others hold for any section."""
    measured = {key for key, e in fields_of("section").items() if e.required or e.agrees}
    return measured | {"fabrication", "corner_radius", "corners", "wall_share", "plate_edges"}


def as_block(node: Node, key: str) -> Fields:
    """Returns a copy of a block, where a text alone stands for the value of `key`."""
    block = new_fields(node.place)
    block.update({key: node} if isinstance(node, Text) else as_fields(node))
    return block


def read_setting(node: Node, entry: Input) -> Setting:
    """Reads a choice, a flag or a quantity, whatever its range."""
    if entry.choices:
        return read_choice(node, entry)
    return as_flag(node) if isinstance(entry.kind, Condition) else as_quantity(node, entry.unit)


def read_choice(node: Node, entry: Input) -> str:
    """Reads one of an input's choices, by its own word or by a synonym."""
    typed = as_text(node).strip()
    if hint := entry.hints.get(typed.casefold()):
        raise InputError(node.place, f"{quote(typed)} is not one of the choices; {hint}")
    return entry.synonyms.get(typed.casefold()) or as_choice(node, entry.choices)


def as_signed(node: Node, unit: str, sign: str = "positive") -> float:
    """Reads a quantity that must be `positive` or `non_negative`."""
    value = as_quantity(node, unit)
    check_range(node, value, sign)
    return value


def check_range(node: Node, value: Setting, sign: str, entry: Input | None = None) -> None:
    """Refuses a number that a file gives out of range."""
    if isinstance(value, float):
        for is_out, cause in range_tests(value, sign, entry):
            if is_out:
                raise InputError(node.place, f"{quote(as_text(node))} {cause}")


def range_tests(
    values: Array | float, sign: str, entry: Input | None, slack: float = 0.0
) -> Iterator[tuple[Mask | bool, str]]:
    """Yields which values fail each test of sign and plausibility, and why."""
    if sign != "any":
        yield values < 0, "is negative"
    if sign == "positive":
        yield values == 0, "must be greater than zero"
    if entry and entry.plausible:
        least, greatest = plausible_range(entry)
        cause = f"is outside the plausible range, {' to '.join(entry.plausible)}"
        is_outside = (values < least * (1 - slack)) | (values > greatest * (1 + slack))
        yield is_outside, f"{cause}; check the unit" if entry.unit else cause


def plausible_range(entry: Input) -> list[float]:
    """Returns the least and the greatest value, in N and mm."""
    return [parse_quantity(text, parse_unit(entry.unit).dimension) for text in entry.plausible]
