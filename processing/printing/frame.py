"""What a printed map shows: its projection, its extent, and the coast under it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ...core.geodesy import earth_centred, wrap
from ...core.grid import Bounds, bounds_of, size_km
from ...core.messages import say
from ..layers.coordinates import Reprojection
from ..layers.metadata import origin

_SURFACES = {
    "BANDS",
    "SURFACE",
    "MI_CONTOURS",
    "RMS_CONTOURS",
    "GRID",
    "ISOSEISMALS",
    "ZONES",
    "REGIONS",
}
_EPICENTRES = {
    "CENTRE",
    "EVENTS",
    "ORIGINS",
    "RADII",
    "RUPTURES",
    "BOX",
    "classifytendency",
    "tendencyfrompoints",
    "importevents",
}
_LEAST_KM, _FEW_BASINS, _FEW_REPORTS = 60.0, 12, 30


def is_epicentre(layer: Any) -> bool:
    return bool(set(origin(layer)) & _EPICENTRES) or origin(layer) == ("isoseismalradii", "OUTPUT")


def reports_among(layers: Sequence[Any]) -> Any:
    """The first layer of points that are not epicentres; None if there is none."""
    vectors = (x for x in layers if isinstance(x, QgsVectorLayer) and not is_epicentre(x))
    return next(
        (x for x in vectors if x.geometryType() == QgsWkbTypes.GeometryType.PointGeometry), None
    )


def positions(
    layer: Any, context: QgsCoordinateTransformContext, features: Any = None
) -> np.ndarray:
    """The longitude and latitude of each feature's middle; NaN where it has no geometry."""
    features = features or layer.getFeatures(QgsFeatureRequest().setNoAttributes())
    middles = (f.geometry().boundingBox().center() if f.hasGeometry() else None for f in features)
    x, y = np.reshape(
        [(p.x(), p.y()) if p is not None else (np.nan,) * 2 for p in middles], (-1, 2)
    ).T
    return np.array(Reprojection(layer.crs(), context).lonlat(x, y))


def inside(bounds: Bounds, lon: np.ndarray, lat: np.ndarray, inset: float = 0.0) -> np.ndarray:
    """Whether each place is in a box, and not within a share of its size from the edge."""
    west, south, east, north = bounds
    shares = (lon - west) % 360 / (east - west), (lat - south) / (north - south)
    return (np.abs(np.array(shares) - 0.5) <= 0.5 - inset).all(axis=0)


def bulk(places: np.ndarray, share: float) -> np.ndarray:
    """The places that are not much farther from their middle than a share of them are."""
    places = places[:, np.isfinite(places[0])]
    if places.shape[1] < 10:
        return places
    xyz = earth_centred(*places)
    km = np.linalg.norm(xyz - np.median(xyz, axis=0), axis=1)
    return places[:, km <= 1.3 * np.quantile(km, share)]


def _telling(reports: Any, context: QgsCoordinateTransformContext) -> np.ndarray:
    """The places above degree II, if they are enough: false reports of II come from anywhere."""
    if "intensity" in reports.fields().names():
        request = QgsFeatureRequest().setFilterExpression('"intensity" >= 2.5')
        places = positions(reports, context, reports.getFeatures(request))
        if places.shape[1] >= max(_FEW_REPORTS, reports.featureCount() / 4):
            return places
    return positions(reports, context)


def _corners(layer: Any, context: QgsCoordinateTransformContext, where: str = "true") -> np.ndarray:
    """Longitudes and latitudes that span a layer: its extent would span the world across 180°."""
    boxes = [layer.extent()]
    if isinstance(layer, QgsVectorLayer):
        features = layer.getFeatures(QgsFeatureRequest().setFilterExpression(where))
        boxes = [part.boundingBox() for f in features for part in f.geometry().constParts()]
    x = [value for box in boxes for value in (box.xMinimum(), box.xMaximum())]
    y = [value for box in boxes for value in (box.yMinimum(), box.yMaximum())]
    return np.array(Reprojection(layer.crs(), context).lonlat(np.array(x), np.array(y)))


def _subject(
    layers: Sequence[Any], context: QgsCoordinateTransformContext
) -> tuple[np.ndarray, float]:
    """The places that the map is about, and the margin to leave, as a share of their span."""
    by_output = {origin(layer)[1]: layer for layer in layers}
    reports, sources = (
        reports_among(layers),
        [bulk(_corners(x, context), 0.95) for x in layers if is_epicentre(x)],
    )
    if "CONFIDENCE" in by_output:
        regions = by_output["CONFIDENCE"]
        return _corners(regions, context), 0.5 if regions.featureCount() <= 3 else 0.03
    if "SITES" in by_output and "BANDS" in by_output:
        return bulk(positions(by_output["SITES"], context), 0.98), 0.08
    if "BASIN_STATS" in by_output and reports is not None:
        tested = _corners(by_output["BASIN_STATS"], context, '"n" > 0')
        near = bulk(positions(reports, context), 0.5)
        if tested.size and near.size:  # a few basins are shown whole; of many, the best reported
            few = by_output["BASIN_STATS"].featureCount() <= _FEW_BASINS
            return np.hstack([near, *[tested] * few, *sources]), 0.04
    if reports is not None and not {"RMS_CONTOURS", "MI_CONTOURS", "GRID"} & set(by_output):
        return np.hstack([bulk(_telling(reports, context), 0.9), *sources]), 0.06
    if "ZONES" in by_output and sources:
        return np.hstack(sources), 0.1
    if surfaces := [layer for name, layer in by_output.items() if name in _SURFACES]:
        return np.hstack([_corners(layer, context) for layer in surfaces]), 0.0
    return np.hstack(sources or [_corners(layer, context) for layer in layers]), 0.08


def subject_bounds(
    layers: Sequence[Any],
    context: QgsCoordinateTransformContext,
    also: Sequence[tuple[float, float]] = (),
) -> Bounds:
    """A box around what the layers are about, whatever a few stray points do; and some places."""
    places, margin = _subject(layers, context)
    if not np.isfinite(places).any():
        places = np.hstack([_corners(layer, context) for layer in layers])
    if not (known := np.isfinite(places[0])).any():
        raise InputError(
            say("The layers have nothing to draw.", remedy="Choose others, or give an {EXTENT}.")
        )
    lon, lat = np.hstack([places[:, known], np.reshape(also, (-1, 2)).T])
    span = max(size_km(bounds_of(lon, lat)))
    return bounds_of(lon, lat, max(margin * span, (_LEAST_KM - span) / 2))


def shaped(bounds: Bounds) -> Bounds:
    """A box that holds another, and is neither much wider than tall nor taller than wide."""
    width, height = size_km(bounds)
    west, south, east, north = bounds
    wider = min(max(height / 1.1 / width - 1, 0) * (east - west), 360 - (east - west)) / 2
    taller = max(0.8 * width / height - 1, 0) * (north - south) / 2
    return west - wider, max(south - taller, -90), east + wider, min(north + taller, 90)


def local_view(
    bounds: Bounds, context: QgsCoordinateTransformContext
) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """An equal-area projection centred on the map, where a scale bar is true; and the extent."""
    west, south, east, north = bounds
    centre = f"+lat_0={(south + north) / 2:.2f} +lon_0={wrap((west + east) / 2):.2f}"
    crs = QgsCoordinateReferenceSystem.fromProj(f"+proj=laea {centre} +datum=WGS84 +units=m")
    lon, lat = np.meshgrid(np.linspace(west, east, 9), np.linspace(south, north, 9))
    x, y = Reprojection(crs, context).xy(lon.ravel(), lat.ravel())
    return crs, QgsRectangle(np.nanmin(x), np.nanmin(y), np.nanmax(x), np.nanmax(y))
