"""Loads that twist a beam about its held flange, against finite elements that are written apart."""

import pandas as pd
import pytest

import crosscode
from crosscode.check.buckling import BucklingAnalysis
from tests.check.test_buckling import DEEP, EN, SECTIONS, WITHIN, member_of, result_of
from tests.reference.beam_elements import Beam

TOP, BOTTOM = DEEP.top, DEEP.bottom
CLOSE = list(range(500, 5000, 500))
BEAMS = {
    "cantilever": Beam(DEEP, 5000, "cantilever", point=[(1e3, 5000, TOP)], bottom=True),
    "uplift": Beam(DEEP, 8000, "cantilever", uniform=[(-1, 0, 8000, BOTTOM)], top=True),
    "close braces": Beam(DEEP, 5000, "cantilever", point=[(1e3, 5000, TOP)], bottom=CLOSE),
    "a brace on top": Beam(
        DEEP, 8000, "cantilever", point=[(1e3, 8000, TOP)], bottom=True, top=[1000]
    ),
    "high over a deck": Beam(DEEP, 12_000, point=[(1e3, 6000, 900)], top=True),
    "hogging span": Beam(
        DEEP, 14_000, point=[(1e3, 7000, TOP)], end_moments=(-3.5e6, -3.5e6), bottom=True
    ),
}
CANTILEVER = {"material": "S355", "section": "IPE300", "length": "4 m", "supports": "cantilever"}


@pytest.mark.parametrize("beam", BEAMS.values(), ids=BEAMS)
def test_the_critical_moment_is_that_of_finite_elements(beam):
    member = member_of(beam)
    member["section"] = member["section"] | {"fabrication": "rolled"}
    member["material"] |= {"fu": "490 MPa", "G": "81000 MPa"}
    together = "+".join(f"1.0{name}" for name in member["loads"])
    steps = crosscode.explain(member, EN, check="bending_x", combination=together).to_dict()
    (found,) = (step["value"] for step in steps["steps"] if step["name"] == "Mcr")
    assert found == pytest.approx(beam.critical_moment(), rel=WITHIN)


def test_a_height_that_is_left_open_is_a_condition():
    forces = {"point": [{"P": "45 kN", "at": "4 m"}]}
    member = CANTILEVER | {"bracing": {"bottom": "continuous"}, "forces": forces}
    assert "loads.height" in [each.input for each in result_of(member, EN).conditions]


@pytest.mark.parametrize("top", ["free", "3 m"])
@pytest.mark.parametrize("bottom", ["continuous", "0.25 m"])
def test_a_table_finds_it_too(bottom, top):
    rows = [
        {"member": "B", "station [m]": x, "Mx [kN*m]": -45 * (4 - x), "height": "top"}
        | CANTILEVER
        | {"bracing.bottom": bottom, "bracing.top": top}
        for x in range(5)
    ]
    assert list(crosscode.check_table(pd.DataFrame(rows), EN)["status"]) == ["fail"]


@pytest.mark.parametrize(
    ("bracing", "top", "bottom"),
    [
        ({"Lb": "2 m", "bottom": {"every": "1 m"}}, [2000, 4000], range(1000, 6000, 1000)),
        ({"Lb": "4 m", "bottom": {"every": "1 m"}}, [2000], range(1000, 6000, 1000)),
        ({"Lb": "3 m", "bottom": ["3 m"]}, [3000], [3000]),
    ],
)
def test_a_spacing_stops_twist_where_it_meets_the_other_flanges_braces(bracing, top, bottom):
    beam = Beam(DEEP, 6000, "cantilever", point=[(1e3, 6000, TOP)], top=top, bottom=list(bottom))
    found = result_of(member_of(beam, bracing=bracing)).values["Mcr"]
    assert found == pytest.approx(beam.critical_moment(), rel=WITHIN)


@pytest.mark.parametrize("height", [TOP + 100, 500])
@pytest.mark.parametrize(("place", "braces"), [(6000, [4000, 8000]), (3000, [6000])])
def test_a_spacing_on_top_lets_a_load_on_a_rail_twist_the_beam(place, braces, height):
    beam = Beam(DEEP, 12_000, point=[(1e3, place, height)], top=braces)
    member = member_of(beam, bracing={"Lb": f"{braces[0]} mm", "bottom": "free"})
    assert 0.8 < result_of(member).values["Mcr"] / beam.critical_moment() < 1 + WITHIN


@pytest.mark.parametrize("is_placed", [True, False])
@pytest.mark.parametrize(("name", "bays", "place"), [("deep", 4, 4500), ("wide top", 2, 2250)])
def test_the_load_behind_a_peak_may_miss_the_brace_at_mid_span(name, bays, place, is_placed):
    section, braces = SECTIONS[name][1], [12_000 * at / bays for at in range(1, bays)]
    beam = Beam(section, 12_000, point=[(1e3, place, section.top + 100)], top=braces)
    member = member_of(beam, forces={"Mx": "50 kN*m", "height": f"{section.top + 100} mm"})
    del member["loads"]
    if not is_placed:
        member["bracing"] = {"Lb": f"{braces[0]} mm", "bottom": "free"}
    assert result_of(member).values["Mcr"] == pytest.approx(beam.critical_moment(), rel=2 * WITHIN)


@pytest.mark.parametrize(("length", "spacing"), [(3000, 1500), (4000, 3000), (6000, 2000)])
def test_a_cantilevers_spacing_is_no_milder_than_its_braces(length, spacing):
    places = list(range(length - spacing, 0, -spacing))
    beam = Beam(DEEP, length, "cantilever", point=[(1e3, length, TOP)], top=places, bottom=places)
    found = result_of(member_of(beam, bracing={"Lb": f"{spacing} mm"})).values["Mcr"]
    assert 0.75 < found / beam.critical_moment() < 1


@pytest.mark.parametrize("height", [{}, {"height": "top"}])
def test_a_floor_beam_needs_no_analysis(height, monkeypatch):
    monkeypatch.delattr(BucklingAnalysis, "models")
    loads = {"G": {"type": "dead", "uniform": "10 kN/m"} | height}
    member = CANTILEVER | {"supports": "simple", "bracing": {"top": "continuous"}, "loads": loads}
    assert result_of(member, EN).checks["bending_x"].utilization < 1
