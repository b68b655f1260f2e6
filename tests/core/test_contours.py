"""Our contours against circles, and against GDAL's where that is installed."""

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter
from shapely import wkb
from shapely.geometry import MultiLineString, box
from shapely.ops import unary_union

from macroseis.core.geometry.contours import at_most, bands, contour_lines, territories
from macroseis.core.geometry.grid import Grid

GRID = Grid((-3.0, 38.0, 1.0, 41.0), 60, 80)


def rough(seed):
    """With saddles, holes, and islands in those."""
    return gaussian_filter(np.random.default_rng(seed).normal(size=GRID.shape), 1.2) * 4


def test_a_cone_has_circles_and_rings():
    distance = np.hypot(GRID.lons + 1, GRID.lats[:, None] - 39.5)
    assert at_most(GRID, distance, 1).area == pytest.approx(np.pi, rel=1e-3)
    assert bands(GRID, distance, [0.5, 1])[1].area == pytest.approx(0.75 * np.pi, rel=2e-3)
    assert at_most(GRID, distance, -1).is_empty
    assert at_most(GRID, distance, 9).equals(box(*GRID.bounds))


@pytest.mark.parametrize("seed", range(5))
def test_bands_tile_the_grid_and_hold_their_own_cells(seed):
    from macroseis.core.geometry.polygons import cells_inside

    values, levels = rough(seed), [-1.0, -0.3, 0.0, 0.8]
    found = bands(GRID, values, levels)
    assert all(band.is_valid for band in found.values())
    assert sum(band.area for band in found.values()) == pytest.approx(12, abs=1e-9)
    for k, band in found.items():
        own = np.flatnonzero(np.searchsorted(levels, values) == k)
        assert sorted(cells_inside(band, GRID)) == own.tolist()


@pytest.mark.parametrize("seed", range(3))
def test_lines_are_those_of_gdal(seed):
    gdal, ogr = pytest.importorskip("osgeo.gdal"), pytest.importorskip("osgeo.ogr")
    raster = gdal.GetDriverByName("MEM").Create("", GRID.cols, GRID.rows, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((-3, GRID.dlon, 0, 41, 0, -GRID.dlat))
    raster.WriteRaster(0, 0, GRID.cols, GRID.rows, rough(seed).tobytes())
    store = ogr.GetDriverByName("GPKG").CreateDataSource(f"/vsimem/contours{seed}.gpkg")
    layer = store.CreateLayer("contours")
    gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, options=["FIXED_LEVELS=0.25"])
    theirs = [wkb.loads(bytes(row.GetGeometryRef().ExportToWkb())) for row in layer]
    ((_, ours),) = contour_lines(GRID, rough(seed), [0.25, 99])
    assert len(ours.geoms) == len(theirs)
    assert ours.hausdorff_distance(MultiLineString(theirs)) < 1e-6


def test_territories_are_their_cells():
    codes = np.searchsorted([-0.5, 0.5], rough(0))
    found = territories(GRID, codes)
    for code, ground in found.items():
        assert ground.is_valid
        assert ground.area == pytest.approx((codes == code).sum() * GRID.dlon * GRID.dlat)
    assert unary_union(list(found.values())).area == pytest.approx(12)
