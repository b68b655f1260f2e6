"""How probable each trial epicentre is, given the intensities. docs/locate.md has the reasons.

The model is I = level + slope·decay(R) + error. The decay is the law's; the event's own level and
slope, and the size of its errors, are integrated out. So only the pattern locates the earthquake,
and a law from another region does little harm.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import tuned
from ..base.progress import Progress, silent
from ..felt.coverage import barycentre, strongest
from ..felt.noise import variance_of
from ..felt.observations import Limits, Observations
from ..felt.pooling import pooled
from ..geometry.blocks import put, squared_distances
from ..geometry.geodesy import east_north
from ..laws.domain import SURVEY
from ..laws.law import Law
from ..model.likelihood import PatternLikelihood
from ..model.size import size_at
from .prior import TERMS, Prior
from .screening import robust_variance, steadied, with_limits

_NEAR_SCATTER, _NEAR_KM = 0.37 / 0.82, 22.9  # the shape of Allen et al.'s (2012) σ
_MOST_SITES = 260
_LOG_KM2 = np.linspace(0, 20, 1001)


@dataclass(frozen=True)
class Constants:
    """The free constants. The defaults are those that benchmarks/accuracy.py chooses for surveys.

    ``shared`` is the variance of the correlated error over that of the independent one; values
    from a twentieth of it to nearly four times it are integrated out. The likelihood is raised to
    the power ``trust``. The prior
    - falls as the strong sites' mean distance to the power ``closeness``;
    - is exp(``outside``) times larger well outside their convex hull;
    - rises as their density, at the scale of their own spread, to the power ``crowding``;
    - falls as the distance to the nearest site to the power ``nearness``;
    - falls as the squared distance from the barycentre to the power ``centring``;
    - is exp(``surround``) times smaller where they all lie one way than where they lie all round.

    The epicentre lies off the point that best explains the shaking by
    about ``blur_km``, ``blur_length`` rupture lengths and ``blur_spread`` times the median radius
    of that point's own probability, added in squares.
    """

    shared: float = tuned.SURVEY_PRIOR["shared"]
    closeness: float = tuned.SURVEY_PRIOR["closeness"]
    outside: float = tuned.SURVEY_PRIOR["outside"]
    trust: float = tuned.SURVEY_PRIOR["trust"]
    crowding: float = tuned.SURVEY_PRIOR["crowding"]
    nearness: float = tuned.SURVEY_PRIOR["nearness"]
    centring: float = tuned.SURVEY_PRIOR["centring"]
    surround: float = tuned.SURVEY_PRIOR["surround"]
    blur_km: float = tuned.SURVEY_PRIOR["blur_km"]
    blur_length: float = tuned.SURVEY_PRIOR["blur_length"]
    blur_spread: float = tuned.SURVEY_PRIOR["blur_spread"]

    @property
    def weights(self) -> list[float]:
        """Of the log likelihood, and of each term of the prior."""
        return [self.trust, *(getattr(self, name) for name in TERMS)]


def constants_for(kind: str) -> Constants:
    """For a field survey, or for internet questionnaires."""
    return Constants() if kind == SURVEY else Constants(**tuned.INTERNET_PRIOR)


class Posterior:
    """One earthquake's observations, prepared for evaluation on any grid.

    ``origin`` is the centre of the strongest shaking, and ``size`` a rough one from there.
    ``points`` are the reports with the stand-ins of any limits, and ``sites`` their cells.
    """

    def __init__(
        self,
        points: Observations,
        law: Law,
        depth_km: float,
        constants: Constants,
        limits: Limits | None = None,
    ) -> None:
        steady, apart = steadied(points)
        self.constants, self.origin = constants, barycentre(steady, tuned.STRONG_WITHIN)
        self.strongest = strongest(steady, 0)
        self.size = size_at(points, law, *self.origin, depth_km)
        x, y = east_north(self.origin, points.lon, points.lat)

        def decay(km: np.ndarray) -> np.ndarray:
            return law.as_reported(law.formula(self.size, km, depth_km))

        # A law of epicentral distance diverges at each site, which would make each one a peak.
        floor2 = max(max(depth_km, tuned.CORE_KM / 2) ** 2 - float(law.offset_km(depth_km)) ** 2, 0)
        self._decay = decay(np.sqrt(np.expm1(_LOG_KM2) + floor2 * (not law.is_finite))).astype(
            np.float32
        )
        variance = robust_variance(points, decay(np.hypot(np.hypot(x, y), 5)), apart)
        rough = *self.origin, self.size, depth_km
        self.points = with_limits(points, limits, law, rough)
        variance = np.append(variance, variance_of(self.points)[len(points) :])
        weighed = replace(self.points, variance=variance)
        self.sites = pooled(weighed, self.origin, 0.03, _MOST_SITES)
        smooth = np.append(steady.intensity, weighed.intensity[len(points) :])
        cells = pooled(replace(weighed, intensity=smooth), self.origin, 0.03, _MOST_SITES)
        self._prior = Prior(self.origin, steady, cells)
        self._prepare(variance_of(self.sites) / np.median(variance_of(points)))

    def _prepare(self, noise: np.ndarray) -> None:
        """The errors that the sites share, and the reports in their modes."""
        x, y = east_north(self.origin, self.sites.lon, self.sites.lat)
        scatter = 1 + _NEAR_SCATTER / (1 + (np.hypot(x, y) / _NEAR_KM) ** 2)
        scatter /= np.sqrt(np.mean(scatter**2))
        shares = [step * self.constants.shared for step in tuned.SHARED_STEPS]
        self._pattern = PatternLikelihood(x, y, noise, tuned.SHARED_REACH, shares, scatter=scatter)
        modes = self._pattern.modes - self._pattern.modes.mean(axis=0)  # which takes out a mean
        self._seen, self._modes = self.sites.intensity @ modes, modes.astype(np.float32)
        self._squares = self._pattern.squares(self._seen)

    def all_terms(
        self, lons: np.ndarray, lats: np.ndarray, progress: Progress = silent
    ) -> np.ndarray:
        """The log likelihood and the prior's terms, in an array of (terms, lats, lons)."""
        terms = np.empty((1 + len(TERMS), len(lats), len(lons)))
        nodes = self._prior.nodes(lons, lats)
        rise = np.diff(self._decay)
        start = (self._decay[:-1] - rise * np.arange(len(rise))).astype(np.float32)
        for where, km2 in squared_distances(lons, lats, self.sites.lon, self.sites.lat, progress):
            decay = np.log(km2 + 1)  # in steps of the table, and then in degrees
            decay *= np.float32(1 / _LOG_KM2[1])
            below = decay.astype(np.intp)
            decay *= rise.take(below)
            decay += start.take(below)
            own = self.likelihood(decay), *self._prior.terms(nodes[where].reshape(-1, 2), km2)
            for target, values in zip(terms, own):
                put(target, where, values)
        return terms

    def terms(self, lons: np.ndarray, lats: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """The first three of ``all_terms``."""
        return self.all_terms(lons, lats, progress)[:3]

    def likelihood(self, decay: np.ndarray) -> np.ndarray:
        """Its log, for each row of intensities that a trial source predicts at ``sites``."""
        predicted = decay.astype(np.float32, copy=False) @ self._modes
        pull = tuned.PATTERN_NOISE / tuned.DECAY_RATIO_SD**2  # of the slope towards 1
        information = self._pattern.squares(predicted).astype(float) + pull
        overlap = self._pattern.products(predicted, self._seen).astype(float) + pull
        squares = self._squares + pull - overlap**2 / information
        each = self._pattern.log(squares, tuned.PATTERN_NOISE, tuned.PATTERN_NOISE_WEIGHT)
        each = np.ascontiguousarray((each - np.log(information) / 2).T)
        most = each.max(axis=0)
        return most + np.log(np.exp(each - most).sum(axis=0))

    def log_density(
        self, lons: np.ndarray, lats: np.ndarray, progress: Progress = silent
    ) -> np.ndarray:
        """ln of the probability per km² at each node, less a constant."""
        return np.tensordot(self.constants.weights, self.all_terms(lons, lats, progress), 1)
