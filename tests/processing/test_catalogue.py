"""A real catalogue's ground, attenuation and histories; and surveys with their own levels."""

import numpy as np
import pytest

from macroseis.tests.layers import NORTHRIDGE, TEMP, at, column, points, raster, rows, run_algorithm

pytestmark = pytest.mark.usefixtures("undrawn")


@pytest.fixture(scope="module")
def italy(qgis, outside):
    return {
        "POINTS": run_algorithm("importintensities", INPUT=outside / "italy/points.csv")["OUTPUT"],
        "EVENTS": run_algorithm("importevents", INPUT=outside / "italy/events.csv")["OUTPUT"],
    }


def test_italys_ground_checks_itself_and_serves_as_a_correction(run, italy):
    residuals = run("residuals", **italy)["OUTPUT"]
    found = run("interpolateresiduals", "SITES", "REPORT", POINTS=residuals, REMOVE_TREND=True)
    assert 0 < found["SKILL"] < 0.1
    assert "is ground that repeats" in found.html()
    sites = rows(found["SITES"])
    assert min(site["n_events"] for site in sites) == 2
    assert "Roma" in {site["place"] for site in sites}

    origin = {"EPICENTRE": "13,42.5 [EPSG:4326]", "SIZE": 6, "CELL_KM": 5}
    plain, corrected = (
        raster(run("scenario", "SURFACE", **origin, GROUND=own)["SURFACE"])[0][0]
        for own in (None, found["SURFACE"])
    )
    assert 0.02 < np.nanmax(np.abs(corrected - plain)) < 0.6


def test_italy_attenuates_more_on_the_tyrrhenian_side_than_in_the_po_valley(run, italy):
    """As Carletti and Gasperini (2003) found."""
    found = run("attenuationmap", "REGIONS", **italy)
    assert found["SKILL"] > 0.015
    tuscany, latium, po = (
        at(found["SURFACE"], *x) for x in ((11.3, 43.3), (12.7, 41.9), (11, 45.1))
    )
    assert min(tuscany, latium) > po
    assert np.isnan(at(found["SURFACE"], 9, 40))  # no path crosses Sardinia
    origin = {"EPICENTRE": "12.7,42.5 [EPSG:4326]", "SIZE": 8, "CELL_KM": 10}
    assert (
        at(run("scenario", "SURFACE", ZONES=found["REGIONS"], **origin)["SURFACE"], 12.7, 42.5) > 7
    )


def test_a_towns_history_has_its_own_reports_and_estimates_for_the_rest(run, outside):
    felt = run("importintensities", "EVENTS", FOLDER=outside / "ahead-iberia")
    epica = run("importevents", INPUT=outside / "epica/events.csv")["OUTPUT"]
    lisbon = points([-9.14], [38.71], name=["Lisboa"])
    found = rows(run("placehistory", PLACES=lisbon, POINTS=felt["OUTPUT"], EVENTS=epica)["OUTPUT"])
    own = next(row for row in found if row["date"] == "1755-11-01")
    assert (own["documented"], own["i_low"]) == (1, own["intensity"])
    assert own["intensity"] >= 8
    estimates = [row for row in found if not row["documented"]]
    assert len(estimates) > 20
    assert all(row["i_low"] <= row["intensity"] <= row["i_high"] for row in estimates)
    assert rows(run("placehistory", PLACES=lisbon, EVENTS=epica)["OUTPUT"])


def test_northridges_two_surveys_are_not_merged_in_silence(run, outside):
    file = outside / "northridge/northridge_stations_dat.xml"
    felt = run("importintensities", INPUT=file)["OUTPUT"]
    assert set(column(felt, "survey")) == {"Dewey et al. (1995)", "DYFI Geocoded"}
    found = run("locate", "REPORT", POINTS=felt)
    assert column(found["CENTRE"], "mi")[0] == pytest.approx(6.7, abs=0.25)
    assert "The degrees of" in found.html()
    pooled = run("locate", POINTS=felt, SURVEY_FIELD="")
    assert column(pooled["CENTRE"], "mi")[0] > 7
    residuals = run("residuals", POINTS=felt, **NORTHRIDGE)["OUTPUT"]
    mapped = run(
        "interpolateresiduals", POINTS=residuals, REMOVE_TREND=True, CELL_KM=20, MAPPED=TEMP
    )
    assert "ground, source and path together" in mapped.log
    assert "The degrees of" in mapped.log
