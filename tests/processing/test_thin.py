"""Thin historical records, with no option changed."""

import numpy as np
import pytest
from qgis.core import Qgis, QgsGeometry
from shapely.geometry import Point

from macroseis.core.geometry.coast import land
from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.laws.catalogue import get_law
from macroseis.processing.styles.intensities import maximum_zones
from macroseis.tests.layers import box, column, geometries, layer, lonlat, points, raster, rows

ORIGIN = {"EPICENTRE": "-3,37.5 [EPSG:4326]", "SIZE": 6, "LAW": "allen_2012"}


def at(surface, lon, lat):
    bands, lons, lats = raster(surface)
    return bands[:, np.abs(lats - lat).argmin(), np.abs(lons - lon).argmin()]


def imported(run, outside, start):
    folder = next((outside / "ahead-iberia").glob(f"{start}*"))
    found = run("importintensities", "EVENTS", FOLDER=folder)
    return {"POINTS": found["OUTPUT"], "EVENTS": found["EVENTS"]}


def test_with_no_report_the_map_is_the_law_and_one_report_moves_it(run):
    alone = run("intensitymap", "ISOSEISMALS", **ORIGIN)
    value, sd = at(alone["SURFACE"], -3, 37.7)
    assert value == pytest.approx(get_law("allen_2012").predict(6, 22.2, 10), abs=0.1)
    assert set(column(alone["ISOSEISMALS"], "inferred")) == {1}
    one = run("intensitymap", POINTS=points([-3], [37.7], intensity=[8]), **ORIGIN)
    nearer, surer = at(one["SURFACE"], -3, 37.7)
    assert value + 1 < nearer < 8
    assert surer < sd
    assert "mostly inferred" in one.log


def test_iberias_maximum_honours_its_reports_and_marks_the_rest(run, outside):
    found = run("importintensities", "EVENTS", FOLDER=outside / "ahead-iberia")
    best = run(
        "maximumintensity", "ZONES", "REPORTED", POINTS=found["OUTPUT"], EVENTS=found["EVENTS"]
    )
    places = rows(best["REPORTED"])
    assert {"Vera", "Baza", "Lorca"} <= {row["place"] for row in places if row["intensity"] >= 8}
    (value, _), lons, lats = raster(best["SURFACE"])
    lon, lat = lonlat(best["REPORTED"])
    mapped = value[
        np.abs(lats - lat[:, None]).argmin(axis=1), np.abs(lons - lon[:, None]).argmin(axis=1)
    ]
    seen = np.array([row["intensity"] for row in places])
    assert (mapped > seen - 0.5)[seen >= 7].all()
    assert set(column(best["ZONES"], "inferred")) == {0, 1}
    areas = [
        (row["event_id"], shape.area())
        for row, shape in zip(rows(best["ZONES"]), geometries(best["ZONES"]))
    ]
    assert sum(area for key, area in areas if key.startswith("1356")) < 0.15 * sum(
        a for _, a in areas
    )


def test_rms_mi_keeps_to_a_plausible_minimum_and_names_the_deeper_one(run, outside):
    given = {"POINTS": imported(run, outside, "15310126")["POINTS"], "RESAMPLES": 200}
    (ours,) = rows(run("bakunwentworth", **given)["CENTRE"])
    (whole,) = rows(run("bakunwentworth", SEARCH="whole", **given)["CENTRE"])
    assert distance_km(ours["lon"], ours["lat"], -8.889, 39.002) < 30
    assert distance_km(whole["lon"], whole["lat"], -8.889, 39.002) > 100
    assert (ours["deep_lon"], ours["deep_lat"]) == pytest.approx((whole["lon"], whole["lat"]))


def test_lorca_is_on_land_and_1755_at_sea(run, outside):
    lorca = run("importintensities", INPUT=outside / "lorca/stationlist.json")["OUTPUT"]
    lon, lat = lonlat(run("bakunwentworth", POINTS=lorca, RESAMPLES=0)["CENTRE"])
    assert distance_km(lon, lat, -1.672, 37.699) < 30
    lisbon = imported(run, outside, "1755")["POINTS"]
    lon, lat = lonlat(run("bakunwentworth", POINTS=lisbon, RESAMPLES=0)["CENTRE"])
    assert not land((-12, 34, -6, 40)).contains(Point(lon[0], lat[0]))


@pytest.mark.parametrize("file", ["lorca/stationlist.json", "norcia/macro.xml"])
def test_the_strongest_reports_are_no_outliers(run, outside, file):
    felt = run("importintensities", INPUT=outside / file)["OUTPUT"]
    top = max(filter(None, column(felt, "intensity")))
    page = run("intensitymap", "REPORT", POINTS=felt, CELL_KM=10).html()
    assert f"<td>{top:g}</td><td>+" not in page


def test_no_line_far_out_at_sea_is_near_reports(run, outside):
    found = run("intensitymap", "OUTLINES", CELL_KM=20, **imported(run, outside, "1755"))
    lines = zip(column(found["OUTLINES"], "inferred"), geometries(found["OUTLINES"]))
    assert min(line.boundingBox().xMinimum() for inferred, line in lines if not inferred) > -9.8


def test_a_survey_cut_to_its_damage_keeps_its_size(outside):
    from macroseis.benchmarks import thin
    from macroseis.core.model.law_choice import for_points
    from macroseis.core.model.size import size_at

    shifts = []
    for quake in thin.surveys(tuning=False):
        if few := thin.cut(quake, "only VI and up", 1):
            place = for_points(quake.points, quake.lon, quake.lat).law, quake.lon, quake.lat, 10
            shifts.append(size_at(few, *place) - size_at(quake.points, *place))
    assert abs(np.mean(shifts)) < 0.2


def test_resampled_centres_keep_to_the_centre_and_not_to_a_deeper_minimum(run, outside):
    felt = run("importintensities", FOLDER=outside / "ahead-iberia/17551101_0930_000")["OUTPUT"]
    found = run("bakunwentworth", "CONFIDENCE", POINTS=felt, REGIONS="bootstrap")
    (row,), (centre,) = rows(found["CENTRE"]), geometries(found["CENTRE"])
    deep = QgsGeometry.fromWkt(f"POINT({row['deep_lon']} {row['deep_lat']})")
    for region in geometries(found["CONFIDENCE"]):
        assert region.contains(centre)
        assert not region.contains(deep)


def test_slivers_of_inferred_ground_do_not_swell_a_pdf(run, tmp_path):
    slivers = [box(-6 + k / 100, 41, -6 + k / 100 + 0.005, 41.005) for k in range(200)]
    rings = ", ".join(text[text.index("(") :] for text in [box(-6, 39, -3, 40.5), *slivers])
    zones = layer("MultiPolygon", [f"MULTIPOLYGON({rings})"], intensity=[6], inferred=[1])
    maximum_zones([6], "macroseis")(zones)
    run("printlayout", LAYERS=[zones], OUTPUT=tmp_path / "map.pdf")
    drawn = (tmp_path / "map.pdf").read_bytes()
    if Qgis.QGIS_VERSION_INT < 32400:
        assert 0 < drawn.count(b"/PatternType") < 50
    else:  # which draws hatching as lines
        assert len(drawn) < 400_000
