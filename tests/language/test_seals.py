"""Sealed rule sets skip their checks, so a seal must hold for nothing but what was checked."""

import json
import os
import shutil
import subprocess
import sys

import pytest

import crosscode
from crosscode.language import files
from crosscode.language.faults import Faults
from crosscode.language.loader import SEALS, load_rule_set
from crosscode.language.loader import seals as fresh_seals
from tests.support import COLUMN, ROOT, write

CODE = "codes/nbr8800/1986/"


def test_the_seals_are_fresh():
    assert json.loads(SEALS.read_bytes()) == fresh_seals(), "run: python -m tools.generate"


@pytest.mark.parametrize("code", files.shipped())
def test_a_sealed_rule_set_is_the_checked_one(code):
    sealed, checked = crosscode.load_code(code), load_rule_set(files.shipped()[code], Faults())
    assert (sealed.graph, sealed.hash) == (checked.graph, checked.hash)


def citations(rule_set):
    return [(c.place, c.citation) for rule in rule_set.contents.rules.values() for c in rule.cases]


@pytest.mark.parametrize(
    "body",
    [
        "extends: nbr8800:1986\nrules: {phi_c: {value: 0.8, evidence: recalled}}",
        "extends: eccs:1981\ninherited: {evidence_at_most: recalled}\nremove: {defaults: [Kx]}",
        "extends: aisc360-asd:2016",
        "material: steel\nbasis: factored",
    ],
)
def test_what_is_taken_from_a_sealed_parent_is_what_checking_gives(tmp_path, body):
    path = write(tmp_path, f"id: mine\nrevision: 1\n{body}\n")
    quick, checked = load_rule_set(path), load_rule_set(path, Faults())
    assert (quick.graph, quick.hash) == (checked.graph, checked.hash)
    assert citations(quick) == citations(checked)


def test_a_parents_rule_is_checked_again_if_a_name_in_it_changes_its_dimension(tmp_path):
    body = "extends: nbr8800:1986\nrules: {phi_c: {value: mm, unit: mm, evidence: recalled}}"
    with pytest.raises(crosscode.InputError) as caught:
        load_rule_set(write(tmp_path, f"id: mine\nrevision: 1\n{body}\n"))
    assert caught.value.file.startswith(str(ROOT / CODE))


@pytest.fixture
def checkout(tmp_path):
    for folder in ("engine", "rules", "codes/nbr8800/1986"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.pickle"))
    return tmp_path


def compared(checkout):
    """The exit status, the hash or the message, and whether a schema was checked."""
    arguments = ["compare", COLUMN, "--codes", "nbr8800:1986", "--format", "json"]
    caches = dict.fromkeys(["XDG_CACHE_HOME", "LOCALAPPDATA", "TMPDIR"], str(checkout / "cache"))
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "crosscode", *arguments],
        env=os.environ | {"PYTHONPATH": str(checkout / "engine"), **caches},
        capture_output=True,
        text=True,
    )
    said = ran.stderr if ran.returncode else json.loads(ran.stdout)["results"][0]["hash"]
    return ran.returncode, said, "jsonschema" in ran.stderr


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def test_windows_line_endings_keep_the_seal(checkout):
    for path in [*checkout.rglob("*.yaml"), *checkout.rglob("*.json")]:
        path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert compared(checkout) == (0, crosscode.load_code("nbr8800:1986").hash, False)


@pytest.mark.parametrize("text", [None, "<<<<<<< ours"])
def test_without_seals_everything_is_checked(checkout, text):
    path = checkout / "rules" / "seals.json"
    path.write_text(text) if text else path.unlink()
    assert compared(checkout) == (0, crosscode.load_code("nbr8800:1986").hash, True)


def test_an_edited_coefficient_gets_its_own_hash(checkout):
    edit(checkout / CODE / "material.yaml", "205000", "200000")
    status, found, _ = compared(checkout)
    assert status == 0
    assert found != crosscode.load_code("nbr8800:1986").hash


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (CODE + "material.yaml", "205000 * MPa", "205000 * mm", "but must be"),
        (CODE + "material.yaml", "evidence:", "evidense:", "unknown key 'evidense'"),
        (CODE + "ruleset.yaml", "include:", "includes:", "unknown key 'includes'"),
        ("rules/mechanics/elastic-buckling.yaml", "pi^2", "pie^2", "unknown name 'pie'"),
        ("rules/defaults/bracing.yaml", "value: length", "value: fy", "but must be"),
        ("rules/vocabulary/constants.yaml", "\nMPa:", "\nGPa_:", "unknown name 'MPa'"),
    ],
)
def test_an_edited_file_is_checked_again(checkout, file, old, new, cause):
    edit(checkout / file, old, new)
    status, message, _ = compared(checkout)
    assert status == 2
    assert cause in message


def kept_files(checkout):
    return sorted(checkout.glob("engine/crosscode/__pycache__/nbr8800*.pickle"))


def test_what_a_run_keeps_counts_only_until_a_file_is_edited(checkout):
    first, path = compared(checkout), checkout / CODE / "material.yaml"
    (kept,) = kept_files(checkout)
    written, before = kept.stat().st_mtime_ns, path.stat()
    assert (compared(checkout), kept.stat().st_mtime_ns) == (first, written)
    edit(path, "205000", "200000")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))  # neither time nor size tells
    assert compared(checkout)[1] != first[1]


def test_a_damaged_kept_file_is_made_anew(checkout):
    first = compared(checkout)
    (kept,) = kept_files(checkout)
    kept.write_bytes(kept.read_bytes()[:1000])
    assert compared(checkout) == first
    assert kept.stat().st_size > 1000


def test_it_runs_where_nothing_can_be_kept(checkout):
    (checkout / "cache").write_text("not a folder")
    shutil.rmtree(folder := checkout / "engine" / "crosscode" / "__pycache__", ignore_errors=True)
    folder.write_text("not a folder")
    assert compared(checkout) == (0, crosscode.load_code("nbr8800:1986").hash, False)
