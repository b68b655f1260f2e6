"""The coastline that QGIS ships."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import ogr
from qgis.core import QgsApplication

_SHORE_DEGREES = 0.1  # the coastline is coarse, and towns stand right on it


def world_map() -> Path:
    return Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"


def on_land(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """Whether each place is on land or near it; true of all where QGIS lacks its map."""
    if not world_map().is_file():
        return np.ones(len(lon), dtype=bool)
    store = ogr.Open(str(world_map()))
    countries, ashore = store.GetLayerByName("countries"), []
    for x, y in zip(lon.tolist(), lat.tolist()):
        margin = _SHORE_DEGREES
        countries.SetSpatialFilterRect(x - margin, y - margin, x + margin, y + margin)
        ashore.append(countries.GetNextFeature() is not None)
    return np.array(ashore)
