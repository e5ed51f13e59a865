"""Recognises, by their text, the rules that have already passed every check.

Checking the shipped rule sets on each run would take longer than the run itself. Any edit to one
of their files, to the vocabulary or to the schema breaks the seal, and all is checked again.
"""

import hashlib
import json
from collections.abc import Iterable
from functools import cache

from crosscode import data
from crosscode.read.text import read_text

SEALS = data.RULES / "seals.json"


def digest(texts: Iterable[str]) -> str:
    """Blind to line endings, which git may have changed."""
    whole = "\0".join([_language(), *texts]).replace("\r\n", "\n")
    return hashlib.sha256(whole.encode()).hexdigest()


def sealed_hash(texts: Iterable[str]) -> str | None:
    """The hash of the rules in these files, if they are sealed."""
    return _seals().get(digest(texts))


@cache
def _seals() -> dict[str, str]:
    try:
        return {seal["files"]: seal["hash"] for seal in json.loads(SEALS.read_bytes()).values()}
    except (OSError, ValueError):  # such as the marks of a merge conflict
        return {}


@cache
def _language() -> str:
    paths = [*(data.RULES / "vocabulary").rglob("*.yaml"), *(data.RULES / "schema").glob("*.json")]
    return "\0".join(read_text(path) for path in sorted(paths, key=lambda path: path.parts))
