import numpy as np
import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.geometry import geodesy
from macroseis.core.geometry.blocks import put, squared_distances
from macroseis.core.geometry.grid import Grid, bounds_of


def test_a_quarter_meridian_has_its_published_length():
    assert geodesy.distance_km(0, 0, 0, 90) == pytest.approx(10001.965729, abs=1e-6)


@pytest.mark.parametrize("seed", range(12))
def test_block_distances_are_geodesics_anywhere(seed):
    rng = np.random.default_rng(seed)
    lon, lat = (180.0 if seed % 3 else rng.uniform(-180, 180)), rng.uniform(-75, 75)
    reach = rng.choice([5, 200, 900])
    sites = geodesy.destination(lon, lat, rng.uniform(0, 360, 7), rng.uniform(0, reach, 7))
    grid = Grid.covering(bounds_of(lon, lat, reach), across=23)
    found = np.full((*grid.shape, 7), np.nan)
    for where, km2 in squared_distances(grid.lons, grid.lats, *sites, block=100):
        put(found, where, np.sqrt(km2))
    exact = geodesy.distance_km(grid.lons[:, None], grid.lats[:, None, None], *sites)
    np.testing.assert_allclose(found, exact, rtol=1e-4)


def test_points_across_180_get_a_narrow_box():
    assert bounds_of([179.5, -179.5], [0, 1]) == (179.5, 0, 180.5, 1)


def test_a_grid_too_large_is_refused_with_a_cell_size_that_would_do():
    with pytest.raises(InputError, match=r"CELL_KM to ([\d.]+) km") as error:
        Grid.covering((-10, 35, 5, 45), 0.01)
    cell = float(str(error.value).split("CELL_KM to ")[1].split()[0])
    assert Grid.covering((-10, 35, 5, 45), cell).cell_km == pytest.approx(cell, rel=0.01)
