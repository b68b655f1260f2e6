"""The order of layers, on a page and in the layer tree: points over basins over surfaces."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsLayerTree,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from .metadata import IMPORTERS, origin

COVERS_GROUND = 3
# By the name of the output, or of the algorithm.
_OUTPUTS = {"CENTRE": 0, "EVENTS": 0, "BOX": 0.4, "CONFIDENCE": 1.5, "BASIN_STATS": 2}
_OUTPUTS.update(
    RADII=0, ORIGINS=0, RUPTURES=0.3, importruptures=0.3, WEAK=2.5, CONFIDENCE_LINES=1.5
)
_OUTPUTS.update(classifytendency=0.2, tendencyfrompoints=0.2, rankfaults=0.5)
_KINDS = {QgsWkbTypes.GeometryType.PointGeometry: 1, QgsWkbTypes.GeometryType.LineGeometry: 2}


def depth(layer: Any) -> float:
    """The order of drawing, from the top."""
    if not isinstance(layer, QgsVectorLayer):
        return COVERS_GROUND + 1
    by_kind = _KINDS.get(layer.geometryType(), COVERS_GROUND)
    return next((_OUTPUTS[name] for name in origin(layer) if name in _OUTPUTS), by_kind)


def _move_into_group(layer: Any, root: Any, name: str) -> None:
    node = root.findLayer(layer.id())
    if node is None:
        return
    group = root.findGroup(name) or root.insertGroup(0, name)
    above = sum(depth(other.layer()) <= depth(layer) for other in group.findLayers())
    moved = node.clone()
    moved.setItemVisibilityChecked(True)  # QGIS 3.40 loads all first, so a sibling may have hid it
    group.insertChildNode(above, moved)
    node.parent().removeChildNode(node)
    _show_alone(group, root)
    if depth(layer) >= COVERS_GROUND:
        _lift_points(group, root)


def _lift_points(group: Any, root: Any) -> None:
    """Move above a new surface the groups of our points that it would hide.

    Reports stay under it if it has marks of its own for them.
    """
    has_marks = any(_is_marks(node.layer()) for node in _ours(group.findLayers()))
    later = root.children()[root.children().index(group) + 1 :]
    for node in reversed(later):
        nodes = node.findLayers() if QgsLayerTree.isGroup(node) else [node]
        shown = [own.layer() for own in nodes if own.isVisible() and own.layer() is not None]
        if shown and all(origin(x)[0] and depth(x) < (1 if has_marks else 1.5) for x in shown):
            root.insertChildNode(0, node.clone())
            root.removeChildNode(node)


def _ours(nodes: Iterable[Any]) -> list[Any]:
    return [n for n in nodes if n.layer() is not None and origin(n.layer())[0] and n.isVisible()]


def _is_marks(layer: Any) -> bool:
    """Whether it has a mark for each report."""
    return depth(layer) == _KINDS[QgsWkbTypes.GeometryType.PointGeometry]


def _overlap(one: Any, other: Any) -> bool:
    transform = QgsCoordinateTransform(other.crs(), one.crs(), QgsProject.instance())
    try:
        return bool(one.extent().intersects(transform.transformBoundingBox(other.extent())))
    except QgsCsException:
        return False


def _show_alone(group: Any, root: Any) -> None:
    """Switch off those of our results that would be confused with a new one. Never the user's."""
    new = _ours(group.findLayers())
    surfaces = [node for node in new if depth(node.layer()) >= COVERS_GROUND]
    for node in surfaces[1:]:
        node.setItemVisibilityChecked(False)
    if any(origin(node.layer())[1] == "STACK" for node in new):  # it sums up the other marks
        for node in (n for n in new if origin(n.layer())[1] in ("MAPPED", "SITES")):
            node.setItemVisibilityChecked(False)
    shown = [node.layer() for node in new]
    has_marks = any(map(_is_marks, shown))
    for node in _ours(root.findLayers()):
        layer = node.layer()
        if node in new or origin(layer)[0] in IMPORTERS:
            continue
        covered = bool(surfaces) and depth(layer) >= COVERS_GROUND
        replaced = _is_marks(layer) and (has_marks or bool(surfaces))
        if (covered or replaced) and any(_overlap(other, layer) for other in shown):
            node.setItemVisibilityChecked(False)


class Grouping(QgsProcessingLayerPostProcessorInterface):
    """Moves a layer that has been loaded into its run's group, on top of the tree.

    A surface is opaque, or its colours would mix with the user's and be none of the legend's.
    """

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if context.project() is not None:
            _move_into_group(layer, context.project().layerTreeRoot(), self._name)
