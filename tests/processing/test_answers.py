"""Real earthquakes that once drew an impossible answer."""

import re
from pathlib import Path

import numpy as np
import pytest

from macroseis.core.geometry.geodesy import distance_km
from macroseis.tests.layers import column, raster, rows

pytestmark = pytest.mark.usefixtures("undrawn")


@pytest.fixture
def ahead(run, outside):
    def read(day, folder="ahead-europe"):
        (own,) = (outside / folder).glob(f"{day}*")
        made = run("importintensities", "EVENTS", FOLDER=own)
        return {"POINTS": made["OUTPUT"], "EVENTS": made["EVENTS"]}

    return read


def abstract(layer):
    return layer.metadata().abstract()


@pytest.mark.parametrize(("day", "epica"), [("13030808", 8.26), ("175106", 6.7)])
def test_a_historical_size_is_possible(run, ahead, day, epica):
    (row,) = rows(run("locate", **ahead(day))["CENTRE"])
    assert row["law"] == "macroseis_mediterranean"
    assert 4 < row["mi_low"] < epica < row["mi_high"] <= 9.6


def test_the_search_holds_the_strongest_report(run, ahead):
    (row,) = rows(run("locate", **ahead("163311"))["CENTRE"])
    assert distance_km(row["lon"], row["lat"], 20.9, 37.78) < 150  # Zakynthos


@pytest.mark.parametrize("given", [("POINTS",), ("POINTS", "EVENTS")])
def test_vrancea_is_named_as_deep(run, ahead, given):
    own = ahead("18021026")
    assert "deep" in abstract(run("locate", **{name: own[name] for name in given})["CENTRE"])


def test_a_catalogues_sizes_are_checked_in_view(run, outside, tmp_path):
    made = run("importintensities", "EVENTS", FOLDER=outside / "ahead-iberia")
    found = run("locate", POINTS=made["OUTPUT"], EVENTS=made["EVENTS"], REPORT=tmp_path / "r.html")
    pairs = [(r["mi"], r["given_size"]) for r in rows(found["CENTRE"]) if r["mi"]]
    page = Path(found["REPORT"]).read_text("utf-8")
    bias = float(re.search(r"given ones by (\S+) on average", page)[1].replace("−", "-"))
    assert bias == pytest.approx(np.mean([ours - theirs for ours, theirs in pairs]), abs=0.006)
    assert "Our sizes, with their 95" in page


def test_the_size_of_1531_is_one_answer(run, ahead):
    given = ahead("15310126", "ahead-iberia")
    (located,) = rows(run("locate", **given)["CENTRE"])
    (deep,) = rows(run("estimatedepth", **given)["OUTPUT"])
    assert located["mi_low"] < deep["mi"] < located["mi_high"]
    assert deep["mi_low"] < located["mi"] < deep["mi_high"]


def test_a_surface_no_better_than_the_mean_says_so_in_head_and_caption(run, outside, tmp_path):
    found = run("study", FOLDER=next(outside.glob("ahead-iberia/15310126*")), OUTPUT=tmp_path)
    head = Path(found["HTML"]).read_text("utf-8").partition("<img")[0]
    for text in (head, (tmp_path / "figures/residuals.txt").read_text("utf-8")):
        assert "no better than the plain mean" in text


@pytest.mark.parametrize("year", ["1357", "1169"])
def test_no_degree_is_inferred_far_beyond_the_reports_and_the_size(run, ahead, year):
    (value, _), _, _ = raster(run("intensitymap", **ahead(year, "ahead-iberia"))["SURFACE"])
    assert 7 < np.nanmax(value) < 9.5


def test_reports_from_beyond_the_shaking_carry_no_verdict(run, outside):
    folder = outside / "dyfi-catalogue"
    felt = run("importintensities", INPUT=folder / "points.csv")["OUTPUT"]
    assert felt.setSubsetString("event_id = 'usb0006klz'")
    events = run("importevents", INPUT=folder / "events.csv")["OUTPUT"]
    basins = str(outside / "us-coastal-plain/coastal_plain.geojson")
    found = run("interpolateresiduals", POINTS=felt, EVENTS=events, BASINS=basins)
    assert found["VERDICT"] == "cannot_tell"


@pytest.fixture
def puebla(run, outside):
    made = run("importintensities", "EVENTS", FOLDER=outside / "mexico-city/puebla-2017")
    lake = str(outside / "mexico-city/lake.geojson")
    return {"POINTS": made["OUTPUT"], "EVENTS": made["EVENTS"], "BASINS": lake}


def test_mexico_citys_lake_zone_amplifies(run, puebla):
    found = run("interpolateresiduals", "BASIN_STATS", **puebla)
    assert found["VERDICT"] == "amplifies"
    assert column(found["BASIN_STATS"], "contrast")[0] == pytest.approx(0.4, abs=0.16)


def test_the_citys_points_alone_have_no_verdict_that_their_interval_denies(run, puebla):
    assert puebla["POINTS"].setSubsetString(
        "$y > 19.15 AND $y < 19.65 AND $x > -99.4 AND $x < -98.9"
    )
    (row,) = rows(run("interpolateresiduals", "BASIN_STATS", **puebla)["BASIN_STATS"])
    assert (row["verdict"] == "none") == (
        row["p_value"] > 0.05 and abs(row["contrast"]) + 1.96 * row["se"] < 0.5
    )
