"""Workbooks with several sheets, hidden sheets and merged cells."""

import pytest
import xlsxwriter

import crosscode
from crosscode import InputError
from tests.tables.support import (
    CODE,
    FOR_ALL,
    SAP,
    assert_same,
    errors,
    notes,
    read,
)


def workbook(folder, **sheets):
    with xlsxwriter.Workbook(folder / "table.xlsx") as book:
        for name, lines in sheets.items():
            page = book.add_worksheet(name)
            if name == "Hidden":
                page.hide()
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


def test_one_members_forces_may_not_be_split_over_sheets(tmp_path):
    found = workbook(tmp_path, N="member,N [kN] / A,-1500 / B,-9", M="member,Mx [kN*m] / A,200")
    assert errors(found) == ["A"]


def test_a_hidden_sheet_overrides_none_that_is_shown(tmp_path):
    shown = {"Forces": "member,N [kN] / A,-1500", "Members": "member,Ky / A,2"}
    assert_same(workbook(tmp_path, **shown, Hidden="member,Ky / A,1"), workbook(tmp_path, **shown))


def test_bracing_on_a_users_sheet_in_a_programs_workbook(tmp_path):
    forces = " / ".join([SAP, *(f"1,{x},U,Combination,-1500,0,0,0,0" for x in (0, 4))])
    found = workbook(tmp_path, Forces=forces, Mine="Frame,Ky / 1,2")
    assert_same(found, read(tmp_path, forces, "Frame,Ky / 1,2"))
    titled = workbook(tmp_path, Forces=forces, Own="TABLE: Other / Frame,Length,Ky / ,m, / 1,4,2")
    assert "Columns left out: Ky." in notes(titled)


def test_a_merged_cell_holds_for_all_its_rows(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "table.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, ["member", "N"])
        page.write(1, 1, "kN")
        page.merge_range("C1:C2", "Ky")
        for row, name in enumerate("ABC", 2):
            page.write_row(row, 0, [name, -1500])
        page.merge_range("C3:C4", 2)
    found = crosscode.check_table(tmp_path / "table.xlsx", CODE, settings=FOR_ALL)
    assert list(found["status"]) == ["fail", "fail", "pass"]
