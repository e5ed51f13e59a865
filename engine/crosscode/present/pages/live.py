"""Words the verdicts for the live page, which lays them out as cards and bars."""

from collections.abc import Sequence
from typing import NamedTuple

from crosscode.check.results import CheckResult, CodeResult
from crosscode.frozen import frozen
from crosscode.language.vocabulary import vocabulary
from crosscode.present.cells import check_cell, check_title, ratio_text
from crosscode.present.document import Document, Table
from crosscode.present.numbers import Units
from crosscode.present.pages.remarks import ConditionLine, condition_lines
from crosscode.present.pages.verdict import verdict_blocks
from crosscode.present.translation import Language


class GridCell(NamedTuple):
    """Holds one result among many."""

    text: str
    tone: str
    utilization: float | None
    detail: str


class CheckBar(NamedTuple):
    """Holds one check under one code."""

    code: str
    check: str
    cell: GridCell
    governs: bool


class CodeCard(NamedTuple):
    """Holds one code's verdict."""

    code: str
    title: str
    word: str
    check: str  # the id of the governing one, if any
    clause: str
    cell: GridCell


@frozen
class LiveVerdict:
    """Holds all that stands beside the form."""

    title: str
    cards: Sequence[CodeCard]
    conditions: Sequence[tuple[str, Sequence[ConditionLine]]]  # under their headings
    checks: Sequence[tuple[str, Sequence[CheckBar]]]  # under their titles, a bar for each code
    remarks: Document


def tone_of(status: str, has_conditions: bool) -> str:
    """Returns `pass`, `conditional`, `fail`, `idle` or, where a verdict is lacking, `open`."""
    if status == "pass":
        return "conditional" if has_conditions else "pass"
    return {"fail": "fail", "not_applicable": "idle"}.get(status, "open")


def live_verdict(results: Sequence[CodeResult], units: Units) -> LiveVerdict:
    """Says what the verdict of `compare` says, in parts that can be selected."""
    say = units.language
    table, plain, of_strength, *remarks = verdict_blocks(results, units)
    assert isinstance(table, Table)
    conditions = [
        (plain.title, condition_lines(((r.code, r.conditions) for r in results), say)),
        (
            of_strength.title,
            condition_lines(((r.code, r.strength_conditions) for r in results), say),
        ),
    ]
    checks = [
        (check_title(name, say), [_bar(result, name, units) for result in results])
        for name in vocabulary().checks
        if any(_is_made(result, name) for result in results)
    ]
    return LiveVerdict(
        table.title,
        [_card(result, row[1], say) for result, row in zip(results, table.texts, strict=True)],
        [(title, lines) for title, lines in conditions if lines],
        checks,
        Document("", remarks, language=say),
    )


def _is_made(result: CodeResult, name: str) -> bool:
    check = result.checks.get(name)
    return bool(result.governing and check and check.status != "not_applicable")


def _card(result: CodeResult, word: str, say: Language) -> CodeCard:
    check, tone = result.governing, tone_of(result.status, bool(result.conditions))
    has_figure = check is not None and check.utilization is not None
    figure = check_cell(check, say, mark=False) if check and has_figure else ""
    detail = check_title(check.check, say) if check else ""
    clause = say.clause(check.clause or "") if check and has_figure else say(result.reason or "")
    cell = GridCell(figure, tone, result.utilization, detail)
    return CodeCard(
        result.code, say(result.title), word, check.check if check else "", clause, cell
    )


def _bar(result: CodeResult, name: str, units: Units) -> CheckBar:
    say = units.language
    if not _is_made(result, name):
        return CheckBar(result.code, "", GridCell(say("n/a"), "open", None, ""), governs=False)
    check = result.checks[name]
    tone = tone_of(check.status, bool(result.conditions or result.strength_conditions))
    cell = GridCell(check_cell(check, say), tone, check.utilization, _ratio(check, units))
    return CheckBar(result.code, name, cell, check == result.governing)


def _ratio(check: CheckResult, units: Units) -> str:
    """Returns the value over the limit with their unit, if the check is on one."""
    ratio, unit = (
        ratio_text(check, units, 3).partition(" = ")[2],
        vocabulary().checks[check.check].unit,
    )
    return f"{ratio} {units.name(unit)}".strip() if ratio else ""
