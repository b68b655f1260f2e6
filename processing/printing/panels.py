"""The small panels of a page: the locator inset, and the basins' contrasts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsLayoutItemMap, QgsLayoutItemMapItem, QgsLayoutMeasurement, QgsPrintLayout
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

from ...core.analysis.ground_findings import shortened
from ...core.geometry.grid import round_levels
from ...core.model.contrasts import NORMAL_95
from ..styles import colours, symbols
from ..styles.residuals import LONGEST_NAME
from ..translation import tr
from . import items
from .coast import SEA
from .locator import Locator

_ROW, _MOST_BARS = 3.7, 8
_MUTED = "#707070"


class Bar(NamedTuple):
    name: str | None
    contrast: float
    se: float
    n: int
    verdict: str


def inset(layout: QgsPrintLayout, view: QgsLayoutItemMap, locator: Locator, box: QRectF) -> None:
    """The land around the map, with the map's own frame on it."""
    small = QgsLayoutItemMap(layout)
    small.setId("locator")
    small.attemptSetSceneRect(box)
    small.setCrs(view.crs())
    small.zoomToExtent(locator.extent)
    small.setLayers(list(locator.layers))
    small.setKeepLayerStyles(bool(locator.styles))
    small.setLayerStyleOverrides(locator.styles or {})
    small.setKeepLayerSet(True)
    small.setBackgroundColor(QColor(SEA))
    small.setFrameEnabled(True)
    small.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    layout.addLayoutItem(small)
    outline(small, view)
    if locator.styles:  # its frame must not cross the epicentres
        small.overview().setStackingPosition(
            QgsLayoutItemMapItem.StackingPosition.StackAboveMapLayer
        )
        small.overview().setStackingLayer(locator.layers[-1])
    view.addLabelBlockingItem(small)


def outline(wide: QgsLayoutItemMap, close: QgsLayoutItemMap) -> None:
    """Draw one map's frame on another."""
    wide.overview().setLinkedMap(close)
    wide.overview().setFrameSymbol(symbols.fill(None, "#b2182b", 0.3))


def contrasts(
    layout: QgsPrintLayout,
    bars: Sequence[Bar],
    reference: str,
    left: float,
    top: float,
    width: float,
) -> float:
    """Draw each basin's contrast with its 95 % interval, and return the height that took."""
    shown = sorted(sorted(bars, key=lambda bar: -bar.n)[:_MOST_BARS], key=lambda bar: -bar.contrast)
    heading = tr(
        "Each basin against the ground outside all basins, with its 95 % interval. Open "
        "circles are not shown to differ from zero, allowing for the number tested."
    )
    if reference:
        heading = tr(
            "Each unit against '{name}', with its 95 % interval. Open circles are not shown to "
            "differ from zero, allowing for the number tested.",
            name=shortened(reference, LONGEST_NAME),
        )
    if len(bars) > len(shown):
        heading += " " + tr(
            "These are the {count} best-reported of {total}.", count=len(shown), total=len(bars)
        )
    first = top + items.text_height(heading, items.SMALLEST_PT, width) + 0.8
    items.label(layout, "contrasts", heading, QRectF(left, top, width, first - top))
    reach = [bar.contrast + side * NORMAL_95 * bar.se for bar in shown for side in (-1, 1)]
    low, high = min(*reach, -0.3) - 0.05, max(*reach, 0.3) + 0.05
    most = LONGEST_NAME if reference else 4 * LONGEST_NAME  # a unit's name is a description
    titles = [
        tr("{name} ({count:,})", name=shortened(bar.name or "?", most), count=bar.n)
        for bar in shown
    ]
    names = min(0.55 * width, max(1.05 * max(map(items.text_width, titles)) + 1, 30))
    heights = [max(items.text_height(title, items.SMALLEST_PT, names), _ROW) for title in titles]

    def x(value: float) -> float:
        return left + names + 2 + (width - names - 4) * (value - low) / (high - low)

    bottom = first + sum(heights)
    for tick in round_levels(low, high, 6 if width > 100 else 4):
        items.line(
            layout,
            [(x(tick), first), (x(tick), bottom)],
            symbols.line("#dddddd" if tick else colours.INK, 0.15),
        )
        items.label(
            layout,
            "",
            colours.signed(tick),
            QRectF(x(tick) - 6, bottom + 0.3, 12, 3.4),
            align="HCenter",
        )
    for row, bar in enumerate(shown):
        y = first + sum(heights[:row]) + heights[row] / 2
        differs = bar.verdict in ("amplifies", "attenuates")
        colour = colours.residual(math.copysign(1.5, bar.contrast)) if differs else _MUTED
        box = QRectF(left, y - heights[row] / 2 + 0.35, names, heights[row])
        items.label(
            layout,
            "",
            titles[row],
            box,
            align="Right",
            colour=colours.INK if differs else _MUTED,
        )
        ends = [(x(bar.contrast + side * NORMAL_95 * bar.se), y) for side in (-1, 1)]
        items.line(layout, ends, symbols.line(colour, 0.5 if differs else 0.25))
        items.dot(
            layout, x(bar.contrast), y, symbols.fill(colour if differs else "#ffffff", colour, 0.25)
        )
    items.label(
        layout,
        "",
        tr("(points)"),
        QRectF(left, bottom + 0.3, names - 4, 3.4),
        align="Right",
        colour=_MUTED,
    )
    axis = QRectF(x(low), bottom + 3.5, x(high) - x(low), 3.4)
    items.label(layout, "", tr("Degrees of intensity"), axis, align="HCenter")
    return bottom + 8 - top
