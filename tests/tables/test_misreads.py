"""Tables that could pass if read naively. Each is held against the same data written plainly."""

import pandas as pd
import pytest
import xlsxwriter

import crosscode
from crosscode import InputError
from tests.support import cli, write
from tests.tables.support import CODE, MEMBERS, TABLES, assert_same, check

FOR_ALL = {"section": "W250x73", "fy": "345 MPa", "length": "4 m"}
SAP = "Frame,Station,OutputCase,CaseType,P,V2,V3,M2,M3 / Text,m,Text,Text,KN,KN,KN,KN-m,KN-m"


def read(folder, lines, members=None, settings=FOR_ALL, **options):
    """` / ` ends a line."""
    if members:
        options["members"] = write(folder, members.replace(" / ", "\n"), "members.csv")
    return check(folder, lines.replace(" / ", "\n") + "\n", settings=settings, **options)


def errors(found):
    return list(found.index[found["status"] == "error"])


def notes(found):
    return " ".join(found.attrs["notes"])


def test_a_stated_decimal_comma_holds_in_a_comma_separated_file(tmp_path):
    found = read(tmp_path, "member,N [kN] / A,-4.181", decimal="comma")
    assert_same(found, read(tmp_path, "member,N [kN] / A,-4181"))


def test_a_late_decimal_comma_puts_other_columns_in_doubt():
    frame = pd.DataFrame({"member": range(70), "Ly [m]": "4", "N [kN]": "-100"})
    frame.loc[65, "Ly [m]"], frame.loc[66, "N [kN]"] = "3,5", "-4.181"
    found = crosscode.check_table(frame, CODE, settings=FOR_ALL)
    assert "could be 4.181 or 4181" in found["reason"][66]


def test_what_is_set_for_all_follows_the_stated_mark_only_if_it_has_a_comma(tmp_path):
    table = "member;N [kN] / A;-900"
    typed = FOR_ALL | {"length": "4,200 m", "Ky": "1.125"}
    expected = read(tmp_path, table, settings=typed | {"length": "4.2 m"})
    assert_same(read(tmp_path, table, settings=typed, decimal="comma"), expected)


ENVELOPE = "member,combination,step,N [kN],Mx [kN*m] / A,E,{},100,180 / A,E,{},-1200,-30"


@pytest.mark.parametrize("steps", ["Máx,Mín", "MÁXIMO,MÍNIMO", "Envelope Max,Envelope Min"])
def test_other_words_for_an_envelope(tmp_path, steps):
    found = read(tmp_path, ENVELOPE.format(*steps.split(",")))
    assert_same(found, read(tmp_path, ENVELOPE.format("Max", "Min")))
    assert found.loc["A", "status"] == "fail"


def test_an_unknown_step_is_mentioned(tmp_path):
    assert "act together: Sup, Inf." in notes(read(tmp_path, ENVELOPE.format("Sup", "Inf")))


@pytest.mark.parametrize(
    ("rows", "spoilt"),
    [
        ("A,4 / B,5 / C,5 / A,4 / ,5 / D,6", ["B", "C", ""]),
        ("A,4 / B,5 / A,4 / , / C,5", ["A", "B", "", "C"]),
        ("A,4 / ,4 / A,4 / B,4", ["A", ""]),
        ("A,4 / ,4 / B,4 / C,4", ["A", "", "B"]),
        ("A,4 / , / B,4", ["A", ""]),
    ],
)
def test_a_nameless_row_spoils_each_member_that_it_may_belong_to(tmp_path, rows, spoilt):
    table = "member,length [m],N [kN] / " + rows.replace(" / ", ",-9 / ") + ",-9"
    assert errors(read(tmp_path, table)) == spoilt


def test_a_nameless_row_of_forces_alone_may_be_the_first_of_a_member(tmp_path):
    assert errors(read(tmp_path, "member,N [kN] / A,-9 / ,-9 / B,-9 / C,-9")) == ["A", "", "B"]


def test_a_row_with_the_wrong_delimiter_spoils_its_member(tmp_path):
    assert "A" in errors(read(tmp_path, "member,N [kN] / A,-9 / A,-8 / A;-9000"))


@pytest.mark.parametrize(
    "members", ["member,Ky / ,2 / B,1", "member,Ky / A;2 / B,1", "Ky,member / 2,5,A / 1,B / 1,C"]
)
def test_an_unread_row_of_members_spoils_those_that_are_not_described(tmp_path, members):
    found = read(tmp_path, "member,N [kN] / A,-1500 / B,-100", members)
    assert errors(found) == ["A"]
    assert found.loc["A", "reason"].startswith("members.csv, row 2")


@pytest.mark.parametrize(
    ("labels", "options", "told"),
    [
        ("U,", {}, "'CaseType': is blank"),
        ("U,Cobmination", {}, "'CaseType': differs from that of other rows"),
        (",Combination", {"combinations": "U"}, "'OutputCase': is blank"),
    ],
)
def test_a_row_is_not_left_out_for_a_slip_in_a_label(tmp_path, labels, options, told):
    rows = [f"1,{x},U,Combination,-9,0,0,0,0" for x in (0, 4)] + [f"1,2,{labels},-9,0,0,0,900"]
    assert told in read(tmp_path, " / ".join([SAP, *rows]), **options).loc["1", "reason"]


def sap_rows(member):
    return " / ".join(f"{member},{x},U,Combination,-900,0,0,0,10" for x in (0, 4))


@pytest.mark.parametrize(
    "table",
    [
        "member,N [kN] / A,-100 / member,N [kip] / B,-1000",
        "member,N [kN] / A,-100 / Barra,N [tf] / B,-1000",
        "member,N / ,kN / A,-100 / member,N / ,kip / B,-1000",
        "member,Mx [kN*m],My [kN*m] / A,9,1 / member,My [kN*m],Mx [kN*m] / B,200,1",
        f"{SAP} / {sap_rows(1)} / {SAP.replace('KN', 'Tonf')} / {sap_rows(2)}",
    ],
)
def test_a_second_header_that_differs_stops_the_run(tmp_path, table):
    with pytest.raises(InputError, match=r"row \d is a second header"):
        read(tmp_path, table)


def test_a_repeated_title_header_and_units_are_skipped(tmp_path):
    top = f"TABLE: Element Forces - Frames / {SAP}"
    found = read(tmp_path, f"{top} / {sap_rows(1)} / {top.upper()} / {sap_rows(2)}")
    assert_same(found, read(tmp_path, f"{top} / {sap_rows(1)} / {sap_rows(2)}"))


def test_a_member_may_be_named_like_a_header(tmp_path):
    found = read(tmp_path, "member,N [kN] / Frame,-9 / Member,-9 / C,kN")
    assert found["status"].to_dict() == {"Frame": "pass", "Member": "pass", "C": "error"}


def test_a_page_banner_in_printed_tables_is_skipped(tmp_path):
    text = (TABLES / "sap2000.txt").read_text(encoding="utf-8")
    found = check(tmp_path, f"Model 1, page 1\n{text}\nModel 1, page 22\n", members=MEMBERS)
    assert_same(found, check(tmp_path, text, members=MEMBERS))


def test_a_type_given_as_an_option_leaves_the_load_reversible(tmp_path):
    table = "member,load,type,use,reversible,N [kN] / A,G,dead,,,-100 / A,Q,live,{},true,1500"
    found = read(tmp_path, table.format(""), loads={"Q": "live:office"})
    assert_same(found, read(tmp_path, table.format("office")))
    assert found.loc["A", "status"] == "fail"


def test_load_names_that_differ_only_in_case(tmp_path):
    found = read(tmp_path, "member,load,N [kN] / A,Dead,-9 / B,DEAD,-9", loads={"Dead": "dead"})
    assert list(found["status"]) == ["pass", "pass"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("shape,fabrication,d [mm],bf [mm] / I,welded,300,300", "section / W150x22.5"),
        ("section,A [cm2] / W250x73,92", "section / W150x22.5"),
        ("fy [MPa],fu [MPa] / 345,450", "grade / A36"),
        ("fy [MPa] / 345", "material / A36"),
        ("grade / A572-50", "material / A36"),
    ],
)
def test_a_name_in_the_table_of_members_replaces_what_it_stands_for(tmp_path, old, new):
    def with_forces(cells):
        return "member,N [kN]," + cells.replace(" / ", " / A,-1900,")

    found = read(tmp_path, with_forces(old), "member," + new.replace(" / ", " / A,"))
    assert_same(found, read(tmp_path, with_forces(new)))
    assert found.loc["A", "status"] == "fail"
    assert "replaces any other" in notes(found)


def test_what_only_completes_the_table_of_members_is_kept(tmp_path):
    table = "member,fy [MPa],A [cm2],N [kN] / A,250,88,-1900"
    found = read(tmp_path, table, "member,material,section / A,steel,W250x73")
    assert_same(found, read(tmp_path, table, settings=FOR_ALL | {"A": "88 cm2"}))


@pytest.mark.parametrize("title", ["", "Unnamed: 3"])
def test_a_column_under_a_merged_title(tmp_path, title):
    table = f"member,N [kN],Mx [kN*m],{title} / A,-100,10,900"
    with pytest.raises(InputError, match="'untitled 4': is unknown: a title merged with 'Mx"):
        read(tmp_path, table)
    assert read(tmp_path, table, ignore="untitled 4").loc["A", "status"] == "pass"


def test_a_frames_saved_index_is_left_out(tmp_path):
    assert "left out: untitled 1." in notes(read(tmp_path, ",member,N [kN] / 0,A,-9"))


@pytest.mark.parametrize(
    "title",
    [
        "Buckling length y [m]",
        "Minor unbraced length [m]",
        "Comprimento de flambagem y [m]",
        '"Lcr,y [m]"',
        "Lc [m]",
        "K minor",
        "Effective length factor",
    ],
)
def test_a_buckling_length_is_never_just_left_out(tmp_path, title):
    with pytest.raises(InputError, match=r"name it [KL]x"):
        read(tmp_path, f"member,{title},N [kN] / A,12,-1500")


def test_a_lost_end_station(tmp_path):
    rows = [f"A,{name},{x},{95 * x}" for name, end in (("U1", 5), ("U2", 4)) for x in range(end)]
    found = read(tmp_path, " / ".join(["member,combination,station [m],Mx [kN*m]", *rows]))
    assert found.loc["A", "reason"].startswith("row 10, column 'station [m]': the stations cover")


def test_end_shears_that_show_a_load_on_the_span_are_remarked(tmp_path):
    titles = "member,Mx_a [kN*m],Mx_b [kN*m],Vy_a [kN],Vy_b [kN]"
    reasons = read(tmp_path, f"{titles} / A,0,0,150,-150 / B,0,40,10,10")["reason"]
    assert "give Mx_mid" in reasons["A"] and pd.isna(reasons["B"])


def test_rows_that_continue_a_member_are_mentioned(tmp_path):
    assert "took those of" in notes(read(tmp_path, "member,Lb [m],Mx [kN*m] / A,0,70 / A,,-60"))


def workbook(folder, **sheets):
    with xlsxwriter.Workbook(folder / "table.xlsx") as book:
        for name, lines in sheets.items():
            page = book.add_worksheet(name)
            for row, line in enumerate(lines.split(" / ")):
                page.write_row(row, 0, line.split(","))
    return crosscode.check_table(folder / "table.xlsx", CODE, settings=FOR_ALL).set_index("member")


@pytest.mark.parametrize(("titles", "cells"), [("member", "{}"), ("member,load,type", "{},G,dead")])
def test_a_sheet_may_lack_a_force(tmp_path, titles, cells):
    c, b = cells.format("C"), cells.format("B")
    columns, beams = f"{titles},N [kN] / {c},-900", f"{titles},Mx [kN*m] / {b},90"
    found = workbook(tmp_path, Columns=columns, Beams=beams)
    assert_same(found, read(tmp_path, f"{titles},N [kN],Mx [kN*m] / {c},-900,0 / {b},0,90"))
    assert "Not in 'Beams', so zero there: N." in notes(found)


def test_sheets_may_not_give_one_force_in_two_ways(tmp_path):
    with pytest.raises(InputError, match="differs from 'B' in Mx, Mx_a, Mx_b"):
        workbook(tmp_path, A="member,Mx [kN*m] / A,9", B="member,Mx_a [kN*m],Mx_b [kN*m] / B,9,0")


def test_the_schedule_that_holds_is_named(tmp_path):
    schedules = {"Current": "member,Ky / A,2", "Old": "member,Ky / A,1"}
    found = workbook(tmp_path, Forces="member,N [kN] / A,-9", **schedules)
    assert "that of 'Old' holds" in notes(found)


def test_a_member_without_forces_cannot_be_explained(tmp_path):
    table = write(tmp_path, "member,N [kN]\n1,-9\n", "table.csv")
    options = ["--member-table", MEMBERS, "--member", "2", "--code", CODE.id]
    assert "describes '2', but has no forces" in cli("explain", table, *options).output
