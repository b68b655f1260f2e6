"""Regression with spatially correlated errors, and the variogram that describes them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError, InsufficientDataError
from ..progress import Progress, part, silent
from .variogram import Variogram
from .whitening import whitener

FEWEST_POINTS = 4
_LIKELIHOOD_CALLS = 70  # about what a fit takes; only for the progress bar


@dataclass(frozen=True)
class VariogramChoice:
    """The user's say in the variogram. What is None is fitted."""

    model: str = "exponential"
    nugget: float | None = None
    sill: float | None = None
    range_km: float | None = None


@dataclass(frozen=True)
class Regression:
    """Generalised least squares: coefficients, their covariance, and leave-one-out errors."""

    coefficients: np.ndarray
    covariance: np.ndarray
    freedom: int
    left_out: np.ndarray

    def test(self, combination: np.ndarray) -> tuple[float, float, float]:
        """A linear combination of the coefficients, its standard error and two-sided p."""
        from scipy.special import stdtr

        value = float(combination @ self.coefficients)
        error = math.sqrt(combination @ self.covariance @ combination)
        return value, error, float(2 * stdtr(max(self.freedom, 1), -abs(value) / error))


class Field:
    """Values at Earth-centred points, seen as a trend plus a correlated random field."""

    def __init__(self, xyz: np.ndarray, values: np.ndarray, progress: Progress = silent) -> None:
        if len(values) < FEWEST_POINTS:
            raise InsufficientDataError(
                f"{len(values)} points with a value are too few: at least {FEWEST_POINTS} are "
                "needed, and a variogram is only well known from about 50."
            )
        self.span_km = float(np.linalg.norm(np.ptp(xyz, axis=0)))
        if self.span_km < 1e-3:
            raise InsufficientDataError("All the points are at one place. Check their coordinates.")
        self.xyz, self.values = xyz, values
        self._whitener = whitener(xyz, progress)
        self._matrices: dict[Variogram, Any] = {}

    def design(self, covariate: np.ndarray | None = None) -> np.ndarray:
        """A column of ones, and the covariate if there is one."""
        ones = np.ones((len(self.values), 1))
        return ones if covariate is None else np.column_stack([ones, covariate])

    def fit_variogram(
        self, design: np.ndarray, choice: VariogramChoice, progress: Progress = silent
    ) -> Variogram:
        """Restricted maximum likelihood, which needs no classes and allows for the fitted trend."""
        from scipy.optimize import minimize

        if choice.nugget == 0 and choice.sill == 0:
            raise InputError("NUGGET and SILL are both zero. Raise one, or leave them empty.")
        variance = max(float(self.values.var()), 1e-12)
        columns = np.column_stack([design, self.values])
        # With neither variance given, their common scale has a closed form and the sill stays 1.
        rescale = choice.nugget is None and choice.sill is None
        unit = 1.0 if rescale else variance
        given = {"nugget": choice.nugget, "sill": 1.0 if rescale else choice.sill}
        given["range_km"] = choice.range_km
        free = [name for name, value in given.items() if value is None]
        limits = dict.fromkeys(("nugget", "sill"), (unit * 0.001, unit * 1000.0))
        limits["range_km"] = (self.span_km / 1000, self.span_km * 3)
        calls = 0

        def trial(logs: np.ndarray) -> tuple[float, Variogram]:
            nonlocal calls
            calls += 1
            progress(calls / (calls + _LIKELIHOOD_CALLS / 3))
            values: dict[str, Any] = {**given, **dict(zip(free, np.exp(logs).tolist()))}
            return self._deviance(Variogram(model=choice.model, **values), columns, rescale)

        if not free:
            return trial(np.empty(0))[1]
        starts = [
            np.log([self.span_km * share if name == "range_km" else unit * ratio for name in free])
            for share in (0.02, 0.1, 0.5)
            for ratio in (0.2, 2)
        ]
        start = min(starts, key=lambda logs: trial(logs)[0])
        simplex = start + np.vstack([np.zeros(len(free)), 0.8 * np.eye(len(free))])
        best = minimize(
            lambda logs: trial(logs)[0],
            start,
            method="Nelder-Mead",
            bounds=[np.log(limits[name]) for name in free],
            options={"initial_simplex": simplex, "xatol": 0.1, "fatol": 0.02, "maxfev": 150},
        )
        return trial(best.x)[1]

    def _deviance(
        self, variogram: Variogram, columns: np.ndarray, rescale: bool
    ) -> tuple[float, Variogram]:
        try:
            white, log_determinant = self._whitener.sample(variogram, columns)
        except np.linalg.LinAlgError:
            return 1e300, variogram
        trend, values = white[:, :-1], white[:, -1]
        beta, _, rank, singular = np.linalg.lstsq(trend, values, rcond=1e-9)
        squares = max(float(((values - trend @ beta) ** 2).sum()), 1e-12)
        log_determinant += 2 * float(np.log(singular[:rank]).sum())
        if not rescale:
            return log_determinant + squares, variogram
        freedom = len(values) - rank
        scale = squares / freedom
        scaled = Variogram(variogram.nugget * scale, scale, variogram.range_km, variogram.model)
        return log_determinant + freedom * math.log(scale), scaled

    def regress(self, variogram: Variogram, design: Any, progress: Progress = silent) -> Regression:
        """Fit a trend, whose design may be a sparse matrix, under a known variogram."""
        from scipy.sparse import issparse

        if variogram not in self._matrices:
            try:
                self._matrices[variogram] = self._whitener.matrix(variogram, part(progress, 0, 0.9))
            except np.linalg.LinAlgError as error:
                raise InputError("That variogram is singular here. Raise NUGGET.") from error
        whiten = self._matrices[variogram]
        trend, white = whiten @ design, whiten @ self.values
        information = trend.T @ trend
        covariance = np.linalg.inv(information.toarray() if issparse(information) else information)
        beta = covariance @ (trend.T @ white)
        left_out = np.empty(0)
        if not issparse(design):
            # Dubrule's identity: every leave-one-out error from the one factorisation.
            squares = whiten.multiply(whiten) if issparse(whiten) else whiten**2
            precision = np.asarray(squares.sum(axis=0)).ravel()
            pull = whiten.T @ trend
            own = precision - ((pull @ covariance) * pull).sum(axis=1)
            own[own < 1e-9 * precision] = np.nan  # the only point that fixes a coefficient
            left_out = (whiten.T @ (white - trend @ beta)) / own
        return Regression(beta, covariance, len(white) - len(beta), left_out)
