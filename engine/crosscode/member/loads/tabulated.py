"""Works on forces that are given as arrays, with a leading axis of stations."""

from collections.abc import Iterable, Mapping

import numpy as np

from crosscode.arrays import Array, Mask
from crosscode.language.functions import NAMED_STATIONS, OF_DIAGRAMS
from crosscode.member.practice import practice
from crosscode.member.settings import fields_of
from crosscode.read.units import FORCE, MOMENT, parse_unit

SWAY_SPLIT = ("Mx", "Mx_nt", "Mx_lt")
SHEARS = {"Mx": "Vy", "My": "Vx"}
# What an analysis leaves of a zero, in N and mm.
_NOISE = {FORCE: 1e-4, MOMENT: 0.1}


def force_units() -> dict[str, str]:
    """Returns the usual unit of each force, by its name."""
    return {entry.name: entry.unit for entry in fields_of("force").values()}


def drop_noise(values: Array, unit: str) -> Array:
    """Zeroes, in place, the forces that are only rounding, so that they call for no check."""
    noise = _NOISE.get(parse_unit(unit).dimension, 0.0)
    if (is_noise := (values < noise) & (values > -noise)).any():
        values[is_noise] = 0.0
    return values


def with_stations(diagram: Array, count: int) -> Array:
    """Returns the same diagram at more stations."""
    if len(diagram) in (1, count):
        return np.broadcast_to(diagram, (count, diagram.shape[1]))
    named = np.stack([OF_DIAGRAMS[name](diagram) for name in NAMED_STATIONS])
    found = named if len(diagram) == 2 else diagram
    return np.vstack([found, np.broadcast_to(named[2], (count - len(found), named.shape[1]))])


def sway_split(diagrams: Mapping[str, Array]) -> tuple[dict[str, Array], Mask]:
    """Returns what is lacking of Mx = Mx_nt + Mx_lt, and the rows where all three disagree."""
    total, held, sway = (diagrams.get(name) for name in SWAY_SPLIT)
    parts, nowhere = [part for part in (held, sway) if part is not None], np.zeros(1, bool)
    if not parts:
        return {}, nowhere
    known = np.asarray(sum(parts))
    if total is None:
        return {"Mx": known}, nowhere
    if len(parts) == 1:
        return {"Mx_nt" if held is None else "Mx_lt": total - known}, nowhere
    return {}, peak([total - known]) > practice("sway_split")["tolerance"] * peak([total, *parts])


def sway_split_fault() -> str:
    """Words the fault of an Mx that disagrees with its parts."""
    tolerance = practice("sway_split")["tolerance"]
    return f"differs from Mx_nt + Mx_lt by over {tolerance:.0%}; check signs and units"


def peak(diagrams: Iterable[Array]) -> Array:
    """Returns each row's greatest magnitude in any of the diagrams."""
    return np.asarray(np.max([np.abs(diagram).max(axis=0) for diagram in diagrams], axis=0))
