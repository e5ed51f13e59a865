"""The `crosscode` command. A command imports what only it needs when it runs, to start fast."""

import io
import sys
from copy import copy
from typing import Annotated

import typer

from crosscode.cli import auditing, checking, reporting, revising, sections, tables

app = typer.Typer(
    help="Check one structural member under many design codes, side by side.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    *checking.COMMANDS,
    *tables.COMMANDS,
    *sections.COMMANDS,
    *auditing.COMMANDS,
    *reporting.COMMANDS,
    *revising.COMMANDS,
):
    app.command(command.__name__)(command)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"crosscode {version('crosscode')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a legacy console must not stop a run
    needed = copy(app)  # or typer would build the options of every command
    if named := [each for each in app.registered_commands if [each.name] == sys.argv[1:2]]:
        needed.registered_commands = named
    needed(prog_name="crosscode")
