"""Collects the steps of one code's calculation, each once and after the steps that it uses."""

import ast
from collections.abc import Callable, Iterable
from dataclasses import replace

from crosscode.analysis.working import WorkedStep, Working, work, work_step
from crosscode.check.run import Run
from crosscode.evaluate.evaluation import Evaluation
from crosscode.evaluate.trace import Step, load_rows, step_at
from crosscode.language.formula import Formula, parse_formula
from crosscode.language.kinds import Choice, Condition, Quantity
from crosscode.language.loader import member_rules
from crosscode.language.model import Citation, Level
from crosscode.language.printer import printed
from crosscode.language.vocabulary import vocabulary
from crosscode.present.cells import title_in
from crosscode.present.document import CalculationStep, Maths
from crosscode.present.maths.typeset import words
from crosscode.present.numbers import Units
from crosscode.present.pages.step import StepWriter, in_symbols
from crosscode.present.translation import Language


class Worksheet:
    """Writes the steps behind the names that it is asked to follow, each under an anchor."""

    def __init__(
        self, ran: Run, prefix: str, units: Units, cite: Callable[[Citation, Language], str]
    ) -> None:
        self.ran, self.prefix, self.units, self.cite = ran, prefix, units, cite
        self._symbol = in_symbols(ran.rule_set, units.language)
        self._met: dict[tuple[Evaluation, str, int], str | None] = {}
        self._written: dict[CalculationStep, str] = {}
        self._fresh: list[CalculationStep] = []

    def take(self) -> list[CalculationStep]:
        """Returns the steps written since the last call."""
        fresh, self._fresh = self._fresh, []
        return fresh

    def write(self, step: CalculationStep) -> str:
        """Adds a step, and returns its anchor, which is an earlier step's if that says the same."""
        if step not in self._written:
            self._written[step] = anchor = f"{self.prefix}-{len(self._written) + 1}"
            self._fresh.append(replace(step, anchor=anchor))
        return self._written[step]

    def follow(
        self, names: Iterable[str], evaluation: Evaluation, row: int, load: int | None = None
    ) -> tuple[str, ...]:
        """Writes the steps behind the names, and returns their anchors."""
        anchors = []
        for name in (_original(each, evaluation, row) for each in names):
            if (key := (evaluation, name, row)) not in self._met:
                self._met[key] = None  # an iterated rule leads back to itself
                step = step_at(evaluation, name, row, load)
                if step and self._is_worth_writing(step, evaluation):
                    self._met[key] = self.write(self._step(step, evaluation, row))
            anchors.append(self._met[key])
        return tuple(dict.fromkeys(filter(None, anchors)))

    def sides(self, formula: Formula, evaluation: Evaluation, row: int) -> tuple[Maths, Maths]:
        """Returns a formula with its names, and then with their values on the row."""
        return self._writer(evaluation, row).sides(work(formula, evaluation, row))

    def _writer(self, evaluation: Evaluation, row: int) -> StepWriter:
        say, rule_set = self.units.language, self.ran.rule_set

        def named(name: str) -> Maths:
            if isinstance(rule_set.graph.kinds[name], Choice | Condition):  # which has no symbol
                return words(f"“{title_in(rule_set, name, say)}”")
            original = _original(name, evaluation, row)
            return Maths(original, self._symbol(original).box)

        return StepWriter(self.units, named, cite=self.cite)

    def _is_worth_writing(self, step: Step, evaluation: Evaluation) -> bool:
        """Rules out bookkeeping, and the inputs and defaults that the tables already show."""
        name = step.rule.name
        if step.is_given:
            return name in self.ran.pins
        if isinstance(step.value, bool):
            return _is_clause(name, evaluation)
        if isinstance(step.value, str):
            return step.rule.citation.evidence != "derived"
        shared = member_rules()[0].rules.get(name)
        return not (name in vocabulary().inputs and shared and shared.place == step.rule.place)

    def _step(self, step: Step, evaluation: Evaluation, row: int) -> CalculationStep:
        say, name = self.units.language, step.rule.name
        worked = work_step(evaluation, row, step, [case.name for case in self.ran.member.cases])
        title = title_in(self.ran.rule_set, name, say)
        if worked.load and evaluation.graph.levels[name] is Level.LOAD_CASE:
            title += f" ({say('load {name}', name=worked.load)})"
        shown, names = _cut_down(worked, evaluation, row)
        uses = self.follow(names, evaluation, row, step.load)
        if worked.parts:
            for inner, load, inner_row in load_rows(evaluation, row):
                uses += self.follow(step.formulas[0].names, inner, inner_row, load)
        return replace(self._writer(evaluation, row).step(shown, title), uses=uses)


def _original(name: str, evaluation: Evaluation, row: int) -> str:
    """Looks through the bookkeeping that only gives a value a second name."""
    step = step_at(evaluation, name, row)
    if not (step and step.case and isinstance(result := step.case.result, Formula)):
        return name
    citation, rule = step.case.citation, step.rule
    is_plain = citation.evidence == "derived" and not (citation.clause or step.case.assume)
    is_own = rule.is_default or rule.over_loads or rule.iterate_from or isinstance(step.value, bool)
    if is_plain and not is_own and isinstance(result.tree, ast.Name):
        return _original(result.tree.id, evaluation, row)
    return name


def _cut_down(worked: WorkedStep, evaluation: Evaluation, row: int) -> tuple[WorkedStep, list[str]]:
    """Keeps only the conditions that a checker needs to see. Also returns the names in use."""
    tests = [(label, _deciding_part(test, False, evaluation, row)) for label, test in worked.failed]
    failed = tuple((label, test) for label, test in tests if _is_telling(test.formula, evaluation))
    used, condition, working = [test for _, test in failed], None, worked.working
    if worked.condition and not worked.is_undecided:
        used.append(_deciding_part(worked.condition, True, evaluation, row))
        condition = used[-1] if _is_telling(used[-1].formula, evaluation) else None
    if working:
        used.append(working)
        if working.figures and isinstance(worked.figure.value, bool):
            working = _deciding_part(working, worked.figure.value, evaluation, row)
    names = [name for each in used for name in each.formula.names]
    return replace(worked, failed=failed, condition=condition, working=working), names


def _deciding_part(test: Working, holds: bool, evaluation: Evaluation, row: int) -> Working:
    """Keeps the plainest part that settles a test: false in an `and`, or true in an `or`."""
    tree = test.formula.tree
    if not isinstance(tree, ast.BoolOp):
        return test
    parts = [parse_formula(printed(part), test.formula.place) for part in tree.values]
    if isinstance(tree.op, ast.Or) == holds:
        settling = [part for part in parts if evaluation.raw(part)[row] == holds]
        kept = [min(settling, key=lambda part: _is_telling(part, evaluation))]
    else:
        kept = [part for part in parts if _is_telling(part, evaluation)] or parts
    if len(kept) == 1:
        return _deciding_part(work(kept[0], evaluation, row), holds, evaluation, row)
    joined = printed(ast.BoolOp(tree.op, [part.tree for part in kept]))
    return work(parse_formula(joined, test.formula.place), evaluation, row)


def _is_telling(test: Formula, evaluation: Evaluation) -> bool:
    """Tells a test of figures from one that only picks the rule for a shape or a kind of load."""
    asked_for = {
        ast.unparse(node.args[0])
        for node in ast.walk(test.tree)
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "given"
    }
    return any(
        isinstance(evaluation.graph.kinds[name], Quantity) or _is_clause(name, evaluation)
        for name in set(test.names) - asked_for
    )


def _is_clause(name: str, evaluation: Evaluation) -> bool:
    """Tells a comparison of figures that the standard lays down from one for bookkeeping."""
    rule = evaluation.rules.get(name)
    if rule is None or rule.is_default or not isinstance(evaluation.graph.kinds[name], Condition):
        return False
    is_cited = rule.citation.evidence != "derived"
    return is_cited and any(_is_telling(formula, evaluation) for formula in rule.formulas)
