"""Reads a text file however an editor saved it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from crosscode import limits
from crosscode.errors import InputError, Place
from crosscode.read.encodings import encoding_in

DOS_END_OF_FILE = "\x1a"
_BLOCK_BYTES = 1024 * 1024


@contextmanager
def reading(place: Place) -> Iterator[None]:
    """Turns a failure of the system to read a file into an InputError."""
    try:
        yield
    except OSError as error:
        raise InputError(place, f"cannot be read: {error.strerror or error}") from None


def check_file(path: Path, limit: int | None) -> None:
    """Refuses anything but a regular file of at most so many bytes."""
    place = Place(str(path))
    if not path.is_file():
        raise InputError(place, "is not a regular file" if path.exists() else "no such file")
    if limit and path.stat().st_size > limit:
        raise InputError(place, f"is larger than the limit of {limit // 1024} KiB")


def read_text(path: Path, limit: int = limits.FILE_BYTES, encoding: str = "") -> str:
    """Reads a whole file of at most `limit` bytes."""
    with reading(Place(str(path))):
        check_file(path, limit)
        with path.open("rb") as file:
            return decoded(file.read(limit), Place(str(path)), encoding)


def decoded(raw: bytes, place: Place, stated: str = "") -> str:
    """Returns the text of a file's bytes."""
    encoding = encoding_in(lambda: [raw], place, stated)
    return raw.decode(encoding).rstrip(DOS_END_OF_FILE).lstrip("\ufeff")


def encoding_of(path: Path, stated: str) -> str:
    """Finds the encoding that decodes all of a file, without holding it whole."""

    def blocks() -> Iterator[bytes]:
        with path.open("rb") as file:
            yield from iter(lambda: file.read(_BLOCK_BYTES), b"")

    return encoding_in(blocks, Place(str(path)), stated)


def create_file(path: Path, text: str, schema: tuple[str, str] | None = None) -> None:
    """Writes a new file and, unless it is there, the name and text of its JSON Schema beside it."""
    wiring = f"# yaml-language-server: $schema={schema[0]}\n" if schema else ""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(wiring + text)
        if schema and not os.path.lexists(beside := path.with_name(schema[0])):
            beside.write_text(schema[1], encoding="utf-8")
    except OSError as error:
        raise InputError(Place(str(path)), f"cannot be created: {error.strerror}") from None
