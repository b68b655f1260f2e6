"""Reports that are no plain measurements, turned into ones that kriging can take.

Each becomes a stand-in value with a noise of its own, given what the other reports say of its
place: an outlier gets more noise, and an inequality becomes the normal that has the same effect
(expectation propagation).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..felt.truncation import above

OUTLIER_Z = 3.0
_LEAST_PULL = 0.02


@dataclass(frozen=True)
class Reports:
    """``side`` is 0 for a degree, +1 where the shaking was at least ``value`` and −1 at most.

    ``variance`` is each one's noise. A ``trusted`` one is no outlier for being strong.
    """

    value: np.ndarray
    side: np.ndarray
    variance: np.ndarray
    trusted: np.ndarray | None = None

    def stand_ins(self, mean: np.ndarray, doubt: np.ndarray) -> tuple[np.ndarray, ...]:
        """Values, their variances, and each report's misfit in standard deviations.

        ``mean`` and ``doubt`` are the field's mean and variance at each place, from the others.
        """
        exact = self.side == 0
        misfit = (self.value - mean) / np.sqrt(doubt + np.maximum(self.variance, tuned.LEAST_NOISE))
        misfit = np.where(exact | (misfit * self.side > 0), misfit, 0)
        if self.trusted is not None:
            misfit = np.where(self.trusted & (misfit > 0), 0, misfit)
        variance = (
            self.variance
            * np.maximum((tuned.REPORT_TAILS + misfit**2) / (tuned.REPORT_TAILS + 1), 1) ** 2
        )
        total = doubt + variance
        inside, left = above(self.side * mean, np.sqrt(total), self.side * self.value)
        pull = np.maximum(1 - left, _LEAST_PULL)
        values = np.where(exact, self.value, mean + (self.side * inside - mean) / pull)
        return values, np.where(exact, variance, total / pull - doubt), misfit
