"""Fitting the model to residuals: what the earthquakes explain, and what the ground does."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import tuned
from ..base.progress import Progress, part
from ..catalogue.ground import RepeatingGround
from ..geometry.geodesy import earth_centred
from ..model.contrasts import Decay, Estimate, FieldModel, FieldTests, covariate_columns
from ..model.dense import Field
from ..model.many_earthquakes import CatalogueModel, CatalogueTests, Records
from ..model.trend import Trend
from ..model.variogram import Variogram
from ..model.variogram_fit import Belief, VariogramChoice
from .areas import Basins
from .basins import BasinEffects, can_contrast
from .edges import Crossing


@dataclass(frozen=True)
class GroundFit:
    """``removed`` is what to take from each value before mapping it with ``variogram``."""

    inside: np.ndarray
    effects: BasinEffects | None
    covariate: Estimate | None
    decay: Decay | None
    removed: np.ndarray
    variogram: Variogram
    step: float
    step_variance: float
    left_out: dict[str, np.ndarray]
    ground: RepeatingGround | None = None
    crossing: Crossing | None = None
    warnings: tuple[str, ...] = ()
    zero_is_outside: bool = False


def fit_ground(
    field: Field,
    trend: Trend | None,
    basins: Basins,
    covariate: np.ndarray | None,
    choice: VariogramChoice,
    drift: bool,
    remove: bool,
    progress: Progress,
) -> GroundFit:
    """With ``drift`` the map steps at basins, and with ``remove`` it is detrended.

    The tests always come from the whole model, whichever of its parts the map shows.
    """
    seen, inside = field.values, basins.inside
    tested = inside if can_contrast(inside) else None
    drift, remove = drift and tested is not None, remove and trend is not None
    model = FieldModel(field, trend, covariate)
    whole = model.design(basins.columns())
    # Left to a few intensities, the nugget falls to nothing, and each report's noise is drawn.
    belief = Belief(min(0.25 * field.span_km, tuned.RESIDUAL_RANGE_KM)) if trend else None
    variogram = field.fit_variogram(whole, choice, part(progress, 0, 0.25), belief)

    slope, variograms = None, [(1.0, variogram)]
    if basins.columns() is not None or covariate is not None:
        variograms = model.variograms(variogram, whole, choice, part(progress, 0.25, 0.45))
    found = basins.test(FieldTests(model, variogram, variograms), part(progress, 0.45, 0.65))
    effects = found.effects
    if covariate is not None:
        row = np.eye(whole.width)[[model.covariate_column]]
        (slope,) = model.estimates(variograms, [(whole, row)], part(progress, 0.65, 0.7))

    decay, is_outside = None, False
    if trend:
        # A contrast that cannot be trusted must not shape the map either.
        doubtful = effects is not None and effects.overall.is_doubtful and not drift
        design = model.design() if doubtful else whole
        decay = model.decay(field.regress(variogram, design, part(progress, 0.7, 0.75), False))
        # Zero on the map is the mean of the points outside the basins.
        is_outside = not doubtful and basins.columns() is not None
        reference = basins.outside if is_outside else slice(None)
        decay = replace(decay, level=float((seen - decay.fitted)[reference].mean()))
    if not remove and field.values is not seen:
        field.revise(seen, field.noise)
    shown = model.design(inside if drift else None, terms=remove, ground=False)
    if shown.width != whole.width or (trend and not remove):
        variogram = field.fit_variogram(shown, choice, part(progress, 0.75, 0.9), belief, variogram)
    if not isinstance(shown.matrix, np.ndarray):  # too large to refit without each point in turn
        field.revise(seen - decay.fitted if decay else seen, field.noise)
        shown = model.design(inside if drift else None, terms=False, ground=False)
    fit = field.regress(variogram, shown, part(progress, 0.9, 1))
    removed = decay.fitted + decay.level if decay and remove else np.zeros(len(seen))
    step = (float(fit.coefficients[-1]), float(fit.covariance[-1, -1])) if drift else (0.0, 0.0)
    whole_fit = GroundFit(
        inside, effects, slope, decay, removed, variogram, *step, {"kriging": fit.left_out}
    )
    return replace(
        whole_fit, crossing=found.crossing, warnings=found.warnings, zero_is_outside=is_outside
    )


def fit_catalogue(
    records: Records,
    basins: Basins,
    covariate: np.ndarray | None,
    drift: bool,
    power: float,
    progress: Progress,
) -> GroundFit:
    """The same of several earthquakes, whose own patches are told from the ground that repeats."""
    model = CatalogueModel(records, progress=part(progress, 0, 0.35))
    steps = basins.inside[:, None] * 1.0 if drift and can_contrast(basins.inside) else None
    ground = RepeatingGround(model, steps, part(progress, 0.35, 0.6))
    others, slope = [], None
    if covariate is not None:
        spread = float(np.nanstd(covariate))
        others = [covariate_columns(covariate / spread)]
        beside = [] if basins.columns() is None else [basins.columns()]
        row = np.eye(others[0].shape[1])[:1] / spread
        (slope,) = model.contrasts([*beside, *others], row, part(progress, 0.6, 0.65))
    tested = basins.test(CatalogueTests(model, others), part(progress, 0.65, 1))
    seen = ground.check.seen
    left_out = {
        "kriging": seen - ground.check.predicted * ground.repeats,
        "idw": seen - _from_other_folds(records, seen, ground.fold, power),
        "mean": seen,
    }
    decay, step = Decay(ground.removed, 0.0, 0.0), (ground.step, ground.step_variance)
    fit = GroundFit(
        basins.inside, tested.effects, slope, decay, ground.removed, model.rest, *step, left_out
    )
    return replace(
        fit,
        ground=ground,
        crossing=tested.crossing,
        warnings=tested.warnings,
        zero_is_outside=steps is not None,
    )


def _from_other_folds(
    records: Records, values: np.ndarray, fold: np.ndarray, power: float
) -> np.ndarray:
    """Inverse distance among the nearest reports of other earthquakes, as a rival."""
    from scipy.spatial import cKDTree

    xyz = earth_centred(np.asarray(records.lon), np.asarray(records.lat))
    found = np.zeros(len(values))
    for k in range(fold.max() + 1):
        known = np.flatnonzero(fold != k)
        km, near = cKDTree(xyz[known]).query(xyz[fold == k], range(1, min(len(known), 16) + 1))
        weights = (np.maximum(km, 0.1) / np.maximum(km[:, :1], 0.1)) ** -power
        found[fold == k] = np.average(values[known][near], axis=1, weights=weights)
    return found
