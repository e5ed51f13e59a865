"""Turns merged YAML entries into rules, combinations and checks."""

import keyword
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from crosscode import limits
from crosscode.errors import InputError, quote, suggest
from crosscode.language.faults import Faults
from crosscode.language.formula import NAME, Formula, as_formula, parse_formula
from crosscode.language.model import (
    OF_TABLE,
    READING,
    SEEN,
    STRENGTH,
    Case,
    Check,
    Citation,
    CombinationRule,
    Contents,
    Graph,
    Level,
    OpenDefault,
    Outcome,
    Requirement,
    Rule,
    Status,
    Term,
)
from crosscode.language.overlay import FORMULA_KEYS, WRITTEN_AT, Entries, wording
from crosscode.language.vocabulary import CheckKind, vocabulary
from crosscode.messages import Message, translatable
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Fields, Node, Text, as_choice, as_fields, as_flag, as_text
from crosscode.read.units import parse_unit

_Parsed = TypeVar("_Parsed")
_OUTCOMES = {str(status.word): status for status in Status if status is not Status.PASS}


class Inherited(NamedTuple):
    """Holds the entries of a sealed rule set, and all that was made of them."""

    layers: int  # how many the entries were merged from
    entries: Entries
    contents: Contents
    graph: Graph
    name: str  # under which it is kept

    def parsed(self, section: str, name: str, entry: Node) -> Any:
        """Returns what an entry was parsed to, or None unless it is one of these, unchanged."""
        if self.entries.sections[section].get(name) is not entry:
            return None
        parts = getattr(self.contents, "rules" if section == "defaults" else section)
        return parts.get(READING + name if section == "conditions" else name)


def parse_contents(entries: Entries, faults: Faults, parent: Inherited | None = None) -> Contents:
    """Parses every entry that is not the parent's. A faulty one is noted and left out."""
    words = vocabulary()

    def each(section: str, parse: Callable[[str, Node], _Parsed]) -> dict[str, _Parsed]:
        parsed = {}
        for name, entry in entries.sections[section].items():
            try:
                ready = parent and parent.parsed(section, name, entry)
                parsed[name] = ready or parse(name, entry)
            except InputError as error:
                faults.add(error)
                faults.broken.add(name)
        return parsed

    def check(name: str, entry: Node) -> Check:
        return _check(words.checks[_known_id(name, entry, words.checks)], as_fields(entry))

    def summary(name: str, entry: Node) -> Formula:
        _known_id(name, entry, words.summary)
        return as_formula(entry)

    rules = each(
        "defaults", lambda name, entry: parse_rule(name, as_fields(entry), is_default=True)
    )
    rules |= each("rules", lambda name, entry: parse_rule(name, as_fields(entry), is_default=False))
    by_id = each("conditions", lambda _, entry: _open_default(as_fields(entry)))
    conditions = {READING + name: default for name, default in by_id.items()}
    rules |= {name: _reading(name, default) for name, default in conditions.items()}
    _limit_terms(rules.values())
    return Contents(
        rules=rules,
        scope=each("scope", lambda _, entry: _requirement(as_fields(entry))),
        combinations=each("combinations", lambda _, entry: parse_combination(as_fields(entry))),
        checks={name: _absent_check(kind) for name, kind in words.checks.items()}
        | each("checks", check),
        summary=each("summary", summary),
        conditions=conditions,
    )


def title_of(entry: Fields) -> str:
    """Reads an entry's title, which may be given in several languages."""
    return in_languages(entry["title"]) if "title" in entry else ""


def in_languages(node: Node) -> str:
    """Reads one text, or one for each language."""
    if not isinstance(node, Fields):
        return wording(node)
    text = wording(node["en"])
    text.translations = {language: wording(each).template for language, each in node.items()}
    return text


def _wording(entry: Fields, key: str) -> str:
    return wording(entry[key]) if key in entry else ""


def _known_id(name: str, entry: Node, known: Collection[str]) -> str:
    if name not in known:
        raise InputError(entry.place, f"unknown id {quote(name)}{suggest(name, known)}")
    return name


def _limit_terms(rules: Iterable[Rule]) -> None:
    terms = 0
    for rule in rules:
        terms += sum(formula.size for formula in rule.formulas)
        if terms > limits.RULE_SET_TERMS:
            cause = f"the formulas pass the limit of {limits.RULE_SET_TERMS} terms in all"
            raise InputError(rule.place, cause)


def parse_rule(name: str, entry: Fields, is_default: bool) -> Rule:
    """Reads one entry of `rules` or `defaults`."""
    _check_name(name, entry, is_default)
    if "unit" in entry:
        try:
            parse_unit(entry.text("unit"))
        except ValueError as error:
            raise InputError(entry["unit"].place, str(error)) from None
    form = _one_of(entry, FORMULA_KEYS)
    citation = _citation(entry, Citation())
    assume = _wording(entry, "assume")
    if form == "value":
        formula = as_formula(entry["value"])
        cases = [Case(None, formula, citation, formula.place, assume=assume)]
    elif form == "by":
        cases = _table(entry, citation, assume)
    else:
        cases = [_case(as_fields(case), citation, assume) for case in entry.listed("cases")]
        for case in cases[:-1]:
            if case.when is None:
                raise InputError(case.place, "only the last case may leave out `when`")
    if "step" in entry:
        cases = [replace(case, step=case.step or entry.text("step")) for case in cases]
    return Rule(
        name=name,
        title=title_of(entry),
        unit=entry.text("unit") if "unit" in entry else None,
        cases=tuple(cases),
        citation=citation,
        place=entry.place,
        written_at=entry.get(WRITTEN_AT, entry).place,
        choices=tuple(str(as_text(word)) for word in entry.listed("choices")),
        role=entry.text("role"),
        over_loads=entry.text("over_loads"),
        differs=_wording(entry, "differs"),
        is_default=is_default,
        unbounded="unbounded" in entry and as_flag(entry["unbounded"]),
        iterate_from=as_formula(entry["iterate_from"]) if "iterate_from" in entry else None,
    )


def _check_name(name: str, entry: Fields, is_default: bool) -> None:
    inputs = vocabulary().inputs
    reserved = keyword.iskeyword(name) or name in ("true", "false", *vocabulary().constants)
    if not NAME.fullmatch(name):
        cause = f"{quote(name)} is not a name: use a letter, then letters, digits and _"
    elif reserved or name.startswith(READING):
        cause = f"{quote(name)} is a reserved word"
    elif is_default and name not in inputs:
        cause = f"{quote(name)} is not an input{suggest(name, inputs)}"
    elif not is_default and name in inputs:
        cause = f"{quote(name)} is an input; rename the rule, or move it under `defaults`"
    else:
        return
    raise InputError(entry.place, cause)


def _one_of(entry: Fields, keys: tuple[str, ...]) -> str:
    present = [key for key in keys if key in entry]
    if len(present) != 1:
        raise InputError(entry.place, f"needs exactly one of: {', '.join(keys)}")
    return present[0]


def _citation(entry: Fields, outer: Citation) -> Citation:
    """Reads a citation, taking from the `outer` one what the entry leaves out."""
    citation = Citation(
        clause=entry.text("clause", outer.clause),
        evidence=entry.text("evidence", outer.evidence),
        cite=entry.text("cite", outer.cite),
        doubt=entry.text("doubt", outer.doubt),
    )
    if not citation.evidence:
        entry.require("evidence")
    if citation.evidence in SEEN and not citation.cite:
        cause = f"evidence `{citation.evidence}` needs a `cite`"
        if "cases" in entry:
            cause += "; a file's own does not reach a rule that has a case of other evidence"
        raise InputError(entry.place, cause)
    return citation


def _case(entry: Fields, citation: Citation, assume: str) -> Case:
    form = _one_of(entry, ("value", "choice", *_OUTCOMES))
    result: Formula | Outcome
    if form == "value":
        result = as_formula(entry["value"])
    elif form == "choice":
        result = parse_formula(f'"{entry.text("choice")}"', entry["choice"].place)
    else:
        result = Outcome(_OUTCOMES[form], wording(entry[form]))
    return Case(
        when=as_formula(entry["when"]) if "when" in entry else None,
        result=result,
        citation=_citation(entry, citation),
        place=entry.place,
        step=entry.text("step"),
        label=_wording(entry, "label"),
        assume=_wording(entry, "assume") or assume,
    )


def _table(entry: Fields, citation: Citation, assume: str) -> list[Case]:
    """Reads `by` and `values`, which are short for one case for each word."""
    chooser, values = entry.text("by"), as_fields(entry.require("values"))
    rows: list[tuple[Formula | None, str, Node]] = [
        (parse_formula(f'{chooser} == "{option}"', value.place), option, value)
        for option, value in values.items()
    ]
    rows += [(None, "otherwise", value) for value in entry.listed("otherwise")]
    return [
        Case(test, as_formula(value), citation, value.place, label, assume)
        for test, label, value in rows
    ]


def _requirement(entry: Fields) -> Requirement:
    return Requirement(as_formula(entry["requires"]), entry.text("reason"), entry.text("about"))


def _open_default(entry: Fields) -> OpenDefault:
    ends = [as_quantity(end, "") for end in entry.listed("tried_over")]
    if ends and not 0 <= ends[0] < ends[1] <= limits.READING:
        cause = f"takes two rising numbers from 0 to {limits.READING}"
        raise InputError(entry["tried_over"].place, cause)
    when = as_formula(entry.require("when"))
    is_of_table = any(name.startswith(OF_TABLE) for name in when.given)
    for key in ("forces", "length"):
        if entry.get(key) and not is_of_table:
            cause = f"changes only the {key} of a table, so `when` must ask for "
            raise InputError(entry[key].place, f"{cause}given({OF_TABLE}...)")
    return OpenDefault(
        input=str(as_text(entry.require("input"))),
        assumed=_wording(entry, "assumed"),
        when=when,
        only_if=as_formula(entry["only_if"]) if "only_if" in entry else None,
        tried_over=(ends[0], ends[1]) if ends else None,
        place=entry.place,
        forces=_changed_forces(entry),
        reserve="reserve" in entry and as_flag(entry["reserve"]),
        length=as_formula(entry["length"]) if "length" in entry else None,
    )


def _changed_forces(entry: Fields) -> dict[str, tuple[int, str]]:
    """Reads what a reading puts in the place of each force, such as `{N: -N}`."""
    changed, known = {}, [n for n, e in vocabulary().inputs.items() if e.level is Level.FORCES]
    for name, node in entry.section("forces").allow_only(known).items():
        source = Text.at(as_text(node).removeprefix("-"), node.place)
        changed[name] = (1 if source == node else -1, as_choice(source, known))
    return changed


def _reading(name: str, default: OpenDefault) -> Rule:
    """Makes the rule that stands for a reading until it is taken: false, or its range's start."""
    value = repr(default.tried_over[0]) if default.tried_over else "false"
    citation, place = Citation(evidence="derived"), default.place
    case = Case(None, parse_formula(value, place), citation, place)
    return Rule(name, "", None, (case,), citation, place, place)


def parse_combination(entry: Fields) -> CombinationRule:
    """Reads one entry of `combinations`."""
    entry.require("terms")
    kinds = vocabulary().inputs["combination"].choices
    kind = as_choice(entry["kind"], kinds) if "kind" in entry else STRENGTH
    terms = tuple(
        Term(
            loads=as_formula(term["loads"]),
            factors=tuple(map(as_formula, term.listed("factor"))),
            pick=term.text("pick", "any"),
            needed="needed" in term and as_flag(term["needed"]),
        )
        for term in map(as_fields, entry.listed("terms"))
    )
    return CombinationRule(terms, kind, _citation(entry, Citation()), entry.place)


def _absent_check(kind: CheckKind) -> Check:
    """Stands in for a check that the rule set lacks, as silence must not read as a pass."""
    reason = Message("the rule set has no such check ({check})", check=translatable(kind.title))
    return Check(kind.when, kind.in_service, outcome=Outcome(Status.NOT_COVERED, reason))


def _check(kind: CheckKind, entry: Fields) -> Check:
    if "resistance" not in entry or entry.keys() & _OUTCOMES.keys():
        form = _one_of(entry, ("resistance", "utilization", "not_applicable", "not_covered"))
        if form in _OUTCOMES:
            outcome = Outcome(_OUTCOMES[form], entry.text(form))
            return Check(kind.when, kind.in_service, outcome=outcome)
    if kind.demand is None and entry.keys() & {"resistance", "demand", "factor"}:
        raise InputError(entry.place, "this check has no single force; give its `utilization`")
    return Check(
        when=kind.when,
        in_service=kind.in_service,
        demand=as_formula(entry["demand"]) if "demand" in entry else kind.demand,
        factor=as_formula(entry["factor"]) if "factor" in entry else None,
        resistances=tuple(map(as_formula, entry.listed("resistance"))),
        utilizations=tuple(map(as_formula, entry.listed("utilization"))),
    )
