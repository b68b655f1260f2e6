"""The land under a printed map, and the shore over it."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsFeatureRequest, QgsRectangle, QgsVectorLayer

from ...core.geometry.grid import Bounds
from ..styles import symbols
from ..translation import tr

SEA, LAND, SHORE = "#ffffff", "#e4e3df", "#4d4d4d"  # no blue, which residuals need
WORLD = "Natural Earth"


def world_map() -> Path:
    return Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"


class Coast(NamedTuple):
    """``credit`` is empty for the user's own."""

    shore: Any
    land: Any
    credit: str = ""


def coast_of(land: Any, credit: str = "") -> Coast:
    """From a layer of polygons, which is left as it is."""
    coast = Coast(land.clone(), land.clone(), credit)
    styles = ("Coast", symbols.fill(None, SHORE, 0.16)), ("Land", symbols.fill(LAND))
    for layer, (name, symbol) in zip(coast[:2], styles):
        layer.setName(tr(name))
        layer.setLabelsEnabled(False)
        symbols.single(layer, symbol)
    return coast


def world_coast(bounds: Bounds) -> Coast | None:
    """The countries around a box; None if QGIS lacks its map."""
    countries = QgsVectorLayer(f"{world_map()}|layername=countries")
    if not countries.isValid():
        return None
    # Countries on the far side of the Earth would be smeared across a local projection.
    west, south, east, north = bounds
    margin, near = min(max(3 * (east - west), 3 * (north - south), 25), 50), {-1}
    for turn in (-360, 0, 360):
        box = QgsRectangle(west + turn, south, east + turn, north).buffered(margin)
        request = QgsFeatureRequest(box).setFlags(QgsFeatureRequest.Flag.ExactIntersect)
        near.update(feature.id() for feature in countries.getFeatures(request))
    subset = f"fid IN ({', '.join(map(str, sorted(near)))})"
    coast = coast_of(QgsVectorLayer(f"{countries.source()}|subset={subset}"), WORLD)
    coast.shore.setName(tr("Borders"))
    coast.land.setName(tr("Countries"))
    return coast
