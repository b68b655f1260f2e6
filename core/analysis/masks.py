"""The ground that a map is kept to: the land, the user's polygons, or both."""

from __future__ import annotations

import math

import numpy as np

from ..base.messages import say
from ..geometry.coast import land
from ..geometry.grid import Grid
from ..geometry.polygons import Geometry, beside, cells_inside, polygonal, with_sites
from .work import Work

_EDGE_CELLS = 2.0  # a site this near a mask is taken to be on its edge


def kept_ground(work: Work, grid: Grid, lon: np.ndarray, lat: np.ndarray) -> Geometry | None:
    """For a grid and its sites; None for all of it."""
    from shapely.geometry import box

    kept = []
    if work.settings.mask is not None:
        mask = beside(work.settings.mask, (grid.bounds[0] + grid.bounds[2]) / 2)
        mask = polygonal(mask.intersection(box(*grid.bounds)))
        if mask.is_empty:
            work.warn(say("{MASK} does not meet the map.", remedy="Check its CRS."))
            return mask
        kept.append(with_sites(mask, grid, lon, lat, _EDGE_CELLS))
    if work.settings.land_only:
        dry = land(grid.bounds)
        if dry.is_empty:
            work.warn(
                say(
                    "The coastline has no land here, so nothing is blanked.",
                    remedy="Give a {MASK}.",
                )
            )
        else:
            kept.append(with_sites(dry, grid, lon, lat, math.inf))
    return polygonal(kept[0].intersection(kept[1])) if kept[1:] else next(iter(kept), None)


def cells_on(ground: Geometry | None, grid: Grid) -> np.ndarray:
    """Which cells lie on the ground that is kept."""
    is_on = np.full(grid.shape, ground is None)
    if ground is not None:
        is_on.ravel()[cells_inside(ground, grid)] = True
    return is_on
