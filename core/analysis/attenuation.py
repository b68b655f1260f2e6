"""How fast intensity decays from place to place, from a catalogue's reports."""

from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .. import tuned
from ..base.errors import InsufficientDataError
from ..base.messages import say
from ..catalogue.attenuation import Attenuation, attenuation_of
from ..felt.sequences import sequences_of
from ..geometry.contours import at_most, bands
from ..geometry.grid import Grid, bounds_of, strays
from ..geometry.polygons import members, polygonal
from ..tendency.classify import SHORT_NAMES, TENDENCIES
from ..tendency.losses import tendency_weights
from .felt import degrees_only
from .masks import cells_on, kept_ground
from .sources import as_given, each_quake, origins_from
from .table import Raster, Table, polygons
from .work import Work

_FEWEST_EARTHQUAKES, _FEWEST_EACH = 5, 5
_STEP = 0.2  # degrees, of a region


class Losses(NamedTuple):
    """Degrees lost over the first 50 km: at each cell, with its error; and the ``usual``."""

    value: np.ndarray
    error: np.ndarray
    shown: np.ndarray
    usual: float


def finding(fit: Attenuation, losses: Losses) -> str:
    check = fit.check
    if not (check.agrees and losses.shown.any()):
        return say(
            "Intensity falls by about {usual:.1f} degrees over the first 50 km (one earthquake's "
            "σ is {spread:.1f}), and is not shown to vary from place to place.",
            kind="attenuation",
            usual=losses.usual,
            spread=fit.spread,
        )
    least, most = np.quantile(losses.value[losses.shown], [0.05, 0.95])
    return say(
        "Over the first 50 km, intensity falls by {least:.1f} to {most:.1f} degrees, depending on "
        "the place. The map explains {skill:.1%} of the scatter about one law in earthquakes left "
        "out (95 % interval {low:.1%} to {high:.1%}).",
        kind="attenuation",
        least=least,
        most=most,
        **check.figures,
    )


class AttenuationMap:
    def __init__(self, work: Work) -> None:
        self.work = work
        felt = degrees_only(work)
        sources = as_given(work)
        outcomes = each_quake(work, felt, sources, lambda quake, _: quake, 25, thin=True)
        quakes = [quake for _, quake in outcomes if quake and len(quake.points)]
        useful = sum(len(quake.points) >= _FEWEST_EACH for quake in quakes)
        if useful < _FEWEST_EARTHQUAKES:
            raise InsufficientDataError.saying(
                "A map of attenuation takes {needed} earthquakes with {each} reports or more, "
                "and there are {count}.",
                remedy="For a few, use {tool[tendencyfrompoints]}.",
                kind="too_few",
                needed=_FEWEST_EARTHQUAKES,
                each=_FEWEST_EACH,
                count=useful,
            )
        self._epicentres = origins_from(quakes)
        events = sources.events or self._epicentres
        known = dict(zip(events.ids, sequences_of(events)))
        sequences = [known.get(quake.key, quake.key) for quake in quakes]
        self.fit, usual = attenuation_of(quakes, sequences, work.progress(25, 55))
        sites = np.array([self.fit.model.records.lon, self.fit.model.records.lat])
        sites = sites[:, ~strays(*sites)]
        bounds = work.settings.extent or bounds_of(sites[0], sites[1], 40)
        grid = Grid.covering(bounds, work.settings.cell_km, 200)
        mapped = self.fit.on(grid, work.progress(55, 75))
        self._returned, self._ground = mapped.returned, kept_ground(work, grid, *sites)
        shown = mapped.resolved & cells_on(self._ground, grid)
        self.losses = Losses(usual + mapped.anomaly, mapped.error, shown, usual)
        check = self.fit.check
        work.results["SKILL"] = check.skill if self.fit.varies else min(check.skill, 0.0)
        work.conclude(finding(self.fit, self.losses))
        work.provenance.event["skilful"] = bool(check.agrees and shown.any())
        if not shown.any():
            work.warn(
                say(
                    "The paths are too few to resolve attenuation anywhere, so the map is blank.",
                    kind="no_skill",
                )
            )
        self._levels = _levels(self.losses)
        value, error = np.where(shown, [self.losses.value, self.losses.error], np.nan)
        layers = {"degrees lost in 50 km": value, "standard error": error}
        self.surface = Raster(grid, layers, {"levels": self._levels})

    @cached_property
    def regions(self) -> Table:
        grid, losses, levels = self.surface.grid, self.losses, self._levels
        resolved = at_most(grid, -self._returned, -tuned.RESOLVED)
        resolved = (
            resolved if self._ground is None else polygonal(resolved.intersection(self._ground))
        )
        band = np.searchsorted(levels[1:-1], losses.value)
        rows, shapes, weights = [], [], []
        for k, shape in bands(grid, losses.value, levels[1:-1], self.work.progress(75, 85)).items():
            own, shape = losses.shown & (band == k), polygonal(shape.intersection(resolved))
            if own.any() and not shape.is_empty:
                loss, se = float(losses.value[own].mean()), float(losses.error[own].mean())
                rows.append((levels[k], levels[k + 1], round(loss, 2), round(se, 2)))
                shapes.append(shape)
                weights.append(tendency_weights(loss, float(np.hypot(se, self.fit.spread))))
        columns: dict[str, tuple[type, Any]] = {
            name: (float, [row[k] for row in rows])
            for k, name in enumerate(("low", "high", "loss", "se"))
        }
        columns["n"] = (
            int,
            list(map(len, members(shapes, self._epicentres.lon, self._epicentres.lat))),
        )
        columns["dominant"] = str, [TENDENCIES[int(own.argmax())] for own in weights]
        columns.update(
            {
                f"p_{name}": (float, [own[k] for own in weights])
                for k, name in enumerate(SHORT_NAMES)
            }
        )
        return polygons(shapes).adding(columns, levels=levels)


def _levels(losses: Losses) -> list[float]:
    """Edges a step apart that bracket what is shown."""
    shown = losses.value[losses.shown] if losses.shown.any() else np.array([losses.usual])
    first, last = int(np.floor(shown.min() / _STEP)), int(np.floor(shown.max() / _STEP)) + 1
    return [round(k * _STEP, 6) for k in range(first, last + 1)]
