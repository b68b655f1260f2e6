"""From scattered residuals to a surface, its errors, and the basins' part in it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..errors import InputError
from ..geodesy import earth_centred
from ..grid import Bounds, Grid, bounds_of, strays
from ..messages import say
from ..noise import relative
from ..polygons import Geometry, cells_inside, in_any, members
from ..progress import Progress, part, silent
from .basins import BasinEffects, described
from .correlated import Field, VariogramChoice
from .ground import GroundFit, fit_ground
from .idw import inverse_distance, left_out_errors
from .kriging import krige
from .model import Decay, Estimate
from .places import gather
from .reach import remoteness, site_reach
from .trend import Trend
from .variogram import Variogram

METHODS = ("kriging", "idw")
_WELL_SAMPLED = 30
_LARGE_OFFSET = 1.0  # degrees


@dataclass(frozen=True)
class Settings:
    """What is None is chosen from the data. ``reach_km`` is how far from a point the map goes.

    ``remove_trend`` maps what the earthquakes' own level and decay leave. ``clip`` gives, for the
    grid and the sites, the ground to keep.
    """

    method: str = "kriging"
    variogram: VariogramChoice = VariogramChoice()  # noqa: RUF009 (immutable)
    drift: bool = False
    power: float = 2.0
    bounds: Bounds | None = None
    cell_km: float | None = None
    reach_km: float | None = None
    remove_trend: bool = False
    clip: Callable[[Grid, np.ndarray, np.ndarray], Geometry | None] | None = None


@dataclass(frozen=True)
class Surface:
    """``smooth`` covers the whole grid and lacks the basins' step; ``value`` is the map.

    ``error`` is that of a new observation, and ``smooth_error`` that of the surface itself. The
    map ends where ``nearest_km``, scaled to the usual reach, passes ``reach_km``, and outside
    ``outline``. ``mapped`` holds each point's value as it was mapped.
    """

    grid: Grid
    value: np.ndarray
    error: np.ndarray
    smooth: np.ndarray
    step: float
    nearest_km: np.ndarray
    reach_km: float
    variogram: Variogram
    xyz: np.ndarray
    detrended: np.ndarray
    left_out: dict[str, np.ndarray]
    memberships: Sequence[np.ndarray]
    effects: BasinEffects | None
    basin_means: tuple[float, ...]
    warnings: tuple[str, ...]
    smooth_error: np.ndarray | None = None
    outline: Geometry | None = None
    mapped: np.ndarray | None = None
    decay: Decay | None = None
    covariate: Estimate | None = None

    def cv_rmse(self, method: str) -> float:
        """Root mean square of a method's leave-one-out errors; ``"mean"`` is no interpolation."""
        return math.sqrt(np.nanmean(self.left_out[method] ** 2))


def interpolate(
    lon: np.ndarray,
    lat: np.ndarray,
    values: np.ndarray,
    basins: Sequence[Geometry] = (),
    settings: Settings | None = None,
    progress: Progress = silent,
    trend: Trend | None = None,
    variance: np.ndarray | None = None,
    covariate: np.ndarray | None = None,
) -> Surface:
    """Interpolate values at points; ``basins`` are valid polygons in longitude and latitude.

    ``trend``, each report's noise ``variance`` and a ``covariate`` join the basins in one model.
    """
    settings = settings or Settings()
    places = gather(lon, lat, trend.codes if trend else None, variance)
    noise = relative(places.variance, len(places))
    xyz, seen = earth_centred(places.lon, places.lat), places.mean(values)
    field = Field(xyz, seen, part(progress, 0, 0.03), noise, places.site)
    memberships = members(basins, places.lon, places.lat, part(progress, 0.03, 0.05))
    fit = fit_ground(
        field,
        trend and trend.take(places.first),
        memberships,
        None if covariate is None else covariate[places.first],
        (settings.variogram, settings.drift, settings.remove_trend),
        part(progress, 0.05, 0.3),
    )
    mapped = seen - fit.removed
    detrended = mapped - fit.step * fit.inside
    counts = np.bincount(places.site)[places.site]
    others = (mapped.sum() - np.bincount(places.site, mapped)[places.site]) / (len(seen) - counts)
    errors = {
        "kriging": fit.left_out,
        "idw": left_out_errors(xyz, detrended, settings.power, part(progress, 0.3, 0.35)),
        "mean": mapped - others,
    }
    drawn = _Map(places.lon, places.lat, places.site, fit.variogram, settings)
    drawn.interpolate(detrended, noise, fit, part(progress, 0.35, 0.85))
    cells = [
        cells_inside(basin, drawn.grid, part(progress, 0.85 + k / 10 / len(basins), 0.95))
        for k, basin in enumerate(basins)
    ]
    value, error = drawn.finish(cells, fit, part(progress, 0.95, 1))
    each = values - fit.removed[places.row]
    held = [np.flatnonzero(in_any([own], len(places))[places.row]) for own in memberships]
    sets = [*held, np.flatnonzero(fit.inside[places.row])]
    decay = fit.decay and Decay(fit.decay.fitted[places.row], fit.decay.level, fit.decay.p_value)
    return Surface(
        grid=drawn.grid,
        value=value,
        error=error,
        smooth=drawn.smooth,
        step=fit.step,
        nearest_km=drawn.remoteness * drawn.reach_km,
        reach_km=drawn.reach_km,
        variogram=fit.variogram,
        xyz=xyz,
        detrended=detrended,
        left_out={k: e[places.row] + values - seen[places.row] for k, e in errors.items()},
        memberships=held,
        effects=fit.effects and described(fit.effects, each, sets),
        basin_means=tuple(_area_mean(value, drawn.grid, index) for index in cells),
        warnings=_warnings(int(places.site.max()) + 1, fit, settings, value, drawn.strays),
        smooth_error=np.sqrt(np.maximum(drawn.variance - fit.variogram.noise, 0)),
        outline=drawn.outline,
        mapped=each,
        decay=decay,
        covariate=fit.covariate,
    )


class _Map:
    """The grid, and the values on it."""

    def __init__(
        self,
        lon: np.ndarray,
        lat: np.ndarray,
        site: np.ndarray,
        variogram: Variogram,
        settings: Settings,
    ) -> None:
        from scipy.spatial import cKDTree

        self._lon, self._lat, self._settings = lon, lat, settings
        first = np.unique(site, return_index=True)[1]
        lon, lat = lon[first], lat[first]
        self._tree = cKDTree(earth_centred(lon, lat))
        given = settings.reach_km
        self._reach = np.full(len(lon), given) if given else site_reach(self._tree, variogram)
        self.reach_km = float(self._reach.max())
        near = np.ones(len(lon), dtype=bool) if settings.bounds else ~strays(lon, lat)
        bounds = settings.bounds or bounds_of(lon[near], lat[near], 1.05 * self.reach_km)
        self.grid, self.strays = Grid.covering(bounds, settings.cell_km), int((~near).sum())
        self.outline = settings.clip(self.grid, lon, lat) if settings.clip else None

    def interpolate(
        self, values: np.ndarray, noise: np.ndarray, fit: GroundFit, progress: Progress
    ) -> None:
        points = self._lon, self._lat, np.column_stack([values, fit.inside][: 1 + bool(fit.step)])
        if self._settings.method == "kriging":
            found = krige(*points, fit.variogram, self.grid, progress, noise)
        else:
            power = self._settings.power
            found = inverse_distance(*points, self.grid, power, fit.variogram, progress)
        (self.smooth, *self._basin_share), self.variance = found
        self._span = float(values.min()), float(values.max())

    def finish(
        self, cells: Sequence[np.ndarray], fit: GroundFit, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray]:
        """The value and its error, with the basins' step, and blank where they say nothing."""
        self.remoteness = remoteness(self._tree, self._reach, self.grid, progress)
        blank = self.remoteness > 1
        if self.outline is not None:
            kept = in_any([cells_inside(self.outline, self.grid)], blank.size)
            blank |= ~kept.reshape(blank.shape)
        (low, high), value = self._span, np.where(blank, np.nan, self.smooth)
        if (np.abs(value - (low + high) / 2) > 1.5 * (high - low) + 1e-3).any():
            raise InputError(
                say(
                    "That variogram makes the surface swing from {nanmin:.3g} to {nanmax:.3g}, "
                    "far beyond the data.",
                    remedy="Raise {NUGGET}, or leave it empty.",
                    nanmin=np.nanmin(value),
                    nanmax=np.nanmax(value),
                )
            )
        if fit.step:
            in_basin = in_any(cells, value.size).reshape(value.shape)
            value += fit.step * in_basin
            self.variance += (in_basin - self._basin_share[0]) ** 2 * fit.step_variance
        return value, np.where(blank, np.nan, np.sqrt(self.variance))


def _area_mean(value: np.ndarray, grid: Grid, cells: np.ndarray) -> float:
    cells = cells[np.isfinite(value.ravel()[cells])]
    areas = np.cos(np.radians(grid.lats))[cells // grid.cols]
    return float(np.average(value.ravel()[cells], weights=areas)) if len(cells) else math.nan


def _warnings(
    sites: int, fit: GroundFit, settings: Settings, value: np.ndarray, far: int
) -> tuple[str, ...]:
    found = []
    if fit.decay and not settings.remove_trend:
        remedy = say(
            "The map shows this misfit of the law as if it were ground.",
            remedy="Tick {REMOVE_TREND}.",
        )
        if fit.decay.matters:
            found.append(
                say(
                    "The residuals have a trend, of {span:.1f} degrees, with distance or between "
                    "earthquakes. {advice}",
                    kind="trend_left",
                    span=np.ptp(fit.decay.fitted),
                    advice=remedy,
                )
            )
        elif abs(fit.decay.level) > _LARGE_OFFSET:
            found.append(
                say(
                    "The residuals are off by {level:+.1f} as a whole. {advice}",
                    kind="trend_left",
                    level=fit.decay.level,
                    advice=remedy,
                )
            )
    if sites < _WELL_SAMPLED:
        found.append(
            say(
                "With only {sites} points the variogram, and so every error, is uncertain.",
                kind="few_sites",
                sites=sites,
            )
        )
    if fit.variogram.sill < 0.05 * fit.variogram.total:
        found.append(
            say(
                "The values show almost no spatial correlation: kriging gives a flat surface.",
                kind="flat_surface",
            )
        )
    if settings.drift and not fit.step:
        found.append(
            say("The basin drift needs points both inside and outside {BASINS}; it is left out.")
        )
    if far:
        found.append(
            say("Stray sites beyond the map: {far:,}. They are used; {EXTENT} shows them.", far=far)
        )
    if np.isnan(value).all():
        found.append(
            say(
                "The whole surface is blank: no cell is near a point.",
                remedy="Check {EXTENT} and {CELL_KM}.",
            )
        )
    return tuple(found)
