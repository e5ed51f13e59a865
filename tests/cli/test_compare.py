import json
import os
import subprocess
import sys

import pandas as pd
import pytest

import crosscode
from crosscode.api import comparing
from crosscode.api.result import Display
from crosscode.language.files import shipped
from tests.support import COLUMN, ROOT, STEEL_CODES, STRUT, cli, edited_column, write

BEAMS = [ROOT / "examples" / name for name in ("beam-w310x44.yaml", "timber-beam.yaml")]


def results(*arguments):
    return json.loads(cli("compare", *arguments, "--format", "json").stdout)["results"]


def test_the_real_command_runs_on_a_legacy_console():
    command = [sys.executable, "-m", "crosscode", "compare", str(COLUMN)]
    done = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"}, check=False
    )
    assert (done.returncode, done.stderr, b"0.996" in done.stdout) == (0, b"", True)


def test_strict_exits_with_1_unless_all_pass(tmp_path):
    failing, _ = edited_column(tmp_path, "length: 6 m", "length: 7 m")
    runs = [
        (COLUMN, "--strict"),
        (failing,),
        (failing, "--strict"),
        (COLUMN, "--strict", "--codes", "nbr7190:1997"),
    ]
    assert [cli("compare", *arguments).exit_code for arguments in runs] == [0, 0, 1, 1]


LATER = ["aisc360-asd:2016", "aisc360-lrfd:2016", "as4100:2020"]


def test_codes_come_from_the_option_the_file_or_the_material(tmp_path):
    assert [r["code"] for r in results(COLUMN, "--codes", "eccs:1981, NBR8800:1986")] == [
        "eccs:1981",
        "nbr8800:1986",
    ]
    write(tmp_path, "id: mine\nrevision: 1\nextends: eccs:1981\n", "job/rules/mine.yaml")
    member = write(tmp_path, json.dumps(STRUT | {"codes": ["rules/mine.yaml"]}), "job/strut.json")
    assert [r["code"] for r in results(member)] == ["mine"]
    found = [r["code"] for r in results(write(tmp_path, json.dumps(STRUT), "strut.json"))]
    assert found == [code for code in STEEL_CODES if code != "aisc360-asd:2016"]


def test_a_later_code_comes_last_and_only_where_it_gives_a_verdict():
    """The forces are factored, so an allowable-stress code lacks its input."""
    released = sorted(set(STEEL_CODES) - set(LATER), key=lambda code: code.split(":"))
    assert [r.code for r in crosscode.compare(STRUT, "all")] == released + LATER
    angle = STRUT | {"section": "L 100x100x10", "length": "2 m", "forces": {"N": "-50 kN"}}
    assert [r.code for r in crosscode.compare(angle)] == [*released, "aisc360-lrfd:2016"]
    assert crosscode.compare(angle, "AS 4100")[0].status == "not_covered"


def test_a_later_code_joins_a_table_only_if_every_member_gets_a_verdict():
    row = {"member": "A", "section": "HEB200", "grade": "S355", "length": "2 m", "N": "-50 kN"}
    angle = row | {"member": "B", "section": "L 100x100x10"}
    alone, both = (crosscode.check_table(pd.DataFrame(rows)) for rows in ([row], [row, angle]))
    assert alone["code"].tolist()[-2:] == ["aisc360-lrfd:2016", "as4100:2020"]
    assert "as4100:2020" not in both["code"].tolist()
    assert any("as4100:2020" in note for note in both.attrs["notes"])


def test_a_steel_and_a_timber_beam_side_by_side():
    options = ["--codes", "nbr8800:2024,nbr7190:1997"]
    members = json.loads(cli("compare", *BEAMS, *options, "--format", "json").stdout)["members"]
    assert [[r["status"] for r in each["results"]] for each in members] == [
        ["pass", "not_applicable"],
        ["not_applicable", "pass"],
    ]
    page = cli("compare", *BEAMS, *options, "--strict")
    assert (page.exit_code, page.stdout.startswith("Members side by side")) == (0, True)
    assert len(cli("compare", *BEAMS, "--format", "csv").stdout.splitlines()) >= 4


def test_output_takes_its_format_from_the_suffix_and_spares_the_input(tmp_path):
    assert cli("compare", COLUMN, "--output", tmp_path / "out.json").stdout == ""
    assert json.loads((tmp_path / "out.json").read_text(encoding="utf-8"))["member"] == "Column 24"
    member = write(tmp_path, json.dumps(STRUT), "strut.json")
    for target in (member, tmp_path / "no" / "folder.txt"):
        assert cli("compare", member, "--codes", "eccs:1981", "--output", target).exit_code == 2
    assert json.loads(member.read_text(encoding="utf-8")) == STRUT
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out.json", "strut.json"]


def test_codes_lists_every_rule_set():
    assert all(code in cli("codes").stdout for code in shipped())
    assert [
        each["id"] for each in json.loads(cli("codes", "--format", "json").stdout)["codes"]
    ] == list(shipped())


def test_a_text_table_is_not_saved_under_the_name_of_a_workbook(tmp_path):
    result = cli("compare", COLUMN, "--output", tmp_path / "column.xlsx")
    assert (result.exit_code, "and not xlsx" in result.stderr) == (2, True)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("wind", ["0 kN", "-6 kN"], ids=["alike", "compressed under some codes"])
def test_the_command_skips_nothing_that_its_page_shows(tmp_path, wind):
    loads = {"G": {"type": "dead", "N": "10 kN"}, "W": {"type": "wind", "N": wind}}
    member = {"material": "A36M", "section": "W310x21", "length": "3 m", "loads": loads}
    (path := tmp_path / "tie.yaml").write_text(json.dumps(member))
    codes = "aisc360-lrfd:2022,aisc360-asd:2022,nbr8800:2024"
    shown = comparing.compare_files([path], codes, None, False, Display())
    assert shown.render() == crosscode.compare(path, codes).render()
    assert len({each.summaries for each in shown}) == (1 if wind == "0 kN" else 2)
