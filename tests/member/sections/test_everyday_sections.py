"""British and European sections, tubes and double angles: their names and their properties."""

import pytest

import crosscode
from crosscode import InputError, load_member
from crosscode.member.sections.shipped_tables import shipped_rows
from tests.support import write

INCH = 25.4
CM = {"A": 1e2, "Ix": 1e4, "Iy": 1e4, "Wx": 1e3, "Wy": 1e3, "Zx": 1e3, "J": 1e4, "r_min": 10}


def member(section, **more):
    forces = {"N": "-100 kN"}
    return {"material": "S355J2H", "section": section, "length": "2 m", "forces": forces, **more}


def settings(section):
    return load_member(member(section)).settings


def refusal(section):
    with pytest.raises(InputError) as caught:
        load_member(member(section))
    return str(caught.value)


SPELLINGS = {
    "UB 356x171x51": ["356x171x51 UB", "UKB356X171X51", "356 x 171 UB 51", "356×171×51 UKB"],
    "UB 533x165x74": ["UB 533x165x75"],
    "UC 203x203x46": ["203x203x46UC", "ukc 203x203x46", "UC203x203x46.1"],
    "UPN 200": ["UPN200", "UNP 200", "upn-200"],
    "L 100x100x10": ["L100x10", "100x100x10 RSA", "L 100/10", "UKA100X100X10.0"],
    "L203X203X19": ["L 203x203x19"],
    "SHS 150x150x6.3": ["150x150x6.3 SHS", "SHS150x6,3", "SHS150/150/6.3"],
    "SHS 150x150x6.3 hot": ["HFSHS 150x150x6.3", "150x150x6.3 SHS (HF)", "SHHF150X150X6.3"],
    "CHS 168.3x6.3": ["168.3x6.3 CHS", "CHS Ø168,3 x 6,3"],
    "HSS203.2X203.2X12.7": ["HSS 203x203x13"],
    "2L102X102X12.7": ["2L4x4x1/2", "2 L 4 x 4 x ½", "2L4x4x1/2LLBB"],
    "2L4X3-1/2X3/8X3/4SLBB": ["2L4x3.5x0.375x0.75 SLBB"],
    "2L 150x100x10x12 LLBB": ["2xL150x100x10x12LLBB"],
    "2L 100x100x10": ["2L100x10"],
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_names_as_engineers_type_them(name):
    for typed in (name, *SPELLINGS[name]):
        assert load_member(member(typed)).section.name == name, typed


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        # SCI P363, Steel building design: design data.
        ("UB 356x171x51", {"A": 64.9, "Iy": 968, "Zx": 896, "J": 23.8}),
        ("UC 305x305x97", {"A": 123, "Ix": 22200, "Iy": 7308}),
        ("SHS 150x150x6.3 hot", {"A": 35.8, "Zx": 192}),
        # JRC (2015), Design of steel buildings, ch. 1.
        ("RHS 200x150x8 HF", {"A": 52.75, "Zx": 358.8}),
        # Recalled from the tables of EN 10219-2, DIN 1026-1 and EN 10056-1.
        ("RHS 200x100x8", {"A": 43.2, "Ix": 2091, "Iy": 705, "Zx": 267}),
        ("SHS 200x200x12.5", {"A": 87.0, "Ix": 4859, "Zx": 594}),
        ("UPN 200", {"A": 32.2, "Ix": 1910, "Iy": 148, "Wy": 27.0, "Zx": 228}),
        ("L 100x100x10", {"A": 19.2, "Ix": 177, "Wx": 24.6, "r_min": 1.95}),
    ],
)
def test_properties_match_printed_tables(name, printed):
    found = crosscode.sections(name)[0]
    assert {key: found[key] / CM[key] for key in printed} == pytest.approx(printed, rel=0.008)


@pytest.mark.parametrize("family", ["UB", "UC"])
def test_a_british_section_weighs_what_its_name_says(family):
    for row in shipped_rows(family):
        assert row.mass == pytest.approx(float(row.name.rpartition("x")[2]), rel=0.012, abs=0.75)


@pytest.mark.parametrize(
    ("name", "area", "rx", "ry"),
    [  # AISC Shapes Database v15.0, in inches
        ("2L4x4x1/2", 7.5, 1.21, 1.69),
        ("2L4x4x1/2x3/8", 7.5, 1.21, 1.83),
        ("2L4x3-1/2x3/8x3/4LLBB", 5.36, 1.25, 1.69),
        ("2L4x3-1/2x3/8SLBB", 5.36, 1.05, 1.73),
    ],
)
def test_a_double_angle_is_composed_from_one(name, area, rx, ry):
    found = crosscode.sections(name)[0]
    ours = found["A"] / INCH**2, found["rx"] / INCH, found["ry"] / INCH
    assert ours == pytest.approx((area, rx, ry), rel=0.006)


def test_a_gap_may_stand_in_the_name_or_beside_it():
    assert settings({"name": "2L 100x100x10", "gap": "12 mm"}) == settings("2L 100x100x10x12")


def test_a_square_tube_may_give_one_rounded_second_moment():
    assert settings({"name": "SHS 150x150x6.3 hot", "Ix": "1220 cm4"})["Ix"] == 1220e4


def test_a_seam_does_not_give_a_tube_square_corners():
    assert "even with a welded seam" in refusal({"name": "SHS 150x6.3", "fabrication": "welded"})


def test_a_tube_is_cold_formed_unless_it_is_said_to_be_hot():
    def squash_load(section):
        result = crosscode.compare(member(section, length="1 mm"), "aisc360-lrfd:2022")[0]
        return 100 / result.checks["compression"].utilization / 0.9

    # 43.2 and 44.8 cm2, in EN 10219-2 and EN 10210-2.
    for finish, area in (({}, 43.2), ({"finish": "cold"}, 43.2), ({"finish": "hot"}, 44.8)):
        found = squash_load({"name": "RHS 200x100x8", **finish})
        assert found == pytest.approx(35.5 * area, rel=2e-3)


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("SHS 75x75x3.6", {"d": 75, "b": 75, "tf": 3.6}),
        ("RHS 220x120x7.1 CF", {"d": 220, "b": 120, "tw": 7.1, "section.finish": "cold"}),
        ("165.1x5.4 CHS", {"shape": "pipe", "d": 165.1, "t": 5.4}),
        ("HSS 22x22x1/2", {"d": 22 * INCH, "tf": 0.93 * 12.7}),
        ("HSS 150x150x6", {"d": 150, "tf": 0.93 * 6}),
        ("HSS 25x25x1.2 mm", {"d": 25}),
    ],
)
def test_a_tube_in_no_table_is_read_as_its_dimensions(name, sizes):
    loaded = load_member(member(name))
    assert {key: loaded.settings[key] for key in sizes} == pytest.approx(sizes)
    assert loaded.section.table is None
    assert "read as its dimensions" in loaded.assumptions[0].text


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("VS 500x86", "give it by its plates"),
        ("200x75x23 PFC", "give `shape: channel` with fabrication, d, bf, tf, tw"),
        ("310UB44", "the nearest are 310UB46.2"),
        ("UC 203x203", "the nearest are UC 203x203x46"),
        ("77x77x5SHS AU", "the nearest are 75x75x5SHS AU"),
        ("100x100x10 EA", "thinner than its name"),
        ("2L4x3x3/8", "needs LLBB or SLBB"),
        ("RHS 100x200x8", "short side first"),
        ("RHS 200x100", "by its sides and wall"),
        ("SHS 150x150", "by its sides and wall"),
        ("CHS 168x168x6", "by its diameter and wall"),
        ("HSS 25x25x1.2", "cannot tell the unit"),
        ("SHS 4x4x1/4", "cannot tell the unit"),
        ("SHS 150x150x6.3 HF CF", "by its sides and wall"),
        ("L 65x65x6.9", "the nearest are L 65x65x7"),
    ],
)
def test_a_name_that_could_mislead_is_refused_with_a_way_out(name, said):
    assert said in refusal(name)


@pytest.mark.parametrize("name", ["UC 203x203x47", "UC 203x203", "203x203x46", "UC 203x203x19"])
def test_a_column_is_never_offered_an_angle(name):
    assert "L" not in refusal(name).partition("the nearest are")[2]


def sized(family, section=None, **more):
    strut = {key: value for key, value in member(section, **more).items() if value}
    return crosscode.size(strut, family, codes="aisc360-lrfd:2022", top=1)


@pytest.mark.parametrize(
    "family", ["UB", "UC", "UPN", "UPE", "L-EU", "SHS", "RHS", "CHS", "2L", "2L-EU"]
)
def test_what_size_chooses_can_be_checked_by_its_name(family):
    more = {"connectors": {"count": 4, "fastening": "welds"}} if "2L" in family else {}
    chosen = sized(family, **more)[0].lightest
    again = crosscode.compare(member(chosen.name, **more), "aisc360-lrfd:2022")[0]
    assert again.utilization == pytest.approx(chosen.utilization)


def test_size_takes_the_sizes_of_the_finish_and_passes_over_other_shapes():
    tried = sized("SHS,UC", {"finish": "hot"})[0].tried
    assert {each.name.endswith(" hot") for each in tried if "SHS" in each.name} == {True}
    assert "taken as cold-formed" in sized("SHS").render()


def test_a_finish_for_a_whole_table_is_only_for_its_tubes(tmp_path):
    rows = "member,section,grade,length [m],N [kN]\nA,IPE300,S355,2,-9\nB,RHS 200x100x8,S355,2,-9\n"
    table = write(tmp_path, rows, "members.csv")
    cold, hot = (
        crosscode.check_table(table, "aisc360-lrfd:2022", settings=given)["utilization"]
        for given in ({}, {"finish": "hot"})
    )
    assert hot[0] == cold[0]
    assert hot[1] < cold[1]
