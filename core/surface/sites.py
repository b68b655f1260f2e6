"""Site terms from the residuals of many earthquakes, and their use as corrections.

The model is residual = event term + site term + noise. Both kinds of term are solved together:
subtracting event means first would shrink the site terms wherever an event has few points.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InsufficientDataError
from ..geodesy import earth_centred
from ..grid import Grid
from ..messages import say
from ..observations import group_means
from ..polygons import Geometry, cells_inside, in_any, largest_first, smallest_holding
from ..progress import Progress, silent


@dataclass(frozen=True)
class Terms:
    """For each site or basin: its points, its events, its term in degrees and the term's error."""

    n: np.ndarray
    n_events: np.ndarray
    term: np.ndarray
    se: np.ndarray
    noise: float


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


def _indicator(codes: np.ndarray) -> Any:
    from scipy.sparse import csr_matrix

    return csr_matrix((np.ones(len(codes)), (np.arange(len(codes)), codes)))


def _numbered_events(event: np.ndarray) -> np.ndarray:
    names, codes = np.unique(event, return_inverse=True)
    if len(names) < 2:
        raise InsufficientDataError(
            say(
                "Site terms need the residuals of several earthquakes, and there is only one.",
                remedy="Set {EVENT_FIELD}; for one earthquake, use {tool[interpolateresiduals]}.",
            )
        )
    return codes


def site_terms(
    site: np.ndarray, event: np.ndarray, residual: np.ndarray, progress: Progress = silent
) -> Terms:
    """Terms relative to the average site, drawn towards zero where a site has few reports."""
    from scipy.linalg import cho_factor, cho_solve
    from scipy.optimize import minimize_scalar
    from scipy.sparse import diags

    event = _numbered_events(event)
    visits = (_indicator(site).T @ _indicator(event)).tocsr()
    counts, events_seen = np.bincount(site), np.diff(visits.indptr)
    freedom = len(residual) - visits.shape[1]
    if (events_seen > 1).sum() < 2 or freedom < 3:
        raise InsufficientDataError(
            say(
                "Too few sites were reported in more than one earthquake to tell site terms from "
                "noise.",
                remedy="Raise {SITE_KM}, give {SITE_FIELD} or {BASINS}, or add earthquakes.",
            )
        )
    by_site, by_event = np.bincount(site, residual), np.bincount(event, residual)
    calls = 0

    def solve(log_ratio: float) -> tuple[float, np.ndarray, np.ndarray, Any, float]:
        nonlocal calls
        calls += 1
        progress(calls / (calls + 6))
        diagonal = counts + math.exp(-log_ratio)  # the ratio is σ² of sites over σ² of noise
        coupling = (visits.T @ diags(1 / diagonal) @ visits).toarray()
        factor = cho_factor(np.diag(np.bincount(event)) - coupling, check_finite=False)
        event_terms = cho_solve(factor, by_event - visits.T @ (by_site / diagonal))
        terms = (by_site - visits @ event_terms) / diagonal
        squares = max(residual @ residual - terms @ by_site - event_terms @ by_event, 1e-12)
        determinants = (np.log(diagonal) + log_ratio).sum() + 2 * np.log(np.diag(factor[0])).sum()
        return (
            freedom * math.log(squares) + determinants,
            terms,
            diagonal,
            factor,
            squares / freedom,
        )

    best = minimize_scalar(
        lambda log: solve(log)[0], bounds=(-5, 10), method="bounded", options={"xatol": 0.05}
    )
    _, terms, diagonal, factor, variance = solve(best.x)
    inverse = cho_solve(factor, np.eye(visits.shape[1]))
    through_events = np.empty(len(terms))
    for start in range(0, len(terms), 1000):
        progress(0.9)
        rows = visits[start : start + 1000]
        through_events[start : start + 1000] = np.ravel(rows.multiply(rows @ inverse).sum(axis=1))
    se = np.sqrt(variance * (1 / diagonal + through_events / diagonal**2))
    return Terms(counts, events_seen, terms, se, math.sqrt(variance))


def basin_terms(
    memberships: Sequence[np.ndarray],
    site: np.ndarray,
    event: np.ndarray,
    residual: np.ndarray,
    progress: Progress = silent,
) -> Terms:
    """Each basin against the ground outside all basins, within the same earthquakes.

    The error is the largest of three: with points, events or sites taken as independent.
    """
    event = _numbered_events(event)
    outside = np.flatnonzero(~in_any(memberships, len(residual)))
    if not len(outside):
        raise InsufficientDataError(
            say("No point lies outside {BASINS}, so there is nothing to compare.")
        )
    results = np.full((len(memberships), 3), np.nan)
    for k, index in enumerate(memberships):
        progress(k / len(memberships))
        rows = np.concatenate([index, outside[np.isin(event[outside], event[index])]])
        if len(index):
            inside = (np.arange(len(rows)) < len(index)).astype(float)
            results[k] = _within_events(inside, residual[rows], event[rows], site[rows])
    counts = np.array([len(index) for index in memberships])
    events_seen = np.array([len(np.unique(event[index])) for index in memberships])
    known = np.isfinite(results[:, 2])
    noise = float(np.median(results[known, 2])) if known.any() else math.nan
    return Terms(counts, events_seen, results[:, 0], results[:, 1], noise)


def _within_events(
    inside: np.ndarray, residual: np.ndarray, event: np.ndarray, site: np.ndarray
) -> tuple[float, float, float]:
    event = np.unique(event, return_inverse=True)[1]
    x, y = (values - group_means(event, values) for values in (inside, residual))
    freedom = len(x) - int(event.max()) - 2
    if x @ x < 1e-9 or freedom < 1:
        return math.nan, math.nan, math.nan
    term = float(x @ y / (x @ x))
    errors = y - term * x
    variances = [errors @ errors / freedom / (x @ x)]
    for cluster in (event, site):
        count = len(np.unique(cluster[inside > 0]))
        sums = np.bincount(cluster, x * errors)
        variances.append(sums @ sums / (x @ x) ** 2 * count / max(count - 1, 1))
    return term, math.sqrt(max(variances)), math.sqrt(errors @ errors / freedom)


@dataclass(frozen=True)
class Corrections:
    """Terms to apply: of valid polygons or, if there are none, of sites within a distance.

    Where polygons overlap, the smallest applies. Elsewhere the term is zero.
    """

    terms: np.ndarray
    polygons: Sequence[Geometry]
    lon: np.ndarray
    lat: np.ndarray
    within_km: float = 1.0

    def at(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        from scipy.spatial import cKDTree

        if not len(self.polygons):
            tree = cKDTree(earth_centred(self.lon, self.lat))
            nearest = tree.query(earth_centred(lon, lat), distance_upper_bound=self.within_km)[1]
            return np.append(self.terms, 0)[nearest]
        return np.append(self.terms, 0.0)[smallest_holding(self.polygons, lon, lat)]

    def on(self, grid: Grid) -> np.ndarray:
        if not len(self.polygons):
            return self.at(grid.lons, grid.lats[:, None])
        terms = np.zeros(grid.shape)
        for k in largest_first(self.polygons):
            terms.flat[cells_inside(self.polygons[k], grid)] = self.terms[k]
        return terms
