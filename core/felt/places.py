"""Reports at one place, or metres apart, are one site: they say nothing of the ground between."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..geometry.geodesy import earth_centred
from .observations import groups

SAME_PLACE_KM = 0.02


@dataclass(frozen=True)
class Places:
    """One row for each site and earthquake. ``row`` is that of each report, ``first`` the reverse.

    ``variance`` is the least among a row's reports, since repeats may be mere copies.
    """

    lon: np.ndarray
    lat: np.ndarray
    site: np.ndarray
    row: np.ndarray
    first: np.ndarray
    variance: np.ndarray
    share: np.ndarray

    def __len__(self) -> int:
        return len(self.site)

    def mean(self, values: np.ndarray) -> np.ndarray:
        """Each row's weighted mean of its reports' values."""
        return np.bincount(self.row, self.share * values)


def _sites(xyz: np.ndarray) -> np.ndarray:
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components
    from scipy.spatial import cKDTree

    # In a survey of a few streets, metres do matter.
    within = min(SAME_PLACE_KM, float(np.linalg.norm(np.ptp(xyz, axis=0))) / 1000) + 1e-6
    # One report stands for each small cube, or a thousand at one place would make a million pairs.
    cubes = np.floor((xyz - xyz.min(axis=0)) / (within / 4))
    order = np.lexsort(cubes.T)
    fresh = np.append(True, np.diff(cubes[order], axis=0).any(axis=1))
    cube = np.empty(len(xyz), dtype=int)
    cube[order] = np.cumsum(fresh) - 1
    pairs = cKDTree(xyz[order[fresh]]).query_pairs(within, output_type="ndarray")
    links = coo_matrix((np.ones(len(pairs)), pairs.T), (int(fresh.sum()),) * 2)
    return connected_components(links, directed=False)[1][cube].astype(np.int64)


def gather(
    lon: np.ndarray,
    lat: np.ndarray,
    event: np.ndarray | None = None,
    variance: np.ndarray | None = None,
) -> Places:
    """Merge each earthquake's reports at a site, keeping the order in which they first come.

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        event: The number of each row's earthquake, from zero.
        variance: Each report's noise, in degrees². By default all are alike.
    """
    _, leader, site = np.unique(
        _sites(earth_centred(lon, lat)), return_index=True, return_inverse=True
    )
    label = site if event is None else site * (int(event.max()) + 1) + event
    _, first, row = np.unique(label, return_index=True, return_inverse=True)
    row, first = np.argsort(np.argsort(first))[row], np.sort(first)
    weight = np.ones(len(lon)) if variance is None else 1 / variance
    best, rising = np.zeros(len(first)), np.argsort(weight, kind="stable")
    best[row[rising]] = weight[rising]
    share, at = weight / np.bincount(row, weight)[row], leader[site[first]]
    return Places(lon[at], lat[at], site[first], row, first, 1 / best, share)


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


def events_at(site: np.ndarray, event: np.ndarray) -> np.ndarray:
    """How many earthquakes each site has reported."""
    codes = np.unique(event, return_inverse=True)[1]
    return np.bincount(np.unique(site * (codes.max() + 1) + codes) // (codes.max() + 1))


def towns(places: Places, event: np.ndarray) -> np.ndarray:
    """Number the towns of some rows. A town's coordinates may differ between earthquakes.

    Two sites are one town if no earthquake has both, and they are nearer than the distinct places
    of one earthquake usually ever are. The most reported takes in its neighbours first.
    """
    from scipy.spatial import cKDTree

    xyz, site = earth_centred(places.lon, places.lat), places.site
    apart = np.column_stack([xyz, 1e5 * event])
    gaps = cKDTree(apart).query(apart, 2)[0][:, 1]
    km = (
        min(float(np.quantile(gaps[gaps > 0], tuned.TOWN_SHARE, method="lower")), tuned.TOWN_KM)
        if gaps.any()
        else 0
    )
    first = np.unique(site, return_index=True)[1]
    near = cKDTree(xyz[first]).query_ball_point(xyz[first], 0.9 * km)
    felt = [set(event[rows].tolist()) for _, rows in groups(site)]
    town = np.full(len(first), -1)
    for k in np.argsort(-np.bincount(site), kind="stable"):
        if town[k] < 0:
            town[k] = k
            away = np.linalg.norm(xyz[first[near[k]]] - xyz[first[k]], axis=1)
            for other in np.take(near[k], away.argsort()):
                if town[other] < 0 and felt[k].isdisjoint(felt[other]):
                    town[other] = k
                    felt[k] |= felt[other]
    return np.unique(town, return_inverse=True)[1][site]
