"""How noisy one report is: the rule that the field model, ``locate`` and ``fit_law`` share.

Only the ratios between reports matter, since each of those fits its own overall scatter.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .. import tuned
from .observations import Observations

QUALITY_SD = {"A": 0.5, "B": 0.577, "C": 0.71, "D": 1.0, "E": 1.0}
"""SisFrance's codes, with the σ that QUake-MD gives A to D."""


def quality_sd(code: object) -> float:
    """The σ of a quality code; NaN for one that is not A to E."""
    return QUALITY_SD.get(str(code).strip().upper(), np.nan)


def report_variance(
    nresp: ArrayLike = np.nan, stated_sd: ArrayLike = np.nan, quality_sd: ArrayLike = np.nan
) -> np.ndarray:
    """The variance of each report in degrees²: the largest that its marks imply. NaN is no mark.

    Agencies state the σ of the questionnaires alone, so that of the place is added to it.

    >>> report_variance([1, 4, 100, np.nan]).round(2).tolist()
    [0.39, 0.17, 0.09, 0.25]
    """
    count, stated, graded = (np.asarray(v, dtype=float) for v in (nresp, stated_sd, quality_sd))
    replies = tuned.WITNESS_SD**2 / np.where(count >= 1, count, np.nan)
    measured = tuned.PLACE_SD**2 + np.fmax(replies, np.where(stated >= 0, stated, np.nan) ** 2)
    known = np.fmax(measured, graded**2)
    return np.where(np.isnan(known), tuned.REPORT_SD**2, known)


def relative(variance: np.ndarray | None, count: int) -> np.ndarray:
    """Variances over their mean; ones where none are given."""
    return np.ones(count) if variance is None else variance / variance.mean()


def variance_of(points: Observations) -> np.ndarray:
    return np.full(len(points), tuned.REPORT_SD**2) if points.variance is None else points.variance
