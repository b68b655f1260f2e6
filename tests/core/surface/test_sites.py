import numpy as np
import pytest

from macroseis.core.base.errors import InsufficientDataError
from macroseis.core.felt.places import group_sites
from macroseis.core.surface.sites import basin_terms, site_terms


def reports(rng, terms, events=40, each=25):
    event = np.repeat(np.arange(events), each)
    site = np.concatenate([rng.permutation(len(terms))[:each] for _ in range(events)])
    return (
        site,
        event,
        terms[site] + rng.normal(0, 1, events)[event] + rng.normal(0, 0.4, len(site)),
    )


def test_site_terms_are_recovered_despite_large_event_terms():
    rng = np.random.default_rng(0)
    truth = rng.normal(0, 0.5, 100)
    found = site_terms(*reports(rng, truth))
    assert 0.88 <= (np.abs(found.term - truth) < 1.96 * found.se).mean() <= 1
    assert np.std(found.term - truth) < 0.17
    assert found.noise == pytest.approx(0.4, abs=0.03)


def test_basin_terms_are_recovered_within_their_errors():
    site, event, residual = reports(np.random.default_rng(1), np.repeat([0.7, 0, 0, 0], 25))
    inside = [np.flatnonzero(site // 25 == k) for k in (0, 1, 9)]
    found = basin_terms(inside, site, event, residual)
    assert (np.abs(found.term[:2] - [0.7, 0]) < 2.5 * found.se[:2]).all()
    assert found.se[0] < 0.06
    assert np.isnan(found.term[2])


def test_near_reports_are_one_site():
    site = group_sites(np.array([0, 0.001, 1]), np.zeros(3), 1)
    assert site[0] == site[1] != site[2]


def test_one_earthquake_gives_no_site_terms():
    with pytest.raises(InsufficientDataError, match="several earthquakes"):
        site_terms(np.arange(9), np.zeros(9, int), np.ones(9))
