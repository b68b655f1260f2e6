"""Where, and to what kind of data, a law applies: the ``applies`` key of its file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.messages import say

SURVEY, INTERNET = "survey", "internet"
KINDS = {SURVEY: say("assessed degrees"), INTERNET: say("internet questionnaires")}

FALLBACK_RANK = 50
"""From which a law stands in where no other suits, even beyond its range of sizes."""

Ring = Sequence[Sequence[float]]


@dataclass(frozen=True)
class Domain:
    """``outline`` holds rings of longitude and latitude; with none, the law is global.

    ``LAW=auto`` takes the law of lowest ``rank`` that suits, and never one with no rank.
    ``second_opinion`` names a law that must agree that an unknown size is within the range.
    """

    region: str
    outline: Sequence[Ring] = ()
    data: str | None = None
    deepest_km: float | None = None
    rank: float | None = None
    second_opinion: str | None = None

    @property
    def is_fallback(self) -> bool:
        return not self.outline or (self.rank or 0) >= FALLBACK_RANK

    def holds(self, lon: float, lat: float) -> bool:
        """Whether a place is in the region."""
        return not self.outline or any(_encloses(ring, lon, lat) for ring in self.outline)


def _encloses(ring: Ring, lon: float, lat: float) -> bool:
    lon = (lon - ring[0][0] + 180) % 360 - 180 + ring[0][0]
    inside, (x0, y0) = False, ring[-1]
    for x1, y1 in ring:
        if (y0 > lat) != (y1 > lat) and lon < x0 + (lat - y0) * (x1 - x0) / (y1 - y0):
            inside = not inside
        x0, y0 = x1, y1
    return inside


def kind_of_data(intensity: np.ndarray) -> str:
    """People assess whole and half degrees; questionnaires are scored in decimals.

    >>> kind_of_data(np.array([7, 7.5, 4])), kind_of_data(np.array([2.7, 3.4, 4]))
    ('survey', 'internet')
    """
    return INTERNET if 3 * np.count_nonzero(intensity % 0.5) > len(intensity) else SURVEY
