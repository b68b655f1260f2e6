"""From intensities to residuals on basins, in one algorithm."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from macroseis.tests import simulate
from macroseis.tests.layers import column, points, raster, rows
from macroseis.tests.recipes import BASINS, BENAVENTE, ORIGIN

pytestmark = pytest.mark.usefixtures("undrawn")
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


def on_soils(seed, step):
    """A simulated earthquake whose sites are each on one of three soils, of which one amplifies."""
    rng = np.random.default_rng(seed)
    made, soil = (
        simulate.felt(rng, 240, noise=0.3),
        rng.choice(["rock", "rock", "clay", "sand"], 240),
    )
    return made, soil, made.intensity + step * (soil == "clay")


@pytest.mark.parametrize("parameter", ["UNIT_FIELD", "POINT_UNIT_FIELD"])
def test_the_units_may_be_a_field_of_the_points(run, parameter):
    made, soil, intensity = on_soils(0, 0.6)
    soil[:20] = ""
    given = points(made.lon, made.lat, intensity=intensity, soil=soil)
    origin = {"EPICENTRE": "-8,39 [EPSG:4326]", "SIZE": 6, "LAW": "bakun_2006", parameter: "soil"}
    found = run("interpolateresiduals", "BASIN_STATS", POINTS=given, **origin, **QUICK)
    units = {row["caption"]: row for row in rows(found["BASIN_STATS"])}
    assert {name: row["n"] for name, row in units.items()} == {
        name: (soil == name).sum() for name in ("clay", "sand")
    }
    assert units["clay"]["contrast"] == pytest.approx(0.6, abs=0.12)
    assert [units[name]["verdict"] for name in ("clay", "sand")] == ["amplifies", "none"]
    assert "Zero is 'rock'" in found.log


def test_a_field_of_measurements_is_no_field_of_units(run):
    made, _, intensity = on_soils(1, 0)
    given = points(made.lon, made.lat, residual=intensity, vs30=np.arange(240.0))
    with pytest.raises(QgsProcessingException, match="names no units"):
        run("interpolateresiduals", POINTS=given, UNIT_FIELD="vs30")


@pytest.mark.parametrize(
    "remove, title, zero, level",
    [(True, "etrended residuals", "the usual report", 0), (False, "from the law", "the law's", 1)],
)
def test_a_study_gives_either_map_and_names_it_and_its_zero(
    run, tmp_path, remove, title, zero, level
):
    made = simulate.felt(np.random.default_rng(0), 60, noise=0.3)
    given = {
        "POINTS": points(made.lon, made.lat, intensity=made.intensity + 1),
        "LAW": "bakun_2006",
    }
    run(
        "study",
        **given,
        EPICENTRE="-8,39 [EPSG:4326]",
        SIZE=6,
        REMOVE_TREND=remove,
        OUTPUT=tmp_path,
    )
    heading = (tmp_path / "figures/residuals.txt").read_text("utf-8").partition(").")[0]
    assert title in heading
    assert f"zero is {zero}" in heading
    surface = raster(tmp_path / "rasters/residual_surface.tif")[0][0]
    assert np.nanmean(surface) == pytest.approx(level, abs=0.15)
