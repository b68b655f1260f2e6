import numpy as np
import pytest

from macroseis.core.errors import InsufficientDataError
from macroseis.core.geodesy import distance_km
from macroseis.core.grid import Grid, bounds_of
from macroseis.core.laws.catalogue import catalogue, get_law
from macroseis.core.location import bootstrap
from macroseis.core.location.bakun_wentworth import bakun_wentworth
from macroseis.core.location.bootstrap import draw_counts, winners
from macroseis.core.location.misfit import Misfit
from macroseis.core.progress import silent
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


def test_regions_nest_and_depend_only_on_the_seed():
    points = simulate.felt(np.random.default_rng(3), noise=0.5)
    first, again, other = (bakun_wentworth(points, LAW, seed=seed).regions for seed in (1, 1, 2))
    assert first.thresholds == again.thresholds != other.thresholds
    assert first.radius_km(50) < first.radius_km(80) < first.radius_km(95)


def test_a_minimum_on_the_edge_is_reported():
    points = simulate.felt(np.random.default_rng(4))
    found = bakun_wentworth(points, LAW, bounds=(-7.9, 38.5, -7.5, 39.5), resamples=0)
    assert "edge" in found.warnings[0]


def test_two_places_are_too_few():
    with pytest.raises(InsufficientDataError):
        bakun_wentworth(simulate.felt(np.random.default_rng(0), 2), LAW)
