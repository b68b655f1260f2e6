"""A page with a map, its title, legend, scale bar, graticule and credits."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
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
from qgis.PyQt.QtCore import QRectF, QSize
from qgis.PyQt.QtGui import QColor, QFont

from ...core.files import replacing
from ...core.grid import Bounds, doubling_levels, size_km
from ..layers.coordinates import wgs84
from ..styles import colours, symbols
from .frame import SEA, local_view

# In millimetres. The page is as tall as its map and notes need.
_PAGE_WIDTH, _LEFT, _TOP, _MAP_WIDTH = 220.0, 11.0, 15.0, 155.0
_MAP_HEIGHTS = (120.0, 190.0)
_LINE_HEIGHT, _LINE_LETTERS = 3.3, 145


@dataclass(frozen=True)
class Sheet:
    """``layers`` are drawn from the top down; ``listed`` are those in the legend."""

    title: str
    notes: Sequence[str]
    layers: Sequence[Any]
    listed: Sequence[Any]
    bounds: Bounds


def build_layout(project: QgsProject, sheet: Sheet) -> QgsPrintLayout:
    """Add a layout to a project that already holds the layers."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    name, number = sheet.title, 1
    while project.layoutManager().layoutByName(name):
        number += 1
        name = f"{sheet.title} ({number})"
    layout.setName(name)
    width_km, height_km = size_km(sheet.bounds)
    height = min(max(_MAP_WIDTH * height_km / width_km, _MAP_HEIGHTS[0]), _MAP_HEIGHTS[1])
    view = _map(layout, sheet, QRectF(_LEFT, _TOP, _MAP_WIDTH, height))
    _graticule(view, sheet.bounds)
    _scale_bar(layout, view)
    bottom = _TOP + max(height + 7, _legend(layout, view, sheet.listed) + 2)
    text_width = _PAGE_WIDTH - _LEFT - 4
    size = min(13, max(13 * 70 / max(len(sheet.title), 1), 7))
    _label(layout, "title", sheet.title, size, QRectF(_LEFT, 4.5, text_width, 9))
    lines = sum(len(note) // _LINE_LETTERS + 1 for note in sheet.notes)
    notes = QRectF(_LEFT, bottom, text_width, lines * _LINE_HEIGHT + 2)
    _label(layout, "notes", "\n".join(sheet.notes), 7, notes)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(_PAGE_WIDTH, notes.bottom() + 2))
    project.layoutManager().addLayout(layout)
    return layout


def _inert(text: str) -> str:
    """Text that QGIS will not run as an expression: an invisible joiner breaks its mark."""
    return text.replace("[%", "[\u2060%")


def _font(size: float, bold: bool = False) -> QFont:
    font = QFont()
    font.setPointSizeF(size)
    font.setBold(bold)
    return font


def _label(layout: QgsPrintLayout, name: str, text: str, size: float, box: QRectF) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setId(name)
    label.setText(_inert(text))
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(symbols.text_format(size, bold=name == "title"))
    else:
        label.setFont(_font(size, name == "title"))
    label.attemptSetSceneRect(box)
    layout.addLayoutItem(label)


def _map(layout: QgsPrintLayout, sheet: Sheet, box: QRectF) -> QgsLayoutItemMap:
    view = QgsLayoutItemMap(layout)
    view.setId("map")
    view.attemptSetSceneRect(box)
    crs, extent = local_view(sheet.bounds, layout.project().transformContext())
    view.setCrs(crs)
    view.zoomToExtent(extent)
    view.setLayers(list(sheet.layers))
    view.setKeepLayerSet(True)
    view.setBackgroundColor(QColor(SEA))
    view.setFrameEnabled(True)
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
    layout.addLayoutItem(view)
    layout.setReferenceMap(view)
    return view


def _graticule(view: QgsLayoutItemMap, bounds: Bounds) -> None:
    kinds, grid = QgsLayoutItemMapGrid, view.grid()
    grid.setEnabled(True)
    grid.setCrs(wgs84())
    span = max(bounds[2] - bounds[0], bounds[3] - bounds[1])
    step = doubling_levels(span / 8, span)[0]
    grid.setIntervalX(step)
    grid.setIntervalY(step)
    grid.setLineSymbol(symbols.line("#38000000", 0.1))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(kinds.AnnotationFormat.DecimalWithSuffix)
    grid.setAnnotationPrecision(len(f"{step:f}".rstrip("0").partition(".")[2]))
    grid.setAnnotationTextFormat(symbols.text_format(7.5))
    side, show = kinds.BorderSide, kinds.DisplayMode
    grid.setAnnotationDisplay(show.LatitudeOnly, side.Left)
    grid.setAnnotationDisplay(show.LongitudeOnly, side.Bottom)
    grid.setAnnotationDisplay(show.HideAll, side.Top)
    grid.setAnnotationDisplay(show.HideAll, side.Right)
    grid.setAnnotationDirection(kinds.AnnotationDirection.Vertical, side.Left)
    view.updateBoundingRect()


def _scale_bar(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setId("scale")
    bar.setLinkedMap(view)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    bar.setUnitLabel("km")
    width_km = view.extent().width() / 1000
    bar.setUnitsPerSegment(doubling_levels(width_km / 16, width_km)[0])
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(symbols.text_format(7.5, halo=True))
    bar.setLineSymbol(symbols.line(colours.INK, 0.2))
    layout.addLayoutItem(bar)
    bar.resizeToMinimumWidth()
    bar.attemptMove(QgsLayoutPoint(_LEFT + 2, _TOP + view.rect().height() - 9))


def _legend(layout: QgsPrintLayout, view: QgsLayoutItemMap, layers: Sequence[Any]) -> float:
    """Add the legend, and return its height."""
    legend, part = QgsLayoutItemLegend(layout), QgsLegendStyle.Style
    legend.setId("legend")
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in layers:
        node = legend.model().rootGroup().addLayer(layer)
        node.setUseLayerName(False)
        node.setName(textwrap.fill(_inert(layer.name()), 24))
        entries = legend.model().layerLegendNodes(node)
        # A raster's first entry is the name of its band.
        kept = [k for k, entry in enumerate(entries) if not isinstance(entry, QgsSimpleLegendNode)]
        if len(kept) < len(entries):
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, kept)
        legend.model().refreshLayerLegend(node)
    for kind, font in ((part.Subgroup, _font(8, True)), (part.SymbolLabel, _font(8))):
        if hasattr(QgsLegendStyle, "setTextFormat"):
            legend.rstyle(kind).setTextFormat(symbols.text_format(8, bold=font.bold()))
        else:
            legend.setStyleFont(kind, font)
    legend.rstyle(part.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.2)
    legend.rstyle(part.Subgroup).setMargin(QgsLegendStyle.Side.Top, 3.5)
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3.2)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    layout.addLayoutItem(legend)
    legend.attemptMove(QgsLayoutPoint(_LEFT + _MAP_WIDTH + 4, _TOP))
    return float(QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize().height())


def export(layout: QgsPrintLayout, path: Path, dpi: float) -> None:
    """Write a PDF or a PNG, by the name's ending."""
    exporter = QgsLayoutExporter(layout)
    with replacing(path) as scratch:
        if path.suffix.lower() == ".pdf":
            settings = exporter.PdfExportSettings()
            settings.dpi = dpi
            done = exporter.exportToPdf(str(scratch), settings) == exporter.ExportResult.Success
        else:  # exportToImage would try to georeference the PNG, and log a GDAL error
            done = exporter.renderPageToImage(0, QSize(), dpi).save(str(scratch))
        if not done:
            raise OSError(f"QGIS could not export {path}")
