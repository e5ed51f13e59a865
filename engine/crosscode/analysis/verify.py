"""Runs a saved JSON result again, and says what differs."""

import json
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, replace
from math import isclose
from pathlib import Path
from typing import Any

from crosscode import limits
from crosscode.check.assess import assess
from crosscode.check.results import RESULT_FORMAT
from crosscode.errors import InputError, Place
from crosscode.language.files import locate
from crosscode.language.loader import load_rule_set
from crosscode.language.model import RuleSet
from crosscode.member.loads.combination import parse_combination
from crosscode.member.reader import read_member
from crosscode.messages import Message
from crosscode.read.text import read_text
from crosscode.read.tree import as_fields, from_python

_SAME_WITHIN = 1e-9
_COMPARED = ("revision", "hash", "status", "utilization", "governing", "resistances", "checks")
# Their wording may improve from one release to the next without any result changing.
_WORDING = ("reason", "limit_state", "evidence")


def differences_from(path: Path, replacements: Sequence[RuleSet]) -> dict[str, list[str]]:
    """Lists the differences by code, and by member if there are several.

    `replacements` stand in for rule sets that have moved.
    """
    members = _read(path)
    differences: dict[str, list[str]] = {}
    for saved in members:
        owner = f"{saved.get('member')}, " if len(members) > 1 else ""
        for code, found in _run_again(saved, path, replacements):
            differences.setdefault(owner + code, []).extend(found)
    return differences


def _run_again(
    saved: Any, path: Path, replacements: Sequence[RuleSet]
) -> Iterator[tuple[str, Iterator[str]]]:
    place, given = Place(str(path)), saved["input"]
    folder = _base(path, str(given.get("folder", "."))) / str(given.get("folder", "."))
    document = as_fields(from_python(given["member"], place.child("input").child("member")))
    member = read_member(document, folder, str(saved.get("member", "")))
    imposed = []
    if given.get("combination"):
        imposed = [parse_combination(str(given["combination"]), member.case_names)]
    by_id = {rule_set.id: rule_set for rule_set in replacements}
    for reference, result in zip(given["codes"], saved["results"], strict=True):
        rule_set = by_id.get(str(result.get("code"))) or load_rule_set(
            locate(str(reference), _base(path, str(reference)), place.child("input").child("codes"))
        )
        rule_set = replace(rule_set, is_cautious=given.get("cautious") is True)
        now = json.loads(json.dumps(asdict(assess(member, rule_set, imposed))))
        kept = {key: result.get(key) for key in ("code", *_COMPARED)}
        if isinstance(listed := result.get("conditions"), list):  # which older results lack
            kept["conditions"], now["conditions"] = (
                _inputs_of(listed),
                _inputs_of(now["conditions"]),
            )
        yield rule_set.id, _differences(kept, now, "")


def _inputs_of(conditions: list[Any]) -> list[object]:
    return [each.get("input") if isinstance(each, dict) else each for each in conditions]


def _read(path: Path) -> list[Any]:
    """Returns what was saved of each member."""
    text = read_text(path, limits.RESULT_BYTES)
    try:
        saved = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(Place(str(path), error.lineno), f"is not JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        cause = "is nested too deeply, or holds too long a number"
        raise InputError(Place(str(path)), cause) from None
    members = saved.get("members") if isinstance(saved, dict) else None
    if not (isinstance(members, list) and members):
        members = [saved]
    return [_checked(each, path) for each in members]


def _checked(saved: Any, path: Path) -> Any:
    match saved:
        case {"format": version} if version not in range(1, RESULT_FORMAT + 1):
            cause = f"is unknown; this Crosscode reads up to format {RESULT_FORMAT}"
            raise InputError(Place(str(path), None, "format"), cause)
        case {"input": {"member": dict(), "codes": list(codes)}, "results": list(results)} if (
            0 < len(codes) == len(results) <= limits.CODES
            and all(isinstance(result, dict) for result in results)
        ):
            return saved
    raise InputError(Place(str(path)), "is not a result of `crosscode compare --format json`")


def _base(saved_at: Path, relative: str) -> Path:
    """Finds the folder that a saved path starts from, since the result may have moved with it."""
    try:
        return Path() if Path(relative).exists() else saved_at.parent
    except (OSError, ValueError):
        return Path()


def _differences(saved: Any, now: Any, field: str) -> Iterator[str]:
    """Says where two records differ. A key that a later release adds is no difference."""
    if isinstance(saved, Mapping) and isinstance(now, Mapping):
        for key, value in saved.items():
            if key not in _WORDING:
                yield from _differences(value, now.get(key), f"{field}.{key}".lstrip("."))
    elif isinstance(saved, float) and isinstance(now, float):
        if not isclose(saved, now, rel_tol=_SAME_WITHIN):
            yield Message(
                "{key} was {was:.9g}, and is now {now:.9g}", key=field, was=saved, now=now
            )
    elif _plain(saved, field) != _plain(now, field):
        was, current = (json.dumps(side, ensure_ascii=False)[:70] for side in (saved, now))
        yield (
            Message("the formulas have changed")
            if field == "hash"
            else Message("{key} was {was}, and is now {now}", key=field, was=was, now=current)
        )


def _plain(value: Any, field: str) -> Any:
    """Sorts the terms of a combination, as a tool that sorts the file's keys reorders them."""
    if not isinstance(value, str):
        return value
    text = unicodedata.normalize("NFC", value)
    return sorted(text.replace(" - ", " + -").split(" + ")) if "combination" in field else text
