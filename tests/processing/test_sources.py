import numpy as np
import pytest

from macroseis.tests import simulate
from macroseis.tests.layers import column, geometries, layer, points, raster, rows


@pytest.mark.parametrize(
    "felt, fault",
    [
        ("northridge/northridge_stations_dat.xml", "northridge/northridge_fault.txt"),
        ("el-mayor/ciim3_dat.xml", "el-mayor/wei_fault.txt"),
    ],
)
def test_a_rupture_lowers_the_scatter(run, outside, felt, fault):
    read = run("importintensities", "EVENTS", INPUT=outside / felt)
    given = {"POINTS": read["OUTPUT"], "EVENTS": read["EVENTS"]}
    rupture = run("importruptures", INPUT=outside / fault)["OUTPUT"]

    def scatter(**more):
        return np.std(column(run("residuals", **given, **more)["OUTPUT"], "residual"))

    assert scatter(RUPTURES=rupture) < min(scatter(), scatter(LAW="allen_2012"))
    assert scatter(RUPTURES=rupture, LAW="allen_2012") == scatter(LAW="allen_2012")


def test_a_trace_stretches_a_scenario(run):
    trace = layer("LineString", ["LINESTRING(-8.5 39,-7.5 39)"])
    found = run("scenario", EPICENTRE="-8.4,39 [EPSG:4326]", SIZE=7, RUPTURES=trace, LEVELS="7")
    box = geometries(found["ISOSEISMALS"])[0].boundingBox()
    assert box.center().x() == pytest.approx(-8, abs=0.01)
    assert box.width() > 1 + box.height()


@pytest.mark.parametrize(
    "key, least, deepest, magnitude, depth",
    [
        ("640001", 3, 25, 5.194, 7.78),
        ("650009", 5, 25, 6.844, 21.1),
        ("650009", 5, 11, 6.541, 9.67),
    ],
)
def test_quake_mds_earthquakes(run, outside, key, least, deepest, magnitude, depth):
    found = run(
        "estimatedepth",
        POINTS=run("importintensities", INPUT=outside / "france/Obs.example.txt")["OUTPUT"],
        EVENTS=run("importevents", INPUT=outside / "france/Evt.example.txt")["OUTPUT"],
        LAW_FILES=[
            str(outside / f"quake-md/{n}.txt") for n in ("BA2018_RAVG", "BA2018_ROBS", "BS2006")
        ],
        MIN_INTENSITY=least,
        MAX_DEPTH_KM=deepest,
    )
    (row,) = (row for row in rows(found["OUTPUT"]) if row["event_id"] == key)
    assert row["mi"] == pytest.approx(magnitude, abs=0.1)
    assert row["depth_low"] < depth < row["depth_high"]


def test_with_no_report_near_the_depth_is_said_to_be_the_prior(run):
    felt = simulate.felt(np.random.default_rng(0), 300, noise=0.4)
    felt = felt.take(np.hypot(felt.lon + 8, felt.lat - 39) > 0.7)
    given = points(felt.lon, felt.lat, intensity=felt.intensity)
    found = run("estimatedepth", POINTS=given, EPICENTRE="-8,39 [EPSG:4326]", LAWS=["bakun_2006"])
    assert "mostly the prior" in rows(found["OUTPUT"])[0]["warning"]


def test_a_catalogue_has_every_earthquake_in_its_table_report_and_grid(run):
    each = [simulate.felt(np.random.default_rng(k), 40, noise=0.3) for k in range(8)]
    names, shifts = [f"quake-{k}" for k in range(8)], np.arange(8) / 4
    lon, lat, seen = (
        np.concatenate([getattr(e, n) for e in each]) for n in ("lon", "lat", "intensity")
    )
    given = points(lon + np.repeat(shifts, 40), lat, intensity=seen, event_id=np.repeat(names, 40))
    events = points(shifts - 8, [39] * 8, event_id=names, magnitude=[6.0] * 8)
    found = run("locate", "REPORT", POINTS=given, EVENTS=events, LAW="bakun_2006")
    assert column(found["CENTRE"], "event_id") == names
    assert max(column(found["CENTRE"], "apart_km")) < 15
    assert all(name in found.html() for name in names)
    grids = run("bakunwentworth", "GRID", POINTS=given, LAW="bakun_2006", RESAMPLES=0, CELL_KM=5)
    assert np.nanmin(raster(grids["GRID"])[0][::2], axis=(1, 2)) == pytest.approx([0] * 8, abs=0.02)


def test_a_false_minimum_comes_with_the_local_one(run, outside):
    felt = run("importintensities", INPUT=outside / "lorca/stationlist.json")["OUTPUT"]
    found = run("bakunwentworth", POINTS=felt, LAW="allen_2012", RESAMPLES=0, SEARCH="whole")
    (row,) = rows(found["CENTRE"])
    assert "false minimum" in row["warning"]
    assert (row["local_lon"], row["local_lat"]) == pytest.approx((-1.672, 37.699), abs=0.2)
