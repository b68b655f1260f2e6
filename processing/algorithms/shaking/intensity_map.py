from __future__ import annotations

from ....core.analysis.fields import common_grid
from ....core.analysis.shaking import Shaking
from ... import parameters as p
from ...base import Algorithm
from ...inputs.fields import begin_mapping, field_parameters
from ...job import Job
from ...layers.reading import read_rows, with_shapes
from ...layers.results import add_results
from ...layers.shakemap import add_shakemap, require_one_earthquake, shakemap_parameter
from ...reports.page import add_report
from ...reports.shaking import shaking_report


class IntensityMap(Algorithm):
    """Maps the intensity everywhere from the reports, and draws the isoseismals.

    The law gives the shape of the decay; the reports set the earthquake's own level and slope, and
    pull the map towards them nearby. They weigh by their noise, outliers count for less, and
    "felt", "not felt" or ">VI" count as limits. With no origin, it locates the earthquake first.
    With an origin and a size, one report is enough, or none: the map is then inferred from the law.

    Isoseismal VII encloses the ground where the shaking rounds to VII or more. Its line is dashed
    where no report is near. Radii are those of circles of the same area, the part at sea included,
    with 90 % intervals. In a catalogue, each earthquake has two bands of the raster.
    """

    title = "Intensity map and isoseismals"

    def define(self) -> list[p.Parameter]:
        bands = "The intensity, and the σ of a new report."
        nested = (
            "Nested polygons: event_id, intensity, label, on_data (the share of the edge that has "
            "a report near) and inferred (1 where that is under half)."
        )
        hand = (
            "Polygons or closed lines, with their degree in a field 'intensity'. They replace the "
            "map's own, give their radii, and have 1 in by_hand."
        )
        lines = "Their edges, at sea too. inferred is 1 where no report is near."
        radii = (
            "A point for each earthquake: i0 and r_2 to r_12 in km, each with _low and _high. One "
            "that cannot be mapped has its reason in warning."
        )
        return [
            *field_parameters(),
            *p.advanced(
                p.later(p.source("BY_HAND", "Isoseismals drawn by hand", hand, optional=True))
            ),
            p.raster("SURFACE", "Intensity surface", bands),
            p.sink("ISOSEISMALS", "Isoseismals", nested, p.POLYGON),
            p.sink("OUTLINES", "Isoseismal lines", lines, p.LINE),
            p.sink("RADII", "Epicentre and radii", radii, p.POINT),
            shakemap_parameter(),
            p.report("the decay with distance, the radii and the outliers."),
        ]

    def compute(self, job: Job) -> None:
        work = begin_mapping(job)
        if job.given("BY_HAND"):
            work = work.with_settings(by_hand=with_shapes(job, read_rows(job, "BY_HAND")))
        shaking = Shaking(work)
        require_one_earthquake(job, len(shaking.outcomes))
        # Without their lines, the polygons bear the degrees themselves.
        add_results(job, shaking, ISOSEISMALS="isoseismals" if job.given("OUTLINES") else "drawn")
        if job.given("SHAKEMAP"):
            grid, mapped = common_grid(shaking.work, shaking.mapped, 2), shaking.mapped[0]
            whole = mapped.field.sample(grid.lons, grid.lats[:, None])
            add_shakemap(job, grid, whole, mapped.quake.source, mapped.quake.key)
        add_report(job, shaking_report, shaking)
