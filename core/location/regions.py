"""Confidence regions around an epicentre."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.contours import at_most
from ..geometry.geodesy import km_per_degree, quick_east_north, wrap
from ..geometry.grid import Bounds, Grid
from ..geometry.polygons import Geometry

LEVELS = (50, 80, 95)


@dataclass(frozen=True)
class Regions:
    """Confidence regions: each is where ``surface`` is at most the threshold of its level."""

    grid: Grid
    surface: np.ndarray
    thresholds: dict[int, float]

    def holds(self, level: int, lon: float, lat: float) -> bool:
        """Whether a place is inside the region of a level."""
        from scipy.ndimage import map_coordinates

        west, south, east, north = self.grid.bounds
        lon = float(wrap(lon, (west + east) / 2))
        if not (west <= lon <= east and south <= lat <= north):
            return False
        at = [[(north - lat) / self.grid.dlat - 0.5], [(lon - west) / self.grid.dlon - 0.5]]
        value = map_coordinates(self.surface, at, order=1, mode="nearest")[0]
        return bool(value <= self.thresholds[level])

    def radius_km(self, level: int) -> float:
        """The radius of a circle with the region's area."""
        cells = (self.surface <= self.thresholds[level]).sum(axis=1)
        lats = self.grid.lats
        some = np.linspace(lats.min(), lats.max(), 17)
        areas = np.interp(lats, some, [np.prod(km_per_degree(lat)) for lat in some])
        return float(np.sqrt(cells @ areas * self.grid.dlon * self.grid.dlat / np.pi))

    def bounds(self, level: int) -> Bounds:
        """The box that holds a region."""
        inside = self.surface <= max(self.thresholds[level], self.surface.min())
        return self.grid.window(*self.grid.around(inside, 1)).bounds

    def shapes(self) -> dict[int, Geometry]:
        """The regions by level, the largest first so that it is drawn underneath."""
        rows, cols = self.grid.around(self.surface <= max(self.thresholds.values()), 2)
        grid, surface = self.grid.window(rows, cols), self.surface[rows, cols]
        levels = sorted(self.thresholds, reverse=True)
        return {level: at_most(grid, surface, self.thresholds[level]) for level in levels}

    def trials(self, lon: float, lat: float, count: int) -> tuple[np.ndarray, np.ndarray]:
        """Places at even steps of the ``probability``, from the nearest to an estimate outwards."""
        grid, mass = self.grid, self.probability().ravel()
        order = np.argsort(
            np.hypot(*quick_east_north((lon, lat), grid.lons, grid.lats[:, None])), None
        )
        steps = np.searchsorted(np.cumsum(mass[order]), (np.arange(count) + 0.5) / count)
        row, col = divmod(order[steps], grid.cols)
        return grid.lons[col], grid.lats[row]

    def probability(self) -> np.ndarray:
        """Each cell's share, where ``surface`` is −ln of the density, as in ``locate``'s."""
        return probability(self.grid, self.surface)


def probability(grid: Grid, surface: np.ndarray) -> np.ndarray:
    """Each cell's share of the probability, from −ln of its density."""
    mass = np.exp(-surface) * np.cos(np.radians(grid.lats))[:, None]
    return mass / mass.sum()


def enclosing(surface: np.ndarray, mass: np.ndarray, shares: Sequence[float]) -> list[float]:
    """The contours of a surface that enclose some shares of the probability."""
    order = np.argsort(surface, axis=None)
    return np.interp(shares, np.cumsum(mass.ravel()[order]), surface.ravel()[order]).tolist()
