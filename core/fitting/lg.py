"""Lg-wave attenuation and the PSA relation from spectra (García-Fernández and Canas)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.errors import InsufficientDataError
from ..base.messages import say
from ..felt.observations import group_means, groups
from ..laws.forms import LN10
from ..laws.law import Law
from .mixed import EventSums
from .regression import line

MOTIONS = ("acceleration", "velocity", "displacement")


@dataclass(frozen=True)
class Spectra:
    """One row for each record and frequency: Fourier amplitude of acceleration at r km and f Hz.

    ``magnitude`` may be NaN; it matters only to the PSA relation.
    """

    event: np.ndarray
    magnitude: np.ndarray
    km: np.ndarray
    frequency: np.ndarray
    amplitude: np.ndarray

    def take(self, index: np.ndarray) -> Spectra:
        columns = (self.event, self.magnitude, self.km, self.frequency, self.amplitude)
        return Spectra(*(column[index] for column in columns))


@dataclass(frozen=True)
class Decay:
    """γ in 1/km at one frequency; NaN where no event was recorded at several distances."""

    frequency: float
    gamma: float
    se: float
    records: int


@dataclass(frozen=True)
class LgFit:
    """γ(f) = gamma0·f^exponent. What the data cannot give is NaN or None, with a warning."""

    decays: tuple[Decay, ...]
    gamma0: float
    gamma0_se: float
    exponent: float
    exponent_se: float
    law: Law | None
    warnings: tuple[str, ...]


def as_acceleration(amplitude: np.ndarray, frequency: np.ndarray, motion: str) -> np.ndarray:
    """Fourier amplitudes of acceleration from those of one of ``MOTIONS``."""
    return amplitude * (2 * np.pi * frequency) ** MOTIONS.index(motion)


def reduced(spectra: Spectra) -> tuple[np.ndarray, np.ndarray]:
    """r and ln(F·√r) at one frequency, each less its event's mean, which removes the event's B."""
    event = np.unique(spectra.event, return_inverse=True)[1]
    y = np.log(spectra.amplitude * np.sqrt(spectra.km))
    return spectra.km - group_means(event, spectra.km), y - group_means(event, y)


def _decay(spectra: Spectra) -> Decay:
    r, y = reduced(spectra)
    frequency, freedom = float(spectra.frequency[0]), len(r) - len(np.unique(spectra.event)) - 1
    if freedom < 2 or r @ r < 1e-6:
        return Decay(frequency, math.nan, math.nan, len(r))
    gamma = float(-(r @ y) / (r @ r))
    se = math.sqrt(((y + gamma * r) ** 2).sum() / freedom / (r @ r))
    return Decay(frequency, gamma, max(se, 1e-12), len(r))


def fit_lg(spectra: Spectra, psa_frequency: float = 5.0, name: str = "fitted_law") -> LgFit:
    """Fit γ at each frequency, its power law, and PSA ≈ 2πf·FA against magnitude and distance.

    Args:
        spectra: The records' Fourier amplitudes.
        psa_frequency: In Hz, at which the law of PSA is fitted.
        name: The fitted law's id.
    """
    decays = tuple(_decay(spectra.take(index)) for _, index in groups(spectra.frequency))
    warnings = [
        say(
            "At {frequency:g} Hz, too few events were recorded at several distances.",
            frequency=d.frequency,
        )
        if math.isnan(d.gamma)
        else say(
            "At {frequency:g} Hz, γ = {gamma:.2g} ± {se:.1g} is not clearly above zero.",
            frequency=d.frequency,
            gamma=d.gamma,
            se=d.se,
        )
        for d in decays
        if not d.gamma > 2 * d.se
    ]
    usable = [d for d in decays if d.gamma > 2 * d.se]
    power = [math.nan] * 4
    if len(usable) >= 2:
        power = _power_law(usable)
    else:
        warnings.append(say("γ0 and N need a positive γ at two frequencies or more."))
    law = None
    try:
        law = _psa_law(spectra, usable, psa_frequency, name)
    except InsufficientDataError as error:
        warnings.append(say("There is no PSA relation. {error}", error=error))
    return LgFit(decays, power[0], power[1], power[2], power[3], law, tuple(warnings))


def _power_law(decays: list[Decay]) -> list[float]:
    f, gamma, se = np.array([(d.frequency, d.gamma, d.se) for d in decays]).T
    design = np.column_stack([np.ones(len(f)), np.log(f)]) * (gamma / se)[:, None]
    values = np.log(gamma) * gamma / se
    covariance = np.linalg.inv(design.T @ design)
    beta = covariance @ design.T @ values
    # The errors of γ carry through; a poor fit of the power law can only enlarge them.
    excess = max(((values - design @ beta) ** 2).sum() / max(len(f) - 2, 1), 1)
    errors = np.sqrt(np.diag(covariance) * excess)
    return [
        math.exp(beta[0]),
        math.exp(beta[0]) * float(errors[0]),
        float(beta[1]),
        float(errors[1]),
    ]


def _psa_law(spectra: Spectra, decays: list[Decay], frequency: float, name: str) -> Law:
    decay = next((d for d in decays if math.isclose(d.frequency, frequency, rel_tol=0.01)), None)
    if decay is None:
        raise InsufficientDataError.saying(
            "γ is not measured at {frequency:g} Hz.",
            remedy="Change {PSA_FREQUENCY}.",
            frequency=frequency,
        )
    used = spectra.take((spectra.frequency == decay.frequency) & np.isfinite(spectra.magnitude))
    events, event = np.unique(used.event, return_inverse=True)
    if len(events) < 3 or np.ptp(used.magnitude) < 0.2:
        raise InsufficientDataError.saying(
            "It needs three events or more, of different magnitudes."
        )
    psa = 2 * np.pi * decay.frequency * used.amplitude
    source = np.log10(psa * np.sqrt(used.km)) + decay.gamma * used.km / LN10
    design = np.column_stack([np.ones(len(psa)), used.magnitude])
    fit = EventSums(design, source, event).fit()
    # An error in γ tilts the distance correction, and with it both coefficients.
    errors = np.hypot(fit.errors, decay.se * line(used.magnitude, used.km / LN10).coefficients)
    if not fit.coefficients[1] > 2 * errors[1]:
        raise InsufficientDataError.saying("The amplitudes do not clearly rise with magnitude.")
    constant, size = fit.coefficients.tolist()
    return Law(
        id=name,
        name=name,
        form="lg_psa",
        coefficients={"constant": constant, "size": size, "gamma": decay.gamma},
        size="M",
        sigma=math.hypot(fit.between, fit.within),
        sigma_between=fit.between,
        sigma_within=fit.within,
        size_range=(float(used.magnitude.min()), float(used.magnitude.max())),
        distance_range=(float(used.km.min()), float(used.km.max())),
        citation=f"Fitted with Macroseis to {len(psa)} Lg records of {len(events)} events",
        notes=f"PSA at {decay.frequency:g} Hz, in the amplitudes' unit of length per s².",
        fit={"standard_errors": {"constant": errors[0], "size": errors[1], "gamma": decay.se}},
    )
