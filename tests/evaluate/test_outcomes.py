"""The five outcomes stay apart, and nothing irregular passes."""

from concurrent.futures import ThreadPoolExecutor

import pytest

import crosscode
from crosscode import InputError, limits
from tests.support import FOUR_CODES, STRUT, code_with, strut


def result(folder, check, member=STRUT, **rules):
    body = f"checks:\n  slenderness: {{not_applicable: none}}\n  compression: {{{check}}}\nrules:\n"
    body += "".join(f"  {name}: {{evidence: derived, {rule}}}\n" for name, rule in rules.items())
    return crosscode.compare(member, code_with(folder, body))[0]


@pytest.mark.parametrize(
    ("resistance", "status"),
    [
        ("value: 1000 * kN", "pass"),
        ("value: 999.9999 * kN", "fail"),
        ("value: 0", "fail"),
        ("value: -2000 * kN", "fail"),
        ("value: kN / 0", "not_covered"),
        ("value: kN / 0, unbounded: true", "not_covered"),
        ("cases: [{when: fy < 0, value: 2000 * kN}]", "not_covered"),
        ("cases: [{when: sqrt(-1) > 0, value: 0}, {value: 2000 * kN}]", "not_covered"),
        ("cases: [{when: stiffener_spacing > d, value: 0}, {value: 2000 * kN}]", "missing_input"),
        ("cases: [{when: fy < 0, value: kN / 0}, {value: 2000 * kN}]", "pass"),
        ("cases: [{when: fy > 0 or stiffener_spacing > d, value: 2000 * kN}]", "pass"),
    ],
)
def test_a_resistance(tmp_path, resistance, status):
    assert result(tmp_path, "resistance: R", R=f"unit: kN, {resistance}").status == status


def test_two_negatives_make_no_resistance(tmp_path):
    assert (
        result(tmp_path, "factor: -1, resistance: R", R="unit: kN, value: -2e3 * kN").status
        == "fail"
    )


def test_a_negative_utilization_fails(tmp_path):
    assert result(tmp_path, "utilization: U", U="value: -0.1").status == "fail"


@pytest.mark.parametrize(("known", "status"), [("0.5", "not_covered"), ("1.5", "fail")])
def test_a_failure_outranks_a_gap_and_a_gap_a_pass(tmp_path, known, status):
    found = result(
        tmp_path, "utilization: [a, gap]", a=f"value: {known}", gap="cases: [{not_covered: why}]"
    )
    assert (found.status, found.utilization) == (status, 1.5 if status == "fail" else None)


def test_an_inapplicable_value_in_a_formula_does_not_drop_the_check(tmp_path):
    found = result(tmp_path, "utilization: U", U="value: 2 * a", a="cases: [{not_applicable: no}]")
    assert found.status == "not_covered"


def test_a_force_that_the_rule_set_ignores_is_not_covered(tmp_path):
    member = strut(forces={"N": "-1 kN", "Vx": "1 kN"})
    found = result(tmp_path, "utilization: U", member, U="value: 0.1")
    assert (found.status, found.governing.check, found.utilization) == (
        "not_covered",
        "shear_x",
        None,
    )


def test_a_missing_input_is_named():
    member = strut(forces={"N": "100 kN"})
    del member["material"]["fu"]
    member["section"]["Ct"] = 0.9
    found = crosscode.compare(member, "nbr8800:1986")[0]
    assert (found.status, found.resistances["Nt"]) == ("missing_input", None)
    assert "material.fu" in found.reason


def test_an_iteration_finds_the_fixed_point(tmp_path):
    found = result(tmp_path, "utilization: y", x="iterate_from: 1, value: y", y="value: cos(x)")
    assert found.utilization == pytest.approx(0.7390851332)  # the root of x = cos x


def test_an_iteration_that_does_not_settle_is_not_covered(tmp_path):
    found = result(tmp_path, "utilization: x", x="iterate_from: 0.2, value: 1 - x")
    assert (found.status, "does not converge" in found.reason) == ("not_covered", True)


def test_an_iteration_keeps_the_reason_for_a_gap(tmp_path):
    found = result(
        tmp_path,
        "utilization: y",
        x="iterate_from: 1, value: y",
        y="value: x * d / stiffener_spacing",
    )
    assert (found.status, "stiffener_spacing" in found.reason) == ("missing_input", True)


def test_a_rule_over_loads_sees_only_the_cases_in_the_combination(tmp_path):
    loads = {"G": {"type": "dead", "N": "-300 kN"}, "Q": {"type": "live", "N": "-200 kN"}}
    body = "checks: {compression: {utilization: U}}\nrules:\n"
    body += "  U: {evidence: derived, over_loads: sum, value: -case_N / (1000 * kN)}\n"
    code = code_with(tmp_path, body)
    found = [crosscode.compare(strut(loads=loads), code, combination=c)[0] for c in ("2G", "G+3Q")]
    assert [each.checks["compression"].utilization for each in found] == pytest.approx([0.3, 0.5])
    assert crosscode.compare(STRUT, code)[0].checks["compression"].status == "missing_input"


def test_too_much_work_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "OPERATIONS", 10_000)
    with pytest.raises(InputError, match="limit of 10000 operations"):
        result(tmp_path, "resistance: R", R="unit: kN, value: fy * d * d / 2")


def test_threads_can_share_rule_sets():
    codes = [crosscode.load_code(code) for code in FOUR_CODES]
    members = [crosscode.load_member(strut(length=f"{n} m")) for n in range(1, 9)]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda member: crosscode.compare(member, codes).results, members))
    assert together == [crosscode.compare(member, codes).results for member in members]
