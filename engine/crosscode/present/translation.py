"""Says texts and figures in the reader's language, from rules/translations/CODE/messages.po."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from crosscode import data
from crosscode.errors import InputError, Place, quote, suggest
from crosscode.frozen import frozen
from crosscode.member.model import GIVEN_FORCES
from crosscode.messages import BLANK, Figures, Message, filling, translatable

if TYPE_CHECKING:
    from babel.messages import Catalog

TRANSLATIONS = data.RULES / "translations"
CLAUSE, SYMBOL = "clause", "symbol"  # the contexts of the words inside a clause and a symbol
CLAUSE_WORDS = re.compile(r"\b[A-Za-z][a-z]+\.?(?: [a-z]{2,}\b)*(?= )")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_GREEK_SYMBOL = re.compile(r"[α-ωϕ](?![ά-ώ])")  # a lone letter, and not a word of Greek
_LOAD_FACTOR = re.compile(r"(?:^-?|(?<= [-+] ))\d+\.\d+")


@frozen
class Language:
    """Translates an English text when it is called. What its catalogue lacks stays in English."""

    code: str = "en"  # the name of its folder
    tag: str = "en"  # as HTML names it, such as pt-BR
    decimal_mark: str = "."
    wordings: Mapping[str | None, Mapping[str, str]] = field(default_factory=dict)  # by context

    def __call__(self, text: str, /, **arguments: object) -> str:
        message = Message(text, **arguments) if arguments else translatable(text)
        wording = message.translations.get(self.code) or message.translations.get(self.tag)
        wording = wording or self.wordings.get(message.context, {}).get(message.template)
        if wording is None:
            return str(message)

        def fill(blank: re.Match[str]) -> str:
            value = message.arguments.get(blank[1], blank[0])
            written = self(value) if isinstance(value, Message) else filling(blank, value)
            return self.decimal(written) if isinstance(value, Figures | float) else written

        return BLANK.sub(fill, wording)

    def heading(self, text: str) -> str:
        """Translates a text and gives it a capital, unless it starts with a symbol: kN or λp."""
        said = self(text)
        is_word = said.split(" ")[0].islower() and not _GREEK_SYMBOL.match(said)
        return said[:1].upper() + said[1:] if is_word else said

    def decimal(self, figures: str) -> str:
        """Puts the reader's decimal mark in the place of each decimal point."""
        return _DECIMAL_POINT.sub(self.decimal_mark, figures)

    def combination(self, label: str) -> str:
        """Gives the decimal mark to a combination's factors alone: a load may be named Q1.5."""
        if label == GIVEN_FORCES:
            return self(label)
        return _LOAD_FACTOR.sub(lambda factor: self.decimal(factor[0]), label)

    def clause(self, clause: str) -> str:
        """Translates the words of a clause such as `Table G.1`, whose number keeps its points."""
        words = self.wordings.get(CLAUSE, {})
        return CLAUSE_WORDS.sub(lambda found: words.get(found[0], found[0]), clause)

    @property
    def symbol_words(self) -> Mapping[str, str]:
        """Returns the words for a symbol's indices, such as `flange` in Mn_flange."""
        return self.wordings.get(SYMBOL, {})

    @property
    def separator(self) -> str:
        """Returns what stands between the numbers of a list."""
        return "; " if self.decimal_mark == "," else ", "


ENGLISH = Language()


def languages() -> list[str]:
    """Returns the code of English and of each language that has a catalogue."""
    return [ENGLISH.code, *sorted(path.parent.name for path in TRANSLATIONS.glob("*/messages.po"))]


@cache
def language(code: str) -> Language:
    """Reads a language's catalogue, but for entries that are empty, fuzzy or have other blanks."""
    if code not in (known := languages()):
        raise InputError(Place("lang"), f"unknown value {quote(code)}{suggest(code, known)}")
    if code == ENGLISH.code:
        return ENGLISH
    from babel.numbers import get_decimal_symbol  # late, so that English starts fast

    catalogue = read_catalogue(TRANSLATIONS / code / "messages.po")
    wordings = defaultdict[str | None, dict[str, str]](dict)
    for entry in catalogue:
        match entry.id, entry.string:
            case str(english), str(wording) if english and wording and not entry.fuzzy:
                if set(BLANK.findall(english)) == set(BLANK.findall(wording)):
                    wordings[entry.context][english] = wording
    tag = (catalogue.locale_identifier or code).replace("_", "-")
    mark = get_decimal_symbol(catalogue.locale) if catalogue.locale else ENGLISH.decimal_mark
    return Language(code, tag, mark, dict(wordings))


def read_catalogue(path: Path) -> "Catalog":
    """Reads a .po file. Without a Language header, its locale is the name of its folder."""
    from babel.messages.pofile import PoFileError, read_po

    try:
        with path.open(encoding="utf-8-sig") as file:
            catalogue = read_po(file, abort_invalid=True)
        catalogue.locale = catalogue.locale_identifier or path.parent.name.replace("-", "_")
    except (PoFileError, OSError, ValueError, LookupError) as error:
        line = error.lineno + 1 if isinstance(error, PoFileError) else None
        raise InputError(Place(str(path), line), f"is not a gettext catalogue: {error}") from None
    return catalogue
