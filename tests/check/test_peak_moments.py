"""A moment of one value, against the beams that it could be the peak of."""

import pandas as pd
import pytest

import crosscode

STEEL = {"material": "300PLUS", "section": "310UB40.4", "length": "6 m"}
TIMBER = {
    "material": {
        "kind": "timber",
        "strength_class": "C24",
        "load_duration": "medium",
        "service_class": 1,
    },
    "section": {"shape": "rectangle", "b": "60 mm", "d": "600 mm"},
    "length": "6 m",
}
MEMBERS = {
    "as4100:2020": STEEL,
    "aisc360-lrfd:2022": STEEL,
    "csa-s16:2019": STEEL,
    "en1993-1-1:2005": STEEL,
    "nbr8800:1986": STEEL,
    "nbr8800:2024": STEEL,
    "en1995-1-1:2004": TIMBER,
}
AS = "as4100:2020"
LOADS = {
    "simple": [{"uniform": "8 kN/m"}, {"point": [{"P": "24 kN", "at": "3 m"}]}],
    "cantilever": [{"uniform": "2 kN/m"}, {"point": [{"P": "6 kN", "at": "6 m"}]}],
}


def result_of(code, **keys):
    (result,) = crosscode.compare(MEMBERS[code] | keys, [code])
    return result


def bending(code, **keys):
    return result_of(code, **keys).checks["bending_x"].utilization


@pytest.mark.parametrize("code", MEMBERS)
@pytest.mark.parametrize(
    ("supports", "bracing"),
    [("simple", {}), ("simple", {"Cb": 1.35}), ("simple", {"Lb": "3 m"}), ("cantilever", {})],
)
def test_a_peak_is_no_milder_than_the_loads_behind_it(code, supports, bracing):
    def on_top(forces):
        return bending(code, supports=supports, bracing=bracing, forces=forces | {"height": "top"})

    assert on_top({"Mx": "36 kN*m"}) >= 0.999 * max(map(on_top, LOADS[supports]))


def test_a_hogging_peak_is_uplift_only_on_a_simple_span():
    hogging = {"Mx": "-36 kN*m", "height": "top"}
    assert bending(AS, forces=hogging) == bending(AS, forces=hogging | {"Mx": "36 kN*m"})
    assert bending(AS, forces=hogging, supports="simple") == bending(AS, forces={"Mx": "36 kN*m"})


def test_a_peak_keeps_its_height_beside_the_own_weight():
    def loaded(load):
        loads = {"G": {"type": "dead", "self_weight": True, "height": "top"} | load}
        return bending(AS, supports="simple", loads=loads)

    assert loaded({"Mx": "36 kN*m"}) >= max(map(loaded, LOADS["simple"]))


def test_a_uniform_moment_between_braced_point_loads_is_no_peak():
    def at(height):
        loads = [{"P": "18 kN", "at": place} for place in ("2 m", "4 m")]
        braces = {"lateral_braces": ["2 m", "4 m"]}
        forces = {"point": loads, "height": height}
        return bending(AS, supports="simple", bracing=braces, forces=forces)

    assert at("top") == pytest.approx(at("shear_centre"))


def test_a_height_that_no_load_takes_is_mentioned():
    result = result_of(AS, forces={"Mx": ["36 kN*m", "18 kN*m"], "height": "top"})
    assert any("shows no load" in str(each.text) for each in result.assumptions)


def test_a_table_reads_a_peak_as_a_member_file_does():
    rows = {"member": ["low", "top", "open", "uniform"], "height": ["bottom", "top", None, None]}
    rows |= {"Vy [kN]": [40, 40, 40, 0], "Mx [kN*m]": 60, "length [m]": 6}
    table = pd.DataFrame(rows | {"section": "310UB40.4", "grade": "300PLUS"})
    found = crosscode.check_table(table, [AS]).set_index("member")
    on_top = bending(AS, forces={"Mx": "60 kN*m", "height": "top"})
    assert found.utilization["top"] == pytest.approx(on_top)
    assert found.utilization["low"] == pytest.approx(found.utilization["uniform"])
    assert "loads.height" in found.conditions["open"]
    assert pd.isna(found.conditions["uniform"])


@pytest.mark.parametrize(
    "bracing", [{"top": "continuous"}, {"Lb": "1 m"}, {"top": "continuous", "bottom": ["3 m"]}]
)
def test_a_bare_magnitude_on_a_cantilever_is_read_no_milder_than_its_hogging(bracing):
    def cautiously(moment):
        keys = {"supports": "cantilever", "bracing": bracing, "forces": {"Mx": moment}}
        return crosscode.compare(STEEL | keys, [AS], cautious=True)[0].utilization

    assert cautiously("90 kN*m") >= 0.999 * cautiously("-90 kN*m")


def test_a_table_doubts_a_cantilevers_sign_unless_some_row_hogs():
    rows = {"member": ["bare", "signed", "signed"], "Mx [kN*m]": [150, 150, -10]}
    rows |= {"combination": ["A", "A", "B"], "supports": "cantilever", "length [m]": 6}
    rows |= {"section": "310UB40.4", "grade": "300PLUS", "bracing.top": "continuous"}
    found = crosscode.check_table(pd.DataFrame(rows), [AS]).set_index("member").conditions
    assert "(Mx, otherwise" in found["bare"]
    assert found[["signed"]].isna().all()
