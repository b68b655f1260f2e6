"""The grid of a residual map, and where it is blank."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..base.progress import Progress
from ..felt.places import Places
from ..geometry.geodesy import earth_centred
from ..geometry.grid import Bounds, Grid, bounds_of, strays
from ..geometry.polygons import Geometry, cells_inside, in_any
from ..model.variogram import Variogram
from .reach import remoteness, site_reach

Clip = Callable[[Grid, np.ndarray, np.ndarray], "Geometry | None"]
"""From a grid and the sites, to the ground to keep."""


class Canvas:
    """What is None is chosen from the sites. ``strays`` counts those that lie off the grid."""

    def __init__(
        self,
        places: Places,
        variogram: Variogram,
        bounds: Bounds | None,
        cell_km: float | None,
        reach_km: float | None,
        clip: Clip | None,
        progress: Progress,
    ) -> None:
        from scipy.spatial import cKDTree

        first = np.unique(places.site, return_index=True)[1]
        lon, lat = places.lon[first], places.lat[first]
        tree = cKDTree(earth_centred(lon, lat))
        reach = np.full(len(lon), reach_km) if reach_km else site_reach(tree, variogram)
        self.reach_km = float(reach.max())
        near = np.ones(len(lon), dtype=bool) if bounds else ~strays(lon, lat)
        bounds = bounds or bounds_of(lon[near], lat[near], 1.05 * self.reach_km)
        self.grid, self.strays = Grid.covering(bounds, cell_km), int((~near).sum())
        self.outline = clip(self.grid, lon, lat) if clip else None
        self.remoteness = remoteness(tree, reach, self.grid, progress)
        self.blank = self.remoteness > 1
        if self.outline is not None:
            self.blank |= ~self.marked([cells_inside(self.outline, self.grid)])

    def marked(self, cells: Sequence[np.ndarray]) -> np.ndarray:
        """Whether each cell is among some sets of flat positions."""
        return in_any(cells, self.grid.rows * self.grid.cols).reshape(self.grid.shape)

    def area_mean(self, value: np.ndarray, cells: np.ndarray) -> float:
        cells = cells[np.isfinite(value.ravel()[cells])]
        areas = np.cos(np.radians(self.grid.lats))[cells // self.grid.cols]
        return float(np.average(value.ravel()[cells], weights=areas)) if len(cells) else math.nan
