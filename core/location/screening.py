"""Reports made ready for locating: strays count for less, and limits stand in as values."""

from __future__ import annotations

import numpy as np

from .. import tuned
from ..felt.noise import variance_of
from ..felt.observations import Limits, Observations
from ..geometry.geodesy import distance_km, earth_centred
from ..laws.law import Law
from ..model.stand_ins import Reports

_IDLE_VARIANCE = 4.0


def steadied(points: Observations) -> tuple[Observations, np.ndarray]:
    """Each report drawn towards its neighbours, the noisier the more; and how far it was off.

    Its neighbours are a third of the record at most, since a few cannot outvote their strongest.
    """
    from scipy.spatial import cKDTree

    xyz = earth_centred(points.lon, points.lat)
    seen = points.intensity
    variance = variance_of(points)
    near = (
        cKDTree(xyz)
        .query(xyz, min(tuned.STEADYING_NEIGHBOURS, (len(points) + 1) // 3 or 1))[1]
        .reshape(len(points), -1)
    )
    middle = np.median(seen[near], axis=1)
    around = np.average(seen[near], 1, 1 / (variance[near] + 0.1))
    own = (seen / variance + around / tuned.NEIGHBOUR_VARIANCE) / (
        1 / variance + 1 / tuned.NEIGHBOUR_VARIANCE
    )
    own = own.clip(middle - tuned.MOST_APART, middle + tuned.MOST_APART)
    return Observations(points.lon, points.lat, own, variance), np.abs(seen - middle)


def robust_variance(points: Observations, predicted: np.ndarray, apart: np.ndarray) -> np.ndarray:
    """More for a report that is far both from the decay and from its neighbours."""
    misfit = points.intensity - predicted
    misfit = np.abs(misfit - np.median(misfit))
    z = np.minimum(misfit, apart + 0.3) / max(1.48 * float(np.median(misfit)), 0.4)
    return variance_of(points) * np.maximum((4 + z**2) / 6, 1) ** 2


def with_limits(
    points: Observations, limits: Limits | None, law: Law, origin: tuple[float, float, float, float]
) -> Observations:
    """The points, then a stand-in for each limit that says something about the shaking.

    ``origin`` is a rough longitude, latitude, size and depth.
    """
    if not limits:
        return points
    lon, lat, size, depth_km = origin
    mean = law.formula(size, np.hypot(distance_km(lon, lat, limits.lon, limits.lat), 5), depth_km)
    noise = np.full(len(limits), tuned.LIMIT_VARIANCE)
    reports = Reports(np.abs(limits.limit), np.sign(limits.limit), noise)
    value, variance, _ = reports.stand_ins(mean, noise)
    telling = variance < _IDLE_VARIANCE
    own = points.lon, points.lat, points.intensity, variance_of(points)
    more = limits.lon, limits.lat, law.as_reported(value), variance
    return Observations(*(np.append(a, b[telling]) for a, b in zip(own, more)))
