"""Regression with spatially correlated errors, and the variogram that describes them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial
from itertools import islice, product
from typing import Any

import numpy as np

from ..base.errors import InputError, InsufficientDataError
from ..base.messages import say
from ..base.progress import Progress, part, silent
from ..felt.observations import groups
from .design import Design
from .variogram import Variogram
from .whitening import dense, whitener

FEWEST_POINTS = 4
_WELL_KNOWN = 700  # with more points, doubt about the variogram hardly adds to an error
_MOST_SHARED_SITES = 2000
_LIKELIHOOD_CALLS = 70  # about what a fit takes; only for the progress bar


@dataclass(frozen=True)
class VariogramChoice:
    """The user's say in the variogram. What is None is fitted."""

    model: str = "exponential"
    nugget: float | None = None
    sill: float | None = None
    range_km: float | None = None


@dataclass(frozen=True)
class Belief:
    """A prior on a variogram.

    The logarithms of its range and of its nugget over its sill are normal, with σ ``spread``. A
    total ``variance`` counts as if it had been seen in ``count`` more points.
    """

    range_km: float
    ratio: float = 1.0
    spread: float = 1.0
    variance: float = 0.0
    count: float = 0.0

    @property
    def variogram(self) -> Variogram:
        """The likeliest, before any data."""
        sill = self.variance / (1 + self.ratio)
        return Variogram(sill * self.ratio, sill, self.range_km)

    def deviance(self, variogram: Variogram) -> float:
        ratios = variogram.range_km / self.range_km, variogram.nugget / variogram.sill / self.ratio
        return float((np.log(ratios) ** 2).sum()) / self.spread**2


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
        raise InsufficientDataError(
            say("All the points are at one place.", remedy="Check their coordinates.")
        )
    if len(xyz) < fewest:
        raise InsufficientDataError(
            say(
                "{count} points with a value are too few: at least {fewest} are needed, and a "
                "variogram is only well known from about 50.",
                kind="too_few",
                brief=say("There are too few points for a map."),
                count=len(xyz),
                fewest=fewest,
            )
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

    def fit_variogram(
        self,
        design: Any,
        choice: VariogramChoice,
        progress: Progress = silent,
        belief: Belief | None = None,
        start: Variogram | None = None,
    ) -> Variogram:
        """Restricted maximum likelihood, which needs no classes and allows for the fitted trend.

        With a ``belief`` it is the most probable variogram instead, which few points need.
        """
        from scipy.optimize import minimize

        if choice.nugget == 0 and choice.sill == 0:
            raise InputError(
                say("{NUGGET} and {SILL} are both zero.", remedy="Raise one, or leave them empty.")
            )
        # With neither variance given, their common scale has a closed form and the sill stays 1.
        rescale = choice.nugget is None and choice.sill is None
        deviance = _Deviance(self, Design.of(design), rescale, belief)
        unit = 1.0 if rescale else max(float(self.values.var()), 1e-12)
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
            return deviance(Variogram(model=choice.model, **values))

        if not free:
            return trial(np.empty(0))[1]
        bounds = np.log([limits[name] for name in free])
        if start and rescale:
            near = {"nugget": start.nugget / start.sill, "range_km": start.range_km}
            first = np.log([near[name] for name in free]).clip(bounds[:, 0], bounds[:, 1] - 0.8)
        else:
            starts = [
                np.log([self.span_km * share if n == "range_km" else unit * ratio for n in free])
                for share in (0.02, 0.1, 0.5)
                for ratio in (0.2, 2)
            ]
            first = min(starts, key=lambda logs: trial(logs)[0])
        simplex = first + np.vstack([np.zeros(len(free)), 0.8 * np.eye(len(free))])
        best = minimize(
            lambda logs: trial(logs)[0],
            first,
            method="Nelder-Mead",
            bounds=bounds,
            options={"initial_simplex": simplex, "xatol": 0.1, "fatol": 0.02, "maxfev": 150},
        )
        return trial(best.x)[1]

    def plausible(
        self, design: Design, fitted: Variogram, progress: Progress = silent
    ) -> list[tuple[float, Variogram]]:
        """Variograms that stand for all that the values allow, with weights that sum to one."""
        if len(self.values) > _WELL_KNOWN:
            return [(1.0, fitted)]
        belief = Belief(0.25 * self.span_km, spread=1.5)
        centre = self.fit_variogram(
            design, VariogramChoice(fitted.model), part(progress, 0, 0.4), belief, fitted
        )
        deviance, trials = _Deviance(self, design, True, belief), []
        step = min(max(9 / math.sqrt(len(self.values)), 0.3), 1.1)
        for k, (longer, rougher) in enumerate(product(range(-2, 3), repeat=2)):
            progress(0.4 + 0.6 * k / 25)
            # Dense points fix the sill over the range far better than either alone.
            ratio = centre.nugget / centre.sill * math.exp(step * rougher - 0.4 * longer)
            range_km = centre.range_km * math.exp(0.8 * longer)
            trials.append(deviance(Variogram(ratio, 1.0, range_km, fitted.model)))
        weights = np.exp((min(d for d, _ in trials) - np.array([d for d, _ in trials])) / 2)
        weights[weights < 0.02] = 0
        return [(w, trial[1]) for w, trial in zip((weights / weights.sum()).tolist(), trials) if w]

    def regress(
        self, variogram: Variogram, design: Any, progress: Progress = silent, checked: bool = True
    ) -> Regression:
        """Fit a trend under a known variogram; unless ``checked``, with no leave-one-out errors."""
        design = Design.of(design)
        if self._latest is None or self._latest[0] != variogram:
            try:
                self._latest = variogram, self._whitener.matrix(variogram, part(progress, 0, 0.9))
            except np.linalg.LinAlgError as error:
                raise InputError(
                    say("That variogram is singular here.", remedy="Raise {NUGGET}.")
                ) from error
        progress(0.9)
        whiten = self._latest[1]
        trend, white = whiten @ design.matrix, whiten @ self.values
        information = _information(trend, design.precision)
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


def _information(trend: Any, precision: np.ndarray) -> np.ndarray:
    """A trace of a ridge keeps it invertible where columns repeat one another."""
    information = dense(trend.T @ trend)
    return information + np.diag(precision + 1e-10 * np.diag(information) + 1e-300)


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
    own = precision - (through_trend * pull).sum(axis=1)
    own[own < 1e-8 * precision] = np.nan  # the only point that fixes a coefficient
    errors, variance = scores / own, 1 / own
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


class _Deviance:
    """−2·ln of a variogram's restricted likelihood. If ``rescale``, its scale is fitted too."""

    def __init__(self, field: Field, design: Design, rescale: bool, belief: Belief | None) -> None:
        self._sample = partial(field._whitener.sample, columns=design.beside(field.values).matrix)
        self._precision, self._rescale, self._belief = design.precision, rescale, belief
        # The priors are in degrees, so a first guess at the variance sets them against the data.
        # The degrees of freedom are fixed with it, or the trials could not be compared.
        self._variance, self._freedom = 0.5, 0.0
        for _ in range(2 if design.precision.any() else 1):
            white = self._sample(Variogram(0.5, 0.5, field.span_km / 20))[0]
            squares, _, information = self._solve(white, self._precision * self._variance)
            shrunk = self._variance * self._precision @ np.diag(np.linalg.inv(information))
            self._freedom = max(len(white) - design.width + float(shrunk), 1.0)
            self._variance = max(squares / self._freedom, 1e-3)

    @staticmethod
    def _solve(white: np.ndarray, precision: np.ndarray) -> tuple[float, float, np.ndarray]:
        trend, values = white[:, :-1], white[:, -1]
        information = _information(trend, precision)
        beta = np.linalg.solve(information, trend.T @ values)
        return float(((values - trend @ beta) ** 2).sum()), float(precision @ beta**2), information

    def __call__(self, variogram: Variogram) -> tuple[float, Variogram]:
        try:
            white, total = self._sample(variogram)
        except np.linalg.LinAlgError:
            return 1e300, variogram
        weight = self._variance / variogram.total if self._rescale else 1.0
        squares, penalty, information = self._solve(white, weight * self._precision)
        total += np.linalg.slogdet(information)[1]
        total -= np.count_nonzero(self._precision) * math.log(weight)
        if not self._rescale:
            return total + squares + penalty, variogram
        count, usual = (0.0, 0.0)
        if belief := self._belief:
            count, usual = belief.count, belief.variance / variogram.total
            total += belief.deviance(variogram)
        squares = max(squares + count * usual, 1e-12)
        scale = squares / (self._freedom + count)
        total += (self._freedom + count) * math.log(squares + penalty)
        total += count * math.log(variogram.total)
        return total, Variogram(
            variogram.nugget * scale, scale, variogram.range_km, variogram.model
        )
