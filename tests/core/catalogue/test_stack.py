import numpy as np
import pytest

from macroseis.core.catalogue.stack import stack


def test_a_sequence_is_one_value_however_many_reports_it_has():
    lon = np.tile([0.0, 1.0, 2.0], 4)
    residual = np.array([1, 0, 0, 1, 0, 0, 1, 0, 0, -0.4, 0, 0])
    found = stack(lon, np.zeros(12), residual, np.repeat(range(4), 3), np.repeat([0, 0, 0, 1], 3))
    own = int(np.flatnonzero(found.lon == 0)[0])
    assert (found.n_events[own], found.mean[own]) == (2, pytest.approx(0.3))
    assert not found.stands_out.any()


def test_an_earthquake_of_two_reports_is_left_out_and_marked():
    found = stack(np.arange(5.0), np.zeros(5), np.ones(5), np.array([0, 0, 0, 1, 1]))
    assert found.left_out.tolist() == [False, False, False, True, True]
    assert sorted(found.first) == [0, 1, 2]


@pytest.mark.parametrize("seed", range(3))
def test_errors_hold_planted_terms_and_random_signs_mark_few(seed):
    rng = np.random.default_rng(seed)
    lon, lat = (axis.ravel() for axis in np.meshgrid(np.arange(30) / 5, np.arange(30) / 5))
    term, spread = rng.normal(0, 0.4, 900), rng.uniform(0.35, 0.7, 900)
    event, site = np.nonzero(rng.random((40, 900)) < 0.2)
    residual = term[site] + rng.normal(0, spread[site])
    found = stack(lon[site], lat[site], residual, event)
    own = site[found.first]
    assert 0.93 < np.mean(np.abs(found.mean - term[own]) < 1.96 * found.se) < 0.98
    assert found.stands_out[np.abs(term[own]) > 0.8].mean() > 0.85
    signed = residual * rng.choice([-1, 1], 40)[event]
    assert stack(lon[site], lat[site], signed, event).stands_out.mean() < 0.08
