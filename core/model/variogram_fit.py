"""The one fitter of variograms: restricted maximum likelihood, with or without a prior.

    −2 ln L = ln|C| + ln|XᵀC⁻¹X + P| + (y − Xβ̂)ᵀC⁻¹(y − Xβ̂) + β̂ᵀPβ̂

The trend's coefficients β are integrated out (Patterson and Thompson 1971), under their prior
precision P. The scale of C has a closed form, so only its range and its nugget's share are sought.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from ..base.errors import InputError
from ..base.progress import Progress, part, silent
from .design import Design, information_of
from .variogram import Variogram

_WELL_KNOWN = 700  # with more points, doubt about the variogram hardly adds to an error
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


class VariogramFit:
    """Of values about ``span_km`` across, beside a design. It needs no classes of distance."""

    def __init__(self, whitener: Any, values: np.ndarray, design: Design, span_km: float) -> None:
        self._whitener, self._values, self._span_km = whitener, values, span_km
        self._columns, self._precision = design.beside(values).matrix, design.precision
        # The priors are in degrees, so a first guess at the variance sets them against the data.
        # The degrees of freedom are fixed with it, or the trials could not be compared.
        self._variance, self._freedom = 0.5, 0.0
        white = whitener.sample(Variogram(0.5, 0.5, span_km / 20), self._columns)[0]
        for _ in range(2 if design.precision.any() else 1):
            squares, _, information = _solve(white, self._precision * self._variance)
            shrunk = self._variance * self._precision @ np.diag(np.linalg.inv(information))
            self._freedom = max(len(white) - design.width + float(shrunk), 1.0)
            self._variance = max(squares / self._freedom, 1e-3)

    def _deviance(
        self, variogram: Variogram, rescale: bool, belief: Belief | None
    ) -> tuple[float, Variogram]:
        """−2·ln of its probability, and the variogram: at its best scale, if ``rescale``."""
        try:
            white, total = self._whitener.sample(variogram, self._columns)
        except np.linalg.LinAlgError:
            return 1e300, variogram
        weight = self._variance / variogram.total if rescale else 1.0
        squares, penalty, information = _solve(white, weight * self._precision)
        total += np.linalg.slogdet(information)[1]
        total -= np.count_nonzero(self._precision) * math.log(weight)
        if not rescale:
            return total + squares + penalty, variogram
        count = belief.count if belief else 0.0
        if belief:
            squares += count * belief.variance / variogram.total
            total += belief.deviance(variogram) + count * math.log(variogram.total)
        squares = max(squares, 1e-12)
        scale = squares / (self._freedom + count)
        total += (self._freedom + count) * math.log(squares + penalty)
        return total, Variogram(
            variogram.nugget * scale, scale, variogram.range_km, variogram.model
        )

    def best(
        self,
        choice: VariogramChoice,
        progress: Progress = silent,
        belief: Belief | None = None,
        start: Variogram | None = None,
    ) -> Variogram:
        """The likeliest or, with a ``belief``, the most probable, which few points need."""
        from scipy.optimize import minimize

        if choice.nugget == 0 and choice.sill == 0:
            raise InputError.saying(
                "{NUGGET} and {SILL} are both zero.", remedy="Raise one, or leave them empty."
            )
        # With neither variance given, their common scale has a closed form and the sill stays 1.
        rescale = choice.nugget is None and choice.sill is None
        unit = 1.0 if rescale else max(float(self._values.var()), 1e-12)
        given = {"nugget": choice.nugget, "sill": 1.0 if rescale else choice.sill}
        given["range_km"] = choice.range_km
        free = [name for name, value in given.items() if value is None]
        limits = dict.fromkeys(("nugget", "sill"), (unit * 0.001, unit * 1000.0))
        limits["range_km"] = (self._span_km / 1000, self._span_km * 3)
        calls = 0

        def trial(logs: np.ndarray) -> tuple[float, Variogram]:
            nonlocal calls
            calls += 1
            progress(calls / (calls + _LIKELIHOOD_CALLS / 3))
            values: dict[str, Any] = {**given, **dict(zip(free, np.exp(logs).tolist()))}
            return self._deviance(Variogram(model=choice.model, **values), rescale, belief)

        if not free:
            return trial(np.empty(0))[1]
        bounds = np.log([limits[name] for name in free])
        if start and rescale:
            near = {"nugget": start.nugget / start.sill, "range_km": start.range_km}
            first = np.log([near[name] for name in free]).clip(bounds[:, 0], bounds[:, 1] - 0.8)
        else:
            starts = [
                np.log([self._span_km * share if n == "range_km" else unit * ratio for n in free])
                for share in (0.02, 0.1, 0.5)
                for ratio in (0.2, 2)
            ]
            first = min(starts, key=lambda logs: trial(logs)[0])
        simplex = first + np.vstack([np.zeros(len(free)), 0.8 * np.eye(len(free))])
        options = {"initial_simplex": simplex, "xatol": 0.1, "fatol": 0.02, "maxfev": 150}
        best = minimize(
            lambda logs: trial(logs)[0], first, method="Nelder-Mead", bounds=bounds, options=options
        )
        return trial(best.x)[1]

    def plausible(
        self, fitted: Variogram, progress: Progress = silent
    ) -> list[tuple[float, Variogram]]:
        """Variograms that stand for all that the values allow, with weights that sum to one."""
        if len(self._values) > _WELL_KNOWN:
            return [(1.0, fitted)]
        belief, trials = Belief(0.25 * self._span_km, spread=1.5), []
        centre = self.best(VariogramChoice(fitted.model), part(progress, 0, 0.4), belief, fitted)
        step = min(max(9 / math.sqrt(len(self._values)), 0.3), 1.1)
        for k, (longer, rougher) in enumerate(product(range(-2, 3), repeat=2)):
            progress(0.4 + 0.6 * k / 25)
            # Dense points fix the sill over the range far better than either alone.
            ratio = centre.nugget / centre.sill * math.exp(step * rougher - 0.4 * longer)
            trial = Variogram(ratio, 1.0, centre.range_km * math.exp(0.8 * longer), fitted.model)
            trials.append(self._deviance(trial, True, belief))
        weights = np.exp((min(d for d, _ in trials) - np.array([d for d, _ in trials])) / 2)
        weights[weights < 0.02] = 0
        return [(w, trial[1]) for w, trial in zip((weights / weights.sum()).tolist(), trials) if w]


def _solve(white: np.ndarray, precision: np.ndarray) -> tuple[float, float, np.ndarray]:
    """The squares left of the last column by the others, the priors' penalty, the information."""
    trend, values = white[:, :-1], white[:, -1]
    information = information_of(trend, precision)
    beta = np.linalg.solve(information, trend.T @ values)
    return float(((values - trend @ beta) ** 2).sum()), float(precision @ beta**2), information
