"""Finds the members whose figures cannot all be true, by rules/consistency.yaml."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from crosscode.arrays import Array, Indices, Mask, for_each
from crosscode.evaluate.evaluation import Batch, Evaluation
from crosscode.language.functions import EVERYWHERE, anywhere
from crosscode.language.loader import member_rules
from crosscode.language.model import Requirement
from crosscode.language.vocabulary import Input, vocabulary
from crosscode.member.model import Setting, as_arrays
from crosscode.member.practice import practice
from crosscode.messages import Message
from crosscode.read.units import parse_unit


class Inconsistency(NamedTuple):
    """Holds the members that fail one test."""

    entry: Input  # the one to blame
    members: Indices
    causes: list[str]  # one for each of them
    against: Sequence[str]  # the inputs that it was tested with
    is_refused: bool = True  # or else it is possible, but unlikely


def evaluate_settings(*members: Mapping[str, Setting]) -> Evaluation:
    """Evaluates members under the defaults that all codes share, one to a row."""
    return _evaluate(as_arrays(*members), len(members))


def inconsistencies(given: Mapping[str, Array], count: int) -> Iterator[Inconsistency]:
    """Yields them so that the first blames the field at fault, and not one derived from it."""
    inputs = vocabulary().inputs
    from_dimensions = _evaluate({n: v for n, v in given.items() if not inputs[n].agrees}, count)
    # Without a stated property, the whole member would only repeat its dimensions.
    properties = [entry for name, entry in inputs.items() if entry.agrees and name in given]
    as_stated = _evaluate(given, count) if properties else from_dimensions
    unmet = [
        (requirement, is_unmet)
        for requirement in member_rules()[0].scope.values()
        if (holds := as_stated.result(requirement.requires)) is not EVERYWHERE
        and anywhere(is_unmet := holds == 0)
    ]
    # The dimensions alone convict nobody: they leave out the fillets that a stated area has.
    for requirement, is_unmet in unmet:
        is_convicted = is_unmet & (from_dimensions.raw(requirement.requires) == 0)
        yield from _failures(requirement, for_each(is_convicted, count))
    fillets = practice("fillets")
    for entry in properties:
        derived = for_each(np.asarray(from_dimensions.numbers(entry.name), np.float64), count)
        ratios = given[entry.name] / np.where(derived, derived, np.nan)  # a bar's Cw is zero
        yield from _disagreements(entry, ratios, derived)
        if entry.name in fillets:
            yield from _excesses(entry, ratios, fillets[entry.name])
    for requirement, is_unmet in unmet if properties else ():
        yield from _failures(requirement, for_each(is_unmet, count))


def _evaluate(inputs: Mapping[str, Array], count: int) -> Evaluation:
    contents, graph = member_rules()
    return Evaluation(contents.rules, graph, Batch(inputs, count, np.arange(count)), count)


def _failures(requirement: Requirement, is_unmet: Mask) -> Iterator[Inconsistency]:
    if len(found := is_unmet.nonzero()[0]):
        entry = vocabulary().inputs[requirement.about]
        against = (*requirement.requires.names, *requirement.requires.given)
        yield Inconsistency(entry, found, [requirement.reason] * len(found), against)


def _disagreements(entry: Input, ratios: Array, derived: Array) -> Iterator[Inconsistency]:
    least, greatest = entry.agrees
    if len(found := ((ratios < least) | (ratios > greatest)).nonzero()[0]):
        expected = derived / parse_unit(entry.unit).factor
        causes = [
            f"is {ratios[row]:.3g} times the {expected[row]:.6g} {entry.unit} that the dimensions "
            "give; check its unit and the dimensions, or leave it out to have it derived"
            for row in found
        ]
        yield Inconsistency(entry, found, causes, ())


def _excesses(entry: Input, ratios: Array, most: float) -> Iterator[Inconsistency]:
    """Yields the members whose fillets do not explain a property, as when a plate was changed."""
    if len(found := (ratios > most).nonzero()[0]):
        causes: list[str] = [
            Message(
                "{key} is {ratio:.2f} times that of the plates", key=entry.name, ratio=float(ratio)
            )
            for ratio in ratios[found]
        ]
        yield Inconsistency(entry, found, causes, (), is_refused=False)
