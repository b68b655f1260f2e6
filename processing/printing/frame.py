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

from ...core.base.errors import InputError
from ...core.geometry.crowding import bulk_bounds
from ...core.geometry.geodesy import distance_km, wrap
from ...core.geometry.grid import Bounds, bounds_of, size_km
from ..layers.coordinates import Reprojection
from ..layers.metadata import origin

_SURFACES = {
    "BANDS",
    "SURFACE",
    "MI_CONTOURS",
    "RMS_CONTOURS",
    "RMS_BANDS",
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
    "revisecatalogue",
}
_LEAST_KM, _FEW_BASINS, _FEW_REPORTS = 60.0, 12, 30
_MOST_GROWTH = 1.8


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


def bulk(places: np.ndarray, spare: float, worth: float = 4.0) -> np.ndarray:
    """Two corners of a box that holds all of some places but an outlying share."""
    places = places[:, np.isfinite(places[0])]
    if not places.size:
        return places
    return np.reshape(bulk_bounds(places[0], places[1], spare, worth), (2, 2)).T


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


def is_classified(layer: Any) -> bool:
    """Whether it holds epicentres with their tendencies, of which a figure drops none."""
    return is_epicentre(layer) and layer.fields().lookupField("tendency") >= 0


def classified_features(layer: Any) -> list[Any]:
    return list(layer.getFeatures(QgsFeatureRequest().setFilterExpression("tendency <> ''")))


def classified_places(layers: Sequence[Any], context: QgsCoordinateTransformContext) -> np.ndarray:
    each = ((layer, classified_features(layer)) for layer in filter(is_classified, layers))
    places = np.hstack([np.empty((2, 0)), *(positions(x, context, own) for x, own in each if own)])
    return places[:, np.isfinite(places[0])]


def _about(epicentre: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Ground on every side of an epicentre, as far as the nearer of some places lie from it."""
    if not (epicentre.size and np.isfinite(places).any()):
        return epicentre
    lon, lat = epicentre[:, 0]
    km = distance_km(lon, lat, *places[:, np.isfinite(places[0])])
    return (
        np.array(bounds_of(lon, lat, max(np.quantile(km, 0.65) - 3 * km.min(), 0))).reshape(2, 2).T
    )


def _with_near(places: np.ndarray, others: np.ndarray, growth: float = _MOST_GROWTH) -> np.ndarray:
    """Some places, and others too unless those would leave them a small part of the frame."""
    both = np.hstack([places, others])
    both = both[:, np.isfinite(both[0])]
    if not places.size:
        return both
    own, whole = (max(*size_km(bounds_of(*each)), _LEAST_KM / 2) for each in (places, both))
    return both if whole < growth * own else places


def _subject(
    layers: Sequence[Any], context: QgsCoordinateTransformContext, known: np.ndarray
) -> tuple[np.ndarray, float]:
    """The places that the map is about, and the margin to leave, as a share of their span.

    ``known`` is the earthquake's epicentre, if the map is of one.
    """
    by_output, reports = {origin(layer)[1]: layer for layer in layers}, reports_among(layers)
    epicentres = [layer for layer in layers if is_epicentre(layer)]
    sources = [known, *(bulk(_corners(layer, context), 0.08) for layer in epicentres)]
    if reports is None and (classified := classified_places(layers, context)).size:
        return bulk(classified, 0.05), 0.06
    for faults in (layer for layer in layers if origin(layer) == ("rankfaults", "OUTPUT")):
        strong = (
            _corners(reports, context, '"intensity" >= maximum("intensity") - 1')
            if reports is not None and "intensity" in reports.fields().names()
            else known
        )
        near = np.hstack([bulk(strong, 0.2), known])
        return _with_near(near, _corners(faults, context, '"prob" >= 0.05'), 4), 0.6
    if regions := [x for x in layers if origin(x)[1] in ("CONFIDENCE", "CONFIDENCE_LINES")]:
        places = np.hstack([*(_corners(layer, context) for layer in regions), known])
        return places, 0.3 if regions[0].featureCount() <= 6 else 0.03
    if "STACK" in by_output:
        rows = list(by_output["STACK"].getFeatures())
        counts = [row["n_events"] or 1 for row in rows]
        weighed = np.repeat(positions(by_output["STACK"], context, rows), counts, axis=1)
        return bulk(weighed, 0.08), 0.02
    if "BASIN_STATS" in by_output and reports is not None:
        near = bulk(positions(reports, context), 0.35, 1.5)
        if by_output["BASIN_STATS"].featureCount() <= _FEW_BASINS:
            near = _with_near(near, _corners(by_output["BASIN_STATS"], context, '"n" > 0'))
        around = _about(known, positions(reports, context)) if known.size else known
        return _with_near(_with_near(near, np.hstack(sources)), around), 0.05
    if reports is not None and not {"RMS_CONTOURS", "MI_CONTOURS", "GRID"} & set(by_output):
        felt = _telling(reports, context)
        return np.hstack([bulk(felt, 0.12), _about(known, felt), *sources]), 0.06
    if "ZONES" in by_output and epicentres:
        return np.hstack(sources), 0.1
    if surfaces := [layer for name, layer in by_output.items() if name in _SURFACES]:
        return np.hstack([known, *(_corners(layer, context) for layer in surfaces)]), 0.0
    if epicentres:
        return np.hstack(sources), 0.08
    return np.hstack([known, *(_corners(layer, context) for layer in layers)]), 0.08


def subject_bounds(
    layers: Sequence[Any],
    context: QgsCoordinateTransformContext,
    also: Sequence[tuple[float, float]] = (),
) -> Bounds:
    """A box around what the layers are about, whatever a few stray points do; and some places."""
    places, margin = _subject(layers, context, np.reshape(also, (-1, 2)).T)
    if not np.isfinite(places).any():
        places = np.hstack([_corners(layer, context) for layer in layers])
    if not (known := np.isfinite(places[0])).any():
        raise InputError.saying(
            "The layers have nothing to draw.", remedy="Choose others, or give an {EXTENT}."
        )
    return with_margin(places[:, known], margin)


def with_margin(places: np.ndarray, margin: float) -> Bounds:
    """The box around some places, widened by a share of its span."""
    lon, lat = places
    span = max(size_km(bounds_of(lon, lat)))
    return bounds_of(lon, lat, max(margin * span, (_LEAST_KM - span) / 2))


def shaped(bounds: Bounds, tallest: float = 0.95) -> Bounds:
    """A box that holds another, and is neither much wider than tall nor taller than wide."""
    width, height = size_km(bounds)
    west, south, east, north = bounds
    wider = min(max(height / tallest / width - 1, 0) * (east - west), 360 - (east - west)) / 2
    taller = max(0.6 * width / height - 1, 0) * (north - south) / 2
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


def page_shares(
    bounds: Bounds, places: np.ndarray, context: QgsCoordinateTransformContext
) -> np.ndarray:
    """How far across and down a map some places lie, from 0 to 1."""
    crs, extent = local_view(bounds, context)
    x, y = Reprojection(crs, context).xy(*places)
    return np.array(
        [(x - extent.xMinimum()) / extent.width(), (extent.yMaximum() - y) / extent.height()]
    )
