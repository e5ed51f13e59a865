"""Tabulates the loads, their forces and the reactions for a report."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from crosscode.analysis.diagrams import forces_along
from crosscode.check.run import Run
from crosscode.evaluate.checks import is_for_strength
from crosscode.language.model import STRENGTH
from crosscode.language.vocabulary import vocabulary
from crosscode.member.loads.combined_forces import reactions_of
from crosscode.member.loads.concentrated import REACTIONS
from crosscode.member.loads.heights import height_word
from crosscode.member.mechanics.curve import SAME_POINT, Curve
from crosscode.member.mechanics.diagrams import CombinedForces, Polynomials, edges_of
from crosscode.member.mechanics.statics import FIXED
from crosscode.member.model import LoadCase, Member
from crosscode.member.settings import fields_of
from crosscode.present.cells import with_unit, yes_or_no
from crosscode.present.document import Table
from crosscode.present.numbers import Units, along, spelled
from crosscode.present.pages.report.member import symbol_cell, value_and_unit
from crosscode.present.translation import Language
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Fields, Node, as_fields

_DIGITS = 4
_NOISE = 1e-9  # of a diagram's greatest ordinate


class GivenLoad(NamedTuple):
    """Describes a load on the span as the member file gives it."""

    kind: str  # uniform, point or moment
    value: float
    unit: str
    start: float
    end: float | None  # of a uniform load
    is_sideways: bool


def load_tables(member: Member, runs: Mapping[int, Run], units: Units) -> list[Table]:
    """Returns the load cases, their span loads as given, and their forces along the member."""
    weight = self_weight(runs)
    return [
        _cases(member, units),
        _span_loads(member, weight, units),
        _forces(member, weight, units),
        reaction_table(member, runs, units),
    ]


def self_weight(runs: Mapping[int, Run]) -> float:
    """Returns the member's weight in N/mm, under the first code that has one."""
    weights = (ran.evaluation.on_rows("weight_per_length").numbers[0] for ran in runs.values())
    return next((float(weight) for weight in weights if weight > 0), 0.0)


def forces_of(case: LoadCase, weight: float) -> dict[str, Curve]:
    """Returns each force along the member under a load case, with any self-weight in it."""
    return {
        name: case.forces.get(name, Curve()) + case.per_unit_weight.get(name, Curve()) * weight
        for name in (entry.name for entry in fields_of("force").values())
    }


def case_details(case: LoadCase, units: Units) -> Iterator[str]:
    """Yields what a load case states besides its type and its loads."""
    say = units.language
    for name, value in case.settings.items():
        if not (entry := vocabulary().inputs[name]).field:  # the engine found it
            continue
        title = say(entry.title)
        if isinstance(value, bool):
            yield f"{title}: {yes_or_no(value, say)}"
        elif name != "load_type":
            yield say(str(value)).replace("_", " ")
    if case.height is not None:
        yield f"{say('height')}: {_height(case.height, units)}"
    if case.group:
        yield say("group {name}", name=case.group)


def _cases(member: Member, units: Units) -> Table:
    say = units.language
    rows = [
        [case.name, say(str(case.settings["load_type"])), "; ".join(case_details(case, units))]
        for case in member.cases
        if not member.is_combined
    ]
    headers = [say("Load"), say("Type"), say("Details")]
    if not any(row[-1] for row in rows):
        headers, rows = headers[:-1], [row[:-1] for row in rows]
    return Table(say("Load cases"), headers, rows)


def _height(height: float, units: Units) -> str:
    word = height_word(height)
    return units.language(word).replace("_", " ") if word else spelled(height, "mm", units, 4)


def _span_loads(member: Member, weight: float, units: Units) -> Table:
    say, length, rows = units.language, float(member.settings["length"]), []
    for case in member.cases:
        loads = [
            (_action(load, say), load.value, load.unit, load.start, load.end)
            for load in span_loads_in(node_of(member, case), length)
        ]
        if case.per_unit_weight and weight:
            loads.append((say("Self-weight"), float(f"{weight:.{_DIGITS}g}"), "kN/m", 0.0, length))
        for kind, value, unit, *ends in loads:
            places = ["" if end is None else value_and_unit(end, "mm", units)[0] for end in ends]
            rows.append(
                [_name(member, case, say), kind, *value_and_unit(value, unit, units), *places]
            )
    headers = [say("Load"), say("Action"), say("Value"), say("Unit")]
    headers += [
        with_unit(say("At, or from"), units.name("mm")),
        with_unit(say("To"), units.name("mm")),
    ]
    return Table(say("Loads on the span"), headers, rows, frozenset([2, 4, 5]))


def node_of(member: Member, case: LoadCase) -> Fields:
    """Returns the part of the member file that gives a load case."""
    loads = member.document.section("loads")
    return as_fields(member.document["forces"] if member.is_combined else loads[case.name])


def span_loads_in(case: Fields, length: float) -> Iterator[GivenLoad]:
    """Yields the uniform loads, point loads and end moments of a load case."""

    def place(load: Node, key: str, default: float = 0.0) -> float:
        return as_quantity(load[key], "m") if isinstance(load, Fields) and key in load else default

    for suffix, is_sideways in (("", False), ("_x", True)):
        for load in case.listed(f"uniform{suffix}"):
            intensity = as_quantity(load["w"] if isinstance(load, Fields) else load, "kN/m")
            ends = place(load, "from"), place(load, "to", length)
            yield GivenLoad("uniform", intensity, "kN/m", *ends, is_sideways)
        for load in case.listed(f"point{suffix}"):
            force = as_quantity(as_fields(load)["P"], "kN")
            yield GivenLoad("point", force, "kN", place(load, "at"), None, is_sideways)
        for moment, end in zip(case.listed(f"end_moments{suffix}"), (0.0, length), strict=False):
            yield GivenLoad("moment", as_quantity(moment, "kN*m"), "kN*m", end, None, is_sideways)


def _action(load: GivenLoad, say: Language) -> str:
    direction, axis = ("x", "y") if load.is_sideways else ("y", "x")
    if load.kind == "moment":
        return say("End moment about {axis}", axis=axis)
    if load.kind == "point":
        return say("Point, along {axis}", axis=direction)
    return say("Uniform, along {axis}", axis=direction)


def _forces(member: Member, weight: float, units: Units) -> Table:
    say, length, rows = units.language, float(member.settings["length"]), []
    for case in member.cases:
        for name, curve in forces_of(case, weight).items():
            if greatest := _greatest(curve, length):
                unit = vocabulary().inputs[name].unit
                values = [curve.at(part * length) for part in (0, 0.5, 1 - SAME_POINT / 100)]
                cleaned = [float(f"{v:.9g}") if abs(v / greatest) > _NOISE else 0.0 for v in values]
                cells = [value_and_unit(v, unit, units, _DIGITS)[0] for v in (*cleaned, greatest)]
                described = [_name(member, case, say), symbol_cell(name, 0.0, units)]
                rows.append([*described, *cells, units.name(unit)])
    headers = [say("Load"), say("Force"), say("Start"), say("Middle"), say("End")]
    headers += [say("Largest magnitude"), say("Unit")]
    title = say("Given forces") if member.is_combined else say("Characteristic forces")
    return Table(f"{title} ({say('tension positive')})", headers, rows, frozenset(range(2, 6)))


def reaction_table(
    member: Member, runs: Mapping[int, Run], units: Units, with_moments: bool = False
) -> Table:
    """Returns the reactions of each load case, and their extremes under each code."""
    say, title = units.language, units.language("Reactions along y, positive upwards")
    if member.layout is None:
        return Table(title, [], [])
    beam, weight, found = member.layout.about_x, self_weight(runs), []
    ends = zip((0, beam.length * (1 - SAME_POINT)), beam.ends, strict=True)
    fixed = np.array([at for at, kind in ends if kind == FIXED and with_moments])
    for case in member.cases:
        own = np.array([reactions_of(each, beam) for each in (case.forces, case.per_unit_weight)])
        moments = [forces_of(case, weight)["Mx"].at(at) for at in fixed]
        found.append((_name(member, case, say), own[0] + weight * own[1], moments))
    for ran in () if member.is_combined else runs.values():
        code, strong = ran.rule_set.id, [c for c in ran.combinations if c.kind == STRENGTH]
        forces = ran.rows.block.forces[REACTIONS][:, is_for_strength(ran.evaluation)]
        held = forces_along(ran, "Mx", strong, fixed)
        found.append((say("{code}, greatest", code=code), forces.max(axis=1), [*held.max(axis=0)]))
        found.append((say("{code}, least", code=code), forces.min(axis=1), [*held.min(axis=0)]))
    rows = []
    for name, values, moments in found:
        if greatest := max(map(abs, [*values, *(each / beam.length for each in moments)])):
            cleaned = (float(f"{v:.12g}") if abs(v) > _NOISE * greatest else 0.0 for v in values)
            cells = [value_and_unit(v, "kN", units, _DIGITS)[0] for v in cleaned]
            turning = [value_and_unit(round(m), "kN*m", units, _DIGITS)[0] for m in moments]
            rows.append([name, *cells, units.name("kN"), *turning])
    places = [say("At {place}", place=along(at, units)) for at in beam.supports]
    fixings = (say("Moment at {place}", place=along(at, units)) for at in fixed)
    headers = [
        say("Load"),
        *places,
        say("Unit"),
        *(with_unit(each, units.name("kN*m")) for each in fixings),
    ]
    return Table(title, headers, rows, frozenset(range(1, len(headers))) - {len(places) + 1})


def _greatest(curve: Curve, length: float) -> float:
    polynomials = Polynomials([[curve]], edges_of([curve], [], length))
    return float(CombinedForces(polynomials, np.ones((1, 1))).largest().max())


def _name(member: Member, case: LoadCase, say: Language) -> str:
    return say.combination(case.name) if member.is_combined else case.name
