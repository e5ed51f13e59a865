"""Checks rules as a graph: names, cycles, dimensions, and what each value varies with."""

import ast
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from fnmatch import fnmatchcase
from graphlib import CycleError, TopologicalSorter
from typing import get_args

from crosscode import limits
from crosscode.errors import InputError, quote, suggest
from crosscode.language.faults import Faults
from crosscode.language.formula import Formula
from crosscode.language.kinds import Choice, Condition, Kind, Quantity, expect_kind, kind_of
from crosscode.language.model import (
    IS_PATTERNED,
    LOAD_TRAITS,
    TO_SERVICE,
    Contents,
    Graph,
    Level,
    Mark,
    Rule,
)
from crosscode.language.vocabulary import vocabulary
from crosscode.read.units import NUMBER, parse_unit

_Edges = Mapping[str, set[str]]
_OF_LOAD_CASES = {*LOAD_TRAITS, TO_SERVICE, IS_PATTERNED}
_READ_BY_ENGINE = {*_OF_LOAD_CASES, "basis", "weight_per_length"}
_READ_BY_ENGINE |= {"bracing.top_is_missed", "bracing.bottom_is_missed"}
_READ_BY_ENGINE |= {"self_weight.added", "slope.twist"}
_ANY_LOAD = ("max", Condition())


def check_graph(
    contents: Contents,
    faults: Faults,
    trusted: bool = False,
    earlier: Graph | None = None,
    same: Collection[str] = (),
) -> Graph:
    """Checks the rules, passing over what rests on a faulty one so that a fault is told once.

    If they are trusted, it works out only what the evaluator needs. The `same` rules passed in the
    `earlier` graph, so their dimensions are checked only if a name in them has another kind now.
    """
    rules, words = contents.rules, vocabulary()
    kinds: dict[str, Kind] = {name: entry.kind for name, entry in words.inputs.items()}
    kinds.update({name: kind for name, (_, kind) in words.constants.items()})
    if not trusted:
        _check_names(formulas_of(contents), kinds.keys() | rules.keys(), faults)

    needs = {name: _names(rule.formulas) for name, rule in rules.items()}
    needed_by: dict[str, set[str]] = {}
    for name, needed in needs.items():
        for other in needed:
            needed_by.setdefault(other, set()).add(name)

    before = earlier.kinds if earlier else {}
    changed = before.keys() - kinds.keys() - rules.keys()
    for name in _in_order(rules, faults):
        if name in same and changed.isdisjoint(needs[name]):
            kinds[name] = before[name]
            continue
        with suppress(InputError, KeyError):  # the fault is found again below
            kinds[name] = _rule_kind(rules[name], kinds, trusted)
        if kinds.get(name) != before.get(name):
            changed.add(name)
    for name, rule in () if trusted else rules.items():
        if name not in same or not changed.isdisjoint(needs[name]):
            _check_rule(rule, kinds, faults)
    levels = _levels(rules, kinds.keys() | rules.keys(), needed_by, faults)
    for formula, kind, level in _uses_outside_rules(contents):
        if not trusted and _names([formula]) <= kinds.keys():
            with faults.catching():
                expect_kind(formula, kind, kinds)
                _check_level(formula, level, levels)
    roots = _names(formula for formula, _, _ in _uses_in_checking(contents)) | _READ_BY_ENGINE
    roots |= _changing_forces(contents)
    used = frozenset(roots | _reach(roots, needs))
    terms = [term for rule in contents.combinations.values() for term in rule.terms]
    of_factors = _names(formula for term in terms for formula in (term.loads, *term.factors))
    of_factors |= _OF_LOAD_CASES
    of_rows = of_factors | _READ_BY_ENGINE | _changing_forces(contents) | {"material"}
    distinct: dict[Kind, Kind] = {}  # so that a kept graph loads each kind once
    return Graph(
        kinds={name: distinct.setdefault(kind, kind) for name, kind in kinds.items()},
        levels=levels,
        loops=_loops(rules, needs, needed_by, faults),
        used=used,
        varying=frozenset(name for name, level in levels.items() if level is not Level.MEMBER),
        needed_by=needed_by,
        special=frozenset(name for name, rule in rules.items() if _is_special(rule)),
        behind_factors=frozenset(of_factors | _reach(of_factors, needs)),
        behind_rows=frozenset(of_rows | _reach(of_rows, needs)),
        resting_on_mark={mark: _marked(rules, mark, needed_by) for mark in get_args(Mark)},
    )


def same_rules(contents: Contents, earlier: Contents) -> set[str]:
    """Returns the names of the rules that are the very ones of an earlier rule set."""
    return {name for name, rule in contents.rules.items() if earlier.rules.get(name) is rule}


def resting_on(graph: Graph, names: Collection[str]) -> set[str]:
    """Returns the names, and all the rules that rest on them."""
    for name in names:
        if name not in graph.reached:
            graph.reached[name] = _reach([name], graph.needed_by)
    return set(names).union(*map(graph.reached.__getitem__, names))


def _marked(rules: Mapping[str, Rule], mark: Mark, needed_by: _Edges) -> frozenset[str]:
    own = {name for name, rule in rules.items() if any(getattr(c, mark) for c in rule.cases)}
    return frozenset(own | _reach(own, needed_by))


def _is_special(rule: Rule) -> bool:
    return bool(rule.iterate_from or rule.over_loads or any(f.analysis for f in rule.formulas))


def formulas_of(contents: Contents) -> list[Formula]:
    """Returns every formula of a rule set."""
    in_rules = (formula for rule in contents.rules.values() for formula in rule.formulas)
    return [*in_rules, *(formula for formula, _, _ in _uses_outside_rules(contents))]


def rules_behind(contents: Contents, names: Iterable[str]) -> set[str]:
    """Returns the names, and all that they rest on."""
    needs = {name: _names(rule.formulas) for name, rule in contents.rules.items()}
    return set(names) | _reach(names, needs)


def unused(contents: Contents, names: Iterable[str]) -> list[str]:
    """Returns those of the named rules that no check, combination or summary reaches."""
    roots = _names(formula for formula, _, _ in _uses_outside_rules(contents)) | _READ_BY_ENGINE
    used = rules_behind(contents, roots | _changing_forces(contents))
    return [name for name in names if name not in used]


def unused_entries(contents: Contents, names: Collection[str]) -> list[str]:
    """Returns the unused rules, but for those of a `for` that also makes a rule in use."""
    idle = unused(contents, names)
    in_use = {contents.rules[name].place for name in {*names} - {*idle}}
    return [name for name in idle if contents.rules[name].place not in in_use]


def _changing_forces(contents: Contents) -> set[str]:
    conditions = contents.conditions.items()
    return {name for name, each in conditions if each.forces or each.reserve or each.length}


def _names(formulas: Iterable[Formula]) -> set[str]:
    return {name for formula in formulas for name in (*formula.names, *formula.given)}


def _uses_outside_rules(contents: Contents) -> Iterator[tuple[Formula, Kind, Level]]:
    """Yields each formula that is in no rule, with what it must yield and may vary with."""
    yield from _uses_in_checking(contents)
    for default in contents.conditions.values():
        yield default.when, Condition(), Level.MEMBER
        if default.only_if:
            yield default.only_if, Condition(), Level.FORCES
        if default.length:
            yield default.length, Quantity(parse_unit("m").dimension), Level.MEMBER


def _uses_in_checking(contents: Contents) -> Iterator[tuple[Formula, Kind, Level]]:
    words, number = vocabulary(), Quantity(NUMBER)
    for requirement in contents.scope.values():
        yield requirement.requires, Condition(), Level.FORCES
    for combination in contents.combinations.values():
        for term in combination.terms:
            yield term.loads, Condition(), Level.LOAD_CASE
            yield from ((factor, number, Level.LOAD_CASE) for factor in term.factors)
    for name, check in contents.checks.items():
        force = Quantity(parse_unit(words.checks[name].unit).dimension)
        yield check.when, Condition(), Level.FORCES
        yield from ((f, force, Level.FORCES) for f in (check.demand, *check.resistances) if f)
        yield from ((f, number, Level.FORCES) for f in (check.factor, *check.utilizations) if f)
    for name, formula in contents.summary.items():
        yield formula, Quantity(parse_unit(words.summary[name].unit).dimension), Level.FORCES


def _check_names(formulas: list[Formula], known: set[str], faults: Faults) -> None:
    inputs = vocabulary().inputs
    # A broken template stands for every name that it would have made.
    broken = [re.sub(r"\{\w*\}", "*", name) for name in faults.broken]
    for formula in formulas:
        for name in formula.names:
            if name not in known and not any(fnmatchcase(name, each) for each in broken):
                faults.add(formula.error(f"unknown name {quote(name)}{_name_hint(name, known)}"))
        for name in formula.given:
            if name not in inputs:
                faults.add(formula.error(f"{quote(name)} is not an input{suggest(name, inputs)}"))


def _name_hint(name: str, known: set[str]) -> str:
    words = vocabulary()
    if any(name in entry.choices for entry in words.inputs.values()):
        return f'; the word of a choice stands in quotes: "{name}"'
    with suppress(ValueError):
        dimension = parse_unit(name).dimension
        alike = [n for n, (_, kind) in words.constants.items() if kind == Quantity(dimension)]
        if alike and name.casefold() not in map(str.casefold, known):
            return f"; if it is a unit, a formula has these: {', '.join(alike)}"
    return suggest(name, sorted(known))


def _in_order(rules: Mapping[str, Rule], faults: Faults) -> list[str]:
    """Sorts rules after those that they need. An iterated one needs only its first guess."""
    edges = {}
    for name, rule in sorted(rules.items()):
        first = [rule.iterate_from] if rule.iterate_from else rule.formulas
        edges[name] = sorted({other for f in first for other in f.names} & rules.keys())
    while True:
        try:
            order = list(TopologicalSorter(edges).static_order())
            break
        except CycleError as error:
            loop = error.args[1][::-1]
            cause = f"rules need each other in a circle: {' -> '.join(loop)}"
            faults.add(InputError(rules[loop[0]].place, cause))
            edges[loop[0]] = []
    depths: dict[str, int] = {}
    for name in order:
        depths[name] = 1 + max((depths[other] for other in edges[name]), default=0)
        if depths[name] > limits.RULE_CHAIN:
            cause = f"ends a chain of rules longer than the limit of {limits.RULE_CHAIN}"
            raise InputError(rules[name].place, cause)
    return order


def _rule_kind(rule: Rule, kinds: Mapping[str, Kind], trusted: bool) -> Kind:
    declared = Quantity(parse_unit(rule.unit or "").dimension)
    if rule.is_default:
        return kinds[rule.name]
    if rule.choices:
        return Choice(frozenset(rule.choices))
    if rule.unit is not None or rule.iterate_from:
        return declared
    results = [case.result for case in rule.cases if isinstance(case.result, Formula)]
    if trusted and any(isinstance(result.program, ast.BinOp) for result in results):
        return declared
    found = [kind_of(result, kinds) for result in results]
    if found and isinstance(found[0], Choice):
        options = (option for kind in found if isinstance(kind, Choice) for option in kind.options)
        return Choice(frozenset(options))
    return found[0] if found and isinstance(found[0], Condition) else declared


def _check_rule(rule: Rule, kinds: Mapping[str, Kind], faults: Faults) -> None:
    kind = kinds.get(rule.name)
    if kind and (cause := _misfit(rule, kind)):
        faults.add(InputError(rule.place, cause))
    conditions = [case.when for case in rule.cases]
    hint = "; state the rule's `unit`" if rule.unit is None and not rule.is_default else ""
    for formula in rule.formulas:
        if not kinds.keys() >= set(formula.names):
            continue
        with faults.catching():
            if any(formula is condition for condition in conditions):
                expect_kind(formula, Condition(), kinds)
            elif kind is None:
                kind_of(formula, kinds)
            else:
                expect_kind(formula, kind, kinds, hint)


def _misfit(rule: Rule, kind: Kind) -> str:
    """Says why a rule's form does not suit its kind, if it does not."""
    if isinstance(kind, Quantity) and kind.diagram:
        return "a diagram cannot have a default"
    if rule.iterate_from and not isinstance(kind, Quantity):
        return f"only a number can be iterated, and this is {kind}"
    if not rule.over_loads:
        return ""
    first = rule.cases[0]
    if first.when or not isinstance(first.result, Formula) or rule.iterate_from:
        return "`over_loads` takes one `value`; put the cases in another rule"
    if not isinstance(kind, Quantity) and (rule.over_loads, kind) != _ANY_LOAD:
        return f"the {rule.over_loads} of {kind} has no meaning"
    return ""


def _reach(starts: Iterable[str], edges: _Edges) -> set[str]:
    reached: set[str] = set()
    waiting = list(starts)
    while waiting:
        fresh = edges.get(waiting.pop(), set()) - reached
        reached |= fresh
        waiting.extend(fresh)
    return reached


def _levels(
    rules: Mapping[str, Rule], names: Iterable[str], needed_by: _Edges, faults: Faults
) -> dict[str, Level]:
    """Finds what each name varies with. A rule `over_loads` turns load cases into forces."""
    inputs = vocabulary().inputs
    totals = {name for name, rule in rules.items() if rule.over_loads}
    levels = {name: inputs[name].level if name in inputs else Level.MEMBER for name in names}
    levels |= dict.fromkeys(totals, Level.FORCES)
    spreads_to = {name: users - totals for name, users in needed_by.items()}
    sources = {level: [name for name in levels if levels[name] is level] for level in Level}
    for level in (Level.FORCES, Level.LOAD_CASE):
        for name in sorted(_reach(sources[level], spreads_to)):
            if levels[name] not in (level, Level.MEMBER):
                cause = f"varies with the {levels[name]}, so it cannot depend on the {level}"
                faults.add(InputError(rules[name].place, cause))
            levels[name] = level
    for name in sorted(totals):
        for formula in rules[name].formulas:
            with faults.catching():
                _check_level(formula, Level.LOAD_CASE, levels)
    return levels


def _check_level(formula: Formula, level: Level, levels: Mapping[str, Level]) -> None:
    for name in sorted(_names([formula])):
        if levels.get(name, level) not in (Level.MEMBER, level):
            raise formula.error(f"{quote(name)} depends on the {levels[name]}, unknown here")


def _loops(
    rules: Mapping[str, Rule], needs: _Edges, needed_by: _Edges, faults: Faults
) -> dict[str, frozenset[str]]:
    """Returns, for each iterated rule, the rules that go round with it."""
    iterated = {name for name, rule in rules.items() if rule.iterate_from}
    loops = {}
    for name in sorted(iterated):
        below = _reach([name], needs)
        if others := (below - {name}) & iterated:
            cause = f"one iteration cannot rest on another ({quote(min(others))})"
            faults.add(InputError(rules[name].place, cause))
        loops[name] = frozenset(below & _reach([name], needed_by) - {name})
    return loops
