"""Observed and predicted shaking, and epicentres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProperty, QgsSymbol, QgsSymbolLayer

from ...core.base.values import parse_number
from ...core.felt.intensity import roman
from ..compat import plain
from ..job import Style
from ..translation import number, tr
from . import colours, symbols

_FADED = (
    "if(lower(trim(coalesce(attribute('set_aside'), ''))) IN ('', '0', 'no', 'false'), 100, 20)"
)
_MOST_DATED = 10


def felt_points(intensities: Sequence[float] | np.ndarray, palette: str = "macroseis") -> Style:
    """A class for each degree present. A half degree goes with the degree below it."""
    values = set(np.unique(np.nan_to_num(intensities)).tolist())
    degrees = sorted({max(math.ceil(value - 0.5), 0) for value in values}, reverse=True)

    scale = symbols.crowding(len(intensities))

    def entry(degree: int) -> tuple[int, Any, str]:
        if not degree:
            return (
                0,
                symbols.marker(colours.GREY, 1.2 * scale, "cross2", colours.GREY),
                tr("no degree"),
            )
        text = ", ".join(roman(value) for value in (degree, degree + 0.5) if value in values)
        symbol = symbols.marker(colours.intensity(degree, palette), scale * (0.8 + 0.15 * degree))
        symbol.setDataDefinedProperty(
            QgsSymbol.Property.PropertyOpacity, QgsProperty.fromExpression(_FADED)
        )
        return degree, symbol, text or roman(degree)

    def style(layer: Any) -> None:
        symbols.categories(layer, 'coalesce(ceil("intensity" - 0.5), 0)', map(entry, degrees))
        symbols.draw_in_order(layer, '"intensity"')

    return style


def epicentres(layer: Any) -> None:
    """Stars. Of many, they go by magnitude, and the largest are labelled with their years."""
    names, few = layer.fields().names(), layer.featureCount() < 10
    symbols.single(layer, symbols.marker("#ffffff", 4.2 if few else 2.6, "star"))
    layer.renderer().symbol().symbolLayer(0).setStrokeWidth(0.3 if few else 0.2)
    if few or not {"magnitude", "date"} <= set(names):
        return
    sizes = sorted(
        filter(
            math.isfinite, (parse_number(plain(row["magnitude"])) for row in layer.getFeatures())
        )
    )
    if sizes:
        least = sizes[-_MOST_DATED:][0]
        size = QgsProperty.fromExpression('coalesce(clamp(1.6, 1.1 * "magnitude" - 3.6, 5), 1.6)')
        layer.renderer().symbol().symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertySize, size
        )
        symbols.draw_in_order(layer, '"magnitude"')
        year = f'if("magnitude" >= {least}, to_int(left("date", 4)), NULL)'
        symbols.label(layer, year, size=7, gap=1.8)


def _shaking(levels: Sequence[float], is_intensity: bool) -> list[tuple[float, str, str]]:
    if is_intensity:
        return [(level, colours.intensity(level), roman(level)) for level in levels]
    last = max(len(levels) - 1, 1)
    return [
        (v, colours.blend(colours.SEQUENTIAL, k / last), number(v, "g"))
        for k, v in enumerate(levels)
    ]


def isoseismals(levels: Sequence[float], is_intensity: bool) -> Style:
    def style(layer: Any) -> None:
        stops = reversed(_shaking(levels, is_intensity))
        entries = ((v, symbols.fill(colour, colours.INK, 0.12), text) for v, colour, text in stops)
        symbols.categories(layer, "level", entries)
        symbols.draw_in_order(layer, '"level"')
        layer.setOpacity(0.75)

    return style


def shaking_raster(levels: Sequence[float], is_intensity: bool) -> Style:
    shown = range(1, 13) if is_intensity else levels
    return lambda layer: symbols.colour_raster(layer, _shaking(shown, is_intensity))


def _pale(degree: int, palette: str) -> str:
    """Paler than the points, yet opaque: transparency would turn a PDF's map into pixels."""
    return colours.blend((colours.intensity(degree, palette), "#ffffff"), 0.2)


def degree_areas(degrees: Sequence[int], palette: str, labelled: bool = False) -> Style:
    """Nested or adjoining polygons by ``intensity``, the strongest on top."""

    def style(layer: Any) -> None:
        shown = sorted(set(degrees), reverse=True)
        entries = ((k, symbols.fill(_pale(k, palette)), roman(k)) for k in shown)
        symbols.categories(layer, "intensity", entries)
        symbols.draw_in_order(layer, '"intensity"')
        if labelled:
            symbols.label(layer, '"label"', along="PerimeterCurved")

    return style


def maximum_zones(degrees: Sequence[int], palette: str) -> Style:
    def style(layer: Any) -> None:
        entries = [
            (f'"intensity" = {k}', symbols.fill(_pale(k, palette)), roman(k))
            for k in sorted(set(degrees), reverse=True)
        ]
        symbols.rules(layer, [*entries, ('"inferred" = 1', symbols.veil(), tr("inferred"))])

    return style


def outlines(layer: Any) -> None:
    dashed = symbols.line(colours.INK, 0.25, dashes="1.4;1")
    entries = (0, symbols.line(colours.INK, 0.3), tr("near reports")), (1, dashed, tr("inferred"))
    symbols.categories(layer, "inferred", entries)
    symbols.label(layer, '"label"', along="Line", size=8, shortest=6)


def intensity_raster(palette: str) -> Style:
    stops = [(k, colours.intensity(k, palette), roman(k)) for k in range(1, 13)]
    return lambda layer: symbols.colour_raster(layer, stops)
