"""What belongs to each earthquake alone: its level and decay, its patches, its reports' noise.

    yₑ = Sₑaₑ + εₑ,    aₑ ~ N(mean, spread),    εₑ ~ N(0, sₑ²Cₑ)

S holds the shapes of a level and a decay, C is the variogram's covariance, and s² an earthquake's
own scatter. It is the random-coefficient model of Laird and Ware (1982), fitted by expectation and
maximisation. With WᵀW = (s²C)⁻¹ and T = W S √spread, Woodbury's identity gives its precision as
Wᵀ[I − T(I + TᵀT)⁻¹Tᵀ]W.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import tuned
from ..base.progress import Progress, part, silent
from ..felt.observations import group_means
from ..geometry.geodesy import earth_centred
from .design import Design
from .lattice import indicator
from .trend import level_and_decay
from .variogram import Variogram
from .variogram_fit import Belief, VariogramChoice, VariogramFit
from .whitening import Nearest

_FREE_SD = 3.0
_WELL_REPORTED = 12
_ROUNDS = 25
_SPAN_KM = 130.0  # of one earthquake's reports, which bounds the range of its patches


@dataclass(frozen=True)
class Precision:
    """The inverse covariance of all that is the earthquakes' own. None is related to another.

    ``whiten`` undoes the patches and the noise. After it, ``terms`` are the levels and decays times
    independent normal numbers, and ``absorbing`` is what takes them out.
    """

    whiten: Any
    terms: Any
    absorbing: Any

    def absorb(self, white: np.ndarray) -> np.ndarray:
        return white - self.absorbing @ (self.absorbing.T @ white)

    def __call__(self, values: np.ndarray) -> np.ndarray:
        return self.whiten.T @ self.absorb(self.whiten @ values)

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        """Random columns whose covariance is this precision."""
        rows, width = self.terms.shape
        white = rng.standard_normal((rows, count)) + self.terms @ rng.standard_normal(
            (width, count)
        )
        return self.whiten.T @ self.absorb(white)


class EventTerms:
    """Fitted to a catalogue's values, in which it takes any ground for part of the patches.

    ``mean`` and ``spread`` are the mean and covariance of the earthquakes' coefficients, so one
    with few reports borrows from the rest. With ``free_level``, no level says anything of another.
    Points with no position have no patches, and with no distance no decay.
    """

    def __init__(
        self,
        lon: np.ndarray | None,
        lat: np.ndarray | None,
        km: np.ndarray | None,
        event: np.ndarray,
        noise: np.ndarray,
        values: np.ndarray,
        free_level: bool = False,
        progress: Progress = silent,
    ) -> None:
        self.event, self._free_level, self._members = event, free_level, indicator(event).T.tocsr()
        self.shapes = np.ones((len(event), 1)) if km is None else level_and_decay(km)
        self._counts = np.bincount(event)
        xyz, groups = np.zeros((len(event), 3)), np.arange(len(event))
        if lon is not None and lat is not None:
            xyz, groups = earth_centred(lon, lat), event
        among = self._counts[event] >= min(_WELL_REPORTED, self._counts.max())
        self._whitener = Nearest(xyz, noise, part(progress, 0, 0.3), groups, among)
        self._scatter = np.ones(len(self._counts))

        usual = 1 / math.sqrt(max(float(np.var(values - group_means(event, values))), 1e-4))
        self._fit_spread(usual * self.shapes, usual * values)
        self.variogram = self.fit_variogram(values - self.fitted, part(progress, 0.3, 0.7))
        self._latest = self.variogram, self._whitening(self.variogram, part(progress, 0.7, 0.95))
        whiten = self._latest[1]
        self._fit_spread(whiten @ self.shapes, whiten @ values)
        squares = np.bincount(event, (whiten @ (values - self.fitted)) ** 2)
        freedom = np.maximum(self._counts - 2, 0)
        self._scatter = (squares + tuned.SCATTER_WEIGHT) / (freedom + tuned.SCATTER_WEIGHT)

    def _sums(self, shapes: np.ndarray, other: np.ndarray) -> np.ndarray:
        """For each earthquake, the products of its shapes with some columns."""
        products = (shapes[:, :, None] * other[:, None, :]).reshape(len(shapes), -1)
        return (self._members @ products).reshape(-1, shapes.shape[1], other.shape[1])

    def _fit_spread(self, shapes: np.ndarray, values: np.ndarray) -> None:
        """Expectation and maximisation, on whitened shapes and values."""
        normal, right = self._sums(shapes, shapes), self._sums(shapes, values[:, None])
        usual = np.diag(np.square([tuned.LEVEL_SD, *tuned.DECAY_SD][: shapes.shape[1]]))
        self.spread, identity = usual, np.eye(len(usual))
        for round_ in range(_ROUNDS):
            if self._free_level:
                self.spread = self.spread * np.outer(1 - identity[0], 1 - identity[0])
                self.spread[0, 0] = _FREE_SD**2
            prior = np.linalg.inv(self.spread)
            doubt = np.linalg.inv(normal + prior)
            pull = prior @ doubt
            information = (pull @ normal).sum(axis=0) + identity / _FREE_SD**2
            self.mean = np.linalg.solve(information, (pull @ right).sum(axis=0))[:, 0]
            deviations = (doubt @ (right - normal @ self.mean[:, None]))[..., 0]
            if round_ < _ROUNDS - 1:
                seen = (
                    deviations.T @ deviations + doubt.sum(axis=0) + tuned.DECAY_PRIOR_WEIGHT * usual
                )
                self.spread = seen / (len(deviations) + tuned.DECAY_PRIOR_WEIGHT)
        self.fitted = (self.shapes * (self.mean + deviations)[self.event]).sum(axis=1)

    def fit_variogram(self, left: np.ndarray, progress: Progress = silent) -> Variogram:
        """The likeliest exponential one, of values less the earthquakes' levels and decays."""
        fit = VariogramFit(self._whitener, left, Design.of(np.empty((len(left), 0))), _SPAN_KM)
        belief = Belief(**tuned.PATCHES_VARIOGRAM)
        return fit.best(VariogramChoice(), progress, belief, belief.variogram)

    def _whitening(self, variogram: Variogram, progress: Progress) -> Any:
        return self._whitener.matrix(variogram, progress)[np.argsort(self._whitener.order)]

    def precision(self, variogram: Variogram, progress: Progress = silent) -> Precision:
        from scipy.sparse import csr_matrix, diags

        if variogram != self._latest[0]:
            self._latest = variogram, self._whitening(variogram, progress)
        whiten = (diags(self._scatter[self.event] ** -0.5) @ self._latest[1]).tocsr()
        terms = whiten @ self.shapes @ np.linalg.cholesky(self.spread)
        rows, width = terms.shape
        factors = np.linalg.cholesky(np.linalg.inv(self._sums(terms, terms) + np.eye(width)))
        absorbing = np.einsum("ij,ijk->ik", terms, factors[self.event])
        places = (
            (self.event[:, None] * width + np.arange(width)).ravel(),
            np.arange(rows + 1) * width,
        )
        return Precision(whiten, *(csr_matrix((x.ravel(), *places)) for x in (terms, absorbing)))

    def detrended(self, values: np.ndarray, decay: bool = True) -> np.ndarray:
        """Less each earthquake's level and, if asked, its slope, both by plain least squares."""
        left = values - group_means(self.event, values)
        if decay and self.shapes.shape[1] > 1:
            x = self.shapes[:, 1] - group_means(self.event, self.shapes[:, 1])
            slope = np.bincount(self.event, x * left) / (np.bincount(self.event, x * x) + 1e-6)
            left = left - x * slope[self.event]
        return left

    def explained(self, values: np.ndarray, precision: Precision) -> np.ndarray:
        """The part of some values that the earthquakes' levels and decays best account for."""
        mean = self.shapes @ self.mean
        standard = precision.terms.T @ precision.absorb(precision.whiten @ (values - mean))
        terms = standard.reshape(-1, len(self.mean)) @ np.linalg.cholesky(self.spread).T
        return mean + (self.shapes * terms[self.event]).sum(axis=1)
