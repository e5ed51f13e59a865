"""Values are cut to one entry only where nothing could tell them apart."""

import numpy as np
import pytest

from crosscode.arrays import shared


@pytest.mark.parametrize(
    ("values", "kept"),
    [
        ([], 0),
        ([2, 2, 2], 1),
        ([2, 3, 2], 3),
        ([np.nan, np.nan], 1),
        ([2, np.nan, 2], 3),
        ([0.0, -0.0], 2),
        ([[0, 0], [1, 1], [np.nan, np.nan]], 1),
        ([[0, 0], [1, 2]], 2),
    ],
)
def test_equal_values_are_kept_once(values, kept):
    values = np.array(values, float)
    np.testing.assert_array_equal(shared(values), values[..., :kept], strict=True)
