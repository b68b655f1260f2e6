import numpy as np
import pytest

from macroseis.core.felt.noise import report_variance
from macroseis.core.felt.observations import Limits, Observations
from macroseis.core.geometry.geodesy import destination, earth_centred
from macroseis.core.laws.catalogue import get_law
from macroseis.core.laws.source import Source
from macroseis.core.model.dense import Field
from macroseis.core.model.design import Design
from macroseis.core.model.prediction import Conditioned
from macroseis.core.model.variogram import Variogram
from macroseis.core.readers.intensities import read_intensities
from macroseis.core.shaking.field import ShakingField
from macroseis.core.shaking.isoseismals import draw
from macroseis.tests import simulate

LAW, SOURCE = get_law("bakun_2006"), Source(-8, 39, 6)


@pytest.mark.parametrize(
    "lons, sd, here, far",
    [
        ([0], 1e-4, (1, 0), (0.36, 0.9330)),
        ([0], 0.75, (0.64, 0.6), (0.2304, 0.9576)),
        ([0], 1.5, (0.3077, 0.8321), (0.1108, 0.9799)),
        ([0], 3, (0.1, 0.9487), (0.036, 0.9935)),
        ([0], 6, (0.0270, 0.9864), (0.0097, 0.9982)),
        ([0, 1], 1e-4, (1, 0), (0.5294, 0.8997)),
    ],
)
def test_shakemaps_verification_values(lons, sd, here, far):
    """τ 0.6, φ 0.8, ρ = exp(−h/10), and observations of +1."""
    lon, lat, ones = np.array(lons, float), np.full(len(lons), 38.0), np.ones(len(lons))
    variogram, level = Variogram(nugget=1, sill=0.64, range_km=30), ones[:, None]
    field = Field(earth_centred(lon, lat), ones, fewest=1)
    field.revise(ones, ones * sd**2)
    fit = field.regress(variogram, Design(level, np.array([0.6**-2])), checked=False)
    conditioned = Conditioned(lon, lat, ones, field.noise, level, variogram, fit)
    mean, covariance = conditioned.at(np.array([0.0, 20]), np.array([38.0, 38]), np.ones((2, 1)))
    found = np.column_stack([mean, np.sqrt(np.abs(np.diag(covariance)))])
    assert found == pytest.approx(np.array([here, far]), abs=5e-4)


def test_radii_are_those_of_the_law_that_made_the_points():
    points = simulate.felt(np.random.default_rng(0), 300, noise=0.4)
    drawn, km = draw(ShakingField(points, SOURCE, LAW)), np.geomspace(1, 400, 2000)
    assert len(drawn.degrees) >= 3
    for degree in drawn.degrees[:-1]:
        radius, low, high = drawn.radii[:, degree - 2]
        true = km[np.abs(LAW.predict(6, km) - degree + 0.5).argmin()]
        assert radius == pytest.approx(true, rel=0.15)
        assert low < radius < high


def test_unreported_weak_shaking_does_not_flatten_the_decay():
    rng = np.random.default_rng(1)
    km = rng.uniform(3, 250, 1500)
    lon, lat = destination(-8, 39, rng.uniform(0, 360, len(km)), km)
    seen = np.round(LAW.predict(6, km) + rng.normal(0, 0.7, len(km)))
    field = ShakingField(Observations(lon, lat, seen).take(seen >= 4), SOURCE, LAW)
    far = field.sample(*destination(-8, 39, np.arange(0, 360, 30), 180))[0].mean()
    assert far == pytest.approx(LAW.predict(6, 180), abs=0.35)


def test_limits_pull_only_where_they_are_broken_and_outliers_are_listed():
    points = simulate.felt(np.random.default_rng(2), 80, noise=0.3, bearings=(0, 180))
    lon, lat = destination(-8, 39, np.linspace(260, 280, 8), 50)

    def there(limit=None):
        limits = Limits(lon, lat, np.full(8, limit)) if limit else None
        return ShakingField(points, SOURCE, LAW, limits).sample(lon, lat)[0].mean()

    plain = there()
    assert there(1.5) == pytest.approx(plain, abs=0.1)
    assert there(plain + 1) > plain + 0.1 > plain - 0.1 > there(1 - plain)
    points.intensity[5] += 4
    assert list(ShakingField(points, SOURCE, LAW).outliers) == [5]


def test_false_reports_from_afar_do_not_turn_the_decay_upwards():
    rng = np.random.default_rng(8)
    km = np.append(rng.uniform(5, 150, 300), rng.uniform(300, 1500, 60))
    seen = np.maximum(LAW.formula(4.5, km) + rng.normal(0, 0.3, 360), 2).round(1)
    points = Observations(*destination(-8, 39, rng.uniform(0, 360, 360), km), seen)
    field = ShakingField(points, Source(-8, 39, 4.5), LAW)
    assert (field.sample(*destination(-8, 39, 0, np.array([1600, 2200])))[0] < 2.5).all()
    assert {3, 4} <= set(draw(field).degrees)


def test_a_real_map_with_false_reports_from_afar_falls_outwards(outside):
    read = read_intensities(outside / "dyfi/cdi_geo.txt")
    seen, nresp = (np.array(read.fields[name], float) for name in ("intensity", "nresp"))
    points = Observations(read.lon, read.lat, seen, report_variance(nresp)).take(seen >= 2)
    source = Source(-84.66, 35.54, 3.7)
    drawn = draw(ShakingField(points, source, get_law("macroseis_america_east")))
    assert drawn.values.max() < seen.max()
    assert drawn.degrees == (3, 4)
