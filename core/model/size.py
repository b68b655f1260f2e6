"""The size that best explains the reports from a known place, and how sure it is."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import tuned
from ..felt.observations import Observations
from ..felt.pooling import pooled
from ..felt.truncation import above, thinness
from ..geometry.geodesy import distance_km
from ..laws.domain import SURVEY, kind_of_data
from ..laws.law import Law

_ENDS = 0.025, 0.975
_LIMITS = {False: (0.0, 10.0), True: (1.0, 13.0)}  # of a magnitude, and of I0


class Sizes(NamedTuple):
    """For each trial epicentre, the best size and its standard deviation."""

    size: np.ndarray
    sd: np.ndarray


class Thinning(NamedTuple):
    """How far a record is thin, from 0 to 1; and the ``floor`` under which it has no report.

    Old records keep the damage and lose the weak shaking, both under some degree and in part above.
    """

    share: float = 0.0
    floor: float = 0.0

    @classmethod
    def of(cls, points: Observations) -> Thinning:
        if kind_of_data(points.intensity) != SURVEY:  # their laws allow for what they lose
            return cls()
        return cls(thinness(len(points)), float(points.intensity.min()) - 0.5)

    def as_reported(self, law: Law, shaking: np.ndarray) -> np.ndarray:
        usual = law.as_reported(shaking)
        if self.share < 0.01:
            return usual
        cut = above(shaking + tuned.SURVIVORS_EXCESS, tuned.REPORT_SCATTER, self.floor)[0]
        return usual + self.share * np.maximum(cut - usual, 0)


def balanced(points: Observations, lon: float, lat: float) -> tuple[Observations, np.ndarray]:
    """The reports pooled around an epicentre, and the weight of each cell."""
    cells = pooled(points, (lon, lat), tuned.CELL_SIZE)
    return cells, 1 / (np.asarray(cells.variance) + tuned.CELL_VARIANCE)


def best_sizes(
    intensity: np.ndarray,
    weight: np.ndarray,
    km: np.ndarray,
    law: Law,
    depth_km: float,
    thinning: Thinning | None = None,
) -> Sizes:
    """Robust least squares in intensity; ``km`` has a row for each trial epicentre.

    The mean of each report's own size would do for a straight law, but where a law saturates, one
    strong report then asks for an endless magnitude.
    """
    law.require_intensity()
    size, thinning = np.full((len(km), 1), 6.0), thinning or Thinning()
    for _ in range(30):
        lower, upper = (
            thinning.as_reported(law, law.formula(size + d, km, depth_km)) for d in (-0.02, 0.02)
        )
        error, slope = intensity - (lower + upper) / 2, np.maximum((upper - lower) / 0.04, 1e-3)
        pull = weight * slope / np.maximum(np.abs(error) / tuned.OUTLYING, 1)
        step = ((pull * error).sum(axis=1) / (pull * slope).sum(axis=1)).clip(-1, 1)
        before, size = size, (size + step[:, None]).clip(*_LIMITS[law.takes_i0])
        if np.abs(size - before).max() < 1e-3:
            break
    # An event's own term shifts the shaking, so it is the formula's slope that makes it a size.
    lower, upper = (law.formula(size + d, km, depth_km) for d in (-0.25, 0.25))
    per_degree = 0.5 / np.maximum(np.average(upper - lower, 1, weight * slope**2), 0.05)
    if law.sigma_between is None:
        between = np.maximum(tuned.USUAL_BETWEEN * per_degree, tuned.LEAST_SIZE_SD)
    else:
        between = law.sigma_between * per_degree
    squares = (weight * np.minimum(error**2, 4 * tuned.OUTLYING**2)).sum(axis=1)
    of_mean = (squares + 2) / (len(weight) + 1) / (weight * slope**2).sum(axis=1)
    return Sizes(size.ravel(), np.sqrt(between**2 + np.minimum(of_mean, 1)))


def size_at(points: Observations, law: Law, lon: float, lat: float, depth_km: float) -> float:
    """The best size for one epicentre."""
    cells, weight = balanced(points, lon, lat)
    km = distance_km(lon, lat, cells.lon, cells.lat)[None]
    return float(
        best_sizes(cells.intensity, weight, km, law, depth_km, Thinning.of(points)).size[0]
    )


def summarise(own: Sizes, rivals: Sequence[Sizes]) -> tuple[float, float, float]:
    """The median of one law's sizes, and a 95 % interval that rival laws can only widen."""
    from scipy.optimize import brentq
    from scipy.special import ndtr

    def quantile(share: float, *sets: Sizes) -> float:
        weights = np.array(
            [1 - tuned.RIVALS_WEIGHT, *(tuned.RIVALS_WEIGHT / len(rivals) for _ in rivals)]
        )
        weights = weights[: len(sets)] / weights[: len(sets)].sum()

        def below(size: float) -> float:
            chances = [ndtr((size - s.size) / s.sd).mean() for s in sets]
            return float(weights @ chances) - share

        return float(brentq(below, -100, 100, xtol=1e-6))

    low, high = ([quantile(share, own), quantile(share, own, *rivals)] for share in _ENDS)
    return quantile(0.5, own), min(low), max(high)
