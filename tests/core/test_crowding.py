import numpy as np
import pytest
from scipy.spatial.distance import pdist

from macroseis.core.geometry.crowding import bulk_bounds, spread


@pytest.mark.parametrize("seed", range(5))
def test_marks_are_parted_by_no_more_than_their_crowd_needs(seed):
    rng = np.random.default_rng(seed)
    xy = np.vstack([np.zeros((7, 2)), rng.normal(0, 1, (33, 2)), [[50, 50]]])
    moved = spread(xy, 2.0)
    assert pdist(moved).min() >= 2.0
    assert moved[-1] == pytest.approx(xy[-1], abs=0.01)
    assert np.linalg.norm(moved[:40], axis=1).max() < 1.4 * np.sqrt(40)  # 40 discs of radius 1


@pytest.mark.parametrize("east", [10, 178])
def test_a_frame_leaves_out_specks_and_keeps_a_second_cluster(east):
    rng = np.random.default_rng(0)
    lon, lat = rng.uniform((east, 40), (east + 4, 44), (300, 2)).T
    specks = np.append(lon, [east - 30, east - 31]), np.append(lat, [20, 21])
    west, south, right, _ = bulk_bounds((specks[0] + 180) % 360 - 180, specks[1], 0.1)
    assert (right - west, south) == pytest.approx((4, 40), abs=0.3)
    assert bulk_bounds(lon, np.where(np.arange(300) < 60, lat - 15, lat), 0.1)[1] < 27
