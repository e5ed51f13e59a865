"""Finds where pickles may be kept: only where nobody can write who could not already run code."""

import hashlib
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

ENGINE = Path(__file__).parents[1]


def folders() -> Iterator[Path]:
    """Yields the folder of the engine's bytecode and, if that is read-only, the user's own."""
    yield (beside := Path(cache_from_source(str(ENGINE / "any.py"))).parent)
    if not is_writable(beside):
        installation = hashlib.sha256(os.fsencode(ENGINE)).hexdigest()[:16]
        for cache in _caches():
            with suppress(OSError, RuntimeError):
                if _made_private(cache) and _made_private(cache / installation):
                    yield cache / installation


def is_writable(folder: Path) -> bool:
    """Makes a folder if it is missing, and tells whether a file can be written in it."""
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        # On Windows only an attempt tells, since `os.access` ignores the lists of rights.
        (trial := folder / f"trial-{os.urandom(8).hex()}").touch(exist_ok=False)
        trial.unlink()
        return True
    return False


def _caches() -> Iterator[Path]:
    """Yields the user's cache, and then a temporary one for a user who has no home."""
    if sys.platform == "win32":
        places = [(os.environ.get("LOCALAPPDATA", ""), "crosscode")]
    else:
        places = [
            (os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "crosscode"),  # noqa: PTH111
            (os.environ.get("TMPDIR") or "/tmp", f"crosscode-{os.geteuid()}"),
        ]
    return (Path(place, name) for place, name in places if Path(place).is_absolute())


def _made_private(folder: Path) -> bool:
    """Makes a folder, and tells whether no other user can write in it or put one in its place."""
    if sys.platform == "win32":  # where a user's own folders are private
        folder.mkdir(exist_ok=True)
        return True
    for each in (*reversed(folder.parents), folder):
        if not os.path.lexists(each):
            each.mkdir(0o700, exist_ok=True)
        if not _is_guarded(each):
            return False
    found = folder.lstat()
    return found.st_uid == os.geteuid() and found.st_mode == stat.S_IFDIR | 0o700


def _is_guarded(path: Path) -> bool:
    """Tells whether only this user and root can replace what is theirs in a folder."""
    found = path.lstat()
    if found.st_uid not in (0, os.geteuid()):
        return False
    if stat.S_ISLNK(found.st_mode):
        path.stat()  # which raises if the links go round in a circle
        target = path.parent / path.readlink()
        return all(map(_is_guarded, (*target.parents, target)))
    return bool(found.st_mode & stat.S_ISVTX or not found.st_mode & (stat.S_IWGRP | stat.S_IWOTH))
