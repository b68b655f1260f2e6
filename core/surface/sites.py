"""Site terms, which are a view of the catalogue's model, and their use as corrections."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..base.errors import InsufficientDataError
from ..base.messages import say
from ..base.progress import Progress, part, silent
from ..catalogue.bases import indicator
from ..catalogue.ground import Ground
from ..catalogue.model import CatalogueTests, Model, Records
from ..felt.noise import relative
from ..geometry.geodesy import earth_centred
from ..geometry.grid import Grid
from ..geometry.polygons import Geometry, cells_inside, in_any, largest_first, smallest_holding
from .basins import basin_effects
from .trend import Trend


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


def group_sites(lon: np.ndarray, lat: np.ndarray, within_km: float) -> np.ndarray:
    """Number the sites: the most reported place takes every other within reach, and so on."""
    from scipy.spatial import cKDTree

    places, place, reports = np.unique(
        earth_centred(lon, lat), axis=0, return_inverse=True, return_counts=True
    )
    near = cKDTree(places).query_ball_point(places, within_km)
    site = np.full(len(places), -1)
    for k in np.argsort(-reports, kind="stable"):
        if site[k] < 0:
            site[[other for other in near[k] if site[other] < 0]] = k
    return np.unique(site, return_inverse=True)[1][place.ravel()]


def _model(
    site: np.ndarray,
    event: np.ndarray,
    residual: np.ndarray,
    known: Located | None,
    progress: Progress,
) -> Model:
    names, codes = np.unique(event, return_inverse=True)
    if len(names) < 2:
        raise InsufficientDataError(
            say(
                "Site terms need the residuals of several earthquakes, and there is only one.",
                remedy="Set {EVENT_FIELD}; for one earthquake, use {tool[interpolateresiduals]}.",
            )
        )
    lon, lat, trend, variance = known or (None, None, None, None)
    noise = relative(variance, len(site))
    return Model(Records(residual, codes, site, noise, lon, lat, trend), progress=progress)


def events_at(site: np.ndarray, event: np.ndarray) -> np.ndarray:
    """How many earthquakes each site has reported."""
    codes = np.unique(event, return_inverse=True)[1]
    return np.diff((indicator(site).T @ indicator(codes)).tocsr().indptr)


def terms_of(ground: Ground) -> Terms:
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
    """Terms relative to the average site, drawn towards zero where a site has few reports."""
    seen, events = events_at(site, event), len(np.unique(event))
    if events > 1 and ((seen > 1).sum() < 2 or len(residual) - events < 3):
        raise InsufficientDataError(
            say(
                "Too few sites were reported in more than one earthquake to tell site terms from "
                "noise.",
                remedy="Raise {SITE_KM}, give {SITE_FIELD} or {BASINS}, or add earthquakes.",
            )
        )
    model = _model(site, event, residual, known, part(progress, 0, 0.5))
    return terms_of(Ground(model, progress=part(progress, 0.5, 1)))


def basin_terms(
    memberships: Sequence[np.ndarray],
    site: np.ndarray,
    event: np.ndarray,
    residual: np.ndarray,
    progress: Progress = silent,
    known: Located | None = None,
) -> Terms:
    """Each basin against the ground outside all basins, within the same earthquakes."""
    model = _model(site, event, residual, known, part(progress, 0, 0.5))
    if in_any(memberships, len(residual)).all():
        raise InsufficientDataError(
            say("No point lies outside {BASINS}, so there is nothing to compare.")
        )
    each = basin_effects(CatalogueTests(model), memberships, None, part(progress, 0.5, 1)).each
    counts = np.array([len(index) for index in memberships])
    events_seen = np.array([len(np.unique(event[index])) for index in memberships])
    term, se = np.array([(own.contrast, own.se) for own in each]).reshape(-1, 2).T
    return Terms(counts, events_seen, term, se, math.sqrt(model.rest.total))


@dataclass(frozen=True)
class Corrections:
    """Terms to apply: of valid polygons or, if there are none, of sites within a distance.

    Where polygons overlap, the smallest applies. Elsewhere the term is that of the ``ground``, a
    map that gives NaN where it is blank, or else zero.
    """

    terms: np.ndarray
    polygons: Sequence[Geometry]
    lon: np.ndarray
    lat: np.ndarray
    within_km: float = 1.0
    ground: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None

    def at(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        from scipy.spatial import cKDTree

        lon, lat = np.broadcast_arrays(lon, lat)
        terms = np.full(lon.shape, np.nan)
        if len(self.polygons):
            terms = np.append(self.terms, np.nan)[smallest_holding(self.polygons, lon, lat)]
        elif len(self.terms):
            tree = cKDTree(earth_centred(self.lon, self.lat))
            nearest = tree.query(earth_centred(lon, lat), distance_upper_bound=self.within_km)[1]
            terms = np.append(self.terms, np.nan)[nearest]
        return self._filled(terms, lon, lat)

    def _filled(self, terms: np.ndarray, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        if self.ground:
            unknown = np.isnan(terms)
            terms[unknown] = self.ground(lon[unknown], lat[unknown])
        return np.nan_to_num(terms)

    def on(self, grid: Grid) -> np.ndarray:
        if not len(self.polygons):
            return self.at(grid.lons, grid.lats[:, None])
        terms = np.full(grid.shape, np.nan)
        for k in largest_first(self.polygons):
            terms.flat[cells_inside(self.polygons[k], grid)] = self.terms[k]
        return self._filled(terms, *np.meshgrid(grid.lons, grid.lats))
