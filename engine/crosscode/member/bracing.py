"""Reads where each flange is held sideways, and divides the member into unbraced segments."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from crosscode import limits
from crosscode.errors import InputError, quote
from crosscode.frozen import frozen
from crosscode.member.mechanics.curve import SAME_POINT
from crosscode.member.mechanics.diagrams import edges_of
from crosscode.member.spans import read_position
from crosscode.read.tree import Fields, Node, Text

FLANGES = ("top", "bottom")
BOTH = "both"
BRACE_KEYS = ("lateral_braces", *FLANGES)


class Hold(NamedTuple):
    """Says where one flange is held sideways between the supports. By default it is free."""

    points: tuple[float, ...] = ()
    is_continuous: bool = False


class Segment(NamedTuple):
    """Names a stretch between two points at which a flange, or both, is held."""

    start: float
    end: float
    flange: str = BOTH


@frozen
class Bracing:
    """Holds the lateral restraints of a member file, but for `Lb`, which has no positions."""

    length: float
    lateral_braces: tuple[float, ...] = ()
    top: Hold | None = None  # None if the file has no key for that flange
    bottom: Hold | None = None
    supports: tuple[float, ...] = ()  # between the ends; each holds the whole section

    def stated(self, flange: str) -> Hold | None:
        """Returns what a flange's own key says, which takes the place of `Lb` for it."""
        return self.bottom if flange == "bottom" else self.top

    def by_key(self) -> dict[str, tuple[float, ...]]:
        """Returns the positions that each key of the file gives."""
        own = {flange: (self.stated(flange) or Hold()).points for flange in FLANGES}
        return {"lateral_braces": self.lateral_braces, **own}

    def hold(self, flange: str) -> Hold:
        """Returns all that holds a flange, the lateral braces and inner supports included.

        A key that names only some of the lateral braces, or none, says that the rest miss it.
        """
        own, shared = self.stated(flange), self.lateral_braces
        if own is not None and not own.is_continuous and _are_among(own.points, shared):
            shared = ()
        own = own or Hold()
        return Hold(tuple(sorted({*own.points, *shared, *self.supports})), own.is_continuous)

    def with_free(self, flanges: Collection[str]) -> "Bracing":
        """Returns the restraints with those flanges held at the supports alone."""
        return replace(
            self,
            top=Hold() if "top" in flanges else self.top,
            bottom=Hold() if "bottom" in flanges else self.bottom,
        )

    def segments(self) -> list[Segment]:
        """Returns the segments of each flange in turn, or one set for both.

        The less closely held flange comes first, so that it governs where the two are equal.
        """
        if self.top == self.bottom:
            return self._of(BOTH)
        flanges = sorted(FLANGES, key=self.longest_unbraced, reverse=True)
        return [each for flange in flanges for each in self._of(flange)]

    def longest_unbraced(self, flange: str) -> float:
        """Returns the greatest distance between a flange's restraints."""
        if self.hold(flange).is_continuous:
            return 0.0
        return max(segment.end - segment.start for segment in self._of(flange))

    def is_section_held_at(self, position: float) -> bool:
        """Tells whether both flanges are held at a position, so that it cannot twist there."""
        holds = map(self.hold, FLANGES)
        return all(hold.is_continuous or _are_among([position], hold.points) for hold in holds)

    def _of(self, flange: str) -> list[Segment]:
        ends = edges_of([], self.hold(flange).points, self.length)
        return [Segment(float(start), float(end), flange) for start, end in pairwise(ends)]


def read_bracing(block: Fields, length: float, supports: tuple[float, ...]) -> Bracing:
    """Reads `lateral_braces`, `top` and `bottom`."""
    lateral_braces = _positions(block, "lateral_braces", length)
    if lateral_braces and "Lb" in block:
        raise InputError(block["Lb"].place, "follows from lateral_braces; give one or the other")
    top, bottom = (_hold(block, flange, length) if flange in block else None for flange in FLANGES)
    return Bracing(length, lateral_braces, top, bottom, supports)


def bracing_settings(bracing: Bracing) -> dict[str, float | bool]:
    """Returns the inputs that tell a rule which restraints the file states."""
    settings: dict[str, float | bool] = {
        f"bracing.{flange}": bracing.longest_unbraced(flange)
        for flange in FLANGES
        if bracing.stated(flange) is not None
    }
    return settings | ({"bracing.has_lateral_braces": True} if bracing.lateral_braces else {})


def _hold(block: Fields, flange: str, length: float) -> Hold:
    node = block[flange]
    if isinstance(node, Fields):
        return Hold(_spaced(node.allow_only(["every"]).require("every"), length))
    if not isinstance(node, Text):
        return Hold(_positions(block, flange, length))
    if node not in ("continuous", "free"):
        forms = "continuous, free, positions such as [2 m, 4 m], or a spacing such as {every: 2 m}"
        raise InputError(node.place, f"{quote(node)} is none of {forms}")
    return Hold(is_continuous=node == "continuous")


def _positions(block: Fields, key: str, length: float) -> tuple[float, ...]:
    if len(nodes := block.listed(key)) > limits.BRACES:
        raise InputError(block[key].place, f"has {len(nodes)} braces; the limit is {limits.BRACES}")
    return tuple(sorted({read_position(node, length) for node in nodes}))


def _spaced(node: Node, length: float) -> tuple[float, ...]:
    """Returns the multiples of a spacing that lie between the ends."""
    spacing, inside = read_position(node, length), length * (1 - SAME_POINT)
    if spacing * (limits.BRACES + 1) < inside:
        cause = f"makes over {limits.BRACES} braces; for so close a spacing write `continuous`"
        raise InputError(node.place, cause)
    return tuple(spacing * count for count in range(1, ceil(inside / spacing)))


def _are_among(positions: Iterable[float], others: Collection[float]) -> bool:
    return all(any(abs(x - other) <= SAME_POINT * x for other in others) for x in positions)
