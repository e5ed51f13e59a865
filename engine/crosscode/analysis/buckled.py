"""Finds the buckled shape behind a run's check of bending."""

from dataclasses import dataclass

import numpy as np

from crosscode.arrays import Array
from crosscode.check.assess import check_steps
from crosscode.check.buckling import BucklingAnalysis
from crosscode.check.run import Run
from crosscode.language.formula import Formula
from crosscode.language.functions import Request
from crosscode.language.vocabulary import vocabulary
from crosscode.member.mechanics.buckling import buckled_shape, buckling_factors
from crosscode.member.mechanics.twist_modes import NODES


@dataclass(frozen=True, slots=True)
class Buckled:
    """Holds how far each flange moves sideways, with a greatest movement of 1."""

    x: Array  # along the member, or along an unbraced length that has no place on it
    top: Array
    bottom: Array
    moment: float  # the critical one
    combination: str
    is_placed: bool


def buckled(ran: Run) -> Buckled | None:
    """Returns the shape under the combination that is worst for bending, if that was analysed."""
    checks = (name for name in ran.ranked_checks if "moment" in vocabulary().checks[name].plots)
    for check in checks:
        row = ran.worst_rows[check]
        calls = [
            (ran.evaluation.request(step.case.result), step.value)
            for step in check_steps(ran, check, row)
            if step.case and isinstance(step.case.result, Formula) and step.case.result.analysis
        ]
        for request, moment in sorted(calls, key=_precedence):
            analysis = ran.evaluation.batch.analysis
            if not (isinstance(analysis, BucklingAnalysis) and isinstance(moment, float)):
                continue
            models = analysis.models(request, np.array([row]), np.ones(1, bool))
            model = min(models, key=lambda m: buckling_factors(m.beams, m.layout)[0] * m.moments[0])
            twist, sideways = buckled_shape(model.beams, model.layout)
            flanges = (sideways + model.beams.flanges * twist)[:, :: -1 if model.is_reversed else 1]
            top, bottom = flanges / flanges.flat[np.abs(flanges).argmax()]
            length, is_placed = (
                ran.evaluation.on_rows(f"buckling.{name}").numbers[row]
                for name in ("length", "is_placed")
            )
            start = model.stretch.start if model.stretch and is_placed else 0.0
            x = start + NODES * length
            return Buckled(x, top, bottom, moment, ran.label(row), bool(is_placed))
    return None


def _precedence(call: tuple[Request, object]) -> tuple[bool, float]:
    """Puts first the analysis with the loads at their heights that gives the least moment."""
    request, moment = call
    return not request.keeps_heights, moment if isinstance(moment, float) else np.inf
