"""`crosscode size`, under every steel code that is shipped."""

import csv
import json
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from typer.testing import CliRunner

from crosscode import compare, limits, load_code
from crosscode.analysis.size import size_under
from crosscode.check.run import member_runs
from crosscode.cli import app
from crosscode.errors import Place
from crosscode.evaluate.checks import limit_states
from crosscode.language.model import Status
from crosscode.member.sections.candidates import candidates_from, read_variants
from crosscode.member.sections.families import shipped_families
from crosscode.member.sections.shipped_tables import shipped_rows
from crosscode.read.tree import from_python
from tests.support import STEEL_CODES as CODES
from tests.support import without_conditions

# The lecture's beam, whose W310x21 fails.
BEAM = {
    "material": {"kind": "steel", "fy": "345 MPa", "fu": "450 MPa", "E": "205000 MPa"},
    "section": "W 310 x 21,0",
    "length": "5 m",
    "supports": "simple",
    "bracing": {"Cb": 1.0},
    "loads": {
        "PP": {"type": "dead", "class": "steel", "self_weight": True},
        "G": {"type": "dead", "point": [{"P": "12 kN", "at": "2.5 m"}]},
        "Q": {"type": "live", "use": "residential", "point": [{"P": "18 kN", "at": "2.5 m"}]},
    },
    "deflection": {"limit": "L/350", "combination": "rare"},
}
# Its K and its yield strength both depend on the section.
COLUMN = {
    "material": {"grade": "S355 EN 10025"},
    "length": "5 m",
    "bracing": {"sway": True, "GA": "fixed", "GB": {"beams": [{"I": "40000 cm4", "L": "8 m"}]}},
    "loads": {
        "G": {"type": "dead", "N": "-1200 kN", "Mx": ["40 kN*m", "-60 kN*m"], "Vy": "20 kN"},
        "W": {"type": "wind", "N": "-50 kN", "Mx": ["90 kN*m", "-70 kN*m"], "Vy": "32 kN"},
    },
}
BRACED = BEAM | {"bracing": {"lateral_braces": ["1 m", "3 m"]}, "deflection": {"limit": "L/150"}}
EVERY_FORCE = {"Mx": ["1 N*m", "-2 N*m"], "My": "1 N*m", "Vy": "1 N", "Vx": "1 N"}

code_of = cache(load_code)


@cache
def candidates_in(*families):
    return candidates_from([row for family in families for row in shipped_rows(family)]).candidates


@cache
def variants_of(as_json, *families):
    document = from_python(json.loads(as_json), Place("member"))
    return read_variants(document, Path(), "member", candidates_in(*families))


def sized(member, code, family="W"):
    base, variants = variants_of(json.dumps(member), family)
    return size_under(without_conditions(code), base, candidates_in(family), variants, top=3)


def command(folder, member, *options):
    path = folder / "member.json"
    path.write_text(json.dumps(member))
    return CliRunner().invoke(app, ["size", str(path), *options])


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("member", "family"), [(BEAM, "W"), (COLUMN, "HEB"), (BRACED, "IPE")], ids=["W", "HEB", "IPE"]
)
def test_size_agrees_with_compare(member, family, code):
    result = sized(member, code, family)
    chosen = result.tried.index(result.lightest)
    assert chosen > 0
    for trial in (result.tried[index] for index in (chosen, chosen - 1, 0, -1)):
        alone = compare(member | {"section": trial.name}, without_conditions(code))[0]
        assert trial.status == alone.status
        assert trial.governing.check == alone.governing.check
        assert trial.governing.combination == alone.governing.combination
        assert trial.governing.segment == alone.governing.segment
        assert (trial.governing.utilization or -1) == pytest.approx(alone.utilization or -1)


def test_the_lecture_beam_is_sized_under_each_code(tmp_path):
    results = json.loads(command(tmp_path, BEAM, "--family", "W", "--format", "json").stdout)
    assert [result["code"] for result in results["results"]] == CODES
    for result in results["results"]:
        assert compare(BEAM, code_of(result["code"]))[0].status == "fail"
        masses = [section["mass"] for section in result["sections"]]
        assert len(masses) == 3
        assert 21 < masses[0] <= masses[1] <= masses[2] < 50
        assert sum(result["counts"].values()) == 283


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("axial", "braced"), [("-1 N", "3 m"), ("1 N", "12 m"), ("-1 N", "0 m")])
def test_every_section_has_sound_resistances_or_a_stated_reason(code, axial, braced):
    member = {
        "material": {"kind": "steel", "fy": "345 MPa", "fu": "450 MPa"},
        "length": "12 m",
        "bracing": dict.fromkeys(("Lx", "Ly", "Lz", "Lb"), braced),
        "forces": {"basis": code_of(code).basis, "N": axial, **EVERY_FORCE},
    }
    families = [family.name for family in shipped_families()]
    base, variants = variants_of(json.dumps(member), *families)
    (ran,) = member_runs(base, code_of(code), variants=variants)
    names, covered = [c.row.name for c in candidates_in(*families)], ran.outside_scope == 0
    assert covered.sum() >= 283
    for name, check in ran.rule_set.contents.checks.items():
        needed = covered & (ran.verdicts[name].statuses != Status.NOT_APPLICABLE)
        for formula in limit_states(check):
            value = ran.evaluation.formula_on_rows(formula)
            reasons = np.zeros(len(names), int) if value.reasons is None else value.reasons
            sound = np.isfinite(value.numbers) & (value.numbers > 0)
            if formula not in check.resistances:
                sound |= value.numbers == 0
            assert not [names[i] for i in np.flatnonzero(needed & ~sound & (reasons == 0))], name
            for reason in set(reasons[needed]) - {0}:
                outcome = ran.evaluation.outcome(int(reason))
                where = formula.text, names[np.argmax(needed & (reasons == reason))]
                assert "finite" not in outcome.reason, where
                assert "does not cover “" not in outcome.reason, where
                assert outcome.status != Status.MISSING_INPUT, (where, outcome.reason)


def test_only_a_pass_counts_and_the_rest_are_counted():
    result = sized(COLUMN, "aisc-lrfd:1986")
    trials = zip(candidates_in("W"), result.tried, strict=True)
    thick = [trial for each, trial in trials if each.section.settings["tf"] > 80]
    assert thick
    assert all(trial.status == "missing_input" and "fy" in trial.reason for trial in thick)
    assert result.not_judged.total() >= len(thick)


def test_a_family_outside_the_code_gives_no_section(tmp_path):
    ran = command(tmp_path, BEAM, "--family", "L", "--codes", "eccs:1981")
    assert ran.exit_code == 0
    assert "none passes" in ran.stdout
    assert "eccs:1981, 137 sections" in ran.stdout


def test_a_batch_past_the_limits_is_split(monkeypatch):
    whole = sized(BEAM, "nbr8800:1986", "IPE")
    monkeypatch.setattr(limits, "DIAGRAM_VALUES", 1000)
    assert sized(BEAM, "nbr8800:1986", "IPE").tried == whole.tried


def test_limits_on_depth_and_width(tmp_path):
    output = tmp_path / "sizes.csv"
    options = [
        "--max-depth",
        "16cm",
        "--max-width",
        "6.2 in",
        "--top",
        "9",
        "--output",
        str(output),
    ]
    light = BEAM | {"length": "3 m"}
    command(tmp_path, light, "--family", "w,hea", "--codes", "aisc-lrfd:1986", *options)
    rows = list(csv.DictReader(output.read_text().splitlines()))
    assert {row["section"][0] for row in rows} == {"W", "H"}
    assert all(float(r["depth [mm]"]) <= 160 and float(r["width [mm]"]) <= 157.5 for r in rows)


def test_shear_lag_is_kept_for_every_section(tmp_path):
    def lightest(section):
        tie = {"material": "A36", "section": section, "length": "1 m", "forces": {"N": "900 kN"}}
        options = "--family", "IPE", "--codes", "aisc-lrfd:1986", "--format", "json"
        return json.loads(command(tmp_path, tie, *options).stdout)["results"][0]["sections"][0]

    # 900 kN needs 40.3 cm² against yield, and 60.0 cm² against rupture with half the area.
    assert lightest("IPE80")["name"] == "IPE270"
    assert lightest({"name": "IPE80", "Ct": 0.5})["name"] == "IPE330"


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        ({}, [], "--family: give one of W"),
        ({}, ["--family", "IPF"], "did you mean 'IPE'"),
        ({}, ["--family", "W", "--max-depth", "400"], "--max-depth: '400' has no unit"),
        ({}, ["--family", "W", "--max-width", "1 mm"], "--max-width: leaves none"),
        ({"section": {"name": "IPE300", "An": "40 cm2"}}, ["--family", "W"], "section.An"),
        ({"pins": {"eccs:1981": {"Mcr": "1 kN*m"}}}, ["--family", "W"], "pins"),
        ({"material": {"kind": "timber"}}, ["--family", "W"], "catalogues are of steel"),
    ],
)
def test_bad_input(tmp_path, change, options, message):
    ran = command(tmp_path, BEAM | change, *options)
    assert ran.exit_code == 2
    assert message in ran.output


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ([], "HSS-round"),
        (["hea"], "HEA1000"),
        (["grades"], "MR250"),
        (["HE", "300", "B"], "25170"),
        (["W12x30", "--units", "us", "--format", "md"], "238.0"),
        (["I 500x250x16x6.3"], "85.9"),
    ],
)
def test_sections_lists_and_shows(words, expected):
    assert expected in CliRunner().invoke(app, ["sections", *words]).stdout
