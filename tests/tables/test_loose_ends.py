"""The ends that nothing holds in a SAP2000 model. Frame 1 runs from joint 1 to joint 2, along X."""

import pandas as pd
import pytest

import crosscode
from tests.support import write
from tests.tables.support import CODE, FOR_ALL, notes

PLACES = {1: (0, 0), 2: (4, 0), 3: (8, 0), 4: (4, 3), 5: (4, -3)}
PIN, ROLLER = "U1=Yes U2=Yes U3=Yes", "U1=No U2=Yes U3=Yes"


def model(folder, frames=(), restraints=None, P=-100, M3=10, more="", **options):
    """Checks frames between the joints at PLACES. Only those along X have forces."""
    frames, restraints = [(1, 2), *frames], {1: PIN} if restraints is None else restraints
    tables = {
        "PROGRAM CONTROL": ['ProgramName=SAP2000 CurrUnits="KN, m, C"'],
        "ELEMENT FORCES - FRAMES": [
            f"Frame={number} Station={x} OutputCase=U CaseType=Combination "
            f"P={P} V2=0 V3=0 T=0 M2=0 M3={M3}"
            for number, ends in enumerate(frames, 1)
            for x in (0, 4)
            if max(ends) < 4
        ],
        "CONNECTIVITY - FRAME": [
            f"Frame={number} JointI={i} JointJ={j} IsCurved=No"
            for number, (i, j) in enumerate(frames, 1)
        ],
        "JOINT COORDINATES": [
            f"Joint={name} CoordSys=GLOBAL CoordType=Cartesian XorR={x} Y={y} Z=0"
            for name, (x, y) in PLACES.items()
        ],
        "JOINT RESTRAINT ASSIGNMENTS": [f"Joint={at} {held}" for at, held in restraints.items()],
    }
    text = "".join(
        f'TABLE:  "{title}"\n' + "".join(f"   {line}\n" for line in lines) + "\n"
        for title, lines in tables.items()
        if lines
    )
    path = write(folder, f"File m.s2k was saved\n\n{text}{more}END TABLE DATA\n", "m.s2k")
    settings = {"section": FOR_ALL["section"], "fy": FOR_ALL["fy"]} | options.pop("settings", {})
    return crosscode.check_table(path, CODE, settings=settings, **options)


def asked(found):
    """The keys that the first member's pass depends on."""
    assert found["status"][0] == "pass"
    return [key for key in ("Lx", "Ly", "Lb") if f"({key})" in str(found["conditions"][0])]


@pytest.mark.parametrize(
    "layout",
    [
        {},
        {"frames": [(2, 3)], "restraints": {1: PIN, 3: ROLLER}},
        {"frames": [(2, 4)]},  # an arm, which nothing holds in turn
        {"frames": [(2, 3), (2, 4)], "restraints": {1: PIN, 3: ROLLER}},
        {"restraints": {1: PIN, 2: "U1=No U2=No U3=Yes"}},
        {"restraints": {1: PIN, 2: "U1=Yes U2=No U3=Yes"}},
    ],
)
def test_a_free_end_or_a_divided_member_asks_for_the_lengths(tmp_path, layout):
    assert asked(model(tmp_path, **layout)) == ["Lx", "Ly", "Lb"]
    stated = dict.fromkeys(("Lx", "Ly", "Lb"), "8 m")
    assert asked(model(tmp_path, **layout, settings=stated)) == []


@pytest.mark.parametrize(
    "layout",
    [
        {"restraints": {1: PIN, 2: ROLLER}},
        {"restraints": {1: "U1=Yes U2=No U3=Yes", 2: "U1=No U2=No U3=Yes"}},  # a plane model
        {"restraints": {}},  # which were not exported
        {"frames": [(2, 4)], "restraints": {1: PIN, 4: PIN}},
        {"frames": [(5, 4)]},  # a girder with no joint of its own there
        {"more": 'TABLE:  "CONNECTIVITY - AREA"\n   Area=1 Joint1=4 Joint2=2 Joint3=3\n\n'},
        {"more": 'TABLE:  "JOINT CONSTRAINT ASSIGNMENTS"\n   Joint=2 Constraint=D1\n\n'},
    ],
)
def test_an_end_that_something_holds_asks_for_nothing(tmp_path, layout):
    found = model(tmp_path, **layout)
    assert asked(found) == []
    assert "JOINT" not in notes(found)


def test_only_the_lengths_that_bear_on_the_forces_are_asked_for(tmp_path):
    assert asked(model(tmp_path, M3=0)) == ["Lx", "Ly"]
    assert asked(model(tmp_path, P=100)) == ["Lb"]
    assert asked(model(tmp_path, P=100, M3=0)) == []


def test_a_joint_between_joined_elements_is_no_end(tmp_path):
    members = pd.DataFrame({"member": ["1", "2"], "whole_member": "B"})
    joined = {"frames": [(2, 3)], "members": members}
    assert asked(model(tmp_path, restraints={1: PIN, 3: ROLLER}, **joined)) == []
    assert asked(model(tmp_path, **joined)) == ["Lx", "Ly", "Lb"]
