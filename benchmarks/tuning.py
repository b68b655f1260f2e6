"""Choosing the free constants of `locate`: those that give the true epicentres most probability."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from macroseis.core.felt.coverage import barycentre
from macroseis.core.geometry.geodesy import east_north, km_per_degree
from macroseis.core.geometry.rupture_size import length_km
from macroseis.core.laws.domain import kind_of_data
from macroseis.core.location.locate import spread_km
from macroseis.core.location.posterior import Constants, Posterior
from macroseis.core.location.prior import TERMS
from macroseis.core.location.screening import steadied
from macroseis.core.model.law_choice import for_points

from .catalogues import Quake
from .regional import laws_without

COAST = "one-sided"
# A 95 % region reaches 4.4 blurs, and an epicentre lies no more than a rupture's length away.
_BLUR_LIMITS = (0.0, 3.0), (-5.0, float(np.log(0.23)))
_SPREADS, _LEAST_COVER = (0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0), 0.9
_SHARES = (0.02, 0.15, 0.7)
_RIDGE = 0.001  # the prior's terms are much alike, and without it their weights swing
# One fixed grid for every trial of the constants: fine at the barycentre, coarse far away.
_AXIS_KM = 500 * np.sinh(np.linspace(-5, 5, 51)) / np.sinh(5)
_LOG_AREAS = np.log(np.outer(np.gradient(_AXIS_KM), np.gradient(_AXIS_KM))).ravel().astype("f4")


class Trial(NamedTuple):
    """The posterior's terms for each of the shares, and each node's km² from the epicentre."""

    family: str
    kind: str
    terms: np.ndarray
    km2: np.ndarray
    length_km: float


def prepare(quake: Quake, family: str) -> Trial:
    points, kind = quake.points, kind_of_data(quake.points.intensity)
    law = for_points(points, *barycentre(steadied(points)[0]), laws=laws_without(quake)).law
    each = [Posterior(points, law, 10.0, Constants(share)) for share in _SHARES]
    posterior = each[0]
    (lon, lat), (east, north) = posterior.origin, km_per_degree(posterior.origin[1])
    lons, lats = lon + _AXIS_KM / east, lat + _AXIS_KM / north
    terms = np.array([own.all_terms(lons, lats).reshape(1 + len(TERMS), -1) for own in each])
    km2 = np.hypot(*east_north((quake.lon, quake.lat), lons, lats[:, None])).ravel() ** 2
    terms -= terms.max(axis=2, keepdims=True)
    return Trial(
        family, kind, terms.astype("f4"), km2.astype("f4"), float(length_km(posterior.size))
    )


def _holds(mass: np.ndarray, km2: np.ndarray, scale2: float, nodes: np.ndarray) -> bool:
    """Whether the true epicentre is in the 95 % region of the blurred probability."""
    order = np.argsort(mass)  # nodes at even steps of the probability stand for all of it
    steps = np.searchsorted(np.cumsum(mass[order]), (np.arange(100) + 0.5) / 100)
    drawn, count = np.unique(order[steps], return_counts=True)
    apart2, share = cdist(nodes[drawn], nodes, "sqeuclidean"), count / 100
    density = share @ (scale2 / np.pi / (scale2 + apart2) ** 2)
    there = share @ (scale2 / np.pi / (scale2 + km2[drawn]) ** 2)
    held = density * np.exp(_LOG_AREAS)
    return bool(held[density > there].sum() < 0.95 * max(held.sum(), 1))


def _mass(weights: np.ndarray, terms: np.ndarray) -> np.ndarray:
    log = weights.astype("f4") @ terms + _LOG_AREAS
    mass = np.exp(np.maximum(log - log.max(axis=1, keepdims=True), -60))
    return mass / mass.sum(axis=1, keepdims=True)


def _fit(terms: np.ndarray, km2: np.ndarray, length2: np.ndarray, weight: np.ndarray) -> Any:
    """The terms' weights, followed by the logs of the two blurs."""

    def loss(guess: np.ndarray) -> tuple[float, np.ndarray]:
        own, parts = (
            guess[:-2],
            (np.exp(2 * guess[-2]) + 0 * length2, np.exp(2 * guess[-1]) * length2),
        )
        scale2 = (parts[0] + parts[1])[:, None].astype("f4")
        before, kernel = _mass(own, terms), scale2 / (scale2 + km2)
        after = before * kernel**2 / scale2
        total = after.sum(axis=1)
        after /= total[:, None]
        by_scale = (after * (2 * kernel - 1)).sum(axis=1) / scale2[:, 0]
        by_terms = weight @ (terms @ (before - after)[:, :, None])[:, :, 0] + 2 * _RIDGE * own
        slopes = [*by_terms, *(2 * weight @ (by_scale * part) for part in parts)]
        return float(_RIDGE * own @ own - weight @ np.log(total)), np.array(slopes)

    start = [1, 3, *np.zeros(len(TERMS) - 1), 1.4, -1]
    return minimize(loss, start, jac=True, method="L-BFGS-B", options={"ftol": 1e-7})


def choose(trials: Sequence[Trial]) -> Constants:
    """A family weighs as the root of its number; the one-sided, which are made up, half that."""
    sizes = Counter(trial.family for trial in trials)
    weight = np.array([sizes[t.family] ** -0.5 / (1 + (t.family == COAST)) for t in trials])
    weight /= weight.sum()
    terms, km2 = np.stack([t.terms for t in trials], 1), np.array([t.km2 for t in trials])
    length2 = np.array([t.length_km for t in trials]) ** 2
    fits = [_fit(own, km2, length2, weight) for own in terms]
    share = int(np.argmin([fit.fun for fit in fits]))
    best = fits[share].x
    # With the weights settled, the blur is chosen again, now with the probability's own spread.
    mass = _mass(best[:-2], terms[share])
    nodes = np.reshape(np.meshgrid(_AXIS_KM, _AXIS_KM), (2, -1)).T
    spread2 = (
        np.array([spread_km(own, np.hypot(*(nodes - nodes[own.argmax()]).T)) for own in mass]) ** 2
    )

    def blurred(logs: np.ndarray, spread: float) -> float:
        scale2 = (np.exp(2 * logs) @ [1 + 0 * length2, length2] + spread**2 * spread2)[:, None]
        return -float(weight @ np.log((mass * scale2 / (scale2 + km2) ** 2).sum(axis=1)))

    # The likeliest blur need not keep the promise of 95 %, or near it in each family.
    families = np.array([trial.family for trial in trials])
    for spread in _SPREADS:
        blur = np.append(
            np.exp(minimize(blurred, best[-2:], (spread,), bounds=_BLUR_LIMITS, tol=1e-4).x), spread
        )
        scale2 = blur**2 @ [1 + 0 * length2, length2, spread2]
        held = np.array([_holds(*own, nodes) for own in zip(mass, km2, scale2)])
        least = min(held[families == name].mean() for name in sizes)
        if weight @ held >= 0.95 and least >= _LEAST_COVER:
            break
    names = "trust", *TERMS, "blur_km", "blur_length", "blur_spread"
    values = np.append(best[:-2], blur).round(2).tolist()
    return Constants(_SHARES[share], **dict(zip(names, values)))
