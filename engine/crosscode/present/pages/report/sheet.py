"""Writes one code's part of a calculation sheet: each check in the steps that decide it."""

import ast
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from crosscode.analysis.steps.algebra import names_in
from crosscode.analysis.steps.deciding import (
    DecidingStep,
    Decision,
    Shown,
    StepKey,
    deciding_steps,
)
from crosscode.analysis.steps.folding import formula_of
from crosscode.analysis.steps.order import in_working_order
from crosscode.analysis.working import Figure, Working, figure_of, named_figure
from crosscode.check.results import CheckResult, CodeResult
from crosscode.check.run import Run
from crosscode.errors import Place
from crosscode.language.kinds import Quantity
from crosscode.language.model import Citation, Level
from crosscode.language.vocabulary import vocabulary
from crosscode.member.model import Setting
from crosscode.present.cells import (
    capitalized,
    check_cell,
    check_title,
    in_sentence,
    status_word,
    title_in,
)
from crosscode.present.document import (
    UNBROKEN_SPACE,
    CalculationStep,
    Chapter,
    FigureOrigin,
    Maths,
    StepLine,
)
from crosscode.present.maths.boxes import Atom, Row, width
from crosscode.present.maths.typeset import Typesetter, chained, quantity, usual_symbol, words
from crosscode.present.numbers import Units
from crosscode.present.pages.remarks import stretch
from crosscode.present.pages.report.calculation import Calculation, against_unity, code_title
from crosscode.present.pages.report.data import line_of_facts
from crosscode.present.pages.report.forces import force_line
from crosscode.present.pages.step import StepWriter, in_symbols
from crosscode.present.translation import Language

_SHORT = 36  # characters of mathematics


class CodeSheet:
    """Writes the checks of one run in turn. `stated` are the inputs that the sheet has shown.

    It has named the `ambiguous` ones in words, and not by their usual symbols.
    """

    def __init__(
        self,
        ran: Run,
        prefix: str,
        units: Units,
        cite: Callable[[Citation, Language], str],
        stated: Mapping[str, Setting],
        ambiguous: Collection[str],
    ) -> None:
        self._ambiguous = ambiguous
        self._ran, self._prefix, self._units, self._stated = ran, prefix, units, stated
        self._writer = StepWriter(units, in_symbols(ran.rule_set, units.language), cite=cite)
        self._shown = Shown(ran)
        self._anchors: dict[StepKey | str, str] = {}
        self._inputs_shown = 0
        self._formulas: set[tuple[Place, int]] = set()
        self.doubts: dict[str, str] = {}  # by the doubt, the title of its step

    @property
    def inputs_used(self) -> set[str]:
        return {name for name, _ in self._shown.inputs}

    def that_bear(self, names: Iterable[str]) -> tuple[str, ...]:
        """Returns the names without the quantities that only a case not taken uses."""
        kinds = self._ran.rule_set.graph.kinds
        return tuple(
            name
            for name in names
            if not isinstance(kinds.get(name), Quantity) or self._shown.has_read(name)
        )

    def calculation(self, result: CodeResult) -> Calculation:
        """Works each check that applies."""
        say, rows, parts, anchors = self._units.language, self._ran.worst_rows, [], {}
        applying = [name for name, each in result.checks.items() if each.status != "not_applicable"]
        for name in in_working_order(self._ran, applying):
            check = result.checks[name]
            steps, title = self._check(check, rows[name]), check_title(name, say)
            anchors[FigureOrigin(result.code, "check", name)] = steps[-1].anchor
            title = f"{title} ({say('governs')})" if check == result.governing else title
            title = ", ".join([title, *self._situation(check)])
            parts.append(Chapter(title, steps, f"{self._prefix}-{name}"))
        anchors |= self._table_values(result)
        return Calculation(Chapter(code_title(result, say), parts, self._prefix), anchors)

    def _situation(self, check: CheckResult) -> Iterator[str]:
        say = self._units.language
        if check.combination and not self._ran.member.is_combined:
            yield say("under {combination}", combination=say.combination(check.combination))
        if check.segment:
            yield say("segment from {stretch}", stretch=stretch(check.segment, self._units))

    def _table_values(self, result: CodeResult) -> Iterator[tuple[FigureOrigin, str]]:
        """Yields the step behind each value of the summary tables, where the sheet has one."""
        folder = self._shown.folder(self._ran.evaluation, self._ran.reporting_row)
        for name, formula in self._ran.rule_set.contents.summary.items():
            if result.values.get(name) and isinstance(formula.tree, ast.Name):
                tree = folder.fold(formula.tree).tree
                key = self._shown.key_of(tree.id, folder) if isinstance(tree, ast.Name) else ""
                if key in self._anchors:
                    yield FigureOrigin(result.code, "value", name), self._anchors[key]

    def _check(self, check: CheckResult, row: int) -> list[CalculationStep]:
        opening = self._load_factors(row) if check.combination else []
        decision = deciding_steps(self._shown, check.check, row)
        opening += self._inputs(row, {_force_of(step) for step in decision.steps})
        told = [step for step in decision.steps if step.tests or step.reason != check.reason]
        steps = [self._step(step, row) for step in told]
        closing = self._conclusion(check, decision)
        if (own := _place_of_the_ratio(told, decision)) is not None:
            last = steps.pop(own)  # its equation is the utilization, so it is written once
            *tests, equation = last.lines
            equation = replace(equation, sides=(*equation.sides[:-1], closing.lines[-1].sides[-1]))
            self._anchors[told[own].key] = closing.anchor
            uses = [each for each in (*closing.uses, *last.uses) if each != last.anchor]
            lines = (*closing.lines[:-1], *tests, equation)
            closing = replace(closing, lines=lines, citation=last.citation, uses=tuple(uses))
        uses = [*(step.anchor for step in opening), *closing.uses]
        if combination := self._anchors.get(self._ran.label(row)):
            uses.insert(0, combination)
        return [*opening, *steps, replace(closing, uses=tuple(dict.fromkeys(uses)))]

    def _anchored(self, step: CalculationStep, key: StepKey | str = "") -> CalculationStep:
        anchor = f"{self._prefix}-{len(self._anchors) + 1}"
        self._anchors[anchor if not key or key in self._anchors else key] = anchor
        return replace(step, anchor=anchor)

    def _links(self, keys: Iterable[StepKey]) -> tuple[str, ...]:
        return tuple(self._anchors[key] for key in keys if key in self._anchors)

    def _step(self, worked: DecidingStep, row: int) -> CalculationStep:
        step = replace(self._writer.deciding(worked), uses=self._links(worked.uses))
        if worked.citation.doubt:
            self.doubts.setdefault(worked.citation.doubt, step.title)
        if force := _force_of(worked):
            name = self._writer.named(worked.step.rule.name)
            line, origin = force_line(self._ran, self._writer, name, force, worked.figure, row)
            step = replace(step, lines=(line,), citation=step.citation or origin)
        return self._anchored(replace(step, lines=self._compact(step.lines, worked)), worked.key)

    def _compact(self, lines: tuple[StepLine, ...], worked: DecidingStep) -> tuple[StepLine, ...]:
        """Leaves out a long formula that stands above, and sets a short one behind its test."""
        *tests, equation = lines
        sides = equation.sides
        if worked.working and sides[3:] and sum(map(width, equation.parts)) > 2 * _SHORT:
            # The rules of one template, such as those about x and y, have one place.
            if (formula := (worked.place, worked.working.formula.size)) in self._formulas:
                return (*tests, replace(equation, sides=(sides[0], *sides[2:])))
            self._formulas.add(formula)
        if not (tests and sides) or sum(map(width, equation.parts)) > _SHORT:
            return lines
        lead = f"{capitalized(tests[-1].tail)}:" if tests[-1].tail else ""
        follows = chained([tests[-1].sides[0], "⇒", sides[0]])
        return (*tests[:-1], StepLine(lead, (follows, *sides[1:])))

    def _load_factors(self, row: int) -> list[CalculationStep]:
        """Returns the factors of a combination that is new, after any step that one needs."""
        ran, say, label = self._ran, self._units.language, self._ran.label(row)
        combination, factors, steps = ran.combination(row), [], []
        rule = ran.rule_set.contents.combinations.get(combination.rule)
        if label in self._anchors or not (ran.combiner and rule):
            return []
        citations = [rule.citation]
        for case, formula in sorted(combination.formulas, key=lambda pair: pair[0]):
            folder = self._shown.folder(ran.combiner.evaluation, case, case)
            working, _ = self._shown.formula(formula.tree, folder)
            for step in self._shown.take():
                if step.tests or step.step.is_given or (step.working and step.working.figures):
                    steps.append(self._step(step, row))
                else:
                    citations.append(step.citation)
            factor = Figure(abs(combination.factors[case]), "")
            factors.append(self._factor(ran.member.cases[case].name, working, factor))
        cited = self._writer.cite(_together(citations), say)
        uses = tuple(step.anchor for step in steps)
        tables = dict.fromkeys(say.clause(each.clause) for each in citations[1:] if each.clause)
        tables.pop(say.clause(rule.citation.clause), None)
        line = StepLine("", tuple(factors), "; ".join(tables), joint="")
        stated = CalculationStep(say("Load factors"), cited, (line,), uses)
        return [*steps, self._anchored(stated, label)]

    def _factor(self, load: str, working: Working, factor: Figure) -> Maths:
        sides = [*self._writer.sides(working)] if working.figures else []
        sides.append(quantity(factor, self._units))
        first, *others = dict.fromkeys(sides)
        return chained([_led(load, first), *(part for side in others for part in ("=", side))])

    def _inputs(self, row: int, worked: Collection[str]) -> list[CalculationStep]:
        """Returns the forces and the data that a check uses, and that the sheet has not shown."""
        say, named, inputs = self._units.language, self._writer.named, vocabulary().inputs
        facts, forces = [], []
        fresh = list(self._shown.inputs)[self._inputs_shown :]
        self._inputs_shown += len(fresh)
        for name, figure in (each for each in fresh if isinstance(each[1].value, float)):
            value, usual = quantity(figure, self._units), usual_symbol(name, say)
            if name in worked:
                continue
            if inputs[name].level is Level.FORCES:
                line, origin = force_line(self._ran, self._writer, named(name), name, figure, row)
                title = title_in(self._ran.rule_set, name, say)
                forces.append(CalculationStep(title, origin, (line,)))
            elif name in self._ambiguous:
                meaning = words(in_sentence(say(inputs[name].title)))
                facts.append(chained([named(name), "=", meaning, "=", value]))
            elif self._stated.get(name) != figure.value:
                facts.append(chained([named(name), "=", value]))
            elif named(name) != usual:
                facts.append(chained([named(name), "=", usual, "=", value]))
        data = [CalculationStep(say("Data"), "", line_of_facts(facts))] if facts else []
        return [self._anchored(step) for step in (*data, *forces)]

    def _conclusion(self, check: CheckResult, decision: Decision) -> CalculationStep:
        say, ran, states = self._units.language, self._ran, decision.limit_states
        lines = []
        unbraced = named_figure(ran.evaluation, "Lb", ran.worst_rows[check.check]).value
        if check.check == "bending_x" and unbraced == 0:
            held = say("No lateral-torsional buckling: the compressed flange is held throughout.")
            if ran.member.is_solid:
                held = say("No lateral-torsional buckling: the compressed edge is held throughout.")
            lines.append(StepLine(held))
        if states[1:]:
            each = (
                f"{in_sentence(say(s.result.limit_state or ''))} {check_cell(s.result, say)}"
                for s in states
            )
            lines.append(StepLine(f"{say('Limit states')}: {'; '.join(each)}."))
        if ratio := decision.ratio:
            sides = [*self._writer.sides(ratio)]
            match tree := ratio.formula.tree:
                case ast.Name():
                    del sides[1]
                case ast.BinOp(above, ast.Div(), below) if names_in(below)[1:]:
                    row = ran.worst_rows[check.check]
                    whole = formula_of(tree)
                    figures = {n: figure_of(n, whole, ran.evaluation, row) for n in (above, below)}
                    sides.append(Typesetter(self._units, figures, self._writer.named).maths(tree))
            lines.append(StepLine("", (*sides, against_unity(check, say))))
        else:
            lines.append(StepLine(f"{say.heading(check.reason or '')}."))
        controlling = next((state for state in states if state.controls), None)
        folder = self._shown.folder(ran.evaluation, ran.worst_rows[check.check])
        rule = folder.definition(controlling.name) if controlling else None
        return CalculationStep(
            anchor=f"{self._prefix}-{check.check}-result",
            title=f"{check_title(check.check, say)}: {status_word(check.status, say)}",
            citation=self._writer.cite(rule.citation, say) if rule else "",
            lines=tuple(lines),
            uses=self._links(decision.uses),
            status=check.status,
        )


def _place_of_the_ratio(steps: Sequence[DecidingStep], decision: Decision) -> int | None:
    """Finds the step that gives the utilization itself, unless another step needs it before."""
    match decision.ratio and decision.ratio.formula.tree:
        case ast.Name(id=name):
            used = {key for step in steps for key in step.uses}
            own = (at for at, step in enumerate(steps) if step.step.rule.name == name)
            return next((at for at in own if steps[at].key not in used), None)
    return None


def _force_of(worked: DecidingStep) -> str:
    """Returns the force whose size a step takes, if that is all that it does."""
    match worked.working and worked.working.formula.tree:
        case ast.Call(ast.Name(id="peak"), [ast.Name(id=name)]) | ast.UnaryOp(_, ast.Name(id=name)):
            entry = vocabulary().inputs.get(name)
            return name if entry and entry.level is Level.FORCES and not worked.tests else ""
    return ""


def _led(load: str, factor: Maths) -> Maths:
    return Maths(
        f"{load}: {factor.text}", Row((Atom("word", f"{load}:{UNBROKEN_SPACE}"), factor.box))
    )


def _together(citations: Sequence[Citation]) -> Citation:
    """Returns one citation for several, with the first one's clause. It is recalled if any is."""
    is_recalled = any(each.evidence == "recalled" for each in citations)
    evidence = "recalled" if is_recalled else citations[0].evidence
    return Citation(citations[0].clause, evidence, "; ".join(each.cite for each in citations))
