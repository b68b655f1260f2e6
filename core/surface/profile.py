"""Le Goff's cross-section: residuals along a line, beside elevation and slope."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..base.errors import InputError, InsufficientDataError
from ..base.messages import say
from ..base.progress import Progress, part, silent
from ..geometry.geodesy import azimuth, destination, distance_km, earth_centred
from ..geometry.grid import bounds_of, size_km, values_at
from ..geometry.polygons import Geometry, in_any, members
from ..geometry.towns import known_towns
from ..model.dense import Field
from ..model.variogram_fit import VariogramChoice
from .interpolation import Settings, interpolate

_SAMPLES = 1000
_FEWEST_FOR_CORRELATION = 8
_TOWNS_APART = 0.09  # of the line's length


@dataclass(frozen=True)
class Terrain:
    """Elevation in metres at longitudes and latitudes (NaN where unknown), and its resolution."""

    elevation: Callable[[np.ndarray, np.ndarray], np.ndarray]
    cell_km: float

    def slope(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """The steepest slope in degrees, from true distances of one cell to each side."""
        north, east, south, west = (
            self.elevation(*destination(lon, lat, bearing, self.cell_km))
            for bearing in (0, 90, 180, 270)
        )
        return np.degrees(np.arctan(np.hypot(east - west, north - south) / (2000 * self.cell_km)))


@dataclass(frozen=True)
class Ground:
    """Places along the section."""

    along_km: np.ndarray
    elevation: np.ndarray
    slope: np.ndarray
    in_basin: np.ndarray


@dataclass(frozen=True)
class Profile:
    """``index`` lists the points in the swath, in order; ``offset_km`` is positive to the right.

    ``p_value`` tests the trend of the values with slope, allowing for spatial correlation.
    """

    line: Ground
    points: Ground
    index: np.ndarray
    offset_km: np.ndarray
    pearson: float
    spearman: float
    p_value: float
    mapped: np.ndarray | None = None
    """The values as kriged along the ``line``."""
    towns: Sequence[tuple[float, str]] = ()
    """The chief ones in the swath, by their distances along it."""
    bearing: float = 0.0

    def verdict(self) -> str:
        if math.isnan(self.pearson):
            return say("Too few points in the swath have differing slopes for a correlation.")
        figures = say(
            "r = {pearson:+.2f}, Spearman {spearman:+.2f}, p = {p_value:.3f}",
            pearson=self.pearson,
            spearman=self.spearman,
            p_value=self.p_value,
        )
        if self.p_value >= 0.05:
            return say(
                "The residuals show no clear correlation with slope ({figures}).", figures=figures
            )
        if self.pearson < 0:
            return say("The residuals are higher on flatter ground ({figures}).", figures=figures)
        return say("The residuals are higher on steeper ground ({figures}).", figures=figures)


def _sample(vertices: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Distance, longitude and latitude along a line of geodesics, its vertices included."""
    ends = *vertices[:-1].T, *vertices[1:].T
    starts = np.concatenate([[0], np.cumsum(distance_km(*ends))])
    if starts[-1] < 1e-3:
        raise InputError.saying(
            "{LINE} has no length.", remedy="Draw it across the area of interest."
        )
    along = np.unique(np.concatenate([np.linspace(0, starts[-1], _SAMPLES), starts]).round(6))
    leg = (np.searchsorted(starts, along, side="right") - 1).clip(0, len(vertices) - 2)
    lon, lat = vertices[leg].T
    return along, *destination(lon, lat, azimuth(*ends)[leg], along - starts[leg])


def residual_profile(
    lon: np.ndarray,
    lat: np.ndarray,
    values: np.ndarray,
    vertices: np.ndarray,
    swath_km: float,
    terrain: Terrain,
    basins: Sequence[Geometry] = (),
    progress: Progress = silent,
) -> Profile:
    """Project the points within a swath, ``swath_km`` wide in all, onto a line of lon, lat rows.

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        values: The value at each point.
        vertices: Of the line, a row of longitude and latitude each.
        swath_km: The whole width of the swath.
        terrain: The elevations.
        basins: Valid polygons, in degrees.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    from scipy.spatial import cKDTree
    from scipy.stats import rankdata

    along, x, y = _sample(vertices)
    near = cKDTree(earth_centred(x, y)).query(earth_centred(lon, lat))[1]
    heading = azimuth(x[:-1], y[:-1], x[1:], y[1:])[np.minimum(near, len(x) - 2)]
    turn = np.radians(azimuth(x[near], y[near], lon, lat) - heading)
    away = distance_km(x[near], y[near], lon, lat)
    ahead = away * np.cos(turn)
    at_end = (near == 0) | (near == len(x) - 1)
    step = along[-1] / (_SAMPLES - 1)
    # Outside a bend the nearest place is the vertex itself.
    ahead = np.where(at_end | (np.abs(ahead) <= step), ahead, 0)
    offset = np.copysign(np.sqrt(np.maximum(away**2 - ahead**2, 0)), np.sin(turn))
    position = along[near] + ahead
    inside = (np.abs(offset) <= swath_km / 2) & (position > -1e-3) & (position < along[-1] + 1e-3)
    index = np.flatnonzero(inside)[np.argsort(position[inside], kind="stable")]
    if not len(index):
        raise InsufficientDataError.saying(
            "No point lies in the swath; the nearest is {min:.1f} km from the line.",
            remedy="Widen {SWATH_KM}, or move {LINE}.",
            min=away.min(),
        )

    def ground(km: np.ndarray, x: np.ndarray, y: np.ndarray) -> Ground:
        in_basin = in_any(members(basins, x, y), len(x))
        return Ground(km, terrain.elevation(x, y), terrain.slope(x, y), in_basin)

    line, points = ground(along, x, y), ground(position[index].clip(0), lon[index], lat[index])
    known = np.isfinite(points.slope)
    slope, used = points.slope[known], index[known]
    pearson = spearman = p_value = math.nan
    if len(used) >= _FEWEST_FOR_CORRELATION and np.ptp(slope) > 1e-3 and np.ptp(values[used]) > 0:
        pearson = float(np.corrcoef(slope, values[used])[0, 1])
        spearman = float(np.corrcoef(rankdata(slope), rankdata(values[used]))[0, 1])
        field = Field(earth_centred(lon[used], lat[used]), values[used])
        design = field.design(slope)
        variogram = field.fit_variogram(design, VariogramChoice(), part(progress, 0.3, 1))
        p_value = field.regress(variogram, design).test(np.array([0.0, 1.0]))[2]
    figures = pearson, spearman, p_value
    mapped, towns = (
        _kriged(lon, lat, values, x, y, part(progress, 1, 1)),
        _towns(along, x, y, swath_km),
    )
    bearing = float(azimuth(x[0], y[0], x[-1], y[-1])) % 360
    return Profile(line, points, index, offset[index], *figures, mapped, towns, bearing)


def _kriged(
    lon: np.ndarray,
    lat: np.ndarray,
    values: np.ndarray,
    x: np.ndarray,
    y: np.ndarray,
    progress: Progress,
) -> np.ndarray | None:
    """The map of all the values, along the line; None if they give no map."""
    bounds = bounds_of(x, y, 2)
    settings = Settings(bounds=bounds, cell_km=max(size_km(bounds)) / 150, remove_trend=False)
    try:
        surface = interpolate(lon, lat, values, settings=settings, progress=progress)
    except InsufficientDataError:
        return None
    return values_at(surface.grid, surface.value, x, y)


def _towns(
    along: np.ndarray, x: np.ndarray, y: np.ndarray, swath_km: float
) -> list[tuple[float, str]]:
    """The largest, so far as their names have room."""
    from scipy.spatial import cKDTree

    towns = known_towns()
    off, near = cKDTree(earth_centred(x, y)).query(
        earth_centred(towns.lon, towns.lat), distance_upper_bound=swath_km / 2
    )
    chosen: list[tuple[float, str]] = []
    for k in sorted(np.flatnonzero(np.isfinite(off)), key=lambda k: -towns.people[k]):
        km = float(along[near[k]])
        if all(abs(km - other) > _TOWNS_APART * along[-1] for other, _ in chosen):
            chosen.append((km, str(towns.names[k])))
    return sorted(chosen)
