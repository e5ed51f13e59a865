"""However a table was saved, it gives the clean file's result or says what is in doubt."""

import re

import numpy as np
import pandas as pd
import pytest
import xlsxwriter

import crosscode
from crosscode.errors import InputError
from crosscode.read.grid import delimited, frames
from crosscode.read.grid.sheet import Body
from crosscode.read.grid.tidy import TidyParser
from tests.tables.support import CODE, FRAME, HEADER, TABLES, assert_same, check

TOP, *ROWS = FRAME.splitlines()
BODY = "\n".join(ROWS) + "\n"
TITLES = TOP.split(",")
NAMES = [re.sub(r" \[.*", "", title) for title in TITLES]
UNITS = [title.removeprefix(name).strip(" []") for title, name in zip(TITLES, NAMES, strict=True)]
BRAZILIAN = FRAME.replace(",", ";").replace(".", ",")


@pytest.fixture(scope="module")
def clean():
    return crosscode.check_table(TABLES / "frame.csv", CODE).set_index("member")


SAVED = {
    "semicolons and decimal commas": BRAZILIAN,
    "tabs": FRAME.replace(",", "\t"),
    "quoted decimal commas": re.sub(r"[^;\n]+", r'"\g<0>"', BRAZILIAN).replace(";", ","),
    "declared delimiter": "sep=;\n" + BRAZILIAN,
    "title": "Warehouse, member forces\nRevision 2\n\n" + FRAME,
    "units row": f"{','.join(NAMES)}\n{','.join(UNITS)}\n{BODY}",
    "units in parentheses": FRAME.replace("[", "(").replace("]", ")").replace("*", "·"),
    "bare units": FRAME.replace("[", "").replace("]", "").replace("*", "-"),
    "capitals": TOP.upper() + "\n" + BODY,
    "blank rows": FRAME.replace("\nB1", "\n\n,,,,,,,,,,\nB1") + "\n\n",
    "spaces": FRAME.replace(",", " , "),
    "trailing delimiters": TOP + "\n" + BODY.replace("\n", ",\n"),
    "old line ends": FRAME.replace("\n", "\r"),
    "repeated header": FRAME.replace("\nB2", f"\n{TOP}\nB2"),
    "comment": FRAME.replace("\nB2", "\n# roof\nB2"),
    "true minus": FRAME.replace(",-", ",−"),
    "grouped thousands": BRAZILIAN.replace("-1250,5", "-1.250,5"),
    "unit in a cell": FRAME.replace("-1250.5", "-1.2505 MN"),
    "settings said once": FRAME.replace("C1,W250x73,345,450,4.2,4.2,ULS2", "C1,,,,,,ULS2"),
    "Portuguese": "Barra;Seção;fy (MPa);fu (MPa);Comprimento (m);Lb (m);Combinação;Normal (kN);"
    "Mx_a (kN.m);Mx_b (kN.m);Cortante (kN)\n" + BRAZILIAN.partition("\n")[2],
}


@pytest.mark.parametrize("name", SAVED)
def test_forms_of_text(tmp_path, clean, name):
    assert_same(check(tmp_path, SAVED[name]), clean)


@pytest.mark.parametrize("name", SAVED)
def test_blocks_may_end_anywhere(tmp_path, monkeypatch, clean, name):
    monkeypatch.setattr(delimited, "BLOCK_CHARACTERS", 150)
    assert_same(check(tmp_path, SAVED[name]), clean)


@pytest.mark.parametrize("size", [0, 13, 14, 15, 61, 62, 63, 200])
def test_names_stay_whole_at_any_length(tmp_path, size):
    names = ["0" * size + end for end in ("1", "01", "2", "é", "è")]
    rows = (f"{name},W250x73,345,4,{name},-100,10,10,0\n" for name in names)
    found = check(tmp_path, HEADER + "".join(rows))
    assert list(found.index) == list(found["combination"]) == names


@pytest.mark.parametrize(
    "text",
    ["a,b\na,b,c,d\n", "a,b,c\na,b" + "," * 257 + "\n", "a,b,c\r\na,b\r,c\n", "a,b,c\na,\r,c\n"],
)
def test_lines_that_only_add_up_are_not_tidy(text):
    with TidyParser(",", Body(0, 3, [], [0, 1], ".")) as parser:
        found = [len(columns) for _, columns in parser.parsed(iter([text, "a,b,c\r\nd,e,f"]))]
    assert found == [0, 2]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings(tmp_path, clean, encoding):
    path = tmp_path / "table.csv"
    path.write_bytes(SAVED["Portuguese"].replace("\n", "\r\n").encode(encoding))
    assert_same(crosscode.check_table(path, CODE).set_index("member"), clean)


def test_workbook_with_a_title_and_a_sheet_of_members(tmp_path, clean):
    frame, path = pd.read_csv(TABLES / "frame.csv"), tmp_path / "table.xlsx"
    with pd.ExcelWriter(path, engine="xlsxwriter") as book:
        pd.DataFrame({"Warehouse": ["by J."]}).to_excel(book, sheet_name="Cover")
        frame.drop(columns=TITLES[1:6]).to_excel(book, sheet_name="Forces", startrow=3)
        frame[TITLES[:6]].drop_duplicates().to_excel(book, sheet_name="Members", index=False)
    found = crosscode.check_table(path, CODE)
    assert "Sheets left out: Cover." in found.attrs["notes"]
    assert_same(found.set_index("member"), clean)


def test_parquet(tmp_path, clean):
    pd.read_csv(TABLES / "frame.csv").to_parquet(tmp_path / "table.parquet")
    assert_same(crosscode.check_table(tmp_path / "table.parquet", CODE).set_index("member"), clean)


FRAMES = {
    "as read": lambda frame: frame,
    "objects": lambda frame: frame.astype(object),
    "text": lambda frame: frame.astype(str),
    "nullable": lambda frame: frame.convert_dtypes(),
    "categories": lambda frame: frame.astype("category"),
    "indexed": lambda frame: frame.set_index(["member", "combination"]),
    "by combination": lambda frame: frame.sort_values("combination", kind="stable"),
}


@pytest.mark.parametrize("name", FRAMES)
@pytest.mark.parametrize("rows", [4, 100])
def test_forms_of_frame(monkeypatch, clean, name, rows):
    monkeypatch.setattr(frames, "FRAME_CHUNK_ROWS", rows)
    frame = FRAMES[name](pd.read_csv(TABLES / "frame.csv"))
    before = frame.copy(deep=True)
    assert_same(crosscode.check_table(frame, CODE).set_index("member"), clean)
    pd.testing.assert_frame_equal(frame, before)


@pytest.mark.parametrize("dtype", ["int64", "Int64", "int64[pyarrow]", "category"])
def test_a_frame_with_numbered_members_can_be_merged_with_its_results(clean, dtype):
    frame = pd.read_csv(TABLES / "frame.csv")
    frame["member"] = pd.Series(pd.factorize(frame["member"])[0] + 10**17).astype(dtype)
    found = crosscode.check_table(frame, CODE)
    assert found["utilization"].tolist() == clean["utilization"].tolist()
    assert len(frame.merge(found, on="member")) == len(frame)


@pytest.mark.parametrize("dtype", ["float64", "Int64", "int64[pyarrow]"])
def test_a_numbered_member_may_be_missing(dtype):
    frame = pd.read_csv(TABLES / "frame.csv").drop_duplicates("member")[:3]
    found = crosscode.check_table(frame.assign(member=pd.array([7, 8, None], dtype)), CODE)
    assert found["member"].tolist()[:2] == [7, 8]
    assert found.loc[found["member"].isna(), "status"].tolist() == ["error"]


@pytest.mark.parametrize("name", ["frame.csv", "load-cases.csv"])
def test_a_frame_with_no_rows_has_no_results_but_such_a_file_is_refused(tmp_path, name):
    frame = pd.read_csv(TABLES / name)
    found = crosscode.check_table(frame[:0], CODE)
    assert found.empty
    assert list(found) == list(crosscode.check_table(frame, CODE))
    with pytest.raises(InputError, match="a header but no rows"):
        check(tmp_path, frame[:0].to_csv(index=False))


def test_names_stay_text(tmp_path):
    names = ["001", "1", "1E5", "NA", "nan", "1.10", "true"]
    rows = "".join(f"{name},W250x73,345,4,01,-100,0,0,0\n" for name in names)
    found = check(tmp_path, HEADER + rows)
    assert list(found.index) == names
    assert set(found["combination"]) == {"01"}


def test_a_workbook_gives_whole_names_and_refuses_truth_values(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "table.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, HEADER.strip().split(","))
        page.write_row(1, 0, [13, "W250x73", 345, 4, 1, -100, 1, 0, 0])
        page.write_row(2, 0, [14, "W250x73", 345, 4, 1, -100, True, 0, 0])
    found = crosscode.check_table(tmp_path / "table.xlsx", CODE)
    assert found[["member", "status"]].to_numpy().tolist() == [["13", "pass"], ["14", "error"]]


@pytest.mark.parametrize(
    ("delimiter", "length", "cell", "decimal", "newtons"),
    [
        (",", "4", "-1.250", None, 1_250),
        (";", "4.5", "-1.250", None, 1_250),
        (";", "4,5", "-1,250", None, 1_250),
        (";", "4,5", "-1.250", None, None),
        (";", "4.5", "-1,250", None, None),
        (",", "4.5", '"-1,250"', None, None),
        (";", "4", "-1.250", None, None),
        ("\t", "4", "-1,250", None, None),
        (";", "4", "-1.250", "comma", 1_250_000),
        (";", "4", "-1.250", "point", 1_250),
        (";", "4", "-1,250", "point", 1_250_000),
        (";", "4", "-1 250,0", None, 1_250_000),
    ],
)
def test_decimal_or_thousands(tmp_path, delimiter, length, cell, decimal, newtons):
    def checked(cell, decimal=None):
        rows = [
            ["member", "section", "fy [MPa]", "length [m]", "Lx [m]", "Ly [m]", "Lz [m]", "N [kN]"]
        ]
        rows += [["C", "W250x73", "345", length, "0", "0", "0", cell]]
        return check(tmp_path, "\n".join(map(delimiter.join, rows)), decimal=decimal).loc["C"]

    found = checked(cell, decimal)
    if newtons is None:
        assert found["status"] == "error" and "--decimal" in found["reason"]
    else:
        assert np.isclose(found["utilization"], checked(f"-{newtons} N")["utilization"])
