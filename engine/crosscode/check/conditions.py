"""Finds what a pass depends on, by checking the member again under unfavourable readings."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from math import isnan
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.check.readings import left_open, moved_by, with_readings
from crosscode.check.results import PassCondition
from crosscode.check.rows import Rows, SetAside, rows_under
from crosscode.check.run import Run, judged_in_chunks
from crosscode.evaluate.evaluation import Evaluation
from crosscode.language.formula import Formula
from crosscode.language.functions import anywhere
from crosscode.language.model import RuleSet, Status
from crosscode.messages import Message, translatable

_LIMIT_STEP = 0.01  # to which the value is found at which a member stops passing
_CUTS_AT_ONCE = 12  # so that two rounds settle a range of 1.5
_ROWS_AT_ONCE = 2_000  # up to here the time goes into the formulas' number, not the rows'


class Overturned(NamedTuple):
    """Names a reading under which a member does not pass."""

    name: str
    utilization: float  # NaN if there is none
    limit: float  # of a reading with a range, the greatest value that passes


def conditions_of(ran: Run) -> tuple[PassCondition, ...]:
    """Returns the conditions of a member that passes."""
    rows, evaluation = ran.rows, ran.evaluation

    def may_hold(test: Formula) -> Indices:
        return rows.block.members.take(rows.block.owners.compress(evaluation.raw(test) != 0))

    opened = left_open(rows.source, ran.rule_set)
    found = overturned_in(rows, ran.rule_set, rows.block.members, opened, may_hold, evaluation)
    return as_conditions([each for listed in found.values() for each in listed], ran.rule_set)


def as_conditions(found: Iterable[Overturned], rule_set: RuleSet) -> tuple[PassCondition, ...]:
    """Words each reading once, from the part of the member on which it is the gravest."""

    def gravity(each: Overturned) -> tuple[float, float]:
        limit = 0.0 if isnan(each.limit) else each.limit
        return -limit, np.inf if isnan(each.utilization) else each.utilization

    gravest, conditions = {each.name: each for each in sorted(found, key=gravity)}, []
    defaults = rule_set.contents.conditions
    for name in filter(gravest.__contains__, defaults) if len(gravest) > 1 else gravest:
        each, default = gravest[name], defaults[name]
        assumed, otherwise = default.assumed, float(each.utilization)
        if default.tried_over:
            value, limit = translatable(assumed), float(each.limit)
            assumed = Message("{value} is at most {limit:.2f}", value=value, limit=limit)
        is_bounded = not (default.tried_over or isnan(otherwise))
        conditions.append(PassCondition(default.input, assumed, otherwise if is_bounded else None))
    return tuple(conditions)


def overturned_in(
    rows: Rows,
    rule_set: RuleSet,
    passing: Indices,
    opened: Mapping[str, Mask],
    may_hold: Callable[[Formula], Indices],
    evaluation: Evaluation | None = None,
) -> dict[int, list[Overturned]]:
    """Returns, by member, the readings that would overturn a pass.

    Each is tried alone. The others are then tried together, and any that the member cannot bear on
    top of those before it is listed too. So a member passes under all that are not listed.
    `may_hold` gives the members on some row of which a test is not false. `evaluation` is that of
    all the rows, if there is one.
    """
    is_passing, tried = _are_among(rows.source.members, passing), {}
    for name, is_open in opened.items():
        is_open = is_open & is_passing
        if (only_if := rule_set.contents.conditions[name].only_if) and anywhere(is_open):
            is_open &= _are_among(rows.source.members, may_hold(only_if))
        if anywhere(is_open):
            tried[name] = is_open
    return _Search(rows, rule_set, tried, evaluation).run() if tried else {}


def _are_among(members: Indices, chosen: Indices) -> Mask:
    return np.bincount(chosen, minlength=members.max(initial=0) + 1).take(members) > 0


class _Search:
    """Tries readings on the members of one block. Its arrays have an entry for each member."""

    def __init__(
        self, rows: Rows, rule_set: RuleSet, opened: Mapping[str, Mask], earlier: Evaluation | None
    ) -> None:
        self._rows, self._block, self._rule_set = rows, rows.source, rule_set
        self._members, self._member_of = np.unique(rows.source.members, return_inverse=True)
        self._opened = opened  # by description
        self._earlier = earlier
        self._found: dict[int, list[Overturned]] = {}

    def run(self) -> dict[int, list[Overturned]]:
        borne = {}
        for name, is_open in self._opened.items():
            among = np.bincount(self._member_of, is_open) > 0
            borne[name] = self._try(name, among, {})
        if len(borne) == 1:
            return self._found
        has_several = np.sum([~np.isnan(values) for values in borne.values()], axis=0) > 1
        (is_overturned,), _ = self._check(borne, has_several)
        together: dict[str, Array] = {}
        for name, values in borne.items():
            together[name] = self._try(name, is_overturned & ~np.isnan(values), together)
        return self._found

    def _try(self, name: str, among: Mask, others: Mapping[str, Array]) -> Array:
        """Notes whom a reading overturns, and returns its value for those who bear it."""
        default = self._rule_set.contents.conditions[name]
        values = np.where(among, default.worst, np.nan)
        (is_overturned,), (utilizations,) = self._check({**others, name: values}, among)
        if not anywhere(is_overturned):
            return values
        limits = np.full(len(values), np.nan)
        if default.tried_over:
            limits = self._greatest_passing(name, default.tried_over, is_overturned, others)
        columns = (each[is_overturned].tolist() for each in (self._members, utilizations, limits))
        for member, utilization, limit in zip(*columns, strict=True):
            self._found.setdefault(member, []).append(Overturned(name, utilization, limit))
        return np.where(is_overturned, np.nan, values)

    def _greatest_passing(
        self, name: str, ends: tuple[float, float], among: Mask, others: Mapping[str, Array]
    ) -> Array:
        """Closes in on each member's limit, with as many values at once as cost little more."""
        low, high = (np.full(len(among), round(end / _LIMIT_STEP)) for end in ends)
        cuts = int(np.clip(_ROWS_AT_ONCE // len(self._rows.block.owners), 1, _CUTS_AT_ONCE))
        while (is_wide := among & (high - low > 1)).any():
            steps = low + (high - low) * np.arange(1, cuts + 1)[:, None] // (cuts + 1)
            steps = np.maximum(steps, low + 1)
            is_overturned, _ = self._check({**others, name: steps * _LIMIT_STEP}, is_wide, cuts)
            high = np.where(is_overturned, steps, high).min(axis=0)
            low = np.where(is_wide & (steps < high), steps, low).max(axis=0)
        return np.asarray(low * _LIMIT_STEP)

    def _check(
        self, readings: Mapping[str, Array], among: Mask, copies: int = 1
    ) -> tuple[Mask, Array]:
        """Returns who among the members does not pass under the readings, and by how much.

        The answers have a row for each copy of the members, and so may a reading.
        """
        shape = copies, len(among)
        is_overturned, utilizations = np.zeros(shape, bool), np.full(shape, np.nan)
        if not anywhere(among):
            return is_overturned, utilizations
        is_tried = among[self._member_of]
        members, tried = self._member_of[is_tried], {}
        for name, values in readings.items():
            by_description = np.full(shape, values).take(members, axis=1)
            tried[name] = np.where(self._opened[name][is_tried], by_description, np.nan).ravel()
        rule_set = self._rule_set
        if keeps_rows := rule_set.graph.behind_rows.isdisjoint(tried):
            rule_set = moved_by(tried, rule_set)
        if is_copied := bool(keeps_rows and self._block.member_file and among.all()):
            every: Iterable[Rows | SetAside] = [self._rows.copied(copies, tried)]
        else:
            block = self._block.where(is_tried)
            numbers = np.arange(is_overturned.size).reshape(shape)[:, members].ravel()
            block = replace(block.repeated(copies) if copies > 1 else block, members=numbers)
            every = rows_under(rule_set, with_readings(block, rule_set, tried), self._rows.imposed)
        for rows in every:
            if isinstance(rows, SetAside):
                is_overturned.flat[rows.members] = True
                continue
            for judged in judged_in_chunks(rows, rule_set, self._earlier, is_copied, least=1.0):
                if judged.all_pass():
                    continue
                members, _, standings, _, _ = judged.governing()
                at = members[fails := standings.statuses > int(Status.PASS)]
                is_overturned.flat[at] = True
                utilizations.flat[at] = np.fmax(
                    utilizations.flat[at], standings.utilizations[fails]
                )
        return is_overturned, utilizations
