"""Whether agreement with a catalogue's origins is any check on ours."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..base.messages import joined, say
from ..felt.observations import Events
from ..laws.law import Law

INSTRUMENTS_FROM = 1960
"""Before about this year, catalogues took their epicentres from intensities."""
_ALIKE = (0.06, 0.06, 0.11)  # longitude, latitude and size, as rounded in tables


def origins_record(lon: np.ndarray, lat: np.ndarray, size: np.ndarray) -> list[list[float]]:
    """What a fitted law keeps of its earthquakes, since ids differ from catalogue to catalogue."""
    return np.column_stack([lon, lat, size]).round(2).tolist()


def _was_fitted_to(law: Law, origin: Sequence[float]) -> bool:
    try:
        known = np.array(law.fit.get("origins", ()), dtype=float).reshape(-1, 3)
    except (TypeError, ValueError):  # a law file may hold anything there
        return False
    return bool((np.abs(known - origin) < _ALIKE).all(axis=1).any())


def independence_warnings(events: Events, compared: Sequence[tuple[int, Law]]) -> list[str]:
    """``compared`` holds the position of each located earthquake among the events, and its law."""
    dated = (events.year(k) for k, _ in compared)
    years = [year for year in dated if not math.isnan(year)]
    found: list[str] = []
    if years and np.median(years) < INSTRUMENTS_FROM:
        found.append(
            say(
                "Origins this old came from intensities, so agreement with them is no check.",
                kind="no_check",
            )
        )
    elif len(compared) > 1 and not years:
        found.append(
            say(
                "If the given origins came from intensities, agreement with them is no check.",
                kind="no_check",
            )
        )
    origins = np.column_stack([events.lon, events.lat, events.size])
    same = sum(_was_fitted_to(law, origins[k]) for k, law in compared)
    if same and len(compared) == 1:
        found.append(
            say(
                "The law was fitted to this same earthquake, among others.", kind="same_earthquakes"
            )
        )
    elif same:
        found.append(
            say(
                "The law was fitted to {count:,} of these same earthquakes.",
                kind="same_earthquakes",
                count=same,
            )
        )
    if len(found) > 1:
        return [joined(found).changed(kind="no_check")]
    return found
