"""Which of the places of one name a report means, by where the earthquake was felt."""

from __future__ import annotations

import numpy as np

from .. import tuned

_MOST_NEIGHBOURS = 160


def _thinned(places: np.ndarray) -> np.ndarray:
    return places[:: len(places) // _MOST_NEIGHBOURS + 1]


def _kernel(xyz: np.ndarray, others: np.ndarray) -> np.ndarray:
    """Per km², with long tails; a column for each other place."""
    km2 = ((xyz**2).sum(1)[:, None] + (others**2).sum(1) - 2 * xyz @ others.T).astype(np.float32)
    terms = (share * km**2 / np.pi / np.square(km**2 + km2) for km, share in tuned.FELT_SCALES)
    return sum(terms, np.zeros_like(km2))


def probabilities(
    xyz: np.ndarray,
    name: np.ndarray,
    weight: np.ndarray,
    known: np.ndarray,
    settled: np.ndarray | None = None,
) -> np.ndarray:
    """Of each candidate for some names of one earthquake. What is lacking to one is "none of them".

    ``weight`` is how likely each is to be named at all. ``known`` are the positions that are sure,
    such as the epicentre; ``settled`` are the places of a whole catalogue.
    """
    found, known = weight / np.bincount(name, weight)[name], _thinned(known)
    wider = np.full(len(name), tuned.ANYWHERE)
    if settled is not None and len(settled) and name[-1] < _MOST_NEIGHBOURS / 4:
        wider += _kernel(xyz, _thinned(settled)).mean(axis=1)
    voters = np.arange(len(name)) if len(name) < _MOST_NEIGHBOURS else np.flatnonzero(found > 0.2)
    voters = _thinned(voters)
    is_other = name[:, None] != name[voters]
    kernel, of_known = _kernel(xyz, xyz[voters]) * is_other, _kernel(xyz, known).sum(axis=1)
    for _ in range(3):
        votes = found[voters].astype(np.float32)
        density = kernel @ votes + of_known + tuned.WIDER_SHARE * wider
        own = np.bincount(name[voters], found[voters], name[-1] + 1)
        company = own.sum() - own[name] + len(known)
        odds = weight * density / (company + tuned.WIDER_SHARE)
        # A name that many listed places of the region share is that of many unlisted hamlets too.
        middle = np.median(np.vstack([xyz[found >= min(found.max(), 0.5)], known]), axis=0)
        is_in_reach = np.linalg.norm(xyz - middle, axis=1) < tuned.FARTHEST_FELT_KM
        commonness = np.bincount(name, is_in_reach).clip(1)[name] ** tuned.NAMESAKES_POWER
        # With no company, nothing says that the only place of a name is the wrong one.
        unlisted = tuned.UNLISTED * commonness * company / (company + 1)
        found = odds / (np.bincount(name, odds)[name] + unlisted)
    return found


def real_rivals(
    xyz: np.ndarray, name: np.ndarray, is_exact: np.ndarray, chances: np.ndarray, known: np.ndarray
) -> np.ndarray:
    """Which candidates are worth a doubt.

    Not one that is beyond any earthquake's reach of the likely places, while another is within it.
    Nor one that only has the name among its others, while a place of that very name is near them.
    """
    likely = _thinned(np.flatnonzero(chances > 0.5))
    company = np.vstack([xyz[likely], _thinned(known)])
    if len(company) < 3 and not len(known):
        return np.ones(len(name), dtype=bool)
    km = np.linalg.norm(xyz[:, None] - company, axis=-1)
    km[:, : len(likely)][name[:, None] == name[likely]] = np.inf
    km.sort(axis=1)
    has_exact = np.bincount(name, is_exact & (km[:, 0] < 2 * tuned.FELT_SCALES[-1][0])) > 0
    is_in_reach = km[:, len(company) // 4] < tuned.FARTHEST_FELT_KM
    has_any = np.bincount(name, is_in_reach) > 0
    return (is_in_reach | ~has_any[name]) & (is_exact | ~has_exact[name])
