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
        # With no company, nothing says that the only place of a name is the wrong one.
        unlisted = tuned.UNLISTED * company / (company + 1)
        found = odds / (np.bincount(name, odds)[name] + unlisted)
    return found
