"""Shows what a report rests on: assumptions, pinned values, and the evidence for the rules."""

from collections.abc import Collection, Sequence

from crosscode.check.results import CodeResult
from crosscode.language.model import RuleSet
from crosscode.language.vocabulary import routine, vocabulary
from crosscode.member.model import Assumption, Caveat
from crosscode.present.cells import in_sentence, title_in, yes_or_no
from crosscode.present.document import Cell, Element, Notes, Table
from crosscode.present.numbers import Units
from crosscode.present.pages.remarks import sentence
from crosscode.present.pages.report.member import symbol_cell, value_and_unit
from crosscode.present.translation import Language

_DIGITS = 4
_HASH_LENGTH = 12

_Results = Sequence[CodeResult]
_RuleSets = Sequence[RuleSet]


def assumption_table(results: _Results, rule_sets: _RuleSets, units: Units) -> Table:
    """Tabulates each assumption once, those that hold under the most codes first."""
    say = units.language
    codes_of: dict[tuple[Cell | str, ...], list[str]] = {}
    for result, rule_set in zip(results, rule_sets, strict=True):
        for assumption in result.assumptions:
            codes_of.setdefault(_described(assumption, rule_set, units), []).append(result.code)
    everyone = [result.code for result in results if result.combinations_checked]
    rows = [
        [*cells, _codes(codes, everyone, say)]
        for cells, codes in sorted(codes_of.items(), key=lambda item: -len(item[1]))
    ]
    headers = [say("Quantity"), say("Symbol"), say("Value"), say("Unit"), say("Why"), say("Codes")]
    return Table(say("Assumptions"), headers, rows, frozenset([2]))


def assumption_notes(
    results: _Results, rule_sets: _RuleSets, idle: Collection[tuple[str, str]], units: Units
) -> Notes:
    """Lists the assumptions but for the `idle` ones, with those for the same reason together."""
    say, everyone = units.language, [r.code for r in results if r.combinations_checked]
    codes_of: dict[tuple[str, str], list[str]] = {}
    for result, rule_set in zip(results, rule_sets, strict=True):
        for each in result.assumptions:
            if (each.name, each.text) not in idle and not isinstance(each, Caveat):
                key = (_subject(each, rule_set, units), say(each.text))
                codes_of.setdefault(key, []).append(result.code)
    subjects: dict[tuple[str, str], list[str]] = {}
    for (subject, why), codes in sorted(codes_of.items(), key=lambda item: -len(item[1])):
        under = "" if len(set(codes)) == len(everyone) else f" ({_codes(codes, everyone, say)})"
        subjects.setdefault((why, under), []).append(subject)
    items = [
        sentence("; ".join(filter(None, said)), why + under)
        for (why, under), said in subjects.items()
    ]
    return Notes(say("Assumptions"), items)


def _subject(assumption: Assumption, rule_set: RuleSet, units: Units) -> str:
    """Returns what is assumed: a symbol with its value if it is an input's, and else in words."""
    title, *cells, _ = _described(assumption, rule_set, units)
    sign, *value = (cell.text if isinstance(cell, Cell) else cell for cell in cells)
    if assumption.text in routine("whole_sentences"):
        return ""
    if assumption.value is None:
        return str(title)
    is_input = sign and (assumption.rule or assumption.name) in vocabulary().inputs
    said = " ".join(filter(None, value))
    return f"{sign} = {said}" if is_input else f"{title} ({said})"


def pin_table(results: _Results, rule_sets: _RuleSets, units: Units) -> Table:
    """Tabulates each code's pinned values, and whether a check used them."""
    say = units.language
    rows = [
        [
            result.code,
            title_in(rule_set, pin.name, say),
            symbol_cell(pin.name, pin.value, units),
            *value_and_unit(pin.value, pin.unit, units),
            yes_or_no(pin.used, say),
        ]
        for result, rule_set in zip(results, rule_sets, strict=True)
        for pin in result.pinned
    ]
    headers = [say("Code"), say("Quantity"), say("Symbol"), say("Value"), say("Unit"), say("Used")]
    return Table(say("Pinned values"), headers, rows, frozenset([3]))


def evidence_blocks(results: _Results, rule_sets: _RuleSets, say: Language) -> list[Element]:
    """Returns each rule set's revision, its governing rules that are only recalled, and a key."""
    rows: list[list[Cell | str]] = [
        [r.code, say(r.title), Cell(str(r.revision), r.revision), r.hash[:_HASH_LENGTH]]
        for r in results
    ]
    headers = [say("Code"), say("Title"), say("Revision"), say("Hash of the rules")]
    recalled = [
        f"{result.code}: {'; '.join(_recalled(result, rule_set, say))}."
        for result, rule_set in zip(results, rule_sets, strict=True)
        if result.recalled
    ]
    kinds = [
        say("standard: the standard's own text was read."),
        say("source: a book, lecture, thesis or manual shows the rule."),
        say("corroborated: independent public sources agree on it."),
        say("program: one public implementation has it."),
        say("recalled: written from memory. Check it against the standard."),
        say("derived: mechanics or bookkeeping, with no claim about a standard."),
    ]
    return [
        Table(say("Rule sets"), headers, rows, frozenset([2])),
        Notes(say("Rules behind the governing check that are only recalled"), recalled),
        Notes(say("The evidence that each step states"), kinds),
    ]


def revision_notes(results: _Results, rule_sets: _RuleSets, say: Language) -> Notes:
    """Names each rule set's revision, and its governing rules that are only recalled."""
    items = []
    for result, rule_set in zip(results, rule_sets, strict=True):
        text = say(
            "{code}: revision {revision} of the rule set, hash {hash}.",
            code=result.code,
            revision=result.revision,
            hash=result.hash[:_HASH_LENGTH],
        )
        if result.recalled:
            rules = "; ".join(_recalled(result, rule_set, say))
            text += " " + say("Only recalled, behind the governing check: {rules}.", rules=rules)
        items.append(text)
    key = say("A step marked “recalled” was written from memory. Check it against the standard.")
    return Notes(say("Rule sets"), [*items, key], is_fine_print=True)


def _codes(codes: list[str], everyone: list[str], say: Language) -> str:
    """Names the codes in the fewest words."""
    others = [code for code in everyone if code not in codes]
    if not others:
        return say("all")
    is_shorter = len(others) + 1 < len(codes)
    return say("all but {codes}", codes=", ".join(others)) if is_shorter else ", ".join(codes)


def _described(assumption: Assumption, rule_set: RuleSet, units: Units) -> tuple[Cell | str, ...]:
    say = units.language
    load, _, key = assumption.name.rpartition(".")
    settling = [default.input for default in rule_set.contents.conditions.values()]
    if assumption.name in (*rule_set.contents.rules, *settling):  # the point is part of the name
        load, key = "", assumption.name
    name = _name_of(key, bool(load), rule_set)
    title = say("Cross-section") if key == "section" else title_in(rule_set, name, say)
    if load:
        title = f"{say('Load')} {load}: {in_sentence(title)}"
    value = value_and_unit(assumption.value, assumption.unit, units, _DIGITS)
    return title, symbol_cell(name, assumption.value, units), *value, say.heading(assumption.text)


def _name_of(key: str, of_load: bool, rule_set: RuleSet) -> str:
    """Returns the name of an input that an assumption calls by its key in the member file."""
    inputs = vocabulary().inputs
    if key in rule_set.contents.rules:
        return key
    fitting = [
        name
        for name, entry in inputs.items()
        if entry.field.rpartition(".")[2] == key and entry.field.startswith("loads.") == of_load
    ]
    return min(fitting, key=lambda name: name not in rule_set.contents.rules, default=key)


def _recalled(result: CodeResult, rule_set: RuleSet, say: Language) -> list[str]:
    titles = (
        title_in(rule_set, name, say) if name in rule_set.contents.rules else say("Combination")
        for name in result.recalled
    )
    return list(dict.fromkeys(map(in_sentence, titles)))
