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
_DIRECTIONS = np.column_stack([np.sin(_BEARINGS), np.cos(_BEARINGS)])


class Prior:
    """``steady`` are the reports drawn towards their neighbours, and ``sites`` their cells."""

    def __init__(
        self, origin: tuple[float, float], steady: Observations, sites: Observations
    ) -> None:
        self._origin = origin
        x, y = east_north(origin, steady.lon, steady.lat)
        reach = (_DIRECTIONS @ [x, y]).max(axis=1)
        self._hull = np.column_stack([_DIRECTIONS, -reach]).astype(np.float32)  # a line a row
        top = strongest(steady, tuned.STRONG_WITHIN)
        self._top_km2 = np.median(np.hypot(*east_north(origin, top.lon, top.lat)) ** 2)
        weight = (
            np.exp(tuned.FAVOUR_STRONG * (sites.intensity - sites.intensity.max())) / sites.variance
        )
        self._weight = (weight / weight.sum()).astype(np.float32)
        x, y = east_north(origin, sites.lon, sites.lat)
        self._moments = (self._weight * [np.ones_like(x), x, y]).astype(np.float32)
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
        x, y = np.ascontiguousarray(nodes.T)
        beyond = (self._hull @ np.array([x, y, np.ones_like(x)])).max(axis=0)
        near = km2 + tuned.PRIOR_CORE_KM**2
        nearest = near[np.arange(len(near)), near.argmin(axis=1)]  # quicker than min, in short rows
        pull, east, north = self._moments @ np.reciprocal(np.sqrt(near, out=near), out=near).T
        return [
            np.log(km2 + tuned.CORE_KM**2) @ self._weight / -2,
            1 - np.exp(np.maximum(beyond, 0) / -tuned.OUTSIDE_KM),
            np.log((1 / (km2 + self._crowd_km2)) @ self._weight),
            np.log(nearest) / -2,
            -np.log(1 + (x * x + y * y) / (self._top_km2 + tuned.PRIOR_CORE_KM**2)),
            -np.sqrt((x * pull - east) ** 2 + (y * pull - north) ** 2),
        ]
