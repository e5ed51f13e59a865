"""Probes each piecewise rule on both sides of its limits, since a mistyped coefficient jumps there.

Starting from the worked examples, one input at a time is scaled until a rule changes its case. The
limit is then closed in on, and the two values are compared.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from statistics import median
from typing import NamedTuple

import numpy as np

from crosscode import limits
from crosscode.arrays import Array, Indices, Mask, for_each
from crosscode.check.buckling import BucklingAnalysis
from crosscode.check.run import Run, run
from crosscode.errors import InputError
from crosscode.evaluate.evaluation import Batch, Evaluation
from crosscode.evaluate.few_rows import LeanValues, quietly
from crosscode.language.formula import Formula
from crosscode.language.functions import NAMED_STATIONS
from crosscode.language.graph import resting_on
from crosscode.language.kinds import Quantity
from crosscode.language.loader import member_rules
from crosscode.language.model import Case, Level, Rule, RuleSet
from crosscode.language.vocabulary import vocabulary
from crosscode.member.model import Member
from crosscode.member.settings import plausible_range

GREATEST_JUMP = 0.005
_SCALES = np.log(np.geomspace(1 / 25, 25, 24))  # an even count, to stay off exact equalities
_FARNESS = np.abs(_SCALES[:-1] + _SCALES[1:]).tolist()
_CROSSINGS_PER_LIMIT = 7
_ZOOMS, _ZOOM_POINTS = 6, 17
_CONTINUOUS_WITHIN = 1e-4
_BUDGET = 4


class _Crossing(NamedTuple):
    """Brackets a change of case, found by scaling one input of one seed."""

    rule: Rule
    seed: int
    swept: str
    low: float  # the logarithms of two scales between which the rule changes its case
    high: float


@dataclass(frozen=True)
class _Probes:
    """Holds a row of probes for each input and seed that is swept."""

    values: LeanValues
    log_scales: Array

    def cases(self, name: str) -> Indices:
        """Returns the case that a rule takes at each probe."""
        return self.values.branches_on_rows(name).reshape(self.log_scales.shape)

    def change(self, name: str, row: int) -> float:
        """Returns by what share a rule's value differs between the two probes of a row."""
        if name not in self.values.rules or not isinstance(self.values.graph.kinds[name], Quantity):
            return 0.0
        a, b = map(float, for_each(self.values.numbers(name), self.values.rows)[2 * row :][:2])
        return 0.0 if a == b else abs(a - b) / float(np.maximum(abs(a), abs(b)))


def jumps_among(
    rule_set: RuleSet, seeds: Mapping[str, Array], names: Collection[str]
) -> list[InputError]:
    """Returns a fault for each place where one of the named rules jumps without saying why."""
    prober = _Prober(rule_set, seeds, names)
    sizes: dict[tuple[str, Case, Case], list[float]] = defaultdict(list)
    for rule, first, second, size in prober.jumps():
        sizes[rule.name, first, second].append(size)
    faults = {}
    for (name, first, second), found in sizes.items():
        if median(found) > GREATEST_JUMP and _must_meet(first, second):
            cause = (
                f"{name} jumps by {median(found):.1%} between this case "
                f"and the one on line {first.place.line}; "
                "check the coefficients, or say why in `step`"
            )
            faults[first.place, second.place] = InputError(second.place, cause)
    return list(faults.values())


def _must_meet(*cases: Case) -> bool:
    """Rules out a refusal, a declared step, an assumption and a plain table of numbers."""
    results = [
        c.result for c in cases if isinstance(c.result, Formula) and not (c.step or c.assume)
    ]
    return len(results) == len(cases) and any(each.size > 1 or each.names for each in results)


def _telling_cases(rule: Rule) -> set[int]:
    """Returns the numbers of the cases that must meet some other."""
    pairs = combinations(range(len(rule.cases)), 2)
    return {at for a, b in pairs if _must_meet(rule.cases[a], rule.cases[b]) for at in (a, b)}


@quietly()
def seeds_of(rule_set: RuleSet, members: Sequence[Member]) -> dict[str, Array]:
    """Returns the inputs of governing rows, less properties that would not follow a dimension."""
    seeds = [_seed(ran) for each in members if isinstance(ran := run(each, rule_set), Run)]
    return {
        name: np.stack([seed.get(name, np.nan) for seed in seeds], axis=-1)
        for name in {name for seed in seeds for name in seed}
    }


def _seed(ran: Run) -> dict[str, Array]:
    rows, inputs = ran.worst_rows, vocabulary().inputs
    row = rows[(ran.ranked_checks or list(rows))[0]]
    batch, seed = ran.evaluation.batch, {}
    for name, values in batch.inputs.items():
        if name in inputs and not inputs[name].agrees:
            at = batch.owners[row] if inputs[name].level is Level.MEMBER else row
            value = values[..., at if values.shape[-1] > 1 else 0]
            seed[name] = np.resize(value, len(NAMED_STATIONS)) if value.ndim else value
    totals = (name for name, rule in ran.evaluation.rules.items() if rule.over_loads)
    return seed | {name: ran.evaluation.on_rows(name).numbers[row] for name in totals}


class _Prober:
    """Searches for the limits between cases, by scaling the seeds' inputs."""

    def __init__(
        self, rule_set: RuleSet, seeds: Mapping[str, Array], names: Collection[str]
    ) -> None:
        self._rule_set = rule_set
        self._seeds = seeds
        graph = rule_set.graph
        self._rules = [
            rule
            for name, rule in rule_set.contents.rules.items()
            if name in names
            and _telling_cases(rule)
            and isinstance(graph.kinds[name], Quantity)
            and graph.levels[name] is not Level.LOAD_CASE
        ]

    def jumps(self) -> Iterator[tuple[Rule, Case, Case, float]]:
        """Yields the two cases and the relative jump at each limit, unless an operand jumps too."""
        graph, crossings = self._rule_set.graph, self._crossings()
        # Each rule is worked out on the rows of all crossings, so the costly ones go apart.
        costly = resting_on(graph, graph.loops), resting_on(graph, graph.special)
        groups = defaultdict(list)
        for each in crossings:
            groups[tuple(each.rule.name in names for names in costly)].append(each)
        for group in groups.values():
            for _ in range(_ZOOMS):
                group = self._zoom(group)
            yield from self._jumps_at(group)

    def _jumps_at(self, crossings: list[_Crossing]) -> Iterator[tuple[Rule, Case, Case, float]]:
        probes, rows = self._sample(crossings, 2)
        for crossing, row in zip(crossings, rows, strict=True):
            rule = crossing.rule
            branches = sorted(probes.cases(rule.name)[row])
            if branches[0] < 0 or branches[0] == branches[1]:
                continue
            first, second = (rule.cases[branch] for branch in branches)
            tested = (case.when for case in rule.cases[: branches[1] + 1] if case.when)
            operands = {n for f in (*tested, *first.formulas, *second.formulas) for n in f.names}
            inherited = any(probes.change(name, row) > _CONTINUOUS_WITHIN for name in operands)
            if not inherited and np.isfinite(size := probes.change(rule.name, row)):
                yield rule, first, second, size

    def _crossings(self) -> list[_Crossing]:
        known = vocabulary().inputs
        sweeps = [
            (int(seed), name)
            for name, values in sorted(self._seeds.items())
            if name in known and isinstance(known[name].kind, Quantity)
            for seed in np.flatnonzero(np.atleast_2d(np.nan_to_num(values)).any(axis=0))
        ]
        if not (sweeps and self._rules):
            return []
        inputs = self._scaled(sweeps, np.tile(_SCALES, (len(sweeps), 1)))
        possible = _possible(_batch_of(inputs)).reshape(len(sweeps), -1)
        if not possible.any():
            return []
        probed = self._evaluate({n: v.compress(possible.ravel(), -1) for n, v in inputs.items()})
        crossings, branches = [], np.zeros(possible.shape, np.intp)
        for rule in self._rules:
            branches[possible] = probed.branches_on_rows(rule.name)
            changes = (np.diff(branches) != 0) & possible[:, 1:] & possible[:, :-1]
            rows, ats = np.nonzero(changes)
            sides = zip(branches[rows, ats].tolist(), branches[rows, ats + 1].tolist(), strict=True)
            by_limit, telling = defaultdict(list), _telling_cases(rule)
            for row, at, cases in zip(rows.tolist(), ats.tolist(), sides, strict=True):
                by_limit[frozenset(cases)].append((row, at, cases[0]))
            for found in by_limit.values():
                # The mildest changes to an example are the most like real members.
                found.sort(key=lambda each: _FARNESS[each[1]])
                crossings += [
                    _Crossing(rule, *sweeps[row], _SCALES[at], _SCALES[at + 1])
                    for row, at, lower in found[:_CROSSINGS_PER_LIMIT]
                    if lower in telling  # as zooming keeps the lower side's case
                ]
            if len(crossings) > limits.PROBES:
                cause = f"takes the search for jumps past its limit of {limits.PROBES} probes"
                raise InputError(rule.place, cause)
        return crossings

    def _zoom(self, crossings: list[_Crossing]) -> list[_Crossing]:
        """Narrows each crossing."""
        probes, rows = self._sample(crossings, _ZOOM_POINTS)
        closer = []
        for c, row in zip(crossings, rows, strict=True):
            cases = probes.cases(c.rule.name)[row]
            at = (cases[1:] != cases[:-1]).argmax()
            closer.append(_Crossing(c.rule, c.seed, c.swept, *probes.log_scales[row, at : at + 2]))
        return closer

    def _sample(self, crossings: list[_Crossing], points: int) -> tuple[_Probes, list[int]]:
        """Probes each bracket once, though many rules share it, and gives each crossing its row."""
        brackets: dict[tuple[int, str, float, float], int] = {}
        rows = [brackets.setdefault(each[1:], len(brackets)) for each in crossings]
        lows, highs = np.array([each[2:] for each in brackets]).T
        scales = np.linspace(lows, highs, points, axis=1)
        inputs = self._scaled([each[:2] for each in brackets], scales)
        return _Probes(self._evaluate(inputs), scales), rows

    def _scaled(self, sweeps: list[tuple[int, str]], log_scales: Array) -> dict[str, Array]:
        seeds = np.repeat([seed for seed, _ in sweeps], log_scales.shape[1])
        swept, scales = np.array([name for _, name in sweeps]), np.exp(log_scales)
        return {
            name: values[..., seeds] * np.where((swept == name)[:, None], scales, 1).ravel()
            for name, values in self._seeds.items()
        }

    def _evaluate(self, inputs: Mapping[str, Array]) -> LeanValues:
        rules, graph = self._rule_set.contents.rules, self._rule_set.graph
        return LeanValues(rules, graph, _batch_of(inputs), _BUDGET)


def _batch_of(inputs: Mapping[str, Array]) -> Batch:
    count = next(iter(inputs.values())).shape[-1]
    return Batch(inputs, count, np.arange(count), analysis=BucklingAnalysis({}))


def _possible(batch: Batch) -> Mask:
    """Returns the rows that a member file could describe."""
    contents, graph = member_rules()
    known = {name: values for name, values in batch.inputs.items() if name in graph.kinds}
    evaluation = Evaluation(contents.rules, graph, Batch(known, batch.members, batch.owners))
    possible = np.ones(batch.members, bool)
    for requirement in contents.scope.values():
        possible &= evaluation.formula_on_rows(requirement.requires).numbers != 0
    for name, entry in vocabulary().inputs.items():
        if entry.plausible and name in known:
            least, greatest = plausible_range(entry)
            possible &= ~((known[name] < least) | (known[name] > greatest))
    return possible
