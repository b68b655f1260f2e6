"""From intensities to residuals on basins, in one algorithm."""

from pathlib import Path

import numpy as np
import pytest

from macroseis.tests import simulate
from macroseis.tests.layers import column, points, raster, rows
from macroseis.tests.recipes import BASINS, BENAVENTE, ORIGIN

QUICK = {"CELL_KM": 10, "REMOVE_TREND": True}


@pytest.fixture
def felt(run):
    return run("importintensities", INPUT=BENAVENTE)["OUTPUT"]


@pytest.mark.parametrize("field", [{}, {"VALUE_FIELD": "intensity"}, {"VALUE_FIELD": None}])
def test_intensities_give_what_their_residuals_give(run, felt, field):
    residuals = run("residuals", POINTS=felt, **ORIGIN)["OUTPUT"]
    two, one = (
        run("interpolateresiduals", "BASIN_STATS", "MAPPED", BASINS=BASINS, **QUICK, **given)
        for given in ({"POINTS": residuals}, {"POINTS": felt, **ORIGIN, **field})
    )
    np.testing.assert_allclose(raster(one["SURFACE"])[0], raster(two["SURFACE"])[0], atol=1e-6)
    assert rows(one["BASIN_STATS"]) == rows(two["BASIN_STATS"])
    assert column(one["MAPPED"], "residual") == column(residuals, "residual")


def test_with_no_origin_it_locates_one_and_draws_no_bulls_eye(run):
    made = simulate.felt(np.random.default_rng(0), 150, noise=0.3)
    given = points(made.lon, made.lat, intensity=made.intensity)
    found = run("interpolateresiduals", POINTS=given, LAW="bakun_2006", CELL_KM=10)
    assert "located it" in found.log
    assert np.nanmax(np.abs(raster(found["SURFACE"])[0][0])) < 0.4


def test_the_files_own_origin_is_used(run, tmp_path):
    lines = [line for line in Path(BENAVENTE).read_text().splitlines() if not line.startswith("#")]
    file = tmp_path / "felt.csv"
    file.write_text(
        "\n".join([f"{lines[0]},ev_lon,ev_lat,mag", *(f"{x},-8.7,39,5.5" for x in lines[1:])])
    )
    made = run("importintensities", "EVENTS", INPUT=file)
    found = run("interpolateresiduals", "MAPPED", POINTS=made["OUTPUT"], **QUICK)
    expected = run("residuals", POINTS=made["OUTPUT"], EVENTS=made["EVENTS"])["OUTPUT"]
    assert column(found["MAPPED"], "residual") == column(expected, "residual")


def test_an_origin_beside_residuals_is_said_to_do_nothing(run, felt):
    residuals = run("residuals", POINTS=felt, **ORIGIN)["OUTPUT"]
    assert (
        "residuals already" in run("interpolateresiduals", POINTS=residuals, **ORIGIN, **QUICK).log
    )
