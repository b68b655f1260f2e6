"""The extent and cell size of a grid, and polygons such as basins and zones."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsProcessingParameterExtent

from ...core.base.errors import InputError
from ...core.base.messages import say
from ...core.base.progress import Progress, silent
from ...core.base.values import parse_number
from ...core.felt.observations import groups
from ...core.geometry.geodesy import earth_centred
from ...core.geometry.grid import Bounds, bounds_of
from ...core.geometry.polygons import Geometry, members, polygonal
from ...core.geometry.towns import town_near
from .. import parameters as p
from ..job import Job
from ..layers import writing
from ..layers.coordinates import Reprojection
from ..layers.reading import Rows, field_of, read_polygons
from ..layers.screening import objections, usable
from ..translation import tr

_NAMING_KM = 60.0


@dataclass(frozen=True)
class Areas:
    """A polygon layer, its valid shapes in degrees, and what to call each."""

    rows: Rows
    polygons: list[Geometry]
    names: list[str]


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


def read_areas(
    job: Job, name: str, progress: Progress = silent, reports: Rows | None = None
) -> Areas | None:
    if not job.given(name):
        return None
    rows, polygons = read_polygons(job, name, progress)
    named = field_of(job, "NAME_FIELD", rows) if job.given("NAME_FIELD") else None
    return Areas(rows, polygons, names_of(rows, named or rows.name_field(), polygons, reports))


def middles(polygons: list[Geometry], reports: Rows | None) -> np.ndarray:
    """A row for each polygon: its most central report, or a place within it if it has none."""
    found = np.full((len(polygons), 2), np.nan)
    lon, lat = (reports.lon, reports.lat) if reports else np.empty((2, 0))
    held = members(polygons, lon, lat)
    for k, (polygon, own) in enumerate(zip(polygons, held)):
        if len(own):
            xyz = earth_centred(lon[own], lat[own])
            central = own[np.linalg.norm(xyz - np.median(xyz, axis=0), axis=1).argmin()]
            found[k] = lon[central], lat[central]
        elif not polygon.is_empty:
            found[k] = polygon.representative_point().coords[0][:2]
    return found


def names_of(
    rows: Rows, name: str | None, polygons: list[Geometry], reports: Rows | None = None
) -> list[str]:
    """Where its own name is missing or shared, a polygon goes by the town among its reports.

    Of those that share that too, all but the largest add their feature's number.
    """
    keys, placed = rows.keys(name), set()
    uses = Counter(keys)
    unclear = [k for k, key in enumerate(keys) if uses[key] > 1 or not key]
    for k, (lon, lat) in zip(unclear, middles([polygons[k] for k in unclear], reports)):
        if np.isfinite(lon) and (town := town_near(lon, lat, _NAMING_KM)):
            keys[k] = f"{keys[k]} ({town})" if keys[k] else tr("near {town}", town=town)
            placed.add(k)
    uses = Counter(keys)
    largest = {keys[k]: k for k in sorted(placed, key=lambda k: polygons[k].area)}
    return [
        key if key and (uses[key] == 1 or largest.get(key) == k) else f"{key} #{row.id()}".strip()
        for k, (key, row) in enumerate(zip(keys, rows.features))
    ]


def pooled_by(job: Job, areas: Areas, name: str) -> Areas:
    """One area for each value of a field, the union of those that have it."""
    from shapely.ops import unary_union

    keys = np.array(areas.rows.keys(name), dtype=object)
    index = usable(
        job, areas.rows, objections(len(keys), (keys == "", say("no '{name}'", name=name)))
    )
    units = {
        str(key): polygonal(unary_union([areas.polygons[k] for k in index[own]]))
        for key, own in groups(keys[index])
    }
    return Areas(writing.polygons(list(units.values())), list(units.values()), list(units))
