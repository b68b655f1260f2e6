"""A smooth random field as a sum of overlapping bumps with independent heights."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geometry.geodesy import wrap

_KM_PER_DEGREE = 111.2
_ROW = 2**32


def _spline(position: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The three nodes about each position, and their quadratic B-spline weights of unit norm."""
    middle = np.round(position)
    t = position - middle
    weights = np.stack([(0.5 - t) ** 2 / 2, 0.75 - t**2, (0.5 + t) ** 2 / 2], axis=-1)
    nodes = middle.astype(np.int64)[..., None] + np.arange(-1, 2)
    return nodes, weights / np.sqrt((weights**2).sum(axis=-1, keepdims=True))


class Lattice:
    """Bumps ``km`` apart, of which it keeps those that reach some given places.

    Each row has its own step in longitude, so it serves a catalogue of any extent.

    >>> lattice = Lattice(np.array([-8.0]), np.array([39.0]), 10)
    >>> round(float(lattice.at(np.array([-8.0]), np.array([39.0])).power(2).sum()), 6)
    1.0
    """

    def __init__(self, lon: np.ndarray, lat: np.ndarray, km: float) -> None:
        self.km = km
        radians = np.radians(lon)
        self._meridian = float(np.degrees(np.arctan2(np.sin(radians).sum(), np.cos(radians).sum())))
        self._keys = np.unique(self._around(lon, lat)[0])

    def __len__(self) -> int:
        return len(self._keys)

    def _around(self, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        step = self.km / _KM_PER_DEGREE
        rows, down = _spline(lat / step)
        east = wrap(lon - self._meridian)[:, None] * np.cos(np.radians(rows * step)).clip(0.01)
        cols, across = _spline(east / step)
        keys = rows[:, :, None] * _ROW + cols
        return keys.reshape(-1, 9), (down[:, :, None] * across).reshape(-1, 9)

    def at(self, lon: np.ndarray, lat: np.ndarray) -> Any:
        """A sparse row of weights for each place. Their squares sum to one where all are kept."""
        from scipy.sparse import csr_matrix

        keys, weights = self._around(lon, lat)
        column = np.searchsorted(self._keys, keys).clip(max=len(self) - 1)
        kept = self._keys[column] == keys
        starts = np.append(0, np.cumsum(kept.sum(axis=1)))
        return csr_matrix((weights[kept], column[kept], starts), (len(lon), len(self)))


def indicator(codes: np.ndarray, width: int | None = None) -> Any:
    """A sparse column for each code."""
    from scipy.sparse import csr_matrix

    shape = len(codes), width or int(codes.max()) + 1
    return csr_matrix((np.ones(len(codes)), codes, np.arange(len(codes) + 1)), shape)
