"""What a place would have reported of each earthquake: a view of the catalogue's model."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import tuned
from ..base.progress import Progress, part, silent
from ..catalogue.ground import RepeatingGround
from ..felt.observations import groups
from ..geometry.geodesy import earth_centred, pair_distances
from ..model.many_earthquakes import CatalogueModel, Records
from ..model.trend import level_and_decay
from ..model.variogram import Variogram

SAME_TOWN_KM = 1.5
"""A report this near a place is that place's own."""
Z90 = 1.645
USUAL_SPREAD = np.array([tuned.LEVEL_SD, *tuned.DECAY_SD])
_USUAL = Variogram(0.3, 0.25, 60.0)
_FEWEST_EARTHQUAKES, _FEWEST_REPORTS = 5, 100  # for a catalogue to set its own variances
_MOST_REPORTS = 1500
_SCATTER_WEIGHT = 12.0


class Estimated(NamedTuple):
    """What to add to the law at each place, and the σ of a report about the sum."""

    residual: np.ndarray
    sd: np.ndarray


class Histories:
    """For some places. ``records`` are residuals from the laws; None if nothing was reported."""

    def __init__(
        self,
        records: Records | None,
        lon: np.ndarray,
        lat: np.ndarray,
        progress: Progress = silent,
        ground: RepeatingGround | None = None,
    ) -> None:
        self._records, self._xyz = records, earth_centred(lon, lat)
        self._mean, self._spread, self._variogram = (
            np.zeros(len(USUAL_SPREAD)),
            np.diag(USUAL_SPREAD**2),
            _USUAL,
        )
        self.term, self._term_variance = np.zeros((2, len(lon)))
        if records is None:
            return
        self._rows, self._left = dict(groups(records.event)), records.values
        self._sites = earth_centred(np.asarray(records.lon), np.asarray(records.lat))
        if len(self._rows) >= _FEWEST_EARTHQUAKES and len(records.values) >= _FEWEST_REPORTS:
            self._borrow(
                ground
                or RepeatingGround(
                    CatalogueModel(records, progress=part(progress, 0, 0.5)),
                    None,
                    part(progress, 0.5, 1),
                ),
                lon,
                lat,
            )

    def _borrow(self, ground: RepeatingGround, lon: np.ndarray, lat: np.ndarray) -> None:
        from scipy.spatial import cKDTree

        model, (terms, variances) = ground.model, ground.of_sites
        self._mean, self._spread, self._variogram = (
            model.events.mean,
            model.events.spread,
            model.rest,
        )
        self._left = model.values - terms[model.site]
        km, row = cKDTree(self._sites).query(self._xyz)
        value, variance = ground.at(lon, lat)
        own = km <= SAME_TOWN_KM
        self.term = np.where(own, terms[model.site[row]], value)
        self._term_variance = np.where(
            own, variances[model.site[row]], variance + ground.sds[0] ** 2
        )

    def estimate(self, event: int | None, km: np.ndarray, places: np.ndarray) -> Estimated:
        """At some of the places, which are ``km`` from an earthquake of the records, or another."""
        from scipy.linalg import cho_factor, cho_solve
        from scipy.spatial.distance import cdist

        shapes, variogram = level_and_decay(km), self._variogram
        value = shapes @ self._mean + self.term[places]
        variance = ((shapes @ self._spread) * shapes).sum(axis=1) + variogram.total
        if event is None or self._records is None or self._records.trend is None:
            return Estimated(value, np.sqrt(variance + self._term_variance[places]))
        rows = self._rows[event]
        apart = cdist(self._xyz[places], self._sites[rows])
        if len(rows) > _MOST_REPORTS:  # the nearest, and a sample of the rest for the decay
            order = np.argsort(apart.min(axis=0))
            kept = np.union1d(
                order[: _MOST_REPORTS // 2], order[:: 2 * len(rows) // _MOST_REPORTS + 1]
            )
            rows, apart = rows[kept], apart[:, kept]
        theirs = level_and_decay(self._records.trend.distance_km[rows])
        among = variogram.covariance(pair_distances(self._sites[rows]), self._records.noise[rows])
        factor = cho_factor(among + theirs @ self._spread @ theirs.T, check_finite=False)
        towards = variogram.sill * variogram.correlate(apart) + shapes @ self._spread @ theirs.T
        left = self._left[rows] - theirs @ self._mean
        weights = cho_solve(factor, np.column_stack([left, towards.T]), check_finite=False)
        variance -= (towards * weights[:, 1:].T).sum(axis=1)
        scatter = (left @ weights[:, 0] + _SCATTER_WEIGHT) / (len(rows) + _SCATTER_WEIGHT)
        return Estimated(
            value + towards @ weights[:, 0],
            np.sqrt(scatter * variance + self._term_variance[places]),
        )
