import numpy as np
import pytest

from macroseis.core.base.errors import InsufficientDataError
from macroseis.core.tendency.regions import smooth, tabulate


def test_weights_stay_sensible_for_two_events_and_for_none():
    table = tabulate(np.array([0, 0, 1, 2, 3, 4]), [np.array([0, 1]), np.array([], dtype=int)])
    assert table.weights.sum(axis=1) == pytest.approx([1, 1])
    assert 0 < table.weights.min() < table.weights[0, 0] < 0.9
    assert table.dominant == ["very_high", None]
    assert np.isnan(table.shares[1]).all()


def test_skill_is_high_for_a_true_pattern_and_near_zero_for_none():
    rng = np.random.default_rng(0)
    lon, lat = rng.uniform(-8, 0, 200), rng.uniform(37, 42, 200)
    assert smooth(lon, lat, np.where(lon < -4, 4, 0), cell_km=30).skill > 0.8
    assert smooth(lon, lat, rng.integers(0, 5, 200), cell_km=30).skill < 0.05


def test_too_few_events_to_choose_a_bandwidth():
    with pytest.raises(InsufficientDataError, match="BANDWIDTH_KM"):
        smooth(np.arange(3.0), np.arange(3.0), np.arange(3))


def test_a_zone_of_one_earthquake_has_no_skill():
    from macroseis.core.tendency.regions import zone_skill

    assert zone_skill(np.arange(20) % 5, [np.array([k]) for k in range(20)]) == pytest.approx(0)
