"""How a button that makes one of the three maps ends: in that map, and with its figure at hand."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsRectangle, QgsReferencedRectangle
from qgis.PyQt.QtCore import QTimer

from ..processing.layers.coordinates import wgs84
from ..processing.printing.frame import subject_bounds
from ..processing.translation import tr
from .study_dialog import offer_files


def end_in_map(iface: Any, dialog: Any) -> None:
    before: set[str] = set()

    def finished(worked: bool, results: dict[str, Any]) -> None:
        if worked:  # once the dialog has loaded its layers
            QTimer.singleShot(0, partial(_show, iface, set(before), results))

    dialog.runButton().pressed.connect(lambda: before.update(QgsProject.instance().mapLayers()))
    dialog.algorithmFinished.connect(finished)


def _show(iface: Any, before: set[str], results: dict[str, Any]) -> None:
    project, canvas = QgsProject.instance(), iface.mapCanvas()
    if layers := [layer for key, layer in project.mapLayers().items() if key not in before]:
        bounds = subject_bounds(layers, project.transformContext())
        canvas.setReferencedExtent(QgsReferencedRectangle(QgsRectangle(*bounds), wgs84()))
        canvas.refresh()
    figures = [file for name, file in results.items() if name.endswith("Map") and file]
    offer_files(iface, tr("The map is finished."), {tr("Open its figure"): f for f in figures})
