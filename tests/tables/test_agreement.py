"""A table gives what member files give, on seeded random members under every shipped code."""

import numpy as np
import pandas as pd
import pytest

import crosscode
from crosscode.check.assess import assess
from crosscode.check.tables.whole_table import pick_members
from crosscode.language.files import shipped
from crosscode.tables.options import TableOptions
from crosscode.tables.table import ForceTable
from tests.support import without_conditions
from tests.tables.random_members import as_file, as_rows, random_forces, random_member

RANKS = ["not_applicable", "pass", "missing_input", "not_covered", "fail"]
CASES = {"G": {"type": "dead"}, "Q": {"type": "live", "use": "office"}, "W": {"type": "wind"}}


def gravity(result):
    return RANKS.index(result.status), np.inf if result.utilization is None else result.utilization


def assert_row_is(row, result, combination):
    assert row["status"] == result.status, row["reason"]
    assert row["utilization"] == pytest.approx(result.utilization or np.nan, nan_ok=True)
    if result.governing and result.utilization:
        governing = result.governing
        assert (row["check"], row["clause"]) == (governing.check, governing.clause)
        assert combination in (None, row["combination"])


def assert_explained_alike(frame, found, code):
    for member in pick_members(ForceTable(frame, TableOptions()), found.index[:2]):
        result = assess(member, code)
        assert_row_is(
            found.loc[member.name], result, result.governing and result.governing.combination
        )


@pytest.mark.parametrize("code_id", shipped())
@pytest.mark.parametrize("stations", [2, 7])
def test_combined_rows(code_id, stations):
    code, rng = without_conditions(code_id), np.random.default_rng(stations)
    rows, expected = [], {}
    for name in "ABCDEF":
        member, results = random_member(rng, code), []
        for label in ("U1", "U2"):
            forces = random_forces(rng, stations)
            given = as_file(forces) | {"basis": code.basis}
            results += crosscode.compare(member | {"forces": given}, code)
            own = {"member": name, "combination": label, "basis": code.basis}
            rows += [own | row for row in as_rows(member, forces, stations)]
        expected[name] = max(results, key=gravity)
    frame = pd.DataFrame(rows).sample(frac=1, random_state=0)
    found = crosscode.check_table(frame, code).set_index("member")
    for name, result in expected.items():
        assert_row_is(found.loc[name], result, None)
    assert_explained_alike(frame, found, code)


@pytest.mark.parametrize("code_id", shipped())
@pytest.mark.parametrize("stations", [2, 4])
def test_load_cases(code_id, stations):
    code, rng = without_conditions(code_id), np.random.default_rng(10 + stations)
    rows, expected = [], {}
    for name, cases in zip("ABCDE", ["GQW", "GQW", "GQ", "GW", "GQW"], strict=True):
        member, loads = random_member(rng, code), {}
        for case in cases:
            forces = {key: (v / 2).round(2) for key, v in random_forces(rng, stations).items()}
            loads[case] = CASES[case] | as_file(forces)
            own = {"member": name, "load": case, **CASES[case]}
            rows += [own | row for row in as_rows(member, forces, stations)]
        (expected[name],) = crosscode.compare(member | {"loads": loads}, code)
    frame = pd.DataFrame(rows)
    found = crosscode.check_table(frame, code_id).set_index("member")  # with its conditions
    for name, result in expected.items():
        assert_row_is(found.loc[name], result, result.governing and result.governing.combination)
    assert_explained_alike(frame, found, code)
