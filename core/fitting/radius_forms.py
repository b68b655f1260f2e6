"""The five ways to fit a law to isoseismal radii."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..base.errors import InsufficientDataError
from ..felt.observations import groups
from ..laws.forms import FLOOR_KM
from ..laws.law import Law
from .regression import line

R0_LIMITS_KM = (0.5, 100.0)
SHUKLA_OFFSET_KM = 25.0


@dataclass(frozen=True)
class Radii:
    """One row for each isoseismal."""

    event: np.ndarray
    i0: np.ndarray
    degree: np.ndarray
    km: np.ndarray

    def take(self, index: np.ndarray) -> Radii:
        return Radii(self.event[index], self.i0[index], self.degree[index], self.km[index])


def _law(form: str, r0: float, **coefficients: float) -> Law:
    terms = {name: float(value) for name, value in coefficients.items()}
    return Law("", "", form, terms, size="I0", r0_km=r0)


def _decay_fit(
    free: np.ndarray, km: np.ndarray, values: np.ndarray, r0: float | None = None
) -> tuple[np.ndarray, np.ndarray, float]:
    """values = free·β − a2·ln Δ − a3·Δ with a2, a3 ≥ 0. Returns β, (a2, a3) and R0.

    For a given R0 the problem is linear, so only R0 is searched.
    """
    from scipy.optimize import minimize_scalar, nnls

    inverse = np.linalg.pinv(free)
    target = values - free @ (inverse @ values)

    def solve(r0: float) -> tuple[float, np.ndarray, np.ndarray]:
        delta = np.maximum(np.hypot(km, r0), FLOOR_KM)
        decay = -np.column_stack([np.log(delta), delta])
        rates, norm = nnls(decay - free @ (inverse @ decay), target)
        return norm, inverse @ (values - decay @ rates), rates

    if r0 is None:
        trials = np.geomspace(*R0_LIMITS_KM, 12)
        best = int(np.argmin([solve(trial)[0] for trial in trials]))
        bracket = trials[max(best - 1, 0)], trials[min(best + 1, len(trials) - 1)]
        search = minimize_scalar(
            lambda r: solve(r)[0], bounds=bracket, method="bounded", options={"xatol": 0.01}
        )
        r0 = float(search.x)
    return *solve(r0)[1:], r0


def _powers(i0: np.ndarray) -> np.ndarray:
    """Columns for f(I0) − I0: a quadratic, or as much of one as the distinct I0 allow."""
    return np.vander(i0, min(len(np.unique(i0)), 3), increasing=True)


def _quadratic_law(excess: np.ndarray, rates: np.ndarray, r0: float) -> Law:
    e1, e2, e3 = np.pad(excess, (0, 3 - len(excess)))
    return _law("log_linear", r0, constant=e1, size=e2 + 1, size2=e3, ln_d=-rates[0], d=-rates[1])


def direct(radii: Radii) -> Law:
    """Every coefficient of López Casado's form at once, by bounded least squares."""
    return _quadratic_law(*_decay_fit(_powers(radii.i0), radii.km, radii.degree - radii.i0))


def stable_mean(km: np.ndarray) -> float:
    """The mean after repeatedly dropping radii beyond one standard deviation.

    Left alone that eats the sample, so it stops once the mean moves by under 5 %, or before fewer
    than half of the radii, or than three, would remain.
    """
    kept = km
    while True:
        inner = kept[np.abs(kept - kept.mean()) <= kept.std()]
        if len(inner) < max(3, len(km) / 2):
            return float(kept.mean())
        if abs(inner.mean() - kept.mean()) < 0.05 * kept.mean():
            return float(inner.mean())
        kept = inner


def _mean_radii(labels: np.ndarray, km: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    pairs = [(label, stable_mean(km[index])) for label, index in groups(labels)]
    return np.array([pair[0] for pair in pairs]), np.array([pair[1] for pair in pairs])


def judged_on(radii: Radii, form: str) -> np.ndarray:
    """Which radii a form's law is for: ``two_step`` has its f(I0) from VI up."""
    is_large = radii.i0 >= 6
    return is_large if form == "two_step" and is_large.any() else np.ones(len(is_large), bool)


def two_step(radii: Radii) -> Law:
    """López Casado's steps 4 to 6: the decay from events up to VIII, then f(I0) from VI up."""
    small = radii.take(radii.i0 <= 8)
    drops, km = _mean_radii(small.degree - small.i0, small.km)
    if len(drops) < 4:
        raise InsufficientDataError.saying(
            "It needs four values of I − I0 among events of I0 up to VIII."
        )
    _, rates, r0 = _decay_fit(np.ones((len(drops), 1)), km, drops)
    large = radii.take(judged_on(radii, "two_step"))
    sizes, levels = np.unique(large.i0), []
    for _, index in groups(large.i0):
        degrees, km = _mean_radii(large.degree[index], large.km[index])
        delta = np.maximum(np.hypot(km, r0), FLOOR_KM)
        levels.append(np.mean(degrees + rates[0] * np.log(delta) + rates[1] * delta))
    excess = np.linalg.lstsq(_powers(sizes), np.array(levels) - sizes, rcond=None)[0]
    return _quadratic_law(excess, rates, r0)


def logarithmic(radii: Radii) -> Law:
    """The rival form, ln I = ln I0 + b1 − b2·ln Δ − b3·Δ."""
    ones = np.ones((len(radii.km), 1))
    (b1,), rates, r0 = _decay_fit(ones, radii.km, np.log(radii.degree / radii.i0))
    return _law("proportional", r0, constant=b1, ln_d=-rates[0], d=-rates[1])


def shukla_1(radii: Radii) -> Law:
    """I − I0 = a − b·ln R − c·R."""
    ones = np.ones((len(radii.km), 1))
    (a,), rates, _ = _decay_fit(ones, radii.km, radii.degree - radii.i0, r0=0.0)
    return _law("log_linear", 0.0, constant=a, size=1, ln_d=-rates[0], d=-rates[1])


def shukla_2(radii: Radii) -> Law:
    """I − I0 = e + f·log(R + 25)."""
    e, f = line(np.log10(radii.km + SHUKLA_OFFSET_KM), radii.degree - radii.i0).coefficients
    return _law("log_offset", 0.0, constant=e, log_d=f, offset=SHUKLA_OFFSET_KM)


FITTERS: dict[str, tuple[Callable[[Radii], Law], int]] = {
    "direct": (direct, 6),
    "two_step": (two_step, 6),
    "logarithmic": (logarithmic, 4),
    "shukla_1": (shukla_1, 3),
    "shukla_2": (shukla_2, 2),
}
"""Each fitter, and the number of values that it fits."""
