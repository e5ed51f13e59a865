"""Finds the least positive t at which K - t B - t² A stops being positive definite.

K is positive definite and A is not negative. Many small problems are solved at once, each along the
last axis. A factorization proves a lower bound and a trial vector gives an upper one, so no mode
can be missed.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array, Indices, Mask

GREATEST_ROOT = 1e4  # stands for a beam that does not buckle
_BRACKET = 0.99  # of the lower bound to the upper, which by then is far closer to the root
_CLOSE, _WIDE = 0.992, 0.85  # trials, as shares of the upper bound
_FIRST_DROP, _DEEPEST_DROP = 0.6, 0.15  # likewise, while there is no lower bound
_ROUNDS = 60
_FEW = 24  # problems; up to here one call of LAPACK costs less than a loop over the modes
_Terms = tuple[Array | None, Array | None]  # of B and of A, of which one may be absent


class Problems(NamedTuple):
    """Holds K, or only its diagonal, with B and A. Either of the last two may be absent."""

    stiffness: Array
    linear: Array | None
    square: Array | None

    def only(self, chosen: Indices) -> "Problems":
        linear, square = (None if each is None else each.take(chosen, -1) for each in self[1:])
        return Problems(self.stiffness.take(chosen, -1), linear, square)

    def at(self, trial: Array) -> Array:
        """Returns K - t B - t² A."""
        matrices = _load(self[1:], trial) * -trial
        stiffened = _diagonal(matrices) if self.stiffness.ndim == 2 else matrices
        stiffened += self.stiffness
        return matrices


def least_root(problems: Problems) -> tuple[Array, Array]:
    """Returns each problem's root and its vector."""
    with np.errstate(all="ignore"):
        high, vector, is_close = _first_guess(problems)
        roots, vectors = np.zeros(len(high)), np.zeros(vector.shape)
        active: Indices = np.arange(len(high))
        low: Array = np.zeros(len(high))
        trial = np.where(high < GREATEST_ROOT, np.where(is_close, _CLOSE, _WIDE), 1) * high
        drop = _FIRST_DROP
        for _ in range(_ROUNDS):
            is_stable, tried, bound = _try(problems, trial, high, vector)
            has_gained = bound < high
            if is_stable is None:
                low, high, vector = trial, np.fmin(high, bound), tried
                is_open = low < _BRACKET * high
            else:
                has_gained &= is_stable
                low, vector = np.where(is_stable, trial, low), np.where(is_stable, tried, vector)
                high = np.where(is_stable, np.fmin(high, bound), trial)
                # A failed trial is only an upper bound, so it closes nothing.
                is_open = (low < _BRACKET * high) | ~is_stable
            roots[active], vectors[:, active] = np.where(is_open, low, high), vector
            if not len(kept := is_open.nonzero()[0]):
                break
            halfway = np.where(low > 0, np.sqrt(low * high), high * drop)
            drop = max(drop**2, _DEEPEST_DROP)
            trial = np.where(has_gained, _CLOSE * high, halfway)
            if len(kept) < len(active):
                problems, vector = problems.only(kept), vector.take(kept, 1)
                active, low, high, trial = active[kept], low[kept], high[kept], trial[kept]
    return roots, vectors


def _first_guess(problems: Problems) -> tuple[Array, Array, Mask]:
    """Returns an upper bound, a vector, and whether cheap steps seem to have settled them."""
    stiffness, terms = problems.stiffness, problems[1:]
    own = stiffness if stiffness.ndim == 2 else stiffness.diagonal().T
    linear, square = (None if each is None else each.diagonal().T for each in terms)
    alone = _root(own, (linear, square))
    best = alone.min(axis=0)
    vector = first = np.square(np.square(best / alone)) / np.sqrt(own)
    bound, images = best, _each(_times, terms, vector)
    for _ in range(2):
        vector, last = _load(images, bound) * (bound / own), bound
        images = _each(_times, terms, vector)
        resisted = own * vector if stiffness is own else _times(stiffness, vector)
        bound = _root(_dot(resisted, vector), _each(_dot, images, vector))
    has_gained = bound < best
    is_close = has_gained & (np.abs(bound - last) < 2 * (1 - _CLOSE) * last)
    return np.fmin(bound, best), np.where(has_gained, vector, first), is_close


def _try(
    problems: Problems, trial: Array, guess: Array, vector: Array
) -> tuple[Mask | None, Array, Array]:
    """Tells where a trial is below the root, and there gives a better vector and its root."""
    is_stable, solve = _solver(problems.at(trial))
    images, shifted = _each(_times, problems[1:], vector), trial + guess
    # Inverse iteration. Without A the first guess is poorer, and a step is cheaper.
    for _ in range(2 if problems.square is None else 1):
        load = _load(images, shifted)
        load = load / np.sqrt(_dot(load, load))
        vector = solve(load)
        images = _each(_times, problems[1:], vector)
        works = _each(_dot, images, vector)
    return is_stable, vector, _root(_dot(vector, load) + trial * _load(works, trial), works)


def _each(product: Callable[[Array, Array], Array], terms: _Terms, vectors: Array) -> _Terms:
    linear, square = terms
    return (
        None if linear is None else product(linear, vectors),
        None if square is None else product(square, vectors),
    )


def _load(terms: _Terms, factor: Array) -> Array:
    """Returns b + t a."""
    linear, square = terms
    if square is None:
        assert linear is not None
        return linear
    return factor * square if linear is None else linear + factor * square


def _root(stiffness: Array, terms: _Terms) -> Array:
    """Returns the positive root of k - t b - t² a, for numbers."""
    linear, square = terms
    root: Array
    if linear is None:
        assert square is not None
        root = np.sqrt(stiffness / square)
    else:
        if square is not None:
            half = 0.5 * linear
            linear = half + np.sqrt(half * half + stiffness * np.maximum(square, 0.0))
        root = stiffness / np.maximum(linear, 0.0)
    return np.fmin(root, GREATEST_ROOT, out=root)


def _solver(matrices: Array) -> tuple[Mask | None, Callable[[Array], Array]]:
    """Tells which matrices are positive definite, or None for all, and how to solve with them."""
    if matrices.shape[-1] <= _FEW:
        with suppress(np.linalg.LinAlgError):
            np.linalg.cholesky(matrices.T)
            return None, partial(_times, np.asarray(np.linalg.inv(matrices.T).T, np.float64))
    return _factorize(matrices), partial(_solve, matrices)


def _times(matrices: Array, vectors: Array) -> Array:
    return np.asarray(np.einsum("ijr,jr->ir", matrices, vectors))


def _dot(first: Array, second: Array) -> Array:
    return np.asarray(np.einsum("ir,ir->r", first, second))


def _diagonal(matrices: Array) -> Array:
    return np.asarray(np.einsum("iir->ir", matrices))


def _factorize(matrices: Array) -> Mask:
    """Puts L and D of L D Lᵀ into the lower triangles, and tells which are positive definite."""
    pivots = _diagonal(matrices)
    for at in range(len(matrices)):
        if at:
            matrices[at:, at] -= _times(matrices[at:, :at], matrices[at, :at] * pivots[:at])
        matrices[at + 1 :, at] /= pivots[at]
    return np.asarray((pivots > 0).all(axis=0))


def _solve(factors: Array, loads: Array) -> Array:
    vectors = loads.copy()
    for at in range(1, len(vectors)):
        vectors[at] -= _dot(factors[at, :at], vectors[:at])
    vectors /= _diagonal(factors)
    for at in reversed(range(len(vectors) - 1)):
        vectors[at] -= _dot(factors[at + 1 :, at], vectors[at + 1 :])
    return vectors
