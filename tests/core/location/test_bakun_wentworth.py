import numpy as np
import pytest

from macroseis.core.base.errors import InsufficientDataError
from macroseis.core.base.progress import silent
from macroseis.core.geometry.geodesy import destination, distance_km
from macroseis.core.geometry.grid import Grid, bounds_of
from macroseis.core.laws.catalogue import catalogue, get_law
from macroseis.core.location import bootstrap
from macroseis.core.location.bakun_wentworth import bakun_wentworth
from macroseis.core.location.bootstrap import draw_counts, winners
from macroseis.core.location.confidence import confidence_contours
from macroseis.core.location.locate import locate
from macroseis.core.location.misfit import Misfit
from macroseis.core.location.regions import Regions
from macroseis.tests import references, simulate

LAW = get_law("bakun_2006")


@pytest.mark.parametrize("weighted", [True, False])
@pytest.mark.parametrize("law", catalogue("intensity").values(), ids=lambda law: law.id)
def test_the_fast_grid_equals_the_plain_loop(law, weighted):
    points = simulate.felt(np.random.default_rng(0), 120, noise=0.5)
    points = type(points)(points.lon, points.lat, np.round(2 * points.intensity) / 2)
    grid = Grid.covering(bounds_of(-8, 39, 200), across=9)
    expected = [
        [references.mi_and_rms(points, law, lon, lat, weighted) for lon in grid.lons]
        for lat in grid.lats
    ]
    found = Misfit(points, law, 10, weighted).on_grid(grid.lons, grid.lats)
    np.testing.assert_allclose(np.dstack(found), expected, atol=2e-4)


@pytest.mark.parametrize("lon, lat", [(-8, 39), (179.98, -40), (20, 78)])
def test_exact_data_give_the_source_well_below_the_cell_size(lon, lat):
    points = simulate.felt(np.random.default_rng(1), lon=lon, lat=lat)
    found = bakun_wentworth(points, LAW, cell_km=5, resamples=0)
    assert distance_km(found.lon, found.lat, lon, lat) < 0.2
    assert (found.mi, found.rms0) == pytest.approx((6, 0), abs=2e-3)
    assert found.warnings == ()


@pytest.mark.parametrize("count", [8, 60])
@pytest.mark.parametrize("weighted", [True, False])
def test_resampling_only_the_contenders_finds_the_same_centres(count, weighted):
    points = simulate.felt(np.random.default_rng(2), count, noise=0.5)
    grid, misfit = (
        Grid.covering(bounds_of(-8, 39, 150), across=61),
        Misfit(points, LAW, 10, weighted),
    )
    counts = draw_counts(count, 60, 0)
    node, size = winners(misfit, grid, misfit.on_grid(grid.lons, grid.lats)[1], counts)
    for k, column in enumerate(counts.T.astype(int)):
        drawn = Misfit(points.take(np.repeat(np.arange(count), column)), LAW, 10, weighted)
        mi, rms = (values.ravel() for values in drawn.on_grid(grid.lons, grid.lats))
        assert (rms[node[k]], size[k]) == pytest.approx((rms.min(), mi[node[k]]), abs=2e-4)


def test_sampling_a_plain_of_contenders_loses_few_centres(monkeypatch):
    points, grid = (
        simulate.felt(np.random.default_rng(5), 30, noise=0.8),
        Grid.covering(bounds_of(-8, 39, 150), across=150),
    )
    misfit, counts = Misfit(points, get_law("le_goff_2014")), draw_counts(30, 500, 0)
    rms = misfit.on_grid(grid.lons, grid.lats)[1]
    assert bootstrap.contenders(misfit, grid, rms, silent).sum() > 5000
    sampled = winners(misfit, grid, rms, counts)[0]
    monkeypatch.setattr(bootstrap, "_MANY_NODES", 10**9)
    assert (sampled == winners(misfit, grid, rms, counts)[0]).mean() >= 0.96


def test_resampled_regions_nest_and_depend_only_on_the_seed():
    points = simulate.felt(np.random.default_rng(3), noise=0.5)
    first, again, other = (
        bakun_wentworth(points, LAW, seed=seed, regions="bootstrap").regions for seed in (1, 1, 2)
    )
    assert first.thresholds == again.thresholds != other.thresholds
    assert first.radius_km(50) < first.radius_km(80) < first.radius_km(95)


def test_a_minimum_on_the_edge_is_reported():
    points = simulate.felt(np.random.default_rng(4))
    found = bakun_wentworth(points, LAW, bounds=(-7.9, 38.5, -7.5, 39.5), resamples=0)
    assert "edge" in found.warnings[0]


def test_two_places_are_too_few():
    with pytest.raises(InsufficientDataError):
        bakun_wentworth(simulate.felt(np.random.default_rng(0), 2), LAW)


@pytest.mark.parametrize("east_km", [0, 12])
def test_each_contour_holds_its_share_of_a_known_probability(east_km):
    points, rng = simulate.felt(np.random.default_rng(3), noise=0.5), np.random.default_rng(0)
    misfit, grid = Misfit(points, LAW), Grid.covering(bounds_of(-8, 39, 80), across=161)
    middle = destination(-8, 39, 90, east_km)
    km = distance_km(*middle, grid.lons, grid.lats[:, None])
    rms0 = float(misfit.on_grid(grid.lons, grid.lats)[1].min())
    found = confidence_contours(misfit, Regions(grid, (km / 10) ** 2 / 2, {}), rms0)
    drawn = np.transpose(destination(*middle, rng.uniform(0, 360, 3000), rng.rayleigh(10, 3000)))
    for level, value in found.thresholds.items():
        inside = np.array([found.holds(level, *at) for at in drawn])
        assert inside.mean() == pytest.approx(level / 100, abs=0.025)
        highest = max(
            references.mi_and_rms(points, LAW, *at, True)[1] for at in drawn[inside][:300]
        )
        assert highest - rms0 == pytest.approx(value, rel=0.1)


@pytest.mark.parametrize("weighted", [True, False])
def test_a_saturating_law_is_blamed_and_does_not_send_the_centre_away(weighted):
    points = simulate.felt(np.random.default_rng(1), 200, size=6.6, noise=0.6)
    law = get_law("atkinson_boore_1997")
    wide, located = bounds_of(-8, 39, 400), locate(points, law)
    found = bakun_wentworth(points, law, weighted=weighted, bounds=wide, located=located)
    assert distance_km(found.lon, found.lat, -8, 39) < 15
    assert distance_km(found.deep_lon, found.deep_lat, -8, 39) > 100
    assert found.warnings[0].kind == "unfit_law"
