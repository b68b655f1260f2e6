"""The ground that repeats from earthquake to earthquake, with its error and its own check."""

from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.messages import say
from ..base.progress import Progress, part, silent
from ..geometry.grid import Grid
from ..model.many_earthquakes import DRAWS, CatalogueModel, Check

_CHUNK = 20_000


class Shares(NamedTuple):
    """Of the variance that each earthquake's level and decay leave."""

    ground: float
    earthquake: float
    noise: float


class RepeatingGround:
    """Where nothing is shown to repeat, every term is zero and only the errors remain.

    Args:
        model: The catalogue's fitted model.
        steps: A sparse column at which the ground may step.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """

    def __init__(
        self, model: CatalogueModel, steps: Any = None, progress: Progress = silent
    ) -> None:
        self.model, records = model, model.records
        columns = [] if steps is None else [steps]
        self.sds, self._upper = (
            model.sds_beside(columns) if columns else (model.sds, model.upper_sds)
        )
        fit = model.regression(self.sds, columns)
        heights, fold = model.fit_and_leave_out(fit, part(progress, 0, 0))
        shown = model.part_of(fit, heights, model.ground)
        at_step = fit.spans[len(model.blocks)].start
        if columns:
            shown = shown + steps @ heights[at_step : at_step + 1]
        others = fit.predicted(heights[:, :1])[:, 0] - shown[:, 0]
        seen = model.events.detrended(records.values - others)
        self.check = Check.of(
            seen, model.events.detrended(shown[np.arange(len(fold)), fold + 1]), model.sequence
        )
        self.fold = fold
        self.repeats = self.check.holds
        self.removed = others + model.events.explained(
            model.values - others - shown[:, 0] * self.repeats, model.precision
        )

        # The errors allow for a ground as large as it may well be.
        large = model.regression(self._upper, columns)
        self._errors = large.errors(DRAWS, part(progress, 0.2, 1))
        self._heights, self._spans = heights[:, 0] * self.repeats, fit.spans
        unshown = large.heights(model.values[:, None]) - self._heights[:, None]
        self._errors[:at_step] += unshown[:at_step]
        self.step = float(heights[at_step, 0]) if columns else 0.0
        self.step_variance = float(np.mean(self._errors[at_step] ** 2)) if columns else 0.0

    @property
    def shares(self) -> Shares:
        ground = float((self.sds[self.model.ground] ** 2).sum()) * self.repeats
        rest = self.model.rest
        total = ground + rest.total
        return Shares(ground / total, rest.sill / total, rest.noise / total)

    def at(
        self, lon: np.ndarray, lat: np.ndarray, progress: Progress = silent
    ) -> tuple[np.ndarray, np.ndarray]:
        """The ground's field at any places, without the sites' own terms; and its variance."""
        value, variance = np.zeros((2, len(lon)))
        for start in range(0, len(lon), _CHUNK):
            progress(start / len(lon))
            own, errors = slice(start, start + _CHUNK), 0
            for lattice, span, sd in zip(self.model.lattices, self._spans[1:], self._upper[1:]):
                weights = lattice.at(lon[own], lat[own])
                value[own] += weights @ self._heights[span]
                variance[own] += sd**2 * (1 - np.ravel(weights.power(2).sum(axis=1))).clip(0)
                errors = errors + weights.astype(np.float32) @ self._errors[span]
            variance[own] += np.mean(np.square(errors), axis=1)
        return value, variance

    @cached_property
    def of_sites(self) -> tuple[np.ndarray, np.ndarray]:
        """What each site adds, the field at it included; and the variance of that."""
        chosen = list(zip(self.model.blocks[self.model.ground], self._spans))
        term = np.sum([block.columns @ self._heights[span] for block, span in chosen], axis=0)
        errors = np.sum([block.columns @ self._errors[span] for block, span in chosen], axis=0)
        return term, np.mean(errors**2, axis=1)

    def on(self, grid: Grid, progress: Progress = silent) -> tuple[np.ndarray, np.ndarray]:
        """The ground and its variance. A cell that holds sites has the mean of theirs."""
        lon, lat = (axis.ravel() for axis in np.meshgrid(grid.lons, grid.lats))
        value, variance = self.at(lon, lat, progress)
        variance += self._upper[0] ** 2
        records = self.model.records
        cell = grid.cells_of(np.asarray(records.lon), np.asarray(records.lat))
        site, cell = records.site[cell >= 0], cell[cell >= 0]
        count = np.bincount(cell, minlength=len(value))
        for band, own in zip((value, variance), self.of_sites):
            band[count > 0] = np.bincount(cell, own[site], len(value))[count > 0] / count[count > 0]
        return value.reshape(grid.shape), variance.reshape(grid.shape)

    def finding(self) -> str:
        count = int(self.model.records.event.max()) + 1
        if not self.repeats:
            return say(
                "No pattern of the ground is shown to repeat among these {count:,} earthquakes, "
                "so no surface is fitted.",
                kind="ground",
                count=count,
            )
        return say(
            "A fitted map of the ground explains {skill:.1%} of what distance leaves in "
            "earthquakes left out (95 % interval {low:.1%} to {high:.1%}). Of that scatter, "
            "{ground:.0%} is ground that repeats, {earthquake:.0%} each earthquake's own patches, "
            "and {noise:.0%} noise. What repeats over tens of km may be path rather than ground.",
            kind="ground",
            **self.check.figures,
            **self.shares._asdict(),
        )
