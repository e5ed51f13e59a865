"""Defines what a loaded rule set is made of."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum, StrEnum
from functools import cached_property
from pathlib import Path
from typing import Literal, cast

from crosscode.errors import Place
from crosscode.frozen import frozen
from crosscode.language.formula import Formula
from crosscode.language.kinds import Kind

STRENGTH = "strength"  # the kind of combination that every check but those in service runs on
TO_SERVICE = "load.to_service"  # the rule that brings a load case to the level that factors are for
IS_PATTERNED = "load.is_patterned"  # the rule that lets a load case stand on any of several spans
LOAD_TRAITS = ("permanent", "reversible", "exclusive")  # the rules that say how a case combines
READING = "unfavourable."  # with the id of a condition, the name by which rules read it
OF_TABLE = "table."  # starts the name of a doubt about a table, and of a force held in reserve
STATED_SHAPES = "stated_shapes"  # the entry of `scope` that every rule set has
# The kinds of evidence, from the strongest. `derived` is apart, as it claims nothing of a standard.
SEEN = ("standard", "source", "corroborated", "program")  # each needs a `cite`
EVIDENCE = (*SEEN, "recalled")


StatusWord = Literal["pass", "fail", "not_covered", "missing_input", "not_applicable"]
Mark = Literal["assume", "is_recalled"]  # what a result must tell of a case that it rests on


class Status(IntEnum):
    """Lists the five outcomes. Of several, the highest stands for all."""

    NOT_APPLICABLE = 0
    PASS = 1
    MISSING_INPUT = 2
    NOT_COVERED = 3
    FAIL = 4

    @property
    def word(self) -> StatusWord:
        return cast(StatusWord, self.name.lower())


class Level(StrEnum):
    """Says what a value varies with."""

    MEMBER = "member"
    FORCES = "forces"
    LOAD_CASE = "load case"


@frozen
class Outcome:
    """Says why there is no number."""

    status: Status
    reason: str


@frozen
class Citation:
    """Says where a formula comes from, and how well that is established."""

    clause: str = ""
    evidence: str = ""
    cite: str = ""
    doubt: str = ""
    is_withdrawn: bool = False  # the file states one that belongs to another formula

    @property
    def sources(self) -> list[tuple[str, str]]:
        """Splits the cite into the key of each source and the place in it, which may be empty."""
        parts = (part.partition(",") for part in self.cite.split(";") if part.strip())
        return [(key.strip(), place.strip()) for key, _, place in parts]


@frozen
class Case:
    """Holds one branch of a rule: when it is taken, and its formula or outcome."""

    when: Formula | None
    result: Formula | Outcome
    citation: Citation
    place: Place
    label: str = ""
    assume: str = ""
    step: str = ""  # why the value jumps where this case starts

    __eq__, __hash__ = object.__eq__, object.__hash__  # two that read alike are still two

    @property
    def is_recalled(self) -> bool:
        return self.citation.evidence == "recalled"

    @property
    def formulas(self) -> list[Formula]:
        return [part for part in (self.when, self.result) if isinstance(part, Formula)]


@frozen
class Rule:
    """Defines a named value. A plain formula is a rule with one unconditional case."""

    name: str
    title: str
    unit: str | None
    cases: tuple[Case, ...]
    citation: Citation
    place: Place
    written_at: Place  # the entry with the formulas, if a later one only cites them anew
    choices: tuple[str, ...] = ()  # if declared; else those that its cases name
    role: str = ""
    is_default: bool = False
    unbounded: bool = False
    iterate_from: Formula | None = None
    over_loads: str = ""  # sum or max, over the load cases in each combination
    differs: str = ""  # how an overlay's rule differs from its parent's, in words

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        of_cases = tuple(formula for case in self.cases for formula in case.formulas)
        return (*of_cases, self.iterate_from) if self.iterate_from else of_cases

    @cached_property
    def names_behind(self) -> list[tuple[str, ...]]:
        """Returns for each case the names in the conditions up to it, and in its own formula."""
        found, tested = [], tuple[str, ...]()
        for case in self.cases:
            tested += case.when.names if case.when else ()
            own = case.result.names if isinstance(case.result, Formula) else ()
            found.append(tuple(dict.fromkeys(tested + own)))
        return found

    @property
    def names_tested(self) -> list[str]:
        return [name for case in self.cases if case.when for name in case.when.names]


@frozen
class Requirement:
    """Holds a condition of a rule set's scope, or one that any member must meet."""

    requires: Formula
    reason: str
    about: str  # the input to blame, when the requirement is on a member file


@frozen
class OpenDefault:
    """Describes a default that an ordinary member could well be worse than."""

    input: str  # the key or option that settles it
    assumed: str
    when: Formula  # the member leaves it open
    only_if: Formula | None  # false on rows where the other reading can change nothing
    tried_over: tuple[float, float] | None  # if the reading is a number that has no bound
    place: Place
    forces: Mapping[str, tuple[int, str]]  # for each that the reading changes, a sign and a source
    reserve: bool  # the reading checks the forces that a table holds in reserve
    length: Formula | None  # at which the reading checks a table's member

    @property
    def worst(self) -> float:
        """Returns the value of the unfavourable reading, where 1 is true."""
        return self.tried_over[1] if self.tried_over else 1.0


@frozen
class Term:
    """Describes one group of load cases in a combination."""

    loads: Formula
    factors: tuple[Formula, ...]
    pick: str
    needed: bool


@frozen
class CombinationRule:
    """Describes how a code combines load cases, term by term."""

    terms: tuple[Term, ...]
    kind: str
    citation: Citation
    place: Place


@frozen
class Check:
    """Holds a check's limit states, each a resistance or a utilization. The worst controls."""

    when: Formula
    in_service: bool
    demand: Formula | None = None
    factor: Formula | None = None  # turns each resistance into a design value
    resistances: tuple[Formula, ...] = ()
    utilizations: tuple[Formula, ...] = ()
    outcome: Outcome | None = None

    @cached_property
    def names(self) -> frozenset[str]:
        """Returns the names that the check's own formulas read."""
        formulas = (self.when, self.demand, self.factor, *self.resistances, *self.utilizations)
        return frozenset(name for each in formulas if each for name in each.names + each.given)


@frozen
class Graph:
    """Holds what checking a set of rules finds out about each name."""

    kinds: Mapping[str, Kind]
    levels: Mapping[str, Level]
    loops: Mapping[str, frozenset[str]]  # for an iterated rule, the rules that go round with it
    used: frozenset[str]  # all that a check, a combination or the summary can reach
    varying: frozenset[str]  # all that has a value for each row, and not one for each member
    needed_by: Mapping[str, set[str]]  # for each name, the rules that use it directly
    special: frozenset[str]  # the rules that iterate, run an analysis or read the load cases
    behind_factors: frozenset[str]  # all on which the list of combinations can depend
    behind_rows: frozenset[str]  # all on which the rows and their forces can depend
    resting_on_mark: Mapping[Mark, frozenset[str]]  # the rules with such a case, or resting on one
    reached: dict[str, set[str]] = field(default_factory=dict, compare=False)  # by `resting_on`


@frozen
class Contents:
    """Holds the sections of a rule set, with its defaults among the rules."""

    rules: Mapping[str, Rule]
    scope: Mapping[str, Requirement]
    combinations: Mapping[str, CombinationRule]
    checks: Mapping[str, Check]
    summary: Mapping[str, Formula]
    conditions: Mapping[str, OpenDefault]  # by the name of the reading, which is also a rule

    def rule_named(self, name: str) -> str | None:
        """Finds a rule by its name, or by the id under which the summary tables show it."""
        found = self.summary[name].text if name in self.summary and name not in self.rules else name
        return found if found in self.rules else None


@dataclass(frozen=True)
class RuleSet:
    """Holds one edition of a code, with everything that it extends resolved."""

    id: str
    title: str
    revision: int
    hash: str
    material: str
    basis: str
    contents: Contents = field(repr=False)
    graph: Graph = field(repr=False)
    lineage: tuple[Path, ...] = field(repr=False)  # its header file, then those that it extends
    files: tuple[str, ...] = field(repr=False)  # the header and what it includes
    sources: Mapping[str, str] = field(repr=False)  # the full reference of each key that is cited
    symbols: Mapping[str, str] = field(repr=False)  # how the standard writes a rule or an input
    is_cautious: bool = field(default=False, repr=False)  # it takes every unfavourable reading
