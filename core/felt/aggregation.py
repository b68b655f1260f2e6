"""Single witnesses averaged in cells of equal size."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..geometry.geodesy import MEAN_RADIUS_KM, wrap
from .observations import Observations

_PRIOR_WITNESSES = 2  # two who agree by chance do not make a σ of zero


@dataclass(frozen=True)
class Cells:
    """Each stands at the mean position of its witnesses.

    ``spread`` is their standard deviation, NaN for one alone; ``i_sd`` is the σ of their mean.
    """

    lon: np.ndarray
    lat: np.ndarray
    intensity: np.ndarray
    nresp: np.ndarray
    i_sd: np.ndarray
    spread: np.ndarray


def aggregate(points: Observations, cell_km: float, nresp: np.ndarray | None = None) -> Cells:
    """Average one earthquake's reports. A row that already stands for ``nresp`` counts as many.

    The cells are fixed on the globe, so they are the same for every earthquake.

    >>> found = aggregate(Observations([1, 1.001, 2], [1, 1, 1], [4, 5, 3]), 5)
    >>> found.intensity.tolist(), found.nresp.tolist()
    ([4.5, 3.0], [2, 1])
    """
    weight, lon = np.ones(len(points)) if nresp is None else nresp, wrap(points.lon)
    step = np.degrees(cell_km / MEAN_RADIUS_KM)
    row = np.floor((points.lat + 90) / step)
    around = np.maximum(np.round(360 / step * np.cos(np.radians((row + 0.5) * step - 90))), 1)
    col = np.minimum(np.floor((lon + 180) / 360 * around), around - 1)
    cell = np.unique(row * (360 / step + 2) + col, return_inverse=True)[1]
    count = np.bincount(cell, weight)
    x, y, mean = (
        np.bincount(cell, weight * v) / count for v in (lon, points.lat, points.intensity)
    )
    squares = np.bincount(cell, weight * (points.intensity - mean[cell]) ** 2)
    freedom = np.bincount(cell) - 1
    variance = (squares + _PRIOR_WITNESSES * tuned.WITNESS_SD**2) / (freedom + _PRIOR_WITNESSES)
    spread = np.sqrt(squares / np.where(freedom, freedom, np.nan))
    return Cells(x, y, mean, np.round(count).astype(int), np.sqrt(variance / count), spread)
