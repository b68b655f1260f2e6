"""Ordinary kriging onto a grid, with its variance (Cressie 1993).

    μ̂ = 1ᵀC⁻¹y / 1ᵀC⁻¹1
    ŷ = μ̂ + cᵀC⁻¹(y − μ̂1)
    σ² = nugget + sill − cᵀC⁻¹c + (1 − 1ᵀC⁻¹c)² / 1ᵀC⁻¹1

C is the covariance among the points, and c their covariance with the place that is predicted.
"""

from __future__ import annotations

from contextlib import nullcontext

import numpy as np

from ..base.blas import every_thread
from ..base.progress import Progress, silent
from ..geometry.blocks import put, squared_distances
from ..geometry.geodesy import earth_centred, pair_distances
from ..geometry.grid import Grid
from .patches import blend
from .variogram import Variogram
from .whitening import inverse_cholesky

_THREADED_POINTS = 200
_BLOCK = 160_000  # enough nodes for the triangular product to run at full speed


def krige(
    lon: np.ndarray,
    lat: np.ndarray,
    values: np.ndarray,
    variogram: Variogram,
    grid: Grid,
    progress: Progress = silent,
    noise: np.ndarray | None = None,
    centred: bool = False,
) -> tuple[np.ndarray, np.ndarray]:
    """Estimates, and the variance of a new observation about them (nugget included).

    ``values`` may have several columns, which share the weights; the estimates then have shape
    (columns, rows, cols). ``noise`` is each point's nugget over the variogram's. If the values are
    ``centred`` their mean is known to be zero, which makes this simple kriging.

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        values: The value at each point.
        variogram: Of the values.
        grid: The cells to estimate.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
        noise: Each point's nugget, over the variogram's.
        centred: Whether the mean is known to be zero.
    """
    from scipy.linalg.blas import get_blas_funcs

    xyz = earth_centred(lon, lat)
    columns = values.reshape(len(values), -1)
    dtype = variogram.precision
    multiply, triangular = get_blas_funcs(("gemm", "trmm"), dtype=dtype)

    def predict(index: np.ndarray, local: Grid, report: Progress) -> np.ndarray:
        local_noise = 1.0 if noise is None else noise[index]
        whiten = inverse_cholesky(variogram.covariance(pair_distances(xyz[index]), local_noise))
        ones, white = whiten.sum(axis=1), whiten @ columns[index]
        information = np.inf if centred else ones @ ones
        mean = ones @ white / information
        # Against whitened covariances, these rows give the estimates and the sum of the weights.
        duals = np.asfortranarray(np.vstack([(white - np.outer(ones, mean)).T, ones]), dtype)
        whiten *= variogram.sill
        whiten[np.abs(whiten) < 1e-12 * np.abs(whiten).max()] = 0  # no denormal numbers
        factor = np.asfortranarray(whiten, dtype)
        bands = np.empty((len(mean) + 1, *local.shape))
        for where, block in squared_distances(
            local.lons, local.lats, lon[index], lat[index], report, dtype, _BLOCK
        ):
            correlation = variogram.correlate(np.sqrt(block, out=block))
            product = triangular(1.0, factor, correlation.T, lower=1, overwrite_b=1)
            sums = multiply(1.0, duals, product)
            explained = np.einsum("ij,ij->j", product, product)
            for band, estimate, level in zip(bands, sums, mean):
                put(band, where, estimate + level)
            put(bands[-1], where, variogram.total - explained + (1 - sums[-1]) ** 2 / information)
        return bands

    with every_thread() if len(xyz) >= _THREADED_POINTS else nullcontext():
        result = blend(xyz, grid, predict, columns.shape[1] + 1, progress)
    return result[:-1].reshape(*values.shape[1:], *grid.shape), np.maximum(result[-1], 0)
