"""How likely a pattern of reports is under a trial source or law: for location and tendency.

    misfit = level·1 + ε,    ε ~ N(0, σ²C),    C = N + share·K

N is each report's own noise, and K the correlation of errors that neighbours share, whose length
grows with the distance out (Paciorek and Schervish 2006). With the level integrated out, and σ²
under a prior of ν reports of variance s²,

    ln p = −½ ln|C| − ½ ln J − ½ (n + ν) ln(Q + νs²)
    J = 1ᵀC⁻¹1 + 1/Var(level),    Q = misfitᵀC⁻¹misfit − (1ᵀC⁻¹misfit)² / J

where n is one less if the level is free. The caller sums over the shares.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from .. import tuned


def _shared_errors(x: np.ndarray, y: np.ndarray, reach: float) -> np.ndarray:
    """The correlation of errors over ``reach`` times the distance out (Paciorek's kernel)."""
    length = reach * (np.hypot(x, y) + tuned.CORE_KM)
    mean_square = (length[:, None] ** 2 + length**2) / 2
    apart = np.hypot(x[:, None] - x, y[:, None] - y)
    return np.outer(length, length) / mean_square * np.exp(-apart / np.sqrt(mean_square))


class PatternLikelihood:
    """For sites at ``x`` and ``y``, in km from the source, with their ``noise`` over the usual.

    ``shares`` are the correlated variances that are tried, in the same unit, as is the prior
    ``level`` variance. ``scatter`` multiplies each site's whole error. Every share's covariance is
    diagonal in the same ``modes``, so one matrix product serves them all.
    """

    def __init__(
        self,
        x: np.ndarray,
        y: np.ndarray,
        noise: np.ndarray,
        reach: float,
        shares: Sequence[float],
        level: float = math.inf,
        scatter: np.ndarray | float = 1.0,
    ) -> None:
        sd = np.sqrt(noise)
        powers, vectors = np.linalg.eigh(_shared_errors(x, y, reach) / np.outer(sd, sd))
        self.modes = vectors / (sd * scatter)[:, None]
        self._weights = 1 / (1 + np.outer(powers, shares))
        ones = self.modes.sum(axis=0)
        information = ones**2 @ self._weights + 1 / level
        self._level = ones[:, None] * self._weights / np.sqrt(information)
        self._volumes = (np.log(self._weights).sum(axis=0) - np.log(information)) / 2
        self._freedom = len(x) - math.isinf(level)

    def squares(self, misfits: np.ndarray) -> np.ndarray:
        """Q of misfits times ``modes``, for each share along a new last axis."""
        weights, level = (each.astype(misfits.dtype) for each in (self._weights, self._level))
        whole = (misfits * misfits) @ weights  # misfitᵀC⁻¹misfit
        of_level = (misfits @ level) ** 2  # (1ᵀC⁻¹misfit)² / J
        return whole - of_level

    def products(self, misfits: np.ndarray, other: np.ndarray) -> np.ndarray:
        """Likewise, of each of the ``misfits`` with one ``other``."""
        against = other[:, None] * self._weights - self._level * (other @ self._level)
        return misfits @ against.astype(misfits.dtype)

    def log(self, squares: np.ndarray, variance: float, weight: float) -> np.ndarray:
        """For each share, along the last axis. A usual ``variance`` counts as so many reports."""
        spread = np.log(np.maximum(squares, 0) + weight * variance)
        return self._volumes - (self._freedom + weight) * spread / 2
