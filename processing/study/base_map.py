"""The layers that a study's figures add: one of each, which all of them share."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
)

from ...core.grid import Bounds
from ..layers.containers import copy_layer
from ..printing.extras import Extras, Place, hidden_group
from ..styles import symbols
from ..translation import tr

_VARIABLE = "macroseis_figure"
_POINTS = "Point?crs=EPSG:4326&field=name:string&field=figure:string"


class Shared(Extras):
    """``figure`` is the stem of the one being made. Each has its own rows among the places."""

    def __init__(self) -> None:
        self.figure = ""
        self._group: Any = None
        self._coast: Sequence[Any] = ()
        self._sea: Any = None
        self._points: dict[str, QgsVectorLayer] = {}
        self._epicentres: dict[tuple[float, float], QgsVectorLayer] = {}

    def group(self, project: Any, title: str) -> Any:
        if self._group is None:
            self._group = hidden_group(project, tr("For the layouts"))
        return self._group

    def coast(self, bounds: Bounds) -> Sequence[Any]:
        self._coast = self._coast or super().coast(bounds)
        return self._coast

    def sea(self, land: Any) -> Any:
        if self._sea is None:
            self._sea = super().sea(land)
        return self._sea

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
        own = f'coalesce("figure" = coalesce(@{_VARIABLE}, {first}), true)'
        symbols.rules(layer, [(own, layer.renderer().symbol().clone(), "")])
        return layer

    def claim(self, layout: Any) -> None:
        """Tell a layout which of the places are its own."""
        QgsExpressionContextUtils.setLayoutVariable(layout, _VARIABLE, self.figure)

    def store(self, package: Path) -> None:
        """Move the points into the study's GeoPackage, where the user can edit them."""
        for number, layer in enumerate(self._points.values(), 1):
            labels = {tr("Places"): "labels", tr("Places, close up"): "labels_close_up"}
            table = labels.get(layer.name(), f"mark_{number}")
            copy_layer(layer, package, table)
            layer.setDataSource(f"{package}|layername={table}", layer.name(), "ogr")
