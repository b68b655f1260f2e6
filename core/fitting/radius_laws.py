"""Laws for a group of isoseismal maps, with their errors, in each form."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.errors import InsufficientDataError
from ..base.messages import message_of, say
from ..base.progress import Progress, part, silent
from ..felt.observations import DEGREES
from ..laws.law import Law
from .radius_forms import FITTERS, Radii, judged_on
from .regression import MOST_FOLDS, folds, jackknife_errors, r_squared

FEWEST_EVENTS = 4


@dataclass(frozen=True)
class RadiusFit:
    """``errors`` are jackknife standard errors over events, by coefficient and for ``r0_km``.

    ``cv_rms`` is the error on events left out; ``absorption`` is c = a3/a2 in 1/km.
    """

    law: Law
    errors: dict[str, float]
    rms: float
    r2: float
    cv_rms: float
    absorption: float
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class GroupFit:
    """One group's radii, its fit in each form, and the reason for each form that it cannot bear."""

    name: str
    radii: Radii
    fits: dict[str, RadiusFit]
    failures: dict[str, str]

    def notes(self, form: str) -> tuple[str, ...]:
        return self.fits[form].warnings if form in self.fits else (self.failures[form],)

    def record(self, form: str) -> dict[str, Any]:
        """A row of a table. A coefficient's standard error is under its name and ``_se``."""
        row: dict[str, Any] = {"group": self.name, "form": form}
        radii = self.radii.take(judged_on(self.radii, form))
        row.update(n_events=len(np.unique(radii.event)), n_radii=len(radii.km))
        row["note"] = " ".join(self.notes(form))
        if fit := self.fits.get(form):
            row.update(sigma=fit.law.sigma, rms=fit.rms, r2=fit.r2, cv_rms=fit.cv_rms)
            row["absorption"] = fit.absorption
            for name, value in {**fit.law.coefficients, "r0_km": fit.law.r0_km}.items():
                row.update(
                    {name: value, f"{name.replace('constant', 'const')}_se": fit.errors[name]}
                )
        return row


def fit_group(
    name: str, radii: Radii, forms: Sequence[str], progress: Progress = silent
) -> GroupFit:
    """Try several forms on one group."""
    group = GroupFit(name, radii, {}, {})
    for k, form in enumerate(forms):
        report = part(progress, k / len(forms), (k + 1) / len(forms))
        try:
            group.fits[form] = fit_radii(radii, form, f"{name}_{form}", report)
        except InsufficientDataError as error:
            group.failures[form] = message_of(error)
    return group


def radii_rows(i0: np.ndarray, table: np.ndarray) -> Radii:
    """The isoseismals in a table with one row for each event and one column for each degree."""
    event, column = np.nonzero((table > 0) & np.isfinite(i0)[:, None])
    return Radii(event, i0[event], DEGREES[column].astype(float), table[event, column])


def misfit(law: Law, radii: Radii) -> np.ndarray:
    """Degrees minus the uncapped law at their radii."""
    return radii.degree - law.formula(radii.i0, radii.km)


def fit_radii(
    radii: Radii, form: str = "direct", name: str = "fitted_law", progress: Progress = silent
) -> RadiusFit:
    """Fit one of ``FITTERS``; an InsufficientDataError says why the radii cannot support it.

    Args:
        radii: A row for each isoseismal.
        form: One of ``FITTERS``.
        name: The fitted law's id.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    fitter, terms = FITTERS[form]
    events = len(np.unique(radii.event))
    if events < FEWEST_EVENTS or len(radii.km) < 2 * terms:
        raise InsufficientDataError.saying(
            "It is too small to fit: {events} events and {count} radii, where this form needs "
            "{fewest_events} and {terms}.",
            events=events,
            count=len(radii.km),
            fewest_events=FEWEST_EVENTS,
            terms=2 * terms,
        )
    law, every, is_judged = fitter(radii), radii, judged_on(radii, form)
    radii = every.take(is_judged)
    events = len(np.unique(radii.event))
    middle = float(np.median(radii.i0))
    near, far = law.formula(middle, [radii.km.min(), radii.km.max()])
    low, high = np.diff(law.formula(np.add.outer([radii.i0.min(), radii.i0.max()], [0, 0.1]), 30.0))
    if near - far < 0.5 or law.formula(middle + 0.25, 30.0) <= law.formula(middle - 0.25, 30.0):
        raise InsufficientDataError.saying(
            "The radii show no fall with distance, or no rise with I0."
        )
    residual = misfit(law, radii)
    others: list[np.ndarray] = []
    left_out: list[np.ndarray] = []
    for out in folds(every.event):
        progress(len(left_out) / MOST_FOLDS)
        try:
            other = fitter(every.take(~out))
        except InsufficientDataError:
            continue
        others.append(np.array([*other.coefficients.values(), other.r0_km]))
        left_out.append(misfit(other, every.take(out & is_judged)))
    if len(others) < 3:
        raise InsufficientDataError.saying(
            "The fit hangs on single events, so its errors are unknown."
        )
    errors = dict(zip([*law.coefficients, "r0_km"], jackknife_errors(others).tolist()))
    rms, cv_rms = (math.sqrt(np.mean(e**2)) for e in (residual, np.concatenate(left_out)))
    r2 = r_squared(radii.degree, residual)
    law = dataclasses.replace(
        law,
        id=name,
        name=name,
        sigma=max(math.sqrt(residual @ residual / max(len(residual) - terms, 1)), 1e-6),
        size_range=(float(radii.i0.min()), float(radii.i0.max())),
        distance_range=(0.0, float(np.ceil(radii.km.max()))),
        citation=f"Fitted with Macroseis to {len(residual)} isoseismal radii of {events} events",
        fit={"method": form, "events": events, "radii": len(residual), "standard_errors": errors},
    )
    warnings = []
    if cv_rms > 1.5 * rms + 0.05:
        warnings.append(
            say("It predicts left-out events much worse than it fits: prefer a simpler form.")
        )
    if min(low, high) <= 0:
        warnings.append(say("Its quadratic falls with I0 at one end of the range."))
    spreading, rate = law.coefficients.get("ln_d", 0.0), law.coefficients.get("d", math.nan)
    absorption = abs(rate / spreading) if spreading else math.nan
    return RadiusFit(law, errors, rms, r2, cv_rms, absorption, tuple(warnings))
