"""How likely a pattern of reports is under a trial source or law: for location and tendency.

The reports' errors are partly their own and partly shared with neighbours. The earthquake's level,
the size of the errors and the share that is common are all integrated out.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from .. import tuned
from .whitening import inverse_cholesky


def _shared_errors(x: np.ndarray, y: np.ndarray, reach: float) -> np.ndarray:
    """The correlation of errors over ``reach`` times the distance out (Paciorek's kernel)."""
    length = reach * (np.hypot(x, y) + tuned.CORE_KM)
    mean_square = (length[:, None] ** 2 + length**2) / 2
    apart = np.hypot(x[:, None] - x, y[:, None] - y)
    return np.outer(length, length) / mean_square * np.exp(-apart / np.sqrt(mean_square))


class PatternLikelihood:
    """For sites at ``x`` and ``y``, in km from the source, with their ``noise`` over the usual.

    ``shares`` are the correlated variances that are tried, in the same unit, as is the prior
    ``level`` variance. ``scatter`` multiplies each site's whole error. ``whiten`` has a matrix for
    each share, whose product with some misfits gives the ``squares`` that ``log`` takes.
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
        correlation, whitenings, volumes = _shared_errors(x, y, reach), [], []
        for share in shares:
            whiten = inverse_cholesky(
                (np.diag(noise) + share * correlation) * np.outer(scatter, scatter)
            )
            ones = whiten.sum(axis=1)
            information = ones @ ones
            volumes.append(np.log(np.diag(whiten)).sum() - np.log(information + 1 / level) / 2)
            taken = 1 - (1 + level * information) ** -0.5
            whitenings.append(whiten - taken * np.outer(ones, ones @ whiten) / information)
        self.whiten, self._volumes = np.array(whitenings), np.array(volumes)
        self._freedom = len(x) - math.isinf(level)

    def log(self, squares: np.ndarray, variance: float, weight: float) -> np.ndarray:
        """For each share, along the last axis. A usual ``variance`` counts as so many reports."""
        spread = np.log(np.maximum(squares, 0) + weight * variance)
        return self._volumes - (self._freedom + weight) * spread / 2
