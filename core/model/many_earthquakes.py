"""A catalogue's values = each earthquake's own part + the ground + whatever else is shared.

    y = Sa + site + Σ lattices + ε

Sa + ε is the model of ``event_terms``, and the rest are the blocks of the sparse solver. A map's
skill on sequences left out is 1 − Σ(seen − predicted)² / Σ seen² (Murphy 1988).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from .. import tuned
from ..base.progress import Progress, part, silent
from ..felt.noise import relative
from ..felt.places import Places, towns
from .contrasts import NORMAL_95, Estimate, Test
from .event_terms import EventTerms
from .lattice import Lattice, indicator
from .sparse import Block, Moments, SparseRegression
from .trend import Trend
from .variogram import Variogram

DRAWS = 48
FOLDS = 5
_WIDE_SD = 3.0
_MOST_EXACT, _ROUNDS = 24, 3


@dataclass(frozen=True)
class Records:
    """One row for each report. ``event`` and ``site`` are numbered from zero.

    ``noise`` is each one's variance over the mean. Without positions the ground is its sites alone.

    Args:
        values: Each report's value, such as its residual.
        event: The number of each row's earthquake, from zero.
        site: The number of each row's site, from zero.
        noise: Each one's variance, over the mean of those.
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        trend: Each point's distance, earthquake and survey.
    """

    values: np.ndarray
    event: np.ndarray
    site: np.ndarray
    noise: np.ndarray
    lon: np.ndarray | None = None
    lat: np.ndarray | None = None
    trend: Trend | None = None

    @classmethod
    def at(cls, places: Places, values: np.ndarray, trend: Trend) -> Records:
        """From every report's value and trend, merged as the places are."""
        merged, noise = trend.take(places.first), relative(places.variance, len(places))
        return cls(
            places.mean(values),
            merged.codes,
            towns(places, merged.codes),
            noise,
            places.lon,
            places.lat,
            merged,
        )

    @property
    def sequence(self) -> np.ndarray:
        """Numbered from zero."""
        known = self.trend and replace(self.trend, event=self.event)
        return known.sequence_codes if known else self.event


class Check(NamedTuple):
    """How values of earthquakes left out compare with what the others ``predicted`` of them.

    ``skill`` is the share of their variance that is explained, and ``se`` its standard error.
    """

    seen: np.ndarray
    predicted: np.ndarray
    skill: float
    se: float
    agreement: float = 0.0
    """Σ seen × predicted over its standard error, by sequences."""

    @property
    def figures(self) -> dict[str, Any]:
        """The skill and the ends of its 95 % interval, for a message."""
        reach = NORMAL_95 * self.se
        return {"skill": self.skill, "low": self.skill - reach, "high": self.skill + reach}

    @property
    def is_sure(self) -> bool:
        """Whether the skill is above zero at 95 %, which a map needs to be printed."""
        return self.skill > NORMAL_95 * self.se

    @property
    def agrees(self) -> bool:
        """Whether the map gains, and its pattern recurs at 95 % in the earthquakes left out.

        The skill also pays for the map's own noise, so it needs about twice the evidence.
        """
        return self.is_sure or (self.skill > 0 and self.agreement > NORMAL_95)

    @property
    def holds(self) -> bool:
        """Whether the map is likely enough to be better than none."""
        return self.skill > tuned.LEAST_SKILL * self.se

    @classmethod
    def of(cls, seen: np.ndarray, predicted: np.ndarray, sequence: np.ndarray) -> Check:
        total, gain = (
            np.bincount(sequence, x) for x in (seen**2, seen**2 - (seen - predicted) ** 2)
        )
        whole = max(float(total.sum()), 1e-12)
        skill = float(gain.sum()) / whole
        spread = float(((gain - skill * total) ** 2).sum()) * len(gain) / max(len(gain) - 1, 1)
        # Two sequences that happen to agree each predict the other, so their luck counts twice.
        products = np.bincount(sequence, seen * predicted)
        agreement = float(products.sum()) / max(math.sqrt(2 * (products @ products)), 1e-12)
        return cls(seen, predicted, skill, math.sqrt(2 * spread) / whole, agreement)


class CatalogueModel:
    """``blocks`` are the sites, the ground's lattices, and any ``more``; ``sds`` are their σ.

    ``rest`` is the variogram of an earthquake's own patches and of the noise.

    Args:
        records: The values, with their earthquakes and sites.
        more: Further columns that the earthquakes share.
        free_level: Lets no earthquake's level say anything of another's.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """

    def __init__(
        self,
        records: Records,
        more: Sequence[Block] = (),
        free_level: bool = False,
        progress: Progress = silent,
    ) -> None:
        from scipy.sparse import identity

        self.records, self.sequence, trend = records, records.sequence, records.trend
        self.site, self.trend = records.site, trend
        given = records.lon, records.lat, trend.distance_km if trend else None
        self.events = EventTerms(
            *given,
            records.event,
            records.noise,
            records.values,
            free_level,
            part(progress, 0, 0.55),
        )
        left = records.values - self.events.fitted
        limit = tuned.GROSS_SD * np.sqrt(self.events.variogram.total * records.noise.clip(1))
        self.values = self.events.fitted + left.clip(-limit, limit)

        sites, self.lattices = indicator(records.site), []
        self.blocks = [Block(identity(sites.shape[1], format="csr"), sites, tuned.SITE_SD)]
        if records.lon is not None and records.lat is not None:
            first = np.unique(records.site, return_index=True)[1]
            lon, lat = records.lon[first], records.lat[first]
            self.lattices = [Lattice(lon, lat, km) for km in tuned.GROUND_SCALES_KM]
            self.blocks += [
                Block(each.at(lon, lat), sites, tuned.GROUND_SD) for each in self.lattices
            ]
        self.ground = slice(0, len(self.blocks))
        self.blocks += more
        self._fixed = [(Block(self.events.shapes), _WIDE_SD)]
        if trend and (surveys := trend.survey_columns()):
            self._fixed.append((Block(surveys.matrix), tuned.SURVEY_SD))

        self._estimate(self.events.variogram, part(progress, 0.55, 0.8))
        self.rest = self._rest(part(progress, 0.8, 0.85))
        self.precision = self.events.precision(self.rest, part(progress, 0.85, 1))

    def _estimate(self, variogram: Variogram, progress: Progress) -> None:
        self._weighing = self.events.precision(variogram)
        self._moments = Moments(self.blocks, self._weighing, self.sequence, progress)
        self.sds, self.upper_sds = self.sds_beside(progress=part(progress, 1, 1))

    def sds_beside(
        self, columns: Sequence[Any] = (), progress: Progress = silent
    ) -> tuple[np.ndarray, np.ndarray]:
        """The blocks' σ once some columns are fitted, and as large as they may well be."""
        fixed = [*self._fixed, *((Block(free), _WIDE_SD) for free in columns)]
        fit = SparseRegression(
            [block for block, _ in fixed], [sd for _, sd in fixed], self._weighing
        )
        left = self.values - fit.predicted(fit.heights(self.values[:, None], None, progress))[:, 0]
        sds, upper = self._moments.sds(left)
        sds[self.ground] *= tuned.GROUND_KEPT[: self.ground.stop]
        total = self.events.variogram.total  # of which the ground is a part
        for of_ground in (sds[self.ground], upper[self.ground]):
            of_ground *= min(math.sqrt(total) / np.linalg.norm(of_ground), 1)
        return sds, upper

    def _rest(self, progress: Progress) -> Variogram:
        """What is left of the variogram without the ground."""
        whole = rest = self.events.variogram
        before = np.var(self.events.detrended(self.values))
        for _ in range(_ROUNDS):
            fit = SparseRegression(self.blocks, self.sds, self._weighing)
            heights = fit.heights(self.values[:, None], None, progress)
            left = self.values - self.part_of(fit, heights, self.ground)[:, 0]
            if np.var(self.events.detrended(left)) > (1 - tuned.STRONG_GROUND) * before:
                break
            # So strong a ground had passed for patches, which then hid it: fit them again without.
            rest = self.events.fit_variogram(
                left - self.events.explained(left, fit.precision), progress
            )
            self._estimate(rest, progress)
        site, *fields = self.sds[self.ground] ** 2
        nugget, sill = whole.nugget - site, whole.sill - sum(fields)
        if rest is whole:
            rest = replace(whole, nugget=0.3 * whole.nugget, sill=max(sill, 0.2 * whole.sill))
        return replace(rest, nugget=max(nugget + min(sill, 0), rest.nugget))

    def regression(
        self, sds: Sequence[float] | np.ndarray, columns: Sequence[Any] = ()
    ) -> SparseRegression:
        """Its spans are the blocks', then those of some free columns."""
        fixed = [*((Block(free), _WIDE_SD) for free in columns), *self._fixed]
        blocks = [*self.blocks, *(block for block, _ in fixed)]
        return SparseRegression(blocks, [*sds, *(sd for _, sd in fixed)], self.precision)

    def folds(self) -> np.ndarray:
        """Each report's fold: whole sequences, dealt so that the folds are of like size."""
        sizes = np.bincount(self.sequence)
        fold, load = np.zeros(len(sizes), dtype=int), np.zeros(min(FOLDS, len(sizes)))
        for k in np.argsort(-sizes, kind="stable"):
            fold[k] = load.argmin()
            load[fold[k]] += sizes[k]
        return fold[self.sequence]

    def fit_and_leave_out(
        self, fit: SparseRegression, progress: Progress = silent
    ) -> tuple[np.ndarray, np.ndarray]:
        """Heights from all the earthquakes, then from all but each fold; and each report's fold."""
        fold = self.folds()
        kept = fold[:, None] != np.arange(-1, fold.max() + 1)
        return fit.heights(np.broadcast_to(self.values[:, None], kept.shape), kept, progress), fold

    def part_of(self, fit: SparseRegression, heights: np.ndarray, blocks: slice) -> np.ndarray:
        """What some blocks give at each report."""
        chosen = zip(self.blocks[blocks], fit.spans[blocks])
        return np.sum([block.times(heights[span]) for block, span in chosen], axis=0)

    def contrasts(
        self, columns: Sequence[Any], rows: np.ndarray, progress: Progress = silent
    ) -> list[Estimate]:
        """Combinations of the coefficients of the last of some sets of columns.

        An error is the larger of the model's and of that which the sequences' disagreement gives.
        """
        from scipy.special import stdtrit

        fit = self.regression(self.sds_beside(columns, part(progress, 0, 0))[0], columns)
        span = fit.spans[len(self.blocks) + len(columns) - 1]
        heights = fit.heights(self.values[:, None], None, part(progress, 0.1, 0.1))
        report, freedom = part(progress, 0.2, 1), np.full(len(rows), float(len(self.values)))
        if len(rows) > _MOST_EXACT:
            variance = ((rows @ fit.errors(2 * DRAWS, report)[span]) ** 2).mean(axis=1)
            freedom = freedom.clip(max=2 * DRAWS)
        else:
            combinations = np.zeros((len(heights), len(rows)))
            combinations[span] = rows.T
            covariances = fit.covariances(combinations, report)
            influence = self.precision(fit.predicted(covariances))
            pulls = indicator(self.sequence).T @ (
                influence * (self.values[:, None] - fit.predicted(heights))
            )
            variance = np.maximum((combinations * covariances).sum(axis=0), (pulls**2).sum(axis=0))
        errors = np.sqrt(variance + 1e-300) * stdtrit(freedom, 0.975) / NORMAL_95
        return list(map(Estimate, (rows @ heights[span, 0]).tolist(), errors.tolist()))


class CatalogueTests:
    """Tests of the ground's columns, each beside some ``others`` such as a covariate."""

    def __init__(self, model: CatalogueModel, others: Sequence[Any] = ()) -> None:
        self._model, self._others = model, others
        self.site, self.trend = model.site, model.trend

    def estimates(self, tests: Sequence[Test], progress: Progress = silent) -> list[Estimate]:
        found = []
        for k, (columns, rows) in enumerate(tests):
            report = part(progress, k / len(tests), (k + 1) / len(tests))
            found += self._model.contrasts([*self._others, columns], rows, report)
        return found

    def inflation(self, tests: Sequence[Test], progress: Progress = silent) -> np.ndarray:
        """The earthquakes borrow their decays from one another, so no test is held up by them."""
        return np.ones(sum(len(rows) for _, rows in tests))
