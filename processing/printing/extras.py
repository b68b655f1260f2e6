"""Layers that a figure adds to the user's: the epicentre, place names, and the sea."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsHillshadeRenderer,
    QgsInvertedPolygonRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QPainter

from ...core.geodesy import distance_km
from ...core.grid import Bounds, size_km
from ..compat import plain
from ..styles import colours, intensities, symbols
from ..translation import tr
from .frame import LAND, SEA, SHORE, coast_layers, inside, positions

_MOST_PLACES, _PLACES_APART = 7, 0.16  # of the map's width
_MARK = "macroseis/extra"


Place = tuple[float, float, str]
"""A longitude, a latitude and a name."""


def _inline(name: str, rows: Sequence[Place]) -> QgsVectorLayer:
    """Named points whose source is their own GeoJSON, so that a saved project keeps them."""
    features = [
        {
            "type": "Feature",
            "properties": {"name": text},
            "geometry": {"type": "Point", "coordinates": [round(lon, 5), round(lat, 5)]},
        }
        for lon, lat, text in rows
    ]
    text = json.dumps({"type": "FeatureCollection", "features": features})
    # QGIS would take these for the parts of a path.
    return QgsVectorLayer(text.replace("|", r"\u007c").replace("/", r"\u002f"), name, "ogr")


class Extras:
    """Makes them afresh for each figure."""

    def group(self, project: Any, title: str) -> Any:
        """Where they go in the layer tree."""
        return hidden_group(project, f"{tr('Layout')}: {title}")

    def points(self, name: str, rows: Sequence[Place]) -> QgsVectorLayer:
        return _inline(name, rows)

    def coast(self, bounds: Bounds) -> Sequence[Any]:
        return coast_layers(bounds)

    def sea(self, land: Any) -> Any:
        """All that a layer of land is not, to lay over a surface."""
        layer = land.clone()
        layer.setName(tr("Sea"))
        fill = QgsSingleSymbolRenderer(symbols.fill(f"#e6{SEA[1:]}", "#00000000"))
        layer.setRenderer(QgsInvertedPolygonRenderer(fill))
        layer.setLabelsEnabled(False)
        return layer

    def epicentre(self, lon: float, lat: float, located: bool) -> QgsVectorLayer:
        layer = self.points(tr("Epicentre, located" if located else "Epicentre"), [(lon, lat, "")])
        intensities.epicentres(layer)
        symbols.keep_clear(layer)
        return layer

    def places(self, rows: Sequence[Place]) -> QgsVectorLayer:
        layer = self.points(tr("Places"), rows)
        symbols.single(layer, symbols.marker(colours.INK, 0.5, "square"))
        symbols.label(layer, '"name"', size=7, bold=False, gap=1.1)
        return layer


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


def chief_places(layer: Any, bounds: Bounds, context: Any) -> list[Place]:
    """Well-spread names: those with most responses or reports, and then the strongest."""
    fields = [name for name in ("place", "nresp", "intensity") if name in layer.fields().names()]
    if "place" not in fields:
        return []
    features = list(
        layer.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(fields, layer.fields()))
    )
    lon, lat = positions(layer, context, features)
    weight: dict[str, list[float]] = {}
    for k in np.flatnonzero(inside(bounds, lon, lat, 0.06)):
        name, *values = (plain(features[k][field]) for field in fields)
        name, own = str(name or "").strip(), dict(zip(fields[1:], values))
        # Cells and postcodes have codes where a name would be.
        if 2 < len(name) <= 24 and not any(letter in "0123456789(" for letter in name):
            count, degree = (
                v if isinstance(v := own.get(n), (int, float)) else 0
                for n in ("nresp", "intensity")
            )
            weight.setdefault(name.title() if name.isupper() else name, [0, degree, k])[0] += (
                count or 1
            )
    chosen: list[Place] = []
    for name, (_, _, row) in sorted(weight.items(), key=lambda item: item[1][:2], reverse=True):
        x, y = float(lon[int(row)]), float(lat[int(row)])
        if all(distance_km(x, y, a, b) > _PLACES_APART * size_km(bounds)[0] for a, b, _ in chosen):
            chosen.append((x, y, name))
        if len(chosen) == _MOST_PLACES:
            break
    return chosen


def own_coast(land: Any) -> list[Any]:
    """The shore and the land, from the user's polygons."""
    layers = [land.clone(), land.clone()]
    for layer, name, symbol in zip(
        layers, ("Coast", "Land"), (symbols.fill(None, SHORE, 0.15), symbols.fill(LAND))
    ):
        layer.setName(tr(name))
        layer.setLabelsEnabled(False)
        symbols.single(layer, symbol)
    return layers


def faults(lines: Any) -> Any:
    layer = lines.clone()
    layer.setName(tr("Faults"))
    symbols.single(layer, symbols.line("#5a1010", 0.3))
    return layer


def hillshade(dem: Any) -> Any:
    """Relief that darkens whatever lies under it."""
    layer = dem.clone()
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 60)
    renderer.setZFactor(1 / 100_000 if layer.crs().isGeographic() else 1)
    renderer.setOpacity(0.45)
    layer.setRenderer(renderer)
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    return layer
