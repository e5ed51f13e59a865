"""What a table leaves open. Each reading is held to a member file that states it."""

import numpy as np
import pandas as pd
import pytest

import crosscode
from crosscode import InputError
from crosscode.read.grid import frames
from tests.support import write
from tests.tables.support import CODE, SAP, as_member_file, check, kilonewton_metres, notes, read

EC3 = crosscode.load_code("en1993-1-1:2005")
BEAM = {"section": "W410x60", "grade": "A572-50", "length": "8 m"}
COLUMN = {"section": "HEA200", "grade": "S355", "length": "6 m"}
STAAD = "Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kN-m,My kN-m,Mz kN-m"
ENDS = "member,Mx_a [kN*m],Mx_b [kN*m]"


def row(folder, lines, settings=BEAM, **options):
    return read(folder, lines, settings=settings, **options).iloc[0]


def as_file(settings, code=CODE, **forces):
    section, length = settings["section"], settings["length"]
    return as_member_file(section, length, forces, code, material=settings["grade"]).utilization


def assert_depends(found, key, otherwise=None):
    assert found["status"] == "pass"
    assert (f"({key})" if otherwise is None else f"({key}, otherwise {otherwise:.3f})") in str(
        found["conditions"]
    )


def assert_plain(found):
    assert found["status"] == "pass" and pd.isna(found["conditions"]), found["conditions"]


def workbook(folder, sheets):
    """Each sheet is a text, in which ` / ` ends a row."""
    with pd.ExcelWriter(folder / "model.xlsx", engine="xlsxwriter") as book:
        for name, text in sheets.items():
            sheet = book.book.add_worksheet(name)
            for number, line in enumerate(text.split(" / ")):
                sheet.write_row(number, 0, line.split(","))
    return folder / "model.xlsx"


@pytest.mark.parametrize("title", ["NEd", "Axial", "esforço normal"])
def test_the_sign_under_a_title(tmp_path, title):
    found = read(tmp_path, f"member,{title} [kN] / C1,900 / C2,100", settings=COLUMN)
    assert_depends(found.loc["C1"], "N", as_file(COLUMN, N="-900 kN"))
    assert_plain(found.loc["C2"])


@pytest.mark.parametrize(
    ("title", "mapping", "is_open"),
    [
        ("N", "extends: plain", False),
        ("NEd", "extends: plain\ncolumns: {N: {from: NEd, sign: 1}}", False),
        ("FX", "columns: {member: member, N: FX}\nconvention: FX is positive in tension", False),
        ("FX", "columns: {member: member, N: FX}", True),
    ],
)
def test_what_settles_the_sign(tmp_path, title, mapping, is_open):
    mapping = write(tmp_path, mapping, "mapping.yaml")
    found = row(tmp_path, f"member,{title} [kN] / C1,900", COLUMN, mapping=mapping)
    assert pd.notna(found["conditions"]) == is_open


def test_a_mapping_that_drops_a_sign(tmp_path):
    mapping = write(tmp_path, "extends: staad\ncolumns: {N: N}", "mapping.yaml")
    lines = f"{STAAD.replace('Fx', 'N')} / 1,U,1,900,0,0,0,0,0 / ,,2,-900,0,0,0,0,0"
    assert_depends(row(tmp_path, lines, COLUMN, mapping=mapping), "N", as_file(COLUMN, N="-900 kN"))


def test_an_angles_moments_from_a_program_that_uses_principal_axes(tmp_path):
    angle = {"section": "L4x4x1/2", "grade": "A36", "length": "2 m"}
    bent = f"{STAAD} / 1,U,1,0,0,0,0,0,-2 / ,,2,0,0,0,0,0,2"
    assert_depends(row(tmp_path, bent, angle), "--mapping")
    assert_plain(row(tmp_path, f"{STAAD} / 1,U,1,-9,0,0,0,0,0 / ,,2,9,0,0,0,0,0", angle))
    mapping = write(tmp_path, "extends: staad\ncolumns: {Mx: {from: Mz, sign: -1}}", "mapping.yaml")
    assert_plain(row(tmp_path, bent, angle, mapping=mapping))


def test_a_reading_holds_in_explain_and_never_looks_better():
    frame = pd.DataFrame({"member": ["A", "B"], "NEd [kN]": [900, -900]})
    pushed = as_file(COLUMN, EC3, N="-900 kN")
    assert pushed == pytest.approx(1.619, abs=1e-3)  # chi = 0.291 on curve c, calculated apart
    cautious = crosscode.check_table(frame, EC3, settings=COLUMN, cautious=True)
    assert list(cautious["utilization"]) == pytest.approx([pushed, pushed])
    assert "1.619" in str(crosscode.explain(frame, EC3, member="A", settings=COLUMN))


def test_the_sign_of_load_cases_and_of_rows_in_several_blocks(tmp_path, monkeypatch):
    found = row(tmp_path, "member,load,type,Nd [kN] / C1,G,dead,600", COLUMN)
    assert_depends(found, "N", as_file(COLUMN, N="-840 kN"))
    monkeypatch.setattr(frames, "FRAME_CHUNK_ROWS", 2)
    frame = pd.DataFrame({"member": [*"ABABAB"], "NEd [kN]": [800, 10, 900, 10, -50, 10]})
    found = crosscode.check_table(frame, CODE, settings=COLUMN)
    assert_depends(found.iloc[0], "N", as_file(COLUMN, N="-900 kN"))
    assert_plain(found.iloc[1])


def test_my_alone_may_be_about_the_strong_axis(tmp_path):
    beam = {"section": "IPE300", "grade": "S355", "length": "14 m"}
    assert_depends(row(tmp_path, "member,My [kNm] / B,38", beam), "Mx", as_file(beam, Mx="38 kN*m"))
    assert_plain(row(tmp_path, "member,Mx [kNm],My [kNm] / B,0,38", beam))


def test_a_reading_of_forces_is_refused_where_it_would_miss_a_member_file(tmp_path):
    text = "id: own:1\nrevision: 1\nextends: aisc360-lrfd:2022\n"
    text += (
        "conditions: {sign: {input: N, assumed: it pulls, when: Lb > 0 * metre, forces: {N: -N}}}"
    )
    with pytest.raises(InputError, match="only the forces of a table"):
        crosscode.load_code(write(tmp_path, text, "ruleset.yaml"))


def staad_struts(*names, N=100):
    ends = (f"1,{name},1,{N},0,0,0,0,0 / ,,2,{-N},0,0,0,0,0" for name in names)
    return " / ".join([STAAD, *ends])


@pytest.mark.parametrize(
    "names",
    [("1 DEAD", "2 LIVE LOAD", "3 WIND X"), ("SLS D+L",), ("1 DL", "WLX", "EQZ", "11 ELS2")],
)
def test_rows_that_are_all_named_like_unfactored_loads(tmp_path, names):
    assert_depends(row(tmp_path, staad_struts(*names), COLUMN), "basis")
    assert_plain(row(tmp_path, staad_struts(*names), COLUMN | {"basis": "factored"}))
    assert_plain(row(tmp_path, staad_struts(*names), COLUMN, combinations="*"))
    for factored in ("101", "ULS wind", "1.4 DEAD"):
        assert_plain(row(tmp_path, staad_struts(*names, factored), COLUMN))


def test_a_factor_about_z_beside_forces_from_staad(tmp_path):
    def strut(N=100, **factors):
        return row(tmp_path, staad_struts("101", N=N), COLUMN | factors)

    assert_depends(strut(Kz="2"), "Kx")
    assert_depends(strut(Kx="1", Ky="1", Lz="9 m"), "Kx")
    assert_plain(strut(Kx="2", Kz="2"))
    assert_plain(strut(Kz="1"))
    assert_plain(strut(N=-100, Kz="2"))


def test_a_strength_for_all_that_a_grade_overrides_is_mentioned(tmp_path):
    def said(fy):
        settings = {"section": "HEA200", "length": "6 m", "fy": fy}
        return notes(read(tmp_path, "member,grade,N [kN] / C1,S355,-100", settings=settings))

    assert "not the lower one" in said("235 MPa")
    assert "not the lower one" not in said("355 MPa")


def test_a_row_that_says_text_under_each_title_is_no_member(tmp_path):
    forces = f"TABLE:  Element Forces - Frames / {SAP} / " + " / ".join(
        f"1,{x},U,Combination,-100,0,0,0,0" for x in (0, 6)
    )
    sections = "TABLE:  Frame Section Assignments / Frame,AnalSect / Text,Text / 1,HEA200"
    path = workbook(tmp_path, {"Forces": forces, "Sections": sections})
    found = crosscode.check_table(path, CODE, settings={"grade": "S355", "length": "6 m"})
    assert list(found["status"]) == ["pass"]
    assert "Text" not in notes(found)


def test_load_cases_that_were_left_out(tmp_path):
    def lines(axial):
        cases = (("NL,NonStatic", axial), ("ULS,Combination", -400))
        return " / ".join([SAP, *(f"1,{x},{c},{p},0,0,0,0" for c, p in cases for x in (0, 6))])

    assert_depends(
        row(tmp_path, lines(-750), COLUMN), "--combinations", as_file(COLUMN, N="-750 kN")
    )
    assert_plain(row(tmp_path, lines(-750), COLUMN, combinations="ULS"))
    assert_plain(row(tmp_path, lines(-450), COLUMN))


def test_a_member_that_lacks_a_combination(tmp_path):
    pairs = ("1,{},A", "1,{},B", "2,{},A", "3,{},A", "3,{},B")
    lines = " / ".join(
        [SAP, *(p.format(x) + ",Combination,-9,0,0,0,0" for p in pairs for x in (0, 6))]
    )
    found = read(tmp_path, lines, settings=COLUMN)
    assert_plain(found.loc["1"])
    assert_depends(found.loc["2"], "--combinations")
    assert_plain(read(tmp_path, lines, settings=COLUMN, combinations="A").loc["2"])


def test_torsion(tmp_path):
    lines = "member,Mx [kN*m],T [kN*m] / A,60,12 / B,80,2 / C,60,0.02 / D,0,0.015"
    found = read(tmp_path, lines, settings=BEAM)
    assert list(found["conditions"].notna()) == [True, True, False, False]
    assert_plain(row(tmp_path, lines, ignore="T"))
    assert row(tmp_path, lines, cautious=True)["status"] == "not_covered"


def test_combinations_named_max_and_min(tmp_path):
    lines = "member,combination,N [kN],Mx [kN*m] / C,Max,0,70 / C,Min,-400,-5"
    assert_depends(row(tmp_path, lines, COLUMN), "step", as_file(COLUMN, N="-400 kN", Mx="70 kN*m"))


def test_an_envelope_at_two_stations(tmp_path):
    def lines(*values):
        places = [f"B,E,{step},{x}" for step in ("Max", "Min") for x in (0, 8)]
        rows = (f"{place},{v},{m}" for place, (v, m) in zip(places, values, strict=True))
        return " / ".join(["member,combination,step,station [m],Vy [kN],Mx [kN*m]", *rows])

    reversible = lines((50, 0), (50, 0), (-50, 0), (-50, 0))
    assert_depends(row(tmp_path, reversible), "station", as_file(BEAM, Mx="200 kN*m"))
    assert_plain(row(tmp_path, lines((20, 80), (20, 80), (-20, -80), (-20, -80))))


PARABOLA = kilonewton_metres(0, 102, 136, 102, 0)  # of 17 kN/m over 8 m


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    "lines",
    [
        "member,station [m],Vy [kN],Mx [kN*m] / B,0,{0},0 / B,4,0,136 / B,8,{1},0",
        "member,Mx_a [kN*m],Mx_mid [kN*m],Mx_b [kN*m],Vy_a [kN],Vy_b [kN] / B,0,136,0,{0},{1}",
    ],
)
def test_the_shears_curve_a_diagram_whatever_their_sign(tmp_path, lines, sign):
    found = row(tmp_path, lines.format(68 * sign, -68 * sign))
    assert found["utilization"] == pytest.approx(as_file(BEAM, Mx=PARABOLA))


def test_shears_that_show_a_point_load_keep_the_diagram_straight(tmp_path):
    lines = "member,Mx_a [kN*m],Mx_mid [kN*m],Mx_b [kN*m]{} / B,0,136,0{}"
    found = row(
        tmp_path, lines.format(",Vy_a [kN],Vy_b [kN]", ",34,-34"), BEAM | {"height": "0 mm"}
    )
    assert_plain(found)
    assert found["utilization"] == pytest.approx(as_file(BEAM, Mx=kilonewton_metres(0, 136, 0)))
    assert (
        "(Mx_quarter,"
        in row(tmp_path, lines.format("", ""), BEAM | {"Lb": "8 m", "height": "0 mm"})["conditions"]
    )


def test_shears_that_show_a_load_between_the_ends(tmp_path):
    peaked = as_file(BEAM, Mx=kilonewton_metres(0, 160, 0))
    found = row(tmp_path, f"{ENDS},Vy_a [kN],Vy_b [kN] / B,0,0,40,-40")
    even = as_file(BEAM, Mx=kilonewton_metres(0, 60, 80, 60, 0))
    assert found["utilization"] == pytest.approx(even)
    assert_depends(found, "Mx_mid", peaked)
    assert_depends(row(tmp_path, f"{ENDS},Vy [kN] / B,0,0,40"), "Mx_mid", peaked)
    assert_plain(row(tmp_path, f"{ENDS},Vy [kN] / B,0,160,20"))
    # One value is the peak already, so only the height of its load is open.
    conditions = row(tmp_path, "member,Mx [kN*m],Vy [kN] / B,100,150")["conditions"]
    assert "loads.height" in conditions and "Mx_mid" not in conditions


@pytest.mark.parametrize(
    "ends", ["300,60,0,0,0,0 / ,,2,-300,-60,0,0,0,0", "5,380,0,0,0,-12 / ,,2,-5,-380,0,0,0,-18"]
)
def test_forces_that_are_out_of_equilibrium(tmp_path, ends):
    found = row(tmp_path, f"{STAAD} / 1,U,1,{ends}", BEAM | {"length": "6 m"})
    assert found["status"] == "pass" and "out of balance" in found["conditions"]


@pytest.mark.parametrize("shear", [",Vy [kN] / B,440,-440,10", " / B,440,-440"])
def test_the_slope_of_the_moments_is_a_shear(tmp_path, shear):
    stub = {"section": "IPE400", "grade": "S355", "length": "0.8 m"}
    found = row(tmp_path, ENDS + shear, stub)
    # 1100 kN over 0.6 fy d tw, with phi = 1.
    assert found["utilization"] == pytest.approx(1100e3 / (0.6 * 355 * 400 * 8.6))


MISSES_A_KINK = pytest.mark.xfail(
    reason="the buckling analysis is not told where a point load stands between two stations",
    strict=True,
)


@pytest.mark.parametrize("code", [CODE, pytest.param(EC3, marks=MISSES_A_KINK)])
def test_fewer_stations_never_look_better_without_a_condition(code):
    """Statics gives each diagram, under end moments, an even load and a point load."""
    rng, rows = np.random.default_rng(3), []
    for beam in range(60):
        load, point = rng.uniform(0, (12, 60)) * (rng.random(2) < 0.7)
        at, (start, end) = rng.uniform(0.5, 7.5), rng.uniform(-110, 30, 2) * (rng.random(2) < 0.6)
        reaction = 4 * load + point * (1 - at / 8) + (end - start) / 8
        for count in (2, 3, 4, 5, 9, 81):
            for x in np.linspace(0, 8, count):
                moment = start + reaction * x - load * x**2 / 2 - point * max(x - at, 0)
                rows.append((f"{beam}-{count}", x, reaction - load * x - point * (x > at), moment))
    frame = pd.DataFrame(rows, columns=["member", "station [m]", "Vy [kN]", "Mx [kN*m]"])
    settings = BEAM | {"Lb": "8 m", "height": "0 mm"}
    found = crosscode.check_table(frame, code, settings=settings, cautious=True)["utilization"]
    by_count = found.fillna(0).to_numpy().reshape(60, -1)
    assert (by_count[:, :-1] >= 0.99 * by_count[:, -1:]).all()


def test_a_group_of_members_is_no_group_of_loads(tmp_path):
    lines = "member,load,type,group,N [kN] / C,G,dead,{0},-300 / C,Q,live,{1},-300"
    assert "give --ignore" in row(tmp_path, lines.format("columns", "columns"), COLUMN)["reason"]
    assert row(tmp_path, lines.format("", "floors"), COLUMN)["status"] == "fail"


def test_a_sheet_whose_forces_have_an_unknown_title(tmp_path):
    path = workbook(tmp_path, {"A": "member,N [kN] / C,-9", "B": "member,P [kN] / C,-900"})
    assert_depends(crosscode.check_table(path, CODE, settings=COLUMN).iloc[0], "--sheet")
    assert_plain(crosscode.check_table(path, CODE, settings=COLUMN, sheets="A").iloc[0])


def test_a_second_header_with_a_force_in_a_column_left_out(tmp_path):
    lines = "member,N [kN],remark / A,-9,ok / member,N [kN],{} / B,-9,500"
    with pytest.raises(InputError, match="row 3 is a second header"):
        read(tmp_path, lines.format("Mx [kN*m]"))
    assert len(read(tmp_path, lines.format("checked by"))) == 2


MODEL = {
    "Forces": f"TABLE / {SAP} / 1,0,U,Combination,-900,0,0,0,0 / 1,3,U,Combination,-900,0,0,0,0",
    "Frames": "TABLE / Frame,Length,AnalSect / Text,m,Text / 1,3,HE200A",
}
PROPERTIES = "TABLE / SectionName,Shape,t3,t2,tf,tw / Text,Text,mm,mm,mm,mm / HE200A,"


def in_model(folder, sheet, **settings):
    path = workbook(folder, MODEL | {"More": sheet})
    return crosscode.check_table(path, CODE, settings={"grade": "S355"} | settings).iloc[0]


def test_a_model_that_defines_its_section(tmp_path):
    stub = COLUMN | {"length": "3 m"}
    listed = in_model(tmp_path, PROPERTIES + "I/Wide Flange,190,200,10,6.5")
    assert listed["utilization"] == pytest.approx(as_file(stub, N="-900 kN"))
    thinner = in_model(tmp_path, PROPERTIES + "I/Wide Flange,186,196,6,4", fabrication="welded")
    plates = stub | {"section": "I 186x196x6x4"}
    assert thinner["utilization"] == pytest.approx(as_file(plates, N="-900 kN"))
    assert "smaller d" in in_model(tmp_path, PROPERTIES + "General,150,200,10,10")["reason"]


def test_a_model_that_overwrites_its_lengths(tmp_path):
    sheet = (
        "TABLE / Frame,Fy,XLMajor,XLMinor,K2Minor / Text,MPa,Unitless,Unitless,Unitless / 1,0,0,"
    )
    doubled = pytest.approx(as_file(COLUMN, N="-900 kN"))
    assert in_model(tmp_path, sheet + "2,0")["utilization"] == doubled
    assert in_model(tmp_path, sheet + "0,2")["utilization"] == doubled
    cancelled = pytest.approx(as_file(COLUMN | {"length": "3 m"}, N="-900 kN"))  # 2 x 0.5 x 3 m
    assert in_model(tmp_path, sheet + "0.5,2")["utilization"] == cancelled
    assert_plain(in_model(tmp_path, sheet + "2,0", Ly="3 m"))


def test_bracing_on_a_sheet_of_the_program(tmp_path):
    assert_depends(in_model(tmp_path, "TABLE / Frame,Ky / 1,2"), "--member-table")


def test_a_column_headed_t_is_a_thickness(tmp_path):
    lines = "member,shape,d,t,grade,length,N / P,pipe,168.3 mm,6.3 mm,S355,3 m,-100 kN"
    assert_plain(row(tmp_path, lines, {}))


def test_the_notes_name_what_a_code_does_not_read(tmp_path):
    text = "member,section,fy [MPa],length [m],Cb,Mx [kN*m]\nB,W410x60,345,4,1.2,50\n"
    path = write(tmp_path, text, "table.csv")
    rules = "id: own:1\nrevision: 1\nmaterial: steel\nbasis: factored\n"
    own = crosscode.load_code(write(tmp_path, rules, "ruleset.yaml"))
    assert "bracing.Cb" in notes(crosscode.check_table(path, own))
    assert "no rule" not in notes(check(tmp_path, text))


@pytest.mark.parametrize(("title", "cell"), [("Bending", "900 kN*m"), ("Moment major", "900")])
def test_a_moment_under_an_unknown_title_is_not_left_out(tmp_path, title, cell):
    with pytest.raises(crosscode.InputError, match=title):
        read(tmp_path, f"member,N [kN],{title} / A,-50,{cell}", settings=BEAM)


def test_a_length_from_stations_beside_joints_that_are_not_read(tmp_path):
    titles = "Frame,Station [m],OutputCase,P [kN],V2 [kN],V3 [kN],M2 [kN*m],M3 [kN*m]"
    forces = f"{titles} / C1,0,U,-100,0,0,0,0 / C1,3.6,U,-100,0,0,0,0"
    model = 'TABLE:  "JOINT COORDINATES"\n   Joint=1   Z=0\n\n'
    model += 'TABLE:  "FRAME SECTION ASSIGNMENTS"\n   Frame=C1   AnalSect=W8X31\n\nEND TABLE DATA\n'
    found = row(tmp_path, forces, {"grade": "A992"}, members=model)
    assert_depends(found, "length")


def _column_in_an_export(force, last_station=3.0):
    titles = "Frame,Station [m],OutputCase,P [kN],V2 [kN],V3 [kN],M2 [kN*m],M3 [kN*m]"
    return f"{titles} / C1,0,U,{force},0,0,0,0 / C1,{last_station},U,{force},0,0,0,0"


@pytest.mark.parametrize(("force", "is_open"), [(-1000, False), (-1300, True)])
def test_an_export_may_hide_an_offset_at_the_far_end(tmp_path, force, is_open):
    settings, forces = {"section": "W8X31", "grade": "A992"}, _column_in_an_export(force)
    found = row(tmp_path, forces, settings)
    assert_plain(row(tmp_path, forces, settings | {"length": "3 m"}))
    if is_open:
        longer = row(tmp_path, forces, settings | {"length": "4 m"})
        assert_depends(found, "length", longer.utilization)
    else:
        assert_plain(found)


@pytest.mark.parametrize("system", ["Cartesian", "Cylindrical"])
def test_a_length_is_read_between_the_joints(tmp_path, system):
    model = f"""TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   CurrUnits="KN, mm, C"

TABLE:  "CONNECTIVITY - FRAME"
   Frame=C1   JointI=1   JointJ=2   IsCurved=No

TABLE:  "JOINT COORDINATES"
   Joint=1   CoordSys=GLOBAL   CoordType=Cartesian   XorR=-0,5   Y=0   Z=0
   Joint=2   CoordSys=GLOBAL   CoordType={system}   XorR=2399,5   Y=0   Z=3200

TABLE:  "FRAME SECTION ASSIGNMENTS"
   Frame=C1   AnalSect=W8X31

END TABLE DATA
"""
    forces = _column_in_an_export(-100, 3.4)
    found = row(tmp_path, forces, {"grade": "A992"}, members=model)
    if system == "Cartesian":
        stated = row(tmp_path, forces, {"section": "W8X31", "grade": "A992", "length": "4 m"})
        assert_plain(found)
        assert found.utilization == pytest.approx(stated.utilization)
    else:
        assert_depends(found, "length")
