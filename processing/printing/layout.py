"""A page with a map, its title, legend, scale bar, graticule and credits."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsSimpleLegendNode,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

from ...core.grid import Bounds, doubling_levels, size_km
from ..compat import keep_legend_as_set
from ..styles import colours, symbols
from ..translation import retranslated
from . import items, panels
from .coast import SEA
from .frame import local_view
from .graticule import add_graticule

WIDTHS = {"two_column": 180.0, "one_column": 88.0, "page": 220.0}
"""In millimetres. The page is as tall as its parts need."""
_LEFT, _RIGHT, _TOP, _LEGEND_WIDTH = 5.5, 1.0, 1.5, 37.0
_NARROW = 120.0  # under this width, the legend goes below the map


_BETWEEN, _HEADING = 7.0, 4.0


class View(NamedTuple):
    """One map. Its ``layers`` are drawn from the top down, some in ``styles`` of its own, by id."""

    layers: Sequence[Any]
    bounds: Bounds
    title: str
    styles: dict[str, str]


def map_widths(width_mm: float) -> tuple[float, float]:
    """Of a map alone, and of each of two."""
    width = width_mm - _LEFT - _RIGHT
    if width_mm < _NARROW:
        return width, width
    return width - _LEGEND_WIDTH, (width - _BETWEEN) / 2


@dataclass(frozen=True)
class Sheet:
    """``listed`` are the layers in the legend, and ``bars`` the contrasts with a ``reference``.

    ``land`` is for the locator, which keeps clear of the ``points``' longitudes and latitudes.
    """

    title: str
    facts: str
    notes: Sequence[str]
    views: Sequence[View]
    listed: Sequence[Any]
    land: Sequence[Any]
    points: np.ndarray
    width_mm: float
    bars: Sequence[panels.Bar]
    reference: str = ""
    captioned: bool = True

    def caption(self) -> str:
        """As a journal takes it, apart from the image."""
        lead = f"{self.title} ({self.facts})." if self.facts else f"{self.title}."
        return " ".join([lead, *self.notes]) + "\n"


def build_layout(project: QgsProject, sheet: Sheet) -> QgsPrintLayout:
    """Add a layout to a project that already holds the layers."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    name, number = sheet.title, 1
    while project.layoutManager().layoutByName(name):
        number += 1
        name = f"{sheet.title} ({number})"
    layout.setName(name)
    narrow, width, y = sheet.width_mm < _NARROW, sheet.width_mm - _LEFT - _RIGHT, _TOP

    def write(name: str, text: str, size: float) -> float:
        height = items.text_height(text, size, width, name == "title") if text else 0
        if text:
            items.label(layout, name, text, QRectF(_LEFT, y, width, height), size)
        return height

    y += write("title", sheet.title, 8.5 if narrow else 10.5)
    y += write("facts", sheet.facts, 7 if narrow else 8) + 1
    paired, maps, below = len(sheet.views) > 1, [], y
    across = map_widths(sheet.width_mm)[paired]
    # Of two panels on one frame, the first has the result, which the locator must not hide.
    located = int(paired and sheet.views[1].bounds == sheet.views[0].bounds)
    for k, own in enumerate(sheet.views):
        left, top = (_LEFT, below) if narrow else (_LEFT + k * (across + _BETWEEN), y)
        if own.title:
            items.label(
                layout, f"panel_{k + 1}", own.title, QRectF(left, top, across, _HEADING), 7.5
            )
        width_km, height_km = size_km(sheet.views[0].bounds)
        box = QRectF(left, top + _HEADING * paired, across, across * height_km / width_km)
        maps.append(_map(layout, own, box, "map" if k == 0 else f"map_{k + 1}"))
        add_graticule(maps[-1], own.bounds, 4 if narrow or paired else 7)
        _corners(
            layout, maps[-1], box, own.bounds, sheet.points, sheet.land if k == located else ()
        )
        below = box.bottom() + 5.5
    layout.setReferenceMap(maps[0])
    if paired and not located:
        panels.outline(maps[0], maps[1])
    beside = not (narrow or paired)
    corner = (box.right() + 3, y) if beside else (_LEFT, below)
    columns = 1 if beside else 3 if narrow else 5
    y = max(below, corner[1] + _legend(layout, sheet.listed, corner, columns) + 2)
    if sheet.bars:
        y += panels.contrasts(layout, sheet.bars, sheet.reference, _LEFT, y, width)
    if sheet.captioned:
        y += write("notes", "\n".join(sheet.notes), items.SMALLEST_PT)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(sheet.width_mm, y + 1))
    project.layoutManager().addLayout(layout)
    return layout


def _corners(
    layout: QgsPrintLayout,
    view: QgsLayoutItemMap,
    box: QRectF,
    bounds: Bounds,
    points: np.ndarray,
    land: Sequence[Any],
) -> None:
    """The locator and the scale bar go in the corners that have fewest points."""
    west, south, east, north = bounds
    x, y = (
        (points[0] - west) % 360 / (east - west),
        (north - points[1]) / (north - south),
    )

    def crowd(corner: tuple[int, int]) -> int:
        return int(
            (
                (abs(x - 0.12 - 0.76 * corner[0]) < 0.14)
                & (abs(y - 0.12 - 0.76 * corner[1]) < 0.14)
            ).sum()
        )

    bar_at = min([(0, 1), (1, 1)], key=crowd)
    right, low = min((c for c in [(1, 0), (0, 0), (1, 1), (0, 1)] if c != bar_at), key=crowd)
    side = max(0.17 * box.width(), 16)
    if land:
        left, top = (
            box.left() + right * (box.width() - side),
            box.top() + low * (box.height() - side),
        )
        panels.inset(layout, view, land, QRectF(left, top, side, side))
    bar = _scale_bar(layout, view)
    left = box.left() + 1 + bar_at[0] * (box.width() - bar.rect().width() - 2)
    bar.attemptMove(QgsLayoutPoint(left, box.bottom() - 7.5))
    view.addLabelBlockingItem(bar)


def _map(layout: QgsPrintLayout, own: View, box: QRectF, name: str) -> QgsLayoutItemMap:
    view = QgsLayoutItemMap(layout)
    view.setId(name)
    view.attemptSetSceneRect(box)
    crs, extent = local_view(own.bounds, layout.project().transformContext())
    view.setCrs(crs)
    view.zoomToExtent(extent)
    view.setLayers(list(own.layers))
    view.setKeepLayerStyles(bool(own.styles))
    view.setLayerStyleOverrides(own.styles)
    view.setKeepLayerSet(True)
    view.setLabelMargin(QgsLayoutMeasurement(0.8))
    view.setBackgroundColor(QColor(SEA))
    view.setFrameEnabled(True)
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
    layout.addLayoutItem(view)
    return view


def _scale_bar(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> QgsLayoutItemScaleBar:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setId("scale")
    bar.setLinkedMap(view)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    bar.setUnitLabel("km")
    width_km = view.extent().width() / 1000
    bar.setUnitsPerSegment(
        doubling_levels(width_km / (16 if view.rect().width() > 100 else 9), width_km)[0]
    )
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(symbols.text_format(7, halo=True))
    bar.setLineSymbol(symbols.line(colours.INK, 0.2))
    layout.addLayoutItem(bar)
    bar.resizeToMinimumWidth()
    return bar


def _legend(
    layout: QgsPrintLayout,
    layers: Sequence[Any],
    corner: tuple[float, float],
    columns: int,
) -> float:
    """Add the legend, and return its height."""
    legend, part = QgsLayoutItemLegend(layout), QgsLegendStyle.Style
    legend.setId("legend")
    keep_legend_as_set(legend)
    legend.model().rootGroup().clear()
    for layer in layers:
        node = legend.model().rootGroup().addLayer(layer)
        node.setUseLayerName(False)
        node.setName(
            textwrap.fill(
                items.inert(retranslated(layer.name())),
                13 if columns == 3 else 18,
                break_long_words=False,
            )
        )
        entries = legend.model().layerLegendNodes(node)
        for k, entry in enumerate(entries):
            if (label := str(entry.data(0) or "")) != retranslated(label) and entries[1:]:
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, k, retranslated(label))
        # A raster's first entry is the name of its band.
        kept = [k for k, entry in enumerate(entries) if not isinstance(entry, QgsSimpleLegendNode)]
        if len(kept) < len(entries):
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, kept)
        legend.model().refreshLayerLegend(node)
    for kind, font in ((part.Subgroup, items.font(7, True)), (part.SymbolLabel, items.font(7))):
        if hasattr(QgsLegendStyle, "setTextFormat"):
            legend.rstyle(kind).setTextFormat(symbols.text_format(7, bold=font.bold()))
        else:
            legend.setStyleFont(kind, font)
    legend.rstyle(part.Symbol).setMargin(QgsLegendStyle.Side.Top, 0.7)
    legend.rstyle(part.Subgroup).setMargin(QgsLegendStyle.Side.Top, 2.5)
    legend.setSymbolWidth(5)
    legend.setColumnCount(columns)
    legend.setColumnSpace(1.5 if columns == 3 else 5)
    legend.setSymbolHeight(2.6)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    layout.addLayoutItem(legend)
    legend.attemptMove(QgsLayoutPoint(*corner))
    return float(QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize().height())
