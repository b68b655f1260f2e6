"""Figures that hold any number of points: which to leave out or move, and where to look closer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayerStyle,
    QgsProperty,
    QgsRenderContext,
    QgsSymbolLayer,
)

from ...core.base.values import parse_number
from ...core.felt.observations import groups
from ...core.geometry.crowding import spread
from ...core.geometry.grid import Bounds, Grid, bounds_of, size_km
from ..compat import plain
from ..job import Style
from .frame import bulk, inside, is_epicentre, positions, shaped

_VALUES = ("n_events", "intensity", "mapped", "residual", "magnitude", "mw", "mi", "n")
_CELL_MM, _STAR_MM, _SPARSE_MM, _STACK_MM = 1.9, 3.5, 4.5, 2.3
_PILED = 0.7  # the share of the marks that have a cell to themselves, under which they are thinned
_OVERLAP = 0.9  # of a mark's width, between the centres of two
_SMALL_SHARE, _DAMAGE, _LEAST_CLOSE_KM = 0.3, 6.0, 25.0


def _read(layer: Any, context: Any) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Each feature's id, longitude, latitude and chief value."""
    names = [name for name in _VALUES if name in layer.fields().names()][:1]
    names = ["mapped"] if "mapped" in layer.fields().names() else names
    features = list(
        layer.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(names, layer.fields()))
    )
    values = [parse_number(plain(row[names[0]])) if names else 0.0 for row in features]
    lon, lat = positions(layer, context, features)
    return np.array([row.id() for row in features]), lon, lat, np.array(values)


def shown_ids(
    layer: Any, bounds: Bounds, width_mm: float, context: Any, sparse: bool = False
) -> list[int] | None:
    """One mark for each small square of the page; None if all have room.

    A report is the middle one of its square, so that thinning makes the shaking look no stronger.
    An earthquake, or with ``sparse`` any mark, is the largest; and a place, the most reported.
    """
    ids, lon, lat, value = _read(layer, context)
    on_map = np.flatnonzero(inside(bounds, lon, lat))
    is_stack = "n_events" in layer.fields().names()
    largest = sparse or is_stack or is_epicentre(layer)
    side_mm = _SPARSE_MM if sparse else _STACK_MM if is_stack else _STAR_MM if largest else _CELL_MM
    grid = Grid.covering(bounds, size_km(bounds)[0] * side_mm / width_mm)
    cell = grid.cells_of(lon[on_map], lat[on_map])
    if len(np.unique(cell)) >= _PILED * len(on_map) or len(on_map) < 60:
        return None
    kept = {int(on_map[np.nan_to_num(value[on_map], nan=-99).argmax()])}
    for _, own in groups(cell):
        own = on_map[own]
        own = own[np.isfinite(value[own])] if np.isfinite(value[own]).any() else own
        kept.add(int(own[np.argsort(value[own], kind="stable")][-1 if largest else len(own) // 2]))
    return ids[sorted(kept)].tolist()


class Parted(NamedTuple):
    """A ``style`` that moves marks off one another; where they then lie, and the longest move."""

    style: str
    xy: np.ndarray
    km: float


def parted(
    layer: Any, features: Sequence[Any], xy: np.ndarray, km_per_mm: float, scale: float, rest: str
) -> Parted:
    """Room for some features of a layer, drawn at ``scale`` times their size.

    ``xy`` has a row for each, in mm east and north on the page. Of the others, those are drawn for
    which the expression ``rest`` holds.
    """
    sizes = [own.size() for own in layer.renderer().symbols(QgsRenderContext())]
    moved = spread(xy, _OVERLAP * scale * max(sizes, default=1))
    steps = ((row.id(), x, -y) for row, (x, y) in zip(features, (moved - xy).tolist()))
    offsets = ",".join(f"'{key}','{x:.2f},{y:.2f}'" for key, x, y in steps)

    def style(twin: Any) -> None:
        offset = f"map_get(map({offsets}), to_string($id))"
        _define(twin, "Offset", offset)
        _define(twin, "LayerEnabled", f"{offset} IS NOT NULL OR {rest}")
        for symbol in twin.renderer().symbols(QgsRenderContext()):
            symbol.setSize(scale * symbol.size())

    longest = float(np.linalg.norm(moved - xy, axis=1).max(initial=0))
    return Parted(restyled(layer, style), moved, longest * km_per_mm)


def _define(layer: Any, name: str, expression: str) -> None:
    key = getattr(QgsSymbolLayer.Property, f"Property{name}")
    for symbol in layer.renderer().symbols(QgsRenderContext()):
        for part in symbol.symbolLayers():
            part.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))


def thinning(ids: list[int]) -> Style:
    """Leaves only some features to be drawn."""
    wanted = f"$id IN ({','.join(map(str, ids))})"
    return lambda layer: _define(layer, "LayerEnabled", wanted)


def restyled(layer: Any, *styles: Style) -> str:
    """A style for one map alone, changed by some functions."""
    twin = layer.clone()
    for style in styles:
        style(twin)
    stored = QgsMapLayerStyle()
    stored.readFromLayer(twin)
    return str(stored.xmlData())


def close_up(reports: Any, bounds: Bounds, context: Any) -> Bounds | None:
    """A frame around the damage, if that is a small part of another."""
    if "intensity" not in reports.fields().names():
        return None
    _, lon, lat, degree = _read(reports, context)
    known = np.isfinite(degree) & inside(bounds, lon, lat)
    if not known.any():
        return None
    damaged = known & (np.nan_to_num(degree) >= max(degree[known].max() - 2.5, _DAMAGE))
    if damaged.sum() < 6:
        return None
    lon, lat = bulk(np.array([lon[damaged], lat[damaged]]), 0.15)
    span = max(size_km(bounds_of(lon, lat)))
    close = shaped(bounds_of(lon, lat, max(0.15 * span, (_LEAST_CLOSE_KM - span) / 2)))
    return close if size_km(close)[0] < _SMALL_SHARE * size_km(bounds)[0] else None
