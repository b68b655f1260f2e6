"""The greatest intensity among some earthquakes, which honours what was reported."""

from __future__ import annotations

import numpy as np

from .. import tuned
from ..geometry.geodesy import earth_centred
from ..geometry.grid import Bounds, Grid, bounds_of
from .field import ShakingField
from .isoseismals import constrained

_HONOURED_WITHIN = 0.4  # degrees, so that a whole degree rounds to itself


def window(grid: Grid, field: ShakingField) -> tuple[np.ndarray, np.ndarray]:
    """The rows and columns of a grid that an earthquake's field may reach."""
    return _within(grid, bounds_of(field.source.lon, field.source.lat, 1.3 * field.reach_km))


def _within(grid: Grid, bounds: Bounds) -> tuple[np.ndarray, np.ndarray]:
    west, south, east, north = bounds
    cols = np.flatnonzero((grid.lons - west) % 360 <= east - west)
    return np.flatnonzero((grid.lats >= south) & (grid.lats <= north)), cols


def sampled(grid: Grid, field: ShakingField) -> tuple[np.ndarray, ...]:
    """The flat positions of the cells that it speaks for; the intensity, σ and support of each."""
    from scipy.spatial import cKDTree

    rows, cols = window(grid, field)
    own_lon = np.append(field.lon, field.source.lon)
    own_lat = np.append(field.lat, field.source.lat)
    rows, cols = map(
        np.intersect1d,
        (rows, cols),
        _within(grid, bounds_of(own_lon, own_lat, 1.1 * tuned.SPEAKS_FOR_KM)),
    )
    cells = (rows[:, None] * grid.cols + cols).ravel()
    lon, lat = grid.lons[cells % grid.cols], grid.lats[cells // grid.cols]
    anchors = earth_centred(own_lon, own_lat)
    near = np.isfinite(
        cKDTree(anchors).query(earth_centred(lon, lat), distance_upper_bound=tuned.SPEAKS_FOR_KM)[0]
    )
    if not near.any():
        return cells[near], np.empty(0), np.empty(0), np.empty(0, dtype=bool)
    value, sd = field.sample(
        lon[near], lat[near], generalised=True, blank=True, cell_km=grid.cell_km
    )
    return cells[near], value, sd, constrained(field, lon[near], lat[near])


class Maximum:
    """``winner`` numbers the earthquake that gives each cell's ``value``; −1 where none reaches.

    A cell is ``supported`` where an earthquake that has a report near it gives within half a degree
    of that.
    """

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.value, self.sd, self._reported = np.zeros((3, *grid.shape))
        self.winner = np.full(grid.shape, -1)

    def add(
        self,
        number: int,
        cells: np.ndarray,
        value: np.ndarray,
        sd: np.ndarray,
        supported: np.ndarray,
    ) -> None:
        wins = value > self.value.flat[cells]
        self.value.flat[cells[wins]], self.sd.flat[cells[wins]] = value[wins], sd[wins]
        self.winner.flat[cells[wins]] = number
        self._reported.flat[cells[supported]] = np.fmax(
            self._reported.flat[cells[supported]], value[supported]
        )

    def honour(
        self, lon: np.ndarray, lat: np.ndarray, intensity: np.ndarray, number: np.ndarray, sd: float
    ) -> None:
        """Raise the map to each report at its place, and by less for a few km around it."""
        grid = self.grid
        cell, degree = grid.cells_of(lon, lat), intensity - _HONOURED_WITHIN
        short = (cell >= 0) & (degree > self.value.flat[cell])
        reach = min(int(3 * tuned.KM_A_DEGREE / grid.cell_km) + 1, 40)
        down, across = (axis.ravel() for axis in np.mgrid[-reach : reach + 1, -reach : reach + 1])
        lost = np.hypot(down, across) * grid.cell_km / tuned.KM_A_DEGREE
        for k in sorted(np.flatnonzero(short), key=lambda k: -degree[k]):
            row, col = cell[k] // grid.cols + down, cell[k] % grid.cols + across
            own = (row >= 0) & (row < grid.rows) & (col >= 0) & (col < grid.cols) & (lost < 3)
            cells = row[own] * grid.cols + col[own]
            self.add(
                number[k],
                cells,
                degree[k] - lost[own],
                np.full(len(cells), sd),
                np.ones(len(cells), bool),
            )

    @property
    def doubt(self) -> np.ndarray:
        """Above zero where the value is inferred."""
        return self.value - 0.5 - self._reported


def is_sound(variance: np.ndarray | None, count: int) -> np.ndarray:
    return np.ones(count, dtype=bool) if variance is None else variance < tuned.ROUGH_VARIANCE
