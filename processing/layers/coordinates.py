"""To and from WGS84 longitude and latitude, with QGIS's transforms: pyproj's crash in a thread."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsLineString,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ...core.base.errors import InputError
from ...core.base.messages import say
from ...core.geometry.geodesy import wrap
from ...core.geometry.polygons import Geometry, parts, split_at_180

_DENSE_METRES = 2000.0


def forget_systems() -> None:
    """Empty QGIS's caches of CRSs and transforms.

    When a thread ends, QGIS strips the definition from each cached CRS that the thread had made.
    Its copies are stripped with it, and stay "valid": they move no point, and a file that is
    written in one has no CRS. One that has left the cache is safe.
    """
    QgsCoordinateTransform.invalidateCache()
    QgsCoordinateReferenceSystem.invalidateCache()


def whole(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The same CRS, made again if it was stripped at the end of someone else's thread."""
    if not crs.isValid() or crs.toWkt():
        return crs
    forget_systems()
    return QgsCoordinateReferenceSystem(crs.authid() or f"PROJ:{crs.toProj()}")


def wgs84() -> QgsCoordinateReferenceSystem:
    return whole(QgsCoordinateReferenceSystem("EPSG:4326"))


def transform_between(
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
) -> QgsCoordinateTransform:
    transform = QgsCoordinateTransform(whole(source), whole(target), context)
    if not transform.isValid():
        names = [crs.authid() or say("a custom CRS") for crs in (source, target)]
        raise InputError.saying(
            "QGIS cannot transform between {source} and {target}.",
            remedy="Give the layer a CRS on Earth.",
            source=names[0],
            target=names[1],
        )
    return transform


class Reprojection:
    """Between a CRS and WGS84. Without a CRS, coordinates are taken to be degrees already."""

    def __init__(
        self, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> None:
        self.crs = whole(crs) if crs.isValid() else wgs84()
        self._context = context

    @cached_property
    def _to(self) -> QgsCoordinateTransform:
        return transform_between(self.crs, wgs84(), self._context)

    @cached_property
    def _from(self) -> QgsCoordinateTransform:
        return transform_between(wgs84(), self.crs, self._context)

    def lonlat(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """NaN for a place that is not on the Earth."""
        lon, lat = _transformed(self._to, x, y)
        good = (np.abs(lon) <= 360) & (np.abs(lat) <= 90)
        return wrap(np.where(good, lon, np.nan)), np.where(good, lat, np.nan)

    def xy(self, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return _transformed(self._from, wrap(lon), lat)

    def shape(self, geometry: QgsGeometry) -> Geometry | None:
        """A shapely geometry in degrees; None where it is empty or not on the Earth."""
        from shapely import wkb
        from shapely.errors import ShapelyError

        if geometry.isEmpty():
            return None
        flat = QgsGeometry(geometry.constGet().segmentize())
        flat.get().dropZValue()
        flat.get().dropMValue()
        if not self.crs.isGeographic():
            # A straight edge on the user's map is a curve in longitude and latitude.
            metres = QgsUnitTypes.DistanceUnit.DistanceMeters
            step = _DENSE_METRES * QgsUnitTypes.fromUnitToUnitFactor(metres, self.crs.mapUnits())
            flat = flat.densifyByDistance(max(step, flat.length() / 1e5))
        try:
            flat.transform(self._to)
            shape = wkb.loads(bytes(flat.asWkb()))
        except (QgsCsException, ShapelyError):
            return None
        west, south, east, north = shape.bounds
        return shape if max(-west, east) <= 360 and max(-south, north) <= 90.001 else None


def _transformed(transform: Any, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    if transform.isShortCircuited() or not len(x):
        return x, y
    known = np.isfinite(x) & np.isfinite(y)
    if not known.all():
        xy = np.full((2, len(x)), np.nan)
        xy[:, known] = _transformed(transform, x[known], y[known])
        return xy[0], xy[1]
    line = QgsLineString(x.tolist(), y.tolist())
    try:
        line.transform(transform)
    except QgsCsException:
        if len(x) == 1:
            return np.array([math.nan]), np.array([math.nan])
        half = len(x) // 2  # one bad point fails them all, so close in on it
        halves = (_transformed(transform, x[s], y[s]) for s in (slice(half), slice(half, None)))
        new_x, new_y = map(np.concatenate, zip(*halves))
        return new_x, new_y
    xy = np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2)
    xy = np.where(np.isfinite(xy), xy, np.nan)
    return xy[:, 0], xy[:, 1]


def to_qgis(shape: Geometry, wkb_type: Any) -> QgsGeometry:
    """A multipolygon or multiline for a WGS84 layer, cut where it crosses 180°."""
    from shapely.geometry import MultiLineString, MultiPolygon

    if wkb_type == QgsWkbTypes.Type.MultiPolygonZ:  # a rupture, which may have no area
        rings = (np.array(polygon.exterior.coords).tolist() for polygon in parts(shape))
        texts = (", ".join(" ".join(map(repr, corner)) for corner in ring) for ring in rings)
        return QgsGeometry.fromWkt(f"MultiPolygonZ({', '.join(f'(({t}))' for t in texts)})")
    if wkb_type == QgsWkbTypes.Type.MultiPolygon:
        cut = MultiPolygon(split_at_180(shape, "Polygon"))
    else:
        cut = MultiLineString(split_at_180(shape, "LineString"))
    geometry = QgsGeometry()
    if not cut.is_empty:
        geometry.fromWkb(cut.wkb)
    return geometry
