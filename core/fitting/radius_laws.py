"""Laws for a group of isoseismal maps, with their errors, in each form."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass

import numpy as np

from ..errors import InsufficientDataError
from ..laws.law import Law
from ..progress import Progress, silent
from ..tendency.radii import DEGREES
from .radius_forms import FITTERS, Radii
from .regression import folds, jackknife_errors, r_squared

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
    """Fit one of ``FITTERS``; an InsufficientDataError says why the radii cannot support it."""
    fitter, terms = FITTERS[form]
    events = len(np.unique(radii.event))
    if events < FEWEST_EVENTS or len(radii.km) < 2 * terms:
        raise InsufficientDataError(
            f"too small to fit: {events} events and {len(radii.km)} radii, where this form needs "
            f"{FEWEST_EVENTS} and {2 * terms}"
        )
    law = fitter(radii)
    middle = float(np.median(radii.i0))
    near, far = law.formula(middle, [radii.km.min(), radii.km.max()])
    low, high = np.diff(law.formula(np.add.outer([radii.i0.min(), radii.i0.max()], [0, 0.1]), 30.0))
    if near - far < 0.5 or law.formula(middle + 0.25, 30.0) <= law.formula(middle - 0.25, 30.0):
        raise InsufficientDataError("the radii show no fall with distance, or no rise with I0")
    residual = misfit(law, radii)
    others, left_out = [], []
    for out in folds(radii.event):
        progress(len(left_out) / 25)
        try:
            other = fitter(radii.take(~out))
        except InsufficientDataError:
            continue
        others.append(np.array([*other.coefficients.values(), other.r0_km]))
        left_out.append(misfit(other, radii.take(out)))
    if len(others) < 3:
        raise InsufficientDataError("the fit hangs on single events, so its errors are unknown")
    errors = dict(zip([*law.coefficients, "r0_km"], jackknife_errors(others).tolist()))
    rms, cv_rms = (math.sqrt(np.mean(e**2)) for e in (residual, np.concatenate(left_out)))
    r2 = r_squared(radii.degree, residual)
    law = dataclasses.replace(
        law,
        id=name,
        name=name,
        sigma=max(math.sqrt(residual @ residual / (len(residual) - terms)), 1e-6),
        size_range=(float(radii.i0.min()), float(radii.i0.max())),
        distance_range=(0.0, float(np.ceil(radii.km.max()))),
        citation=f"Fitted with Macroseis to {len(residual)} isoseismal radii of {events} events",
        fit={"method": form, "events": events, "radii": len(residual), "standard_errors": errors},
    )
    warnings = []
    if cv_rms > 1.5 * rms + 0.05:
        warnings.append("it predicts left-out events much worse than it fits: prefer a simpler form")
    if min(low, high) <= 0:
        warnings.append("its quadratic falls with I0 at one end of the range")
    spreading, rate = law.coefficients.get("ln_d", 0.0), law.coefficients.get("d", math.nan)
    absorption = abs(rate / spreading) if spreading else math.nan
    return RadiusFit(law, errors, rms, r2, cv_rms, absorption, tuple(warnings))
