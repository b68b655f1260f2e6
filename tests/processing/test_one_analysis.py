"""A study, the algorithms and Python give the same tables."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from shapely import wkb

from macroseis.core import Reports, analyse
from macroseis.core.analysis.register import TABLES
from macroseis.core.analysis.table import Raster
from macroseis.core.geometry.grid import Grid
from macroseis.processing.layers.rasters import write_raster
from macroseis.tests.layers import EXAMPLE, column, raster
from macroseis.tests.recipes import BASINS, BENAVENTE

pytestmark = pytest.mark.usefixtures("undrawn")


def assert_same(folder, analysis):
    package = ogr.Open(str(folder / "study.gpkg"))
    for name in analysis.names():
        if TABLES[name].is_raster:
            ours = np.float32(list(analysis.raster(name).bands.values()))
            np.testing.assert_allclose(raster(folder / f"rasters/{name}.tif")[0], ours, atol=1e-6)
            continue
        table, stored = analysis.table(name), list(package.GetLayerByName(name))
        for shape, row in zip(table.pop("geometry", ()), stored):
            theirs = row.GetGeometryRef() and wkb.loads(bytes(row.GetGeometryRef().ExportToWkb()))
            assert (shape is None) == (theirs is None)
            if shape is not None:
                assert (*shape.bounds, shape.area) == pytest.approx((*theirs.bounds, theirs.area))
        for field, values in table.items():
            values = [None if value != value else value for value in values]
            assert values == pytest.approx([row[field] for row in stored], abs=1e-9), (name, field)


def test_python_gives_a_study_of_one_earthquake(run, tmp_path):
    run("study", INPUT=BENAVENTE, BASINS=BASINS, OUTPUT=tmp_path)
    assert_same(tmp_path, analyse(BENAVENTE, basins=BASINS))


def test_python_gives_a_study_of_radii(run, tmp_path):
    run("study", INPUT=EXAMPLE / "isoseismal_radii.csv", OUTPUT=tmp_path)
    assert_same(tmp_path, analyse(EXAMPLE / "isoseismal_radii.csv"))


@pytest.mark.parametrize("source", ["dyfi/cdi_zip.txt", "ahead-iberia"])
def test_python_gives_a_study_of_questionnaires_and_of_a_catalogue(run, outside, tmp_path, source):
    given = outside / source
    run("study", **{"FOLDER" if given.is_dir() else "INPUT": given}, OUTPUT=tmp_path)
    assert_same(tmp_path, analyse(Reports.read(given)))


def test_the_algorithms_give_what_a_study_does(run, tmp_path):
    dem, grid = str(tmp_path / "heights.tif"), Grid((-11.0, 36.0, -5.0, 43.0), 70, 60)
    hills = 900 * np.sin(5 * grid.lons) * np.cos(4 * grid.lats[:, None])
    write_raster(Path(dem), Raster(grid, {"height": hills}), {})
    found = run("study", INPUT=BENAVENTE, DEM=dem, OUTPUT=tmp_path / "study")
    felt = run("importintensities", INPUT=BENAVENTE)["OUTPUT"]
    residuals = run("residuals", POINTS=felt, COMPLETE_ORIGINS=True)["OUTPUT"]
    mapped = {"POINTS": residuals, "REMOVE_TREND": True, "LAND_ONLY": True}
    slope = {"COVARIATE": dem, "COVARIATE_AS": "slope"}
    for table, field, layer in (
        ("residuals", "residual", residuals),
        ("radii", "r_6", run("intensitymap", "RADII", POINTS=felt)["RADII"]),
        ("tendency", "r_6", run("tendencyfrompoints", POINTS=felt)["OUTPUT"]),
        (
            "residuals_with_slope",
            "mapped",
            run("interpolateresiduals", "MAPPED", **mapped, **slope)["MAPPED"],
        ),
    ):
        stored = column(f"{found['OUTPUT']}/study.gpkg|layername={table}", field)
        assert column(layer, field) == pytest.approx(stored, abs=1e-9), table
