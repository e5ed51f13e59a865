"""Checks the storey's load, and finds the parts of the forces that come from sway."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from crosscode.arrays import Array, Mask
from crosscode.errors import FaultKind, InputError
from crosscode.language.functions import OF_DIAGRAMS
from crosscode.member.block import Block
from crosscode.member.model import LoadCase, Setting

STOREY_LOAD, SWAY_AXIAL, LATERAL_AXIAL = "storey.load", "N.sway", "N.lateral"
STOREY_FORCES = (STOREY_LOAD, SWAY_AXIAL, LATERAL_AXIAL)
_LATERAL_MOMENT = "Mx.lateral"
_FLAGS = {
    STOREY_LOAD: "storey.has_load",
    SWAY_AXIAL: "storey.has_N_lt",
    _LATERAL_MOMENT: "storey.has_Mx_lateral",
}
_SPLIT = {"Mx_nt", "Mx_lt"}
_KEY = "storey_load"
_LATERAL = ("wind", "seismic")
_WEIGHTLESS = (*_LATERAL, "temperature")


def lateral_axial(case: LoadCase, given: Mapping[str, list[float]]) -> dict[str, list[float]]:
    """Takes the whole N of a lateral load as due to sway, unless the case states that part."""
    is_implied = _type_of(case) in _LATERAL and "N" in given and SWAY_AXIAL not in given
    return {LATERAL_AXIAL: given["N"]} if is_implied else {}


def lateral_moment(case: LoadCase, given: Mapping[str, list[float]]) -> dict[str, list[float]]:
    """Sets apart a lateral load's unsplit Mx if it has the shape that sway leaves."""
    if _type_of(case) not in _LATERAL or "Mx" not in given or _SPLIT & given.keys():
        return {}
    moments = np.array(given["Mx"])
    is_of_sway = _is_of_sway(moments[0], moments[-1], np.abs(moments).max())
    return {_LATERAL_MOMENT: given["Mx"]} if is_of_sway else {}


def storey_flags(cases: Sequence[LoadCase], settings: Mapping[str, Setting]) -> dict[str, Setting]:
    """Returns which of the storey's forces a member file gives, once they are found sound."""
    flags = {flag: True for name, flag in _FLAGS.items() if any(name in c.forces for c in cases)}
    for case in cases if _FLAGS[STOREY_LOAD] in flags else ():
        place, kind = case.place.child(_KEY), _type_of(case)
        if STOREY_LOAD not in case.forces:
            if kind not in _WEIGHTLESS:
                cause = "is needed in every load of gravity; if none, write 0"
                raise InputError(place, cause, FaultKind.MISSING)
            continue
        if "storey.drift" not in settings:
            cause = "needs `storey`, with its height, shear and drift"
            raise InputError(place, cause, FaultKind.NEEDS_KEY, ["storey"])
        forces = {n: np.array([curve.at(0.0)]) for n, curve in case.forces.items()}
        for is_faulty, cause in storey_load_faults(forces, np.array([kind])):
            if is_faulty.any():
                raise InputError(place, cause, FaultKind.CONFLICT, ["N_lt"])
    return dict(flags)


def storey_load_faults(forces: Mapping[str, Array], types: Array) -> Iterator[tuple[Mask, str]]:
    """Yields the rows whose storey load cannot be true, and why. A combined row's type is ''."""
    load = forces[STOREY_LOAD]
    yield (
        (load < 0) & ~np.isin(types, _WEIGHTLESS),
        "is positive downwards, unlike N; under a net uplift write 0",
    )
    carried = forces.get(SWAY_AXIAL, 0.0) - forces.get("N", 0.0)
    yield (
        (load > 0) & (load < carried) & np.isin(types, ("dead", "")),
        "is less than this member's own compression; check the unit, or give the part N_lt",
    )


def with_storey_forces(block: Block) -> Block:
    """Gives a block of a table the flags and lateral forces that a member file would have."""
    inputs, forces = dict(block.inputs), dict(block.forces)
    is_lateral = np.tile([_type_of(case) in _LATERAL for case in block.cases], len(block.members))
    if is_lateral.any() and "Mx" in forces and not _SPLIT & forces.keys():
        readings = (OF_DIAGRAMS[name](forces["Mx"]) for name in ("start", "end", "peak"))
        if (is_of_sway := is_lateral & _is_of_sway(*readings)).any():
            forces[_LATERAL_MOMENT] = forces["Mx"] * is_of_sway
    for name in _FLAGS.keys() & forces.keys():
        is_stated = np.bincount(block.owners, forces[name].any(axis=0), len(block.members)) > 0
        inputs[_FLAGS[name]] = np.where(is_stated, 1.0, np.nan)
    if is_lateral.any() and "N" in forces and SWAY_AXIAL not in forces:
        forces[LATERAL_AXIAL] = forces["N"][:1] * is_lateral
    return replace(block, inputs=inputs, forces=forces)


def _is_of_sway(start: Array, end: Array, peak: Array) -> Mask:
    """Tells where a moment is in reverse curvature, or falls from one end to a hinge."""
    is_hinged = (start * end == 0) & (peak > 0) & (np.abs(start + end) >= peak)
    return np.asarray((start * end < 0) | is_hinged)


def _type_of(case: LoadCase) -> str:
    return str(case.settings.get("load_type", ""))
