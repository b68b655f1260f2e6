"""Fitting scattered places on a page: a frame for the bulk of them, and room for each."""

from __future__ import annotations

from itertools import product

import numpy as np

from .geodesy import unwrap
from .grid import Bounds, bounds_of, size_km

_BESIDE = 0.07  # of the box: a place this near it is taken back in
_ROUNDS = 400


def bulk_bounds(lon: np.ndarray, lat: np.ndarray, spare: float, worth: float = 4.0) -> Bounds:
    """The box around some places, less the outlying share up to ``spare`` that costs it most.

    A share is left out only if that divides the box's size by over exp(``worth`` × the share).

    >>> bulk_bounds(np.append(np.linspace(0, 4, 30), 20), np.append(np.linspace(0, 3, 30), 1), 0.1)
    (0.0, 0.0, 4.0, 3.0)
    """
    lon, count = unwrap(lon), len(lon)
    x, y = np.sort(lon), np.sort(lat)
    cuts = np.unique((spare * count * np.array([0, 0.1, 0.2, 0.35, 0.6, 1])).astype(int))
    best, least = np.ones(count, dtype=bool), np.inf
    east_km, north_km = size_km((0, float(np.median(lat)) - 0.5, 1, float(np.median(lat)) + 0.5))
    west, south = lon >= x[cuts, None], lat >= y[cuts, None]
    east, north = lon <= x[-1 - cuts, None], lat <= y[-1 - cuts, None]
    for w, s, e, n in product(range(len(cuts)), repeat=4):
        km = (x[-1 - cuts[e]] - x[cuts[w]]) * east_km + (y[-1 - cuts[n]] - y[cuts[s]]) * north_km
        if km * np.exp(worth * cuts[[w, s, e, n]].max() / count) < least:
            held = west[w] & south[s] & east[e] & north[n]
            lost = 1 - np.count_nonzero(held) / count
            if lost <= spare and (cost := km * np.exp(worth * lost)) < least:
                best, least = held, cost
    places = np.array([lon, lat])
    low = places[:, best].min(axis=1, keepdims=True)
    high = places[:, best].max(axis=1, keepdims=True)
    near = (np.abs(places - places.clip(low, high)) <= _BESIDE * (high - low)).all(axis=0)
    return bounds_of(lon[near], lat[near])


def spread(xy: np.ndarray, apart: float) -> np.ndarray:
    """Rows of x and y, each moved as little as it takes for none to be nearer than ``apart``."""
    from scipy.spatial import cKDTree

    turn = 2.4 * np.arange(len(xy))  # twins part along a spiral, the same way each time
    moved = xy + 1e-3 * apart * np.column_stack([np.cos(turn), np.sin(turn)])
    for step in range(_ROUNDS):
        first, second = cKDTree(moved).query_pairs(apart, output_type="ndarray").T
        if not len(first) and step > _ROUNDS // 4:
            break
        between = moved[second] - moved[first]
        gap = np.linalg.norm(between, axis=1, keepdims=True) + 1e-12
        push = 0.4 * (1.03 * apart - gap) * between / gap
        np.add.at(moved, first, -push)
        np.add.at(moved, second, push)
        moved += (xy - moved) * 0.1 * max(1 - 4 * step / _ROUNDS, 0)
    return moved
