"""Reads the settings that an option or a mapping gives for all members."""

from collections.abc import Mapping

import numpy as np

from crosscode.errors import InputError, quote, suggest
from crosscode.read.tree import Node, as_text
from crosscode.tables.keys import Role, keys
from crosscode.tables.names import names_of
from crosscode.tables.numbers import Decimal
from crosscode.tables.statements import Lexicon, read_setting


def read_for_all(typed: Mapping[str, Node], lexicon: Lexicon, mark: str | None) -> dict[str, float]:
    settings, names = {}, names_of({}, own_keys=False)
    for name, node in typed.items():
        text, place = str(as_text(node)), node.place
        found = [m.key for m in names.read(name)[0] if m.key.role is Role.SETTING]
        if not found:
            known = [name for name, key in keys().items() if key.role is Role.SETTING]
            raise InputError(place, f"unknown setting {quote(name)}{suggest(name, known)}")
        # Kx=1.125 must not become a thousand for the sake of the table's decimal commas.
        decimal = Decimal(mark, is_stated=True) if mark and "," in text else Decimal(".")
        read = read_setting(np.array([text], object), found[0], "", decimal, lexicon)
        if np.isnan(read.values[0]):
            raise InputError(place, (read.causes or ["has no value"])[0])
        settings[found[0].name] = float(read.values[0])
    return settings
