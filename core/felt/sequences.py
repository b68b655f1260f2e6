"""Earthquakes that follow one another share paths and damage, so they count as one witness."""

from __future__ import annotations

import re

import numpy as np

from .. import tuned
from ..geometry.geodesy import earth_centred
from .observations import Events, decimal_year

SEQUENCE_FIELDS = ("sequence", "sequence_id")
_DATED = re.compile(r"(?<!\d)([12]\d{3})-?(0\d|1[012])-?([0-3]\d)(?!\d)")


def date_in(key: str) -> str:
    """The date that many catalogues put in an id; empty if there is none.

    >>> date_in("17551101_0930_000"), date_in("ci3144585")
    ('1755-11-01', '')
    """
    found = _DATED.search(key)
    return "-".join(found.groups()) if found else ""


def by_time(lon: np.ndarray, lat: np.ndarray, year: np.ndarray) -> np.ndarray:
    """Number the sequences: each earthquake takes in those of the next half year within 100 km.

    One with no date stands alone.

    >>> by_time(np.zeros(4), np.array([0, 0.2, 5, 0]), np.array([1900, 1900.1, 1900.1, 1950]))
    array([0, 0, 2, 3])
    """
    xyz, order = earth_centred(lon, lat), np.argsort(year, kind="stable")
    found, times = np.arange(len(year)), year[order]
    for position, k in enumerate(order):
        if found[k] == k and np.isfinite(year[k]):
            later = order[position + 1 : np.searchsorted(times, year[k] + tuned.SEQUENCE_YEARS)]
            near = np.linalg.norm(xyz[later] - xyz[k], axis=1) < tuned.SEQUENCE_KM
            found[later[near & (found[later] == later)]] = k
    return found


def sequences_of(events: Events) -> np.ndarray:
    """A label for each earthquake: its catalogue's own or, failing that, its first shock's id."""
    dates = zip(events.dates or [""] * len(events), events.ids)
    years = np.array([decimal_year(date or date_in(key)) for date, key in dates])
    first = by_time(events.lon, events.lat, years)
    given = events.sequences or [""] * len(events)
    return np.array([own or events.ids[k] for own, k in zip(given, first)], dtype=object)
