"""A coast for Europe and the Mediterranean that is fine enough to keep the ports ashore."""

from __future__ import annotations

from functools import cache, lru_cache

import numpy as np

from ..base.files import RESOURCES
from .grid import Bounds
from .polygons import Geometry, parts, repair

FILE = RESOURCES / "coast.npz"
CREDIT = "GSHHG (Wessel & Smith)"
BOX = (-40.0, 20.0, 56.0, 73.0)
"""From the Azores and the Canaries to the Caucasus, with room for a frame around them."""
UNIT = 0.001
"""Degrees to which the vertices are rounded."""


def covers(bounds: Bounds) -> bool:
    """Whether a box lies where this coast is.

    >>> covers((-10, 35, 5, 44)), covers((-120, 33, -117, 35))
    (True, False)
    """
    west, south, east, north = bounds
    return BOX[0] <= west and BOX[1] <= south and east <= BOX[2] and north <= BOX[3]


@cache
def _rings() -> tuple[list[np.ndarray], np.ndarray]:
    """Each shore, and the box of each."""
    with np.load(FILE) as stored:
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

    rings, boxes = _rings()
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
