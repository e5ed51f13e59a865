"""Shows the calculation behind a check or a value, as a page and as a record for JSON."""

import math
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

from crosscode import data
from crosscode.analysis.explain import Derivation, LoadFactor, WorkedExample
from crosscode.analysis.steps.folding import is_bookkeeping
from crosscode.analysis.working import Figure, LimitState, WorkedStep, Working
from crosscode.check.results import CheckResult
from crosscode.language.printer import printed
from crosscode.language.vocabulary import english_title, routine
from crosscode.messages import Message
from crosscode.present.cells import NONE, check_cell, check_title, status_word
from crosscode.present.document import (
    UNBROKEN_SPACE,
    CalculationStep,
    Cell,
    Chapter,
    Document,
    Maths,
    Notes,
    StepLine,
    Table,
)
from crosscode.present.maths.symbols import is_symbolic, symbol
from crosscode.present.maths.typeset import plain_value, quantity, words
from crosscode.present.numbers import Units
from crosscode.present.pages.remarks import conditions, pins, strength_conditions, unread
from crosscode.present.pages.step import StepWriter, cited, in_symbols
from crosscode.present.translation import Language


def explanation_page(explanation: Derivation, units: Units) -> Document:
    """Returns the page of `explain`: the result, then a worked example or the rules as written."""
    say, result = units.language, explanation.result
    if example := explanation.example:
        writer = StepWriter(units, in_symbols(example.rule_set, say))
        steps = list(_worked_example(example, explanation.check, writer))
        data = list(_data(example, explanation, writer))
    else:
        writer = StepWriter(units, lambda name: _by_name(name, say), is_audit=True)
        steps = [
            writer.step(each, _step_title(each, say), _origin(each, explanation))
            for each in explanation.steps
        ]
        data = []
    blocks: list[Table | Notes | Chapter] = [
        Notes(say("Result"), list(_summary(explanation, writer))),
        conditions([(result.code, result.conditions)], say),
        strength_conditions([result], say),
        Notes(say("Pinned by the member file"), pins([result], units)),
        unread([result], say),
        _limit_state_table(explanation, writer),
        Notes(say("Data"), data),
        Chapter(say("Calculation"), steps),
    ]
    title = say(
        "{member} under {code}, revision {revision}",
        member=explanation.member,
        code=result.code,
        revision=result.revision,
    )
    more = say("For more, raise --depth, add --all, or name a rule with --value.")
    if example:
        more = say("--value works one rule, and --all shows every rule with its file and line.")
    is_brief = explanation.steps and not explanation.is_whole
    return Document(title, blocks, more if is_brief else "", say)


def _worked_example(
    example: WorkedExample, check: CheckResult | None, writer: StepWriter
) -> Iterator[CalculationStep]:
    """Yields each step with its rule's name and what it assumes, and then the check's ratio."""
    say = writer.units.language
    for worked in example.decision.steps:
        step, case = writer.deciding(worked), worked.step.case
        remarks = []
        if case and case.assume and case.assume not in routine("texts"):
            remarks.append(StepLine(f"{say('Assumed')}: {say(case.assume)}"))
        if worked.citation.doubt:
            remarks.append(StepLine(f"{say('Doubt')}: {say(worked.citation.doubt)}"))
        citation = (
            "" if is_bookkeeping(worked.citation) and not worked.step.is_given else step.citation
        )
        lines = (*step.lines, *remarks)
        yield replace(step, title=f"{step.title} [{step.rule}]", citation=citation, lines=lines)
    if check and check.utilization is not None:
        ratio, figure = example.decision.ratio, check_cell(check, say, mark=False)
        sides = writer.sides(ratio) if ratio and ratio.figures.keys() - {ratio.formula.tree} else ()
        bound = "> 1" if check.status == "fail" else "≤ 1"
        last = words(f"{figure} {bound}")
        line = StepLine(
            "", (words(say("utilization")), *sides, last), status_word(check.status, say)
        )
        yield CalculationStep(check_title(check.check, say), "", (line,), status=check.status)


def _data(example: WorkedExample, explanation: Derivation, writer: StepWriter) -> Iterator[str]:
    """Lists the inputs that the steps use, by where they come from."""
    say, by_origin = writer.units.language, dict[str, list[str]]()
    assumed = {each.rule: each.text for each in explanation.result.assumptions}
    for name, figure in example.data.items():
        origin = say(explanation.origins.get(name) or assumed.get(name) or Message("derived"))
        stated = f"{writer.named(name).text} = {quantity(figure, writer.units).text}"
        by_origin.setdefault(origin, []).append(stated.replace(" ", UNBROKEN_SPACE))
    for origin, stated_values in by_origin.items():
        yield f"{say.separator.join(stated_values)}: {origin}."


def _origin(worked: WorkedStep, explanation: Derivation) -> str:
    return "" if worked.load else explanation.origins.get(worked.step.rule.name, "")


def _by_name(name: str, say: Language) -> Maths:
    """Shows a name as the rule set spells it, or as its symbol where it has one."""
    return Maths(name, symbol(name, say)) if is_symbolic(name) else words(name)


def _step_title(worked: WorkedStep, say: Language) -> str:
    name = worked.step.rule.name
    subject = say("{name} for load {load}", name=name, load=worked.load) if worked.load else name
    return ": ".join(filter(None, [subject, say(english_title(name, worked.step.rule))]))


def _summary(explanation: Derivation, writer: StepWriter) -> Iterator[str]:
    units, say, result = writer.units, writer.units.language, explanation.result
    if explanation.check:
        if result.conditions:  # they are the member's, and may concern another check
            yield f"{say('Verdict')}: {say('pass if')}."
        yield f"{check_title(explanation.check.check, say)}: {_verdict(explanation.check, say)}"
    elif explanation.steps:
        last, under = explanation.steps[-1], _under(explanation.combination, say)
        yield f"{last.step.rule.name} = {quantity(last.figure, units).text}{under}."
    else:
        yield f"{say(result.status.replace('_', ' '))}: {say(result.reason or '')}."
    if explanation.steps and explanation.combination_citation:
        factors = say.separator.join(_factor(each, writer) for each in explanation.load_factors)
        yield f"{say('Load factors')}: {factors}. {cited(explanation.combination_citation, say)}."
    if explanation.next_combination:
        verdict = _verdict(explanation.next_combination, say)
        yield f"{say('Runner-up combination')}: {verdict}"
    if other := explanation.next_check:
        rank = say("Governing check") if other == result.governing else say("Runner-up check")
        yield f"{rank}: {check_title(other.check, say)}: {_verdict(other, say)}"


def _factor(factor: LoadFactor, writer: StepWriter) -> str:
    say, rule = writer.units.language, writer.symbolic(factor.working.formula.tree).text
    text = say("{load} by {rule}", load=factor.load, rule=rule)
    if (figure := say.decimal(f"{abs(factor.factor):g}")) != rule:
        text += f" = {figure}"
    return f"{text} {say('reversed')}" if factor.factor < 0 else text


def _under(combination: str | None, say: Language) -> str:
    if not combination:
        return ""
    return " " + say("under {combination}", combination=say.combination(combination))


def _verdict(check: CheckResult, say: Language) -> str:
    figure = "" if check.utilization is None else f", {check_cell(check, say, mark=False)}"
    between = ""
    if check.segment:
        start, end = (say.decimal(f"{position / 1000:g}") for position in check.segment)
        between = ", " + say("from {start} to {end} m", start=start, end=end)
    reason = f" ({say(check.reason)})" if check.reason else ""
    status = say(check.status.replace("_", " "))
    return f"{status}{figure}{_under(check.combination, say)}{between}{reason}."


def _limit_state_table(explanation: Derivation, writer: StepWriter) -> Table:
    """Tabulates the limit states: in an audit by their rules, and else by a resistance's symbol."""
    units, say = writer.units, writer.units.language

    def row(state: LimitState) -> list[Cell | str]:
        sign = writer.named(state.name).text if state.figure.unit else NONE
        return [
            say(state.result.limit_state or NONE),
            state.name if writer.is_audit else sign,
            say.clause(state.result.clause or NONE),
            quantity(state.figure, units).text if state.figure.unit else NONE,
            Cell(check_cell(state.result, say), status=state.result.status),
            say("controls") if state.controls else "",
        ]

    title = say("Limit states")
    if explanation.demand:
        title += ", " + say("against {demand}", demand=quantity(explanation.demand, units).text)
    if explanation.factor:
        factor = quantity(explanation.factor, units).text
        title += ", " + say("each resistance times {factor}", factor=factor)
    headers = [say("Limit state"), say("Rule") if writer.is_audit else say("Symbol")]
    headers += [say("Clause"), say("Resistance"), say("Utilization"), ""]
    example = explanation.example
    rows = list(map(row, example.decision.limit_states if example else explanation.limit_states))
    return Table(title, headers, rows, numeric=frozenset([3, 4]), wrap_first=frozenset([0, 2]))


def explanation_record(explanation: Derivation) -> dict[str, Any]:
    """Returns the same for JSON, in N and mm. Each `substituted` gives its value in full."""
    result = explanation.result

    def checked(check: CheckResult | None) -> dict[str, Any] | None:
        return asdict(check) if check else None

    return {
        "member": explanation.member,
        **{key: getattr(result, key) for key in ("code", "revision", "hash", "status", "reason")},
        "conditions": list(map(asdict, result.conditions)),
        "combination": explanation.combination,
        "check": checked(explanation.check),
        "next_check": checked(explanation.next_check),
        "next_combination": checked(explanation.next_combination),
        "load_factors": {factor.load: factor.factor for factor in explanation.load_factors},
        "limit_states": [
            {"name": state.name, **_value(state.figure), "controls": state.controls}
            | {key: getattr(state.result, key) for key in ("status", "utilization", "clause")}
            for state in explanation.limit_states
        ],
        "pinned": [asdict(pin) for pin in result.pinned],
        "steps": [
            _step_record(step) | {"origin": _origin(step, explanation) or None}
            for step in explanation.steps
        ],
    }


def _exact(figure: Figure) -> str:
    """Writes a value in full, so that a formula with it can be run again."""
    value = figure.value
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else f'"{value}"'
    return "(0 / 0)" if value is None else "(1 / 0)" if math.isinf(value) else repr(value)


def _value(figure: Figure) -> dict[str, Any]:
    is_infinite = isinstance(figure.value, float) and math.isinf(figure.value)
    return {"value": None if is_infinite else figure.value, "unit": figure.unit}


def _working_record(working: Working | None) -> dict[str, str | None]:
    if working is None:
        return {"formula": None, "substituted": None}
    values = {node: plain_value(_exact(figure)) for node, figure in working.figures.items()}
    tree = working.formula.tree
    return {"formula": printed(tree), "substituted": printed(tree, values.get)}


def _step_record(worked: WorkedStep) -> dict[str, Any]:
    step = worked.step
    return {
        "name": step.rule.name,
        "title": step.rule.title,
        "load": worked.load or None,
        **_value(worked.figure),
        "reason": worked.reason or None,
        "given": step.is_given,
        **{key: text or None for key, text in asdict(worked.citation).items()},
        "file": data.shown(worked.place.file),
        "line": worked.place.line,
        "branch": (step.case and step.case.label) or None,
        "condition": _working_record(worked.condition) if worked.condition else None,
        "failed": [
            {"branch": label or None, **_working_record(test)} for label, test in worked.failed
        ],
        **_working_record(worked.working),
        "extremes": [
            {
                "function": contest.function,
                "margin": contest.margin,
                "candidates": [{"formula": printed(n), **_value(f)} for n, f in contest.candidates],
            }
            for contest in (worked.working.contests if worked.working else ())
        ],
    }
