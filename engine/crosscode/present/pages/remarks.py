"""Words the remarks that go with the tables of several pages."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from crosscode.check.results import CodeResult, PassCondition
from crosscode.language.model import RuleSet
from crosscode.language.vocabulary import routine, vocabulary
from crosscode.member.model import Assumption, Caveat, Member, Setting
from crosscode.present.cells import capitalized, check_title, in_sentence, title_in
from crosscode.present.document import Notes
from crosscode.present.maths.symbols import has_short_symbol, plain_symbol
from crosscode.present.numbers import Units, spelled, utilization
from crosscode.present.translation import Language

_Results = Sequence[CodeResult]


def disclaimer(say: Language) -> str:
    """Returns the footer of every page of results."""
    return say(
        "The rule sets were written from secondary sources. They do not replace the standards or "
        "an engineer's judgement."
    )


class ConditionLine(NamedTuple):
    """Words one condition, with what each code gives under the other reading."""

    assumed: str
    key: str
    results: str


def condition_lines(
    by_code: Iterable[tuple[str, Sequence[PassCondition]]], say: Language
) -> list[ConditionLine]:
    """Returns each condition once, however many codes have it."""
    fares: dict[tuple[str, str], list[str]] = {}
    for code, listed in by_code:
        for each in listed:
            figure = say("does not pass")
            if each.otherwise is not None:
                figure = say.decimal(utilization(each.otherwise, failed=True))
            fares.setdefault((say(each.assumed), each.input), []).append(f"{code} {figure}")
    return [
        ConditionLine(capitalized(assumed), key, "; ".join(results))
        for (assumed, key), results in fares.items()
    ]


def conditions(by_code: Iterable[tuple[str, Sequence[PassCondition]]], say: Language) -> Notes:
    """Lists each condition once, with the key that settles it and each code's other result."""
    items = [
        say("{assumed}; settle it with `{key}`. Otherwise: {results}.", **line._asdict())
        for line in condition_lines(by_code, say)
    ]
    return Notes(say("It passes only if"), items)


def strength_conditions(results: _Results, say: Language) -> Notes:
    """Lists what strength rests on, where only a check in service keeps a member from passing."""
    found = conditions(((result.code, result.strength_conditions) for result in results), say)
    return Notes(say("Its strength is enough only if"), found.items)


def caveats(results: _Results, say: Language) -> Notes:
    """Lists what is likely a slip in the member file."""
    found = (each for result in results for each in result.assumptions if isinstance(each, Caveat))
    items = dict.fromkeys(sentence("", say(each.text)) for each in found)
    return Notes(say("Check the member file"), list(items))


def unread(results: _Results, say: Language) -> Notes:
    """Lists the keys that were given in vain, with the codes that have no use for them."""
    codes_of: dict[tuple[str, ...], list[str]] = {}
    for result in results:
        if result.unread:
            codes_of.setdefault(result.unread, []).append(result.code)
    items = [f"{', '.join(codes)}: {', '.join(keys)}." for keys, codes in codes_of.items()]
    return Notes(say("Given, but read by no rule of the code"), items)


def gaps(results: _Results, say: Language) -> list[str]:
    """Says why each code or check that has no number has none."""
    items = []
    for result in results:
        if result.governing is None:
            items.append(f"{result.code}: {say(result.reason or '')}.")
            continue
        by_reason: dict[str, list[str]] = {}
        for check in result.checks.values():
            if check.reason and check.status != "not_applicable":
                title = in_sentence(check_title(check.check, say))
                by_reason.setdefault(say(check.reason), []).append(title)
        items += [f"{result.code}, {'; '.join(t)}: {reason}." for reason, t in by_reason.items()]
    return items


def pins(results: _Results, units: Units) -> list[str]:
    """Lists the pinned values, and says which of them no check used."""
    return [
        f"{result.code}: {_statement(pin.name, pin.value, pin.unit, units)}"
        + ("." if pin.used else f", {units.language('which no check used')}.")
        for result in results
        for pin in result.pinned
    ]


def held_pins(member: Member, say: Language) -> list[str]:
    """Returns the warning, if the member has pins, that they do not follow what is varied."""
    names = ", ".join(dict.fromkeys(pin.name for pin in member.pins))
    return [say("Pinned values are held: {names}.", names=names)] if names else []


def under_imposed(title: str, imposed: str | None, say: Language) -> str:
    """Adds to a title the combination that replaces every code's own, if there is one."""
    if not imposed:
        return title
    under = say("all codes under {combination}", combination=say.combination(imposed))
    return f"{title}, {under}"


def segments(results: _Results, units: Units) -> list[str]:
    """Lists the governing segments between braces, each with its codes."""
    codes_of: dict[tuple[float, float], list[str]] = {}
    for result in results:
        if result.strength and result.strength.segment:
            codes_of.setdefault(result.strength.segment, []).append(result.code)
    return [f"{', '.join(codes)}: {stretch(each, units)}." for each, codes in codes_of.items()]


def stretch(segment: tuple[float, float], units: Units) -> str:
    """Returns where a segment starts and ends."""
    start, end = units.number(segment[0], "mm"), spelled(segment[1], "mm", units)
    return units.language("{start} to {end}", start=start, end=end)


def assumptions(
    results: _Results,
    units: Units,
    idle: Collection[tuple[str, str]] | None = None,
    rule_sets: Sequence[RuleSet] = (),
) -> list[str]:
    """Lists each assumption once, naming its codes unless it holds under all.

    With `idle`, the list is brief, and leaves out those of which that has the name and the text.
    It then names a rule as an engineer would, by what `rule_sets` say of it.
    """
    say, is_brief = units.language, idle is not None
    labels = _short_labels(results) if is_brief else {r.code: r.code for r in results}
    met = [each for result in results for each in result.assumptions]
    differing = [
        rule
        for rule in (routine("by_code") if is_brief else ())
        if len({each.text for each in met if each.rule == rule}) > 1
    ]
    by_id = {rule_set.id: rule_set for rule_set in rule_sets}
    called: dict[tuple[str, str], str] = {}  # as by the first code, so that it is said once for all
    codes_of: dict[tuple[str, str], list[str]] = {}
    for result in results:
        for each in result.assumptions:
            is_idle = (each.name, each.text) in (idle or ()) or each.rule in differing
            if not (is_idle or isinstance(each, Caveat)):  # which stands under the verdict
                if (name := called.get((each.name, each.text))) is None:
                    name = called[each.name, each.text] = _called(each, by_id.get(result.code), say)
                key = (_subject(each, name, units, is_brief), say(each.text))
                codes_of.setdefault(key, []).append(labels[result.code])
    statements: dict[tuple[str, str], list[str]] = {}
    for (said, text), codes in codes_of.items():
        under = "" if len(codes) == len(results) else f" ({', '.join(codes)})"
        statements.setdefault((under, text), []).append(said)
    ordered = sorted(statements.items(), key=lambda item: bool(item[0][0]))
    items = [sentence(say.separator.join(filter(None, s)), t + u) for (u, t), s in ordered]
    text = say("not given, so each code takes the loads that the table names for it")
    return items + [sentence(vocabulary().inputs[rule].field, text) for rule in differing]


def _short_labels(results: _Results) -> dict[str, str]:
    """Names each code without its edition, unless another edition of it is there too."""
    names = {result.code: result.code.partition(":")[0] for result in results}
    counts = Counter(names.values())
    return {code: name if counts[name] == 1 else code for code, name in names.items()}


def _subject(assumption: Assumption, name: str, units: Units, is_brief: bool) -> str:
    """Says what is assumed. In brief, it leaves out what the text or a table says already."""
    value, unit = assumption.value, assumption.unit
    if is_brief and assumption.text in routine("whole_sentences"):
        return ""
    if not is_brief or value is None:
        return _statement(name, value, unit, units)
    load = assumption.name.removesuffix(f".{assumption.rule}")
    if load != assumption.name and assumption.rule not in vocabulary().inputs:  # so it is no key
        return f"{units.language('Load')} {load} ({spelled(value, unit, units, digits=4)})"
    if assumption.rule in routine("tabulated"):
        return vocabulary().inputs[assumption.rule].field or name
    return f"{name} = {spelled(value, unit, units, digits=4)}"


def _called(assumption: Assumption, rule_set: RuleSet | None, say: Language) -> str:
    """Returns the key that a member file would state, or else a rule's symbol or its title."""
    name, entry = assumption.rule, vocabulary().inputs.get(assumption.rule)
    if rule_set is None or name != assumption.name or (entry and entry.field):
        return _key_for_the_reader(assumption)
    if isinstance(assumption.value, float) and has_short_symbol(name, rule_set.symbols):
        return plain_symbol(name, say, rule_set.symbols)
    title = title_in(rule_set, name, say)
    return f"{title} [{name}]" if isinstance(assumption.value, str) else title  # to pin another


def _key_for_the_reader(assumption: Assumption) -> str:
    """Returns an assumption's name, after its block where a load has a key of the same name."""
    inputs = vocabulary().inputs
    own = inputs[assumption.rule].field if assumption.rule in inputs else ""
    is_shared = any(each.field == f"loads.{assumption.name}" for each in inputs.values())
    return own if own and is_shared else assumption.name


def sentence(subject: str, text: str) -> str:
    """Says what is assumed of a subject, or a text alone where that names its own."""
    return f"{subject}: {text}." if subject else f"{capitalized(text)}."


def _statement(name: str, value: Setting | None, unit: str, units: Units) -> str:
    return name if value is None else f"{name} = {spelled(value, unit, units)}"
