"""The magnitude with its prior, on simulated reports."""

import numpy as np
import pytest

from macroseis.core import MacroseisError, Observations, get_law
from macroseis.core.geometry.geodesy import destination
from macroseis.core.model.size import likely_size
from macroseis.core.model.size_prior import NO_PRIOR, parse_prior

LAW, CHILE = get_law("macroseis_mediterranean"), (-71.0, -33.5)


def reports(size, km):
    lon, lat = destination(*CHILE, np.arange(len(km)) * 137.5, km)
    return Observations(lon, lat, (2 * LAW.predict(size, km)).round() / 2)


def test_a_normal_prior_and_a_straight_law_give_the_weighted_mean():
    points = reports(7, np.geomspace(10, 300, 80))
    alone = likely_size(points, LAW, *CHILE, 10, NO_PRIOR)
    found = likely_size(points, LAW, *CHILE, 10, parse_prior("6, 0.4"))
    weights = (3.92 / (alone.high - alone.low)) ** 2, 0.4**-2
    assert alone.mi == pytest.approx(7, abs=0.05)
    assert found.mi == pytest.approx(np.average([alone.mi, 6], weights=weights), abs=0.01)
    assert found.high - found.low == pytest.approx(3.92 / sum(weights) ** 0.5, abs=0.02)
    assert "prior" in found.warnings()[0]


def test_a_whole_survey_overcomes_the_prior_and_three_reports_do_not():
    whole = likely_size(reports(8.3, np.geomspace(20, 900, 120)), LAW, *CHILE, 10)
    few = likely_size(reports(8.3, np.array([30.0, 40, 60])), LAW, *CHILE, 10)
    assert whole.mi == pytest.approx(8.3, abs=0.12)
    assert not whole.warnings()
    assert few.mi < few.unaided - 0.3
    assert few.warnings()


@pytest.mark.parametrize("prior", [None, NO_PRIOR])
def test_a_saturating_law_gives_no_impossible_size(prior):
    points = Observations(
        np.array([-71.1, -71.2, -70.9]), np.array([-33.5, -33.6, -33.4]), np.full(3, 11)
    )
    found = likely_size(points, get_law("allen_2012"), *CHILE, 10, prior)
    assert 4 < found.low < found.mi < found.high <= 9.6


@pytest.mark.parametrize("text", ["6", "big", "6, 0", "60, 1", "6, 1, 2"])
def test_a_bad_prior_is_refused(text):
    with pytest.raises(MacroseisError, match="SIZE_PRIOR"):
        parse_prior(text)


def test_weak_reports_strewn_over_a_continent_give_no_great_earthquake():
    """As when people fill in the questionnaire of the wrong earthquake."""
    from macroseis.core import locate

    rng = np.random.default_rng(3)
    lon, lat = destination(-90, 38, rng.uniform(0, 360, 60), rng.uniform(300, 2500, 60))
    points = Observations(lon, lat, rng.uniform(2, 4.5, 60).round(1))
    law = get_law("allen_2012")
    assert locate(points, law, prior=NO_PRIOR).mi > 7
    found = locate(points, law)
    assert found.mi < 5.5
    assert found.mi_high - found.mi_low > 3
    assert any("prior" in warning for warning in found.warnings)
