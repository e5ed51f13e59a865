"""Compares members across codes, and runs a saved comparison again."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

from crosscode.analysis.relevance import AssumptionKey, idle_assumptions
from crosscode.api.arguments import (
    Codes,
    MemberSource,
    PathText,
    guarded,
    imposed_on,
    load_codes,
    load_member,
    offered_for,
)
from crosscode.api.result import Display, ResultByCode, Saving, TabularResult
from crosscode.check.assess import result_of
from crosscode.check.results import RESULT_FORMAT, CodeResult
from crosscode.check.run import Run, run, run_with_verdict
from crosscode.errors import InputError
from crosscode.evaluate.few_rows import quietly
from crosscode.language.files import reference_to, relative_path
from crosscode.language.model import RuleSet
from crosscode.member.loads.combination import Combination, imposed_label
from crosscode.member.model import Member, SectionSource
from crosscode.present.document import Document
from crosscode.present.numbers import Units
from crosscode.present.pages.comparison import comparison_page, comparison_rows, short_page
from crosscode.present.pages.verdict import verdict_table
from crosscode.read.kept import looking_once

if TYPE_CHECKING:
    import pandas as pd

_ROWS_WORTH_KEEPING = 200


@dataclass(frozen=True, repr=False)
class Comparison(ResultByCode[CodeResult]):
    """Holds one member's results. Iterate over it, or index it by position or by a code's id.

    Attributes:
        member: The member's name.
        results: A CodeResult for each code, in the order in which they were named.
        section: The section's name and catalogue, if it has a name.
    """

    _input: Mapping[str, Any]  # all that `crosscode verify` needs to run it again
    section: SectionSource | None = None
    # What it was run on, to find which assumptions could matter. Without it the page is in full.
    _subject: tuple[Member, Sequence[RuleSet], Sequence[Combination]] | None = field(
        default=None, compare=False
    )
    # Only for a page that is shown at once, as a run is ten times the size of its result.
    _runs: Mapping[int, Run] = field(default_factory=dict, compare=False, kw_only=True)

    @property
    def passes(self) -> bool:
        """Says whether the member passes under every one of the codes, perhaps on conditions."""
        return all(result.passes for result in self.results)

    def to_frame(self) -> "pd.DataFrame":
        """Returns a pandas frame with a row for each code, and a column for each check."""
        numbers = ["utilization", *self.results[0].checks]
        return super().to_frame().astype(dict.fromkeys(numbers, float))

    def _page(self, units: Units) -> Document:
        imposed = self._input["combination"]
        if self._subject is None:
            return comparison_page(self.member, self.results, units, imposed)
        rule_sets, idle = self._subject[1], self._idle_assumptions
        return short_page(self.member, self.results, units, imposed, rule_sets, idle)

    @cached_property
    def _idle_assumptions(self) -> frozenset[AssumptionKey]:
        assert self._subject is not None
        return idle_assumptions(*self._subject, self.results, self._runs)

    def _record(self) -> dict[str, Any]:
        record: dict[str, Any] = {"format": RESULT_FORMAT, "member": self.member}
        if self.section:
            record["section"] = asdict(self.section)
        return record | {"results": list(map(asdict, self.results)), "input": self._input}

    def _rows(self) -> list[list[object]]:
        return comparison_rows(self.member, self.results)


@guarded
def compare(
    member: MemberSource,
    codes: Codes | None = None,
    *,
    combination: str | None = None,
    cautious: bool = False,
    full: bool = False,
    units: str = "si",
    lang: str = "en",
    **saving: Unpack[Saving],
) -> Comparison:
    """Checks a member under each code.

    Args:
        member: A member file, a mapping with the same keys, or what `load_member` returned.
        codes: Ids, paths or loaded rule sets. By default those that the member names, or else
            every shipped one for its material.
        combination: One combination for strength in the place of each code's own: "1.3G+1.5Q".
        cautious: Take the unfavourable reading of each open default, leaving no condition.
        full: Show every table and assumption, and not only those that bear on the member.
        units: How the result is shown: "si", "kn-cm" or "us". Its figures are in N and mm.
        lang: The language in which it is shown, such as "pt".
        saving: `output`, `format` and `bom` also save the result, as its `save` does.

    Raises:
        InputError: If the member, a rule set or an argument cannot be used.
    """
    member = load_member(member)
    comparison = _compared(member, codes, combination, cautious, full)
    return comparison._delivered(Display(units, lang, **saving), member.document.place.file)


@quietly()
def _compared(
    member: Member,
    codes: Codes | None,
    combination: str | None,
    cautious: bool,
    full: bool,
    is_whole: bool = True,
) -> Comparison:
    """Checks a member. Unless the comparison `is_whole`, it is only good for its short page."""
    imposed, rule_sets, results, runs = imposed_on(member, combination), [], list[CodeResult](), {}
    for rule_set, is_firm in offered_for(member, codes, cautious):
        trial = None if is_firm else run_with_verdict(member, rule_set)
        if not (is_firm or trial):
            continue
        try:
            ran = trial if trial and not imposed else run(member, rule_set, imposed)
            result = result_of(ran, rule_set, member, is_whole=is_whole)
        except InputError:
            if is_firm or imposed:
                raise
            continue  # a code that nobody named must not stop the others
        if not is_whole and isinstance(ran, Run) and ran.evaluation.rows <= _ROWS_WORTH_KEEPING:
            runs[len(results)] = ran
        rule_sets.append(rule_set)
        results.append(result)
    if not is_whole and len({each.summaries for each in results if each.combinations_checked}) > 1:
        return _compared(member, codes, combination, cautious, full)  # a table has every code's row
    return replace(comparison_of(member, rule_sets, imposed, results, full), _runs=runs)


def comparison_of(
    member: Member,
    rule_sets: Sequence[RuleSet],
    imposed: Sequence[Combination],
    results: Sequence[CodeResult],
    full: bool = False,
) -> Comparison:
    """Keeps a member's results with all that is needed to run it again."""
    given: dict[str, Any] = {
        "member": member.document,
        "folder": relative_path(member.folder, Path()),
        "codes": [reference_to(rule_set.lineage[0], Path()) for rule_set in rule_sets],
        "combination": imposed_label(imposed, member.case_names),
    }
    if rule_sets[0].is_cautious:
        given["cautious"] = True
    subject = None if full else (member, rule_sets, imposed)
    return Comparison(member.name, tuple(results), given, member.section, subject)


def all_pass(statuses: Iterable[str]) -> bool:
    """Says whether several members pass. A code for another member's material does not count."""
    return set(statuses) - {"not_applicable"} == {"pass"}


@dataclass(frozen=True, repr=False)
class Comparisons(TabularResult):
    """Holds the comparisons of several members, and shows their verdicts side by side first."""

    members: tuple[Comparison, ...]

    @property
    def passes(self) -> bool:
        return all(all_pass(result.status for result in each) for each in self.members)

    def render(
        self, format: str | None = None, *, units: str | None = None, lang: str | None = None
    ) -> str:
        """Returns what the command prints: in a table or Markdown, each member's page follows."""
        format, overview = format or self._display.format, super().render
        if format in ("json", "csv"):
            return overview(format)
        pages = (replace(each, _display=self._display).render for each in self.members)
        return "\n".join(page(format, units=units, lang=lang) for page in (overview, *pages))

    def _page(self, units: Units) -> Document:
        results = [result for each in self.members for result in each]
        names, say = [each.member for each in self.members for _ in each], units.language
        verdicts = verdict_table(results, say("Verdict"), units, names)
        return Document(say("Members side by side"), [verdicts], language=say)

    def _record(self) -> dict[str, Any]:
        return {"members": [each._record() for each in self.members]}

    def _rows(self) -> list[list[object]]:
        tables = [each._rows() for each in self.members]
        return [tables[0][0], *(row for table in tables for row in table[1:])]


@looking_once()
def compare_files(
    files: Sequence[PathText],
    codes: Codes | None,
    combination: str | None,
    cautious: bool,
    display: Display,
    full: bool = False,
) -> Comparison | Comparisons:
    """Checks member files for the command, which shows the result once. All are read first."""
    members = list(map(load_member, files))
    # The short page shows nothing of a check that the member does not need.
    is_whole = full or display.format == "json" or display.output is not None
    found = [_compared(each, codes, combination, cautious, full, is_whole) for each in members]
    result: Comparison | Comparisons = Comparisons(tuple(found)) if files[1:] else found[0]
    return result._delivered(display, *files)


def verify(saved: PathText, codes: Codes | None = None) -> dict[str, list[str]]:
    """Runs a saved JSON result again, and returns what differs under each code.

    `codes` stand in for rule sets that have moved.
    """
    from crosscode.analysis.verify import differences_from

    return differences_from(Path(saved), load_codes(codes) if codes else [])
