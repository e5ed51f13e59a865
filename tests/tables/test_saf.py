"""SAF workbooks. Each is held to a plain table that states the same member."""

import pandas as pd
import pytest
import xlsxwriter

import crosscode
from crosscode.errors import InputError
from tests.support import write
from tests.tables.support import CODE, notes

RESULTS = "ResultInternalForce1D"
ULS, SLS = "ULS (Ultimate Limit State)", "SLS (Serviceability Limit State)"
SECTION = "Name,Material,Cross-section Type,Shape,Parameters [mm],Profile,A [m2],Iy [m4],Iz [m4]"
MEMBER = "Name,Cross section,Nodes,Segments,Length [m],Arbitrary definition,LCS Rotation [deg]"
FORCES = (
    "Result on,Member,Result for,Load case,Load combination,Combination key,Section at [m],Index,"
    "N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]"
)
STATIONS = (0, 1, 2, 3, 4)


def run(name="CO1", N=-100, q=10, weak=0, first=1, key="", member="B1"):
    """The rows of a simple span of 4 m under even loads."""
    load = f"Load case,{name}," if name.startswith("LC") else f"Load combination,,{name}"
    return [
        f"On beam,{member},{load},{key},{x},{first + x},{N},{weak * (2 - x)},{q * (2 - x)},0,"
        f"{q * x * (4 - x) / 2},{weak * x * (4 - x) / 2}"
        for x in STATIONS
    ]


def sheets(**changed):
    return {
        "Model": ["Name,hall", "LCS of cross-section,ZYX", "System of units,Metric"],
        "StructuralMaterial": ["Name,Type,Quality,Design properties", "M1,Steel,S 235,"],
        "StructuralCrossSection": [SECTION, "CS1,M1,Manufactured,,,IPE240"],
        "StructuralPointConnection": [
            "Name,Coordinate X [m],Coordinate Y [m],Coordinate Z [m]",
            *("N1,0,0,0", "N2,4,0,0", "N3,8,0,0", "N4,2,0,0", "N5,2,0,1"),
        ],
        "StructuralCurveMember": [MEMBER, "B1,CS1,N1;N2,Line,4"],
        "StructuralPointSupport": ["Name,Node", "S1,N1", "S2,N2"],
        "StructuralLoadGroup": [
            "Name,Load group type,Relation,Load type",
            *("G,Permanent,Standard,", "Q,Variable,Standard,Offices", "W,Variable,Exclusive,Wind"),
        ],
        "StructuralLoadCombination": [
            "Name,Category,National standard",
            f"CO1,{ULS}",
            f"CO2,{SLS}",
        ],
        RESULTS: [FORCES, *run(), *run("CO2", q=90)],
    } | changed


def cell(text):
    try:
        return float(text)
    except ValueError:
        return text


def save(path, book):
    with xlsxwriter.Workbook(path) as workbook:
        for name, lines in book.items():
            sheet = workbook.add_worksheet(name)
            for row, line in enumerate(lines):
                sheet.write_row(row, 0, list(map(cell, line.split(","))))
    return path


@pytest.fixture
def check(tmp_path):
    def checked(code=CODE, options=None, **changed):
        path = save(tmp_path / "model.xlsx", sheets(**changed))
        found = crosscode.check_table(path, code, **options or {})
        return found.iloc[0].copy(), notes(found)

    return checked


def plain(loads=({},), code=CODE, **settings):
    """The utilization of the same span from a plain table."""
    rows = []
    for number, load in enumerate(loads):
        load = {"N": -100, "q": 10, "weak": 0} | load
        N, q, weak = map(load.pop, ("N", "q", "weak"))
        for x in STATIONS:
            forces = {"N [kN]": N, "Mx [kN*m]": q * x * (4 - x) / 2, "Vy [kN]": q * (2 - x)}
            forces |= {"My [kN*m]": weak * x * (4 - x) / 2, "Vx [kN]": weak * (2 - x)}
            name = {"load" if "type" in load else "combination": f"L{number}"}
            rows.append({"member": "B1", "station [m]": x, **name, **forces, **load})
    settings = {"section": "IPE240", "grade": "S235", "length": "4 m"} | settings
    settings = {key: value for key, value in settings.items() if value}
    found = crosscode.check_table(pd.DataFrame(rows), code, settings=settings)
    return pytest.approx(found["utilization"][0], rel=1e-5)


def test_a_workbook_needs_no_option_and_its_service_combination_is_left_out(check):
    found, said = check()
    assert (found.status, found.utilization, found.combination) == ("pass", plain(), "CO1")
    assert pd.isna(found.conditions)
    assert "for service were left out: CO2" in said


def test_a_service_combination_is_not_factored_even_if_asked_for(check):
    assert check(options={"combinations": ["CO2"]})[0].status == "missing_input"
    assert check(options={"combinations": ["*"]})[0].utilization == plain()


def test_a_combination_of_allowable_stress_is_for_those_codes(check):
    kinds = ["Name,Category,National standard", "CO1,According national standard,IBC-ASD ultimate"]
    book = {"StructuralLoadCombination": kinds, RESULTS: [FORCES, *run()]}
    code = "aisc360-asd:2022"
    assert check(**book)[0].status == "missing_input"
    assert check(code, **book)[0].utilization == plain(code=code, basis="service")


@pytest.mark.parametrize(
    ("changed", "cause"),
    [
        ({RESULTS: []}, "with no results"),
        ({RESULTS: [FORCES]}, "with no results"),
        ({RESULTS: [FORCES, *run("CO2")]}, "only of combinations for service: CO2"),
        ({RESULTS: [FORCES, *run("SLS1")]}, "only of combinations for service: SLS1"),
        ({RESULTS: [FORCES, *run("LC9")]}, "no type that a code combines: LC9"),
        ({"Model": ["System of units,Imperial"]}, "which is it in"),
    ],
)
def test_a_workbook_is_refused_by_its_cause(check, changed, cause):
    with pytest.raises(InputError, match=cause):
        check(**changed)


def test_imperial_units_need_not_stand_in_the_titles(check):
    kip, foot = 4.4482216152605, 0.3048
    scales = [foot, 1, kip, kip, kip, *[kip * foot] * 3]
    cells = [line.split(",") for line in run()]
    rows = [
        [*c[:6], *(str(float(v) / s) for v, s in zip(c[6:], scales, strict=True))] for c in cells
    ]
    titles = ",".join(title.partition(" [")[0] for title in FORCES.split(","))
    found, _ = check(
        Model=["System of units,Imperial"],
        StructuralMaterial=["Name,Type,Quality,Design properties", "M1,Steel,own,1|50; 2|65"],
        StructuralCrossSection=["Name,Material,Shape,Parameters", "CS1,M1,Pipe,8;0.25"],
        StructuralPointConnection=[],
        StructuralCurveMember=["Name,Cross section,Length", f"B1,CS1,{4 / foot}"],
        **{RESULTS: [titles, *map(",".join, rows)]},
    )
    tube = {"section": "", "shape": "pipe", "d": "8 in", "t": "0.25 in"}
    assert found.utilization == plain(grade="", fy="50 ksi", fu="65 ksi", **tube)


@pytest.mark.parametrize(
    ("shape", "sizes", "words", "lengths"),
    [
        ("I rolled", "240;120;10;6;15", "I rolled", "d=240 bf=120 tf=10 tw=6"),
        ("I Section", "300;150;150;12;12;8", "I welded", "d=300 bf=150 tf=12 tw=8"),
        ("Tube", "200;100;6;12;6", "box rolled", "d=200 b=100 t=6 corner_radius=12"),
        ("Channel", "240;85;13;9;13", "channel rolled", "d=240 bf=85 tf=13 tw=9"),
    ],
)
def test_a_section_by_its_parameters(check, shape, sizes, words, lengths):
    found, _ = check(StructuralCrossSection=[SECTION, f"CS1,M1,Parametric,{shape},{sizes}"])
    settings = dict(f"{pair}mm".split("=") for pair in lengths.split())
    settings |= dict(zip(("shape", "fabrication"), words.split(), strict=True))
    assert found.utilization == plain(section="", **settings)


@pytest.mark.parametrize(
    "changed",
    [
        {"Model": ["LCS of cross-section,MinusYZX"]},
        {"StructuralCrossSection": [SECTION, "CS1,M1,Manufactured,,,IPE240,,2.84e-6,3.89e-5"]},
    ],
)
def test_a_section_on_its_side_is_bent_about_its_weak_axis(check, changed):
    assert check(**changed)[0].utilization == plain([{"q": 0, "weak": 10}])


@pytest.mark.parametrize("row", ["Parametric,Tube,100;200;6;12;6", "Manufactured,,,RHS100x200x6"])
def test_a_tube_that_is_wider_than_deep_lies_on_its_side(check, row):
    found, _ = check(StructuralCrossSection=[SECTION, f"CS1,M1,{row}"])
    tube = {"shape": "box", "d": "200 mm", "b": "100 mm", "t": "6 mm", "corner_radius": "12 mm"}
    expected = plain([{"q": 0, "weak": 10}], section="", **tube)
    assert found.utilization == pytest.approx(expected.expected, rel=0.03)


def test_a_member_that_is_upside_down_leaves_the_held_flange_open(check):
    book = {RESULTS: [FORCES, *run(N=0, q=38)], "code": "en1993-1-1:2005"}
    options = {"settings": {"bracing.top": "continuous", "bracing.bottom": "free"}}
    assert pd.isna(check(options=options, **book)[0].conditions)
    turned = [MEMBER, "B1,CS1,N1;N2,Line,4,,180"]
    assert (
        "compresses the top"
        in check(options=options, StructuralCurveMember=turned, **book)[0].conditions
    )


@pytest.mark.parametrize(
    "row", ["N1;N2,Line,4,AD1", "N1;N5;N2,Circular Arc,4", "N1;N5;N2,Line;Line,4"]
)
def test_a_tapered_curved_or_bent_member_is_not_covered(check, row):
    assert check(StructuralCurveMember=[MEMBER, f"B1,CS1,{row}"])[0].status == "not_covered"


def test_straight_segments_make_one_member_as_long_as_its_nodes_show(check):
    found, _ = check(StructuralCurveMember=[MEMBER, "B1,CS1,N1;N4;N2,Line;Line"])
    assert found.utilization == plain()


@pytest.mark.parametrize("more", [[], ["B2,CS1,N2;N3,Line,4"]])
def test_an_end_that_nothing_holds_asks_for_the_buckling_lengths(check, more):
    book = {
        "StructuralCurveMember": [MEMBER, "B1,CS1,N1;N2,Line,4", *more],
        "StructuralPointSupport": ["Name,Node", "S1,N1", "S2,N3"],
    }
    assert all(f"({key})" in check(**book)[0].conditions for key in ("Lx", "Ly", "Lb"))
    settings = dict.fromkeys(("Lx", "Ly", "Lb"), "4 m")
    assert pd.isna(check(options={"settings": settings}, **book)[0].conditions)


@pytest.mark.parametrize(
    ("held", "is_loose"),
    [("Free,Rigid,Rigid", False), ("Free,Flexible,Rigid", False), ("Rigid,Free,Rigid", True)],
)
def test_a_support_holds_an_end_only_in_its_own_directions(check, held, is_loose):
    supports = ["Name,Node,ux,uy,uz", "S1,N1,Rigid,Rigid,Rigid", f"S2,N2,{held}"]
    assert ("(Ly)" in str(check(StructuralPointSupport=supports)[0].conditions)) == is_loose


def test_accidental_combinations_alone_leave_the_ordinary_ones_open(check):
    def under(*categories, **options):
        listed = [f"CO{number},{each}" for number, each in enumerate(categories, 1)]
        book = {"StructuralLoadCombination": ["Name,Category", *listed]}
        return check(options=options, **book, **{RESULTS: [FORCES, *run(), *run("CO2")]})[0]

    accidental = "ALS (Accidental Limit State)"
    assert under(accidental, SLS).utilization == plain()
    assert "only accidental" in under(accidental, SLS).conditions
    assert "have no results" in under(accidental, accidental, ULS).conditions
    assert pd.isna(under(accidental, ULS).conditions)
    assert pd.isna(under(accidental, SLS, combinations="CO1").conditions)


def test_a_length_about_z_may_be_meant_for_the_weak_axis(check):
    lengths = {"Ly": "2 m", "Lz": "4 m"}
    assert "(Kx)" in check(options={"settings": lengths})[0].conditions
    assert pd.isna(check(options={"settings": lengths | {"Kx": "1"}})[0].conditions)


@pytest.mark.parametrize(
    ("row", "settings"),
    [
        ("S355J2 (EN 10025-2),", {"grade": "S355"}),
        ("S355,1|300;2|450", {"fy": "300 MPa", "fu": "450 MPa"}),
        ("S235,1|355", {}),
        ("300,1|355;2|490", {"grade": "S355"}),
    ],
)
def test_a_strength_is_the_lower_of_the_name_and_the_figures(check, row, settings):
    found, _ = check(StructuralMaterial=["Name,Type,Quality,Design properties", f"M1,Steel,{row}"])
    assert found.utilization == plain(**settings)


@pytest.mark.parametrize(
    ("changed", "cause", "mended_by"),
    [
        (
            {"StructuralMaterial": ["Name,Type,Quality", "M1,Steel,Steel"]},
            "no known grade",
            "grade",
        ),
        ({"StructuralMaterial": ["Name,Type,Quality", "M1,Concrete,C30"]}, "not checked", ""),
        ({"StructuralCrossSection": [SECTION, "CS1,M1,General,,,IPE240"]}, "General", "section"),
        ({"StructuralCrossSection": [SECTION, "CS1,M1,Parametric,Pipe,9"]}, "2 sizes", "section"),
        ({"StructuralCrossSection": [SECTION, "CS1,M1,,,,IPE240,0.002"]}, "2000 mm2", "section"),
        ({"StructuralCurveMember": [MEMBER, "B1,CS1,N1;N3,Line,4"]}, "8 m apart", ""),
        ({RESULTS: [FORCES, *run(N="n/a")]}, "row 2: column 'N [kN]'", ""),
        ({RESULTS: [FORCES, *run(), *run("")]}, "names no load", ""),
        ({RESULTS: [FORCES, *run("CO2"), *run(member="B2")]}, "no results under", ""),
    ],
)
def test_a_fault_spoils_its_member(check, changed, cause, mended_by):
    found, _ = check(**changed)
    assert found.status == "error"
    assert cause in found.reason
    if mended_by:
        settings = {mended_by: {"grade": "S235", "section": "IPE240"}[mended_by]}
        assert check(options={"settings": settings}, **changed)[0].utilization == plain()


def test_load_cases_are_combined_by_their_types_and_groups(check):
    book = {
        "StructuralLoadCase": [
            "Name,Description,Action type,Load group,Load type",
            *("LC1,,Permanent,G,Self weight", "LC2,,Variable,Q,Static"),
            *("LC3,,Variable,W,Static", "LC4,,Variable,W,Static"),
        ],
        RESULTS: [FORCES, *(r for n in (1, 2, 3, 4) for r in run(f"LC{n}", N=-10, q=n))],
    }
    loads = [
        {"type": "dead"},
        {"type": "live", "use": "office"},
        {"type": "wind"},
        {"type": "wind"},
    ]
    loads = [load | {"N": -10, "q": n + 1} for n, load in enumerate(loads)]
    found, _ = check(**book)
    assert (found.utilization, pd.isna(found.conditions)) == (plain(loads), True)
    book["StructuralLoadCase"][2] = "LC2,Snow,Variable,Q,Static"
    book["StructuralLoadCase"].append("LC5,,Variable,Q,Static")
    assert check(**book)[0].conditions.count("(--load)") == 2
    options = {"loads": {"LC2": "snow", "LC5": "skip"}}
    assert pd.isna(check(options=options, **book)[0].conditions)


@pytest.mark.parametrize("order", ["runs", "restarted", "falling", "by station"])
def test_the_runs_of_a_combination_are_checked_apart(check, order):
    one, two = run(N=-200, q=1), run(N=-10, q=15, first=1 if order == "restarted" else 6)
    rows = (one + two)[:: -1 if order == "falling" else 1]
    if order == "by station":
        rows = [row.split(",") for pair in zip(one, two, strict=True) for row in pair]
        rows = [",".join([*row[:7], str(at), *row[8:]]) for at, row in enumerate(rows)]
    found, _ = check(**{RESULTS: [FORCES, *rows]})
    assert found.utilization == plain([{"N": -200, "q": 1}, {"N": -10, "q": 15}])


def test_extremes_from_different_loads_are_an_envelope(check):
    mixed = run(key="1.35*LC1")[:3] + run(q=2, key="1*LC1")[3:]
    found, _ = check(**{RESULTS: [FORCES, *mixed]})
    assert "envelope" in found.reason
    assert found.utilization > plain().expected


def test_tables_side_by_side_are_all_read(check):
    beside = [f"{left},,{right}" for left, right in zip(run(), run(q=20, first=6), strict=True)]
    assert check(**{RESULTS: [f"{FORCES},,{FORCES}", *beside]})[0].utilization == plain([{"q": 20}])


def test_the_results_alone_leave_the_limit_state_open(tmp_path):
    path = write(tmp_path, "\n".join([FORCES, *run()]), "results.csv")
    settings = {"section": "IPE240", "grade": "S235", "length": "4 m"}
    found = crosscode.check_table(path, CODE, settings=settings).iloc[0]
    assert found.utilization == plain()
    assert "--combinations" in found.conditions


def test_timber_by_its_class(check):
    found, _ = check(
        "nbr7190:2022",
        {"settings": {"class_table": "structural_pieces", "moisture_class": "1"}},
        StructuralMaterial=["Name,Type,Quality", "M1,Timber,C24 (EN 338)"],
        StructuralCrossSection=[SECTION, "CS1,M1,Parametric,Rectangle,400;200"],
    )
    settings = {"class_table": "structural_pieces", "moisture_class": "1", "strength_class": "C24"}
    settings |= {"section": "", "grade": "", "shape": "rectangle", "d": "400 mm", "b": "200 mm"}
    assert found.utilization == plain(code="nbr7190:2022", **settings)
