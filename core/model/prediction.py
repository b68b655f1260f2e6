"""A field conditioned on observations, as ShakeMap's is (Worden et al. 2018), with any trend.

    mean = xᵀβ̂ + cᵀC⁻¹(y − Xβ̂)
    variance = sill − cᵀC⁻¹c + uᵀ Cov(β̂) u,    u = x − XᵀC⁻¹c

x is the trend's row at a place, c the place's covariance with the points, and u what the points
leave unexplained of that row. With a constant for its only trend, whose prior σ is the
between-event τ, this is ShakeMap's own map.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.progress import Progress, silent
from ..geometry.geodesy import earth_centred, pair_distances
from ..geometry.grid import Grid
from .dense import Regression
from .kriging import krige
from .variogram import Variogram
from .whitening import EXACT_POINTS, inverse_cholesky


@dataclass(frozen=True)
class Conditioned:
    """``columns`` are the trend's at each point, and ``fit`` their regression on the values."""

    lon: np.ndarray
    lat: np.ndarray
    values: np.ndarray
    noise: np.ndarray
    columns: np.ndarray
    variogram: Variogram
    fit: Regression

    @property
    def _kriged(self) -> np.ndarray:
        """What is left of the values; and the columns, whose kriging gives the trend's error."""
        return np.column_stack([self.values - self.columns @ self.fit.coefficients, self.columns])

    def on(self, grid: Grid, progress: Progress = silent) -> np.ndarray:
        """Bands for ``combine``, which vary smoothly and so may be resampled."""
        arguments = self.variogram, grid, progress, self.noise, True
        bands, variance = krige(self.lon, self.lat, self._kriged, *arguments)
        return np.concatenate([bands, [variance - self.variogram.noise]])

    def combine(self, bands: np.ndarray, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The mean and variance of the field itself, from a row of bands and columns per place."""
        unexplained = columns - bands[:, 1:-1]
        of_trend = ((unexplained @ self.fit.covariance) * unexplained).sum(axis=1)
        return columns @ self.fit.coefficients + bands[:, 0], np.maximum(bands[:, -1], 0) + of_trend

    @cached_property
    def _summary(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Places, their whitening and their whitened values; pooled in cells if they are many."""
        xyz, kriged, weight = earth_centred(self.lon, self.lat), self._kriged, 1 / self.noise
        side = float(np.ptp(xyz, axis=0).max()) / 200
        while len(xyz) > EXACT_POINTS:
            cell = np.unique(np.floor(xyz / side) @ [1, 1e5, 1e10], return_inverse=True)[1]
            total, side = np.bincount(cell, weight), 1.3 * side
            xyz, kriged = (
                np.column_stack([np.bincount(cell, weight * v) / total for v in table.T])
                for table in (xyz, kriged)
            )
            weight = total
        whiten = inverse_cholesky(self.variogram.covariance(pair_distances(xyz), 1 / weight))
        return xyz, whiten, whiten @ kriged

    def at(
        self, lon: np.ndarray, lat: np.ndarray, columns: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The field's mean at some hundreds of places, and its covariance among them."""

        (xyz, whiten, white), places = self._summary, earth_centred(lon, lat)
        near = self.variogram.sill * self.variogram.correlate(pair_distances(places, xyz))
        near = near @ whiten.T
        bands = near @ white
        unexplained = columns - bands[:, 1:]
        covariance = self.variogram.covariance(pair_distances(places), 0.0) - near @ near.T
        covariance += unexplained @ self.fit.covariance @ unexplained.T
        return columns @ self.fit.coefficients + bands[:, 0], covariance
