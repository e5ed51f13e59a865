"""Reads a number with its unit, as typed: `1796,6 kN.cm`, `2.05e4 kN/cm²`."""

import re
from functools import lru_cache

from crosscode import limits
from crosscode.errors import InputError, quote
from crosscode.read.tree import Node, as_text
from crosscode.read.units import NUMBER, Dimension, parse_unit

_SIGNS_AND_SPACES = str.maketrans(
    {"−": "-", "–": "-", "\u00a0": " ", "\u2009": " ", "\u202f": " ", "\t": " "}
)
_QUANTITY = re.compile(
    r"([-+]?) ?([0-9.,]*[0-9][0-9.,]*(?: [0-9]{3}[0-9.,]*)*)([eE][-+]?[0-9]+)? *(.*)", re.DOTALL
)
_UNGROUPED = re.compile(r"[0-9]*[.,]?[0-9]*")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([., ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_COMMA_OR_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


def as_quantity(node: Node, unit: str) -> float:
    """Returns the value in N and mm of a node that must have the dimension of `unit`."""
    text = as_text(node)
    try:
        return parse_quantity(text, parse_unit(unit).dimension, example_unit=unit)
    except ValueError as error:
        raise InputError(node.place, str(error)) from None


def is_quantity(node: Node, unit: str) -> bool:
    """Tells whether a node is a quantity with the dimension of `unit`."""
    try:
        as_quantity(node, unit)
    except InputError:
        return False
    return True


@lru_cache(maxsize=512)  # a member that is being edited is read again and again
def parse_quantity(text: str, dimension: Dimension, example_unit: str = "") -> float:
    """Returns the value of a text in N and mm, or raises ValueError with the cause."""
    if len(text) > limits.QUANTITY_LENGTH:
        raise ValueError(f"is longer than the limit of {limits.QUANTITY_LENGTH} characters")
    match = _QUANTITY.fullmatch(text.translate(_SIGNS_AND_SPACES).strip())
    if not match:
        raise ValueError(f"{quote(text)} does not start with a number")
    sign, digits, exponent, unit_text = match.groups("")
    number = float(sign + _with_decimal_point(digits, bool(exponent)) + exponent)
    unit = parse_unit(unit_text)
    example = example_unit or dimension.base_unit
    if not unit_text and dimension != NUMBER:
        if number == 0:
            return 0.0
        raise ValueError(f"{quote(text)} has no unit; expected {dimension}, in {example} for one")
    if unit.dimension != dimension:
        wanted = "with no unit" if dimension == NUMBER else f"in {example} for one"
        raise ValueError(
            f"the unit of {quote(text)} makes it {unit.dimension}; expected {dimension}, {wanted}"
        )
    value = number * unit.factor
    if value and not 1 / limits.MAGNITUDE <= abs(value) <= limits.MAGNITUDE:
        raise ValueError(f"{quote(text)} is too large or too small to be meant")
    # Dropping the last bits makes 0.57 m and 57 cm the same length.
    return float(f"{value:.14g}")


def _with_decimal_point(digits: str, has_exponent: bool) -> str:
    if _COMMA_OR_THOUSANDS.fullmatch(digits) and not has_exponent:
        raise ValueError(
            f"{quote(digits)} could be {digits.replace(',', '.')} or {digits.replace(',', '')}; "
            "write the one that you mean"
        )
    if _UNGROUPED.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    raise ValueError(f"{quote(digits)} is not a number")
