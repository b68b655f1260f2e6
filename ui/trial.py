"""The trial epicentre on the map: its marker, and the tool that picks it."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsPointXY, QgsProject
from qgis.gui import QgsMapToolEmitPoint, QgsVertexMarker
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..processing.layers.coordinates import Reprojection
from ..processing.styles import colours


class Trial(QObject):
    """``picked`` carries a longitude and a latitude."""

    picked = pyqtSignal(float, float)

    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self._canvas = canvas
        self.tool = QgsMapToolEmitPoint(canvas)
        self.tool.canvasClicked.connect(self._clicked)
        self._marker = QgsVertexMarker(canvas)
        self._marker.setIconType(QgsVertexMarker.IconType.ICON_CROSS)
        self._marker.setIconSize(18)
        self._marker.setPenWidth(3)
        self._marker.setColor(QColor(colours.LINES[0]))
        self._marker.hide()

    def _transform(self) -> Reprojection:
        crs = self._canvas.mapSettings().destinationCrs()
        return Reprojection(crs, QgsProject.instance().transformContext())

    def _clicked(self, point: QgsPointXY, *_: Any) -> None:
        lon, lat = self._transform().lonlat(np.array([point.x()]), np.array([point.y()]))
        if np.isfinite(lon[0]):
            self.picked.emit(float(lon[0]), float(lat[0]))

    def set_picking(self, on: bool) -> None:
        if on:
            self._canvas.setMapTool(self.tool)
        else:
            self._canvas.unsetMapTool(self.tool)

    def mark(self, lon: float, lat: float) -> None:
        x, y = self._transform().xy(np.array([lon]), np.array([lat]))
        self._marker.setVisible(bool(np.isfinite(x[0])))
        self._marker.setCenter(QgsPointXY(float(x[0]), float(y[0])))

    def hide(self) -> None:
        self._marker.hide()

    def release(self) -> None:
        self.set_picking(False)
        self._canvas.scene().removeItem(self._marker)
        self.tool.setParent(None)
        self.tool.deleteLater()
