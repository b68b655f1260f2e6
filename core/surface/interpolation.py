"""From scattered residuals to a surface, its errors, and the basins' part in it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geodesy import chord_to_arc, earth_centred
from ..grid import Bounds, Grid, bounds_of
from ..polygons import Geometry, cells_inside, in_any, members
from ..progress import Progress, part, silent
from .basins import BasinEffects, basin_effects, can_contrast
from .correlated import Field, VariogramChoice
from .idw import inverse_distance, left_out_errors
from .kriging import krige
from .variogram import Variogram

METHODS = ("kriging", "idw")
_WELL_SAMPLED = 30


@dataclass(frozen=True)
class Settings:
    """What is None is chosen from the data. ``reach_km`` is how far from a point the map goes."""

    method: str = "kriging"
    variogram: VariogramChoice = VariogramChoice()  # noqa: RUF009 (immutable)
    drift: bool = False
    power: float = 2.0
    bounds: Bounds | None = None
    cell_km: float | None = None
    reach_km: float | None = None


@dataclass(frozen=True)
class Surface:
    """``smooth`` covers the whole grid and lacks the basins' step; ``value`` is the map."""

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
) -> Surface:
    """Interpolate values at points; ``basins`` are valid polygons in longitude and latitude."""
    from scipy.spatial import cKDTree

    settings = settings or Settings()
    xyz = earth_centred(lon, lat)
    field = Field(xyz, values, part(progress, 0, 0.03))
    tree = cKDTree(np.unique(xyz, axis=0))
    reach = settings.reach_km or _default_reach(tree, field.span_km)
    grid = Grid.covering(settings.bounds or bounds_of(lon, lat, reach), settings.cell_km)
    memberships = members(basins, lon, lat, part(progress, 0.03, 0.05))
    inside = in_any(memberships, len(values))
    contrasted = can_contrast(inside)
    drift = settings.drift and contrasted

    design = field.design(inside if drift else None)
    variogram = field.fit_variogram(design, settings.variogram, part(progress, 0.05, 0.15))
    trend = field.regress(variogram, design, part(progress, 0.15, 0.2))
    effects = None
    if len(basins):
        # A real step at the basins' edges must not be mistaken for variance.
        about_step = variogram
        if contrasted and not drift:
            report = part(progress, 0.2, 0.27)
            about_step = field.fit_variogram(field.design(inside), settings.variogram, report)
        effects = basin_effects(field, about_step, memberships, part(progress, 0.27, 0.3))
    step = float(trend.coefficients[1]) if drift else 0.0
    detrended = values - step * inside
    left_out = {
        "kriging": trend.left_out,
        "idw": left_out_errors(xyz, detrended, settings.power, part(progress, 0.3, 0.35)),
        "mean": (values - values.mean()) * len(values) / (len(values) - 1),
    }

    def onto_grid(columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        report = part(progress, 0.35, 0.85)
        if settings.method == "kriging":
            return krige(lon, lat, columns, variogram, grid, report)
        return inverse_distance(lon, lat, columns, grid, settings.power, variogram, report)

    smooth, variance = onto_grid(np.column_stack([detrended, inside]) if drift else detrended)
    cells = [
        cells_inside(basin, grid, part(progress, 0.85 + k / 10 / len(basins), 0.95))
        for k, basin in enumerate(basins)
    ]
    value = smooth.copy()
    if drift:
        smooth, basin_share = smooth
        in_basin = in_any(cells, smooth.size).reshape(grid.shape)
        value = smooth + step * in_basin
        variance += (in_basin - basin_share) ** 2 * trend.covariance[1, 1]
    nearest = _nearest_km(tree, grid, 2 * reach + 2 * grid.cell_km, part(progress, 0.95, 1))
    value[nearest > reach] = variance[nearest > reach] = np.nan
    return Surface(
        grid=grid,
        value=value,
        error=np.sqrt(variance),
        smooth=smooth,
        step=step,
        nearest_km=nearest,
        reach_km=reach,
        variogram=variogram,
        xyz=xyz,
        detrended=detrended,
        left_out=left_out,
        memberships=memberships,
        effects=effects,
        basin_means=tuple(_area_mean(value, grid, index) for index in cells),
        warnings=_warnings(len(values), variogram, settings.drift and not drift, value),
    )


def _default_reach(tree: Any, span_km: float) -> float:
    """Twice the gap that 95 % of the points have to a neighbour, or 4 % of their span."""
    gaps = tree.query(tree.data, 2)[0][:, 1]
    return max(2 * float(np.quantile(gaps, 0.95)), 0.04 * span_km)


def _nearest_km(tree: Any, grid: Grid, limit: float, progress: Progress) -> np.ndarray:
    nearest = np.empty(grid.shape)
    step = max(50_000 // grid.cols, 1)
    for top in range(0, grid.rows, step):
        progress(top / grid.rows)
        nodes = earth_centred(grid.lons, grid.lats[top : top + step, None])
        chord = tree.query(nodes, distance_upper_bound=limit)[0]
        nearest[top : top + step] = chord_to_arc(np.minimum(chord, limit))
    return nearest


def _area_mean(value: np.ndarray, grid: Grid, cells: np.ndarray) -> float:
    cells = cells[np.isfinite(value.ravel()[cells])]
    areas = np.cos(np.radians(grid.lats))[cells // grid.cols]
    return float(np.average(value.ravel()[cells], weights=areas)) if len(cells) else math.nan


def _warnings(
    count: int, variogram: Variogram, drift_lost: bool, value: np.ndarray
) -> tuple[str, ...]:
    found = []
    if count < _WELL_SAMPLED:
        found.append(f"With only {count} points the variogram, and so every error, is uncertain.")
    if variogram.sill < 0.05 * variogram.total:
        found.append("The values show almost no spatial correlation: kriging gives a flat surface.")
    if drift_lost:
        found.append("The basin drift needs points both inside and outside BASINS; it is left out.")
    if np.isnan(value).all():
        found.append(
            "The whole surface is blank: no cell is near a point. Check EXTENT and CELL_KM."
        )
    return tuple(found)
