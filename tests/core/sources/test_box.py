import numpy as np
import pytest

from macroseis.core.felt.observations import Observations
from macroseis.core.geometry.geodesy import destination
from macroseis.core.geometry.rupture import Rupture
from macroseis.core.laws.catalogue import get_law
from macroseis.core.laws.source import Source
from macroseis.core.sources.box import boxer, likeliest

LAW = get_law("allen_2012_rupture")


def reports(source, east, north, rng):
    lon, lat = destination(20, 40, np.degrees(np.arctan2(east, north)), np.hypot(east, north))
    law, km = source.path(LAW, lon, lat)
    return Observations(lon, lat, law.formula(source.size, km) + rng.normal(0, 0.4, len(km)))


def test_both_methods_find_the_strike_of_a_simulated_fault():
    rng = np.random.default_rng(0)
    fault = Rupture.from_trace(np.column_stack(destination(20, 40, [120, 300], 25)))
    points = reports(Source(20, 40, 7, rupture=fault), *rng.normal(0, 30, (2, 300)), rng)
    found = likeliest(points, Source(20, 40, 7))
    assert abs(found.azimuth - 120) < found.az_err < 30
    assert found.length_km == pytest.approx(50, rel=0.3)
    assert boxer(points, 7).azimuth == pytest.approx(120, abs=20)


def test_a_strip_of_towns_fools_boxer_and_not_the_likelihood():
    rng, source = np.random.default_rng(1), Source(20, 40, 5.5)
    points = reports(source, rng.normal(25, 2, 120), rng.normal(0, 60, 120), rng)
    fooled = boxer(points, 5.5)
    assert min(fooled.azimuth, 180 - fooled.azimuth) < 20
    assert fooled.p_value < 0.05
    assert np.isnan(likeliest(points, source).azimuth)
