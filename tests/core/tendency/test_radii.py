import numpy as np
import pytest
from shapely.geometry import LineString

from macroseis.core.geometry.polygons import disc
from macroseis.core.tendency.radii import measure


@pytest.mark.parametrize("lon", [-8, 180])
@pytest.mark.parametrize("drawn_as", ["discs", "rings", "lines", "pieces"])
def test_circles_give_their_radii_however_they_are_drawn(lon, drawn_as):
    inner, outer = disc(lon, 50, 20), disc(lon, 50, 70)
    rim = list(outer.exterior.coords)
    outlines = {
        "discs": {7: [inner], 6: [outer]},
        "rings": {7: [inner], 6: [outer.difference(inner)]},
        "lines": {7: [LineString(inner.exterior.coords)], 6: [LineString(rim)]},
        "pieces": {7: [inner], 6: [LineString(rim[:101]), LineString(rim[100:])]},
    }
    found = measure(outlines[drawn_as])
    assert found.radii[[5, 4]] == pytest.approx([20, 70], rel=1e-3)
    assert (abs(found.lon), found.lat, found.highest) == pytest.approx((abs(lon), 50, 7), abs=0.01)


def test_parts_add_their_areas():
    found = measure({5: [disc(0, 0, 30), disc(2, 0, 40)]})
    assert found.radii[3] == pytest.approx(50, rel=1e-3)


def test_an_open_line_is_reported_and_not_closed():
    found = measure({7: [disc(0, 0, 20)], 6: [LineString(disc(0, 0, 70).exterior.coords[:300])]})
    assert np.isnan(found.radii[4])
    assert "VI is an open line" in found.notes[0]
