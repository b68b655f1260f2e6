"""The extent and cell size of a grid, and polygons such as basins and zones."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterExtent

from ...core.analysis.areas import Areas, named, names_of
from ...core.base.errors import InputError
from ...core.base.progress import Progress, silent
from ...core.base.values import parse_number
from ...core.geometry.grid import Bounds, bounds_of
from .. import parameters as p
from ..job import Job
from ..layers.coordinates import Reprojection
from ..layers.reading import read_polygons


def extent_parameter() -> p.Parameter:
    about = "The ground to cover, in any CRS. By default it suits the data."
    return p.define(QgsProcessingParameterExtent, "EXTENT", "Extent", about, optional=True)


def grid_parameters() -> list[p.Parameter]:
    cell = p.number("CELL_KM", "Cell size (km)", "By default it suits the extent.", least=0.001)
    return p.advanced(extent_parameter(), cell)


def read_bounds(job: Job) -> Bounds | None:
    """The box of meridians and parallels that holds EXTENT; it may cross 180°."""
    if not job.given("EXTENT"):
        return None
    arguments = job.parameters, "EXTENT", job.context
    box = job.algorithm.parameterAsExtent(*arguments)
    crs = job.algorithm.parameterAsExtentCrs(*arguments)
    transform = Reprojection(crs, job.context.transformContext())
    xs, ys = (box.xMinimum(), box.xMaximum()), (box.yMinimum(), box.yMaximum())
    x, y = np.meshgrid(np.linspace(*xs, 41), np.linspace(*ys, 41))
    lon, lat = transform.lonlat(x.ravel(), y.ravel())
    if np.isnan(lon).any() or box.isEmpty():
        raise InputError.saying(
            "{EXTENT} is empty, or not on the Earth.",
            remedy="Write it as WEST,EAST,SOUTH,NORTH [EPSG:4326].",
        )
    typed = [parse_number(word) for word in job.text("EXTENT").split(",")[:2]]
    if transform.crs.isGeographic() and typed[0] > typed[-1] + 180:  # QGIS has sorted them
        return xs[1], ys[0], xs[0] + 360, ys[1]
    if transform.crs.authid() == "EPSG:4326" and xs[1] - xs[0] <= 360:
        return xs[0], ys[0], xs[1], ys[1]
    return bounds_of(lon, lat)


def areas_parameters(name: str, label: str, help_text: str) -> list[p.Parameter]:
    about = "What reports call each polygon. By default, the most telling field of names."
    return [
        p.source(name, label, help_text, p.POLYGON, optional=True),
        *p.advanced(p.field("NAME_FIELD", "Name field", about, name, None, True)),
    ]


def read_areas(job: Job, name: str, progress: Progress = silent) -> Areas | None:
    if not job.given(name):
        return None
    rows = read_polygons(job, name, progress)
    if job.definition("NAME_FIELD"):
        return named(job, rows)
    return Areas(rows, names_of(rows, rows.name_field(), None, job.words))
