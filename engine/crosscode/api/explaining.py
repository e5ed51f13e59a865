"""Shows the calculation behind a result, and why two codes differ."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from typing import Any, Unpack

from crosscode.analysis.explain import WORKED_EXAMPLE, Derivation, derivation_of
from crosscode.analysis.why import Gap, gap_between
from crosscode.api.arguments import (
    Code,
    Codes,
    MemberSource,
    guarded,
    imposed_on,
    load_codes,
    load_member,
    rule_sets_for,
    rule_sets_of,
    with_caution,
)
from crosscode.api.comparing import Comparison, compare
from crosscode.api.result import Display, Result, Saving, at_least_one
from crosscode.api.tables import (
    TableAndSaving,
    TableKeywords,
    TableSource,
    files_among,
    is_table,
    open_table,
    refuse_without_table,
    split_keywords,
)
from crosscode.check.results import CheckResult, CodeResult
from crosscode.errors import InputError, Place
from crosscode.language.model import RuleSet
from crosscode.member.model import Member
from crosscode.present.document import Document
from crosscode.present.numbers import Units
from crosscode.present.pages.explanation import explanation_page, explanation_record
from crosscode.present.pages.gap import gap_page


@dataclass(frozen=True, slots=True)
class ExplainedStep:
    """Gives one rule as it was worked, in N and mm. Its fields are keys of the JSON output."""

    name: str
    title: str
    load: str | None  # if it is worked for one load case
    value: float | bool | str | None
    unit: str
    clause: str | None
    evidence: str | None
    formula: str | None
    substituted: str | None


@dataclass(frozen=True, repr=False, eq=False)
class Explanation(Result):
    """Holds the calculation behind a check or a named value.

    Attributes:
        member: The member's name.
        result: The code's whole result, as `compare` gives it.
        check: The check that is explained; None if a value is, or if nothing was checked.
        combination: The combination under which it is worked.
        steps: Each rule after those that it uses, so that a value asked for comes last.
    """

    member: str
    result: CodeResult
    check: CheckResult | None
    combination: str
    _derivation: Derivation = field(compare=False)

    @property
    def steps(self) -> tuple[ExplainedStep, ...]:
        """Lists the rules in reading order."""
        keys, steps = [each.name for each in fields(ExplainedStep)], self.to_dict()["steps"]
        return tuple(ExplainedStep(*(step[key] for key in keys)) for step in steps)

    def _page(self, units: Units) -> Document:
        return explanation_page(self._derivation, units)

    def _record(self) -> dict[str, Any]:
        return explanation_record(self._derivation)


@guarded
def explain(
    source: "MemberSource | TableSource | None" = None,
    /,
    code: Code | None = None,
    *,
    member: MemberSource | None = None,
    check: str | None = None,
    value: str | None = None,
    depth: int | None = None,
    all: bool = False,
    combination: str | None = None,
    cautious: bool = False,
    units: str = "si",
    lang: str = "en",
    **others: Unpack[TableAndSaving],
) -> Explanation:
    """Shows the calculation behind a member's governing check, another check or a named value.

    Args:
        source: A member, as for `compare`, or a table that holds it.
        code: An id, a path or a loaded rule set. It is needed unless the member names just one.
        member: With a table, the member's name in it. Without `source`, the member itself.
        check: A check's id, such as "shear_y". By default the governing one.
        value: A rule to explain instead, such as "Mcr".
        depth: Show the rules as the rule set writes them, this many clauses deep. By default the
            page is a worked example, with the steps that decide.
        all: Show every rule that was used, also those that lost or only decided a condition.
        combination: One combination for strength in the place of the code's own.
        cautious: Take the unfavourable reading of each open default, leaving no condition.
        units: How the result is shown: "si", "kn-cm" or "us". Its figures are in N and mm.
        lang: The language in which it is shown, such as "pt".
        others: For a table, the keywords of `check_table`, with `member_table` for its `members`.
            `output` and `format` also save the result, as its `save` does.

    Raises:
        InputError: If the member, the rule set or an argument cannot be used.
    """
    reading, saving = split_keywords(others)
    source, name = (member, None) if source is None else (source, member)
    codes = None if code is None else [code]
    if name is not None or is_table(source):
        found, rule_set = _from_table(source, name, codes, combination, reading)
    else:
        refuse_without_table(reading)
        found = load_member(source)  # type: ignore[arg-type]  # which refuses any other type
        rule_set = _only(rule_sets_for(found, codes))
    (rule_set,) = with_caution([rule_set], cautious)
    deepest = WORKED_EXAMPLE if depth is None else at_least_one(depth, "depth")
    imposed = imposed_on(found, combination)
    worked = derivation_of(found, rule_set, imposed, check, value, None if all else deepest)
    explanation = Explanation(found.name, worked.result, worked.check, worked.combination, worked)
    files = files_among(found.document.place.file, *reading.values())
    return explanation._delivered(Display(units, lang, **saving), *files)


@dataclass(frozen=True, repr=False)
class Why(Result, Gap):
    """Splits the gap between two codes' utilizations into three parts that add up to it.

    Attributes:
        codes: The ids of the two codes.
        gap: The second code's utilization less the first's.
        loads: The part that is due to the load combinations.
        resistance_factors: The part that is due to the resistance or safety factors.
        rest: The part that is due to the nominal resistances and the form of the interaction.
        stages: The five runs from which the parts are found.
        without_factors: The codes whose margin is not in separate factors, and so is in `rest`.
        strength: The same split of strength alone, which differs where a limit on deflection or
            slenderness governs. Where only strength has a utilization, `gap` is that of strength.
        factors: For each code, the resistance factors in its check of strength.
        rules: For each code, the rules behind `rest`, with their clauses and values.
        comparison: The member's results, as `compare` gives them.
    """

    comparison: Comparison
    _symbols: tuple[Mapping[str, str], ...] = field(default=({}, {}), compare=False)

    def _page(self, units: Units) -> Document:
        return gap_page(self.comparison.member, self.comparison.results, self, self._symbols, units)

    def _record(self) -> dict[str, Any]:
        gap = Gap(**{each.name: getattr(self, each.name) for each in fields(Gap)})
        return self.comparison._record() | {"why": asdict(gap)}


@guarded
def why(
    member: MemberSource,
    a: Code,
    b: Code,
    *,
    codes: Codes | None = None,
    combination: str | None = None,
    cautious: bool = False,
    units: str = "si",
    lang: str = "en",
    **saving: Unpack[Saving],
) -> Why:
    """Says how much of the gap between two codes is due to loads, to factors and to the rest.

    Args:
        member: A member, as for `compare`.
        a: The code to start from: an id, a path or a loaded rule set.
        b: The code to arrive at.
        codes: The codes whose verdicts are shown with it. By default those two.
        combination: One combination for strength in the place of each code's own.
        cautious: Take the unfavourable reading of each open default, leaving no condition.
        units: How the result is shown: "si", "kn-cm" or "us".
        lang: The language in which it is shown, such as "pt".
        saving: `output` and `format` also save the result, as its `save` does.

    Raises:
        InputError: If either code gives no utilization, or an argument cannot be used.
    """
    member, pair = load_member(member), with_caution(load_codes([a, b], Place("why")), cautious)
    comparison = compare(member, codes or pair, combination=combination, cautious=cautious)
    gap = gap_between(member, pair[0], pair[1], imposed_on(member, combination))
    result = Why(**vars(gap), comparison=comparison, _symbols=tuple(each.symbols for each in pair))
    return result._delivered(Display(units, lang, **saving), member.document.place.file)


def _from_table(
    source: object, name: object, codes: Codes | None, imposed: str | None, reading: TableKeywords
) -> tuple[Member, RuleSet]:
    from crosscode.check.tables.whole_table import pick_members  # late, with pandas

    if name is None:
        raise InputError(Place("--member"), "is needed, to say which member of the table")
    if imposed is not None:
        raise InputError(Place("--combination"), "is for member files; a table has --combinations")
    table = open_table(source, **reading)
    rule_set = _only(rule_sets_of(table.materials, codes))
    return pick_members(table, [" ".join(str(name).split())])[0], rule_set


def _only(rule_sets: list[RuleSet]) -> RuleSet:
    if rule_sets[1:]:
        ids = ", ".join(rule_set.id for rule_set in rule_sets)
        raise InputError(Place("--code"), f"is needed, to choose one of: {ids}")
    return rule_sets[0]
