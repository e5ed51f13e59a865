"""Adds to each value, when asked, the case that gave it or the reason why it is lacking."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array, Indices, Mask, Numbers, distinct, for_each
from crosscode.evaluate.batch import Batch
from crosscode.evaluate.few_rows import LeanValues
from crosscode.evaluate.values import GIVEN, NO_CASE, Branch
from crosscode.language.formula import Formula
from crosscode.language.functions import anywhere, is_known
from crosscode.language.model import Outcome, Rule, Status
from crosscode.language.vocabulary import english_title, vocabulary
from crosscode.messages import Message, translatable

__all__ = ["Batch", "Evaluation", "Value", "does_not_apply", "status_of"]

# A reason's code starts with its status, so the greater of two codes is the graver reason.
_CODES_PER_STATUS = 1_000_000
_NO_REASON: Indices = np.zeros(1, np.intp)


class Value(NamedTuple):
    """Holds a number for each row, or the reason why it has none."""

    numbers: Array  # NaN where there is none
    reasons: Indices | None = None  # why there is none; 0 where there is one


def status_of(reasons: Indices) -> Indices:
    """Returns the status that each reason's code stands for."""
    return reasons // _CODES_PER_STATUS


def does_not_apply(reasons: Indices) -> Mask:
    """Returns where a value is lacking because it is `not_applicable`."""
    return (reasons > 0) & (reasons < _CODES_PER_STATUS)  # as that status is the lowest


class Evaluation(LeanValues):
    """Evaluates rules on a batch, and explains the values. A reason is the code of an outcome."""

    @cached_property
    def _reasons(self) -> dict[str, Indices]:
        return {}

    @cached_property
    def _outcomes(self) -> dict[int, Outcome]:
        return {} if self._home is self else self._home._outcomes

    @cached_property
    def _codes(self) -> dict[Outcome, int]:
        return {} if self._home is self else self._home._codes

    def on_rows(self, name: str) -> Value:
        """Returns an input's or a rule's value on each row."""
        numbers, reasons = self.numbers(name), self._why_lacking(name)
        if not self.varies(name):
            numbers, reasons = self.spread(numbers), self.spread(reasons)
        return self._filled(numbers, reasons)

    def formula_on_rows(self, formula: Formula) -> Value:
        """Returns a formula's value on each row. Only a bare name can be `not_applicable`."""
        if formula.text in self.rules:
            return self.on_rows(formula.text)
        if is_known(numbers := self.result(formula)):
            return self._filled(numbers, _NO_REASON)
        numbers = np.where(np.isinf(numbers), np.nan, numbers)
        if not anywhere(np.isnan(numbers)):
            return self._filled(numbers, _NO_REASON)
        subject = formula.text
        reasons = self._of_operands(formula, True, subject)
        return self._filled(numbers, self._explained(numbers, reasons, subject))

    def raw(self, formula: Formula) -> Array:
        """Returns a formula's value on each row, finite or not, and without reasons."""
        return self._filled(self.result(formula), _NO_REASON).numbers

    def on_row(self, formula: Formula, row: int) -> float:
        """Returns what `raw` does, for one row."""
        numbers = self.operand_of(formula)
        return float(numbers.flat[row if numbers.size > 1 else 0])

    def case_on_row(self, name: str, row: int) -> int:
        """Returns what `branches_on_rows` does, for one row."""
        case = self.only_case(name)
        return int(self.branches_on_rows(name)[row]) if case is None else case

    def is_waived(self, name: str) -> bool:
        """Tells whether a name is a rule that is known to be `not_applicable` on every row."""
        if (rule := self.rules.get(name)) is None or (case := self.only_case(name)) is None:
            return False
        return waives(rule, case)

    def inapplicable(self, name: str) -> Mask:
        """Returns where a rule is `not_applicable`: by row if it varies, and else by member."""
        rule, found = self.rules[name], np.zeros(1, bool)
        for branch in self._keeper(name).branches(rule):
            if not branch.is_unknown and waives(rule, branch.case):
                found = found | branch.where
        return found

    def code_for(self, outcome: Outcome) -> int:
        """Returns the number that stands for an outcome in arrays of reasons."""
        if outcome not in self._codes:
            code = outcome.status * _CODES_PER_STATUS + len(self._codes) + 1
            self._codes[outcome], self._outcomes[code] = code, outcome
        return self._codes[outcome]

    def outcome(self, code: int) -> Outcome:
        """Returns the outcome that a reason's code stands for."""
        return self._outcomes[code]

    def _filled(self, numbers: Numbers, reasons: Indices) -> Value:
        """Writes out an array of one entry for every row."""
        if numbers.shape[-1] != self.rows:
            numbers = numbers.repeat(self.rows, axis=-1)
        whole = for_each(reasons, self.rows) if anywhere(reasons) else None
        return Value(numbers.astype(np.float64, copy=False), whole)

    def _why_lacking(self, name: str) -> Indices:
        keeper = self._keeper(name)
        if (known := keeper._reasons.get(name)) is not None:
            return known
        numbers = self.numbers(name)  # which notes the reasons itself if the rule iterates
        if name not in keeper._reasons:
            rule = self.rules.get(name)
            if is_known(numbers) or not anywhere(np.isnan(numbers)):
                keeper._reasons[name] = _NO_REASON
            elif rule is None:
                entry = vocabulary().inputs[name]
                key, title = entry.field or name, translatable(entry.title)
                reason = Message("needs {key} ({title})", key=key, title=title)
                outcome = Outcome(Status.MISSING_INPUT, reason)
                keeper._reasons[name] = np.where(keeper.is_absent(name), self.code_for(outcome), 0)
            else:
                keeper._reasons[name] = keeper._of_rule(rule, numbers)
        return keeper._reasons[name]

    def _of_rule(self, rule: Rule, numbers: Numbers) -> Indices:
        reasons = _NO_REASON
        for branch in self.branches(rule):
            reasons = np.where(branch.where, self._of_branch(rule, branch), reasons)
        return self._explained(numbers, reasons, _describe(rule))

    def _of_branch(self, rule: Rule, branch: Branch) -> Indices | int:
        if branch.case == GIVEN:
            return 0
        if branch.case == NO_CASE:
            reason = Message("the rule set does not cover “{rule}” here", rule=_describe(rule))
            return self.code_for(Outcome(Status.NOT_COVERED, reason))
        case = rule.cases[branch.case]
        source = case.when if branch.is_unknown and case.when else case.result
        if isinstance(source, Outcome):
            return self.code_for(source)
        if not rule.over_loads:
            return self._of_operands(source, self.varies(rule.name), _describe(rule))
        if self.of_load_cases is None or self.batch.loads is None:
            reason = Message(
                "needs `loads` in the place of `forces`, for “{rule}”", rule=_describe(rule)
            )
            return self.code_for(Outcome(Status.MISSING_INPUT, reason))
        by_case = self.by_load_case(self.of_load_cases._of_operands(source, True, _describe(rule)))
        gravest: Indices = np.where(self.batch.loads.present, by_case, 0).max(axis=1)
        return gravest

    def _of_operands(self, formula: Formula, per_row: bool, subject: str) -> Indices:
        """Returns the gravest reason why any name lacks a value, in the formula for a subject."""
        gravest, constants = _NO_REASON, vocabulary().constants
        for name in formula.names:
            if name in constants or (reasons := self._why_lacking(name)) is _NO_REASON:
                continue
            # A formula that needs an inapplicable value must not make a whole check vanish.
            waived = reasons[does_not_apply(reasons)]
            for code in distinct(waived).tolist() if len(waived) else ():
                reason = Message(
                    "the rule set does not cover “{rule}” where {why}",
                    rule=subject,
                    why=translatable(self.outcome(code).reason),
                )
                gap = self.code_for(Outcome(Status.NOT_COVERED, reason))
                reasons = np.where(reasons == code, gap, reasons)
            by_member = per_row and not self.varies(name)
            gravest = np.maximum(gravest, self.spread(reasons) if by_member else reasons)
        return gravest

    def _explained(
        self, numbers: Numbers, reasons: Indices, subject: str, is_iterated: bool = False
    ) -> Indices:
        """Returns a reason wherever a number is lacking, and nowhere else."""
        if not (lacking := np.isnan(numbers)).any():
            return _NO_REASON
        reason = Message("the rule set gives no finite value for “{rule}”", rule=subject)
        if is_iterated:
            reason = Message("the iteration for “{rule}” does not converge", rule=subject)
        fallback = self.code_for(Outcome(Status.NOT_COVERED, reason))
        return np.where(lacking, np.where(reasons > 0, reasons, fallback), 0)

    def _iterate(self, rule: Rule, start: Formula) -> Numbers:
        per_row, subject = self.varies(rule.name), _describe(rule)
        guess, reasons = self.result(start, per_row), self._of_operands(start, per_row, subject)
        self._reasons[rule.name] = self._explained(guess, reasons, subject)
        self._last_gaps = b""
        numbers = super()._iterate(rule, start)
        self._reasons[rule.name] = self._explained(numbers, self._reasons[rule.name], subject, True)
        return numbers

    def _apply_in_loop(self, rule: Rule) -> Numbers:
        """Notes at once why a value is lacking, since a round later the whole loop lacks one."""
        result = super()._apply_in_loop(rule)
        if anywhere(lacking := np.isnan(result)):
            before = np.isnan(self._named[rule.name]), self._reasons[rule.name]
            gaps = b"".join(each.tobytes() for each in (lacking, *before))
            if gaps != self._last_gaps:  # or else the reasons have settled
                self._reasons[rule.name], self._last_gaps = self._of_rule(rule, result), gaps
        return result

    def _restart_loop(self, rule: Rule, guess: Numbers) -> None:
        super()._restart_loop(rule, guess)
        for name in self.graph.loops[rule.name]:
            self._reasons.pop(name, None)


def waives(rule: Rule, case: int) -> bool:
    """Tells whether a case, which may be GIVEN or NO_CASE, answers `not_applicable`."""
    result = rule.cases[case].result if case >= 0 else None
    return isinstance(result, Outcome) and result.status is Status.NOT_APPLICABLE


def _describe(rule: Rule) -> str:
    """Names a rule for an engineer, who knows its title and not its name."""
    title = english_title(rule.name, rule)
    return translatable(title) if title else rule.name
