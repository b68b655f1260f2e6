"""Choosing the free constants of `locate`: those that give the true epicentres most probability."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy.optimize import minimize
from scipy.special import logsumexp

from macroseis.core.geodesy import km_per_degree
from macroseis.core.location.locate import SEARCH_KM
from macroseis.core.location.posterior import Constants, Posterior

from .cases import DEPTH_KM, Case

SHARED = (0.35, 0.7, 1.4)
# One fixed grid for every trial of the constants: fine at the barycentre, coarse far away.
_AXIS_KM = SEARCH_KM * np.sinh(np.linspace(-4, 4, 55)) / np.sinh(4)
_AREAS = np.outer(np.gradient(_AXIS_KM), np.gradient(_AXIS_KM)).ravel()


def _terms(case: Case, shared: float) -> np.ndarray:
    """The posterior's three terms at each node, and last at the true epicentre."""
    posterior = Posterior(case.points, case.law, DEPTH_KM, Constants(shared))
    (lon, lat), (east, north) = posterior.origin, km_per_degree(posterior.origin[1])
    nodes = posterior.terms(lon + _AXIS_KM / east, lat + _AXIS_KM / north)
    truth = posterior.terms(np.array([case.lon]), np.array([case.lat]))
    return np.hstack([nodes.reshape(3, -1), truth.reshape(3, 1)])


def _best_prior(terms: np.ndarray, weights: np.ndarray) -> tuple[float, float, float]:
    def loss(prior: np.ndarray) -> float:
        log_density = np.einsum("j,ijk->ik", np.r_[1, prior], terms)
        total = logsumexp(log_density[:, :-1], b=_AREAS, axis=1)
        return float(np.average(total - log_density[:, -1], weights=weights))

    best = minimize(loss, [5.0, 2.0], options={"gtol": 1e-3})
    return best.fun, *best.x.round(1).tolist()


def choose(families: Mapping[str, list[Case]], *countries: set[str]) -> list[Constants]:
    """The best constants for each set of countries. Each family of cases weighs the same."""
    cases = [case for family in families.values() for case in family]
    weights = np.concatenate([np.full(len(f), 1 / len(f)) for f in families.values()])
    terms = {shared: np.array([_terms(case, shared) for case in cases]) for shared in SHARED}
    chosen = []
    for wanted in countries:
        used = np.array([case.country in wanted for case in cases])
        trials = {shared: _best_prior(terms[shared][used], weights[used]) for shared in SHARED}
        shared = min(trials, key=trials.__getitem__)
        chosen.append(Constants(shared, *trials[shared][1:]))
    return chosen
