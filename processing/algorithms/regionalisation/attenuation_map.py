from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ....core import tuned
from ....core.base.errors import InsufficientDataError
from ....core.base.messages import say
from ....core.catalogue.attenuation import attenuation_of
from ....core.felt.sequences import sequences_of
from ....core.geometry.contours import at_most, bands
from ....core.geometry.grid import Grid, bounds_of, strays
from ....core.geometry.polygons import Geometry, cells_inside, members, polygonal
from ....core.tendency.classify import SHORT_NAMES, TENDENCIES
from ....core.tendency.losses import tendency_weights
from ... import parameters as p
from ...base import Algorithm
from ...inputs import areas
from ...inputs.events import events_parameters
from ...inputs.law import given_law, law_parameters
from ...inputs.masks import mask_parameters, read_mask
from ...inputs.points import points_parameters, read_felt
from ...inputs.quakes import each_quake, optional_origins
from ...job import Job
from ...layers import writing
from ...layers.rasters import add_raster
from ...reports.attenuation import Losses, attenuation_report, finding
from ...reports.page import add_report
from ...styles import tendencies as styles
from ...translation import tr

_FEWEST_EARTHQUAKES, _FEWEST_EACH = 5, 5
_STEP = 0.2  # degrees, of a region


class AttenuationMap(Algorithm):
    """Maps how fast intensity decays, from a catalogue's points, with no I0 and no classes.

    The decay varies along each path, beside each earthquake's own level and decay, and only as far
    as the data ask. The map gives the degrees that are lost over the first 50 km from a source on
    such ground. It is blank where a checkerboard of 130 km would not come back.

    `SKILL` is the share of the scatter about one law that the map explains in earthquakes left out.
    Each region has the weights `p_…` of López Casado's five tendencies, so Scenario can use it.
    """

    title = "Attenuation map from points"

    def define(self) -> list[p.Parameter]:
        surface = "The degrees lost over the first 50 km, and the standard error."
        regions = "Bands of that loss: low, high, loss, se, n, dominant, and p_vhigh to p_vlow."
        return [
            *points_parameters(),
            *events_parameters(several=True),
            *law_parameters(),
            *mask_parameters(),
            *areas.grid_parameters(),
            p.raster("SURFACE", "Attenuation surface", surface),
            p.sink("REGIONS", "Degrees lost in 50 km", regions, p.POLYGON),
            p.report("the check on earthquakes left out, and where the five tendencies fall."),
            QgsProcessingOutputNumber("SKILL", tr("The share explained in earthquakes left out")),
        ]

    def compute(self, job: Job) -> None:
        named, felt = given_law(job), read_felt(job, job.progress(0, 5))
        events = optional_origins(job, named.takes_i0 if named else None)
        each = each_quake(job, felt, events, named, lambda quake, _: quake, 25, thin=True)
        quakes = [quake for _, quake in each if quake and len(quake.points)]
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
        sources = np.array([(q.source.lon, q.source.lat) for q in quakes]).T
        known = dict(zip(events.ids, sequences_of(events))) if events else {}
        sequences = [known.get(quake.key, quake.key) for quake in quakes]
        fit, usual = attenuation_of(quakes, sequences, job.progress(25, 55))
        sites = np.array([fit.model.records.lon, fit.model.records.lat])
        sites = sites[:, ~strays(*sites)]
        grid = Grid.covering(
            areas.read_bounds(job) or bounds_of(sites[0], sites[1], 40),
            job.optional_number("CELL_KM"),
            200,
        )
        found = fit.on(grid, job.progress(55, 75))

        ground, shown = read_mask(job)(grid, *sites), found.resolved.copy()
        if ground is not None:
            shown.ravel()[np.setdiff1d(np.arange(shown.size), cells_inside(ground, grid))] = False
        losses = Losses(usual + found.anomaly, found.error, shown, usual)
        job.results["SKILL"] = fit.check.skill if fit.varies else min(fit.check.skill, 0.0)
        job.conclude(finding(fit, losses))
        job.provenance.event["skilful"] = bool(fit.check.is_sure and shown.any())
        if not shown.any():
            job.warn(
                say(
                    "The paths are too few to resolve attenuation anywhere, so the map is blank.",
                    kind="no_skill",
                )
            )
        layers = np.where(shown, [losses.value, losses.error], np.nan)
        levels = _levels(losses)
        add_raster(
            job,
            "SURFACE",
            grid,
            dict(zip(("degrees lost in 50 km", "standard error"), layers)),
            styles.loss_raster(levels),
        )
        if job.given("REGIONS"):
            _add_regions(job, grid, losses, levels, found.returned, ground, fit.spread, sources)
        add_report(job, attenuation_report, fit, losses)


def _levels(losses: Losses) -> list[float]:
    """Edges a step apart that bracket what is shown."""
    shown = losses.value[losses.shown] if losses.shown.any() else np.array([losses.usual])
    first, last = int(np.floor(shown.min() / _STEP)), int(np.floor(shown.max() / _STEP)) + 1
    return [round(k * _STEP, 6) for k in range(first, last + 1)]


def _add_regions(
    job: Job,
    grid: Grid,
    losses: Losses,
    levels: list[float],
    returned: np.ndarray,
    ground: Geometry | None,
    spread: float,
    sources: np.ndarray,
) -> None:
    resolved = at_most(grid, -returned, -tuned.RESOLVED)
    resolved = resolved if ground is None else polygonal(resolved.intersection(ground))
    band = np.searchsorted(levels[1:-1], losses.value)
    rows, shapes, weights = [], [], []
    for k, shape in bands(grid, losses.value, levels[1:-1], job.progress(75, 85)).items():
        own, shape = losses.shown & (band == k), polygonal(shape.intersection(resolved))
        if own.any() and not shape.is_empty:
            loss, se = float(losses.value[own].mean()), float(losses.error[own].mean())
            rows.append((levels[k], levels[k + 1], round(loss, 2), round(se, 2)))
            shapes.append(shape)
            weights.append(tendency_weights(loss, float(np.hypot(se, spread))))
    columns: dict[str, tuple[type, Any]] = {
        name: (float, [row[k] for row in rows])
        for k, name in enumerate(("low", "high", "loss", "se"))
    }
    columns["n"] = int, list(map(len, members(shapes, *sources)))
    columns["dominant"] = str, [TENDENCIES[int(own.argmax())] for own in weights]
    columns.update(
        {f"p_{name}": (float, [own[k] for own in weights]) for k, name in enumerate(SHORT_NAMES)}
    )
    writing.add_layer(job, "REGIONS", writing.polygons(shapes), columns, styles.losses(levels))
