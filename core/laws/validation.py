"""Testing a law against observations (Albarello and D'Amico), and scoring rival laws."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.messages import say
from ..felt.observations import Paths
from .law import Law, by_path

CRITICAL_Z = 2.0
_LEAST_VARIANCE = 3.0  # below it a count is too far from normal for Z to mean much


@dataclass(frozen=True)
class Threshold:
    """Observed and expected numbers of sites that reached a degree.

    ``z`` takes the sites as independent, as the paper does. ``z_event`` takes only the events as
    independent; it is NaN with fewer than five.
    """

    threshold: int
    n_obs: float
    sd_obs: float
    n_exp: float
    sd_exp: float
    z: float
    z_event: float

    @property
    def testable(self) -> bool:
        return self.sd_obs**2 + self.sd_exp**2 >= _LEAST_VARIANCE

    @property
    def rejected(self) -> bool:
        return abs(self.z) >= CRITICAL_Z


@dataclass(frozen=True)
class Validation:
    """``standardised`` holds residuals over σ; ``log_likelihood`` is the mean for one point."""

    thresholds: tuple[Threshold, ...]
    standardised: np.ndarray
    log_likelihood: float

    @property
    def worst_z(self) -> float:
        """The largest Z among the thresholds with enough data; NaN if there is none."""
        return max((t.z for t in self._informative()), key=abs, default=math.nan)

    def _informative(self) -> list[Threshold]:
        # Many sites where the law expects none is evidence too, however small the variance.
        return [t for t in self.thresholds if t.testable or abs(t.n_obs - t.n_exp) >= 8]

    @property
    def critical_z(self) -> float:
        """The |Z| that a true law exceeds at any of its thresholds about one time in twenty."""
        from scipy.special import ndtri

        return max(float(ndtri(1 - 0.025 / max(len(self._informative()), 1))), CRITICAL_Z)

    @property
    def rejected(self) -> bool:
        return abs(self.worst_z) >= self.critical_z

    def verdict(self) -> str:
        if math.isnan(self.worst_z):
            return say("There are too few observations to test the law at any threshold.")
        figures: dict[str, Any] = {
            "z": self.worst_z,
            "limit": self.critical_z,
            "count": len(self._informative()),
        }
        if self.rejected:
            return say(
                "The law is rejected: its worst Z is {z:+.1f}, against a limit of ±{limit:.1f} "
                "for {count} thresholds together.",
                **figures,
            )
        return say(
            "The law is not rejected: its worst Z is {z:+.1f}, against a limit of ±{limit:.1f} "
            "for {count} thresholds together.",
            **figures,
        )


def _either_degree(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The two degrees that a half degree stands for; other values stand for themselves."""
    half = 0.5 * (values % 1 == 0.5)
    return values - half, values + half


def _moments(paths: Paths, laws: Law | Sequence[Law]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The mean at either degree of an uncertain I0; σ; and the law's own limit of reporting."""
    means, sigma, limit = np.empty((2, len(paths))), np.empty(len(paths)), np.ones(len(paths), int)
    for law, rows, km in by_path(laws, paths):
        law.require_intensity()
        size, where = paths.size[rows], (km, paths.depth_km[rows])
        if law.takes_i0:
            means[:, rows] = [
                np.minimum(law.formula(i0, *where), i0) for i0 in _either_degree(size)
            ]
        else:
            means[:, rows] = law.formula(size, *where)
        sigma[rows], limit[rows] = law.scatter(size, *where), math.ceil(law.reported_from or 1)
    return means, sigma, limit


def validate(
    paths: Paths, law: Law | Sequence[Law], reported_from: float | None = None
) -> Validation:
    """Compare counts at each threshold from II to XII, under one law or one for each event.

    With ``reported_from``, expectations allow for only that degree or more being in the data.

    Args:
        paths: Reports joined to their earthquakes, as ``Paths`` or ``Reports``.
        law: A law, its id, one for each earthquake, or "auto" for ``Reports``.
        reported_from: The lowest degree that the data could hold, if they are cut off there.
    """
    from scipy.special import ndtr

    means, sigma, limit = _moments(paths, law)
    reach = np.ones((14, len(paths)))  # row k: the probability of degree k or more
    reach[13] = 0
    for degree in range(2, 13):
        reach[degree] = np.mean([ndtr((mean - degree + 0.5) / sigma) for mean in means], axis=0)
    rows, limit = np.arange(len(paths)), np.maximum(limit, math.ceil(reported_from or 1))
    reach = np.minimum(reach / np.maximum(reach[limit, rows], 1e-300), 1)
    low, high = (np.round(end).astype(int) for end in _either_degree(paths.intensity))
    likelihood = (reach[low, rows] - reach[high + 1, rows]) / (high - low + 1)
    thresholds = tuple(
        _threshold(k, ((low >= k) * 0.5 + (high >= k) * 0.5), reach[k], paths.event)
        for k in range(2, 13)
    )
    standardised = (paths.intensity - np.mean(means, axis=0)) / sigma
    return Validation(thresholds, standardised, float(np.log(likelihood.clip(1e-12)).mean()))


def _threshold(degree: int, seen: np.ndarray, chance: np.ndarray, event: np.ndarray) -> Threshold:
    sd_obs, sd_exp = (math.sqrt((p * (1 - p)).sum()) for p in (seen, chance))
    excess, spread = float((seen - chance).sum()), math.hypot(sd_obs, sd_exp)
    z = excess / max(spread, 1e-6)
    by_event = np.bincount(np.unique(event, return_inverse=True)[1], seen - chance)
    z_event = math.nan
    if len(by_event) >= 5:
        z_event = excess / max(math.sqrt(len(by_event)) * by_event.std(ddof=1), spread, 1e-6)
    return Threshold(degree, float(seen.sum()), sd_obs, float(chance.sum()), sd_exp, z, z_event)


@dataclass(frozen=True)
class Score:
    """A law's record on some data. Without a σ there is no likelihood and no Z."""

    law: Law
    residual: np.ndarray
    bias: float
    rms: float
    log_likelihood: float
    worst_z: float
    outside: tuple[str, ...]


def score(paths: Paths, law: Law, reported_from: float | None = None) -> Score:
    """Bias and rms of the residuals and, where the law has a σ, its likelihood and worst Z.

    Args:
        paths: Reports joined to their earthquakes, as ``Paths`` or ``Reports``.
        law: A law, or its id.
        reported_from: The lowest degree that the data could hold, if they are cut off there.
    """
    law.require_intensity()
    residual = paths.intensity.astype(float)
    for own, rows, km in by_path(law, paths):
        residual[rows] -= own.expected_report(paths.size[rows], km, paths.depth_km[rows])
    likelihood = worst = math.nan
    if law.has_sigma:
        test = validate(paths, law, reported_from)
        likelihood, worst = test.log_likelihood, test.worst_z
    bias, rms = float(residual.mean()), math.sqrt(np.mean(residual**2))
    outside = law.range_warnings(paths.size, paths.distance_km)
    return Score(law, residual, bias, rms, likelihood, worst, outside)
