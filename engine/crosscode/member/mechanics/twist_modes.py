"""Gives the shapes of twist that the buckling analysis combines, and their integrals.

The beam runs from 0 to 1. Its moment is straight between the nodes of an even grid, so an integral
is a sum over the nodes, with weights that are worked out once for each way of holding a beam.
"""

from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array

INTERVALS = 48  # so that thirds, quarters and eighths are nodes
NODES = np.linspace(0, 1, INTERVALS + 1)
_LEAST_GIVE = 1e-9  # of a mix of restraints, in units of the beam's flexibility in plan


class Ends(IntEnum):
    """Lists how a length's ends can be held. The start never twists or moves sideways."""

    FORKS = 0  # nor does the end; both are free to warp and to turn in plan
    BUILT_IN = 1  # the start neither warps nor turns in plan, and the end is free
    OVERHANG = 2  # the start is a fork, and the end is free


class Restraints(NamedTuple):
    """Says how a length is held: at its ends, and sideways at points on either flange."""

    ends: Ends = Ends.FORKS
    top: tuple[float, ...] = ()
    bottom: tuple[float, ...] = ()


class Modes(NamedTuple):
    """Holds the integrals of a layout's modes φ, each of which has ∫ φ'² = 1.

    A table of pairs has a row for each pair of modes, and a column for each node.
    """

    curvatures: Array  # ∫ φ''², rising
    at_nodes: Array  # φ, by node and mode
    twists: Array  # φ φ at the nodes
    slopes: Array  # ∫ m φ' φ'
    bends: Array  # ∫ m (φ φ'' + φ'' φ)
    squares: Array  # ∫ m² φ φ, against m² at each node and then the products of neighbours
    # A restraint at a point bends the beam sideways. These curvatures e are orthonormal.
    pushes: Array  # e, by restraint and node
    works: Array  # ∫ m φ e, by restraint, mode and node
    forced: Array  # how much of each e a mode needs, by flange, restraint and mode, per height
    at_restraints: Array  # the sum of φ φ at the restraints, by flange and pair of modes


@lru_cache(maxsize=64)
def modes_of(layout: Restraints, count: int, terms: int) -> Modes:
    """Returns the `count` smoothest modes among the polynomials with so many terms."""
    free, shapes, twist, hats = _free_modes(layout.ends, count, terms)
    x, weights = _quadrature(terms)
    places, mix = _restraints(layout, x, weights)
    is_top = np.arange(len(places)) < len(layout.top)
    is_bottom = ~is_top & (np.arange(len(places)) < len(layout.top) + len(layout.bottom))
    pushes = mix @ np.maximum(places[:, None] - x, 0)
    held = _values(shapes, places)
    return Modes(
        **free,
        pushes=mix @ np.maximum(places[:, None] - NODES, 0),
        works=(pushes[:, None] * twist.T) @ hats,
        forced=np.stack([-(mix * on) @ held for on in (is_top, is_bottom)]),
        at_restraints=np.stack([_pairs(held, held) @ on for on in (is_top, is_bottom)]),
    )


@lru_cache(maxsize=32)
def _free_modes(ends: Ends, count: int, terms: int) -> tuple[dict[str, Array], Array, Array, Array]:
    """Returns the integrals that no restraint changes, and what the others are made from.

    Those are the modes as series, their values at Gauss's points, and each node's weights there.
    """
    shapes, curvatures = _shapes(ends, terms)
    x, weights = _quadrature(terms)
    shapes, inside = shapes[:, :count], x * INTERVALS % 1
    twist, slope, bend = (_values(shapes, x, order) for order in range(3))
    hats = np.maximum(1 - INTERVALS * np.abs(x[:, None] - NODES), 0) * weights[:, None]
    is_in = (x * INTERVALS).astype(int)[:, None] == np.arange(INTERVALS)
    squared_hats = hats**2 / weights[:, None]
    neighbours = is_in * (2 * inside * (1 - inside) * weights)[:, None]
    at_nodes = _values(shapes, NODES)
    integrals = {
        "curvatures": curvatures[:count],
        "at_nodes": at_nodes,
        "twists": _pairs(at_nodes, at_nodes),
        "slopes": _pairs(slope, slope) @ hats,
        "bends": (_pairs(twist, bend) + _pairs(bend, twist)) @ hats,
        "squares": _pairs(twist, twist) @ np.hstack([squared_hats, neighbours]),
    }
    return integrals, shapes, twist, hats


def _pairs(first: Array, second: Array) -> Array:
    products = np.einsum("xi,xj->ijx", first, second)
    return np.asarray(products.reshape(first.shape[1] ** 2, len(first)))


def _restraints(layout: Restraints, x: Array, weights: Array) -> tuple[Array, Array]:
    """Returns the places that are held sideways, and the orthonormal mixes of their ramps.

    A curvature k moves the place p by ∫ k max(p - x, 0). Unless the start is built in, the beam may
    also turn about it, so only those mixes count which that turn leaves alone.
    """
    places = np.array([*layout.top, *layout.bottom, *([1.0] if layout.ends is Ends.FORKS else [])])
    mix = np.eye(len(places))
    if len(places) and layout.ends is not Ends.BUILT_IN:
        mix = np.linalg.svd(places[None])[2][1:]
    ramps = mix @ np.maximum(places[:, None] - x, 0)
    sizes, axes = np.linalg.eigh(ramps * weights @ ramps.T)
    # No curvature parts a top and a bottom restraint in one place: they act as a spring on twist.
    return places, (axes / np.sqrt(np.maximum(sizes, _LEAST_GIVE))).T @ mix


@lru_cache(maxsize=16)
def _shapes(ends: Ends, terms: int) -> tuple[Array, Array]:
    """Returns the Legendre series that are orthogonal in both slope and curvature, and ∫ φ''²."""
    legendre = np.polynomial.legendre
    series = legendre.legint(np.diag(np.sqrt(2 * np.arange(terms) + 1.0)), 2, lbnd=-1, scl=0.5)
    ramp = np.pad([0.5, 0.5], (0, terms))
    if ends is Ends.FORKS:
        series -= np.outer(ramp, series.sum(axis=0))
    elif ends is Ends.OVERHANG:
        series[:, -1] = ramp
    x, weights = _quadrature(terms)
    slope, bend = (_values(series, x, order) * np.sqrt(weights)[:, None] for order in (1, 2))
    series = series @ (whitening := np.linalg.inv(np.linalg.qr(slope, mode="r")))
    _, roots, axes = np.linalg.svd(bend @ whitening, full_matrices=False)
    return series @ axes[::-1].T, roots[::-1] ** 2


@lru_cache(maxsize=16)
def _quadrature(terms: int) -> tuple[Array, Array]:
    """Returns Gauss's points and weights, with enough in each interval for so many terms."""
    points, weights = np.polynomial.legendre.leggauss(terms // 6 + 2)
    x = NODES[:-1, None] + (points + 1) / (2 * INTERVALS)
    return x.ravel(), np.tile(weights / (2 * INTERVALS), INTERVALS)


def _values(series: Array, x: Array, order: int = 0) -> Array:
    """Returns a derivative of each series, by place and series."""
    legendre = np.polynomial.legendre
    derived = legendre.legder(series, order, scl=2)
    return np.asarray(legendre.legvander(2 * x - 1, len(derived) - 1) @ derived)
