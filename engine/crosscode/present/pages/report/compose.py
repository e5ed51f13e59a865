"""Puts a report together, in the order that a reader wants it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from importlib.metadata import version
from typing import NamedTuple

from crosscode.analysis.relevance import idle_assumptions
from crosscode.check.assess import result_of
from crosscode.check.results import CodeResult
from crosscode.check.run import Run, run
from crosscode.language.model import RuleSet
from crosscode.language.vocabulary import vocabulary
from crosscode.member.loads.combination import Combination, imposed_label
from crosscode.member.model import Member
from crosscode.present.cells import in_sentence
from crosscode.present.document import Chapter, Document, Element, Notes, Paragraph, Picture, Table
from crosscode.present.numbers import Units, utilization
from crosscode.present.pages.comparison import side_by_side, tables_that_bear
from crosscode.present.pages.remarks import disclaimer
from crosscode.present.pages.report.basis import (
    assumption_notes,
    assumption_table,
    evidence_blocks,
    pin_table,
    revision_notes,
)
from crosscode.present.pages.report.calculation import Calculation, calculation
from crosscode.present.pages.report.data import loads_in_brief, member_in_brief, stated_inputs
from crosscode.present.pages.report.loads import load_tables, reaction_table, self_weight
from crosscode.present.pages.report.member import ambiguous_properties, member_tables
from crosscode.present.pages.report.sheet import CodeSheet
from crosscode.present.pages.report.sources import Bibliography
from crosscode.present.pages.report.worksheet import Worksheet
from crosscode.present.pages.verdict import verdict_blocks, workbook_verdict
from crosscode.present.translation import Language


class _Subject(NamedTuple):
    """Holds what a report is about."""

    member: Member
    rule_sets: Sequence[RuleSet]
    imposed: Sequence[Combination]
    runs: Mapping[int, Run]  # by the code's place among the results
    results: Sequence[CodeResult]
    units: Units

    @property
    def under(self) -> str | None:
        return imposed_label(self.imposed, self.member.case_names)


class _Parts(NamedTuple):
    """Holds the parts in which a sheet differs from a report in full."""

    data: Sequence[Element]
    tables: Sequence[Table]
    assumptions: Chapter
    calculations: Sequence[Calculation]
    sources: Sequence[Element]


def compose(
    member: Member,
    rule_sets: Sequence[RuleSet],
    units: Units,
    imposed: Sequence[Combination] = (),
    drawn_as: str = "svg",
    full: bool = False,
    is_workbook: bool = False,
) -> Document:
    """Checks the member under each rule set, and returns its calculation sheet.

    Pictures are `drawn_as` "svg" or "tikz", or else left out. `full` keeps every table and step,
    as a workbook always does.
    """
    say, full = units.language, full or is_workbook
    outcomes = [run(member, rule_set, imposed) for rule_set in rule_sets]
    results = [result_of(*pair, member) for pair in zip(outcomes, rule_sets, strict=True)]
    runs = {index: ran for index, ran in enumerate(outcomes) if isinstance(ran, Run)}
    subject = _Subject(member, rule_sets, imposed, runs, results, units)
    drawings, plots = list[Picture](), list[Picture]()
    if drawn_as:
        from crosscode.present.pages.report.pictures import pictures  # late: matplotlib is slow

        drawings, plots = pictures(member, runs, results, units, drawn_as, full)
    parts = _in_full(subject) if full else _in_brief(subject)
    summed_up = workbook_verdict if is_workbook else verdict_blocks
    verdict: list[Element] = [*summed_up(results, units, subject.under)]
    tables: list[Element] = [*parts.tables]
    if results[1:]:
        verdict.insert(0, Paragraph(_headline(results, say)))
    if tables and (results[1:] or full):
        tables.insert(0, Paragraph(say("◄ marks the check that governs under each code.")))
    compared = say("The codes side by side") if results[1:] or full else say("Summary")
    chapters = [
        Chapter(say("Verdict"), verdict, "verdict"),
        Chapter(say("The member"), [*drawings, *parts.data], "member"),
        Chapter(compared, tables, "tables"),
        Chapter(say("Plots"), plots, "plots"),
        parts.assumptions,
        Chapter(say("Calculations"), [each.chapter for each in parts.calculations], "calculations"),
        Chapter(say("Sources"), parts.sources, "evidence"),
    ]
    return Document(
        title=member.name,
        subtitle=say("Calculation report"),
        language=say,
        blocks=chapters,
        anchors={figure: at for each in parts.calculations for figure, at in each.anchors.items()},
        title_block=_title_block(member, say),
        results=results,
        footer=f"Crosscode {version('crosscode')}. {disclaimer(say)}",
    )


def _title_block(member: Member, say: Language) -> list[tuple[str, str]]:
    labels = {
        "project": say("Project"),
        "author": say("Author"),
        "checker": say("Checker"),
        "date": say("Date"),
        "revision": say("Revision"),
    }
    project, *others = ((label, member.title_block.get(key, "")) for key, label in labels.items())
    return [project, (say("Member"), member.name), *others]


def _in_brief(subject: _Subject) -> _Parts:
    member, rule_sets, imposed, runs, results, units = subject
    say, sources = units.language, Bibliography(is_full=False)
    stated, ambiguous = stated_inputs(member, vocabulary().inputs), ambiguous_properties(rule_sets)
    sheets = {
        at: CodeSheet(ran, f"c{at + 1}", units, sources.citing(ran.rule_set), stated, ambiguous)
        for at, ran in runs.items()
    }
    calculations = [sheet.calculation(results[at]) for at, sheet in sheets.items()]
    used = {name for sheet in sheets.values() for name in sheet.inputs_used}
    doubts = [
        f"{results[at].code}, {in_sentence(title)}: {say(doubt)}"
        for at, sheet in sheets.items()
        for doubt, title in sheet.doubts.items()
    ]
    tables = tables_that_bear(results, units, subject.under)
    trimmed = [
        replace(result, recalled=sheets[at].that_bear(result.recalled)) if at in sheets else result
        for at, result in enumerate(results)
    ]
    idle = idle_assumptions(member, rule_sets, imposed, results, runs)
    assumptions = assumption_notes(results, rule_sets, idle, units)
    return _Parts(
        data=[
            *member_in_brief(member, used, ambiguous, units),
            *loads_in_brief(member, self_weight(runs), units),
            reaction_table(member, runs, units, with_moments=True),
        ],
        tables=[each for each in tables if results[1:] or _has_checks(each)],
        assumptions=Chapter(assumptions.title, [replace(assumptions, title="")], "assumptions"),
        calculations=calculations,
        sources=[
            sources.listed(""),
            Notes(say("Where the sources leave a doubt"), doubts, is_fine_print=True),
            revision_notes(trimmed, rule_sets, say),
        ],
    )


def _has_checks(table: Table) -> bool:
    """Tells a table of checks from one of values, which one code's steps show anyway."""
    return any(cell.source and cell.source.kind == "check" for row in table.cells for cell in row)


def _in_full(subject: _Subject) -> _Parts:
    member, rule_sets, _, runs, results, units = subject
    say, sources = units.language, Bibliography(is_full=True)
    calculations = [
        calculation(results[at], Worksheet(ran, f"c{at + 1}", units, sources.citing(ran.rule_set)))
        for at, ran in runs.items()
    ]
    basis = [pin_table(results, rule_sets, units), assumption_table(results, rule_sets, units)]
    return _Parts(
        data=[
            *member_tables(member, ambiguous_properties(rule_sets), units),
            *load_tables(member, runs, units),
        ],
        tables=side_by_side(results, units, subject.under),
        assumptions=Chapter(say("Assumptions and pinned values"), basis, "assumptions"),
        calculations=calculations,
        sources=[sources.listed(""), *evidence_blocks(results, rule_sets, say)],
    )


def _headline(results: Sequence[CodeResult], say: Language) -> str:
    """Counts the codes that pass and fail, and gives the spread of their utilizations."""
    passed, failed = ([r for r in results if r.status == word] for word in ("pass", "fail"))
    counts = [
        say("The member passes under {count} of {all} codes.", all=len(results), count=len(passed))
    ]
    if open_passes := sum(bool(result.conditions) for result in passed):
        counts.append(say("Under {count} of them it passes only on conditions.", count=open_passes))
    if failed:
        counts.append(say("It fails under {count}.", count=len(failed)))
    if undecided := len(results) - len(passed) - len(failed):
        counts.append(say("There is no verdict under {count} of them.", count=undecided))
    headline = " ".join(counts)
    figures = sorted((r.utilization, r.status == "fail") for r in passed + failed if r.utilization)
    if len(figures) < max(2, len(passed + failed)):
        return headline
    least, greatest = (say.decimal(utilization(*figures[end])) for end in (0, -1))
    spread = say("Utilization runs from {least} to {greatest}.", least=least, greatest=greatest)
    return f"{headline} {spread}"
