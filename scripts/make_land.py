"""Writes resources/land.npz, the world's land, from the countries of Natural Earth that QGIS ships.

scripts/python scripts/make_land.py
"""

from __future__ import annotations

import os
from collections.abc import Iterator

import numpy as np
from osgeo import ogr
from shapely import wkb
from shapely.geometry import Polygon, box
from shapely.ops import clip_by_rect, unary_union
from shapely.validation import make_valid

from macroseis.core.geometry.coast import TILE_DEGREES, UNIT, WORLD_FILE
from macroseis.core.geometry.polygons import parts, repair
from macroseis.processing.printing.coast import world_map
from macroseis.processing.runner import start
from macroseis.scripts.make_coast import save_rings


def tiles() -> Iterator[Polygon]:
    """The land within each square. Lakes count as land; the Caspian spans several squares."""
    store = ogr.Open(str(world_map()))
    countries = store.GetLayerByName("countries")
    shapes = [repair(wkb.loads(bytes(row.GetGeometryRef().ExportToWkb()))) for row in countries]
    pieces = [piece for shape in shapes for piece in parts(shape)]
    for west in range(-180, 180, TILE_DEGREES):
        for south in range(-90, 90, TILE_DEGREES):
            square = box(west, south, west + TILE_DEGREES, south + TILE_DEGREES)
            near = [piece for piece in pieces if piece.envelope.intersects(square)]
            within = [repair(clip_by_rect(piece, *square.bounds)) for piece in near]
            for land in parts(unary_union(within)):
                shore = np.round(np.array(land.exterior.coords) / UNIT)
                yield from parts(make_valid(Polygon(shore)))


if __name__ == "__main__":
    start()
    save_rings([np.round(land.exterior.coords) for land in tiles()], WORLD_FILE)
    os._exit(0)  # QGIS can crash while the interpreter shuts down
