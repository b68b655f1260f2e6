import math

import numpy as np
import pytest
from shapely.geometry import Polygon, box
from shapely.ops import unary_union

from macroseis.core.geometry.polygons import area_km2, disc, joined, members, repair, split_at_180


def test_a_bow_tie_keeps_both_wings():
    assert repair(Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])).area == pytest.approx(2)


def test_a_point_on_a_shared_border_is_in_one_neighbour():
    found = members([box(0, 0, 1, 1), box(1, 0, 2, 1)], np.array([1.0]), np.array([0.5]))
    assert sum(map(len, found)) == 1


def test_a_polygon_across_180_holds_the_points_on_both_sides():
    shape = repair(Polygon([(179, 0), (-179, 0), (-179, 1), (179, 1)]))
    (inside,) = members([shape], np.array([179.5, -179.5, 0.0]), np.full(3, 0.5))
    assert inside.tolist() == [0, 1]
    assert sorted(part.bounds[0] for part in split_at_180(shape, "Polygon")) == [-180, 179]


@pytest.mark.parametrize("lon, lat", [(0, 0), (180, 60), (-70, -80)])
def test_a_disc_has_the_area_of_a_circle(lon, lat):
    assert area_km2(disc(lon, lat, 100)) == pytest.approx(math.pi * 100**2, rel=2e-4)


def test_joining_in_steps_gives_the_union():
    rng = np.random.default_rng(3)
    squares = [box(x, y, x + size, y + size) for x, y, size in rng.uniform(0, (20, 20, 3), (90, 3))]
    squares += [box(30, 0, 31, 1), box(31, 0, 32, 1), Polygon()]  # two that share an edge
    found, whole = joined(squares), unary_union(squares)
    assert found.is_valid
    assert found.symmetric_difference(whole).area < 1e-9
    assert found.length == pytest.approx(whole.length)
    assert joined([]).is_empty
