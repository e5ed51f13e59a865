"""Lists every combination that a code's rules make of a member's load cases."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import field
from functools import lru_cache
from itertools import product
from threading import get_ident
from typing import NamedTuple

import numpy as np

from crosscode import limits
from crosscode.arrays import Array
from crosscode.errors import InputError, Place, quote
from crosscode.evaluate.evaluation import Batch, Evaluation
from crosscode.evaluate.trace import Refusal, Step, step_at, trace
from crosscode.frozen import frozen
from crosscode.language.formula import Formula, parse_formula
from crosscode.language.model import (
    IS_PATTERNED,
    LOAD_TRAITS,
    STRENGTH,
    TO_SERVICE,
    Level,
    Mark,
    Outcome,
    RuleSet,
    Status,
    Term,
)
from crosscode.language.vocabulary import vocabulary
from crosscode.member.loads.combination import Combination
from crosscode.member.model import LoadCase, as_arrays
from crosscode.messages import Message, translatable

_TRIES_PER_COMBINATION = 10  # bounds the search even where it finds nothing new


@frozen
class _Asked:
    """Stays equal while nothing differs on which a code's list of combinations can depend."""

    key: Hashable
    rule_set: RuleSet = field(compare=False)
    cases: Sequence[LoadCase] = field(compare=False)
    inputs: Mapping[str, Array] = field(compare=False)


def combinations_of(
    rule_set: RuleSet,
    cases: Sequence[LoadCase],
    inputs: Mapping[str, Array],
    imposed: Sequence[Combination],
    can_deflect: bool,
) -> tuple["Combiner", list[Combination]]:
    """Lists the combinations for strength, unless some are imposed, and those for deflection.

    The list depends on the kinds of load and not on their size, so the latest few are kept.
    """
    behind = {name: inputs[name][:1] for name in rule_set.graph.behind_factors & inputs.keys()}
    key = (
        id(rule_set.contents.rules),
        id(rule_set.contents.combinations),
        get_ident(),  # as an evaluation is not to be shared between threads
        frozenset((name, values.tobytes()) for name, values in behind.items()),
        tuple((c.name, c.group, c.is_on_spans, frozenset(c.settings.items())) for c in cases),
    )
    combiner, for_strength, in_service = _listed(
        _Asked(key, rule_set, cases, behind), not imposed, can_deflect
    )
    return combiner, [*(imposed or for_strength), *in_service]


@lru_cache(maxsize=limits.CODES)
def _listed(
    asked: _Asked, for_strength: bool, in_service: bool
) -> tuple["Combiner", list[Combination], list[Combination]]:
    combiner = Combiner(asked.rule_set, asked.cases, asked.inputs)
    of_service = combiner.in_service() if in_service else []
    return combiner, combiner.for_strength() if for_strength else [], of_service


def _slot(case: LoadCase, is_exclusive: bool) -> tuple[str, str]:
    if case.group:
        return "group", case.group
    return ("type", str(case.settings["load_type"])) if is_exclusive else ("case", case.name)


class _Pick(NamedTuple):
    case: int
    factor: float
    formula: Formula


class Combiner:
    """Lists a code's combinations of some load cases, for a member with the given inputs."""

    def __init__(
        self, rule_set: RuleSet, cases: Sequence[LoadCase], inputs: Mapping[str, Array]
    ) -> None:
        self._rule_set = rule_set
        self._cases = cases
        by_case = as_arrays(*(case.settings for case in cases))
        batch = Batch({**inputs, **by_case}, owners=np.zeros(len(cases), np.intp))
        self.evaluation = Evaluation(rule_set.contents.rules, rule_set.graph, batch)
        self._tries = 0
        self._consulted: dict[tuple[int, str], Formula] = {}
        self._traced: dict[tuple[int, str], list[Step]] = {}
        self._permanent, self._reversible, exclusive = (
            self._holds(parse_formula(name, cases[0].place)) for name in LOAD_TRAITS
        )
        self.to_service = self._numbers(
            parse_formula(TO_SERVICE, cases[0].place), range(len(cases))
        )
        # Cases that share a slot never act together.
        self._slots = list(map(_slot, cases, exclusive))

    def for_strength(self) -> list[Combination]:
        found = self._combinations(lambda kind: kind == STRENGTH)
        for index, case in enumerate(self._cases):
            if not any(combination.factors[index] for combination in found):
                reason = Message(
                    "no combination takes load {load} ({type})",
                    load=quote(case.name),
                    type=translatable(str(case.settings["load_type"])),
                )
                raise Refusal(Outcome(Status.NOT_COVERED, reason))
        return found

    def in_service(self) -> list[Combination]:
        return self._combinations(lambda kind: kind != STRENGTH)

    def patterned(self) -> list[int]:
        """Returns the numbers of the cases that may stand on any of several spans."""
        if not any(case.is_on_spans for case in self._cases):
            return []
        formula = parse_formula(IS_PATTERNED, self._cases[0].place)
        self._consulted.update({(c, formula.text): formula for c in range(len(self._cases))})
        return [case for case, holds in enumerate(self._holds(formula)) if holds]

    def steps(self, combination: Combination | None = None, mark: Mark | None = None) -> list[Step]:
        """Returns the rules behind one combination's factors, or behind all that were listed.

        With a mark, it may leave out any rule that lacks it.
        """
        consulted = [(case, formula) for (case, _), formula in self._consulted.items()]
        pairs = combination.formulas if combination else consulted
        if mark:
            marked = self._rule_set.graph.resting_on_mark[mark]
            pairs = [pair for pair in pairs if not marked.isdisjoint(pair[1].names)]
        steps = [step for case, formula in pairs for step in self._steps_behind(case, formula)]
        converted = (case for case, share in enumerate(self.to_service) if share != 1)
        steps += filter(None, (step_at(self.evaluation, TO_SERVICE, c, load=c) for c in converted))
        if combination:
            return steps
        for case, slot in enumerate(self._slots):
            shares_slot = slot[0] == "type" and self._slots.count(slot) > 1
            names = ["reversible", "exclusive"] if shares_slot else ["reversible"]
            steps += filter(None, (step_at(self.evaluation, n, case, load=case) for n in names))
        return steps

    def _steps_behind(self, case: int, formula: Formula) -> list[Step]:
        if (key := (case, formula.text)) not in self._traced:
            self._traced[key] = trace(self.evaluation, [formula], case, load=case)
        return self._traced[key]

    def _combinations(self, is_wanted: Callable[[str], bool]) -> list[Combination]:
        """Lists the simplest first, in an order that does not depend on the order of the rules."""
        found: dict[tuple[str, tuple[float, ...]], Combination] = {}
        for name, rule in sorted(self._rule_set.contents.combinations.items()):
            if not is_wanted(rule.kind):
                continue
            for picks in self._extend([(t, self._offers(t)) for t in rule.terms], frozenset()):
                by_case = {pick.case: pick.factor for pick in picks}
                factors = tuple(by_case.get(index, 0.0) for index in range(len(self._cases)))
                if any(factors) and (rule.kind, factors) not in found:
                    formulas = tuple((pick.case, pick.formula) for pick in picks)
                    found[rule.kind, factors] = Combination(factors, rule.kind, name, formulas)
                if len(found) > limits.COMBINATIONS:
                    raise self._too_many()
        return sorted(
            found.values(),
            key=lambda c: (c.kind, sum(map(bool, c.factors)), [-factor for factor in c.factors]),
        )

    def _holds(self, condition: Formula) -> list[bool]:
        return list(map(bool, self._numbers(condition, range(len(self._cases)))))

    def _numbers(self, formula: Formula, cases: Sequence[int]) -> list[float]:
        value = self.evaluation.formula_on_rows(formula)
        for case in cases:
            if value.reasons is not None and value.reasons[case]:
                outcome = self.evaluation.outcome(int(value.reasons[case]))
                status = max(Status.MISSING_INPUT, min(outcome.status, Status.NOT_COVERED))
                reason = translatable(outcome.reason)
                steps = trace(self.evaluation, [formula], case, load=case)
                if not self._is_the_members(outcome, steps):
                    load = quote(self._cases[case].name)
                    reason = Message("load {load}: {reason}", load=load, reason=reason)
                raise Refusal(Outcome(status, reason), steps)
        return [float(value.numbers[case]) for case in cases]

    def _is_the_members(self, outcome: Outcome, steps: Sequence[Step]) -> bool:
        """Tells whether an input of the member is lacking, so that no load case is to blame."""
        inputs = vocabulary().inputs
        lacking = (step.rule.name for step in steps if step.case and step.case.result == outcome)
        return any(name in inputs and inputs[name].level is Level.MEMBER for name in lacking)

    def _offers(self, term: Term) -> dict[int, list[_Pick]]:
        """Returns the factors that the term allows for each case that it takes."""
        self._consulted.update({(c, term.loads.text): term.loads for c in range(len(self._cases))})
        taken = [case for case, holds in enumerate(self._holds(term.loads)) if holds]
        factors = [(formula, self._numbers(formula, taken)) for formula in term.factors]
        offers = {}
        for index, case in enumerate(taken):
            self._consulted.update({(case, formula.text): formula for formula in term.factors})
            signed = {
                round(sign * numbers[index] * self.to_service[case], 12): formula
                for formula, numbers in factors
                for sign in ((1, -1) if self._reversible[case] else (1,))
            }
            offers[case] = [_Pick(case, factor, formula) for factor, formula in signed.items()]
        return offers

    def _extend(
        self, terms: Sequence[tuple[Term, dict[int, list[_Pick]]]], spent: frozenset[int]
    ) -> Iterator[tuple[_Pick, ...]]:
        if not terms:
            yield ()
            return
        term, offers = terms[0]
        available = {case: picks for case, picks in offers.items() if case not in spent}
        for picks, decided in self._choices(term, available):
            self._tries += 1
            if self._tries > _TRIES_PER_COMBINATION * limits.COMBINATIONS:
                raise self._too_many()
            filled = {self._slots[pick.case] for pick in picks}
            rivals = {case for case, slot in enumerate(self._slots) if slot in filled}
            for rest in self._extend(terms[1:], spent | decided | rivals):
                yield picks + rest

    def _choices(
        self, term: Term, available: dict[int, list[_Pick]]
    ) -> Iterator[tuple[tuple[_Pick, ...], set[int]]]:
        """Yields each way to fill a term, with the cases that it settles for the later terms."""
        families: dict[object, list[int]] = {}
        for case in available:
            by_pick = {"one_case": case, "one_type": self._cases[case].settings["load_type"]}
            families.setdefault(by_pick.get(term.pick), []).append(case)
        if not term.needed and not any(self._permanent[case] for case in available):
            yield (), set(available) if term.pick == "any" else set()
        for family in families.values():
            slots: dict[tuple[str, str], list[_Pick | None]] = {}
            for case in family:
                absent = [] if self._permanent[case] else [None]
                slots.setdefault(self._slots[case], list(absent)).extend(available[case])
            for options in product(*slots.values()):
                if picks := tuple(pick for pick in options if pick):
                    yield picks, set(family)

    def _too_many(self) -> InputError:
        first = self._cases[0].place
        return InputError(
            Place(first.file, first.line, "loads"),
            f"{self._rule_set.id} makes more than the limit of {limits.COMBINATIONS} combinations "
            "of these cases; merge those that act together, or `group` the alternatives",
        )
