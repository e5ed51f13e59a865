"""Sums up the point loads and reactions of each row, by their distance from the ends."""

from collections.abc import Mapping

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.language.functions import END_STATIONS, OF_DIAGRAMS, anywhere

# These pass among a block's forces, with a leading axis of places in the place of stations.
SHEAR_STEPS = "Vy_steps"  # the jumps of Vy, which are point loads
STEP_DISTANCES = "step_distances"  # of each from the nearer end
STATION_PLACES = "station_places"  # of a table's Mx, as fractions of the length
REACTIONS = "reactions"  # if they are absent, the shears at the ends stand for them
REACTION_DISTANCES = "reaction_distances"
BY_PLACE = (SHEAR_STEPS, STEP_DISTANCES, STATION_PLACES, REACTIONS, REACTION_DISTANCES)

_peak = OF_DIAGRAMS["peak"]


def concentrated_forces(
    forces: Mapping[str, Array], depths: Array, owners: Indices
) -> dict[str, Array]:
    """Returns the inputs of bearing. `depths` is by description, and `owners` by row."""
    found = {}
    if REACTIONS in forces or SHEAR_STEPS in forces:
        depths = depths if len(depths) == 1 else depths[owners]
    if REACTIONS in forces:
        is_interior = forces[REACTION_DISTANCES] > depths
        sizes = np.abs(forces[REACTIONS]) * np.array([~is_interior, is_interior])
        found["reaction"], found["reaction.interior"] = sizes.max(axis=1)
    elif (shear := forces.get("Vy")) is not None:
        found["reaction"] = _peak(shear if len(shear) <= 2 else shear[END_STATIONS])
    if SHEAR_STEPS in forces and anywhere(forces[SHEAR_STEPS]):
        distances = forces.get(STEP_DISTANCES, np.zeros((1, 1)))
        found |= _point_loads(np.abs(forces[SHEAR_STEPS]), distances, depths)
    return {name: values[None] for name, values in found.items()}


def stacked_places(parts: list[Array]) -> Array:
    """Joins the rows of arrays that have different numbers of places, filling up with zeros."""
    most = max(map(len, parts))
    return np.hstack([np.pad(part, ((0, most - len(part)), (0, 0))) for part in parts])


def _point_loads(sizes: Array, distances: Array, depths: Array) -> dict[str, Array]:
    largest = sizes.max(axis=0)

    def nearest(among: Mask) -> Array:
        return np.where(largest > 0, np.where(among, distances, np.inf).min(axis=0), 0.0)

    return {
        "point_load": largest,
        "point.largest_at": nearest(sizes == largest),
        "point.nearest_at": nearest(sizes > 0),
        "point.within_depth": _peak(sizes * ~(distances > depths)),
        "point.within_half_depth": _peak(sizes * ~(distances >= depths / 2)),
    }
