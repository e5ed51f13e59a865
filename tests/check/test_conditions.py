"""The mechanism of conditions, on a made-up code whose figures can be worked in the head."""

import json

import pandas as pd
import pytest

import crosscode
from tests.support import HEADER, cli, strut, write

# The strut's squash load is 3950 kN. A damp strut keeps 0.8 of it, a bent one 0.9, and the
# amplifier multiplies the force where the frame sways.
RULES = """
conditions:
  damp: {input: material.fu, assumed: it is dry, when: not given(fu)}
  bent: {input: bracing.Ly, assumed: it is straight, when: not given(Ly), only_if: N < 0}
  amplifier:
    input: bracing.Kx
    assumed: the amplifier
    when: given(sway_x) and not given(Kx)
    tried_over: [1, 2.5]
  unheeded: {input: bracing.Lz, assumed: no rule reads this, when: true}
checks:
  compression: {resistance: Nn}
  slenderness: {not_applicable: none}
rules:
  wet: {evidence: derived, cases: [{when: unfavourable.damp, value: 0.8}, {value: 1}]}
  crooked: {evidence: derived, cases: [{when: unfavourable.bent, value: 0.9}, {value: 1}]}
  Nn: {evidence: derived, unit: kN, value: wet * crooked * A * fy / unfavourable.amplifier}
"""


@pytest.fixture(scope="module")
def code(tmp_path_factory):
    return write(tmp_path_factory.mktemp("code"), HEADER + RULES)


def member(share, **changes):
    found = strut(forces={"N": f"{-3950 * share} kN"}, **changes)
    if "material" not in changes:
        del found["material"]["fu"]
    return found


def conditions(code, share, **changes):
    (result,) = crosscode.compare(member(share, **changes), code)
    return {each.input: each.otherwise for each in result.conditions}


def test_a_member_with_margin_has_no_condition(code):
    assert conditions(code, 0.71) == {}


def test_each_reading_that_overturns_the_pass_is_a_condition(code):
    assert conditions(code, 0.85) == {"material.fu": pytest.approx(0.85 / 0.8)}
    assert conditions(code, 0.95) == pytest.approx(
        {"material.fu": 0.95 / 0.8, "bracing.Ly": 0.95 / 0.9}
    )


def test_readings_that_overturn_it_only_together_leave_no_plain_pass(code):
    assert conditions(code, 0.75) == {"bracing.Ly": pytest.approx(0.75 / 0.72)}


def test_a_stated_input_and_a_failure_have_no_condition(code):
    assert conditions(code, 0.95, material={"fu": "400 MPa"}, bracing={"Ly": "4 m"}) == {}
    assert conditions(code, 1.05) == {}


def test_a_reading_without_a_bound_names_the_value_at_which_the_member_fails(code):
    stated = {"material": {"fu": "400 MPa"}, "bracing": {"Ly": "4 m", "sway": True}}
    (condition,) = crosscode.compare(member(0.7, **stated), code)[0].conditions
    assert (condition.assumed, condition.otherwise) == ("the amplifier is at most 1.42", None)
    assert conditions(code, 0.39, **stated) == {}


def test_cautious_takes_every_reading_and_says_so(code):
    (result,) = crosscode.compare(member(0.7), code, cautious=True)
    assert (result.utilization, result.conditions) == (pytest.approx(0.7 / 0.72), ())
    assert {"material.fu", "bracing.Ly"} <= {each.name for each in result.assumptions}


def test_the_verdict_reads_pass_if_and_strict_keeps_its_meaning(code, tmp_path):
    path = write(tmp_path, json.dumps(member(0.85)), "member.json")
    for command in (["compare", path, "--codes", code], ["explain", path, "--code", code]):
        text = " ".join(cli(*command).stdout.split())
        assert "pass if" in text
        assert "It is dry; settle it with `material.fu`. Otherwise: made-up 1.06" in text
    strict = ["compare", path, "--codes", code, "--strict"]
    assert (cli(*strict).exit_code, cli(*strict, "--cautious").exit_code) == (0, 1)
    crosscode.report(path, tmp_path / "report.md", codes=code)
    assert "It passes only if" in (tmp_path / "report.md").read_text("utf-8")


def test_json_and_csv_carry_the_conditions(code):
    comparison = crosscode.compare(member(0.85), code)
    assert comparison.to_dict()["results"][0]["conditions"] == [
        {"input": "material.fu", "assumed": "it is dry", "otherwise": pytest.approx(1.0625)}
    ]
    assert comparison.to_frame().columns[-1] == "conditions"


@pytest.mark.parametrize("cautious", [False, True])
def test_a_saved_result_is_verified_as_it_was_run(code, tmp_path, cautious):
    crosscode.compare(member(0.85), code, cautious=cautious, output=tmp_path / "saved.json")
    assert cli("verify", tmp_path / "saved.json").stdout == "made-up: the same\n"


def test_a_table_gives_each_member_the_conditions_of_its_own_file(code):
    shares = [0.5, 0.75, 0.85, 0.95, 1.05]
    rows = [(f"M{share}", -3950 * share * part) for share in shares for part in (0.5, 1)]
    frame = pd.DataFrame(rows, columns=["member", "N [kN]"])
    settings = {"section": "I 300x330x20x10", "fy": "250 MPa", "length": "4 m"}
    found = crosscode.check_table(frame, code, settings=settings)
    alone = [crosscode.compare(member(share), code).to_frame()["conditions"][0] for share in shares]
    assert list(found["conditions"].fillna("")) == [text or "" for text in alone]
    assert found["conditions"].notna().sum() == 3
    cautious = crosscode.check_table(frame, code, settings=settings, cautious=True)
    assert list(cautious["status"]) == ["pass", "fail", "fail", "fail", "fail"]


def test_size_shows_conditions_and_can_choose_a_section_that_needs_none(code):
    plain, cautious = (
        crosscode.size(member(0.85), "HEB", codes=code, cautious=each) for each in (False, True)
    )
    assert (bool(plain[0].lightest.conditions), "pass if" in str(plain)) == (True, True)
    (alone,) = crosscode.compare(member(0.85) | {"section": cautious[0].lightest.name}, code)
    assert (alone.status, alone.conditions) == ("pass", ())


def test_a_sweep_finds_where_conditions_start(code):
    swept = crosscode.sweep(member(0.5), "N=-1000kN:-3000kN", codes=code, steps=2)
    (crossing,) = swept[0].crossings
    assert (crossing.kind, crossing.point.value) == (
        "conditions",
        pytest.approx(-0.72 * 3.95e6, rel=1e-5),
    )
    assert "It passes only if" in str(swept)


def test_an_overlay_can_reword_a_condition(tmp_path):
    write(tmp_path, HEADER + RULES, "parent.yaml")
    text = "id: mine\nrevision: 1\nextends: parent.yaml\n"
    text += "conditions: {damp: {assumed: no rain falls}}\n"
    (result,) = crosscode.compare(member(0.85), write(tmp_path, text))
    assert [(c.input, c.assumed) for c in result.conditions] == [("material.fu", "no rain falls")]


def test_an_input_that_no_rule_reads_is_named(code):
    (result,) = crosscode.compare(member(0.5, bracing={"Cb": 1.3}), code)
    assert "bracing.Cb" in result.unread


@pytest.mark.parametrize(
    "old, new, words",
    [
        ("when: not given(fu)", "when: N < 0", "depends on the forces"),
        ("when: not given(fu)", "when: fy", "must be a condition"),
        (", when: not given(fu)", "", "when"),
        ("input: material.fu, ", "", "input"),
        ("[1, 2.5]", "[2.5, 1]", "two rising numbers"),
        ("unfavourable.damp", "unfavourable.dump", "did you mean 'unfavourable.damp'"),
        ("  wet:", "  unfavourable.wet:", "reserved"),
        ("A * fy", "A * fy.real.imag", "not allowed"),
    ],
)
def test_a_faulty_condition_is_refused(tmp_path, old, new, words):
    with pytest.raises(crosscode.InputError, match=words):
        crosscode.load_code(write(tmp_path, HEADER + RULES.replace(old, new)))
