from __future__ import annotations

import math

import numpy as np

from ....core.analysis import table as tables
from ....core.analysis.felt import degree
from ....core.analysis.table import Raster
from ....core.base.errors import InputError
from ....core.base.messages import say
from ....core.base.values import parse_number
from ....core.felt.intensity import roman
from ....core.geometry.contours import at_most
from ....core.geometry.grid import Grid
from ....core.geometry.polygons import Geometry, disc, equal_area_radius_km
from ....core.laws.scenario import (
    FARTHEST_KM,
    ScenarioSource,
    default_levels,
    on_grid,
    scenario_bounds,
)
from ....core.model.corrections import Corrections
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import grid_parameters, read_bounds
from ...inputs.case import begin
from ...inputs.corrections import corrections_parameters
from ...inputs.events import events_parameters
from ...inputs.law import given_law, law_parameters, sigma_parameter
from ...inputs.sources import read_sources, zones_parameter
from ...job import Job
from ...layers.rasters import add_raster
from ...layers.shakemap import add_shakemap, require_one_earthquake, shakemap_parameter
from ...layers.writing import add_layer
from ...styles import intensities as styles


class Scenario(Algorithm):
    """Predicts the isoseismals of an earthquake from any law, or its PSA from an Lg law.

    Each polygon holds the ground where the prediction reaches its `level` or more, so they nest.
    The raster's first band is the prediction; with several earthquakes, the strongest. Given a
    threshold, its second band is the probability of reaching that, from the law's σ.

    Given zones from Regionalise, the prediction is the mean of the five López Casado laws, with
    the weights of the zone that holds the epicentre. The size is then I0.
    """

    title = "Scenario"

    def define(self) -> list[p.Parameter]:
        threshold = "A degree, or a PSA. It adds the band of probabilities."
        levels = "Degrees, or PSA, with commas between. By default III and up, or steps of 1, 2, 5."
        polygons = "Fields event_id, level, label and radius_km."
        return [
            *events_parameters(),
            *law_parameters(None),
            p.number("THRESHOLD", "Probability of reaching", threshold, least=1e-6),
            *p.advanced(p.text("LEVELS", "Levels", levels), sigma_parameter(), zones_parameter()),
            *grid_parameters(),
            *corrections_parameters(),
            p.sink("ISOSEISMALS", "Predicted isoseismals", polygons, p.POLYGON),
            p.raster("SURFACE", "Predicted shaking", "The prediction, and the probability."),
            shakemap_parameter(),
        ]

    def compute(self, job: Job) -> None:
        law = None if job.given("ZONES") else given_law(job, any_quantity=True)
        work = begin(job, law=law)
        ids, sources = read_sources(job, work)
        is_intensity = job.provenance.laws[0].quantity == "intensity"
        corrections, threshold = work.settings.corrections, job.optional_number("THRESHOLD")
        if corrections and not is_intensity:
            raise InputError.saying(
                "{CORRECTIONS} are in degrees, and the law gives PSA.", remedy="Leave them out."
            )
        if is_intensity and threshold is not None and not 1 <= threshold <= 12:
            raise InputError.saying(
                "{THRESHOLD} is {threshold:g}.",
                remedy="Give a degree from 1 to 12.",
                threshold=threshold,
            )
        levels = job.numbers("LEVELS", degree if is_intensity else parse_number)
        levels = levels or default_levels(sources)
        found, progress = [], job.progress(5, 45)
        for k, (key, source) in enumerate(zip(ids, sources)):
            progress(k / len(sources))
            found += [(key, *item) for item in _outlines(job, source, levels, corrections).items()]
        if not found:
            job.warn(say("The prediction reaches none of the levels, so there are no isoseismals."))
        keys, reached, shapes = zip(*found) if found else ((), (), ())
        columns = {
            "event_id": (str, keys),
            "level": (float, reached),
            "label": (str, [roman(v) if is_intensity else f"{v:g}" for v in reached]),
            "radius_km": (float, list(map(equal_area_radius_km, shapes))),
        }
        drawn = sorted(set(reached)) or levels
        style = styles.isoseismals(drawn, is_intensity)
        add_layer(job, "ISOSEISMALS", tables.polygons(shapes).adding(columns), style)
        if job.given("SURFACE"):
            grid = _grid(job, sources, drawn[0])
            terms = corrections.on(grid) if corrections else None
            value, chance = on_grid(sources, grid, threshold, terms, job.progress(45, 85))
            bands = {job.provenance.laws[0].quantity: value}
            if threshold is not None:
                bands[f"probability of reaching {threshold:g}"] = chance
            add_raster(
                job, "SURFACE", Raster(grid, bands), styles.shaking_raster(drawn, is_intensity)
            )
        require_one_earthquake(job, len(sources))
        if job.given("SHAKEMAP"):
            job.provenance.laws[0].require_intensity()
            grid, one = _grid(job, sources, drawn[0]), sources[0]
            whole = one.with_scatter(grid, corrections.on(grid) if corrections else 0.0)
            add_shakemap(job, grid, whole, one.source, ids[0])


def _grid(job: Job, sources: list[ScenarioSource], level: float) -> Grid:
    bounds = read_bounds(job) or scenario_bounds(sources, level)
    return Grid.covering(bounds, job.optional_number("CELL_KM"), across=601)


def _outlines(
    job: Job, source: ScenarioSource, levels: list[float], corrections: Corrections | None
) -> dict[float, Geometry]:
    """Exact discs or, where a rupture or site terms break the circles, contours of a grid."""
    radii = {level: source.radius_km(level) for level in levels}
    if endless := [level for level, km in radii.items() if math.isinf(km)]:
        job.warn(
            say(
                "Level {max:g} reaches beyond {farthest_km:,.0f} km and is not drawn.",
                max=max(endless),
                farthest_km=FARTHEST_KM,
            )
        )
    levels = [level for level in levels if level not in endless]
    if not ((corrections or source.is_finite) and levels):
        return {v: disc(source.lon, source.lat, radii[v]) for v in levels if radii[v] > 0}
    lowest = (
        max(levels[0] - float(np.max(corrections.terms, initial=0)), 1.01)
        if corrections
        else levels[0]
    )
    grid = _grid(job, [source], lowest)
    terms = corrections.on(grid) if corrections else None
    value = on_grid([source], grid, None, terms, job.cancel_check)[0]
    shapes = {v: at_most(grid, -value, 1e-9 - v, job.cancel_check) for v in levels}
    return {level: shape for level, shape in shapes.items() if not shape.is_empty}
