import numpy as np
import pytest

from macroseis.core.geometry.geodesy import km_per_degree
from macroseis.core.surface.profile import Terrain, residual_profile

EAST, NORTH = km_per_degree(0)
LINE = np.array([[0.0, 0], [1, 0]])


def test_positions_and_slope_on_a_tilted_plane():
    lon, lat = np.array([0.75, 0.25, 0.5, 1.2]), np.array([0.05, -0.02, 0.2, 0])
    plane = Terrain(lambda x, y: 100 * x * EAST, 1)
    found = residual_profile(lon, lat, np.zeros(4), LINE, 20, plane)
    assert found.index.tolist() == [1, 0]
    assert found.points.along_km == pytest.approx([0.25 * EAST, 0.75 * EAST], abs=0.01)
    assert found.offset_km == pytest.approx([0.02 * NORTH, -0.05 * NORTH], abs=0.01)
    assert found.points.slope == pytest.approx(np.degrees(np.arctan(0.1)), abs=1e-3)


def test_higher_residuals_on_flat_ground_are_found():
    rng = np.random.default_rng(0)
    lon, lat = rng.uniform(0, 1, 80), rng.uniform(-0.05, 0.05, 80)
    hills = Terrain(lambda x, y: 300 * np.sin(40 * x), 0.5)
    values = -0.3 * hills.slope(lon, lat) + rng.normal(0, 0.3, 80)
    assert "higher on flatter" in residual_profile(lon, lat, values, LINE, 20, hills).verdict()
