import numpy as np
import pytest

from macroseis.core.felt.observations import Observations
from macroseis.core.geometry.geodesy import destination
from macroseis.core.tendency.classify import TENDENCIES, tendency_law
from macroseis.core.tendency.points import tendency_odds


def test_points_simulated_on_real_sites_get_their_tendency_back(outside):
    from macroseis.benchmarks.tendencies import simulated

    truth, odds = simulated(repeats=2)
    right, sure = odds.argmax(axis=1) == truth, odds.max(axis=1)
    assert set(truth) == set(range(len(TENDENCIES)))
    assert right.mean() >= 0.85
    assert abs(right.mean() - sure.mean()) < 0.08
    assert np.allclose(odds.sum(axis=1), 1)


@pytest.mark.parametrize("tendency, i0", [("high", 10), ("medium", 8), ("low", 7)])
def test_reports_at_one_distance_leave_the_tendency_to_the_given_i0(tendency, i0):
    rng = np.random.default_rng(0)
    km = rng.uniform(55, 65, 40)
    seen = tendency_law(tendency).predict(i0, km) + rng.normal(0, 0.4, 40)
    points = Observations(*destination(-4, 39, rng.uniform(0, 360, 40), km), seen)
    odds = tendency_odds(points, -4, 39, i0)
    assert odds.tendency == tendency
    assert odds.i0 == pytest.approx(i0, abs=0.5)
