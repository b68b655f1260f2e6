import numpy as np
import pytest
from shapely.geometry import LineString

from macroseis.core.geometry.geodesy import destination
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


def arc(lon, lat, km, first, last):
    return LineString(disc(lon, lat, km).exterior.coords[first : last + 1])


@pytest.mark.parametrize("lon", [-8, 180])
@pytest.mark.parametrize("is_reversed", [False, True])
def test_arcs_of_circles_give_their_radii_and_their_centre(lon, is_reversed):
    lines = {
        7: [arc(lon, 40, 20, 10, 200)],
        6: [arc(lon, 40, 70, 0, 60), arc(lon, 40, 70, 90, 150)],
    }
    if is_reversed:
        lines[6][0] = LineString(lines[6][0].coords[::-1])
    found = measure({**lines, 5: [arc(lon, 40, 150, 0, 80)]}, "measure")
    assert found.radii[3:6] == pytest.approx([np.nan, 70, 20], rel=2e-3, nan_ok=True)
    assert (found.lon % 360, found.lat) == pytest.approx((lon % 360, 40), abs=1e-3)
    assert "33% of the circle" in found.notes[1]
    assert "V covers under a quarter" in found.notes[2]


def test_half_an_ellipse_has_the_radius_of_the_whole():
    angle = np.radians(np.arange(30, 211))
    east, north = 90 * np.cos(angle), 40 * np.sin(angle)
    line = np.transpose(
        destination(3, 45, np.degrees(np.arctan2(east, north)), np.hypot(east, north))
    )
    found = measure({6: [LineString(line)]}, "measure", (3, 45))
    assert found.radii[4] == pytest.approx(np.sqrt(90 * 40), rel=1e-3)


def test_a_small_gap_is_closed_and_a_straight_line_has_no_radius():
    found = measure({8: [LineString([(0, 0), (0.1, 0)])], 7: [arc(0, 0, 13, 0, 356)]}, "measure")
    assert found.radii[5:7] == pytest.approx([13, np.nan], rel=1e-3, nan_ok=True)
    assert "closed across a gap of 0.907 km" in found.notes[1]
