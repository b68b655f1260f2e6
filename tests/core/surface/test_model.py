import numpy as np
import pytest
from shapely.geometry import box

from macroseis.core.base.errors import InputError
from macroseis.core.geometry.geodesy import distance_km, earth_centred
from macroseis.core.geometry.polygons import disc
from macroseis.core.model import contrasts as model
from macroseis.core.model.dense import Field
from macroseis.core.model.design import Design
from macroseis.core.model.trend import Trend
from macroseis.core.model.variogram import Variogram
from macroseis.core.model.variogram_fit import VariogramChoice
from macroseis.core.surface.interpolation import Settings, interpolate
from macroseis.tests import references, simulate

COARSE = Settings(cell_km=10, remove_trend=True)
BASIN = box(0.2, 0.2, 0.7, 0.9)


def survey(count=200, effect=0.0, seed=0):
    rng = np.random.default_rng(seed)
    lon, lat = rng.uniform(0, 1.5, (2, count))
    km = distance_km(0.6, 0.6, lon, lat)
    inside = (lon > 0.2) & (lon < 0.7) & (lat > 0.2) & (lat < 0.9)
    ground = simulate.field(rng, lon, lat, Variogram(0.1, 0.05, 40)) + effect * inside
    return lon, lat, km, ground


def test_regression_with_priors_noise_and_shared_sites_matches_the_plain_algebra():
    rng = np.random.default_rng(0)
    lon, lat = rng.random((2, 12))[:, (site := np.r_[0:12, 0, 0, 1])]
    values, noise, x = rng.normal(size=15), rng.uniform(0.5, 2, 15), rng.normal(size=(15, 3))
    variogram, precision = Variogram(0.2, 0.5, 60), np.array([0.5, 2.0, 4.0])
    field = Field(earth_centred(lon, lat), values, noise=noise, site=site)
    fit = field.regress(variogram, Design(x, precision))
    km = np.array([references.kilometres(*place, lon, lat) for place in zip(lon, lat)])
    total = 0.5 * np.exp(-3 * km / 60) + np.diag(0.2 * noise) + (x / precision) @ x.T
    assert fit.coefficients == pytest.approx(
        (x / precision).T @ np.linalg.solve(total, values), 1e-3
    )
    for row in (0, 5, 14):
        rest = site != site[row]
        weights = np.linalg.solve(total[np.ix_(rest, rest)], total[rest, row])
        assert fit.left_out[row] == pytest.approx(values[row] - weights @ values[rest], abs=1e-3)
        expected = total[row, row] - weights @ total[rest, row]
        assert fit.left_out_variance[row] == pytest.approx(expected, abs=1e-3)


def test_a_misfit_with_distance_is_neither_a_basin_effect_nor_mapped():
    lon, lat, km, ground = survey()
    values = ground + 4 - 1.2 * np.log(np.hypot(km, 5))
    found = interpolate(lon, lat, values, [BASIN], COARSE, trend=Trend(km))
    assert found.effects.overall.verdict == "none"
    assert 0.2 < found.effects.overall.min_effect < 0.8
    assert np.nanmax(np.abs(found.value)) < 0.7
    kept = interpolate(lon, lat, values, [BASIN], Settings(cell_km=10), trend=Trend(km))
    assert kept.effects.overall.contrast == found.effects.overall.contrast
    assert np.nanmax(kept.value) > 1
    assert "REMOVE_TREND" in kept.warnings[0]
    assert not interpolate(lon, lat, ground, (), Settings(cell_km=10), trend=Trend(km)).warnings


@pytest.mark.parametrize("most_terms", [600, 10])
def test_stacked_earthquakes_each_have_their_own_terms(monkeypatch, most_terms):
    monkeypatch.setattr(model, "MOST_TERMS", most_terms)
    lon, lat, _, ground = survey(400, effect=0.6)
    event, rng = np.arange(400) % 8, np.random.default_rng(1)
    km = distance_km(*rng.uniform(0, 1.5, (2, 8))[:, event], lon, lat)
    values = ground + rng.normal(0, 1.5, 8)[event] + rng.normal(0, 0.6, 8)[event] * np.log(km + 5)
    found = interpolate(lon, lat, values, [BASIN], COARSE, trend=Trend(km, event))
    assert found.effects.overall.contrast == pytest.approx(0.6, abs=0.2)
    assert np.corrcoef(found.mapped, ground)[0, 1] > 0.85


def test_a_covariate_is_measured_in_degrees_per_unit_despite_gaps():
    lon, lat, km, ground = survey()
    depth = np.random.default_rng(2).uniform(0, 2000, len(lon))
    given = {"trend": Trend(km), "covariate": np.where(lon > 1.3, np.nan, depth)}
    slope = interpolate(lon, lat, ground + 4e-4 * depth, (), COARSE, **given).covariate
    assert abs(slope.value - 4e-4) < 2.5 * slope.se < 2e-4


@pytest.mark.parametrize(
    "basin, predicted, count, reason",
    [
        (box(0, 0, 0.1, 0.1), 6, 200, "too few sites"),
        (BASIN, 6, 12, "too few sites"),
        (BASIN, 12, 200, "end of the scale"),
        (disc(0.6, 0.6, 35), 6, 200, "from that of distance"),
    ],
)
def test_cannot_tell(basin, predicted, count, reason):
    lon, lat, km, ground = survey(count, effect=1)
    trend = Trend(km, None, np.full(count, float(predicted)))
    effects = interpolate(lon, lat, ground, [basin], COARSE, trend=trend).effects
    assert effects.overall.verdict == effects.each[0].verdict == "cannot_tell"
    assert reason in effects.verdict() or "no point lies" in effects.verdict()


@pytest.mark.parametrize("apart", [0, 3e-5])
def test_repeated_reports_are_one_site(apart):
    lon, lat, _, values = survey(60)
    once = interpolate(lon, lat, values, settings=COARSE)
    twice = interpolate(np.r_[lon, lon + apart], np.r_[lat, lat], np.r_[values, values], (), COARSE)
    for method in ("kriging", "idw", "mean"):
        assert twice.cv_rmse(method) == pytest.approx(once.cv_rmse(method))
    np.testing.assert_allclose(twice.value, once.value)


def test_a_variogram_that_makes_the_surface_swing_is_refused():
    lon, lat, _, values = survey(80)
    wild = Settings(variogram=VariogramChoice("gaussian", 0, 1, 150), cell_km=3)
    with pytest.raises(InputError, match="Raise NUGGET"):
        interpolate(lon, lat, values, settings=wild)


def test_a_simulated_null_on_real_sites_is_seldom_significant_under_the_wrong_law(outside):
    from macroseis.benchmarks import contrasts
    from macroseis.benchmarks.catalogues import quakes

    found = list(contrasts.trials(quakes("ahead")[-1], contrasts.PAIRS[0], 0.0, 100))
    assert np.mean([own.p_value < 0.05 for own in found]) <= 0.08
