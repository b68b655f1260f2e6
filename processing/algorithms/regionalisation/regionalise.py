from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ....core.polygons import Geometry, in_any, members
from ....core.tendency import regions
from ....core.tendency.classify import SHORT_NAMES, TENDENCIES
from ... import parameters as p
from ...base import Algorithm
from ...compat import tr
from ...inputs.areas import areas_parameters, grid_parameters, read_areas, read_bounds
from ...inputs.radii import tendency_position
from ...job import Job
from ...layers import reading, screening, writing
from ...layers.contours import at_most
from ...reports.page import add_report
from ...reports.regions import regions_report
from ...styles import tendencies as styles


class Regionalise(Algorithm):
    """Finds which attenuation tendency prevails where, with logic-tree weights.

    With zones, it counts the classified epicentres in each. Without, it draws a region for each
    tendency where that is the likeliest under a Gaussian kernel, whose bandwidth best predicts
    left-out earthquakes; ground far from any epicentre stays blank.

    For each polygon, `n_…` are the counts of each tendency and `s_…` their shares. The weights
    `p_…` add one earthquake shared out as in the whole data set, so they sum to one and none is
    zero, even with two events. Scenario can use them.
    """

    title = "Regionalise tendencies"

    def define(self) -> list[p.Parameter]:
        points = "The output of 'classifytendency'."
        zones = "Your own zones. Without them, regions are drawn from the data."
        kernel = "The kernel's standard deviation. By default, that of best leave-one-out skill."
        return [
            p.source("INPUT", "Classified epicentres", points, p.POINT),
            *areas_parameters("ZONES", "Zones", zones),
            *p.advanced(
                p.field("TENDENCY_FIELD", "Tendency field", points, "INPUT", "tendency", True),
                p.number("BANDWIDTH_KM", "Bandwidth (km)", kernel, least=0.1),
            ),
            *grid_parameters(),
            p.sink(
                "OUTPUT", "Prevailing tendency", "n, dominant, and the fields above.", p.POLYGON
            ),
            p.report("the table of weights, and the skill."),
            QgsProcessingOutputNumber("SKILL", tr("Leave-one-out ranked probability skill")),
        ]

    def compute(self, job: Job) -> None:
        rows = reading.read_points(job, "INPUT", job.progress(0, 10))
        name = reading.required_field(job, "TENDENCY_FIELD", rows)
        tendency = np.array(rows.column(name, tendency_position))
        tests = (np.isnan(rows.lon), screening.NO_POSITION), (tendency < 0, "no tendency")
        index = screening.usable(job, rows, screening.objections(len(rows), *tests))
        lon, lat, tendency = rows.lon[index], rows.lat[index], tendency[index]
        zones, smoothed = read_areas(job, "ZONES", job.progress(10, 30)), None
        if zones:
            inside = members(zones.polygons, lon, lat, job.progress(30, 70))
            if homeless := int((~in_any(inside, len(lon))).sum()):
                job.warn(f"{homeless:,} of {len(lon):,} classified epicentres lie in no zone.")
            skill, names, out = regions.zone_skill(tendency, inside), zones.names, zones.rows
            out = writing.as_multi(out)
        else:
            sizes = read_bounds(job), job.optional_number("CELL_KM"), job.progress(10, 60)
            smoothed = regions.smooth(
                lon, lat, tendency, job.optional_number("BANDWIDTH_KM"), *sizes
            )
            drawn = _outlines(job, smoothed)
            if not drawn:
                job.warn("No region is drawn, since no epicentre is near EXTENT.")
            inside = members(list(drawn.values()), lon, lat)
            skill, names, out = smoothed.skill, list(drawn), writing.polygons(list(drawn.values()))
            job.info(f"Bandwidth: {smoothed.bandwidth_km:g} km.")
        table = regions.tabulate(tendency, inside, smoothed)
        job.results["SKILL"] = skill
        job.info(f"Leave-one-out skill over the overall shares: {skill:.3f}.")
        if skill <= 0:
            job.warn("These regions predict a left-out earthquake no better than having none.")
        columns = {"n": (int, table.counts.sum(axis=1)), "dominant": (str, table.dominant)}
        parts = ("p", float, table.weights), ("n", int, table.counts), ("s", float, table.shares)
        for prefix, kind, values in parts:
            columns.update({f"{prefix}_{t}": (kind, v) for t, v in zip(SHORT_NAMES, values.T)})
        writing.add_layer(job, "OUTPUT", out, columns, styles.regions)
        add_report(job, regions_report, names, table, skill, smoothed)


def _outlines(job: Job, smoothed: regions.Smoothed) -> dict[str, Geometry]:
    progress = job.progress(60, 80)
    return {
        TENDENCIES[k]: at_most(smoothed.grid, -smoothed.margin(k), 0, progress)
        for k in smoothed.prevailing()
    }
