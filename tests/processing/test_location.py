import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from macroseis.core.geometry.coast import on_land
from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.laws.catalogue import get_law
from macroseis.tests import references, simulate
from macroseis.tests.layers import (
    column,
    geometries,
    lonlat,
    northridge_points,
    points,
    raster,
    rows,
)

EVERYTHING = "RMS_CONTOURS", "MI_CONTOURS", "CONFIDENCE", "GRID"


def felt(*places, count=60):
    rng = np.random.default_rng(0)
    events = [simulate.felt(rng, count, *place, noise=0.4) for place in places]
    lon, lat, intensity = (
        np.hstack([getattr(e, k) for e in events]) for k in ("lon", "lat", "intensity")
    )
    return lon, lat, intensity


def lisbon(run, outside, year):
    return run(
        "importintensities", "EVENTS", INPUT=next(outside.glob(f"ahead-iberia/{year}*/*_dat.xml"))
    )


@pytest.mark.parametrize(
    "law, lat, lon, mi, rms0",
    [
        ("bakun_wentworth_1997", 34.33, -118.58, 6.63, 0.624),
        ("bakun_2006", 34.27, -118.55, 6.64, 0.530),
    ],
)
def test_northridge_centres(run, outside, law, lat, lon, mi, rms0):
    found = run("bakunwentworth", *EVERYTHING, POINTS=northridge_points(outside), LAW=law)
    (centre,) = rows(found["CENTRE"])
    assert lonlat(found["CENTRE"]).ravel() == pytest.approx([lon, lat], abs=0.01)
    assert (centre["n"], centre["mi"]) == pytest.approx((457, mi), abs=0.006)
    assert centre["rms0"] == pytest.approx(rms0, abs=6e-4)
    assert centre["mi_low"] < centre["mi"] < centre["mi_high"]
    assert column(found["CONFIDENCE"], "level") == [95, 80, 50]
    wide, middle, narrow = geometries(found["CONFIDENCE"])
    assert wide.area() > middle.area() > narrow.area()
    assert narrow.contains(geometries(found["CENTRE"])[0])


def test_typed_contours_lie_on_their_values(run):
    from scipy.interpolate import RegularGridInterpolator

    lon, lat, intensity = felt((-8, 39))
    levels = {"RMS_LEVELS": "0.05, 0.1", "MI_LEVELS": "6,2; 6,5", "LAW": "bakun_2006"}
    found = run(
        "bakunwentworth", *EVERYTHING, POINTS=points(lon, lat, intensity=intensity), **levels
    )
    grids, lons, lats = raster(found["GRID"])
    for grid, name, field, typed in zip(
        grids, EVERYTHING, ("rms_mi", "mi"), ([0.05, 0.1], [6.2, 6.5])
    ):
        value_at = RegularGridInterpolator((lats[::-1], lons), grid[::-1], bounds_error=False)
        assert column(found[name], field) == typed
        for line, level in zip(geometries(found[name]), typed):
            values = value_at([(v.y(), v.x()) for v in line.vertices()])
            assert np.nanmax(np.abs(values - level)) < 1e-3


@pytest.mark.parametrize("name", ["bakunwentworth", "locate"])
def test_a_catalogue_goes_on_past_an_event_with_too_few_points(run, name):
    lon, lat, intensity = felt((-8, 39), (179.99, -20))
    ids = ["a"] * 60 + ["b"] * 58 + ["c"] * 2
    given = points(lon, lat, intensity=intensity, event_id=ids)
    extra = {"REPORT": "TEMPORARY_OUTPUT"} if name == "locate" else {"WEIGHTING": "none"}
    found = run(name, "CONFIDENCE", POINTS=given, LAW="bakun_2006", **extra)
    a, b, c = rows(found["CENTRE"])
    assert (
        distance_km([a["lon"], b["lon"]], [a["lat"], b["lat"]], [-8, 179.99], [39, -20]).max() < 12
    )
    assert (c["n"], c["mi"], geometries(found["CENTRE"])[2].isEmpty()) == (2, None, True)
    assert "too few" in c["warning"]
    assert column(found["CONFIDENCE"], "event_id") == ["a"] * 3 + ["b"] * 3
    across = geometries(found["CONFIDENCE"])[3]
    assert across.area() < 1
    assert across.boundingBox().width() == 360


@pytest.mark.parametrize("name", ["bakunwentworth", "locate"])
def test_a_lone_event_with_too_few_points_is_an_error(run, name):
    with pytest.raises(QgsProcessingException, match="too few points"):
        run(name, POINTS=points([0, 1], [0, 0], intensity=[5, 6]))


@pytest.mark.parametrize("year, warning", [("15310126", "extrapolated"), ("1755", "extrapolated")])
def test_lisbon_gives_maps_and_warnings(run, outside, tmp_path, year, warning):
    given = lisbon(run, outside, year)
    residuals = run("residuals", POINTS=given["OUTPUT"], EVENTS=given["EVENTS"], LAW="le_goff_2014")
    basins = outside / "lower-tagus/aluviao.geojson"
    surface = run(
        "interpolateresiduals",
        "BANDS",
        "BASIN_STATS",
        "REPORT",
        POINTS=residuals["OUTPUT"],
        BASINS=basins,
    )
    located = run("bakunwentworth", *EVERYTHING, POINTS=given["OUTPUT"])
    assert warning in residuals.log
    assert rows(located["CENTRE"])[0]["warning"]
    for layers in (
        [surface["BANDS"], surface["BASIN_STATS"]],
        [located[k] for k in EVERYTHING[:3]],
    ):
        run("printlayout", LAYERS=layers, OUTPUT=tmp_path / "map.png", DPI=50)
        assert (tmp_path / "map.png").stat().st_size > 10_000


@pytest.mark.parametrize("law", ["le_goff_2014", "allen_2012", "lopez_casado_2000_very_low"])
def test_the_region_of_lisbon_1755_reaches_offshore(run, outside, law):
    found = run(
        "locate", "CONFIDENCE", "REPORT", POINTS=lisbon(run, outside, "1755")["OUTPUT"], LAW=law
    )
    region = geometries(found["CONFIDENCE"])[0]
    rim = np.array([(v.x(), v.y()) for v in QgsGeometry(region).vertices()])
    assert (~on_land(*rim.T)).mean() > 0.3
    assert rim[:, 0].min() < -10
    assert "Bakun–Wentworth" in found.html()


def test_confidence_contours_have_their_values_and_the_bootstrap_is_on_request(run):
    made = simulate.felt(np.random.default_rng(3), noise=0.5)
    given = {"POINTS": points(made.lon, made.lat, intensity=made.intensity), "LAW": "bakun_2006"}
    found, old = (
        run("bakunwentworth", "CONFIDENCE", **given, **more)
        for more in ({}, {"REGIONS": "bootstrap"})
    )
    (centre,), (located,) = rows(found["CENTRE"]), rows(run("locate", **given)["CENTRE"])
    assert (centre["mi_low"], centre["mi_high"]) == (located["mi_low"], located["mi_high"])
    for row, shape in zip(rows(found["CONFIDENCE"]), geometries(found["CONFIDENCE"])):
        edge = [(corner.x(), corner.y()) for corner in shape.vertices()]
        along = [references.mi_and_rms(made, get_law("bakun_2006"), *at, True)[1] for at in edge]
        assert np.median(along) - centre["rms0"] == pytest.approx(row["rms_mi"], rel=0.05)
    assert column(old["CONFIDENCE"], "radius_km")[0] < column(found["CONFIDENCE"], "radius_km")[0]
    assert "too small" in old.log
    assert "too small" not in found.log


def test_1884_keeps_its_centre_under_a_law_that_fits_badly(run, outside):
    felt = run("importintensities", FOLDER=outside / "ahead-iberia/18841225_2108_000")["OUTPUT"]
    found = run("bakunwentworth", POINTS=felt, LAW="atkinson_boore_1997", WEIGHTING="none")
    (centre,) = rows(found["CENTRE"])
    assert distance_km(centre["lon"], centre["lat"], -3.98, 36.96) < 20
    assert "fits these reports badly" in found.log
