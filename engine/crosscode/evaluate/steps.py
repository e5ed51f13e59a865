"""Records array operations on a sample of rows, and repeats them on all the others.

What holds on the whole sample is taken to hold on every row: that a test is true, or that a value
is finite. A row on which it does not is a stray, and its results are not to be used.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from math import isfinite
from typing import NamedTuple, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from crosscode.arrays import Array, Entry, Indices, Mask, Numbers, shared
from crosscode.language.functions import EVERYWHERE, NOWHERE, Function, collapsed, is_known

_IDLE_ON_LEFT: dict[Function, float] = {np.add: 0, np.multiply: 1}
_IDLE_ON_RIGHT: dict[Function, float] = {np.add: 0, np.subtract: 0, np.multiply: 1, np.divide: 1}


class _RowsOfOneMember(NamedTuple):
    """Holds the stretches of rows that belong to one member."""

    owners: Indices
    starts: Indices
    lengths: Indices


@dataclass(frozen=True)
class Strip:
    """Holds some rows, so few that their values stay in the processor's cache."""

    rows: Indices  # in order, each once
    all_owners: Indices
    run_starts: Indices | None  # among all the rows, if those of each member stand in long runs

    @cached_property
    def owners(self) -> Indices:
        return self.of(self.all_owners)

    def of(self, by_row: NDArray[Entry]) -> NDArray[Entry]:
        """Returns its own part of values on all the rows, if possible without a copy."""
        rows = as_run(self.rows)
        return by_row[..., rows] if isinstance(rows, slice) else by_row.take(rows, axis=-1)

    @cached_property
    def _runs(self) -> _RowsOfOneMember | None:
        """Finds its runs, over which repeating a value beats looking it up."""
        if self.run_starts is None:
            return None
        first, last = self.run_starts.searchsorted(self.rows[[0, -1]], side="right")
        ends = np.append(self.rows.searchsorted(self.run_starts[first:last]), len(self.rows))
        lengths = np.diff(ends, prepend=0)
        starts, lengths = (ends - lengths)[lengths > 0], lengths[lengths > 0]
        return _RowsOfOneMember(self.all_owners[self.rows[starts]], starts, lengths)

    def spread(self, by_member: Numbers) -> Numbers:
        """Gives each row the value of its member."""
        if runs := self._runs:
            return by_member.take(runs.owners, axis=-1).repeat(runs.lengths, axis=-1)
        return by_member.take(self.owners, axis=-1)

    def raise_to(self, greatest: Array, by_row: Array) -> None:
        """Raises each member's entry to the greatest value on its rows."""
        if runs := self._runs:
            np.maximum.at(greatest, runs.owners, np.maximum.reduceat(by_row, runs.starts))
        else:
            np.maximum.at(greatest, self.owners, by_row)


@dataclass(eq=False, slots=True)
class ArrayStep:
    """Stands for a value that differs from row to row."""

    function: Function
    operands: "tuple[Term, ...]"  # with none, the function is handed the strip
    sample: Numbers
    is_finite: bool  # on every row but the strays


Term: TypeAlias = ArrayStep | Numbers  # an array is by member, or has one entry for all


def is_finite(term: Term) -> bool:
    """Tells whether a term surely has a finite value, or a known truth, on every row."""
    return term.is_finite if isinstance(term, ArrayStep) else _are_finite(term)


def is_zero(term: Term) -> bool:
    """Tells whether a term is known to be zero on every row."""
    return _is_constant(term, 0)


def as_run(rows: Indices) -> Indices | slice:
    """Turns rows in order into a slice if they leave no gap."""
    return slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] + 1 == len(rows) else rows


def simplest(numbers: Numbers) -> Numbers:
    """Keeps one entry of values that are the same for all members."""
    if is_known(numbers):
        return collapsed(numbers)
    if numbers.ndim != 1 or numbers.size == 1 or numbers[0] != numbers[-1]:
        return numbers if numbers.ndim else numbers.reshape(1)
    return shared(cast(Array, numbers))


class Recorder:
    """Notes each distinct step once. What only depends on the member is worked out at once."""

    def __init__(self, sample: Strip) -> None:
        self._sample = sample
        self._steps: dict[Hashable, ArrayStep] = {}
        self._guesses: dict[ArrayStep, Mask] = {}

    def read(self, key: Hashable, reader: Callable[[Strip], Numbers], is_finite: bool) -> Term:
        """Returns a value that comes from outside, such as a force."""
        if key not in self._steps:
            self._steps[key] = ArrayStep(reader, (), reader(self._sample), is_finite)
        return self._steps[key]

    def apply(self, function: Function, *terms: Term) -> Term:
        """Returns a function of some terms."""
        if ArrayStep not in map(type, terms):
            return simplest(function(*terms))
        if (known := _without_work(function, terms[0], terms[-1])) is not None:
            return known
        if function is np.subtract and terms[0] is terms[1]:
            # Even a finite step is tested, as it only tells of a fault if something runs it.
            sample = cast(ArrayStep, terms[0]).sample
            if self.apply(np.isfinite, terms[0]) is EVERYWHERE:
                return np.zeros((1,) * sample.ndim)
        operands = tuple(map(self._on_rows, terms))
        key = function, *(o if isinstance(o, ArrayStep) else _content(o) for o in operands)
        if (step := self._steps.get(key)) is None:
            sample = function(*(o.sample if isinstance(o, ArrayStep) else o for o in operands))
            finite = all(map(is_finite, (*operands, sample))) and _are_faults_flagged()
            step = self._steps[key] = ArrayStep(function, operands, sample, finite)
        return self.guessed(step)

    def guessed(self, term: Term) -> Term:
        """Takes a condition to be the same everywhere, if it is so on the sample."""
        if isinstance(term, ArrayStep):
            found = collapsed(term.sample)
            if found is EVERYWHERE or found is NOWHERE:
                return self._guesses.setdefault(term, EVERYWHERE if found[0] else NOWHERE)
        return term

    def guess_finite(self, term: Term) -> bool:
        """Tells whether a term is finite, and takes it to be if it is so on the sample."""
        if isinstance(term, ArrayStep) and not term.is_finite and _are_finite(term.sample):
            term.is_finite = self.apply(np.isfinite, term) is EVERYWHERE
        return is_finite(term)

    def program(self, results: Sequence[Term]) -> "Program":
        """Returns the steps that the results and the guesses need."""
        wanted = list(map(self._on_rows, results))
        return Program(list(self._steps.values()), wanted, self._guesses)

    def _on_rows(self, term: Term) -> Term:
        if isinstance(term, ArrayStep) or term.shape[-1] == 1:
            return term
        if (step := self._steps.get(key := _content(term))) is not None:
            return step
        return self.read(key, lambda strip: strip.spread(term), is_finite(term))


class _Instruction(NamedTuple):
    """Holds a step, with what becomes of its operands."""

    step: ArrayStep
    spent: list[ArrayStep]  # those that no later step needs
    spare: ArrayStep | None  # one of those that the result is written over


class Program:
    """Repeats recorded steps. A value is dropped or written over as soon as it is spent."""

    def __init__(
        self, steps: Sequence[ArrayStep], results: Sequence[Term], guesses: dict[ArrayStep, Mask]
    ) -> None:
        self._results, self._guesses = results, guesses
        needed = {*guesses, *_steps_among(results)}
        # Only NumPy's own functions surely return a new array, and not one that they were handed.
        shared = {
            each for step in steps if not _is_bare(step) for each in _steps_among(step.operands)
        }
        self.instructions: list[_Instruction] = []
        for step in reversed(steps):
            if step in needed:
                spent = [each for each in _steps_among(step.operands) if each not in needed]
                spare = (s for s in spent if _is_bare(step) and _is_bare(s) and s not in shared)
                self.instructions.append(_Instruction(step, spent, next(spare, None)))
                needed.update(spent)
        self.instructions.reverse()

    def run(self, strip: Strip) -> tuple[list[Numbers], Mask]:
        """Returns the results on a strip, and which of its rows are strays.

        A step on finite numbers gives finite ones unless the processor flags a fault, such as a
        division by zero. So its result is searched only after a flag.
        """
        values: dict[ArrayStep, Numbers] = {}
        strays, faults = np.zeros(len(strip.rows), bool), list[str]()
        with np.errstate(all="call", under="ignore", call=lambda kind, _: faults.append(kind)):
            for step, spent, spare in self.instructions:
                operands = [values[o] if isinstance(o, ArrayStep) else o for o in step.operands]
                if spare:
                    found = step.function(*operands, out=values[spare])
                else:
                    found = step.function(*operands) if operands else step.function(strip)
                if faults and step.is_finite:
                    strays |= _on_any_station(~np.isfinite(found))
                faults.clear()
                values[step] = found
                for each in spent:
                    del values[each]
        for step, guess in self._guesses.items():
            if collapsed(values[step]) is not guess:
                strays |= _on_any_station(values[step] != guess)
        return [values[r] if isinstance(r, ArrayStep) else r for r in self._results], strays


@cache
def _are_faults_flagged() -> bool:
    """Tells whether NumPy reports each fault here. Some processors and libraries have no flags."""
    faults, ones = list[str](), np.ones(64)
    with np.errstate(all="call", call=lambda kind, _: faults.append(kind)):
        tried = [ones / 0, np.sqrt(-ones), np.log(-ones), np.exp(1e3 * ones), (-ones) ** 0.3]
    return len(faults) >= len(tried)


def _are_finite(numbers: Numbers) -> bool:
    if numbers.size == 1:
        return isfinite(numbers.item())
    return is_known(numbers) or np.count_nonzero(np.isfinite(numbers)) == numbers.size


def _without_work(function: Function, left: Term, right: Term) -> Term | None:
    """Returns the result of an idle step, such as adding a force that no row has."""
    if _is_constant(right, _IDLE_ON_RIGHT.get(function)):
        return left
    if _is_constant(left, _IDLE_ON_LEFT.get(function)):
        return right
    return None


def _is_constant(term: Term, number: float | None) -> bool:
    return not isinstance(term, ArrayStep) and term.shape == (1,) and term.item() == number


def _content(numbers: Numbers) -> Hashable:
    return numbers.shape, numbers.dtype, numbers.tobytes()


def _steps_among(terms: Sequence[Term]) -> list[ArrayStep]:
    return list(dict.fromkeys(term for term in terms if isinstance(term, ArrayStep)))


def _is_bare(step: ArrayStep) -> bool:
    """Tells whether a step is one of NumPy's own functions, and gives a number for each row."""
    is_plain = step.sample.ndim == 1 and not is_known(step.sample)
    return is_plain and isinstance(step.function, np.ufunc)


def _on_any_station(holds: Mask) -> Mask:
    return holds if holds.ndim == 1 else np.asarray(holds.any(axis=0))
