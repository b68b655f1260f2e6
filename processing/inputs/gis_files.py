"""KML, shapefiles, GeoPackages and whatever else GDAL reads, as rows of text."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.base.errors import InputError
from ...core.readers.names import axis_of, candidates, whose
from ...core.readers.outlines import refuse_isoseismals
from ...core.readers.records import MAX_ROWS, Row
from ..layers.coordinates import Reprojection

# These name other files or servers, which a file from a stranger must not make us open.
_INDIRECT = ("OGR_VRT", "VRT", "WFS", "OAPIF", "CSW", "NGW", "HTTP", "OGCAPI", "GDALG", "GPSBabel")
_KML_FIELDS = ("tessellate", "extrude", "visibility", "altitudeMode", "drawOrder", "icon")


def open_store(path: Path) -> Any:
    drivers = (gdal.GetDriver(k) for k in range(gdal.GetDriverCount()))
    allowed = [d.ShortName for d in drivers if d.ShortName not in _INDIRECT]
    gdal.SetThreadLocalConfigOption("GML_DOWNLOAD_WFS_SCHEMA", "NO")
    try:
        with suppress(RuntimeError):
            return gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed, ["WRITE_GFS=NO"])
    finally:
        gdal.SetThreadLocalConfigOption("GML_DOWNLOAD_WFS_SCHEMA", None)
    return None


def read_layers(
    path: Path, context: QgsCoordinateTransformContext, as_stored: bool = False
) -> dict[str, list[Row]] | None:
    """Each layer with a header, in WGS84 unless ``as_stored``; None if GDAL cannot read the file.

    The folders of a KML file, which have the same fields, are one layer.
    """
    store = open_store(path)
    if store is None:
        return None
    layers = [store.GetLayer(k) for k in range(store.GetLayerCount())]
    layers = [layer for layer in layers if layer.GetName() != "layer_styles"]
    if sum(max(layer.GetFeatureCount(), 0) for layer in layers) > MAX_ROWS:
        raise InputError.saying(
            "It is over the limit of {max_rows:,} rows.", remedy="Split it.", max_rows=MAX_ROWS
        )
    found: dict[str, list[Row]] = {}
    is_kml = "KML" in store.GetDriver().ShortName
    has_points = len(layers) > 1 and any(map(_has_points, layers))
    for layer in layers:
        rows = list(_rows(layer, context, as_stored, is_kml, alone=not has_points))
        alike = next((own for own in found.values() if is_kml and own[0] == rows[0]), None)
        if alike:
            alike += [(len(alike) + k, cells) for k, (_, cells) in enumerate(rows[1:])]
        elif rows[1:]:
            found[layer.GetName()] = rows
    return found


def _has_points(layer: Any) -> bool:
    first = layer.GetNextFeature()
    layer.ResetReading()
    return first is not None and (
        first.GetGeometryRef() is None or first.GetGeometryRef().GetDimension() == 0
    )


def _is_own_position(name: str) -> bool:
    axis = axis_of(name)
    return (
        whose(axis[1]) in ("plain", "site")
        if axis
        else any(candidates([name], role) for role in ("lon", "lat"))
    )


def _rows(layer: Any, context: Any, as_stored: bool, is_kml: bool, alone: bool) -> Iterator[Row]:
    definition = layer.GetLayerDefn()
    names = [definition.GetFieldDefn(k).GetName() for k in range(definition.GetFieldCount())]
    spatial = layer.GetGeomType() != ogr.wkbNone
    # The geometry is the position, whatever the fields repeat.
    kept = [
        k
        for k, name in enumerate(names)
        if not (spatial and _is_own_position(name)) and not (is_kml and name in _KML_FIELDS)
    ]
    yield 0, ["lon", "lat"] * spatial + [names[k] for k in kept]
    cells, places, boxes, dimensions = [], [], [], set()
    for feature in layer:
        cells.append([feature.GetFieldAsString(k) for k in kept])
        shape = feature.GetGeometryRef()
        middle = None if shape is None or shape.IsEmpty() else shape.Centroid()
        places.append((np.nan, np.nan) if middle is None else middle.GetPoint_2D(0))
        if middle is not None:
            dimensions.add(shape.GetDimension())
            if shape.GetDimension():
                west, east, south, north = shape.GetEnvelope()
                boxes.append((west, south, east, north))
    if dimensions in ({1}, {2}) and alone:
        refuse_isoseismals(boxes, dimensions == {1})
    x, y = np.reshape(places, (-1, 2)).T
    if spatial and not as_stored and (system := layer.GetSpatialRef()) is not None:
        crs = QgsCoordinateReferenceSystem.fromWkt(system.ExportToWkt())
        x, y = Reprojection(crs, context).lonlat(x, y)
    for number, (lon, lat, rest) in enumerate(zip(x.tolist(), y.tolist(), cells), 1):
        yield number, [repr(lon), repr(lat)] * spatial + rest
