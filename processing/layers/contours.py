"""Contour lines and filled bands of a grid, by GDAL, as shapely geometries in degrees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...core.base.errors import CancelledError
from ...core.base.progress import Progress, silent
from ...core.geometry.grid import Grid
from ...core.geometry.polygons import Geometry, parts, repair
from ...core.location.regions import Regions
from .rasters import in_memory


def _scratch() -> Any:
    """A store of layers in memory, whose driver GDAL 3.11 renamed."""
    is_renamed = int(gdal.VersionInfo()) >= 3_110_000
    return ogr.GetDriverByName("MEM" if is_renamed else "Memory").CreateDataSource("")


def _generate(
    grid: Grid, values: np.ndarray, levels: Sequence[float], filled: bool, progress: Progress
) -> Iterator[tuple[float, Geometry]]:
    from shapely import wkb

    def report(fraction: float, *_: Any) -> int:
        try:
            progress(fraction)
        except CancelledError:
            return 0
        return 1

    raster = in_memory(grid, [values], np.float64)
    store = _scratch()
    layer = store.CreateLayer("contours")
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    options = [f"FIXED_LEVELS={','.join(repr(float(level)) for level in levels)}"]
    # A band goes by its upper level: GDAL 3.6 gives the first one a wrong lower level.
    options += ["POLYGONIZE=YES", "ELEV_FIELD_MAX=0"] if filled else ["ELEV_FIELD=0"]
    try:
        gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, options=options, callback=report)
    finally:
        progress(1)  # raises again if that was cancelled
    for feature in layer:
        geometry = feature.GetGeometryRef()
        if geometry is not None and not geometry.IsEmpty():
            yield feature["level"], wkb.loads(bytes(geometry.ExportToWkb()))


def contour_lines(
    grid: Grid, values: np.ndarray, levels: Sequence[float], progress: Progress = silent
) -> list[tuple[float, Geometry]]:
    """Each level that the values cross, with its lines."""
    from shapely.geometry import MultiLineString

    found: dict[float, list[Geometry]] = {}
    for level, line in _generate(grid, values, levels, False, progress) if levels else ():
        found.setdefault(level, []).extend(parts(line, "LineString"))
    return [(level, MultiLineString(found[level])) for level in sorted(found)]


def bands(
    grid: Grid, values: np.ndarray, levels: Sequence[float], progress: Progress = silent
) -> dict[int, Geometry]:
    """Valid polygons by band: band k lies between ``levels[k - 1]`` and ``levels[k]``."""
    # GDAL's versions differ on the outermost bands, unless the levels bracket the data.
    low, high = float(values.min()), float(values.max())
    inner = [level for level in levels if low < level < high]
    found = {}
    for top, shape in _generate(grid, values, [low - 1, *inner, high + 1], True, progress):
        progress(1)
        found[int(np.searchsorted(levels, min(top, high)))] = (
            shape if shape.is_valid else repair(shape)
        )
    return found


def at_most(grid: Grid, values: np.ndarray, level: float, progress: Progress = silent) -> Geometry:
    """The ground where the values do not exceed a level."""
    return bands(grid, values, [level], progress).get(0, repair(None))


def traced(dataset: Any, progress: Progress = silent) -> dict[int, Geometry]:
    """The cells of each whole number in a GDAL dataset's first band, in its own coordinates."""
    from shapely import wkb
    from shapely.geometry import MultiPolygon

    store = _scratch()
    layer = store.CreateLayer("classes")
    layer.CreateField(ogr.FieldDefn("code", ogr.OFTInteger))
    gdal.Polygonize(dataset.GetRasterBand(1), None, layer, 0)
    pieces: dict[int, list[Geometry]] = {}
    for feature in layer:
        progress(0)
        shape = wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb()))
        pieces.setdefault(feature["code"], []).extend(parts(shape))
    return {code: MultiPolygon(own) for code, own in sorted(pieces.items())}


def region_shapes(regions: Regions) -> dict[int, Geometry]:
    """The confidence regions by level, the largest first so that it is drawn underneath."""
    grid, surface = regions.grid, regions.surface
    rows, cols = grid.around(surface <= max(regions.thresholds.values()), 2)
    window = grid.window(rows, cols), surface[rows, cols]
    return {k: at_most(*window, regions.thresholds[k]) for k in sorted(regions.thresholds)[::-1]}
