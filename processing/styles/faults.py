"""Faults, coloured by their probability of being the source."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCentroidFillSymbolLayer,
    QgsMarkerLineSymbolLayer,
    QgsProperty,
    QgsSymbolLayer,
    QgsWkbTypes,
)

from ..translation import tr
from . import symbols

# The least probability in per cent, the colour, and the width of the line.
_CLASSES = (
    (0, "#8c8c8c", 0.15),
    (1, "#6baed6", 0.4),
    (5, "#2b7bba", 0.6),
    (20, "#08519c", 0.8),
    (50, "#081d58", 1.1),
)
_LEAST_NAMED = 0.05


def _dip_mark(colour: str) -> Any:
    """A barb that points down the dip, where that is known."""
    mark, key = symbols.marker(colour, 2.2, "triangle", colour), QgsSymbolLayer.Property
    barb = mark.symbolLayer(0)
    barb.setDataDefinedProperty(key.PropertyAngle, QgsProperty.fromField("dip_az"))
    barb.setDataDefinedProperty(
        key.PropertyLayerEnabled, QgsProperty.fromExpression('"dip_az" IS NOT NULL')
    )
    return mark


def ranked(layer: Any) -> None:
    is_outline = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    entries = []
    for (low, colour, width), high in zip(_CLASSES, [*(own[0] for own in _CLASSES[1:]), 100]):
        symbol = symbols.fill(None, colour, width) if is_outline else symbols.line(colour, width)
        if low:
            marks = QgsCentroidFillSymbolLayer()
            if not is_outline:
                marks = QgsMarkerLineSymbolLayer.create(
                    {"placement": "centralpoint", "rotate": "0"}
                )
            marks.setSubSymbol(_dip_mark(colour))
            symbol.appendSymbolLayer(marks)
        text = tr("{low} to {high} %", low=low, high=high)
        entries.append((low / 100, high / 100 + 1e-9 * (high == 100), symbol, text))
    symbols.ranges(layer, "prob", entries[::-1])
    symbols.draw_in_order(layer, '"prob"')
    name = f"""if("prob" >= {_LEAST_NAMED}, "fault" || ': ' || round(100 * "prob") || ' %', NULL)"""
    symbols.label(layer, name, _CLASSES[-1][1])
    symbols.label_about(layer, "point_on_surface($geometry)", 3)


def likeliest_rupture(layer: Any) -> None:
    symbols.single(layer, symbols.fill(None, "#000000", 0.35, outline_style="dash"))
