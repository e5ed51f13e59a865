"""Tables for the tests."""

import pandas as pd

import crosscode
from tests.support import ROOT, write

TABLES = ROOT / "examples" / "tables"
CODE = crosscode.load_code("aisc360-lrfd:2022")
FRAME = (TABLES / "frame.csv").read_text(encoding="utf-8")
MEMBERS = TABLES / "members.csv"
HEADER = "member,section,fy [MPa],length [m],combination,N [kN],Mx_a [kN*m],Mx_b [kN*m],Vy [kN]\n"
FOR_ALL = {"section": "W250x73", "fy": "345 MPa", "length": "4 m"}
SAP = "Frame,Station,OutputCase,CaseType,P,V2,V3,M2,M3 / Text,m,Text,Text,KN,KN,KN,KN-m,KN-m"


def check(folder, text, **options):
    """The results by member, under one code."""
    path = write(folder, text, "table.csv")
    return crosscode.check_table(path, CODE, **options).set_index("member")


def assert_same(found, expected):
    pd.testing.assert_frame_equal(found, expected, rtol=1e-9, atol=0, check_exact=False)


def as_member_file(section, length, forces, code=CODE, **others):
    member = {"material": "A572-50", "section": section, "length": length, "forces": forces}
    return crosscode.compare(member | others, code)[0]


def kilonewton_metres(*values):
    return [f"{value} kN*m" for value in values]


def read(folder, lines, members=None, settings=FOR_ALL, **options):
    """` / ` ends a line."""
    if members:
        options["members"] = write(folder, members.replace(" / ", "\n"), "members.csv")
    return check(folder, lines.replace(" / ", "\n") + "\n", settings=settings, **options)


def errors(found):
    return list(found.index[found["status"] == "error"])


def notes(found):
    return " ".join(found.attrs["notes"])
