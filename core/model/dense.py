"""The dense solver: regression with spatially correlated errors, for one earthquake or a few.

    y = Xβ + ε,    ε ~ N(0, C),    β ~ N(0, P⁻¹)
    β̂ = (XᵀC⁻¹X + P)⁻¹ XᵀC⁻¹y,    Cov(β̂) = (XᵀC⁻¹X + P)⁻¹

This is generalised least squares (Cressie 1993) with a normal prior. C is the variogram's
covariance, and P the design's precision. With Q = C⁻¹ − C⁻¹X Cov(β̂) XᵀC⁻¹, a point that is left out
is mispredicted by (Qy)ᵢ / Qᵢᵢ, with variance 1 / Qᵢᵢ (Dubrule 1983).
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from ..base.errors import InputError, InsufficientDataError
from ..base.messages import say
from ..base.progress import Progress, part, silent
from ..felt.observations import groups
from .design import Design, information_of
from .variogram import Variogram
from .variogram_fit import Belief, VariogramChoice, VariogramFit
from .whitening import dense, whitener

FEWEST_POINTS = 4
_MOST_SHARED_SITES = 2000


@dataclass(frozen=True)
class Regression:
    """Generalised least squares: coefficients, their covariance, and leave-one-out errors.

    ``left_out_variance`` is what the model expects of the square of each such error.
    """

    coefficients: np.ndarray
    covariance: np.ndarray
    freedom: float
    left_out: np.ndarray
    left_out_variance: np.ndarray

    def test(self, combination: np.ndarray) -> tuple[float, float, float]:
        """A linear combination of the coefficients, its standard error and two-sided p."""
        from scipy.special import stdtr

        value = float(combination @ self.coefficients)
        error = math.sqrt(combination @ self.covariance @ combination)
        return value, error, float(2 * stdtr(max(self.freedom, 1), -abs(value) / error))


def require_sites(xyz: np.ndarray, fewest: int = FEWEST_POINTS) -> None:
    if len(xyz) and np.linalg.norm(np.ptp(xyz, axis=0)) < 1e-3 and fewest > 1:
        raise InsufficientDataError.saying(
            "All the points are at one place.", remedy="Check their coordinates."
        )
    if len(xyz) < fewest:
        raise InsufficientDataError.saying(
            "{count} points with a value are too few: at least {fewest} are needed, and a "
            "variogram is only well known from about 50.",
            kind="too_few",
            brief=say("There are too few points for a map."),
            count=len(xyz),
            fewest=fewest,
        )


class Field:
    """Values at Earth-centred points, seen as a trend, a correlated random field and noise.

    ``noise`` is each value's nugget over the variogram's. Rows that share a number in ``site``
    are left out together. Under ``fewest`` points are refused, as too few to fit a variogram.
    """

    def __init__(
        self,
        xyz: np.ndarray,
        values: np.ndarray,
        progress: Progress = silent,
        noise: np.ndarray | None = None,
        site: np.ndarray | None = None,
        fewest: int = FEWEST_POINTS,
    ) -> None:
        self.span_km = float(np.linalg.norm(np.ptp(xyz, axis=0))) if len(xyz) else 0.0
        require_sites(xyz, fewest)
        self.xyz, self.values, self.site = xyz, values, site
        self._whitener = whitener(xyz, np.ones(len(values)) if noise is None else noise, progress)
        self._latest: tuple[Variogram, Any] | None = None

    @property
    def noise(self) -> np.ndarray:
        return self._whitener.noise

    def revise(self, values: np.ndarray, noise: np.ndarray) -> None:
        """Take other values and noise at the same points."""
        self.values, self._whitener.noise, self._latest = values, noise, None

    def design(self, covariate: np.ndarray | None = None) -> np.ndarray:
        """A column of ones, and the covariate if there is one."""
        ones = np.ones((len(self.values), 1))
        return ones if covariate is None else np.column_stack([ones, covariate])

    def likelihood(self, design: Any) -> VariogramFit:
        """What the values say of their variogram, beside some columns."""
        return VariogramFit(self._whitener, self.values, Design.of(design), self.span_km)

    def fit_variogram(
        self,
        design: Any,
        choice: VariogramChoice,
        progress: Progress = silent,
        belief: Belief | None = None,
        start: Variogram | None = None,
    ) -> Variogram:
        return self.likelihood(design).best(choice, progress, belief, start)

    def regress(
        self, variogram: Variogram, design: Any, progress: Progress = silent, checked: bool = True
    ) -> Regression:
        """Fit a trend under a known variogram; unless ``checked``, with no leave-one-out errors."""
        design = Design.of(design)
        if self._latest is None or self._latest[0] != variogram:
            try:
                self._latest = variogram, self._whitener.matrix(variogram, part(progress, 0, 0.9))
            except np.linalg.LinAlgError as error:
                raise InputError.saying(
                    "That variogram is singular here.", remedy="Raise {NUGGET}."
                ) from error
        progress(0.9)
        whiten = self._latest[1]
        trend, white = whiten @ design.matrix, whiten @ self.values
        information = information_of(trend, design.precision)
        progress(0.95)
        covariance = np.linalg.inv(information)
        beta = covariance @ (trend.T @ white)
        freedom = len(white) - design.width + float(design.precision @ np.diag(covariance))
        left_out = variance = np.empty(0)
        if checked:
            pull = dense(whiten.T @ trend)
            scores = whiten.T @ (white - trend @ beta)
            left_out, variance = _left_out(whiten, pull, covariance, scores, self.site)
        return Regression(beta, covariance, freedom, left_out, variance)


def _left_out(
    whiten: Any,
    pull: np.ndarray,
    covariance: np.ndarray,
    scores: np.ndarray,
    site: np.ndarray | None,
) -> tuple[np.ndarray, np.ndarray]:
    """Dubrule's identity: every leave-one-out error, and its variance, from one factorisation."""
    sparse = hasattr(whiten, "multiply")
    precision = np.asarray((whiten.multiply(whiten) if sparse else whiten**2).sum(axis=0)).ravel()
    through_trend = pull @ covariance
    q_diagonal = precision - (through_trend * pull).sum(axis=1)
    q_diagonal[q_diagonal < 1e-8 * precision] = np.nan  # the only point that fixes a coefficient
    errors, variance = scores / q_diagonal, 1 / q_diagonal
    if site is None or not len(shared := np.flatnonzero(np.bincount(site)[site] > 1)):
        return errors, variance
    errors[shared] = np.nan
    columns = whiten.tocsc() if sparse else whiten
    for _, rows in islice(groups(site[shared]), _MOST_SHARED_SITES):
        rows = shared[rows]
        block = dense(columns[:, rows].T @ columns[:, rows]) - through_trend[rows] @ pull[rows].T
        inverse = np.linalg.pinv(block, hermitian=True)
        errors[rows], variance[rows] = inverse @ scores[rows], np.diag(inverse)
    return errors, variance
