"""The terms of sites and of basins, which are a view of the model of many earthquakes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.errors import InsufficientDataError
from ..base.progress import Progress, part, silent
from ..catalogue.ground import RepeatingGround
from ..felt.noise import relative
from ..felt.places import events_at, group_sites
from ..geometry.polygons import in_any
from ..model.corrections import Corrections
from ..model.many_earthquakes import CatalogueModel, CatalogueTests, Records
from ..model.trend import Trend
from .basins import basin_effects

__all__ = ["Corrections", "Located", "Terms", "basin_terms", "group_sites", "site_terms"]


@dataclass(frozen=True)
class Terms:
    """For each site or basin: its points, its events, its term in degrees and the term's error."""

    n: np.ndarray
    n_events: np.ndarray
    term: np.ndarray
    se: np.ndarray
    noise: float
    finding: str = ""


class Located(NamedTuple):
    """With these, the model has each earthquake's decay and patches, and the ground's field."""

    lon: np.ndarray
    lat: np.ndarray
    trend: Trend | None = None
    variance: np.ndarray | None = None


def _model(
    site: np.ndarray,
    event: np.ndarray,
    residual: np.ndarray,
    known: Located | None,
    progress: Progress,
) -> CatalogueModel:
    names, codes = np.unique(event, return_inverse=True)
    if len(names) < 2:
        raise InsufficientDataError.saying(
            "Site terms need the residuals of several earthquakes, and there is only one.",
            remedy="Set {EVENT_FIELD}; for one earthquake, use {tool[interpolateresiduals]}.",
        )
    lon, lat, trend, variance = known or (None, None, None, None)
    noise = relative(variance, len(site))
    return CatalogueModel(Records(residual, codes, site, noise, lon, lat, trend), progress=progress)


def terms_of(ground: RepeatingGround) -> Terms:
    records, (term, variance) = ground.model.records, ground.of_sites
    counts = np.bincount(records.site), events_at(records.site, records.event)
    return Terms(
        *counts, term, np.sqrt(variance), math.sqrt(ground.model.rest.total), ground.finding()
    )


def site_terms(
    site: np.ndarray,
    event: np.ndarray,
    residual: np.ndarray,
    progress: Progress = silent,
    known: Located | None = None,
) -> Terms:
    """Terms relative to the average site, drawn towards zero where a site has few reports.

    Args:
        site: The number of each row's site, from zero.
        event: The number of each row's earthquake, from zero.
        residual: Each row's residual, in degrees.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
        known: The reports' places and distances, if they are known.
    """
    seen, events = events_at(site, event), len(np.unique(event))
    if events > 1 and ((seen > 1).sum() < 2 or len(residual) - events < 3):
        raise InsufficientDataError.saying(
            "Too few sites were reported in more than one earthquake to tell site terms from "
            "noise.",
            remedy="Raise {SITE_KM}, give {SITE_FIELD} or {BASINS}, or add earthquakes.",
        )
    model = _model(site, event, residual, known, part(progress, 0, 0.5))
    return terms_of(RepeatingGround(model, progress=part(progress, 0.5, 1)))


def basin_terms(
    memberships: Sequence[np.ndarray],
    site: np.ndarray,
    event: np.ndarray,
    residual: np.ndarray,
    progress: Progress = silent,
    known: Located | None = None,
) -> Terms:
    """Each basin against the ground outside all basins, within the same earthquakes.

    Args:
        memberships: For each basin, the positions of the rows within it.
        site: The number of each row's site, from zero.
        event: The number of each row's earthquake, from zero.
        residual: Each row's residual, in degrees.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
        known: The reports' places and distances, if they are known.
    """
    model = _model(site, event, residual, known, part(progress, 0, 0.5))
    if in_any(memberships, len(residual)).all():
        raise InsufficientDataError.saying(
            "No point lies outside {BASINS}, so there is nothing to compare."
        )
    each = basin_effects(CatalogueTests(model), memberships, None, part(progress, 0.5, 1)).each
    counts = np.array([len(index) for index in memberships])
    events_seen = np.array([len(np.unique(event[index])) for index in memberships])
    term, se = np.array([(own.contrast, own.se) for own in each]).reshape(-1, 2).T
    return Terms(counts, events_seen, term, se, math.sqrt(model.rest.total))
