"""Members, rule sets and a command runner for the tests."""

import copy
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from typer.testing import CliRunner

import crosscode
from crosscode.cli import app
from crosscode.language.files import reference_to, shipped, shipped_for

ROOT = Path(__file__).resolve().parents[1]
COLUMN = ROOT / "examples" / "column.yaml"
FOUR_CODES = ["nbr8800:1986", "aisc-lrfd:1986", "can3-s16.1:1984", "eccs:1981"]
STEEL_CODES = [reference_to(header, ROOT) for header in shipped_for("steel")]
ALL_STEEL_CODES = [code for code in shipped() if not code.startswith(("nbr7190", "en1995"))]

# A = 15800 mm2, so the squash load is 3950 kN.
STRUT = {
    "name": "Strut",
    "material": {"kind": "steel", "fy": "250 MPa", "fu": "400 MPa", "E": "200000 MPa"},
    "section": {
        "shape": "I",
        "fabrication": "welded",
        "d": "300 mm",
        "bf": "330 mm",
        "tf": "20 mm",
        "tw": "10 mm",
    },
    "length": "4 m",
    "forces": {"N": "-1000 kN"},
}
HEADER = "id: made-up\nrevision: 1\nmaterial: steel\nbasis: factored\n"


def seeded(examples):
    return settings(
        max_examples=examples,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


def strut(**changes):
    """STRUT with blocks merged in. `loads` and `forces` replace its forces."""
    member = copy.deepcopy(STRUT)
    if changes.keys() & {"loads", "forces"}:
        del member["forces"]
    for key, value in changes.items():
        is_block = isinstance(member.get(key), dict) and isinstance(value, dict)
        member[key] = member[key] | value if is_block else value
    return member


def result(member, code):
    (found,) = crosscode.compare(member, code)
    return found


@cache
def without_conditions(code):
    """Finding the conditions takes most of the time, and moves no status or utilization."""
    rule_set = crosscode.load_code(code)
    return replace(rule_set, contents=replace(rule_set.contents, conditions={}))


def open_keys(member, code):
    found = result(member, code)
    assert found.status == "pass"
    return [each.input for each in found.conditions]


def write(folder, text, name="code.yaml"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def symlink(link, target):
    """Makes a symbolic link, or skips the test where the system refuses, as Windows may."""
    try:
        link.symlink_to(target)
    except OSError as error:
        pytest.skip(f"no symbolic links here: {error}")


def code_with(folder, body):
    return crosscode.load_code(write(folder, HEADER + body))


def edited_column(folder, old, new):
    """The column's file with one change, and the line of that change."""
    text = COLUMN.read_text(encoding="utf-8")
    line = text[: text.index(old)].count("\n") + 1
    return write(folder, text.replace(old, new, 1), "column.yaml"), line


def cli(*arguments):
    return CliRunner().invoke(app, [str(each) for each in arguments], catch_exceptions=False)
