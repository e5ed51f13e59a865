"""What a member file says that is used as it stands, but is likely a slip."""

import pytest

import crosscode

PLATES = {"shape": "I", "fabrication": "rolled", "d": "313 mm", "bf": "166 mm"}
PLATES |= {"tf": "11.2 mm", "tw": "6.6 mm"}  # those of a W310x44.5


def warnings(**changed):
    member = {"material": "A572-50", "section": "W310x44.5", "length": "3 m"}
    member |= {"forces": {"N": "-100 kN"}} | changed
    page = " ".join(crosscode.compare(member, "AISC").render().split())
    return page.partition("Check the member file")[2]


@pytest.mark.parametrize(
    ("changed", "digits"),
    [
        ({"forces": {"N": "-1.200 kN"}}, "1200"),
        ({"forces": {"Mx": ["0", "12.500 kgf*m"]}}, "12500"),
        ({"bracing": {"Lb": "1.500 mm"}}, "1500"),
    ],
)
def test_a_point_that_may_group_thousands(changed, digits):
    assert f"if it groups thousands, write {digits}" in warnings(**changed)


@pytest.mark.parametrize("typed", ["-1.2 kN", "-0.250 kN", "-1.125 kN", "-1200.500 kN"])
def test_a_point_that_is_plainly_a_decimal_one(typed):
    assert not warnings(forces={"N": typed}, bracing={"Lb": "1.500 m"})


def test_a_strength_above_that_of_the_grade_beside_it():
    assert "1.39 times that of A36" in warnings(material={"grade": "A36", "fy": "345 MPa"})
    assert not warnings(material={"grade": "A36", "fy": "250 MPa"})
    assert not warnings(material={"grade": "A572-50", "fy": "250 MPa"})


def test_a_label_that_names_another_section():
    assert "'W200x15' is only a label" in warnings(section=PLATES | {"name": "W200x15"})
    for name in ("W310x44.5", "Beam V1", "W"):
        assert not warnings(section=PLATES | {"name": name})


def test_what_a_catalogue_supplies_is_not_said_to_be_given_in_vain():
    tube = {"material": "A500-C", "length": "3 m", "forces": {"N": "-100 kN"}}
    assert crosscode.compare(tube | {"section": "HSS4x4x1/4"}, "AISC")[0].unread == ()
    typed = {"name": "HSS4x4x1/4", "wall_share": 0.9}
    assert crosscode.compare(tube | {"section": typed}, "AISC")[0].unread == ("section.wall_share",)
