"""Defines the one error that bad input raises, and helps to word it."""

from collections.abc import Iterable
from enum import Enum
from heapq import nlargest

from crosscode.frozen import frozen

_SHORTLIST = 30


@frozen
class Place:
    """Says where something was written: a file, a line and a dotted field."""

    file: str
    line: int | None = None
    field: str = ""

    def child(self, key: str | int, line: int | None = None) -> "Place":
        if isinstance(key, int):
            field = f"{self.field}[{key + 1}]"
        else:
            field = f"{self.field}.{key}" if self.field else key
        return Place(self.file, line or self.line, field)

    def __str__(self) -> str:
        where = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{where}: {shorten(self.field, 120)}" if self.field else where


class FaultKind(Enum):
    """Sorts the faults that a program may treat apart, so that none has to read a cause."""

    MISSING = "missing"  # the field is required
    UNKNOWN_KEY = "unknown_key"  # it then `needs` the key that was likely meant
    NEEDS_KEY = "needs_key"  # the field is of no use without the keys that it `needs`
    CONFLICT = "conflict"  # it is at odds with the values of those keys
    OTHER = "other"


class InputError(ValueError):
    """Says that a member, a table, a rule set or an argument cannot be used.

    It has the `file`, `line` and `field` at fault, and the `cause`. If a member file has more
    faults, `others` holds an InputError for each, and the message lists them too. For the engine's
    own use, a member's fault has its `kind`, and in `needs` the other keys that it turns on.
    """

    def __init__(
        self, place: Place, cause: str, kind: FaultKind = FaultKind.OTHER, needs: Iterable[str] = ()
    ) -> None:
        super().__init__(place, cause)
        self.file = place.file
        self.line = place.line
        self.field = place.field
        self.cause = cause
        self.kind = kind
        self.needs = tuple(needs)
        self.others: tuple[InputError, ...] = ()
        self.with_flags = str(self)  # as the command line words it, where Python names keywords

    def __str__(self) -> str:
        return "\n".join([f"{self.args[0]}: {self.cause}", *map(str, self.others)])


def shorten(text: str, width: int = 60) -> str:
    """Cuts a text to a width, and marks the cut."""
    return text if len(text) <= width else text[: width - 3] + "..."


def quote(text: str) -> str:
    """Quotes a user's text in a message, cut to a readable length."""
    return repr(shorten(str(text)))


def suggest(word: str, known: Iterable[str], list_up_to: int = 16) -> str:
    """Ends a message about an unknown word with the nearest known one, or with all of them."""
    options = list(known)
    if near := nearest(word, options):
        return f"; did you mean {quote(near[0])}?"
    return f"; expected one of: {', '.join(options)}" if 0 < len(options) <= list_up_to else ""


def nearest(word: str, known: Iterable[str]) -> list[str]:
    """Lists the one known word that an unknown one is likely a slip for, or none."""
    from difflib import SequenceMatcher, get_close_matches  # late: only a fault needs them

    by_folded_name = {option.casefold(): option for option in known}
    matcher = SequenceMatcher(b=word[:80].casefold())

    def shared_letters(option: str) -> float:
        matcher.set_seq1(option[:80])
        return matcher.quick_ratio()

    # A full comparison with each of thousands of like names would take seconds.
    shortlist = nlargest(_SHORTLIST, by_folded_name, key=shared_letters)
    close = get_close_matches(typed := word[:80].casefold(), shortlist)

    def likeness(option: str) -> tuple[float, bool]:
        """Prefers, of two that are as near, the one that starts as the word does."""
        return SequenceMatcher(a=option, b=typed).ratio(), option[:1] == typed[:1]

    return [by_folded_name[max(close, key=likeness)]] if close else []


def missing_extra(place: Place, purpose: str, extra: str) -> InputError:
    """Says which optional part of the package to install."""
    return InputError(place, f"{purpose} needs an extra: pip install 'crosscode[{extra}]'")
