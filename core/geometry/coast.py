"""Land and sea. The coast of Europe is fine enough to keep its ports ashore; the rest is not."""

from __future__ import annotations

from functools import cache, lru_cache
from pathlib import Path

import numpy as np

from ..base.files import RESOURCES
from .grid import Bounds
from .polygons import Geometry, in_any, members, parts, polygonal, repair

FILE = RESOURCES / "coast.npz"
WORLD_FILE = RESOURCES / "land.npz"
TILE_DEGREES = 10
"""The side of the squares into which the world's land is cut."""
CREDIT = "GSHHG (Wessel & Smith)"
BOX = (-40.0, 20.0, 56.0, 73.0)
"""From the Azores and the Canaries to the Caucasus, with room for a frame around them."""
UNIT = 0.001
"""Degrees to which the vertices are rounded."""
_SHORE_DEGREES = 0.1  # the world's coast is coarse, and towns stand right on it


def covers(bounds: Bounds) -> bool:
    """Whether a box lies where this coast is.

    >>> covers((-10, 35, 5, 44)), covers((-120, 33, -117, 35))
    (True, False)
    """
    west, south, east, north = bounds
    return BOX[0] <= west and BOX[1] <= south and east <= BOX[2] and north <= BOX[3]


@cache
def _rings(file: Path) -> tuple[list[np.ndarray], np.ndarray]:
    """Each shore, and the box of each."""
    with np.load(file) as stored:
        steps = np.frombuffer(stored["planes"].T.tobytes(), "<i4").reshape(2, -1).T
        starts = np.cumsum(stored["counts"]) - stored["counts"]
    xy = steps.cumsum(axis=0) * UNIT
    boxes = np.hstack([extreme.reduceat(xy, starts) for extreme in (np.minimum, np.maximum)])
    return np.split(xy, starts[1:]), boxes


@lru_cache(maxsize=4)
def fine_land(bounds: Bounds, detail: float = 0.0) -> Geometry:
    """The land in a box, without what is smaller than ``detail`` degrees."""
    from shapely.geometry import MultiPolygon, Polygon
    from shapely.ops import clip_by_rect

    rings, boxes = _rings(FILE)
    near = (boxes[:, 2:] > bounds[:2]).all(axis=1) & (boxes[:, :2] < bounds[2:]).all(axis=1)
    near &= (boxes[:, 2:] - boxes[:, :2]).max(axis=1) > 3 * detail
    pieces = []
    for k in np.flatnonzero(near):
        ring = rings[k]
        if detail > UNIT:  # one vertex for each small square that the shore passes
            moved = np.diff(np.floor(ring / detail), axis=0, prepend=np.inf).any(axis=1)
            ring = ring[moved]
        # Far from the box only the general course matters, and the mainland is long.
        side = np.sign(ring - ring.clip(bounds[:2], bounds[2:]))
        idle = side.any(axis=1)
        for shift in (-1, 1):
            idle &= (side == np.roll(side, shift, axis=0)).all(axis=1)
        if (~idle).sum() > 3:
            shore = Polygon(ring[~idle])
            pieces += parts(clip_by_rect(shore if shore.is_valid else shore.buffer(0), *bounds))
    land = MultiPolygon(pieces)
    return land if land.is_valid else repair(land)


def around(bounds: Bounds, share: float, least: float = 0.0) -> Bounds:
    """A box widened by a share of its size, or by some degrees, as far as this coast goes."""
    low, high = np.reshape(bounds, (2, 2))
    margin = np.maximum(share * (high - low), least)
    west, south, east, north = np.clip([low - margin, high + margin], BOX[:2], BOX[2:]).flat
    return float(west), float(south), float(east), float(north)


@cache
def _world_piece(number: int) -> Geometry:
    from shapely.geometry import Polygon

    piece = Polygon(_rings(WORLD_FILE)[0][number])
    return piece if piece.is_valid else repair(piece)


def _world_pieces(bounds: Bounds) -> list[Geometry]:
    boxes = _rings(WORLD_FILE)[1]
    near = (boxes[:, 2:] >= bounds[:2]).all(axis=1) & (boxes[:, :2] <= bounds[2:]).all(axis=1)
    return list(map(_world_piece, np.flatnonzero(near).tolist()))


def on_land(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """Whether each place is on land or near it.

    >>> on_land(np.array([-3.7, -20, 51]), np.array([40.4, 40, 41])).tolist()
    [True, False, False]
    """
    from shapely.geometry import box

    ashore = np.zeros(len(lon), dtype=bool)
    known = np.flatnonzero(np.isfinite(lon) & np.isfinite(lat))
    if len(known):
        x, y = lon[known], lat[known]
        pieces = _world_pieces((x.min(), y.min(), x.max(), y.max()))
        ashore[known] = in_any(members(pieces, x, y), len(known))
    for k in known[~ashore[known]]:
        margin = _SHORE_DEGREES
        around_it = box(lon[k] - margin, lat[k] - margin, lon[k] + margin, lat[k] + margin)
        ashore[k] = any(piece.intersects(around_it) for piece in _world_pieces(around_it.bounds))
    return ashore


def land(bounds: Bounds) -> Geometry:
    """The land in a box, which may pass 180°."""
    from shapely.affinity import translate
    from shapely.ops import clip_by_rect, unary_union

    if covers(bounds):
        return fine_land(around(bounds, 0, 0.01), (bounds[3] - bounds[1]) / 1500)
    west, south, east, north = bounds
    pieces = []
    for turn in (-360, 0, 360):
        window = west - turn - 0.01, south - 0.01, east - turn + 0.01, north + 0.01
        for piece in _world_pieces(window):
            pieces.append(translate(repair(clip_by_rect(piece, *window)), turn))
    return polygonal(unary_union(pieces))
