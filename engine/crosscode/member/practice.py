"""Reads rules/practice.yaml: the engineering figures that the engine uses under every code."""

from collections.abc import Mapping
from functools import cache

from crosscode import data
from crosscode.read.kept import kept_document
from crosscode.read.tree import Fields


@cache
def practice(group: str) -> Mapping[str, float]:
    """Returns the figures of one group, by name."""
    values = _groups().section(group).section("values")
    return {name: float(values.text(name)) for name in values}


@cache
def listed_material() -> str:
    """Returns the kind of material that the grades and the catalogues are of."""
    return _groups().section("listed_material").text("kind")


@cache
def _groups() -> Fields:
    return kept_document(data.RULES / "practice.yaml")
