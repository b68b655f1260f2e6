"""A raster of classes, such as a geological map, as polygons."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from ...core.base.errors import InputError
from ...core.geometry.polygons import Geometry, parts, repair
from ..job import Job
from .coordinates import Reprojection

_RASTERS = (".tif", ".tiff", ".asc", ".img", ".vrt", ".grd", ".nc")
_MOST_CELLS, _MOST_CLASSES, _MARGIN = 16_000_000, 1000, 0.1


def is_raster_file(value: Any) -> bool:
    return isinstance(value, str) and value.lower().endswith(_RASTERS) and Path(value).is_file()


def _window(layer: Any, x: np.ndarray, y: np.ndarray) -> Any:
    """The part of a raster around some points, coarser if it is very large."""
    box = layer.extent()
    margin = _MARGIN * max(np.nanmax(x) - np.nanmin(x), np.nanmax(y) - np.nanmin(y))
    west = max(np.nanmin(x) - margin, box.xMinimum())
    east = min(np.nanmax(x) + margin, box.xMaximum())
    south = max(np.nanmin(y) - margin, box.yMinimum())
    north = min(np.nanmax(y) + margin, box.yMaximum())
    cols = (east - west) / layer.rasterUnitsPerPixelX()
    rows = (north - south) / layer.rasterUnitsPerPixelY()
    if not (cols >= 1 and rows >= 1):
        raise InputError.saying(
            "The raster of units, '{name}', does not meet the points.",
            remedy="Check its extent and its CRS.",
            name=layer.name(),
        )
    share = 100 * min(np.sqrt(_MOST_CELLS / cols / rows), 1)
    options = {"projWin": [west, north, east, south], "widthPct": share, "heightPct": share}
    return gdal.Translate(
        "", layer.source(), format="MEM", bandList=[1], outputType=gdal.GDT_Float64, **options
    )


def _traced(dataset: Any, job: Job) -> dict[int, Geometry]:
    """The cells of each whole number in a dataset's first band, in its own coordinates."""
    from shapely import wkb
    from shapely.geometry import MultiPolygon

    is_renamed = int(gdal.VersionInfo()) >= 3_110_000
    store = ogr.GetDriverByName("MEM" if is_renamed else "Memory").CreateDataSource("")
    layer = store.CreateLayer("classes")
    layer.CreateField(ogr.FieldDefn("code", ogr.OFTInteger))
    gdal.Polygonize(dataset.GetRasterBand(1), None, layer, 0)
    pieces: dict[int, list[Geometry]] = {}
    for feature in layer:
        job.cancel_check()
        shape = wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb()))
        pieces.setdefault(feature["code"], []).extend(parts(shape))
    return {code: MultiPolygon(own) for code, own in sorted(pieces.items())}


def class_polygons(
    layer: Any, names: Mapping[int, str], lon: np.ndarray, lat: np.ndarray, job: Job
) -> dict[str, Geometry]:
    """The ground of each name around some points, in degrees. A number names an unnamed class."""
    transform = Reprojection(layer.crs(), job.context.transformContext())
    dataset = _window(layer, *transform.xy(lon, lat))
    band = dataset.GetRasterBand(1)
    values = np.frombuffer(band.ReadRaster()).copy()
    values[values == band.GetNoDataValue()] = np.nan
    classes = np.unique(values[np.isfinite(values)])
    if not 0 < len(classes) <= _MOST_CLASSES or (classes % 1).any():
        raise InputError.saying(
            "The raster '{name}' does not hold classes as whole numbers.",
            remedy="If it is a quantity, give it in {COVARIATE}.",
            name=layer.name(),
        )
    titles, code = np.unique(
        [names.get(int(k)) or str(int(k)) for k in classes], return_inverse=True
    )
    pooled = np.where(
        np.isfinite(values), np.append(code + 1, 0)[np.searchsorted(classes, values)], 0
    )
    band.WriteRaster(0, 0, band.XSize, band.YSize, pooled.astype(float).tobytes())

    found = {}
    for number, shape in _traced(dataset, job).items():
        job.cancel_check()
        if number:
            geometry = QgsGeometry()
            geometry.fromWkb(shape.wkb)
            found[str(titles[number - 1])] = repair(transform.shape(geometry))
    return found
