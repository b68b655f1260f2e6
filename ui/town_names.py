"""The names of towns, written over a study's canvas: the largest that there is room for."""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np
from qgis.core import QgsCsException
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPen

from ..core.geometry.gazetteer import every_place
from ..processing.layers.coordinates import transform_between, wgs84
from ..processing.styles import colours

_MOST_TRIED, _ROOM_PIXELS = 400, 22


@cache
def _places() -> tuple[list[str], np.ndarray]:
    names, lon, lat, people = every_place()
    return names, np.array([lon, lat, people], dtype=float)


def _in_view(settings: Any) -> list[tuple[str, QPointF]]:
    """Names and their pixels, the most populous first."""
    names, (lon, lat, people) = _places()
    crs, context = settings.destinationCrs(), settings.transformContext()
    box = transform_between(crs, wgs84(), context).transformBoundingBox(settings.visibleExtent())
    is_seen = (lon > box.xMinimum()) & (lon < box.xMaximum())
    seen = np.flatnonzero(is_seen & (lat > box.yMinimum()) & (lat < box.yMaximum()))
    largest = seen[np.argsort(-people[seen], kind="stable")[:_MOST_TRIED]]
    to_map, to_pixels = transform_between(wgs84(), crs, context), settings.mapToPixel()
    places = (to_map.transform(float(lon[k]), float(lat[k])) for k in largest)
    return [(names[k], to_pixels.transform(own).toQPointF()) for k, own in zip(largest, places)]


def write_names(canvas: Any, painter: QPainter) -> None:
    """They are no layer, so the study's project and its figures stay as they are."""
    try:
        towns = _in_view(canvas.mapSettings())
    except QgsCsException:  # the view reaches beyond what its projection can show
        return
    taken: list[QRectF] = []
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for name, pixel in towns:
        text = QPainterPath()
        text.addText(pixel + QPointF(6, -4), canvas.font(), name)
        text.addRect(QRectF(pixel.x() - 1.5, pixel.y() - 1.5, 3, 3))
        box = text.boundingRect()
        if not any(map(box.intersects, taken)):
            taken.append(box.adjusted(-_ROOM_PIXELS, -_ROOM_PIXELS, _ROOM_PIXELS, _ROOM_PIXELS))
            painter.strokePath(text, QPen(QColor(255, 255, 255, 200), 2.5))
            painter.fillPath(text, QColor(colours.INK))
    painter.restore()
