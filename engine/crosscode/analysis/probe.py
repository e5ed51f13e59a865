"""Checks one row of a run again, many times at once, with other lengths or forces."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from crosscode.arrays import Array, Indices
from crosscode.check.run import JudgedRows, Run, evaluation_of
from crosscode.evaluate.checks import judge, least_resistance
from crosscode.language.model import Status
from crosscode.member.block import Block

_LADDER = np.append(0, 2.0 ** np.arange(-14, 15))
_DIVISIONS = np.linspace(0, 1, 17)
_REFINEMENTS = 3

ByPoint = Mapping[str, Array]  # by name, an entry for each point


@dataclass(frozen=True, slots=True)
class Probe:
    """Stands for copies of one row, each a point with its own `settings`."""

    ran: Run
    row: int
    settings: ByPoint = field(default_factory=dict)

    def value(self, name: str) -> float:
        """Returns a value as the member has it on the row, before any change."""
        return float(self.ran.evaluation.on_rows(name).numbers[self.row])

    def resistance(self, check: str) -> Array:
        """Returns a check's design resistance at each point."""
        judged = self._copies(self.settings, {})
        found = least_resistance(judged.evaluation, self.ran.rule_set.contents.checks[check])
        return np.where(judged.outside_scope > 0, np.nan, found)

    def greatest_multiple(self, scales: ByPoint, checks: Iterable[str]) -> Array:
        """Finds up to which multiple of the scaled forces the checks pass.

        It is NaN where what stops them is not a failure.
        """
        count, checks = _count({**self.settings, **scales}), tuple(checks)
        points, tried = np.arange(count), np.tile(_LADDER, (count, 1))
        for _ in range(1 + _REFINEMENTS):
            each = tried.shape[1] - 1  # the first of each row is known to pass
            judged = self._copies(
                {name: np.repeat(values, each) for name, values in self.settings.items()},
                {name: (by[:, None] * tried[:, 1:]).ravel() for name, by in scales.items()},
            )
            statuses = _statuses(judged, checks).reshape(count, each)
            first = (statuses > Status.PASS).argmax(axis=1)
            low, high = tried[points, first], tried[points, first + 1]
            tried = low[:, None] + (high - low)[:, None] * _DIVISIONS
        return np.where(statuses[points, first] == Status.FAIL, low, np.nan)

    def _copies(self, settings: ByPoint, scales: ByPoint) -> JudgedRows:
        rows, count = self.ran.rows, _count({**settings, **scales})

        def copied(block: Block, chosen: Indices) -> Block:
            one, owners = block.only(chosen), np.repeat(np.arange(count), len(chosen))
            forces = {name: np.tile(diagram, count) for name, diagram in one.forces.items()}
            for name in forces:  # Mx_lt grows with Mx, and N.sway with N
                if (whole := name.replace(".", "_").partition("_")[0]) in scales:
                    forces[name] = forces[name] * scales[whole][owners]
            inputs, labels = {**one.inputs, **settings}, np.tile(np.asarray(one.labels), count)
            return Block(np.arange(count), inputs, owners, forces, labels, one.cases)

        owner, by_case = rows.block.owners[self.row], rows.by_case
        copies = replace(
            rows,
            block=copied(rows.block, np.array([self.row])),
            source=replace(rows.source, members=np.arange(count)),
            numbers=None if rows.numbers is None else np.full(count, rows.numbers[self.row]),
            by_case=by_case and copied(by_case, np.flatnonzero(by_case.owners == owner)),
        )
        rule_set, every = self.ran.rule_set, np.arange(count)
        return JudgedRows(rule_set, copies, every, evaluation_of(copies, rule_set))


def _statuses(judged: JudgedRows, checks: Iterable[str]) -> Indices:
    definitions = judged.rule_set.contents.checks
    verdicts = judge(judged.evaluation, {name: definitions[name] for name in checks})
    statuses = [each.statuses for each in verdicts.values()]
    return np.where(judged.outside_scope > 0, Status.NOT_COVERED, np.max(statuses, axis=0))


def _count(by_point: ByPoint) -> int:
    return max(map(len, by_point.values()))
