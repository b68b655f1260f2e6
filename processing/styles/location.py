"""The intensity centre, its confidence regions, and the contours of rms[MI] and of MI."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsGeometryGeneratorSymbolLayer, QgsProperty, QgsSymbolLayer, QgsWkbTypes

from ...core.location.regions import LEVELS
from ..job import Style
from ..translation import number, tr
from . import colours, symbols

_MI, _RMS, _REGION = "#5a5a5a", "#0072b2", "#6a3d9a"
_WIDTHS, _SHADES = (0.75, 0.45, 0.25), ("#6fb37a", "#ffffff")
_MOST_LABELS = 10
_BY_MW = 'coalesce(max(1.3 * "mw" - 5, 1), 2.4)'


def centre(size: str) -> Style:
    def style(layer: Any) -> None:
        name = "I0" if size == "I0" else "MI" if "rms0" in layer.fields().names() else "M"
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


def confidence_outlines(layer: Any) -> None:
    """Of regions, whose edges are not everywhere contours, and so bear no value."""
    entries = [
        (level, symbols.fill(None, _REGION, width), f"{level} %")
        for level, width in zip(LEVELS, _WIDTHS)
    ]
    symbols.categories(layer, "level", entries)
    symbols.label(layer, """"level" || ' %'""", _REGION, "PerimeterCurved", 8, shortest=4)


def confidence_lines(layer: Any) -> None:
    """As in Le Goff et al.'s figure. Of one earthquake, the legend gives the contours' values."""
    rows = [row for row in layer.getFeatures() if not row["closing"]]
    values = {row["level"]: row["rms_mi"] for row in rows} if len(rows) <= len(LEVELS) else {}
    entries = []
    for level, width in zip(LEVELS, _WIDTHS):
        text = f"{level} %" + (f": {number(values[level], '#.2g')}" if level in values else "")
        entries.append((f'"level" = {level} AND "closing" = 0', symbols.line(_REGION, width), text))
    closing = symbols.line(_REGION, 0.2, dashes="0.4;0.7")
    symbols.rules(layer, [*entries, ('"closing" = 1', closing, tr("no contour"))])
    text = """if("closing" = 0, "level" || ' %', NULL)"""
    symbols.label(layer, text, _REGION, "Line", 8, shortest=6)


def rms_bands(levels: Sequence[float]) -> Style:
    """Darkest where the magnitudes agree best."""
    entries = []
    for k, (low, high) in enumerate(zip([None, *levels], [*levels, None])):
        colour = colours.blend(_SHADES, k / max(len(levels), 1))
        if high is None:
            entries.append(('"high" IS NULL', symbols.fill(colour), f"> {number(low or 0, 'g')}"))
        else:
            above = "" if low is None else f' AND "high" > {low * 1.001}'
            condition = f'"high" < {high * 1.001}{above}'
            entries.append((condition, symbols.fill(colour), f"< {number(high, 'g')}"))
    return lambda layer: symbols.rules(layer, entries)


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


def variants(layer: Any) -> None:
    symbols.single(layer, symbols.marker("#ffffff", 2.2, "triangle"))
    symbols.label(layer, """if("variant" = 'law', "law", "variant")""", size=7, bold=False, gap=1.5)


def influence(layer: Any) -> None:
    """The farther the epicentre would move without a report, the larger its ring."""
    symbols.single(
        layer,
        _sized(symbols.marker(symbols.CLEAR, 2), 'coalesce(min(1 + 2 * sqrt("shift_km"), 9), 1)'),
    )


def catalogue(layer: Any) -> None:
    """Larger for a greater magnitude, and darker for a better quality."""
    entries = []
    for step, letter in enumerate("ABCDE"):
        dot = symbols.marker(colours.blend((_REGION, "#ffffff"), step / 4), 2.4)
        entries.append(
            (
                f"\"quality\" = '{letter}'",
                _sized(dot, _BY_MW),
                tr("quality {letter}", letter=letter),
            )
        )
    for size in (5, 6, 7):
        entries.append((symbols.KEY_ONLY, symbols.marker("#ffffff", 1.3 * size - 5), f"Mw {size}"))
    symbols.rules(layer, entries)
    symbols.draw_in_order(layer, '-"mw"')


def _sized(symbol: Any, millimetres: str) -> Any:
    size = QgsProperty.fromExpression(millimetres)
    symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, size)
    return symbol
