"""The shipped tables, names as people type them, and steel grades."""

import subprocess
import sys

import numpy as np
import pytest

from crosscode import InputError, compare, load_member
from crosscode.errors import Place
from crosscode.language.vocabulary import vocabulary
from crosscode.member.consistency import evaluate_settings
from crosscode.member.materials import grades
from crosscode.member.sections.candidates import candidates_from
from crosscode.member.sections.catalogue import Catalogue
from crosscode.read.quantity import as_quantity

FAMILIES = Catalogue().family_names()
TAPERED = ("S", "ST", "C", "MC", "UPN")
KSI = 6.894757


def member(section, material="A36M", **more):
    forces = {"N": "-100 kN"}
    return {"material": material, "section": section, "length": "3 m", "forces": forces, **more}


def refusal(*args, **more):
    with pytest.raises(InputError) as caught:
        load_member(member(*args, **more))
    return str(caught.value)


@pytest.mark.parametrize("family", FAMILIES)
def test_every_row_agrees_with_its_own_geometry(family):
    candidates, faults = candidates_from(Catalogue().family(family))
    assert not faults
    rows, inputs = [each.section.settings for each in candidates], vocabulary().inputs
    listed = evaluate_settings(*rows)
    plates = evaluate_settings(
        *({k: v for k, v in r.items() if not inputs[k].agrees} for r in rows)
    )

    def of(name, evaluation=listed):
        return evaluation.on_rows(name).numbers

    # Fillets add a little; a tapered flange takes from the weak axis.
    most = 1.12 if family == "M" else 1.07
    for name in (
        "A",
        "Ix",
        "Wx",
        "Zx",
        "rx",
        "y_top",
        "Iy",
        "Wy",
        "Zy",
        "ry",
        "Cw",
        "x_back",
        "x0",
    ):
        least = 0.74 if family in TAPERED and name[-1] in "ywk0" else 0.95
        assert (least * of(name, plates) <= of(name)).all(), name
        assert (of(name) <= most * of(name, plates)).all(), name
    for axis in "xy":
        assert of(f"r{axis}") == pytest.approx(np.sqrt(of(f"I{axis}") / of("A")), rel=0.016)
    assert of("Wx") == pytest.approx(of("Ix") / np.maximum(of("y_top"), of("y_bottom")), rel=0.025)
    masses = np.array([each.mass for each in candidates])
    nominal_wall = 1.07 if "wall" in candidates[0].row.table else 1
    assert masses == pytest.approx(of("A") * 7850e-6 * nominal_wall, rel=0.08)


@pytest.mark.parametrize("family", FAMILIES)
def test_every_name_finds_its_own_row(family):
    catalogue = Catalogue()
    for row in catalogue.family(family):
        assert all(catalogue.find(name, Place("test")) == (row, True) for name in row.names)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("W14X90", "W360X134"),
        ("w 14 × 90", "W360X134"),
        ("W 310 x 21,0", "W310X21"),
        ("W-310*44.50", "W310X44.5"),
        ("W 150 x 22,5 (H)", "W150X22.5"),
        ("W 610 x 195,0*", "W610X195"),
        ("HP 250 x 62,0 kg/m", "HP250X62"),
        ("IPE 300", "IPE300"),
        ("HE 180 A", "HEA180"),
        ("he300b", "HEB300"),
        ("HE-B 300", "HEB300"),
        ("HE 300-M", "HEM300"),
        ("C15X33.9", "C380X50.4"),
        ("L 3 1/2 x 3 x 3/8", "L89X76X9.5"),
        ("L3½x3x⅜", "L89X76X9.5"),
        ("HSS6x4x.25", "HSS152.4X101.6X6.4"),
        ("HSS 16 x 0.312", "HSS406.4X7.9"),
        ("pipe 3-1/2 std", "Pipe3-1/2STD"),
    ],
)
def test_names_as_people_type_them(typed, name):
    assert load_member(member(typed)).section.name == name


@pytest.mark.parametrize(
    ("typed", "name"),
    [("W 360 x 44,6", "W360X44"), ("W310x45", "W310X44.5"), ("W310x118", "W310X117")],
)
def test_another_rounding_of_the_mass_matches_and_says_so(typed, name):
    said = load_member(member(typed)).assumptions[0]
    assert said.value == name
    assert f"taken for {typed}" in said.text


@pytest.mark.parametrize(
    ("typed", "nearest"),
    [
        ("W610x91", "W610X92"),  # another section, 1 kg/m away
        ("W14x90.5", "W14X90"),
        ("W150x13.2", "W150X13"),  # between two sections
        ("HE 310 B", "HEB320"),
        ("IPE", "IPE80"),
        ("W310", "W310X21"),
        ("UC 203x203x47", "UC 203x203x46"),
        ("203x203x46", "UC 203x203x46"),
        ("UB 356x171", "UB 356x171x45"),
        ("2L4x4x0.55", "2L4X4X1/2"),
    ],
)
def test_an_unknown_name_gets_the_nearest(typed, nearest):
    assert nearest in refusal(typed).partition("the nearest are")[2]


def test_h_is_the_depth_between_fillets():
    assert load_member(member("IPE300")).settings["h"] == 248.6
    settings = load_member(member("W14x90")).settings
    assert settings["h"] / settings["tw"] == pytest.approx(25.9, abs=0.02)


def test_a_tube_has_its_design_wall():
    assert load_member(member("HSS6x4x1/4")).settings["tw"] == pytest.approx(0.233 * 25.4)


def test_results_name_the_table():
    comparison = compare(member("W12x30"), "nbr8800:1986")
    table = "AISC Shapes Database v15.0"
    assert comparison.to_dict()["section"] == {"name": "W310X44.5", "table": table}
    assert f"section = W310X44.5: W12X30 from {table}" in comparison.render()


def test_keys_add_to_a_row_but_cannot_resize_it():
    loaded = load_member(member({"name": "W310x44.5", "An": "50 cm2", "J": "19.9 cm4"}))
    assert (loaded.settings["An"], loaded.settings["J"]) == (5000, 199_000)
    assert "J from the member file" in loaded.assumptions[0].text
    assert "section.tf: is fixed by the name" in refusal({"name": "W310x44.5", "tf": "9 mm"})
    assert "section.An" in refusal({"name": "W310x44.5", "An": "60 cm2"})


def test_beside_a_shape_the_name_is_only_a_label():
    loaded = load_member(member({"name": "W310x44.5", "shape": "round", "d": "50 mm"}))
    assert (loaded.settings["d"], loaded.section.table) == (50, None)


@pytest.mark.parametrize(
    "typed", ["I 500x250x16x6.3", "VS 500 × 250 × 16 × 6,3", "PS50x25x1.6x.63 cm"]
)
def test_a_welded_section_in_one_string(typed):
    settings = load_member(member(typed)).settings
    found = [settings[key] for key in ("shape", "fabrication", "d", "bf", "tf", "tw")]
    assert found == ["I", "welded", 500, 250, 16, 6.3]


def test_welded_names_that_could_mislead_are_refused():
    assert load_member(member("box 400x300x12x12")).settings["fabrication"] == "welded"
    assert "exchange the last two" in refusal("I 400x200x8x13")
    assert "by its plates" in refusal("VS 500x86")


def test_a_name_reads_one_row_and_no_pandas():
    script = (
        "import sys, crosscode; from crosscode.member.sections.shipped_tables import _row;"
        f"crosscode.load_member({member('IPE300')});"
        "print(_row.cache_info().currsize, 'pandas' in sys.modules)"
    )
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert ran.stdout.split() == ["1", "False"]


@pytest.mark.parametrize(
    ("grade", "section", "fy", "fu"),
    [
        ("ASTM A572 Gr. 50", "W14x90", 50 * KSI, 65 * KSI),
        ("a572 grau 50", "W14x90", 50 * KSI, 65 * KSI),
        ("MR 250", "W14x90", 250, 400),
        ("CSA G40.21 350W", "W14x90", 350, 450),
        ("S355J2", "HEM400", 355, 490),  # a flange of exactly 40 mm
        ("S355", "I 900x400x41x20", 335, 470),
        ("S355", {"shape": "round", "d": "50 mm"}, 335, 470),
        ("S355", {"shape": "rectangle", "d": "200 mm", "b": "20 mm"}, 355, 490),
        ("S355 EN 10025", "HEB300", 345, 470),
        ("A500 Grade C", "HSS6x4x1/4", 50 * KSI, 62 * KSI),
        ("A500 Grade C", "HSS16x0.312", 46 * KSI, 62 * KSI),
    ],
)
def test_a_grade_gives_the_strengths_and_says_so(grade, section, fy, fu):
    loaded = load_member(member(section, {"kind": "steel", "grade": grade}))
    assert (loaded.settings["fy"], loaded.settings["fu"]) == pytest.approx((fy, fu))
    assert {"fy", "fu"} <= {said.name for said in loaded.assumptions}


def test_a_given_strength_wins_over_the_grade():
    loaded = load_member(member("IPE300", {"grade": "S355", "fy": "340 MPa"}))
    assert (loaded.settings["fy"], loaded.settings["fu"]) == (340, 490)
    assert "fy" not in {said.name for said in loaded.assumptions}


def test_a_grade_is_never_guessed_or_stretched():
    assert "did you mean 'S355'" in refusal("IPE300", "S3555")
    assert "unknown steel grade" in refusal("IPE300", "A572")
    assert "give fy and fu" in refusal("W14x730", "S355")
    assert "give fy and fu" in refusal("W14x90", "A500-C")


def test_grades_weaken_with_thickness_and_yield_before_they_break():
    for grade in grades().values():
        for row in grade.rows:
            row.allow_only(["shape", "fabrication", "up_to", "grade", "fy", "fu"])
        rows = [row for row in grade.rows if "fy" in row]
        for row in rows:
            assert 200 < as_quantity(row["fy"], "MPa") < as_quantity(row["fu"], "MPa") < 700
        steps = [
            (as_quantity(row["up_to"], "mm"), -as_quantity(row["fy"], "MPa"))
            for row in rows
            if "up_to" in row
        ]
        assert all(list(column) == sorted(column) for column in zip(*steps, strict=True))
