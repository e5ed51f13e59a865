"""Reads the load cases of a member file, or its combined forces."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from crosscode import limits
from crosscode.errors import InputError
from crosscode.language.vocabulary import Input
from crosscode.member.loads.equilibrium import in_equilibrium
from crosscode.member.loads.heights import HEIGHT, height_flags, read_height, twist_arm
from crosscode.member.loads.span_loads import SPAN_KEYS, SpanLoads, unit_weight_forces, with_given
from crosscode.member.loads.storey import lateral_axial, lateral_moment
from crosscode.member.loads.tabulated import SWAY_SPLIT, sway_split, sway_split_fault
from crosscode.member.mechanics.rounding import BULGE, bulge_curve, even_load_gain
from crosscode.member.model import GIVEN_FORCES, TORQUE, Assumption, LoadCase, LoadPart, Setting
from crosscode.member.practice import practice
from crosscode.member.resolver import read_case_settings
from crosscode.member.settings import fields_of
from crosscode.member.spans import SpanLayout, lacks_supports
from crosscode.messages import Message
from crosscode.read.quantity import as_quantity
from crosscode.read.tree import Fields, Items, Node, as_fields, as_flag

_GRAVITY = ("dead", "live", "snow", "rain")
_REVERSING = ("wind", "seismic")


def force_keys() -> list[str]:
    """Lists the keys that give a force or a load on the span."""
    return [*fields_of("force"), *SPAN_KEYS]


def read_load_cases(node: Fields, length: float, layout: SpanLayout | None) -> tuple[LoadCase, ...]:
    """Reads the block `loads`."""
    if not 0 < len(node) <= limits.LOAD_CASES:
        raise InputError(node.place, f"has {len(node)} load cases; give 1 to {limits.LOAD_CASES}")
    entries = {name: as_fields(entry) for name, entry in node.items()}
    cases = [_read_case(name, entry, length, layout) for name, entry in entries.items()]
    weighed = [case for case in cases if case.per_unit_weight]
    if len(weighed) > 1:
        raise InputError(weighed[1].place, f"self_weight is already in load {weighed[0].name}")
    if layout and not any("self_weight" in entry for entry in entries.values()):
        return _with_omitted_weight(cases, layout)
    return tuple(cases)


def read_combined_forces(node: Fields, length: float, layout: SpanLayout | None) -> LoadCase:
    """Reads the block `forces`, as the member's one load case."""
    _require_force(node)
    case = _with_forces(LoadCase(GIVEN_FORCES, {}, {}, node.place), node, length, layout)
    # Forces that are combined already take no pattern.
    return replace(case, parts=tuple(part for part in case.parts if part.bay is None))


def case_flags(cases: Sequence[LoadCase]) -> dict[str, Setting]:
    """Returns the inputs that tell a rule what stands on the span, and what does not."""
    scales = {part.scale for case in cases for part in case.parts}
    bending = {
        case.settings.get("load_type")
        for case in cases
        if case.forces.get("Mx") or case.forces.get("My") or case.per_unit_weight
    }
    flags = {
        "point.is_stated": any(case.has_point_load for case in cases),
        "loads.have_stations": any(len(case.moments) > 1 for case in cases),
        "torsion.is_stated": any(case.forces.get(TORQUE) for case in cases),
        "self_weight.is_left_out": "omitted_weight" in scales,
        "loads.only_dead_bends": bending == {"dead"},
    }
    holding = {name: True for name, holds in flags.items() if holds}
    return height_flags(cases) | twist_arm(cases) | level_flags(cases) | _doubts(cases) | holding


def _doubts(cases: Sequence[LoadCase]) -> dict[str, Setting]:
    """Returns the inputs that tell what moments of few values leave open."""
    found: dict[str, Setting] = {}
    peaks = [case for case in cases if len(case.moments) == 1 and case.moments[0]]
    if not all(case.has_shear for case in peaks):
        found["loads.peak_lacks_shear"] = True
    signs = {c.moments[0] > 0 for c in peaks if c.settings.get("load_type") not in _REVERSING}
    if signs == {True}:
        found["loads.peak_is_positive"] = True
    gain = max((even_load_gain(case.moments) for case in cases if not case.has_shear), default=1)
    if gain > 1 + practice("equilibrium")["tolerance"]:
        found["loads.shear_gain"] = gain
    return found


def level_flags(cases: Sequence[LoadCase]) -> dict[str, bool]:
    """Returns the input that tells a rule of a wind that is not given at strength level."""
    winds = (case.settings for case in cases if case.settings.get("load_type") == "wind")
    is_service = any(settings.get("load.level") != "strength" for settings in winds)
    return {"loads.has_service_wind": True} if is_service else {}


def _read_case(name: str, node: Fields, length: float, layout: SpanLayout | None) -> LoadCase:
    if not name.strip():
        raise InputError(node.place, "a load case needs a name")
    settings = read_case_settings(node, [*force_keys(), "self_weight", "group", HEIGHT])
    per_unit_weight = {}
    if "self_weight" in node and as_flag(node["self_weight"]):
        per_unit_weight = unit_weight_forces(_needed(layout, node["self_weight"]))
    else:
        _require_force(node)
    case = LoadCase(name, settings, {}, node.place, node.text("group"), per_unit_weight)
    return _with_forces(case, node, length, layout)


def _with_omitted_weight(cases: list[LoadCase], layout: SpanLayout) -> tuple[LoadCase, ...]:
    """Gives a case the weight for a reading to add: a dead one, or else one of gravity."""
    if layout.slope or any(case.forces.get("load_shear_y") for case in cases):
        host = min(cases, key=lambda c: (c.settings["load_type"] != "dead", not _is_gravity(c)))
        part = LoadPart(unit_weight_forces(layout), scale="omitted_weight")
        cases[cases.index(host)] = replace(host, parts=(*host.parts, part))
    return tuple(cases)


def _is_gravity(case: LoadCase) -> bool:
    return case.settings.get("load_type") in _GRAVITY


def _needed(layout: SpanLayout | None, by: Node) -> SpanLayout:
    if layout is None:
        raise lacks_supports(by, "is a load on the span, so the member needs `supports`")
    return layout


def _require_force(node: Fields) -> None:
    if not node.keys() & set(force_keys()):
        raise InputError(node.place, f"gives no force; expected some of: {', '.join(force_keys())}")


def _with_forces(
    case: LoadCase, node: Fields, length: float, layout: SpanLayout | None
) -> LoadCase:
    entries = fields_of("force")
    stations = {e.name: _read_force(node[key], e) for key, e in entries.items() if key in node}
    stations |= _sway_split(node, stations) | lateral_axial(case, stations)
    stations |= lateral_moment(case, stations)
    given, assumptions = in_equilibrium(stations, length)
    bulge = bulge_curve(stations.get("Mx", ()), length)
    if bulge and not given["Mx"].derivative().derivative():
        given[BULGE] = bulge
    case = replace(case, forces=given, assumptions=tuple(assumptions), height=read_height(node))
    span_loads = [node[key] for key in SPAN_KEYS if key in node]
    case = replace(case, moments=tuple(stations.get("Mx", ())), has_shear="Vy" in stations)
    if len(case.moments) == 1 and case.moments[0]:
        case = replace(case, has_peak=case.height is not None or any(stations.get("Vy", ())))
    if not (span_loads or layout):
        return case
    layout = _needed(layout, (span_loads or [node])[0])
    loads = SpanLoads.read(node, layout, _is_gravity(case))
    if loads.across and case.height is None:
        text = Message("not given, so sideways loads are taken through the shear centre")
        case = replace(case, assumptions=(*case.assumptions, Assumption(HEIGHT, None, "", text)))
    if loads.is_gravity and loads.lifts_alone:
        text = Message("it acts upwards, as it is negative; a load that presses down is positive")
        case = replace(case, assumptions=(*case.assumptions, Assumption(case.name, None, "", text)))
    if case.settings.get("load_type") == "live" and loads.has_points:
        case = replace(case, settings={**case.settings, "load.has_points": True})
    parts = loads.parts(case.height)
    return replace(case, forces=with_given(loads.forces(node), given, layout), parts=tuple(parts))


def _read_force(node: Node, entry: Input) -> list[float]:
    if not (entry.is_diagram and isinstance(node, Items)):
        return [as_quantity(node, entry.unit)]
    if not 2 <= len(node) <= limits.STATIONS:
        cause = f"a diagram has 2 to {limits.STATIONS} stations, ends included, not {len(node)}"
        raise InputError(node.place, cause)
    return [as_quantity(station, entry.unit) for station in node]


def _sway_split(node: Fields, stations: Mapping[str, list[float]]) -> dict[str, list[float]]:
    """Returns what is lacking of Mx and its two parts, once they are at the same stations."""
    given = {name: stations[name] for name in SWAY_SPLIT if name in stations}
    if given.keys() <= {"Mx"}:
        return {"Mx_unsplit": given["Mx"]} if given else {}
    count = max(map(len, given.values()))
    if any(len(part) not in (1, 2, count) for part in given.values()):
        raise InputError(node.place, "give Mx, Mx_nt and Mx_lt at the same stations")
    lacking, disagrees = sway_split(
        {
            n: np.array(p) if len(p) == count else np.linspace(p[0], p[-1], count)
            for n, p in given.items()
        }
    )
    if disagrees.any():
        raise InputError(node["Mx"].place, sway_split_fault())
    return {name: list(diagram) for name, diagram in lacking.items()}
