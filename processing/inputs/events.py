"""Earthquakes, from a layer or typed in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterPoint

from ...core.analysis.origins import DEEPEST_KM
from ...core.analysis.table import Table, points
from ...core.base.errors import InputError
from ...core.base.messages import option, say
from ...core.felt.observations import DEFAULT_DEPTH_KM
from .. import parameters as p
from ..job import Job
from ..layers.coordinates import Reprojection
from ..layers.metadata import origin
from ..layers.reading import is_empty, read_points, with_metadata
from .ruptures import ruptures_parameter


def depth_parameter(help_text: str = "The source depth, for laws that use it.") -> p.Parameter:
    return p.number("DEPTH_KM", "Depth (km)", help_text, DEFAULT_DEPTH_KM, 0, DEEPEST_KM)


def events_parameters(several: bool = False, without: Sequence[str] = ()) -> list[p.Parameter]:
    """Where ``several`` earthquakes are needed, typing one is put out of the way."""

    def field(name: str, label: str, help_text: str, default: str) -> p.Parameter:
        return p.field(f"EVENTS_{name}_FIELD", label, help_text, "EVENTS", default, optional=True)

    layer = "Epicentres. For one, you may type EPICENTRE instead."
    place = "Pick it on the map, or write it as -8.8,38.9 [EPSG:4326]."
    size = "A magnitude or I0, as the law requires."
    typed = [
        p.define(
            QgsProcessingParameterPoint, "EPICENTRE", "Or one epicentre", place, optional=True
        ),
        p.number("SIZE", "Its magnitude or I0", size, least=1, most=12),
    ]
    every = [
        p.source("EVENTS", "Earthquakes", layer, p.POINT, optional=True),
        field("SIZE", "Their magnitude or I0 field", size, "magnitude"),
        *(p.advanced(*typed) if several else typed),
        *p.advanced(
            ruptures_parameter(),
            field("ID", "Id field of the earthquakes", "Matched with EVENT_FIELD.", "event_id"),
            field("DEPTH", "Depth field of the earthquakes", "In km.", "depth_km"),
            depth_parameter("For EPICENTRE, and for earthquakes whose depth is not given."),
        ),
    ]
    return [parameter for parameter in every if parameter.name() not in without]


def read_origins(job: Job) -> Table | None:
    """Those that came with the reports, from their own file, give way to one that is typed."""
    if not job.given("EVENTS"):
        return None
    if is_empty(job, "EVENTS"):
        return replace(points([], []), label=option("EVENTS"))
    layer = job.algorithm.parameterAsVectorLayer(job.parameters, "EVENTS", job.context)
    is_overruled = job.given("EPICENTRE") and layer is not None
    if is_overruled and origin(with_metadata(job, layer)) == ("importintensities", "EVENTS"):
        return None
    return read_points(job, "EVENTS")


def read_epicentre(job: Job) -> tuple[float, float] | None:
    if not job.given("EPICENTRE"):
        return None
    arguments = job.parameters, "EPICENTRE", job.context
    point = job.algorithm.parameterAsPoint(*arguments)
    # With no CRS of its own, QGIS takes a point to be in that of the project.
    crs = job.algorithm.parameterAsPointCrs(*arguments)
    transform = Reprojection(crs, job.context.transformContext())
    lon, lat = transform.lonlat(np.array([point.x()]), np.array([point.y()]))
    if np.isnan(lon[0]) or point.isEmpty():
        raise InputError.saying(
            "{EPICENTRE} is not on the Earth.", remedy="Write it as LON,LAT [EPSG:4326]."
        )
    if not transform.crs.isGeographic() and abs(point.x()) <= 180 and abs(point.y()) <= 90:
        job.warn(
            say(
                "{EPICENTRE} looks like degrees, and is read in the units of {authid}.",
                remedy="If it is longitude and latitude, add [EPSG:4326] after it.",
                authid=transform.crs.authid(),
            )
        )
    job.info(say("Epicentre: longitude {lon:.4f}, latitude {lat:.4f}.", lon=lon[0], lat=lat[0]))
    return float(lon[0]), float(lat[0])
