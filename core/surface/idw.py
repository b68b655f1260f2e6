"""Inverse-distance weighting."""

from __future__ import annotations

import numpy as np

from ..base.progress import Progress, silent
from ..geometry.blocks import put, squared_distances
from ..geometry.geodesy import chord_to_arc, earth_centred, pair_distances
from ..geometry.grid import Grid
from ..model.patches import NEIGHBOURS, blend
from ..model.variogram import Variogram
from ..model.whitening import EXACT_POINTS

_TOUCHING_KM2 = 1e-8
_MOST_TRIED = 100_000


def _weigh(km2: np.ndarray, power: float) -> np.ndarray:
    """Overwrite squared distances with weights. Points at a node share all of its weight."""
    km2 += _TOUCHING_KM2
    if power == 2:
        return np.divide(1, km2, out=km2)
    np.divide(km2.min(axis=1, keepdims=True), km2, out=km2)  # no overflow at high powers
    return np.power(km2, power / 2, out=km2)


def inverse_distance(
    lon: np.ndarray,
    lat: np.ndarray,
    values: np.ndarray,
    grid: Grid,
    power: float = 2.0,
    variogram: Variogram | None = None,
    progress: Progress = silent,
) -> tuple[np.ndarray, np.ndarray]:
    """Estimates, and the error variance that these weights have under a variogram (else NaN).

    ``values`` may have several columns, as in ``krige``.

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        values: The value at each point.
        grid: The cells to estimate.
        power: Of the distance, by which a weight falls.
        variogram: For the error variance.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    xyz = earth_centred(lon, lat)
    columns = values.reshape(len(values), -1).T

    def predict(index: np.ndarray, local: Grid, report: Progress) -> np.ndarray:
        bands = np.full((len(columns) + 1, *local.shape), np.nan)
        known, ones = columns[:, index].astype(np.float32), np.ones(len(index), np.float32)
        if variogram:
            covariance = variogram.covariance(pair_distances(xyz[index])).astype(np.float32)
        for where, km2 in squared_distances(local.lons, local.lats, lon[index], lat[index], report):
            if variogram:
                to_node = variogram.correlate(np.sqrt(km2))
            weights = _weigh(km2, power)
            total = weights @ ones
            for band, column in zip(bands, known):
                put(band, where, weights @ column / total)
            if variogram:
                weights /= total[:, None]
                spread = weights @ covariance - 2 * variogram.sill * to_node
                put(bands[-1], where, variogram.total + np.einsum("ij,ij->i", spread, weights))
        return bands

    result = blend(xyz, grid, predict, len(columns) + 1, progress)
    return result[:-1].reshape(*values.shape[1:], *grid.shape), np.maximum(result[-1], 0)


def left_out_errors(
    xyz: np.ndarray, values: np.ndarray, power: float = 2.0, progress: Progress = silent
) -> np.ndarray:
    """Each value minus its estimate from other places; of very many, NaN but for a sample."""
    from scipy.spatial import cKDTree

    tree = cKDTree(xyz)
    count = len(xyz) if len(xyz) <= EXACT_POINTS else NEIGHBOURS
    errors, tried = np.full(len(xyz), np.nan), np.arange(0, len(xyz), len(xyz) // _MOST_TRIED + 1)
    for start in range(0, len(tried), 2000):
        progress(start / len(tried))
        rows = tried[start : start + 2000]
        chord, index = tree.query(xyz[rows], count)
        weights = _weigh(np.where(chord == 0, 1e30, chord_to_arc(chord) ** 2), power)
        errors[rows] = values[rows] - (weights * values[index]).sum(axis=1) / weights.sum(axis=1)
    return errors
