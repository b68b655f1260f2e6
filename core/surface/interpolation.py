"""From scattered residuals to a surface, its errors, and the basins' part in it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .. import tuned
from ..base.errors import InputError
from ..base.messages import say
from ..base.progress import Progress, part, silent
from ..catalogue.ground import RepeatingGround
from ..felt.noise import relative
from ..felt.places import Places, gather
from ..geometry.geodesy import earth_centred
from ..geometry.grid import Bounds, Grid
from ..geometry.polygons import Geometry, cells_inside, in_any
from ..model.contrasts import Decay, Estimate
from ..model.dense import Field, require_sites
from ..model.kriging import krige
from ..model.many_earthquakes import Records
from ..model.trend import Trend
from ..model.variogram import Variogram
from ..model.variogram_fit import VariogramChoice
from .areas import Basins
from .basins import BasinEffects, described
from .canvas import Canvas, Clip
from .edges import Crossing
from .ground import GroundFit, fit_catalogue, fit_ground
from .idw import inverse_distance, left_out_errors

METHODS = ("kriging", "idw")
_WELL_SAMPLED = 30
_LARGE_OFFSET = 1.0  # degrees


@dataclass(frozen=True)
class Settings:
    """What is None is chosen from the data. ``reach_km`` is how far from a point the map goes.

    ``remove_trend`` maps what the earthquakes' own level and decay leave. ``clip`` gives, for the
    grid and the sites, the ground to keep. Basins are compared with the ``reference`` polygon if
    there is one, and take in the points within ``edge_km`` of them.
    """

    method: str = "kriging"
    variogram: VariogramChoice = VariogramChoice()  # noqa: RUF009 (immutable)
    drift: bool = False
    power: float = 2.0
    bounds: Bounds | None = None
    cell_km: float | None = None
    reach_km: float | None = None
    remove_trend: bool = False
    clip: Clip | None = None
    reference: Geometry | None = None
    edge_km: float = 0.0


@dataclass(frozen=True)
class Surface:
    """``smooth`` covers the whole grid and lacks the basins' step; ``value`` is the map.

    ``error`` is that of a new observation, and ``smooth_error`` that of the surface itself. The
    map ends where ``nearest_km``, scaled to the usual reach, passes ``reach_km``, and outside
    ``outline``. ``mapped`` holds each point's value as it was mapped. Once the trend is removed,
    zero is the usual point or, if ``zero_is_outside``, the usual one outside the basins.

    A catalogue's map is of the ``ground`` that repeats. Its ``error`` is then the ground's, its
    ``variogram`` that of each earthquake's own patches, and whole sequences are ``left_out``.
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
    ground: RepeatingGround | None = None
    crossing: Crossing | None = None
    places: Places | None = None
    zero_is_outside: bool = False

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

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        values: The value at each point.
        basins: Valid polygons, in degrees.
        settings: The method, the grid and the variogram.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
        trend: Each point's distance, earthquake and survey.
        variance: Each report's noise, in degrees². By default all are alike.
        covariate: A quantity at each point, or NaN.
    """
    settings = settings or Settings()
    progress(0)
    places = gather(lon, lat, trend.sets if trend else None, variance)
    expected = trend.predicted if trend and len(basins) else None
    areas = Basins(
        basins,
        places.lon,
        places.lat,
        settings.reference,
        settings.edge_km,
        part(progress, 0, 0.03),
        None if expected is None else expected[places.first] >= tuned.LEAST_SHAKING,
    )
    given = places, values, areas, None if covariate is None else covariate[places.first], settings
    if trend and maps_the_ground(trend, settings):
        fit = _of_catalogue(*given, trend, part(progress, 0.03, 0.4))
    else:
        fit = _of_field(*given, trend, part(progress, 0.03, 0.4))
    limits = settings.bounds, settings.cell_km, settings.reach_km, settings.clip
    canvas = Canvas(places, fit.variogram, *limits, part(progress, 0.4, 0.45))
    seen = places.mean(values)
    detrended = seen - fit.removed - fit.step * fit.inside
    if fit.ground:
        smooth, of_ground = fit.ground.on(canvas.grid, part(progress, 0.45, 0.85))
        drawn = _Drawn(smooth, of_ground, np.zeros(canvas.grid.shape), noise=0.0)
    else:
        drawn = _interpolated(places, detrended, fit, canvas, settings, part(progress, 0.45, 0.85))
    cells = [
        cells_inside(basin, canvas.grid, part(progress, 0.85 + k / 10 / len(basins), 0.95))
        for k, basin in enumerate(basins)
    ]
    in_basin = canvas.marked(cells)
    value = np.where(canvas.blank, np.nan, drawn.smooth + fit.step * in_basin)
    doubt = drawn.variance + (in_basin - drawn.basin_share) ** 2 * fit.step_variance

    each = values - fit.removed[places.row]
    held = [np.flatnonzero(in_any([own], len(places))[places.row]) for own in areas.memberships]
    effects = fit.effects
    decay = fit.decay and Decay(fit.decay.fitted[places.row], fit.decay.level, fit.decay.p_value)
    return Surface(
        grid=canvas.grid,
        value=value,
        error=np.where(canvas.blank, np.nan, np.sqrt(doubt)),
        smooth=drawn.smooth,
        step=fit.step,
        nearest_km=canvas.remoteness * canvas.reach_km,
        reach_km=canvas.reach_km,
        variogram=fit.variogram,
        xyz=earth_centred(places.lon, places.lat),
        detrended=detrended,
        left_out={k: e[places.row] + values - seen[places.row] for k, e in fit.left_out.items()},
        memberships=held,
        effects=effects and described(effects, each, held, effects.outside[places.row]),
        basin_means=tuple(canvas.area_mean(value, index) for index in cells),
        warnings=_warnings(int(places.site.max()) + 1, fit, settings, value, canvas.strays),
        smooth_error=np.sqrt(np.maximum(doubt - drawn.noise, 0)),
        outline=canvas.outline,
        mapped=each,
        decay=decay,
        covariate=fit.covariate,
        ground=fit.ground,
        crossing=fit.crossing,
        places=places,
        zero_is_outside=fit.zero_is_outside,
    )


def maps_the_ground(trend: Trend, settings: Settings) -> bool:
    """Whether the map is of what repeats. A method or a variogram that is given prevails."""
    as_fitted = settings.method == "kriging" and settings.variogram == VariogramChoice()
    return bool(settings.remove_trend and as_fitted and trend.codes.any())


def _of_field(
    places: Places,
    values: np.ndarray,
    basins: Basins,
    covariate: np.ndarray | None,
    settings: Settings,
    trend: Trend | None,
    progress: Progress,
) -> GroundFit:
    xyz, seen = earth_centred(places.lon, places.lat), places.mean(values)
    field = Field(
        xyz, seen, part(progress, 0, 0.1), relative(places.variance, len(places)), places.site
    )
    wishes = settings.variogram, settings.drift, settings.remove_trend
    fit = fit_ground(
        field,
        trend and trend.take(places.first),
        basins,
        covariate,
        *wishes,
        part(progress, 0.1, 0.85),
    )
    mapped, counts = seen - fit.removed, np.bincount(places.site)[places.site]
    others = (mapped.sum() - np.bincount(places.site, mapped)[places.site]) / (len(seen) - counts)
    by_idw = left_out_errors(
        xyz, mapped - fit.step * fit.inside, settings.power, part(progress, 0.85, 1)
    )
    return replace(fit, left_out={**fit.left_out, "idw": by_idw, "mean": mapped - others})


def _of_catalogue(
    places: Places,
    values: np.ndarray,
    basins: Basins,
    covariate: np.ndarray | None,
    settings: Settings,
    trend: Trend,
    progress: Progress,
) -> GroundFit:
    require_sites(earth_centred(places.lon, places.lat))
    records = Records.at(places, values, trend)
    return fit_catalogue(records, basins, covariate, settings.drift, settings.power, progress)


class _Drawn(NamedTuple):
    """The surface without the basins' step. Its ``variance`` includes a report's ``noise``.

    ``basin_share`` is how much of each cell's estimate came from points in basins.
    """

    smooth: np.ndarray
    variance: np.ndarray
    basin_share: np.ndarray
    noise: float


def _interpolated(
    places: Places,
    values: np.ndarray,
    fit: GroundFit,
    canvas: Canvas,
    settings: Settings,
    progress: Progress,
) -> _Drawn:
    columns = np.column_stack([values, fit.inside]) if fit.step else values[:, None]
    points = places.lon, places.lat, columns
    if settings.method == "kriging":
        noise = relative(places.variance, len(places))
        bands, variance = krige(*points, fit.variogram, canvas.grid, progress, noise)
    else:
        bands, variance = inverse_distance(
            *points, canvas.grid, settings.power, fit.variogram, progress
        )
    shown, low, high = bands[0][~canvas.blank], values.min(), values.max()
    if (np.abs(shown - (low + high) / 2) > 1.5 * (high - low) + 1e-3).any():
        raise InputError.saying(
            "That variogram makes the surface swing from {low:.3g} to {high:.3g}, far beyond "
            "the data.",
            remedy="Raise {NUGGET}, or leave it empty.",
            low=shown.min(),
            high=shown.max(),
        )
    return _Drawn(bands[0], variance, bands[-1], fit.variogram.noise)


def _warnings(
    sites: int, fit: GroundFit, settings: Settings, value: np.ndarray, far: int
) -> tuple[str, ...]:
    found: list[str] = list(fit.warnings)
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
    errors = {name: np.nanmean(fit.left_out[name] ** 2) for name in (settings.method, "mean")}
    if errors[settings.method] > errors["mean"] and not fit.ground:
        found.append(
            say(
                "The surface predicts a report left out no better than the plain mean does, so "
                "its pattern may be noise.",
                kind="no_better",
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
    if fit.variogram.sill < 0.05 * fit.variogram.total and not fit.ground:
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
