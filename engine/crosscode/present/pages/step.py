"""Writes the steps of a calculation, for `explain` and for the report alike."""

import ast
from collections.abc import Callable, Iterator
from functools import cache

from crosscode import data
from crosscode.analysis.steps.algebra import names_in
from crosscode.analysis.steps.deciding import DecidingStep, HeldTest
from crosscode.analysis.working import Contest, Figure, WorkedStep, Working
from crosscode.frozen import frozen
from crosscode.language.model import READING, Citation, RuleSet
from crosscode.language.vocabulary import vocabulary
from crosscode.present.cells import in_sentence, rule_title
from crosscode.present.document import CalculationStep, Maths, StepLine
from crosscode.present.maths.boxes import Atom, row
from crosscode.present.maths.symbols import plain_symbol, symbol
from crosscode.present.maths.typeset import Typesetter, chained, operator, quantity, words
from crosscode.present.numbers import Units
from crosscode.present.translation import Language

_SIGNS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "="}
_TURNED = {">": "<", "≥": "≤", "<": ">", "≤": "≥"}


def clause_of(clause: str, say: Language) -> str:
    """Returns a clause with a word before it, unless it has one, as "Table 3" does."""
    clause = say.clause(clause)
    return f"{say('Clause')} {clause}" if clause[:1].isdigit() else clause


def cited(citation: Citation, say: Language) -> str:
    """Returns a rule's clause, its kind of evidence and its source."""
    sources = (f"{key}, {say.clause(place)}" if place else key for key, place in citation.sources)
    evidence = ": ".join(filter(None, [say(citation.evidence), "; ".join(sources)]))
    return "; ".join(filter(None, [clause_of(citation.clause, say), evidence]))


def _named_case(label: str, say: Language) -> str:
    """Returns a case's label, unless that only says that no other case applies."""
    return "" if label.startswith("other") else in_sentence(say(label)).replace("_", " ")


def in_symbols(rule_set: RuleSet, say: Language) -> Callable[[str], Maths]:
    """Returns what shows each name as its symbol in that standard, primed if it is taken."""
    own, holders = rule_set.symbols, dict[str, list[str]]()

    @cache
    def named(name: str) -> Maths:
        text, box = plain_symbol(name, say, own), symbol(name, say, own)
        if name not in (sharers := holders.setdefault(text, [])):
            sharers.append(name)
        primes = "′" * sharers.index(name)
        return Maths(text + primes, row(box, Atom("word", primes)) if primes else box)

    return named


@frozen
class StepWriter:
    """Writes a worked rule as its conditions, its formula with names and numbers, and its value.

    An audit is for a reader who follows the rule set. It adds the file and line, the values of
    choices and conditions, and the runner-up of each min or max, and gives a test's answer first.
    """

    units: Units
    named: Callable[[str], Maths]  # how a formula shows a name
    is_audit: bool = False
    cite: Callable[[Citation, Language], str] = cited

    def deciding(self, worked: DecidingStep) -> CalculationStep:
        """Returns a step as a textbook sets it: why its case applies, then one equation."""
        say, step, value = self.units.language, worked.step, worked.figure.value
        name, label = step.rule.name, step.case.label if step.case else ""
        title = rule_title(name, step.rule, say)
        title += f" ({say('load {name}', name=worked.load)})" if worked.load else ""
        lines = self._held(worked.tests, "" if isinstance(value, str) else label)
        if worked.reason:
            lines.append(StepLine(f"{say.heading(worked.reason)}."))
        elif isinstance(value, bool | str):
            word = quantity(worked.figure, self.units).box
            assert isinstance(word, Atom)
            lines.append(StepLine("", (words(word.text.replace("_", " ")),)))
        else:
            sides = self._equation(worked.working) if worked.working else self._over_loads(worked)
            figure = quantity(worked.figure, self.units)
            case = "" if sides or worked.tests else _named_case(label, say)
            how = say("by iteration") if step.rule.iterate_from else case
            lines.append(StepLine("", (self.named(name), *sides, figure), how))
        citation = self.cite(worked.citation, say)
        if step.is_given:
            citation = say("PINNED by the member file")
        if name.startswith(READING):
            citation = say("the unfavourable reading")
        return CalculationStep(title, citation, tuple(lines), rule=name)

    def _equation(self, working: Working) -> tuple[Maths, ...]:
        """Returns the sides of a formula, without one that only repeats the value."""
        match working.formula.tree:
            case ast.Constant() | ast.BinOp(ast.Constant(), ast.Mult(), ast.Name()) if (
                not working.figures
            ):
                return ()
            case ast.UnaryOp(_, ast.Name()) | ast.Call(ast.Name(id="abs"), [ast.Name()]):
                return self.sides(working)[:1]
        return self.sides(working)

    def _held(self, tests: tuple[HeldTest, ...], label: str) -> list[StepLine]:
        """Returns a line for each comparison, and one for two that bound the same value."""
        chains: list[list[Maths | str]] = []
        for test in tests:
            left, right = map(self._valued, (test.tree.left, *test.tree.comparators), test.figures)
            sign = _SIGNS[type(test.tree.ops[0])]
            last = chains[-1] if chains else []
            if sign == "=":
                chains.append([left])
            elif len(last) == 3 and last[0] == left and (last[1] in (">", "≥")) != (sign in ">≥"):
                chains[-1] = [last[2], _TURNED[str(last[1])], left, sign, right]
            else:
                chains.append([left, sign, right])
        lines = [StepLine("", (chained(chain),)) for chain in chains]
        if lines:
            lines[-1] = StepLine("", lines[-1].sides, _named_case(label, self.units.language))
        return lines

    def _valued(self, tree: ast.expr, figure: Figure) -> Maths:
        """Returns one side of a comparison with its value, or a constant alone."""
        value = quantity(figure, self.units)
        if isinstance(tree, ast.Constant) or (figure.unit and not names_in(tree)):
            return value
        return chained([self.symbolic(tree), "=", value])

    def step(self, worked: WorkedStep, title: str, origin: str = "") -> CalculationStep:
        """Returns the step, with every condition that `worked` holds. An input has an origin."""
        say, name = self.units.language, worked.step.rule.name
        if worked.step.is_given:
            is_input = self.is_audit and name in vocabulary().inputs
            how = say("given by the member file") if is_input else say("PINNED by the member file")
            how = say(origin) or how
            if name.startswith(READING):
                how = say("the unfavourable reading")
            if self.is_audit:
                line = StepLine("", (self.named(name), quantity(worked.figure, self.units)), how)
                return CalculationStep(title, "", (line,), rule=name)
            return CalculationStep(title, how, (self._result(worked),), rule=name)
        citation = self.cite(worked.citation, say)
        if self.is_audit:
            citation += f"; {data.shown(worked.place.file)}:{worked.place.line}"
        lines = (*self._cases(worked), self._result(worked), *self._remarks(worked))
        return CalculationStep(title, citation, lines, rule=name)

    def sides(self, working: Working) -> tuple[Maths, Maths]:
        """Returns a formula with its names, and then with their values."""
        figures = {
            node: figure
            for node, figure in working.figures.items()
            if self.is_audit or not isinstance(figure.value, bool | str)
        }
        numeric = Typesetter(self.units, figures, self.named, is_verbatim=self.is_audit)
        return self.symbolic(working.formula.tree), numeric.maths(working.formula.tree)

    def symbolic(self, tree: ast.expr) -> Maths:
        """Returns a formula with its names."""
        return Typesetter(self.units, {}, self.named, is_verbatim=self.is_audit).maths(tree)

    def _cases(self, worked: WorkedStep) -> Iterator[StepLine]:
        """Yields the conditions that failed, and then why the case was taken."""
        say, label = self.units.language, worked.step.case.label if worked.step.case else ""
        yield from (self._test(failed, test, False) for failed, test in worked.failed)
        if worked.condition:
            yield self._test(label, worked.condition, None if worked.is_undecided else True)
        elif self.is_audit:
            if label and worked.failed:
                yield StepLine(f"{say('So the last case holds')} ({say(label)})")
        elif label not in ("", "otherwise") and not worked.is_undecided:
            yield StepLine(f"{say('Case')}: {say(label).replace('_', ' ')}")

    def _test(self, label: str, test: Working, holds: bool | None) -> StepLine:
        say = self.units.language
        if self.is_audit:
            answer = {True: say("True"), False: say("False"), None: say("Unknown")}[holds]
            lead, tail = f"{answer} ({say(label)}):" if label else f"{answer}:", ""
        else:
            lead = say.heading(label).replace("_", " ") + ":" if label else ""
            tail = f"✓ {say('true')}" if holds else f"✗ {say('false')}"
        return StepLine(lead, self.sides(test), tail, joint=say("that is"))

    def _result(self, worked: WorkedStep) -> StepLine:
        say, working, value = self.units.language, worked.working, worked.figure.value
        rule, figure = worked.step.rule.name, quantity(worked.figure, self.units)
        lacking = f"{say('no value')}: {say(worked.reason)}" if worked.reason else ""
        sides = [*self.sides(working)] if working else self._over_loads(worked)
        if self.is_audit:
            return StepLine("", (self.named(rule), *sides, words(lacking) if lacking else figure))
        name = self.symbolic(ast.Name(rule))
        if lacking:
            return StepLine("", (name, sides[0]) if working else (), lacking)
        if working and working.figures and isinstance(value, bool):
            return self._test("", working, value)
        if isinstance(value, bool | str):
            return StepLine("", (figure,))
        if working and isinstance(working.formula.tree, ast.Constant):
            return StepLine("", (name, figure))
        return StepLine("", (name, *sides, figure))

    def _over_loads(self, worked: WorkedStep) -> list[Maths]:
        """Returns the sides of a rule over load cases: what is taken, and what each case gives."""
        if not worked.parts:
            return []
        say, function = self.units.language, worked.step.rule.over_loads
        over = say("{function} over the loads of {each}", function=say(function), each="").strip()
        each = self.symbolic(worked.step.formulas[0].tree)
        given = say.separator.join(f"{k}: {quantity(f, self.units).text}" for k, f in worked.parts)
        terms: dict[ast.expr, Figure] = {ast.Name(load): figure for load, figure in worked.parts}
        call = ast.Call(ast.Name(function), list(terms), [])
        numbers = row(operator("="), Typesetter(self.units, terms, self.named).box(call))
        return [Maths(f"{over} {each.text} ({given})", row(operator(over), each.box, numbers))]

    def _remarks(self, worked: WorkedStep) -> Iterator[StepLine]:
        say, case = self.units.language, worked.step.case
        if self.is_audit and worked.working:
            # That a floor of zero lost is not worth a line.
            close = [each for each in worked.working.contests if each.candidates[1][1].value]
            yield from (StepLine(self._runner_up(contest)) for contest in close)
        if case and case.assume and not worked.is_undecided:
            stop = "" if self.is_audit else "."
            yield StepLine(f"{say('Assumed')}: {say(case.assume)}{stop}")
        if worked.citation.doubt:
            yield StepLine(f"{say('Doubt')}: {say(worked.citation.doubt)}")

    def _runner_up(self, contest: Contest) -> str:
        say, is_least = self.units.language, contest.function == "min"
        (first, _), (second, figure) = contest.candidates[:2]
        winner, sides = self.symbolic(first), [self.symbolic(second), quantity(figure, self.units)]
        other = " = ".join(dict.fromkeys(side.text for side in sides))
        if is_least:
            text = say("Least is {winner}; next is {other}", winner=winner.text, other=other)
        else:
            text = say("Greatest is {winner}; next is {other}", winner=winner.text, other=other)
        if contest.margin is None:
            return text
        side = say("above it") if is_least else say("below it")
        return f"{text}, {say.decimal(f'{contest.margin:.1%}')} {side}"
