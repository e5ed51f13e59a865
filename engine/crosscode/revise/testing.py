"""Runs worked examples, and finds the branches of a rule set that none reaches."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace

from crosscode.check.assess import check_steps, loading_steps, result_of
from crosscode.check.grounds import base_unit
from crosscode.check.run import Run, run_or_refuse
from crosscode.errors import InputError, Place, quote, suggest
from crosscode.evaluate.checks import shared_formulas
from crosscode.evaluate.few_rows import quietly
from crosscode.evaluate.trace import Refusal, Step, trace, value_at
from crosscode.language.formula import parse_formula
from crosscode.language.kinds import Quantity
from crosscode.language.model import Case, Graph, Level, Outcome, Rule, RuleSet, Status
from crosscode.language.vocabulary import vocabulary
from crosscode.member.loads.combination import parse_combination
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Node, as_choice, as_text
from crosscode.revise.examples import Example, examples_of

_Figure = float | bool | str | None
_WORDS = ("none", *(status.word for status in Status))


@dataclass
class ExampleRun:
    """Holds where one example differs from the rules, and the rules that it reached."""

    example: Example
    mismatches: list[InputError] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)  # those that the expected values rest on

    @property
    def reached(self) -> set[Place]:
        return {step.case.place for step in self.steps if step.case}


@dataclass(frozen=True, slots=True)
class ExamplesTally:
    """Says how a rule set fares on all its worked examples."""

    code: str
    count: int
    failed: list[ExampleRun]
    not_reached: list[Case]


def run_examples(rule_set: RuleSet) -> ExamplesTally:
    """Runs the examples that sit beside a rule set."""
    runs = [run_example(example, rule_set) for example in examples_of(rule_set.lineage[0])]
    failed = [each for each in runs if each.mismatches]
    left = [case for _, case in unreached(rule_set, runs)]
    return ExamplesTally(rule_set.id, len(runs), failed, left)


@quietly()
def run_example(example: Example, rule_set: RuleSet) -> ExampleRun:
    """Checks an example's member, and compares the result with all that the example expects."""
    names = example.member.case_names
    rule_set = replace(rule_set, is_cautious=True) if example.is_cautious else rule_set
    imposed = [parse_combination(example.combination, names)] if example.combination else []
    try:
        ran = run_or_refuse(example.member, rule_set, imposed)
    except Refusal as refusal:
        report = _Comparer(example, rule_set, refusal.outcome).report()
        report.steps += refusal.steps
        return report
    return _Comparer(example, rule_set, ran).report()


def unreached(rule_set: RuleSet, reports: Iterable[ExampleRun]) -> list[tuple[Rule, Case]]:
    """Lists the cases in the rule set's own files that no example reached, a template's once."""
    reached = {place for report in reports for place in report.reached}
    left = {
        case.place: (rule, case)
        for rule in rule_set.contents.rules.values()
        for case in rule.cases
        if case.place.file in rule_set.files and case.place not in reached
    }
    return list(left.values())


class _Comparer:
    """Compares a result with each thing that an example expects, and notes the rules reached."""

    def __init__(self, example: Example, rule_set: RuleSet, ran: Run | Outcome) -> None:
        self._expect = example.expect
        self._ran = ran if isinstance(ran, Run) else None
        self._rows = self._ran.worst_rows if self._ran else {}
        self._result = result_of(
            ran,
            rule_set,
            with_conditions="conditions" in self._expect,
            is_whole="resistances" in self._expect,
        )
        self._report = ExampleRun(example)

    def report(self) -> ExampleRun:
        result, governing = self._result, self._result.governing
        overall: dict[str, _Figure] = {
            "status": result.status,
            "utilization": result.utilization,
            "governing": governing.check if governing else None,
            "combination": governing.combination if governing else None,
        }
        for key in overall.keys() & self._expect.keys():
            self._compare(self._expect[key], overall[key])
            self._follow_check(governing.check if governing else "")
        for name, node in self._known("checks", result.checks):
            check = result.checks[name]
            wants_status = as_text(node) in _WORDS or check.utilization is None
            self._compare(node, check.status if wants_status else check.utilization)
            self._follow_check(name)
        self._compare_resistances()
        self._compare_values()
        self._compare_combinations()
        self._compare_conditions()
        return self._report

    def _known(self, key: str, names: Iterable[str]) -> Iterator[tuple[str, Node]]:
        known = list(names)
        for name, node in self._expect.section(key).items():
            if name in known:
                yield name, node
            else:
                why = f" ({self._result.reason})" if self._ran is None else suggest(name, known)
                self._mismatch(node, f"there is no {quote(name)}{why}")

    def _follow_check(self, name: str) -> None:
        if self._ran and name:
            self._report.steps += check_steps(self._ran, name, self._rows[name])
            self._report.steps += loading_steps(self._ran)

    def _compare_resistances(self) -> None:
        kinds = {kind.resistance_key: (n, kind) for n, kind in vocabulary().checks.items()}
        for key, node in self._known("resistances", self._result.resistances):
            name, kind = kinds[key]
            self._compare(node, self._result.resistances[key], kind.unit)
            if self._ran:
                check = self._ran.rule_set.contents.checks[name]
                formulas = shared_formulas(check) + check.resistances
                row = self._ran.reporting_row
                self._report.steps += trace(self._ran.evaluation, formulas, row)

    def _compare_values(self) -> None:
        ran, wanted = self._ran, self._expect.section("values")
        plain = _plain_values(ran.rule_set.graph, wanted) if ran else ()
        for name, node in self._known("values", plain):
            assert ran is not None
            row = ran.reporting_row
            if "values_at" in self._expect:
                row = self._rows[as_choice(self._expect["values_at"], self._rows)]
            figure = value_at(ran.evaluation, name, row)
            reasons = ran.evaluation.on_rows(name).reasons
            if figure is None and reasons is not None:
                figure = ran.evaluation.outcome(int(reasons[row])).status.word
            rule = ran.rule_set.contents.rules.get(name)
            self._compare(node, figure, base_unit(name, rule.unit if rule else None))
            self._report.steps += trace(ran.evaluation, [parse_formula(name, node.place)], row)

    def _compare_conditions(self) -> None:
        if "conditions" not in self._expect:
            return
        found = {each.input: each for each in self._result.conditions}
        for key, node in self._known("conditions", found):
            limit = getattr(found[key].assumed, "arguments", {}).get("limit")
            self._compare(node, found[key].otherwise or limit)
        if others := found.keys() - self._expect.section("conditions"):
            self._mismatch(self._expect["conditions"], f"not expected: {', '.join(sorted(others))}")

    def _compare_combinations(self) -> None:
        ran, lists = self._ran, self._expect.section("combinations")
        for kind, node in self._known("combinations", vocabulary().inputs["combination"].choices):
            made = enumerate(ran.combinations if ran else ())
            found = {ran.label(row) for row, each in made if ran and each.kind == kind}
            names = self._report.example.member.case_names
            wanted = {parse_combination(as_text(n), names).label(names) for n in lists.listed(kind)}
            for word, labels in (("not made", wanted - found), ("not expected", found - wanted)):
                if labels:
                    self._mismatch(node, f"{word}: {'; '.join(sorted(labels))}")
            self._report.steps += loading_steps(ran) if ran else []

    def _compare(self, node: Node, found: _Figure, unit: str = "") -> None:
        typed = as_text(node)
        if isinstance(found, float) and typed not in _WORDS:
            wanted = as_quantity(node, unit)
            if not abs(found - wanted) <= self._report.example.tolerance * abs(wanted):
                gap = f" ({found / wanted - 1:+.2%})" if wanted else ""
                self._mismatch(
                    node, f"expected {typed}, but the rules give {_like(typed, found, wanted)}{gap}"
                )
        elif typed.replace(" ", "").lower() != str(found).replace(" ", "").lower():
            why = f" ({self._result.reason})" if self._result.reason else ""
            self._mismatch(node, f"expected {typed}, but the rules give {found}{why}")

    def _mismatch(self, node: Node, cause: str) -> None:
        self._report.mismatches.append(InputError(node.place, cause))


def _plain_values(graph: Graph, wanted: Collection[str]) -> Collection[str]:
    """Returns the names that have one value under a combination: the wanted, if they all have."""

    def is_plain(name: str) -> bool:
        if (kind := graph.kinds.get(name)) is None or name in vocabulary().constants:
            return False
        is_diagram = isinstance(kind, Quantity) and kind.diagram
        return not is_diagram and graph.levels[name] is not Level.LOAD_CASE

    return wanted if all(map(is_plain, wanted)) else list(filter(is_plain, graph.kinds))


def _like(typed: str, found: float, wanted: float) -> str:
    """Writes a figure in the unit of the expected one, where that is plain to see."""
    number, _, unit = typed.partition(" ")
    try:
        return f"{found / wanted * float(number):.5g} {unit}".rstrip()
    except (ValueError, ZeroDivisionError):
        return f"{found:.5g}"
