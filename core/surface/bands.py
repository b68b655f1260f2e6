"""A residual surface as polygons between round values, which may be cut at the basins' edges."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..base.errors import InputError
from ..base.progress import Progress, part
from ..geometry.contours import at_most, bands
from ..geometry.grid import Grid, doubling_levels
from ..geometry.polygons import Geometry, beside, joined, polygonal
from ..model.contrasts import NORMAL_95
from .interpolation import Surface

RESIDUAL_STEP, GROUND_STEP = 0.5, 0.2
"""The usual widths of a band in degrees: of residuals, and of the ground that repeats."""
_MOST_BANDS = 200


class Band(NamedTuple):
    """``basin`` is a position among the basins, or None. ``differs`` is from zero, at 95 %."""

    low: float
    high: float
    basin: int | None
    shape: Geometry
    differs: bool


def band_levels(surface: Surface, step: float | None) -> list[float]:
    """Edges a step apart that bracket the surface, with one band centred on zero."""
    mapped = surface.value[np.isfinite(surface.value)]
    low, high = (float(mapped.min()), float(mapped.max())) if len(mapped) else (0.0, 0.0)
    if not step:
        least = max(GROUND_STEP if surface.ground else RESIDUAL_STEP, (high - low) / 20)
        step = doubling_levels(least, 10 * least)[0]
    first, last = math.floor(low / step + 0.5), math.floor(high / step + 0.5) + 1
    if last - first > _MOST_BANDS:
        raise InputError.saying(
            "{BAND_STEP} {step:g} gives {count:,} bands.",
            remedy="Raise it.",
            step=step,
            count=last - first,
        )
    return [round((k - 0.5) * step, 10) for k in range(first, last + 1)]


def residual_bands(
    surface: Surface, levels: list[float], basins: Sequence[Geometry], cut: bool, progress: Progress
) -> list[Band]:
    """Contouring the surface without its step, inside and out, keeps the basins' edges sharp."""
    grid = surface.grid
    everywhere = slice(None), slice(None)
    found = list(_pieces(surface, everywhere, 0.0, levels, part(progress, 0, 0.5)))
    if not (len(basins) and (cut or surface.step)):
        return found
    basins = [beside(basin, (grid.bounds[0] + grid.bounds[2]) / 2) for basin in basins]
    union, outside = joined(basins, part(progress, 0.5, 0.5)), found
    found = []
    for band in outside:
        progress(0.5)
        found.append(band._replace(shape=polygonal(band.shape.difference(union))))
    for k, basin in enumerate(basins if cut else [union]):
        report = part(progress, 0.5 + k / 2 / len(basins), 0.5 + (k + 1) / 2 / len(basins))
        window = _window(grid, basin)
        for band in _pieces(surface, window, surface.step, levels, report) if window else ():
            shape = polygonal(band.shape.intersection(basin))
            found.append(band._replace(basin=k if cut else None, shape=shape))
    return [band for band in found if not band.shape.is_empty]


def _window(grid: Grid, basin: Geometry) -> tuple[slice, slice] | None:
    if basin.is_empty:
        return None
    west, south, east, north = basin.bounds
    rows = np.flatnonzero((grid.lats > south - 2 * grid.dlat) & (grid.lats < north + 2 * grid.dlat))
    cols = np.flatnonzero((grid.lons > west - 2 * grid.dlon) & (grid.lons < east + 2 * grid.dlon))
    if not (len(rows) and len(cols)):
        return None
    return slice(int(rows[0]), int(rows[-1]) + 1), slice(int(cols[0]), int(cols[-1]) + 1)


def _pieces(
    surface: Surface,
    window: tuple[slice, slice],
    step: float,
    levels: list[float],
    progress: Progress,
) -> Iterator[Band]:
    grid, nearest = surface.grid.window(*window), surface.nearest_km[window]
    near = surface.outline
    if nearest.max() > surface.reach_km:
        reached = at_most(grid, nearest, surface.reach_km, part(progress, 0, 0.2))
        near = reached if near is None else polygonal(reached.intersection(near))
    values = surface.smooth[window] + step
    error = np.asarray(surface.smooth_error)[window]
    sure = at_most(grid, NORMAL_95 * error - np.abs(values), 0, part(progress, 0.2, 0.3))
    for k, shape in bands(grid, values, levels[1:-1], part(progress, 0.3, 0.8)).items():
        progress(0.9)
        low, high = levels[k : k + 2]
        shape = shape if near is None else polygonal(shape.intersection(near))
        halves = {False: shape}
        if not (low < 0 < high or sure.is_empty or shape.is_empty):
            halves = {False: shape.difference(sure), True: shape.intersection(sure)}
        for differs, half in halves.items():
            if not (half := polygonal(half)).is_empty:
                yield Band(low, high, None, half, differs)
