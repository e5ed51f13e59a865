"""Writes a function along the member in Macaulay brackets, exact for any load on a beam."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array
from crosscode.frozen import frozen

SAME_POINT = 1e-9  # as a fraction of the length


class Bracket(NamedTuple):
    """Stands for coefficient * (x - start)^power from `start` on, and zero before it."""

    coefficient: float
    start: float
    power: int


@frozen
class Curve:
    """Holds a force or a deflection along the member, as a sum of brackets."""

    brackets: tuple[Bracket, ...] = ()

    @classmethod
    def through(cls, values: Sequence[float], length: float) -> "Curve":
        """Draws straight lines between equally spaced stations; one value is uniform."""
        step = length / max(len(values) - 1, 1)
        slopes = [0.0, *((after - before) / step for before, after in pairwise(values))]
        brackets = [Bracket(values[0], 0.0, 0)]
        brackets += [
            Bracket(float(b - a), i * step, 1) for i, (a, b) in enumerate(pairwise(slopes))
        ]
        return cls(tuple(bracket for bracket in brackets if bracket.coefficient))

    def __bool__(self) -> bool:
        return bool(self.brackets)

    def __add__(self, other: "Curve") -> "Curve":
        return Curve(self.brackets + other.brackets)

    def __sub__(self, other: "Curve") -> "Curve":
        return self + other * -1

    def __mul__(self, factor: float) -> "Curve":
        return Curve(tuple(Bracket(c * factor, a, n) for c, a, n in self.brackets if c * factor))

    def derivative(self) -> "Curve":
        return Curve(tuple(Bracket(c * n, a, n - 1) for c, a, n in self.brackets if n))

    def integral(self) -> "Curve":
        return Curve(tuple(Bracket(c / (n + 1), a, n + 1) for c, a, n in self.brackets))

    def at(self, x: float) -> float:
        """Returns the value just after any jump at x."""
        return sum(c * (x - a) ** n for c, a, n in self.brackets if a <= x)

    def sampled(self, places: Array) -> Array:
        """Returns what `at` does, for places in an array of any shape."""
        total = np.zeros(places.shape)
        for c, a, n in self.brackets:
            total += c * (np.maximum(places - a, 0.0) ** n if n else places >= a)
        return total
