"""The shear that moments imply, on a joist of 2 m whose uniform load of 40 kN/m it cannot take."""

import numpy as np
import pandas as pd
import pytest

import crosscode

WOOD = {"kind": "timber", "strength_class": "C24", "service_class": 1, "load_duration": "medium"}
SECTION = {"shape": "rectangle", "b": "100 mm", "d": "300 mm"}
RESISTANCE = 0.8 * 4 / 1.3 * 0.67 * 100 * 300 / 1.5e3  # kN, by EN 1995-1-1, 6.1.7


def uniform(x):
    return 20 * x * (2 - x)


def central(x):
    return 20 * np.minimum(x, 2 - x)


def overhang(x):
    """Has 60 kN/m on a span of 1.5 m and beyond it. The greatest shear is before the support."""
    return 40 * x - 30 * x**2 + 80 * np.maximum(x - 1.5, 0)


def in_table(stations, moments, **options):
    joist = WOOD | SECTION | {"member": "J", "length": "2 m", "Lb": "0 m"}
    joist |= {"bracing.top": "continuous", "bracing.bottom": "continuous", "bearing.length": "1 m"}
    table = pd.DataFrame(joist | {"station [m]": stations, "Mx [kN*m]": moments})
    return crosscode.check_table(table, ["EC5"], **options).iloc[0]


@pytest.mark.parametrize(("moment", "shear"), [(uniform, 40), (central, 20)])
@pytest.mark.parametrize("count", [5, 9])
def test_a_member_file_has_the_shear_of_its_load(moment, shear, count):
    forces = {"Mx": [f"{each} kN*m" for each in moment(np.linspace(0, 2, count))]}
    member = {"material": WOOD, "section": SECTION, "length": "2 m", "forces": forces}
    (result,) = crosscode.compare(member, ["EC5"])
    assert result.checks["shear_y"].utilization == pytest.approx(shear / RESISTANCE)


@pytest.mark.parametrize(
    ("moment", "stations", "shear"),
    [
        (uniform, [0, 0.5, 1, 1.5, 2], 40),
        (uniform, [0, 0.6, 0.8, 1.5, 2], 40),
        (overhang, [0, 0.375, 0.75, 1.125, 1.5, 1.5, 2], 50),
    ],
)
def test_so_has_a_table(moment, stations, shear):
    found = in_table(stations, moment(np.array(stations)))
    assert found["utilization"] == pytest.approx(shear / RESISTANCE)


def test_three_stations_of_a_table_leave_it_open():
    found = in_table([0, 1, 2], [0, 20, 0])
    assert found["status"] == "pass"
    assert f"(station, otherwise {40 / RESISTANCE:.3f})" in found["conditions"]


@pytest.mark.parametrize(("columns", "is_open"), [({}, True), ({"Vy [kN]": 0}, False)])
def test_so_does_one_value_without_a_shear(columns, is_open):
    joist = WOOD | SECTION | {"member": "J", "length": "2 m", "Mx [kN*m]": 20}
    found = crosscode.check_table(pd.DataFrame([joist | columns]), ["EC5"]).iloc[0]
    assert found["status"] == "pass"
    assert (f"(Vy, otherwise {40 / RESISTANCE:.3f})" in str(found["conditions"])) == is_open


@pytest.mark.parametrize("count", [3, 4])
@pytest.mark.parametrize("at_end", [0, -10])
def test_few_stations_leave_the_same_shear_open_in_a_file_and_in_a_table(count, at_end):
    """A file has a gain for each load case, and a table a slope for each combination."""
    stations = np.linspace(0, 2, count)
    moments, shear = uniform(stations) + at_end * stations / 2, 40 - at_end / 2
    forces = {"Mx": [f"{each} kN*m" for each in moments]}
    member = {"material": WOOD, "section": SECTION, "length": "2 m", "forces": forces}
    (result,) = crosscode.compare(member, ["EC5"], cautious=True)
    expected = pytest.approx(shear / RESISTANCE)
    assert result.checks["shear_y"].utilization == expected
    assert in_table(stations, moments, cautious=True)["utilization"] == expected


def test_so_do_four_stations_that_lie_on_no_parabola():
    """The parabola through the first three has a slope of 37.5 kN at the start."""
    stations, moments = np.linspace(0, 2, 4), [0, 15, 10, 0]
    forces = {"Mx": [f"{each} kN*m" for each in moments]}
    member = {"material": WOOD, "section": SECTION, "length": "2 m", "forces": forces}
    (result,) = crosscode.compare(member, ["EC5"], cautious=True)
    assert result.checks["shear_y"].utilization == pytest.approx(37.5 / RESISTANCE)
    assert f"otherwise {37.5 / RESISTANCE:.3f})" in in_table(stations, moments)["conditions"]
