"""Checks whole structures from tables. It imports pandas only once a table is opened."""

from collections.abc import Callable, Mapping
from os import PathLike, fspath
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias, TypedDict, TypeGuard, Unpack, cast

from crosscode.api.arguments import Codes, PathText, Words, guarded, listed, rule_sets_of
from crosscode.api.comparing import all_pass
from crosscode.api.result import Saving
from crosscode.errors import InputError, Place
from crosscode.frozen import frozen
from crosscode.language.files import always
from crosscode.present.formats.output import refuse_to_overwrite
from crosscode.present.formats.text import as_text
from crosscode.present.translation import Language
from crosscode.read.kept import looking_once

if TYPE_CHECKING:
    import pandas as pd

    from crosscode.check.tables.whole_table import CheckedTable
    from crosscode.tables.table import ForceTable

TableSource: TypeAlias = "pd.DataFrame | PathText"
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet")


class TableKeywords(TypedDict, total=False):
    """Lists the keywords that say how to read a table. `check_table` explains them."""

    member_table: "TableSource | None"
    mapping: PathText | None
    settings: Mapping[str, str] | None
    loads: Mapping[str, str] | None
    combinations: Words
    decimal: str | None
    ignore: Words
    sheets: Words
    catalogue: PathText | None
    catalogue_units: str | None
    catalogue_mapping: PathText | None
    encoding: str | None


class TableAndSaving(TableKeywords, Saving):
    """Lists the further keywords of a function that may read a table and save its result."""


def split_keywords(given: TableAndSaving) -> tuple[TableKeywords, Saving]:
    """Parts those for reading a table from those for saving."""
    saving = {key: value for key, value in given.items() if key in Saving.__annotations__}
    reading = {key: value for key, value in given.items() if key not in saving}
    return cast(TableKeywords, reading), cast(Saving, saving)


@guarded
def check_table(
    frame: TableSource,
    codes: Codes | None = None,
    *,
    members: "TableSource | None" = None,
    mapping: PathText | None = None,
    settings: Mapping[str, str] | None = None,
    loads: Mapping[str, str] | None = None,
    combinations: Words = (),
    decimal: str | None = None,
    ignore: Words = (),
    sheets: Words = (),
    catalogue: PathText | None = None,
    catalogue_units: str | None = None,
    catalogue_mapping: PathText | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    cautious: bool = False,
) -> "pd.DataFrame":
    """Checks every member of a table, and returns a frame with a row for each member and code.

    A member with a row that cannot be read has the status "error". How the table was read is in
    the frame's `attrs["notes"]`.

    Args:
        frame: A pandas frame, or a file: CSV, a workbook, Parquet or a program's export.
        codes: As for `compare`. By default every shipped one for the table's materials.
        members: A second table, with sections, materials and bracing by member.
        mapping: The table's layout: a mapping file, or the name of a shipped one.
        settings: Values for the members that lack them, such as {"fy": "345 MPa"}.
        loads: The type of each load case, such as {"Live": "live:office"}.
        combinations: Patterns of the only combinations to check, such as "ULS*".
        decimal: "point" or "comma", where the table leaves its decimal mark in doubt.
        ignore: Columns to leave out.
        sheets: The only sheets of a workbook to read.
        catalogue: Your own table of sections.
        catalogue_units: The units of its columns that state none, such as "mm" or "mm, cm2, cm4".
        catalogue_mapping: Its layout: a mapping file, or the name of a shipped one.
        encoding: The code page of each text file, such as "cp1250".
        jobs: How many processes to use, through Dask.
        scheduler: The address of a Dask cluster to use instead.
        cautious: Take the unfavourable reading of each open default, leaving no condition.

    Raises:
        InputError: Only if the table as a whole, a rule set or an argument cannot be used.
    """
    table = open_table(
        frame,
        member_table=members,
        mapping=mapping,
        settings=settings,
        loads=loads,
        combinations=combinations,
        decimal=decimal,
        ignore=ignore,
        sheets=sheets,
        catalogue=catalogue,
        catalogue_units=catalogue_units,
        catalogue_mapping=catalogue_mapping,
        encoding=encoding,
    )
    return _checked(table, codes, cautious, jobs, scheduler).frame


@frozen
class BatchRun:
    """Holds a checked table until its summary has been shown, so that no failed write loses it."""

    checked: "CheckedTable"
    name: str
    output: Path | None
    bom: bool

    @property
    def passes(self) -> bool:
        """Says whether all members pass under every code that is for their material."""
        return all_pass(self.checked.frame["status"])

    def summary(self, say: Language) -> str:
        from crosscode.present.pages.table_summary import summary_page

        return as_text(summary_page(self.checked, self.name, say))

    def save(self) -> None:
        from crosscode.present.formats.table_files import write_results

        if self.output:
            write_results(self.checked, self.output, self.bom)


def batch(
    table: Path,
    codes: Codes | None,
    cautious: bool,
    output: Path | None,
    bom: bool,
    jobs: int,
    scheduler: str | None,
    show_progress: Callable[[float], None],
    **reading: Unpack[TableKeywords],
) -> BatchRun:
    """Checks a table, having first made sure that its results can be written."""
    from crosscode.present.formats.table_files import check_output

    if output:
        refuse_to_overwrite(output, files_among(table, *reading.values()))
        check_output(output)
    with looking_once():
        opened = open_table(table, **reading)
        checked = _checked(opened, codes, cautious, jobs, scheduler, show_progress)
    return BatchRun(checked, table.name, output, bom)


def is_table(source: object) -> TypeGuard[TableSource]:
    """Tells a table from a member: a file by its suffix, and a pandas frame by its columns."""
    if isinstance(source, str | PathLike):
        return Path(source).suffix.lower() in _TABLE_SUFFIXES
    return hasattr(source, "columns")


def files_among(*arguments: object) -> list[PathText]:
    """Picks the arguments that may name a file, which no output may then replace."""
    return [each for each in arguments if isinstance(each, str | PathLike)]


def refuse_without_table(reading: TableKeywords) -> None:
    """Refuses options for reading a table where there is none, as they would be ignored."""
    if any(hasattr(value, "columns") or value for value in reading.values()):
        raise InputError(Place("options"), "those for reading a table need a table")


def open_table(source: object, **reading: Unpack[TableKeywords]) -> "ForceTable":
    """Finds a table's layout, and leaves its rows to be read."""
    from crosscode.member.sections.reading.source import catalogue_of
    from crosscode.read.encodings import checked_encoding
    from crosscode.read.grid.files import as_source
    from crosscode.tables.options import TableOptions
    from crosscode.tables.table import ForceTable

    members, mapping = reading.get("member_table"), reading.get("mapping")
    encoding = reading.get("encoding")
    options = TableOptions(
        members=None if members is None else as_source(members, "members"),
        mapping=None if mapping is None else fspath(mapping),
        settings=reading.get("settings") or {},
        loads=reading.get("loads") or {},
        combinations=listed(reading.get("combinations", ())),
        decimal=reading.get("decimal"),
        ignore=listed(reading.get("ignore", ())),
        sheets=listed(reading.get("sheets", ())),
        catalogue=catalogue_of(
            reading.get("catalogue"),
            reading.get("catalogue_units"),
            reading.get("catalogue_mapping"),
            encoding,
        ),
        encoding=checked_encoding(encoding, Place("--encoding")) if encoding else "",
    )
    return ForceTable(as_source(source, "table"), options)


def _checked(
    table: "ForceTable",
    codes: Codes | None,
    cautious: bool,
    jobs: int,
    scheduler: str | None,
    show_progress: Callable[[float], None] = lambda share: None,
) -> "CheckedTable":
    from crosscode.check.tables.cluster import runner_for
    from crosscode.check.tables.whole_table import check_blocks

    rule_sets = rule_sets_of(table.materials, codes, cautious)
    optional = {each.id for each in rule_sets}.difference(always()) if codes is None else ()
    with runner_for(jobs, scheduler) as runner:
        return check_blocks(table, rule_sets, runner, show_progress, optional)
