"""Where each tendency prevails: in the user's zones, or smoothed over the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.errors import InsufficientDataError
from ..base.progress import Progress, part, silent
from ..geometry.blocks import put, squared_distances
from ..geometry.geodesy import earth_centred, pair_distances
from ..geometry.grid import Bounds, Grid, bounds_of
from .classify import TENDENCIES

PRIOR_EVENTS = 1.0
"""Every estimate starts from this many events, shared out as in the whole data set."""

REACH = 1.5
"""The map is blank beyond this many bandwidths from the nearest event."""

_BANDWIDTHS_KM = np.outer([1, 10, 100], [2, 2.5, 3, 4, 5, 6, 7.5, 10, 12.5, 15]).ravel()
_FEWEST_EVENTS = 10


@dataclass(frozen=True)
class Smoothed:
    """Tendency probabilities, of shape (rows, cols, 5), and the skill of each bandwidth tried.

    Where the bandwidth adapts, it follows the distance to so many ``neighbours``, and the
    bandwidths are medians over the events. ``likeliest`` is then each cell's region, or −1.
    """

    grid: Grid
    probability: np.ndarray
    nearest_km: np.ndarray
    bandwidth_km: float
    skill: float
    bandwidths_km: np.ndarray
    skills: np.ndarray
    neighbours: int = 0
    likeliest: np.ndarray | None = None

    def margin(self, tendency: int) -> np.ndarray:
        """A smooth field that is positive where this tendency is the likeliest, near the data."""
        rival = np.delete(self.probability, tendency, axis=-1).max(axis=-1)
        near = REACH - self.nearest_km / self.bandwidth_km
        return np.minimum(self.probability[..., tendency] - rival, near)

    def prevailing(self) -> dict[int, np.ndarray]:
        """Each tendency that is the likeliest somewhere, with the mean probabilities there."""
        where = {
            k: self.margin(k) > 0 if self.likeliest is None else self.likeliest == k
            for k in range(len(TENDENCIES))
        }
        return {
            k: self.probability[cells].mean(axis=0) for k, cells in where.items() if cells.any()
        }


@dataclass(frozen=True)
class Table:
    """A row for each region, and a column for each tendency. An empty zone has no ``dominant``."""

    counts: np.ndarray
    shares: np.ndarray
    weights: np.ndarray
    dominant: list[str | None]


def as_shares(tendency: np.ndarray) -> np.ndarray:
    """A row of five probabilities for each event, given that or its position in ``TENDENCIES``."""
    return tendency if np.ndim(tendency) == 2 else np.eye(len(TENDENCIES))[tendency]


def counts(tendency: np.ndarray) -> np.ndarray:
    """Events of each tendency. One that has probabilities counts for its likeliest."""
    return np.bincount(as_shares(tendency).argmax(axis=1), minlength=len(TENDENCIES))


def weights(local: np.ndarray, overall: np.ndarray) -> np.ndarray:
    """Logic-tree weights from local counts, drawn towards the counts of the whole data set.

    They sum to one and none is zero, however few the events.

    >>> weights(np.array([2, 0, 0, 0, 0]), np.full(5, 20)).round(2).tolist()
    [0.73, 0.07, 0.07, 0.07, 0.07]
    """
    shares = (overall + 0.5) / (overall + 0.5).sum(axis=-1, keepdims=True)
    total = local + PRIOR_EVENTS * shares
    return total / total.sum(axis=-1, keepdims=True)


def tabulate(
    tendency: np.ndarray, memberships: Sequence[np.ndarray], smoothed: Smoothed | None = None
) -> Table:
    """The table of zones or, given ``smoothed``, of its prevailing regions.

    Args:
        tendency: Each epicentre's position in ``TENDENCIES``, or its row of probabilities.
        memberships: For each zone, the positions of the epicentres within it.
        smoothed: What ``adapt`` or ``smooth`` gave, if the zones are its regions.
    """
    local = np.array([counts(tendency[index]) for index in memberships]).reshape(
        -1, len(TENDENCIES)
    )
    total = local.sum(axis=1, keepdims=True)
    seen = as_shares(tendency)
    found = weights(
        np.reshape([seen[index].sum(axis=0) for index in memberships], local.shape),
        seen.sum(axis=0),
    )
    if smoothed:
        found = np.reshape(list(smoothed.prevailing().values()), local.shape)
    dominant = [TENDENCIES[row.argmax()] if n else None for row, n in zip(found, total.ravel())]
    if smoothed:
        dominant = [TENDENCIES[k] for k in smoothed.prevailing()]
    return Table(local, local / np.where(total, total, np.nan), found, dominant)


def skill_of(local: np.ndarray, seen: np.ndarray) -> float:
    """Ranked probability skill over the overall shares, each event being left out of both."""
    others = seen.sum(axis=0) - seen

    def score(nearby: np.ndarray) -> float:
        return float((np.cumsum(weights(nearby, others) - seen, axis=1) ** 2).sum())

    return 1 - score(local) / score(np.zeros_like(local))


def zone_skill(tendency: np.ndarray, memberships: Sequence[np.ndarray]) -> float:
    """How well the zones' weights predict a left-out event: 0 is no better than having none."""
    seen = as_shares(tendency)
    local = np.zeros_like(seen)
    for index in memberships:
        local[index] += seen[index].sum(axis=0) - seen[index]
    return skill_of(local, seen)


def require_events(count: int, fewest: int = _FEWEST_EVENTS) -> None:
    if count < fewest:
        raise InsufficientDataError.saying(
            "{count} classified events are too few to draw regions: choosing a bandwidth "
            "takes {fewest_events}.",
            remedy="Give {ZONES} or {BANDWIDTH_KM}.",
            count=count,
            fewest_events=_FEWEST_EVENTS,
        )


def smooth(
    lon: np.ndarray,
    lat: np.ndarray,
    tendency: np.ndarray,
    bandwidth_km: float | None = None,
    bounds: Bounds | None = None,
    cell_km: float | None = None,
    progress: Progress = silent,
) -> Smoothed:
    """Gaussian-kernel probabilities, by default with the bandwidth of best leave-one-out skill.

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        tendency: Each epicentre's position in ``TENDENCIES``, or its row of probabilities.
        bandwidth_km: The kernel's σ.
        bounds: West, south, east and north of the grid. By default they suit the data.
        cell_km: The side of a cell. By default it suits the bounds.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    require_events(len(lon), 2 if bandwidth_km else _FEWEST_EVENTS)
    seen = as_shares(tendency)
    tried = np.array([bandwidth_km]) if bandwidth_km else _BANDWIDTHS_KM
    skills = _skills(earth_centred(lon, lat), seen, tried, part(progress, 0, 0.5))
    best = float(tried[skills.argmax()])
    grid = Grid.covering(bounds or bounds_of(lon, lat, 1.1 * REACH * best), cell_km, across=500)
    local, nearest = np.empty((*grid.shape, len(TENDENCIES))), np.empty(grid.shape)
    for where, km2 in squared_distances(
        grid.lons, grid.lats, lon, lat, part(progress, 0.5, 1), np.float64
    ):
        put(nearest, where, np.sqrt(km2.min(axis=1)))
        put(local, where, np.exp(-km2 / (2 * best**2)) @ seen)
    probability = weights(local, seen.sum(axis=0))
    return Smoothed(grid, probability, nearest, best, float(skills.max()), tried, skills)


def _skills(xyz: np.ndarray, seen: np.ndarray, tried: np.ndarray, progress: Progress) -> np.ndarray:

    local = np.empty((len(tried), *seen.shape))
    step = max(200_000 // len(xyz), 1)
    for start in range(0, len(xyz), step):
        progress(start / len(xyz))
        km2 = pair_distances(xyz[start : start + step], xyz) ** 2
        km2[np.arange(len(km2)), start + np.arange(len(km2))] = np.inf
        for k, bandwidth in enumerate(tried):
            local[k, start : start + step] = np.exp(-km2 / (2 * bandwidth**2)) @ seen
    return np.array([skill_of(nearby, seen) for nearby in local])
