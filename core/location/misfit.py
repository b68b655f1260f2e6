"""Bakun and Wentworth's MI and rms, at one trial epicentre or on a grid of them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ..base.parallel import by_rows
from ..base.progress import Progress, silent
from ..felt.observations import DEFAULT_DEPTH_KM, Observations
from ..geometry.blocks import BLOCK, put, squared_distances
from ..geometry.geodesy import distance_km, earth_centred
from ..laws.law import Law
from .sizes import Inverter, inverter

TAPER_KM = 150.0
_LARGE_BLOCK = 8 * BLOCK  # so that threads seldom need the interpreter
_SHARED_PAIRS = 4e6  # nodes × points, from which the cores share a grid

Block = tuple[tuple[slice, slice], np.ndarray, np.ndarray, "np.ndarray | None"]
"""Rows and columns; MI of each node; Mi − MI and the weight (None for equal) of each point."""


def taper(km: np.ndarray) -> np.ndarray:
    """The weights 0.1 + cos(π·R/300), which are 0.1 beyond 150 km."""
    return 0.1 + np.cos(np.minimum(km, TAPER_KM) * (math.pi / 2 / TAPER_KM))


def _fast_taper(km2: np.ndarray, limit: np.ndarray) -> np.ndarray:
    """The same from R², which is overwritten: a cosine is even, so no root is needed.

    ``limit`` is an array of 150², which numpy compares with five times faster than a number.
    """
    np.minimum(km2, limit, out=km2)
    weights = km2 * _CUBIC[0]
    for coefficient in _CUBIC[1:-1]:
        weights += coefficient
        weights *= km2
    weights += _CUBIC[-1]
    return weights


_NODES_KM2 = (TAPER_KM * np.sin(np.linspace(0, math.pi / 2, 30))) ** 2
_CUBIC = np.polyfit(_NODES_KM2, taper(np.sqrt(_NODES_KM2)), 3).tolist()  # right to 0.00001


@dataclass(frozen=True)
class Misfit:
    """One earthquake's observations under one law."""

    points: Observations
    law: Law
    depth_km: float = DEFAULT_DEPTH_KM
    weighted: bool = True
    _sizes: Inverter = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_sizes", inverter(self.law, self.points.intensity, self.depth_km))

    def at(self, lon: float, lat: float) -> tuple[float, float]:
        """MI and rms for one trial epicentre, with exact geodesics."""
        km = distance_km(lon, lat, self.points.lon, self.points.lat)
        sizes = self.law.invert(self.points.intensity, km, self.depth_km)
        weights = taper(km) if self.weighted else np.ones_like(km)
        mi = float(sizes.mean())
        return mi, math.sqrt(np.average((sizes - mi) ** 2, weights=weights**2))

    def rms_along(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """The rms at each of some trial epicentres, by chords."""
        trials, sites = earth_centred(lon, lat), earth_centred(self.points.lon, self.points.lat)
        step, found = max(BLOCK // len(sites), 1), [np.empty(0)]
        for block in np.split(trials, range(step, len(trials), step)):
            km2 = ((block**2).sum(1)[:, None] + (sites**2).sum(1) - 2 * block @ sites.T).clip(0)
            weights = taper(np.sqrt(km2)) if self.weighted else np.ones_like(km2)
            sizes = self._sizes(km2.astype(np.float32))
            errors = sizes - sizes.mean(axis=1, keepdims=True)
            found.append(np.sqrt(row_squares(weights * errors) / row_squares(weights)))
        return np.concatenate(found)

    def residuals(self, lon: float, lat: float) -> np.ndarray:
        """Each intensity less the law's, for one trial epicentre and its MI."""
        km = distance_km(lon, lat, self.points.lon, self.points.lat)
        return self.points.intensity - self.law.formula(self.at(lon, lat)[0], km, self.depth_km)

    def blocks(
        self, lons: np.ndarray, lats: np.ndarray, progress: Progress = silent, block: int = BLOCK
    ) -> Iterator[Block]:
        """The terms of the rms, in single precision, a block of nodes at a time."""
        share = np.full(len(self.points), 1 / len(self.points), np.float32)
        sites = self.points.lon, self.points.lat
        nodes = min(max(block // len(share), 1), len(lons) * len(lats))
        limit = np.full((nodes, len(share)), TAPER_KM**2, np.float32)
        for where, km2 in squared_distances(lons, lats, *sites, progress, block=block):
            sizes = self._sizes(km2)
            mi = sizes @ share
            sizes -= mi[:, None]
            yield where, mi, sizes, _fast_taper(km2, limit[: len(km2)]) if self.weighted else None

    def on_grid(
        self, lons: np.ndarray, lats: np.ndarray, progress: Progress = silent
    ) -> tuple[np.ndarray, np.ndarray]:
        """MI and rms at each node, as arrays of shape (lats, lons)."""
        mi, squares = np.empty((2, len(lats), len(lons)), np.float32)

        def fill(rows: slice, report: Progress) -> None:
            for where, mean, errors, weights in self.blocks(lons, lats[rows], report, _LARGE_BLOCK):
                total: np.ndarray | int = len(self.points)
                if weights is not None:
                    errors *= weights
                    total = row_squares(weights)
                put(mi[rows], where, mean)
                put(squares[rows], where, row_squares(errors) / total)

        if mi.size * len(self.points) < _SHARED_PAIRS:
            fill(slice(None), progress)
        else:
            by_rows(fill, len(lats), progress)
        return mi, np.sqrt(squares, out=squares)


def row_squares(block: np.ndarray) -> np.ndarray:
    """The sum of squares of each row."""
    return (block[:, None, :] @ block[:, :, None]).ravel()
