"""Residuals, on a diverging ramp that is centred on zero."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any, Callable

from qgis.core import QgsExpression, QgsProperty, QgsSymbolLayer

from ...core.analysis.ground_findings import shortened
from ...core.geometry.grid import round_levels
from ...core.surface.bands import GROUND_STEP, RESIDUAL_STEP
from ...core.surface.basins import FEWEST_SITES
from ..compat import plain
from ..job import Style
from ..translation import tr
from . import colours, symbols
from .colours import signed

_EDGES = tuple((k + 0.5) * RESIDUAL_STEP for k in range(-3, 3))
_GROUND_EDGES = tuple(round((k + 0.5) * GROUND_STEP, 9) for k in range(-3, 3))
_FULL_COUNT, _FULL_MM = 12, 3.8  # of the largest mark
LONGEST_NAME = 56
"""Letters of a unit's name, on a figure."""
_BEYOND, _MOST_READ = 1e9, 5000
_BELOW, _ABOVE = "#17456f", "#8a2a22"
_BASIN, _FILL = "#5c4517", "#f3df9b"
_MOST_NAMED, _FEW_OUTLINES, _MOST_OUTLINES = 4, 30, 600


def _span(low: float, high: float) -> str:
    return tr("{low} to {high}", low=signed(low), high=signed(high))


def _classes(
    edges: Sequence[float], limit: float, symbol: Callable[[str, float], Any]
) -> list[tuple[float, float, Any, str]]:
    """From the highest down, each with its ends, its symbol and its label."""
    entries = []
    for low, high in zip((-_BEYOND, *edges), (*edges, _BEYOND)):
        text = _span(low, high)
        if _BEYOND in (-low, high):
            text = f"< {signed(high)}" if high < 0 else f"> {signed(low)}"
        middle = min(max((low + high) / 2, -limit), limit)
        entries.append((low, high, symbol(colours.residual(middle, limit), middle), text))
    return entries[::-1]


def _graduated(layer: Any, field: str, symbol: Callable[[str, float], Any]) -> None:
    """The classes are twice as wide, or more, where the usual ones would be far exceeded."""
    values = layer.uniqueValues(layer.fields().lookupField(field), _MOST_READ)
    sizes = sorted(abs(value) for value in map(plain, values) if isinstance(value, (int, float)))
    stretch = 1
    while (
        sizes
        and sizes[len(sizes) * 2 // 3] > 2 * stretch * colours.RESIDUAL_LIMIT
        and stretch < 1e6
    ):
        stretch *= 2
    edges = [stretch * edge for edge in _EDGES]
    symbols.ranges(layer, field, _classes(edges, stretch * colours.RESIDUAL_LIMIT, symbol))


def _marker(colour: str, value: float, scale: float) -> Any:
    """A triangle that points up or down, so that the sign shows in grey too."""
    if not value:
        return symbols.marker(colour, 1.3 * scale)
    symbol = symbols.marker(colour, 2.4 * scale, "equilateral_triangle")
    symbol.setAngle(180 * (value < 0))
    return symbol


def _fill(colour: str, value: float, outline: str | None = None) -> Any:
    """As on a contour map, what is below zero has a dashed edge."""
    if value < 0:
        return symbols.fill(colour, outline or _BELOW, 0.15, outline_style="dash")
    return symbols.fill(colour, outline or (_ABOVE if value else None), 0.15)


def points(field: str) -> Style:
    def style(layer: Any) -> None:
        scale = symbols.crowding(layer.featureCount())
        _graduated(layer, field, partial(_marker, scale=scale))
        symbols.draw_in_order(layer, f"abs({QgsExpression.quotedColumnRef(field)})")

    return style


def sites(layer: Any) -> None:
    """Only the places that clearly differ, which are few."""
    entries = [
        ('"differs" = 1 AND "term" > 0', _marker(colours.residual(1.5), 1, 1.2), tr("shakes more")),
        (
            '"differs" = 1 AND "term" < 0',
            _marker(colours.residual(-1.5), -1, 1.2),
            tr("shakes less"),
        ),
    ]
    symbols.rules(layer, entries)
    name = """if("differs" = 1, regexp_replace("place", ' [(].*', ''), NULL)"""
    symbols.label(layer, name, _ABOVE, size=7, bold=False, gap=1.3)


def areas(field: str) -> Style:
    return lambda layer: _graduated(layer, field, partial(_fill, outline=colours.INK))


def _fullest(layer: Any, most: int, fewest: int = 1) -> list[str]:
    """The names of the basins that hold most points."""
    if not {"caption", "n"} <= set(layer.fields().names()):
        return []
    rows = sorted((-(row["n"] or 0), str(row["caption"])) for row in layer.getFeatures())
    return [name for count, name in rows[:most] if -count >= fewest]


def _name(layer: Any) -> None:
    """Label the basins that hold most reports."""
    names = ", ".join(map(QgsExpression.quotedString, _fullest(layer, _MOST_NAMED, FEWEST_SITES)))
    layer.setLabelsEnabled(False)
    if names:
        name = f'if("caption" IN ({names}), wordwrap("caption", 18), NULL)'
        symbols.label(layer, name, _BASIN, "Horizontal", 7, 3)
        if "mid_lon" in layer.fields().names():
            symbols.label_at(layer, "mid_lon", "mid_lat")


def basin_outlines(layer: Any, labelled: bool = True) -> None:
    """Of those that were tested. The many units of a geological map would be a net, so get none."""
    is_known = "contrast" in layer.fields().names()
    rows = (
        row for row in layer.getFeatures() if not is_known or plain(row["contrast"]) is not None
    )
    count = sum(row.geometry().constGet().partCount() for row in rows if row.hasGeometry())
    is_net, width = count > _MOST_OUTLINES, 0.18 if count <= _FEW_OUTLINES else 0.11
    outline = symbols.fill(None, symbols.CLEAR if is_net else colours.INK, width)
    symbols.rules(layer, [('"contrast" IS NOT NULL' if is_known else "", outline, "")])
    layer.setLabelsEnabled(False)
    if labelled and not is_net:
        _name(layer)


def basins(layer: Any) -> None:
    symbols.single(layer, symbols.fill(_FILL, _BASIN, 0.08))
    _name(layer)


def stack(layer: Any) -> None:
    """Colour for the mean, area for the count, and a heavy ring where the mean stands out."""
    counts = [
        count for count in layer.uniqueValues(layer.fields().lookupField("n_events")) if count
    ]
    most, scale = max(counts, default=1), symbols.crowding(layer.featureCount())
    full = max(min(most, _FULL_COUNT), 4)

    def width(count: float) -> float:
        return scale * _FULL_MM * (min(count, full) / full) ** 0.5

    def sized(symbol: Any) -> Any:
        size = QgsProperty.fromExpression(f'{width(1)} * sqrt(min("n_events", {full}))')
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, size)
        return symbol

    def dot(colour: str, _: float) -> Any:
        return sized(symbols.marker(colour, 2.2, outline="#666666"))

    classes = _classes(_GROUND_EDGES, 3 * GROUND_STEP, dot)
    entries = [(f'"mean" > {low} AND "mean" <= {high}', s, t) for low, high, s, t in classes]
    ring = sized(symbols.marker(symbols.CLEAR, 2.2, outline="#000000"))
    ring.symbolLayer(0).setStrokeWidth(0.4)
    entries.append(('"stands_out" = 1', ring, tr("stands out")))
    for count in sorted({1, round(full**0.5), full}):
        text = (
            tr("{count:,} or more", count=count) if count < most and count == full else str(count)
        )
        key = symbols.marker("#ffffff", width(count), outline="#666666")
        entries.append((symbols.KEY_ONLY, key, f"n = {text}"))
    symbols.rules(layer, entries)
    symbols.draw_in_order(layer, '"n_events" + 1000 * "stands_out"')


def units(layer: Any) -> None:
    """For a map of their own: a colour for each of the best-reported. The reference is blank."""
    names = _fullest(layer, len(colours.UNITS))
    entries: list[Any] = [
        (name, symbols.fill(colour), shortened(name, LONGEST_NAME))
        for name, colour in zip(names, colours.UNITS)
    ]
    if layer.featureCount() > len(names):
        entries.append((None, symbols.fill("#c4c4c4"), tr("other units")))
    symbols.categories(layer, "caption", entries)
    layer.setLabelsEnabled(False)


def _limit(levels: Sequence[float]) -> float:
    """The value from which colours only darken. It follows the bands, unless all are slight."""
    step = levels[1] - levels[0]
    if math.isclose(step, GROUND_STEP):
        return max(3 * step, -levels[0] - step / 2, levels[-1] - step / 2)
    return max(colours.RESIDUAL_LIMIT, 0.7 * max(-levels[0], levels[-1]))


def bands(levels: Sequence[float]) -> Style:
    """Only ground that differs from zero has an edge, which below zero is dashed."""

    def entry(low: float, high: float) -> tuple[str, Any, str]:
        colour = colours.residual(round((low + high) / 2, 9), _limit(levels))
        return f'"mid" > {low} AND "mid" < {high}', symbols.fill(colour), _span(low, high)

    def style(layer: Any) -> None:
        above = symbols.fill(None, _ABOVE, 0.15)
        below = symbols.fill(None, _BELOW, 0.15, outline_style="dash")
        sure = [
            ('"differs" = 1 AND "mid" > 0', above, tr("above zero at 95 %")),
            ('"differs" = 1 AND "mid" < 0', below, tr("below zero at 95 %")),
        ]
        symbols.rules(layer, [*map(entry, levels[-2::-1], levels[::-1]), *sure])

    return style


def surface(levels: Sequence[float]) -> Style:
    limit = _limit(levels)
    values = round_levels(-1.3 * limit, 1.3 * limit, 9)
    stops = [(v, colours.residual(v, limit), signed(v)) for v in values]
    return lambda layer: symbols.colour_raster(layer, stops)
