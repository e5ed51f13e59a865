"""Tells how a text file is encoded, and words what a user should know of that."""

import codecs
import re
from collections import deque
from collections.abc import Callable, Iterable
from contextlib import suppress
from encodings import utf_8_sig
from pathlib import Path

from crosscode.errors import InputError, Place, quote
from crosscode.messages import Message

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WESTERN = "cp1252"
_MIXED = "utf_8_with_stray_bytes"  # each of which is read as Windows-1252
# Text in a code page is now and then valid UTF-8 by chance, but seldom this often.
_STRAYS_FOR_EACH_ACCENT = 4
_STRAY = re.compile("[\udc80-\udcff]")  # what `surrogateescape` makes of a stray byte
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
# What stands beyond ASCII in a Western text: signs, words of one letter, and accents in a word.
_WESTERN_SIGNS = re.compile("[‘’“”„«»–—…•·°×½¼¾²³ºªØø§©®€£±µ¿¡]+|[àÀåÅéÉèÈó]")
_MOST_ACCENTS_IN_A_ROW = 3
_NOT_TEXT = "is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8"
_Blocks = Callable[[], Iterable[bytes]]


def checked_encoding(name: str, place: Place) -> str:
    """Refuses a name that is not that of a text encoding."""
    try:
        "a".encode(name).decode(name)
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        cause = f"unknown encoding {quote(name)}; give one such as cp1250, cp1251, cp850 or gbk"
        raise InputError(place, cause) from None


def encoding_in(blocks: _Blocks, place: Place, stated: str) -> str:
    """Finds the encoding that decodes all of some bytes. Their own mark outranks one stated."""
    start = next(iter(blocks()), b"")
    marked = next((encoding for mark, encoding in _MARKS if start.startswith(mark)), "")
    likely = marked or stated or _unmarked(start)
    if _decodes(blocks(), likely):
        return likely
    if stated and not marked:
        raise InputError(place, f"is not text in {stated}; give another encoding")
    if likely == "utf-8-sig" or (likely == "utf-8" and _is_mostly_utf_8(blocks())):
        return _MIXED
    if likely == "utf-8" and _decodes(blocks(), _WESTERN):
        return _WESTERN
    raise InputError(place, _NOT_TEXT)


def encoding_note(file: str, encoding: str, is_stated: bool) -> str:
    """Says how a file was read if its letters may have come out wrong, or else nothing."""
    if encoding == _WESTERN and not is_stated:
        return Message(
            "{file} is not UTF-8, so it was read as Windows-1252. "
            "If its letters look wrong, give its encoding.",
            file=Path(file).name,
        )
    if encoding != _MIXED:
        return ""
    with Path(file).open(encoding="utf-8", errors="surrogateescape") as text:
        line = next((at for at, each in enumerate(text, 1) if _STRAY.search(each)), 1)
    return Message(
        "{file} is UTF-8 but for stray bytes, the first on line {line}, "
        "which were read as Windows-1252.",
        file=Path(file).name,
        line=str(line),
    )


def looks_garbled(text: str) -> bool:
    """Tells whether a text seems to be of another code page, and read as Windows-1252."""
    for run in _BEYOND_ASCII.finditer(text):
        neighbours = text[max(run.start() - 1, 0) : run.start()] + text[run.end() : run.end() + 1]
        is_in_word = any(map(str.isalpha, neighbours)) and len(run[0]) <= _MOST_ACCENTS_IN_A_ROW
        is_of_code_page = run[0].encode(_WESTERN, "ignore").decode(_WESTERN) == run[0]
        if is_of_code_page and not (is_in_word or _WESTERN_SIGNS.fullmatch(run[0])):
            return True
    return False


def _unmarked(start: bytes) -> str:
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    return "utf-16-be" if start[0::2].count(0) > len(start) / 4 else "utf-8"


def _decodes(blocks: Iterable[bytes], encoding: str) -> bool:
    with suppress(UnicodeError):
        deque(codecs.iterdecode(blocks, encoding), 0)
        return True
    return False


def _is_mostly_utf_8(blocks: Iterable[bytes]) -> bool:
    strays = accents = 0
    for text in codecs.iterdecode(blocks, "utf-8", "surrogateescape"):
        strays += (stray := len(_STRAY.findall(text)))
        accents += len(text) - len(text.encode("ascii", "ignore")) - stray
    return strays <= _STRAYS_FOR_EACH_ACCENT * accents


def _stray_as_western(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode(_WESTERN, "replace"), error.end


class _MixedDecoder(utf_8_sig.IncrementalDecoder):
    """Decodes UTF-8 in which some bytes are of Windows-1252."""

    def __init__(self, errors: str = "strict") -> None:
        super().__init__(_MIXED)


_MIXED_CODEC = codecs.CodecInfo(
    codecs.getencoder("utf-8"),
    lambda raw, errors="strict": codecs.getdecoder("utf-8-sig")(raw, _MIXED),
    incrementaldecoder=_MixedDecoder,
    name=_MIXED,
)
codecs.register_error(_MIXED, _stray_as_western)
codecs.register({_MIXED: _MIXED_CODEC}.get)
