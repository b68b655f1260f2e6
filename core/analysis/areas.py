"""Polygons such as basins and zones, and what to call each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..base.messages import say
from ..felt.observations import groups
from ..geometry.geodesy import earth_centred
from ..geometry.polygons import Geometry, members, polygonal
from ..geometry.towns import town_near
from .log import Log
from .screening import objections, usable
from .table import Table, polygons

_NAMING_KM = 60.0


@dataclass(frozen=True)
class Areas:
    """A table of valid polygons, and what to call each."""

    rows: Table
    names: list[str]

    @classmethod
    def of(cls, shapes: Mapping[str, Geometry]) -> Areas:
        return cls(polygons(list(shapes.values())), list(shapes))

    @property
    def polygons(self) -> list[Geometry]:
        return list(self.rows.shapes)


def named(log: Log, rows: Table, reports: Table | None = None) -> Areas:
    field = log.field_of("NAME_FIELD", rows) or rows.name_field()
    return Areas(rows, names_of(rows, field, reports, log.listener.words))


def middles(shapes: list[Geometry], reports: Table | None) -> np.ndarray:
    """A row for each polygon: its most central report, or a place within it if it has none."""
    found = np.full((len(shapes), 2), np.nan)
    lon, lat = (reports.lon, reports.lat) if reports else np.empty((2, 0))
    held = members(shapes, lon, lat)
    for k, (polygon, own) in enumerate(zip(shapes, held)):
        if len(own):
            xyz = earth_centred(lon[own], lat[own])
            central = own[np.linalg.norm(xyz - np.median(xyz, axis=0), axis=1).argmin()]
            found[k] = lon[central], lat[central]
        elif not polygon.is_empty:
            found[k] = polygon.representative_point().coords[0][:2]
    return found


def names_of(
    rows: Table, name: str | None, reports: Table | None, words: Callable[[str], str]
) -> list[str]:
    """Where its own name is missing or shared, a polygon goes by the town among its reports.

    Of those that share that too, all but the largest add their feature's number.
    """
    keys, shapes, placed = rows.keys(name), rows.shapes, set()
    uses = Counter(keys)
    unclear = [k for k, key in enumerate(keys) if uses[key] > 1 or not key]
    for k, (lon, lat) in zip(unclear, middles([shapes[k] for k in unclear], reports)):
        if np.isfinite(lon) and (town := town_near(lon, lat, _NAMING_KM)):
            keys[k] = f"{keys[k]} ({town})" if keys[k] else words(say("near {town}", town=town))
            placed.add(k)
    uses = Counter(keys)
    largest = {keys[k]: k for k in sorted(placed, key=lambda k: shapes[k].area)}
    return [
        key if key and (uses[key] == 1 or largest.get(key) == k) else f"{key} #{number}".strip()
        for k, (key, number) in enumerate(zip(keys, rows.ids))
    ]


def pooled_by(log: Log, areas: Areas, name: str) -> Areas:
    """One area for each value of a field, the union of those that have it."""
    from shapely.ops import unary_union

    keys = np.array(areas.rows.keys(name), dtype=object)
    index = usable(
        log, areas.rows, objections(len(keys), (keys == "", say("no '{name}'", name=name)))
    )
    units = {
        str(key): polygonal(unary_union([areas.rows.shapes[k] for k in index[own]]))
        for key, own in groups(keys[index])
    }
    return Areas.of(units)
