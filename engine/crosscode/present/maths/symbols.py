"""Writes names as an engineer does: `lambda_p_ltb` is a λ with the subscript p,ltb."""

import re
from collections.abc import Mapping
from functools import cache

from crosscode import data
from crosscode.language.entries import in_languages
from crosscode.messages import translatable
from crosscode.present.maths.boxes import Atom, Bar, Box, Script, row
from crosscode.present.translation import ENGLISH, Language
from crosscode.read.kept import kept_document
from crosscode.read.tree import Fields

Symbols = Mapping[str, str]
BAR = "\u0304"  # the combining macron
_NONE: Symbols = {}
_INDEX = 3  # letters; a longer index is a word
_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi "
    "psi omega Gamma Delta Lambda Phi Psi Omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστϕχψωΓΔΛΦΨΩ", strict=True))
_GREEK_START = re.compile(rf"({'|'.join(GREEK)})(\d*)")
# A capital with its index, or a small letter with a short one: Mcr, NcRd, fy, fc0k, kmod1.
_LETTER_START = re.compile(r"([A-Z])(\w*)|([a-z])([a-zA-Z]{0,2}|[a-z]*\d\w*|mod)")
_RATIO_PART = re.compile(r"([^_])(?:_([A-Za-z0-9]+))?")
# These belong with the next word: `U_in_plane` has the one index "in plane".
_LINK = re.compile(r"(?<=_)(out_of|of|in|at|with|to|by|on|from|over|per)_")


@cache
def notation() -> Fields:
    """Reads the customs of writing and drawing, which no result depends on."""
    return kept_document(data.RULES / "vocabulary" / "notation.yaml")


def symbol(name: str, say: Language, own: Symbols = _NONE) -> Box:
    """Returns a name as a letter or a word with its subscripts. `own` are a rule set's symbols."""
    head, indices = split_name(name, say, own)
    letter = head.removesuffix(BAR)
    base: Box = Atom("variable" if len(letter) == 1 else "word", letter)
    if "/" in letter:  # a ratio, such as (b_e/b)
        base = row(*(_in_a_ratio(*part) for part in _RATIO_PART.findall(letter)))
    if letter != head:
        base = Bar(base)
    return Script(base, Atom("word", ",".join(indices))) if indices else base


def _in_a_ratio(sign: str, index: str) -> Box:
    atom = Atom("variable" if sign.isascii() and sign.isalpha() else "word", sign)
    return Script(atom, Atom("word", index)) if index else atom


def plain_symbol(name: str, say: Language, own: Symbols = _NONE) -> str:
    """Returns the same as text, for where there are no subscripts."""
    head, indices = split_name(name, say, own)
    head = head.replace("_", "")
    is_letter = len(head.removesuffix(BAR)) == 1 or head.endswith(")")
    return head + ",".join(indices) if is_letter else ",".join([head, *indices])


def is_symbolic(name: str, own: Symbols = _NONE) -> bool:
    """Tells a name that has a symbol, such as a letter with indices, from one made of words."""
    is_stated = name in own or name in notation().section("symbols")
    return is_stated or len(split_name(name, ENGLISH)[0].removesuffix(BAR)) == 1


def has_short_symbol(name: str, own: Symbols) -> bool:
    """Tells a name with a symbol such as B2x from one whose symbol would hold whole words."""
    _, indices = split_name(name, ENGLISH, own)
    return is_symbolic(name, own) and all(len(index) <= _INDEX for index in indices)


def split_name(name: str, say: Language, own: Symbols = _NONE) -> tuple[str, list[str]]:
    """Returns the letter or word that heads a name, and its indices."""
    customary = notation().section("symbols")
    if stated := own.get(name) or (name in customary and in_languages(customary[name])):
        written = translatable(stated).translations
        head, *indices = (written.get(say.code) or written.get(say.tag) or stated).split() or [name]
        head, *indices = (say.symbol_words.get(word, word) for word in (head, *indices))
        return head, indices
    topic, _, name = name.rpartition(".")
    if re.fullmatch("[A-Z][xy]?", topic):  # a part of a force, such as `N.lateral`
        topic, name = name, topic
    if name.startswith("lambda_bar"):
        head, indices = split_name(name.replace("_bar", "", 1), say)
        return head + BAR, indices
    # The topic of `storey.B2` is its last index, unless the name has several of its own.
    name = f"{name}_{topic}" if topic and name.count("_") < 2 else name
    linked = _LINK.sub(lambda link: link[0].replace("_", " "), name)
    first, *rest = [word for word in linked.split("_") if word] or [name]
    if greek := _GREEK_START.fullmatch(first):
        head, rest = GREEK[greek[1]], [greek[2], *rest]
    elif first not in notation().listed("short_words") and _LETTER_START.fullmatch(first):
        head, rest = first[0], [first[1:], *rest]
    else:
        rest.insert(0, first)
        head = next((word for word in reversed(rest) if word in notation().listed("nouns")), first)
        rest.remove(head)
        head = say.symbol_words.get(head, head)
    return head, [GREEK.get(word) or say.symbol_words.get(word, word) for word in rest if word]
