from __future__ import annotations

from ....core.analysis.classic import Classic
from ....core.analysis.felt import of_one_earthquake
from ....core.base.values import event_key
from ....core.location.bakun_wentworth import REGIONS
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import grid_parameters
from ...inputs.case import begin
from ...inputs.centres import centre_parameter
from ...inputs.corrections import corrections_parameters
from ...inputs.events import depth_parameter
from ...inputs.law import law_parameters, prior_parameter
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.reading import read_points
from ...layers.results import add_results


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
        edges = "Lines with level and rms_mi. closing is 1 for a stretch that is no contour."
        shading = "Polygons with low and high, for a figure in which the contours do not close."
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
            centre_parameter(),
            p.sink("RMS_CONTOURS", "rms[MI] contours", "Lines with event_id and rms_mi.", p.LINE),
            p.sink("MI_CONTOURS", "MI contours", "Lines with event_id and mi.", p.LINE),
            p.sink("CONFIDENCE", "Confidence contours of rms[MI]", held, p.POLYGON),
            p.later(p.sink("CONFIDENCE_LINES", "Contours of rms[MI]", edges, p.LINE)),
            p.later(p.sink("RMS_BANDS", "rms[MI]", shading, p.POLYGON)),
            p.raster("GRID", "rms[MI] grid", grid, by_default=False),
        ]

    def compute(self, job: Job) -> None:
        rows = read_points(job, "POINTS", job.progress(0, 4))
        if key := event_key(job.text("ONLY_EVENT")):
            rows = of_one_earthquake(job, rows, key)
        add_results(job, Classic(begin(job, rows)))
