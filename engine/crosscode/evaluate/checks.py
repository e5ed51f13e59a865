"""Judges one check on every row."""

from collections.abc import Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.evaluate.evaluation import Evaluation, Value, does_not_apply, status_of
from crosscode.evaluate.few_rows import quietly
from crosscode.language.formula import Formula
from crosscode.language.functions import (
    NO_VALUE,
    NOWHERE,
    anywhere,
    both_hold,
    choice_code,
    is_known,
)
from crosscode.language.model import STRENGTH, Check, Outcome, Status
from crosscode.messages import Message

_UNITY = 1 + 1e-12  # exactly at the limit passes, whatever the last bit says
NOT_NEEDED = Outcome(Status.NOT_APPLICABLE, Message("the member has no such action"))
_NO_RESISTANCE = Outcome(Status.FAIL, Message("the resistance is zero or negative"))
_UNBOUNDED = Outcome(
    Status.NOT_COVERED, Message("the rules give no finite resistance or utilization")
)
_NEGATIVE = Outcome(Status.FAIL, Message("the rules give a negative utilization"))


class Verdicts(NamedTuple):
    """Holds what one check finds on each row."""

    statuses: Indices
    utilizations: Array  # NaN where there is none
    reasons: Indices  # 0 where there is a utilization
    limit_states: Indices  # the controlling one, as an index into `limit_states(check)`

    @property
    def severity(self) -> Array:
        """Returns what orders rows of one status. A failure without a number is the worst."""
        return np.where(np.isnan(self.utilizations), np.inf, self.utilizations)


def shared_formulas(check: Check) -> tuple[Formula, ...]:
    """Returns the demand and the factor, which all of a check's resistances share."""
    return tuple(formula for formula in (check.demand, check.factor) if formula)


def limit_states(check: Check) -> tuple[Formula, ...]:
    """Returns the formula of each limit state of a check."""
    return check.resistances + check.utilizations


def is_for_strength(evaluation: Evaluation) -> Mask:
    """Returns where a row's combination is one for strength, and not for service."""
    return np.equal(evaluation.batch.inputs["combination"], choice_code(STRENGTH))


def design_resistance(nominal: Array, factor: Array | None = None) -> Array:
    """Returns a resistance times its factor, or zero where either is negative."""
    if not nominal.min() > 0:
        nominal = np.maximum(nominal, 0.0)
    return nominal if factor is None else nominal * np.maximum(factor, 0.0)


def demand_ratio(demand: Array, resistance: Array) -> Array:
    """Returns the utilization of a design resistance, whatever the sign of the demand."""
    ratio = demand / resistance
    return np.abs(ratio, out=ratio)


@quietly()
def judge(evaluation: Evaluation, checks: Mapping[str, Check]) -> dict[str, Verdicts]:
    """Returns each check's status, utilization and controlling limit state on each row."""
    idle, for_strength = _without_number(evaluation, NOT_NEEDED), is_for_strength(evaluation)
    own_rows = {False: for_strength, True: ~for_strength}
    return {
        name: _judged(evaluation, check, own_rows[check.in_service], idle)
        for name, check in checks.items()
    }


def _judged(evaluation: Evaluation, check: Check, own_rows: Mask, verdicts: Verdicts) -> Verdicts:
    """Judges a check on the rows of its kind of combination. The others keep their verdicts."""
    if (when := evaluation.result(check.when)) is NOWHERE:
        return verdicts
    needed = when if is_known(when) else when == 1
    unknown = None if is_known(when) else evaluation.formula_on_rows(check.when)
    if not anywhere(own_rows):
        gap = _without_number(evaluation, check.outcome or _no_service_rows(evaluation))
        return _choose(needed, gap, verdicts)
    if anywhere(wanted := both_hold(own_rows, needed)):
        found = _if_regular(evaluation, check, wanted) or _worst_limit_state(evaluation, check)
        verdicts = _choose(wanted, found, verdicts)
    if unknown and unknown.reasons is not None:
        is_unknown = own_rows & (unknown.reasons > 0)
        verdicts = _choose(is_unknown, _from_ratio(evaluation, unknown, -1), verdicts)
    return verdicts


def _no_service_rows(evaluation: Evaluation) -> Outcome:
    if evaluation.batch.inputs["has_load_cases"].all():
        return Outcome(
            Status.NOT_COVERED, Message("the rule set makes no service combination of the loads")
        )
    return Outcome(Status.MISSING_INPUT, Message("needs `loads` in the place of `forces`"))


def least_resistance(evaluation: Evaluation, check: Check) -> Array:
    """Returns the least design resistance, or NaN where any that applies has no usable value."""
    if found := _regular_resistances(evaluation, check):
        return np.full(evaluation.rows, reduce(np.minimum, found.values()))
    least = np.full(evaluation.rows, np.inf)
    for _, formula in _in_force(evaluation, check.resistances):
        numbers, reasons = _resistance_of(evaluation, check, formula)
        if reasons is not None:
            numbers = np.where(does_not_apply(reasons), np.inf, numbers)
        least = np.minimum(least, numbers)
    return np.where(np.isfinite(least) & (least > 0), least, np.nan)


def _if_regular(evaluation: Evaluation, check: Check, wanted: Mask) -> Verdicts | None:
    """Judges a check that has a utilization on the wanted rows, under each limit state in force."""
    resistances = None if check.outcome else _regular_resistances(evaluation, check)
    if resistances is None:
        return None
    demand: Any = evaluation.result(check.demand) if resistances and check.demand else NO_VALUE
    ratios = {at: demand_ratio(demand, resistance) for at, resistance in resistances.items()}
    ratios |= _numbers_in_force(evaluation, check.utilizations, len(check.resistances))
    table = np.zeros((len(ratios), evaluation.rows))
    for row, ratio in zip(table, ratios.values(), strict=True):
        np.copyto(row, ratio, where=wanted)
    if not ratios or np.count_nonzero((table >= 0) & (table < np.inf)) < table.size:
        return None
    greatest, states = reduce(np.maximum, table), np.array(list(ratios))[table.argmax(axis=0)]
    return Verdicts(_by_number(greatest), greatest, np.zeros(len(states), np.intp), states)


def _regular_resistances(evaluation: Evaluation, check: Check) -> dict[int, Any] | None:
    """Returns the design resistances in force, if all are positive and finite on every row."""
    found = _numbers_in_force(evaluation, check.resistances, 0)
    if found and check.factor:
        if not _is_positive(factor := evaluation.operand_of(check.factor)):
            return None
        found = {at: nominal * factor for at, nominal in found.items()}
    return found if all(map(_is_positive, found.values())) else None


def _is_positive(numbers: Any) -> bool:
    if isinstance(numbers, float):
        return 0 < numbers < np.inf
    return not anywhere(~((numbers > 0) & (numbers < np.inf)))


def _numbers_in_force(
    evaluation: Evaluation, states: tuple[Formula, ...], first: int
) -> dict[int, Any]:
    """Returns the value of each limit state that is not waived, by its index in the check."""
    return {
        at: evaluation.operand_of(state)
        for at, state in enumerate(states, first)
        if not evaluation.is_waived(state.text)
    }


def _worst_limit_state(evaluation: Evaluation, check: Check) -> Verdicts:
    if check.outcome:
        return _without_number(evaluation, check.outcome)
    ratios = {
        index: _utilization_of(evaluation, check, formula)
        if index < len(check.resistances)
        else evaluation.formula_on_rows(formula)
        for index, formula in _in_force(evaluation, limit_states(check))
    }
    worst, *others = (_from_ratio(evaluation, ratio, index) for index, ratio in ratios.items())
    for other in others:
        graver = (other.statuses > worst.statuses) | (
            (other.statuses == worst.statuses) & (other.severity > worst.severity)
        )
        worst = _choose(graver, other, worst)
    return worst


def _in_force(evaluation: Evaluation, states: tuple[Formula, ...]) -> list[tuple[int, Formula]]:
    """Numbers the limit states. The waived are left out, unless one may have to give the reason."""
    left = [(at, state) for at, state in enumerate(states) if not evaluation.is_waived(state.text)]
    is_settled = (evaluation.formula_on_rows(state).reasons is None for _, state in left)
    return left if len(left) == len(states) or any(is_settled) else list(enumerate(states))


def _resistance_of(evaluation: Evaluation, check: Check, formula: Formula) -> Value:
    nominal = evaluation.formula_on_rows(formula)
    if check.factor is None:
        return nominal
    factor = evaluation.formula_on_rows(check.factor)
    with np.errstate(all="ignore"):
        numbers = design_resistance(nominal.numbers, factor.numbers)
    return Value(numbers, _graver(nominal, factor))


def _utilization_of(evaluation: Evaluation, check: Check, formula: Formula) -> Value:
    assert check.demand is not None
    demand = evaluation.formula_on_rows(check.demand)
    resistance = _resistance_of(evaluation, check, formula)
    reasons = _graver(demand, resistance)
    for unusable, outcome in (
        (resistance.numbers <= 0, _NO_RESISTANCE),
        (resistance.numbers == np.inf, _UNBOUNDED),
    ):
        if anywhere(unusable):
            others = 0 if reasons is None else reasons
            reasons = np.where(unusable, evaluation.code_for(outcome), others)
    return Value(demand_ratio(demand.numbers, resistance.numbers), reasons)


def _from_ratio(evaluation: Evaluation, ratio: Value, index: int) -> Verdicts:
    """Judges the utilization of the limit state with that index."""
    reasons = _reasons(ratio)
    for unusable, outcome in (
        (ratio.numbers < 0, _NEGATIVE),
        (ratio.numbers == np.inf, _UNBOUNDED),
    ):
        if anywhere(unusable):
            reasons = np.where((reasons == 0) & unusable, evaluation.code_for(outcome), reasons)
    return Verdicts(
        statuses=np.where(reasons > 0, status_of(reasons), _by_number(ratio.numbers)),
        utilizations=np.where(reasons > 0, np.nan, ratio.numbers),
        reasons=reasons,
        limit_states=np.full(evaluation.rows, index),
    )


def _by_number(utilizations: Array) -> Indices:
    return np.where(utilizations <= _UNITY, int(Status.PASS), int(Status.FAIL))


def _without_number(evaluation: Evaluation, outcome: Outcome) -> Verdicts:
    alike = np.array([[int(outcome.status)], [evaluation.code_for(outcome)], [-1]])
    statuses, reasons, states = alike.repeat(evaluation.rows, axis=1)
    return Verdicts(statuses, NO_VALUE.repeat(evaluation.rows), reasons, states)


def _graver(first: Value, second: Value) -> Indices | None:
    """Returns the graver of two values' reasons, on each row."""
    if first.reasons is None or second.reasons is None:
        return second.reasons if first.reasons is None else first.reasons
    return np.maximum(first.reasons, second.reasons)


def _reasons(value: Value) -> Indices:
    return np.zeros(value.numbers.shape, np.intp) if value.reasons is None else value.reasons


def _choose(mask: Mask, first: Verdicts, second: Verdicts) -> Verdicts:
    if (chosen := np.count_nonzero(mask)) in (0, len(mask)):
        return first if chosen else second
    return Verdicts(
        np.where(mask, first.statuses, second.statuses),
        np.where(mask, first.utilizations, second.utilizations),
        np.where(mask, first.reasons, second.reasons),
        np.where(mask, first.limit_states, second.limit_states),
    )
