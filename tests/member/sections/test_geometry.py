"""Properties from dimensions, against finite elements in the sectionproperties package."""

import numpy as np
import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import library as shapes

from crosscode import load_member
from crosscode.errors import InputError
from crosscode.member.consistency import evaluate_settings
from crosscode.member.sections.section import section_of
from crosscode.member.sections.shipped_tables import shipped_rows


def mono(d, bf, tf, tw, bf_bottom, tf_bottom):
    return shapes.mono_i_section(d, bf, bf_bottom, tf, tf_bottom, tw, 0, 1)


def box(d, b, tf, tw, corner_radius=None, fabrication=None):
    if tf != tw or fabrication == "welded":
        hole = shapes.rectangular_section(d - 2 * tf, b - 2 * tw).shift_section(tw, tf)
        return shapes.rectangular_section(d, b) - hole
    return shapes.rectangular_hollow_section(d, b, tf, corner_radius or 2 * tf, 12)


DRAW = {
    "I": lambda d, bf, tf, tw: shapes.i_section(d, bf, tf, tw, 0, 1),
    "I_mono": mono,
    "channel": lambda d, bf, tf, tw: shapes.channel_section(d, bf, tf, tw, 0, 1),
    "tee": lambda d, bf, tf, tw: shapes.tee_section(d, bf, tf, tw, 0, 1),
    "box": box,
    "pipe": lambda d, t: shapes.circular_hollow_section(d, t, 128),
    "angle": lambda d, b, t: shapes.angle_section(d, b, t, 0, 0, 1).mirror_section("x"),
    "rectangle": lambda d, b: shapes.rectangular_section(d, b),
    "round": lambda d: shapes.circular_section(d, 128),
}
MONO = {"shape": "I_mono", "d": 500, "tw": 6}
SECTIONS = {
    "I": {"shape": "I", "d": 400, "bf": 200, "tf": 10, "tw": 6},
    "plastic axis in web": MONO | {"bf": 250, "tf": 12, "bf_bottom": 160, "tf_bottom": 10},
    "plastic axis in top": MONO | {"bf": 400, "tf": 16, "bf_bottom": 150, "tf_bottom": 8},
    "plastic axis in bottom": MONO | {"bf": 150, "tf": 8, "bf_bottom": 400, "tf_bottom": 16},
    "deep channel": {"shape": "channel", "d": 300, "bf": 80, "tf": 6, "tw": 6},
    "wide channel": {"shape": "channel", "d": 200, "bf": 120, "tf": 8, "tw": 5},
    "deep tee": {"shape": "tee", "d": 300, "bf": 120, "tf": 8, "tw": 7},
    "wide tee": {"shape": "tee", "d": 130, "bf": 260, "tf": 10, "tw": 6},
    "tube": {"shape": "box", "d": 200, "b": 120, "tf": 6, "tw": 6},
    "round corners": {"shape": "box", "d": 200, "b": 120, "tf": 6, "tw": 6, "corner_radius": 30},
    "welded box": {"shape": "box", "d": 400, "b": 250, "tf": 12, "tw": 8},
    "pipe": {"shape": "pipe", "d": 168, "t": 7},
    "equal angle": {"shape": "angle", "d": 100, "b": 100, "t": 5},
    "unequal angle": {"shape": "angle", "d": 150, "b": 90, "t": 6},
    "flat angle": {"shape": "angle", "d": 90, "b": 150, "t": 6},
    "rectangle": {"shape": "rectangle", "d": 160, "b": 60},
    "flat rectangle": {"shape": "rectangle", "d": 60, "b": 160},
    "round": {"shape": "round", "d": 50},
}


def analysed(geometry, triangles=150):
    geometry.create_mesh(geometry.calculate_area() / triangles)
    section = Section(geometry)
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    section.calculate_warping_properties()
    return section


def derived(settings):
    evaluation = evaluate_settings(settings)
    return lambda name: float(evaluation.on_rows(name).numbers[0])


@pytest.mark.parametrize("settings", SECTIONS.values(), ids=SECTIONS)
def test_properties_match_finite_elements(settings):
    shape, ours = settings["shape"], derived(settings)
    mesh = analysed(DRAW[shape](**{k: v for k, v in settings.items() if k != "shape"}))
    top, bottom, toe, back = mesh.get_z()
    exact = {
        "A": mesh.get_area(),
        **dict(zip(("Ix", "Iy"), mesh.get_ic(), strict=False)),
        **dict(zip(("Zx", "Zy"), mesh.get_s(), strict=True)),
        **dict(zip(("rx", "ry"), mesh.get_rc(), strict=True)),
        "Wx": min(top, bottom),
        "Wx_top": top,
        "Wx_bottom": bottom,
        "Wy": min(toe, back),
        "Wy_back": back,
        "I_major": max(mesh.get_ip()),
        "I_minor": min(mesh.get_ip()),
        "r_min": min(mesh.get_rp()),
    }
    assert {name: ours(name) for name in exact} == pytest.approx(exact, rel=2e-3)

    # The rest come from thin-walled theory.
    x0, y0 = np.subtract(mesh.get_sc_t(), mesh.get_c())
    assert (ours("x0"), ours("y0")) == pytest.approx((-x0, y0), abs=0.005 * settings["d"])
    assert ours("r0") == pytest.approx(np.linalg.norm([*mesh.get_rc(), x0, y0]), rel=0.01)
    assert ours("J") == pytest.approx(mesh.get_j(), rel=0.04)
    if shape in ("box", "pipe", "rectangle", "round"):
        assert ours("Cw") == 0
    else:
        assert ours("Cw") == pytest.approx(mesh.get_gamma(), rel=0.02)
    if shape == "angle":
        assert np.isnan(ours("beta_mono"))
    else:
        assert ours("beta_mono") == pytest.approx(mesh.get_beta()[0], abs=0.01 * settings["d"])


@pytest.mark.parametrize(("d", "b", "gap"), [(100, 100, 0), (150, 90, 10), (90, 150, 20)])
def test_a_double_angle_matches_two_meshed_angles(d, b, gap):
    settings = {"shape": "double_angle", "d": d, "b": b, "t": 6}
    ours = derived(settings | ({"section.gap": gap} if gap else {}))
    right = DRAW["angle"](d, b, 6).shift_section(gap / 2 + 1e-3)
    one, both = analysed(right), right + right.mirror_section("y", (0, 0))
    both.create_mesh(right.calculate_area() / 20)
    pair = Section(both)
    pair.calculate_geometric_properties()
    pair.calculate_plastic_properties()
    top, bottom, side, _ = pair.get_z()
    exact = {
        "A": pair.get_area(),
        **dict(zip(("Ix", "Iy"), pair.get_ic(), strict=False)),
        **dict(zip(("Zx", "Zy"), pair.get_s(), strict=True)),
        "Wx_top": top,
        "Wx": bottom,
        "Wy": side,
        "width": 2 * b + gap,
        "I_minor": min(pair.get_ip()),
        "r_min": min(one.get_rp()),
    }
    assert {name: ours(name) for name in exact} == pytest.approx(exact, rel=2e-3)

    # The angles twist each on its own, about shear centres at one level.
    assert ours("J") == pytest.approx(2 * one.get_j(), rel=0.04)
    assert ours("Cw") == pytest.approx(2 * one.get_gamma(), rel=0.02)
    assert ours("y0") == pytest.approx(one.get_sc_t()[1] - one.get_c()[1], abs=0.005 * d)
    # Wagner's integral over cells of half a millimetre, with y downwards.
    x, y = np.meshgrid(np.arange(0.25, b, 0.5), np.arange(0.25, d, 0.5))
    is_steel = (x < 6) | (y < 6)
    x, y = x[is_steel] + gap / 2, y[is_steel] - y[is_steel].mean()
    wagner = (y * (x**2 + y**2)).sum() / (y**2).sum()
    assert ours("beta_mono") == pytest.approx(2 * ours("y0") + wagner, rel=2e-3)


@pytest.mark.parametrize("name", ["I", "plastic axis in web", "plastic axis in top", "deep tee"])
def test_compressed_parts_match_the_cut_outline(name):
    settings = SECTIONS[name]
    ours, d, tf = derived(settings), settings["d"], settings["tf"]
    whole = DRAW[settings["shape"]](**{k: v for k, v in settings.items() if k != "shape"})
    mesh = analysed(whole, 10)
    elastic, plastic = (d - tf - axis[1] for axis in (mesh.get_c(), mesh.get_pc()))
    assert ours("hc_top") == pytest.approx(2 * elastic)
    assert ours("hp_top") == pytest.approx(max(2 * plastic, 0), abs=0.01)
    assert ours("hc_top") + ours("hc_bottom") == pytest.approx(2 * ours("h"))
    assert ours("hp_top") + ours("hp_bottom") == pytest.approx(2 * ours("h"))
    part = shapes.tee_section(tf + elastic / 3, settings["bf"], tf, settings["tw"], 0, 1)
    assert ours("rT_top") == pytest.approx(analysed(part, 10).get_rc()[1])


def test_turning_a_section_over_exchanges_its_sides():
    up, down = (derived(SECTIONS[f"plastic axis in {side}"]) for side in ("top", "bottom"))
    for name in ("rT", "hc", "hp", "Wx", "Iy", "y"):
        assert up(f"{name}_top") == pytest.approx(down(f"{name}_bottom"))
    assert up("beta_mono") == pytest.approx(-down("beta_mono"))
    assert up("width") == down("width") == 400


def test_fillets_shorten_the_compressed_web():
    ours = derived(SECTIONS["I"] | {"h": 350})
    assert [ours(name) for name in ("hc_top", "hc_bottom", "hp_top", "hp_bottom")] == [350] * 4


@pytest.mark.parametrize(
    ("name", "flats"),
    [("tube", (182, 102)), ("round corners", (140, 60)), ("welded box", (376, 234))],
)
def test_flat_walls_of_a_box(name, flats):
    ours = derived(SECTIONS[name])
    assert (ours("h"), ours("b_flat")) == flats


def test_an_i_must_say_how_it_was_made():
    assert np.isnan(derived(SECTIONS["I"])("fabrication"))


@pytest.mark.parametrize("family", ["IPE", "HEA", "HEM"])
def test_european_rows_match_finite_elements_with_fillets(family):
    row = section_of(shipped_rows(family)[9]).settings
    d, bf, tf, tw, h = (row[key] for key in ("d", "bf", "tf", "tw", "h"))
    mesh = analysed(shapes.i_section(d, bf, tf, tw, (d - 2 * tf - h) / 2, 12))
    exact = [mesh.get_area(), *mesh.get_ic()[:2], *mesh.get_s()]
    assert [row[key] for key in ("A", "Ix", "Iy", "Zx", "Zy")] == pytest.approx(exact, rel=2e-3)
    # Mills' tables use these same two approximations.
    assert (row["J"], row["Cw"]) == pytest.approx((mesh.get_j(), mesh.get_gamma()), rel=0.05)


def member_with(settings):
    section = {k: v if isinstance(v, str) else f"{v} mm" for k, v in settings.items()}
    material = {"kind": "steel", "fy": "250 MPa"}
    return {"material": material, "section": section, "length": "3 m", "forces": {"N": "1 kN"}}


@pytest.mark.parametrize("settings", SECTIONS.values(), ids=SECTIONS)
def test_every_sound_shape_is_accepted(settings):
    assert load_member(member_with(settings)).settings["shape"] == settings["shape"]


@pytest.mark.parametrize(
    ("name", "change", "field"),
    [
        ("I", {"d": 100, "bf": 400}, "section"),
        ("tube", {"b": 300}, "section"),
        ("tube", {"tw": 60}, "section.tw"),
        ("tube", {"t": 6}, "section.t"),
        ("tube", {"corner_radius": 60}, "section.corner_radius"),
        ("tube", {"tf": 45, "tw": 45}, "section"),
        ("pipe", {"t": 84}, "section.t"),
        ("equal angle", {"t": 100}, "section.t"),
        ("wide tee", {"tf": 130}, "section.tf"),
        ("plastic axis in web", {"tf_bottom": 200}, "section.tf_bottom"),
        ("I", {"Cw": "0"}, "section.Cw"),
        ("deep channel", {"x0": 200}, "section.x0"),
    ],
)
def test_impossible_shapes_are_refused(name, change, field):
    with pytest.raises(InputError) as caught:
        load_member(member_with(SECTIONS[name] | change))
    assert caught.value.field == field
