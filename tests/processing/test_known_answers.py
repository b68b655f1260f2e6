"""Algorithms whose other tests of values need third-party data, on simulated known answers."""

import numpy as np
import pytest

from macroseis.core.geometry.geodesy import destination, distance_km, east_north
from macroseis.core.geometry.polygons import disc
from macroseis.core.laws.catalogue import get_law
from macroseis.core.laws.lawfile import read_law
from macroseis.tests.layers import at, column, layer, lonlat, points, rows
from macroseis.tests.server import Server

LAW = get_law("bakun_2006")
ORIGIN = {"EPICENTRE": "-8,39 [EPSG:4326]"}


def around(rng, count, least=2, most=120, lon=-8, lat=39):
    km = np.exp(rng.uniform(np.log(least), np.log(most), count))
    return *destination(lon, lat, rng.uniform(0, 360, count), km), km


def catalogue(rng, sizes, lons, lats, each, more=lambda *path: 0, noise=0.3):
    """POINTS and EVENTS under ``LAW``, with ``more`` added at the end of each path."""
    columns = []
    for k, (size, x, y) in enumerate(zip(sizes, lons, lats)):
        lon, lat, km = around(rng, each, 5, lon=x, lat=y)
        felt = LAW.formula(size, km) + more(x, lon, km) + rng.normal(0, noise, each)
        columns.append([lon, lat, felt, np.full(each, k)])
    lon, lat, felt, event = np.hstack(columns)
    return {
        "POINTS": points(lon, lat, intensity=felt, event_id=event.astype(int)),
        "EVENTS": points(lons, lats, magnitude=sizes, event_id=np.arange(len(sizes))),
    }


def test_a_half_that_attenuates_more_is_found(run):
    def lost(source, lon, km):
        west = ((source + (lon - source) * np.linspace(0, 1, 21)[:, None]) < -8).mean(axis=0)
        return -0.5 * west * np.log(np.hypot(km, 10) / 10)  # 0.8 more in the first 50 km

    rng = np.random.default_rng(0)
    given = catalogue(
        rng, np.full(40, 6.5), *rng.uniform([[-10], [38]], [[-6], [40]], (2, 40)), 60, lost
    )
    found = run("attenuationmap", **given, LAW=LAW.id, CELL_KM=15)
    assert at(found["SURFACE"], -9, 39) - at(found["SURFACE"], -7, 39) == pytest.approx(
        0.8, abs=0.25
    )


def test_the_maximum_is_the_stronger_earthquakes(run):
    given = catalogue(
        np.random.default_rng(1), [5.5, 6.5], [-8.0, -7.0], [39.0, 39.0], 150, noise=0.1
    )
    surface = run("maximumintensity", "SURFACE", **given, LAW=LAW.id, CELL_KM=2)["SURFACE"]
    for lon in (-8.15, -7.5, -6.7):
        each = LAW.formula([5.5, 6.5], distance_km([-8, -7], 39, lon, 39))
        assert at(surface, lon, 39) == pytest.approx(each.max(), abs=0.2)


def test_the_law_that_made_the_reports_is_fitted_upheld_and_ranked_first(run, tmp_path):
    rng = np.random.default_rng(2)
    sizes, places = np.linspace(5.5, 7, 20), (np.full(20, -8.0), np.full(20, 39.0))
    given = catalogue(rng, sizes, *places, 40, noise=0.6)
    fitted = read_law(run("fitlaw", **given, OUTPUT_LAW=tmp_path / "law.json")["OUTPUT_LAW"])
    assert fitted.predict(6.2, [20, 50, 100]) == pytest.approx(
        LAW.predict(6.2, [20, 50, 100]), abs=0.2
    )
    assert (
        np.abs(column(run("validatelaw", **given, LAW=LAW.id, SIGMA=0.6)["OUTPUT"], "z")).max() < 3
    )
    ranked = rows(run("ranklaws", **given, LAWS=["allen_2012", LAW.id])["OUTPUT"])
    assert (ranked[0]["law"], ranked[0]["bias"]) == (LAW.id, pytest.approx(0, abs=0.08))


def test_a_long_source_gives_its_strike(run):
    lon, lat, _ = around(rng := np.random.default_rng(3), 400, 5, 150)
    x, y = east_north((-8, 39), lon, lat)
    along, across = x * 0.5 + y * 0.75**0.5, x * 0.75**0.5 - y * 0.5  # a strike of 30°
    km = np.hypot((np.abs(along) - 25).clip(0), across)
    felt = points(lon, lat, intensity=LAW.formula(7, km) + rng.normal(0, 0.3, 400))
    (box,) = rows(run("sourcebox", POINTS=felt, **ORIGIN, SIZE=7, LAW=LAW.id)["BOX"])
    assert box["azimuth"] == pytest.approx(30, abs=8)


@pytest.mark.parametrize("depth", [5, 18])
def test_a_depth_and_a_magnitude_come_back(run, depth):
    law = get_law("baumont_2018")
    lon, lat, km = around(rng := np.random.default_rng(4), 500, 1, 90)
    felt = points(lon, lat, intensity=law.formula(5.8, km, depth) + rng.normal(0, 0.2, 500))
    (row,) = rows(run("estimatedepth", POINTS=felt, **ORIGIN, LAWS=[law.id])["OUTPUT"])
    assert row["depth_low"] < depth < row["depth_high"] < 2.5 * depth
    assert row["mi"] == pytest.approx(5.8, abs=0.2)


@pytest.mark.parametrize("tendency", ["high", "low"])
def test_points_of_a_tendency_get_it(run, tendency):
    lon, lat, km = around(rng := np.random.default_rng(5), 150, 15, 80)
    felt = get_law(f"lopez_casado_2000_{tendency}").predict(8, km) + rng.normal(0, 0.3, 150)
    found = run(
        "tendencyfrompoints",
        POINTS=points(lon, lat, intensity=felt),
        EVENTS=points([-8], [39], i0=[8]),
        RADII=False,
    )
    assert column(found["OUTPUT"], "tendency") == [tendency]


def test_circles_give_their_radii(run):
    drawn = layer("Polygon", [disc(-8, 39, km).wkt for km in (10, 35)], intensity=[7, 5])
    (row,) = rows(run("isoseismalradii", INPUT=drawn, INTENSITY_FIELD="intensity")["OUTPUT"])
    assert (row["i0"], row["r_7"], row["r_5"]) == pytest.approx((7, 10, 35), rel=0.01)


def test_a_services_earthquakes_and_points_arrive_as_they_were_sent(run):
    server = Server()
    try:
        listed = run("findearthquakes", SERVICE="ahead", SERVICE_URL=server.url)["OUTPUT"]
        felt = run("downloadintensities", EVENT_ID="simulated", SERVICE_URL=server.url)["OUTPUT"]
    finally:
        server.stop()
    assert column(listed, "date") == ["1000", "1001", "1002"]
    assert lonlat(listed).tolist() == [[-8] * 3, [39] * 3]
    assert (lonlat(felt).tolist(), column(felt, "intensity")) == ([[-8], [39]], [6])


def test_a_contour_of_mi_is_labelled_with_its_own_value(run):
    from qgis.core import QgsExpression, QgsExpressionContext

    from macroseis.processing.styles.location import mi_contours

    lines = layer("LineString", ["LINESTRING(0 0,1 1)"] * 4, mi=[4.35, 4.45, 4.55, 5.0])
    mi_contours(lines)
    label, context, found = (
        QgsExpression(lines.labeling().settings().fieldName),
        QgsExpressionContext(),
        [],
    )
    for feature in lines.getFeatures():
        context.setFeature(feature)
        found.append(label.evaluate(context))
    assert found == ["MI 4.35", "MI 4.45", "MI 4.55", "MI 5.0"]
