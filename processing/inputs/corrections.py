"""Site corrections to apply."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.analysis.screening import objections, usable
from ...core.base.errors import InputError
from ...core.base.messages import say
from ...core.model.corrections import Corrections
from .. import parameters as p
from ..job import Job
from ..layers.reading import read_points, read_polygons
from .terrain import read_raster


def corrections_parameters() -> list[p.Parameter]:
    layer = (
        "The output of 'sitecorrections', the sites or bands of a catalogue's residuals, or any "
        "points or polygons with a 'term' in degrees."
    )
    reach = "A site's term applies within this distance of it."
    return p.advanced(
        p.source("CORRECTIONS", "Site corrections", layer, p.POINT, p.POLYGON, optional=True),
        p.raster_layer(
            "GROUND",
            "Map of the ground",
            "The surface of a catalogue's residuals, as the correction wherever no site's term "
            "applies.",
        ),
        p.number("SITE_KM", "Reach of a site's correction (km)", reach, 1, 0.001),
    )


def read_corrections(job: Job) -> Corrections | None:
    ground = read_raster(job, "GROUND").elevation if job.given("GROUND") else None
    if not job.given("CORRECTIONS"):
        job.refuse_without("CORRECTIONS", "SITE_KM")
        return (
            Corrections(np.empty(0), (), np.empty(0), np.empty(0), ground=ground)
            if ground
            else None
        )
    source = job.algorithm.parameterAsSource(job.parameters, "CORRECTIONS", job.context)
    kind = None if source is None else QgsWkbTypes.geometryType(source.wkbType())
    if kind == QgsWkbTypes.GeometryType.PolygonGeometry:
        rows = read_polygons(job, "CORRECTIONS")
        unplaced = np.array([polygon.is_empty for polygon in rows.shapes])
    else:
        rows = read_points(job, "CORRECTIONS")
        unplaced = np.isnan(rows.lon)
    if not rows.has("term"):
        raise InputError.saying(
            "{layer} has no field 'term'.",
            remedy="Use the output of {tool[sitecorrections]}.",
            layer=rows.label,
        )
    terms = rows.numbers("term")
    tests = (np.isnan(terms), say("no term")), (unplaced, say("no geometry"))
    index = usable(job, rows, objections(len(rows), *tests))
    rows = rows.take(index)
    return Corrections(terms[index], rows.shapes, rows.lon, rows.lat, job.number("SITE_KM"), ground)
