"""Reads the names that every rule set shares from rules/vocabulary."""

from collections.abc import Mapping
from functools import cache

import numpy as np

from crosscode import data
from crosscode.frozen import frozen
from crosscode.language.formula import Formula, as_formula
from crosscode.language.kinds import Choice, Condition, Kind, Quantity
from crosscode.language.model import Level, Rule
from crosscode.read.document import read_document
from crosscode.read.kept import kept, kept_document
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Fields, as_fields, as_flag, as_text
from crosscode.read.units import parse_unit


@frozen
class Input:
    """Describes a name that a member, a combination or a load case gives to the rules."""

    name: str
    field: str  # where a member file gives it; empty if the engine works it out
    title: str
    level: Level
    kind: Kind
    unit: str
    choices: tuple[str, ...]
    synonyms: Mapping[str, str]  # other words that a member file may give for a choice
    hints: Mapping[str, str]  # what to say of a word that is refused, but is no slip
    words: Mapping[str, float]  # that stand for a quantity; a member file has its own forms for it
    sign: str
    required: bool
    applies: Mapping[str, tuple[str, ...]]  # the choices under which the field exists
    plausible: tuple[str, ...]  # least and greatest, as typed
    agrees: tuple[float, ...]  # least and greatest ratio to the value from the dimensions
    sweep_note: tuple[Formula, str] | None  # when a sweep of it needs a warning, and its words
    engine_reads: bool  # it shapes the forces or the rows, whatever the rules read

    @property
    def is_diagram(self) -> bool:
        return isinstance(self.kind, Quantity) and self.kind.diagram

    def applies_to(self, choices: Mapping[str, object]) -> bool:
        """Says whether the field exists. A choice that is not given rules nothing out."""
        return all(choices.get(name, words[0]) in words for name, words in self.applies.items())


@frozen
class CheckKind:
    """Says what a check's id means in every code."""

    title: str
    when: Formula
    demand: Formula | None
    unit: str
    resistance_key: str
    in_service: bool  # checked under the service combinations, not those for strength
    plots: tuple[str, ...]
    only_with: str  # a force without which a member's results leave the check out
    is_limit: bool  # on deflection or slenderness, and so no check of strength
    deflects: bool  # a member that needs it has a deflection too
    idle: str  # why it is not made, where `when` does not hold


@frozen
class SummaryColumn:
    """Describes one value that the codes are compared by."""

    title: str
    unit: str


@frozen
class SummaryTable:
    """Describes one table of values and checks that the codes are compared by."""

    title: str
    values: Mapping[str, SummaryColumn]
    checks: Mapping[str, str]
    name: str = ""
    when: Formula | None = None  # it bears on the member


@frozen
class Vocabulary:
    """Holds the inputs, constants, checks and summary tables."""

    inputs: Mapping[str, Input]
    constants: Mapping[str, tuple[np.float64, Quantity]]
    checks: Mapping[str, CheckKind]
    tables: tuple[SummaryTable, ...]

    @property
    def blocks(self) -> list[str]:
        """Returns the blocks of a member file that hold inputs of the member."""
        fields = (entry.field for entry in self.inputs.values() if entry.level is Level.MEMBER)
        return list(dict.fromkeys(field.partition(".")[0] for field in fields if "." in field))

    @property
    def summary(self) -> dict[str, SummaryColumn]:
        """Returns the values of all the summary tables, by id."""
        return {key: column for table in self.tables for key, column in table.values.items()}


@cache
def vocabulary() -> Vocabulary:
    """Returns the vocabulary, which is read once."""
    return kept("vocabulary", _read_vocabulary)


def _read_vocabulary() -> Vocabulary:
    folders = {"member": Level.MEMBER, "combination": Level.FORCES, "load-case": Level.LOAD_CASE}
    return Vocabulary(
        inputs={
            name: _input(name, entry, level)
            for folder, level in folders.items()
            for path in sorted((data.RULES / "vocabulary" / folder).glob("*.yaml"))
            for name, entry in _entries(f"{folder}/{path.stem}").items()
        },
        constants={name: _constant(entry) for name, entry in _entries("constants").items()},
        checks={name: _check_kind(entry) for name, entry in _entries("checks").items()},
        tables=tuple(_table(name, entry) for name, entry in _entries("summary").items()),
    )


def english_title(name: str, rule: Rule | None) -> str:
    """Returns a rule's title, or else that of the input of its name, or else nothing."""
    if rule and rule.title:
        return rule.title
    return vocabulary().inputs[name].title if name in vocabulary().inputs else ""


@cache
def routine(key: str) -> tuple[str, ...]:
    """Returns a list of what the short page of a comparison need not spell out."""
    return _words(kept_document(data.RULES / "vocabulary" / "routine.yaml"), key)


def _entries(file: str) -> dict[str, Fields]:
    document = read_document(data.RULES / "vocabulary" / f"{file}.yaml")
    return {name: as_fields(entry) for name, entry in document.items()}


def _words(entry: Fields, key: str) -> tuple[str, ...]:
    return tuple(str(as_text(item)) for item in entry.listed(key))


def _texts(entry: Fields) -> dict[str, str]:
    return {word.casefold(): entry.text(word) for word in entry}


def _flag(entry: Fields, key: str) -> bool:
    return key in entry and as_flag(entry[key])


def _input(name: str, entry: Fields, level: Level) -> Input:
    choices, unit, applies = _words(entry, "choices"), entry.text("unit"), entry.section("applies")
    kind: Kind = Quantity(parse_unit(unit).dimension, _flag(entry, "diagram"))
    if choices:
        kind = Choice(frozenset(choices))
    elif _flag(entry, "condition"):
        kind = Condition()
    note = entry.section("sweep_note")
    return Input(
        name=name,
        field=entry.text("field"),
        title=entry.text("title"),
        level=level,
        kind=kind,
        unit=unit,
        choices=choices,
        synonyms=_texts(entry.section("synonyms")),
        hints=_texts(entry.section("hints")),
        words={word: float(as_text(number)) for word, number in entry.section("words").items()},
        sign=entry.text("sign", "positive"),
        required=_flag(entry, "required"),
        engine_reads=_flag(entry, "engine_reads"),
        applies={key: _words(applies, key) for key in applies},
        plausible=_words(entry, "plausible"),
        agrees=tuple(float(ratio) for ratio in _words(entry, "agrees")),
        sweep_note=(as_formula(note["when"]), note.text("text")) if note else None,
    )


def _constant(entry: Fields) -> tuple[np.float64, Quantity]:
    unit = entry.text("unit")
    return np.float64(as_quantity(entry["value"], unit)), Quantity(parse_unit(unit).dimension)


def _check_kind(entry: Fields) -> CheckKind:
    return CheckKind(
        title=entry.text("title"),
        when=as_formula(entry["when"]),
        demand=as_formula(entry["demand"]) if "demand" in entry else None,
        unit=entry.text("unit"),
        resistance_key=entry.text("resistance"),
        in_service=_flag(entry, "in_service"),
        plots=_words(entry, "plots"),
        only_with=entry.text("only_with"),
        is_limit=_flag(entry, "limit"),
        deflects=_flag(entry, "deflects"),
        idle=entry.text("idle"),
    )


def _table(name: str, entry: Fields) -> SummaryTable:
    values, checks = entry.section("values"), entry.section("checks")
    columns = {key: as_fields(column) for key, column in values.items()}
    if when := as_formula(entry["when"]) if "when" in entry else None:
        when.trust()  # it is shipped, and would be the only formula of a run to need asteval
    return SummaryTable(
        title=entry.text("title"),
        values={key: SummaryColumn(c.text("title"), c.text("unit")) for key, c in columns.items()},
        checks={key: checks.text(key) for key in checks},
        name=name,
        when=when,
    )
