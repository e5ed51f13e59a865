"""Decides how each rule appears on one row: as a step, under another name, or not at all.

Bookkeeping is a rule whose evidence is `derived` and which names no clause.
"""

import ast
import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from crosscode.analysis.steps.algebra import Algebra, Folded, literal, names_in
from crosscode.analysis.steps.conditions import Reason, reasons_of
from crosscode.errors import Place
from crosscode.evaluate.checks import limit_states, shared_formulas
from crosscode.evaluate.evaluation import Evaluation
from crosscode.evaluate.trace import Step, step_at, value_at
from crosscode.language.formula import Formula, part_of
from crosscode.language.functions import OF_DIAGRAMS
from crosscode.language.kinds import Choice, Quantity
from crosscode.language.model import Citation, RuleSet
from crosscode.language.printer import printed
from crosscode.language.vocabulary import vocabulary

_WHOLE = Formula("0", (), (), 0, Place("a folded formula"))


@dataclass(frozen=True, slots=True)
class Definition:
    """Holds what a rule's step says once it is folded."""

    step: Step
    citation: Citation
    body: Folded | None  # None if it is given, refused, analysed or taken over the loads
    tests: tuple[ast.Compare, ...]
    basis: Folded  # what the choice of its case rests on


def formula_of(tree: ast.expr) -> Formula:
    """Returns a folded tree as a formula that can be worked."""
    return part_of(_WHOLE, tree)


def is_bookkeeping(citation: Citation) -> bool:
    """Says whether a citation claims nothing about the standard."""
    return citation.evidence == "derived" and not citation.clause


def count_users(rule_set: RuleSet) -> Counter[str]:
    """Counts the rules and checks that use each name."""
    users = Counter({name: len(rules) for name, rules in rule_set.graph.needed_by.items()})
    for check in rule_set.contents.checks.values():
        users.update({n for f in (*shared_formulas(check), *limit_states(check)) for n in f.names})
    return users


class Folder:
    """Folds the rules of one evaluation on one of its rows."""

    def __init__(
        self, evaluation: Evaluation, row: int, load: int | None, users: Mapping[str, int]
    ) -> None:
        self.evaluation, self.row, self.load, self._users = evaluation, row, load, users
        self.definitions: dict[str, Definition | None] = {}
        self._uses: dict[str, Folded] = {}

    def fold(self, tree: ast.expr, drops_floors: bool = False) -> Folded:
        """Returns a formula as it reads on this row."""
        for name in names_in(tree):  # first, so that a chain of deep formulas does not nest
            self._leaf(ast.Name(name))
        return Algebra(self._leaf, self._reading, self._number, drops_floors).fold(tree)

    def definition(self, name: str) -> Definition | None:
        """Returns a rule's folded step, or None for an input that no rule gives."""
        if name not in self.definitions:
            self.definitions[name] = None  # an iterated rule leads back to itself
            step = step_at(self.evaluation, name, self.row, self.load)
            self.definitions[name] = self._define(step) if step else None
        return self.definitions[name]

    def has_a_part(self, name: str) -> bool:
        """Says whether a rule was read, other than as a factor or term for another case only."""
        found, use = self.definitions.get(name), self._uses.get(name)
        is_idle = found and found.step.rule.cases[1:] and use and use.is_bare and not use.grounds
        return name in self.definitions and not (is_idle and use and use.fixed in (0, 1))

    def is_diagram(self, name: str) -> bool:
        kind = self.evaluation.graph.kinds[name]
        return isinstance(kind, Quantity) and kind.diagram

    def _define(self, step: Step) -> Definition:
        citation = step.citation
        tests, basis = self._why(step) if not step.is_given else ((), literal(1))
        result = step.case.result if step.case and not step.rule.over_loads else None
        if not isinstance(result, Formula) or result.analysis or step.value is None:
            return Definition(step, citation, None, tests, basis)
        body = self.fold(result.tree, drops_floors=citation.evidence == "derived")
        own = Definition(
            step, citation, self._as_analysed(step, self._cancelled(body)), tests, basis
        )
        return self._with_sole_use_taken_in(self._with_its_unit(own))

    def _with_its_unit(self, outer: Definition) -> Definition:
        """Reads a rule that only gives a tabulated number its unit as that table's entry."""
        match outer.body and outer.body.tree:
            case ast.BinOp(ast.Name(id=name), ast.Mult(), unit):
                is_a_unit = printed(unit) in set(vocabulary().constants) - {"pi"}
                inner = self.definition(name) if is_a_unit and names_in(ast.Name(name)) else None
                if inner and inner.body and inner.body.is_bare and not inner.tests:
                    body = replace(inner.body, tree=ast.BinOp(inner.body.tree, ast.Mult(), unit))
                    step = outer.step._replace(case=inner.step.case)
                    return Definition(
                        step, inner.citation, replace(body, fixed=None), (), inner.basis
                    )
        return outer

    def _cancelled(self, body: Folded) -> Folded:
        """Reads a ratio that only takes a factor back out of a product as that factor."""
        match body.tree:
            case ast.BinOp(ast.Name(id=above), ast.Div(), ast.Name(id=below)):
                product = self.definition(above)
                match product and product.body and product.body.tree:
                    case ast.BinOp(ast.Name(id=factor), ast.Mult(), ast.Name(id=b)) if b == below:
                        return replace(body, tree=ast.Name(factor))
        return body

    def _as_analysed(self, step: Step, body: Folded) -> Folded:
        """Reads a product that only restores an analysed value, from a ratio of it, as that."""
        for name in names_in(body.tree) if isinstance(body.tree, ast.BinOp) else ():
            factor = None if self.is_diagram(name) else self.definition(name)
            match factor and factor.body and factor.body.tree:
                case ast.BinOp(ast.Name(id=above), ast.Div(), _) if self._is_analysed(above):
                    is_alike = self.evaluation.rules[above].unit == step.rule.unit
                    values = self._number(ast.Name(above)), self._number(body.tree)
                    if is_alike and math.isclose(*values):
                        return replace(body, tree=ast.Name(above))
        return body

    def _is_analysed(self, name: str) -> bool:
        found = None if self.is_diagram(name) else self.definition(name)
        result = found and found.step.case and found.step.case.result
        return isinstance(result, Formula) and bool(result.analysis)

    def _with_sole_use_taken_in(self, outer: Definition) -> Definition:
        """Gives a rule the formula of the one that it passes on, if nothing else uses that."""
        if not (outer.body and isinstance(outer.body.tree, ast.Name)):
            return outer
        name = outer.body.tree.id
        is_direct = any(name in formula.names for formula in outer.step.formulas)
        if name in vocabulary().inputs or not is_direct or self._users[name] > 1:
            return outer
        inner = self.definition(name)
        if not (inner and inner.body) or inner.step.rule.iterate_from:
            return outer
        is_a_switch = is_bookkeeping(outer.citation) and not outer.step.rule.is_default
        if is_a_switch and not (outer.tests or is_bookkeeping(inner.citation)):
            return outer  # the clause keeps its own name
        is_recalled = "recalled" in (outer.citation.evidence, inner.citation.evidence)
        body = replace(inner.body.resting_on([outer.body]), is_recalled=is_recalled)
        return Definition(
            outer.step._replace(case=inner.step.case) if inner.tests else outer.step,
            outer.citation if is_bookkeeping(inner.citation) else inner.citation,
            body,
            outer.tests + inner.tests,
            outer.basis.resting_on([inner.basis]),
        )

    @cached_property
    def _named_readings(self) -> dict[str, str]:
        """Returns, by its formula, each bookkeeping rule that only reads a diagram."""
        return {
            printed(result.tree): name
            for name, rule in reversed(list(self.evaluation.rules.items()))
            if is_bookkeeping(rule.citation) and not (rule.cases[1:] or rule.is_default)
            if isinstance(result := rule.cases[0].result, Formula)
            if isinstance(result.tree, ast.Call) and printed(result.tree.func) == "peak"
        }

    def _number(self, node: ast.expr) -> float:
        return float(np.ravel(self.evaluation.raw(formula_of(node))[..., self.row])[0])

    def _reading(self, written: ast.expr, tree: ast.expr) -> Folded:
        if self._number(written) == 0:
            return literal(0)
        name = self._named_readings.get(printed(tree))
        is_own = name in self.definitions and self.definitions[name or ""] is None
        is_pinned = name and not is_own and self._number(ast.Name(name)) != self._number(written)
        return Folded(ast.Name(name) if name and not (is_own or is_pinned) else tree)

    def _leaf(self, node: ast.expr) -> Folded:
        if not (names := names_in(node)):
            return Folded(node)
        if names[0] not in self._uses:
            self._uses[names[0]] = self._use(names[0])
        return self._uses[names[0]]

    def _use(self, name: str) -> Folded:
        """Returns what stands for a name in another rule's formula."""
        itself = Folded(ast.Name(name))
        if self.is_diagram(name):
            peak = ast.Call(ast.Name("peak"), [itself.tree], [])
            return literal(0) if self._number(peak) == 0 else itself
        value, found = value_at(self.evaluation, name, self.row), self.definition(name)
        if isinstance(value, float) and math.isinf(value):
            is_load = name not in vocabulary().inputs and found and found.step.rule.unit
            return replace(literal(value), is_void=bool(is_load))
        if name in vocabulary().inputs:
            return literal(0) if value == 0 else self._second_name(found) or itself
        if not (found and found.body) or found.step.rule.iterate_from:
            return itself
        body = found.body.resting_on([found.basis])
        itself = replace(itself, is_void=body.is_void)
        if isinstance(value, float) and self._has_no_effect(found, value, body.is_void):
            is_worked_out = body.fixed is None and not is_bookkeeping(found.citation)
            is_laid_down = found.tests and not found.step.formulas[-1].names
            if is_laid_down or (is_worked_out and not body.is_void):
                return replace(itself, fixed=value, grounds=(name,))
            return replace(literal(value), grounds=body.grounds, is_void=body.is_void)
        if found.tests or not self._only_passes_on(found, body.tree):
            return itself
        return replace(body, is_recalled=body.is_recalled or found.citation.evidence == "recalled")

    def _second_name(self, default: Definition | None) -> Folded | None:
        """Returns the name that an input's default only passes on, unless that is an assumption."""
        if not (default and default.body and isinstance(default.body.tree, ast.Name)):
            return None
        is_assumed = default.step.case and default.step.case.assume
        is_input = default.body.tree.id in vocabulary().inputs
        return None if default.tests or (is_assumed and is_input) else default.body

    def _has_no_effect(self, found: Definition, value: float, is_void: bool) -> bool:
        """Tells a term of 0 or a factor of 1 from a coefficient that the standard sets to 1."""
        assert found.body is not None
        rule = found.step.rule
        if value != 1:
            return value == 0
        kinds = self.evaluation.graph.kinds
        names = {name for formula in rule.formulas for name in formula.names}
        is_tabulated = all(isinstance(kinds[name], Choice) for name in names)
        rules, taken = self.evaluation.rules, found.step.formulas[-1].text
        has_role = rule.role or (taken in rules and rules[taken].role)
        is_coefficient = has_role or (is_tabulated and not is_bookkeeping(found.citation))
        return not is_coefficient and (found.body.fixed == 1 or is_void)

    def _only_passes_on(self, found: Definition, tree: ast.expr) -> bool:
        """Tells a second name for a value, or a shorthand for a root of the member's data."""
        match tree:
            case ast.Name(
                id=name
            ):  # a clause's formula that gave way to an analysis keeps its name
                is_a_product = isinstance(found.step.formulas[-1].tree, ast.BinOp)
                is_clause = is_a_product and name not in found.step.formulas[-1].names
                return not (is_clause and self._is_analysed(name))
            case ast.Call(ast.Name(id="sqrt"), [ast.BinOp(ast.Name(), ast.Div(), ast.Name())]):
                is_data = set(names_in(tree)) <= set(vocabulary().inputs)
                return is_data and is_bookkeeping(found.citation)
        return False

    def _why(self, step: Step) -> tuple[tuple[ast.Compare, ...], Folded]:
        """Returns the comparisons worth showing for a rule's case, and what the others rest on."""
        own, before = reasons_of(step, self.evaluation, self.row)
        result = step.case.result if step.case else None
        is_a_switch = isinstance(result, Formula) and isinstance(result.tree, ast.Name)
        if is_a_switch and step.case and is_bookkeeping(step.case.citation):
            # The rule that it leads to has its own reasons.
            own, before = ([r for r in each if r.step is step] for each in (own, before))
        tests, basis = dict[str, ast.Compare](), literal(1)
        for reason in (*before, *own):
            test, rest = self._judged(reason, step, is_own=reason in own)
            basis = basis.resting_on([replace(rest, is_recalled=False)])
            if test:
                tests[printed(test)] = test
        return tuple(tests.values()), basis

    def _judged(
        self, reason: Reason, step: Step, is_own: bool
    ) -> tuple[ast.Compare | None, Folded]:
        """Returns a comparison if it weighs figures, and not if it only switches between rules."""
        nothing = literal(1)
        written = [*names_in(reason.left), *names_in(reason.right)]
        kinds = self.evaluation.graph.kinds
        if choices := [name for name in written if isinstance(kinds[name], Choice)]:
            return None, nothing.resting_on(map(self._of_choice, choices))
        if reason.sign is ast.NotEq or _reads_a_shape(reason):
            return None, nothing
        left, right = self.fold(reason.left), self.fold(reason.right)
        test, both = ast.Compare(left.tree, [reason.sign()], [right.tree]), [left, right]
        names = names_in(test)
        is_cited = any(map(self._is_cited, names))
        if reason.sign is ast.Eq:
            is_class = is_cited or any(self._has_tests(name) for name in names)
            if is_class and right.fixed and isinstance(left.tree, ast.Name) and not left.fixed:
                return test, nothing
            return None, replace(nothing.resting_on(both), is_void=False)
        is_of_member = not any(map(self.evaluation.varies, names_in(reason.left)))
        if left.fixed == 0 or left.is_infinite or right.is_infinite:
            is_void = left.fixed == 0 and is_of_member and right.fixed != 0 and is_own
            rest = nothing.resting_on(both)
            return None, replace(rest, is_void=rest.is_void or is_void)
        case = reason.step.case
        is_clause = case is not None and not is_bookkeeping(case.citation)
        is_refusal = case is not None and not isinstance(case.result, Formula)
        if right.fixed == 0 or not names:
            return None, replace(nothing.resting_on(both), is_void=False)
        # A clause may name its limit on a ratio, as in `when: is_stocky`.
        is_of_clause = step.case is not None and not is_bookkeeping(step.case.citation)
        is_limit = is_of_clause and right.is_bare and printed(left.tree) not in vocabulary().inputs
        if is_cited or is_clause or is_refusal or is_limit:
            return test, replace(nothing.resting_on(both), is_void=False)
        return None, nothing

    def _of_choice(self, name: str) -> Folded:
        found = None if name in vocabulary().inputs else self.definition(name)
        if found is None:
            return literal(1)
        is_shown = found.tests or found.step.is_given
        return replace(literal(1), grounds=(name,) if is_shown else found.basis.grounds)

    def _is_cited(self, name: str) -> bool:
        found = None if name in vocabulary().inputs else self.definition(name)
        return found is not None and not is_bookkeeping(found.citation)

    def _has_tests(self, name: str) -> bool:
        """Says whether a value is a class, or the worst of several."""
        found = None if name in vocabulary().inputs else self.definition(name)
        parts = names_in(found.body.tree) if found and found.body else []
        inner = [self.definition(part) for part in parts if not self.is_diagram(part)]
        return any(each and each.tests for each in (found, *inner))


def _reads_a_shape(reason: Reason) -> bool:
    """Tells a comparison that only recognises the shape of a diagram, which a label names."""
    calls = (n for side in (reason.left, reason.right) for n in ast.walk(side))
    functions = {printed(node.func) for node in calls if isinstance(node, ast.Call)}
    return bool(functions & (set(OF_DIAGRAMS) - {"peak"}))
