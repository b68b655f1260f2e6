"""Land and sea: by our own coast where it reaches, and elsewhere by the one that QGIS ships."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

import numpy as np
from osgeo import ogr
from qgis.core import QgsApplication

from ...core.geometry import coast
from ...core.geometry.grid import Bounds
from ...core.geometry.polygons import Geometry, polygonal, repair

_SHORE_DEGREES = 0.1  # the coastline is coarse, and towns stand right on it
_SHAPES: dict[int, Geometry] = {}


def world_map() -> Path:
    return Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"


def on_land(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """Whether each place is on land or near it; true of all where QGIS lacks its map."""
    if not world_map().is_file():
        return np.ones(len(lon), dtype=bool)
    return np.array(_ashore(tuple(zip(lon.tolist(), lat.tolist()))))


@lru_cache(maxsize=4)  # each figure of a study asks of the same places
def _ashore(places: tuple[tuple[float, float], ...]) -> tuple[bool, ...]:
    from shapely.geometry import box
    from shapely.prepared import prep

    store, margin = ogr.Open(str(world_map())), _SHORE_DEGREES
    countries, ashore = store.GetLayerByName("countries"), []
    met: list[Geometry] = []  # asked first, since GDAL reads a whole country for each place
    for x, y in places:
        about = x - margin, y - margin, x + margin, y + margin
        found = any(shape.intersects(box(*about)) for shape in met[-3:])
        if not found:
            countries.SetSpatialFilterRect(*about)
            if found := (country := countries.GetNextFeature()) is not None:
                met.append(prep(_shape(country)))
        ashore.append(found)
    return tuple(ashore)


def _shape(country: ogr.Feature) -> Geometry:
    from shapely import wkb

    if country.GetFID() not in _SHAPES:
        _SHAPES[country.GetFID()] = wkb.loads(bytes(country.GetGeometryRef().ExportToWkb()))
    return _SHAPES[country.GetFID()]


def land(bounds: Bounds) -> Geometry | None:
    """The land in a box, which may pass 180°; None where QGIS lacks its map."""
    from shapely.affinity import translate
    from shapely.geometry import box
    from shapely.ops import clip_by_rect, unary_union

    if coast.covers(bounds):
        return coast.fine_land(coast.around(bounds, 0, 0.01), (bounds[3] - bounds[1]) / 1500)
    if not world_map().is_file():
        return None
    store = ogr.Open(str(world_map()))
    countries, pieces = store.GetLayerByName("countries"), []
    for turn in (-360, 0, 360):
        window = translate(box(*bounds), -turn).buffer(0.01, 1).bounds
        countries.SetSpatialFilterRect(*window)
        for country in countries:
            piece = repair(clip_by_rect(_shape(country), *window))
            pieces.append(translate(piece, turn) if turn else piece)
    return polygonal(unary_union(pieces))
