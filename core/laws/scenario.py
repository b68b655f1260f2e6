"""What a law, or a weighted set of laws, predicts around an earthquake."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..base.progress import Progress, part, silent
from ..geometry.blocks import put, squared_distances
from ..geometry.grid import Bounds, Grid, bounds_of, doubling_levels
from ..geometry.rupture import Rupture
from .law import Law
from .source import Source

FARTHEST_KM = 3000.0
_PROFILE_KM = np.concatenate([[0], np.geomspace(0.05, FARTHEST_KM, 4000)])


@dataclass(frozen=True)
class ScenarioSource:
    """An earthquake, and the laws that apply to it with weights that sum to one."""

    lon: float
    lat: float
    size: float
    depth_km: float
    laws: Sequence[tuple[Law, float]]
    rupture: Rupture | None = None

    @property
    def is_finite(self) -> bool:
        """Whether it has a rupture, and laws that measure from it."""
        return bool(self.rupture) and all(law.is_finite for law, _ in self.laws)

    @property
    def source(self) -> Source:
        return Source(self.lon, self.lat, self.size, self.depth_km, self.rupture)

    def with_scatter(self, grid: Grid, site_term: ArrayLike = 0.0) -> tuple[np.ndarray, np.ndarray]:
        """The intensity on a grid, and its σ, which takes in the disagreement of the laws."""
        own, km = self, self.source.path(self.laws[0][0], grid.lons, grid.lats[:, None])[1]
        if self.is_finite:
            own = self.measured(grid.lons[:1], grid.lats[:1])[0]
        mean, where = own.expected(km), (self.size, km, self.depth_km)
        squares = [
            w * (x.scatter(*where) ** 2 + (x.predict(*where) - mean) ** 2) for x, w in own.laws
        ]
        return own.expected(km, site_term), np.sqrt(np.sum(squares, axis=0))

    def measured(self, lon: np.ndarray, lat: np.ndarray) -> tuple[ScenarioSource, np.ndarray]:
        """For a finite source: itself with laws that take the distances as they are, and those."""
        laws = [(law.as_measured(), weight) for law, weight in self.laws]
        return replace(self, laws=laws), self.source.path(self.laws[0][0], lon, lat)[1]

    def expected(self, km: ArrayLike, site_term: ArrayLike = 0.0) -> np.ndarray:
        """Intensity, or PSA, at epicentral distances."""
        mean = np.sum([w * law.predict(self.size, km, self.depth_km) for law, w in self.laws], 0)
        intensity = self.laws[0][0].quantity == "intensity"
        return np.clip(mean + site_term, 1, 12) if intensity else mean

    def chance(self, threshold: float, km: ArrayLike, site_term: ArrayLike = 0.0) -> np.ndarray:
        """The probability of reaching a degree, or a PSA."""
        from scipy.special import ndtr

        total = np.zeros(np.shape(km))
        for law, weight in self.laws:
            mean = law.formula(self.size, km, self.depth_km)
            if law.quantity == "intensity":
                capped = np.minimum(mean, self.size) if law.takes_i0 else mean
                excess = capped + site_term - (threshold - 0.5)
            else:
                excess = np.log10(np.maximum(mean, 1e-300) / threshold)
            total += weight * ndtr(excess / law.scatter(self.size, km, self.depth_km))
        return total

    def radius_km(self, level: float) -> float:
        """How far the prediction stays at a level or more: 0 if never, inf beyond 3,000 km."""
        from scipy.optimize import brentq

        below = np.flatnonzero(self.expected(_PROFILE_KM) < level - 1e-9)
        if not len(below):
            return math.inf
        if below[0] == 0:
            return 0.0
        bracket = _PROFILE_KM[below[0] - 1 : below[0] + 1]
        return float(brentq(lambda km: self.expected(km) - level + 1e-9, *bracket))


def default_levels(sources: Sequence[ScenarioSource]) -> list[float]:
    """Whole degrees from III, or PSA in steps of 1, 2, 5 over the top two and a half decades."""
    peak = max(float(source.expected(0.0)) for source in sources)
    if sources[0].laws[0][0].quantity == "intensity":
        return [float(degree) for degree in range(3, 13)]
    return doubling_levels(peak / 300, peak)


def scenario_bounds(sources: Sequence[ScenarioSource], level: float) -> Bounds:
    """A box that holds every source's isoseismal of a level."""
    reach = max(min(source.radius_km(level), FARTHEST_KM) for source in sources)
    lon, lat = [s.lon for s in sources], [s.lat for s in sources]
    for rupture in filter(None, (s.rupture for s in sources if s.is_finite)):
        lon += rupture.triangles[..., 0].ravel().tolist()
        lat += rupture.triangles[..., 1].ravel().tolist()
    # Circles of latitude shorten polewards, so a wide disc bulges beyond its width at the centre.
    return bounds_of(lon, lat, max(reach * (1.05 + reach / 15_000), 20))


def on_grid(
    sources: Sequence[ScenarioSource],
    grid: Grid,
    threshold: float | None = None,
    site_terms: np.ndarray | None = None,
    progress: Progress = silent,
) -> tuple[np.ndarray, np.ndarray]:
    """The strongest prediction of any source, and the highest chance of the threshold (or NaN)."""
    value, chance = np.full((2, *grid.shape), np.nan)
    for k, source in enumerate(sources):
        report = part(progress, k / len(sources), (k + 1) / len(sources))
        site = np.array([source.lon]), np.array([source.lat])
        for where, km2 in squared_distances(grid.lons, grid.lats, *site, report, np.float64):
            km = np.sqrt(km2).reshape(value[where].shape)
            own = source
            if source.is_finite:
                own, km = source.measured(grid.lons[where[1]], grid.lats[where[0], None])
            term = 0.0 if site_terms is None else site_terms[where]
            put(value, where, np.fmax(value[where], own.expected(km, term)))
            if threshold is not None:
                put(chance, where, np.fmax(chance[where], own.chance(threshold, km, term)))
    return value, chance
