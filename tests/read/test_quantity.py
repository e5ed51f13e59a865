import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from crosscode.read.quantity import parse_quantity
from crosscode.read.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension, parse_unit
from tests.support import seeded

# Each spelling, with the same unit as pint spells it.
SPELLINGS = {
    "kN*m": ["kNm", "kN.m", "kN·m", "kN m", "KN-m", "knm", "kN * m"],
    "kN*cm": ["kN*cm", "kNcm", "kN.cm"],
    "daN/m": ["daN/m", "daN / m"],
    "metric_ton_force": ["tf", "Tonf"],
    "metric_ton_force*m": ["tfm", "tf.m"],
    "kgf/cm**2": ["kgf/cm2", "kgf/cm²", "kgf/cm^2"],
    "cm**4": ["cm4", "cm⁴", "cm**4"],
    "inch**6": ["in6", "in⁶", "in^6"],
    "MPa": ["N/mm²", "N/mm2", "MPa", "Mpa", "MN/m2"],
    "GPa": ["GPa"],
    "kPa": ["kPa", "kN/m²"],
    "ksi": ["ksi", "kip/in2"],
    "psi": ["psi"],
    "kip*ft": ["kip-ft", "kip.ft", "ft-kips", "k-ft", "kipft"],
    "lbf*inch": ["lb-in", "lbf*in."],
    "kip/ft": ["klf", "kip/ft"],
    "lbf/ft": ["plf"],
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize(
    ("typed", "meant"), [(t, m) for m, each in SPELLINGS.items() for t in each]
)
def test_units_agree_with_pint(registry, typed, meant):
    unit = parse_unit(typed)
    base = f"N**{unit.dimension.force} * mm**{unit.dimension.length}"
    assert unit.factor == pytest.approx(registry.Quantity(1, meant).to(base).magnitude, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "newtons"),
    [
        ("1,5 kN", 1500),
        ("2.05e4N", 20500),
        ("2,05E4 N", 20500),
        ("−316,8 kN", -316800),
        ("+.5 kN", 500),
        ("0,125 kN", 125),
        ("1.250 kN", 1250),
        ("1.234,5 N", 1234.5),
        ("1,234.5 N", 1234.5),
        ("1.936.596 N", 1936596),
        ("205 000\u00a0N", 205000),
        ("0", 0),
    ],
)
def test_numbers_as_typed(typed, newtons):
    assert parse_quantity(typed, FORCE) == newtons


@pytest.mark.parametrize(
    ("typed", "dimension", "cause"),
    [
        ("250", STRESS, "has no unit"),
        ("250 kN", STRESS, "makes it a force; expected a stress"),
        ("1.0 m", NUMBER, "with no unit"),
        ("205,000 MPa", STRESS, "could be 205.000 or 205000"),
        ("1.2.3 m", LENGTH, "not a number"),
        ("2500 kg/cm2", STRESS, "write kgf"),
        ("3 mN", FORCE, "unknown unit"),
        ("3 kNn", MOMENT, "did you mean"),
        ("nan m", LENGTH, "does not start with a number"),
        ("1e999 m", LENGTH, "too large"),
        ("1" * 100, NUMBER, "limit"),
    ],
)
def test_refusals_name_the_cause(typed, dimension, cause):
    with pytest.raises(ValueError, match=cause):
        parse_quantity(typed, dimension)


def test_the_same_length_in_two_units_is_equal():
    assert parse_quantity("0.57 m", LENGTH) == parse_quantity("57 cm", LENGTH)


@pytest.mark.parametrize("dimension", [STRESS, Dimension(0, -1), Dimension(-2, 4), Dimension(1, 3)])
def test_a_base_unit_reads_back(dimension):
    assert parse_unit(dimension.base_unit).dimension == dimension


# The default alphabet, which Hypothesis would take seconds to find by encoding every character.
ANY_CHARACTER = st.characters(exclude_categories=["Cs"])


@seeded(500)
@given(st.text("0123456789.,eE+- kNmMPa/*^²·") | st.text(ANY_CHARACTER, max_size=12))
def test_any_text_gives_a_finite_value_or_a_cause(text):
    try:
        assert math.isfinite(parse_quantity(text, LENGTH))
    except ValueError as error:
        assert "could not convert" not in str(error)
