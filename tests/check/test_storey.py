"""The storey and the level of a load, in member files and tables. Values are model-calculated."""

import numpy as np
import pandas as pd
import pytest

import crosscode
from crosscode.errors import InputError
from crosscode.language.files import shipped
from tests.support import ALL_STEEL_CODES as STEEL

AISC = "aisc360-lrfd:2022"
STOREY = {"height": "20 ft", "shear": "1.21 kip", "drift": "0.304 in"}
GIRDER = {
    "material": "A992",
    "section": "W18x40",
    "length": "30 ft",
    "bracing": {"Lb": "4 ft", "bottom": {"every": "4 ft"}, "sway": True},
    "forces": {
        "Mx_nt": ["-120 kip*ft", "60 kip*ft", "-120 kip*ft"],
        "Mx_lt": ["160 kip*ft", "0 kip*ft", "-160 kip*ft"],
    },
}
COLUMN = {
    "material": "A992",
    "section": "W12x65",
    "length": "20 ft",
    "forces": {"N": "-72.4 kip", "Mx_nt": [0, "118 kip*ft"], "Mx_lt": [0, "160 kip*ft"]},
}
BEAM = {"material": "A992", "section": "W18x40", "length": "4 m", "bracing": {"Lb": "0 m"}}
RESTRAINED = {
    "sway": True,
    "GA": "pinned",
    "GB": {"beams": [{"I": "612 in^4", "L": "30 ft", "far_end": "continuous"}]},
}


def result(member, code=AISC, **forces):
    if forces:
        member = member | {"forces": member.get("forces", {}) | forces}
    return crosscode.compare(member, code)[0]


def inputs_of(found):
    return [each.input for each in found.conditions]


def on_basis(code):
    return {"basis": crosscode.load_code(code).basis}


@pytest.mark.parametrize(
    "code, name", [(AISC, "B2_x"), ("csa-s16:2019", "U2_x"), ("aisc-lrfd:1986", "B2_x")]
)
def test_a_pinned_amplifier_reaches_a_beam(code, name):
    found = result(GIRDER | {"pins": {name: 1.41}}, code)
    assert found.checks["bending_x"].utilization == pytest.approx((120 + 1.41 * 160) / 294, 1e-3)


@pytest.mark.parametrize("code", STEEL)
def test_one_pin_sets_the_amplifier_under_every_code(code):
    plain = result(GIRDER, code, **on_basis(code)).checks["bending_x"].utilization
    pinned = result(GIRDER | {"pins": {"storey.B2": 1.1}}, code, **on_basis(code))
    assert pinned.checks["bending_x"].utilization == pytest.approx(plain * 296 / 280)


def test_a_girder_in_tension_names_the_amplifier_that_it_bears():
    # 5 / 531 / 2 + (120 + 160 B2) / 294 reaches 1 at B2 = 1.079.
    (condition,) = result(GIRDER, N="5 kip").conditions
    assert (condition.input, condition.otherwise) == ("storey", None)
    assert condition.assumed.endswith("is at most 1.07")


@pytest.mark.parametrize("bracing", [RESTRAINED, {"Kx": 1, "sway": True}])
def test_leaning_columns_weaken_a_column_of_the_frame(bracing):
    column = COLUMN | {"bracing": bracing}
    assert inputs_of(result(column)) == ["storey"]
    # B2 = 1.483 and K = 3.45 as in AISC Design Example C.1: 0.413 + 8 / 9 * 355.3 / 356.
    found = result(column | {"storey": STOREY | {"frame_share": 0.5}}, storey_load="288 kip")
    assert (found.status, found.utilization) == ("fail", pytest.approx(1.30, abs=0.005))
    assert inputs_of(result(column | {"storey": STOREY}, storey_load="100 kip")) == []


def test_an_analysis_under_service_loads_is_not_taken_for_granted():
    forces = {"basis": "service", "second_order": True, "N": "-100 kip", "Mx": [0, "185 kip*ft"]}
    column, code = COLUMN | {"bracing": {"sway": True}, "forces": forces}, "aisc360-asd:2022"
    (condition,) = result(column, code).conditions
    assert condition.input == "forces.analysis_level"
    assert result(column, code, analysis_level="service").utilization == condition.otherwise > 1
    assert inputs_of(result(column, code, analysis_level="strength")) == []


def test_a_cantilever_is_in_no_storey():
    beam = BEAM | {
        "supports": "cantilever",
        "bracing": {"Kx": 2, "Lb": "0 m", "bottom": "continuous"},
    }
    found = result(beam, Mx=["-380 kN*m", 0])
    assert (found.status, inputs_of(found)) == ("pass", [])


@pytest.mark.parametrize("code", STEEL)
@pytest.mark.parametrize("held", [{"lateral_braces": ["1 m", "3 m"]}, {"top": ["2 m"]}])
def test_lateral_braces_leave_the_check_in_plane_alone(code, held):
    forces = {"N": "-900 kN", "Mx": [0, "60 kN*m"], **on_basis(code)}
    column = COLUMN | {"section": "W10x60", "length": "4 m", "forces": forces}
    whole, divided = (
        result(column | {"bracing": bracing}, code).checks["beam_column_in_plane"].utilization
        for bracing in ({}, held)
    )
    assert divided <= whole * (1 + 1e-9)


def test_cm_is_that_between_the_supports_in_plane():
    bracing = {"lateral_braces": ["1.5 m", "3 m", "4.5 m"], "Ly": "1.5 m", "Lz": "1.5 m"}
    rafter = {"material": "S355", "section": "IPE360", "length": "6 m", "bracing": bracing}
    found = result(rafter, "en1993-1-1:2005", N="-280 kN", Mx=[0, "315 kN*m"])
    assert (found.status, found.utilization) == ("pass", pytest.approx(0.986, abs=0.001))


@pytest.mark.parametrize(
    "storey, forces, cause",
    [
        ({"height": "4 m", "shear": "9 kN"}, {"storey_load": "9 kN"}, "needs its height"),
        (STOREY | {"drift": "3 m"}, {"storey_load": "9 kN"}, "over a fifth"),
        (STOREY | {"shear": "0 kN"}, {"storey_load": "9 kN"}, "greater than zero"),
        (STOREY | {"frame_share": 50}, {"storey_load": "9 kN"}, "plausible range"),
        (STOREY, {"storey_load": "-288 kip"}, "positive downwards"),
        (STOREY, {"storey_load": "288 N", "N": "-72 kip"}, "less than this member's own"),
        ({}, {"storey_load": "288 kip"}, "needs `storey`"),
    ],
)
def test_a_storey_that_cannot_be_true_is_refused(storey, forces, cause):
    with pytest.raises(InputError, match=cause):
        result(GIRDER | {"storey": storey}, Vy="100 kN", **forces)


def test_each_load_of_gravity_needs_its_storey_load():
    loads = {"G": {"type": "dead", "storey_load": "9 kN"}, "Q": {"type": "live", "Mx": "9 kN*m"}}
    with pytest.raises(InputError, match=r"loads\.Q\.storey_load"):
        result(BEAM | {"storey": STOREY, "loads": loads})


def with_load(member, **case):
    return member | {"loads": {"G": {"type": "dead", "Mx": "1 kN*m"}, "X": case}}


@pytest.mark.parametrize("code", shipped())
@pytest.mark.parametrize("kind, share", [("wind", 1 / 1.6), ("snow", 0.7)])
def test_a_load_at_strength_level_is_its_service_load(code, kind, share):
    timber = {
        "material": {"kind": "timber", "fc0k": "40 MPa", "Ec0m": "15 GPa", "kmod": 0.7},
        "section": {"shape": "rectangle", "b": "200 mm", "d": "400 mm"},
    }
    if code.startswith("en1995"):  # which takes no strengths of clear specimens
        timber["material"] = {"kind": "timber", "strength_class": "C24", "service_class": 1}
    member = BEAM if code in STEEL else BEAM | timber
    given = result(with_load(member, type=kind, level="strength", Mx="40 kN*m"), code)
    service = result(with_load(member, type=kind, Mx=f"{40 * share} kN*m"), code)
    # ASCE 7-22 and AS/NZS 1170.0 have 1.0 S, where 0.7 of their factor on service snow is more.
    if kind == "snow" and code in (AISC, "as4100:2020"):
        assert given.governing.combination == "1.2G + 1.0X"
    else:
        assert given.utilization == pytest.approx(service.utilization)
    assert given.status == service.status
    if given.utilization:
        assert any("strength level" in each.text for each in given.assumptions)


def test_only_wind_and_snow_have_a_level():
    with pytest.raises(InputError, match="applies only where"):
        result(with_load(BEAM, type="live", level="strength", Mx="9 kN*m"))


def table(rows, code=AISC, **options):
    settings = {"grade": "A992", "section": "W18x40", "length": "4 m", "Lb": "0 m"}
    frame = pd.DataFrame(rows)
    return crosscode.check_table(frame, code, settings=settings, **options).set_index("member")


CASES = {"member": "B", "load": ["G", "X"], "Mx [kN*m]": [1, 40]}


@pytest.mark.parametrize(
    "columns, loads, combination",
    [
        ({"type": ["dead", "wind"], "level": ["", "strength"]}, {}, "1.2G + 1.0X"),
        ({"type": ["dead", "wind"], "level": ["Service", "Strength"]}, {}, "1.2G + 1.0X"),
        ({}, {"G": "dead", "X": "wind:strength"}, "1.2G + 1.0X"),
        ({"type": ["dead", "wind"], "level": "Roof"}, {}, "1.2G + 1.6X"),
    ],
)
def test_the_level_in_a_table(columns, loads, combination):
    assert table(CASES | columns, loads=loads).loc["B", "combination"] == combination


def test_the_storey_in_a_table_of_combinations():
    rows = {
        "member": ["given", "open", "unloaded", "partial", "negative", "alone"],
        "storey.height [m]": [4, np.nan, 4, 4, 4, np.nan],
        "storey.shear [kN]": [100, np.nan, 100, 100, 100, np.nan],
        "storey.drift [mm]": [10, np.nan, 10, np.nan, 10, np.nan],
        "storey_load [kN]": [6800, 0, 0, 6800, -6800, 6800],
        "Mx_lt [kN*m]": 300,
    }
    found = table(rows)
    statuses = ["pass", "pass", "missing_input", "error", "error", "missing_input"]
    assert list(found.loc[rows["member"], "status"]) == statuses
    given, left_open = found.loc["given"], found.loc["open"]
    assert given.utilization == pytest.approx(left_open.utilization / (1 - 6800 / 34000))
    assert pd.isna(given.conditions) and "B2" in left_open.conditions


@pytest.mark.parametrize("code", STEEL)
def test_a_table_of_load_cases_agrees_with_the_member_file(code):
    rows = {
        "member": "B",
        "load": ["G", "W"],
        "type": ["dead", "wind"],
        "N [kN]": [150, 60],
        "Mx_nt [kN*m]": [90, 0],
        "Mx_lt [kN*m]": [0, 40],
        "storey_load [kN]": [3000, -500],
        "storey.height [m]": 4,
        "storey.shear [kN]": 100,
        "storey.drift [mm]": 10,
    }
    loads = {
        "G": {"type": "dead", "N": "150 kN", "Mx_nt": "90 kN*m", "storey_load": "3000 kN"},
        "W": {"type": "wind", "N": "60 kN", "Mx_lt": "40 kN*m", "storey_load": "-500 kN"},
    }
    storey = {"height": "4 m", "shear": "100 kN", "drift": "10 mm"}
    expected = result(BEAM | {"storey": storey, "loads": loads}, code).utilization
    assert table(rows, code).loc["B", "utilization"] == pytest.approx(expected)


def in_wind(moments=(100, -100), kind="wind", key="Mx", **bracing):
    loads = {
        "G": {"type": "dead", "Mx": "60 kip*ft"},
        "W": {"type": kind, key: [f"{moment} kip*ft" for moment in moments]},
    }
    return BEAM | {"bracing": BEAM["bracing"] | bracing, "loads": loads}


@pytest.mark.parametrize("kind, moment", [("wind", 100), ("seismic", 160)])
def test_reverse_curvature_under_a_lateral_load_opens_the_storey(kind, moment):
    # 1.2 * 60 + 160 B2 reaches 294 kip ft at B2 = 1.3875.
    found = result(in_wind((moment, -moment), kind))
    assert found.utilization == pytest.approx(232 / 294, 1e-3)
    assert [each.assumed[-15:] for each in found.conditions] == ["is at most 1.38"]


@pytest.mark.parametrize(
    "member",
    [in_wind(sway=False), in_wind((100, 100)), in_wind(kind="live"), in_wind(key="Mx_nt")],
)
def test_moments_that_show_no_sway_leave_the_storey_closed(member):
    found = result(member)
    assert (found.status, inputs_of(found)) == ("pass", [])


@pytest.mark.parametrize("code", STEEL)
def test_a_suspected_sway_moment_is_tried_as_a_stated_one(code):
    stated = in_wind((115, -115), key="Mx_lt")
    stated["loads"]["G"] = {"type": "dead", "Mx_nt": "60 kip*ft"}
    found, expected = result(in_wind((115, -115)), code), result(stated, code)
    assert [key for key in inputs_of(found) if key != "wind_region"] == ["storey"]
    assert found.conditions[0] in expected.conditions


def test_a_wind_moment_that_falls_to_a_hinge_opens_the_storey_too():
    """It is that of a portal's column on a pinned base. One that peaks within the span is not."""
    for moments in ((100, 0), (0, -100), (0, 70, 100)):
        assert [each.assumed[-15:] for each in result(in_wind(moments)).conditions[:1]] == [
            "is at most 1.38"
        ]
    assert inputs_of(result(in_wind((0, 100, 50)))) == []
    rows = {"member": "C", "load": ["G", "W"], "type": ["dead", "wind"]}
    found = table(rows | {"Mx_a [kip*ft]": [60, 100], "Mx_b [kip*ft]": [60, 0]})
    assert "B2 is at most 1.38" in found.conditions["C"]


def test_reverse_curvature_in_a_table_of_load_cases():
    rows = {
        "member": np.repeat(["open", "single", "braced"], 2),
        "load": ["G", "W"] * 3,
        "type": ["dead", "wind"] * 3,
        "sway": ["", "", "", "", "false", "false"],
        "Mx_a [kip*ft]": [60, 100] * 3,
        "Mx_b [kip*ft]": [60, -100, 60, 100, 60, -100],
    }
    found = table(rows)
    assert list(found.utilization) == pytest.approx([232 / 294] * 3, 1e-3)
    assert "B2 is at most 1.38" in found.conditions["open"]
    assert found.conditions[["single", "braced"]].isna().all()


def test_a_spacing_that_matches_the_other_flanges_braces_does_not_cancel_them():
    """With both flanges held every 4 ft the girder yields first: (120 + 160) / 294."""
    found = result(GIRDER, height="top")
    assert found.checks["bending_x"].utilization == pytest.approx(280 / 294, 1e-3)
