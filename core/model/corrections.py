"""Terms of the ground that are known beforehand, and are added to a prediction."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..geometry.geodesy import earth_centred
from ..geometry.grid import Grid
from ..geometry.polygons import Geometry, cells_inside, largest_first, smallest_holding


@dataclass(frozen=True)
class Corrections:
    """Terms to apply: of valid polygons or, if there are none, of sites within a distance.

    Where polygons overlap, the smallest applies. Elsewhere the term is that of the ``ground``, a
    map that gives NaN where it is blank, or else zero.
    """

    terms: np.ndarray
    polygons: Sequence[Geometry]
    lon: np.ndarray
    lat: np.ndarray
    within_km: float = 1.0
    ground: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None

    def at(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        from scipy.spatial import cKDTree

        lon, lat = np.broadcast_arrays(lon, lat)
        terms = np.full(lon.shape, np.nan)
        if len(self.polygons):
            terms = np.append(self.terms, np.nan)[smallest_holding(self.polygons, lon, lat)]
        elif len(self.terms):
            tree = cKDTree(earth_centred(self.lon, self.lat))
            nearest = tree.query(earth_centred(lon, lat), distance_upper_bound=self.within_km)[1]
            terms = np.append(self.terms, np.nan)[nearest]
        return self._filled(terms, lon, lat)

    def _filled(self, terms: np.ndarray, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        if self.ground:
            unknown = np.isnan(terms)
            terms[unknown] = self.ground(lon[unknown], lat[unknown])
        return np.nan_to_num(terms)

    def on(self, grid: Grid) -> np.ndarray:
        if not len(self.polygons):
            return self.at(grid.lons, grid.lats[:, None])
        terms = np.full(grid.shape, np.nan)
        for k in largest_first(self.polygons):
            terms.flat[cells_inside(self.polygons[k], grid)] = self.terms[k]
        return self._filled(terms, *np.meshgrid(grid.lons, grid.lats))
