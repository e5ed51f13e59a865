"""Changes each numeric coefficient of the shipped rule sets by 10 %, and counts those caught.

    python tools/mutate.py [--only FILE] [--jobs N] [ID ...]

A change is caught if a worked example fails, the dimensions stop agreeing, or lint finds a jump.
With ids, only those rule sets are run, and only the coefficients in their own files are changed.
With --only, the coefficients that an earlier run printed are tried again, wherever they stand.
"""

import argparse
import ast
import copy
import os
import random
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from crosscode import data, load_code
from crosscode.arrays import Array
from crosscode.errors import InputError, Place
from crosscode.language.bytecode import Compiled, Operand, Operands
from crosscode.language.faults import Faults
from crosscode.language.files import shipped
from crosscode.language.formula import Formula, parse_formula
from crosscode.language.graph import check_graph, formulas_of
from crosscode.language.model import Contents, RuleSet
from crosscode.revise.examples import Example, examples_of
from crosscode.revise.jumps import jumps_among, seeds_of
from crosscode.revise.lint import probe_members
from crosscode.revise.testing import run_example

SEED = 1993
CHANGE = 0.1
GOAL = 0.98
_PARSER = argparse.ArgumentParser(description=__doc__)
_PARSER.add_argument("ids", nargs="*")
_PARSER.add_argument("--only", type=Path)
_PARSER.add_argument("--jobs", type=int, default=os.cpu_count())
OPTIONS = _PARSER.parse_args()
IDS = tuple(OPTIONS.ids or shipped())


@dataclass(frozen=True)
class Mutant:
    """Names one number of one formula, and the factor that changes it."""

    place: Place
    literal: int  # which number of the formula
    number: float
    factor: float

    def __str__(self) -> str:
        place = replace(self.place, file=str(Path(self.place.file).relative_to(data.ROOT)))
        return f"{place}: number {self.literal + 1}, {self.number:g} times {self.factor:g}"


class Suspect(NamedTuple):
    """Names an example in which a mutant changes its formula's value."""

    is_traced: bool  # an expected value rests on the formula
    change: float
    code: str
    example: int


def literals(tree: ast.expr) -> list[Any]:
    """Returns a formula's numbers, but for zero, which has no ten per cent."""
    constants = (node for node in ast.walk(tree) if isinstance(node, ast.Constant))
    return [node for node in constants if isinstance(node.value, int | float) and node.value]


@cache
def loaded(code: str) -> tuple[RuleSet, list[Example]]:
    """Returns a rule set and its examples."""
    rule_set = load_code(code)
    if not any(formula.bytecode for formula in formulas_of(rule_set.contents)):
        sys.exit(f"{code}: renew the seals first, with python -m tools.generate")
    return rule_set, examples_of(rule_set.lineage[0])


@cache
def mutants() -> dict[Place, list[Mutant]]:
    """Returns a mutant for each coefficient, raised or lowered by a seeded choice."""
    found = {}
    for rule_set, _ in map(loaded, IDS):
        for formula in formulas_of(rule_set.contents):
            if formula.place.file in rule_set.files or OPTIONS.only or not OPTIONS.ids:
                for index, node in enumerate(literals(formula.tree)):
                    key = f"{SEED} {Path(formula.place.file).name} {formula.place.field} {index}"
                    factor = 1 + CHANGE * random.Random(key).choice((-1, 1))
                    found[formula.place, index] = Mutant(formula.place, index, node.value, factor)
    listed = _without_lines(OPTIONS.only.read_text("utf-8")) if OPTIONS.only else None
    by_place = defaultdict(list)
    for mutant in found.values():
        if listed is None or _without_lines(str(mutant)) in listed:
            by_place[mutant.place].append(mutant)
    return dict(by_place)


def _without_lines(text: str) -> str:
    return re.sub(r", line \d+", "", text)


@cache
def mutated_formula(formula: Formula, mutant: Mutant) -> Formula:
    """Returns a formula with the one number changed, if it is the mutant's."""
    if formula.place != mutant.place or len(literals(formula.tree)) <= mutant.literal:
        return formula
    tree = copy.deepcopy(formula.tree)
    literals(tree)[mutant.literal].value *= mutant.factor
    changed = parse_formula(ast.unparse(tree), formula.place)
    changed.trust()
    return changed


def mutated(part: Any, mutant: Mutant) -> Any:
    """Returns a copy with the one number changed, which shares whatever it leaves alone."""
    if isinstance(part, Formula):
        return mutated_formula(part, mutant) if part.place == mutant.place else part
    if isinstance(part, Mapping):
        return {key: mutated(item, mutant) for key, item in part.items()}
    if isinstance(part, tuple):
        items = tuple(mutated(item, mutant) for item in part)
        return part if all(a is b for a, b in zip(items, part, strict=True)) else items
    if is_dataclass(part) and not isinstance(part, type | Place):
        old = {field.name: getattr(part, field.name) for field in fields(part)}
        new = {name: mutated(value, mutant) for name, value in old.items()}
        return part if all(new[name] is old[name] for name in old) else replace(part, **new)
    return part


@cache
def rules_at(code: str) -> dict[Place, list[str]]:
    """Returns, for the place of each formula in a rule set, the rules that hold it, if any do."""
    contents = loaded(code)[0].contents
    found: dict[Place, list[str]] = {formula.place: [] for formula in formulas_of(contents)}
    for name, rule in contents.rules.items():
        for formula in rule.formulas:
            found[formula.place].append(name)
    return found


def mutated_code(code: str, mutant: Mutant) -> RuleSet:
    """Returns a rule set with the one number changed."""
    rule_set = loaded(code)[0]
    rules = rule_set.contents.rules
    if names := rules_at(code)[mutant.place]:
        changed = {name: mutated(rules[name], mutant) for name in names}
        contents: Contents = replace(rule_set.contents, rules={**rules, **changed})
    else:
        contents = replace(mutated(replace(rule_set.contents, rules={}), mutant), rules=rules)
    return replace(rule_set, contents=contents)


def suspects_in(code: str) -> dict[Mutant, list[Suspect]]:
    """Runs each example once, and notes the mutants that change a value in it.

    No other can make the example fail, so this saves nearly all the runs.
    """
    rule_set, examples = loaded(code)
    found, changes = defaultdict(list), dict[Mutant, float]()

    def watched(formula: Formula, compiled: Compiled, value: Operands) -> Operand:
        numbers = compiled(value)
        for mutant in mutants()[formula.place]:
            if mutant not in changes and (size := _change(formula, mutant, value, numbers)):
                changes[mutant] = size
        return numbers

    distinct = {id(each): each for each in formulas_of(rule_set.contents)}.values()
    formulas = [each for each in distinct if each.place in mutants()]
    for formula in formulas:
        if formula.compiled:
            vars(formula)["compiled"] = partial(watched, formula, formula.compiled)
    for at, example in enumerate(examples):
        # With rules of its own, an example finds none of its combinations listed already.
        contents = replace(rule_set.contents, rules={**rule_set.contents.rules})
        ran = run_example(example, replace(rule_set, contents=contents))
        if ran.mismatches:
            sys.exit(f"{code}: mend the failing examples first, such as {example.name}")
        traced = {formula.place for step in ran.steps for formula in step.formulas}
        for mutant, size in changes.items():
            found[mutant].append(Suspect(mutant.place in traced, size, code, at))
        changes.clear()
    for formula in formulas:
        vars(formula).pop("compiled", None)
    return found


def _change(formula: Formula, mutant: Mutant, value: Operands, numbers: Operand) -> float:
    """Returns by how much at most a mutant changes its formula's value, from 0 to 1."""
    changed = mutated_formula(formula, mutant)
    if changed is formula or changed.compiled is None:
        return 0.0
    old, new = numbers * 1.0, changed.compiled(value) * 1.0
    if old.tobytes() == new.tobytes():
        return 0.0
    differs = (old != new) & ~(np.isnan(old) & np.isnan(new))
    return float(np.where(differs, np.fmin(np.abs(new / old - 1), 1), 0).max())


def caught_by(mutant: Mutant, suspects: list[Suspect]) -> str:
    """Returns the command that catches a mutant, `test` or `lint`, or else an empty text."""
    changed = cache(partial(mutated_code, mutant=mutant))
    for *_, code, at in _in_turns(suspects):
        if run_example(loaded(code)[1][at], changed(code)).mismatches:
            return "test"
    code = next(code for code in IDS if mutant.place in rules_at(code))
    rule_set, names = changed(code), rules_at(code)[mutant.place]
    try:
        check_graph(rule_set.contents, Faults())
    except InputError:
        return "lint"
    users = {user for name in names for user in rule_set.graph.needed_by.get(name, ())}
    return "lint" if jumps_among(rule_set, _seeds(code), {*names, *users}) else ""


def _in_turns(suspects: list[Suspect]) -> Iterator[Suspect]:
    """Yields the likeliest first. Neighbours are alike, so the rest come in a seeded order."""
    ranked = sorted(suspects, reverse=True)
    rest = ranked[2:]
    random.Random(SEED).shuffle(rest)
    yield from ranked[:2] + sorted(rest, key=lambda suspect: not suspect.is_traced)


@cache
def _seeds(code: str) -> Mapping[str, Array]:
    rule_set = loaded(code)[0]
    return seeds_of(rule_set, probe_members(rule_set))


def main() -> None:
    """Lists the mutants that are not caught, and fails if too many are."""
    every = [mutant for listed in mutants().values() for mutant in listed]
    suspects, counts = defaultdict[Mutant, list[Suspect]](list), Counter[str]()
    with ProcessPoolExecutor(OPTIONS.jobs) as pool:
        for found in pool.map(suspects_in, IDS):
            for mutant, listed in found.items():
                suspects[mutant] += listed
        catchers = pool.map(caught_by, every, [suspects[each] for each in every], chunksize=16)
        for mutant, catcher in zip(every, catchers, strict=True):
            counts[catcher] += 1
            if not catcher:
                moved = len(suspects[mutant])
                print(f"{mutant} is not caught; it changes a value in {moved} examples", flush=True)
    share = 1 - counts[""] / max(len(every), 1)
    caught = f"{counts['test']} caught by test, {counts['lint']} more by lint"
    print(f"{len(every)} coefficients: {caught}, {share:.1%} in all")
    sys.exit(share < GOAL)


if __name__ == "__main__":
    main()
