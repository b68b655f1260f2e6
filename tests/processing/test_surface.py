import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsGeometry, QgsProcessingException

from macroseis.core.geometry.contours import bands
from macroseis.core.geometry.grid import Grid
from macroseis.tests import references
from macroseis.tests.layers import (
    NORTHRIDGE,
    box,
    column,
    geometries,
    layer,
    lonlat,
    northridge_points,
    points,
    raster,
    reprojected,
    rows,
)

EVERYTHING = "BANDS", "BASIN_STATS", "REPORT"


@pytest.fixture
def northridge(run, outside):
    found = run("residuals", POINTS=northridge_points(outside), LAW="allen_2012", **NORTHRIDGE)
    return {"POINTS": found["OUTPUT"], "BASINS": outside / "northridge/basins.geojson"}


def scattered(west=0.0, count=150):
    rng = np.random.default_rng(0)
    x, y = rng.random((2, count))
    values = np.sin(5 * x) + (y > 0.5) + rng.normal(0, 0.1, count)
    return points((west + x + 180) % 360 - 180, y, residual=values)


def test_northridge_has_no_basin_effect_and_kriging_wins(run, northridge):
    kriged = run("interpolateresiduals", *EVERYTHING, **northridge)
    weighted = run("interpolateresiduals", METHOD="idw", **northridge)
    (lon, lat), values = lonlat(northridge["POINTS"]), column(northridge["POINTS"], "residual")
    # Predicting each report from every other gives the published 0.680; twins must not count.
    for nearest_km, expected in ((-1, 0.680), (0.02, weighted["CV_RMSE"])):
        km = np.array([references.kilometres(*place, lon, lat) for place in zip(lon, lat)])
        weights = ((km > nearest_km) & ~np.eye(len(km), dtype=bool)) / (km**2 + 1e-8)
        errors = values - weights @ values / weights.sum(axis=1)
        assert np.sqrt(np.mean(errors**2)) == pytest.approx(expected, abs=2e-3)
    assert kriged["CV_RMSE"] == pytest.approx(0.650, abs=0.01)
    stats = rows(kriged["BASIN_STATS"])
    assert (len(stats), sum(row["n"] for row in stats)) == (133, 305)
    assert sum(row["n"] * (row["mean"] or 0) for row in stats) / 305 == pytest.approx(
        -0.164, abs=1e-3
    )
    assert "No basin effect is found" in kriged.html()
    (value, error), _, _ = raster(kriged["SURFACE"])
    assert np.isnan(value[-1, 0])
    assert (np.isnan(value) == np.isnan(error)).all()


@pytest.mark.parametrize("options", [{}, {"CUT_BY_BASINS": True}, {"BASIN_DRIFT": True}])
@pytest.mark.parametrize("west", [0.0, 179.5])
def test_bands_agree_with_the_raster(run, options, west):
    basins = layer("Polygon", [box(west + 0.1, 0.5, west + 0.9, 2)], name=["North"])
    found = run("interpolateresiduals", "BANDS", POINTS=scattered(west), BASINS=basins, **options)
    (value, _), lons, lats = raster(found["SURFACE"])
    pieces = list(zip(geometries(found["BANDS"]), rows(found["BANDS"])))
    assert all(shape.isGeosValid() for shape, _ in pieces)
    assert lons[-1] - lons[0] < 2
    for row, col in np.random.default_rng(0).integers(0, value.shape, (150, 2)):
        place = QgsGeometry.fromWkt(f"POINT({(lons[col] + 180) % 360 - 180} {lats[row]})")
        holding = [band for shape, band in pieces if shape.contains(place)]
        assert len(holding) == np.isfinite(value[row, col])
        assert all(b["low"] - 1e-5 <= value[row, col] <= b["high"] + 1e-5 for b in holding)
    assert ("North" in column(found["BANDS"], "basin")) == ("CUT_BY_BASINS" in options)


@pytest.mark.parametrize("low, high", [(-3.5, -0.5), (0.5, 3.5), (1.2, 1.8), (1.5, 1.5), (0, 3)])
def test_the_outermost_bands_are_right_on_every_gdal(low, high):
    levels, grid = [-3, -2, -1, 1, 2, 3], Grid((0, 0, 1, 1), 4, 50)
    values = np.tile(np.linspace(low, high, 50), (4, 1))
    shares = np.bincount(np.searchsorted(levels, values[0]), minlength=7) / 50
    found = bands(grid, values, levels)
    assert [found[k].area if k in found else 0 for k in range(7)] == pytest.approx(shares, abs=0.03)


def test_overlapping_invalid_and_empty_basins_in_another_crs(run, tmp_path):
    bow_tie = "POLYGON((0 0,0.5 0.5,0.5 0,0 0.5,0 0))"
    shapes = [box(-1, 0.5, 2, 2), box(0.5, 0.4, 2, 2), bow_tie, box(9, 9, 10, 10)]
    basins = reprojected(
        layer("MultiPolygon", shapes, name=["<i>a", "$b$", "_c", None]), "EPSG:3857"
    )
    options = {"BASINS": basins, "BASIN_STATS": tmp_path / "s.gpkg", "CUT_BY_BASINS": True}
    found = run("interpolateresiduals", *EVERYTHING, POINTS=scattered(), **options)
    north, _, tie, empty = rows(found["BASIN_STATS"])
    assert abs(north["contrast"] - 1) < 3 * north["se"]
    assert north["surf_mean"] == pytest.approx(north["mean"], abs=0.25)
    assert tie["n"] > 0
    assert [empty[k] for k in ("n", "mean", "surf_mean", "contrast", "p_value")] == [0, *[None] * 4]
    assert "<i>a" not in found.html()


def test_constant_values_nulls_and_repeats(run):
    given = points(
        [0, 0, 0.1, 0.3, 0.2, 0.4], [0, 0, 0.2, 0.1, 0.4, 0.4], residual=[0.5] * 5 + [None]
    )
    found = run("interpolateresiduals", *EVERYTHING, POINTS=given)
    assert np.nanmin(raster(found["SURFACE"])[0][0]) == pytest.approx(0.5)
    assert "1 with no number" in found.log


def test_extent_and_cell_size_are_honoured_or_refused(run):
    given = {"POINTS": scattered(), "EXTENT": "0,55659.7,0,55660.4 [EPSG:3857]"}
    _, lons, _ = raster(run("interpolateresiduals", CELL_KM=2, **given)["SURFACE"])
    assert (len(lons), lons.mean()) == pytest.approx((28, 0.25), abs=1e-4)
    with pytest.raises(QgsProcessingException, match="Set CELL_KM to"):
        run("interpolateresiduals", CELL_KM=0.001, **given)


def test_the_profile_across_los_angeles_with_a_dem_in_any_crs(run, northridge, outside, tmp_path):
    line = layer("LineString", ["LINESTRING(-118.75 34.45,-117.85 33.7)"])
    dem = str(outside / "northridge/md30_gmted_gmt.grd")
    gdal.Warp(str(tmp_path / "utm.tif"), dem, dstSRS="EPSG:32611", resampleAlg="bilinear")
    first, warped = (
        run("residualprofile", "REPORT", LINE=line, DEM=file, **northridge)
        for file in (dem, tmp_path / "utm.tif")
    )
    found = rows(first["OUTPUT"])
    assert len(found) > 50
    assert max(abs(row["offset_km"]) for row in found) <= 10
    slopes = [np.mean([r["slope_deg"] for r in found if r["in_basin"] == k]) for k in (0, 1)]
    assert slopes[0] > 1.5 * slopes[1]
    heights = [column(x["OUTPUT"], "elev_m") for x in (first, warped)]
    assert np.median(np.abs(np.subtract(*heights))) < 5
    assert "slope" in first.html()
