"""Le Goff et al.'s (2014) study of each event through the median distance of each degree."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..felt.observations import groups, median_distances
from .regression import line

SHAPES = ("linear", "exponential", "logarithmic")
FEWEST_DEGREES = 3


@dataclass(frozen=True)
class Curve:
    """One event's medians, its line I = intercept + slope·ln D, and the r² of each of ``SHAPES``.

    With under three degrees there is no regression, and those values are NaN.
    """

    event: int
    size: float
    degrees: np.ndarray
    distances: np.ndarray
    counts: np.ndarray
    intercept: float
    slope: float
    r2: tuple[float, ...]


def event_curves(
    event: np.ndarray, size: np.ndarray, distance: np.ndarray, intensity: np.ndarray
) -> list[Curve]:
    """Regress each event's degrees on their median distances, which must be positive."""
    curves = []
    for _, index in groups(event):
        degrees, km, counts = median_distances(intensity[index], distance[index])
        intercept, slope, r2 = np.nan, np.nan, (np.nan,) * len(SHAPES)
        if len(degrees) >= FEWEST_DEGREES and np.ptp(np.log(km)) > 1e-3:
            fits = line(km, degrees), line(km, np.log(degrees.clip(0.5))), line(np.log(km), degrees)
            (intercept, slope), r2 = fits[-1].coefficients.tolist(), tuple(fit.r2 for fit in fits)
        first = index[0]
        curves.append(
            Curve(int(event[first]), float(size[first]), degrees, km, counts, intercept, slope, r2)
        )
    return curves
