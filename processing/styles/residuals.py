"""Residuals, on a diverging ramp that is centred on zero."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from functools import partial
from typing import Any, Callable

from qgis.core import QgsExpression

from ...core.grid import round_levels
from ..job import Style
from ..translation import tr
from . import colours, symbols
from .colours import signed

_EDGES = tuple((k + 0.5) * colours.RESIDUAL_STEP for k in range(-3, 3))
_BEYOND = 1e9
_BELOW, _ABOVE = "#17456f", "#8a2a22"
_BASIN, _MOST_NAMED, _MOST_OUTLINES = "#4a3510", 5, 600


def _span(low: float, high: float) -> str:
    return tr("{low} to {high}", low=signed(low), high=signed(high))


def _graduated(layer: Any, field: str, symbol: Callable[[str, float], Any]) -> None:
    entries = []
    for low, high in zip((-_BEYOND, *_EDGES), (*_EDGES, _BEYOND)):
        text = _span(low, high)
        if _BEYOND in (-low, high):
            text = f"< {signed(high)}" if high < 0 else f"> {signed(low)}"
        middle = min(max((low + high) / 2, -colours.RESIDUAL_LIMIT), colours.RESIDUAL_LIMIT)
        entries.append((low, high, symbol(colours.residual(middle), middle), text))
    symbols.ranges(layer, field, reversed(entries))


def _marker(colour: str, value: float, scale: float) -> Any:
    """A triangle that points up or down, so that the sign shows in grey too."""
    if not value:
        return symbols.marker(colour, 1.2 * scale)
    symbol = symbols.marker(colour, 2.0 * scale, "equilateral_triangle")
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


def _fullest(layer: Any, most: int) -> list[str]:
    """The names of the basins that hold most points."""
    if not {"caption", "n"} <= set(layer.fields().names()):
        return []
    rows = sorted((-(row["n"] or 0), str(row["caption"])) for row in layer.getFeatures())
    return [name for count, name in rows[:most] if count]


def basin_outlines(layer: Any, labelled: bool = True) -> None:
    """The surface shows through. The many units of a geological map would be a net, so get none."""
    is_net = (
        sum(
            row.geometry().constGet().partCount()
            for row in layer.getFeatures()
            if row.hasGeometry()
        )
        > _MOST_OUTLINES
    )
    symbols.single(layer, symbols.fill(None, symbols.CLEAR if is_net else _BASIN, 0.18))
    names = ", ".join(map(QgsExpression.quotedString, _fullest(layer, _MOST_NAMED)))
    if names and labelled and not is_net:
        shouts = 'left("caption", 6) = upper(left("caption", 6))'
        calm = "replace(title(replace(\"caption\", '(', '( ')), '( ', '(')"
        name = f'wordwrap(if({shouts}, {calm}, "caption"), 16)'
        symbols.label(
            layer, f'if("caption" IN ({names}), {name}, NULL)', _BASIN, "Horizontal", 7, 3
        )
    else:
        layer.setLabelsEnabled(False)


def basins(layer: Any) -> None:
    """A light tint with an outline, which the surface shows through."""
    basin_outlines(layer)
    symbols.single(layer, symbols.fill("#40c9a24b", _BASIN, 0.15))


def units(layer: Any) -> None:
    """A colour for each of the best-reported units. The reference is left blank."""
    names = _fullest(layer, len(colours.UNITS))
    entries: list[Any] = [
        (name, symbols.fill(colour), textwrap.shorten(name, 24, placeholder="…"))
        for name, colour in zip(names, colours.UNITS)
    ]
    if layer.featureCount() > len(names):
        entries.append((None, symbols.fill("#c4c4c4"), tr("other units")))
    symbols.categories(layer, "caption", entries)


def _limit(levels: Sequence[float]) -> float:
    """Bands in the points' classes take the points' colours."""
    step = levels[1] - levels[0]
    if math.isclose(step, colours.GROUND_STEP):
        return max(3 * step, -levels[0] - step / 2, levels[-1] - step / 2)
    usual = step <= colours.RESIDUAL_STEP + 1e-9 and abs(levels[0]) < 6
    return colours.RESIDUAL_LIMIT if usual else max(-levels[0], levels[-1])


def bands(levels: Sequence[float]) -> Style:
    def entry(low: float, high: float) -> tuple[str, Any, str]:
        middle = round((low + high) / 2, 9)
        symbol = _fill(colours.residual(middle, _limit(levels)), middle)
        return (
            f'"mid" > {low} AND "mid" < {high}',
            symbol,
            _span(low, high),
        )

    def style(layer: Any) -> None:
        doubt = '"differs" = 0 AND "mid" <> 0', symbols.veil(), tr("may be zero")
        symbols.rules(layer, [*map(entry, levels[-2::-1], levels[::-1]), doubt])

    return style


def surface(levels: Sequence[float]) -> Style:
    limit = _limit(levels)
    values = round_levels(-1.3 * limit, 1.3 * limit, 9)
    stops = [(v, colours.residual(v, limit), signed(v)) for v in values]
    return lambda layer: symbols.colour_raster(layer, stops)
