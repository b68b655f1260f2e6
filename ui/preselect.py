"""Which of a project's layers suit an algorithm, where QGIS would offer the first of any kind."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from ..core.base.values import event_key
from ..core.readers.names import candidates
from ..processing.compat import plain
from ..processing.layers.metadata import IMPORTERS, origin

_ORIGINS = ("EVENTS", "ORIGINS", "importevents", "findearthquakes")


def _vectors() -> list[QgsVectorLayer]:
    """From the top of the layer tree."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]


def _has_points(layer: Any) -> bool:
    return bool(layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry)


def _holds_earthquakes(layer: Any) -> bool:
    return any(name in _ORIGINS for name in origin(layer))


def _wanted_fields(algorithm: Any, name: str) -> list[str]:
    """The usual names of the fields that are read from a parameter's layer."""
    fields = (each for each in algorithm.parameterDefinitions() if each.type() == "field")
    own = (each for each in fields if each.parentLayerParameterName() == name)
    return [each.defaultValue() or each.name().partition("_")[0].lower() for each in own]


def _has(layer: Any, field: str) -> bool:
    names = layer.fields().names()
    if field == "intensity":
        return bool(candidates(names, field))
    return field in (name.lower() for name in names)


def best_input(algorithm: Any, name: str, active: Any = None) -> Any:
    """The layer that has a parameter's chief field; None if there is none.

    Of several, the active layer wins; then one as it was imported, and then the topmost.
    """
    wanted = _wanted_fields(algorithm, name)
    if not wanted:
        return None
    suiting = [layer for layer in _vectors() if _has(layer, wanted[0])]
    if name == "POINTS":
        suiting = [x for x in suiting if _has_points(x) and not _holds_earthquakes(x)]
    # A study starts from the reports, and from no layer that was derived from them.
    if active in suiting and (algorithm.name() != "study" or origin(active)[0] in ("", *IMPORTERS)):
        return active
    imported = [layer for layer in suiting if origin(layer)[0] in IMPORTERS]
    return next(iter(imported or suiting), None)


def _ids(layer: Any) -> set[str]:
    values = map(plain, layer.uniqueValues(layer.fields().lookupField("event_id")))
    return {str(value) for value in values if value not in (None, "")}


def own_earthquakes(points: Any) -> Any:
    """The origins that came with some points or share their ids; failing those, a located one."""
    layers = [x for x in _vectors() if x != points and _has_points(x) and x.featureCount()]
    given = [layer for layer in layers if _holds_earthquakes(layer)]
    history, ids = points.metadata().history(), _ids(points)
    together = [layer for layer in given if history and layer.metadata().history() == history]
    located = [layer for layer in layers if origin(layer) == ("locate", "CENTRE")]
    sharing = [layer for layer in given + located if ids & _ids(layer)]
    from_them = [
        x for x in located if f"POINTS={points.name()}," in " ".join(x.metadata().history())
    ]
    return next(iter(together + sharing + from_them), None)


def own_ruptures(points: Any) -> Any:
    """The ruptures that were downloaded with some points."""
    history = points.metadata().history()
    ruptures = (x for x in _vectors() if origin(x)[1] == "RUPTURES" and x.featureCount())
    return next((x for x in ruptures if history and x.metadata().history() == history), None)


def best_reported(points: Any) -> str:
    """The id of the earthquake that has most reports; empty if there is only one."""
    if len(_ids(points)) < 2:
        return ""
    keys = Counter(event_key(plain(row["event_id"])) for row in points.getFeatures())
    return keys.most_common(1)[0][0]


def shown_results() -> list[str]:
    """The ids of our layers that are ticked."""
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    return [n.layerId() for n in nodes if n.isVisible() and n.layer() and origin(n.layer())[0]]
