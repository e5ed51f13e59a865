"""Holds a load combination, and reads and writes its spelling: `1.3G + 1.5Q - 0.84W`."""

import re
from collections.abc import Sequence
from dataclasses import field
from typing import NamedTuple

from crosscode import limits
from crosscode.errors import InputError, Place, quote, suggest
from crosscode.frozen import frozen
from crosscode.language.formula import Formula
from crosscode.language.model import STRENGTH

_FACTOR = re.compile(r"\s*([-+]?)\s*([0-9]{0,6}[.,][0-9]+|[0-9]{1,6})?\s*[*·×]?\s*")


class Pattern(NamedTuple):
    """Says on which spans some load cases stand."""

    cases: tuple[int, ...]
    bays: tuple[int, ...]
    label: str  # such as `1, 3, right`


@frozen
class Combination:
    """Holds the factor on each load case, and the rule that gave them."""

    factors: tuple[float, ...]  # one for each load case
    kind: str = STRENGTH
    rule: str = ""  # empty if the user gave it
    # By load case, what gave its factor.
    formulas: tuple[tuple[int, Formula], ...] = field(default=(), compare=False)
    pattern: Pattern | None = None  # None if every load acts in full
    adds_weight: bool = False  # the member's own, which its loads leave out

    def arranged(self, pattern: Pattern | None = None, adds_weight: bool = False) -> "Combination":
        """Returns the same factors under that arrangement of the loads."""
        if pattern == self.pattern and adds_weight == self.adds_weight:
            return self
        return Combination(self.factors, self.kind, self.rule, self.formulas, pattern, adds_weight)

    def label(self, names: Sequence[str]) -> str:
        text = ""
        for case, (factor, name) in enumerate(zip(self.factors, names, strict=True)):
            if factor:
                minus, plus = (" - ", " + ") if text else ("-", "")
                times = "" if name[0].isalpha() else "*"
                text += f"{minus if factor < 0 else plus}{round(abs(factor), 4)}{times}{name}"
                if self.pattern and case in self.pattern.cases:
                    text += f"[{self.pattern.label}]"
        return f"{text} (+ self_weight)" if self.adds_weight else text


def parse_combination(text: str, names: Sequence[str]) -> Combination:
    """Reads a combination as a user types it, of the load cases with these names."""
    place = Place("combination")
    if len(text) > limits.FORMULA_LENGTH:
        raise InputError(place, f"is longer than the limit of {limits.FORMULA_LENGTH} characters")
    factors: dict[str, float] = {}
    rest = text.replace("−", "-").strip()
    while rest or not factors:
        match = _FACTOR.match(rest)
        assert match is not None  # every part of the pattern is optional
        rest = rest[match.end() :]
        name = _leading_name(rest, names)
        if name is None:
            word = re.split(r"[-+]", rest)[0].strip()
            cause = f"{quote(word)} in {quote(text)} is not a load case{suggest(word, names)}"
            raise InputError(place, cause)
        if name in factors:
            raise InputError(place, f"load case {quote(name)} stands twice in {quote(text)}")
        factors[name] = float(match[1] + (match[2] or "1").replace(",", "."))
        rest = rest[len(name) :].lstrip()
    if not any(factors.values()):
        raise InputError(place, f"{quote(text)} holds no load")
    return Combination(tuple(factors.get(name, 0.0) for name in names))


def _leading_name(text: str, names: Sequence[str]) -> str | None:
    whole = (
        name
        for name in names
        if text.startswith(name) and text[len(name) :].lstrip()[:1] in ("", "+", "-")
    )
    return max(whole, key=len, default=None)


def imposed_label(imposed: Sequence[Combination], load_names: Sequence[str]) -> str | None:
    """Returns the label of the combination that replaces every code's own, if there is one."""
    return imposed[0].label(load_names) if imposed else None
