"""Intensity residuals: observed minus predicted, so positive means amplified."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..base.messages import say
from ..felt.observations import Paths, group_means
from ..laws.law import Law, by_path


@dataclass(frozen=True)
class Residuals:
    """``event_mean`` is each row's event's mean residual, whether or not it was removed."""

    predicted: np.ndarray
    residual: np.ndarray
    event_mean: np.ndarray
    warnings: tuple[str, ...]


def residuals(
    paths: Paths,
    law: Law | Sequence[Law],
    remove_event_mean: bool = False,
    site_term: ArrayLike = 0.0,
) -> Residuals:
    """Compare observations with a law, or with one for each event. Site terms are in degrees.

    Args:
        paths: Reports joined to their earthquakes, as ``Paths`` or ``Reports``.
        law: A law, its id, one for each earthquake, or "auto" for ``Reports``.
        remove_event_mean: Subtracts each earthquake's mean residual.
        site_term: What the ground adds at each report.
    """
    predicted, warnings = np.empty(len(paths)), tuple[str, ...]()
    for own, rows, km in by_path(law, paths):
        own.require_intensity()
        arguments = paths.size[rows], km, paths.depth_km[rows]
        predicted[rows] = own.expected_report(*arguments)
        warnings += own.range_warnings(*arguments[:2]) + own.near_warnings(*arguments)
    predicted = np.clip(predicted + np.asarray(site_term), 1, 12)
    residual = paths.intensity - predicted
    mean = group_means(paths.event, residual)
    if clipped := int(((predicted <= 1) | (predicted >= 12)).sum()):
        warnings += (
            say(
                "At {clipped:,} of {count:,} points the law reaches an end of the scale, and the "
                "prediction is held at I or XII.",
                remedy="Check that it suits these earthquakes.",
                kind="law_held",
                clipped=clipped,
                count=len(paths),
            ),
        )
    if remove_event_mean:
        residual = residual - mean
        if single := int((np.bincount(paths.event) == 1).sum()):
            warnings += (
                say(
                    "{single:,} events have one point, whose residual is therefore zero.",
                    single=single,
                ),
            )
    return Residuals(predicted, residual, mean, warnings)
