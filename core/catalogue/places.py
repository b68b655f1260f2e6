"""The places that shake more or less time after time."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..felt.observations import groups
from ..felt.places import events_at
from ..geometry.towns import town_near
from ..model.contrasts import NORMAL_95
from .ground import RepeatingGround

_MOST_NAMED = 200  # after the nearest town, where they have no name


class Site(NamedTuple):
    """``rows`` are its reports among the model's records."""

    place: str
    lon: float
    lat: float
    n_events: int
    term: float
    se: float
    rows: np.ndarray

    @property
    def differs(self) -> bool:
        return abs(self.term) > NORMAL_95 * self.se


class Sites:
    """``each`` that reported several earthquakes, the clearest first.

    ``places`` and ``earthquakes`` name each record's; ``residuals`` are what its level and decay
    leave.
    """

    def __init__(
        self, ground: RepeatingGround, places: Sequence[str], earthquakes: Sequence[str]
    ) -> None:
        records, (term, variance) = ground.model.records, ground.of_sites
        count = events_at(records.site, records.event)
        self.earthquakes, self.residuals = earthquakes, records.values - ground.removed
        lon, lat = np.asarray(records.lon), np.asarray(records.lat)
        self.each = []
        for k, rows in groups(records.site):
            if count[k] > 1:
                x, y = float(lon[rows[0]]), float(lat[rows[0]])
                name = next(filter(None, (places[row] for row in rows)), "")
                figures = int(count[k]), float(term[k]), float(variance[k] ** 0.5)
                self.each.append(Site(name, x, y, *figures, rows))
        self.each.sort(key=lambda site: (-abs(site.term) / site.se, -site.n_events))
        for k, site in enumerate(self.each[:_MOST_NAMED]):
            if not site.place:
                self.each[k] = site._replace(place=town_near(site.lon, site.lat))
