"""Attenuation that varies along the paths, fitted beside each earthquake's own level and decay.

A path loses intensity in step with the logarithm of its distance from the source, at a rate that
belongs to the ground it is crossing. So the ground near a source counts most.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .. import tuned
from ..base.progress import Progress, part, silent
from ..felt.noise import variance_of
from ..felt.places import gather
from ..geometry.geodesy import distance_km, wrap
from ..geometry.grid import Grid
from ..location.earthquakes import Earthquake
from ..model.lattice import Lattice
from ..model.many_earthquakes import DRAWS, CatalogueModel, Check, Records
from ..model.sparse import Block
from ..model.trend import Trend, level_and_decay

FIRST_KM = 50.0
"""Attenuation is given as the degrees lost over this distance."""
SQUARE_KM = 130.0
"""The side of the checkerboard's squares."""
NEAREST_KM = 2.0
_STEPS = 6


def _stretch(km: Any) -> np.ndarray:
    """Zero at the source, and one at ``FIRST_KM``."""
    return np.log(np.hypot(km, tuned.PATH_CORE_KM) / tuned.PATH_CORE_KM) / math.log(
        math.hypot(FIRST_KM, tuned.PATH_CORE_KM) / tuned.PATH_CORE_KM
    )


class _Paths:
    """Places along each path at even steps of its loss, and what each step weighs."""

    def __init__(
        self, from_lon: np.ndarray, from_lat: np.ndarray, lon: np.ndarray, lat: np.ndarray
    ) -> None:
        km = np.maximum(distance_km(from_lon, from_lat, lon, lat), 1e-3)
        middles = (np.arange(_STEPS)[:, None] + 0.5) / _STEPS
        share = (
            tuned.PATH_CORE_KM * np.sqrt((1 + (km / tuned.PATH_CORE_KM) ** 2) ** middles - 1) / km
        )
        self.lon = from_lon + share * wrap(lon - from_lon)
        self.lat = from_lat + share * (lat - from_lat)
        self.weight = -_stretch(km) / _STEPS

    def columns(self, lattice: Lattice) -> Any:
        from scipy.sparse import diags

        return diags(self.weight) @ sum(
            lattice.at(lon, lat) for lon, lat in zip(self.lon, self.lat)
        )


class Mapped(NamedTuple):
    """Degrees lost beyond the usual, their error, and the share of a checkerboard ``returned``."""

    anomaly: np.ndarray
    error: np.ndarray
    returned: np.ndarray

    @property
    def resolved(self) -> np.ndarray:
        return self.returned >= tuned.RESOLVED


class Attenuation:
    """``varies`` is whether the data ask for any variation; if not, the anomaly is zero.

    ``usual`` is what all the earthquakes lose over ``FIRST_KM`` beyond their laws, and ``spread``
    the σ of one earthquake's own loss.
    """

    def __init__(
        self,
        records: Records,
        from_lon: np.ndarray,
        from_lat: np.ndarray,
        progress: Progress = silent,
    ) -> None:
        self._paths = _Paths(from_lon, from_lat, np.asarray(records.lon), np.asarray(records.lat))
        places = self._paths.lon.ravel(), self._paths.lat.ravel()
        self._lattices = [Lattice(*places, km) for km in tuned.ATTENUATION_SCALES_KM]
        blocks = [
            Block(self._paths.columns(lattice), usual=tuned.ATTENUATION_PRIOR_SD)
            for lattice in self._lattices
        ]
        self.model = model = CatalogueModel(
            records, blocks, free_level=True, progress=part(progress, 0, 0.7)
        )
        self._blocks = slice(model.ground.stop, len(model.blocks))
        fit = model.regression(model.sds)
        heights, fold = model.fit_and_leave_out(fit, part(progress, 0.7, 0.7))
        self._spans = fit.spans[self._blocks]

        predicted = model.part_of(fit, heights, self._blocks)[np.arange(len(fold)), fold + 1]
        shapes = np.column_stack(
            [model.events.detrended(x, decay=False) for x in model.events.shapes.T[1:]]
        )
        seen, predicted = (
            model.events.detrended(x, decay=False) for x in (records.values, predicted)
        )
        # The rival is one law, fitted to the same reports.
        seen -= shapes @ np.linalg.lstsq(shapes, seen, rcond=None)[0]
        self.check = Check.of(seen, predicted, model.sequence)
        self.varies = self.check.holds
        self._heights = heights[:, 0] * self.varies

        fall = -np.diff(level_and_decay(np.array([NEAREST_KM, FIRST_KM])), axis=0)[0]
        common = heights[fit.spans[len(model.blocks)], 0] if self.varies else model.events.mean
        self.usual, self.spread = float(fall @ common), math.sqrt(fall @ model.events.spread @ fall)
        progress(1)

    def along(
        self, from_lon: np.ndarray, from_lat: np.ndarray, lon: np.ndarray, lat: np.ndarray
    ) -> np.ndarray:
        """What the anomalies add to the intensity at the end of each path."""
        paths = _Paths(from_lon, from_lat, lon, lat)
        return np.sum(
            [
                paths.columns(own) @ self._heights[span]
                for own, span in zip(self._lattices, self._spans)
            ],
            axis=0,
        )

    def on(self, grid: Grid, progress: Progress = silent) -> Mapped:
        model, sds = self.model, self.model.sds.copy()
        sds[self._blocks] = sds[self._blocks].clip(tuned.ATTENUATION_SD)
        fit = model.regression(sds)
        errors = fit.errors(DRAWS, part(progress, 0, 0.6))
        middle = float(np.median(self._paths.lat))
        planted = (_boards(self._paths.lon, self._paths.lat, middle) * self._paths.weight).sum(
            axis=1
        )
        returned = fit.heights(planted.T, None, part(progress, 0.6, 0.6))

        lon, lat = (axis.ravel() for axis in np.meshgrid(grid.lons, grid.lats))
        every = np.column_stack([self._heights, returned, errors]).astype(np.float32)
        unreached = 0.0
        found = np.zeros((len(lon), every.shape[1]), np.float32)
        for lattice, span, sd in zip(self._lattices, self._spans, sds[self._blocks]):
            progress(0.8)
            weights = lattice.at(lon, lat).astype(np.float32)
            found += weights @ every[span]
            unreached += sd**2 * (1 - np.ravel(weights.power(2).sum(axis=1))).clip(0)
        anomaly, back, draws = np.split(found, [1, 1 + len(planted)], axis=1)
        boards = _boards(lon, lat, middle)
        share = (back.T * boards).sum(axis=0) / (boards**2).sum(axis=0)
        error = np.sqrt(np.mean(draws**2, axis=1) + unreached)
        return Mapped(*(band.reshape(grid.shape) for band in (anomaly, error, share)))


def attenuation_of(
    earthquakes: Sequence[Earthquake], sequences: Sequence[str], progress: Progress = silent
) -> tuple[Attenuation, float]:
    """The fit to some earthquakes' residuals, and what they usually lose over ``FIRST_KM``.

    Args:
        earthquakes: As ``from_origin`` or ``from_reports`` gives them.
        sequences: The label of each one's sequence.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    columns, lost = [], []
    for k, quake in enumerate(earthquakes):
        points, source = quake.points, quake.source
        residual = points.intensity - quake.expected(points.lon, points.lat)
        each = points.lon, points.lat, residual, source.surface_km(points.lon, points.lat)
        columns.append(np.broadcast_arrays(*each, variance_of(points), source.lon, source.lat, k))
        near, far = quake.law.expected_report(source.size, [NEAREST_KM, FIRST_KM], source.depth_km)
        lost.append(near - far)
    lon, lat, residual, km, variance, from_lon, from_lat, number = np.hstack(columns)
    event = number.astype(int)
    places = gather(lon, lat, event, variance)
    records = Records.at(places, residual, Trend(km, event, sequence=np.array(sequences)[event]))
    fit = Attenuation(records, from_lon[places.first], from_lat[places.first], progress)
    # Each law counts as far as its earthquake's reports can correct it.
    return fit, float(np.average(lost, weights=np.bincount(event).clip(max=20))) + fit.usual


def _boards(lon: np.ndarray, lat: np.ndarray, middle: float) -> np.ndarray:
    """Four smooth checkerboards, shifted so that no place is on the lines of them all."""
    x, y = np.pi * 111.2 / SQUARE_KM * np.array([wrap(lon) * math.cos(math.radians(middle)), lat])
    return np.array(
        [across(x) * down(y) for across in (np.sin, np.cos) for down in (np.sin, np.cos)]
    )
