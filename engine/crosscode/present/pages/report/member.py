"""Tabulates the member for a report."""

import math
from collections.abc import Collection, Iterable, Sequence
from itertools import product

from crosscode.language.model import Level, RuleSet
from crosscode.language.vocabulary import Input, vocabulary
from crosscode.member.consistency import evaluate_settings
from crosscode.member.model import Member, Setting
from crosscode.present.cells import yes_or_no
from crosscode.present.document import Cell, Table
from crosscode.present.maths.symbols import is_symbolic, plain_symbol, symbol
from crosscode.present.maths.typeset import raised, unit_name
from crosscode.present.numbers import Units
from crosscode.present.translation import ENGLISH

_GIVEN_DIGITS, _DERIVED_DIGITS = 5, 4


def ambiguous_properties(rule_sets: Iterable[RuleSet]) -> set[str]:
    """Finds the properties to name in words, as a standard gives the letter of one to another."""
    properties = [name for name, entry in vocabulary().inputs.items() if entry.agrees]
    usual = {plain_symbol(name, ENGLISH): name for name in properties}
    found: set[str] = set()
    for own, name in product((each.symbols for each in rule_sets), properties):
        written = plain_symbol(name, ENGLISH, own)
        if written in usual and written[0] != plain_symbol(name, ENGLISH)[0]:
            found |= {name, usual[written]}
    return found


def member_tables(member: Member, ambiguous: Collection[str], units: Units) -> list[Table]:
    """Returns the tables of the section, the material, and the supports and bracing."""
    say, inputs = units.language, vocabulary().inputs
    stated = [
        name
        for name, entry in inputs.items()
        if entry.level is Level.MEMBER and name in member.settings and (entry.field or entry.unit)
    ]
    section, material, others = by_block(stated)

    def rows(names: Sequence[str]) -> list[list[Cell | str]]:
        return [_row(inputs[name], member.settings[name], ambiguous, units) for name in names]

    titles = {
        "lateral_braces": say("Position of a lateral brace"),
        "top": say("Position of a brace at the top"),
        "bottom": say("Position of a brace at the bottom"),
    }
    braces = [
        [titles[key], "", *value_and_unit(brace, "mm", units)]
        for key, positions in member.bracing.by_key().items()
        for brace in positions
    ]
    name = f": {member.section.name}" if member.section else ""
    headers = [say("Quantity"), say("Symbol"), say("Value"), say("Unit")]
    tables = {
        say("Dimensions and properties") + name: rows(section),
        say("Properties derived from the dimensions"): [
            _row(inputs[name], value, ambiguous, units, _DERIVED_DIGITS)
            for name, value in derived_properties(member).items()
        ],
        say("Material"): rows(material),
        say("Length, supports and bracing"): rows(others) + _layout(member, units) + braces,
    }
    return [Table(title, headers, rows, frozenset([2])) for title, rows in tables.items()]


def by_block(names: Sequence[str]) -> tuple[list[str], list[str], list[str]]:
    """Parts inputs into those of the section, of the material, and the rest with the span first."""
    inputs = vocabulary().inputs
    section = [name for name in names if inputs[name].field.startswith("section.")]
    material = [name for name in names if inputs[name].field.startswith("material.")]
    others = [name for name in names if name not in (*section, *material)]
    return section, material, sorted(others, key=lambda name: name not in ("length", "supports"))


def as_stated(entry: Input, value: Setting) -> Setting:
    """Returns a setting, or the word such as `top` that an infinite one stands for."""
    words = (word for word, number in entry.words.items() if number == value)
    return next(words, value) if isinstance(value, float) and math.isinf(value) else value


def symbol_cell(name: str, value: Setting | None, units: Units) -> Cell | str:
    """Returns a name's symbol. A word, a condition and a name made of words have none."""
    if isinstance(value, bool | str) or not is_symbolic(name):
        return ""
    return Cell(plain_symbol(name, units.language), symbol=symbol(name, units.language))


def value_and_unit(
    value: Setting | None, unit: str, units: Units, digits: int = _GIVEN_DIGITS
) -> list[Cell | str]:
    """Returns the two cells of a setting, with any power of ten as a superscript."""
    say = units.language
    if isinstance(value, bool):
        return [yes_or_no(value, say), ""]
    if value is None or isinstance(value, str):
        return [say(value or "-").replace("_", " "), ""]
    figures, _, exponent = units.number(value, unit, digits).partition("e")
    power = f" × 10{raised(str(int(exponent)))}" if exponent else ""
    return [Cell(figures + power, units.convert(value, unit)), unit_name(unit, units)]


def _row(
    entry: Input,
    value: Setting,
    ambiguous: Collection[str],
    units: Units,
    digits: int = _GIVEN_DIGITS,
) -> list[Cell | str]:
    sign = "" if entry.name in ambiguous else symbol_cell(entry.name, value, units)
    described = [units.language.heading(entry.title), sign]
    return [*described, *value_and_unit(as_stated(entry, value), entry.unit, units, digits)]


def _layout(member: Member, units: Units) -> list[list[Cell | str]]:
    """Returns the rows of the supports between the ends, the sag rods and the slope."""
    say, layout = units.language, member.layout
    if layout is None:
        return []
    rows: list[list[Cell | str]] = []
    for at in layout.about_y.props:
        is_support = at in layout.about_x.props
        title = say("Position of a support") if is_support else say("Position of a sag rod")
        rows.append([title, "", *value_and_unit(at, "mm", units)])
    if layout.slope:
        rows.append(
            [say("Slope"), "", value_and_unit(math.degrees(layout.slope), "", units)[0], "°"]
        )
    return rows


def derived_properties(member: Member) -> dict[str, float]:
    """Returns the properties that the member leaves to its dimensions."""
    shared = evaluate_settings(member.settings)
    values = {
        entry.name: float(shared.on_rows(entry.name).numbers[0])
        for entry in vocabulary().inputs.values()
        if entry.agrees and entry.name not in member.settings and entry.applies_to(member.settings)
    }
    return {name: value for name, value in values.items() if math.isfinite(value) and value}
