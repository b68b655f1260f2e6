"""Real files with no option changed: a true map, or a plain word that there is none."""

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QPainter

from macroseis.processing.runner import create
from macroseis.tests.layers import (
    EXAMPLE,
    NORTHRIDGE,
    TEMP,
    box,
    column,
    geometries,
    layer,
    lonlat,
    northridge_points,
    points,
    raster,
    rows,
    table,
)
from macroseis.tests.recipes import ORIGIN, destinations, recipes

MAP = {"REMOVE_TREND": True, "LAND_ONLY": True}


@pytest.fixture
def ahead(run, outside):
    def imported(year):
        file = next(outside.glob(f"ahead-iberia/{year}*/*_dat.xml"))
        found = run("importintensities", "EVENTS", INPUT=file)
        return {"POINTS": found["OUTPUT"], "EVENTS": found["EVENTS"]}

    return imported


@pytest.fixture
def benavente(run):
    return run("importintensities", INPUT=EXAMPLE / "benavente_simulated.csv")["OUTPUT"]


def caption(run, *layers):
    name = run("printlayout", LAYERS=list(layers), DPI=30)["LAYOUT"]
    return QgsProject.instance().layoutManager().layoutByName(name).itemById("notes").text()


def test_benavente_keeps_the_portuguese_law(run, benavente):
    chosen, named = (
        rows(run("locate", POINTS=benavente, LAW=law)["CENTRE"])[0]
        for law in ("auto", "le_goff_2014")
    )
    assert (chosen["law"], chosen["mi"], chosen["lon"]) == (named["law"], named["mi"], named["lon"])
    assert set(column(run("residuals", POINTS=benavente, **ORIGIN)["OUTPUT"], "law")) == {
        named["law"]
    }


@pytest.mark.parametrize("year, magnitude", [("15310126", 6.7), ("1858", 6.8)])
def test_large_portuguese_earthquakes_leave_it_though_its_own_mi_is_in_range(
    run, ahead, year, magnitude
):
    found = run("locate", "REPORT", POINTS=ahead(year)["POINTS"])
    (centre,) = rows(found["CENTRE"])
    assert centre["law"] == "macroseis_iberia_large"
    assert centre["mi_low"] < magnitude < centre["mi_high"]
    assert "not &#x27;le_goff_2014&#x27;" in found.html()


def test_a_named_law_warns_outside_its_region_and_nearer_than_its_data(run):
    far = run("scenario", EPICENTRE="135,35", SIZE=5.5, LAW="le_goff_2014").warnings
    assert [("outside that region" in w, "nearer to the source" in w) for w in far] == [
        (True, False),
        (False, True),
    ]
    assert "XII" in run("scenario", EPICENTRE="-8.8,38.9", SIZE=5.5).warnings[0]


def test_a_magnitude_never_passes_for_i0(run, benavente):
    law = {"POINTS": benavente, "LAW": "lopez_casado_2000_low", "EVENTS_SIZE_FIELD": "magnitude"}
    with pytest.raises(QgsProcessingException, match="is a magnitude"):
        run("residuals", EVENTS=points([-8.8], [38.9], magnitude=[6.0]), **law)
    both = points([-8.8], [38.9], magnitude=[6.0], i0=[10.0])
    assert max(column(run("residuals", EVENTS=both, **law)["OUTPUT"], "i_pred")) > 8
    located = run("locate", POINTS=benavente)["CENTRE"]
    with pytest.raises(QgsProcessingException, match="is a magnitude"):
        run("residuals", **{**law, "EVENTS": located, "EVENTS_SIZE_FIELD": "mi"})
    only = run("residuals", POINTS=benavente, EVENTS=points([-8.8], [38.9], i0=[10.0]))
    assert column(only["OUTPUT"], "law")[0] == "lopez_casado_2000_medium"


def test_the_northridge_contrast_does_not_depend_on_the_law(run, outside):
    given, found = northridge_points(outside), []
    basins = geometries(outside / "northridge/basins.geojson")
    units = layer("MultiPolygon", [g.asWkt() for g in basins], unit=["alluvium"] * len(basins))
    for law in ("le_goff_2014", "bakun_2006", "allen_2012"):
        values = run("residuals", POINTS=given, LAW=law, **NORTHRIDGE)["OUTPUT"]
        options = {"POINTS": values, "BASINS": units, "UNIT_FIELD": "unit", "CELL_KM": 20}
        found += rows(run("interpolateresiduals", "BASIN_STATS", **options)["BASIN_STATS"])
    assert [(row["unit"], row["n"], row["verdict"]) for row in found] == [
        ("alluvium", 305, "none")
    ] * 3
    assert max(r["contrast"] for r in found) - min(r["contrast"] for r in found) < 0.05


def test_1755_under_the_wrong_law_cannot_tell_and_the_figure_says_so(run, ahead, outside, tmp_path):
    given = {**ahead("1755"), "LAW": "le_goff_2014", "OUTPUT": tmp_path / "r.shp"}
    options = {"POINTS": run("residuals", **given)["OUTPUT"], "BANDS": tmp_path / "b.gpkg"}
    basins = outside / "lower-tagus/aluviao.geojson"
    found = run("interpolateresiduals", "REPORT", BASINS=basins, **options, **MAP)
    assert found["VERDICT"] == "cannot_tell"
    for text in (found.html().partition("<h2>")[0], caption(run, found["BANDS"])):
        assert "cannot tell" in text
        assert "an end of the scale" in text


def test_a_minimum_on_the_edge_is_in_the_caption(run, ahead):
    felt = ahead("15310126")["POINTS"]
    found = run("bakunwentworth", POINTS=felt, LAW="le_goff_2014", SEARCH="whole")
    assert "edge of the grid" in caption(run, found["CENTRE"])


def test_lorca_is_coloured_near_its_towns_and_not_at_sea(run, outside):
    import numpy as np

    from macroseis.core.geometry.coast import on_land
    from macroseis.core.geometry.geodesy import distance_km

    felt = run("importintensities", INPUT=outside / "lorca/stationlist.json")["OUTPUT"]
    values = run("residuals", POINTS=felt, EPICENTRE="-1.672,37.699", SIZE=5.1)["OUTPUT"]
    (value, _), lons, lats = raster(run("interpolateresiduals", POINTS=values, **MAP)["SURFACE"])
    row, col = np.isfinite(value).nonzero()
    x, y = lonlat(values)
    assert distance_km(lons[col, None], lats[row, None], x, y).min(axis=1).max() <= 51
    assert on_land(lons[col[::20]], lats[row[::20]]).all()
    towns = value[
        np.abs(lats - y[:, None]).argmin(axis=1), np.abs(lons - x[:, None]).argmin(axis=1)
    ]
    assert np.isfinite(towns).all()


def test_bands_share_the_points_classes_and_keep_to_a_mask(run, benavente):
    values = run("residuals", POINTS=benavente, **ORIGIN)["OUTPUT"]
    mask = layer("Polygon", [box(-9, 38, -8, 39.5)])
    found = run("interpolateresiduals", "BANDS", POINTS=values, MASK=mask, **MAP)["BANDS"]
    edges = {each.lowerValue() for each in values.renderer().ranges()}
    assert set(column(found, "low")) <= edges
    assert {row["differs"] for row in rows(found) if row["mid"] == 0} == {0}
    assert 1 in column(found, "differs")
    assert found.extent().xMaximum() < -7.9


def test_a_raster_covariate_gets_degrees_per_unit(run, benavente):
    values = run("residuals", POINTS=benavente, **ORIGIN)["OUTPUT"]
    ramp = run("scenario", "SURFACE", EPICENTRE="-7.8,39.8", SIZE=7, LAW="allen_2012")["SURFACE"]
    (band,), lons, lats = raster(ramp)
    x, y = lonlat(values)
    at = band[abs(lats - y[:, None]).argmin(axis=1), abs(lons - x[:, None]).argmin(axis=1)]
    planted = points(x, y, residual=3 * at + column(values, "residual"))
    found = run("interpolateresiduals", "REPORT", POINTS=planted, COVARIATE=ramp, CELL_KM=10)
    assert abs(found["COVARIATE_EFFECT"] - 3) < 3 * found["COVARIATE_SE"] < 1.5
    assert "degrees per 1 unit" in found.html()


def test_units_that_cover_every_point_are_compared_with_the_fullest(run, benavente):
    values = run("residuals", POINTS=benavente, **ORIGIN)["OUTPUT"]
    tiles = [box(-11, 36, -8.5, 38.7), box(-11, 38.7, -8.5, 42), box(-8.5, 36, -5, 42)]
    given = {"BASINS": layer("Polygon", tiles, age=["a", "a", "b"]), "UNIT_FIELD": "age"}
    found = run("interpolateresiduals", "BASIN_STATS", POINTS=values, CELL_KM=10, **given)
    (unit,) = rows(found["BASIN_STATS"])
    assert (unit["age"], unit["se"] > 0) == ("b", True)
    assert "'a'" in found.warnings[0]


def test_a_new_result_loads_on_top_and_hides_nothing_of_the_users(run, benavente):
    import processing

    geology = QgsVectorLayer(str(EXAMPLE / "basins_schematic.geojson"), "Geology")
    QgsProject.instance().addMapLayer(geology)
    origin = {"POINTS": benavente, **ORIGIN, "OUTPUT": TEMP}
    values = processing.runAndLoadResults("macroseis:residuals", origin)["OUTPUT"]
    outputs = dict.fromkeys(("SURFACE", "BANDS", "BASIN_STATS", "MAPPED"), TEMP)
    given = {"POINTS": values, "BASINS": geology, "CELL_KM": 10}
    processing.runAndLoadResults("macroseis:interpolateresiduals", {**given, **outputs})
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    assert [(n.layer().metadata().title() or n.name(), n.isVisible()) for n in nodes] == [
        ("Residuals as mapped", True),
        ("Basins", True),
        ("Residual bands", True),
        ("Residual surface", False),
        ("Residuals", False),
        ("Geology", True),
    ]
    assert nodes[2].layer().blendMode() == QPainter.CompositionMode.CompositionMode_SourceOver


def test_a_missing_origin_is_asked_for(run, benavente):
    with pytest.raises(QgsProcessingException, match="origin is needed"):
        run("residuals", POINTS=benavente)


def test_print_layout_skips_what_it_cannot_draw(run, benavente, tmp_path):
    broken = QgsVectorLayer(str(tmp_path / "gone.gpkg"), "Gone")
    layers = [table(a=[1]), broken, QgsVectorLayer("Point", "Empty", "memory")]
    QgsProject.instance().addMapLayers(layers)
    chosen = [*(layer.id() for layer in layers), "a layer that has been removed", benavente]
    found = run("printlayout", LAYERS=chosen, OUTPUT=tmp_path / "map.png", DPI=40)
    assert (tmp_path / "map.png").stat().st_size > 1000
    assert "Empty" in found.log


def test_the_basins_model_takes_the_files_own_origin(run, tmp_path):
    given = recipes(tmp_path)[1]["File to basins and profile"]
    lines = (EXAMPLE / "benavente_simulated.csv").read_text().splitlines()
    rows_ = [line for line in lines if not line.startswith("#")]
    felt = tmp_path / "with_origin.csv"
    felt.write_text(
        "\n".join([f"{rows_[0]},ev_lon,ev_lat,mag", *(f"{row},-8.8,38.9,6" for row in rows_[1:])])
    )
    model, found = create("File to basins and profile"), []
    for name, values in (("typed", given), ("own", {**given, "INPUT": str(felt)})):
        if name == "own":
            del values["EPICENTRE"], values["SIZE"]
        (tmp_path / name).mkdir()
        results = run(model.name(), **values, **destinations(model, tmp_path / name))
        found.append(column(results["residuals:Residuals"], "residual"))
    assert found[1] == pytest.approx(found[0])
