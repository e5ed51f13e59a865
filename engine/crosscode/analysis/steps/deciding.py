"""Lists the steps that decide a check, each after those that it uses and each once."""

import ast
import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, fields, replace
from functools import cached_property

from crosscode.analysis.steps.algebra import Folded, names_in
from crosscode.analysis.steps.folding import Definition, Folder, count_users, formula_of
from crosscode.analysis.working import (
    Figure,
    LimitState,
    WorkedStep,
    Working,
    figure_of,
    judged_limit_states,
    named_figure,
    number_of,
    work,
    work_step,
)
from crosscode.check.run import Run
from crosscode.evaluate.evaluation import Evaluation
from crosscode.evaluate.trace import load_rows
from crosscode.language.formula import Formula
from crosscode.language.loader import member_rules
from crosscode.language.model import READING, Check, Citation, Level
from crosscode.language.vocabulary import vocabulary

StepKey = tuple[str, str, object]  # a rule, its load case, and its value to four digits
_Unworked = tuple[Definition, Folder, StepKey, tuple[StepKey, ...]]  # a step, and those it uses


@dataclass(frozen=True, slots=True)
class HeldTest:
    """Holds a comparison that is true, with the value of each side."""

    tree: ast.Compare
    figures: tuple[Figure, ...]


@dataclass(frozen=True, slots=True)
class DecidingStep(WorkedStep):
    """Holds a step whose `working` is folded, and whose `tests` say why its case applies."""

    tests: tuple[HeldTest, ...]
    cited: Citation
    key: StepKey
    uses: tuple[StepKey, ...]

    @property
    def citation(self) -> Citation:
        return self.cited


@dataclass(frozen=True, slots=True)
class Decision:
    """Holds the steps that are new in a check, and the ratio that ends it."""

    steps: tuple[DecidingStep, ...]
    limit_states: tuple[LimitState, ...]  # those that can occur; one of them `controls`
    ratio: Working | None  # None if the check has no utilization
    uses: tuple[StepKey, ...]


@dataclass
class Shown:
    """Remembers what a reader has seen of one run, so that no value is worked twice."""

    ran: Run
    keys: set[StepKey] = field(default_factory=set)
    inputs: dict[tuple[str, Figure], Level] = field(default_factory=dict)  # that steps have used
    _folders: dict[tuple[Evaluation, int], Folder] = field(default_factory=dict)
    _fresh: list[_Unworked] = field(default_factory=list)

    def folder(self, evaluation: Evaluation, row: int, load: int | None = None) -> Folder:
        """Returns the folder of a row, which keeps what it has worked out."""
        return self._folders.setdefault(
            (evaluation, row), Folder(evaluation, row, load, self._users)
        )

    @cached_property
    def _users(self) -> Counter[str]:
        return count_users(self.ran.rule_set)

    def take(self) -> tuple[DecidingStep, ...]:
        """Returns the steps that were added since the last call."""
        fresh, self._fresh = self._fresh, []
        return tuple(self._step(*each) for each in fresh)

    def rules_behind(self, names: Iterable[str], row: int) -> set[str]:
        """Returns the rules that the names would have steps for, and forgets what was shown."""
        self.keys.clear()
        self.follow(names, self.folder(self.ran.evaluation, row))
        fresh, self._fresh = self._fresh, []
        return {found.step.rule.name for found, *_ in fresh}

    @property
    def data(self) -> dict[str, Figure]:
        """Returns those of the inputs that describe the member, and not its forces."""
        return {n: figure for (n, figure), level in self.inputs.items() if level is Level.MEMBER}

    def has_read(self, name: str) -> bool:
        """Says whether a rule had a part in any step, if only by passing a value on."""
        return any(folder.has_a_part(name) for folder in self._folders.values())

    def key_of(self, name: str, folder: Folder) -> StepKey:
        """Returns what tells a value from the same rule's value under other forces."""
        value = named_figure(folder.evaluation, name, folder.row).value
        is_of_load = folder.evaluation.graph.levels[name] is Level.LOAD_CASE
        case = folder.load if is_of_load else None
        load = "" if case is None else self.ran.member.case_names[case]
        return name, load, f"{value:.4g}" if isinstance(value, float) else value

    def formula(self, tree: ast.expr, folder: Folder) -> tuple[Working, tuple[StepKey, ...]]:
        """Adds the steps behind a formula, and returns it folded with the keys of those it uses."""
        folded = folder.fold(tree)
        uses = self.follow([*folded.grounds, *names_in(folded.tree)], folder)
        return work(formula_of(folded.tree), folder.evaluation, folder.row), uses

    def follow(self, names: Iterable[str], folder: Folder) -> tuple[StepKey, ...]:
        """Adds the step of each name after those behind it, and returns their keys."""
        keys = (self._add(name, folder) for name in names if not folder.is_diagram(name))
        return tuple(dict.fromkeys(filter(None, keys)))

    def _add(self, name: str, folder: Folder) -> StepKey | None:
        evaluation, row = folder.evaluation, folder.row
        found, figure = folder.definition(name), named_figure(evaluation, name, row)
        level = evaluation.graph.levels[name]
        if found is None or (figure.value is not None and _is_data(found, self.ran)):
            if level is not Level.LOAD_CASE and name in vocabulary().inputs:
                self.inputs[name, figure] = level
            return None
        if (key := self.key_of(name, folder)) not in self.keys:
            self.keys.add(key)
            uses = self._follow_uses(found, folder)
            if figure.value is not None or not _only_passes_a_refusal_on(found):
                self._fresh.append((found, folder, key, uses))
        return key

    def _follow_uses(self, found: Definition, folder: Folder) -> tuple[StepKey, ...]:
        evaluation, row, body = folder.evaluation, folder.row, found.body
        own = next(iter(found.step.case.formulas[-1:]), None) if found.step.case else None
        names = [*found.basis.grounds, *(name for test in found.tests for name in names_in(test))]
        if body:
            names += [*body.grounds, *names_in(body.tree)]
        elif own and found.step.value is None and not found.step.rule.over_loads:
            names += _lacking(found, folder)
        uses = self.follow(names, folder)
        if own and found.step.rule.over_loads:
            for inner, load, inner_row in load_rows(evaluation, row):
                if number_of(inner, own, inner_row) != 0:
                    uses += self.follow(names_in(own.tree), self.folder(inner, inner_row, load))
        return uses

    def _step(
        self, found: Definition, folder: Folder, key: StepKey, uses: tuple[StepKey, ...]
    ) -> DecidingStep:
        evaluation, row, body = folder.evaluation, folder.row, found.body
        worked = work_step(evaluation, row, found.step, self.ran.member.case_names)
        has_formula = body and not isinstance(found.step.value, bool | str)
        working = _worked(body.tree, folder) if body and has_formula else None
        worked = replace(worked, working=working, load=key[1])
        is_recalled = body is not None and body.is_recalled
        return DecidingStep(
            **{each.name: getattr(worked, each.name) for each in fields(worked)},
            tests=tuple(_held(test, folder) for test in found.tests),
            cited=replace(found.citation, evidence="recalled") if is_recalled else found.citation,
            key=key,
            uses=uses,
        )


def deciding_steps(shown: Shown, check: str, row: int, only_controlling: bool = False) -> Decision:
    """Returns the steps that decide a check on a row, but for those that were shown already.

    Bookkeeping is folded into the formulas that use it. Cases that were not taken and limit states
    that cannot occur are left out. Each name that is left has a step before it, or is an input.
    """
    ran, folder = shown.ran, shown.folder(shown.ran.evaluation, row)
    definition = ran.rule_set.contents.checks[check]
    states = _that_can_occur(list(judged_limit_states(ran, check, row)), folder)
    ratio, uses = None, list[StepKey]()
    is_resisted = {formula.text for formula in definition.resistances}
    if definition.demand and any(state.name in is_resisted for state in states):
        demand = folder.fold(definition.demand.tree)
        uses += shown.follow([*demand.grounds, *names_in(demand.tree)], folder)
    for state in states:
        if state.controls or not only_controlling:
            folded = folder.fold(ast.Name(state.name))
            uses += shown.follow([*folded.grounds, *names_in(folded.tree)], folder)
    for state in states:
        if state.controls and state.result.utilization is not None:
            tree: ast.expr = ast.Name(state.name)
            if state.name in is_resisted:
                tree = _ratio(definition, tree, ran, row)
            ratio, more = shown.formula(tree, folder)
            uses += more
    return Decision(shown.take(), tuple(states), ratio, tuple(dict.fromkeys(uses)))


def design_value(factor: Formula | None, resistance: ast.expr) -> ast.expr:
    """Returns a design resistance's formula, where a factor 1 / gamma reads as a division."""
    match factor and factor.tree:
        case ast.BinOp(ast.Constant(1), ast.Div(), divisor):
            return ast.BinOp(resistance, ast.Div(), divisor)
        case ast.expr() as multiplier:
            return ast.BinOp(multiplier, ast.Mult(), resistance)
    return resistance


def _ratio(check: Check, resistance: ast.expr, ran: Run, row: int) -> ast.expr:
    assert check.demand is not None
    acting = check.demand.tree
    if ran.evaluation.raw(check.demand)[row] < 0:
        acting = ast.Call(ast.Name("abs"), [acting], [])
    return ast.BinOp(acting, ast.Div(), design_value(check.factor, resistance))


def _that_can_occur(states: list[LimitState], folder: Folder) -> list[LimitState]:
    """Leaves out a limit state with nothing acting, or with no length over which to buckle.

    None that is left out is more critical than one that stays, which takes over from it in a tie.
    """

    def is_idle(state: LimitState) -> bool:
        folded = folder.fold(ast.Name(state.name))
        is_resistance = bool(state.figure.unit)
        is_void = is_resistance and folded.is_void and not _can_buckle(folded, folder)
        return state.result.utilization == 0 or (is_void and state.result.utilization is not None)

    kept = [state for state in states if not is_idle(state)]
    gravest = next((state for state in states if state.controls), None)
    if gravest is None or gravest in kept:
        return kept
    for state in kept:
        if math.isclose(state.result.utilization or 0, gravest.result.utilization or 0):
            return [replace(each, controls=each is state) for each in kept]
    return [state for state in states if state in kept or state is gravest]


def _can_buckle(folded: Folded, folder: Folder) -> bool:
    """Says whether a value rests on a critical load that could be infinite, and is not."""
    ahead, met = names_in(folded.tree), set[str]()
    while ahead:
        if (name := ahead.pop()) not in met and not folder.is_diagram(name):
            met.add(name)
            if found := folder.definition(name):
                if found.step.rule.unbounded:
                    return True
                ahead += names_in(found.body.tree) if found.body else []
    return False


def _is_data(found: Definition, ran: Run) -> bool:
    """Tells an input that is given, or that takes a default which no standard claims."""
    rule = found.step.rule
    if found.step.is_given:
        return rule.name not in ran.pins and not rule.name.startswith(READING)
    shared = member_rules()[0].rules.get(rule.name)
    return rule.is_default and shared is not None and shared.place == rule.place


def _only_passes_a_refusal_on(found: Definition) -> bool:
    return found.step.case is not None and isinstance(found.step.case.result, Formula)


def _lacking(found: Definition, folder: Folder) -> list[str]:
    """Returns the names that leave a rule without a value."""
    names = [name for formula in found.step.formulas for name in names_in(formula.tree)]
    figures = {
        name: named_figure(folder.evaluation, name, folder.row)
        for name in names
        if not folder.is_diagram(name)
    }
    return [name for name, figure in figures.items() if figure.value is None]


def _worked(tree: ast.expr, folder: Folder) -> Working:
    """Works a formula, with the peak of a sum of diagrams shown by its terms at that place."""
    working = work(formula_of(tree), folder.evaluation, folder.row)
    figures: dict[ast.expr, Figure] = {}
    for node, figure in working.figures.items():
        figures |= _terms_at_the_peak(node, figure.unit, folder) or {node: figure}
    return replace(working, figures=figures)


def _terms_at_the_peak(node: ast.expr, unit: str, folder: Folder) -> dict[ast.expr, Figure]:
    match node:
        case ast.Call(ast.Name(id="peak"), [ast.BinOp() as total]):
            parts = list(ast.walk(total))
        case _:
            return {}
    evaluation, row = folder.evaluation, folder.row
    if any(isinstance(part, ast.Call) for part in parts):
        return {}
    ordinates, figures = evaluation.raw(formula_of(total))[..., row], dict[ast.expr, Figure]()
    for name in (part for part in parts if isinstance(part, ast.Name) and names_in(part)):
        if not folder.is_diagram(name.id):
            figures[name] = named_figure(evaluation, name.id, row)
        elif (own := evaluation.raw(formula_of(name))[..., row]).shape == ordinates.shape:
            figures[name] = Figure(float(own[abs(ordinates).argmax()]), unit)
        else:
            return {}
    return figures


def _held(test: ast.Compare, folder: Folder) -> HeldTest:
    whole, sides = formula_of(test), [test.left, *test.comparators]
    figures = (figure_of(side, whole, folder.evaluation, folder.row) for side in sides)
    return HeldTest(test, tuple(figures))
