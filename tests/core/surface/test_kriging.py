import numpy as np
import pytest
from pykrige.ok import OrdinaryKriging

from macroseis.core.geometry.geodesy import earth_centred, km_per_degree
from macroseis.core.geometry.grid import Grid
from macroseis.core.model import patches, whitening
from macroseis.core.model.dense import Field
from macroseis.core.model.kriging import krige
from macroseis.core.model.variogram import MODELS, Variogram
from macroseis.core.model.variogram_fit import VariogramChoice
from macroseis.core.surface.idw import inverse_distance, left_out_errors
from macroseis.tests import references, simulate

TRUTH = Variogram(0.2, 0.4, 40)


def sample(count, seed=0, west=-8.5, south=38.5, side=1.0):
    rng = np.random.default_rng(seed)
    lon, lat = west + side * rng.random(count), south + side * rng.random(count)
    return lon, lat, simulate.field(rng, lon, lat, TRUTH)


def nodes(grid):
    return [(lon, lat) for lat in grid.lats for lon in grid.lons]


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("nugget", [0.2, 0.001])
def test_kriging_equals_pykrige(model, nugget):
    # Beside the equator, degrees times constants are kilometres to a part in 100,000.
    lon, lat, values = sample(80, west=0, south=-0.25, side=0.5)
    grid, (east, north) = Grid((0, -0.25, 0.5, 0.25), 12, 14), km_per_degree(0)
    terms = {"psill": 0.4, "range": 25, "nugget": nugget}
    oracle = OrdinaryKriging(lon * east, lat * north, values, model, terms)
    expected = oracle.execute("grid", grid.lons * east, grid.lats * north)
    found = krige(lon, lat, values, Variogram(nugget, 0.4, 25, model), grid)
    np.testing.assert_allclose(found, np.array(expected), atol=2e-4)


@pytest.mark.parametrize("west", [-8.5, 179.5])
def test_kriging_equals_the_textbook_system_on_geodesics(west):
    lon, lat, values = sample(60, west=west, south=60)
    grid = Grid((west, 60, west + 1, 61), 6, 5)
    found = np.reshape(krige((lon + 180) % 360 - 180, lat, values, TRUTH, grid), (2, -1))
    expected = references.ordinary_kriging(lon, lat, values, TRUTH, nodes(grid))
    np.testing.assert_allclose(found, expected, atol=2e-5)


@pytest.mark.parametrize("power", [1, 2, 7.5])
def test_inverse_distance_equals_the_plain_loop(power):
    lon, lat, values = sample(60)
    grid = Grid((-8.5, 38.5, -7.5, 39.5), 6, 5)
    expected = [references.inverse_distance(lon, lat, values, *p, power) for p in nodes(grid)]
    found, variance = inverse_distance(lon, lat, values, grid, power, TRUTH)
    np.testing.assert_allclose(found.ravel(), expected, atol=2e-5)
    assert (variance >= krige(lon, lat, values, TRUTH, grid)[1] - 1e-5).all()


def test_leave_one_out_errors_equal_leaving_each_out():
    lon, lat, values = sample(25)
    xyz = earth_centred(lon, lat)
    field = Field(xyz, values)
    kriged, weighted = field.regress(TRUTH, field.design()).left_out, left_out_errors(xyz, values)
    for k in range(25):
        rest, place = [np.delete(a, k) for a in (lon, lat, values)], (lon[k], lat[k])
        estimates = (
            references.ordinary_kriging(*rest, TRUTH, [place])[0][0],
            references.inverse_distance(*rest, *place, 2),
        )
        assert values[k] - np.array(estimates) == pytest.approx([kriged[k], weighted[k]], abs=1e-5)


def test_repeated_coordinates_with_no_nugget_are_averaged():
    lon, lat = np.array([0.5, 0.5, 0.1, 0.9]), np.array([0.5, 0.5, 0.2, 0.7])
    found = krige(lon, lat, np.array([1.0, 3, 0, 0]), Variogram(0, 1, 50), Grid((0, 0, 1, 1), 3, 3))
    assert found[0][1, 1] == pytest.approx(2, abs=1e-3)


@pytest.mark.parametrize("count", [500, 2500])
def test_the_fitted_variogram_is_near_the_true_one(count):
    lon, lat, values = sample(count, side=3)
    field = Field(earth_centred(lon, lat), values)
    found = field.fit_variogram(field.design(), VariogramChoice())
    assert (found.nugget, found.sill, found.range_km) == pytest.approx((0.2, 0.4, 40), rel=0.4)


def test_local_kriging_matches_global_and_has_no_seams(monkeypatch):
    lon, lat, values = sample(2500, side=2)
    grid, surfaces = Grid((-8.5, 38.5, -6.5, 40.5), 240, 240), []
    for setting in (("EXACT_POINTS", 1000), ("_OVERLAP", 0), ("EXACT_POINTS", 9999)):
        monkeypatch.setattr(patches, *setting)
        surfaces.append(krige(lon, lat, values, TRUTH, grid))
    (blended, _), (butted, _), (exact, variance) = surfaces
    in_errors = np.abs(blended - exact) / np.sqrt(variance)
    assert in_errors.max() < 0.2  # at the rim, where the local mean matters
    assert in_errors.mean() < 0.01
    for axis in (0, 1):  # a seam is a step in the difference, as where patches merely butt
        ours, seam = (np.abs(np.diff(s - exact, axis=axis)).max() for s in (blended, butted))
        assert ours < min(seam / 3, 0.02)


def test_sparse_whitening_gives_the_exact_regression(monkeypatch):
    lon, lat, values = sample(1500, side=2)
    fits = []
    for limit in (1000, 9999):
        monkeypatch.setattr(whitening, "EXACT_POINTS", limit)
        field = Field(earth_centred(lon, lat), values)
        fits.append(field.regress(TRUTH, field.design(lon > -7.5)))
    (value, error, _), (exact, exact_error, _) = (fit.test(np.array([0.0, 1])) for fit in fits)
    assert value == pytest.approx(exact, abs=0.2 * exact_error)
    assert error == pytest.approx(exact_error, rel=0.03)
    assert np.std(fits[0].left_out - fits[1].left_out) < 0.03
