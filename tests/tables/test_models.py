"""Whole models as programs export them, against member files typed with what each means."""

import pandas as pd
import pytest

import crosscode
from crosscode import InputError
from tests.support import write
from tests.tables.support import CODE, FOR_ALL, SAP, errors, kilonewton_metres, notes, read

STEEL = {"section": "W250x73", "fy": "345 MPa"}
TUBE = "Shape=Box/Tube t3=20 t2=10 tf=1,125 tw=0,8"
BOX = {"shape": "box", "d": "200 mm", "b": "100 mm", "tf": "11.25 mm", "tw": "8 mm"}
MODEL = """File frame.s2k was saved

TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   CurrUnits="KN, cm, C"

TABLE:  "ELEMENT FORCES - FRAMES"
   Frame=1   Station=0   OutputCase="U 1"   CaseType=Combination   P=-100   V2=0   V3=0 _
        T=0   M2=0   M3=1000
   Frame=1   Station=400   OutputCase="U 1"   CaseType=Combination P=-100 V2=0 V3=0 T=0 M2=0 M3=1000

TABLE:  "FRAME SECTION ASSIGNMENTS"
   Frame=1   AnalSect=Own   MatProp={assigned}

TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
   SectionName=Own   Material=Aço   {section}

TABLE:  "MATERIAL PROPERTIES 01 - GENERAL"
   Material=Aço   Type=Steel
   Material=Mild   Type=Steel
   Material=C30   Type=Concrete

TABLE:  "MATERIAL PROPERTIES 03A - STEEL DATA"
   Material=Aço   Fy=34,5   Fu=45   EffFy=38
   Material=Mild   Fy=25   Fu=40   EffFy=28

TABLE:  "OVERWRITES - STEEL DESIGN - AISC 360-16"
   Frame=1   DesignSect="Program Determined"   XLMajor="Program Determined"   {overwrites}

END TABLE DATA
"""


def typed(section="W250x73", fy=345, length=4, N=-100, Mx=(10, 10), My=(0, 0), **others):
    forces = {"N": f"{N} kN", "Mx": kilonewton_metres(*Mx), "My": kilonewton_metres(*My)}
    material = {"kind": "steel", "fy": f"{fy} MPa", "fu": "450 MPa"}
    member = {"material": material, "section": section, "length": f"{length} m", "forces": forces}
    return pytest.approx(crosscode.compare(member | others, CODE)[0].utilization)


def model(folder, section=TUBE, assigned="Default", overwrites="Fy=0", **settings):
    text = MODEL.format(section=section, assigned=assigned, overwrites=overwrites)
    path, settings = write(folder, text, "m.s2k"), {"fabrication": "welded", **settings}
    return crosscode.check_table(path, CODE, settings=settings).iloc[0]


def welded(shape, **sizes):
    return {"shape": shape, "fabrication": "welded", **{k: f"{v} mm" for k, v in sizes.items()}}


WELDED = BOX | {"fabrication": "welded"}


@pytest.mark.parametrize(
    ("section", "meant"),
    [
        (TUBE, WELDED),
        ("Shape=Pipe t3=20 tw=0,8", welded("pipe", d=200, t=8)),
        ("Shape=Channel t3=25 t2=9 tf=1,4 tw=0,8", welded("channel", d=250, bf=90, tf=14, tw=8)),
        ("Shape=Tee t3=15 t2=20 tf=1,6 tw=1,2", welded("tee", d=150, bf=200, tf=16, tw=12)),
        (
            'Shape="Double Angle" t3=15 t2=21 tf=1,2 tw=1,2 dis=1',
            welded("double_angle", d=150, b=100, t=12, gap=10),
        ),
    ],
)
def test_a_model_brings_sections_materials_and_lengths(tmp_path, section, meant):
    assert model(tmp_path, section)["utilization"] == typed(meant)


def test_the_weaker_steel_holds(tmp_path):
    mild = typed(WELDED, fy=250)
    assert model(tmp_path, assigned="Mild")["utilization"] == mild
    assert model(tmp_path, assigned="Mild", grade="A572-50")["utilization"] == mild
    assert model(tmp_path, overwrites="Fy=25")["utilization"] == mild
    assert model(tmp_path, fy="250 MPa")["utilization"] == mild


@pytest.mark.parametrize("name", ["300", "Grade300", "300PLUS"])
def test_a_material_named_like_an_australian_grade_keeps_its_strength(tmp_path, name):
    text = MODEL.replace("Aço", name).format(section=TUBE, assigned="Default", overwrites="Fy=0")
    path = write(tmp_path, text, "m.s2k")
    found = crosscode.check_table(path, CODE, settings={"fabrication": "welded"})
    assert found["utilization"][0] == typed(WELDED)


def test_what_a_model_cannot_give_is_refused_by_its_cause(tmp_path):
    assert "Concrete" in model(tmp_path, assigned="C30", grade="S355")["reason"]
    assert "General" in model(tmp_path, "Shape=General t3=20 t2=10 Area=40")["reason"]
    assert "strong axis" in model(tmp_path, "Shape=Box/Tube t3=10 t2=20 tf=1 tw=1")["reason"]
    bare = MODEL.replace("Frame=1   St", "St").replace("{section}", TUBE)
    with pytest.raises(InputError, match="no table of forces"):
        crosscode.check_table(write(tmp_path, bare, "m.s2k"), CODE)
    with pytest.raises(InputError, match="cut short"):
        crosscode.check_table(write(tmp_path, MODEL[:-20], "m.s2k"), CODE)


def test_a_factor_under_a_title_that_is_not_read_is_a_condition(tmp_path):
    assert "K2z is not read" in model(tmp_path, overwrites="K2z=2")["reason"]
    assert "(--ignore)" in model(tmp_path, overwrites="K2z=2")["conditions"]
    for harmless in ("K2z=1", "K2z=0", "K2Minor=1,5"):
        assert "--ignore" not in str(model(tmp_path, overwrites=harmless)["conditions"])


def test_overwrites_shorten_only_what_they_name(tmp_path):
    section = 'Shape="I/Wide Flange" t3=30 t2=12 tf=1 tw=0,6'
    bracing = {"Lx": "4 m", "Ly": "2 m", "Lz": "4 m", "Lb": "4 m"}
    found = model(tmp_path, section, overwrites="XLMinor=0,5 XLLTB=0")
    assert found["utilization"] == typed("I 300x120x10x6", bracing=bracing)
    assert "--ignore" in model(tmp_path, overwrites="B2Major=1,3")["conditions"]


PARTS = """Table:  Element Forces - Frames, Part 1 of 2

  Frame  Station  OutputCase       P      V2      V3
               m                  KN      KN      KN

      1        0           U    -100       0       0
      1        4           U    -100       0       0

Table:  Element Forces - Frames, Part 2 of 2

  Frame  Station  OutputCase      M2      M3
               m                KN-m    KN-m

      1        0           U       0      10
      1        4           U       0      10
"""


def test_a_table_in_parts(tmp_path):
    assert read(tmp_path, PARTS).loc["1", "utilization"] == typed()
    with pytest.raises(InputError, match="does not continue row 7"):
        read(tmp_path, PARTS.replace("4           U       0", "3           U       0"))
    with pytest.raises(InputError, match="in 3 parts"):
        read(tmp_path, PARTS.replace("of 2", "of 3"))


def test_a_spectrum_takes_every_sign(tmp_path):
    rows = [f"1,{x},D,LinStatic,-100,0,0,-5,20" for x in (0, 4)]
    rows += [f"1,{x},E,LinRespSpec,300,0,0,10,30" for x in (0, 4)]
    lines = " / ".join([SAP, *rows])
    found = read(tmp_path, lines, loads={"D": "dead", "E": "seismic"})
    assert found.loc["1", "utilization"] == typed(N=-420, Mx=(54, 54), My=(-16, -16))
    alone = read(tmp_path, lines, combinations="E")
    assert alone.loc["1", "utilization"] == typed(N=-300, Mx=(30, 30), My=(10, 10))


ETABS = "UniqueName,{},Station,P,V2,V3,M2,M3"
UNITS = "{},,m,kN,kN,kN,kN-m,kN-m"


def test_stations_that_may_stop_short_leave_the_length_open(tmp_path):
    lines = f"{ETABS.format('Combo')} / {UNITS.format('')}"
    lines += " / 1,U,0.2,-100,0,0,0,10 / 1,U,3.8,-100,0,0,0,10"
    found = read(tmp_path, lines, settings=STEEL).loc["1"]
    assert found["utilization"] == typed() and "length" in found["conditions"]
    assert not read(tmp_path, lines).loc["1", "conditions"]


def test_design_forces_beside_element_forces(tmp_path):
    sheets = {
        "Element": [ETABS.format("Output Case,Case Type"), UNITS.format(",")],
        "Design": [ETABS.format("Combo"), UNITS.format("")],
    }
    sheets["Element"] += [f"1,U,Combination,{x},-50,0,0,0,10" for x in (0, 4)]
    sheets["Design"] += [f"1,U,{x},-100,0,0,0,10" for x in (0, 4)]
    with pd.ExcelWriter(tmp_path / "m.xlsx", engine="xlsxwriter") as book:
        for name, lines in sheets.items():
            frame = pd.DataFrame([line.split(",") for line in lines])
            frame.to_excel(book, sheet_name=name, header=False, index=False)
    found = crosscode.check_table(tmp_path / "m.xlsx", CODE, settings=FOR_ALL)
    assert found["utilization"][0] == typed()


def test_staad_along_the_member_in_its_own_units(tmp_path):
    lines = "Beam,L/C,Dist m,Fx Mton,Fy kg,Fz kg,Mx kg-m,My kg-m,Mz MTon-m"
    found = read(tmp_path, f"{lines} / 1,1 U,0,10,0,0,0,0,-1 / ,,4,10,0,0,0,0,-1", settings=STEEL)
    assert found.loc["1", "utilization"] == typed(N=-98.0665, Mx=(9.80665, 9.80665))


ROBOT = "Barra/Nó/Caso;FX (kN);FZ (kN);MY (kNm)"


def test_robot_and_its_compound_cell(tmp_path):
    rows = ["2/7460/101 (C);1 100,0;0,0;10,0", "2/7460/1;9,0;0,0;0,0"]
    rows += ["2/7461/101 (C);1 100,0;0,0;10,0", "2/7461/1;9,0;0,0;0,0"]
    found = read(tmp_path, " / ".join([ROBOT, *rows]))
    assert found.loc["2", "utilization"] == typed(N=-1100) and "rows: 1." in notes(found)
    sides = [f"2/{node}/ELU{side}" for node in (1, 2) for side in ("+;100;0;0", "-;0;0;-10")]
    assert read(tmp_path, " / ".join([ROBOT, *sides])).loc["2", "utilization"] == typed()


def elements(*ends):
    rows = (
        f"{name},{x},U,Combination,-100,5,0,0,{moment}"
        for name, *moments in ends
        for x, moment in zip((0, 4), moments, strict=True)
    )
    return " / ".join([SAP, *rows])


JOINS = "Frame,whole member / 1,C1 / 2,C1"


def test_elements_buckle_as_one_member(tmp_path):
    lines = elements((1, 40, 20), (3, 40, 20), (2, 20, 0))
    found = read(tmp_path, lines, JOINS, STEEL)
    assert list(found.index) == ["C1", "3"] and not found["conditions"].any()
    assert list(found["utilization"]) == [typed(length=8, Mx=(40, 0)), typed(Mx=(40, 20))]
    own = "Frame,whole member,Ky / 1,C1, / 2,C1, / C1,,0.5"
    braced = typed(length=8, Mx=(40, 0), bracing={"Ky": 0.5})
    assert read(tmp_path, lines, own, STEEL).loc["C1", "utilization"] == braced


def test_elements_with_end_moments_or_end_actions(tmp_path):
    whole = typed(length=8, Mx=(40, 0))
    lines = "member,whole member,N [kN],Mx_a [kN*m],Mx_b [kN*m] / 1,1,-100,40,20 / 2,1,-100,20,0"
    assert read(tmp_path, lines).loc["1", "utilization"] == whole
    lines = "Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kN-m,My kN-m,Mz kN-m / 1,U,1,100,-5,0,0,0,-40"
    lines += " / ,,2,-100,5,0,0,0,20 / 2,U,2,100,-5,0,0,0,-20 / ,,3,-100,5,0,0,0,0"
    found = read(tmp_path, lines, JOINS.replace("Frame", "Beam"))
    assert found.loc["C1", "utilization"] == whole


def test_elements_that_cannot_be_joined_surely(tmp_path):
    turned = read(tmp_path, elements((2, 20, 0), (1, 40, 20)), JOINS)
    assert "whole_member" in turned.loc["C1", "conditions"]
    assert "too short" in read(tmp_path, elements((1, 40, 20)), JOINS).loc["C1", "reason"]
    lines = elements((1, 40, 20), (2, 20, 0))
    unlike = "Frame,whole member,section / 1,C1,W250x73 / 2,C1,W200x46.1"
    assert "differs between" in read(tmp_path, lines, unlike).loc["C1", "reason"]
    assert errors(read(tmp_path, lines.replace("2,4,U,Combination,-100", "2,4,U,,x"), JOINS)) == [
        "C1"
    ]
    more = f"{lines} / 1,0,V,Combination,-9,0,0,0,0 / 1,4,V,Combination,-9,0,0,0,0"
    assert "no rows under this load" in read(tmp_path, more, JOINS).loc["C1", "reason"]
