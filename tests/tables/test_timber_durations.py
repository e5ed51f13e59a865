"""Checks that a table can say how long each load or combination lasts."""

import pandas as pd
import pytest

import crosscode
from crosscode.errors import InputError

JOIST = {"member": "J", "kind": "timber", "strength_class": "C24", "service_class": 1}
JOIST |= {"shape": "rectangle", "b [mm]": 75, "d [mm]": 200, "length [m]": 2}
RESISTANCE = 24 / 1.3 * 75 * 200**2 / 6e6  # kN m, before kmod


def worst(*rows):
    table = pd.DataFrame([JOIST | row for row in rows])
    return crosscode.check_table(table, ["EC5"]).iloc[0]


def test_each_combination_has_its_own_duration():
    found = worst(
        {"combination": "dead", "load_duration": "permanent", "Mx [kN*m]": 5},
        {"combination": "wind", "load_duration": "short", "Mx [kN*m]": 6},
    )
    assert found["combination"] == "dead"
    assert found["utilization"] == pytest.approx(5 / (0.6 * RESISTANCE))


def test_each_load_case_has_its_own_duration():
    found = worst(
        {"load": "G", "type": "dead", "duration": "permanent", "Mx [kN*m]": 1},
        {"load": "S", "type": "snow", "duration": "long", "Mx [kN*m]": 2},
    )
    assert found["utilization"] == pytest.approx((1.35 + 3) / (0.7 * RESISTANCE))


def test_a_load_cases_duration_is_refused_for_combinations():
    with pytest.raises(InputError, match="name the column `load_duration`"):
        worst({"combination": "dead", "duration": "permanent", "Mx [kN*m]": 5})


def continued(duration, *rows, **options):
    first = JOIST | {"combination": "wind", "load_duration": duration, "Mx [kN*m]": 6}
    table = pd.DataFrame([first | rows[0], *({"member": "J"} | row for row in rows[1:])])
    return crosscode.check_table(table, ["EC5"], **options).iloc[0]


def dead(moment, **more):
    return {"combination": "dead", "Mx [kN*m]": moment} | more


@pytest.mark.parametrize("first", [{}, {"kmod": 0.9}])
@pytest.mark.parametrize(("duration", "kmod"), [("short", 0.9), ("long", 0.7)])
def test_a_pass_on_another_combinations_duration_is_a_condition(duration, kmod, first):
    found = continued(duration, first, dead(6.2))
    assert found["status"] == "pass"
    assert found["utilization"] == pytest.approx(6.2 / (kmod * RESISTANCE))
    assert "(load_duration, otherwise 1.119)" in found["conditions"]  # 6.2 / (0.6 RESISTANCE)
    cautious = continued(duration, first, dead(6.2), cautious=True)
    assert cautious["utilization"] == pytest.approx(6.2 / (0.6 * RESISTANCE))


def test_a_blank_row_that_passes_as_permanent_is_none():
    """The row that states its duration would fail as permanent, and is not tried so."""
    assert pd.isna(continued("short", {}, dead(5))["conditions"])


@pytest.mark.parametrize(("moment", "is_plain"), [(5, True), (6, False)])
def test_a_blank_station_takes_that_of_its_own_combination(moment, is_plain):
    start, end = ({"station [m]": at} for at in (0, 2))
    wind = {"combination": "wind", "Mx [kN*m]": 6}
    found = continued("short", start, dead(moment, **start), wind | end, dead(moment, **end))
    assert found["utilization"] == pytest.approx(6 / (0.9 * RESISTANCE))
    assert pd.isna(found["conditions"]) == is_plain


def test_blank_load_cases_share_the_members_duration():
    cases = [{"load": "G", "type": "dead"}, {"load": "Q", "type": "live", "use": "office"}]
    first, second = (each | {"Mx [kN*m]": 2} for each in cases)
    table = pd.DataFrame([JOIST | first | {"load_duration": "long"}, {"member": "J"} | second])
    found = crosscode.check_table(table, ["EC5"]).iloc[0]
    assert found["utilization"] == pytest.approx(2 * 2.85 / (0.7 * RESISTANCE))
    assert pd.isna(found["conditions"])


@pytest.mark.parametrize("code", ["nbr7190:1997", "nbr7190:2022"])
def test_every_timber_code_tries_a_blank_row_as_permanent(code):
    wood = {"kind": "timber", "fc0k [MPa]": 60, "Ec0m [MPa]": 19500, "moisture_class": 2}
    joist = {k: v for k, v in JOIST.items() if "class" not in k} | wood
    first = joist | {"combination": "wind", "load_duration": "short", "Mx [kN*m]": 1}
    blank, stated = {"member": "J"} | dead(6), joist | dead(6, load_duration="permanent")
    found, expected = (
        crosscode.check_table(pd.DataFrame([first, row]), [code], cautious=True)["utilization"][0]
        for row in (blank, stated)
    )
    assert found == pytest.approx(expected)


def test_a_lasting_duration_holds_for_the_rows_below():
    found = continued("permanent", {}, {"combination": "dead", "Mx [kN*m]": 7})
    assert found["utilization"] == pytest.approx(7 / (0.6 * RESISTANCE))


def test_a_service_class_may_be_saved_with_decimals(tmp_path):
    header = "member,kind,strength_class,service_class,shape,b [mm],d [mm],length [m],N [kN]"
    rows = [f"{typed},timber,C24,{typed},rectangle,100,100,2,-10" for typed in ("3", "3.0", "1")]
    (path := tmp_path / "posts.csv").write_text("\n".join([header, *("P" + row for row in rows)]))
    plain, decimal, dry = crosscode.check_table(path, "EC5")["utilization"]
    # Table 3.1 has a long-term kmod of 0.55 in service class 3, and of 0.7 in class 1.
    assert (decimal, plain / dry) == (plain, pytest.approx(0.7 / 0.55))
