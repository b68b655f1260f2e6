"""The ground that a surface is kept to: the land, the user's polygons, or both."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ...core.base.messages import say
from ...core.geometry.coast import land
from ...core.geometry.grid import Grid
from ...core.geometry.polygons import Geometry, beside, cells_inside, polygonal, with_sites
from .. import parameters as p
from ..job import Job
from ..layers.reading import read_polygons

Keeper = Callable[[Grid, np.ndarray, np.ndarray], Geometry]
_EDGE_CELLS = 2.0  # a site this near a mask is taken to be on its edge


def mask_parameters() -> list[p.Parameter]:
    sea = "Blanks the sea, but not the towns on the coast."
    own = "Polygons to keep the map to, such as a finer coast or a country."
    return [
        p.in_dialog(p.flag("LAND_ONLY", "Land only", sea), True),
        *p.advanced(p.source("MASK", "Mask", own, p.POLYGON, optional=True)),
    ]


def read_mask(job: Job) -> Keeper:
    """From a grid and its sites, to the ground to keep; None for all of it."""
    from shapely.geometry import box
    from shapely.ops import unary_union

    own = unary_union(read_polygons(job, "MASK")[1]) if job.given("MASK") else None
    land_only = job.flag("LAND_ONLY")

    def keep(grid: Grid, lon: np.ndarray, lat: np.ndarray) -> Geometry | None:
        kept = []
        if own is not None:
            near = beside(own, (grid.bounds[0] + grid.bounds[2]) / 2)
            if (near := polygonal(near.intersection(box(*grid.bounds)))).is_empty:
                job.warn(say("{MASK} does not meet the map.", remedy="Check its CRS."))
                return near
            kept.append(with_sites(near, grid, lon, lat, _EDGE_CELLS))
        if land_only:
            dry = land(grid.bounds)
            if dry.is_empty:
                job.warn(
                    say(
                        "The coastline has no land here, so nothing is blanked.",
                        remedy="Give a {MASK}.",
                    )
                )
            else:
                kept.append(with_sites(dry, grid, lon, lat, math.inf))
        return polygonal(kept[0].intersection(kept[1])) if kept[1:] else next(iter(kept), None)

    return keep


def blanked(keep: Keeper, grid: Grid, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """Which cells lie off the ground that is kept."""
    ground = keep(grid, lon, lat)
    blank = np.full(grid.shape, ground is not None)
    if ground is not None:
        blank.ravel()[cells_inside(ground, grid)] = False
    return blank
