"""Lists what a column can hold: a key of the member file, a force, or a label of the row."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from fnmatch import translate
from functools import cache, lru_cache

from crosscode.language.kinds import Quantity
from crosscode.language.model import Level
from crosscode.language.vocabulary import Input, vocabulary
from crosscode.member.model import TORQUE
from crosscode.member.settings import fields_of

# In order along the member.
STATION_SUFFIXES = ("_a", "_quarter", "_mid", "_three_quarter", "_b")
NAMES = ("section", "material", "grade")  # settings that are looked up
WHOLE = "whole_member"  # names the member that an element is part of
MODEL_MATERIAL = "model_material"  # names one of the materials that an export defines
CASE_KEYS = ("type", "class", "use", "reversible", "level", "duration", "group")
_LABELS = ("combination", "load", "case_type", "step", "step_number", "node", *CASE_KEYS)
# The last word of each is a common title for something else.
_ONLY_IN_FULL = ("storey.", "connectors.", "connection.")
_SHORT_TOO = ("connection.through", "connection.threaded")
_FREE_BLOCKS = ("bracing", "forces", "bearing", "storey")
_FREE_FIELDS = ("material.load_duration",)  # each combination has its own


class Role(Enum):
    """Says what a column does in its table."""

    MEMBER = auto()
    LABEL = auto()
    FORCE = auto()  # or another number of the row
    SETTING = auto()


@dataclass(frozen=True, slots=True)
class Key:
    """Describes one thing that a column can hold."""

    name: str
    role: Role
    unit: str | None = None  # None for words, and '' for a pure number
    entry: Input | None = None
    spellings: tuple[str, ...] = ()  # besides its name

    @property
    def may_vary(self) -> bool:
        """Tells whether it may differ between the rows of one member."""
        field = self.entry.field if self.entry else ""
        return field.partition(".")[0] in _FREE_BLOCKS or field in _FREE_FIELDS


@cache
def keys() -> dict[str, Key]:
    """Returns every key, by its name."""
    found = [Key("member", Role.MEMBER), *(Key(name, Role.LABEL) for name in _LABELS)]
    found += [Key("station", Role.FORCE, "m")]
    for name, entry in fields_of("force").items():
        if entry.name == TORQUE:  # which mappings know by this key
            found.append(Key(name, Role.FORCE, entry.unit, entry))
            continue
        if name != entry.name:  # one value for the whole member
            found.append(Key(entry.name, Role.FORCE, entry.unit, entry, (name,)))
            continue
        suffixes = ("", *STATION_SUFFIXES) if entry.is_diagram else ("", "_a", "_b")
        found += [Key(name + suffix, Role.FORCE, entry.unit, entry) for suffix in suffixes]
    found += [Key(name, Role.SETTING) for name in (*NAMES, WHOLE, MODEL_MATERIAL)]
    return {key.name: key for key in [*found, *_setting_keys()]}


def gives_force(name: str) -> bool:
    """Tells whether a key is a force that is checked, as a station is not."""
    return keys()[name].role is Role.FORCE and keys()[name].entry is not None


def force_of(key: str) -> str:
    """Returns the force that a key gives at some station, or else the key."""
    entry = keys()[key].entry
    return entry.name if entry and keys()[key].role is Role.FORCE else key


def is_like(text: str, *patterns: str) -> bool:
    """Matches a text to patterns with * and ?. Letter case and accents do not count."""
    return bool(patterns and _compiled(patterns).match(_plain_letters(text)))


def words_in(name: str) -> list[str]:
    """Lists the words of a name, which are its runs of letters."""
    return re.findall(r"[^\W\d_]+", name)


def has_word_like(name: str, patterns: Sequence[str]) -> bool:
    """Tells whether any word of a name is like one of the patterns."""
    return any(is_like(word, *patterns) for word in words_in(name))


@lru_cache(maxsize=256)
def _compiled(patterns: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(translate(_plain_letters(p).replace("[", "[[]")) for p in patterns))


def _plain_letters(text: str) -> str:
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _setting_keys() -> list[Key]:
    """Lists a member file's settings but those of deflection, as a table has no service loads."""
    entries = [
        entry
        for entry in vocabulary().inputs.values()
        if entry.level is Level.MEMBER and entry.field and not entry.field.startswith("deflection.")
    ]
    uses = Counter(entry.field.rpartition(".")[2] for entry in entries)
    found = []
    for entry in entries:
        short = entry.field.rpartition(".")[2]
        is_in_full = entry.field.startswith(_ONLY_IN_FULL) and entry.field not in _SHORT_TOO
        is_plain = uses[short] == 1 and not (entry.words or is_in_full)
        spellings = (entry.field, short) if is_plain else (entry.field,)
        unit = entry.unit if isinstance(entry.kind, Quantity) else None
        name = short if entry.name in NAMES else entry.name
        found.append(Key(name, Role.SETTING, unit, entry, spellings))
    return found
