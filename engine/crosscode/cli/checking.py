"""Declares the commands that check members, and that follow a result back to its rules."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

import crosscode
from crosscode.api import comparing, tables
from crosscode.api.arguments import split_at_commas
from crosscode.api.result import Display, Result, language_of
from crosscode.cli import options as opt
from crosscode.cli.options import joined, option
from crosscode.cli.terminal import exit_if, exit_on_bad_rows, progress_bar, show
from crosscode.errors import Place


def init(
    kind: Annotated[
        str,
        typer.Argument(
            metavar="KIND", help="beam, column, timber, table, mapping or catalogue-mapping."
        ),
    ],
    table: Annotated[
        Path | None, typer.Argument(metavar="[TABLE]", help="The table that a mapping is for.")
    ] = None,
    output: Annotated[Path | None, option("FILE", "Default: KIND.yaml, or table.csv.")] = None,
    encoding: opt.EncodingOption = None,
    lang: opt.LangOption = "en",
) -> None:
    """Write a commented member file, table or mapping to start from."""
    from crosscode.api import starting  # late, so that the other commands start fast

    say, kind = language_of(lang), kind.casefold()
    if table or kind in starting.MAPPINGS:
        path = starting.init_mapping(kind, table, output, encoding)
        words = ["batch"] if kind == "mapping" else ["sections", "--catalogue"]
        words += [
            str(table),
            f"--{kind}",
            str(path),
            *(["--encoding", encoding] if encoding else []),
        ]
    else:
        path = starting.init(kind, output, lang)
        is_table = path.suffix.casefold() == ".csv"
        words = ["batch", str(path), "--codes", "current"] if is_table else ["compare", str(path)]
    command = " ".join(f'"{word}"' if " " in word else word for word in words)
    print(say("Wrote {path}. Edit it, then run: crosscode {command}", path=path, command=command))


def compare(
    files: Annotated[
        list[Path], typer.Argument(metavar="MEMBER...", help="Member files, YAML or JSON.")
    ],
    codes: opt.CodesOption = None,
    combination: opt.CombinationOption = None,
    cautious: opt.Cautious = False,
    why: Annotated[str | None, option("A,B", "Split the gap between two codes by cause.")] = None,
    full: Annotated[
        bool, typer.Option("--full", help="Show every table, assumption and recalled rule.")
    ] = False,
    format: opt.TableFormatOption = None,
    output: opt.OutputOption = None,
    bom: opt.Bom = False,
    units: opt.UnitsOption = opt.UnitSystem.SI,
    lang: opt.LangOption = "en",
    strict: opt.Strict = False,
) -> None:
    """Check members under each code."""
    display, wanted = Display(units, lang, output, format, bom), joined(codes)
    result: Result
    if why is not None:
        if len(pair := split_at_commas(why)) != 2:
            raise crosscode.InputError(Place("--why"), "takes two codes, as A,B")
        if files[1:] or format == "csv":
            raise crosscode.InputError(
                Place("--why"), "takes one member, and a format other than csv"
            )
        result = crosscode.why(
            files[0],
            *pair,
            codes=wanted,
            combination=combination,
            cautious=cautious,
            **vars(display),
        )
        passes = result.comparison.passes
    else:
        result = comparing.compare_files(files, wanted, combination, cautious, display, full)
        passes = result.passes
    show(result)
    exit_if(strict and not passes)


@opt.with_table_options
def batch(
    table: Annotated[
        Path, typer.Argument(metavar="TABLE", help="CSV, XLSX, Parquet or a program's export.")
    ],
    *,
    codes: opt.CodesOption = None,
    output: Annotated[Path | None, option("FILE", "The results: .csv, .xlsx or .parquet.")] = None,
    bom: opt.Bom = False,
    members: Annotated[Path | None, option("FILE", "The same as --member-table.")] = None,
    jobs: Annotated[int, option("N", "Processes to use, through Dask.")] = 1,
    scheduler: Annotated[str | None, option("ADDRESS", "A Dask cluster to use.")] = None,
    cautious: opt.Cautious = False,
    strict: opt.Strict = False,
    lang: opt.LangOption = "en",
    reading: tables.TableKeywords,
) -> None:
    """Check every member of a table under each code."""
    say = language_of(lang)
    if members:
        reading["member_table"] = members
    with progress_bar() as draw:
        ran = tables.batch(
            table, joined(codes), cautious, output, bom, jobs, scheduler, draw, **reading
        )
    sys.stdout.write(ran.summary(say))
    ran.save()
    exit_on_bad_rows(ran.checked.faults)
    exit_if(strict and not ran.passes)


@opt.with_table_options
def explain(
    file: Annotated[Path, typer.Argument(metavar="MEMBER", help="A member file, or a table.")],
    member: Annotated[str | None, option("NAME", "Table: the member to explain.")] = None,
    code: Annotated[str | None, option("A", "Needed unless the file names just one.")] = None,
    check: Annotated[str | None, option("ID", "Default: the governing one.")] = None,
    value: Annotated[str | None, option("NAME", "Explain this rule instead.")] = None,
    depth: Annotated[int | None, option("N", "Show the rules as written, N clauses deep.")] = None,
    all: Annotated[bool, typer.Option("--all", help="Show every rule that was used.")] = False,
    combination: opt.CombinationOption = None,
    cautious: opt.Cautious = False,
    format: opt.PageFormatOption = None,
    output: opt.OutputOption = None,
    units: opt.UnitsOption = opt.UnitSystem.SI,
    lang: opt.LangOption = "en",
    *,
    reading: tables.TableKeywords,
) -> None:
    """Show the calculation behind a check or a named value."""
    explanation = crosscode.explain(
        file,
        code or None,
        member=member,
        check=check,
        value=value,
        depth=depth,
        all=all,
        combination=combination,
        cautious=cautious,
        **vars(Display(units, lang, output, format)),
        **reading,
    )
    show(explanation)


def verify(
    result: Annotated[
        Path, typer.Argument(metavar="RESULT", help="Saved by compare --format json.")
    ],
    codes: Annotated[
        list[str] | None, option("A,B", "Paths to the result's rule sets, if they have moved.")
    ] = None,
    lang: opt.LangOption = "en",
) -> None:
    """Run a saved result again, and say what differs."""
    say = language_of(lang)
    differences = comparing.verify(result, joined(codes))
    for code, found in differences.items():
        print(f"{code}: {say('differs' if found else 'the same')}")
        for difference in found:
            print(f"- {say(difference)}")
    exit_if(any(differences.values()))


def report(
    member: opt.MemberFile,
    output: Annotated[Path, option("FILE", "Its suffix picks: .html, .pdf, .xlsx, .tex or .md.")],
    codes: opt.CodesOption = None,
    combination: opt.CombinationOption = None,
    cautious: opt.Cautious = False,
    full: Annotated[bool, typer.Option("--full", help="Keep every table and step.")] = False,
    units: Annotated[opt.UnitSystem, typer.Option(case_sensitive=False)] = opt.UnitSystem.SI,
    lang: opt.LangOption = "en",
    strict: opt.Strict = False,
) -> None:
    """Write a calculation sheet: the member, its diagrams, the verdict and each check."""
    written = crosscode.report(
        member,
        output,
        codes=joined(codes),
        combination=combination,
        cautious=cautious,
        full=full,
        units=units,
        lang=lang,
    )
    exit_if(strict and not written.passes)


COMMANDS: tuple[Callable[..., None], ...] = (init, compare, batch, explain, report, verify)
