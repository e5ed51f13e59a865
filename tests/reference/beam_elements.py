"""Lateral-torsional buckling by finite elements, written apart from the engine. Units: N and mm.

Cubic elements carry both the sideways movement u and the twist. Restraints are exact constraints,
the whole member is one model, the moments come from plain statics, and LAPACK finds the root.
"""

from dataclasses import dataclass, field

import numpy as np
from scipy.linalg import eigh, null_space

ELEMENTS = 60


@dataclass
class Section:
    Iy: float
    J: float
    Cw: float
    top: float  # above the shear centre
    bottom: float
    beta: float = 0.0  # positive if the top flange is the larger
    E: float = 210_000.0
    G: float = 81_000.0

    def uniform_moment(self, length):
        euler = np.pi**2 * self.E * self.Iy / length**2
        return euler * np.sqrt(self.Cw / self.Iy + self.G * self.J / euler)


@dataclass
class Beam:
    """Loads point down. A flange is held at a list of places, or all along if that is True."""

    section: Section
    length: float
    supports: str = "simple"
    uniform: list = field(default_factory=list)  # (w, start, end, height)
    point: list = field(default_factory=list)  # (P, place, height)
    end_moments: tuple = (0.0, 0.0)
    top: list | bool = ()
    bottom: list | bool = ()
    forks: list | None = None  # in the place of those that `supports` implies
    diagram: object = None  # a function in the place of statics

    def moment(self, x):
        if self.diagram:
            return self.diagram(x)
        span, (first, last) = self.length, self.end_moments

        def of_loads_beyond(x):
            total = -sum((P * np.maximum(a - x, 0) for P, a, _ in self.point), 0 * x)
            for w, start, end, _ in self.uniform:
                total -= w * (np.maximum(end - x, 0) ** 2 - np.maximum(start - x, 0) ** 2) / 2
            return total

        if self.supports == "cantilever":
            return of_loads_beyond(x) + last

        def simple(x):
            return of_loads_beyond(x) - of_loads_beyond(np.zeros(1)) * (1 - x / span)

        s = (np.arange(20_000) + 0.5) / 20_000
        turns = [np.mean(simple(s * span) * shape) for shape in (1 - s, s)]
        if self.supports == "propped":
            first = -3 * (turns[0] + last / 6)
        if self.supports == "fixed":
            first, last = np.linalg.solve([[1 / 3, 1 / 6], [1 / 6, 1 / 3]], np.negative(turns))
        return simple(x) + first + (last - first) * x / span

    def nodes(self):
        places = [a for _, a, _ in self.point] + [x for load in self.uniform for x in load[1:3]]
        places += [x for held in (self.top, self.bottom) if held is not True for x in held]
        marks = np.unique([0, self.length, *places, *(self.forks or [])])
        counts = np.ceil(np.diff(marks) / self.length * ELEMENTS).astype(int)
        pieces = map(np.linspace, marks[:-1], marks[1:], counts + 1)
        return np.unique(np.concatenate(list(pieces)))

    def greatest_moment(self):
        places = np.union1d(self.nodes(), np.linspace(0, self.length, 4001))
        return np.abs(self.moment(places)).max()

    def critical_moment(self):
        return self.mode()[0] * self.greatest_moment()

    def mode(self):
        """Returns the factor on the loads, and u and the twist at each node."""
        c, nodes = self.section, self.nodes()
        size = 2 * len(nodes)  # u and u' at each node, and then the twist and its rate
        elastic, geometric = np.zeros((2, 2 * size, 2 * size))
        s, weights = np.polynomial.legendre.leggauss(4)
        s = (s + 1) / 2
        moments = self.moment(nodes[:-1, None] + np.diff(nodes)[:, None] * s)
        h, rise = np.diff(nodes)[:, None], 3 * s**2 - 2 * s**3
        shapes = (  # each by freedom, element and point
            [1 - rise, h * s * (1 - s) ** 2, rise, h * s**2 * (s - 1)],
            [6 * s * (s - 1) / h, 1 - 4 * s + 3 * s**2, 6 * s * (1 - s) / h, 3 * s**2 - 2 * s],
            [(12 * s - 6) / h**2, (6 * s - 4) / h, (6 - 12 * s) / h**2, (6 * s - 2) / h],
        )
        N, N1, N2 = (np.array(np.broadcast_arrays(*each)) for each in shapes)
        middle = nodes[:-1, None] + h / 2
        lever = sum(w * z * ((a < middle) & (middle < b)) for w, a, b, z in self.uniform)
        u = 2 * np.arange(len(h))[:, None] + np.arange(4)
        t = size + u

        def add(matrix, rows, columns, left, right):
            integrals = np.einsum("iep,jep->eij", left * weights * h / 2, right)
            np.add.at(matrix, (rows[:, :, None], columns[:, None, :]), integrals)

        add(elastic, u, u, c.E * c.Iy * N2, N2)
        add(elastic, t, t, c.E * c.Cw * N2, N2)
        add(elastic, t, t, c.G * c.J * N1, N1)
        add(geometric, u, t, -moments * N2, N)
        add(geometric, t, u, -moments * N, N2)
        add(geometric, t, t, lever * N, N)
        add(geometric, t, t, -c.beta * moments * N1, N1)

        def freedom(x):
            return 2 * np.abs(nodes - x).argmin()

        for P, a, z in self.point:
            geometric[size + freedom(a), size + freedom(a)] += P * z
        unit, held = np.eye(2 * size), []
        if self.supports == "cantilever":
            held += [unit[0], unit[1], unit[size]] + ([unit[size + 1]] if c.Cw else [])
        ends = [] if self.supports == "cantilever" else [0, self.length]
        for x in self.forks or ends:
            held += [unit[freedom(x)], unit[size + freedom(x)]]
        for places, z in ((self.top, c.top), (self.bottom, c.bottom)):
            freedoms = range(size) if places is True else map(freedom, places)
            held += [unit[at] + z * unit[size + at] for at in freedoms]
        scale = 1 / np.sqrt(np.diag(elastic))
        free = scale[:, None] * null_space(np.array(held) * scale)
        matrices, last = (free.T @ each @ free for each in (geometric, elastic)), free.shape[1] - 1
        values, vectors = eigh(*matrices, subset_by_index=[last, last])
        shape = free @ vectors[:, -1]
        return 1 / values[-1], shape[:size:2], shape[size::2]
