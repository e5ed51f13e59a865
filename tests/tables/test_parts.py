"""A table that is read in parts gives what it gives when read whole."""

import gc
import tempfile

import numpy as np
import pandas as pd
import pytest

import crosscode
from crosscode import InputError
from crosscode.evaluate import screening
from crosscode.member.block import Block
from crosscode.read.grid import cells, delimited
from crosscode.tables import parts, shelf
from tests.tables.support import CODE, FOR_ALL, SAP, TABLES, assert_same, notes, read

STATIONS = np.linspace(0, 1, 5)


def diagram(member, name, kind, sag=20.0, has_shears=True, step="", stations=STATIONS):
    """Rows of a beam 4 m long, under an even load and an end moment."""
    return [
        f"{member},{4 * x},{name},{kind},{-30 * member},"
        f"{-(sag * (1 - 2 * x) + 2.5) * has_shears},0,0,{4 * sag * x * (1 - x) + 10 * x},{step}"
        for x in stations
    ]


def export():
    """Each member has something that only the others explain."""
    rows = []
    for member in (1, 2, 3):
        rows += diagram(member, "ULS1", "Combination", 60.0 * member)
        rows += diagram(member, "ULS2", "Combination", -30.0)
        rows += diagram(member, "Dead", "LinStatic", 250.0) + diagram(member, "Modal", "LinModal")
    rows += diagram(4, "ULS1", "Combination", 150.0)  # lacks what the others have
    rows += diagram(5, "Dead", "LinStatic")  # has no combination
    for name in ("ULS1", "ULS2"):
        rows += diagram(6, name, "Combination", 280.0, has_shears=False)
        rows += diagram(7, name, "Combination", stations=[0, 1])
    rows += diagram(8, "ULS1", "LinStatic") + diagram(8, "ULS2", "Combination")
    for step, sag in (("Max", 90.0), ("Min", -40.0)):
        rows += diagram(9, "ENV", "Combination", sag, step=step)
    return rows + diagram(10, "ULS1", "Combination", step="Last")


def in_parts(monkeypatch):
    monkeypatch.setattr(parts, "PART_ROWS", 1)
    monkeypatch.setattr(shelf, "ROWS_IN_MEMORY", 20)
    monkeypatch.setattr(delimited, "BLOCK_CHARACTERS", 300)
    monkeypatch.setattr(cells, "MANY", 8)


def assert_as_whole(monkeypatch, check):
    whole = check()
    in_parts(monkeypatch)
    found = check()
    assert_same(found, whole)
    assert found.attrs["notes"] == whole.attrs["notes"]
    return found


@pytest.mark.parametrize("is_shuffled", [False, True])
def test_an_export(tmp_path, monkeypatch, is_shuffled):
    rows = np.random.default_rng(0).permutation(export()) if is_shuffled else export()
    lines = " / ".join([SAP.replace("M3 /", "M3,StepType /") + ",Text", *rows])
    settings = FOR_ALL | {"height": "top"}
    found = assert_as_whole(monkeypatch, lambda: read(tmp_path, lines, settings=settings))
    assert set(found.index[found["status"] == "error"]) == {"5", "8"}
    assert "lacks rows" in found.loc["4", "reason"]
    assert "15 rows were left out" in notes(found)


def test_what_another_member_shows(tmp_path, monkeypatch):
    """One has an end offset, which leaves all lengths in doubt, and a spectrum's weak moment."""
    rows = [
        f"{member},{station},{load},{force},0,0,{weak},{10 * force}"
        for member, start, weak in (("A", 0, 0), ("B", 0.2, 5))
        for load, force in (("Dead,LinStatic", -3), ("EQ,LinRespSpec", 8))
        for station in (start, 2, 3.8)
    ]
    options = {
        "settings": {"section": "W250x73", "fy": "345 MPa"},
        "loads": {"Dead": "dead", "EQ": "seismic"},
    }
    lines = " / ".join([SAP, *rows])
    found = assert_as_whole(monkeypatch, lambda: read(tmp_path, lines, **options))
    assert "My" in found.loc["A", "combination"]


def test_load_cases_in_any_order(monkeypatch):
    frame = pd.read_csv(TABLES / "load-cases.csv").sample(frac=1, random_state=0)
    assert_as_whole(monkeypatch, lambda: crosscode.check_table(frame, CODE))


def test_end_forces(monkeypatch):
    path, members = TABLES / "staad.csv", TABLES / "members.csv"
    assert_as_whole(monkeypatch, lambda: crosscode.check_table(path, CODE, members=members))


def test_no_room_for_the_temporary_file(tmp_path, monkeypatch):
    monkeypatch.setattr(shelf, "ROWS_IN_MEMORY", 0)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    with pytest.raises(InputError, match="needs a temporary file"):
        crosscode.check_table(TABLES / "load-cases.csv", CODE)


def test_a_checked_block_is_freed_without_a_collection(tmp_path, monkeypatch):
    """The command seldom collects, so a cycle would keep a whole table in memory."""
    monkeypatch.setattr(screening, "PLANNED_FROM_ROWS", 1)
    lines = " / ".join([SAP.replace("M3 /", "M3,StepType /") + ",Text", *export()])
    gc.collect()
    gc.disable()
    try:
        before = sum(type(each) is Block for each in gc.get_objects())
        read(tmp_path, lines)
        assert sum(type(each) is Block for each in gc.get_objects()) == before
    finally:
        gc.enable()
