"""A page with a map, its title, legend, scale bar, graticule and credits."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

from ...core.geometry.grid import Bounds, doubling_levels
from ..styles import colours, symbols
from . import items, panels
from .coast import SEA
from .frame import local_view
from .graticule import add_graticule
from .legend import add_legend
from .locator import Corner, Locator

WIDTHS = {"two_column": 180.0, "one_column": 88.0, "page": 220.0}
"""In millimetres. The page is as tall as its parts need."""
_LEFT, _RIGHT, _TOP = 5.5, 1.0, 1.5
_NARROW = 120.0  # under this width, a second map goes below the first
_SHORT_BAR = 100.0  # and under this, a map's scale has one segment
_BETWEEN, _HEADING = 7.0, 4.0


class View(NamedTuple):
    """One map. Its ``layers`` are drawn from the top down, some in ``styles`` of its own, by id."""

    layers: Sequence[Any]
    bounds: Bounds
    title: str
    styles: dict[str, str]
    width_mm: float
    bar_at: Corner = (0, 1)
    locator: Locator | None = None


def map_widths(width_mm: float, *shares: float) -> list[float]:
    """Of maps that share a page in some proportions."""
    width = width_mm - _LEFT - _RIGHT
    if width_mm < _NARROW:
        return [width] * len(shares)
    return [(width - _BETWEEN * (len(shares) - 1)) * share / sum(shares) for share in shares]


@dataclass(frozen=True)
class Sheet:
    """``listed`` are the layers in the legend, and ``bars`` the contrasts with a ``reference``."""

    title: str
    facts: str
    notes: Sequence[str]
    views: Sequence[View]
    listed: Sequence[Any]
    width_mm: float
    bars: Sequence[panels.Bar]
    reference: str = ""
    captioned: bool = True
    ranking: str = ""
    names: Mapping[str, str] = field(default_factory=dict)
    """By id, what the legend calls the layers that it does not call by their own names."""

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
    paired, maps, left, below = len(sheet.views) > 1, [], _LEFT, y
    extent = local_view(sheet.views[0].bounds, project.transformContext())[1]
    for k, own in enumerate(sheet.views):
        top, across = below if narrow else y, own.width_mm
        if own.title:
            items.label(
                layout, f"panel_{k + 1}", own.title, QRectF(left, top, across, _HEADING), 7.5
            )
        box = QRectF(
            left, top + _HEADING * paired, across, across * extent.height() / extent.width()
        )
        maps.append(_map(layout, own, box, "map" if k == 0 else f"map_{k + 1}"))
        add_graticule(maps[-1], own.bounds, round(across / 22))
        _furnish(layout, maps[-1], box, own)
        below = max(below, box.bottom() + 5.5)
        left = _LEFT if narrow else box.right() + _BETWEEN
    layout.setReferenceMap(maps[0])
    if paired and sheet.views[1].bounds != sheet.views[0].bounds:
        panels.outline(maps[0], maps[1])
    if box.width() < sheet.views[0].width_mm:  # a lesser second map leaves room under itself
        room = box.left(), box.bottom() + 6, box.width()
    else:
        room = _LEFT, below, width
    y = max(below, room[1] + add_legend(layout, sheet.listed, sheet.names, *room) + 2.5)
    if sheet.bars:
        y += panels.contrasts(layout, sheet.bars, sheet.reference, _LEFT, y, width)
    if sheet.ranking:
        y += write("ranking", sheet.ranking, 7.5) + 1.5
    if sheet.captioned:
        y += write("notes", "\n".join(sheet.notes), items.SMALLEST_PT)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(sheet.width_mm, y + 1))
    project.layoutManager().addLayout(layout)
    return layout


def _furnish(layout: QgsPrintLayout, view: QgsLayoutItemMap, box: QRectF, own: View) -> None:
    """Add the locator, if this map has it, and the scale bar."""
    if own.locator:
        (right, low), side = own.locator.corner, own.locator.side_mm
        left = box.left() + right * (box.width() - side)
        top = box.top() + low * (box.height() - side)
        panels.inset(layout, view, own.locator, QRectF(left, top, side, side))
    bar = _scale_bar(layout, view)
    left = box.left() + 1 + own.bar_at[0] * (box.width() - bar.rect().width() - 2)
    bar.attemptMove(QgsLayoutPoint(left, box.bottom() - 7.5 if own.bar_at[1] else box.top() + 0.5))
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
    segments = 2 if view.rect().width() > _SHORT_BAR else 1  # or their numbers would touch
    bar.setUnitsPerSegment(doubling_levels(width_km / 8 / segments, width_km)[0])
    bar.setNumberOfSegments(segments)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(symbols.text_format(7, halo=True))
    bar.setLineSymbol(symbols.line(colours.INK, 0.2))
    layout.addLayoutItem(bar)
    bar.resizeToMinimumWidth()
    return bar
