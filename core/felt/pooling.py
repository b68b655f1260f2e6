"""Reports averaged in cells that grow with distance, so that a city does not outvote a valley."""

from __future__ import annotations

import numpy as np

from .. import tuned
from ..geometry.geodesy import destination, east_north
from .observations import Observations


def cells(x: np.ndarray, y: np.ndarray, size: float) -> np.ndarray:
    """Number the cell of each place, given in km. A cell's side is ``size`` times its distance."""
    ring = np.floor(np.log1p(np.hypot(x, y) / tuned.CORE_KM) / size)
    sectors = np.ceil(2 * np.pi * -np.expm1(-(ring + 0.5) * size) / size)
    turn = (np.arctan2(y, x) / (2 * np.pi)) % 1
    return np.unique(ring * 1000 + np.floor(turn * sectors), return_inverse=True)[1]


def pooled(
    points: Observations, origin: tuple[float, float], size: float, most: int = 10**9
) -> Observations:
    """Each cell's weighted mean and its variance. The cells grow until there are few enough."""
    x, y = east_north(origin, points.lon, points.lat)
    while (cell := cells(x, y, size)).max() >= most:
        size *= 1.15
    weight = (
        np.full(len(x), tuned.REPORT_SD**-2) if points.variance is None else 1 / points.variance
    )
    total = np.bincount(cell, weight)
    x, y, km, intensity = (
        np.bincount(cell, weight * values) / total
        for values in (x, y, np.log1p(np.hypot(x, y)), points.intensity)
    )
    lon, lat = destination(*origin, np.degrees(np.arctan2(x, y)), np.expm1(km))
    return Observations(lon, lat, intensity, 1 / total)
