from __future__ import annotations

import numpy as np

from ....core.analysis.values import values_in
from ....core.base.errors import InputError
from ....core.base.messages import say
from ....core.geometry.polygons import parts
from ....core.surface.profile import residual_profile
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import read_areas
from ...inputs.points import values_parameters
from ...inputs.terrain import read_terrain
from ...job import Job
from ...layers.reading import read_points, read_rows, with_shapes
from ...layers.writing import add_layer
from ...reports.page import add_report
from ...reports.profile import profile_report
from ...styles import residuals as styles


class ResidualProfile(Algorithm):
    """Draws the cross-section of Le Goff et al. (2014): residuals above elevation and slope.

    Points within the swath are projected onto the line. The report shades the basins, and says
    whether the residuals correlate with slope, by a test that allows for spatial correlation.
    """

    title = "Residual profile"

    def define(self) -> list[p.Parameter]:
        points = "Adds along_km, offset_km (positive to the right), elev_m, slope_deg and in_basin."
        return [
            *values_parameters(),
            p.source("LINE", "Section line", "One line, straight or bent.", p.LINE),
            p.raster_layer("DEM", "DEM", "In any CRS; in metres, unless it declares feet.", False),
            p.source("BASINS", "Basins", "Shaded on the section.", p.POLYGON, optional=True),
            p.number("SWATH_KM", "Swath width (km)", "Half of it lies on each side.", 20, 0.01),
            p.sink("OUTPUT", "Residuals along the section", points, p.POINT),
            p.report("the section, and residual against slope."),
        ]

    def compute(self, job: Job) -> None:
        rows, values = values_in(job, read_points(job, "POINTS", job.progress(0, 10)))
        vertices, basins = _vertices(job), read_areas(job, "BASINS", job.progress(10, 20))
        ground = read_terrain(job, "DEM"), basins.polygons if basins else []
        swath, progress = job.number("SWATH_KM"), job.progress(20, 75)
        found = residual_profile(rows.lon, rows.lat, values, vertices, swath, *ground, progress)
        if np.isnan(found.line.elevation).all():
            raise InputError.saying(
                "{DEM} has no value anywhere along {LINE}.",
                remedy="Check their extents and CRSs.",
            )
        if missing := int(np.isnan(found.points.slope).sum()):
            job.warn(
                say(
                    "{DEM} gives no slope at {missing:,} of {count:,} points.",
                    missing=missing,
                    count=len(found.index),
                )
            )
        job.info(
            say(
                "{count:,} of {total:,} points are in the swath.",
                count=len(found.index),
                total=len(rows),
            ),
            found.verdict(),
        )
        columns = {
            "along_km": (float, found.points.along_km),
            "offset_km": (float, found.offset_km),
            "elev_m": (float, found.points.elevation),
            "slope_deg": (float, found.points.slope),
            "in_basin": (int, found.points.in_basin if basins else [None] * len(found.index)),
        }
        style = styles.points(job.required_field("VALUE_FIELD", rows))
        add_layer(job, "OUTPUT", rows.take(found.index).adding(columns), style)
        add_report(job, profile_report, found, values[found.index], swath)


def _vertices(job: Job) -> np.ndarray:
    from shapely.ops import linemerge

    rows = with_shapes(job, read_rows(job, "LINE"))
    lines = [line for shape in rows.shapes for line in parts(shape, "LineString")]
    lines = parts(linemerge(lines), "LineString") if len(lines) > 1 else lines
    if len(lines) != 1:
        raise InputError.saying(
            "{layer} has {count} separate lines.",
            remedy="Select one.",
            layer=rows.label,
            count=len(lines),
        )
    return np.array(lines[0].coords)
