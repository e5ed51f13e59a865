"""Each function gives what its command prints, as a typed result."""

import importlib.metadata
import inspect
import json
import pickle
import subprocess
import sys

import pandas as pd
import pytest
import typer.main

import crosscode
from crosscode.cli import app
from tests.support import COLUMN, ROOT, STRUT, cli, strut

BEAM = ROOT / "examples" / "beam-w310x21.yaml"
FRAME = ROOT / "examples" / "tables" / "frame.csv"
NBR, ECCS = "nbr8800:1986", "eccs:1981"

CALLS = {
    "compare": (lambda **o: crosscode.compare(COLUMN, ECCS, **o), [COLUMN, "--codes", ECCS]),
    "explain": (lambda **o: crosscode.explain(COLUMN, ECCS, **o), [COLUMN, "--code", ECCS]),
    "diff": (
        lambda **o: crosscode.diff("aisc-asd:1978", "aisc-asd:1989", members=BEAM, **o),
        ["aisc-asd:1978", "aisc-asd:1989", "--members", BEAM],
    ),
    "size": (
        lambda **o: crosscode.size(BEAM, family="IPE", codes=ECCS, **o),
        [BEAM, "--family", "IPE", "--codes", ECCS],
    ),
    "sweep": (
        lambda **o: crosscode.sweep(BEAM, "Lb=4m:4.5m", codes=ECCS, steps=1, **o),
        [BEAM, "--vary", "Lb=4m:4.5m", "--codes", ECCS, "--steps", 1],
    ),
    "codes": (crosscode.codes, []),
    "sections": (lambda **o: crosscode.sections("HEB", **o), ["HEB"]),
}


@pytest.mark.parametrize("command", CALLS)
def test_a_result_prints_saves_and_shows_as_its_command_does(command, tmp_path):
    call, arguments = CALLS[command]
    result = call(output=tmp_path / "result.json")
    assert str(result) == cli(command, *arguments).stdout
    assert result.to_dict() == json.loads((tmp_path / "result.json").read_text("utf-8"))
    assert "<table" in result._repr_html_()
    assert type(result) is getattr(crosscode, type(result).__name__)


def test_each_function_takes_every_option_of_its_command():
    from crosscode.api.tables import TableAndSaving

    of_the_process = {"strict"}  # which a result's `passes` stands for
    commands = typer.main.get_command(app).commands
    for name in [*CALLS, "report"]:
        function = getattr(crosscode, name)
        options = {p.name for p in commands[name].params if p.param_type_name == "option"}
        keywords = {*inspect.signature(function).parameters, *TableAndSaving.__annotations__}
        assert options - keywords - of_the_process <= {"why"}, name


def test_every_public_function_documents_each_argument():
    for function in filter(inspect.isfunction, (getattr(crosscode, n) for n in crosscode.__all__)):
        lacking = [
            p for p in inspect.signature(function).parameters if f"{p}:" not in function.__doc__
        ]
        assert lacking == [], function.__name__


def test_the_version_is_the_distributions():
    assert crosscode.__version__ == importlib.metadata.version("crosscode")
    assert cli("--version").stdout == f"crosscode {crosscode.__version__}\n"


def test_a_value_is_explained_step_by_step():
    """The strut's squash load is 15800 mm2 times 250 MPa."""
    last = crosscode.explain(STRUT, ECCS, value="Py").steps[-1]
    assert (last.name, last.value, last.unit) == ("Py", 3_950_000, "N")
    assert eval(last.substituted) == last.value
    assert crosscode.explain(member=STRUT, code=ECCS).check.check == "compression"


def test_a_member_of_a_frame_is_explained():
    frame = pd.read_csv(FRAME)
    (row,) = crosscode.check_table(frame, ECCS).query("member == 'C1'").itertuples()
    explanation = crosscode.explain(frame, ECCS, member="C1")
    assert (explanation.check.utilization, explanation.combination) == (
        row.utilization,
        row.combination,
    )


def test_why_splits_the_gap_of_the_dissertations_column():
    """Araújo (1993), column 24, as corrected: 0.996 under NBR 8800 and 0.946 under ECCS."""
    why = crosscode.why(COLUMN, NBR, ECCS)
    assert why.gap == pytest.approx(0.946 - 0.996, abs=0.001)
    assert why.loads + why.resistance_factors + why.rest == pytest.approx(why.gap)
    assert str(why) == cli("compare", COLUMN, "--why", f"{NBR},{ECCS}").stdout


def test_size_takes_a_member_without_a_section():
    member = {key: value for key, value in STRUT.items() if key != "section"}
    sizing = crosscode.size(member, ["HEA", "HEB"], codes=[NBR, ECCS], top=2)
    for sized in sizing:
        alone = crosscode.compare(member | {"section": sized.lightest.name}, sized.code)[0]
        assert (alone.status, alone.utilization) == (
            "pass",
            pytest.approx(sized.lightest.utilization),
        )
    assert list(sizing.to_frame()["rank"]) == [1, 2, 1, 2]
    assert sizing[ECCS] is sizing[1]


@pytest.mark.parametrize("command", CALLS)
def test_results_that_hold_the_same_are_equal(command):
    call, _ = CALLS[command]
    assert call() == call(lang="pt") != crosscode.sections("grades")


def test_explanations_of_other_things_are_unequal():
    asked = ({}, {"all": True}, {"value": "rx"}, {"value": "ry"})
    found = [crosscode.explain(COLUMN, ECCS, **each) for each in asked]
    assert [found.count(each) for each in found] == [1] * len(asked)


def test_results_are_equal_only_if_they_leave_out_the_same_rows(tmp_path):
    def results(depth):
        rows = f"name,d [mm],bf [mm],tf [mm],tw [mm]\nW1,300,150,10,7\nW2,{depth},150,10,7\n"
        (path := tmp_path / "stock.csv").write_text(rows)
        return crosscode.sections(catalogue=path), crosscode.size(BEAM, codes=ECCS, catalogue=path)

    for first, same, other in zip(results("deep"), results("deep"), results("-1"), strict=True):
        assert first.errors
        assert first == same != other


def test_a_sweep_says_where_the_member_passes(tmp_path):
    """The passing range ends where the load equals the resistance, which does not depend on it."""
    resistance = crosscode.compare(STRUT, ECCS)[0].resistances["Nc"]
    swept = crosscode.sweep(STRUT, "N=-100kN:-5000kN", codes=ECCS, steps=2, plot=tmp_path / "s.svg")
    assert swept[ECCS].passes == [(-100_000, pytest.approx(-resistance, rel=1e-5))]
    assert "<svg" in (tmp_path / "s.svg").read_text("utf-8")


def test_a_report_holds_its_results_and_stands_for_its_file(tmp_path):
    written = crosscode.report(STRUT, tmp_path / "strut.md", codes=ECCS, lang="pt")
    assert (written.passes, written[ECCS].status) == (True, "pass")
    with open(written, encoding="utf-8") as file:  # noqa: PTH123
        assert "atende" in file.read()


def test_listings_are_indexed_by_name():
    """The catalogue of a European mill gives HEB 200 a depth of 200 mm and 61.3 kg/m."""
    section = crosscode.sections("HEB")["HEB200"]
    assert (section["d"], section["mass"]) == (200, pytest.approx(61.3, abs=0.05))
    assert crosscode.codes()["nbr7190:2022"].material == "timber"
    with pytest.raises(KeyError, match="did you mean 'nbr7190:2022'"):
        crosscode.codes()["nbr7190:2023"]


def test_diff_takes_members_and_frames_together():
    found = crosscode.diff(
        "aisc-asd:1978",
        "aisc-asd:1989",
        [strut(forces={"N": "-9 kN", "basis": "service"}), pd.read_csv(FRAME)],
    )
    assert (found.members[0].member, found.tables[0].members) == ("Strut", 5)
    assert {change.kind for change in found.changes} >= {"changed", "renumbered"}


def test_a_comparison_survives_pickling():
    comparison = crosscode.compare(strut(section={"Ix": "26000 cm4"}), [ECCS, "nbr7190:1997"])
    assert pickle.loads(pickle.dumps(comparison)).render(lang="pt") == comparison.render(lang="pt")


@pytest.mark.parametrize(
    "call, words",
    [
        (lambda: crosscode.compare(3), "expected a path or a mapping"),
        (lambda: crosscode.compare(STRUT, [3]), "expected a code's id or a path"),
        (lambda: crosscode.compare(STRUT, ECCS, units="metric"), "unknown value 'metric'"),
        (lambda: crosscode.compare(STRUT, ECCS, lang="xx"), "xx"),
        (lambda: crosscode.explain(STRUT), "is needed, to choose one of"),
        (lambda: crosscode.explain(STRUT, ECCS, depth=0), "whole number from 1"),
        (lambda: crosscode.explain(STRUT, ECCS, format="csv"), "unknown value 'csv'"),
        (lambda: crosscode.explain(STRUT, ECCS, decimal="comma"), "need a table"),
        (lambda: crosscode.size(STRUT, "IPE", top=0), "whole number from 1"),
        (lambda: crosscode.size(STRUT, "IPE", max_depth=400), "has no unit"),
        (lambda: crosscode.sweep(STRUT, "length=1m:2m", steps=10**6), "past the limit"),
    ],
)
def test_a_bad_argument_is_named(call, words):
    with pytest.raises(crosscode.InputError, match=words):
        call()


def test_a_misspelt_keyword_is_not_ignored():
    for call in (crosscode.compare, crosscode.explain):
        with pytest.raises(TypeError, match="ouput"):
            call(STRUT, ECCS, ouput="result.json")


def test_importing_the_package_loads_nothing_heavy():
    program = "import sys, crosscode; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
