"""Lateral buckling under AS 4100, CSA S16 and the older codes, and cantilevers under all."""

from functools import cache

import pytest

import crosscode
from tests.check.test_buckling import DEEP, member_of
from tests.reference.beam_elements import Beam
from tests.reference.random_beams import KINDS, random_beam
from tests.support import FOUR_CODES, STEEL_CODES

CODES = ["as4100:2020", "csa-s16:2019", "aisc-asd:1978", "aisc-asd:1989", *FOUR_CODES]
STEEL = {"kind": "steel", "fy": "250 MPa", "fu": "400 MPa", "E": "210000 MPa", "G": "81000 MPa"}
SECTION = {"shape": "I", "fabrication": "rolled", "d": "400 mm", "bf": "180 mm", "tf": "13 mm"}
load_code = cache(crosscode.load_code)


def result_of(member, code, **options):
    (result,) = crosscode.compare(member, [load_code(code)], **options)
    return result


@cache
def analysed(seed):
    """Returns a beam, its keys and its factor by finite elements. With no seed, a cantilever."""
    if seed is None:
        beam, keys = Beam(DEEP, 6000, "cantilever", end_moments=(0, -4e7)), {}
    else:
        beam, keys = random_beam(seed, DEEP)
    if beam.top is True and beam.moment(beam.nodes()).min() > -1e3:
        beam.top = ()  # or it could not buckle
    return beam, keys, beam.mode()[0]


def buckling_share(seed, code):
    """Returns the code's resistance over the critical moment of finite elements."""
    beam, keys, factor = analysed(seed)
    member = member_of(beam, material=STEEL, **keys)
    member["section"] = member["section"] | {"fabrication": "rolled"}
    times = round(min(1.5 * factor, 9), 2)
    combination = " + ".join(f"{times}{case}" for case in member["loads"])
    checks = result_of(member, code, combination=combination).checks
    used = max(checks[name].utilization or 0 for name in ("bending_x", "lateral_stability"))
    return times / used / factor


@pytest.mark.parametrize("seed", range(2 * len(KINDS)))
@pytest.mark.parametrize("code", CODES)
def test_no_resistance_passes_the_critical_moment(code, seed):
    assert buckling_share(seed, code) <= 1.01


@pytest.mark.parametrize("code", STEEL_CODES)
def test_a_moment_at_a_free_tip_halves_the_critical_moment(code):
    assert buckling_share(None, code) <= 1.01


def member(bracing, supports="simple", length="7 m", **load):
    return {
        "material": STEEL,
        "section": SECTION | {"tw": "12 mm"},
        "length": length,
        "supports": supports,
        "bracing": bracing,
        "deflection": {"limit": "L/50"},
        "loads": {"G": {"type": "dead", "self_weight": False, **load}},
    }


def at_tip(load):
    return [{"P": f"{load} kN", "at": "3 m"}]


# For each: the key of its condition, the member under a load, and the fuller input.
OPEN = {
    "uplift": (
        "bracing.bottom",
        lambda w: member({"Lb": "0 m"}, uniform=f"{-w} kN/m"),
        lambda w: member({"top": "continuous"}, uniform=f"{-w} kN/m"),
    ),
    "load on top": (
        "loads.height",
        lambda w: member({}, uniform=f"{w} kN/m"),
        lambda w: member({}, uniform=f"{w} kN/m", height="top"),
    ),
    "load on top of a cantilever": (
        "loads.height",
        lambda w: member({}, "cantilever", "3 m", point=at_tip(w)),
        lambda w: member({}, "cantilever", "3 m", point=at_tip(w), height="top"),
    ),
    "girts": (
        "bracing.Ly_holds",
        lambda w: member({"Ly": "1.5 m"}, N=f"{-50 * w} kN"),
        lambda w: member({"Ly": "1.5 m", "Ly_holds": "one_flange"}, N=f"{-50 * w} kN"),
    ),
}


@pytest.mark.parametrize("name", OPEN)
@pytest.mark.parametrize("code", CODES)
def test_the_condition_gives_what_the_fuller_input_gives(code, name):
    key, silent, fuller = OPEN[name]
    check = "compression" if name == "girts" else "bending_x"
    load = 10 * 1.02 / result_of(fuller(10), code).checks[check].utilization
    assert result_of(fuller(load), code).status == "fail"
    result = result_of(silent(load), code)
    assert result.status == "pass"
    assert {each.input: each.otherwise for each in result.conditions}[key] == pytest.approx(1.02)
