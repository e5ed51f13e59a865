"""Keeps what was made from the shipped files for the next run, as Python keeps its bytecode.

It counts only while the rules, and the engine that read them, are the same byte for byte.
"""

import io
import mmap
import os
import pickle
import sys
from collections.abc import Callable, Iterator, KeysView, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache, cached_property, lru_cache, partial
from hashlib import sha256
from importlib import import_module
from operator import attrgetter
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np

from crosscode import data
from crosscode.read.document import read_document
from crosscode.read.kept_folders import ENGINE, folders, is_writable
from crosscode.read.tree import Fields

_Made = TypeVar("_Made")
_Stamp = tuple[str, int, int]  # a file's path, time and size
_Span = tuple[bytes, int, int]  # a pickle's digest, start and end
_UNREAD = {"examples", "translations", "grid", "__pycache__"}
_in_memory: dict[str, tuple[bytes, object]] = {}
_unpacked: dict[bytes, Any] = {}  # by the digest of its pickle
_packed: dict[int, tuple[object, bytes, bytes]] = {}  # by its id: it, the digest and the pickle
_looked: ContextVar[Callable[[], bytes] | None] = ContextVar("looked", default=None)


class _Unpacker(pickle.Unpickler):
    """Looks each class up once, and not once for each of a thousand small pickles."""

    @staticmethod
    @cache
    def find_class(module: str, name: str, /) -> Any:
        return attrgetter(name)(import_module(module))


class Packed(Mapping[str, _Made]):
    """Holds each value as a pickle until it is asked for, since a run needs few of them.

    Equal pickles give one object, so what rule sets share is unpacked only once.
    """

    def __init__(self, spans: dict[str, _Span], pickles: bytes | memoryview) -> None:
        self._spans, self._pickles = spans, pickles

    @staticmethod
    def of(values: Mapping[str, _Made]) -> "Packed[_Made]":
        spans, pickles = {}, bytearray()
        for key, value in values.items():
            if id(value) not in _packed:
                pickled = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
                _packed[id(value)] = value, sha256(pickled).digest()[:16], pickled
            _, digest, pickled = _packed[id(value)]
            spans[key] = digest, len(pickles), len(pickles) + len(pickled)
            pickles += pickled
            _unpacked.setdefault(digest, value)
        return Packed(spans, bytes(pickles))

    def __reduce_ex__(self, protocol: Any) -> tuple[Any, ...]:
        """Offers the pickles as a buffer, so that they can stay on the disk."""
        offered = pickle.PickleBuffer if protocol >= 5 else bytes
        return Packed, (self._spans, offered(self._pickles))

    def __getitem__(self, key: str) -> _Made:
        digest, start, end = self._spans[key]
        if digest not in _unpacked:
            _unpacked.setdefault(digest, _Unpacker(io.BytesIO(self._pickles[start:end])).load())
        found: _Made = _unpacked[digest]
        return found

    def __contains__(self, key: object) -> bool:
        return key in self._spans

    def __iter__(self) -> Iterator[str]:
        return iter(self._spans)

    def __len__(self) -> int:
        return len(self._spans)

    @cached_property
    def get(self) -> Callable[[str], _Made | None]:  # type: ignore[override]
        """Returns a `get` that costs no call in Python, as each rule of a run passes here."""
        return cache(super().get)

    def keys(self) -> KeysView[str]:
        return self._spans.keys()


class Shared(dict[str, _Made]):
    """Comes out of a pickle as a dict whose values are unpacked only once for all rule sets."""

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (Packed.of(self),)


@contextmanager
def looking_once() -> Iterator[None]:
    """Has `kept` look at the files only once within the block, as that takes longer than a load."""
    token = _looked.set(_looked.get() or cache(_present_digest))
    try:
        yield
    finally:
        _looked.reset(token)


def kept(name: str, make: Callable[[], _Made], also: tuple[Path, ...] = ()) -> _Made:
    """Returns what `make` gave when the files were last as they are, or else calls it.

    `make` may read the rule sets and what they share, and use the tables and modules in the folders
    `also`. A result of None is not kept.
    """
    digest = (_looked.get() or _present_digest)()
    if also:
        digest = sha256(digest + _first_digest(also)).digest()
    if _in_memory.get(name, (b"", None))[0] != digest:
        file = f"{name}.{sys.implementation.cache_tag}.pickle"
        found = (_read(folder / file, digest) for folder in folders())
        made = next((each for each in found if each is not None), None)
        if made is None:
            if (made := make()) is None:
                return cast(_Made, None)
            if folder := _writable_folder():
                _write(folder / file, digest, made)
        _in_memory[name] = digest, made
    return cast(_Made, _in_memory[name][1])


@cache
def kept_document(path: Path) -> Fields:
    """Returns one of the shipped YAML files, which is quicker to unpickle than to parse."""
    return kept("-".join(path.relative_to(data.ROOT).parts), partial(read_document, path))


def can_keep() -> bool:
    """Tells whether anything can be kept for the next run."""
    return _writable_folder() is not None


def _writable_folder() -> Path | None:
    return next(filter(is_writable, folders()), None)


def _present_digest() -> bytes:
    within = (data.RULES, data.CODES, ENGINE / "language", ENGINE / "read")
    return _digest(tuple(_stamps(within, (".yaml", ".json", ".py"))))


@cache
def _first_digest(within: tuple[Path, ...]) -> bytes:
    """Looks at tables and modules only once, as a process reads them only once."""
    return _digest(tuple(_stamps(within, (".csv", ".py"))))


def _stamps(within: tuple[Path, ...], suffixes: tuple[str, ...]) -> Iterator[_Stamp]:
    waiting = list(map(str, within))
    files = [entry for entry in os.scandir(ENGINE) if entry.is_file()]
    while waiting:
        for entry in os.scandir(waiting.pop()):
            if not entry.is_dir():
                files.append(entry)
            elif entry.name not in _UNREAD:
                waiting.append(entry.path)
    for entry in files:
        if entry.name.endswith(suffixes):
            try:
                found = entry.stat()
            except OSError:  # such as an editor's lock, which is a link to nothing
                continue
            yield entry.path, found.st_mtime_ns, found.st_size


@lru_cache(maxsize=2)
def _digest(stamps: tuple[_Stamp, ...]) -> bytes:
    """Hashes the files' paths and contents. Their times only tell when to do so again."""
    whole = sha256(f"{sys.version} {np.__version__}".encode())
    for path, _, size in sorted(stamps):
        with suppress(OSError), open(path, "rb", buffering=0) as file:  # noqa: PTH123
            whole.update(os.fsencode(f"{path} {size}") + file.read())
    return whole.digest()


def _read(path: Path, digest: bytes) -> object:
    """Reads a seal, the sizes of a pickle and its buffers, and then those."""
    with suppress(OSError, ValueError), path.open("rb") as file:
        stored = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        seal, sizes = file.read(len(digest)), file.readline()
        parts, at = [], file.tell()
        for size in map(int, sizes.split()):
            parts.append(stored[at : (at := at + size)])
        if parts and seal == _seal(digest, parts):
            return pickle.loads(parts[0], buffers=parts[1:])
    return None


def _write(path: Path, digest: bytes, made: object) -> None:
    buffers: list[pickle.PickleBuffer] = []
    pickled = pickle.dumps(made, pickle.HIGHEST_PROTOCOL, buffer_callback=buffers.append)
    parts = [memoryview(pickled), *(each.raw() for each in buffers)]
    sizes = " ".join(str(len(part)) for part in parts).encode() + b"\n"
    draft = path.with_suffix(f".{os.urandom(8).hex()}")  # another run may be reading the old one
    try:
        with draft.open("xb") as file:
            file.writelines([_seal(digest, parts), sizes, *parts])
        draft.replace(path)
    except OSError:  # such as a full disk; the next run then makes it anew
        with suppress(OSError):
            draft.unlink()


def _seal(digest: bytes, parts: list[memoryview]) -> bytes:
    """Tells a stale or damaged file. The buffers are only summed, as they are large."""
    sums = [
        (len(part), int(np.frombuffer(part, np.uint64, len(part) // 8).sum()), bytes(part[-8:]))
        for part in parts[1:]
    ]
    return sha256(digest + repr(sums).encode() + parts[0]).digest()
