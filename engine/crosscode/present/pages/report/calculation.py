"""Writes one code's calculation in full: every rule from the loads to each utilization."""

from collections.abc import Mapping, Sequence

from crosscode.analysis.steps.deciding import design_value
from crosscode.analysis.steps.folding import formula_of
from crosscode.analysis.working import Figure, LimitState, judged_limit_states, named_figure
from crosscode.check.assess import controlling
from crosscode.check.results import CheckResult, CodeResult
from crosscode.check.run import Run
from crosscode.evaluate.checks import shared_formulas
from crosscode.frozen import frozen
from crosscode.language.formula import Formula, parse_formula
from crosscode.language.printer import printed
from crosscode.language.vocabulary import vocabulary
from crosscode.present.cells import NONE, check_cell, check_title, status_word
from crosscode.present.document import (
    CalculationStep,
    Cell,
    Chapter,
    FigureOrigin,
    Maths,
    StepLine,
    Table,
)
from crosscode.present.maths import boxes
from crosscode.present.maths.boxes import Atom
from crosscode.present.maths.symbols import symbol
from crosscode.present.maths.typeset import operator, quantity
from crosscode.present.numbers import Units
from crosscode.present.pages.remarks import stretch
from crosscode.present.pages.report.worksheet import Worksheet
from crosscode.present.pages.step import clause_of
from crosscode.present.translation import Language

_FORCES = ("N", "Mx_acting", "My_acting", "Vy_acting", "Vx_acting", "torsion.T_acting")


@frozen
class Calculation:
    """Holds one code's chapter, and the anchors by which the tables link to it."""

    chapter: Chapter
    anchors: Mapping[FigureOrigin, str]


def calculation(result: CodeResult, sheet: Worksheet) -> Calculation:
    """Works each check that applies, then the tables' other values."""
    say, ran, prefix = sheet.units.language, sheet.ran, sheet.prefix
    rows, parts, anchors = ran.worst_rows, [], {}
    for name, check in result.checks.items():
        if check.status == "not_applicable":
            continue
        step = _conclusion(sheet, check, rows[name], f"{prefix}-{name}-result")
        anchors[FigureOrigin(result.code, "check", name)] = step.anchor
        title = check_title(name, say)
        if check == result.governing:
            title = f"{title} ({say('governs')})"
        parts.append(Chapter(title, [*sheet.take(), step], f"{prefix}-{name}"))
    anchors |= _write_table_values(sheet, result, ran.reporting_row)
    parts.append(Chapter(say("Other values in the tables"), sheet.take(), f"{prefix}-values"))
    return Calculation(Chapter(code_title(result, say), parts, prefix), anchors)


def code_title(result: CodeResult, say: Language) -> str:
    """Returns a code's title, with its id unless that says the same."""
    repeats_the_id = result.title.replace(" ", "").lower() == result.code
    return say(result.title) if repeats_the_id else f"{say(result.title)} ({result.code})"


def _conclusion(sheet: Worksheet, check: CheckResult, row: int, anchor: str) -> CalculationStep:
    """Returns the step that ends a check, and writes those that it rests on to the sheet."""
    say, ran = sheet.units.language, sheet.ran
    definition = ran.rule_set.contents.checks[check.check]
    states = list(judged_limit_states(ran, check.check, row))
    names = [name for each in shared_formulas(definition) if states for name in each.names]
    names += [state.name for state in states]
    return CalculationStep(
        anchor=anchor,
        title=f"{check_title(check.check, say)}: {status_word(check.status, say)}",
        citation=_citation(check, say),
        lines=(_situation(check, sheet.units), _utilization(sheet, check, row)),
        uses=(_write_combination(sheet, row), *sheet.follow(names, ran.evaluation, row)),
        table=_limit_states(states, say) if states[1:] else None,
        status=check.status,
    )


def _citation(check: CheckResult, say: Language) -> str:
    parts = [say(check.limit_state or ""), clause_of(check.clause or "", say)]
    if check.evidence in ("recalled", "pinned"):
        parts.append(say(check.evidence))
    return "; ".join(filter(None, parts))


def _situation(check: CheckResult, units: Units) -> StepLine:
    say = units.language
    text = f"{say('Combination')}: {say.combination(check.combination or NONE)}."
    if check.segment:
        text += f" {say('Segment')}: {stretch(check.segment, units)}."
    return StepLine(text)


def _utilization(sheet: Worksheet, check: CheckResult, row: int) -> StepLine:
    say, ran = sheet.units.language, sheet.ran
    definition = ran.rule_set.contents.checks[check.check]
    state = controlling(ran, check.check, row)
    if check.utilization is None or state is None:
        return StepLine(say.heading(check.reason or "") + ".")
    if (demand := definition.demand) and state in definition.resistances:
        acting = f"abs({demand.text})" if ran.evaluation.raw(demand)[row] < 0 else demand.text
        ratio = f"({acting}) / ({printed(design_value(definition.factor, state.tree))})"
        sides: Sequence[Maths] = sheet.sides(parse_formula(ratio, state.place), ran.evaluation, row)
    else:
        sides = sheet.sides(state, ran.evaluation, row)[:1]
    return StepLine(f"{say('Utilization')}:", (*sides, against_unity(check, say)))


def against_unity(check: CheckResult, say: Language) -> Maths:
    """Returns a check's utilization, compared with 1."""
    figure, fails = check_cell(check, say, mark=False), check.status == "fail"
    box = boxes.row(Atom("number", figure), operator(">" if fails else "≤"), Atom("number", "1"))
    return Maths(f"{figure} > 1" if fails else f"{figure} ≤ 1", box)


def _limit_states(states: list[LimitState], say: Language) -> Table:
    def cells(state: LimitState) -> list[Cell | str]:
        alone = state.result
        figure = Cell(check_cell(alone, say), status=alone.status, governs=state.controls)
        return [say(alone.limit_state or NONE), say.clause(alone.clause or NONE), figure]

    headers = [say("Limit state"), say("Clause"), say("Utilization")]
    return Table("", headers, list(map(cells, states)), frozenset([2]))


def _write_combination(sheet: Worksheet, row: int) -> str:
    """Writes the row's load factors and the forces that they give, and returns the anchor."""
    ran, units, say = sheet.ran, sheet.units, sheet.units.language
    combination, lines = ran.combination(row), []
    uses: list[str] = []
    for case, formula in sorted(combination.formulas, key=lambda pair: pair[0]):
        assert ran.combiner is not None
        uses += sheet.follow(formula.names, ran.combiner.evaluation, case, case)
        factor = combination.factors[case]
        sides = sheet.sides(formula, ran.combiner.evaluation, case)
        worked = (*sides, quantity(Figure(abs(factor), ""), units))
        lead = f"{say('Load')} {ran.member.cases[case].name}:"
        lines.append(StepLine(lead, worked, say("reversed") if factor < 0 else ""))
    for name in _FORCES:
        if (figure := named_figure(ran.evaluation, name, row)).value:
            lines.append(
                StepLine(
                    "",
                    (Maths(name, symbol(name, say, ran.rule_set.symbols)), quantity(figure, units)),
                )
            )
    rule = ran.rule_set.contents.combinations.get(combination.rule)
    title = f"{say('Combination')}: {say.combination(ran.label(row))}"
    citation = sheet.cite(rule.citation, say) if rule else ""
    return sheet.write(CalculationStep(title, citation, tuple(lines), tuple(uses)))


def _write_table_values(sheet: Worksheet, result: CodeResult, row: int) -> dict[FigureOrigin, str]:
    """Finds or writes the step behind each value and resistance in the summary tables."""
    say, summary = sheet.units.language, sheet.ran.rule_set.contents.summary
    forces, *others = vocabulary().tables
    combination = _write_combination(sheet, row)
    anchors = {FigureOrigin(result.code, "value", name): combination for name in forces.values}
    for table in others:
        for name, column in table.values.items():
            if (value := result.values[name]) is not None:
                title = f"{say(table.title)}: {say(column.title)}"
                anchor = _write(sheet, title, summary[name], Figure(value, column.unit), row)
                anchors[FigureOrigin(result.code, "value", name)] = anchor
    for name, kind in vocabulary().checks.items():
        if (value := result.resistances.get(kind.resistance_key)) is not None:
            title = f"{say('Design resistance')} {kind.resistance_key}"
            formula = _least_resistance(sheet.ran, name, row)
            anchor = _write(sheet, title, formula, Figure(value, kind.unit), row)
            anchors[FigureOrigin(result.code, "resistance", kind.resistance_key)] = anchor
    return anchors


def _least_resistance(ran: Run, check: str, row: int) -> Formula:
    definition = ran.rule_set.contents.checks[check]
    names = [each.text for each in definition.resistances if ran.evaluation.raw(each)[row] > 0]
    least = f"min({', '.join(names)})" if names[1:] else names[0]
    tree = parse_formula(least, definition.resistances[0].place).tree
    return formula_of(design_value(definition.factor, tree))


def _write(sheet: Worksheet, title: str, formula: Formula, figure: Figure, row: int) -> str:
    """Returns the anchor of a formula's step, which is the rule's own if it only names one."""
    say, evaluation = sheet.units.language, sheet.ran.evaluation
    uses = sheet.follow(formula.names, evaluation, row)
    if uses and formula.text in evaluation.rules:
        return uses[0]
    worked = (*sheet.sides(formula, evaluation, row), quantity(figure, sheet.units))
    source = "" if uses else say("From the member's data and the assumptions")
    return sheet.write(CalculationStep(title, source, (StepLine("", worked),), uses))
