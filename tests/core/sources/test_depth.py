import numpy as np
import pytest

from macroseis.core import estimate_depth, get_law
from macroseis.core.sources.depth import Branch


def test_at_a_known_depth_the_magnitudes_interval_is_that_of_least_squares():
    law, degrees = get_law("bakun_scotti_2006_a"), np.repeat([4.0, 5, 6, 7], 4)
    # I = 4.81 + 1.27 M − 3.87 log D, solved for the distances; each bin's σ is then 0.71/√4.
    km = np.sqrt(10 ** (2 * (4.81 + 1.27 * 5.5 - degrees) / 3.87) - 10**2)
    found = estimate_depth(km, degrees, np.ones(16), [Branch(law, 1)], limits=(9.99, 10.01))
    assert found.mi == pytest.approx(5.5, abs=0.02)
    assert found.mi_high - found.mi_low == pytest.approx(3.92 * 0.71 / 4 / 1.27, abs=0.03)
