"""Holds the inputs that an evaluation runs on."""

from collections.abc import Mapping
from dataclasses import field

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.frozen import frozen
from crosscode.language.functions import Analysis


@frozen
class Batch:
    """Holds members, and rows that each belong to one: its combinations, or its load cases.

    To the evaluator a member is whatever has one set of settings. So each unbraced segment of a
    real member counts as one, and so does each section that is tried for it.

    An input is an array over members or over rows, with NaN where it is not given. An array of one
    entry stands for all of them. A diagram has a leading axis of stations.
    """

    inputs: Mapping[str, Array]
    members: int = 1  # how many sets of settings: real members, times variants, times segments
    owners: Indices = field(default_factory=lambda: np.zeros(1, np.intp))  # each row's member
    loads: "Loads | None" = None
    analysis: Analysis | None = None  # for the rules that call one


@frozen
class Loads:
    """Holds the load cases behind a batch of combinations, for the rules with `over_loads`."""

    cases: Batch  # the same members, with a row for each member and load case
    present: Mask  # by row of the combinations, then by load case
