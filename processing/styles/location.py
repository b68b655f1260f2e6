"""The intensity centre, its confidence regions, and the contours of rms[MI] and of MI."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometryGeneratorSymbolLayer, QgsWkbTypes

from ...core.location.regions import LEVELS
from ..job import Style
from ..translation import number
from . import colours, symbols

_MI, _RMS, _REGION = "#5a5a5a", "#0072b2", "#6a3d9a"
_MOST_LABELS = 10


def centre(size: str) -> Style:
    name = "I0" if size == "I0" else "MI"

    def style(layer: Any) -> None:
        few = layer.featureCount() <= _MOST_LABELS
        symbol = symbols.marker(
            colours.INK if few else _REGION, 3.2 if few else 1.5, "triangle", "#ffffff"
        )
        symbol.symbolLayer(0).setStrokeWidth(0.3 if few else 0.1)
        if not few and "given_lon" in layer.fields().names():
            given = 'make_line($geometry, make_point("given_lon", "given_lat"))'
            join = QgsGeometryGeneratorSymbolLayer.create(
                {"geometryModifier": given, "SymbolType": "Line"}
            )
            join.setSubSymbol(symbols.line(_REGION, 0.2))
            symbol.insertSymbolLayer(0, join)
        symbols.single(layer, symbol)
        symbols.label(layer, f"'{name} ' || {symbols.number('mi', 1)}")
        layer.setLabelsEnabled(few)

    return style


def mi_contours(layer: Any) -> None:
    symbols.single(layer, symbols.line(_MI, 0.15))
    value = f'if("mi" % 1 <> 0, {symbols.number("mi")}, {symbols.number("mi", 1)})'
    symbols.label(layer, f"'MI ' || {value}", _MI, "Line")


def rms_contours(layer: Any) -> None:
    symbols.single(layer, symbols.line(_RMS, 0.15))
    symbols.label(layer, symbols.number("rms_mi"), _RMS, "Line")


def confidence(layer: Any) -> None:
    entries = [
        (level, symbols.fill(f"#{alpha}{_REGION[1:]}", _REGION, width), f"{level} %")
        for level, width, alpha in zip(LEVELS, (0.45, 0.3, 0.2), ("70", "38", "1c"))
    ]
    symbols.categories(layer, "level", entries)


def confidence_contours(layer: Any) -> None:
    """Lines, as in Le Goff et al.'s figure. Of one earthquake, the legend gives their values."""
    values = {row["level"]: row["rms_mi"] for row in layer.getFeatures()}
    entries = []
    for level, width, dashes in zip(LEVELS, (0.6, 0.45, 0.45), ("solid", "dash", "dot")):
        text = f"{level} %"
        if level in values and layer.featureCount() <= len(LEVELS):
            text = f"{text}: {number(values[level], '#.2g')}"
        entries.append((level, symbols.fill(None, _REGION, width, outline_style=dashes), text))
    symbols.categories(layer, "level", entries)
    symbols.label(layer, """"level" || ' %'""", _REGION, "PerimeterCurved", 8, shortest=4)


def rms_grid(highest: float) -> Style:
    """Darkest at the minimum. The steps grow, since the interest is near zero."""
    values = [highest * (k / 4) ** 2 for k in range(5)]
    stops = [(v, colour, number(v, ".2g")) for v, colour in zip(values, colours.SEQUENTIAL[::-1])]
    return lambda layer: symbols.colour_raster(layer, stops)


def ruptures(layer: Any) -> None:
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        symbols.single(layer, symbols.line(colours.INK, 0.55))
    else:
        symbols.single(layer, symbols.fill(None, colours.INK, 0.55))


def boxes(layer: Any) -> None:
    symbols.single(layer, symbols.fill("#30222222", colours.INK, 0.45))
