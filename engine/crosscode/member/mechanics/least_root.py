"""Finds the least positive t at which K - t B - t² A stops being positive definite.

K is positive definite and A is not negative. Many small problems are solved at once, each along the
last axis. A factorization proves a lower bound and a trial vector gives an upper one, so no mode
can be missed. A few problems go to LAPACK instead, which finds all their roots.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array, Indices, Mask

GREATEST_ROOT = 1e4  # stands for a beam that does not buckle
_BRACKET = 0.99  # of the lower bound to the upper, which by then is far closer to the root
_CLOSE, _WIDE = 0.992, 0.85  # trials, as shares of the upper bound
_FIRST_DROP, _DEEPEST_DROP = 0.6, 0.15  # likewise, while there is no lower bound
_NEAREST, _MARGIN = 1e-5, 20  # a later trial is this far below it, and so many last gains
_ROUNDS = 60
_ROUNDING = 1e-14
_SETTLED = 1e-8  # the gain of the last step; what is left to gain is far less
_FEW = 48  # problems, or a quarter as many with both B and A; for these LAPACK is the faster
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
        stiffened = diagonals(matrices) if self.stiffness.ndim == 2 else matrices
        stiffened += self.stiffness
        return matrices


def least_root(problems: Problems) -> tuple[Array, Array]:
    """Returns each problem's root and its vector."""
    with np.errstate(all="ignore"):
        if found := _directly(problems):
            return found
        high, vector, is_close = _first_guess(problems)
        roots, vectors = np.zeros(len(high)), np.zeros(vector.shape)
        active: Indices = np.arange(len(high))
        low: Array = np.zeros(len(high))
        trial = np.where(high < GREATEST_ROOT, np.where(is_close, _CLOSE, _WIDE), 1) * high
        drop = _FIRST_DROP
        for _ in range(_ROUNDS):
            is_stable, tried, bound, gain = _try(problems, trial, high, vector)
            has_gained = is_stable & (bound < high * (1 + _SETTLED))
            low, vector = np.where(is_stable, trial, low), np.where(is_stable, tried, vector)
            high = np.where(is_stable, np.fmin(high, bound), trial)
            # A failed trial is only an upper bound, so it closes nothing.
            is_closed = has_gained & (low >= _BRACKET * high) & (gain < _SETTLED)
            is_closed |= low >= high * (1 - _ROUNDING)
            roots[active], vectors[:, active] = np.where(is_closed, high, low), vector
            if not len(kept := np.flatnonzero(~is_closed)):
                break
            halfway = np.where(low > 0, np.sqrt(low * high), high * drop)
            drop = max(drop**2, _DEEPEST_DROP)
            close = np.fmax(_CLOSE, 1 - _NEAREST - _MARGIN * gain) * high
            trial = np.where(has_gained & (close > low), close, halfway)
            if len(kept) < len(active):
                problems, vector = problems.only(kept), vector.take(kept, 1)
                active, low, high, trial = active[kept], low[kept], high[kept], trial[kept]
                if found := _directly(problems):
                    roots[active], vectors[:, active] = found
                    break
    return roots, vectors


def _directly(problems: Problems) -> tuple[Array, Array] | None:
    """Solves a few problems for 1 / t, the greatest eigenvalue of a symmetric matrix.

    Once K is the identity and A is F Fᵀ, that matrix is [[B, F], [Fᵀ, 0]].
    """
    stiffness, terms = problems.stiffness.T, [each.T for each in problems[1:] if each is not None]
    count, size = stiffness.shape[:2]
    if count * len(terms) ** 2 > _FEW:
        return None
    identity = np.eye(size)
    with suppress(np.linalg.LinAlgError):
        if stiffness.ndim == 2:
            unit = identity * stiffness[:, None] ** -0.5
        else:
            unit = np.linalg.inv(np.linalg.cholesky(stiffness))
        back = unit.swapaxes(1, 2)
        matrices = unit @ terms[0] @ back
        if len(terms) == 2:
            square = unit @ terms[1] @ back
            square += identity * (_ROUNDING * square.max())  # as A may be singular
            matrices, linear = np.zeros((count, 2 * size, 2 * size)), matrices
            matrices[:, :size, :size] = linear
            matrices[:, :size, size:] = np.linalg.cholesky(square)
        values, vectors = np.linalg.eigh(matrices, "U")
        roots = np.maximum(values[:, -1], 0.0) ** (-0.5 if problems.linear is None else -1.0)
        return np.minimum(roots, GREATEST_ROOT), (back @ vectors[:, :size, -1:])[..., 0].T
    return None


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
) -> tuple[Mask, Array, Array, Array]:
    """Tells where a trial is below the root, and there takes two steps of inverse iteration.

    Returns also the better vector, its root, and the share by which the second step lowered that.
    """
    factors = problems.at(trial)
    is_stable, images, bound = _factorize(factors), _each(_times, problems[1:], vector), guess
    for _ in range(2):
        load = _load(images, trial + np.fmin(guess, bound))
        load = load / np.sqrt(_dot(load, load))
        vector = _solve(factors, load)
        images = _each(_times, problems[1:], vector)
        works = _each(_dot, images, vector)
        bound, last = _root(_dot(vector, load) + trial * _load(works, trial), works), bound
    return is_stable, vector, bound, np.abs(last / bound - 1)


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


def _times(matrices: Array, vectors: Array) -> Array:
    return np.asarray(np.einsum("ijr,jr->ir", matrices, vectors))


def _dot(first: Array, second: Array) -> Array:
    return np.asarray(np.einsum("ir,ir->r", first, second))


def diagonals(matrices: Array) -> Array:
    """Returns each matrix's diagonal, as a view that can be written to."""
    return np.asarray(np.einsum("iir->ir", matrices))


def _factorize(matrices: Array) -> Mask:
    """Puts L and D of L D Lᵀ into the lower triangles, and tells which are positive definite."""
    pivots = diagonals(matrices)
    for at in range(len(matrices)):
        if at:
            matrices[at:, at] -= _times(matrices[at:, :at], matrices[at, :at] * pivots[:at])
        matrices[at + 1 :, at] /= pivots[at]
    return np.asarray((pivots > 0).all(axis=0))


def _solve(factors: Array, loads: Array) -> Array:
    vectors = loads.copy()
    for at in range(1, len(vectors)):
        vectors[at] -= _dot(factors[at, :at], vectors[:at])
    vectors /= diagonals(factors)
    for at in reversed(range(len(vectors) - 1)):
        vectors[at] -= _dot(factors[at + 1 :, at], vectors[at + 1 :])
    return vectors
