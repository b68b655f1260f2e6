"""A place's history: what it reported of each earthquake, or else what the map gives there."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import tuned
from ..base.values import fold
from ..felt.observations import decimal_year
from ..felt.truncation import quantiles_above
from ..geometry.geodesy import earth_centred
from ..geometry.towns import proper_name
from .field import ShakingField


class Place(NamedTuple):
    name: str
    lon: float
    lat: float


class Entry(NamedTuple):
    """One earthquake at the place of a ``number``. The interval is of 90 %."""

    number: int
    place: str
    event_id: str
    date: str
    dist_km: float
    intensity: float
    i_low: float
    i_high: float
    documented: bool
    residual: float = math.nan

    @property
    def year(self) -> float:
        return decimal_year(self.date)


def own_reports(
    places: Sequence[Place], lon: np.ndarray, lat: np.ndarray, names: Sequence[str]
) -> list[list[int]]:
    """For each place, the reports that are its own, the nearest first.

    One very near is, whatever its name; one a little farther, unless it has another name; and one
    of the same name, from farther still.
    """
    from scipy.spatial import cKDTree

    xyz, found = earth_centred(lon, lat), []
    tree = cKDTree(xyz)
    for place in places:
        centre = earth_centred(place.lon, place.lat)
        near = np.array(tree.query_ball_point(centre, tuned.NAMESAKE_KM), dtype=int)
        limits = {fold(place.name): tuned.NAMESAKE_KM, "": tuned.SAME_TOWN_KM}
        apart = sorted(zip(np.linalg.norm(xyz[near] - centre, axis=1), near.tolist()))
        found.append(
            [k for km, k in apart if km <= limits.get(fold(proper_name(names[k])), tuned.AT_KM)]
        )
    return found


def history_at(
    field: ShakingField, lon: np.ndarray, lat: np.ndarray, limit: np.ndarray | None = None
) -> np.ndarray:
    """A row for each place: the intensity, and the ends of a report's 90 % interval.

    ``limit`` is that of ``Limits`` where a place reported only "felt" or the like, and else NaN.

    Args:
        field: One earthquake's ``ShakingField``.
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        limit: What each place reported, if it was only a limit.
    """
    rows = []
    bounds = np.full(len(lon), np.nan) if limit is None else limit
    for mean, sd, bound in zip(*field.at(lon, lat), bounds):
        side, least = (-1, bound) if bound < 0 else (1, np.nan_to_num(bound, nan=-99))
        middle, *ends = side * quantiles_above(side * mean, sd, least)
        rows.append([middle, *sorted(ends)])
    return np.reshape(rows, (-1, 3)).clip(1, 12)
