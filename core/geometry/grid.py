"""Regular grids of longitude and latitude, sized in kilometres."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..base.errors import InputError
from .geodesy import earth_centred, km_per_degree, unwrap, wrap

Bounds = tuple[float, float, float, float]
"""West, south, east, north. East exceeds 180 where the box crosses that meridian."""

MAX_CELLS = 16_000_000


def bounds_of(lon: ArrayLike, lat: ArrayLike, margin_km: float = 0.0) -> Bounds:
    """The box around some points, widened by a margin on every side."""
    lons, lats = unwrap(np.atleast_1d(np.asarray(lon))), np.atleast_1d(np.asarray(lat))
    east_km, north_km = km_per_degree(float(lats.min() + lats.max()) / 2)
    dlon = min(margin_km / max(east_km, 1e-6), (360 - float(np.ptp(lons))) / 2)
    dlat = margin_km / north_km
    south, north = max(float(lats.min()) - dlat, -90), min(float(lats.max()) + dlat, 90)
    return float(lons.min()) - dlon, south, float(lons.max()) + dlon, north


def strays(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """Which points lie so far beyond the rest that a map of all would show nothing: at most 10 %.

    >>> strays(np.append(np.linspace(0, 1, 20), 30), np.zeros(21)).nonzero()[0].tolist()
    [20]
    """
    xyz = earth_centred(lon, lat)
    km = np.linalg.norm(xyz - np.median(xyz, axis=0), axis=1)
    return km > max(2.5 * float(np.quantile(km, 0.9, method="lower")), 50.0)


def size_km(bounds: Bounds) -> tuple[float, float]:
    """Width at mid-latitude, and height."""
    west, south, east, north = bounds
    east_km, north_km = km_per_degree((south + north) / 2)
    return (east - west) * east_km, (north - south) * north_km


def round_up(value: float) -> float:
    """The next number of two significant digits.

    >>> round_up(0.1234)
    0.13
    """
    digits = 1 - math.floor(math.log10(value))
    return round(math.ceil(value * 10.0**digits) / 10.0**digits, digits)


@dataclass(frozen=True)
class Grid:
    """Cells that tile a box. Values belong to cell centres; row 0 is the northernmost."""

    bounds: Bounds
    rows: int
    cols: int

    @classmethod
    def covering(
        cls,
        bounds: Bounds,
        cell_km: float | None = None,
        across: int = 300,
        max_cells: float = MAX_CELLS,
    ) -> Grid:
        """Cells of about ``cell_km``, or ``across`` of them on the longer side."""
        width, height = size_km(bounds)
        if not (width > 0 and height > 0):
            raise InputError.saying(
                "The extent has no area.", remedy="Give a wider {EXTENT}, or leave it empty."
            )
        cell = cell_km or max(width, height) / across
        rows, cols = max(round(height / cell), 3), max(round(width / cell), 3)
        limit = min(max_cells, MAX_CELLS)
        if rows * cols > limit:
            enough = max(math.sqrt(width * height / limit), 3 * max(width, height) / limit)
            raise InputError.saying(
                "A grid of {cols:,} × {rows:,} cells is too large to compute (the limit here "
                "is {int:,} cells).",
                remedy="Set {CELL_KM} to {round_up:g} km or more, or choose a smaller {EXTENT}.",
                cols=cols,
                rows=rows,
                int=int(limit),
                round_up=round_up(enough * 1.01),
            )
        return cls(bounds, rows, cols)

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.cols

    @property
    def dlon(self) -> float:
        return (self.bounds[2] - self.bounds[0]) / self.cols

    @property
    def dlat(self) -> float:
        return (self.bounds[3] - self.bounds[1]) / self.rows

    @property
    def lons(self) -> np.ndarray:
        return self.bounds[0] + (np.arange(self.cols) + 0.5) * self.dlon

    @property
    def lats(self) -> np.ndarray:
        return self.bounds[3] - (np.arange(self.rows) + 0.5) * self.dlat

    @property
    def cell_km(self) -> float:
        return size_km(self.bounds)[1] / self.rows

    def cells_of(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """The flat position of each place's cell; −1 off the grid."""
        col = np.floor((lon - self.bounds[0]) % 360 / self.dlon).astype(int)
        row = np.floor((self.bounds[3] - lat) / self.dlat).astype(int)
        return np.where(
            (col < self.cols) & (row >= 0) & (row < self.rows), row * self.cols + col, -1
        )

    def window(self, rows: slice, cols: slice) -> Grid:
        """The same cells, for part of the grid."""
        top, bottom, _ = rows.indices(self.rows)
        left, right, _ = cols.indices(self.cols)
        west, north = self.bounds[0], self.bounds[3]
        box = (
            west + left * self.dlon,
            north - bottom * self.dlat,
            west + right * self.dlon,
            north - top * self.dlat,
        )
        return Grid(box, bottom - top, right - left)

    def around(self, mask: np.ndarray, margin: int) -> tuple[slice, slice]:
        """Rows and columns that hold every true cell, with a margin of cells."""
        rows, cols = np.flatnonzero(mask.any(axis=1)), np.flatnonzero(mask.any(axis=0))
        return (
            slice(max(int(rows[0]) - margin, 0), min(int(rows[-1]) + margin + 1, self.rows)),
            slice(max(int(cols[0]) - margin, 0), min(int(cols[-1]) + margin + 1, self.cols)),
        )


def resampled(grid: Grid, values: np.ndarray, onto: Grid) -> np.ndarray:
    """The values of the nearest cells, on another grid; NaN where it lies outside."""
    if grid == onto:
        return values
    west, _, _, north = grid.bounds
    rows = np.floor((north - onto.lats) / grid.dlat).astype(int)
    cols = np.floor((onto.lons - west) % 360 / grid.dlon).astype(int)
    inside = (rows >= 0) & (rows < grid.rows), cols < grid.cols
    found = np.full(onto.shape, np.nan, np.float32)
    found[np.ix_(*inside)] = values[np.ix_(rows[inside[0]], cols[inside[1]])]
    return found


def values_at(grid: Grid, values: np.ndarray, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """Bilinear values at some places within a grid."""
    from scipy.ndimage import map_coordinates

    west, _, east, north = grid.bounds
    rows = (north - lat) / grid.dlat - 0.5
    cols = (wrap(lon, (west + east) / 2) - west) / grid.dlon - 0.5
    return map_coordinates(values, [rows, cols], order=1, mode="nearest")


def interpolated(grid: Grid, values: np.ndarray, onto: Grid) -> np.ndarray:
    """The same on another grid, which lies within the first."""
    return values_at(grid, values, *np.meshgrid(onto.lons, onto.lats))


def nearest_cells(blank: np.ndarray) -> tuple[np.ndarray, ...]:
    """An index that gives each blank cell the value of the nearest that is not."""
    from scipy.ndimage import distance_transform_edt

    return tuple(distance_transform_edt(blank, return_distances=False, return_indices=True))


def touches_edge(mask: np.ndarray) -> bool:
    """Whether any true cell is on the border of its grid."""
    return bool(mask[0].any() or mask[-1].any() or mask[:, 0].any() or mask[:, -1].any())


def round_levels(low: float, high: float, count: int = 8) -> list[float]:
    """About ``count`` round values strictly between two others.

    >>> round_levels(5.93, 6.71, 4)
    [6.0, 6.2, 6.4, 6.6]
    """
    if not high > low:
        return []
    rough = (high - low) / count
    unit = 10.0 ** math.floor(math.log10(rough))
    step = next(unit * m for m in (1, 2, 5, 10) if unit * m >= rough * 0.999)
    return [round(k * step, 10) for k in range(math.floor(low / step) + 1, math.ceil(high / step))]


def doubling_levels(low: float, high: float) -> list[float]:
    """The values from one to another in steps of 1, 2, 5, 10.

    >>> doubling_levels(0.03, 0.6)
    [0.05, 0.1, 0.2, 0.5]
    """
    steps = (float(f"{digit}e{power}") for power in range(-9, 9) for digit in (1, 2, 5))
    return [level for level in steps if low <= level <= high]
