"""Intensity observations and the earthquakes they belong to, as arrays."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..base.errors import InputError
from ..geometry.geodesy import distance_km
from ..geometry.rupture import Rupture

DEFAULT_DEPTH_KM = 10.0
DEGREES = np.arange(2, 13)
RADIUS_FIELDS = tuple(f"r_{degree}" for degree in DEGREES)
"""A table of radii has one column for each of ``DEGREES``, in km, with NaN for none."""
"""Of the isoseismals whose radii a table may hold."""


def _as_columns(instance: object, names: tuple[str, ...]) -> None:
    """Make the named fields of a frozen dataclass finite float arrays of one length."""
    arrays = [np.atleast_1d(np.asarray(getattr(instance, name), dtype=float)) for name in names]
    for name, array in zip(names, arrays):
        if array.shape != arrays[0].shape or not np.isfinite(array).all():
            raise InputError.saying(
                "'{name}' must hold one finite number for each point.", name=name
            )
        object.__setattr__(instance, name, array)


@dataclass(frozen=True)
class Observations:
    """Sites in WGS84 degrees, and the intensity at each.

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        intensity: The degree of each report.
        variance: Each report's noise, in degrees². By default all are alike.
    """

    lon: np.ndarray
    lat: np.ndarray
    intensity: np.ndarray
    variance: np.ndarray | None = None

    def __post_init__(self) -> None:
        _as_columns(self, ("lon", "lat", "intensity", *["variance"] * (self.variance is not None)))

    def __len__(self) -> int:
        return len(self.lon)

    def take(self, index: np.ndarray) -> Observations:
        variance = None if self.variance is None else self.variance[index]
        return Observations(self.lon[index], self.lat[index], self.intensity[index], variance)


@dataclass(frozen=True)
class Limits:
    """Reports that only bound the shaking: it was at least ``limit``, or at most −``limit``.

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        limit: The least degree at each; or, if negative, minus the greatest.
    """

    lon: np.ndarray = field(default_factory=lambda: np.empty(0))
    lat: np.ndarray = field(default_factory=lambda: np.empty(0))
    limit: np.ndarray = field(default_factory=lambda: np.empty(0))

    def __post_init__(self) -> None:
        _as_columns(self, ("lon", "lat", "limit"))

    def __len__(self) -> int:
        return len(self.lon)


def decimal_year(date: str) -> float:
    """Of a date such as 1755, 1755-11 or 1755-11-01; NaN for anything else.

    >>> round(decimal_year("1755-11-01"), 2), decimal_year("")
    (1755.83, nan)
    """
    found = re.match(r"(-?\d{1,4})(?:-(\d\d)(?:-(\d\d))?)?(?![\d/.])", date)
    if found is None:
        return math.nan
    year, month, day = (int(part or 1) for part in found.groups())
    return year + (month - 1) / 12 + (day - 1) / 365


def event_title(name: str, date: str, key: str) -> str:
    """An earthquake by its name and date; failing both, by its id.

    >>> event_title("Lisbon - offshore", "1755-11-01T09:30", "17551101_0930_000")
    'Lisbon, 1755-11-01'
    """
    name = name.partition(" - ")[0]  # what follows that is a note
    return ", ".join(filter(None, (name, date[:10]))) or key


@dataclass(frozen=True)
class Events:
    """Epicentres, each with a size (a magnitude or, if ``takes_i0``, I0) and a depth.

    Args:
        ids: Each earthquake's id.
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        size: Its magnitude or I0.
        depth_km: Its depth.
        takes_i0: Whether the sizes are I0.
        laws: The id of the law that each size was found with.
        names: Each one's name.
        dates: Its date, as 1755-11-01 or the start of that.
        sized: Whether every size must be a number.
        ruptures: Its rupture, or None.
        sequences: The label of its sequence.
    """

    ids: tuple[str, ...]
    lon: np.ndarray
    lat: np.ndarray
    size: np.ndarray
    depth_km: np.ndarray
    takes_i0: bool = False
    laws: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    dates: tuple[str, ...] = ()
    sized: bool = True
    ruptures: tuple[Rupture | None, ...] = ()
    sequences: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        _as_columns(self, ("lon", "lat", "depth_km", *["size"] * self.sized))

    def one(self, position: int) -> Events:
        columns = {
            k: v[position : position + 1] for k, v in vars(self).items() if not isinstance(v, bool)
        }
        return replace(self, **columns)

    def titles(self) -> dict[str, str]:
        """What to call each earthquake, by its id. Where two would be alike, the id is added."""
        blank = [""] * len(self)
        own = list(map(event_title, self.names or blank, self.dates or blank, self.ids))
        uses = Counter(own)
        return {key: f"{t} ({key})" if uses[t] > 1 else t for key, t in zip(self.ids, own)}

    def year(self, position: int) -> float:
        """As a decimal year, to about a day; NaN where there is no date."""
        return decimal_year(self.dates[position]) if self.dates else math.nan

    def rupture(self, position: int) -> Rupture | None:
        return self.ruptures[position] if self.ruptures else None

    def __len__(self) -> int:
        return len(self.ids)


@dataclass(frozen=True)
class Paths:
    """One row for each observation: what a law needs, and what was seen.

    The distances to a rupture are NaN where none is known.

    Args:
        event: The number of each row's earthquake, from zero.
        size: That earthquake's magnitude or I0.
        depth_km: Its depth.
        distance_km: From its epicentre.
        intensity: The degree of each report.
        variance: Each report's noise, in degrees². By default all are alike.
        rjb_km: From its rupture's surface projection.
        rrup_km: From the rupture itself.
    """

    event: np.ndarray
    size: np.ndarray
    depth_km: np.ndarray
    distance_km: np.ndarray
    intensity: np.ndarray
    variance: np.ndarray | None = None
    rjb_km: np.ndarray | None = None
    rrup_km: np.ndarray | None = None

    @classmethod
    def between(cls, points: Observations, events: Events, event: ArrayLike = 0) -> Paths:
        """Join each point to the earthquake whose position in ``events`` is ``event``."""
        index = np.broadcast_to(np.asarray(event, dtype=int), points.lon.shape)
        distance = distance_km(events.lon[index], events.lat[index], points.lon, points.lat)
        source = index, events.size[index], events.depth_km[index]
        if not any(events.ruptures):
            return cls(*source, distance, points.intensity, points.variance)
        finite = np.full((2, len(points)), np.nan)
        for k, rows in groups(index):
            if rupture := events.rupture(k):
                finite[:, rows] = rupture.distances(points.lon[rows], points.lat[rows])
        return cls(*source, distance, points.intensity, points.variance, finite[0], finite[1])

    def __len__(self) -> int:
        return len(self.event)

    def take(self, index: np.ndarray) -> Paths:
        columns = {name: values for name, values in vars(self).items() if values is not None}
        return Paths(**{name: values[index] for name, values in columns.items()})


def groups(labels: ArrayLike) -> Iterator[tuple[Any, np.ndarray]]:
    """Each distinct label, in sorted order, with the positions that hold it."""
    names, codes, counts = np.unique(np.asarray(labels), return_inverse=True, return_counts=True)
    return zip(names.tolist(), np.split(np.argsort(codes, kind="stable"), np.cumsum(counts)[:-1]))


def group_means(codes: np.ndarray, values: np.ndarray) -> np.ndarray:
    """For each row, the mean of the rows that share its integer code."""
    return (np.bincount(codes, values) / np.maximum(np.bincount(codes), 1))[codes]


def median_distances(
    intensity: np.ndarray, distance: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each degree, its median distance and its count. Decimals go to the nearest degree."""
    classes = np.where(intensity % 0.5 == 0, intensity, np.round(intensity))
    degrees, counts = np.unique(classes, return_counts=True)
    return degrees, np.array([np.median(distance[classes == d]) for d in degrees]), counts
