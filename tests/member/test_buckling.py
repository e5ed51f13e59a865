"""The buckling analysis alone, against closed forms and published values."""

import numpy as np
import pytest
from scipy.linalg import eigvalsh

from crosscode.member.mechanics import buckling
from crosscode.member.mechanics.buckling import Beams, Stiffness
from crosscode.member.mechanics.least_root import Problems, least_root
from crosscode.member.mechanics.twist_modes import INTERVALS, NODES, Ends, Restraints, modes_of
from tests.reference.beam_elements import Beam, Section

UNIFORM, PARABOLA = np.ones_like(NODES), 4 * NODES * (1 - NODES)
TRIANGLE = 2 * np.minimum(NODES, 1 - NODES)
IPE_330 = Section(788.1e4, 28.15e4, 199.1e9, 165, -165, G=80_770)
IPE_200 = Section(142.4e4, 6.98e4, 12.99e9, 100, -100, G=80_770)
NARROW = Section(1e6, 4e6, 0, 100, -100)
FORKS = Restraints()


def beam_of(section, length, moments, height=0.0, axis=np.nan):
    """Returns the beam as the analysis takes it, and the unit of its moments."""
    c = section
    own = Stiffness(*np.array([[length], [c.E * c.Iy], [c.G * c.J], [c.E * c.Cw]]))
    shears = np.diff(moments) * INTERVALS
    loads, unit = np.r_[0, -np.diff(shears), shears[-1]], own.height_unit
    flanges = np.array([[c.top], [c.bottom]]) / unit
    levers = loads[:, None] * height / unit
    beam = Beams(moments[:, None], levers, own.warping_share, c.beta / unit, flanges, axis / unit)
    return beam, own.moment_unit[0]


def critical(section, length, moments, layout=FORKS, **others):
    beam, unit = beam_of(section, length, moments, **others)
    return buckling.buckling_factors(beam, layout)[0] * unit


@pytest.mark.parametrize("beta", [0, 180, -180])
def test_a_uniform_moment_on_unequal_flanges(beta):
    c = Section(IPE_330.Iy, IPE_330.J, IPE_330.Cw, 165, -165, beta)
    euler = np.pi**2 * c.E * c.Iy / 5000**2
    exact = euler * (beta / 2 + np.sqrt(beta**2 / 4 + c.Cw / c.Iy + c.G * c.J / euler))
    assert critical(c, 5000, UNIFORM) == pytest.approx(exact, rel=1e-9)


def test_a_uniform_moment_with_the_tension_flange_held():
    c, a = IPE_330, 165
    exact = (c.G * c.J + np.pi**2 * c.E * (c.Cw + c.Iy * a**2) / 5000**2) / (2 * a)
    assert critical(c, 5000, -UNIFORM, axis=a) == pytest.approx(exact, rel=1e-9)


@pytest.mark.parametrize("braces", [1, 3, 9])
def test_braces_on_the_compressed_flange_give_whole_half_waves(braces):
    layout = Restraints(top=tuple(np.arange(1, braces + 1) / (braces + 1)))
    exact = IPE_330.uniform_moment(12_000 / (braces + 1))
    assert critical(IPE_330, 12_000, UNIFORM, layout) == pytest.approx(exact, rel=0.002)


@pytest.mark.parametrize(
    ("moments", "ends", "coefficient"),
    [
        (TRIANGLE, Ends.FORKS, 16.94 / 4),
        (PARABOLA, Ends.FORKS, 28.3 / 8),
        (NODES - 1, Ends.BUILT_IN, 4.013),
        (NODES - 1, Ends.OVERHANG, 4.013),
        (-((NODES - 1) ** 2), Ends.BUILT_IN, 12.85 / 2),
    ],
)
def test_the_classical_solutions_for_a_narrow_rectangle(moments, ends, coefficient):
    exact = coefficient * np.sqrt(NARROW.E * NARROW.Iy * NARROW.G * NARROW.J) / 3000
    assert critical(NARROW, 3000, moments, Restraints(ends)) == pytest.approx(exact, rel=0.005)


def test_published_beams_loaded_on_the_top():
    """Steel Buildings in Europe (2010), part 4, A.1, and a cantilever from the tests of XC."""
    assert critical(IPE_330, 5700, PARABOLA, height=165) == pytest.approx(113.9e6, rel=0.005)
    found = critical(IPE_200, 4000, -((NODES - 1) ** 2), Restraints(Ends.BUILT_IN), height=100)
    assert found == pytest.approx(69.93e6, rel=0.015)


FIXED = 1.5 * PARABOLA - 1
SLOWEST = {
    "simple": (IPE_330, 5700, PARABOLA, FORKS, {"height": 165}),
    "point on a rectangle": (NARROW, 3000, TRIANGLE, FORKS, {"height": 100}),
    "cantilever": (IPE_200, 4000, NODES - 1, Restraints(Ends.BUILT_IN), {"height": -100}),
    "fixed and held": (IPE_330, 9000, FIXED, FORKS, {"height": 165, "axis": 165}),
}


def errors_by_modes(name):
    """Returns how far each count of modes is above the factor of 60 modes."""
    section, length, moments, layout, others = SLOWEST[name]
    beam, _ = beam_of(section, length, moments, **others)
    counts = [(3, 24), *((count, 24) for count in buckling.MODE_COUNTS), (60, 60)]
    *factors, exact = (buckling.solved(beam, modes_of(layout, *each))[0][0] for each in counts)
    return np.array([*factors, buckling.buckling_factors(beam, layout)[0]]) / exact - 1


@pytest.mark.parametrize("name", SLOWEST)
def test_more_modes_converge_from_above(name):
    *errors, chosen = errors_by_modes(name)
    assert (np.diff(errors) < 1e-6).all() and -1e-6 < errors[-1] < 0.002 and chosen < 0.006


@pytest.mark.parametrize("held", [{}, {"top": [2000, 4500]}, {"top": True}, {"bottom": [7000]}])
def test_the_buckled_shape_is_that_of_finite_elements(held):
    supports = "cantilever" if "bottom" in held else "propped"
    model = Beam(IPE_330, 7000, supports, [(1, 0, 7000, 165)], **held)
    moments, places = model.moment(NODES * 7000), model.nodes() / 7000
    is_held = held.get("top") is True
    beam, _ = beam_of(IPE_330, 7000, moments / 1e7, 165, 165 if is_held else np.nan)
    points = {} if is_held else {key: tuple(at / 7000 for at in held[key]) for key in held}
    layout = Restraints(Ends.BUILT_IN if "bottom" in held else Ends.FORKS, **points)
    found, (_, sideways, twist) = buckling.buckled_shape(beam, layout), model.mode()
    scale = twist[np.abs(twist).argmax()]
    assert found.twist == pytest.approx(np.interp(NODES, places, twist / scale), abs=0.01)
    moved = found.sideways * 165 / beam.flanges[0]
    assert moved == pytest.approx(np.interp(NODES, places, sideways / scale), abs=4)


@pytest.mark.parametrize("count", [3, 300])
def test_the_least_root_is_that_of_lapack_even_where_roots_nearly_meet(count):
    rng, size = np.random.default_rng(0), 7
    halves, linear = rng.normal(size=(2, count, size, size)), rng.normal(size=(count, size, size))
    stiffness = halves[0] @ halves[0].mT + np.eye(size)
    linear, factor = linear + linear.mT, halves[1] * rng.uniform(0, 1, (count, 1, 1))
    matrices = (np.moveaxis(each, 0, -1).copy() for each in (stiffness, linear, factor.mT @ factor))
    zeros, unit = np.zeros((size, size)), np.eye(size)
    expected = [
        1 / eigvalsh(np.block([[b, f.T], [f, zeros]]), np.block([[k, zeros], [zeros, unit]]))[-1]
        for k, b, f in zip(stiffness, linear, factor, strict=True)
    ]
    assert least_root(Problems(*matrices))[0] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("layout", [FORKS, Restraints(top=(0.5,)), Restraints(Ends.BUILT_IN)])
def test_a_beam_gets_the_same_factor_alone_as_among_many(layout):
    rng, beams = np.random.default_rng(1), []
    for height, axis in rng.choice([0, 165, -165], (240, 2)):
        moments = rng.normal(size=4) @ [UNIFORM, NODES, PARABOLA, TRIANGLE]
        scaled, held = moments / np.abs(moments).max(), axis or np.nan
        beams.append(beam_of(IPE_330, rng.uniform(2000, 9000), scaled, height, held)[0])
    together = Beams(*(np.concatenate(each, axis=-1) for each in zip(*beams, strict=True)))
    alone = [buckling.buckling_factors(beam, layout)[0] for beam in beams]
    assert buckling.buckling_factors(together, layout) == pytest.approx(alone, rel=1e-8)
