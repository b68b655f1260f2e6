"""Drawing isoseismals by hand, and measuring what was drawn."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from ..core.felt.intensity import roman
from ..core.felt.observations import DEGREES
from ..processing.layers.containers import copy_layer
from ..processing.styles import intensities
from ..processing.translation import tr

_LINES = "LineString?crs=EPSG:4326&field=intensity:integer&field=event_id:string"
_MARK, _TABLE = "macroseis/drawn", "isoseismals"


def _earthquake(layer: Any) -> str:
    """The one earthquake that a layer is of, if so."""
    position = layer.fields().lookupField("event_id") if isinstance(layer, QgsVectorLayer) else -1
    ids = [own for own in layer.uniqueValues(position, 2) if own] if position >= 0 else []
    return str(ids[0]) if len(ids) == 1 else ""


def _new_layer() -> Any:
    """In a file of its own beside a saved project, and otherwise a scratch layer."""
    project, title = QgsProject.instance(), tr("Drawn isoseismals")
    layer = QgsVectorLayer(_LINES, title, "memory")
    if not project.fileName():
        return layer
    number = 1
    while (file := Path(project.absolutePath(), f"drawn_isoseismals_{number}.gpkg")).exists():
        number += 1
    copy_layer(layer, file, _TABLE)
    return QgsVectorLayer(f"{file}|layername={_TABLE}", title, "ogr")


def start_drawing(iface: Any) -> None:
    """Put a styled layer over the others, and take up the tool that adds a line to it."""
    project, layer = QgsProject.instance(), _new_layer()
    known = filter(None, map(_earthquake, [iface.activeLayer(), *project.mapLayers().values()]))
    degree, event = map(layer.fields().lookupField, ("intensity", "event_id"))
    degrees = {"map": [{roman(k): str(k)} for k in reversed(DEGREES)]}
    layer.setEditorWidgetSetup(degree, QgsEditorWidgetSetup("ValueMap", degrees))
    layer.setDefaultValueDefinition(
        event, QgsDefaultValue(QgsExpression.quotedString(next(known, "")))
    )
    layer.setFieldAlias(degree, tr("Intensity"))
    layer.setFieldAlias(event, tr("Earthquake"))
    if (row := layer.fields().lookupField("fid")) >= 0:
        layer.setEditorWidgetSetup(row, QgsEditorWidgetSetup("Hidden", {}))
    layer.setCustomProperty(_MARK, True)
    intensities.drawn_lines(layer)
    project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
    iface.setActiveLayer(layer)
    layer.startEditing()
    iface.actionAddFeature().trigger()


def measure_drawn(iface: Any) -> None:
    """Add the radii and the tendency of the drawn layer: the active one, or else the uppermost."""
    import processing

    project = QgsProject.instance()
    layers = [iface.activeLayer(), *project.layerTreeRoot().layerOrder()]
    drawn = next((x for x in layers if x is not None and x.customProperty(_MARK)), None)
    if drawn is None:
        raise QgsProcessingException(tr("Draw some isoseismals first."))
    if drawn.isEditable():
        drawn.commitChanges(False)
    values = {"INPUT": drawn, "OPEN_LINES": "measure", "OUTPUT": "TEMPORARY_OUTPUT"}
    radii = processing.run("macroseis:isoseismalradii", values)["OUTPUT"]
    values = {"INPUT": radii, "OUTPUT": "TEMPORARY_OUTPUT"}
    found = project.mapLayer(
        processing.runAndLoadResults("macroseis:classifytendency", values)["OUTPUT"]
    )
    if found is not None:
        iface.showAttributeTable(found)
