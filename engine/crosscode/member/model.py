"""Describes one member, in N and mm, as every code sees it."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

import numpy as np

from crosscode.arrays import Array
from crosscode.errors import Place
from crosscode.frozen import frozen
from crosscode.language.functions import choice_code
from crosscode.language.kinds import Choice
from crosscode.language.vocabulary import vocabulary
from crosscode.member.block import Block
from crosscode.member.mechanics.curve import Curve
from crosscode.member.pins import Pin
from crosscode.messages import Message
from crosscode.read.tree import Fields

if TYPE_CHECKING:
    from crosscode.member.bracing import Bracing
    from crosscode.member.spans import SpanLayout

Setting: TypeAlias = float | bool | str
_Made = TypeVar("_Made")
TORQUE = "torsion.T"
GIVEN_FORCES = Message("given forces")  # the name of forces that are already combined


@dataclass(frozen=True, slots=True)
class Assumption:
    """Names something that affected a result and that the member file did not state."""

    name: str
    value: Setting | None
    unit: str
    text: str
    rule: str = field(default="", compare=False)  # that made it, if a rule did


class Caveat(Assumption):
    """Warns of something in the member file that is used as it stands, but is likely a slip."""


@dataclass(frozen=True, slots=True)
class SectionSource:
    """Names a section, and the catalogue that gave its properties."""

    name: str
    table: str | None  # None if the member file gives the dimensions


@frozen
class LoadPart:
    """Holds forces of a load case that a combination does not simply multiply by its factor."""

    forces: Mapping[str, Curve]
    scale: str = ""  # what else multiplies them: `weight`, `omitted_weight` or `twist`
    bay: int | None = None  # if they come from the loads on one span or overhang
    lifts: bool = False  # one of those loads is negative


@frozen
class LoadCase:
    """Holds one load with its type, and the forces that it causes along the member."""

    name: str
    settings: Mapping[str, Setting]
    forces: Mapping[str, Curve]
    place: Place
    group: str = ""
    per_unit_weight: Mapping[str, Curve] = field(default_factory=dict)  # if it holds self-weight
    parts: tuple[LoadPart, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    height: float | None = None  # of its span loads above the shear centre; infinite on the top
    has_peak: bool = False  # Mx is one value, and a shear or a height goes with it
    moments: tuple[float, ...] = ()  # Mx as it is given: one value, or a diagram
    has_shear: bool = False  # Vy is given

    @property
    def is_on_spans(self) -> bool:
        """Tells whether it has loads that belong to one of several spans."""
        return any(part.bay is not None for part in self.parts)

    @property
    def has_point_load(self) -> bool:
        """Tells whether a point load along y stands on the span."""
        loads = self.forces.get("load_shear_y", Curve())
        return any(bracket.power == 0 for bracket in loads.brackets)


@dataclass(frozen=True, slots=True)
class Member:
    """Holds a member that has been read and found consistent. Only `name` is public."""

    name: str
    settings: Mapping[str, Setting] = field(repr=False)
    cases: tuple[LoadCase, ...] = field(repr=False)
    is_combined: bool = field(repr=False)  # then its one case holds the `forces`
    assumptions: tuple[Assumption, ...] = field(repr=False)
    folder: Path = field(repr=False)
    document: Fields = field(repr=False)
    bracing: "Bracing" = field(repr=False)
    layout: "SpanLayout | None" = field(default=None, repr=False)  # if it has `supports`
    pins: tuple[Pin, ...] = field(default=(), repr=False)
    codes: tuple[tuple[str, Place], ...] = field(default=(), repr=False)
    section: SectionSource | None = field(default=None, repr=False)
    title_block: Mapping[str, str] = field(default_factory=dict, repr=False)  # for a report
    from_table: Block | None = field(default=None, repr=False)  # its rows, if a table gave it
    _shared: dict[Hashable, Any] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    def once(self, key: Hashable, make: Callable[[], _Made]) -> _Made:
        """Works out what all codes share of the member. The key holds all else that it rests on."""
        if key not in self._shared:
            self._shared[key] = make()
        made: _Made = self._shared[key]
        return made

    @property
    def is_solid(self) -> bool:
        """Tells whether its section has edges, and no flanges or fillets."""
        return self.settings["shape"] in ("rectangle", "round")

    @property
    def braces(self) -> tuple[float, ...]:
        """Returns the positions of all the braces, whichever flange they hold."""
        return tuple(sorted({at for points in self.bracing.by_key().values() for at in points}))

    @property
    def case_names(self) -> list[str]:
        return [case.name for case in self.cases]

    def has(self, force: str) -> bool:
        """Tells whether a load case or a row of a table gives a force other than zero."""
        if self.from_table:
            return force in self.from_table.forces and bool(self.from_table.forces[force].any())
        return any(case.forces.get(force) for case in self.cases)


def as_arrays(*records: Mapping[str, Setting]) -> dict[str, Array]:
    """Returns an array for each name, with NaN for each record that lacks the name."""
    names = dict.fromkeys(chain.from_iterable(records))
    values = [record.get(name, np.nan) for name in names for record in records]
    numbers = np.array([choice_code(v) if isinstance(v, str) else v for v in values], np.float64)
    return dict(zip(names, numbers.reshape(len(names), len(records)), strict=True))


def as_settings(arrays: Mapping[str, Array], index: int) -> dict[str, Setting]:
    """Returns one of the records that `as_arrays` was given."""
    settings: dict[str, Setting] = {}
    for name, values in arrays.items():
        if not np.isnan(number := float(values[index if len(values) > 1 else 0])):
            kind = vocabulary().inputs[name].kind
            settings[name] = kind.words.get(number, number) if isinstance(kind, Choice) else number
    return settings
