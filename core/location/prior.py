"""What the places of the reports say of an epicentre, before any law of attenuation."""

from __future__ import annotations

import numpy as np

from .. import tuned
from ..felt.coverage import strongest
from ..felt.observations import Observations
from ..geometry.geodesy import east_north, quick_east_north

TERMS = ("closeness", "outside", "crowding", "nearness", "centring", "surround")
"""The logs that ``Prior`` gives. ``posterior.Constants`` has a weight for each."""

_BEARINGS = np.radians(np.arange(0, 360, 3))


class Prior:
    """``steady`` are the reports drawn towards their neighbours, and ``sites`` their cells."""

    def __init__(
        self, origin: tuple[float, float], steady: Observations, sites: Observations
    ) -> None:
        self._origin = origin
        self._directions = np.array([np.sin(_BEARINGS), np.cos(_BEARINGS)], np.float32)
        x, y = east_north(origin, steady.lon, steady.lat)
        self._hull = (np.column_stack([x, y]) @ self._directions).max(axis=0).astype(np.float32)
        top = strongest(steady, tuned.STRONG_WITHIN)
        self._top_km2 = np.median(np.hypot(*east_north(origin, top.lon, top.lat)) ** 2)
        weight = (
            np.exp(tuned.FAVOUR_STRONG * (sites.intensity - sites.intensity.max())) / sites.variance
        )
        self._weight = (weight / weight.sum()).astype(np.float32)
        x, y = east_north(origin, sites.lon, sites.lat)
        self._moments = (self._weight * [np.ones_like(x), x, y]).T.astype(np.float32)
        self._crowd_km2 = (
            float(np.exp(self._weight @ np.log(x**2 + y**2 + tuned.PRIOR_CORE_KM**2))) / 4
        )

    def nodes(self, lons: np.ndarray, lats: np.ndarray) -> np.ndarray:
        """Each node's km east and north of the origin, in an array of (lats, lons, 2)."""
        return np.stack(list(quick_east_north(self._origin, lons, lats[:, None])), axis=-1).astype(
            np.float32
        )

    def terms(self, nodes: np.ndarray, km2: np.ndarray) -> list[np.ndarray]:
        """``TERMS`` for some nodes, given the km² from each to each site."""
        beyond = (self._directions.T @ nodes.T - self._hull[:, None]).max(axis=0)
        pulls = (1 / np.sqrt(km2 + tuned.PRIOR_CORE_KM**2)) @ self._moments
        return [
            np.log(km2 + tuned.CORE_KM**2) @ self._weight / -2,
            -np.expm1(-np.maximum(beyond, 0) / tuned.OUTSIDE_KM),
            np.log((1 / (km2 + self._crowd_km2)) @ self._weight),
            np.log(km2.min(axis=1) + tuned.PRIOR_CORE_KM**2) / -2,
            -np.log1p((nodes**2).sum(axis=1) / (self._top_km2 + tuned.PRIOR_CORE_KM**2)),
            -np.hypot(*(nodes * pulls[:, :1] - pulls[:, 1:]).T),
        ]
