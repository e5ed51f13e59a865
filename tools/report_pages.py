"""Writes the page of each folder in reports/, from its report.yaml."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from crosscode import api
from crosscode.api.arguments import imposed_on, rule_sets_for
from crosscode.check.assess import result_of
from crosscode.check.results import CodeResult
from crosscode.check.run import Run, run
from crosscode.evaluate.trace import value_at
from crosscode.language.model import RuleSet
from crosscode.member.model import Member
from crosscode.present.document import Document, Notes, Table
from crosscode.present.formats.text import as_markdown
from crosscode.present.numbers import Units, significant
from crosscode.present.pages.comparison import comparison_page
from crosscode.read.document import read_document
from crosscode.read.tree import Fields, as_fields, as_text
from crosscode.read.units import parse_unit

_KEY = (
    "Printed is the source's figure. Reproduced comes from overlays that repeat its slips, and "
    "corrected from the shipped rule set."
)


@dataclass(frozen=True)
class PrintedFigure:
    """Holds a figure as its source prints it, as reproduced, and as the shipped rules give it."""

    code: str
    label: str
    unit: str
    printed: str
    reproduced: float
    corrected: float
    tolerance: float


class Report:
    """Reads a published comparison, and works its figures again."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._spec = spec = read_document(folder / "report.yaml")
        self._member = api.load_member(folder / spec.text("member"))
        self._codes = rule_sets_for(self._member, _words(spec, "codes") or None)
        self._as_printed = self._member
        overlays = [api.load_code(folder / name) for name in _words(spec, "overlays")]
        if "as_printed" in spec:
            self._as_printed = api.load_member(folder / spec.text("as_printed"))
            overlays = rule_sets_for(self._as_printed, None)
        ids = {code.lineage[0]: code.id for code in self._codes}
        self._overlays = {ids[overlay.lineage[1]]: overlay for overlay in overlays}

    def figures(self) -> dict[str, list[PrintedFigure]]:
        """Returns the figures of each table, by its title."""
        tables = map(as_fields, self._spec.listed("tables"))
        return {table.text("title"): list(self._figures(table)) for table in tables}

    def markdown(self) -> str:
        figures, intro = self.figures(), _words(self._spec, "intro")
        about = Notes("About", [*intro, _KEY] if figures else intro)
        errata = Table("Errata", ["Code", "Rule", "Slip"], list(self._errata()))
        blocks: list[Table | Notes] = [about, *(_table(*each) for each in figures.items()), errata]
        results = api.compare(self._member, self._codes).results
        comparison = comparison_page("", results, Units(self._spec.text("units", "si")), None)
        shown = [*blocks, *comparison.blocks, *self._frame()]
        return as_markdown(Document(self._spec.text("title"), shown, comparison.footer))

    def _frame(self) -> Iterator[Table | Notes]:
        """Yields the verdicts on a table of members, if the report has one."""
        if not (frame := self._spec.section("frame")):
            return
        settings = frame.section("set")
        results = api.check_table(
            self._folder / frame.text("forces"),
            self._codes,
            members=self._folder / frame.text("members"),
            settings={key: settings.text(key) for key in settings},
        ).fillna("")
        columns = ["member", "code", "status", "utilization", "check", "combination", "conditions"]
        results["utilization"] = results["utilization"].map("{:.3f}".format)
        headers = [column.capitalize() for column in columns]
        rows = results[columns].to_numpy().tolist()
        yield Table(frame.text("title"), headers, rows, numeric=frozenset([3]))
        yield Notes("About the frame", _words(frame, "notes"))

    def _figures(self, table: Fields) -> Iterator[PrintedFigure]:
        within, printed = table.text("within"), table.section("printed")
        by_id = {code.id: code for code in self._codes}
        for code in printed:
            pairs = (
                (self._as_printed, self._overlays.get(code, by_id[code])),
                (self._member, by_id[code]),
            )
            runs = [_run(member, rule_set, table) for member, rule_set in pairs]
            results = [(ran, result_of(ran, ran.rule_set, with_conditions=False)) for ran in runs]
            columns = table.section("figures").items()
            for (label, what), text in zip(columns, _words(printed, code), strict=False):
                number, _, unit = text.partition(" ")
                factor = parse_unit(unit).factor
                found = [_figure(*each, as_fields(what)) / factor for each in results]
                tolerance = float(within.rstrip(" %")) * (
                    float(number) / 100 if "%" in within else 1
                )
                yield PrintedFigure(code, label, unit, number, found[0], found[1], tolerance)

    def _errata(self) -> Iterator[list[str]]:
        for code, overlay in self._overlays.items():
            for name, rule in overlay.contents.rules.items():
                if rule.place.file in overlay.files and rule.citation.doubt:
                    yield [code, name, rule.citation.doubt]


def _words(node: Fields, key: str) -> list[str]:
    return [str(as_text(item)) for item in node.listed(key)]


def _run(member: Member, rule_set: RuleSet, table: Fields) -> Run:
    ran = run(member, rule_set, imposed_on(member, table.text("combination") or None))
    assert isinstance(ran, Run), ran
    return ran


def _figure(ran: Run, result: CodeResult, what: Fields) -> float:
    rows, name = ran.worst_rows, what.text("value")
    figure: object
    if "check" in what:
        figure = result.checks[what.text("check")].utilization
    elif "resistance" in what:
        figure = result.resistances[what.text("resistance")]
    elif name in result.values:
        figure = result.values[name]
    else:
        row = rows[what.text("at")] if "at" in what else ran.reporting_row
        figure = value_at(ran.evaluation, name, row)
    assert isinstance(figure, float), what
    return figure


def _table(title: str, figures: list[PrintedFigure]) -> Table:
    rows = [
        [
            figure.code,
            f"{figure.label} ({figure.unit})" if figure.unit else figure.label,
            figure.printed,
            *(significant(v, 4 if v >= 1 else 3) for v in (figure.reproduced, figure.corrected)),
        ]
        for figure in figures
    ]
    headers = ["Code", "Figure", "Printed", "Reproduced", "Corrected"]
    return Table(title, headers, rows, numeric=frozenset([2, 3, 4]))
