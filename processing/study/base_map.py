"""The layers that a study's figures add: one of each, which all of them share."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.geometry import coast
from ...core.geometry.grid import Bounds
from ...core.geometry.polygons import Geometry
from ..layers.containers import copy_layer
from ..layers.coordinates import to_qgis
from ..printing.coast import Coast, coast_of
from ..printing.extras import Extras, Place, has_fine_coast, hidden_group
from ..styles import symbols
from ..translation import tr
from .ownership import Tables

VARIABLE = "macroseis_figure"
MARK = "mark_"
"""Begins the role of each table that marks a result, such as an epicentre."""
BACKDROP = ("labels", "labels_close_up", "land")
"""The roles of those that show no result, and so can stay as the user has edited them."""
_POINTS = "Point?crs=EPSG:4326&field=name:string&field=figure:string"
_LAND = "MultiPolygon?crs=EPSG:4326"


def _box(*corners: np.ndarray) -> np.ndarray:
    every = np.vstack(corners)
    return np.array([every.min(axis=0), every.max(axis=0)])


class Shared(Extras):
    """``figure`` is the stem of the one being made. Each has its own rows among the places."""

    def __init__(self) -> None:
        self.figure = ""
        self._group: Any = None
        self._world: Coast | None = None
        self._coast: Coast | None = None
        self._window = np.empty((0, 2))
        self._seas: dict[str, Any] = {}
        self._points: dict[str, QgsVectorLayer] = {}
        self._epicentres: dict[tuple[float, float], QgsVectorLayer] = {}

    def group(self, project: Any, title: str) -> Any:
        if self._group is None:
            self._group = hidden_group(project, tr("For the layouts"))
        return self._group

    def coast(self, bounds: Bounds) -> Coast | None:
        """One layer, which grows to hold each frame."""
        if not has_fine_coast(bounds):
            return self.world(bounds)
        self._coast = self._coast or coast_of(QgsVectorLayer(_LAND, "", "memory"), coast.CREDIT)
        needed = np.reshape(coast.around(bounds, 0.25), (2, 2))
        if not np.array_equal(_box(self._window, needed), self._window):
            self._window = _box(self._window, np.reshape(coast.around(bounds, 0.3, 4), (2, 2)))
            self._fill(coast.fine_land(tuple(self._window.flat)))
        return self._coast

    def _of_fine_coast(self) -> list[Any]:
        if self._coast is None:
            return []
        return [*self._coast[:2], *filter(None, [self._seas.get(self._coast.land.id())])]

    def _fill(self, land: Geometry) -> None:
        feature = QgsFeature()
        feature.setGeometry(to_qgis(land, QgsWkbTypes.Type.MultiPolygon))
        for layer in self._of_fine_coast():
            layer.dataProvider().truncate()
            layer.dataProvider().addFeature(QgsFeature(feature))
            layer.updateExtents()

    def world(self, bounds: Bounds) -> Coast | None:
        self._world = self._world or super().world(bounds)
        return self._world

    def sea(self, land: Any) -> Any:
        if land.id() not in self._seas:
            self._seas[land.id()] = super().sea(land)
        return self._seas[land.id()]

    def points(self, name: str, rows: Sequence[Place]) -> QgsVectorLayer:
        if name not in self._points:
            self._points[name] = QgsVectorLayer(_POINTS, name, "memory")
        layer = self._points[name]
        for lon, lat, text in rows:
            feature = QgsFeature(layer.fields())
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(lon, lat)))
            feature.setAttributes([text, self.figure])
            layer.dataProvider().addFeature(feature)
        layer.updateExtents()
        return layer

    def epicentre(self, lon: float, lat: float, located: bool) -> QgsVectorLayer:
        if (lon, lat) not in self._epicentres:
            self._epicentres[lon, lat] = super().epicentre(lon, lat, located)
        return self._epicentres[lon, lat]

    def places(self, rows: Sequence[Place], panel: int = 0) -> QgsVectorLayer:
        layer = super().places(rows, panel)
        first = QgsExpression.quotedString(next(layer.getFeatures())["figure"])
        own = f'coalesce("figure" = coalesce(@{VARIABLE}, {first}), true)'
        symbols.rules(layer, [(own, layer.renderer().symbol().clone(), "")])
        return layer

    def claim(self, layout: Any) -> None:
        """Tell a layout which of the places are its own."""
        QgsExpressionContextUtils.setLayoutVariable(layout, VARIABLE, self.figure)

    def store(self, package: Path, tables: Tables) -> None:
        """Move the coast and the points into the study's GeoPackage, where they can be edited."""
        labels = {tr("Places"): "labels", tr("Places, close up"): "labels_close_up"}
        layers = {"land": self._of_fine_coast()} if self._coast else {}
        for number, layer in enumerate(self._points.values(), 1):
            layers[labels.get(layer.name(), f"{MARK}{number}")] = [layer]
        for role, own in layers.items():
            if role not in tables.kept:
                copy_layer(own[0], package, tables.name(role))
            for layer in own:
                layer.setDataSource(f"{package}|layername={tables.name(role)}", layer.name(), "ogr")
        tables.note(package, layers)
