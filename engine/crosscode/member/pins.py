"""Reads the pins: values that a member file puts in the place of a rule."""

from collections.abc import Iterable, Mapping

from crosscode.errors import InputError, quote, suggest
from crosscode.frozen import frozen
from crosscode.language.kinds import Choice, Condition
from crosscode.language.model import Level, RuleSet
from crosscode.language.vocabulary import vocabulary
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Fields, Text, as_choice, as_flag, as_text


@frozen
class Pin:
    """Holds a pinned value as typed, since its kind and unit depend on the code."""

    code: str  # empty for every code that has the name
    name: str
    text: Text

    def rule_in(self, rule_set: RuleSet) -> str | None:
        return rule_set.contents.rule_named(self.name) if self.code in ("", rule_set.id) else None


def read_pins(block: Fields) -> tuple[Pin, ...]:
    """Reads the block. Pins for one code come last, and so win over those for all."""
    pins = []
    for key, node in block.items():
        entries = node.items() if isinstance(node, Fields) else [(key, node)]
        code = key if isinstance(node, Fields) else ""
        pins += [Pin(code, name, as_text(text)) for name, text in entries]
    for pin in pins:
        if (entry := vocabulary().inputs.get(pin.name)) and entry.field and not pin.code:
            raise InputError(pin.text.place, f"is an input; give it as {entry.field}")
    return tuple(sorted(pins, key=lambda pin: bool(pin.code)))


def check_pins(pins: Iterable[Pin], rule_sets: list[RuleSet], known_ids: Iterable[str]) -> None:
    """Refuses a misspelt pin, which would leave the rule quietly in force."""
    ids = sorted({*known_ids, *(rule_set.id for rule_set in rule_sets)})
    for pin in pins:
        if pin.code and pin.code not in ids:
            raise InputError(
                pin.text.place, f"unknown code {quote(pin.code)}{suggest(pin.code, ids)}"
            )
        meant = [rule_set for rule_set in rule_sets if pin.code in ("", rule_set.id)]
        if meant and not any(pin.rule_in(rule_set) for rule_set in meant):
            names = sorted({name for rule_set in meant for name in rule_set.contents.rules})
            cause = f"no code compared has a value named {quote(pin.name)}"
            raise InputError(pin.text.place, cause + suggest(pin.name, names))


def pinned_values(pins: Iterable[Pin], rule_set: RuleSet) -> Mapping[str, float | bool | str]:
    """Returns the values that are pinned under one rule set, by the name of the rule."""
    values: dict[str, float | bool | str] = {}
    for pin in pins:
        if (name := pin.rule_in(rule_set)) is None:
            continue
        if rule_set.graph.levels[name] is Level.LOAD_CASE:
            raise InputError(pin.text.place, "differs between load cases; change it in an overlay")
        kind = rule_set.graph.kinds[name]
        if isinstance(kind, Choice):
            values[name] = as_choice(pin.text, sorted(kind.options))
        elif isinstance(kind, Condition):
            values[name] = as_flag(pin.text)
        else:
            values[name] = as_quantity(pin.text, kind.dimension.base_unit if kind.dimension else "")
    return values
