"""Fitting I = ln_d·ln D + size·S + constant to the observations of many earthquakes."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass

import numpy as np

from ..base.errors import InsufficientDataError
from ..base.messages import say
from ..base.progress import Progress, part, silent
from ..felt.noise import relative
from ..felt.observations import Paths, groups
from ..geometry.rupture_size import mean_distance
from ..laws.forms import FLOOR_KM
from ..laws.law import Law, by_path
from .le_goff import Curve, event_curves
from .mixed import EventSums
from .regression import jackknife_errors, least_squares

METHODS = ("mixed_effects", "le_goff")
DISTANCES = ("auto", "epicentral", "hypocentral", "rupture")
FEWEST_EVENTS = 4
FEWEST_POINTS = 20
_TERMS = ("constant", "size", "ln_d", "d")
_REFITTED_EVENTS = 100  # with more, one event cannot move the ratio of the variances


@dataclass(frozen=True)
class FitOptions:
    """``completeness`` drops the distances at which the law itself predicts less than that degree.

    ``anelastic`` adds a term d·D. An ``"auto"`` distance is epicentral for Le Goff's method, and
    the likeliest for mixed effects. If ``weighted``, those weigh each report by its noise.
    """

    method: str = "mixed_effects"
    distance: str = "auto"
    anelastic: bool = False
    completeness: float | None = None
    size: str = "Mw"
    scale: str | None = None
    name: str = "fitted_law"
    weighted: bool = False


@dataclass(frozen=True)
class LawFit:
    """``paths`` are the observations used; ``left_out`` their errors with their event left out."""

    law: Law
    errors: dict[str, float]
    paths: Paths
    left_out: np.ndarray
    curves: list[Curve]
    warnings: tuple[str, ...]

    @property
    def residual(self) -> np.ndarray:
        paths, left = self.paths, self.paths.intensity.astype(float)
        for law, rows, km in by_path(self.law, paths):
            left[rows] -= law.formula(paths.size[rows], km, paths.depth_km[rows])
        return left


def fit_law(paths: Paths, options: FitOptions | None = None, progress: Progress = silent) -> LawFit:
    """Fit a law, and measure how well it predicts an earthquake that it has not seen.

    Args:
        paths: Reports joined to their earthquakes, as ``Paths`` or ``Reports``.
        options: The method, the distance and the completeness cut.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    options = options or FitOptions()
    _require_data(paths)
    if options.distance == "auto":
        options = dataclasses.replace(options, distance=_likelier_distance(paths, options))
    used = _complete(paths, options, part(progress, 0, 0.3))
    design, distance = _design(used, options)
    event = np.unique(used.event, return_inverse=True)[1]
    curves = event_curves(used.event, used.size, distance, used.intensity)
    between = within = None
    sums = _sums(used, options)
    mixed = sums.fit()
    if options.method == "mixed_effects":
        beta = mixed.coefficients
        errors = mixed.errors
        between = mixed.between
        within = mixed.within
        ratio = (between / within) ** 2 if len(curves) > _REFITTED_EVENTS else None
        others = []
        for k in range(len(curves)):
            progress(0.3 + 0.7 * k / len(curves))
            others.append(sums.fit(k, ratio).coefficients)
        sigma = math.hypot(between, within)
    else:
        beta, errors, others = _on_medians(curves, options.anelastic, part(progress, 0.3, 1))
        # Medians are biased where the survey's edge cuts a degree short, and no resampling shows
        # that. The gap to the fit of every point measures it.
        errors = np.hypot(errors, beta - mixed.coefficients)
        sigma = math.sqrt(((used.intensity - design @ beta) ** 2).sum() / (len(used) - len(beta)))
    left_out = used.intensity - (design * np.array(others)[event]).sum(axis=1)
    coefficients, named_errors = (dict(zip(_TERMS, v.tolist())) for v in (beta, errors))
    _require_constrained(coefficients, named_errors, len(curves))
    law = Law(
        id=options.name,
        name=options.name,
        form="log_linear",
        coefficients=coefficients,
        size=options.size,
        distance=options.distance,
        scale=options.scale,
        sigma=max(sigma, 1e-6),
        sigma_between=between,
        sigma_within=within,
        size_range=(float(used.size.min()), float(used.size.max())),
        distance_range=(0.0, float(np.ceil(used.distance_km.max()))),
        strongest=float(np.ceil(used.intensity.max())),
        citation=f"Fitted with Macroseis to {len(used):,} intensities of {len(curves):,} events",
        fit={
            "method": options.method,
            "events": len(curves),
            "points": len(used),
            "completeness": options.completeness,
            "standard_errors": named_errors,
            "leave_one_event_out_rms": math.sqrt(np.mean(left_out**2)),
        },
    )
    return LawFit(law, named_errors, used, left_out, curves, _warnings(law, used, len(paths)))


def _terms(size: np.ndarray, distance: np.ndarray, anelastic: bool) -> np.ndarray:
    return np.column_stack([np.ones(len(size)), size, np.log(distance), distance][: 3 + anelastic])


def _design(paths: Paths, options: FitOptions) -> tuple[np.ndarray, np.ndarray]:
    depth = paths.depth_km * (options.distance == "hypocentral")
    distance = np.hypot(paths.distance_km, depth)
    if options.distance == "rupture":
        distance = mean_distance(paths.size, paths.distance_km, True, paths.depth_km)
        if paths.rrup_km is not None:
            distance = np.where(np.isnan(paths.rrup_km), distance, paths.rrup_km)
    distance = np.maximum(distance, FLOOR_KM)
    return _terms(paths.size, distance, options.anelastic), distance


def _sums(paths: Paths, options: FitOptions) -> EventSums:
    event = np.unique(paths.event, return_inverse=True)[1]
    weight = 1 / relative(paths.variance if options.weighted else None, len(paths))
    return EventSums(_design(paths, options)[0], paths.intensity, event, weight)


def _likelier_distance(paths: Paths, options: FitOptions) -> str:
    if options.method == "le_goff":
        return "epicentral"
    return min(
        DISTANCES[1 : None if paths.rrup_km is not None and options.size != "I0" else -1],
        key=lambda kind: _sums(paths, dataclasses.replace(options, distance=kind)).fit().deviance,
    )


def _complete(paths: Paths, options: FitOptions, progress: Progress) -> Paths:
    """Cut by what the law predicts, never by what was observed, which would bias the decay."""
    design = _design(paths, options)[0]
    keep = np.ones(len(paths), dtype=bool)
    for attempt in range(20 if options.completeness else 0):
        progress(attempt / 20)
        beta = _sums(paths.take(keep), options).fit().coefficients
        narrower = keep & (design @ beta >= options.completeness)
        if narrower.sum() == keep.sum():
            break
        keep = narrower
        try:
            _require_data(paths.take(keep))
        except InsufficientDataError as error:
            raise InsufficientDataError.saying(
                "{error} That is after the completeness cut.",
                remedy="Lower {COMPLETENESS}.",
                error=error,
            ) from error
    return paths.take(keep)


def _on_medians(
    curves: list[Curve], anelastic: bool, progress: Progress
) -> tuple[np.ndarray, np.ndarray, list[np.ndarray]]:
    """Weighted least squares on the medians: coefficients, errors, and each event left out."""
    event = np.repeat(np.arange(len(curves)), [len(c.degrees) for c in curves])
    degrees, km, counts = (
        np.concatenate([getattr(c, name) for c in curves])
        for name in ("degrees", "distances", "counts")
    )
    design = _terms(np.array([c.size for c in curves])[event], km, anelastic)
    fit = least_squares(design, degrees, counts)
    weighted = design * counts[:, None]
    normal, right = weighted.T @ design, weighted.T @ degrees
    others: list[np.ndarray] = []
    for _, own in groups(event):
        progress(len(others) / len(curves))
        rest = normal - weighted[own].T @ design[own], right - weighted[own].T @ degrees[own]
        others.append(np.linalg.lstsq(*rest, rcond=1e-13)[0])
    # An event's medians share its error, which the formal standard errors ignore.
    return fit.coefficients, np.fmax(fit.errors, jackknife_errors(others)), others


def _require_data(paths: Paths) -> None:
    events = len(np.unique(paths.event))
    if events < FEWEST_EVENTS or len(paths) < FEWEST_POINTS:
        raise InsufficientDataError.saying(
            "A law needs at least {fewest_events} events and {fewest_points} points. There "
            "are too few: {events} events and {count} points.",
            fewest_events=FEWEST_EVENTS,
            fewest_points=FEWEST_POINTS,
            events=events,
            count=len(paths),
        )
    if np.ptp(paths.size) < 0.2:
        raise InsufficientDataError.saying(
            "The events are all of nearly one size, so the data cannot constrain how "
            "intensity grows with magnitude.",
            remedy="Add larger or smaller events.",
        )
    if np.std(np.log(np.maximum(paths.distance_km, FLOOR_KM))) < 0.05:
        raise InsufficientDataError.saying(
            "The points are all at nearly one distance, so the data cannot constrain the decay.",
            remedy="Add nearer or farther points.",
        )


def _require_constrained(values: dict[str, float], errors: dict[str, float], events: int) -> None:
    from scipy.special import stdtrit

    def is_clear(term: str, sign: int) -> bool:
        return bool(sign * values[term] > stdtrit(events - 2, 0.95) * errors[term])

    if not is_clear("size", 1):
        raise InsufficientDataError.saying(
            "The data cannot constrain the law: they do not show that intensity rises with "
            "size (the coefficient is {value:.2f} ± {se:.2f}).",
            remedy="Add events over a wider range of sizes.",
            value=values["size"],
            se=errors["size"],
        )
    if not is_clear("ln_d", -1):
        raise InsufficientDataError.saying(
            "The data cannot constrain the law: they do not show that intensity falls with "
            "distance (the coefficient is {value:.2f} ± {se:.2f}).",
            remedy="Check the epicentres, or add more distances.",
            value=values["ln_d"],
            se=errors["ln_d"],
        )


def _warnings(law: Law, used: Paths, given: int) -> tuple[str, ...]:
    found = []
    if len(used) < given:
        found.append(
            say(
                "The completeness cut left out {given:,} of {other_given:,} points.",
                given=given - len(used),
                other_given=given,
            )
        )
    if law.fit["events"] < 10:
        found.append(
            say(
                "With {events} events, the size term and σ are only roughly known.",
                events=law.fit["events"],
            )
        )
    if law.coefficients.get("d", 0) > 0:
        found.append(
            say(
                "The anelastic term is positive, which is unphysical.",
                remedy="Fit without {ANELASTIC}.",
            )
        )
    predicted = law.formula(used.size, used.distance_km, used.depth_km)
    faint = float((predicted < used.intensity.min() + (law.sigma or 0)).mean())
    if faint > 0.1 and not law.fit["completeness"]:
        found.append(
            say(
                "At {faint:.0%} of the points the law is within σ of the lowest degree reported. "
                "Unreported weak intensities may flatten the decay: try {COMPLETENESS}.",
                faint=faint,
            )
        )
    return tuple(found)
