"""The size that best explains the reports from a known place, and how sure it is.

    M̂ = argmin Σ wᵢ ρ(Iᵢ − law(M, Rᵢ))
    p(M | I) ∝ prior(M) · exp(−z(M)² / 2),    z(M) = (level(M) − level seen) / σ

ρ is the loss of Huber (1964), and wᵢ weighs cells of reports. A level is the weighted mean of the
shaking at those cells. σ has the law's scatter between earthquakes and the error of that mean.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .. import tuned
from ..base.messages import say
from ..felt.observations import Observations
from ..felt.pooling import pooled
from ..felt.truncation import above, thinness
from ..geometry.geodesy import distance_km
from ..laws.domain import SURVEY, kind_of_data
from ..laws.law import Law
from .size_prior import NO_PRIOR, SizePrior, usual_prior

_ENDS = 0.025, 0.975
_MOVED, _NARROWED = 0.3, 0.7  # by which the prior changes a size and its interval, to be named
_STEP, _COARSE = 0.02, 20
_SIDES = np.reshape([-1.0, 1.0], (2, 1, 1))
_LIMITS = {False: (0.0, 10.0), True: (1.0, 13.0)}  # of a magnitude, and of I0


class Sizes(NamedTuple):
    """For each trial epicentre, the best size, and the log likelihood of each of ``trials``."""

    size: np.ndarray
    trials: np.ndarray
    log: np.ndarray


class Size(NamedTuple):
    """A median and its 95 % interval. ``unaided`` is the median with no prior."""

    mi: float
    low: float
    high: float
    unaided: float = math.nan
    narrowing: float = 1.0

    def warnings(self) -> list[str]:
        if not (abs(self.mi - self.unaided) > _MOVED or self.narrowing < _NARROWED):
            return []
        return [
            say(
                "The size rests much on its prior: the reports alone give {size:.1f}.",
                remedy="{SIZE_PRIOR} sets or removes the prior.",
                kind="prior_size",
                several="The sizes of {count:,} earthquakes rest much on their prior.",
                size=self.unaided,
            )
        ]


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
        lower, upper = thinning.as_reported(law, law.formula(size + _SIDES * 0.02, km, depth_km))
        error, slope = intensity - (lower + upper) / 2, np.maximum((upper - lower) / 0.04, 1e-3)
        pull = weight * slope / np.maximum(np.abs(error) / tuned.OUTLYING, 1)
        step = ((pull * error).sum(axis=1) / (pull * slope).sum(axis=1)).clip(-1, 1)
        before, size = size, (size + step[:, None]).clip(*_LIMITS[law.takes_i0])
        if np.abs(size - before).max() < 1e-3:
            break
    # An event's own term shifts the shaking, so it is the formula's slope that makes it a size.
    lower, upper = law.formula(size + _SIDES * 0.25, km, depth_km)
    per_degree = 0.5 / np.maximum(np.average(upper - lower, 1, weight * slope**2), 0.05)
    if law.sigma_between is None:
        between = np.maximum(tuned.USUAL_BETWEEN * per_degree, tuned.LEAST_SIZE_SD)
    else:
        between = law.sigma_between * per_degree
    squares = (weight * np.minimum(error**2, 4 * tuned.OUTLYING**2)).sum(axis=1)
    of_mean = (squares + 2) / (len(weight) + 1) / (weight * slope**2).sum(axis=1)
    sd = np.sqrt(between**2 + np.minimum(of_mean, 1))
    # The likelihood is normal in the level of shaking, which a law need not make linear in size.
    trials = np.arange(1, (12 if law.takes_i0 else tuned.LARGEST_SIZE) + _STEP / 2, _STEP)
    coarse, share = np.linspace(trials[0], trials[-1], _COARSE), pull / pull.sum(axis=1)[:, None]
    levels = (law.formula(coarse[:, None, None], km, depth_km) * share).sum(axis=-1).T
    seen = ((law.formula(size, km, depth_km) + error) * share).sum(axis=1)
    rise = np.maximum(((upper - lower) * share).sum(axis=1) / 0.5, 0.1)
    z = (np.maximum.accumulate(levels, axis=1) - seen[:, None]) / (sd * rise)[:, None]
    return Sizes(
        size.ravel(), trials, -(np.array([np.interp(trials, coarse, row) for row in z]) ** 2) / 2
    )


def _sizes_at(points: Observations, law: Law, lon: float, lat: float, depth_km: float) -> Sizes:
    cells, weight = balanced(points, lon, lat)
    km = distance_km(lon, lat, cells.lon, cells.lat)[None]
    return best_sizes(cells.intensity, weight, km, law, depth_km, Thinning.of(points))


def size_at(points: Observations, law: Law, lon: float, lat: float, depth_km: float) -> float:
    """The size that fits best from one epicentre, with no prior."""
    return float(_sizes_at(points, law, lon, lat, depth_km).size[0])


def prior_for(
    points: Observations, law: Law, lon: float, lat: float, given: SizePrior | None
) -> SizePrior:
    """The ``given`` one, or the usual. I0 has none."""
    return NO_PRIOR if law.takes_i0 else given or usual_prior(points, lon, lat)


def likely_size(
    points: Observations,
    law: Law,
    lon: float,
    lat: float,
    depth_km: float,
    prior: SizePrior | None = None,
    companion: Law | None = None,
) -> Size:
    """From one epicentre, with its prior. A whole survey is also sized by the ``companion`` law."""
    under_law, weighed = _sizes_at(points, law, lon, lat, depth_km), None
    if companion:
        weighed = _sizes_at(points, companion, lon, lat, depth_km), companion_weight(points)
    return summarise(under_law, (), prior_for(points, law, lon, lat, prior), companion=weighed)


def companion_weight(points: Observations) -> float:
    """A thin record keeps to its regional law, which was fitted to such records."""
    return tuned.COMPANION_WEIGHT * (1 - thinness(len(points)))


def summarise(
    under_law: Sizes,
    rivals: Sequence[Sizes],
    prior: SizePrior = NO_PRIOR,
    radius_km: float = 0.0,
    companion: tuple[Sizes, float] | None = None,
) -> Size:
    """The median under one law, and a 95 % interval that rival laws can only widen.

    Reports that leave the epicentre anywhere within a vast ``radius_km`` are mostly of something
    else, and would ask for a vast size. The prior then takes their place.
    A ``companion`` is the sizes under another law, with the weight that it has in the result.
    """
    placed = 1 / (1 + (radius_km / tuned.UNPLACED_KM) ** 4) if math.isfinite(prior.sd) else 1.0
    prior = replace(prior, weight=1 - placed * (1 - prior.weight))

    def mass(sizes: Sizes, prior: SizePrior, power: float = 1.0) -> np.ndarray:
        # Each epicentre keeps its probability, but for what the prior makes of its size.
        each = np.exp((power * (sizes.log - sizes.log.max(axis=1)[:, None])).clip(-600))
        logs = np.log(1 / each.sum(axis=1) @ each) + prior.log(sizes.trials)
        found = np.exp(logs - logs.max())
        return found / found.sum()

    def quantiles(found: np.ndarray) -> list[float]:
        return np.interp([0.5, *_ENDS], np.cumsum(found) - found / 2, under_law.trials).tolist()

    ours, alone = mass(under_law, prior, placed), mass(under_law, NO_PRIOR)
    if companion:
        other, weight = companion
        ours += weight * (mass(other, prior, placed) - ours)
        alone += weight * (mass(other, NO_PRIOR) - alone)
    (mi, low, high), (unaided, least, most) = quantiles(ours), quantiles(alone)
    narrowing = (high - low) / (most - least)
    if rivals:
        theirs = np.mean([mass(each, prior, placed) for each in rivals], axis=0)
        _, least, most = quantiles(ours + tuned.RIVALS_WEIGHT * (theirs - ours))
        low, high = min(low, least), max(high, most)
    return Size(mi, low, high, unaided, narrowing)
