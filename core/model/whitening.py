"""The matrix W with WᵀW = C⁻¹, which turns correlated observations into independent ones.

    (Wy)ᵢ = (yᵢ − E[yᵢ | its predecessors]) / σ[yᵢ | its predecessors]

Likelihoods, generalised least squares and leave-one-out errors all follow from it. Up to
``EXACT_POINTS`` it is the inverse Cholesky factor. Beyond, each observation is conditioned on its
nearest predecessors in a random order (Vecchia 1988), so W is sparse and the cost grows only in
proportion to the number of points.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.progress import Progress, silent
from ..geometry.geodesy import chord_to_arc, pair_distances
from .variogram import Variogram

EXACT_POINTS = 1000
_NEIGHBOURS, _GROUP_NEIGHBOURS = 24, 12
_CHUNK, _LARGE = 2000, 300
_LIKELIHOOD_ROWS = 2000
_UNRELATED_KM = 1e9


def cholesky(covariance: np.ndarray) -> np.ndarray:
    """The lower factor of a symmetric matrix, which is overwritten."""
    from scipy.linalg import cholesky as factorise

    return factorise(covariance.T, lower=True, overwrite_a=True, check_finite=False)


def inverse_cholesky(covariance: np.ndarray) -> np.ndarray:
    from scipy.linalg.lapack import dtrtri

    return dtrtri(cholesky(covariance), lower=1, overwrite_c=1)[0]


def dense(matrix: Any) -> np.ndarray:
    """An array, from one or from a sparse matrix."""
    return matrix.toarray() if hasattr(matrix, "toarray") else matrix


class Exact:
    """Whitening with the full covariance."""

    def __init__(self, xyz: np.ndarray, noise: np.ndarray) -> None:
        self._km, self.noise = pair_distances(xyz), noise

    def matrix(self, variogram: Variogram, progress: Progress = silent) -> Any:
        return inverse_cholesky(variogram.covariance(self._km, self.noise))

    def sample(self, variogram: Variogram, columns: Any) -> tuple[np.ndarray, float]:
        """Whitened rows of ``columns`` for a likelihood, and their log determinant."""
        from scipy.linalg import solve_triangular

        # numpy's lets other threads run meanwhile; scipy's is twice as fast on a large matrix.
        factorise: Any = np.linalg.cholesky if len(self._km) < _LARGE else cholesky
        lower = factorise(variogram.covariance(self._km, self.noise, variogram.precision))
        white = solve_triangular(lower, dense(columns), lower=True, check_finite=False)
        return white, 2 * float(np.log(np.diag(lower)).sum())


class Nearest:
    """Whitening of each observation by its nearest predecessors.

    Points of different ``groups`` are unrelated. A likelihood is taken ``among`` some points only.
    """

    def __init__(
        self,
        xyz: np.ndarray,
        noise: np.ndarray,
        progress: Progress = silent,
        groups: np.ndarray | None = None,
        among: np.ndarray | None = None,
    ) -> None:
        self._xyz, self.noise = xyz, noise
        if groups is None:
            self._sets = _conditioning_sets(xyz, _NEIGHBOURS, progress)
        else:
            apart = np.column_stack([xyz, groups * 1e5])
            self._sets = _conditioning_sets(apart, _GROUP_NEIGHBOURS, progress)
            self._sets[groups[self._sets] != groups[self._sets[:, :1]]] = -1
        sets = self._sets if among is None else self._sets[among[self._sets[:, 0]]]
        # Early rows have distant neighbours and late rows close ones; a variogram needs both.
        most = _LIKELIHOOD_ROWS if groups is None else 2 * _LIKELIHOOD_ROWS
        rows = np.linspace(0, 1, min(most, len(sets))) ** 2 * (len(sets) - 1)
        self._sample = sets[np.unique(rows.astype(int))]
        self._sample_km = self._distances(self._sample)

    @property
    def order(self) -> np.ndarray:
        """The point that each row of the matrix whitens."""
        return self._sets[:, 0]

    def _distances(self, sets: np.ndarray) -> np.ndarray:
        local = self._xyz[sets] - self._xyz[sets[:, :1]]
        norms = (local**2).sum(axis=-1)
        squares = norms[:, :, None] + norms[:, None, :] - 2 * local @ local.transpose(0, 2, 1)
        km = chord_to_arc(np.sqrt(np.maximum(squares, 0)))
        km[(sets < 0)[:, :, None] | (sets < 0)[:, None, :]] = _UNRELATED_KM
        return km

    def _rows(self, variogram: Variogram, sets: np.ndarray, km: np.ndarray) -> np.ndarray:
        covariance = variogram.covariance(km, self.noise[sets])
        weights = np.linalg.solve(covariance[:, 1:, 1:], covariance[:, 1:, :1])[..., 0]
        left = covariance[:, 0, :1] - (weights * covariance[:, 1:, 0]).sum(axis=1, keepdims=True)
        least = variogram.noise * self.noise[sets[:, :1]]
        return np.hstack([np.ones_like(left), -weights]) / np.sqrt(np.maximum(left, least))

    def matrix(self, variogram: Variogram, progress: Progress = silent) -> Any:
        count = len(self._sets)
        values = np.empty(self._sets.shape)
        for start in range(0, count, _CHUNK):
            progress(start / count)
            chunk = slice(start, start + _CHUNK)
            values[chunk] = self._rows(
                variogram, self._sets[chunk], self._distances(self._sets[chunk])
            )
        return self._sparse(values, self._sets)

    def _sparse(self, values: np.ndarray, sets: np.ndarray) -> Any:
        from scipy.sparse import csr_matrix

        real = sets >= 0
        starts = np.append(0, np.cumsum(real.sum(axis=1)))
        return csr_matrix((values[real], sets[real], starts), (len(sets), len(self._sets)))

    def sample(self, variogram: Variogram, columns: Any) -> tuple[np.ndarray, float]:
        rows = self._rows(variogram, self._sample, self._sample_km)
        white = dense(self._sparse(rows, self._sample) @ columns)
        return white, -2 * float(np.log(rows[:, 0]).sum())


def _conditioning_sets(xyz: np.ndarray, count: int, progress: Progress) -> np.ndarray:
    """One row for each point: itself, then its nearest predecessors, padded with −1."""
    from scipy.spatial import cKDTree

    order = np.random.default_rng(0).permutation(len(xyz))
    sets = np.full((len(xyz), count + 1), -1, np.int32)
    sets[:, 0] = order
    start = 1
    while start < len(xyz):
        progress(start / len(xyz))
        end = min(start + start // 2 + 1, start + 20_000, len(xyz))
        wanted = np.arange(1, min(2 * count, end) + 1)
        found = cKDTree(xyz[order[:end]]).query(xyz[order[start:end]], wanted)[1]
        earlier = found < np.arange(start, end)[:, None]
        first = np.argsort(~earlier, axis=1, kind="stable")[:, :count]
        chosen = np.take_along_axis(np.where(earlier, order[found], -1), first, axis=1)
        sets[start:end, 1 : chosen.shape[1] + 1] = chosen
        start = end
    return sets


def whitener(xyz: np.ndarray, noise: np.ndarray, progress: Progress = silent) -> Exact | Nearest:
    """The whitening that suits this many Earth-centred points."""
    return Exact(xyz, noise) if len(xyz) <= EXACT_POINTS else Nearest(xyz, noise, progress)
