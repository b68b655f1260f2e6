"""Intensity residuals: observed minus predicted, so positive means amplified."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..laws.law import Law
from ..observations import Paths, group_means


@dataclass(frozen=True)
class Residuals:
    """``event_mean`` is each row's event's mean residual, whether or not it was removed."""

    predicted: np.ndarray
    residual: np.ndarray
    event_mean: np.ndarray
    warnings: tuple[str, ...]


def residuals(
    paths: Paths, law: Law, remove_event_mean: bool = False, site_term: ArrayLike = 0.0
) -> Residuals:
    """Compare observations with a law, to which site terms in degrees may be added."""
    law.require_intensity()
    arguments = (paths.size, paths.distance_km, paths.depth_km)
    predicted = np.clip(law.predict(*arguments) + site_term, 1, 12)
    residual = paths.intensity - predicted
    mean = group_means(paths.event, residual)
    warnings = law.range_warnings(paths.size, paths.distance_km)
    if clipped := int(((predicted <= 1) | (predicted >= 12)).sum()):
        warnings += (
            f"At {clipped:,} of {len(paths):,} points the law reaches an end of the scale, and the "
            "prediction is held at I or XII. Check that it suits these earthquakes.",
        )
    if remove_event_mean:
        residual = residual - mean
        if single := int((np.bincount(paths.event) == 1).sum()):
            warnings += (f"{single:,} events have one point, whose residual is therefore zero.",)
    return Residuals(predicted, residual, mean, warnings)
