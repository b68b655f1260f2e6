"""A catalogue's residuals as data: the mean of each place, with one value for each sequence."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..felt.places import group_sites
from ..geometry.crowding import bulk_bounds
from ..geometry.grid import round_up, size_km
from ..model.contrasts import NORMAL_95

FEWEST_REPORTS = 3
"""With fewer, an earthquake's own level takes up its residuals."""
FEWEST_SEQUENCES = 3
"""For a place to stand out."""
_ACROSS, _LEAST_KM = 80, 1.5  # places across the map, at most; and the size of a town


@dataclass(frozen=True)
class Stack:
    """A row for each place: the best-reported one among those within ``km`` of it.

    ``first`` is one of that place's own reports. ``se`` is such that the mean ± 1.96·se is the 95 %
    interval. ``left_out`` marks the reports of earthquakes that have too few.
    """

    lon: np.ndarray
    lat: np.ndarray
    first: np.ndarray
    n_events: np.ndarray
    mean: np.ndarray
    se: np.ndarray
    km: float
    left_out: np.ndarray

    @property
    def stands_out(self) -> np.ndarray:
        return (self.n_events >= FEWEST_SEQUENCES) & (np.abs(self.mean) > NORMAL_95 * self.se)


def stack(
    lon: np.ndarray,
    lat: np.ndarray,
    residual: np.ndarray,
    event: np.ndarray,
    sequence: np.ndarray | None = None,
    km: float | None = None,
) -> Stack:
    """Average each sequence's residuals at a place, and then the sequences. Nothing is smoothed.

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        residual: Each row's residual, in degrees.
        event: The number of each row's earthquake, from zero.
        sequence: The number of each row's sequence of earthquakes.
        km: The radius within which reports are of one place.
    """
    from scipy.special import stdtrit

    left_out = np.bincount(event)[event] < min(FEWEST_REPORTS, np.bincount(event).max())
    used = np.flatnonzero(~left_out)
    lon, lat, residual = lon[used], lat[used], residual[used]
    sequence = (event if sequence is None else sequence)[used]
    km = km or round_up(max(max(size_km(bulk_bounds(lon, lat, 0.1))) / _ACROSS, _LEAST_KM))
    place = group_sites(lon, lat, km)
    pairs, pair = np.unique(place * (sequence.max() + 1) + sequence, return_inverse=True)
    value, owner = np.bincount(pair, residual) / np.bincount(pair), pairs // (sequence.max() + 1)

    count = np.bincount(owner)
    mean = np.bincount(owner, value) / count
    squares = np.bincount(owner, (value - mean[owner]) ** 2)
    # A few values say little of their own scatter, so each place borrows that of all the places.
    pooled = (squares.sum() + tuned.POOLED_WEIGHT * np.mean(value**2)) / (
        len(value) - len(count) + tuned.POOLED_WEIGHT
    )
    freedom = count - 1 + tuned.POOLED_WEIGHT
    se = np.sqrt((squares + tuned.POOLED_WEIGHT * pooled) / freedom / count)

    _, spot, reports = np.unique(lon + 1j * lat, return_inverse=True, return_counts=True)
    order = np.lexsort((-reports[spot], place))
    first = order[np.searchsorted(place[order], np.arange(len(count)))]
    widened = se * stdtrit(freedom, 0.975) / NORMAL_95
    return Stack(lon[first], lat[first], used[first], count, mean, widened, km, left_out)
