"""The one model of a field: each earthquake's terms + the ground + a correlated part + noise.

A contrast aᵀβ is estimated by the dense solver under each plausible variogram k, of weight wₖ:

    value = Σ wₖ aᵀβ̂ₖ,    variance = Σ wₖ [aᵀCov(β̂ₖ)a + (aᵀβ̂ₖ − value)²]

Its interval is Student's, with the degrees of freedom of Satterthwaite (1946).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..base.progress import Progress, part, silent
from .dense import Field, Regression
from .design import Design
from .trend import MOST_TERMS, Trend, absorbed
from .variogram import Variogram
from .variogram_fit import VariogramChoice

NORMAL_95 = 1.959964
_WORTH_A_WARNING = 0.15  # degrees rms


class Estimate(NamedTuple):
    """``se`` is such that the value ± 1.96·se is the 95 % interval."""

    value: float = math.nan
    se: float = math.nan

    @property
    def p_value(self) -> float:
        return math.erfc(abs(self.value) / self.se / math.sqrt(2))


Test = tuple[Any, np.ndarray]
"""Columns to fit, and rows of the combinations of their coefficients that are wanted."""


class Tests(Protocol):
    """What tests the ground: the model of one earthquake or that of a catalogue."""

    site: np.ndarray
    trend: Trend | None

    def estimates(self, tests: Sequence[Test], progress: Progress = silent) -> list[Estimate]: ...

    def inflation(self, tests: Sequence[Test], progress: Progress = silent) -> np.ndarray:
        """By how much fitting the earthquakes' decays raises each estimate's variance."""


def covariate_columns(covariate: np.ndarray) -> np.ndarray:
    """Points with no value get a level of their own, so they need not be dropped."""
    unknown = np.isnan(covariate)
    centred = np.where(unknown, 0, covariate - np.nanmean(covariate))
    return np.column_stack([centred, unknown]) if unknown.any() else centred[:, None]


@dataclass(frozen=True)
class Decay:
    """The earthquakes' own terms at each point, and the level of the ground outside any basin."""

    fitted: np.ndarray
    level: float
    p_value: float

    @property
    def matters(self) -> bool:
        return self.p_value < 0.05 and float(self.fitted.std()) > _WORTH_A_WARNING


class FieldModel:
    """A field with all that is fitted beside the columns under test.

    The coefficients run: the constant; the earthquakes' terms; the covariate; those columns.
    """

    def __init__(
        self, field: Field, trend: Trend | None = None, covariate: np.ndarray | None = None
    ) -> None:
        self.field, self.trend = field, trend
        self._terms = trend.design() if trend else None
        self._absorbed, self._taken = None, np.zeros(len(field.values))
        if self._terms and self._terms.width > MOST_TERMS:
            self._absorbed, self._terms = self._terms, None
            self._taken = field.values - absorbed(self._absorbed, field.values)
            field.revise(field.values - self._taken, field.noise)
        self._covariate = None if covariate is None else covariate_columns(covariate)
        self.covariate_column = 1 + (self._terms.width if self._terms else 0)

    def design(self, columns: Any = None, terms: bool = True, ground: bool = True) -> Design:
        """With the columns under test last; or without the earthquakes' terms, or the covariate."""
        given = (self._covariate if ground else None, columns)
        rest = [None if x is None else Design.of(x).matrix for x in given]
        if self._absorbed and terms:
            rest = [None if x is None else absorbed(self._absorbed, x) for x in rest]
        return Design.of(self.field.design()).beside(self._terms if terms else None, *rest)

    def variograms(
        self, fitted: Variogram, design: Design, choice: VariogramChoice, progress: Progress
    ) -> list[tuple[float, Variogram]]:
        """Those to average errors over: the user's own alone, if any part of it was given."""
        if choice != VariogramChoice(choice.model):
            return [(1.0, fitted)]
        return self.field.likelihood(design).plausible(fitted, progress)

    def decay(self, fit: Regression) -> Decay:
        """The earthquakes' part of a fit of any design that has their terms."""
        from scipy.special import chdtrc

        level = float(fit.coefficients[0])
        if not self._terms:
            return Decay(self._taken, level, 0.0 if self._absorbed else 1.0)
        terms = slice(1, self.covariate_column)
        beta, covariance = fit.coefficients[terms], fit.covariance[terms, terms]
        freedom = max(len(beta) - float(self._terms.precision @ np.diag(covariance)), 1.0)
        wald = float(beta @ np.linalg.solve(covariance, beta))
        return Decay(self._terms.matrix @ beta, level, float(chdtrc(freedom, wald)))

    def estimates(
        self,
        variograms: list[tuple[float, Variogram]],
        tests: list[tuple[Design, np.ndarray]],
        progress: Progress = silent,
    ) -> list[Estimate]:
        """Rows of combinations of each design's coefficients, over the plausible variograms."""
        from scipy.special import stdtrit

        values, variances, freedom = [], [], math.inf
        for k, (_, variogram) in enumerate(variograms):
            report = part(progress, k / len(variograms), (k + 1) / len(variograms))
            report(0)
            fits = [(self.field.regress(variogram, d, report, False), rows) for d, rows in tests]
            values.append(np.concatenate([rows @ fit.coefficients for fit, rows in fits]))
            spread = [((rows @ fit.covariance) * rows).sum(axis=1) for fit, rows in fits]
            variances.append(np.concatenate(spread))
            freedom = max(fits[0][0].freedom, 1)
        weights = np.array([weight for weight, _ in variograms])
        mean = weights @ np.array(values)
        variance = weights @ (np.array(variances) + (values - mean) ** 2) + 1e-300
        # Satterthwaite: a variance that is itself in doubt has fewer degrees of freedom.
        doubt = weights @ (np.array(variances) / variance - 1) ** 2 / 2
        widening = stdtrit(np.maximum(1 / (1 / freedom + doubt / 2), 1), 0.975) / NORMAL_95
        return list(map(Estimate, mean.tolist(), (np.sqrt(variance) * widening).tolist()))


class FieldTests:
    """Tests under the ``fitted`` variogram, with errors averaged over the plausible ones."""

    def __init__(
        self, model: FieldModel, fitted: Variogram, plausible: list[tuple[float, Variogram]]
    ) -> None:
        self._model, self._fitted, self._plausible = model, fitted, plausible
        site = model.field.site
        self.site = np.arange(len(model.field.values)) if site is None else site
        self.trend = model.trend

    def _designs(self, tests: Sequence[Test], terms: bool) -> list[tuple[Design, np.ndarray]]:
        designs = [(self._model.design(columns, terms), rows) for columns, rows in tests]
        return [(d, np.pad(rows, ((0, 0), (d.width - rows.shape[1], 0)))) for d, rows in designs]

    def estimates(self, tests: Sequence[Test], progress: Progress = silent) -> list[Estimate]:
        return self._model.estimates(self._plausible, self._designs(tests, terms=True), progress)

    def inflation(self, tests: Sequence[Test], progress: Progress = silent) -> np.ndarray:
        if not self.trend:
            return np.ones(sum(len(rows) for _, rows in tests))
        beside, alone = (
            self._model.estimates([(1.0, self._fitted)], self._designs(tests, terms), progress)
            for terms in (True, False)
        )
        return np.array([(a.se / b.se) ** 2 for a, b in zip(beside, alone)])
