"""What only large tables do to save time changes no result. The reference judges every row."""

import numpy as np
import pandas as pd
import pytest

import crosscode
from crosscode.arrays import MANY
from crosscode.evaluate import screening, steps
from crosscode.language.files import shipped
from crosscode.read.grid import frames
from crosscode.tables import reader
from tests.support import code_with
from tests.tables.random_members import as_rows, random_forces, random_member
from tests.tables.support import CODE, assert_same

MEMBERS, COMBINATIONS = 40, 900


def structure(code, combinations=COMBINATIONS):
    """Each member's rows are scaled copies of a few, so that forces of every kind are absent."""
    rng, rows = np.random.default_rng(3), []
    for name in range(MEMBERS):
        member, own = random_member(rng, code), {"member": f"M{name}", "basis": code.basis}
        for _ in range(4):
            rows += [own | row for row in as_rows(member, random_forces(rng, 2), 2)]
    frame = pd.DataFrame(rows)
    frame = frame.loc[frame.index.repeat(combinations // 4)].reset_index(drop=True)
    forces = [title for title in frame if "[kN" in title]
    frame[forces] *= rng.uniform(-0.5, 0.5, (len(frame), len(forces)))
    return frame.assign(combination=frame.index % combinations)


def without_short_cuts(monkeypatch, frame, code):
    with monkeypatch.context() as patch:
        patch.setattr(screening, "PLANNED_FROM_ROWS", np.inf)
        patch.setattr(reader, "MANY", np.inf)
        return crosscode.check_table(frame, code)


def in_sorted_chunks(monkeypatch, frame, code):
    monkeypatch.setattr(screening, "SORTED_FROM_ROWS", 1)
    monkeypatch.setattr(screening, "PLANNED_FROM_ROWS", 500)
    monkeypatch.setattr(screening, "STRIP_ROWS", MANY)
    return crosscode.check_table(frame, code)


@pytest.mark.parametrize("code_id", shipped())
def test_screening_finds_the_row_that_judging_all_of_them_finds(monkeypatch, code_id):
    code = crosscode.load_code(code_id)
    frame = structure(code, COMBINATIONS if code_id == CODE.id else 320)
    before = frame.copy(deep=True)
    expected = without_short_cuts(monkeypatch, frame, code)
    assert expected["utilization"].notna().sum() >= 5
    assert_same(in_sorted_chunks(monkeypatch, frame, code), expected)
    pd.testing.assert_frame_equal(frame, before)


@pytest.mark.parametrize("rounds", [1, 3])
def test_rows_unlike_the_sample_are_checked_and_open_their_conditions(monkeypatch, rounds):
    """Each odd row is a member's only one: without a moment, buckled, a tie, or under a load."""
    member = {"section": "W250x73", "grade": "A36", "length [m]": 6.0, "N [kN]": -100.0}
    forces = {"Mx_a [kN*m]": 20.0, "Mx_mid [kN*m]": 10.0, "Mx_b [kN*m]": 0.0}
    frame = pd.DataFrame({"member": np.arange(6000) // 1000, **member, **forces})
    frame["combination"] = frame.index % 1000
    frame.loc[1, ["N [kN]", *forces]] = -500, 0, 0, 0
    frame.loc[1001, "N [kN]"] = -9000
    frame.loc[2001, ["N [kN]", *forces]] = 2050, 0, 0, 0
    frame.loc[3001, ["N [kN]", *forces]] = 0, 0, 218, 0
    expected = without_short_cuts(monkeypatch, frame, CODE)
    assert expected["conditions"].notna().tolist() == [False, False, True, True, False, False]
    monkeypatch.setattr(screening, "_ROUNDS", rounds)
    monkeypatch.setattr(screening, "PLANNED_FROM_ROWS", 1)
    monkeypatch.setattr(screening, "SAMPLE_ROWS", 2)
    assert_same(crosscode.check_table(frame, CODE), expected)


RULES = """
checks: {bending_x: {utilization: U}, bending_y: {not_applicable: test}}
rules:
  twice: {evidence: derived, unit: N*mm, value: 2 * peak(Mx)}
  root:
    evidence: derived
    iterate_from: 1
    value: (root + (1 + twice / (fy * Wx)) / root) / 2
  U: {evidence: derived, value: "%s"}
"""


def code_of(folder, formula, more=""):
    others = "".join(
        f"{name}: {{not_applicable: test}}, "
        for name in CODE.contents.checks
        if not name.startswith("bending")
    )
    return code_with(folder, RULES.replace("checks: {", "checks: {" + others) % formula + more)


@pytest.mark.parametrize(
    "formula",
    [
        "(abs(twice) + max(twice, -twice) + twice * 1 + (twice + 0 * twice)) / (fy * Wx)",
        "root + root^2",
        "(twice + abs(middle(Mx) - (start(Mx) + end(Mx)) / 2)) / (fy * Wx)",
        "abs(quarter(Mx) - (start(Mx) + 3 * end(Mx)) / 4) / (fy * Wx)",
        "abs(middle(Mx) - (start(Mx) + end(My)) / 2) / (fy * Wx)",
    ],
)
@pytest.mark.parametrize("is_straight", [True, False])
def test_a_formula_gives_in_a_table_what_it_gives_for_one_member(
    monkeypatch, tmp_path, formula, is_straight
):
    code = code_of(tmp_path, formula)
    frame = structure(code).filter(regex="^(?!Mx_lt)")
    if not is_straight:
        frame["Mx_mid [kN*m]"] = frame["Mx_a [kN*m]"]
    found = in_sorted_chunks(monkeypatch, frame, code).set_index("member")["utilization"]
    for name in ("M0", "M17", "M39"):
        (alone,) = crosscode.check_table(frame[frame["member"] == name], code)["utilization"]
        assert alone > 0
        assert found[name] == pytest.approx(alone, rel=1e-12)


@pytest.mark.parametrize(
    "formula, has_flags",
    [
        ("0.5 + (sqrt(start(Mx) / (fy * Wx)) - sqrt(start(Mx) / (fy * Wx)))", True),
        ("0.5 + 0 * sqrt(start(Mx) / (fy * Wx))", True),
        ("min(0.5, exp(log(start(Mx) / (fy * Wx))))", True),
        ("min(0.5, (start(Mx) / (fy * Wx))^0.3)", True),
        ("min(0.5, (start(Mx) / (fy * Wx))^0.3)", False),
    ],
)
def test_a_row_without_a_value_is_found_outside_the_sample(
    monkeypatch, tmp_path, formula, has_flags
):
    monkeypatch.setattr(screening, "SAMPLE_ROWS", 2)
    monkeypatch.setattr(steps, "_are_faults_flagged", lambda: has_flags)
    member = {"member": "B", "section": "W250x73", "grade": "A36", "length [m]": 6.0}
    frame = pd.DataFrame({**member, "Mx [kN*m]": np.where(np.arange(MANY) == 7, -1.0, 20.0)})
    found = crosscode.check_table(frame, code_of(tmp_path, formula))
    assert found["status"].tolist() == ["not_covered"]


def test_the_deepest_chain_of_rules_is_checked_on_many_rows(tmp_path):
    links = [f"{'abs(' * 28}c_{at}{')' * 28}" for at in range(40)]
    values = enumerate(["twice / (fy * Wx)", *links])
    chain = "".join(f'  c_{at}: {{evidence: derived, value: "{value}"}}\n' for at, value in values)
    code = code_of(tmp_path, "c_40", chain)
    member = {"member": "B", "section": "W250x73", "grade": "A36", "length [m]": 6.0}
    frame = pd.DataFrame({**member, "Mx [kN*m]": np.linspace(1, 50, MANY)})
    found, alone = (
        crosscode.check_table(each, code)["utilization"] for each in (frame, frame[-1:])
    )
    assert found[0] == alone[0] > 0


@pytest.fixture(scope="module")
def in_turns():
    return structure(CODE, 300).sort_values("combination", kind="stable", ignore_index=True)


@pytest.fixture(scope="module")
def small_code(tmp_path_factory):
    """Reading is what is tested, so one formula of the settings that change is enough."""
    return code_of(tmp_path_factory.mktemp("code"), "twice / (fy * Wx) * Kx * length / metre")


@pytest.mark.parametrize("dtype", [object, "str", "category"])
@pytest.mark.parametrize(
    "column, cell",
    [(None, None), ("Kx", 2.0), ("section", "W200x46.1"), ("length", None), ("all", None)],
)
@pytest.mark.parametrize("row", [MANY + 1009, MANY + 1010])
def test_members_that_take_turns(monkeypatch, in_turns, small_code, dtype, column, cell, row):
    """The changed row ends a chunk or starts one."""
    monkeypatch.setattr(frames, "FRAME_CHUNK_ROWS", MANY + 1010)
    frame = in_turns.copy()
    if column:
        stated = [title for title in frame if "[kN" not in title and title != "combination"]
        frame.loc[row, stated if column == "all" else column] = cell
    frame = frame.astype(dict.fromkeys(["member", "section"], dtype))
    found = crosscode.check_table(frame, small_code)
    assert (found["status"] == "error").any() == (column not in (None, "Kx"))
    assert_same(found, without_short_cuts(monkeypatch, frame, small_code))
