"""Where a source is plausible, as ``locate`` judges it, for rms[MI] to look for its minimum."""

from __future__ import annotations

import numpy as np

from .. import tuned
from ..geometry.geodesy import km_per_degree, wrap
from ..geometry.grid import Grid, resampled
from .locate import Location
from .misfit import Misfit

_ENOUGH = 10
_STEEP = 0.5  # rms for each unit of −ln density beyond the edge


class Plausible:
    """``start`` marks the node to take for the centre: the best minimum within the 80 % region.

    If there is none (``is_minimum`` is then false), it is the best node of the 50 % region.
    """

    def __init__(self, located: Location, misfit: Misfit, grid: Grid, rms: np.ndarray) -> None:
        from scipy.ndimage import minimum_filter

        self._located = located
        km = self._km(grid, located.lon, located.lat)
        minima = rms == minimum_filter(rms, 5)
        pits = minima & ((self._beyond(grid, 80) <= 0) | (km <= tuned.PLAUSIBLE_KM))
        self.is_minimum = bool(pits.any())
        likely = (self._beyond(grid, 50) <= 0) | (km <= max(tuned.BESIDE_KM, km.min()))
        best = np.where(pits if self.is_minimum else likely, rms, np.inf).argmin()
        if best != rms.argmin() and _fits_far_better(misfit, grid, int(rms.argmin()), int(best)):
            best, self.is_minimum = rms.argmin(), True
        self.start = np.arange(rms.size).reshape(rms.shape) == best
        self._centre, self._cell_km = _place(grid, int(best)), grid.cell_km
        deeper = np.flatnonzero(minima & (rms < rms.ravel()[best]))
        self._rivals = [_place(grid, int(node)) for node in deeper]

    @staticmethod
    def _km(grid: Grid, lon: float, lat: float) -> np.ndarray:
        east, north = km_per_degree(lat)
        return np.hypot(wrap(grid.lons - lon) * east, (grid.lats[:, None] - lat) * north)

    def _beyond(self, grid: Grid, level: int) -> np.ndarray:
        """Above zero outside a region of the located epicentre."""
        regions = self._located.regions
        surface = resampled(regions.grid, regions.surface, grid)
        return np.nan_to_num(surface, nan=50.0) - regions.thresholds[level]

    def penalty(self, grid: Grid) -> np.ndarray:
        """Zero where a resample may have its centre: in the 95 % region, or near this centre.

        Ground that is nearer a deeper minimum, which was passed over, belongs to that one.
        """
        near = max(tuned.PLAUSIBLE_KM, 2 * self._cell_km)
        km = self._km(grid, *self._centre)
        beyond = self._beyond(grid, 95)
        for rival in self._rivals:
            beyond = np.maximum(beyond, (km - self._km(grid, *rival)) / near)
        return _STEEP * np.minimum(beyond, km / near - 1).clip(0)


def _place(grid: Grid, node: int) -> tuple[float, float]:
    return float(grid.lons[node % grid.cols]), float(grid.lats[node // grid.cols])


def _fits_far_better(misfit: Misfit, grid: Grid, node: int, rival: int) -> bool:
    """In degrees, and with no weights.

    The rms of magnitudes would not do: it is small far away, where a law is flat or saturates, and
    where the weights leave a few reports to make a false minimum.
    """
    own, other = (misfit.residuals(*_place(grid, k)).std() for k in (node, rival))
    return len(misfit.points) >= _ENOUGH and bool(own < tuned.DECISIVE_MISFIT * other)
