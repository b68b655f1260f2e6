"""Observed and predicted shaking, and epicentres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsPalLayerSettings, QgsProperty, QgsSymbol, QgsSymbolLayer

from ...core.base.messages import say
from ...core.base.values import parse_number
from ...core.felt.intensity import roman
from ...core.felt.observations import DEGREES
from ..compat import plain
from ..job import Style
from ..translation import number, tr
from . import colours, symbols

_FADED = (
    "if(lower(trim(coalesce(attribute('set_aside'), ''))) IN ('', '0', 'no', 'false'), 100, 20)"
)
_MOST_DATED = 10
# Of a report with no degree: its label, and its mark's shape, colour and size.
_KINDS = {
    "heavy_damage": (say("heavy damage"), "square", colours.INK, 1.6),
    "damage": (say("damage"), "square", "#ffffff", 1.4),
    "felt": (say("felt"), "cross", colours.INK, 1.6),
    "not_felt": (say("not felt"), "line", colours.INK, 1.3),
}


def felt_points(
    intensities: Sequence[float] | np.ndarray, palette: str = "macroseis", kinds: Sequence[str] = ()
) -> Style:
    """A class for each degree that is present, and for each of the ``kinds`` that has none.

    Whole degrees are circles and half degrees diamonds; both grow and darken with the degree.
    Measured values, as of questionnaires, go with their nearest whole degree.
    """
    values = np.unique(np.nan_to_num(intensities))
    has_halves = not (values * 2 % 1).any()
    degrees = values if has_halves else np.unique(np.ceil(values - 0.5))
    scale = symbols.crowding(len(intensities))
    entries = []
    for degree in degrees[degrees > 0][::-1].tolist():
        size, colour = scale * (0.7 + 0.19 * degree), colours.intensity(degree, palette)
        symbol = (
            symbols.marker(colour, 1.2 * size, "diamond")
            if degree % 1
            else symbols.marker(colour, size)
        )
        entries.append((f"{degree:g}", symbol, roman(degree)))
    without = {kind for kind, value in zip(kinds, intensities) if not value > 0}
    for kind, (label, shape, colour, size) in _KINDS.items():
        if kind in without:
            entries.append((kind, symbols.marker(colour, size * scale, shape), tr(label)))
    if without - _KINDS.keys() or (not kinds and 0 in degrees):
        cross = symbols.marker(colours.GREY, 1.2 * scale, "cross2", colours.GREY)
        entries.append(("0", cross, tr("no degree")))
    for _, symbol, _ in entries:
        faded = QgsProperty.fromExpression(_FADED)
        symbol.setDataDefinedProperty(QgsSymbol.Property.PropertyOpacity, faded)
    degree = '"intensity"' if has_halves else 'ceil("intensity" - 0.5)'
    listed = ", ".join(f"'{kind}'" for kind in _KINDS)
    kind = f"if(attribute('kind') IN ({listed}), attribute('kind'), '0')" if without else "'0'"

    def style(layer: Any) -> None:
        symbols.categories(layer, f"coalesce(to_string(round({degree}, 1)), {kind})", entries)
        symbols.draw_in_order(layer, '"intensity"')

    return style


def numerals(layer: Any) -> None:
    """Beside each report, its degree. The stronger prevail where they would collide."""
    names = "array(" + ", ".join(f"'{roman(k / 2)}'" for k in range(2, 25)) + ")"
    symbols.label(
        layer, f'array_get({names}, round(2 * "intensity") - 2)', size=7, bold=False, gap=1
    )
    settings = layer.labeling().settings()
    priority = QgsProperty.fromExpression('"intensity" * 0.8')
    settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Priority, priority)
    layer.labeling().setSettings(settings)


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


def drawn_lines(layer: Any) -> None:
    """Lines that are being drawn by hand, dark enough to show over isoseismals or a scan."""
    symbols.single(layer, symbols.line(colours.LINES[0], 0.7))
    numerals = ", ".join(f"'{roman(k)}'" for k in DEGREES)
    label = f'array_get(array({numerals}), "intensity" - {DEGREES[0]})'
    symbols.label(layer, label, colours.LINES[0], along="Line", size=10, shortest=6)


def outlines(layer: Any) -> None:
    dashed = symbols.line(colours.INK, 0.25, dashes="1.4;1")
    entries = (0, symbols.line(colours.INK, 0.3), tr("near reports")), (1, dashed, tr("inferred"))
    symbols.categories(layer, "inferred", entries)
    symbols.label(layer, '"label"', along="Line", size=8, shortest=6)


def intensity_raster(palette: str) -> Style:
    stops = [(k, colours.intensity(k, palette), roman(k)) for k in range(1, 13)]
    return lambda layer: symbols.colour_raster(layer, stops)
