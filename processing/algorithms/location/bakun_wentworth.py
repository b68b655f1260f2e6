from __future__ import annotations

import math
from typing import Any

import numpy as np

from ....core.base.messages import say
from ....core.base.progress import Progress
from ....core.geometry.contours import contour_lines
from ....core.geometry.grid import Grid, bounds_of, resampled, round_levels
from ....core.location.bakun_wentworth import REGIONS, Solution, bakun_wentworth
from ....core.location.earthquakes import Earthquake
from ... import parameters as p
from ...base import Algorithm
from ...inputs import centres as located
from ...inputs.areas import grid_parameters, read_bounds
from ...inputs.corrections import corrected, corrections_parameters
from ...inputs.events import depth_parameter
from ...inputs.law import given_law, law_parameters, prior_parameter
from ...inputs.points import of_one_event, points_parameters, read_felt
from ...job import Job
from ...layers import writing
from ...layers.rasters import add_raster
from ...styles import location as styles


class BakunWentworth(Algorithm):
    """Finds the intensity centre and magnitude MI as published by Bakun and Wentworth (1997).

    At each trial epicentre, every observation gives a magnitude. MI is their mean, and rms their
    scatter; rms[MI] is that less its minimum, which is the intensity centre.

    The confidence contours are those of rms[MI] that hold the epicentre with 50, 80 and 95 %
    confidence; `rms_mi` is each one's value. They, and the interval of MI, are calibrated by
    Locate's probability, and close where that finds no source plausible. `REGIONS=bootstrap` gives
    the contours that hold those shares of resampled centres instead, which are far too small.

    The weights can put a false minimum about 150 km away. So the centre is the best minimum where
    Locate finds a source plausible, and `deep_lon`, `deep_lat` and `deep_mi` give any deeper one.
    `local_lon`, `local_lat` and `local_mi` give the minimum among the strong reports, where the
    deepest is elsewhere.
    """

    title = "Bakun–Wentworth rms[MI] contours"

    def define(self) -> list[p.Parameter]:
        weights = "'distance' is the paper's taper to 150 km; 'none' follows Le Goff et al."
        levels = "Numbers with commas between. By default, round values."
        regions = "'calibrated' hold what they say; 'bootstrap' resamples the points."
        resamples = "For the bootstrap. With 0, there are no confidence contours of either kind."
        held = "Polygons with level (50, 80, 95), rms_mi, and the radius of a circle of their area."
        grid = "Band 1 is rms[MI] and band 2 MI; a catalogue has two for each earthquake."
        return [
            *points_parameters(),
            p.text("ONLY_EVENT", "Only this earthquake", "Its id, in a layer of several."),
            *law_parameters(),
            prior_parameter(),
            p.choice("WEIGHTING", "Weighting", weights, ("distance", "none")),
            p.later(
                p.choice(
                    "SEARCH",
                    "Where to search",
                    "'plausible' keeps to where Locate allows a source; 'whole' takes the least "
                    "rms anywhere.",
                    ("plausible", "whole"),
                )
            ),
            *p.advanced(
                p.later(p.choice("REGIONS", "Confidence contours", regions, REGIONS)),
                depth_parameter(),
                p.number("RESAMPLES", "Resamples", resamples, 1000, 0, 100_000, whole=True),
                p.number("SEED", "Seed", "Of the resampling.", 0, 0, 2**31 - 1, whole=True),
                p.text("RMS_LEVELS", "Levels of rms[MI]", f"{levels} Published ones may go here."),
                p.text("MI_LEVELS", "Levels of MI", levels),
            ),
            *grid_parameters(),
            *corrections_parameters(),
            located.centre_parameter(),
            p.sink("RMS_CONTOURS", "rms[MI] contours", "Lines with event_id and rms_mi.", p.LINE),
            p.sink("MI_CONTOURS", "MI contours", "Lines with event_id and mi.", p.LINE),
            p.sink("CONFIDENCE", "Confidence contours of rms[MI]", held, p.POLYGON),
            p.raster("GRID", "rms[MI] grid", grid, by_default=False),
        ]

    def compute(self, job: Job) -> None:
        named = given_law(job)
        felt = corrected(job, read_felt(job, job.progress(0, 10), limits=True))
        felt = of_one_event(job, felt, "ONLY_EVENT")
        settings: dict[str, Any] = {
            "depth_km": job.number("DEPTH_KM"),
            "weighted": job.choice("WEIGHTING") == "distance",
            "bounds": read_bounds(job),
            "cell_km": job.optional_number("CELL_KM"),
            "resamples": int(job.number("RESAMPLES")),
            "seed": int(job.number("SEED")),
            "regions": job.choice("REGIONS"),
            "whole": job.choice("SEARCH") == "whole",
        }
        rms_levels, mi_levels = job.numbers("RMS_LEVELS"), job.numbers("MI_LEVELS")

        def solve(quake: Earthquake, progress: Progress) -> Solution:
            found = bakun_wentworth(
                quake.points, quake.law, progress=progress, located=quake.location, **settings
            )
            foreign = named.region_warnings(found.lon, found.lat) if named else ()
            quake.warnings[:] = *found.warnings, *foreign  # in place of those of ``locate``
            return found

        centres, solved = located.each_centre(job, felt, named, solve)
        regions, rms_lines, mi_lines, grids = {}, [], [], {}
        for key, found in ((quake.key, found) for quake, found in solved):
            if job.given("GRID"):
                grids[key] = found
            if found.regions and job.given("CONFIDENCE"):
                regions[key] = found.regions
            if job.given("RMS_CONTOURS"):
                levels = rms_levels or found.rms_levels()
                lines = contour_lines(found.grid, found.rms_mi, levels, job.cancel_check)
                rms_lines += [(key, *line) for line in lines]
            if job.given("MI_CONTOURS"):
                levels = mi_levels or round_levels(found.mi_grid.min(), found.mi_grid.max(), 16)
                lines = contour_lines(found.grid, found.mi_grid, levels, job.cancel_check)
                mi_lines += [(key, *line) for line in lines]
        if len(centres) == 1:
            _conclude(job, centres[0])
        if settings["regions"] == "bootstrap" and settings["resamples"]:
            job.warn(
                say(
                    "Contours and intervals from resampling are too small: the 95 % one holds the "
                    "epicentre in under half of the earthquakes.",
                    remedy="Set {REGIONS} to calibrated.",
                    kind="bootstrap",
                )
            )
        located.add_centres(job, centres, named, *located.MINIMA)
        _add_lines(job, "RMS_CONTOURS", "rms_mi", rms_lines, styles.rms_contours)
        _add_lines(job, "MI_CONTOURS", "mi", mi_lines, styles.mi_contours)
        located.add_regions(job, regions, styles.confidence_contours, "rms_mi")
        if grids:
            _add_grids(job, grids)


def _conclude(job: Job, centre: located.Centre) -> None:
    size = say("{mi:.1f}", mi=centre.mi)
    if not math.isnan(centre.mi_low):
        size = say(
            "{mi:.1f} (95 % interval {low:.1f} to {high:.1f})",
            mi=centre.mi,
            low=centre.mi_low,
            high=centre.mi_high,
        )
    job.conclude(
        say(
            "The intensity centre is at longitude {lon:.2f}, latitude {lat:.2f}, with MI {size}.",
            kind="classic",
            lon=centre.lon,
            lat=centre.lat,
            size=size,
        )
    )
    if not math.isnan(centre.more["deep_lon"]):
        job.provenance.event["deeper"] = [centre.more["deep_lon"], centre.more["deep_lat"]]


def _add_grids(job: Job, found: dict[str, Solution]) -> None:
    """A catalogue shares one grid, which is coarser than each earthquake's where it must be."""
    first, *others = found.values()
    grid, bands = first.grid, {}
    if any(other.grid != grid for other in others):
        boxes = np.array([own.grid.bounds for own in found.values()])
        bounds = bounds_of(np.linspace(boxes[:, 0], boxes[:, 2], 4).ravel(), boxes[:, 1::2].ravel())
        coarsest = Grid.covering(bounds, across=min(int((2e7 / len(found)) ** 0.5), 3000))
        finest = min(own.grid.cell_km for own in found.values())
        grid = Grid.covering(bounds, max(finest, coarsest.cell_km))
    for key, own in found.items():
        for name, values in (("rms[MI]", own.rms_mi), ("MI", own.mi_grid)):
            bands[f"{key}: " * bool(others) + name] = resampled(own.grid, values, grid)
    add_raster(job, "GRID", grid, bands, styles.rms_grid(float(first.rms_mi.max())))


def _add_lines(job: Job, name: str, field: str, lines: list[Any], style: Any) -> None:
    keys, levels, shapes = zip(*lines) if lines else ((), (), ())
    columns = {"event_id": (str, keys), field: (float, levels)}
    writing.add_layer(job, name, writing.lines(shapes), columns, style)
