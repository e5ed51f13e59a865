"""An overlay that changes a formula does not keep the citation of the old one."""

from pathlib import Path

import pytest

import crosscode
from crosscode.language.files import shipped
from tests.support import ROOT, cli, write

REPORTED = "keeps the inherited citation"
PARENT = """
id: parent
revision: 1
extends: eccs:1981
checks:
  tension: {resistance: tie}
combinations:
  all: {clause: "2.1", evidence: source, cite: The book, terms: [{loads: permanent, factor: 2}]}
rules:
  phi:
    clause: "5.4"
    evidence: source
    cite: The book
    value: 0.9
  psi:
    clause: "5.5"
    evidence: recalled
    value: 0.8
  tie:
    clause: "5.6"
    evidence: source
    cite: The book
    unit: kN
    step: Made up.
    cases:
      - {when: fy > 400 * MPa, value: 0.7 * A * fy}
      - {value: phi * psi * A * fy}
"""


@pytest.fixture(autouse=True)
def beside_the_parent(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, PARENT, "parent.yaml")


def copied(name, *edits, parent="parent.yaml", new_id="child"):
    assert cli("new", new_id, "--extends", parent, "--copy", name).exit_code == 0
    path = Path(f"{new_id}.yaml")
    text = path.read_text(encoding="utf-8")
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    path.write_text(text, encoding="utf-8")
    return str(path)


def cited(code, name):
    cases = crosscode.load_code(code).contents.rules[name].cases
    return [(c.citation.clause, c.citation.evidence, c.citation.cite) for c in cases]


def linted(code):
    return cli("lint", code).output


@pytest.mark.parametrize("name", ["phi", "psi", "tie"])
def test_an_unedited_copy_keeps_its_citation(name):
    child = copied(name)
    assert cited(child, name) == cited("parent.yaml", name)
    assert REPORTED not in linted(child)


def test_so_does_the_same_formula_in_another_order():
    child = copied("tie", ("0.7 * A * fy", "fy * A * 0.70"))
    assert cited(child, "tie") == cited("parent.yaml", "tie")


@pytest.mark.parametrize(
    ("name", "edit"),
    [
        ("phi", ("0.9", "0.95")),
        ("psi", ("0.8", "0.85")),
        ("tie", ("400", "450")),
        ("tie", ("      - {when: fy > 400 * MPa, value: 0.7 * A * fy}\n", "")),
    ],
)
def test_an_edited_copy_loses_its_source_and_clause(name, edit):
    child = copied(name, edit)
    assert set(cited(child, name)) == {("", "recalled", "")}
    assert REPORTED in (said := linted(child))
    assert "has no `clause`" not in said


def test_a_new_clause_is_kept_without_the_old_source():
    assert cited(copied("phi", ("0.9", "0.95"), ("5.4", "6.1")), "phi") == [("6.1", "recalled", "")]


def test_a_cite_of_its_own_keeps_the_clause():
    child = copied("phi", ("0.9", "0.95"), ("The book", "The book, page 7"))
    assert cited(child, "phi") == [("5.4", "source", "The book, page 7")]
    assert REPORTED not in linted(child)


def test_it_is_enough_to_cite_the_changed_case():
    child = copied("tie", ("0.7 * A * fy", "0.6 * A * fy, cite: The erratum"))
    assert cited(child, "tie") == [("5.6", "source", "The erratum"), ("5.6", "source", "The book")]


def test_a_copy_of_a_stale_rule_is_stale():
    grandchild = copied("phi", parent=copied("phi", ("0.9", "0.95")), new_id="grandchild")
    assert cited(grandchild, "phi") == [("", "recalled", "")]


def test_an_overlay_written_by_hand(tmp_path):
    text = """
id: child
revision: 1
extends: parent.yaml
evidence: source
cite: The book
combinations:
  all: {terms: [{loads: permanent, factor: 1.5}]}
rules:
  phi: {value: 0.95}
  psi: {value: 0.85, evidence: recalled}
"""
    child = write(tmp_path, text, "child.yaml")
    assert cited(child, "phi") == [("", "recalled", "")]
    assert cited(child, "psi") == [("5.5", "recalled", "")]
    assert crosscode.load_code(child).contents.combinations["all"].citation.cite == ""


def test_no_output_shows_the_old_source_and_the_numbers_are_the_edited_ones():
    beam = str(ROOT / "examples" / "timber-beam.yaml")
    child = copied("beta_ratio", ("4 / 1.4", "4 / 2.8"), parent="nbr7190:1997")
    before, after = (crosscode.compare(beam, code)[0] for code in ("nbr7190:1997", child))
    halved = before.checks["lateral_stability"].utilization / 2
    assert after.checks["lateral_stability"].utilization == pytest.approx(halved)
    lines = cli("explain", beam, "--code", child, "--value", "beta_ratio").stdout
    assert "changed in an overlay" in " ".join(lines.split())
    assert "Andrade" not in lines and "7.5.6" not in lines


def test_a_reading_cannot_be_copied():
    result = cli("new", "child", "--extends", "parent.yaml", "--copy", "unfavourable.bottom_flange")
    assert result.exit_code == 2 and "conditions" in result.output


@pytest.mark.parametrize("code", shipped())
def test_shipped_editions_keep_their_evidence(code):
    rules = crosscode.load_code(code).contents.rules.values()
    assert not any(case.citation.is_withdrawn for rule in rules for case in rule.cases)
