"""Layers that a figure adds to the user's: the epicentre, place names, and the sea."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsHillshadeRenderer,
    QgsInvertedPolygonRenderer,
    QgsRasterDataProvider,
    QgsRasterPipe,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QPainter

from ...core.geometry import coast
from ...core.geometry.grid import Bounds
from ...core.geometry.polygons import parts
from ..styles import colours, intensities, symbols
from ..translation import tr
from .coast import SEA, Coast, coast_of, world_coast

_MARK, _FAULT = "macroseis/extra", "#5a1010"


Place = tuple[float, float, str]
"""A longitude, a latitude and a name."""


def _inline(name: str, rows: Sequence[tuple[str, Any, str]]) -> QgsVectorLayer:
    """A layer whose source is its own GeoJSON, so that a saved project keeps it.

    Each row is a type of geometry, its coordinates and a name.
    """
    features = [
        {
            "type": "Feature",
            "properties": {"name": text},
            "geometry": {"type": kind, "coordinates": np.round(coordinates, 5).tolist()},
        }
        for kind, coordinates, text in rows
    ]
    text = json.dumps({"type": "FeatureCollection", "features": features}, separators=(",", ":"))
    # QGIS would take these for the parts of a path.
    return QgsVectorLayer(text.replace("|", r"\u007c").replace("/", r"\u002f"), name, "ogr")


class Extras:
    """Makes them afresh for each figure."""

    def group(self, project: Any, title: str) -> Any:
        """Where they go in the layer tree."""
        return hidden_group(project, f"{tr('Layout')}: {title}")

    def points(self, name: str, rows: Sequence[Place]) -> QgsVectorLayer:
        return _inline(name, [("Point", (lon, lat), text) for lon, lat, text in rows])

    def coast(self, bounds: Bounds) -> Coast | None:
        """Ours where it reaches, and else the world's."""
        if not has_fine_coast(bounds):
            return self.world(bounds)
        land = coast.fine_land(coast.around(bounds, 0.4), (bounds[3] - bounds[1]) / 1200)
        if land.is_empty:
            return self.world(bounds)
        rings = [("Polygon", [part.exterior.coords], "") for part in parts(land)]
        return coast_of(_inline("", rings), coast.CREDIT)

    def world(self, bounds: Bounds) -> Coast | None:
        return world_coast(bounds)

    def sea(self, land: Any) -> Any:
        """All that a layer of land is not, to lay over a surface."""
        layer = land.clone()
        layer.setName(tr("Sea"))
        fill = QgsSingleSymbolRenderer(symbols.fill(SEA, symbols.CLEAR))
        layer.setRenderer(QgsInvertedPolygonRenderer(fill))
        layer.setLabelsEnabled(False)
        return layer

    def epicentre(self, lon: float, lat: float, located: bool) -> QgsVectorLayer:
        layer = self.points(tr("Epicentre, located" if located else "Epicentre"), [(lon, lat, "")])
        intensities.epicentres(layer)
        return layer

    def taken(self, lon: np.ndarray, lat: np.ndarray, size_mm: float = 2.5) -> QgsVectorLayer:
        """Unseen marks, which no label may cover."""
        rows = [(x, y, "") for x, y in zip(lon.tolist(), lat.tolist())]
        layer = self.points(tr("Kept clear of labels"), rows)
        symbols.single(layer, symbols.marker(symbols.CLEAR, size_mm, outline=symbols.CLEAR))
        symbols.keep_clear(layer)
        return layer

    def deeper(self, lon: float, lat: float) -> QgsVectorLayer:
        layer = self.points(tr("Deeper minimum, implausible"), [(lon, lat, "")])
        symbols.single(layer, symbols.marker("#ffffff", 3.2, "triangle"))
        layer.renderer().symbol().symbolLayer(0).setStrokeWidth(0.3)
        return layer

    def places(self, rows: Sequence[Place], panel: int = 0) -> QgsVectorLayer:
        layer = self.points(tr("Places, close up") if panel else tr("Places"), rows)
        symbols.single(layer, symbols.marker(colours.INK, 0.5, "square"))
        symbols.label(layer, '"name"', size=7, bold=False, gap=1.1)
        return layer


def has_fine_coast(bounds: Bounds) -> bool:
    """A projected frame shows more than its box of meridians and parallels."""
    west, south, east, north = bounds
    wider, taller = 0.12 * (east - west), 0.12 * (north - south)
    return coast.covers((west - wider, south - taller, east + wider, north + taller))


def hidden_group(project: Any, name: str) -> Any:
    group = project.layerTreeRoot().addGroup(name)
    group.setExpanded(False)
    group.setItemVisibilityChecked(False)
    return group


def mark_as_extra(layer: Any) -> None:
    layer.setCustomProperty(_MARK, True)


def is_extra(layer: Any) -> bool:
    """Whether a layer was added for a figure. Each figure brings its own."""
    return bool(layer.customProperty(_MARK))


def faults(lines: Any) -> Any:
    layer = lines.clone()
    layer.setName(tr("Faults"))
    is_outline = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    symbols.single(
        layer, symbols.fill(None, _FAULT, 0.2) if is_outline else symbols.line(_FAULT, 0.3)
    )
    return layer


def hillshade(dem: Any) -> Any:
    """Soft relief. Only slopes in shadow darken, so level ground has the legend's colours."""
    layer = dem.clone()
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    renderer.setZFactor(1 / 100_000 if layer.crs().isGeographic() else 1)
    layer.setRenderer(renderer)
    layer.brightnessFilter().setContrast(-25)
    layer.brightnessFilter().setBrightness(98)  # which makes level ground white
    provider, smooth = layer.dataProvider(), QgsRasterDataProvider.ResamplingMethod.Cubic
    provider.setZoomedInResamplingMethod(smooth)
    provider.setZoomedOutResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Bilinear)
    layer.setResamplingStage(QgsRasterPipe.ResamplingStage.Provider)
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    return layer
