"""Works a formula, a rule or a limit state on one row, and keeps the value of each part."""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from crosscode.check.assess import check_result, controlling
from crosscode.check.results import CheckResult
from crosscode.check.run import Run
from crosscode.errors import Place
from crosscode.evaluate.checks import limit_states
from crosscode.evaluate.evaluation import Evaluation
from crosscode.evaluate.trace import Step, load_rows, value_at
from crosscode.language.formula import Formula, is_truth, part_of
from crosscode.language.functions import OF_DIAGRAMS, OF_SEVERAL
from crosscode.language.kinds import Condition, Kind, Quantity, kind_of
from crosscode.language.model import Citation, Status
from crosscode.language.vocabulary import vocabulary


@dataclass(frozen=True, slots=True)
class Figure:
    """Holds a value with its unit."""

    value: float | bool | str | None
    unit: str  # in N and mm


@dataclass(frozen=True, slots=True)
class Contest:
    """Holds the candidates of a min or a max, from the winner on."""

    function: str
    candidates: tuple[tuple[ast.expr, Figure], ...]

    @property
    def margin(self) -> float | None:
        """Returns how far the runner-up is from the winner, as a fraction of the winner."""
        first, second = (figure.value for _, figure in self.candidates[:2])
        if not (isinstance(first, float) and isinstance(second, float) and first):
            return None
        return abs(second / first - 1) if np.isfinite(first + second) else None


@dataclass(frozen=True, slots=True)
class Working:
    """Holds a formula with the figures that went into it."""

    formula: Formula
    figures: Mapping[ast.expr, Figure]  # of each name, and each reading of a diagram
    contests: tuple[Contest, ...]

    @property
    def has_numbers(self) -> bool:
        return any(isinstance(figure.value, float) for figure in self.figures.values())

    @property
    def deciding_names(self) -> set[str]:
        """Returns all its names but those that only stand in a losing candidate."""
        losers = {node for contest in self.contests for node, _ in contest.candidates[1:]}

        def names(node: ast.AST) -> Iterator[str]:
            if isinstance(node, ast.Name):
                yield node.id
            for child in ast.iter_child_nodes(node):
                if child not in losers:
                    yield from names(child)

        return set(names(self.formula.tree)) & set(self.formula.names)


@dataclass(frozen=True, slots=True)
class WorkedStep:
    """Holds one rule as it was worked on a row, with the conditions that chose its case."""

    step: Step
    load: str  # the load case that it is worked for, if any
    figure: Figure
    failed: tuple[tuple[str, Working], ...]  # by label, the conditions that did not hold
    condition: Working | None
    working: Working | None
    parts: tuple[tuple[str, Figure], ...]  # of a rule over loads: what each load case gives
    reason: str  # why it has no value
    is_undecided: bool  # the case's condition has no value

    @property
    def citation(self) -> Citation:
        return self.step.citation

    @property
    def place(self) -> Place:
        return self.step.case.place if self.step.case else self.step.rule.place


@dataclass(frozen=True, slots=True)
class LimitState:
    """Holds one limit state of a check, judged as if it were the only one."""

    name: str
    figure: Figure
    result: CheckResult
    controls: bool


def work(formula: Formula, evaluation: Evaluation, row: int) -> Working:
    """Finds the figures that a formula takes on a row, and who won each min and max."""
    figures: dict[ast.expr, Figure] = {}
    contests: list[Contest] = []

    def visit(node: ast.AST) -> None:
        match node:
            case ast.Name(id=name) if name not in vocabulary().constants and not is_truth(node):
                figures[node] = named_figure(evaluation, name, row)
            case ast.Call(ast.Name(id=name)) if name in OF_DIAGRAMS or name == "given":
                figures[node] = figure_of(node, formula, evaluation, row)
            case ast.Call(ast.Name(id=name), arguments):
                for argument in arguments:
                    visit(argument)
                if name in OF_SEVERAL:
                    entered = [
                        (each, figure_of(each, formula, evaluation, row)) for each in arguments
                    ]
                    contests.extend(_contest(name, entered))
            case _:
                for child in ast.iter_child_nodes(node):
                    visit(child)

    visit(formula.tree)
    return Working(formula, figures, tuple(contests))


def named_figure(evaluation: Evaluation, name: str, row: int) -> Figure:
    """Returns the value of a rule or an input on a row, with its unit."""
    kind = evaluation.graph.kinds[name]
    return Figure(value_at(evaluation, name, row), _unit_of(kind))


def _unit_of(kind: Kind) -> str:
    return kind.dimension.base_unit if isinstance(kind, Quantity) and kind.dimension else ""


def figure_of(node: ast.expr, whole: Formula, evaluation: Evaluation, row: int) -> Figure:
    """Returns the value of one part of a formula on a row, with its unit."""
    part = part_of(whole, node)
    kind, number = kind_of(part, evaluation.graph.kinds), float(evaluation.raw(part)[row])
    if isinstance(kind, Condition):
        return Figure(bool(number), "")
    return Figure(None if np.isnan(number) else number, _unit_of(kind))


def _contest(function: str, entered: list[tuple[ast.expr, Figure]]) -> Iterator[Contest]:
    numbers = [figure.value for _, figure in entered if isinstance(figure.value, float)]
    if len(numbers) == len(entered):
        order = sorted(range(len(numbers)), key=numbers.__getitem__, reverse=function == "max")
        yield Contest(function, tuple(entered[index] for index in order))


def work_step(evaluation: Evaluation, row: int, step: Step, load_names: list[str]) -> WorkedStep:
    """Puts the numbers into one rule's conditions and formula."""
    name, case = step.rule.name, step.case
    is_undecided = bool(case and case.when and np.isnan(evaluation.raw(case.when)[row]))
    result = case.result if case and isinstance(case.result, Formula) and not is_undecided else None
    reasons = evaluation.on_rows(name).reasons
    code = 0 if reasons is None else int(reasons[row])
    parts = []
    if step.rule.over_loads and result:
        for inner, load, inner_row in load_rows(evaluation, row):
            unit = named_figure(evaluation, name, row).unit
            parts.append((load_names[load], Figure(number_of(inner, result, inner_row), unit)))
    return WorkedStep(
        step=step,
        load="" if step.load is None else load_names[step.load],
        figure=named_figure(evaluation, name, row),
        failed=tuple((c.label, work(c.when, evaluation, row)) for c in step.failed if c.when),
        condition=work(case.when, evaluation, row) if case and case.when else None,
        working=work(result, evaluation, row) if result and not step.rule.over_loads else None,
        parts=tuple(parts),
        reason=evaluation.outcome(code).reason if code else "",
        is_undecided=is_undecided,
    )


def number_of(evaluation: Evaluation, formula: Formula, row: int) -> float | None:
    """Returns a formula's value on a row, or None if it has none."""
    number = float(evaluation.raw(formula)[row])
    return None if np.isnan(number) else number


def judged_limit_states(ran: Run, name: str, row: int) -> Iterator[LimitState]:
    """Judges each limit state that applies as if it were the check's only one."""
    whole = ran.rule_set.contents.checks[name]
    for formula in limit_states(whole):
        is_resistance = any(formula is each for each in whole.resistances)
        alone = replace(
            whole,
            resistances=(formula,) if is_resistance else (),
            utilizations=() if is_resistance else (formula,),
        )
        contents = replace(ran.rule_set.contents, checks={name: alone})
        narrowed = replace(ran, rule_set=replace(ran.rule_set, contents=contents))
        result = check_result(narrowed, name, row)
        if result.status != Status.NOT_APPLICABLE.word:
            figure = named_figure(ran.evaluation, formula.text, row)
            yield LimitState(formula.text, figure, result, formula is controlling(ran, name, row))
